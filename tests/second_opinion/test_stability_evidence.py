"""The stability clauses on our own analysis, beside whatever factors are typed."""

import json
import math

import pytest

from drawings import changed
from plomada.mechanics.slope import methods
from plomada.mechanics.stage_names import AnalysedStage, finished_stage, stages_compared
from support import checked, command, command_json, findings, fixture_tree, value

PERMANENT = {"duration": "permanent", "life": "50 years"}
NAIL = {"length": "6 m", "inclination": "15 deg", "spacing": "2 m", "hole_diameter": "100 mm", "bar": "No. 7"}
ANCHOR = {
    "inclination": "20 deg",
    "spacing": "3 m",
    "free_length": "11 m",
    "bond_length": "12 m",
    "hole_diameter": "6 in",
    "bond_stress": "300 kPa",
    "design_load": "30 t",
    "tendon": {"kind": "strand", "count": 7, "area": "1.4 cm2", "ultimate_strength": "1860 MPa"},
}


def cut(height, cohesion, nails=(), anchors=(), **changes):
    soil = {"unit_weight": "15 kN/m3", "cohesion": f"{cohesion} kPa", "friction_angle": "33 deg"}
    return {
        "type": "soil_nail" if nails else "anchored",
        "standards": ["amsig"],
        "service": PERMANENT,
        "geometry": {"height": f"{height} m"},
        "soils": {"retained": soil, "foundation": dict(soil)},
        "materials": {"steel": {"yield_strength": "420 MPa"}},
        "seismic": {"kh": 0.24},
        "nails": [NAIL | {"depth": f"{z} m", "bond_stress": "150 kPa"} for z in nails] or None,
        "anchors": [ANCHOR | {"depth": f"{z} m"} for z in anchors] or None,
    } | changes


def factors(tree, rule="static-safety"):
    return [finding.actual.data for finding in findings(checked(tree), rule)]


def wedge(height, cohesion, pull, dip):
    """The least factor of a plane through the toe of that vertical cut, under an active force."""

    def on(angle):
        weight = 15 * height**2 / 2 / math.tan(angle)
        normal = weight * math.cos(angle) + pull * math.sin(angle + dip)
        driving = weight * math.sin(angle) - pull * math.cos(angle + dip)
        resisting = cohesion * height / math.sin(angle) + normal * math.tan(math.radians(33))
        return resisting / driving if driving > 0 else math.inf

    return min(on(math.radians(degrees)) for degrees in range(30, 85))


def test_anchors_give_their_design_load_however_strong_their_tendons():
    plane = wedge(16, 13, 5 * 30 * 9.80665 / 3, math.radians(20))
    assert plane == pytest.approx(1.03, abs=0.01)
    assert 0.85 * plane < factors(cut(16, 13, anchors=(2, 5, 8, 11, 14)))[-1] < 1.01 * plane


def test_a_nail_takes_no_more_than_its_head_and_the_bond_in_front():
    facing = {"kind": "shotcrete", "effective_depth": "50 mm", "plate": {"width": "150 mm"}}
    tree = cut(6, 10, nails=(1, 3, 5), facing=facing)
    tree["materials"]["concrete"] = {"strength": "25 MPa"}
    # 0.33 √25 MPa on a perimeter of 4 × 200 mm and a depth of 50 mm, every 2 m.
    assert value(tree, "amsig", "last(slope_bars(H)).head_capacity") == pytest.approx(0.33 * 5 * 800 * 50 / 2)
    assert factors(tree)[-1] < 0.97 * factors(tree | {"facing": None})[-1]


def test_nails_are_active_by_choice_and_that_convention_is_accepted():
    tree = cut(6, 14, nails=(1, 3, 5))
    passive, active = min(factors(tree)), min(factors(tree | {"ground": {"bar_forces": "active"}}))
    assert passive < 1.5 < active
    report = checked(tree | {"results": {"stability": [{"static": 2.5, "seismic": 1.1}]}}, cross_check=True)
    [finding] = findings(report, "static-safety")
    assert (finding.status, finding.evidence) == ("pass", "declared")
    assert "active" in findings(report, "slope/decisive")[0].second.convention.en


