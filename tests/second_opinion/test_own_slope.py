"""Our analysis of overall stability, in a check and from `plomada slope`."""

import json
import math
import subprocess
import sys

import pytest

from plomada import resources
from plomada.mechanics.ground_lines import lower_line
from plomada.mechanics.points import Point
from support import checked, command, command_json, findings, fixture_tree, value

LAYERED = resources.FIXTURES / "amsig" / "slope-fail.yaml"
SERVICE = {"duration": "temporary", "life": "1 year", "critical": True}


def clay_cut(strength, **changes):
    """Vertical and 6 m deep. By Taylor, F = 3.83 c / (γ H) = c / 31.33 kPa."""
    ground = {"strata": [{"unit_weight": "20 kN/m3", "undrained_strength": f"{strength} kPa"}]}
    tree = {"type": "slope", "standards": ["amsig"], "service": SERVICE, "geometry": {"height": "6 m"}}
    return tree | {"ground": ground} | changes


def slope(capsys, tmp_path, tree, *options):
    (tmp_path / "talud.json").write_text(json.dumps(tree), "utf-8")
    return command_json(capsys, "slope", tmp_path / "talud.json", "--lang", "en", *options)


def second_opinion(tree):
    report = checked(tree, cross_check=True)
    own = [finding for finding in report.findings if finding.rule.clause == "slope" and finding.status != "pass"]
    return report, {finding.rule.id.rpartition("/")[2]: finding for finding in own}


def test_the_layered_slope_gives_its_published_factor(capsys):
    status, found = command_json(capsys, "slope", LAYERED)
    assert (status, found["seismic"], len(found["stages"])) == (0, None, 1)
    assert found["static"]["factor_of_safety"] == pytest.approx(1.405, rel=0.01)
    circle = found["static"]["circle"]
    again = command_json(capsys, "slope", LAYERED, "--circle", circle["x"], circle["y"], circle["radius"])[1]
    assert again["static"]["factor_of_safety"] == pytest.approx(found["static"]["factor_of_safety"], abs=1e-3)
    assert "no circular" in command(capsys, "slope", LAYERED, "--lang", "es")[1]


def test_a_given_circle_with_ru_in_feet(capsys, tmp_path):
    # Fredlund and Krahn (1977), case 3: 1.766.
    ground = {
        "length_unit": "ft",
        "surface": [[0, 60], [60, 60], [140, 20], [170, 20]],
        "strata": [{"unit_weight": "120 pcf", "cohesion": "600 psf", "friction_angle": "20 deg"}],
        "ru": 0.25,
        "circle": {"centre": [120, 90], "radius": 80},
    }
    given = slope(capsys, tmp_path, {"type": "slope", "ground": ground})[1]
    assert given["static"]["factor_of_safety"] == pytest.approx(1.766, rel=0.01)
    least = slope(capsys, tmp_path, {"type": "slope", "ground": ground}, "--search")[1]["static"]["factor_of_safety"]
    assert least < 0.98 * 1.766
    [finding] = findings(checked(clay_cut(0, ground=ground)), "static-safety")
    assert finding.actual.data == pytest.approx(least, abs=1e-3)


def test_a_horizontal_load_adds_its_moment(capsys, tmp_path):
    # In clay the resisting moment is c R² θ. About a centre 2 m above the crest,
    # 50 kN/m adds 100 kN·m/m to whatever drives the mass.
    push = {"line_loads": [{"kind": "live", "vertical": "0 kN/m", "horizontal": "50 kN/m", "distance": "1 m"}]}
    plain, pushed = (
        slope(capsys, tmp_path, clay_cut(40, **loads), "--circle", 0, 8, 8)[1]["static"]["factor_of_safety"]
        for loads in ({}, {"loads": push})
    )
    resisting = 40 * 8**2 * math.acos(2 / 8)
    assert resisting / pushed - resisting / plain == pytest.approx(100, rel=0.01)


def test_missing_inputs_are_named_and_nothing_is_guessed(capsys, tmp_path):
    tree = fixture_tree("amsig/nails-pass") | {"ground": {"strata": [{"friction_angle": "30 deg"}]}}
    status, found = slope(capsys, tmp_path, tree)
    assert (status, found["static"]["factor_of_safety"]) == (3, None)
    assert found["static"]["reason"] == "Missing: ground.strata[1].unit_weight."


def test_without_soils_they_are_asked_for_and_no_factor():
    [finding] = findings(checked(clay_cut(40, ground=None)), "static-safety")
    assert {name.location[0] for name in finding.missing} == {"soils"}


def test_our_factor_stands_in_and_says_so():
    [finding] = findings(checked(clay_cut(40), traces=True), "static-safety")
    assert (finding.status, finding.actual.data) == ("fail", pytest.approx(40 / 31.33, rel=0.005))
    assert "Plomada's analysis" in finding.subject.label.data.en
    assert "ground.strata[1].undrained_strength" in {step.name for step in finding.trace}


