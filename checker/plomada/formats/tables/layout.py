"""Trees laid out as tables: a line for each input, with its unit apart and a value for each section or row."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from plomada.design.declaring.shapes import Flag, ListOf, MapOf, Record, Words
from plomada.design.declaring.values import is_blank
from plomada.design.inputs.groups import groups, outline
from plomada.design.inputs.paths import Path, any_row, inner_shape, proper_key, shape_at
from plomada.formats.guide import FIRST_NAME, Guide
from plomada.formats.tables.conventions import SECTION, items_in_cell
from plomada.text import Language
from plomada.typed_text import PlainNumber, storable_text
from plomada.units.numbers import is_bare_number

Values = dict[Path, str]

_QUANTITY = re.compile(r"(-?[0-9]+(?:[.,][0-9]+)*) ([^\s0-9=+@–—-](?:.*\S)?)")


@dataclass(frozen=True, slots=True)
class Line:
    path: Path
    unit: str
    cells: tuple[str, ...]  # a PlainNumber is to be stored as a number


@dataclass(frozen=True, slots=True)
class ListTable:
    path: Path  # ends in None
    rows: tuple[tuple[int, Path], ...]  # each row's section, and its place there
    columns: tuple[Line, ...]


def section_heading(section: int, language: Language) -> str:
    return f"{SECTION(language)} {section + 1}"


def flattened(value: Any, path: Path = ()) -> Values:
    if is_blank(value):
        return {}
    if isinstance(value, str):
        return {path: value if isinstance(value, PlainNumber) else storable_text(value.strip())}
    if not value:
        return {path: "{}" if isinstance(value, dict) else "[]"}
    shape = shape_at(path)
    if isinstance(value, list) and isinstance(inner_shape(shape, 0), Words):
        joined = "; ".join(map(str, value))
        if items_in_cell(shape, joined) == value:
            return {path: storable_text(joined)}
    parts = ((proper_key(shape, k), v) for k, v in value.items()) if isinstance(value, dict) else enumerate(value)
    return {place: text for step, part in parts for place, text in flattened(part, (*path, step)).items()}


def single_table(trees: Sequence[Any], guide: Guide) -> list[Line]:
    """Everything down one sheet, with the rows of lists numbered in their keys."""
    sections = [flattened(tree) for tree in trees]
    written = {any_row(path)[:depth] for values in sections for path in values for depth in range(len(path))}
    blanks = [_first_row(path) for rows, path in _blanks(guide) if not rows or rows not in written]
    return _lines(sections, blanks, guide)


def separate_tables(trees: Sequence[Any], guide: Guide) -> tuple[list[Line], list[ListTable]]:
    """The lines of the main sheet, and a table for each list of blocks."""
    main: list[Values] = []
    rows: dict[Path, dict[tuple[int, Path], Values]] = {}
    for section, tree in enumerate(trees):
        values = flattened(tree)
        awkward = _lists_with_no_table(values)
        main.append({})
        for path, text in values.items():
            depths = _row_depths(path)
            if not depths or path[: depths[0] - 1] in awkward:
                main[-1][path] = text
            else:
                row = path[: depths[-1]]
                rows.setdefault(any_row(row), {}).setdefault((section, row), {})[any_row(row) + path[len(row) :]] = text
    blanks: dict[Path, list[Path]] = {(): []}
    for table, path in _blanks(guide):
        blanks.setdefault(table, []).append(path)
    tables = []
    for table in _in_order([*rows, *list(blanks)[1:]]):
        filled = rows.get(table, {})
        # Points written as pairs have their columns already.
        are_pairs = any(isinstance(path[-1], int) and path[:-1] == table for row in filled.values() for path in row)
        columns = _lines(list(filled.values()), [] if are_pairs else blanks.get(table, []), guide)
        tables.append(ListTable(table, tuple(filled), tuple(columns)))
    return _lines(main, blanks[()], guide), tables


def _row_depths(path: Path) -> list[int]:
    """The lengths of those beginnings of a path that are a row of a list of blocks."""
    shapes = (shape_at(path[:depth]) for depth in range(len(path)))
    return [
        n for n, shape in enumerate(shapes, 1) if isinstance(shape, ListOf | MapOf) and isinstance(shape.item, Record)
    ]


def _lists_with_no_table(values: Values) -> set[Path]:
    """A table's row needs a value of its own, apart from its name and from the lists that hang from it."""
    depths = {path: _row_depths(path) for path in values}
    sound = {path[: d[-1]] for path, d in depths.items() if d and (len(path) > d[-1] or isinstance(path[-1], int))}
    return {path[: d[0] - 1] for path, d in depths.items() if any(path[:depth] not in sound for depth in d)}


def _blanks(guide: Guide) -> Iterator[tuple[Path, Path]]:
    """Each needed input, after the table that it is a column of, if any."""
    for group in groups(outline(guide.needed)) if guide.needed is not None else ():
        # A table gives each unit beside its values, so an input that sets one for a whole block would be overruled.
        fields = (field for field in group.fields if not field.key.endswith("_unit"))
        yield from ((group.path if group.is_table else (), field.path) for field in fields)


def _first_row(path: Path) -> Path:
    return tuple(
        step if step is not None else FIRST_NAME if isinstance(shape_at(path[:depth]), MapOf) else 0
        for depth, step in enumerate(path)
    )


def _lines(records: Sequence[Mapping[Path, str]], blanks: Iterable[Path], guide: Guide) -> list[Line]:
    written = [path for record in records for path in record]
    containers = {path[:depth] for path in written for depth in range(len(path))}
    paths = _in_order([*written, *(path for path in blanks if path not in containers)])
    if guide.basic:  # what is needed or filled in comes first
        filled = set(written)
        paths.sort(key=lambda path: not (path in filled or guide.is_basic(path) or path == ("name",)))
    return [_line(path, [record.get(path, "") for record in records], guide) for path in paths]


def _line(path: Path, texts: list[str], guide: Guide) -> Line:
    shape = shape_at(path)
    # The unit column would lend a unit to a number that was written without one.
    if isinstance(getattr(shape, "item", shape), Words | Flag) or any(map(is_bare_number, texts)):
        unit = ""
    else:
        units = Counter(found[2] for found in map(_QUANTITY.fullmatch, texts) if found)
        unit = units.most_common(1)[0][0] if units else guide.unit(path)
    return Line(path, unit, tuple(_cell(text, unit) for text in texts))


def _cell(text: str, unit: str) -> str:
    found = _QUANTITY.fullmatch(text)
    return type(text)(found[1]) if found and found[2] == unit else text


def _in_order(paths: list[Path]) -> list[Path]:
    """As in the model, with a block's own fields before its blocks; what the model lacks, as it was written."""
    seen: dict[Path, int] = {}

    def rank(path: Path) -> list[tuple[bool, int]]:
        ranks = []
        for depth, step in enumerate(path):
            shape = shape_at(path[:depth])
            keys = list(shape.fields) if isinstance(shape, Record) else []
            if isinstance(step, int):
                place = step
            else:
                place = keys.index(step) if step in keys else len(keys) + seen.setdefault(path[: depth + 1], len(seen))
            ranks.append((depth < len(path) - 1, place))
        return ranks

    return sorted(dict.fromkeys(paths), key=rank)
