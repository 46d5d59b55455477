"""The cut of benched-pass.yaml, against calculations that use nothing of the product. Forces are in kN."""

import math

import numpy as np
import pytest

from plomada import InputError
from support import checked, findings, fixture_tree, value

GAMMA, PHI, SURCHARGE, TONNE = 16, math.radians(30), 10, 9.80665
DIP, HOLE, SPACING = math.radians(15), 0.1016, 1.8
BAR = math.pi * 0.01905**2 / 4 * 4200e1 * TONNE
PLATE = 2 * 248211 * (0.0127 * 0.25 / 0.2) ** 2  # four cantilevers of 0.1 m; 36 ksi


def _tree(name="pass"):
    return fixture_tree(f"amsig/benched-{name}")


@pytest.fixture(scope="module")
def report():
    tree = _tree()
    tree["results"] = {"stability": [{"static": "1.6"}]}  # spares the searches
    return checked(tree)


def _cohesion(y):
    return np.where(y > 4.5, 15.0, 18.0)


def _nail_bond(depth, start, end):
    """By steps of a millimetre."""
    along = np.arange(start + 0.0005, end, 0.001)
    return math.pi * HOLE * 0.001 * np.where(depth + along * math.sin(DIP) < 3.5, 90, 140).sum()


def _holding_force(factor):
    """The worst plane through the foot, under the bench at y = 4 m from x = 0 to 1.5 m."""
    friction, forces = math.atan(math.tan(PHI) / factor), []
    for angle in np.radians(np.arange(25, 80, 0.25)):
        step = 8 / math.tan(angle) / 4000
        x = (np.arange(4000) + 0.5) * step
        y = x * math.tan(angle)
        height = np.where(x < 1.5, 4, 8) - y
        if height.min() > 0:
            weight = (GAMMA * height + SURCHARGE * (x > 1.5)).sum() * step
            held = _cohesion(y).sum() * step / math.cos(angle) / factor * math.cos(friction)
            forces.append((weight * math.sin(angle - friction) - held) / math.cos(angle - friction + DIP))
    return max(forces)


def test_a_bench_comes_off_the_wedge():
    assert value(_tree(), "amsig", "holding_force(H, 1.5, false)") / 1e3 == pytest.approx(_holding_force(1.5), rel=5e-3)


def test_a_nail_takes_the_bond_of_each_stratum_behind_the_wedge(report):
    angle = math.radians(45 + (30 - math.degrees(math.atan(1.5 / 8))) / 2)
    # The top nail's head is at (1.5, 4.9), and the plane of the whole cut lies beyond that of its tier.
    start = (4.9 - 1.5 * math.tan(angle)) / (math.sin(DIP) + math.cos(DIP) * math.tan(angle))
    limit = findings(report, "IV.B.6.g/pullout")[0].limit.data / 1e3
    assert limit == pytest.approx(_nail_bond(3.1, start, 6) / 2, rel=1e-3)


@pytest.mark.parametrize(("name", "upper", "lower"), [("pass", 140, 200), ("fail", 30, 150)])
def test_an_anchor_takes_the_bond_of_each_stratum_under_both_standards(name, upper, lower):
    in_upper = 2.3 / math.sin(DIP) - 6.5
    nominal = math.pi * 0.1524 * (upper * in_upper + lower * (7.5 - in_upper))
    ours = value(_tree(name), "cirsoc-804", "first(anchor_nominal_pullout for anchor in anchors)")
    assert ours / 1e3 == pytest.approx(nominal, rel=1e-6)
    zones = value(_tree(name), "amsig", "[z.resistance * (z.end - z.start) for z in first(slope_bars(2 m)).bond]")
    assert sum(zones) / 1e3 == pytest.approx(1.1 * nominal / 3, rel=1e-6)


def _bishop(surface, centre, radius, bars):
    """Bars are (x, depth, length, share, head): passive nails, or an active anchor where the length is None."""
    x = np.linspace(centre[0] - radius, centre[0] + radius, 40001)[1:-1]
    step, base = x[1] - x[0], centre[1] - np.sqrt(radius**2 - (x - centre[0]) ** 2)
    height = np.interp(x, *zip(*surface, strict=True)) - base
    x, base, height = x[height > 0], base[height > 0], height[height > 0]
    sin = (x - centre[0]) / radius
    cos, weight = np.sqrt(1 - sin**2), (GAMMA * height + SURCHARGE * (x > 1.5)) * step
    cuts = []
    for x_head, depth, length, share, head in bars:
        along = np.arange(0, 20, 0.001)
        gap = np.hypot(x_head + along * math.cos(DIP) - centre[0], 8 - depth - along * math.sin(DIP) - centre[1])
        at = along[np.argmax(gap > radius)]
        rise = math.asin((x_head + at * math.cos(DIP) - centre[0]) / radius)
        force = 30 * TONNE / 3
        if length:
            force = share * min(BAR, head + _nail_bond(depth, 0, at), _nail_bond(depth, at, length)) / SPACING
        cuts.append((force, rise, bool(length)))
    factor = 1.5
    for _ in range(60):
        tan = math.tan(PHI)
        resisting = ((_cohesion(base) * step + weight * tan) / (cos + sin * tan / factor)).sum()
        driving = (weight * sin).sum()
        for force, rise, is_passive in cuts:
            used = force / factor if is_passive else force
            resisting += used * math.sin(DIP) * tan / (math.cos(rise) + math.sin(rise) * tan / factor)
            resisting += force * math.cos(rise + DIP) * is_passive
            driving -= force * math.cos(rise + DIP) * (not is_passive)
        factor = resisting / driving
    return factor


