"""Any table of results: find its headings and units, and read its columns."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from plomada.design.results.imported import Column, Table
from plomada.files.cells import Row, Sheet
from plomada.importers.choice import matching
from plomada.importers.columns import (
    has_one_reading,
    is_value,
    looks_numeric,
    read_column,
    read_unit,
    split_heading,
)
from plomada.importers.rows import as_meant, changes_unit
from plomada.importers.sap2000 import TITLE
from plomada.problems import InputError
from plomada.text import Text
from plomada.typed_text import excerpt, folded
from plomada.units.numbers import DecimalMark, MarksSeen

_SUM_LABELS = ("total", "totales", "totals", "suma", "sum")
_NO_HEADING = Text(
    "este valor no tiene encabezado; si la coma separa columnas y también decimales, guarde la tabla con punto y coma",
    "this value has no heading; if commas mark both columns and decimals, save the table with semicolons",
)
_OTHER_UNIT = Text(
    "el archivo da esta columna en «{written}», no en «{stated}»",
    "the file gives this column in '{written}', not in '{stated}'",
)


@dataclass(frozen=True, slots=True)
class TableMapping:
    """What a user may say about a table, where the file does not."""

    header_row: int | None = None
    units: Mapping[str, str] = field(default_factory=dict)  # by column name
    decimal: DecimalMark | None = None
    table: str | None = None  # read only the table or sheet of this name
    # With a factor column, each row is an analysis.
    factor_column: str | None = None
    name_column: str | None = None
    method_column: str | None = None


def read_tables(sheet: Sheet, file: str, mapping: TableMapping) -> list[Table]:
    """The sheet's table, or one for each `Table:` title in it. A sheet without headings and numbers has none."""
    parts: list[tuple[str, list[Row]]] = [(sheet.name, [])]
    for row in sheet.rows:
        if title := TITLE.fullmatch(row[0].text):
            parts.append((title[1], []))
        else:
            parts[-1][1].append(row)
    tables = (_table(name, rows, sheet.delimiter, file, mapping) for name, rows in parts)
    return [table for table in tables if table]


def _table(name: str, rows: Sequence[Row], delimiter: str, file: str, mapping: TableMapping) -> Table | None:
    start = _header_index(rows, mapping.header_row)
    if start is None:
        return None
    header, *body = rows[start:]
    units_row = body.pop(0) if body and _is_units_row(body[0]) else None
    repeated = [_texts(row) for row in (header, units_row) if row]  # at the top of each printed page
    body = [row for row in body if _texts(row) not in repeated]
    if not body:
        return None
    written, body = body, as_meant(header, body, delimiter, file)
    width = max(cell.column for cell in header if cell.text)
    if delimiter and (stray := next((cell for row in body for cell in row[width:] if cell.text), None)):
        raise InputError(stray.problem(_NO_HEADING, file))
    decimal = _decimal_mark(body, delimiter, mapping.decimal)
    columns = []
    for index, heading in enumerate(header):
        cells = [row[index] for row in body]
        if not heading.text and not any(cell.text for cell in cells):
            continue
        title, unit = split_heading(heading.text)
        title = title or f"#{heading.column}"
        unit = unit or (_bare(units_row[index].seen.text) if units_row else "")
        for key in matching(list(mapping.units), title, str):
            stated = mapping.units[key]
            if (own := read_unit(unit)) and own[0] and own != read_unit(stated):
                raise InputError(heading.problem(_OTHER_UNIT.format(written=unit, stated=stated), file, excerpt(title)))
            unit = stated
        column = read_column(title, unit, cells, decimal, file)
        headings = (own for n, own in column.problems if not _has_values(body[n]) and changes_unit(cells[n]))
        columns.append(replace(column, other_heading=None if column.holds_labels else next(headings, None)))
    if _ends_in_sums(columns):
        return _table(name, [row for row in rows if row is not written[-1]], delimiter, file, mapping)
    return Table(name, tuple(columns), tuple(row[0].row for row in body))


def _ends_in_sums(columns: Sequence[Column]) -> bool:
    """The label alone does not settle it: a load case may be called `Total`."""
    if not any(folded(column.texts[-1]).rstrip(":") in _SUM_LABELS for column in columns):
        return False
    last = [(column.numbers[-1], column.numbers[:-1]) for column in columns if column.values[-1] is not None]
    return bool(last) and all(len(above) > 1 and math.isclose(total, sum(above), rel_tol=1e-3) for total, above in last)


def _header_index(rows: Sequence[Row], stated: int | None) -> int | None:
    """The last row of words before the first full row of data. Titles are told apart by being short."""
    if stated is not None:
        return next((index for index, row in enumerate(rows) if row[0].row == stated), None)
    sizes = Counter(_filled(row) for row in rows if _has_values(row))
    if not sizes:
        return None
    usual = max(sizes, key=lambda size: size * sizes[size])
    header = None
    for index, row in enumerate(rows):
        if 2 * _filled(row) <= usual:
            continue
        if _has_values(row):
            if header is not None:
                return header
        elif header is None or not (_is_units_row(row) or _is_label(rows[index : index + 2], rows[header])):
            header = index
    return None


def _is_label(rows: Sequence[Row], header: Row) -> bool:
    """A stage's name on a row of its own, with nothing below it in its column."""
    cell, *others = (cell for cell in rows[0] if cell.text)
    is_alone = not others and not any(row[cell.column - 1].text for row in rows[1:])
    return is_alone and _filled(header) > 1 and bool(header[cell.column - 1].text)


def _has_values(row: Row) -> bool:
    return any(map(is_value, row))


def _is_units_row(row: Row) -> bool:
    written = [_bare(cell.text) for cell in row if cell.text]
    return not _has_values(row) and 2 * sum(read_unit(unit) is not None for unit in written) > len(written)


def _decimal_mark(body: Sequence[Row], delimiter: str, stated: DecimalMark | None) -> DecimalMark | None:
    typed = [cell for row in body for cell in row if not cell.is_number]
    if all(has_one_reading(cell) or not any(map(str.isdigit, cell.text)) for cell in typed):
        return stated
    seen = MarksSeen.among({cell.text for cell in typed if looks_numeric(cell)})
    if stated is None and delimiter == "," and not seen.proven and seen.doubtful == {"point"}:
        return "point"  # where the comma is the decimal mark, programs separate columns otherwise
    return seen.settle(stated)


def _bare(unit: str) -> str:
    return unit.strip("[]() ")


def _filled(row: Row) -> int:
    return sum(bool(cell.text) for cell in row)


def _texts(row: Row) -> list[str]:
    return [cell.text for cell in row]
