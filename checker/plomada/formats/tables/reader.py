"""The designs in a set of sheets. No filled cell of a table is passed over in silence."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from plomada.design.declaring.shapes import MapOf, Number
from plomada.design.inputs.paths import Path, format_path, shape_at
from plomada.files.cells import Cell, Row, Sheet
from plomada.files.yaml_text import Document
from plomada.formats.tables import headings
from plomada.formats.tables.columns import ColumnTable, has_keys
from plomada.formats.tables.leftovers import NO_KEY, Leftovers
from plomada.formats.tables.mending import mended
from plomada.formats.tables.recognition import is_quantity, is_wall_type
from plomada.formats.tables.section import Section, definite
from plomada.problems import CauseError, InputError, Location
from plomada.text import Text
from plomada.typed_text import excerpt, folded
from plomada.units.spellings import is_unit, means_no_unit

_UNCUT = re.compile(r"[;\t|].*\d|\d.*[;\t|]|,[-+]?\d.*,|\D,[-+]?\d")

_SUM_LABELS = ("total", "totales", "totals", "suma", "sum")

_NO_SECTION = Text(
    "esta fila no es de ninguna sección: ninguna columna de la hoja del diseño tiene un tipo de muro",
    "this row is of no section: no column of the design's sheet has a wall type",
)
_ABOVE = Text(
    "esta fila está arriba de la fila de claves: llévela debajo", "this row is above the row of keys: move it below"
)
_NOT_CUT = Text(
    "la fila entera está en una celda: separe sus valores como en las demás filas",
    "the whole row is in one cell: separate its values as in the other rows",
)
_TWO_UNITS = Text("el encabezado ya da otra unidad: {unit}", "the heading already gives another unit: {unit}")
_OTHER_LIST = Text("esta columna es de otra lista: va en su propia hoja", "this column is of another list's sheet")
_WHICH_SECTION = Text(
    "indique a qué sección pertenece la fila, con uno de estos nombres, que no deben repetirse: {sections}",
    "say which section the row belongs to, by one of these names, which must not repeat: {sections}",
)
_NO_PARENT = Text(
    "aquí va el número o el nombre de una fila de «{key}» de esta sección",
    "this takes the number or the name of a row of '{key}' in this section",
)
_SPILT = Text(
    "la fila tiene más celdas que el encabezado; si un número lleva coma, póngalo entre comillas",
    "the row has more cells than the heading; if a number has a comma, put it in quotes",
)
_NO_NAME = Text("cada fila necesita un nombre propio en la columna {key}", "each row needs its own name under {key}")


@dataclass(frozen=True, slots=True)
class _Column:
    path: Path
    unit: str


@dataclass(frozen=True, slots=True)
class _RowTable:
    """A table with its keys along its top."""

    columns: dict[int, _Column]
    label: int | None  # the column that names the section
    rows: Sequence[Row]  # of values

    def cell(self, row: Row, index: int) -> Cell:
        """A merged value is in each place that it reaches. A label that runs on over the values is in none."""
        under = row[index].under
        return row[index].seen if under and under.column - 1 in (index, *self.columns) else row[index]

    def name(self, row: Row) -> str:
        return "" if self.label is None else self.cell(row, self.label).shown


def read_tables(sheets: Sequence[Sheet], file: str) -> list[Document] | None:
    """None where no sheet has a table of designs."""
    book = _Book(file)
    lists: list[tuple[Sequence[Row], Sequence[Row]]] = []
    strays: list[Sheet] = []
    for sheet, recut in (mended(sheet, file) for sheet in sheets):
        for index, row in enumerate(sheet.rows[: headings.MAX_TITLE_ROWS]):
            above, table = sheet.rows[:index], sheet.rows[index:]
            if headings.heads_list(row):
                lists.append((above, table))
            elif headings.heads_rows(row):
                book.add_rows(above, table)
            elif headings.heads_columns(row) and has_keys(table):
                book.add_columns(above, table)
            else:
                continue
            book.refuse_spilt_rows(sheet, index, recut)
            break
        else:
            strays.append(sheet)
    if not book.has_table:
        return None
    book.leftovers.sheets(strays)
    # Rows come before the lists that hang from them.
    for titles, rows in sorted(lists, key=lambda own: max(cell.text.count("[]") for cell in own[1][0])):
        book.add_list(titles, rows)
    return book.documents()


class _Book:
    def __init__(self, file: str) -> None:
        self.file = file
        self.has_table = False
        self.sections: list[Section] = []
        self.leftovers = Leftovers(file)
        self.refuse = self.leftovers.refuse
        self.row_counts: Counter[tuple[Section, Location]] = Counter()

    def refuse_spilt_rows(self, sheet: Sheet, heading: int, recut: frozenset[int]) -> None:
        """Between commas, an unquoted `3,6` is two cells, and moves those after it."""
        if sheet.delimiter == "," or recut:
            for row, length in zip(sheet.rows[heading:], sheet.lengths[heading:], strict=True):
                if length > sheet.lengths[heading] and (sheet.delimiter == "," or row[0].row in recut):
                    self.refuse(row[0], _SPILT)

    def documents(self) -> list[Document]:
        documents = [section.finished() for section in self.sections]
        if self.leftovers.problems and not documents:
            raise InputError(*self.leftovers.problems)
        for document in documents[:1]:
            document.problems[:0] = self.leftovers.problems
        readings = self.leftovers.readings
        for document in documents:
            document.readings += readings
        return documents

    def add_columns(self, above: Sequence[Row], rows: Sequence[Row]) -> None:
        self.has_table = True
        self.sections += ColumnTable(above, rows, self.leftovers).read()

    def add_rows(self, above: Sequence[Row], rows: Sequence[Row]) -> None:
        self.has_table = True
        table = self._table(rows)
        types = [index for index, column in table.columns.items() if column.path == ("type",)]
        for row in above:
            self._above(row, table, any(is_wall_type(row[index]) for index in types))
        for row in table.rows:
            if folded(row[0].text).rstrip(":") in _SUM_LABELS and not any(row[n].text for n in types if n):
                self.leftovers.loose(row)
                continue
            section = Section(self.file, table.name(row), row[0])
            self.sections.append(section)
            for index, column in table.columns.items():
                section.put(definite(column.path), table.cell(row, index), column.unit)

    def add_list(self, above: Sequence[Row], rows: Sequence[Row]) -> None:
        table = self._table(rows)
        lists = {index: _list_of(column.path) for index, column in table.columns.items()}
        own = max(lists.values(), key=lambda path: path.count(None))
        pointers = {column.path: index for index, column in table.columns.items() if _points_into(column.path, own)}
        fields = {index: column for index, column in table.columns.items() if index not in pointers.values()}
        if strangers := [index for index in fields if lists[index] != own]:
            self.refuse(rows[0][strangers[0]], _OTHER_LIST)
            return
        for row in above:
            self._above(row, table, not table.name(row) or folded(table.name(row)) in self._named)
        for row in table.rows:
            if not any(row[index].text for index in fields):
                self._without_values(row, table)
                continue
            section = self._section(row[table.label or 0], table.name(row))
            seen = tuple(table.cell(row, index) for index in range(len(row)))
            location = section and self._row_location(section, own, seen, pointers)
            if section and location:
                for index, column in fields.items():
                    section.put(location + definite(column.path[len(own) :]), seen[index], column.unit)

    def _above(self, row: Row, table: _RowTable, may_be_data: bool) -> None:
        """Sorting a sheet puts its numbers above its headings."""
        filled = [row[index] for index in table.columns if row[index].text]
        numbers = list(filter(is_quantity, filled))
        if may_be_data and 2 * len(numbers) >= max(len(filled), len(table.columns) / 4) > 0:
            self.refuse(numbers[0], _ABOVE)
        else:
            self.leftovers.loose(row)

    def _without_values(self, row: Row, table: _RowTable) -> None:
        """A section's name on a spare row, or a title among the rows."""
        for cell in row:
            if not cell.text or folded(cell.shown) in self._named:
                continue
            if cell.column - 1 in (table.label, *table.columns) and _UNCUT.search(cell.text[:1000]):
                self.refuse(cell, _NOT_CUT)
            else:
                self.leftovers.loose([cell])

    def _table(self, table: Sequence[Row]) -> _RowTable:
        heading, *rows = table
        label = headings.column_of(heading, headings.SECTION_WORDS)
        is_labelled = bool(rows) and folded(rows[0][label or 0].text) in headings.UNIT_WORDS
        units = rows.pop(0) if is_labelled or (rows and _holds_only_units(rows[0], heading)) else None
        columns = {}
        for index, cell in enumerate(heading):
            values = [row[index] for row in rows if row[index].text]
            if index == label or headings.is_remark(cell.text):
                continue
            stated = units[index] if units and not (is_labelled and index == (label or 0)) else None
            try:
                if not cell.text:
                    raise CauseError(NO_KEY)
                path, unit = headings.key_and_unit(cell.text)
            except CauseError as error:
                if values:
                    self.refuse(cell if cell.text else values[0], error.cause)
                self.leftovers.loose([stated] if stated else [])
                continue
            if stated:
                self.leftovers.unit(stated, shape_at(path), values)
                if unit and stated.text and folded(stated.text) != folded(unit):
                    self.refuse(stated, _TWO_UNITS.format(unit=excerpt(unit)))
                is_spread = stated.under and stated.under.column - 1 != (label or 0)
                unit = unit or (stated.seen if is_spread else stated).text
            columns[index] = _Column(path, unit)
        return _RowTable(columns, label, rows)

    @cached_property
    def _named(self) -> dict[str, list[Section]]:
        """By the headings of their columns, or else by their names."""
        by_name: dict[str, list[Section]] = {}
        by_label: dict[str, list[Section]] = {}
        for section in self.sections:
            by_name.setdefault(folded(section.value_of("name")), []).append(section)
            by_label.setdefault(folded(section.document.label), []).append(section)
        return by_name | by_label

    def _section(self, cell: Cell, name: str) -> Section | None:
        if not name and len(self.sections) == 1:
            return self.sections[0]
        named = self._named.get(folded(name), []) if name else []
        if len(named) == 1:
            return named[0]
        names = ", ".join(excerpt(s.document.label or s.value_of("name")) for s in self.sections[:10])
        self.refuse(cell, _WHICH_SECTION.format(sections=names) if self.sections else _NO_SECTION)
        return None

    def _row_location(self, section: Section, own: Path, row: Row, pointers: dict[Path, int]) -> Location | None:
        location: Location = ()
        for depth, step in enumerate(own, 1):
            if step is not None:
                location += (step,)
                continue
            cell = row[pointers.get(own[:depth], 0)]
            text = cell.text if own[:depth] in pointers else ""
            is_named = isinstance(shape_at(location), MapOf)
            if depth < len(own):
                step = int(text) - 1 if not is_named and text.isdecimal() and len(text) < 7 else text
                if not section.has((*location, step)):
                    self.refuse(cell, _NO_PARENT.format(key=format_path(location)))
                    return None
            elif is_named:
                step = text
                if not text or section.has((*location, text)):
                    self.refuse(cell, _NO_NAME.format(key=format_path(own)))
                    return None
            else:
                step = self.row_counts[section, location]
                self.row_counts[section, location] += 1
            location += (step,)
        return location


def _holds_only_units(row: Row, heading: Row) -> bool:
    """Under numbers, that is: a row may well be named `M`."""
    filled = [(cell.text, headings.path_in(above.text)) for cell, above in zip(row, heading, strict=True) if cell.text]
    has_unit = any(is_unit(text) and path and isinstance(shape_at(path), Number) for text, path in filled)
    return has_unit and all(is_unit(text) or means_no_unit(text) for text, _ in filled)


def _list_of(path: Path) -> Path:
    """Up to its last `[]`."""
    return path[: len(path) - path[::-1].index(None)] if None in path else ()


def _points_into(path: Path, own: Path) -> bool:
    """Whether the column holds the name of the row, or the number or name of a row that it hangs from."""
    return path[-1] is None and path == own[: len(path)] and (path != own or isinstance(shape_at(path[:-1]), MapOf))
