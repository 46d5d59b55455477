"""Excel's workbooks since 2007, in their usual form and in the strict one."""

import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from plomada.files.archive import Archive
from plomada.files.cells import Sheet
from plomada.files.safe_xml import refuse_doctype
from plomada.files.workbooks.stored import (
    LAST_COLUMN,
    MAX_WORKBOOK_BYTES,
    Content,
    Merge,
    StoredBook,
    StoredSheet,
    content_of,
)

_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")
_ATTRIBUTE = re.compile(rb"""(\w+)\s*=\s*["']([^"']*)["']""")


def read(content: bytes, name: str) -> list[Sheet]:
    archive = Archive(content, name, MAX_WORKBOOK_BYTES)
    for entry in archive.names:
        refuse_doctype(archive.read(entry, MAX_WORKBOOK_BYTES), archive.place(entry))
    settings = archive.read("xl/workbook.xml")
    if _STRICT.search(settings):
        content = _transitional(archive)
    # Libraries that cannot calculate store 0 for each formula, and ask Excel to calculate on opening.
    uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))
    book = StoredBook(name)
    with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
        stored, typed = (
            openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only, keep_links=False)
            for data_only in (True, False)
        )
        for results, formulas in zip(stored.worksheets, typed.worksheets, strict=True):
            _add_sheet(book, archive, results, formulas, uncalculated)
    return book.sheets()


def _transitional(archive: Archive) -> bytes:
    """The strict form has other namespaces, under which openpyxl finds no sheet."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as copy:
        for entry in archive.names:
            part = archive.read(entry, MAX_WORKBOOK_BYTES)
            copy.writestr(entry, _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", part))
    return stream.getvalue()


def _add_sheet(book: StoredBook, archive: Archive, results: Any, formulas: Any, uncalculated: bool) -> None:
    sheet = book.add_sheet(results.title, results.sheet_state != "visible")
    # Some programs declare a smaller range than they fill.
    results.reset_dimensions()
    formulas.reset_dimensions()
    for row, stored, typed in zip(itertools.count(1), results.iter_rows(), formulas.iter_rows()):
        for column, (result, formula) in enumerate(zip(stored, typed, strict=True), 1):
            book.put(row, column, _content(result, formula, uncalculated))
        book.count(len(stored) or 1)
    _add_layout(sheet, archive.read(results._worksheet_path, MAX_WORKBOOK_BYTES))


def _content(stored: Any, typed: Any, uncalculated: bool) -> Content:
    value = stored.value
    lacks_result = (value is None and stored.data_type != "str") or (uncalculated and value == 0)
    if typed.data_type == "f" and lacks_result:
        return Content(str(getattr(typed.value, "text", typed.value)), "formula")
    if value is None:
        return Content("")
    if stored.data_type == "e":
        return Content(str(value), "error")
    return content_of(value, stored.number_format or "")


def _add_layout(sheet: StoredSheet, source: bytes) -> None:
    """openpyxl tells what is merged or hidden only of a workbook that it holds whole in memory."""
    for merge in _elements(source, b"mergeCell"):
        left, top, right, bottom = range_boundaries(merge["ref"])
        if left and top and right and bottom:
            sheet.merges.append(Merge(top, left, bottom, right))
    for columns in filter(_is_hidden, _elements(source, b"col")):
        sheet.hidden_columns.update(range(max(int(columns["min"]), 1), min(int(columns["max"]), LAST_COLUMN) + 1))
    number = 0
    for row in _elements(source, b"row"):
        number = int(float(row.get("r", number + 1)))
        if _is_hidden(row):
            sheet.hidden_rows.add(number)


def _elements(source: bytes, tag: bytes) -> Iterator[dict[str, str]]:
    for element in re.finditer(rb"<(?:\w+:)?%b(?=[\s/>])([^<>]*)>" % tag, source):
        yield {key.decode(): value.decode() for key, value in _ATTRIBUTE.findall(element[1])}


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("hidden") in ("1", "true") or "0" in (attributes.get("ht"), attributes.get("width"))
