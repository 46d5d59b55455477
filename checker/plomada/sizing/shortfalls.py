"""How far a changed design is from meeting each rule, counting only the passes that it has earned."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from plomada.engine.findings import Finding
from plomada.engine.standard import Rule
from plomada.sizing.declared import is_of_the_ground, is_outdated
from plomada.sizing.sketch import Sketch

# A rule and its subject.
Key = tuple[str, str | None]

# A shortfall is 1 - capacity / demand: above zero is not met, and it is nearly straight in most dimensions.
AMPLE = -1.0
NO_RATIO = 1.0  # and above: not met, with nothing to tell by how much
OUTRIGHT = 2.0
UNJUDGED = 3.0  # it had a verdict, and has none: never allowed, not even for a rule that cannot be met
_BARELY = 1e-4
UNMET = ("fail", "error")


def key_of(finding: Finding) -> Key:
    return finding.rule.id, finding.subject_id


def _from_figures(is_met: bool, utilization: float | None, actual: object, limit: object) -> float:
    if utilization is not None:
        own = max(AMPLE, 1 - 1 / utilization) if utilization else AMPLE
        return min(own, 0.0) if is_met else max(own, _BARELY)
    if is_met:
        return AMPLE
    figures = [getattr(side, "data", None) for side in (actual, limit)]
    if isinstance(figures[0], float) and isinstance(figures[1], float):  # no capacity at all, but a gap that can close
        return min(OUTRIGHT, NO_RATIO + math.log1p(abs(figures[0] - figures[1])) / 20)
    return OUTRIGHT


def _as_submitted(finding: Finding) -> float:
    if own := finding.second and finding.second.submitted:
        return _from_figures(own.is_met, own.utilization, own.actual, own.limit)
    is_met = finding.status in ("pass", "review")
    return _from_figures(is_met, finding.utilization, finding.actual, finding.limit)


def _ours(finding: Finding) -> float:
    own = finding.second and finding.second.ours
    return _from_figures(own.is_met, own.utilization, own.actual, own.limit) if own else AMPLE


def leans_on_the_old_section(finding: Finding, changed: Collection[str]) -> bool:
    """Whether nothing but an outdated result stands behind it."""
    if finding.evidence != "declared":
        return False
    outdated = [own for own in finding.declared if is_outdated(own, changed)]
    if finding.second:
        return bool(outdated) and not finding.second.ours.is_met
    return not all(map(is_of_the_ground, outdated))


def _former_keys(findings: Sequence[Finding], sketch: Sketch) -> list[Key]:
    """A row that is laid out anew answers for the one that it copies, and a joint for that under the same course."""
    for layout in sketch.rows.values():
        numbers = {len(layout): [row + 1 for row, _ in layout], len(layout) - 1: [row for row, _ in layout[1:]]}
        if len(findings) in numbers and all(own.subject for own in findings):
            subjects = zip(findings, numbers[len(findings)], strict=True)
            return [(own.rule.id, replace(own.subject, number=n).id) for own, n in subjects if own.subject]
    return list(map(key_of, findings))


class Yardstick:
    """The findings of the design as it came, against which those of a changed one are read."""

    def __init__(self, findings: Iterable[Finding], rules: Mapping[str, Rule]) -> None:
        self.rules = rules
        self.before = {key_of(own): own for own in findings if own.rule.id in rules}
        unmet = [key for key, own in self.before.items() if own.status in UNMET]
        self.goals = {key: max(_as_submitted(self.before[key]), _ours(self.before[key]), _BARELY) for key in unmet}
        self._lacking = {key[0] for key, own in self.before.items() if own.status == "missing"}
        # Outside a standard's scope, its errors are reported as rules that do not apply.
        self._is_out_of_scope = any(
            rules[rule].states_scope and self.before[rule, row].status == "error" for rule, row in unmet
        )

    def shortfalls(
        self, rule: str, findings: Sequence[Finding], sketch: Sketch, rows: Collection[str | None] = ()
    ) -> dict[Key, float]:
        """`rows`, if any, are the only ones that were judged."""
        found: dict[Key, float] = {}
        changed = sketch.paths
        for key, finding in zip(_former_keys(findings, sketch), findings, strict=True):
            if (measure := self._measure(key, finding, changed)) is not None:
                found[key] = max(measure, found.get(key, AMPLE))
        is_judged = bool(found)
        for key in self.goals:
            if key[0] == rule and key not in found and (not rows or key[1] in rows):
                # A rule that stops applying has not been met. But a row may be gone, or an error of the whole have
                # become a verdict on each row.
                found[key] = AMPLE if is_judged and (sketch.rows or key[1] is None) else UNJUDGED
        return found

    def _measure(self, key: Key, finding: Finding, changed: Collection[str]) -> float | None:
        was = self.before.get(key) or self.before.get((key[0], None))
        status, is_goal = was.status if was else "not_applicable", key in self.goals
        if finding.status == "not_applicable" or (self._is_out_of_scope and status == "not_applicable"):
            return None
        if finding.status == "missing":
            return None if status == "missing" or (was is None and key[0] in self._lacking) else UNJUDGED
        if finding.status == "review" and self.rules[key[0]].asks_if:  # a question in place of the calculation
            return UNJUDGED if status in ("pass", *UNMET) else None
        if finding.status == "error" and finding.second is None and status == "fail":
            return UNJUDGED
        own = _as_submitted(finding)
        # A submitted result may be of the old section, so ours must be met too, unless it was not before.
        if finding.status == "error" or is_goal or was is None or _ours(was) <= 0:
            own = max(own, _ours(finding), _BARELY if finding.status == "error" else AMPLE)
        if is_goal and finding.second is None and leans_on_the_old_section(finding, changed):
            return max(own, self.goals[key])
        return own
