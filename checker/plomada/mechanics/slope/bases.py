"""What acts on the base of each polyline, for a mass that slides to the left.

A surface is cut wherever its slope, its stratum or the load on it jumps. On each piece Spencer's equations are linear
in the loads, so the two points of Gauss's rule stand for any number of slices, and a concentrated force is shared
between the two by the lever rule. Arrays have one row per point and one column per surface.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from plomada.mechanics.slope import lines
from plomada.mechanics.slope.bars import Bars
from plomada.mechanics.slope.ground import Ground
from plomada.mechanics.slope.lines import TOUCH, Floats, Indices
from plomada.mechanics.slope.polylines import Polylines, Rows
from plomada.mechanics.slope.section import PorePressure

_GAUSS = 0.5 / 3**0.5  # of a piece's width, to either side of its middle


class Bases(NamedTuple):
    x: Floats  # from the left end
    y: Floats
    width: Floats
    height: Floats  # of the ground above
    slope: Floats  # tan α
    friction: Floats  # tan φ
    cohesion: Floats  # c
    uplift: Floats  # u b
    down: Floats
    left: Floats
    moment: Floats  # of those forces about the point, anticlockwise
    passive: tuple[Floats, Floats] | None  # the bars' forces that F divides: downwards and leftwards
    tie: Floats  # by surface: Σ bar's force × its length in the mass
    bar_forces: Floats  # by surface and bar


class _Pieces:
    def __init__(self, surfaces: Polylines, ground: Ground, count: int) -> None:
        splits = [surfaces.x[:, :-1], np.where(surfaces.spans(ground.splits, -TOUCH), ground.splits, np.inf)]
        if len(ground.contacts):
            splits.append(surfaces.crossings(ground.contacts))
        if count > 1:
            splits.append(surfaces.left + (surfaces.right - surfaces.left) * (np.arange(1, count) / count))
        edges = np.concatenate([*splits, surfaces.right], axis=1)
        edges.sort(axis=1)
        used = np.count_nonzero((edges < surfaces.right).any(axis=0)) + 1
        self.edges = np.minimum(edges[:, :used], surfaces.right)
        middle = (self.edges[:, 1:] + self.edges[:, :-1]) / 2
        self.middle, self.width = middle.T, (self.edges[:, 1:] - self.edges[:, :-1]).T
        self.level, self.slope = (values.T for values in surfaces.at(middle))
        self._right = surfaces.right[:, 0]

    def find(self, rows: Indices, x: Floats) -> tuple[Indices, Floats]:
        """The flat index of the first point of the piece at each x, and the share that falls on its second."""
        x = np.maximum(np.minimum(x, self._right[rows] - TOUCH), self.edges[rows, 0])
        edge = Rows(self.edges).before(x, rows)
        start = self.edges.take(edge)
        along = (x - start) / np.maximum(self.edges.take(edge + 1) - start, TOUCH)
        return 2 * (edge - rows * self.edges.shape[1]) * len(self.edges) + rows, 0.5 + (along - 0.5) / (2 * _GAUSS)

    def shared(self, place: tuple[Indices, Floats], forces: Floats) -> Floats:
        (first, share), size = place, 2 * self.width.size
        second = forces * share
        total = np.bincount(first, forces - second, size) + np.bincount(first + len(self.edges), second, size)
        return np.asarray(total, dtype=np.float64).reshape(-1, len(self.edges))


def load(
    surfaces: Polylines,
    ground: Ground,
    bars: Bars,
    count: int,
    kh: float,
    gravity: Floats,
    pore_pressures: Sequence[PorePressure] = (),
) -> Bases:
    """`count` equal slices are laid over the pieces. `gravity` is 1 ± kv, for each surface."""
    pieces, section = _Pieces(surfaces, ground, count), ground.section
    width, slope = (pieces.width / 2).repeat(2, axis=0), pieces.slope.repeat(2, axis=0)
    aside = width * (2 * _GAUSS)
    aside[::2] *= -1
    x, y = pieces.middle.repeat(2, axis=0) + aside, pieces.level.repeat(2, axis=0) + aside * slope
    # A hair above the base, so that a surface drawn along the bottom of a seam lies in it.
    columns = ground.columns(x, y + TOUCH, with_moment=kh > 0)
    height = np.maximum(lines.height(ground.surface, x) - y, 0)
    mass, other, sway = columns.weight, columns.ponded, columns.moment
    if section.strip_loads:
        heavy, light = ground.surcharges(x)
        mass, other, sway = mass + heavy, other + light, sway + heavy * height
    down, left, moment = (gravity * mass + other) * width, kh * mass * width, kh * sway * width
    friction, cohesion = ground.friction.take(columns.stratum), ground.cohesion.take(columns.stratum)
    if pore_pressures:
        uplift = np.maximum(np.interp(x, *np.array(sorted(pore_pressures)).T), 0) * width
    else:
        uplift = ground.pore_pressure(x, y, columns) * width
    if uplift.any():
        # Water may take all of a slice's strength, and no more.
        uplift = np.minimum(uplift, down + cohesion * width / np.maximum(friction, 1e-9))

    for at, weight, has_mass, push, level in ground.point_loads:
        rows = np.flatnonzero(surfaces.spans(at))
        place = pieces.find(rows, np.full(len(rows), at))
        down += pieces.shared(place, weight * gravity[rows] if has_mass else np.full(len(rows), weight))
        if push := push + kh * weight * has_mass:
            pushed = pieces.shared(place, np.full(len(rows), push))
            left += pushed
            moment += pushed * (level - y)
    if ground.has_pond or section.crack_water or (section.crack_depth and len(ground.water)):
        pushed, turned = _free_water(surfaces, pieces, ground)
        left += pushed
        moment += turned - pushed * y

    passive, tie, bar_forces = None, np.zeros(len(surfaces)), np.zeros((len(surfaces), len(bars)))
    if len(bars):
        pulls = bars.pulls(surfaces)
        place = pieces.find(pulls.row, pulls.x)
        rise, grip = slope.take(place[0]), friction.take(place[0])
        # A bar that would do more harm than good is being shortened, and gives nothing.
        force = pulls.force * (pulls.cos + pulls.sin * rise + (pulls.cos * rise - pulls.sin) * grip > 0)
        bar_forces[pulls.row, pulls.bar] = force
        tie += np.bincount(pulls.row, force * pulls.distance, len(surfaces))
        if bars.shear.any():  # its direction is no longer the bar's
            along = bars.shear[pulls.bar] / np.hypot(1, rise) / pulls.force
            pulls = pulls._replace(cos=pulls.cos + along, sin=pulls.sin + along * rise)
        if bars.active.any():
            held = force * bars.active[pulls.bar]
            down -= pieces.shared(place, held * pulls.sin)
            left -= pieces.shared(place, held * pulls.cos)
            force = force - held
        if not bars.active.all():
            passive = pieces.shared(place, -force * pulls.sin), pieces.shared(place, -force * pulls.cos)
    x, y = x - surfaces.x[:, 0], y - surfaces.y[:, 0]
    return Bases(x, y, width, height, slope, friction, cohesion, uplift, down, left, moment, passive, tie, bar_forces)


def _free_water(surfaces: Polylines, pieces: _Pieces, ground: Ground) -> tuple[Floats, Floats]:
    """The push of a pond on the ground above each point, and of water in the crack; and its moment about y = 0."""
    x = pieces.edges - 2 * TOUCH
    floor = lines.height(ground.surface, x)
    depth = ground.water_depth(x, floor)
    ends = pieces.edges >= surfaces.right
    floor = np.where(ends, surfaces.y[:, -1:], floor)
    depth = np.where(ends, ground.water_beside(surfaces.right, surfaces.y[:, -1:], 1), depth)
    floor[:, :1], depth[:, :1] = surfaces.y[:, :1], ground.water_depth(x[:, :1], surfaces.y[:, :1])
    thrust = ground.section.water_unit_weight * depth**2 / 2
    pushed, turned = (np.diff(total).T.repeat(2, axis=0) / 2 for total in (thrust, thrust * (floor + depth / 3)))
    return pushed, turned