ANCHOR = (1.5, 1.2, None, 1, 0)
HEAD = min(BAR, PLATE)
ROWS = [ANCHOR, (1.5, 3.1, 6, 1, HEAD), (0, 5, 6, 1, HEAD)]
UPPER = [(1.5, 4), (1.5 + 1e-9, 8)]
WHOLE = [(0, 0), (1e-9, 4), *UPPER]


@pytest.mark.parametrize(
    ("stage", "surface", "centre", "radius", "bars"),
    [
        (1, [(0.5 - 2 / math.sqrt(3), 4), (0.5, 6), (1.5, 6), (1.5 + 1e-9, 8)], (1, 11), 7.5, [ANCHOR]),
        (2, UPPER, (1.5, 9), 5.1, [ANCHOR, (1.5, 3.1, 6, 1, 0)]),
        (4, [(0, 4 / 3), *WHOLE[1:]], (0, 9), 7.8, ROWS),
        (5, WHOLE, (-1, 9), 9.2, [*ROWS, (0, 7, 6, 2 / 3, HEAD)]),
        (6, WHOLE, (-1, 9), 9.2, [*ROWS, (0, 7, 6, 1, HEAD)]),
    ],
    ids=["behind the berm", "berm removed", "first slots", "last slots", "finished"],
)
def test_each_phase_has_its_own_ground_and_bars(stage, surface, centre, radius, bars):
    circle = f"{{x: {centre[0]} m, y: {centre[1]} m}}, {radius} m"
    factors = f"[bishop_circle(slope_section(false, true), 0, 0, {circle}).factor for own_stage in slope_stages]"
    assert value(_tree(), "amsig", factors)[stage] == pytest.approx(_bishop(surface, centre, radius, bars), rel=2e-3)


@pytest.mark.parametrize(("name", "width"), [("pass", 2), ("fail", 7)])
def test_the_wedge_behind_a_slot(name, width):
    """A grid of angles and factors. The column above is 3.5 m of one soil and 2.5 m of the other."""
    angle, factor = np.meshgrid(np.radians(np.arange(20, 89, 0.25)), np.arange(0.5, 3, 0.002))
    reach = 2 / np.tan(angle)
    column = SURCHARGE * reach * width
    for thickness, cohesion in ((3.5, 15), (2.5, 18)):
        column = np.maximum(0, column + thickness * (GAMMA * reach * width - cohesion / factor * (width + 2 * reach)))
    weight = column + GAMMA * reach * width
    strength = 18 * (width * 2 / np.sin(angle) + 2 * reach) + weight * np.cos(angle) * math.tan(PHI)
    least = factor[strength / factor < weight * np.sin(angle)].min()
    tree = _tree(name) | {"results": {"stability": [{"static": "1.6"}]}}
    assert findings(checked(tree), "slot-safety")[0].actual.data == pytest.approx(least, rel=3e-3)


def test_the_nails_bear_on_the_second_facing_and_the_anchors_on_the_strip(report):
    d = 180 - 75 - 1.5 * 9.525
    nails = 0.75 * 0.33 * math.sqrt(210 * 0.0980665) * 4 * (250 + d) * d / 1e3
    assert findings(report, "V.B.4.g/punching")[0].utilization == pytest.approx(0.9 * BAR / nails, rel=1e-3)
    d = 350 - 75 - 1.5 * 19.05
    anchors = 0.75 * 0.33 * math.sqrt(280 * 0.0980665) * 4 * (400 + d) * d / 1e3
    assert findings(report, "IV.C.5/punching")[0].utilization == pytest.approx(45 * TONNE / anchors, rel=1e-3)


def test_the_face_between_strips_takes_the_apparent_pressure(report):
    """The span from the strip's edge at 2 m to the nails at 3.1 m, and the nails' own moments."""
    ordinate = _holding_force(1.5) / (8 - 1.2 / 3 - 1 / 3)
    peak = value(_tree(), "amsig", "diagram_peak(apparent_pressure(false), 2 m, 3.1 m)")
    assert peak / 1e3 == pytest.approx(ordinate, rel=5e-3)
    assert findings(report, "V.B.4.g/flexure")[0].actual.data / 1e3 >= 1.6 * ordinate * 1.1**2 / 8


def test_a_thin_plate_takes_force_from_a_nail_in_the_slope_analysis():
    tree = _tree()
    tree["second_facing"]["plate"]["thickness"] = "6.35 mm"
    assert value(tree, "amsig", "last(slope_bars(H)).head_capacity") / 1e3 == pytest.approx(
        PLATE / 4 / SPACING, rel=1e-3
    )


@pytest.mark.parametrize(
    ("block", "change", "cause"),
    [
        ("geometry", {"embedment": "1 m"}, "no embedment"),
        ("geometry", {"benches": [{"depth": "8 m", "width": "1 m"}]}, "above the foot"),
        ("geometry", {"benches": [{"depth": "5 m", "width": "1 m"}]}, "row of heads"),
        ("geometry", {"benches": [{"depth": "0.5 m", "width": "1 m"}]}, "at least one row"),
        ("ground", {"stages": [{"depth": "2 m", "slots": {"width": "2 m", "spacing": "3 m"}}]}, "twice the width"),
        ("nail_works", {"test_plan": [{"stratum": "3", "count": "2"}]}, "no stratum 3"),
    ],
)
def test_what_cannot_be_built_is_refused(block, change, cause):
    tree = _tree()
    tree[block] |= change
    with pytest.raises(InputError, match=cause):
        checked(tree)
