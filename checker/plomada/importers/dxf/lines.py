"""The lines of a DXF file by layer, in metres, joined end to end."""

import logging
import math
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from plomada.files.decoding import MAX_TEXT_BYTES, check_size
from plomada.importers.files import content_of
from plomada.mechanics.points import Point
from plomada.problems import CauseError
from plomada.text import Text
from plomada.typed_text import excerpt

# Each with its size in metres, and its code in the header's $INSUNITS.
LENGTH_UNITS = {"m": (1.0, 6), "cm": (0.01, 5), "mm": (0.001, 4), "ft": (0.3048, 2), "in": (0.0254, 1)}
_CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "SPLINE")
_SAG = 0.01  # m: how far a chord may lie from its curve
_JOINT = 0.002  # m: ends as near as this meet
_MOST_POINTS = 20_000

_NO_LIBRARY = Text(
    'para leer DXF falta el paquete ezdxf: instálelo con pip install "plomada[dxf]"',
    'DXF needs the ezdxf package: install it with pip install "plomada[dxf]"',
)
_DAMAGED = Text(
    "no es un DXF, o está truncado o dañado; un DWG se guarda como DXF desde el programa de dibujo",
    "this is no DXF, or it is truncated or damaged; a DWG is saved as DXF from the drawing program",
)
_NO_UNIT = Text(
    "el dibujo no dice en qué unidad está: indíquela con --length-unit ({units})",
    "the drawing does not say what unit it is in: state it with --length-unit ({units})",
)
_TOO_MANY = Text(
    "el dibujo tiene más de {limit} vértices: guarde solo la sección",
    "the drawing has more than {limit} vertices: save the section alone",
)


@dataclass(slots=True)
class Drawing:
    unit: str
    layers: dict[str, list[list[Point]]] = field(default_factory=dict)
    hidden: set[str] = field(default_factory=set)  # layers that are off or frozen
    others: Counter[str] = field(default_factory=Counter)  # what is no line, by its kind


def read_lines(path: Path, unit: str | None) -> Drawing:
    """Of the model space. A CauseError says why there are none."""
    try:
        from ezdxf.filemanagement import readfile
    except ImportError:
        raise CauseError(_NO_LIBRARY) from None
    check_size(len(content_of(path)), str(path), MAX_TEXT_BYTES)
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        return _lines(readfile(path), unit)
    except CauseError:
        raise
    except Exception as error:  # on a damaged file ezdxf raises errors of every kind
        raise CauseError(_DAMAGED) from error


def _lines(document: Any, unit: str | None) -> Drawing:
    from ezdxf.path import make_path

    # The oldest release has no units, and ezdxf would answer for it with a default.
    code = document.header.get("$INSUNITS", 0) if document.dxfversion > "AC1009" else 0
    unit = unit or next((name for name, (_, own) in LENGTH_UNITS.items() if own == code), None)
    if unit is None:
        raise CauseError(_NO_UNIT.format(units=", ".join(LENGTH_UNITS)))
    size, drawing, count = LENGTH_UNITS[unit][0], Drawing(unit), 0
    hidden = {layer.dxf.name.casefold() for layer in document.layers if layer.is_off() or layer.is_frozen()}
    for entity in document.modelspace():
        kind = entity.dxftype()
        if kind not in _CURVES or (kind == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline)):
            drawing.others[excerpt(kind)] += 1
            continue
        curve = make_path(entity)
        if not all(math.isfinite(value) for point in curve.control_vertices() for value in point):
            raise ValueError(kind)
        line = [Point(point.x * size, point.y * size) for point in curve.flattening(_SAG / size)]
        if (count := count + len(line)) > _MOST_POINTS:
            raise CauseError(_TOO_MANY.format(limit=_MOST_POINTS))
        if len(line) > 1:
            drawing.layers.setdefault(entity.dxf.layer, []).append(line)
    drawing.layers = {name: _joined(lines) for name, lines in drawing.layers.items()}
    drawing.hidden = {name for name in drawing.layers if name.casefold() in hidden}
    return drawing


def is_closed(line: list[Point]) -> bool:
    return len(line) > 3 and math.dist(line[0], line[-1]) <= _JOINT


def _joined(parts: list[list[Point]]) -> list[list[Point]]:
    """Lines meet where exactly two of them end. One that is drawn twice counts once."""
    nodes: dict[tuple[int, int], list[int]] = {}

    def node(point: Point) -> list[int]:
        x, y = (round(value / _JOINT) for value in point)
        near = ((x + dx, y + dy) for dx in (0, -1, 1) for dy in (0, -1, 1))
        return nodes.setdefault(next((key for key in near if key in nodes), (x, y)), [])

    parts = [list(own) for own in dict.fromkeys(min(tuple(part), tuple(part[::-1])) for part in parts)]
    for index, part in enumerate(parts):
        for end in () if is_closed(part) else (part[0], part[-1]):
            node(end).append(index)
    lines, used = [], set[int]()
    for index, line in enumerate(parts):
        if index in used:
            continue
        used.add(index)
        for _ in () if is_closed(line) else range(2):
            while len(met := node(line[-1])) == 2 and (free := set(met) - used):
                used |= free
                part = parts[free.pop()]
                line += (part if node(part[0]) is met else part[::-1])[1:]
            line.reverse()
        lines.append(line)
    return lines
