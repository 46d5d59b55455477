"""Turns any row of numbers into the nearest polyline that the section admits.

A shape is a row: how far along the ground its two ends lie, then the x and then the y of its inner vertices. Critical
surfaces touch what limits them, so a shape is moved onto a limit that it passes, and a search finds it there exactly.
"""

from typing import NamedTuple

import numpy as np

from plomada.mechanics.points import Point
from plomada.mechanics.slope import lines
from plomada.mechanics.slope.family import Family
from plomada.mechanics.slope.ground import Ground
from plomada.mechanics.slope.lines import TOUCH, Flags, Floats, Indices
from plomada.mechanics.slope.polylines import Polylines
from plomada.mechanics.slope.scope import Scope
from plomada.mechanics.slope.seams import floors_of

NO_FLOOR = -1
_MOST_TOES = 6
_PASSIVE_WEDGES = np.radians([12, 18, 24, 30])
_STRAIGHT = 0.02  # radians
_NARROWEST = 0.02  # of the surface's width, for each segment


class Drawn(NamedTuple):
    shapes: Floats  # as they were moved
    surfaces: Polylines
    exists: Flags
    thickness: Floats

    def pick(self, rows: Indices) -> "Drawn":
        return Drawn(self.shapes[rows], self.surfaces.pick(rows), self.exists[rows], self.thickness[rows])


class Shapes:
    def __init__(self, ground: Ground, min_depth: float, enclosing: Floats, scope: Scope | None) -> None:
        self.ground, self.min_depth, self.scope = ground, min_depth, scope
        self.family = Family(ground, min_depth, enclosing)
        self.floors = floors_of(ground)
        self.wedge_floor = NO_FLOOR
        if scope and scope.foot is not None:
            self.wedge_floor = len(self.floors)
            self.floors.append(lines.spanning([Point(0, scope.foot)], ground.surface))
        # How far a surface may bend downwards, to follow each floor or else only the rock.
        self.reversals = np.array([*map(_humped, self.floors), 0]) + _humped(ground.rock) + _STRAIGHT
        surface, distances = ground.surface, self.family.distances
        turns = _turns(surface)
        hollows, humps = (np.flatnonzero(flags) + 1 for flags in (turns > 1e-9, turns < -1e-9))
        self._hollows, self._humps = ((distances[own], *surface[own].T) for own in (hollows, humps))
        self._under = np.concatenate([ground.wall_toes, enclosing, *ground.bodies])
        self._pins = _lower_hull([own for own in self._under.tolist() if _is_buried(own, surface)])
        self._bodies = [(body[:, 0].min(), body[:, 0].max()) for body in ground.bodies]
        self._peaks = ground.rock[1:-1][_turns(ground.rock) < -1e-9]
        self.last_exit, self.first_entry = distances[-1], 0.0
        if len(enclosing):
            held = np.concatenate([enclosing, *ground.bodies])
            self.last_exit = min(self._passing(x, y) for x, y in held)
            self.first_entry = max(self._passing(x, np.inf) for x in held[:, 0])
        # Where a slip is likeliest to leave the ground.
        toes = np.append(
            distances[hollows[np.argsort(-turns[hollows - 1])[:_MOST_TOES]]], [self.last_exit][: len(enclosing)]
        )
        self.toes = self.exits = lines.distinct(toes[toes <= self.last_exit])
        if self._pins and self.family.points(np.array([self.last_exit]))[0, 0] > self._pins[0].x - 1e-2:
            # From under a buried wall it rises through a passive wedge.
            x, y = self._pins[0]
            runs = (lines.height(surface, np.array(x - 1e-2)) - y) / np.tan(_PASSIVE_WEDGES)
            self.exits = np.interp(x - runs, surface[:, 0], distances)

    def _passing(self, x: float, y: float) -> float:
        """How far along the ground an x is reached; on a vertical face, at this height."""
        along, distances = self.ground.surface[:, 0], self.family.distances
        face = np.flatnonzero(np.abs(along - x) <= TOUCH)
        if len(face) < 2:
            return float(np.interp(x, along, distances))
        return float(np.clip(distances[face[0]] + y - self.ground.surface[face[0], 1], *distances[face[[0, -1]]]))

    def vertices(self, shapes: Floats) -> tuple[Floats, Floats]:
        inner = shapes.shape[1] // 2 - 1
        x, y = np.empty((2, len(shapes), inner + 2))
        for axis, along in zip((x, y), self.ground.surface.T, strict=True):
            axis[:, :: inner + 1] = np.interp(shapes[:, :2], self.family.distances, along)
        x[:, 1:-1], y[:, 1:-1] = shapes[:, 2 : 2 + inner], shapes[:, 2 + inner :]
        return x, y

    def draw(self, shapes: Floats, floors: Indices) -> Drawn:
        surface, shapes = self.ground.surface, shapes.copy()
        ends = shapes[:, :2]
        ends[:] = np.minimum(np.maximum(ends, (0, self.first_entry)), (self.last_exit, self.family.distances[-1]))
        x, y = self.vertices(shapes)
        width = x[:, -1:] - x[:, :1]
        exists = width[:, 0] > 1e-2
        width[~exists], x[~exists, -1] = 1, x[~exists, 0] + 1
        _make_convex(x, y, width)

        chord = (y[:, -1:] - y[:, :1]) / width
        at, hollow_x, hollow_y = self._hollows
        passed = (at > ends[:, :1]) & (at < ends[:, 1:])
        if passed.any():
            # Deepened in proportion, until it passes under every hollow of the ground.
            over = y[:, :1] + chord * (hollow_x - x[:, :1])
            needed = (over - hollow_y) * passed / np.maximum(over - Polylines(x, y).at(hollow_x)[0], TOUCH)
            straight = y[:, :1] + chord * (x - x[:, :1])
            y += (np.minimum(np.maximum(needed.max(axis=1, keepdims=True), 1), 10) - 1) * (y - straight)

        for index in set(floors.tolist()) - {NO_FLOOR}:
            rows, floor = np.flatnonzero(floors == index), self.floors[index]
            level = lines.height_within(floor, x[rows, 1:-1])
            y[rows, 1:-1] = np.maximum(y[rows, 1:-1], level)
        if len(self.ground.rock):
            y[:, 1:-1] = np.maximum(y[:, 1:-1], lines.height(self.ground.rock, x[:, 1:-1]))
        own = Polylines(x, y)
        for pin in self._pins:
            x, y = _hung_under(pin, x, y)
        surfaces = Polylines(x, y)
        inner_y = surfaces.at(own.x[:, 1:-1])[0] if self._pins else y[:, 1:-1]
        refused = [y[:, 1:-1] > lines.height(surface, x[:, 1:-1]) + TOUCH]
        if passed.any():
            refused.append(passed & (surfaces.at(hollow_x)[0] > hollow_y + TOUCH))
        if len(self._under):
            under_x, under_y = self._under.T
            refused.append(surfaces.spans(under_x) & (surfaces.at(under_x)[0] > under_y + TOUCH))
        if len(self.ground.rock):
            refused.append(y < lines.height(self.ground.rock, x) - TOUCH)
        if len(self._peaks):
            peak_x, peak_y = self._peaks.T
            refused.append(surfaces.spans(peak_x, -TOUCH) & (surfaces.at(peak_x)[0] < peak_y - TOUCH))
        for first, last in self._bodies:
            # A wall is carried whole, or left alone.
            overlaps = (x[:, :1] < last - TOUCH) & (x[:, -1:] > first + TOUCH)
            refused.append(overlaps & ((x[:, :1] > first + TOUCH) | (x[:, -1:] < last - TOUCH)))

        at, hump_x, hump_y = self._humps
        bulge = (hump_y - y[:, :1] - chord * (hump_x - x[:, :1])) * ((at > ends[:, :1]) & (at < ends[:, 1:]))
        sag = (y[:, :1] + chord * (x - x[:, :1]) - y).max(axis=1)
        thickness = (bulge.max(axis=1, initial=0) + sag) / np.hypot(1, chord[:, 0])
        exists &= (thickness >= self.min_depth) & ~np.concatenate(refused, axis=1).any(axis=1)
        if self.scope:
            exists &= self.scope.admits(surfaces)
        return Drawn(np.concatenate([ends, own.x[:, 1:-1], inner_y], axis=1), surfaces, exists, thickness)


