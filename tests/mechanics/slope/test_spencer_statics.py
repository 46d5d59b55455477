"""Spencer's method against thin slices balanced one by one, and what it refuses or flags."""

from math import atan, cos, radians, sin, tan

import numpy as np
import pytest

from plomada.mechanics.points import Point
from plomada.mechanics.slope.methods import spencer_circle, spencer_surface
from plomada.mechanics.slope.section import (
    BondZone,
    SlopeBar,
    SlopeLineLoad,
    SlopePush,
    SlopeSection,
    SlopeStripLoad,
    SolidBody,
)
from plomada.problems import CauseError
from slope_sections import ACADS_1C, line, soil

SLOPE = SlopeSection(line((-20, 0), (0, 0), (12, 8), (40, 8)), (soil([], 19, 12, 28),))
BENT = line((-2, 0), (2, -1), (11, 2), (17, 8))


def by_slices(surface, slice_at, forces, start):
    """`slice_at(x, y)` gives c, tan φ, u, and per unit width the weight, the push and its moment about y = 0.

    Each force is x, y, its parts rightwards and upwards, and whether F divides it.
    """
    xs, ys = np.array(surface).T
    edges = np.linspace(xs[0], xs[-1], 1501)
    x, width = (edges[1:] + edges[:-1]) / 2, edges[1] - edges[0]
    y, alpha = np.interp(x, xs, ys), np.arctan(np.diff(np.interp(edges, xs, ys)) / width)
    c, friction, u, weight, push, push_moment = np.array([slice_at(*own) for own in zip(x, y, strict=True)]).T

    def left_over(factor, theta):
        right, up = -push * width, -weight * width
        moment = (up * x + push_moment * width).sum()
        for at, level, fx, fy, passive in forces:
            share = 1 / factor if passive else 1
            right[int((at - xs[0]) / width)] += share * fx
            up[int((at - xs[0]) / width)] += share * fy
            moment += share * (at * fy - level * fx)
        # Across the direction θ the neighbours give nothing, which settles the normal force on each base.
        adhesion = (c - u * friction) * width / np.cos(alpha) / factor
        normal = (right * sin(theta) - up * cos(theta) - adhesion * np.sin(alpha - theta)) / (
            np.cos(alpha - theta) + friction / factor * np.sin(alpha - theta)
        )
        shear = adhesion + normal * friction / factor
        fx, fy = shear * np.cos(alpha) - normal * np.sin(alpha), shear * np.sin(alpha) + normal * np.cos(alpha)
        return np.array([(fx + right).sum(), moment + (x * fy - y * fx).sum()])

    root = np.array(start)
    for _ in range(20):
        here = left_over(*root)
        rates = np.array([left_over(*(root + step)) - here for step in 1e-6 * np.eye(2)]).T / 1e-6
        root = root - np.linalg.solve(rates, here).clip(-0.05, 0.05)
    assert np.abs(here).max() < 1
    return root


@pytest.mark.parametrize("is_active", [False, True])
def test_strata_water_loads_a_bar_and_an_earthquake(is_active):
    section = SLOPE._replace(
        strata=(soil([], 19, 12, 28), soil([(0, 1)], 21, 5, 22)),
        water_table=line((0, 0), (12, 4)),
        strip_loads=(SlopeStripLoad(13, 30, 15e3),),
        line_loads=(SlopeLineLoad(14, 30e3),),
        pushes=(SlopePush(Point(12, 9), 10e3),),
        bars=(SlopeBar(Point(6, 4), Point(22, 0), 60e3, 60e3, (BondZone(0, 16, 1e6),), is_active),),
    )

    def slice_at(x, y):
        top = min(max(x / 1.5, 0), 8)
        contact = max(min(top, 1), y)
        upper, lower = 19e3 * (top - contact), 21e3 * (contact - y)
        strength = (5e3, tan(radians(22))) if y < 1 else (12e3, tan(radians(28)))
        u = 9810 * max(min(max(x / 3, 0), 4) - y, 0)
        moment = 0.1 * (upper * (top + contact) + lower * (contact + y)) / 2
        return *strength, u, 1.05 * (upper + lower) + 15e3 * (x > 13), 0.1 * (upper + lower), moment

    dip = atan(1 / 4)
    bar = (11.6, 2.6, 60e3 * cos(dip), -60e3 * sin(dip), not is_active)
    factor, theta = by_slices(BENT, slice_at, [bar, (14, 8, 0, -30e3, False), (12, 9, -10e3, 0, False)], (1.0, 0.3))
    found = spencer_surface(section, 0.1, 0.05, BENT)
    assert (found.kv_sign, found.bar_forces) == (1, (60e3,))
    assert found.factor == pytest.approx(factor, rel=2e-3)
    assert found.interslice_angle == pytest.approx(theta, abs=5e-3)


