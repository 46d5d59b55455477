"""The section as tables, from which the column of ground above any point is read without a loop over points.

Vertical cuts at every vertex and crossing divide the section into bands. Within a band the boundaries between
materials are straight and keep their order, and each changes the unit weight by a fixed step.
"""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from plomada.mechanics.slope import lines
from plomada.mechanics.slope.lines import TOUCH, Floats, Indices
from plomada.mechanics.slope.section import SlopeSection

_FAR_BELOW = -1e9  # where a band keeps the boundaries that it does not have
_MOST_CORNERS = 16
_MOST_VERTICES = 40  # of a stratum's top, where it only says where to split a slice


class Columns(NamedTuple):
    """What stands above each point, per unit of width."""

    weight: Floats  # of soil and walls
    moment: Floats  # of that weight about the point, were it horizontal; zero unless asked for
    ponded: Floats  # weight of free water
    stratum: Indices  # at the point


class PointLoad(NamedTuple):
    x: float
    down: float
    has_mass: bool
    left: float
    y: float


class Ground:
    def __init__(self, section: SlopeSection) -> None:
        self.section = section
        self.surface = lines.left_to_right(section.surface)
        self.rock = lines.spanning(section.bedrock, self.surface)
        self.bedrock = lines.sloping(lines.segments(lines.straightened(self.rock)))
        self.water = lines.spanning(section.water_table, self.surface)
        self.bodies = [lines.as_array(body.outline) for body in section.bodies]
        self.wall_toes = lines.as_array(section.wall_toes)
        self.tops = [lines.spanning(stratum.top, self.surface) for stratum in section.strata[1:]]
        self.contacts = _contacts(self.tops, self.surface)
        self.cohesion = np.array([stratum.cohesion for stratum in section.strata], dtype=np.float64)
        self.friction = np.tan([stratum.friction_angle for stratum in section.strata])
        self.ru = np.array([stratum.ru for stratum in section.strata], dtype=np.float64)
        self._has_ru = bool(self.ru.any())
        corners = self.surface[lines.sharpest_corners(self.surface, _MOST_CORNERS), 0]
        faces = self.surface[1:, 0][np.diff(self.surface[:, 0]) == 0]
        # No slice may straddle these, as the weight jumps there.
        self.breaks = lines.distinct(np.concatenate([corners, faces, *(body[:, 0] for body in self.bodies)]))
        # Then those are all the places where the weight changes its course, but for slight ones.
        self.is_plain = len(corners) < _MOST_CORNERS and len(self.contacts) + len(self.water) < _MOST_VERTICES
        strips = np.array([(*sorted(own[:2]), *own[2:]) for own in section.strip_loads]).reshape(-1, 4)
        self._strip_edges = np.sort(strips[:, :2], axis=None)
        lying = (strips[:, :1] <= self._strip_edges) & (self._strip_edges < strips[:, 1:2])
        self._strips = [np.append(0, (strips[:, 2] * (strips[:, 3] == has_mass)) @ lying) for has_mass in (1, 0)]
        self.splits = lines.distinct(np.concatenate([self.breaks, self._strip_edges]))
        # A line load gets a slice of its own, so that it acts where it stands.
        self.breaks = np.append(self.breaks, [own.x + side for own in section.line_loads for side in (-1e-3, 1e-3)])
        self.point_loads = [
            *(PointLoad(*own, 0.0, self._top_at(own.x)) for own in section.line_loads),
            *(PointLoad(own.point.x, 0.0, False, own.force, own.point.y) for own in section.pushes),
        ]
        self._tabulate()

    def _top_at(self, x: float) -> float:
        return float(lines.height(self.surface, np.array([x - 2 * TOUCH, x + 2 * TOUCH])).max())

    def surcharges(self, x: Floats) -> tuple[Floats, Floats]:
        """The pressure of the strips that an earthquake shakes, and of the others."""
        strip = self._strip_edges.searchsorted(x)
        return self._strips[0].take(strip), self._strips[1].take(strip)

    def pore_pressure(self, x: Floats, y: Floats, columns: Columns) -> Floats:
        pressure = self.section.water_unit_weight * self.water_depth(x, y) if len(self.water) else np.zeros(x.shape)
        if self._has_ru:
            pressure = np.maximum(pressure, self.ru.take(columns.stratum) * columns.weight + columns.ponded)
        return pressure

    @cached_property
    def crack_feet(self) -> Floats:
        return lines.segments(lines.simplified(self.surface, 4 * _MOST_VERTICES) - (0, self.section.crack_depth))

    def water_beside(self, x: Floats, y: Floats, outwards: float) -> Floats:
        """The depth of the water that pushes on an end of a mass: of a pond, or in a tension crack."""
        depth = self.water_depth(x + outwards * 2 * TOUCH, y)
        if self.section.crack_water:
            is_foot = lines.height(self.surface, x + outwards * 2 * TOUCH) - y > self.section.crack_depth / 2
            depth = np.maximum(depth, is_foot * self.section.crack_water)
        return depth

    def _tabulate(self) -> None:
        drawn = [line for line in (self.surface, self.water, *self.tops) if len(line)]
        cuts = self._cuts_at(np.concatenate([line[:, 0] for line in (*drawn, *self.bodies)]))
        middle, levels, slopes = self._across(drawn, cuts)
        with np.errstate(divide="ignore", invalid="ignore"):
            aside = (levels[:, None] - levels[..., None]) / (slopes[..., None] - slopes[:, None])
        crossing = np.abs(aside) < (np.diff(cuts) / 2)[:, None, None]
        cuts = self._cuts_at(np.concatenate([cuts, middle[np.nonzero(crossing)[0]] + aside[crossing]]))
        middle, levels, slopes = self._across(drawn, cuts)
        levels = np.where(np.isnan(levels), _FAR_BELOW, levels)
        # Lines that coincide are one boundary, and those in the air are none.
        levels[levels > self._skyline(middle)[:, None] + TOUCH] = _FAR_BELOW
        order = np.argsort(-levels, axis=1, kind="stable")
        ranked = np.take_along_axis(levels, order, axis=1)
        rows, repeats = np.nonzero(ranked[:, :-1] - ranked[:, 1:] < TOUCH / 100)
        levels[rows, order[rows, repeats + 1]] = _FAR_BELOW
        order = np.argsort(-levels, axis=1, kind="stable")[:, : (levels > _FAR_BELOW).sum(axis=1).max()]
        levels = np.take_along_axis(levels, order, axis=1)
        slopes = np.where(levels > _FAR_BELOW, np.take_along_axis(slopes, order, axis=1), 0.0)
        below = np.hstack([(levels[:, :-1] + levels[:, 1:]) / 2, levels[:, -1:] - 1])
        found = self._materials(np.repeat(middle, levels.shape[1]), below.ravel())
        solid, water, stratum = (values.reshape(levels.shape) for values in found)
        self.band_edges, self._cuts = cuts, cuts[1:-1]
        # From the top down, each with a value for every band; None for what is zero in all of them.
        changes = slopes.T, np.diff(solid, axis=1, prepend=0).T, np.diff(water, axis=1, prepend=0).T
        self._boundaries = [
            (intercept.copy(), _unless_zero(slope), _unless_zero(of_solid), _unless_zero(of_water))
            for intercept, slope, of_solid, of_water in zip(
                (levels - slopes * middle[:, None]).T, *changes, strict=True
            )
        ]
        self.has_pond = bool((water * (levels - np.hstack([levels[:, 1:], levels[:, -1:]]) > TOUCH)).any())
        self._strata = np.hstack([stratum[:, :1], stratum]).astype(np.intp)

    def _cuts_at(self, x: Floats) -> Floats:
        cuts = np.sort(x.clip(self.surface[0, 0], self.surface[-1, 0]))
        return np.compress(np.append(True, np.diff(cuts) > TOUCH / 100), cuts)

    def _across(self, drawn: list[Floats], cuts: Floats) -> tuple[Floats, Floats, Floats]:
        """The middle of each band; and there, the level and the slope of each line and of each side of a body."""
        middle = (cuts[:-1] + cuts[1:]) / 2
        levels, slopes = [], []
        for line in drawn:
            start = line[:, 0].searchsorted(middle, "right").clip(1, len(line) - 1) - 1
            run, rise = (line[start + 1] - line[start]).T
            slopes.append(rise / run)
            levels.append(line[start, 1] + slopes[-1] * (middle - line[start, 0]))
        for sides in (lines.sloping(lines.sides(body)) for body in self.bodies):
            levels.append(lines.heights_across(sides, middle))
            slopes.append(np.broadcast_to(lines.gradient(sides), levels[-1].shape))
        return middle, np.column_stack(levels), np.column_stack(slopes)

    def _skyline(self, x: Floats) -> Floats:
        tops = [lines.height(line, x) for line in (self.surface, self.water) if len(line)]
        return np.asarray(np.max([*tops, *(np.full(len(x), body[:, 1].max()) for body in self.bodies)], axis=0))

    def _materials(self, x: Floats, y: Floats) -> tuple[Floats, Floats, Indices]:
        """The unit weight of solids, that of free water, and the stratum at each point."""
        section = self.section
        stratum = np.zeros(len(x), dtype=np.intp)
        for index, top in enumerate(self.tops, 1):
            stratum[y < lines.height(top, x)] = index
        wet = y < lines.height(self.water, x) if len(self.water) else np.zeros(len(x), dtype=np.bool_)
        weights = np.array([(s.unit_weight, s.saturated_unit_weight or s.unit_weight) for s in section.strata])
        solid = np.where(y < lines.height(self.surface, x), weights[stratum, wet.astype(np.intp)], 0.0)
        for outline, body in zip(self.bodies, section.bodies, strict=True):
            solid[lines.inside(outline, x, y)] = body.unit_weight
        return solid, np.where(wet & (solid == 0), section.water_unit_weight, 0.0), stratum

    def columns(self, x: Floats, y: Floats, *, with_moment: bool) -> Columns:
        band = self._cuts.searchsorted(x)
        weight, moment, ponded = np.zeros((3, *x.shape))
        cell = band * self._strata.shape[1]
        for intercept, slope, solid, water in self._boundaries:
            depth = intercept.take(band) - y
            if slope is not None:
                depth += slope.take(band) * x
            cell += depth > 0
            np.maximum(depth, 0, out=depth)
            if solid is not None:
                part = solid.take(band) * depth
                weight += part
                if with_moment:
                    moment += part * depth
            if water is not None:
                ponded += water.take(band) * depth
        return Columns(weight, moment / 2, ponded, self._strata.take(cell))

    def water_depth(self, x: Floats, y: Floats) -> Floats:
        return np.maximum(lines.height(self.water, x) - y, 0) if len(self.water) else np.zeros_like(x)


def _unless_zero(values: Floats) -> Floats | None:
    return values.copy() if values.any() else None


def _contacts(tops: list[Floats], surface: Floats) -> Floats:
    """The segments of the strata's tops, each once, but for those that no slip can reach."""
    parts = lines.segments(*(lines.simplified(top, _MOST_VERTICES) for top in tops))
    within = (parts[:, 2] > surface[0, 0]) & (parts[:, 0] < surface[-1, 0])
    within &= parts[:, 1::2].min(axis=1) < surface[:, 1].max()
    return np.array(list(dict.fromkeys(map(tuple, parts[within].tolist())))).reshape(-1, 4)


_tabulated = lru_cache(maxsize=8)(Ground)


def ground_of(section: SlopeSection) -> Ground:
    """Loadings and methods share a section's tables, where it is made of tuples and so cannot change."""
    try:
        hash(section)
    except TypeError:
        return Ground(section)
    return _tabulated(section)
