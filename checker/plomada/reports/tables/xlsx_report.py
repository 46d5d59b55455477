"""The report as a workbook: a summary of the designs, every finding, and what the verdicts rest on."""

import io
import math
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from plomada.design.inputs.names import WALL_LABELS
from plomada.engine.findings import Report
from plomada.reports.filing import filing_pairs
from plomada.reports.grouping import counts
from plomada.reports.record import marks
from plomada.reports.tables.findings_table import COLUMNS, UNREADABLE, Row, finding_rows
from plomada.reports.wording import STATUSES, Style
from plomada.text import Text, printable
from plomada.version import __version__

_TONES = {
    "fail": ("B3261E", "FDECEB"),
    **dict.fromkeys(("error", "missing", "warning"), ("8A5300", "FFF4DC")),
    "review": ("1B5A9E", "E8F1FB"),
    "pass": ("1C6B3C", "E8F5EC"),
    "not_applicable": ("56626E", "EEF0F2"),
}
_SUMMARY = {
    marks.DESIGN: 36,
    marks.WALL_TYPE: 24,
    marks.VERDICT: 26,
    **dict.fromkeys(STATUSES.values(), 14),
    marks.FILE: 40,
    marks.HASH: 68,
}
_BASIS = {Text("Concepto", "Item"): 16, Text("Nombre", "Name"): 36, Text("Detalle", "Detail"): 100, marks.HASH: 68}
_NO_DATE = datetime(1980, 1, 1)  # the earliest that a zip file can hold
_LONGEST_CELL = 32_767


def render(report: Report, style: Style) -> bytes:
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    _add_styles(workbook)
    for title, columns, rows, coloured in (
        (Text("Resumen", "Summary"), _SUMMARY, _summary(report, style), marks.VERDICT),
        (Text("Resultados", "Findings"), COLUMNS, finding_rows(report, style), marks.STATUS),
        (Text("Normas y supuestos", "Standards and assumptions"), _BASIS, _basis(report, style), None),
    ):
        _fill(workbook.create_sheet(style(title)), columns, rows, coloured, style)
    return _saved(workbook)


def _summary(report: Report, style: Style) -> Iterator[Row]:
    for problem in report.problems:
        blanks = [None] * len(STATUSES)
        yield Row("error", [problem.describe(style.language), None, style(UNREADABLE), *blanks, problem.file])
    for design in report.designs:
        found, submission = counts(design.findings), design.submission
        about = [design.name, style(WALL_LABELS[submission.design.type]), style.verdict(design)]
        tally = [float(found[status]) for status in STATUSES]
        yield Row(marks.VERDICT_TONES[design.verdict], [*about, *tally, submission.source, submission.sha256])


def _basis(report: Report, style: Style) -> Iterator[Row]:
    yield Row("", [style(Text("Programa", "Program")), "Plomada", __version__])
    for edition in report.standards:
        stated = f"{style(edition.title)} ({style(edition.edition)}). {style(edition.standing)}"
        yield Row("", [style(marks.STANDARD), edition.name, stated, edition.sha256])
        for overlay in edition.overlays:
            for change in overlay.changes:
                amendment = style(Text("Modificación", "Amendment"))
                yield Row("", [amendment, style(overlay.title), style.change(change), overlay.sha256])
    for design in report.designs:
        for label, value in filing_pairs(design, style):
            yield Row("", [label, design.name, value])
        for assumption in dict.fromkeys(map(style.assumption, design.assumptions)):
            yield Row("", [style(Text("Supuesto", "Assumption")), design.name, assumption])


def _add_styles(workbook: Workbook) -> None:
    def add(name: str, colours: tuple[str, str] | None = None, number_format: str = "General") -> None:
        look = NamedStyle(f"Plomada {name}", number_format=number_format)
        look.border = Border(bottom=Side("thin", color="D5DAE0"))
        look.font = Font(name="Calibri", size=10, color=colours[0] if colours else "1F2933", bold=bool(colours))
        look.alignment = Alignment("left" if name == "cell" else "center", "top", wrap_text=True)
        if colours:
            look.fill = PatternFill("solid", fgColor=colours[1])
        workbook.add_named_style(look)

    add("heading", ("FFFFFF", "1F3A5F"))
    add("cell")
    add("count")
    add("figure", number_format="0.0###")
    for tone, colours in _TONES.items():
        add(tone, colours)


def _fill(sheet: Any, columns: Mapping[Text, int], rows: Iterable[Row], coloured: Text | None, style: Style) -> None:
    for index, (title, width) in enumerate(columns.items(), 1):
        sheet.column_dimensions[get_column_letter(index)].width = width
        sheet.cell(1, index, style(title)).style = "Plomada heading"
    for number, row in enumerate(rows, 2):
        lines = 1
        for index, (entry, (title, width)) in enumerate(zip(row.entries, columns.items(), strict=False), 1):
            cell = sheet.cell(number, index)
            look = "cell" if not isinstance(entry, float) else "count" if title in STATUSES.values() else "figure"
            cell.style = f"Plomada {row.tone if title == coloured else look}"
            if isinstance(entry, str) and entry:
                # Text stays text, even where it reads like a formula.
                cell.value, cell.data_type = printable(entry)[:_LONGEST_CELL], "s"
                cell.quotePrefix = entry[0] in "=+-@"
                lines = max(lines, math.ceil(1.1 * len(entry) / width))
            elif isinstance(entry, float):
                cell.value = entry
        sheet.row_dimensions[number].height = min(3 + 13 * lines, 400)
    sheet.freeze_panes, sheet.auto_filter.ref, sheet.print_title_rows = "B2", sheet.dimensions, "1:1"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0


def _saved(workbook: Workbook) -> bytes:
    """With no time of day in it, so that the same report gives the same bytes."""
    workbook.properties.creator = "Plomada"
    workbook.properties.created = workbook.properties.modified = _NO_DATE
    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(dated, "w")).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()
