"""The calculation record: a part for each design, after a summary where there are several."""

from collections.abc import Iterable, Iterator

from plomada.design.inputs.names import WALL_LABELS
from plomada.engine.findings import DesignReport, Finding, Report
from plomada.reports.drawing import section_svg
from plomada.reports.drawing.depth_chart import depth_charts
from plomada.reports.drawing.models import model_drawings
from plomada.reports.grouping import by_rule, counts, worst_first
from plomada.reports.record import basis, frame, marks
from plomada.reports.record.blocks import (
    Block,
    Cell,
    Column,
    Document,
    Facts,
    Figure,
    Heading,
    Paragraph,
    Part,
    Table,
)
from plomada.reports.record.calculation import Calculations
from plomada.reports.record.checks import check_anchor, checks, not_applicable
from plomada.reports.record.inputs import input_tables
from plomada.reports.record.observations import Observations
from plomada.reports.wording import ASSUMPTIONS, RULINGS, STATUSES, SUBMITTED_DATA, Style, citation
from plomada.text import Text

_RECORD = Text("Memoria de verificación", "Calculation record")
_SUMMARY = Text("Resumen", "Summary")
_WORST = Text("Verificación más exigida", "Most utilized check")
_SECTION_CAPTION = Text(
    "Sección transversal a escala, con los datos presentados. Cotas en metros.",
    "Cross-section to scale, from the data submitted. Dimensions in metres.",
)
_DEPTH_CAPTION = Text(
    "Aprovechamiento según la profundidad. Los puntos a la derecha de la línea de 1.0, marcados ✗, no cumplen.",
    "Utilization against depth. Points to the right of the line at 1.0, marked ✗, are not met.",
)
_UTILIZATION_INTRO = Text(
    "Demanda sobre capacidad, con la fila y la combinación más desfavorables de cada regla: más de 1 no cumple.",
    "Demand over capacity, for the worst row and combination of each rule: above 1 is not met.",
)
_FIGURES = Text("Valor y límite", "Value and limit")
_STATEMENT = Text(
    "Esta memoria compara los datos presentados con las reglas de la edición citada. No sustituye el juicio "
    "profesional de quienes la firman.",
    "This record compares the data submitted with the rules of the edition cited. It does not replace the professional "
    "judgement of those who sign it.",
)


def record(report: Report, style: Style) -> Document:
    parts = [_design_part(design, f"d{n}", style) for n, design in enumerate(report.designs, 1)]
    if len(parts) > 1 or report.problems or report.unmatched:
        parts.insert(0, Part("summary", style(_SUMMARY), [*_summary(report, style), *frame.unreadable(report, style)]))
    return frame.framed(_RECORD, report, parts, style)


def _summary(report: Report, style: Style) -> Iterator[Table]:
    rows = []
    for number, design in enumerate(report.designs, 1):
        found = counts(design.findings)
        tally = " · ".join(f"{style(STATUSES[s])}: {found[s]}" for s in list(STATUSES)[:-2] if found[s])
        wall = style(WALL_LABELS[design.submission.design.type])
        measured = (f for f in design.findings if f.status == "fail" or (f.utilization and f.rule.level == "shall"))
        # A green bar would speak for an incomplete design, of which only a part has been checked.
        worst = None if design.verdict == "incomplete" else next(iter(worst_first(measured)), None)
        rows.append(
            [
                Cell(design.name, [f"{wall} · {design.submission.source}"], f"d{number}"),
                Cell(notes=[tally], badge=marks.verdict_badge(design, style)),
                Cell(style(worst.rule.title), [citation(worst, design, style)]) if worst else Cell(),
                Cell(bar=marks.utilization_bar(worst, style) if worst else None),
            ]
        )
    titles = ((marks.DESIGN, 3), (marks.VERDICT, 2.4), (_WORST, 2.4), (marks.USED, 0))
    if rows:
        yield Table([Column(style(title), share) for title, share in titles], rows)


def _design_part(report: DesignReport, prefix: str, style: Style) -> Part:
    calculations = Calculations(prefix, basis.source_numbers(report), style)
    sections: dict[Text, Iterable[Block]] = {
        Text("Observaciones", "Observations"): Observations(report, style, prefix).blocks(),
        Text("Sección", "Section"): [
            Figure(section_svg(report, style), style(_SECTION_CAPTION)),
            *(Figure(*drawn) for drawn in model_drawings(report, style)),
        ],
        marks.USED: _utilization(report, prefix, style),
        Text("Verificaciones por artículo", "Checks by article"): [
            checks(report, calculations, style),
            *not_applicable(report, style),
        ],
        SUBMITTED_DATA: input_tables(report.submission.design, style),
        ASSUMPTIONS: basis.assumptions(report, style),
        Text("Valores de otras fuentes", "Borrowed values"): basis.borrowed(report, style),
        RULINGS: basis.rulings(report, style),
        Text("Cobertura", "Coverage"): basis.coverage(report, style),
        Text("Ediciones y huellas", "Editions and hashes"): basis.editions(report, style),
        Text("Firmas", "Signatures"): [frame.signatures(_STATEMENT, (frame.DESIGNER, frame.REVIEWER), style)],
    }
    blocks: list[Block] = [Facts(frame.identity(report, style)), frame.banner(report, style)]
    filled = [(title, own) for title, content in sections.items() if (own := list(content))]
    for number, (title, own) in enumerate(filled, 1):
        blocks += [Heading(f"{number}. {style(title)}", 1, f"{prefix}-section-{number}"), *own]
    return Part(prefix, report.name, blocks)


def _circumstances(finding: Finding, style: Style) -> str:
    """Its row, its situation, and its evidence where that is not our own calculation."""
    situation = style(finding.situation) if finding.situation else ""
    evidence = style.evidence(finding) if finding.evidence != "computed" else ""
    return " · ".join(filter(None, (style.subject(finding.subject), situation, evidence)))


def _utilization(report: DesignReport, prefix: str, style: Style) -> Iterator[Block]:
    """A failure that has no figure is listed too, so that the table cannot look better than the design."""
    measured = (f for f in report.findings if f.utilization is not None or f.status == "fail")
    rows = [
        [
            Cell(citation(finding, report, style)),
            Cell(style(finding.rule.title), [_circumstances(finding, style)], check_anchor(prefix, finding)),
            Cell(style.figures(finding)),
            Cell(bar=marks.utilization_bar(finding, style)),
            Cell(badge=marks.finding_badge(finding, style)),
        ]
        for finding in map(marks.governing, by_rule(measured))
    ]
    if rows:
        columns = [Column(style(marks.ARTICLE)), Column(style(marks.CHECK), 1), Column(style(_FIGURES), 0, "number")]
        yield Paragraph(style(_UTILIZATION_INTRO), quiet=True)
        yield Table([*columns, Column(style(marks.USED)), Column(style(marks.STATUS))], rows)
    for svg in depth_charts(report, style):
        yield Figure(svg, style(_DEPTH_CAPTION))
