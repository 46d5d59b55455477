"""The forces that nails, anchors and reinforcement layers can put on each sliding mass."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from plomada.mechanics.slope.arcs import Arcs
from plomada.mechanics.slope.lines import TOUCH, Flags, Floats, Indices
from plomada.mechanics.slope.polylines import Polylines, Rows
from plomada.mechanics.slope.section import SlopeBar


class Cuts(NamedTuple):
    """Where each arc (rows) cuts each bar (columns)."""

    force: Floats  # zero where it does not
    rightwards: Floats  # the force's component along the arc
    downwards: Floats
    sin: Floats  # of the arc's inclination, positive where it rises to the right
    cos: Floats
    slice: Indices  # flat


class Pulls(NamedTuple):
    """One entry for each place where a bar leaves the mass above a polyline."""

    row: Indices
    bar: Indices
    x: Floats
    distance: Floats  # from the head
    force: Floats
    cos: Floats  # of the bar, towards its tip
    sin: Floats


class Bars:
    def __init__(self, bars: Sequence[SlopeBar]) -> None:
        self._parts = np.array([(*bar.head, *bar.tip) for bar in bars], dtype=np.float64).reshape(-1, 4)
        self._lengths = np.array([math.dist(bar.head, bar.tip) for bar in bars])
        self._cos, self._sin = (self._parts[:, 2:] - self._parts[:, :2]).T / self._lengths
        self.active = np.array([bar.is_active for bar in bars], dtype=np.bool_)
        self.shear = np.array([bar.shear for bar in bars]) * np.sign(self._cos)  # rightwards
        self._tension = np.array([bar.tension for bar in bars])
        self._head_capacity = np.array([bar.head_capacity for bar in bars])
        zones = np.zeros((max((len(bar.bond) for bar in bars), default=0), len(bars), 3))
        for index, bar in enumerate(bars):
            zones[: len(bar.bond), index] = np.reshape(bar.bond, (-1, 3))
        self._zones = [(start, end - start, resistance) for start, end, resistance in zones.transpose(0, 2, 1)]
        self._whole_bond = self._bond_up_to(self._lengths, slice(None))

    def __len__(self) -> int:
        return len(self._parts)

    def cuts(self, arcs: Arcs, edges: Floats) -> Cuts:
        """A bar pulls where, followed from its head, it leaves the mass."""
        enters, leaves = arcs.roots(self._parts)
        x, cut = arcs.meet(self._parts, leaves)
        enters, leaves = enters * self._lengths, leaves * self._lengths
        force = np.where(cut & (leaves > TOUCH), self._capacity(enters, leaves, slice(None)), 0.0)
        sin = np.where(cut, (x - arcs.x) / arcs.radius, 0.0)
        cos = np.sqrt(np.maximum(1 - sin**2, 1e-18))
        edge = Rows(edges).before(np.maximum(np.minimum(np.where(cut, x, 0), arcs.right - TOUCH), edges[:, :1]))
        slices = edge - np.arange(len(edges))[:, None]
        shear = (force > 0) * self.shear
        along = force * (cos * self._cos + sin * self._sin) + shear
        return Cuts(force, along, -force * self._sin - shear * sin, sin, cos, slices)

    def pulls(self, surfaces: Polylines) -> Pulls:
        """The same for polylines, as a list of the crossings that there are."""
        head_x, head_y = self._parts[:, 0], self._parts[:, 1]
        x, y = surfaces.x.T[:, None], surfaces.y.T[:, None]
        # By vertex, bar and surface: how far the vertex lies to the left of the bar's line.
        side = y * self._cos[:, None] - x * self._sin[:, None] - (head_y * self._cos - head_x * self._sin)[:, None]
        beyond = side > TOUCH / 10

        def crossings(where: Flags) -> tuple[Indices, Indices, Floats, Floats]:
            vertex, bar, row = np.unravel_index(np.flatnonzero(where), where.shape)
            before, after = side[vertex, bar, row], side[vertex + 1, bar, row]
            start = surfaces.x[row, vertex]
            run = before / (before - after) * (surfaces.x[row, vertex + 1] - start)
            at, level = start + run, surfaces.y[row, vertex] + run * surfaces.slopes[row, vertex]
            return bar, row, at, (at - head_x[bar]) * self._cos[bar] + (level - head_y[bar]) * self._sin[bar]

        bar, row, at, leaves = crossings(beyond[1:] > beyond[:-1])
        enters = np.full(side.shape[1:], -1.0)
        if (entering := beyond[1:] < beyond[:-1]).any():
            entered, of_row, _, distance = crossings(entering)
            enters[entered, of_row] = distance
        since = enters[bar, row]
        force = self._capacity(np.where(since < leaves, since, -1.0), leaves, bar)
        kept = np.flatnonzero((leaves > TOUCH) & (leaves < self._lengths[bar]) & (force > 0))
        bar = bar[kept]
        return Pulls(row[kept], bar, at[kept], leaves[kept], force[kept], self._cos[bar], self._sin[bar])

    def _capacity(self, enters: Floats, leaves: Floats, bars: Indices | slice) -> Floats:
        up_to_cut = self._bond_up_to(leaves, bars)
        in_front = up_to_cut + (enters < -TOUCH) * self._head_capacity[bars]
        if (enters > 0).any():
            in_front -= self._bond_up_to(enters, bars)
        return np.asarray(np.minimum(self._tension[bars], np.minimum(in_front, self._whole_bond[bars] - up_to_cut)))

    def _bond_up_to(self, distances: Floats, bars: Indices | slice) -> Floats:
        bond = np.zeros(distances.shape)
        for start, length, resistance in self._zones:
            bond += resistance[bars] * np.minimum(np.maximum(distances - start[bars], 0), length[bars])
        return bond
