"""A design sized: what changed, what it takes, what it mended and what it could not."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from plomada.design.inputs.editing import value_at
from plomada.design.inputs.names import InputName, input_name
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.submission import Submission
from plomada.engine.findings import DesignReport, Finding
from plomada.engine.standard import RuleHeading, Standard
from plomada.problems import Location
from plomada.sizing.declared import is_outdated, results_of
from plomada.sizing.levers import levers_of, sketched
from plomada.sizing.locks import Locks
from plomada.sizing.materials import MATERIALS, quantities_of
from plomada.sizing.search import Progress, Search
from plomada.sizing.shortfalls import UNMET, Key, key_of, leans_on_the_old_section
from plomada.sizing.sketch import Sketch
from plomada.sizing.trials import Trials, reaches
from plomada.text import Text

_AT_THE_LIMIT = 0.95
# Why a rule is still not met.
Cause = Literal["missing", "declared", "outdated", "locked", "conflict", "out_of_reach", "not_a_size", "unfinished"]


@dataclass(frozen=True, slots=True)
class Change:
    """As typed. Rows that are laid out anew are one change, of the list of their depths or heights."""

    input: InputName
    old: str
    new: str


@dataclass(frozen=True, slots=True)
class Quantity:
    """In a metre of wall."""

    material: str
    title: Text
    unit: str
    old: float
    new: float


@dataclass(frozen=True, slots=True)
class Unmended:
    finding: Finding  # of the sized design, unless the rule no longer applies to it
    cause: Cause
    obstacles: tuple[RuleHeading, ...] = ()  # the rules that mending it would break


@dataclass(slots=True)
class SizedDesign:
    before: DesignReport
    after: DesignReport
    changes: list[Change]
    quantities: list[Quantity]
    mended: list[tuple[Finding, Finding]]  # as it was, and as it is
    unmended: list[Unmended]
    redo: list[InputName]  # the declared results that belonged to the old section

    @property
    def name(self) -> str:
        return self.before.name

    @property
    def design(self) -> Any:
        """With the keys of a YAML file."""
        return self.after.submission.written

    @property
    def limiting(self) -> list[Finding]:
        """The passes that the change has brought to the limit of a declared resistance."""
        was = {key_of(own): own.utilization or 0.0 for own in self.before.findings}
        passes = (own for own in self.after.findings if own.status == "pass" and own.evidence == "declared")
        return [own for own in passes if (own.utilization or 0.0) > max(_AT_THE_LIMIT, was.get(key_of(own), 1.0))]

    @property
    def unconfirmed(self) -> list[Finding]:
        """The passes that rest only on a result to be redone."""
        redo = {own.location for own in self.redo}
        passes = (own for own in self.after.findings if own.status == "pass" and own.evidence == "declared")
        return [own for own in passes if not redo.isdisjoint(own.declared)]


def size_design(
    submission: Submission,
    standards: Sequence[Standard],
    check: Callable[[Submission], DesignReport],
    locks: Locks,
    progress: Callable[[Progress], None],
) -> SizedDesign:
    """`check` is the whole check that any design gets."""
    progress(Progress(submission.name, "checking"))
    before = check(submission)
    trials = Trials(submission, standards, before.findings, locks)
    search = Search(trials, check, progress)
    steps, after = search.run(before)
    candidate = trials.candidate(steps)
    assert candidate is not None
    measures, now = trials.measured(steps, after.findings), {key_of(own): own for own in after.findings}
    goals = trials.yardstick.goals
    open_now = [key for key, own in now.items() if own.status in (*UNMET, "missing")]
    renumbered = {rule for rule, _ in open_now if candidate.sketch.rows}
    still = [key for key in goals if measures.get(key, 0.0) > 0 and key[0] not in renumbered]
    unmended = []
    for key in dict.fromkeys([*open_now, *still]):
        finding = now[key] if key in now and now[key].status != "not_applicable" else trials.yardstick.before[key]
        obstacles = tuple(trials.rules[rule][1].heading for rule in sorted(search.descent.obstacles.get(key, ())))
        unmended.append(Unmended(finding, _cause(search, finding, candidate.sketch.paths, bool(obstacles)), obstacles))
    old, new = quantities_of(submission.design), quantities_of(after.submission.design)
    return SizedDesign(
        before,
        after,
        list(_changes(submission, after.submission, candidate.sketch)),
        [
            Quantity(key, *own[:2], old.get(key, 0.0), new.get(key, 0.0))
            for key, own in MATERIALS.items()
            if key in old | new
        ],
        list(_mended(trials, now, unmended, bool(candidate.sketch.rows))),
        unmended,
        [input_name(own) for own in results_of(submission.design) if is_outdated(own, candidate.sketch.paths)],
    )


def _mended(
    trials: Trials, now: dict[Key, Finding], unmended: list[Unmended], is_relaid: bool
) -> Iterator[tuple[Finding, Finding]]:
    """Where the rows are no longer the same, a row is set against the worst of the new ones."""
    left = {key_of(own.finding) for own in unmended}
    for key in trials.yardstick.goals:
        if key in now and not is_relaid:
            rows = [key]
        else:
            rows = [own for own in now if own[0] == key[0] and now[own].status != "not_applicable"]
        if rows and left.isdisjoint(rows):
            yield trials.yardstick.before[key], max((now[own] for own in rows), key=lambda own: own.utilization or 0.0)


def _cause(search: Search, finding: Finding, changed: list[str], has_obstacles: bool) -> Cause:
    trials, rule = search.trials, finding.rule.id
    if finding.status == "missing":
        return "missing"
    if rule not in trials.rules:
        return "not_a_size"
    if finding.status not in UNMET and leans_on_the_old_section(finding, changed):
        return "outdated"
    if search.ran_out:
        return "unfinished"
    if finding.declared and finding.status == "fail" and finding.evidence == "declared" and not trials.locks.paths:
        return "conflict" if has_obstacles else "declared"
    inputs = trials.inputs_behind(trials.origin, rule)
    levers = levers_of(trials.submission, Locks())
    places = [
        p for own in levers for end in (own.least, own.most) for p in sketched(trials.submission, [own], [end]).places
    ]
    if reaches(filter(trials.locks.hold, places), inputs):
        return "locked"
    if has_obstacles:
        return "conflict"
    if finding.declared and finding.status == "fail":
        return "declared"
    return "out_of_reach" if finding.utilization is not None and reaches(places, inputs) else "not_a_size"


def _changes(old: Submission, new: Submission, sketch: Sketch) -> Iterator[Change]:
    """In the order of the file."""
    places: dict[Location, None] = {}
    for place in sketch.values:
        # Bars and points are shown whole, as they are typed.
        is_part = isinstance(value_at(old.design, place[:-1]), Bars) or place[1] == "polygon"
        places[place[:-1] if is_part else place] = None
    for place in sorted(places, key=lambda own: _order(old.written, own)):
        moved = place
        for rows, layout in sketch.rows.items():
            if place[: len(rows)] == rows:
                copies = [n for n, (source, _) in enumerate(layout) if source == place[len(rows)]]
                moved = (*rows, copies[-1], *place[len(rows) + 1 :]) if copies else ()
        if moved:
            yield Change(input_name(place), _typed(old.written, place), _typed(new.written, moved))
    for rows, layout in sketch.rows.items():
        key = next(iter(layout[0][1]))
        lists = [
            [_typed(own.written, (*rows, n, key)) for n in range(len(value_at(own.design, rows)))] for own in (old, new)
        ]
        yield Change(input_name((*rows, "*", key)), *(f"{len(own)}: {'; '.join(own)}" for own in lists))


def _walk(tree: Any, place: Location) -> Iterator[tuple[int, Any]]:
    """Each part on the way, with its position. A single value stands for a list of one."""
    for step in place:
        if isinstance(step, int):
            tree = tree[step] if isinstance(tree, list | tuple) else tree
            yield step, tree
        else:
            yield [*tree, step].index(step), tree.get(step)
            tree = tree.get(step)


def _order(tree: Any, place: Location) -> list[int]:
    """The same input of every row together."""
    positions = [position for position, _ in _walk(tree, place)]
    return [*(own for own, step in zip(positions, place, strict=True) if isinstance(step, str)), *positions]


def _typed(tree: Any, place: Location) -> str:
    value = list(_walk(tree, place))[-1][1]
    if isinstance(value, dict):
        return ", ".join(
            f"No. {own}" if key == "size" and str(own).isdigit() else str(own) for key, own in value.items() if own
        )
    return f"({'; '.join(map(str, value))})" if isinstance(value, list | tuple) else str(value or "—")