def test_anchors_over_nails_have_the_same_lifts_under_either_type():
    tree = cut(12, 25, nails=(7, 9, 11), anchors=(1.5, 4.5))
    assert value(tree, "amsig", "[s.depth for s in slope_stages]") == (2, 5, 8, 10, 12, 12)
    assert factors(tree) == pytest.approx(factors(tree | {"type": "anchored"}), rel=1e-6)


def test_only_the_finished_wall_needs_the_earthquake():
    tree = cut(6, 25, nails=(1, 3, 5))
    assert [own.status for own in findings(checked(tree), "seismic-safety")] == ["not_applicable"] * 3 + ["pass"]
    tree["results"] = {"stability": [{"stage": "Final", "static": 2}, {"stage": "Corte 1", "static": 3}]}
    found = findings(checked(tree), "seismic-safety")
    assert [(own.status, own.evidence) for own in found] == [("pass", "computed"), ("not_applicable", "computed")]


@pytest.mark.parametrize(
    ("submitted", "compared"),
    [
        (["Final"], [[1, 2, 3, 4]]),
        (["Obra terminada", "Corte 1"], [[2, 3, 4], [1]]),
        (["", "", ""], [[1], [2], [3, 4]]),
        (["a", "b", "c", "d", "e"], [[1], [2], [3], [4], [4]]),
        (["x", "SÓTANO-2"], [[1, 3, 4], [2]]),
        (["sotano 2"], [[1, 2, 3, 4]]),
    ],
)
def test_every_stage_of_ours_answers_to_a_submitted_one(submitted, compared):
    ours = [AnalysedStage(name, n, n - 1) for n, name in enumerate(["excavation", "Sótano 2", "excavation", "end"], 1)]
    finished = int(finished_stage(submitted, ["Sótano 2"]))
    found = [stages_compared(n, finished, submitted, ours) for n in range(1, len(submitted) + 1)]
    assert [[stage.depth for stage in own] for own in found] == compared


@pytest.mark.parametrize("cross_check", [True, False])
@pytest.mark.parametrize("results", [None, {"stability": [{"static": 2, "seismic": 1.5}]}])
def test_ground_that_liquefies_never_passes(results, cross_check):
    tree = cut(6, 25, nails=(1, 3, 5), seismic={"kh": 0.1, "ground_failure": True}, results=results)
    assert findings(checked(tree, cross_check=cross_check), "seismic-safety")[-1].status == "error"


def clay_slope(**soil):
    ground = {"length_unit": "m", "surface": [[0, 0], [20, 0], [32, 6], [60, 6]], "bedrock": [[0, -3]]}
    ground["strata"] = [{"unit_weight": "19 kN/m3", "kind": "cohesive"} | soil]
    return {"type": "slope", "standards": ["amsig"], "service": PERMANENT, "ground": ground}


def test_the_long_term_governs_a_stiff_clay_and_each_section_is_searched_once(capsys, tmp_path):
    drained = {"friction_angle": "22 deg", "cohesion": "3 kPa"}
    tree = clay_slope(undrained_strength="81 kPa", **drained) | {"results": {"stability": [{"static": 3}]}}
    before = methods._searched.cache_info().misses
    [finding] = findings(checked(tree, cross_check=True, traces=True), "static-safety")
    assert methods._searched.cache_info().misses - before <= 2
    assert (finding.status, finding.situation.en) == ("error", "long term")
    assert [finding.second.ours.actual.data] == factors(clay_slope(**drained))
    (tmp_path / "talud.json").write_text(json.dumps(tree), "utf-8")
    found = command_json(capsys, "slope", tmp_path / "talud.json")[1]["static"]["factor_of_safety"]
    assert found == pytest.approx(finding.second.ours.actual.data, abs=1e-3)


