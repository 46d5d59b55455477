"""A drawing and a soil report are enough, and an honest submission beside them is not disputed."""

import pytest

from drawings import DRAWINGS, changed, drawing
from support import built, checked, findings

# What Plomada has no calculation for: the results that must be typed, and the rules that then rest on them.
# docs/evidence.md gives the same reasons.
EXCEPTIONS = {
    # The general equation does not hold on rock.
    "cirsoc-804/gravity-pass": ({}, {"11.6.3.2/bearing", "11.6.3.2/soil-over-toe"}),
    # What a concrete module resists is its maker's figure.
    "cirsoc-804/modular-pass": ({}, {"11.11.5.1/bin-pressure", "11.11.5.1/earth-pressure", "11.11.6/earth-pressure"}),
    # A pier makes no slope, its footing is no strip, and its sway depends on the bridge.
    "cirsoc-804/pier-pass": (
        {
            "results": {"displacement": "12 mm", "stability": [{"static": "2.4", "seismic": "1.6"}]},
            "soils.foundation.nominal_bearing": "800 kPa",
        },
        {"11.5.2/displacement", "11.6.2.3/overall-stability", "11.6.2.3/seismic-overall-stability"}
        | {"11.5.4.1/bearing", "11.6.3.2/bearing"},
    ),
    # A slab belongs to a structure that the section does not show.
    "cirsoc-804/basement-pass": ({}, {"11.9.5.1/basement-slab", "11.9.5.1/seismic-basement-slab"}),
    "cirsoc-804/propped-pass": ({}, {"11.9.5.1/prop-load", "11.9.5.1/seismic-prop-load"}),
    # What a steel sheet pile resists comes from its catalogue.
    "usac-1997/anchored-sheet-pile-pass": ({}, {"6/bending"}),
    "usac-1997/sheet-pile-pass": ({}, {"6/bending"}),
}


def drawn(name):
    return changed(drawing(name), EXCEPTIONS[name][0] if name in EXCEPTIONS else {})


@pytest.mark.parametrize("standard", ["amsig", "cirsoc-804", "usac-1997"])
def test_every_type_of_wall_has_a_drawing(standard):
    types = {drawing(name)["type"] for name in DRAWINGS if name.startswith(standard)}
    assert types == set(built(standard).standard.walls)


@pytest.mark.parametrize("name", DRAWINGS)
def test_a_drawing_and_a_soil_report_are_enough(name):
    found = checked(drawn(name)).findings
    assert [(f.rule.id, f.status) for f in found if f.status in ("fail", "missing", "error")] == []
    typed = {f.rule.id.partition("/")[2] for f in found if f.status == "pass" and f.evidence != "computed"}
    assert typed == (EXCEPTIONS[name][1] if name in EXCEPTIONS else set())


@pytest.mark.parametrize(
    "name",
    ["amsig/slope-pass", "cirsoc-804/cantilever-bars-pass", "cirsoc-804/mse-steel-pass", "cirsoc-804/modular-pass"],
)
def test_results_within_ordinary_differences_of_method_are_confirmed(name):
    """Another method of slices gives up to some 8 % more than Bishop, and another estimate of movement a third less."""
    ours, results = checked(drawn(name)).findings, {}
    for finding in (f for f in ours if f.status == "pass"):
        match finding.rule.id.rpartition("/")[2]:
            case "static-safety" | "overall-stability":
                results["stability"] = [{"stage": "Final", "static": f"{1.08 * finding.actual.data:.2f}"}]
            case "compound-stability":
                results["compound_stability"] = [{"static": f"{1.08 * finding.actual.data:.2f}"}]
            case "settlement" | "displacement" as movement:
                results[movement] = f"{finding.actual.data / 1.5:.4f} m"
    found = checked(drawn(name) | {"results": results}, cross_check=True).findings
    assert {(f.status, f.evidence) for f in found if f.second} == {("pass", "confirmed")}
    assert not [f.rule.id for f in found if f.status == "warning" and f.rule.id.endswith("/agrees")]


@pytest.mark.parametrize(
    ("name", "kind", "key", "rule"),
    [
        ("cirsoc-804/cantilever-bars-pass", "silt", "nominal_bearing", "11.6.3.2/bearing"),
        ("cirsoc-804/cantilever-bars-pass", "cohesive", "nominal_bearing", "11.6.3.2/drained-bearing"),
        ("usac-1997/cantilever-pass", "cohesive", "allowable_bearing", "2.1/bearing"),
    ],
)
def test_leaving_out_the_cohesion_does_not_switch_bearing_off(name, key, rule, kind):
    soil = {"kind": kind, "unit_weight": "18 kN/m3", "friction_angle": "12 deg", "base_friction": "0.5", key: "450 kPa"}
    tree = changed(drawing(name), {"soils.foundation": soil, "results.stability": [{"static": "2"}]})
    assert {f.status for f in findings(checked(tree), f"{rule}/decisive")} == {"review"}
    soil["cohesion"] = "2 kPa"
    assert {f.status for f in findings(checked(tree), rule)} == {"error"}


def test_a_nailed_cut_in_one_soil_needs_no_foundation_soil():
    soil = {"kind": "granular", "unit_weight": "18 kN/m3", "friction_angle": "35 deg", "cohesion": "15 kPa"}
    report = checked(changed(drawing("amsig/nails-drawing-pass"), {"ground": None, "soils.retained": soil}))
    assert [f.status for f in findings(report, "IV.B.4.b/soil-strength")] == ["pass"]
    assert not [f.rule.id for f in report.findings if f.status in ("missing", "error")]


@pytest.mark.parametrize("name", ["usac-1997/gravity-pass", "usac-1997/sheet-pile-pass"])
def test_a_limit_with_nothing_to_compare_is_asked_about_though_other_checks_are_undone(name):
    limit = {"service.allowable_differential_settlement": "20 mm"}
    tree = changed(drawing(name), limit | {"drainage": None, "soils.foundation.spt_blows": None})
    assert [f.status for f in findings(checked(tree), "values/unread")] == ["review"]
