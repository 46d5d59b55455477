"""The slabs and struts in front of a wall."""

from collections.abc import Callable
from dataclasses import replace

from plomada.reports.drawing.known import Known
from plomada.reports.drawing.svg import rectangle
from plomada.reports.drawing.wall import Body, Wall
from plomada.text import Text

_PROPS = Text("Losa o puntal, con su número y su profundidad", "Slab or strut, with its number and depth")
# Their sizes are no input, so they are drawn in proportion to the wall's height.
_LENGTH, _HALF_THICKNESS = 0.55, 0.022


def add_props(known: Known, wall: Wall, face_at: Callable[[float], float]) -> None:
    if known.design.type not in ("basement", "propped"):
        return
    props = known.design.props or []
    wall.is_partial |= not props or any(prop.depth is None for prop in props)
    half, end = _HALF_THICKNESS * wall.height, -_LENGTH * wall.height
    for index, prop in enumerate(props):
        if prop.depth is not None:
            level = wall.height - prop.depth
            outline = rectangle(end, level - half, face_at(min(level, wall.height - half)), level + half)
            label = f"{index + 1}: {known.metres(prop.depth)}"
            wall.bodies.append(Body(outline, "beyond", known.row_fails(("props", index)), label))
            wall.notes["beyond"] = _PROPS, []


def clear_of_props(known: Known, wall: Wall) -> None:
    """The heights are dimensioned beyond the ends of the props."""
    if known.design.props:
        end = -_LENGTH * wall.height
        wall.dimensions = [
            replace(own, level=end, offset=-14) if own.upright and own.offset < 0 else own for own in wall.dimensions
        ]
