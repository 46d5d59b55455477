"""A design with every input that its standards may ask for, and no value that could earn a pass."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from plomada.design.declaring.shapes import Flag, ListOf, MapOf, Number, Words
from plomada.design.declaring.values import NO, YES, read_flag, read_words
from plomada.design.inputs.groups import Entry, Needed, is_named_steel, outline
from plomada.design.inputs.paths import Path, shape_at
from plomada.design.model import WALL_TYPES
from plomada.engine.catalog import Catalog
from plomada.formats.guide import FIRST_NAME
from plomada.problems import CauseError
from plomada.text import Language, Text
from plomada.units.display import unit_sign

_FIRST_CHOICE = "cirsoc-804"  # it covers the most types
_HEADING = (("format",), ("name",))


def wall_type_named(written: str) -> str:
    return read_words(Words(WALL_TYPES.options), written)


def standards_for(wall_type: str, asked: Sequence[str], catalog: Catalog) -> list[str]:
    """The ids of those asked for, each of which must cover the type; or else of one that does."""
    ids = list(dict.fromkeys(map(catalog.resolve, asked)))
    covering = sorted(catalog.covering(wall_type), key=lambda name: name != _FIRST_CHOICE)
    if unfit := [name for name in ids if wall_type not in catalog.standard(name).walls]:
        cause = Text(
            "{standard} no cubre el tipo «{type}»; use: {others}",
            "{standard} does not cover the type '{type}'; use: {others}",
        )
        raise CauseError(cause.format(standard=unfit[0], type=wall_type, others=", ".join(covering)))
    if not (ids := ids or covering[:1]):
        raise CauseError(
            Text("ninguna norma cubre el tipo «{type}»", "no standard covers the type '{type}'").format(type=wall_type)
        )
    return ids


def starter_design(
    wall_type: str, standards: Sequence[str], needed: Needed | None, first: Collection[Path] = ()
) -> dict[str, Any]:
    """Each list has one blank row, and bars take one line, as on a drawing. In each block, those `first` lead."""
    return _blank(outline(needed), needed or {}, first) | {
        "format": "1",
        "standards": list(standards),
        "type": wall_type,
    }


def respelt(written: Any, language: Language, path: Path = ()) -> Any:
    """With choices as in a workbook's drop-down lists, and units as in its blank rows."""
    if isinstance(written, dict):
        return {key: respelt(value, language, (*path, key)) for key, value in written.items()}
    if isinstance(written, list):
        return [respelt(item, language, (*path, row)) for row, item in enumerate(written)]
    shape = shape_at(path)
    if written is None:
        return None
    if isinstance(shape, Flag):
        return (YES if read_flag(written) else NO)(language)
    if isinstance(shape, Words) and shape.choices:
        try:
            value = read_words(shape, written)
        except CauseError:  # a short form that its block expands, such as a mesh's name for a bar's size
            return written
        return next(choice.label(language) for choice in shape.choices if choice.value == value)
    digits, _, unit = written.partition(" ")
    if isinstance(shape, Number) and shape.unit and unit in (shape.unit, f"{shape.unit}s"):
        return f"{digits} {unit_sign(shape.unit, language)}"
    return written


def _blank(entries: Iterable[Entry], needed: Needed, first: Collection[Path]) -> dict[str, Any]:
    block: dict[str, Any] = {}
    for entry in sorted(entries, key=lambda own: own.path not in first and own.path not in _HEADING):
        inner: Any = (
            _blank(entry.entries, needed, first) if entry.entries and not is_named_steel(entry.path, needed) else None
        )
        if inner and isinstance(entry.shape, ListOf | MapOf):
            inner = [inner] if isinstance(entry.shape, ListOf) else {FIRST_NAME: inner}
        block[str(entry.path[-1])] = inner
    return block
