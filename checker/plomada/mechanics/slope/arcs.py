"""Slip arcs, and which of them a section admits."""

from typing import NamedTuple

import numpy as np

from plomada.mechanics.slope import lines
from plomada.mechanics.slope.ground import Ground
from plomada.mechanics.slope.lines import TOUCH, Flags, Floats, Indices


class Arcs(NamedTuple):
    """The lower half of each circle between two abscissae. Each field is a column, to broadcast over slices."""

    x: Floats
    y: Floats
    radius: Floats
    left: Floats
    right: Floats

    def pick(self, rows: Flags | Indices | slice) -> "Arcs":
        return Arcs(*(field[rows] for field in self))

    def height(self, x: Floats) -> Floats:
        return self.y - np.sqrt(np.maximum(self.radius**2 - (x - self.x) ** 2, 0))

    def spans(self, x: Floats, margin: float = TOUCH) -> Flags:
        return (x >= self.left - margin) & (x <= self.right + margin)

    def roots(self, parts: Floats) -> tuple[Floats, Floats]:
        """Where each segment's line enters and leaves each circle, as fractions of it; NaN where it misses."""
        dx, dy = parts[:, 2] - parts[:, 0], parts[:, 3] - parts[:, 1]
        gap_x, gap_y, squared = self.x - parts[:, 0], self.y - parts[:, 1], dx**2 + dy**2
        nearest = (gap_x * dx + gap_y * dy) / squared
        reach = nearest**2 - (gap_x**2 + gap_y**2 - self.radius**2) / squared
        half = np.sqrt(np.where(reach > 0, reach, np.nan))
        return nearest - half, nearest + half

    def meet(self, parts: Floats, fraction: Floats) -> tuple[Floats, Flags]:
        """The x of a root, and whether it lies both on its segment and on the arc."""
        x = parts[:, 0] + fraction * (parts[:, 2] - parts[:, 0])
        y = parts[:, 1] + fraction * (parts[:, 3] - parts[:, 1])
        return x, (fraction >= 0) & (fraction <= 1) & self.spans(x) & (y <= self.y + TOUCH)


def cracked(arcs: Arcs, ground: Ground) -> Arcs:
    """Each arc cut short where, from its upper end, it first lies as deep as the tension crack. It may never do so."""
    if not ground.section.crack_depth:
        return arcs
    feet = ground.crack_feet
    rises = arcs.height(arcs.right) >= arcs.height(arcs.left)
    left, right = np.full_like(arcs.x, np.inf), np.full_like(arcs.x, -np.inf)
    for fraction in arcs.roots(feet):
        x, met = arcs.meet(feet, fraction)
        met &= arcs.spans(x, -1e-3)
        left = np.minimum(left, np.where(met, x, np.inf).min(axis=1, keepdims=True))
        right = np.maximum(right, np.where(met, x, -np.inf).max(axis=1, keepdims=True))
    met = np.isfinite(left)
    return arcs._replace(left=np.where(met & ~rises, left, arcs.left), right=np.where(met & rises, right, arcs.right))


def stay_underground(arcs: Arcs, ground: Ground, slack: float = TOUCH) -> Flags:
    # What lies above an arc is convex, so the surface's vertices and the ground just inside each end settle it.
    x, y = ground.surface.T
    emerges = arcs.spans(x, -TOUCH) & (y < arcs.height(x) - slack)
    ends = np.concatenate([arcs.left + 2 * TOUCH, arcs.right - 2 * TOUCH], axis=1)
    return _none(emerges) & _none(lines.height(ground.surface, ends) < arcs.height(ends) - slack)


def clear_bedrock(arcs: Arcs, ground: Ground, slack: float = TOUCH) -> Flags:
    rock = ground.bedrock
    slope = lines.gradient(rock)
    start, end = np.maximum(rock[:, 0], arcs.left), np.minimum(rock[:, 2], arcs.right)
    parallel = np.minimum(np.maximum(arcs.x + arcs.radius * slope / np.hypot(1, slope), start), end)
    return _none((end - start > TOUCH) & (arcs.height(parallel) < rock[:, 1] + slope * (parallel - rock[:, 0]) - slack))


def clear_walls(arcs: Arcs, ground: Ground, slack: float = TOUCH) -> Flags:
    x, y = ground.wall_toes.T
    clear = _none(arcs.spans(x) & (arcs.height(x) > y + slack))
    # A slightly larger circle, so that one that only touches the underside of a body clears it.
    grown = arcs._replace(radius=arcs.radius + slack)
    middle = (arcs.left + arcs.right) / 2
    for outline in ground.bodies:
        parts = lines.sides(outline)
        for fraction in grown.roots(parts):
            clear &= _none(grown.meet(parts, fraction)[1])
        clear &= ~lines.inside(outline, middle[:, 0], grown.height(middle)[:, 0])
    return clear


def admissible(arcs: Arcs, ground: Ground, *, may_reach_rock: bool = True) -> Flags:
    admitted = stay_underground(arcs, ground)
    if may_reach_rock and len(ground.bedrock):
        admitted &= clear_bedrock(arcs, ground)
    return admitted & clear_walls(arcs, ground) if ground.bodies or len(ground.wall_toes) else admitted


def _none(flags: Flags) -> Flags:
    return np.asarray(~flags.any(axis=1))