def _make_convex(x: Floats, y: Floats, width: Floats) -> None:
    """In place: the same segments between the same ends, laid from the flattest to the steepest."""
    run, rise = np.maximum(x[:, 1:] - x[:, :-1], _NARROWEST * width * 3 / x.shape[1]), y[:, 1:] - y[:, :-1]
    run *= width / run.sum(axis=1, keepdims=True)
    order = (rise / run).argsort(axis=1) + run.shape[1] * np.arange(len(run))[:, None]
    x[:, 1:-1] = x[:, :1] + run.take(order[:, :-1]).cumsum(axis=1)
    y[:, 1:-1] = y[:, :1] + rise.take(order[:, :-1]).cumsum(axis=1)


def _turns(line: Floats) -> Floats:
    """At each inner vertex, positive where the line bends upwards."""
    run, rise = (line[1:] - line[:-1]).T
    return np.asarray(np.diff(np.arctan2(rise, run)))


def _humped(line: Floats) -> float:
    return float(-np.minimum(_turns(line), 0).sum())


def _is_buried(point: list[float], surface: Floats) -> bool:
    return bool(lines.height(surface, point[0] + np.array([-2 * TOUCH, 2 * TOUCH])).min() > point[1] + 1e-3)


def _lower_hull(points: list[list[float]]) -> list[Point]:
    hull: list[Point] = []
    for x, y in sorted(points):
        if hull and x - hull[-1].x < TOUCH:
            if y >= hull[-1].y:
                continue
            hull.pop()
        while len(hull) > 1 and (hull[-1].y - hull[-2].y) * (x - hull[-2].x) >= (y - hull[-2].y) * (
            hull[-1].x - hull[-2].x
        ):
            hull.pop()
        hull.append(Point(x, y))
    return hull


def _hung_under(pin: Point, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """With one more vertex. A surface that passed above the pin is pulled down to it, like a taut string."""
    rows, vertices = np.arange(len(x))[:, None], np.arange(x.shape[1])
    at = np.minimum(np.maximum(pin.x, x[:, :1] + 1e-4), x[:, -1:] - 1e-4)
    gap = x - at
    before = gap < 0
    last = before.sum(axis=1, keepdims=True) - 1
    first_y, first_gap = y[rows, last], gap[rows, last]
    level = first_y + (y[rows, last + 1] - first_y) * first_gap / (first_gap - gap[rows, last + 1])
    pulled = (level > pin.y) & (at == pin.x)
    level = np.where(pulled, pin.y, level)
    steepness = (y - level) / np.maximum(np.abs(gap), TOUCH)
    left = np.where(before, steepness, np.inf).argmin(axis=1, keepdims=True)
    right = np.where(before, np.inf, steepness).argmin(axis=1, keepdims=True)
    taut = level + np.abs(gap) * np.where(before, steepness[rows, left], steepness[rows, right])
    y = np.where(pulled & (vertices > left) & (vertices < right), taut, y)
    x, y = np.concatenate([x, at], axis=1), np.concatenate([y, level], axis=1)
    order = x.argsort(axis=1) + x.shape[1] * rows
    return x.take(order), y.take(order)
