"""Bishop's factor of each arc: vertical equilibrium of every slice, and of moments about the centre."""

from typing import NamedTuple

import numpy as np

from plomada.mechanics.points import Point
from plomada.mechanics.slope.arcs import Arcs, cracked
from plomada.mechanics.slope.bars import Bars, Cuts
from plomada.mechanics.slope.factor import EXACTLY, ROUGHLY, Pull, Shear, solve
from plomada.mechanics.slope.ground import ground_of
from plomada.mechanics.slope.lines import Flags, Floats
from plomada.mechanics.slope.section import SlipCircle, SlopeSafety, SlopeSection
from plomada.mechanics.slope.slices import Slices, cut
from plomada.mechanics.slope.validation import validate

SLICES = 50
_BATCH_SLICES = 26_000  # at a time: they stay in the processor's cache, and memory stays bounded
_HEAP_BYTES = 16 * 2**20
_BALANCED = 1e-5  # a driving force under this share of the weight is the slicing's own error


class Masses(NamedTuple):
    """All that does not depend on the earthquake."""

    arcs: Arcs
    slices: Slices
    cuts: Cuts | None


class _Solution(NamedTuple):
    factor: Floats  # infinite where nothing drives the mass
    leftwards: Floats
    driving_moment: Floats
    bar_forces: Floats
    low_m_alpha: Flags


class Analysis:
    """One section under one pair of seismic coefficients."""

    def __init__(self, section: SlopeSection, kh: float, kv: float) -> None:
        validate(section, kh, kv)
        self.ground = ground_of(section)
        self._bars = Bars(section.bars)
        self._kh = kh
        self.gravities = np.array([1 + abs(kv), 1 - abs(kv)] if kv else [1.0])
        self._tried = 0
        # Once glibc has freed a block this large it keeps its heap, instead of mapping it anew for every batch.
        np.empty(_HEAP_BYTES, dtype=np.uint8)

    def factors(self, arcs: Arcs, slices: int = SLICES) -> Floats:
        size = _BATCH_SLICES // slices
        batches = (arcs.pick(slice(start, start + size)) for start in range(0, len(arcs.x), size))
        found = (self.each_way(self.masses(own, slices, swaying=self._kh > 0)).min(axis=0) for own in batches)
        return np.concatenate([np.empty(0), *found])

    def masses(self, arcs: Arcs, count: int, *, swaying: bool) -> Masses:
        arcs = cracked(arcs, self.ground)
        slices = cut(arcs, self.ground, count, seismic=swaying)
        return Masses(arcs, slices, self._bars.cuts(arcs, slices.edges) if len(self._bars) else None)

    def each_way(self, masses: Masses) -> Floats:
        """One row of factors for each sign of kv."""
        self._tried += len(masses.arcs.x)
        return np.array([self._solve(masses, own).factor for own in self.gravities])

    def near(self, arcs: Arcs, slices: int, gravity: Floats, guess: Floats) -> Floats:
        """Each under its own 1 ± kv, from the factor of a neighbour."""
        self._tried += len(arcs.x)
        return self._solve(self.masses(arcs, slices, swaying=self._kh > 0), gravity, guess, ROUGHLY).factor

    def least_safe(self, arcs: Arcs) -> tuple[int, SlopeSafety]:
        """Which of them it is, and its full result."""
        masses = self.masses(arcs, SLICES, swaying=self._kh > 0)
        solutions = [self._solve(masses, own) for own in self.gravities]
        way, row = divmod(int(np.argmin([own.factor for own in solutions])), len(arcs.x))
        arc, solution = masses.arcs.pick(slice(row, row + 1)), solutions[way]
        left, right = (Point(x.item(), arc.height(x).item()) for x in (arc.left, arc.right))
        ends = (right, left) if solution.leftwards[row] > 0 else (left, right)
        return row, SlopeSafety(
            factor=float(solution.factor[row]),
            circle=SlipCircle(Point(arc.x.item(), arc.y.item()), arc.radius.item(), *ends),
            kv_sign=float(np.sign(self.gravities[way] - 1)),
            on_edge=False,
            at_min_depth=False,
            low_m_alpha=bool(solution.low_m_alpha[row]),
            driving_moment=float(solution.driving_moment[row]),
            bar_forces=tuple(solution.bar_forces[row].tolist()),
            circles_tried=float(self._tried + len(arcs.x)),
        )

    def _solve(
        self, masses: Masses, gravity: Floats, guess: Floats | None = None, last_step: float = EXACTLY
    ) -> _Solution:
        arcs, slices, cuts = masses
        standing = gravity * slices.mass_moment + slices.load_moment
        leftwards = np.where(standing >= 0, 1.0, -1.0)
        sense = leftwards[:, None]
        moment = np.abs(standing) + self._kh * np.abs(slices.sway_moment)
        driving = moment / arcs.radius[:, 0]
        strength = slices.cohesion + (gravity[..., None] * slices.mass + slices.load - slices.uplift) * slices.friction
        bars, held = None, np.empty((len(moment), 0))
        if cuts is not None:
            pull = sense * cuts.rightwards
            held = np.maximum(pull, 0) * self._bars.active
            driving = driving - held.sum(axis=1)
            # Where water lifts a slice, a bar's pull raises no friction.
            friction = slices.friction.take(cuts.slice) * (strength.take(cuts.slice) >= 0)
            clamping = Shear(cuts.downwards * friction, cuts.cos, sense * cuts.sin * friction)
            bars = Pull(pull - held, clamping, self._bars.active)
        driven = driving > _BALANCED * slices.weight
        soil = Shear(np.maximum(strength, 0), slices.cos, sense * slices.sin * slices.friction)
        roots = solve(soil, bars, np.where(driven, driving, slices.weight + 1), guess, last_step)
        forces = held if cuts is None else cuts.force * (roots.taut | (held > 0))
        return _Solution(np.where(driven, roots.factor, np.inf), leftwards, moment, forces, roots.low_m_alpha)
