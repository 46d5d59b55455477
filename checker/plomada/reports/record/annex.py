"""The annex of a record: every check with its whole trace, and all that the verdict rests on."""

from collections.abc import Iterable

from plomada.engine.findings import DesignReport
from plomada.reports.drawing.depth_chart import depth_charts
from plomada.reports.record import basis, marks
from plomada.reports.record.blocks import Block, Figure, Heading, Part
from plomada.reports.record.calculation import Calculations
from plomada.reports.record.checks import checks, not_applicable
from plomada.reports.wording import ASSUMPTIONS, RULINGS, Style
from plomada.text import Text

_ANNEX = Text("Anexo: cálculo completo de {name}", "Annex: the full calculation of {name}")
_DEPTH_CAPTION = Text(
    "Aprovechamiento según la profundidad. Los puntos a la derecha de la línea de 1, marcados ✗, no cumplen.",
    "Utilization against depth. Points to the right of the line at 1, marked ✗, are not met.",
)


def annex(report: DesignReport, prefix: str, style: Style) -> Part:
    calculations = Calculations(prefix, basis.source_numbers(report), style)
    sections: dict[Text, Iterable[Block]] = {
        Text("Verificaciones por artículo", "Checks by article"): [
            checks(report, calculations, style),
            *not_applicable(report, style),
        ],
        marks.USED: (Figure(svg, style(_DEPTH_CAPTION)) for svg in depth_charts(report, style)),
        ASSUMPTIONS: basis.assumptions(report, style),
        Text("Valores de otras fuentes", "Borrowed values"): basis.borrowed(report, style),
        RULINGS: basis.rulings(report, style),
        Text("Cobertura", "Coverage"): basis.coverage(report, style),
    }
    blocks: list[Block] = []
    filled = [(title, own) for title, content in sections.items() if (own := list(content))]
    for number, (title, own) in enumerate(filled, 1):
        blocks += [Heading(f"A.{number}. {style(title)}", 1, f"{prefix}-section-{number}"), *own]
    return Part(prefix, style(_ANNEX.format(name=report.name)), blocks)
