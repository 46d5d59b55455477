"""The design as it was read: every submitted value, in the reader's units."""

from collections.abc import Iterator
from dataclasses import dataclass

from plomada.design.declaring.shapes import ListOf, MapOf, Record
from plomada.design.inputs.groups import is_bars
from plomada.design.inputs.names import design_shape
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.model import Design
from plomada.engine.runtime.reliance import Log
from plomada.engine.runtime.rows import InputRow
from plomada.engine.values import input_value
from plomada.reports.bars import bars_called
from plomada.reports.record import marks, notation
from plomada.reports.record.blocks import Block, Cell, Column, Listing, Stated, Table
from plomada.reports.wording import Style
from plomada.text import Text

_GENERAL = Text("Generales", "General")
_MOST_COLUMNS = 7
_FEW_ROWS = 2
# The head of the record has these.
_SAID_ELSEWHERE = ("permit", "format", "name", "standards", "type", "decimal")


@dataclass(frozen=True, slots=True)
class _Field:
    label: str
    symbol: str
    value: str


_Fields = dict[str, _Field]  # by their paths within a block
_Group = tuple[str, list[Stated]]


def data_blocks(design: Design, style: Style) -> Iterator[Block]:
    """A line for each block of the design, and a table for what differs between the rows of a list."""
    root = InputRow(design_shape(), vars(design), (), Log())
    blocks = [name for name, shape in root.shape.fields.items() if isinstance(shape, Record)]
    pieces = [
        piece
        for name in blocks
        if root.has(name) and name not in _SAID_ELSEWHERE
        for piece in _block(root[name], style(root.shape.notes[name].label), style)
    ]
    pieces += _block(root, style(_GENERAL), style, (*blocks, *_SAID_ELSEWHERE))
    yield Listing([piece for piece in pieces if not isinstance(piece, Table)])
    yield from (piece for piece in pieces if isinstance(piece, Table))


def _block(row: InputRow, title: str, style: Style, leaving: tuple[str, ...] = ()) -> Iterator[_Group | Table]:
    """A block that only holds other blocks, such as the soils, has a line for each."""
    fields: list[_Field] = []
    inner: list[_Group | Table] = []
    for name, shape in row.shape.fields.items():
        if not row.has(name) or name in leaving:
            continue
        label = style(row.shape.notes[name].label)
        if isinstance(shape, Record) and not is_bars(shape) and len(row.location) < 2:
            inner += _block(row[name], label, style)
        elif _is_table(row, name):
            rows = row[name]
            named = dict(rows) if isinstance(shape, MapOf) else {str(n): own for n, own in enumerate(rows, 1)}
            inner += _rows(label, named, style)
        else:
            fields += _fields(row, name, style).values()
    if fields:
        yield title, [_stated(field) for field in fields]
    yield from inner


def _is_table(row: InputRow, name: str) -> bool:
    shape = row.shape.fields[name]
    if not (isinstance(shape, ListOf | MapOf) and isinstance(shape.item, Record)):
        return False
    return len(row.location) < 2 and not is_bars(shape.item) and set(shape.item.fields) != {"x", "y"}


def _fields(row: InputRow, name: str, style: Style) -> _Fields:
    shape, note = row.shape.fields[name], row.shape.notes[name]
    label = style(note.label)
    if isinstance(shape, Record) and not is_bars(shape) and set(shape.fields) != {"x", "y"}:
        inner = _all_fields(row[name], style)
        named = {f"{name}.{path}": _Field(f"{label} › {f.label}", f.symbol, f.value) for path, f in inner.items()}
        return named or {name: _Field(label, "", "✓")}
    return {name: _Field(label, note.symbol, _written(row, name, style))}


def _all_fields(row: InputRow, style: Style) -> _Fields:
    return {path: own for name in row.shape.fields if row.has(name) for path, own in _fields(row, name, style).items()}


def _written(row: InputRow, name: str, style: Style) -> str:
    shape, source = row.shape.fields[name], row.source[name]
    if isinstance(source, Bars):
        return bars_called(source, style)
    if isinstance(shape, ListOf) and isinstance(shape.item, Record):
        if is_bars(shape.item):
            return " + ".join(bars_called(bars, style) for bars in source)
        rows = (_all_fields(own, style).values() for own in row[name])
        is_line = set(shape.item.fields) == {"x", "y"}
        return " ".join(
            f"({'; '.join(f.value if is_line else f'{_lowered(f.label)} {f.value}' for f in own)})" for own in rows
        )
    return style.listed(input_value(shape, row[name]))


def _lowered(label: str) -> str:
    return label[:1].lower() + label[1:] if label[1:2].islower() else label


def _stated(field: _Field) -> Stated:
    named = [notation.symbol(field.symbol)] if field.symbol else []
    value = notation.Piece("upright" if named or len(field.value) < 18 else "words", field.value)
    return Stated(_lowered(field.label) + ":" * (not named), notation.along([*named, value], "="))


def _rows(title: str, rows: dict[str, InputRow], style: Style) -> Iterator[_Group | Table]:
    """What all its rows share is said once, and the rest is a table, in slices that fit the sheet."""
    filled = {key: _all_fields(row, style) for key, row in rows.items()}
    if len(filled) <= _FEW_ROWS:
        yield from ((f"{title} {key}", list(map(_stated, own.values()))) for key, own in filled.items())
        return
    first, *others = filled.values()
    shared = {path: own for path, own in first.items() if all(row.get(path) == own for row in others)}
    if shared:
        keys = marks.number_runs(map(int, filled)) if all(key.isdecimal() for key in filled) else ", ".join(filled)
        yield f"{title} {keys}", list(map(_stated, shared.values()))
    labels = {path: own for row in filled.values() for path, own in row.items() if path not in shared}
    paths = list(labels)
    for start in range(0, len(paths), _MOST_COLUMNS):
        sliced = paths[start : start + _MOST_COLUMNS]
        heading = [title, *(labels[path].label for path in sliced)]
        lines = [[key, *(row[p].value if p in row else "—" for p in sliced)] for key, row in filled.items()]
        yield from _tables(heading, lines)


def _tables(heading: list[str], lines: list[list[str]]) -> Iterator[Table]:
    """Many rows of a few short figures go along the sheet."""
    if len(heading) > 4 or any(len(cell) > 9 for line in lines for cell in line):
        yield Table([Column(own, 1) for own in heading], [list(map(Cell, line)) for line in lines], tight=True)
        return
    for start in range(0, len(lines), 12):
        keys, *across = zip(heading, *lines[start : start + 12], strict=True)
        columns = [Column(keys[0], 1), *(Column(key, 0, "number") for key in keys[1:])]
        yield Table(columns, [list(map(Cell, line)) for line in across], tight=True)
