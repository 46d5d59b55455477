"""The soils that a nail or an anchor passes through."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from plomada.mechanics.exposed import exposed
from plomada.mechanics.ground_lines import levels_beside
from plomada.mechanics.points import Point
from plomada.units.kinds import Angle, Length

_NEAR = 1e-6  # m


class NumberedTop(NamedTuple):
    """A soil lies below its top until a later one takes its place. The first starts at the surface."""

    number: float
    top: Sequence[Point]


class Crossing(NamedTuple):
    number: float  # of the soil
    start: Length  # along the bar, from its head
    end: Length


@exposed("tramos de la barra en cada suelo", "stretches of the bar in each soil")
def crossings(
    head: Point, inclination: Angle, start: Length, end: Length, soils: Sequence[NumberedTop]
) -> list[Crossing]:
    """The bar runs towards greater x, below the horizontal. One that lies along a boundary is in the lower soil."""
    cos, sin = math.cos(inclination), math.sin(inclination)

    def above(soil: NumberedTop, distance: float) -> float:
        return head.y - distance * sin - levels_beside(soil.top, head.x + distance * cos)[-1]

    corners = ((point.x - head.x) / cos for soil in soils[1:] for point in soil.top)
    marks = {start, end, *(corner for corner in corners if start < corner < end)}
    for near, far in pairwise(sorted(marks)):
        # Sampled inside the stretch, since a top may step at either end of it.
        a, b = near + (far - near) / 3, far - (far - near) / 3
        for soil in soils[1:]:
            gap, later = above(soil, a), above(soil, b)
            if gap != later and near < (root := a + (b - a) * gap / (gap - later)) < far:
                marks.add(root)
    found: list[Crossing] = []
    for near, far in pairwise(sorted(marks)):
        if far - near < _NEAR:
            continue
        number = [soils[0], *(soil for soil in soils[1:] if above(soil, (near + far) / 2) <= _NEAR)][-1].number
        begins = found.pop().start if found and found[-1].number == number else near
        found.append(Crossing(number, begins, far))
    return found
