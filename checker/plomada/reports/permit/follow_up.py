"""A permit's observations, each under the number that its letter gave it, and what has become of each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Literal

from plomada.engine.findings import DesignReport, Finding
from plomada.permits.comparison import InputChange
from plomada.permits.events import Observed
from plomada.permits.standing import Standing
from plomada.reports.grouping import is_settled
from plomada.reports.record.blocks import Block, Observation
from plomada.reports.record.observations import MISSING_TOPIC, Observations
from plomada.reports.wording import Style

Fate = Literal["new", "remains", "relieved", "dropped", "excused", "fixed"]
_UNMET = ("fail", "error", "missing", "warning")


@dataclass(frozen=True, slots=True)
class Tracked:
    observed: Observed
    fate: Fate
    stated: Observation | None = None  # as today's letter would word it; none if it would not
    findings: Sequence[Finding] = ()
    removed: Sequence[InputChange] = ()  # the loads and hazards with which it went


@dataclass(frozen=True, slots=True)
class FollowUp:
    tracked: list[Tracked]  # by number
    blocks: dict[int, list[Block]]  # each section's part of the letter


def left_open(follow: FollowUp) -> list[Observed]:
    return [own.observed for own in follow.tracked if own.fate in ("new", "remains")]


def follow_up(standing: Standing, style: Style) -> FollowUp:
    """Against the last letter. A number is never given to anything else."""
    permit = standing.permit
    earlier = {(own.section, own.topic): own for last in permit.issued[-1:] for own in last.observations}
    numbers = count(1 + max((own.number for paper in permit.issued for own in paper.observations), default=0))
    follow = FollowUp([], {})
    for section, report in standing.reports.items():
        listed = _Listed(section, earlier, numbers)
        follow.blocks[section] = blocks = list(Observations(report, style, number_for=listed.number_for).blocks())
        for block in (block for block in blocks if isinstance(block, Observation)):
            topic, findings = listed.topics[block.number]
            observed = Observed(
                number=block.number,
                section=section,
                topic=topic,
                title=block.title,
                rules=list(dict.fromkeys(own.rule.id for own in findings)),
                submission=permit.sections[section].submission,
                is_rejection=any(own.decision and own.decision.outcome == "rejected" for own in findings),
            )
            follow.tracked.append(
                Tracked(observed, "remains" if (section, topic) in earlier else "new", block, findings)
            )
    still = {own.observed.number for own in follow.tracked}
    follow.tracked.extend(_unlisted(own, standing) for own in earlier.values() if own.number not in still)
    return replace(follow, tracked=sorted(follow.tracked, key=lambda own: own.observed.number))


class _Listed:
    def __init__(self, section: int, earlier: dict[tuple[int, str], Observed], numbers: Iterator[int]) -> None:
        self.section, self.earlier, self.numbers = section, earlier, numbers
        self.topics: dict[int, tuple[str, Sequence[Finding]]] = {}

    def number_for(self, topic: str, findings: Sequence[Finding]) -> int:
        while any(topic == own for own, _ in self.topics.values()):
            topic += "+"  # some rows of a rule fail, and others cannot be checked
        known = self.earlier.get((self.section, topic))
        number = known.number if known else next(self.numbers)
        self.topics[number] = topic, findings
        return number


def _unlisted(observed: Observed, standing: Standing) -> Tracked:
    """One that the last letter had and today's would not."""
    if (report := standing.reports.get(observed.section)) is None:
        return Tracked(observed, "remains" if observed.section in standing.problems else "dropped")
    if observed.topic.startswith(MISSING_TOPIC):
        return Tracked(observed, "fixed" if _is_supplied(observed, report, standing) else "dropped")
    findings = [own for own in report.findings if own.rule.id == observed.rules[0]]
    if unmet := [own for own in findings if own.standing in _UNMET]:
        return Tracked(observed, "remains", findings=unmet)  # such as a failure whose data was taken away
    comparison = standing.comparisons.get((observed.section, observed.submission))
    changes = [own for own in comparison.findings if own.latest.rule.id == observed.rules[0]] if comparison else []
    if removed := next((own.removed for own in changes if own.removed), ()):
        return Tracked(observed, "relieved", removed=removed)
    if observed.is_rejection or any(is_settled(own) and own.status != "review" for own in findings):
        return Tracked(observed, "excused", findings=[own for own in findings if own.decision])
    is_corrected_value = not findings and bool(changes) and observed.rules[0].startswith("input/")
    return Tracked(observed, "fixed" if is_corrected_value or {own.fate for own in changes} == {"fixed"} else "dropped")


def _is_supplied(observed: Observed, report: DesignReport, standing: Standing) -> bool:
    """Data that is no longer asked for has not been supplied."""
    comparison = standing.comparisons.get((observed.section, observed.submission))
    if comparison is None or comparison.old is None:
        return False
    lacked = {name.location for own in comparison.old.findings if own.rule.id in observed.rules for name in own.missing}
    given = [own.input.location for own in comparison.inputs if own.old is None]
    is_checked = any(own.rule.id in observed.rules and own.status != "not_applicable" for own in report.findings)
    return is_checked and any(at[:1] == place[:1] for at in given for place in lacked)
