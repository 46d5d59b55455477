"""The wedge that pushes hardest on a plane, down to one level.

A slip is a plane, or bends at each change of stratum by half the change in friction angle, as Rankine's does. Each
stretch of it carries one slice, and the forces between slices are parallel to the thrust.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from plomada.mechanics.points import Point
from plomada.mechanics.wedges.ground import ENDLESS, NEAR, Ground
from plomada.problems import CauseError
from plomada.text import Text

_FLATTEST, _STEEPEST = math.radians(0.01), math.radians(89.99)
_HORIZON = 1e6  # m: a slip that is still under ground here ends
_GRID = 10
_MOST_CORNERS = 40  # of a jagged surface, that slips are aimed at
_PEAKS = 2
_NARROWINGS = 13
_AIMINGS = 8
_GOLDEN = (3 - math.sqrt(5)) / 2
_LEAST_COSINE = 0.02  # below it the thrust is parallel to the slip's reaction, and no wedge is in equilibrium
_NO_LIMIT = Text(
    "El empuje no tiene límite: el terreno detrás del muro no se sostiene por sí solo, con su agua y su sismo. "
    "Si el talud termina, declare su altura en «geometry.backslope_height».",
    "The thrust has no limit: the ground behind the wall does not stand by itself, under whatever water and earthquake "
    "there are. If the slope ends, give its rise in 'geometry.backslope_height'.",
)


class Trial(NamedTuple):
    soil: float  # the thrust of each, on this slip
    permanent: float
    live: float
    slip: list[Point]

    def thrust(self, permanent: float, live: float) -> float:
        return self.soil + permanent * self.permanent + live * self.live


class Search:
    """Slips from the point of the plane at level `y`. `k_v` is positive upwards."""

    def __init__(self, ground: Ground, y: float, k_h: float = 0.0, k_v: float = 0.0) -> None:
        self.ground, self.k_h, self.k_v = ground, k_h, k_v
        self.start = Point(ground.plane.x_at(y), y)
        self.run, self.dip = ground.plane.run, ground.plane.dip
        self.theta = math.atan2(k_h, 1 - k_v)
        self.steepest = min(_STEEPEST, math.pi / 2 + math.atan(self.run) - _FLATTEST)
        self.flattest = min(max(ground.flattest_slip(self.theta), _FLATTEST), self.steepest)
        angles = {s.friction_angle for s, top in zip(ground.strata, ground.tops, strict=True) if max(top.ys) > y + NEAR}
        self.families: dict[bool, dict[float, Trial]] = {bends: {} for bends in (False, True)[: 1 + (len(angles) > 1)]}
        for bends in self.families:
            for angle in self._first_angles(bends):
                self._trial(min(max(angle, self.flattest), self.steepest), bends)

    def critical(self, permanent: float, live: float) -> Trial:
        """With these shares of the permanent and of the live loads."""
        for bends, trials in self.families.items():
            angles = sorted(trials)
            thrusts = [trials[angle].thrust(permanent, live) for angle in angles]
            peaks = [i for i, own in enumerate(thrusts) if own >= max(thrusts[max(i - 1, 0) : i + 2])]
            for i in sorted(peaks, key=lambda i: -thrusts[i])[:_PEAKS]:
                self._narrow(
                    angles[max(i - 1, 0)], angles[i], angles[min(i + 1, len(angles) - 1)], bends, permanent, live
                )
        return self.hardest_tried(permanent, live)

    def hardest_tried(self, permanent: float, live: float) -> Trial:
        tried = (trial for trials in self.families.values() for trial in trials.values())
        best = max(tried, key=lambda trial: trial.thrust(permanent, live))
        if best.slip[-1].x - self.start.x > ENDLESS and best.thrust(permanent, live) > 0:
            raise CauseError(_NO_LIMIT)
        return best

    def _narrow(self, low: float, best: float, high: float, bends: bool, permanent: float, live: float) -> None:
        """Golden sections, which also close in on a peak that is a corner."""
        peak = self._trial(best, bends).thrust(permanent, live)
        for _ in range(_NARROWINGS):
            other = best + _GOLDEN * ((high if high - best > best - low else low) - best)
            if (thrust := self._trial(other, bends).thrust(permanent, live)) > peak:
                low, high = (best, high) if other > best else (low, best)
                best, peak = other, thrust
            else:
                low, high = (low, other) if other > best else (other, high)

    def _first_angles(self, bends: bool) -> Iterator[float]:
        """An even fan, and the slips at which the thrust has a corner: a narrow load could slip through the fan."""
        ground, (x, y) = self.ground, self.start
        yield from (self.flattest + (self.steepest - self.flattest) * index / _GRID for index in range(_GRID + 1))
        corners = [p for p in ground.surface[1:] if math.atan2(p.y - y, p.x - x) > self.flattest]
        yield from (math.atan2(p.y - y, p.x - x) for p in corners[:: 1 + len(corners) // _MOST_CORNERS])
        for edge in (load.end for load in ground.loads if x < load.end < x + ENDLESS):
            yield self._aimed_at(edge, bends)
        if any(load.shear for load in ground.loads):
            yield from (stratum.friction_angle - self.theta + NEAR for stratum in ground.strata)

    def _aimed_at(self, edge: float, bends: bool) -> float:
        x, y = self.start
        rise = self.ground.tops[0].at(edge) - y
        wanted = angle = math.atan2(rise, edge - x)
        for _ in range(_AIMINGS if bends and wanted > self.flattest / 2 else 0):
            end = self._trial(min(max(angle, self.flattest), self.steepest), bends).slip[-1]
            angle += wanted - math.atan2(end.y - y, end.x - x)
        return angle

    def _trial(self, angle: float, bends: bool) -> Trial:
        trials = self.families[bends]
        if angle not in trials:
            trials[angle] = self._slide(angle, bends)
        return trials[angle]

    def _slide(self, angle: float, bends: bool) -> Trial:
        ground, (x, y), slip = self.ground, self.start, [self.start]
        soil = permanent = live = 0.0
        grade = math.tan(angle)
        index = ground.stratum_at(x + NEAR / (1 + grade), y + NEAR * grade / (1 + grade))
        while index >= 0:
            step = NEAR / (1 + grade)
            end = ground.tops[index].crossing(x + step, y + step * grade, grade, 1.0)
            if index + 1 < len(ground.tops):
                end = min(end, ground.tops[index + 1].crossing(x + step, y + step * grade, grade, -1.0))
            level = y + (end - x) * grade
            following = ground.stratum_at(end + step, level + step * grade) if x < end < _HORIZON else -1
            parts = self._slice(index, angle, x, y, end, level, following < 0)
            soil, permanent, live = soil + parts[0], permanent + parts[1], live + parts[2]
            if bends and following >= 0 and not self._rises_with(following, index, end, grade):
                turn = (ground.strata[following].friction_angle - ground.strata[index].friction_angle) / 2
                angle = min(max(angle + turn, _FLATTEST), self.steepest)
                grade = math.tan(angle)
            x, y, index = end, level, following
            slip.append(Point(x, y))
        return Trial(soil, permanent, live, slip)

    def _rises_with(self, following: int, index: int, x: float, grade: float) -> bool:
        """Whether the slip could bend back into the stratum that it leaves, and so bounce along their boundary."""
        turn = (self.ground.strata[following].friction_angle - self.ground.strata[index].friction_angle) / 2
        bent = math.tan(min(max(math.atan(grade) + turn, _FLATTEST), self.steepest))
        boundary = self.ground.tops[max(following, index)].grade_at(x)
        return (bent - boundary) * (grade - boundary) <= 0

    def _slice(
        self, index: int, angle: float, xa: float, ya: float, xb: float, yb: float, is_last: bool
    ) -> tuple[float, float, float]:
        """The thrust that holds one slice: of its soil, its permanent loads and its live loads."""
        ground, plane, stratum = self.ground, self.ground.plane, self.ground.strata[index]
        phi = stratum.friction_angle
        if (cosine := math.cos(angle - phi - self.dip)) < _LEAST_COSINE:
            return -math.inf, 0.0, 0.0
        # A slice lies over its stretch of the slip, less whatever lies over the plane between the same levels.
        low, high = min(ya, plane.top.y), plane.top.y if is_last else min(yb, plane.top.y)
        sides = [(xa, ya, xb, yb), *([(plane.x_at(high), high, plane.x_at(low), low)] if self.run else [])]
        down, out = math.sin(angle - phi), math.cos(angle - phi)
        per_weight = (1 - self.k_v) * down + self.k_h * out
        # Shear on a slice that would not slide by itself is taken by the ground, and not carried to the wall.
        per_shear = out if angle > phi - self.theta else 0.0
        soil, loads = -stratum.cohesion * math.hypot(xb - xa, yb - ya) * math.cos(phi), [0.0, 0.0]
        for side in sides:
            effective, shaken = ground.weights_above(*side)
            soil += (1 - self.k_v) * effective * down + self.k_h * shaken * out
            if ground.seeps and ground.soaked:
                soil += ground.gamma_w * ground.soaked.area_above(*side, ground.water) * out
            if stratum.ru:
                water = ground.gamma_w * ground.soaked.area_above(*side) if ground.soaked else 0.0
                soil += stratum.ru * (effective + water) * math.sin(phi) / math.cos(angle) * (side is sides[0])
            for start, end, pressure, shear, is_live in ground.loads:
                if (side[0] <= start >= side[2]) or (side[0] >= end <= side[2]):
                    continue
                width = min(max(side[2], start), end) - min(max(side[0], start), end)
                loads[is_live] += width * (pressure * per_weight + shear * per_shear)
        return soil / cosine, loads[0] / cosine, loads[1] / cosine
