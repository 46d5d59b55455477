"""One cross-section's written tree, put together from cells."""

from typing import Any

from plomada.design.declaring.shapes import Flag, ListOf, Number, Shape, Words
from plomada.design.inputs.paths import Path, shape_at
from plomada.files.cells import Cell, listed
from plomada.files.yaml_text import Document
from plomada.formats.tables.conventions import EMPTY, items_in_cell, unguarded
from plomada.problems import CauseError, InputError, Location, field_path
from plomada.text import Text
from plomada.typed_text import PlainNumber, excerpt, with_unit
from plomada.units.numbers import is_bare_number
from plomada.units.spellings import is_unit, parse_unit

_NO_UNIT = ("", "-", "–", "—")
_TWICE = Text("este dato ya está en {place}", "this input is already in {place}")
_NO_ROW = Text("indique la fila entre los corchetes: layers[1].depth", "give the row in the brackets: layers[1].depth")
_SHOWN_UNIT = Text(
    "{cell} se lee como se ve, «{shown}», y no en {unit}: su formato de número trae la unidad",
    "{cell} is read as it is shown, '{shown}', and not in {unit}: its number format holds the unit",
)
_HIDDEN = Text(
    "se leyeron celdas de filas, columnas u hojas ocultas: {cells}",
    "cells of hidden rows, columns or sheets were read: {cells}",
)


class _Branch(dict[str | int, Any]):
    """A block, or a list whose rows may come in any order and with gaps."""


class Section:
    def __init__(self, file: str, label: str, heading: Cell) -> None:
        self.document = Document(file, label=label)
        self.root = _Branch()
        self.sources: dict[Location, Cell] = {(): heading}
        self.hidden: list[Cell] = []

    def refuse(self, cell: Cell, cause: Text, location: Location = ()) -> None:
        self.document.problems.append(cell.problem(cause, self.document.file, excerpt(field_path(location))))

    def put(self, location: Location, cell: Cell, unit: str) -> None:
        """A blank cell leaves the input out, and is where a message about that points."""
        if not cell.text:
            self.sources.setdefault(location, cell)
            return
        shape = shape_at(location)
        try:
            text = cell.value(self.document.file, allow_date=shape == Words())
        except InputError as error:
            self.refuse(cell, error.problems[0].cause, location)
            return
        text = PlainNumber(text) if cell.is_number else text if cell.sheet else unguarded(text)
        if cell.before or cell.after:
            text = self._as_shown(location, cell, text, unit)
        if cell.is_hidden:
            self.hidden.append(cell)
        branch = self.root
        for depth, step in enumerate(location, 1):
            is_last = depth == len(location)
            clashes = step in branch and (is_last or not isinstance(branch[step], _Branch))
            if clashes or (branch and type(step) is not type(next(iter(branch)))):
                first = self.sources[location[: depth if clashes else depth - 1]]
                self.refuse(cell, _TWICE.format(place=first.address or first.name), location)
                return
            if step not in branch:
                branch[step] = _value(shape, text, unit) if is_last else _Branch()
                self.sources[location[:depth]] = cell
            branch = branch[step]

    def _as_shown(self, location: Location, cell: Cell, text: str, unit: str) -> str:
        """With what its number format adds, wherever that bears on the value: `2.5 t/m²`, `Ø12`, `H-25`."""
        shape = shape_at(location)
        shape = shape.item if isinstance(shape, ListOf) else shape
        shown = type(text)(cell.shown)
        if isinstance(shape, Flag) or (isinstance(shape, Words) and shape.choices and location[-1] != "size"):
            return text
        if not isinstance(shape, Number | None):
            return shown
        is_slope = cell.before.upper().endswith(("V:", "H:", "1:")) or ":" in cell.after
        if is_slope or (shape and shape.names and shape.names.quantity(cell.shown)):
            return shown
        own = cell.after.strip() or (cell.before.strip() if is_unit(cell.before) and "=" not in cell.before else "")
        if not own or not is_bare_number(text) or (shape and not shape.unit and not is_unit(own)):
            return text
        if unit not in _NO_UNIT and not _are_alike(own, unit, shape):
            cause = _SHOWN_UNIT.format(cell=listed([cell]), shown=excerpt(cell.shown), unit=excerpt(unit))
            self.document.readings.append(cell.problem(cause, self.document.file, excerpt(field_path(location))))
        return with_unit(text, own)

    def has(self, location: Location) -> bool:
        branch: Any = self.root
        for step in location:
            if not isinstance(branch, _Branch) or step not in branch:
                return False
            branch = branch[step]
        return True

    def value_of(self, key: str) -> str:
        value = self.root.get(key)
        return value if isinstance(value, str) else ""

    def finished(self) -> Document:
        moved: dict[Location, Location] = {}
        self.document.data = _tree(self.root, (), (), moved)
        for location, cell in self.sources.items():
            parent = moved.get(location[:-1])
            if location in moved:
                self._place(moved[location], cell)
            elif parent is not None and isinstance(location[-1], str):
                self._place((*parent, location[-1]), cell)
        if self.hidden:
            cause = _HIDDEN.format(cells=listed(self.hidden))
            self.document.readings.append(self.hidden[0].problem(cause, self.document.file))
        return self.document

    def _place(self, location: Location, cell: Cell) -> None:
        self.document.cells[location] = cell.address or cell.name
        if not cell.sheet:
            self.document.lines[location] = cell.row


def definite(path: Path) -> Location:
    if None in path:
        raise CauseError(_NO_ROW)
    return tuple(step for step in path if step is not None)


def _are_alike(one: str, other: str, shape: Number | None) -> bool:
    try:
        return one == other or (shape is not None and parse_unit(one, shape.unit) == parse_unit(other, shape.unit))
    except CauseError:
        return False


def _tree(node: Any, source: Location, location: Location, moved: dict[Location, Location]) -> Any:
    """Plain dicts and lists, with the gaps between rows closed."""
    moved[source] = location
    if not isinstance(node, _Branch):
        return node
    if node and isinstance(next(iter(node)), int):
        return [_tree(node[row], (*source, row), (*location, n), moved) for n, row in enumerate(sorted(node))]
    return {key: _tree(value, (*source, key), (*location, key), moved) for key, value in node.items()}


def _value(shape: Shape | None, text: str, unit: str) -> Any:
    if isinstance(shape, Words | Flag):
        return text
    if text in EMPTY and not isinstance(shape, Number):
        return EMPTY[text]()
    if (items := items_in_cell(shape, text)) is not None:
        return [_value(getattr(shape, "item", None), item, unit) for item in items]
    return with_unit(text, unit) if unit not in _NO_UNIT and is_bare_number(text) else text