def test_the_command_exits_incomplete_unless_the_cross_check_is_off(capsys, tmp_path):
    tree = fixture_tree("amsig/slope-pass") | {"results": {"stability": [{"static": "1.8"}]}}
    for stratum in tree["ground"]["strata"]:
        stratum["friction_angle"] = "15 deg"
    (tmp_path / "talud.json").write_text(json.dumps(tree), "utf-8")
    assert command(capsys, "check", tmp_path / "talud.json")[0] == 3
    status, report = command_json(capsys, "check", tmp_path / "talud.json", "--no-cross-check")
    [finding] = [own for own in report["designs"][0]["findings"] if own["rule"].endswith("/static-safety")]
    assert (status, finding["status"], finding["evidence"]) == (0, "pass", "declared")


def test_overall_circles_pass_behind_the_layers_and_compound_ones_cut_them(capsys, tmp_path):
    tree = fixture_tree("cirsoc-804/mse-steel-pass")
    overall, compound = (
        value(tree, "cirsoc-804", f"first({name} for own_stage in slope_stages)")
        for name in ("own_static", "own_compound_static")
    )
    assert max(overall["bar_forces"]) < 1 < max(compound["bar_forces"])
    del tree["results"]["compound_stability"]
    [finding] = findings(checked(tree), "11.10.4.3/compound-stability")
    assert (finding.status, finding.evidence, finding.actual.data) == ("pass", "computed", compound["factor"])
    (tmp_path / "muro.json").write_text(json.dumps(tree), "utf-8")
    found = command_json(capsys, "slope", tmp_path / "muro.json")[1]["compound_static"]
    assert found["factor_of_safety"] == pytest.approx(compound["factor"], abs=1e-3)


def test_a_wall_on_rock_of_no_stated_strength_keeps_its_submitted_factor():
    tree = fixture_tree("cirsoc-804/cantilever-pass")
    tree["soils"]["foundation"] = {"kind": "rock", "nominal_bearing": "3 MPa", "base_friction": "0.6"}
    [finding] = findings(checked(tree, cross_check=True), "11.6.2.3/overall-stability")
    assert (finding.status, finding.evidence) == ("pass", "declared")


def test_lines_of_the_ground_are_asked_about_only_where_no_thrust_reads_them():
    def asks(tree):
        report = checked(tree | {"ground": {"ru": "0.05"}}, cross_check=True)
        return "cross-check/slope/ground-beside-wall" in {own.rule.id for own in report.findings}

    assert asks(cut(2, 25, nails=(1,)))
    assert not asks(fixture_tree("cirsoc-804/gravity-pass"))


def test_a_cut_of_one_soil_has_it_below_the_toe_too():
    tree = cut(6, 10, nails=(1, 3, 5))
    both = factors(tree)
    del tree["soils"]["foundation"]
    assert factors(tree) == pytest.approx(both, rel=0.01)
    [finding] = findings(checked(tree | {"results": {"stability": [{"static": 3}]}}, cross_check=True), "static-safety")
    assert finding.status == "error"


@pytest.mark.parametrize(
    "changes",
    [
        {"nails": [NAIL | {"depth": "1 m"}]},
        {"water.depth_behind": "5 m", "water.depth_in_front": "5 m"},
        {"ground.surface": [[0, 0], [20, 0], [32, 6]], "loads.live_surcharge": "10 kPa"},
        {"ground.bedrock": [[0, 9]]},
    ],
)
def test_a_description_that_stops_our_analysis_earns_no_pass(changes):
    tree = changed(clay_slope(friction_angle="18 deg"), changes | {"results.stability": [{"static": 1.8}]})
    [finding] = findings(checked(tree, cross_check=True), "static-safety")
    assert finding.status == "error"


def test_compound_failure_of_strips_on_loose_sand():
    """Bishop by a separate script, on a grid of circles: 1.46 through the four lowest strips, 1.67 behind them all."""
    changes = {"layers.*.length": "6.3 m", "layers.*.spacing": "0.75 m", "soils.foundation.cohesion": None}
    changes |= {"results": None}
    tree = changed(fixture_tree("cirsoc-804/mse-steel-pass"), changes)
    found = factors(tree, "compound-stability") + factors(tree, "overall-stability")
    assert found == pytest.approx([1.46, 1.67], abs=0.015)
