"""The ground behind a plane: which soil is where, what lies above a slip, and whether a closed form holds."""

import math
from collections.abc import Sequence
from itertools import pairwise

from plomada.mechanics.ground_lines import lower_line, true_tops
from plomada.mechanics.points import Point
from plomada.mechanics.wedges.backfill import Backfill, PlaneLayer, ThrustPlane, WedgeStratum
from plomada.mechanics.wedges.lines import Line
from plomada.problems import CauseError
from plomada.text import Text

ENDLESS = 500.0  # m: ground that is still the same this far away goes on for ever
NEAR = 1e-6  # m
_HALVINGS = 40
_LARGEST = 1e5  # m: further out, a step of NEAR is lost in rounding
_TOO_LARGE = Text(
    "Las dimensiones del muro no son las de un muro real.", "The wall's dimensions are not a real wall's."
)
_NO_HEIGHT = Text("El muro no contiene suelo a ese nivel.", "The wall retains no soil at that level.")


def _distinct(strata: Sequence[WedgeStratum], surface: Sequence[Point]) -> list[WedgeStratum]:
    """Each under its true top, with one soil that was typed as several strata made one again."""
    tops = true_tops(surface, [stratum.top for stratum in strata[1:]])
    return [
        stratum._replace(top=top)
        for index, (stratum, top) in enumerate(zip(strata, tops, strict=True))
        if index == 0 or stratum[1:] != strata[index - 1][1:]
    ]


class Ground:
    def __init__(self, backfill: Backfill, plane: ThrustPlane) -> None:
        if plane.top.y - plane.foot.y < NEAR:
            raise CauseError(_NO_HEIGHT)
        if max(map(abs, (*plane.foot, *plane.top))) > _LARGEST:
            raise CauseError(_TOO_LARGE)
        self.plane = plane
        behind = [point for point in backfill.surface if point.x >= plane.top.x - NEAR]
        self.surface = [plane.top, *(Point(max(x, plane.top.x), y) for x, y in behind)]
        self.strata = _distinct(backfill.strata, self.surface)
        self.tops = [Line(stratum.top) for stratum in self.strata]
        self.loads = [
            load._replace(start=max(load.start, plane.top.x))
            for load in backfill.loads
            if load.end > plane.top.x + NEAR and (load.pressure or load.shear)
        ]
        self.gamma_w = backfill.water_unit_weight
        is_wet = any(point.y > plane.foot.y + NEAR for point in backfill.water_table)
        self.water = Line(backfill.water_table) if is_wet else None
        self.soaked = Line(lower_line(self.surface, backfill.water_table)) if is_wet else None
        self.seeps = self.water is not None and any(self.water.grades)
        self._steps = self._weight_steps(backfill.water_table if is_wet else ())

    def _weight_steps(self, water: Sequence[Point]) -> list[tuple[Line, float, float]]:
        """Lines, with what the effective weight and the shaken weight gain below each."""
        steps, above = [], (0.0, 0.0, 0.0)
        for stratum, top in zip(self.strata, self.tops, strict=True):
            dry = stratum.unit_weight
            own = (dry, stratum.saturated_unit_weight - self.gamma_w - dry, stratum.shaken_unit_weight - dry)
            steps.append((top, dry - above[0], dry - above[0]))
            if water:
                steps.append((Line(lower_line(stratum.top, water)), own[1] - above[1], own[2] - above[2]))
            above = own
        return [step for step in steps if step[1] or step[2]]

    def stratum_at(self, x: float, y: float) -> int:
        """Its index, or -1 above the ground."""
        for index in range(len(self.tops) - 1, -1, -1):
            top = self.tops[index]
            if top.highest > y and top.at(x) > y:
                return index
        return -1

    def weights_above(self, xa: float, ya: float, xb: float, yb: float) -> tuple[float, float]:
        """The effective weight over a segment, and the weight that an earthquake shakes."""
        effective = shaken = 0.0
        lowest = min(ya, yb)
        for line, gain, shaken_gain in self._steps:
            if line.highest > lowest:
                area = line.area_above(xa, ya, xb, yb)
                effective += gain * area
                shaken += shaken_gain * area
        return effective, shaken

    def _level_on_plane(self, line: Line) -> float:
        low, high = self.plane.foot.y, self.plane.top.y
        if not self.plane.run:
            return min(max(line.at(self.plane.top.x), low), high)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if line.at(self.plane.x_at(middle)) > middle else (low, middle)
        return low

    def layers(self, datum: float) -> list[PlaneLayer]:
        """From the top of the plane down, with depths measured from the level `datum`."""
        plane, lines = self.plane, [*self.tops[1:], *([self.water] if self.water else [])]
        levels = [plane.top.y]
        for y in sorted(map(self._level_on_plane, lines), reverse=True):
            if plane.foot.y + NEAR < y < levels[-1] - NEAR:
                levels.append(y)
        layers, sigma = [], 0.0
        for high, low in pairwise([*levels, plane.foot.y]):
            y = (high + low) / 2
            soil = self.strata[max(self.stratum_at(plane.x_at(y), y), 0)]
            is_wet = self.water is not None and self.water.at(plane.x_at(y)) > y
            below = sigma + (soil.saturated_unit_weight - self.gamma_w if is_wet else soil.unit_weight) * (high - low)
            strength = (soil.friction_angle, soil.cohesion, soil.rest_factor)
            layers.append(PlaneLayer(datum - high, datum - low, *strength, sigma, below))
            sigma = below
        return layers

    def flattest_slip(self, theta: float) -> float:
        """Below this angle no wedge slides under its own weight, at the seismic angle `theta`."""
        if self.seeps or any(stratum.ru for stratum in self.strata) or (self.water and theta):
            return 0.0
        return max(min(stratum.friction_angle for stratum in self.strata) - theta, 0.0)

    def has_closed_form(self, theta: float) -> bool:
        """Whether Rankine's, Coulomb's or Mononobe-Okabe's assumptions hold wherever a wedge could reach."""
        plane, surface, flattest = self.plane, self.tops[0], self.flattest_slip(theta)
        start, grade = plane.top.x, surface.grade_at(plane.top.x + NEAR)
        end = min(surface.crossing(*plane.foot, math.tan(flattest), 1.0), start + ENDLESS)
        if flattest >= math.pi / 2 + math.atan(plane.run) or any(stratum.ru for stratum in self.strata):
            return False
        if surface.departure(start, end, plane.top.y, grade) > NEAR:
            return False
        if any(load.shear or load.start > start or load.end < end for load in self.loads if load.start < end):
            return False
        lines = [*self.tops[1:], *([self.water] if self.water else [])]
        is_cohesive = any(stratum.cohesion for stratum in self.strata)
        if not lines and not is_cohesive:
            return True
        left = min(start, plane.foot.x)
        if theta or abs(grade) > NEAR or any(line.departure(left, end, line.at(left), 0.0) > NEAR for line in lines):
            return False
        one_angle = len({stratum.friction_angle for stratum in self.strata}) == 1
        return (one_angle and not is_cohesive) or not (plane.run or plane.friction)