def test_a_wedge_through_the_strips_of_a_buried_wall():
    """A 9 m wall, 0.6 m in the ground, with strips 6.5 m long. Circles give it 1.62."""
    surface = line((-2.7, 0.6), (0, 0), (0.67, 0.37), (5.32, 4.12), (10.54, 9))
    bonds = {0.375: 22107, 1.125: 20185, 1.875: 18262, 2.625: 16340, 3.375: 10792, 4.125: 11400, 4.875: 11377}
    strength = {y: 116.28e3 if y < 3 else 77.52e3 for y in bonds}
    section = SlopeSection(
        line((-30, 0.6), (0, 0.6), (0, 9), (30, 9)),
        (soil([], 19, 0, 34), soil([(0, 99), (0, -1), (6.5, -1), (6.5, 99)], 18, 0, 30)),
        strip_loads=(SlopeStripLoad(0, 30, 12e3),),
        bars=[
            SlopeBar(Point(0, y), Point(6.5, y), strength[y], strength[y], [BondZone(0, 6.5, bonds[y])]) for y in bonds
        ],
    )

    def slice_at(x, y):
        weight, angle = (19e3, 34) if 0 < x < 6.5 else (18e3, 30)
        return 0, tan(radians(angle)), 0, weight * (9 - y) + 12e3 if x > 0 else weight * (0.6 - y), 0, 0

    cuts = {y: float(np.interp(y, *np.array(surface[1:]).T[::-1])) for y in bonds}
    forces = [(x, y, min(strength[y], bonds[y] * (6.5 - x)), 0, True) for y, x in cuts.items()]
    factor, _ = by_slices(surface, slice_at, forces, (1.5, 0.6))
    assert factor < 1 / 0.65
    assert spencer_surface(section, 0, 0, surface).factor == pytest.approx(factor, rel=5e-3)


def test_a_polyline_through_three_soils():
    """ACADS problem 1(c), whose critical circle has 1.405 by Bishop and 1.375 by Spencer."""
    surface = line((30, 25), (31, 24.64), (32.27, 24.43), (34.01, 24.44), (35.9, 24.6), (38.91, 25.21), (41.02, 25.88))
    surface += line((43.07, 26.7), (45.54, 28.11), (47.13, 29.85), (48.99, 32.08), (51.19, 35))

    def slice_at(x, y):
        second, third = np.interp(x, (30, 50, 54), (25, 29, 31)), np.interp(x, (30, 40, 52), (25, 27, 24))
        c, angle = (7.2e3, 20) if y < third else (5.3e3, 23) if y < second else (0, 38)
        return c, tan(radians(angle)), 0, 19.5e3 * (min(10 + x / 2, 35) - y), 0, 0

    assert by_slices(surface, slice_at, [], (1.4, 0.3))[0] == pytest.approx(1.36, abs=0.002)
    assert spencer_surface(ACADS_1C, 0, 0, surface).factor == pytest.approx(1.36, abs=0.002)


def test_under_still_water_the_soil_is_buoyant():
    buoyant = spencer_surface(SLOPE._replace(strata=(soil([], 19 - 9.81, 12, 28),)), 0, 0, BENT).factor
    for level in (8, 12):
        drowned = spencer_surface(SLOPE._replace(water_table=line((0, level))), 0, 0, BENT)
        # Not exactly: θ is that of the whole force between slices, the water's with the soil's.
        assert drowned.factor == pytest.approx(buoyant, rel=0.03)


def test_a_plane_in_sand_stands_as_a_block_does():
    found = spencer_surface(SLOPE._replace(strata=(soil([], 19, 0, 35),)), 0, 0, line((0, 0), (16, 8)))
    assert (found.factor, found.flaws) == (pytest.approx(tan(radians(35)) / 0.5), ())


def test_a_surface_is_clipped_to_the_ground_and_may_end_in_a_crack():
    whole = spencer_surface(SLOPE, 0, 0, BENT)
    assert spencer_surface(SLOPE, 0, 0, line((-6, 1), (2, -1), (11, 2), (20, 11))).factor == pytest.approx(whole.factor)
    cracked = spencer_surface(SLOPE._replace(crack_depth=2), 0, 0, BENT)
    assert cracked.surface[-1] == pytest.approx((15, 6))
    for end in ([(15, 6)], [(15, 6), (15, 8)]):
        assert spencer_surface(SLOPE, 0, 0, (*BENT[:3], *line(*end))).factor == pytest.approx(cracked.factor)
    assert spencer_surface(SLOPE._replace(crack_depth=2, crack_water=2), 0, 0, BENT).factor < cracked.factor


@pytest.mark.parametrize(
    ("points", "flaw"),
    [([(0, 0), (5, -1), (8, 3), (13, 3.5), (18, 8)], "concave"), ([(-1, 0), (1, -3), (18, 8)], "sharp")],
)
def test_an_absurd_surface_is_flagged(points, flaw):
    assert flaw in spencer_surface(SLOPE, 0, 0, line(*points)).flaws


@pytest.mark.parametrize(
    ("changes", "points", "cause"),
    [
        ({}, [(0, 5), (20, 15)], "does not cut the ground"),
        ({}, [(2, -1), (11, 2)], "neither end"),
        ({}, [(-30, 0), (11, -2), (17, 8)], "runs past the ground"),
        ({}, [(-9, 0), (-5, -1), (0, 1), (11, 2), (17, 8)], "enters it again"),
        ({}, [(0, 0), (8, 1), (8, 3), (17, 8)], "vertical step"),
        ({}, [(0, 0), (8, 1), (6, 3), (17, 8)], "doubles back"),
        ({}, [(-15, 0), (-10, -2), (-5, 0)], "nothing drives"),
        ({"bedrock": line((0, -0.5))}, BENT, "enters the bedrock"),
        ({"wall_toes": line((2, -3))}, BENT, "cuts the wall"),
        ({"bodies": [SolidBody(line((1, -2), (3, -2), (3, 2), (1, 2)), 24e3)]}, BENT, "cuts the wall"),
        ({"crack_depth": 1, "crack_water": 2}, BENT, "tension crack"),
    ],
)
def test_refusals(changes, points, cause):
    with pytest.raises(CauseError) as refusal:
        spencer_surface(SLOPE._replace(**changes), 0, 0, line(*points))
    assert cause in refusal.value.cause.en


def test_a_circle_may_not_cut_a_wall():
    with pytest.raises(CauseError):
        spencer_circle(SLOPE._replace(wall_toes=line((2, -9))), 0, 0, Point(3, 14), 15)
