"""What would pass: the nearest value of an input that meets a rule, found by running the rule again."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import count, takewhile

from plomada.design.declaring.ranges import Range
from plomada.design.inputs.editing import changed, value_at
from plomada.design.inputs.names import EVERY_ROW, input_name
from plomada.design.model import Design
from plomada.engine.findings import DesignReport, Finding, Remedy
from plomada.engine.judge import Judge
from plomada.engine.runtime.evaluation import Evaluation, program_for
from plomada.engine.standard import Rule, RuleHeading, Standard
from plomada.engine.tracing.steps import Value
from plomada.problems import CauseError, Location
from plomada.units.display import safely_rounded
from plomada.units.table import si_size

# Values are tried outwards from the submitted one, each this much further than the last, up to REACH times it.
GROWTH = 1.12
REACH = 20.0
MOST_ROWS_APART = 12  # a rule that fails on more rows gets one value that mends them all
_BISECTIONS = 16
_DIGITS = 3
_MET = ("pass", "review")
_KEPT = 256  # changed designs, with all that was computed on them

Changes = tuple[tuple[Location, float], ...]


def add_remedies(report: DesignReport, standards: Sequence[Standard]) -> None:
    """The findings that are not met must have their traces, which tell which inputs they rest on."""
    rules = {rule.heading.id: (standard, rule) for standard in standards for rule in standard.rules}
    trials = _Trials(report, standards)
    unmet: dict[str, list[Finding]] = {}
    for finding in report.findings:
        if finding.status in ("fail", "warning") and finding.rule.id in rules:
            unmet.setdefault(finding.rule.id, []).append(finding)
    for identity, findings in unmet.items():
        for together in [findings] if len(findings) > MOST_ROWS_APART else ([own] for own in findings):
            targets = (_places(report.submission.design, together, path) for path in together[0].rule.remedies)
            searches = (_Search(trials, *rules[identity], together, places) for places in targets if places)
            remedies = tuple(search.remedy() for search in searches)
            for finding in together:
                finding.remedies = remedies


def _places(design: Design, findings: Sequence[Finding], path: str) -> list[Location]:
    """Where an input such as `layers[].length` stands: in the row of a single finding, or else in every row."""
    pattern = tuple(re.findall(r"\w+|\[\]", path))
    places: list[Location] = [()]
    for part in pattern:
        if part == "[]":
            rows = [(place, value_at(design, place) or ()) for place in places]
            places = [
                (*place, key) for place, own in rows for key in (own if isinstance(own, dict) else range(len(own)))
            ]
        else:
            places = [(*place, part) for place in places]
    places = [place for place in places if value_at(design, place) is not None]
    row = findings[0].subject.location if len(findings) == 1 and findings[0].subject else ()
    if row and (own := [place for place in places if place[: len(row)] == row]):
        return own
    traced = {step.location for finding in findings for step in finding.grounds}
    used = [place for place in places if place in traced]
    # Of things listed by name, only the one that the finding uses.
    is_named = "[]" in pattern and bool(places) and isinstance(places[0][pattern.index("[]")], str)
    return used if is_named and len(used) == 1 else places


def _tied_to(design: Design, place: Location) -> list[Location]:
    """An equal input that must change with it: a wall with no footing is as wide as the foot of its stem."""
    value = value_at(design, place)
    if not value or any(changed(design, {place: value * factor}) for factor in (GROWTH, 1 / GROWTH)):
        return []
    others = ((*place[:-1], key) for key, other in vars(value_at(design, place[:-1])).items() if other == value)
    return [other for other in others if changed(design, dict.fromkeys((place, other), value * GROWTH))][:1]


class _Trials:
    """The design with some inputs changed. The searches of different rules and rows try many of the same values."""

    def __init__(self, report: DesignReport, standards: Sequence[Standard]) -> None:
        self.design, self.standards = report.submission.design, standards
        self.before = {(f.rule.id, f.subject and f.subject.id): f.status for f in report.findings}
        self._judge = lru_cache(_KEPT)(self._new_judge)

    def _new_judge(
        self, changes: Changes, standard: Standard, cross_checks: bool
    ) -> tuple[Judge | None, dict[str, list[Finding]]]:
        design = changed(self.design, dict(changes))
        return Judge(Evaluation(standard, design, cross_checks=cross_checks)) if design else None, {}

    def findings(self, changes: Changes, standard: Standard, rule: Rule, cross_checks: bool) -> list[Finding]:
        """Empty where the changed design is impossible."""
        judge, found = self._judge(changes, standard, cross_checks)
        if rule.heading.id not in found:
            found[rule.heading.id] = judge.findings(rule) if judge else []
        return found[rule.heading.id]

    def broken_by(self, changes: Changes) -> tuple[RuleHeading, ...]:
        """The rules that the design meets, and would stop meeting."""
        broken: dict[str, RuleHeading] = {}
        for standard in self.standards:
            for rule in program_for(standard).rules_for(standard.types_of(self.design)):
                for f in self.findings(changes, standard, rule, False):
                    was = self.before.get((f.rule.id, f.subject and f.subject.id), "pass")
                    if f.status in ("fail", "error") and was in (*_MET, "not_applicable"):
                        broken[f.rule.id] = f.rule
        return tuple(broken.values())


class _Search:
    def __init__(
        self, trials: _Trials, standard: Standard, rule: Rule, findings: Sequence[Finding], places: list[Location]
    ) -> None:
        self.trials, self.standard, self.rule = trials, standard, rule
        self.subjects = {finding.subject_id for finding in findings}
        design = trials.design
        first = places[0]
        self.tied = _tied_to(design, first) if len(places) == 1 else []
        self.now = {place: float(value_at(design, place)) for place in (*places, *self.tied)}
        self.name = input_name(tuple(p if all(o[i] == p for o in places) else EVERY_ROW for i, p in enumerate(first)))
        block, key = value_at(design, first[:-1]), str(first[-1])
        assert self.name.note is not None and self.name.number is not None
        self.number = self.name.number
        self.range = Range.of(self.number.unit, type(block).model_fields[key], self.name.note)

    def remedy(self) -> Remedy:
        found = [
            (abs(value - self._start(up)), value, up)
            for up in (True, False)
            if (value := self._nearest(up)) is not None
        ]
        if not found:
            return Remedy(self.name)
        _, value, upwards = min(found)
        broken = self.trials.broken_by(self._changes(value, upwards))
        bound, tied = Value(value, self.number.unit), tuple(map(input_name, self.tied))
        return Remedy(self.name, ">=" if upwards else "<=", bound, broken, tied)

    def _start(self, upwards: bool) -> float:
        return min(self.now.values()) if upwards else max(self.now.values())

    def _changes(self, value: float, upwards: bool) -> Changes:
        """Rows that are already on the right side of the value stay as they are."""
        kind = int if self.number.whole else float
        return tuple((place, kind((max if upwards else min)(now, value))) for place, now in self.now.items())

    def _is_ordinary(self, value: float) -> bool:
        try:
            return self.range.doubt(self.range.admitted(value, value), value) is None
        except CauseError:
            return False

    def _meets(self, value: float, upwards: bool) -> bool:
        if not self._is_ordinary(value):
            return False
        changes = self._changes(value, upwards)
        # The slow cross-check can only take away a pass, and only one that rests on a submitted result.
        for cross_checks in (False, True):
            findings = self.trials.findings(changes, self.standard, self.rule, cross_checks)
            own = [f for f in findings if None in self.subjects or f.subject_id in self.subjects]
            if not own or any(finding.status not in _MET for finding in own):
                return False
            if all(finding.evidence != "declared" for finding in own):
                break
        return True

    def _steps(self, upwards: bool) -> Iterator[float]:
        start, size = self._start(upwards), si_size(self.number.unit)
        if start <= 0:
            steps = takewhile(lambda step: step < 100 * size, (0.01 * size * GROWTH ** (2 * n) for n in count()))
            return (start + (step if upwards else -step) for step in steps)
        factors = list(takewhile(lambda factor: factor <= REACH, (GROWTH**n for n in count(1))))
        return iter([start * f for f in factors] if upwards else [*(start / f for f in factors), 0.0])

    def _nearest(self, upwards: bool) -> float | None:
        fails = self._start(upwards)
        for meets in self._steps(upwards):
            if self._meets(meets, upwards):
                break
            fails = meets
        else:
            return None
        reached = meets
        for _ in range(_BISECTIONS):
            if self._rounded(fails, upwards) == self._rounded(meets, upwards):
                break
            middle = (fails + meets) / 2
            fails, meets = (fails, middle) if self._meets(middle, upwards) else (middle, meets)
        # The limit itself is often a round number, which lies between the two.
        rounded = [self._rounded(value, upwards) for value in (fails, meets, reached)]
        return next((value for value in rounded if self._meets(value, upwards)), None)

    def _rounded(self, value: float, upwards: bool) -> float:
        if self.number.whole:
            return float(math.ceil(value) if upwards else math.floor(value))
        size = si_size(self.number.unit)
        return float(f"{safely_rounded(value / size, upwards, _DIGITS):.{_DIGITS + 1}g}") * size
