"""The forms that a report can take."""

import importlib
from dataclasses import dataclass

from plomada.engine.findings import Report
from plomada.engine.judge import Detail
from plomada.reports.wording import Style


@dataclass(frozen=True, slots=True)
class ReportFormat:
    module: str  # of `reports`; it has `render(report, style) -> bytes`, and is imported only when it is asked for
    suffix: str
    media_type: str
    detail: Detail = "all"
    remedies: bool = False
    binary: bool = False


FORMATS = {
    "text": ReportFormat("terminal.report", ".txt", "text/plain; charset=utf-8", "open"),
    "json": ReportFormat("data.json_writer", ".json", "application/json"),
    "html": ReportFormat("record.html_report", ".html", "text/html; charset=utf-8", remedies=True),
    "pdf": ReportFormat("record.pdf_report", ".pdf", "application/pdf", remedies=True, binary=True),
    "xlsx": ReportFormat(
        "tables.xlsx_report",
        ".xlsx",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        "open",
        binary=True,
    ),
    "csv": ReportFormat("tables.csv_report", ".csv", "text/csv; charset=utf-8", "open"),
    "junit": ReportFormat("data.junit", ".xml", "application/xml", "open"),
    "letter": ReportFormat("record.letter_text", ".txt", "text/plain; charset=utf-8", "open", remedies=True),
    "letter-pdf": ReportFormat("record.letter_pdf", ".pdf", "application/pdf", "open", remedies=True, binary=True),
    "letter-docx": ReportFormat(
        "record.letter_docx",
        ".docx",
        "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        "open",
        remedies=True,
        binary=True,
    ),
}


def rendered(report: Report, name: str, style: Style) -> bytes:
    if name in ("csv", "xlsx"):
        style = style.under([standard for design in report.designs for standard in design.applied])
    content: bytes = importlib.import_module(f"plomada.reports.{FORMATS[name].module}").render(report, style)
    return content
