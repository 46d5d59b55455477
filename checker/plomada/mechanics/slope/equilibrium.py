"""The factor of safety of each arc: vertical equilibrium of every slice, and of moments about the centre."""

from typing import NamedTuple

import numpy as np

from plomada.mechanics.points import Point
from plomada.mechanics.slope.arcs import Arcs, cracked
from plomada.mechanics.slope.bars import Bars
from plomada.mechanics.slope.factor import Shear, solve
from plomada.mechanics.slope.ground import Ground
from plomada.mechanics.slope.lines import Flags, Floats
from plomada.mechanics.slope.section import SlipCircle, SlopeSafety, SlopeSection
from plomada.mechanics.slope.slices import cut
from plomada.mechanics.slope.validation import validate

SLICES = 50
_BATCH = 512  # arcs at a time: their slices stay in the processor's cache, and memory stays bounded
_HEAP_BYTES = 16 * 2**20
_BALANCED = 1e-5  # a driving force under this share of the weight is the slicing's own error


class _Solution(NamedTuple):
    factor: Floats  # infinite where nothing drives the mass
    kv_sign: float
    leftwards: Floats
    driving_moment: Floats
    bar_forces: Floats
    low_m_alpha: Flags


class Analysis:
    """One section under one pair of seismic coefficients."""

    def __init__(self, section: SlopeSection, kh: float, kv: float) -> None:
        validate(section, kh, kv)
        self.ground = Ground(section)
        self._bars = Bars(section.bars)
        self._kh, self._kv = kh, abs(kv)
        self._tried = 0

    def factors(self, arcs: Arcs, slices: int = SLICES) -> Floats:
        # Once glibc has freed a block this large it keeps its heap, instead of mapping it anew for every batch.
        np.empty(_HEAP_BYTES, dtype=np.uint8)
        factors = np.empty(len(arcs.x))
        for start in range(0, len(factors), _BATCH):
            rows = slice(start, start + _BATCH)
            factors[rows] = np.min([solution.factor for solution in self._solve(arcs.pick(rows), slices)], axis=0)
        self._tried += len(factors)
        return factors

    def safety(self, arc: Arcs) -> SlopeSafety:
        """The full result for a single arc."""
        solution = min(self._solve(arc, SLICES), key=lambda solution: solution.factor.item())
        arc = cracked(arc, self.ground)
        left, right = (Point(x.item(), arc.height(x).item()) for x in (arc.left, arc.right))
        ends = (right, left) if solution.leftwards.item() > 0 else (left, right)
        return SlopeSafety(
            factor=solution.factor.item(),
            circle=SlipCircle(Point(arc.x.item(), arc.y.item()), arc.radius.item(), *ends),
            kv_sign=solution.kv_sign,
            on_edge=False,
            at_min_depth=False,
            low_m_alpha=solution.low_m_alpha.item(),
            driving_moment=solution.driving_moment.item(),
            bar_forces=tuple(solution.bar_forces[0].tolist()),
            circles_tried=float(self._tried),
        )

    def _solve(self, arcs: Arcs, count: int) -> list[_Solution]:
        arcs = cracked(arcs, self.ground)
        slices = cut(arcs, self.ground, count, seismic=self._kh > 0)
        cuts = self._bars.cuts(arcs, slices.edges)
        radius = arcs.radius[:, 0]
        solutions = []
        for kv_sign in (1.0, -1.0) if self._kv else (0.0,):
            gravity = 1 + kv_sign * self._kv
            standing = gravity * slices.mass_moment + slices.load_moment
            leftwards = np.where(standing >= 0, 1.0, -1.0)[:, None]
            moment = np.abs(standing) + self._kh * np.abs(slices.sway_moment)
            pull = leftwards * cuts.rightwards
            held = np.maximum(pull, 0) * self._bars.active
            driving = moment / radius - held.sum(axis=1)
            driven = driving > _BALANCED * slices.mass.sum(axis=1)
            strength = slices.cohesion + (gravity * slices.mass + slices.load - slices.uplift) * slices.friction
            # Where water lifts a slice, a bar's pull raises no friction.
            friction = np.take_along_axis(slices.friction * (strength >= 0), cuts.slice, axis=1)
            roots = solve(
                soil=Shear(np.maximum(strength, 0), slices.cos, leftwards * slices.sin * slices.friction),
                clamping=Shear(cuts.downwards * friction, cuts.cos, leftwards * cuts.sin * friction),
                pull=pull - held,
                active=self._bars.active,
                driving=np.where(driven, driving, 1.0),
            )
            factor = np.where(driven, roots.factor, np.inf)
            forces = cuts.force * (roots.taut | (held > 0))
            solutions.append(_Solution(factor, kv_sign, leftwards, moment, forces, roots.low_m_alpha))
        return solutions
