"""Which stages of our own analysis each submitted stage answers for."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from plomada.mechanics.exposed import exposed
from plomada.typed_text import folded
from plomada.units.kinds import Length

_FINISHED = re.compile(r"\b(final|terminad|finish|complet|definitiv|permanent|global|overall)")


class AnalysedStage(NamedTuple):
    stage: str
    depth: Length  # of the cut
    built: Length  # down to which the facing stands and the rows work


@exposed("Etapa presentada que es la obra terminada", "Submitted stage that is the finished works")
def finished_stage(submitted: Sequence[str], lifts: Sequence[str]) -> float:
    """Its position, from 1: the last that is called so, or else the last that is not named after a lift."""
    names, taken = [folded(name) for name in submitted], {folded(name) for name in lifts if name}
    ranks = [(name not in taken, bool(_FINISHED.search(name)), number) for number, name in enumerate(names, 1)]
    return max(ranks)[-1]


@exposed("Etapas de Plomada que corresponden a la presentada", "Plomada's stages that answer to the submitted one")
def stages_compared(
    position: int, finished: int, submitted: Sequence[str], ours: Sequence[AnalysedStage]
) -> Sequence[AnalysedStage]:
    """Lifts are paired by name, and then in order. The finished works, which are our last, answer for any left over."""
    *phases, whole = ours
    # A lift behind a berm or in slots has several phases, all under the same finished face. The last bears its name.
    lifts = list({phase.built: phase for phase in phases}.values())
    names = {number: folded(name) for number, name in enumerate(submitted, 1) if number != finished}
    paired = {number: lift for number, name in names.items() for lift in lifts if name == folded(lift.stage)}
    spare = [lift for lift in lifts if lift not in paired.values()]
    paired |= zip([number for number in names if number not in paired], spare, strict=False)
    if position == finished:
        taken = {lift.built for lift in paired.values()}
        return [*(phase for phase in phases if phase.built not in taken), whole]
    return [phase for phase in phases if phase.built == paired[position].built] if position in paired else [whole]
