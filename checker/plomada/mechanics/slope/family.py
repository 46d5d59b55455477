"""The arcs between two points of the surface, from the shallowest that the section admits to the deepest.

Arcs on one chord are nested, so each obstacle is a bound on their half-angle. Critical circles tend to touch an
obstacle (bedrock, a heel, a wall's toe); measured between the bounds they lie at depth 0 or 1, where a search
finds them exactly.
"""

from typing import NamedTuple

import numpy as np

from plomada.mechanics.slope import lines
from plomada.mechanics.slope.arcs import Arcs, admissible
from plomada.mechanics.slope.ground import Ground
from plomada.mechanics.slope.lines import TOUCH, Flags, Floats, Indices

_FLATTEST = np.radians(0.5)  # as good as a plane
_NARROWEST = 1e-3  # m


class Trials(NamedTuple):
    rows: Indices  # which of those asked for exist, as flat indices
    arcs: Arcs
    thickness: Floats


class _Chords:
    def __init__(self, left: Floats, right: Floats) -> None:
        self.left, self.right = left[:, :1], right[:, :1]
        self.x, self.y = ((left + right) / 2).T[:, :, None]
        run, rise = ((right - left) / 2).T[:, :, None]
        self.half = np.hypot(run, rise)
        self.cos, self.sin = run / self.half, rise / self.half

    def above(self, x: Floats, y: Floats) -> Floats:
        return np.asarray((y - self.y) * self.cos - (x - self.x) * self.sin)

    def power(self, x: Floats, y: Floats) -> Floats:
        return np.asarray((x - self.x) ** 2 + (y - self.y) ** 2 - self.half**2)

    def spans(self, x: Floats) -> Flags:
        return (x >= self.left - TOUCH) & (x <= self.right + TOUCH)

    def angle_through(self, x: Floats, y: Floats, otherwise: float) -> Floats:
        """The half-angle of the arc through each point that lies below the chord."""
        below = -self.above(x, y)
        return np.where(below > TOUCH / 10, np.arctan2(2 * below * self.half, -self.power(x, y)), otherwise)

    def angle_under(self, points: Floats, counted: Flags) -> Floats:
        angles = counted * self.angle_through(points[:, 0], points[:, 1], 0)
        return np.asarray(angles.max(axis=1, keepdims=True, initial=0))

    def angle_touching(self, parts: Floats) -> Floats:
        """The half-angle at which the arc first touches a segment: at an end, or where it is tangent."""
        x, y, dx, dy = parts[:, 0], parts[:, 1], parts[:, 2] - parts[:, 0], parts[:, 3] - parts[:, 1]
        squared, gap, closing = dx**2 + dy**2, self.above(x, y), dy * self.cos - dx * self.sin
        # Along a segment, power / above is stationary where a t² + 2 b t + c = 0.
        a, b = squared * closing, squared * gap
        c = 2 * ((x - self.x) * dx + (y - self.y) * dy) * gap - self.power(x, y) * closing
        q = -(b + np.copysign(np.sqrt(np.maximum(b**2 - a * c, 0)), b))
        with np.errstate(divide="ignore", invalid="ignore"):
            t = np.fmin(np.fmax(np.array([q / a, c / q, 0 * q, 0 * q + 1]), 0), 1)
        return np.asarray(self.angle_through(x + t * dx, y + t * dy, np.pi).min(axis=(0, 2), initial=np.pi)[:, None])


class Family:
    def __init__(self, ground: Ground, min_depth: float, enclosing: Floats) -> None:
        self._ground, self.min_depth = ground, min_depth
        self.holds_points = bool(len(enclosing))
        self._first, self._last = enclosing[:, 0].min(initial=np.inf), enclosing[:, 0].max(initial=-np.inf)
        self._points = np.concatenate([ground.wall_toes, enclosing])
        self._obstacles = np.concatenate([ground.surface[1:-1], self._points, *ground.bodies])
        self._rock_top = ground.bedrock[:, 1::2].max(initial=-np.inf)
        # How far along the surface each vertex lies: unlike x, that tells apart the points of a vertical face.
        self.distances = np.append(0, np.cumsum(np.hypot(*np.diff(ground.surface, axis=0).T)))

    def points(self, distance: Floats) -> Floats:
        return np.array([np.interp(distance, self.distances, axis) for axis in self._ground.surface.T]).T

    def distance_to(self, points: Floats) -> Floats:
        """How far along the surface lies its nearest point to each of these."""
        parts = lines.segments(self._ground.surface)
        along, gap = parts[:, 2:] - parts[:, :2], points[:, None] - parts[:, :2]
        fraction = ((gap * along).sum(axis=2) / (along**2).sum(axis=1)).clip(0, 1)
        nearest = ((gap - fraction[..., None] * along) ** 2).sum(axis=2).argmin(axis=1)
        distances = self.distances[:-1] + fraction * np.diff(self.distances)
        return np.asarray(distances[np.arange(len(points)), nearest])

    def trials(self, start: Floats, end: Floats, depth: Floats) -> Trials:
        """Arcs between two distances along the surface, at each depth from 0 to 1 of that pair's row."""
        left, right, ground = self.points(start), self.points(end), self._ground
        reaches = (left[:, 0] <= self._first + TOUCH) & (right[:, 0] >= self._last - TOUCH)
        rows = np.flatnonzero(reaches & (right[:, 0] - left[:, 0] > _NARROWEST))
        chords, surface = _Chords(left[rows], right[rows]), ground.surface[1:-1]
        between = (self.distances[1:-1] > start[rows, None]) & (self.distances[1:-1] < end[rows, None])
        bulge = (chords.above(surface[:, 0], surface[:, 1]) * between).max(axis=1, keepdims=True, initial=0)
        thick_enough = np.maximum(2 * np.arctan((self.min_depth - bulge) / chords.half), _FLATTEST)
        counted = np.concatenate([between, *self._passed_under(chords)], axis=1)
        low = np.maximum(thick_enough, chords.angle_under(self._obstacles, counted))
        # Any deeper, and the upper end would overhang.
        high = np.arctan2(chords.cos, np.abs(chords.sin))
        # An arc lies within the circle that has its chord for a diameter.
        may_reach_rock = bool((chords.y - chords.half <= self._rock_top).any())
        if may_reach_rock:
            high = np.minimum(high, chords.angle_touching(ground.bedrock))
        angle = low + depth[rows] * np.maximum(high - low, 0)
        radius, offset = chords.half / np.sin(angle), chords.half / np.tan(angle)
        kept = np.flatnonzero((low <= high).repeat(angle.shape[1]))
        chord, level = np.divmod(kept, angle.shape[1])
        circles = chords.x - offset * chords.sin, chords.y + offset * chords.cos, radius
        x, y, size = (own.take(kept)[:, None] for own in circles)
        arcs = Arcs(x, y, size, chords.left[chord], chords.right[chord])
        trials = Trials(rows[chord] * angle.shape[1] + level, arcs, (bulge + radius - offset).take(kept))
        exists = admissible(arcs, ground, may_reach_rock=may_reach_rock)
        if exists.all():
            return trials
        return Trials(trials.rows[exists], arcs.pick(exists), trials.thickness[exists])

    def _passed_under(self, chords: _Chords) -> list[Flags]:
        counted = [chords.spans(self._points[:, 0])]
        for outline in self._ground.bodies:
            x, y = outline.T
            spanned = chords.spans(x)
            # A body that stays below the chord may also be passed over.
            counted.append(spanned & (spanned & (chords.above(x, y) > -TOUCH)).any(axis=1, keepdims=True))
        return counted
