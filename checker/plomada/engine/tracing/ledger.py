"""The steps of one design's traces, what each rests on, and which of them a reader needs."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from plomada.engine.language.nodes import NO_SOURCE, Provenance
from plomada.engine.tracing.steps import Step, Term


@dataclass(slots=True)
class Work:
    """What turns up while one formula is written out."""

    shown: list[Step] = field(default_factory=list)  # what the formula, as it is shown, refers to
    unshown: list[Step] = field(default_factory=list)  # what else its value rests on
    conditions: list[tuple[Term, bool | None]] = field(default_factory=list)
    provenance: Provenance = NO_SOURCE

    def aside(self) -> "Work":
        """For parts whose steps count, but whose own tests would only be noise."""
        return Work(self.shown, self.unshown)

    def unseen(self) -> "Work":
        return Work(self.unshown, self.unshown)

    def take(self, part: "Work", is_shown: bool) -> None:
        (self.shown if is_shown else self.unshown).extend(part.shown)
        self.unshown += part.unshown
        if is_shown:
            self.conditions += part.conditions
            self.provenance = self.provenance if part.provenance is NO_SOURCE else part.provenance


class Ledger:
    def __init__(self) -> None:
        self._shown: dict[Step, list[Step]] = {}
        self._all: dict[Step, list[Step]] = {}
        self.folded: set[Step] = set()  # bookkeeping: the reader goes straight to what it rests on
        self.stand_ins: dict[Step, Step] = {}  # for a folded step that only repeats another, that other
        self.idle: set[Step] = set()  # nothing at all: an absent load, an empty list, water that is not there
        self.telling: set[Step] = set()  # a yes or no that is worth stating

    def keep(self, step: Step, work: Work | None = None) -> Step:
        step.uses[:] = dict.fromkeys(work.shown) if work else ()
        self._shown[step] = step.uses
        self._all[step] = list(dict.fromkeys(work.shown + work.unshown)) if work else []
        return step

    def used_by(self, step: Step) -> list[Step]:
        shown = (self.stand_ins.get(used, used) for used in self._shown[step])
        return [used for used in shown if used not in self.folded]

    def calculation(self, steps: Iterable[Step]) -> tuple[Step, ...]:
        """The steps, and those that a reader needs to follow them, each after what it uses."""
        wanted = list(steps)
        return tuple(step for step in _in_order(wanted, self._shown) if step not in self.folded or step in wanted)

    def under(self, step: Step) -> list[Step]:
        """What it rests on directly, shown or not."""
        return self._all[step]

    def grounds(self, steps: Iterable[Step]) -> tuple[Step, ...]:
        """The steps and all that they rest on, shown or not."""
        return tuple(_in_order(steps, self._all))


def _in_order(steps: Iterable[Step], uses: dict[Step, list[Step]]) -> dict[Step, None]:
    ordered: dict[Step, None] = {}

    def visit(step: Step) -> None:
        for used in uses[step]:
            if used not in ordered:
                visit(used)
        ordered[step] = None

    for step in steps:
        visit(step)
    return ordered
