"""A table whose inputs run down the sheet, with a column for each cross-section."""

from collections.abc import Sequence

from plomada.design.inputs.paths import parse_path, shape_at
from plomada.files.cells import Cell, Row
from plomada.formats.tables import headings
from plomada.formats.tables.leftovers import NO_KEY, Leftovers
from plomada.formats.tables.recognition import fits, is_wall_type, known_key, starts_with_a_number
from plomada.formats.tables.section import Section, definite
from plomada.problems import CauseError
from plomada.text import Text
from plomada.typed_text import folded
from plomada.units.numbers import is_bare_number

_OTHER_ORDER = Text(
    "este encabezado tiene las columnas en otro orden que el de arriba",
    "this heading has its columns in another order than the one above",
)


def has_keys(table: Sequence[Row]) -> bool:
    """A table of the user's own may also have a column called "key"."""
    column = headings.column_of(table[0], headings.KEY_WORDS) or 0
    return any(known_key(row[column].text) for row in table[1:])


class ColumnTable:
    def __init__(self, above: Sequence[Row], table: Sequence[Row], leftovers: Leftovers) -> None:
        self.heading, *below = table
        self.leftovers = leftovers
        self.key = headings.column_of(self.heading, headings.KEY_WORDS) or 0
        self.units = [n for n, cell in enumerate(self.heading) if folded(cell.text) in headings.UNIT_WORDS]
        self.notes = [n for n, cell in enumerate(self.heading) if headings.is_remark(cell.text)]
        # A row of a list's or a project's title may happen to read "name" or "type".
        moved_up = [row for row in above if len(known_key(row[self.key].text) or ()) > 1]
        self.titles = [row for row in above if row not in moved_up]
        self.repeated = [row for row in below if folded(row[self.key].text) in headings.KEY_WORDS]
        self.rows = [*moved_up, *(row for row in below if folded(row[self.key].text) not in headings.KEY_WORDS)]
        self.others = [n for n in range(len(self.heading)) if n not in (self.key, *self.units, *self.notes)]
        self.sections = {
            index: Section(leftovers.file, self.heading[index].shown, self.heading[index])
            for index in self.others
            if self._holds_a_design(index)
        }

    def read(self) -> list[Section]:
        for row in self.titles:
            # A title has years and sheet numbers of its own, but none with a unit.
            self.leftovers.loose(c for c in row if known_key(row[self.key].text) or not is_bare_number(c.text))
        names = [folded(cell.text) for cell in self.heading]
        for cell in (cell for row in self.repeated for cell in row if cell.text):
            if folded(cell.text) != names[cell.column - 1]:
                if folded(cell.text) in names:
                    self.leftovers.refuse(cell, _OTHER_ORDER)
                else:
                    self.leftovers.loose([cell])
        for index in self.others:
            if index not in self.sections:
                self.leftovers.column([self.heading[index], *(row[index] for row in self.rows)])
        unit_of = {index: self._unit_column(index) for index in self.sections}
        for row in self.rows:
            self._read_row(row, unit_of)
        return list(self.sections.values())

    def _holds_a_design(self, column: int) -> bool:
        """With neither a wall type nor a number, a column is unused or holds notes."""
        heading, filled = self.heading[column], [row for row in self.rows if row[column].text]
        if any(starts_with_a_number(row[column].text) or row[column].kind != "text" for row in filled):
            return True
        types = [row[column] for row in self.rows if folded(row[self.key].text) == "type"]
        if any(is_wall_type(cell.seen if heading.text else cell) for cell in types):
            return True
        keys = ((row[column], known_key(row[self.key].text)) for row in filled)
        return headings.names_a_section(heading.text) and any(key and fits(cell, shape_at(key)) for cell, key in keys)

    def _unit_column(self, section: int) -> int | None:
        """Where each section has its own, it is on the same side of all of them."""
        left, right = [n for n in self.units if n < section], [n for n in self.units if n > section]
        units_lead = bool(self.units) and self.units[0] < min(self.sections)
        return next(iter([*left[::-1], *right] if units_lead else [*right, *left[::-1]]), None)

    def _value(self, row: Row, column: int) -> Cell:
        """A cell merged across sections is in each. A label that runs on over them is in none."""
        cell = row[column]
        return cell.seen if cell.under and cell.under.column - 1 in self.others else cell

    def _read_row(self, row: Row, unit_of: dict[int, int | None]) -> None:
        key = row[self.key]
        values = {index: self._value(row, index) for index in self.sections}
        units = {n: row[n].seen if (under := row[n].under) and under.column == n + 1 else row[n] for n in self.units}
        filled = next((row[index] for index in self.sections if row[index].text), None)
        notes = [row[n] for n in self.notes if folded(self.heading[n].text) not in headings.ARTICLES_WORDS]
        try:
            if not key.text:
                raise CauseError(NO_KEY)
            location = definite(parse_path(key.text))
        except CauseError as error:
            if filled:
                self.leftovers.refuse(key if key.text else filled, error.cause)
                return
            location = ()
        if not location or not (filled or known_key(key.text) or any(cell.text for cell in values.values())):
            self.leftovers.loose([key, *notes, *(row[n] for n in self.units)])
            return
        shape = shape_at(location)
        for column in self.units:
            self.leftovers.unit(row[column], shape, [values[n] for n in values if unit_of[n] == column])
        if not all(cell.text for cell in values.values()):
            self.leftovers.notes(notes, shape)
        for index, section in self.sections.items():
            own = unit_of[index]
            section.put(location, values[index], "" if own is None else units[own].text)
