"""What a cell looks like, when its place does not say what it is."""

import re

from plomada.design.declaring.shapes import Flag, ListOf, Number, Record, Shape, Words
from plomada.design.declaring.values import read_value
from plomada.design.inputs.names import design_shape
from plomada.design.inputs.paths import Path, parse_path, shape_at
from plomada.files.cells import Cell
from plomada.problems import CauseError
from plomada.units.numbers import MAX_LENGTH, split_number, tidy
from plomada.units.spellings import is_unit

_NUMBER_START = re.compile(r"[-+−]?[.,]?\d")
_KEY_WITH_MORE = re.compile(r"([a-z_]+(?:\.[a-z_]+|\[\d+\])+)(?: *[=:] *\S| +[-+]?\d)", re.IGNORECASE)
_LONGEST_KEY = 200


def starts_with_a_number(text: str) -> bool:
    return _NUMBER_START.match(text) is not None


def is_quantity(cell: Cell) -> bool:
    """A number, alone or with a unit, and nothing else."""
    if cell.is_number:
        return True
    parts = split_number(tidy(cell.text)) if cell.kind == "text" and len(cell.text) <= MAX_LENGTH else None
    return parts is not None and (not parts[1] or is_unit(parts[1]))


def fits(cell: Cell, shape: Shape | None) -> bool:
    """Whether it could be this input's value. Any text could be a name, so none is taken for one."""
    shape = shape.item if isinstance(shape, ListOf) else shape
    if not cell.text:
        return False
    try:
        if isinstance(shape, Flag) or (isinstance(shape, Words) and shape.choices):
            return read_value(shape, cell.text) is not None
        if isinstance(shape, Record) and isinstance(shape.model.expand(cell.text), dict):
            return True
        if isinstance(shape, Number) and not is_quantity(cell):
            return read_value(shape, cell.text) is not None
    except CauseError:
        pass
    return is_quantity(cell) and not (isinstance(shape, Words) and not shape.choices)


def is_wall_type(cell: Cell) -> bool:
    return fits(cell, design_shape().fields["type"]) and not is_quantity(cell)


def known_key(text: str) -> Path | None:
    """The input that it names, or the one in whose short form it lies: `geometry.polygon[1][2]`."""
    try:
        path = parse_path(text) if 0 < len(text) <= _LONGEST_KEY else ()
    except CauseError:
        return None
    is_known = bool(path) and None not in path and shape_at(path[: len(path) - isinstance(path[-1], int)]) is not None
    return path if is_known and isinstance(path[0], str) else None


def holds_key_and_value(cell: Cell) -> bool:
    """`loads.live_surcharge = 24 kPa`, or a line of a CSV with a key in it, all in one cell."""
    found, (first, *others) = _KEY_WITH_MORE.match(cell.text), re.split(r"[,;|\t]", cell.text[: 10 * _LONGEST_KEY])
    fields = [first, *others] if others and any(own[:1].strip() for own in others) else []
    keys = [found[1]] if found else [own.strip('"') for own in fields if "." in own]
    return any(map(known_key, keys))
