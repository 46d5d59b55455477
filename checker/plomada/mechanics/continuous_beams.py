"""A wall of uniform stiffness that spans between supports which do not move."""

import math
from collections.abc import Sequence

from plomada.mechanics.beams import Beam, Support
from plomada.mechanics.diagrams import diagram_part
from plomada.mechanics.exposed import exposed
from plomada.problems import CauseError
from plomada.text import Text
from plomada.units.kinds import Length, LineForce, LineMoment

_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))  # exact to degree 5
_SLOPE, _DEFLECTION = 2, 3


def _lever(arm: float, order: int) -> float:
    return max(arm, 0.0) ** order / math.factorial(order)


def _bent(beam: Beam, depth: float, order: int) -> float:
    """EI times the slope or the deflection that the loads above `depth` give it, with the top held still."""
    pressures = sum(
        weight * thickness * band.at(level) * _lever(depth - level, order)
        for band in diagram_part(beam.diagram, 0.0, depth)
        for thickness in [band.bottom - band.top]
        for place, weight in _GAUSS
        for level in [band.top + place * thickness]
    )
    points = sum(force * _lever(depth - level, order) for level, force in beam.supports)
    return pressures - points + beam.head_moment * _lever(depth, order - 1)


@exposed("Reacciones de la viga continua", "Reactions of the continuous beam")
def continuous_reactions(
    beam: Beam, depths: Sequence[Length], force: LineForce, moment: LineMoment, is_fixed: bool
) -> Sequence[Support]:
    """They add up to `force`. If the beam `is_fixed` at its lowest support it does not turn there; else they
    balance `moment` too, which is about the top, and positive for a positive force below it.
    """
    import numpy as np

    if len(set(depths)) < max(len(depths), 2 - is_fixed):
        raise CauseError(Text("Faltan apoyos, o dos coinciden.", "Supports are lacking, or two coincide."))
    # The unknowns are the reactions, and the deflection and slope of the top.
    rows = [[*(_lever(depth - other, _DEFLECTION) for other in depths), 1.0, depth] for depth in depths]
    known = [_bent(beam, depth, _DEFLECTION) for depth in depths]
    rows.append([*(1.0 for _ in depths), 0.0, 0.0])
    known.append(force)
    if is_fixed:
        rows.append([*(_lever(max(depths) - other, _SLOPE) for other in depths), 0.0, 1.0])
        known.append(_bent(beam, max(depths), _SLOPE))
    else:
        rows.append([*depths, 0.0, 0.0])
        known.append(moment)
    return [Support(depth, float(own)) for depth, own in zip(depths, np.linalg.solve(rows, known), strict=False)]
