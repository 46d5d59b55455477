"""Rows of equal piles under a rigid cap, per unit of its length."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from plomada.mechanics.beams import Beam
from plomada.mechanics.diagrams import Band
from plomada.mechanics.exposed import exposed
from plomada.units.kinds import Length, LineForce, LineMoment

_SAME_PLACE = 1e-6  # m


class PileRow(NamedTuple):
    offset: Length  # x
    spacing: Length  # along the cap


class PileGroup(NamedTuple):
    cap_per_pile: Length
    centroid: Length  # x
    gyration: Length  # nil for a single line of piles, which takes no moment by axial forces


class PileReaction(NamedTuple):
    edge_distance: Length  # from the free edge of the slab to the pile's axis
    force: LineForce  # upwards


@exposed("Propiedades del grupo de pilotes", "Properties of the pile group")
def pile_group(rows: Sequence[PileRow]) -> PileGroup:
    cap_per_pile = 1 / sum(1 / row.spacing for row in rows)
    centroid = cap_per_pile * sum(row.offset / row.spacing for row in rows)
    gyration = math.sqrt(cap_per_pile * sum((row.offset - centroid) ** 2 / row.spacing for row in rows))
    return PileGroup(cap_per_pile, centroid, gyration if gyration > _SAME_PLACE else 0.0)


@exposed("Voladizo del cabezal, desde su borde libre", "Overhang of the cap, from its free edge")
def cap_overhang(
    length: Length, load: LineForce, root_moment: LineMoment, piles: Sequence[PileReaction], pile_width: Length
) -> Beam:
    """Under the linear downward load with that sum and moment, and each pile's reaction spread over its width."""
    at_edge = 6 * root_moment / length**2 - 2 * load / length
    bands = [Band(0.0, length, at_edge, 2 * load / length - at_edge)]
    for distance, force in piles:
        bands.append(Band(distance - pile_width / 2, distance + pile_width / 2, *[-force / pile_width] * 2))
    return Beam(bands, (), 0.0)
