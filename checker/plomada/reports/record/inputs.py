"""The design as it was read: every submitted value, in the reader's units."""

from collections.abc import Iterator

from plomada.design.declaring.notes import Note
from plomada.design.declaring.shapes import ListOf, MapOf, Record
from plomada.design.inputs.names import EVERY_ROW, design_shape
from plomada.design.model import Design
from plomada.engine.runtime.reliance import Log
from plomada.engine.runtime.rows import InputRow
from plomada.engine.values import input_value
from plomada.problems import field_path
from plomada.reports.record import marks, notation
from plomada.reports.record.blocks import Block, Cell, Column, Table
from plomada.reports.wording import Style
from plomada.text import Text

_GENERAL = Text("Datos generales", "General")
_KEY = Text("Clave", "Key")
_ALL_ROWS = Text("en todas las filas", "in every row")
_MOST_COLUMNS = 6

# By an input's path within its block: its label, its note and its value.
Fields = dict[str, tuple[str, Note, str]]


def input_tables(design: Design, style: Style) -> Iterator[Block]:
    root = InputRow(design_shape(), vars(design), (), Log())
    blocks = [name for name, shape in root.shape.fields.items() if isinstance(shape, Record)]
    general, *lists = _block(root, style(_GENERAL), style, leaving=blocks)
    yield general
    for name in (name for name in blocks if root.has(name) and name != "permit"):  # the cover heads the record
        yield from _block(root[name], style(root.shape.notes[name].label), style, leaving=[])
    yield from lists


def _block(row: InputRow, title: str, style: Style, leaving: list[str]) -> Iterator[Table]:
    fields: Fields = {}
    lists: list[tuple[str, dict[str, InputRow]]] = []
    for path, label, owner, name in _leaves(row, style, leaving):
        shape, value = owner.shape.fields[name], owner[name]
        if isinstance(shape, ListOf | MapOf) and isinstance(shape.item, Record):
            rows = dict(value) if isinstance(shape, MapOf) else {str(n): item for n, item in enumerate(value, 1)}
            lists.append((label if leaving else f"{title} › {label}", rows))
        else:
            fields[path] = (label, owner.shape.notes[name], style.value(input_value(shape, value)))
    if fields:
        yield _pairs(title, field_path(row.location), fields, style)
    for label, rows in lists:
        yield from _rows(label, rows, style)


def _leaves(row: InputRow, style: Style, leaving: list[str]) -> Iterator[tuple[str, str, InputRow, str]]:
    for name, shape in row.shape.fields.items():
        if row.has(name) and name not in leaving:
            label = style(row.shape.notes[name].label)
            inner = list(_leaves(row[name], style, [])) if isinstance(shape, Record) else []
            for path, own, owner, leaf in inner:
                yield f"{name}.{path}", f"{label} › {own}", owner, leaf
            if not inner:
                yield name, label, row, name


def _pairs(title: str, at: str, fields: Fields, style: Style) -> Table:
    columns = [Column(title, 5), Column("", 0.7), Column(style(marks.VALUE), 3), Column(style(_KEY), 3.6, "code")]
    rows = [
        [
            Cell(label),
            Cell(formula=(notation.symbol(note.symbol),) if note.symbol else ()),
            Cell(value),
            Cell(f"{at}.{path}" if at else path),
        ]
        for path, (label, note, value) in fields.items()
    ]
    return Table(columns, rows)


def _rows(title: str, rows: dict[str, InputRow], style: Style) -> Iterator[Table]:
    """A table, in slices that fit the sheet. Where it would be too wide, what all its rows share is said once."""
    filled = {
        key: {
            path: (label, owner.shape.notes[name], style.value(input_value(owner.shape.fields[name], owner[name])))
            for path, label, owner, name in _leaves(row, style, [])
        }
        for key, row in rows.items()
    }
    (first_key, first), *others = filled.items()
    shared = {path: own for path, own in first.items() if all(row.get(path) == own for _, row in others)}
    if others and len({path for row in filled.values() for path in row}) <= _MOST_COLUMNS:
        shared = {}
    labels = {path: own[0] for row in filled.values() for path, own in row.items() if path not in shared}
    paths = list(labels)
    for start in range(0, len(paths), _MOST_COLUMNS):
        sliced = paths[start : start + _MOST_COLUMNS]
        cells = [[Cell(key), *(Cell(row[p][2] if p in row else "—") for p in sliced)] for key, row in filled.items()]
        yield Table([Column(title, 1), *(Column(labels[path], 1) for path in sliced)], cells)
    if shared:
        which = f"{style(_ALL_ROWS)} ({len(filled)})" if others else first_key
        place = rows[first_key].location
        yield _pairs(f"{title}: {which}", field_path((*place[:-1], EVERY_ROW) if others else place), shared, style)