@pytest.mark.parametrize(
    ("strength", "submitted", "status", "evidence", "raised", "verdict"),
    [
        (50, 1.65, "pass", "confirmed", set(), "needs_review"),
        (50, 1.9, "pass", "confirmed", {"agrees"}, "needs_review"),
        (46, 1.52, "pass", "declared", {"decisive"}, "needs_review"),
        (40, 1.6, "error", "declared", {"agrees"}, "incomplete"),
        (40, 1.3, "fail", "confirmed", set(), "fails"),
    ],
)
def test_a_submitted_factor_against_ours(strength, submitted, status, evidence, raised, verdict):
    report, found = second_opinion(clay_cut(strength, results={"stability": [{"static": submitted}]}))
    [finding] = findings(report, "static-safety")
    assert (finding.status, finding.evidence, set(found), report.verdict) == (status, evidence, raised, verdict)


def test_leaving_out_a_soil_does_not_switch_the_analysis_off():
    tree = clay_cut(20, results={"stability": [{"static": 1.6}]})
    del tree["ground"]["strata"][0]["unit_weight"]
    [finding] = findings(checked(tree, cross_check=True), "static-safety")
    assert [name.path for name in finding.missing] == ["ground.strata[1].unit_weight"]
    tree["ground"]["strata"][0] |= {"unit_weight": "20 kN/m3", "top_depth": "0 m", "bottom_depth": "6 m"}
    assert findings(checked(tree, cross_check=True), "static-safety")[0].status == "missing"


def test_a_minimum_on_the_edge_of_the_search_warns():
    sand = {"length_unit": "m", "surface": [[0, 0], [10, 0], [22, 6], [40, 6]]}
    sand["strata"] = [{"unit_weight": "19 kN/m3", "friction_angle": "40 deg"}]
    assert "the least depth" in second_opinion(clay_cut(0, ground=sand))[1]["search"].reason.en
    clay = sand | {"strata": [{"unit_weight": "19 kN/m3", "undrained_strength": "40 kPa", "bottom_depth": "7 m"}]}
    assert "bottom of the last stratum" in second_opinion(clay_cut(0, ground=clay))[1]["search"].reason.en


def test_a_stage_named_alike_is_compared_on_its_own():
    tree = clay_cut(50, type="embedded", standards=["cirsoc-804"], geometry={"height": "6 m", "embedment": "3 m"})
    tree["ground"] |= {"stages": [{"name": "Corte 1", "depth": "3 m"}], "bedrock": [["0 m", "-6 m"]]}
    tree["results"] = {"stability": [{"stage": "corte 1", "static": 9}, {"stage": "Final", "static": 1.6}]}
    named, finished = findings(checked(tree, cross_check=True), "slope/agrees")
    assert (named.status, finished.status) == ("warning", "pass")
    assert "Corte 1 to 3 m" in named.reason.en


@pytest.mark.parametrize(
    "fixture", ["usac-1997/gabion-pass", "cirsoc-804/abutment-pass", "cirsoc-804/mse-abutment-pass"]
)
def test_the_critical_circle_passes_under_the_wall(fixture):
    tree = fixture_tree(fixture)
    tree["ground"] = {"ru": "0"}
    tree["soils"]["foundation"].setdefault("friction_angle", "35 deg")
    circle = value(tree, tree["standards"][0], "critical_circle")
    assert circle["exit"]["x"] <= 1e-6 < circle["entry"]["x"]
    assert math.hypot(*circle["centre"].values()) <= circle["radius"] + 1e-6


def test_the_lower_of_two_lines_keeps_steps_and_crossings():
    step, level = [Point(9, 0), Point(4, 4), Point(0, 4), Point(0, 0)], [Point(0, 2)]
    assert lower_line(step, level) == [(0, 0), (0, 2), (4, 2), (6.5, 2), (9, 0)]


def test_without_the_cross_check_submitted_factors_need_no_search():
    script = "import sys, plomada; plomada.check(sys.argv[1], cross_check=False); print(*sys.modules)"
    wall = resources.FIXTURES / "amsig" / "nails-pass.yaml"
    loaded = subprocess.run([sys.executable, "-c", script, wall], capture_output=True, text=True, check=True).stdout
    assert "plomada.engine.assessment" in loaded
    assert "plomada.second_opinion.opinion" not in loaded
    assert "plomada.mechanics.slope.search" not in loaded


