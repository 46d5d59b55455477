"""Walls from a drawing and a soil report, against statics that share no code with Plomada."""

from math import radians, tan

import numpy as np
import pytest

from support import checked, findings, fixture_tree

SAND = {"kind": "granular", "unit_weight": "18 kN/m3", "friction_angle": "32 deg"}
KA = tan(radians(45 - 32 / 2)) ** 2


def _one(tree, rule):
    (finding,) = findings(checked(tree), rule)
    return finding


def _tied(embedment, scour=None):
    tree = fixture_tree("cirsoc-804/anchored-deadman-pass")
    tree |= {"soils": {"retained": SAND, "foundation": SAND}, "loads": {}, "site": {"disturbance_depth": "0 m"}}
    tree["geometry"] = {"height": "5 m", "embedment": f"{embedment} m"}
    tree["anchors"][0]["depth"] = "1 m"
    if scour:
        tree["site"]["scour_depth"] = f"{scour} m"
    return tree


def _bishop_under_tip(height, embedment):
    """The least factor of a vertical step in dry sand, over circles that pass through the tip of its wall."""
    cx, cy = (a.reshape(-1, 1) for a in np.meshgrid(np.linspace(-6, 2, 33), np.linspace(height, height + 8, 33)))
    r = np.hypot(cx, cy + embedment)
    t = (np.arange(100) + 0.5) / 100
    left, right = cx - np.sqrt(r**2 - cy**2), cx + np.sqrt(r**2 - (cy - height) ** 2)
    x = np.hstack([left * t, right * t])
    weight = np.where(x > 0, right, -left) * (height * (x > 0) - cy + np.sqrt(r**2 - (x - cx) ** 2))
    sine, friction, factor = (x - cx) / r, tan(radians(32)), 2.0
    for _ in range(30):
        held = weight * friction / (np.sqrt(1 - sine**2) + sine * friction / factor)
        factor = held.sum(1, keepdims=True) / (weight * sine).sum(1, keepdims=True)
    return factor.min()


@pytest.mark.parametrize("scour", [0, 2])
def test_overall_stability_loses_the_ground_that_scour_takes(scour):
    *_, finished = findings(checked(_tied(4, scour)), "11.6.2.3/overall-stability")
    factor = 1 / 0.65 / finished.utilization
    assert factor == pytest.approx(_bishop_under_tip(5 + scour, 4 - scour), rel=0.01)


def test_scour_below_a_pile_cap_lowers_its_overall_stability():
    tree = fixture_tree("cirsoc-804/abutment-piles-pass")
    tree["seismic"] = {"zone": "1", "structure_needs_design": "false"}
    assert _one(tree, "11.6.2.3/overall-stability").status == "pass"
    assert _one(tree | {"site": {"scour_depth": "4 m"}}, "11.6.2.3/overall-stability").status == "fail"


def _turning_over_holding(embedment):
    """Factored moments about the tie: the trapezoid over the cut, and Rankine's pressures below it."""
    z = (np.arange(20000) + 0.5) / 20000 * (5 + embedment)
    peak = KA * 18 * 25 / (1.5 * 5 - 0.5 * 1 - 0.5 * 4)
    pushing = np.where(z < 5, 1.35 * np.interp(z, [0, 2 / 3, 1 + 4 / 3, 5], [0, peak, peak, 0]), 1.5 * KA * 18 * z)
    return (pushing * (z - 1)).sum() / (0.75 / KA * 18 * np.maximum(z - 5, 0) * (z - 1)).sum()


def test_an_embedment_that_holds_by_free_earth_support_is_enough():
    holds, short = (_one(_tied(depth), "11.9.4.3/toe-reaction") for depth in (2.9, 2.6))
    assert holds.status == "pass"
    assert holds.utilization == pytest.approx(_turning_over_holding(2.9), rel=0.002)
    assert _turning_over_holding(2.6) > 1
    assert short.status == "fail"


def test_each_tier_of_a_benched_cut_hangs_from_its_own_anchors():
    tree = fixture_tree("cirsoc-804/anchored-drawing-pass")
    rows = [1, 3, 5, 7]
    del tree["anchors"][0]["lock_off_load"]
    tree |= {"soils": {"retained": SAND, "foundation": SAND}, "loads": {}, "vertical_elements": {"kind": "none"}}
    tree |= {"seismic": {"zone": "1"}, "site": {}, "anchors": [tree["anchors"][0] | {"depth": f"{z} m"} for z in rows]}
    tree["geometry"] = {"height": "8 m", "embedment": "0 m", "benches": [{"depth": "4.5 m", "width": "1.5 m"}]}
    report = checked(tree)
    z = (np.arange(8000) + 0.5) / 1000
    peak = 1.35 * KA * 18 * 64 / (1.5 * 8 - 0.5 - 0.5)
    force = np.interp(z, [0, 2 / 3, 7 + 1 / 3, 8], [0, peak, peak, 0]) / 1000
    expected = []
    for row, other, top, bottom in [(1, 3, 0, 4.5), (3, 1, 0, 4.5), (5, 7, 4.5, 8), (7, 5, 4.5, 8)]:
        tier = force * (top < z) * (z < bottom)
        nearer = abs(z - row) < abs(z - other)
        expected.append(max((tier * nearer).sum(), (tier * (z - other)).sum() / (row - other)))
    pullout = 0.65 * np.pi * 0.15 * 10 * 250 * np.cos(radians(15)) / 2.5
    assert [f.utilization * pullout for f in findings(report, "11.9.4.2/pullout")] == pytest.approx(expected, rel=0.002)
    assert not [f.rule.id for f in report.findings if f.status == "error"]


def test_a_pier_on_level_ground_needs_no_slope_analysis():
    tree = fixture_tree("cirsoc-804/pier-piles-fail")
    del tree["results"]["stability"]
    assert {f.status for f in checked(tree).findings if "overall-stability" in f.rule.id} == {"not_applicable"}


def _gravity(polygon):
    tree = fixture_tree("cirsoc-804/gravity-pass")
    del tree["geometry"]["base_thickness"]
    if polygon:
        tree["geometry"]["polygon"] = [[f"{x} m", f"{y} m"] for x, y in polygon]
    return tree


def test_a_gravity_polygon_with_no_footing_needs_no_base_thickness():
    typed, left_out = (checked(tree).findings for tree in (fixture_tree("cirsoc-804/gravity-pass"), _gravity(None)))
    assert [(f.status, f.utilization) for f in left_out] == [(f.status, f.utilization) for f in typed]


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(
    "polygon",
    [
        [(0, 0), (2.4, 0), (2.4, 4), (2, 4), (2, 0.5), (0, 0.5)],
        [(0, 0), (2.4, 0), (2.4, 0.3), (1, 0.8), (1, 4), (0, 4)],
    ],
)
def test_a_footing_is_not_guessed(polygon, way):
    assert {f.status for f in findings(checked(_gravity(polygon[::way])), "11.6.4/moment")} == {"missing"}


def test_a_thin_toe_does_not_escape_behind_a_base_thickness_of_zero():
    tree = _gravity([(0, 0), (3.2, 0), (3.2, 4), (2.4, 4), (1.6, 0.15), (0, 0.15)])
    tree["geometry"]["base_thickness"] = "0 m"
    assert _one(tree, "11.6.4/undeclared-footing").status == "error"
