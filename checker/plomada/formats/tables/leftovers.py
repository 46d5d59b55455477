"""The filled cells that are no input's value. Each is a note, or is reported: as an error where it can only be data."""

from collections.abc import Iterable, Sequence

from plomada.design.declaring.reading import MAX_FAULTS
from plomada.design.declaring.shapes import Flag, Shape, Words
from plomada.files.cells import Cell, Row, Sheet, listed
from plomada.formats.tables import headings
from plomada.formats.tables.recognition import (
    fits,
    holds_key_and_value,
    is_quantity,
    known_key,
    starts_with_a_number,
)
from plomada.problems import InputError, Problem
from plomada.text import Text
from plomada.typed_text import excerpt, folded
from plomada.units.numbers import is_bare_number
from plomada.units.spellings import is_unit, means_no_unit

NO_KEY = Text("este valor no tiene clave que diga qué dato es", "this value has no key to say which input it is")
_IN_UNITS = Text(
    "«{text}» está en el lugar de la unidad: el valor va en su propia celda",
    "'{text}' is where the unit goes: the value belongs in its own cell",
)
_ONE_CELL = Text(
    "«{text}» está en una sola celda: la clave, la unidad y el valor van cada uno en su columna",
    "'{text}' is all in one cell: the key, the unit and the value each go in their own column",
)
_LOST_KEYS = Text(
    "a esta hoja le falta la fila de claves (como layers[].depth); cópiela de la plantilla, o cambie el nombre de la "
    "hoja si no es parte del diseño",
    "this sheet lacks its row of keys (such as layers[].depth); copy it from the template, or rename the sheet if it "
    "is no part of the design",
)
_LOST_HEADING = Text(
    "este dato no está en ninguna tabla: ponga «Clave» sobre las claves, o llévelo a la hoja del diseño",
    "this input is in no table: put 'Key' above the keys, or move it to the design's sheet",
)
_UNREAD = Text(
    "no se leyó como dato lo escrito en {cells} («{text}»)",
    "what is written in {cells} ('{text}') was not read as an input",
)
_UNREAD_COLUMN = Text(
    "no se leyó la columna de {cell} («{text}»), que no tiene tipo de muro ni números; si son notas, titúlela «Notas»",
    "the column of {cell} ('{text}') was not read, having no wall type or number; if it holds notes, head it 'Notes'",
)
_UNREAD_SHEETS = Text(
    "no se leyeron estas hojas, que no tienen claves: {sheets}",
    "these sheets have no keys, and were not read: {sheets}",
)


class Leftovers:
    """What is to be said of a whole file."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.problems: list[Problem] = []
        self._readings: list[Problem] = []
        self._unread: list[Cell] = []

    @property
    def readings(self) -> list[Problem]:
        if not self._unread:
            return self._readings
        cause = _UNREAD.format(cells=listed(self._unread), text=excerpt(self._unread[0].text))
        return [*self._readings, self._unread[0].problem(cause, self.file)]

    def refuse(self, cell: Cell, cause: Text) -> None:
        self.problems.append(cell.problem(cause, self.file))
        if len(self.problems) > MAX_FAULTS:
            raise InputError(*self.problems)

    def column(self, cells: Sequence[Cell]) -> None:
        """One that is neither a section nor headed as notes. Its heading comes first."""
        if any(cell.text for cell in cells[1:]):
            first = next(cell for cell in cells if cell.text)
            cause = _UNREAD_COLUMN.format(cell=listed([first]), text=excerpt(first.text))
            self._readings.append(first.problem(cause, self.file))

    def unit(self, cell: Cell, shape: Shape | None, values: Sequence[Cell]) -> None:
        """The cell that should hold the unit of these values."""
        text = cell.text
        if not text or (is_unit(text) and not (isinstance(shape, Flag) and fits(cell, shape))):
            return
        # Joined to a number, it is read or refused with that: `2` bars of `No. 4`.
        is_joined = not isinstance(shape, Words | Flag) and any(is_bare_number(value.text) for value in values)
        if starts_with_a_number(text) or cell.kind != "text" or (fits(cell, shape) and not is_joined):
            self.refuse(cell, _IN_UNITS.format(text=excerpt(text)))
        elif not is_joined and not means_no_unit(text):
            self._unread.append(cell)

    def notes(self, cells: Iterable[Cell], shape: Shape | None) -> None:
        """Those beside an input that was left blank: one of them may be its value, a column off."""
        self._unread += (cell for cell in cells if fits(cell, shape) or holds_key_and_value(cell))

    def loose(self, cells: Iterable[Cell]) -> None:
        """Those of a row that names no input, such as a title."""
        for cell in cells:
            if holds_key_and_value(cell):
                self.refuse(cell, _ONE_CELL.format(text=excerpt(cell.text)))
            elif is_quantity(cell) or headings.is_list_key(cell.text) or ("." in cell.text and known_key(cell.text)):
                self._unread.append(cell)

    def sheets(self, sheets: Sequence[Sheet]) -> None:
        """Those with no table of ours. Most are the user's own calculations."""
        unread = []
        for sheet in filter(lambda sheet: sheet.rows, sheets):
            name = folded(sheet.name).rstrip("0123456789 ()")
            if name in headings.list_sheet_titles():
                self.refuse(sheet.rows[0][0], _LOST_KEYS)
            elif key := next(filter(None, map(_key_with_value, sheet.rows)), None):
                self.refuse(key, _LOST_HEADING)
            elif name not in headings.OPTIONS_WORDS and any(is_quantity(cell) for row in sheet.rows for cell in row):
                unread.append(sheet)
        if unread:
            cause = _UNREAD_SHEETS.format(sheets=", ".join(excerpt(sheet.name) for sheet in unread[:20]))
            self._readings.append(unread[0].rows[0][0].problem(cause, self.file))


def _key_with_value(row: Row) -> Cell | None:
    for cell in row:
        if "." in cell.text and not cell.is_number:
            path = known_key(cell.text)
            if holds_key_and_value(cell) or (path and any(map(is_quantity, row))):
                return cell
    return None
