"""Sections with a published non-circular search, quoted second-hand from Slide2's verification problems."""

from math import radians

from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import SlopeSection, SlopeStratum, SlopeStripLoad


def line(*points):
    return tuple(Point(*point) for point in points)


def soil(top, weight, cohesion, friction, ru=0.0):
    return SlopeStratum(line(*top), weight * 1e3, cohesion * 1e3, radians(friction), ru)


def _acads_seam(top, bottom, **others):
    strata = (soil([], 18.84, 28.5, 20), soil(top, 18.84, 0, 10), soil(bottom, 18.84, 28.5, 20))
    return SlopeSection(line((20, 27.75), (43, 27.75), (67.5, 40), (84, 40)), strata, line((0, 15)), **others)


ACADS_1C = SlopeSection(
    line((0, 25), (30, 25), (50, 35), (90, 35)),
    (
        soil([], 19.5, 0, 38),
        soil([(0, 25), (30, 25), (50, 29), (54, 31), (90, 31)], 19.5, 5.3, 23),
        soil([(0, 25), (30, 25), (40, 27), (52, 24), (90, 24)], 19.5, 7.2, 20),
    ),
    line((0, 20)),
)
ACADS_3A = _acads_seam([(0, 27)], [(0, 26.5)])
ACADS_4 = _acads_seam(
    [(20, 18.88), (84, 36.8)],
    [(20, 18.28), (84, 36.2)],
    water_table=line((20, 27.75), (43, 27.75), (49, 29.8), (60, 34), (66, 35.8), (74, 37.6), (80, 38.4), (84, 38.4)),
    strip_loads=(
        SlopeStripLoad(23, 43, 20e3),
        *(SlopeStripLoad(70 + x, 72 + x, 22e3 + 2e3 * x) for x in range(0, 10, 2)),
    ),
)
YAMAGAMI_UETA = SlopeSection(line((0, 5), (5, 5), (15, 10), (25, 10)), (soil([], 17.64, 9.8, 10),), line((0, 0)))
BAKER = SlopeSection(line((0, 40), (10, 40), (70, 10), (80, 10)), (soil([], 18, 10.8, 40, 0.5),), line((0, 0)))
GRECO_4 = SlopeSection(
    line((0, 40), (60, 40), (180, 100), (200, 100), (260, 70)),
    (
        soil([], 20.38, 49, 29),
        soil([(0, 40)], 17.64, 0, 30),
        soil([(0, 35)], 20.38, 7.84, 20),
        soil([(0, 26)], 17.64, 0, 30),
    ),
    line((0, 0)),
)
GRECO_5 = SlopeSection(
    line((0, 20), (55, 20), (95, 40), (100, 40), (145, 70), (240, 70)),
    (
        soil([], 20, 9.8, 35),
        soil([(100, 40), (190, 55)], 19, 58.8, 25),
        soil([(0, 30)], 21.5, 19.8, 30),
        soil([(0, 0.5), (150, 15.5), (240, 16.5)], 21.5, 9.8, 16),
    ),
    line((0, 0), (150, 15), (240, 16)),
    line((0, 20), (55, 20), (95, 40), (100, 40), (190, 55), (240, 55)),
)
ARAI_TAGYO = SlopeSection(
    line((0, 15), (18, 15), (48, 35), (96, 35)),
    (
        soil([], 18.82, 29.4, 12),
        soil([(0, 15), (18, 15), (24, 19), (72, 35)], 18.82, 9.8, 5),
        soil([(0, 3), (96, 35)], 18.82, 294, 40),
    ),
    line((0, 3)),
)
