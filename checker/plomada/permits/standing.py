"""A permit under today's rules: each section checked, with its decisions."""

from dataclasses import dataclass, field

from plomada.engine.findings import DesignReport, Finding
from plomada.permits.comparison import Comparison
from plomada.permits.permit import Permit, Section
from plomada.permits.summary import State, Summary
from plomada.problems import Problem

Point = tuple[Section, Finding]


@dataclass(slots=True)
class Standing:
    permit: Permit
    rules: str  # marks the release and the profile
    reports: dict[int, DesignReport] = field(default_factory=dict)  # by section
    problems: dict[int, tuple[Problem, ...]] = field(default_factory=dict)  # of sections that cannot be checked today
    # Filled in only when asked for: by section and an earlier submission, that one against the latest.
    comparisons: dict[tuple[int, int], Comparison] = field(default_factory=dict)

    @property
    def token(self) -> str:
        """What a reviewer had before them, to be sent back with what they decide."""
        return f"{len(self.permit.events)}.{self.rules}"

    @property
    def points(self) -> list[Point]:
        sections = self.permit.sections
        return [(sections[number], own) for number, report in self.reports.items() for own in report.findings]

    @property
    def can_be_approved(self) -> bool:
        verdicts = {report.verdict for report in self.reports.values()}
        return verdicts == {"complies"} and not self.problems

    @property
    def state(self) -> State:
        if self.permit.approval:
            return "approved"
        if not self.permit.active:
            return "empty"
        if self.can_be_approved:
            return "ready"
        return "observed" if self.permit.is_with_the_designer else "in_review"

    def last_change(self, section: Section) -> Comparison | None:
        earlier = sorted(section.versions)[-2:-1]
        return self.comparisons.get((section.number, earlier[0])) if earlier else None

    @property
    def summary(self) -> Summary:
        permit, findings = self.permit, [finding for _, finding in self.points]
        lapsed = {own.rule.id for own in findings if own.decision and own.decision.lapsed}
        return Summary(
            permit.uid,
            permit.cover,
            [section.name for section in permit.active],
            self.state,
            permit.events[-1].at,
            self.rules,
            questions=len({own.rule.id for own in findings if own.standing == "review" and not own.decision}),
            lapsed=len(lapsed),
            unmet=len(self.problems) + sum(own.verdict in ("fails", "incomplete") for own in self.reports.values()),
            letters=len(permit.papers("letter")),
        )
