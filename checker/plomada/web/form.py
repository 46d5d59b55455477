"""The whole input model as data, from which the page builds its form."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from functools import cache
from typing import Any

from plomada.api.starters import guide_for
from plomada.design.declaring.shapes import Flag, ListOf, MapOf, Number, Record, Shape
from plomada.design.declaring.values import NO, YES
from plomada.design.inputs.features import FEATURES
from plomada.design.inputs.groups import Entry, choices_of, is_bars, is_named_steel, outline
from plomada.design.inputs.names import WALL_LABELS
from plomada.design.inputs.paths import Path, any_row, note_at, shape_at
from plomada.design.inputs.typical import TYPICAL, Typical
from plomada.engine.catalog import Catalog
from plomada.formats.guide import Guide
from plomada.formats.sketches import AREAS, HEIGHT, WIDTH, Dimension, Part, sketch_of
from plomada.reports.wording import Style

BAR_NAME = "size"  # besides its choices, it takes whatever a drawing calls the steel: `2 No. 4`
_ARTICLES_CITED = 4
_STANDARDS = ("standards",)
_CLERICAL = ("format", "_unit")  # the form gives each number its unit
_BESIDE = {"cohesion": "friction_angle"}  # optional, but whoever gives the second looks for the first
_ALWAYS = ("results", "files"), ("reported",)  # any wall may bring the results of another program


def form_of(catalog: Catalog, style: Style, wall_type: str, standards: Sequence[str]) -> list[dict[str, Any]]:
    """Each entry says whether the rules for this wall may read it. The page shows what is needed or has a value."""
    guide = guide_for([(wall_type, standards)] if wall_type in WALL_LABELS else [], catalog, style, mark_basic=False)
    asked = {entry.path for entry in _all(outline(guide.needed)) if not entry.key.endswith(_CLERICAL)}

    def node(entry: Entry) -> dict[str, Any]:
        options = [[choice.value, style(choice.label)] for choice in choices_of(entry.shape)]
        if entry.path == _STANDARDS:
            options = [[name, catalog.standard(name).edition.name] for name in catalog.ids]
        elif isinstance(entry.shape, Flag):
            options = [["true", style(YES)], ["false", style(NO)]]
        is_offered = any(entry.path[: len(path)] == path[: len(entry.path)] for path in _ALWAYS)
        typical = TYPICAL.get(entry.key)
        return {
            "key": entry.path[-1],
            "kind": "text" if _is_bar_name(entry.path) else _kind(entry.shape, bool(options)),
            "label": _label(entry, style),
            "symbol": entry.note.symbol,
            "unit": guide.unit(entry.path),
            "help": " ".join(
                filter(None, (guide.help(entry.path[:-1]) if _is_bar_name(entry.path) else "", guide.help(entry.path)))
            ),
            "articles": "" if entry.entries else guide.articles(entry.path, _ARTICLES_CITED),
            "options": [] if _is_bar_name(entry.path) else options,
            "bars": is_bars(entry.shape),
            "hint": _bar_hint(entry.path, guide),
            "beside": _BESIDE.get(str(entry.path[-1]), ""),
            "required": entry.required,
            "typical": typical and _offer(typical, style),
            "asked": entry.path in asked or is_offered,
            "entries": [node(inner) for inner in entry.entries],
        }

    return [node(entry) for entry in _top_entries()]


def guidance_for(wall_type: str, style: Style) -> dict[str, Any]:
    """The sketch, and every question. The page asks those whose first input the rules read."""
    pieces = sketch_of(wall_type) if wall_type in WALL_LABELS else []
    return {
        "size": [WIDTH, HEIGHT],
        "parts": [asdict(own) | {"is_area": own.kind in AREAS} for own in pieces if isinstance(own, Part)],
        "dimensions": [asdict(own) for own in pieces if isinstance(own, Dimension)],
        "features": [
            {"id": own.id, "question": style(own.question), "asks": own.asks, "places": own.places} for own in FEATURES
        ],
    }


def _label(entry: Entry, style: Style) -> str:
    """A layer of bars is one field, which goes by the layer's name."""
    layer = note_at(entry.path[:-1]) if is_bars(shape_at(entry.path[:-1])) else None
    if layer is None:
        return style(entry.note.label)
    return style(layer.label) if _is_bar_name(entry.path) else f"{style(layer.label)}: {style(entry.note.label)}"


def _bar_hint(path: Path, guide: Guide) -> str:
    if not _is_bar_name(path):
        return ""
    return "Ø12 c/15" if is_named_steel(path[:-1], guide.needed or {}) else "Ø20, 2 No. 4"


def _offer(typical: Typical, style: Style) -> dict[str, Any]:
    value = typical.metric_tonnes if style.units == "t-m" else typical.si
    return {"value": value, "why": style(typical.why), "unless": typical.unless}


def _top_entries() -> list[Entry]:
    """The wall is described before what other programs made of it."""
    return sorted(outline(), key=lambda entry: any(entry.path == path[:1] for path in _ALWAYS))


@cache
def _places() -> dict[Path, int]:
    return {entry.path: place for place, entry in enumerate(_all(_top_entries()))}


def place_in_form(path: Path) -> int:
    return _places().get(any_row(path), 0)


def _all(entries: Sequence[Entry]) -> Iterator[Entry]:
    for entry in entries:
        yield entry
        yield from _all(entry.entries)


def _is_bar_name(path: Path) -> bool:
    return path[-1] == BAR_NAME and is_bars(shape_at(path[:-1]))


def _kind(shape: Shape, has_options: bool) -> str:
    if isinstance(shape, ListOf):
        return "rows" if isinstance(shape.item, Record) else "choices" if has_options else "values"
    if isinstance(shape, MapOf | Record):
        return "block" if isinstance(shape, Record) else "named"
    return "choice" if has_options else "number" if isinstance(shape, Number) else "text"
