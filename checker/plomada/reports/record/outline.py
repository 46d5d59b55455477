"""Which chapter of the record each rule belongs to, and which checks govern and are worked out."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Literal

from plomada.engine.findings import DesignReport, Finding
from plomada.engine.standard import RuleHeading, Standard
from plomada.reports.grouping import by_rule
from plomada.reports.record import marks

Chapter = Literal["stability", "members", "details"]

# For a rule that no outline foresaw: by the words of its name.
_USUAL: dict[Chapter, str] = {
    "stability": "*slid* *overturn* *bearing* *eccentric* *third* *stabil* *heave* *uplift* *desliz* *vuelco* *volteo*",
    "members": "*moment* *flex* *bend* *shear* *punch* *steel* *pullout* *rupture* *tension* *tendon* *corte*",
}


@dataclass(frozen=True, slots=True)
class Entry:
    """A rule in one section."""

    section: int
    findings: list[Finding]
    lead: Finding
    chapter: Chapter
    place: int  # within its chapter
    family: str  # of its rules, the one that governs is worked out; none for a rule that is only tabled


@dataclass(frozen=True, slots=True)
class Plan:
    """Each rule once, in the section that governs it."""

    worked: list[Entry]
    tabled: list[Entry]


def plan_of(designs: Sequence[DesignReport]) -> Plan:
    rules: dict[str, list[Entry]] = {}
    for section, report in enumerate(designs):
        for group in by_rule(own for own in report.findings if own.status != "not_applicable"):
            entry = Entry(section, group, marks.governing(group), *_placed(group[0].rule, report))
            rules.setdefault(group[0].rule.id, []).append(entry)
    entries = sorted(map(_governing, rules.values()), key=lambda entry: entry.place)
    families: dict[str, list[Entry]] = {}
    for entry in (own for own in entries if own.family and _has_calculation(own.lead)):
        families.setdefault(entry.family, []).append(entry)
    chosen = {id(_governing(own)) for own in families.values()}
    # Whoever must correct a design needs the calculation of each failure, whatever its family.
    chosen |= {id(own) for own in entries if _has_calculation(own.lead) and own.lead.status in ("fail", "error")}
    return Plan([own for own in entries if id(own) in chosen], [own for own in entries if id(own) not in chosen])


def _governing(entries: list[Entry]) -> Entry:
    lead = marks.governing(entry.lead for entry in entries)
    return next(entry for entry in entries if entry.lead is lead)


def _has_calculation(finding: Finding) -> bool:
    return any(step.kind == "requirement" for step in finding.trace) and (
        finding.actual is not None or (finding.status == "fail" and finding.reason is not None)
    )


def _matches(rule: RuleHeading, patterns: str) -> bool:
    name = rule.id.rpartition("/")[2]
    return any(fnmatchcase(f"{rule.clause}/{name}" if "/" in own else name, own) for own in patterns.split())


def _placed(rule: RuleHeading, report: DesignReport) -> tuple[Chapter, int, str]:
    standard: Standard | None = next((own for own in marks.own_standards(report) if own.id == rule.standard), None)
    if standard is None:
        return "details", 0, ""
    outline = standard.outline
    chapters: dict[Chapter, tuple[str, ...]] = {"stability": outline.stability, "members": outline.members}
    last = len(outline.stability) + len(outline.members)
    wall = report.submission.design.type
    is_added = not rule.id.startswith(f"{standard.id}/")
    for chapter, families in chapters.items():
        for place, patterns in enumerate(families):
            if _matches(rule, patterns):
                return chapter, place, rule.id if is_added else f"{standard.id} {wall} {patterns}"
    if last and not is_added:
        return "details", last, ""
    return next((chapter for chapter, words in _USUAL.items() if _matches(rule, words)), "details"), last, rule.id
