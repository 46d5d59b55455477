"""Findings as the rows of one table, for the workbook and the CSV file."""

from collections.abc import Iterator
from dataclasses import dataclass

from plomada.engine.findings import DesignReport, Finding, Report
from plomada.engine.tracing.steps import Value
from plomada.reports.filing import COVER, DECISIONS_FROM, UNMATCHED, cover_of, unmatched_line
from plomada.reports.record import marks
from plomada.reports.wording import RESTS_ON, SIGNS, STATUSES, Style
from plomada.text import Text, printable
from plomada.units.display import in_system, unit_sign

Entry = str | float | None

UNREADABLE = Text("Archivo ilegible", "Unreadable file")
_SUBJECT = Text("Elemento", "Subject")
_MUST_BE = Text("Debe ser", "Must be")
_UNIT = Text("Unidad", "Unit")
_DETAIL = Text("Detalle", "Detail")
_RULE = Text("Regla", "Rule")
# Each with its width in a workbook.
COLUMNS = {
    marks.DESIGN: 26,
    marks.VERDICT: 16,
    marks.STANDARD: 13,
    marks.ARTICLE: 13,
    marks.CHECK: 42,
    _SUBJECT: 22,
    marks.STATUS: 16,
    marks.VALUE: 11,
    _MUST_BE: 9,
    marks.LIMIT: 11,
    _UNIT: 10,
    marks.USED: 19,
    _DETAIL: 60,
    marks.ADVICE: 45,
    marks.DECISION: 36,
    _RULE: 44,
    marks.FILE: 28,
    RESTS_ON: 13,
    **dict.fromkeys(COVER.values(), 22),
    DECISIONS_FROM: 36,
}


@dataclass(frozen=True, slots=True)
class Row:
    tone: str
    entries: list[Entry]


def finding_rows(report: Report, style: Style, before_clause: str = "") -> Iterator[Row]:
    """Unreadable files come first, and a design to which no rule applied still has a row."""
    for problem in report.problems:
        described = problem.describe(style.language)
        yield _row("error", {marks.STATUS: style(UNREADABLE), _DETAIL: described, marks.FILE: problem.file})
    if not report.designs and not report.problems:
        yield _row("error", {_DETAIL: style(marks.NO_DESIGN)})
    for design in report.designs:
        about: dict[Text, Entry] = {
            marks.DESIGN: design.name,
            marks.VERDICT: style.verdict(design),
            marks.FILE: design.submission.source,
            **{COVER[key]: value for key, value in cover_of(design).items()},
            DECISIONS_FROM: "; ".join(map(style, design.decisions_from)),
        }
        for finding in design.findings:
            yield _row(marks.tone_of(finding), about | _entries(finding, design, style, before_clause))
        for own in design.unmatched:
            stray = {_DETAIL: style(UNMATCHED), marks.DECISION: unmatched_line(own, design, style), _RULE: own.rule}
            yield _row("warning", about | stray)
        if not design.findings:
            yield _row("missing", about)


def _row(tone: str, entries: dict[Text, Entry]) -> Row:
    ordered = (entries.get(title) for title in COLUMNS)
    return Row(tone, [printable(entry) or None if isinstance(entry, str) else entry for entry in ordered])


def _entries(finding: Finding, design: DesignReport, style: Style, before_clause: str) -> dict[Text, Entry]:
    rule = finding.rule
    (actual, unit), (limit, _) = (_measured(side, style) for side in (finding.actual, finding.limit))
    detail = [style.result(finding), *(style.submitted(finding) if finding.status == "review" else [])]
    advice = [style(text)] if (text := marks.advice_on(finding)) else []
    return {
        marks.STANDARD: next((e.name for e in design.standards if e.id == rule.standard), rule.standard),
        marks.ARTICLE: before_clause + rule.clause,
        marks.CHECK: style(rule.title),
        _SUBJECT: style.subject(finding.subject),
        marks.STATUS: style(STATUSES[finding.status]),
        marks.VALUE: actual,
        _MUST_BE: SIGNS.get(finding.comparison or ""),
        marks.LIMIT: limit,
        _UNIT: unit,
        marks.USED: None if finding.utilization is None else _rounded(finding.utilization),
        _DETAIL: " · ".join(detail),
        marks.ADVICE: " · ".join([*advice, *map(style.remedy, finding.remedies)]),
        marks.DECISION: style.decision(finding.decision) if finding.decision else None,
        _RULE: rule.id,
        RESTS_ON: style.evidence(finding),
    }


def _measured(value: Value | None, style: Style) -> tuple[float | None, str]:
    if value is None or not isinstance(value.data, float):
        return None, ""
    number, unit = in_system(value.data, value.unit, style.units)
    return _rounded(number), unit_sign(unit, style.language)


def _rounded(number: float) -> float:
    """Free of binary noise, and still finer than the tolerance of a comparison."""
    return float(f"{number:.11g}")
