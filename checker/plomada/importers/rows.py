"""The rows of a table of results as its author meant them, before any column is read."""

import re
from collections.abc import Sequence
from dataclasses import replace

from plomada.files.cells import Cell, Row
from plomada.files.grid import other_splits
from plomada.importers.columns import is_value, looks_numeric, read_unit, split_heading
from plomada.problems import InputError
from plomada.text import Text
from plomada.typed_text import folded

_UNIT_HEADINGS = ("unit", "units", "unidad", "unidades")
_ONE_DECIMAL = re.compile(r"[^,]*\d,\d+[^.,\d]*")
_NUMBER = re.compile(r"[-+−]?(?:\d+|\d{1,3}(?:[., ]\d{3})+)(?:[.,]\d+)?(?:[eE][-+]?\d+)?")
_NOT_CUT = Text(
    "la fila no está separada en celdas como las demás; use en todas el mismo separador, sin comillas alrededor",
    "the row is not cut into cells as the others are; use the same delimiter in all, with no quotes around them",
)


def as_meant(header: Row, body: Sequence[Row], delimiter: str, file: str) -> list[Row]:
    width = max(cell.column for cell in header if cell.text)
    units = [index for index, cell in enumerate(header) if folded(cell.text) in _UNIT_HEADINGS]
    rows = [tuple(map(_seen, _cut(row, width, delimiter, file))) for row in body]
    for index in units:
        beside = [n for n in (index - 1, index + 1) if 0 <= n < len(header) and n not in units]
        rows = [_with_unit(row, index, beside) for row in rows]
    return rows


def changes_unit(cell: Cell) -> bool:
    """A heading in mid-table, under which the numbers are in a unit of their own."""
    unit = split_heading(cell.text)[1] or cell.text.strip("[]() ")
    return not is_value(cell) and bool((read_unit(unit) or ("",))[0])


def _seen(cell: Cell) -> Cell:
    """A merged cell is in each row and column that it reaches, but a title across the table is in none."""
    is_in_it = cell.under and (cell.under.column == cell.column or is_value(cell.under))
    return cell.seen if is_in_it else cell


def _cut(row: Row, width: int, delimiter: str, file: str) -> Row:
    """A line with another delimiter, or in quotes as a whole, would pass for a label with no value."""
    first, is_alone = row[0], not any(cell.text for cell in row[1:])
    # In a file of commas, the other delimiter leaves a line whole but for its decimals.
    has_decimals = delimiter == "," and all(cell.text[:1].isdigit() for cell in row[1:] if cell.text)
    if width < 2 or not (is_alone or has_decimals) or _is_a_number(first):
        return row
    for mark, cut in other_splits(row, delimiter):
        is_prose = not re.search(rf"{re.escape(mark)}\S", first.text) and mark != "\t"  # `Stages 1, 2`
        is_decimal = mark == "," and delimiter != "," and _ONE_DECIMAL.fullmatch(first.text)  # `kh = 0,15`
        if mark in first.text and not (is_prose or is_decimal) and any(map(_is_a_number, cut[1:])):
            if len(cut) != width:
                raise InputError(first.problem(_NOT_CUT, file))
            return (*cut, *(replace(cell, text="") for cell in row[width:]))
    return row


def _is_a_number(cell: Cell) -> bool:
    return cell.is_number or _NUMBER.fullmatch(cell.text) is not None


def _with_unit(row: Row, index: int, beside: Sequence[int]) -> Row:
    """A column of units gives each row's to the numbers beside it."""
    if not (read_unit(row[index].text) or ("",))[0]:
        return row
    return tuple(
        replace(cell, after=row[index].text) if n in beside and looks_numeric(cell) and not cell.after else cell
        for n, cell in enumerate(row)
    )
