"""Two submissions of one design: which inputs changed, and what became of each finding."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal

from plomada.design.inputs.editing import leaves
from plomada.design.inputs.names import InputName, design_shape, input_name
from plomada.design.submission import Submission
from plomada.engine.findings import DesignReport, Finding
from plomada.engine.tracing.steps import Value
from plomada.engine.values import input_value
from plomada.permits.hazards import hazard_of, with_hazards_of

# "dropped" is not "fixed": the rule no longer applies, was not checked, or is met only under lesser loads,
# so nothing shows that it is met.
Fate = Literal["new", "remaining", "dropped", "fixed"]
_OPEN = ("fail", "error", "missing", "warning", "review")
_UNMET = ("fail", "warning", "error")
Check = Callable[[Submission], DesignReport]


@dataclass(frozen=True, slots=True)
class InputChange:
    input: InputName
    old: Value | None
    new: Value | None


@dataclass(frozen=True, slots=True)
class FindingChange:
    fate: Fate
    old: Finding | None
    new: Finding | None
    removed: tuple[InputChange, ...] = ()  # of a dropped failure: the loads and hazards with which it would be back

    @property
    def latest(self) -> Finding:
        finding = self.new or self.old
        assert finding is not None
        return finding


@dataclass(frozen=True, slots=True)
class Comparison:
    """One side is None for a design that only the other submission has."""

    old: DesignReport | None
    new: DesignReport | None
    inputs: tuple[InputChange, ...] = ()
    findings: tuple[FindingChange, ...] = ()

    @property
    def name(self) -> str:
        return next(report.name for report in (self.new, self.old) if report)


def compare(old: list[DesignReport], new: list[DesignReport], check: Check) -> list[Comparison]:
    """Designs are paired by name; a single design on each side is paired whatever it is called."""
    if len(old) == len(new) == 1:
        return [compared(old[0], new[0], check)]
    unpaired, comparisons = list(old), []
    for report in new:
        index = next((n for n, other in enumerate(unpaired) if other.name == report.name), None)
        pair = Comparison(None, report) if index is None else compared(unpaired.pop(index), report, check)
        comparisons.append(pair)
    return comparisons + [Comparison(report, None) for report in unpaired]


def compared(old: DesignReport, new: DesignReport, check: Check) -> Comparison:
    before, after = (
        {at: (shape, value) for at, shape, value in leaves(design_shape(), r.submission.design)} for r in (old, new)
    )
    inputs = tuple(
        InputChange(input_name(at), *(_shown(*side[at]) if at in side else None for side in (before, after)))
        for at in after | before
        if not (at in before and at in after and _same(before[at][1], after[at][1]))
    )
    changes = _finding_changes(old.findings, new.findings)
    return Comparison(old, new, inputs, _with_relief(changes, inputs, old, new, check))


def _with_relief(
    changes: tuple[FindingChange, ...],
    inputs: tuple[InputChange, ...],
    old: DesignReport,
    new: DesignReport,
    check: Check,
) -> tuple[FindingChange, ...]:
    """What the new wall would not meet under the old loads and hazards has not been fixed."""
    design = new.submission.design
    hazards = [(change, at) for change in inputs if (at := hazard_of(change.input.location, design))]
    gone = [own for own in changes if own.fate in ("fixed", "dropped") and own.old and own.old.status in _UNMET]
    if not hazards or not gone:
        return changes
    loaded = with_hazards_of(old.submission.design, design, {at for _, at in hazards})
    findings = check(replace(new.submission, design=loaded)).findings
    back = {(own.rule.id, own.subject_id) for own in findings if own.status in (*_UNMET, "missing")}
    relieved = {id(own) for own in gone if (own.latest.rule.id, own.old and own.old.subject_id) in back}
    removed = tuple(change for change, _ in hazards)
    return tuple(replace(own, fate="dropped", removed=removed) if id(own) in relieved else own for own in changes)


def _shown(shape: Any, value: Any) -> Value:
    return input_value(shape, float(value) if type(value) is int else value)


def _same(first: Any, second: Any) -> bool:
    return math.isclose(first, second, rel_tol=1e-9) if isinstance(first, float) else bool(first == second)


def _finding_changes(old: list[Finding], new: list[Finding]) -> tuple[FindingChange, ...]:
    before, after = ({(f.rule.id, f.subject.id if f.subject else ""): f for f in side} for side in (old, new))
    statuses: dict[str, set[str]] = {}
    for finding in new:
        statuses.setdefault(finding.rule.id, set()).add(finding.status)
    changes = []
    for key in after | before:
        was, now = before.get(key), after.get(key)
        was_open = was is not None and was.status in _OPEN
        fate: Fate
        if now is not None and now.status in _OPEN:
            # A limit that is now met, and leaves only a question, has been fixed; a failure that was a gap is news.
            mended = was is not None and was.status in ("fail", "warning") and now.status == "review"
            worse = was is not None and now.status == "fail" and was.status != "fail"
            fate = "fixed" if mended else "remaining" if was_open and not worse else "new"
        elif not was_open:
            continue
        else:
            # A rule that waited for its whole list of rows has one finding before, and one for each row after.
            met = now.status == "pass" if now else not key[1] and statuses.get(key[0]) == {"pass"}
            fate = "fixed" if met else "dropped"
        changes.append(FindingChange(fate, was, now))
    return tuple(changes)
