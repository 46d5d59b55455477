"""Whose a report is: its permit's cover, and where its decisions came from. Every form of the report prints both."""

from plomada.design.inputs.names import input_name
from plomada.design.model import Cover
from plomada.engine.findings import DesignReport, Unmatched
from plomada.reports.wording import Style
from plomada.text import Text

COVER: dict[str, Text] = {key: note.label for key in Cover.model_fields if (note := input_name(("permit", key)).note)}
DECISIONS_FROM = Text("Origen de las decisiones", "Decisions from")
UNMATCHED = Text("Decisiones que no corresponden a ningún punto pendiente", "Decisions that match nothing open")


def cover_of(report: DesignReport) -> dict[str, str]:
    cover = report.submission.design.permit
    return {key: value for key in COVER if (value := getattr(cover, key, None))}


def cover_pairs(cover: dict[str, str], style: Style) -> list[tuple[str, str]]:
    return [(style(label), cover[key]) for key, label in COVER.items() if cover.get(key)]


def origin_pairs(report: DesignReport, style: Style) -> list[tuple[str, str]]:
    return [(style(DECISIONS_FROM), style(origin)) for origin in report.decisions_from]


def unmatched_line(own: Unmatched, report: DesignReport, style: Style) -> str:
    rule = next((finding.rule for finding in report.findings if finding.rule.id == own.rule), None)
    named = ", ".join(filter(None, (f"{rule.clause} {style(rule.title)}" if rule else own.rule, own.subject)))
    return f"{named}. {style.decision(own.decision)}"


def filing_pairs(report: DesignReport, style: Style) -> list[tuple[str, str]]:
    """All of it, for a table."""
    unmatched = [(style(UNMATCHED), unmatched_line(own, report, style)) for own in report.unmatched]
    return [*cover_pairs(cover_of(report), style), *origin_pairs(report, style), *unmatched]