def test_a_cantilever_wall_against_slices_summed_one_by_one(capsys, tmp_path):
    """A base 4 m by 0.6 m and a stem from x = 1 to 1.5 m, 6 m high and 1.5 m in the ground, under 12 kPa."""
    tree = {
        "type": "cantilever",
        "geometry": {"height": "6 m", "embedment": "1.5 m", "base_width": "4 m", "base_thickness": "0.6 m"}
        | {"toe_length": "1 m", "stem_top": "0.5 m", "stem_base": "0.5 m"},
        "materials": {"concrete": {"unit_weight": "24 kN/m3"}},
        "soils": {
            "retained": {"unit_weight": "18 kN/m3", "friction_angle": "32 deg"},
            "foundation": {"unit_weight": "20 kN/m3", "friction_angle": "25 deg", "cohesion": "10 kPa"},
        },
        "loads": {"live_surcharge": "12 kPa"},
    }
    xc, yc, radius, width = 1, 8, 10, 0.005
    slices = []
    for x in (xc - radius + width * (n + 0.5) for n in range(4000)):
        base, top = yc - math.sqrt(radius**2 - (x - xc) ** 2), 6 if x > 1 else 1.5
        if base < top:
            concrete = 6 if 1 < x < 1.5 else 0.6 if 0 < x < 4 else 0
            weight = 18 * (top - max(base, 0)) + 20 * max(-base, 0) + (24 - 18) * concrete + 12 * (x > 1.5)
            strength = (10, math.tan(math.radians(25))) if base < 0 else (0, math.tan(math.radians(32)))
            slices.append((weight, math.asin((x - xc) / radius), *strength))
    factor, driving = 1.0, sum(weight * math.sin(angle) for weight, angle, _, _ in slices)
    for _ in range(30):
        factor = sum((c + w * tan) / (math.cos(a) + math.sin(a) * tan / factor) for w, a, c, tan in slices) / driving
    found = slope(capsys, tmp_path, tree, "--circle", xc, yc, radius)[1]
    assert found["static"]["factor_of_safety"] == pytest.approx(factor, rel=0.003)


def on_a_seam(**more):
    """ACADS problem 3."""
    strong = {"unit_weight": "18.84 kN/m3", "cohesion": "28.5 kPa", "friction_angle": "20 deg"}
    seam = {"unit_weight": "18.84 kN/m3", "friction_angle": "10 deg", "top_line": [[20, 27]]}
    ground = {"length_unit": "m", "surface": [[20, 27.75], [43, 27.75], [67.5, 40], [84, 40]]}
    return clay_cut(
        0, geometry=None, ground=ground | {"strata": [strong, seam, strong | {"top_line": [[20, 26.5]]}]} | more
    )


def test_a_given_surface_is_evaluated_by_spencer(capsys, tmp_path):
    tree = on_a_seam(slip_surface=[[41.85, 27.75], [44, 26.5], [63.5, 27], [73.31, 40]])
    status, found = slope(capsys, tmp_path, tree)
    assert (status, found["method"], found["searched"], found["static"]["circle"]) == (0, "spencer", False, None)
    assert found["static"]["factor_of_safety"] == pytest.approx(1.277, rel=0.005)  # Slide2
    assert found["static"]["surface"][1] == {"x": 44, "y": 26.5}
    assert command(capsys, "slope", tmp_path / "talud.json", "--method", "bishop")[0] == 2
    tree["ground"]["tension_crack"] = {"depth": "3 m", "water_depth": "3 m"}
    cracked = slope(capsys, tmp_path, tree)[1]["static"]
    assert cracked["surface"][-1]["y"] == pytest.approx(37)
    assert cracked["factor_of_safety"] < found["static"]["factor_of_safety"]


def test_a_seam_governs_the_check_and_no_question_is_left(capsys, tmp_path):
    report, doubts = second_opinion(on_a_seam())
    [finding] = findings(report, "static-safety")
    assert (finding.status, doubts) == ("fail", {})
    assert 1.21 < finding.actual.data < 1.26
    assert "discarded as not admissible" in findings(report, "slope/search")[0].reason.en
    circles = slope(capsys, tmp_path, on_a_seam())[1]["static"]
    assert circles["factor_of_safety"] > 1.4
    assert circles["lower"]["factor_of_safety"] == pytest.approx(finding.actual.data, abs=1e-3)
    freely = slope(capsys, tmp_path, on_a_seam(), "--method", "spencer")[1]["static"]
    assert freely["factor_of_safety"] == pytest.approx(finding.actual.data, rel=0.005)
    assert sum(freely["discarded"].values()) > 0


def test_the_stages_are_counted_on_a_terminal_alone(capsys, monkeypatch, tmp_path):
    tree = clay_cut(50, type="embedded", standards=["cirsoc-804"], geometry={"height": "6 m", "embedment": "3 m"})
    tree["ground"]["stages"] = [{"depth": "3 m"}]
    (tmp_path / "muro.json").write_text(json.dumps(tree), "utf-8")
    assert command(capsys, "slope", tmp_path / "muro.json")[2] == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "0/2" in command(capsys, "slope", tmp_path / "muro.json")[2]
