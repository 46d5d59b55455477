"""What a soil report submits, beside what its own soil gives: bearing and movements, on whole designs."""

import pytest

from support import checked, findings, fixture_tree

CANTILEVER = "cirsoc-804/cantilever-pass"
SAND = {"kind": "granular", "unit_weight": "19 kN/m3", "friction_angle": "34 deg", "tested": "yes"}
SOFT_CLAY = {"kind": "cohesive", "unit_weight": "17 kN/m3", "undrained_strength": "12 kPa"}
BASES = [CANTILEVER, "cirsoc-804/mse-steel-pass", "cirsoc-804/modular-pass", "usac-1997/cantilever-pass"]
BEARING = dict(zip(BASES, ("11.6.3.2/bearing", "11.10.5.4/bearing", "11.11.4.3/bearing", "2.1/bearing"), strict=True))


def on(name, soil, **blocks):
    tree = fixture_tree(name)
    tree["soils"]["foundation"] = soil
    for block, values in blocks.items():
        tree[block] = tree.get(block, {}) | values
    return checked(tree)


def outcome(report, rule):
    found = findings(report, rule)[0]
    return found.status, found.evidence


@pytest.mark.parametrize("name", BASES)
def test_no_typed_resistance_carries_a_wall_on_soft_clay(name):
    report = on(name, SOFT_CLAY | {"nominal_bearing": "3000 kPa", "allowable_bearing": "900 kPa"})
    assert outcome(report, BEARING[name]) == ("error", "declared")
    if name.startswith("cirsoc"):
        assert outcome(report, "allowable-bearing") == ("error", "declared")


@pytest.mark.parametrize("name", BASES)
def test_an_ordinary_report_is_confirmed_without_remark(name):
    report = on(name, SAND | {"nominal_bearing": "900 kPa", "allowable_bearing": "300 kPa"})
    assert outcome(report, BEARING[name]) == ("pass", "confirmed")
    assert not any(own.is_doubted for own in report.findings if "bearing" in own.rule.id)


def test_rock_stays_declared():
    rock = {"kind": "rock", "unit_weight": "24 kN/m3", "friction_angle": "35 deg", "nominal_bearing": "9000 kPa"}
    assert outcome(on(CANTILEVER, rock), BEARING[CANTILEVER]) == ("pass", "declared")


def test_usac_calculates_an_allowable_pressure_that_is_left_out():
    assert outcome(on(BASES[-1], SAND), "2.1/bearing") == ("pass", "computed")


@pytest.mark.parametrize("name", BASES)
def test_settlement_is_estimated_and_no_typed_result_escapes_it(name):
    rule = "11.5.2/settlement" if name.startswith("cirsoc") else "settlement-limit"
    limit, soft = {"allowable_settlement": "25 mm"}, SAND | {"elastic_modulus": "3 MPa"}
    stiff = on(name, SAND | {"elastic_modulus": "150 MPa"}, service=limit, results={"settlement": None})
    assert outcome(stiff, rule) == ("pass", "computed")
    roomy = {"allowable_settlement": "100 mm"}
    far = on(name, SAND | {"elastic_modulus": "150 MPa"}, service=roomy, results={"settlement": None})
    loose = on(name, soft, service=limit, results={"settlement": None})
    assert [outcome(own, "estimated-movements")[0] for own in (far, loose)] == ["not_applicable", "review"]
    assert outcome(loose, rule) == ("fail", "computed")
    assert outcome(on(name, soft, service=limit, results={"settlement": "5 mm"}), rule) == ("error", "declared")


@pytest.mark.parametrize(
    "name", [*BASES, "cirsoc-804/pier-pass", "cirsoc-804/sheet-pile-pass", "amsig/nails-pass", "amsig/slope-pass"]
)
def test_every_limit_that_a_design_declares_is_checked(name):
    movements = ("displacement", "settlement", "differential_settlement")
    tree = fixture_tree(name)
    tree["service"] = tree.get("service", {}) | {f"allowable_{own}": "10 mm" for own in movements}
    tree["results"] = tree.get("results", {}) | dict(zip(movements, ("11 mm", "12 mm", "13 mm"), strict=True))
    failed = {round(own.utilization or 0, 6) for own in checked(tree).findings if own.status == "fail"}
    assert failed >= {1.1, 1.2, 1.3}


def test_a_limit_with_nothing_to_compare_is_a_question_where_the_standard_sets_none():
    tree = fixture_tree("usac-1997/gravity-pass") | {"service": {"allowable_settlement": "25 mm"}}
    report = checked(tree)
    assert outcome(report, "input/values/unread")[0] == "review"
    assert report.verdict == "needs_review"
