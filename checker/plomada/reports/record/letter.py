"""The letter of observations: what each design's author must correct or submit, each with its article."""

from dataclasses import replace

from plomada.engine.findings import DesignReport, Report
from plomada.reports.filing import COVER, cover_of
from plomada.reports.record import frame, marks
from plomada.reports.record.blocks import Block, Document, Facts, Paragraph, Part
from plomada.reports.record.observations import Observations
from plomada.reports.wording import Style
from plomada.text import Text

_LETTER = Text("Pliego de observaciones", "Letter of observations")
_BLANKS = {"number": COVER["number"], "designer": Text("Dirigido a", "To"), "date": frame.DATE}
_OPENING = Text(
    "Revisado el diseño con la norma indicada, se formulan las observaciones siguientes. Al presentarlo de nuevo, "
    "responda a cada una por su número.",
    "The design has been checked against the standard named above, with the observations that follow. When you "
    "submit it again, answer each by its number.",
)
_SUGGESTED = Text(
    "Los valores sugeridos cambian un solo dato a la vez y no sustituyen al diseño.",
    "A suggested value changes one input at a time, and is no substitute for design.",
)
_CLOSING = Text(
    "Los datos que se corrijan o agreguen pueden dar lugar a nuevas observaciones.",
    "Data that is corrected or added may lead to further observations.",
)


def letter(report: Report, style: Style) -> Document:
    """Each design has a letter of its own, since each may go to another author."""
    style = replace(style, keys=False)
    parts = [_design_letter(own, f"d{n}", style.under(own.applied)) for n, own in enumerate(report.designs, 1)]
    if report.problems:
        parts.insert(0, Part("unreadable", style(marks.UNREADABLE), list(frame.unreadable(report, style))[1:]))
    return frame.framed(_LETTER, report, parts, style)


def _design_letter(report: DesignReport, anchor: str, style: Style) -> Part:
    cover = cover_of(report)
    blanks = [blank for key, blank in _BLANKS.items() if key not in cover]
    pairs = [*((style(blank), "") for blank in blanks), *frame.identity(report, style)]
    pairs += [(style(marks.HASH), report.submission.sha256)] if report.submission.sha256 else []
    observations = Observations(report, style)
    listed = list(observations.blocks())
    blocks: list[Block] = [Facts(pairs), frame.banner(report, style)]
    blocks += [Paragraph(style(_OPENING)), *listed] if observations.count else listed
    suggests = any(remedy.comparison for finding in report.findings for remedy in finding.remedies)
    closing = Text.join(" ", [*[_SUGGESTED] * suggests, _CLOSING] if observations.count else [])
    return Part(anchor, report.name, [*blocks, frame.signatures(closing, (frame.REVIEWER,), style)])
