"""Findings gathered as a reader wants them."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from plomada.design.inputs.names import InputName, input_name, of_any_row
from plomada.engine.findings import Evidence, Finding, Status
from plomada.engine.language.nodes import Provenance
from plomada.engine.standard import RuleHeading
from plomada.problems import Location
from plomada.text import Text


def by_rule(findings: Iterable[Finding]) -> list[list[Finding]]:
    groups: dict[str, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(finding.rule.id, []).append(finding)
    return list(groups.values())


def counts(findings: Iterable[Finding]) -> Counter[Status]:
    """Without what a reviewer has settled, which `settled` counts. A rejection is a failure."""
    return Counter(finding.standing for finding in findings if not is_settled(finding))


def is_settled(finding: Finding) -> bool:
    return finding.decision is not None and finding.standing == "pass"


def settled(findings: Iterable[Finding]) -> Counter[str]:
    """By outcome: accepted, or waived."""
    return Counter(finding.decision.outcome for finding in findings if finding.decision and is_settled(finding))


def passes_by_evidence(findings: Iterable[Finding]) -> Counter[Evidence]:
    return Counter(finding.evidence for finding in findings if finding.status == "pass")


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    """One that has failed outright has no utilization, and comes before those that have."""
    return sorted(findings, key=lambda f: -(f.utilization if f.utilization is not None else 1e300 if f.reason else 1.0))


@dataclass(slots=True)
class MissingInput:
    """One input, in however many rows it is absent, and the rules that wait for it."""

    places: dict[Location, None] = field(default_factory=dict)
    rules: dict[str, RuleHeading] = field(default_factory=dict)

    @property
    def name(self) -> InputName:
        first, *others = self.places
        return input_name(of_any_row(first) if others else first)

    @property
    def rows(self) -> list[int]:
        """Counted from 1, where it is absent from several."""
        numbers = {part + 1 for place in self.places for part in place if isinstance(part, int)}
        return sorted(numbers) if len(self.places) > 1 else []

    @property
    def clauses(self) -> list[str]:
        return list(dict.fromkeys(rule.clause for rule in self.rules.values()))


def missing_inputs(findings: Iterable[Finding]) -> list[MissingInput]:
    """Those of one block stay together."""
    groups: dict[Location, MissingInput] = {}
    for finding in findings:
        for name in finding.missing:
            group = groups.setdefault(of_any_row(name.location), MissingInput())
            group.places[name.location] = None
            group.rules[finding.rule.id] = finding.rule
    return [groups[key] for key in sorted(groups)]


def _provenances(finding: Finding) -> list[tuple[Text, Provenance]]:
    return [(finding.rule.title, finding.rule.provenance), *((step.title, step.provenance) for step in finding.trace)]


def borrowed_in(findings: Iterable[Finding]) -> list[tuple[Text, Text]]:
    """What was borrowed and from where, as far as the findings' traces show."""
    return list(dict.fromkeys((title, p.borrowed) for f in findings for title, p in _provenances(f) if p.borrowed))


def rulings_in(findings: Iterable[Finding]) -> list[tuple[Text, Text]]:
    return list(dict.fromkeys((title, p.ruling) for f in findings for title, p in _provenances(f) if p.ruling))
