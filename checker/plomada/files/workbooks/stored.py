"""A sheet as its file stores it, and the cells that a person sees in it."""

import datetime
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from plomada.files.cells import Cell, CellKind, Sheet, check_extent
from plomada.files.decoding import MEGABYTE
from plomada.files.workbooks.number_formats import Look, look_of_number, look_of_text
from plomada.text import Text

MAX_WORKBOOK_BYTES = 150 * MEGABYTE  # expanded
LAST_COLUMN = 16_384
PASSWORD = Text("el libro tiene contraseña; guárdelo sin ella", "the workbook has a password; save it without one")


class Content(NamedTuple):
    text: str
    kind: CellKind = "text"
    before: str = ""
    after: str = ""


class Merge(NamedTuple):
    """From 1, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


def number_content(value: float, look: Look) -> Content:
    number = Decimal(f"{value:.15g}").scaleb(-3 * look.thousands)  # Excel's own precision: 0.1 + 0.2 is 0.3
    if look.is_percent:
        return Content(f"{number.scaleb(2):f} %", "percent")
    return Content(f"{number.normalize() if look.thousands else number:f}", "number", look.before, look.after)


def content_of(value: object, number_format: str) -> Content:
    if isinstance(value, bool):
        return Content(str(value).lower(), "boolean")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Content(str(value).removesuffix(" 00:00:00"), "date")
    if isinstance(value, int | float):
        return number_content(value, look_of_number(number_format, value))
    look = look_of_text(number_format) if "@" in number_format else Look()
    return Content(str(value).strip(), "text", look.before, look.after)


@dataclass(slots=True)
class StoredSheet:
    name: str
    is_hidden: bool = False
    rows: dict[int, dict[int, Content]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


class StoredBook:
    """Holds the whole workbook to the limits while it is being read."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.stored: list[StoredSheet] = []
        self.cells = 0

    def add_sheet(self, name: str, is_hidden: bool) -> StoredSheet:
        self.stored.append(StoredSheet(name, is_hidden))
        return self.stored[-1]

    def count(self, cells: int) -> None:
        self.cells += cells
        check_extent(len(self.stored[-1].rows), self.cells, self.file)

    def put(self, row: int, column: int, content: Content) -> None:
        if content.text:
            self.stored[-1].rows.setdefault(row, {})[column] = content

    def sheets(self) -> list[Sheet]:
        self.cells = 0
        return [self._seen(sheet) for sheet in self.stored]

    def _seen(self, sheet: StoredSheet) -> Sheet:
        width = max((max(row) for row in sheet.rows.values()), default=0)
        numbers = sorted(sheet.rows)
        self.count(len(numbers) * width)
        check_extent(len(numbers), 0, self.file)
        rows = {row: [_cell(sheet, row, column) for column in range(1, width + 1)] for row in numbers}
        reached = 0
        for top, left, bottom, right in sheet.merges:
            if left not in sheet.rows.get(top, ()):
                continue
            merged = rows[top][left - 1]
            for row in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
                reached += min(right, width) - left + 1  # merges that overlap must not multiply the work
                check_extent(0, reached, self.file)
                for index in range(left - 1 + (row == top), min(right, width)):
                    rows[row][index] = _covered(rows[row][index], merged)
        return Sheet(sheet.name, tuple(tuple(row) for row in rows.values() if any(cell.text for cell in row)))


def _cell(sheet: StoredSheet, row: int, column: int) -> Cell:
    if (content := sheet.rows[row].get(column)) is None:
        return Cell("", row, column, sheet.name)
    is_hidden = sheet.is_hidden or row in sheet.hidden_rows or column in sheet.hidden_columns
    return Cell(content.text, row, column, sheet.name, content.kind, content.before, content.after, is_hidden)


def _covered(cell: Cell, merged: Cell) -> Cell:
    """LibreOffice keeps what a cell held before it was merged, out of sight."""
    if cell.text not in ("", merged.text):
        return replace(cell, kind="covered")
    return Cell("", cell.row, cell.column, cell.sheet, under=merged)
