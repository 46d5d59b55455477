"""LibreOffice's workbooks. The libraries that read them leave out number formats, errors and what is hidden."""

import math
import re
from collections.abc import Iterator
from typing import Any

from plomada.files.archive import Archive
from plomada.files.cells import Sheet
from plomada.files.safe_xml import parse_xml
from plomada.files.workbooks.number_formats import Look, beside, holds
from plomada.files.workbooks.stored import (
    LAST_COLUMN,
    MAX_WORKBOOK_BYTES,
    PASSWORD,
    Content,
    Merge,
    StoredBook,
    number_content,
)
from plomada.problems import InputError, Problem

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_LONGEST_GAP = 100
_DIGITS = tuple(_NUMBER + tag for tag in ("number", "scientific-number", "fraction", "text-content"))


def read(content: bytes, name: str) -> list[Sheet]:
    archive = Archive(content, name, MAX_WORKBOOK_BYTES)
    if "META-INF/manifest.xml" in archive and b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise InputError(Problem(PASSWORD, name))
    parts = [part for part in ("styles.xml", "content.xml") if part in archive or part == "content.xml"]
    roots: list[Any] = [
        parse_xml(archive.read(part, MAX_WORKBOOK_BYTES), archive.place(part), MAX_WORKBOOK_BYTES) for part in parts
    ]
    book, styles = StoredBook(name), _Styles(roots)
    for table in roots[-1].iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table"):
        _add_sheet(book, table, styles)
    return book.sheets()


class _Styles:
    def __init__(self, roots: list[Any]) -> None:
        groups = (group for root in roots for group in root if group.tag.endswith("styles"))
        self.named = {style.get(f"{_STYLE}name"): style for group in groups for style in group}
        self.named.pop(None, None)

    def hides(self, table: Any) -> bool:
        style = self.named.get(table.get(f"{_TABLE}style-name"), ())
        return any(part.get(f"{_TABLE}display") == "false" for part in style)

    def look(self, name: str | None, value: float | None) -> Look:
        """Of a number, or of a text where there is no value."""
        style = self._number_style(name)
        if style is None:
            return Look()
        for case in style.iterfind(f"{_STYLE}map") if value is not None else ():
            condition = re.fullmatch(r"value\(\)([<>=!]+)(-?[\d.]+)", case.get(f"{_STYLE}condition"))
            if condition and holds(value or 0.0, condition[1], condition[2]):
                style = self.named.get(case.get(f"{_STYLE}apply-style-name"), style)
                break
        parts = list(style)
        digits = [index for index, part in enumerate(parts) if part.tag in _DIGITS]
        if not digits or (value is None) != (parts[digits[0]].tag == f"{_NUMBER}text-content"):
            return Look()
        before, after = (
            "".join(part.text or "" for part in side if part.tag in (f"{_NUMBER}text", f"{_NUMBER}currency-symbol"))
            for side in (parts[: digits[0]], parts[digits[-1] + 1 :])
        )
        thousands = round(math.log(float(parts[digits[0]].get(f"{_NUMBER}display-factor", 1)), 1000))
        return Look(*beside(before, after), style.tag == f"{_NUMBER}percentage-style", thousands)

    def _number_style(self, name: str | None) -> Any:
        for _ in self.named:  # a style may be its own ancestor
            if (style := self.named.get(name)) is None:
                break
            if own := style.get(f"{_STYLE}data-style-name"):
                return self.named.get(own)
            name = style.get(f"{_STYLE}parent-style-name")
        return None


def _add_sheet(book: StoredBook, table: Any, styles: _Styles) -> None:
    sheet = book.add_sheet(table.get(f"{_TABLE}name"), styles.hides(table))
    column_styles: dict[int, str | None] = {}
    for columns, element in _numbered(table.iter(f"{_TABLE}table-column"), "columns"):
        for column in range(columns.start, min(columns.stop, LAST_COLUMN + 1)):
            column_styles[column] = element.get(f"{_TABLE}default-cell-style-name")
            if _is_hidden(element):
                sheet.hidden_columns.add(column)
    for rows, line in _numbered(table.iter(f"{_TABLE}table-row"), "rows"):
        for columns, cell in _numbered(line, "columns"):
            if not (len(cell) or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula")):
                continue
            book.count(len(rows) * len(columns))
            high, wide = (int(cell.get(f"{_TABLE}number-{axis}-spanned", 1)) for axis in ("rows", "columns"))
            own_style = cell.get(f"{_TABLE}style-name") or line.get(f"{_TABLE}default-cell-style-name")
            for column in columns:
                content = _content(cell, own_style or column_styles.get(column), styles)
                for row in rows:
                    book.put(row, column, content)
                    if high * wide > 1:
                        sheet.merges.append(Merge(row, column, row + high - 1, column + wide - 1))
            sheet.hidden_rows.update(rows if _is_hidden(line) else ())


def _numbered(elements: Any, axis: str) -> Iterator[tuple[range, Any]]:
    """One element may stand for many rows or columns that are alike."""
    first = 1
    for element in elements:
        many = max(int(element.get(f"{_TABLE}number-{axis}-repeated", 1)), 1)
        yield range(first, first + many), element
        first += many


def _is_hidden(element: Any) -> bool:
    return element.get(f"{_TABLE}visibility") in ("collapse", "filter")


def _content(cell: Any, style: str | None, styles: _Styles) -> Content:
    kind, formula = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_TABLE}formula")
    paragraphs = cell.findall(f"{_TEXT}p")
    text = "\n".join(map(_words, paragraphs)).strip()
    if cell.get(f"{_CALC}value-type") == "error" or (formula and re.fullmatch(r"#[A-Z/0]+[!?]|#N/A|Err:\d+", text)):
        return Content(text or "#VALUE!", "error")
    if formula and not kind and not paragraphs:
        return Content(formula.removeprefix("of:"), "formula")
    if kind in ("float", "percentage", "currency"):
        value = float(cell.get(f"{_OFFICE}value"))
        return number_content(value, Look(is_percent=True) if kind == "percentage" else styles.look(style, value))
    if kind == "boolean":
        return Content(cell.get(f"{_OFFICE}boolean-value"), "boolean")
    if kind in ("date", "time"):
        return Content(cell.get(f"{_OFFICE}date-value", text).removesuffix("T00:00:00"), "date")
    if (typed := cell.get(f"{_OFFICE}string-value")) is None:
        return Content(text)
    look = styles.look(style, None)
    return Content(typed.strip(), "text", look.before, look.after)


def _words(element: Any) -> str:
    words = [element.text or ""]
    for part in element:
        if part.tag == f"{_TEXT}s":
            words.append(" " * min(int(part.get(f"{_TEXT}c", 1)), _LONGEST_GAP))
        else:
            words.append({f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(part.tag) or _words(part))
        words.append(part.tail or "")
    return "".join(words)
