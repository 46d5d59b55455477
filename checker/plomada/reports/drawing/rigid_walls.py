"""Walls that stand on a base: of concrete or masonry."""

from dataclasses import replace

from plomada.mechanics.points import Point
from plomada.mechanics.sections import span_at
from plomada.reports.drawing.block_walls import build_in_masonry
from plomada.reports.drawing.known import Known, number, points
from plomada.reports.drawing.piles import add_piles
from plomada.reports.drawing.props import add_props
from plomada.reports.drawing.sheet import Dimension
from plomada.reports.drawing.svg import XY, rectangle
from plomada.reports.drawing.wall import Body, Wall
from plomada.text import Text

UNDER_THE_PRESSURE = 68  # pixels below the base
_COUNTERFORTS = Text("Contrafuertes", "Counterforts")
_SLIVER = 1e-4


def rigid_wall(known: Known, height: float) -> Wall:
    outline = points(known.quantity("wall_outline"))
    wall = standing(known, height, number(known.quantity("B")), "geometry.base_width")
    wall.stands_free = known.design.type == "pier"
    if not outline:
        return without_section(wall)
    wall.divide = back_of(outline, wall.front)
    wall.dimensions[0] = replace(wall.dimensions[0], end=wall.crest)
    if known.input("geometry.counterforts") and (counterfort := points(known.quantity("counterfort_outline"))):
        wall.bodies.append(Body(counterfort, "beyond", known.rule_fails("counterfort")))
        wall.notes["beyond"] = _COUNTERFORTS, ["geometry.counterforts.thickness", "geometry.counterforts.spacing"]
    if known.design.type == "masonry":
        build_in_masonry(known, wall, outline)
    else:
        wall.bodies.append(Body(outline))
    if key := points(known.quantity("key_outline")):
        wall.bodies.append(Body(key))
    add_piles(known, wall)
    add_props(known, wall, lambda level: span_at([Point(*point) for point in outline], level).left)
    top = [point for point in outline if point[1] >= wall.crest[1] - _SLIVER]
    wall.dimensions.append(Dimension(min(top), max(top), level=wall.crest[1], offset=-12))
    if not known.input("geometry.polygon") and (thickness := known.input("geometry.base_thickness")):
        wall.dimensions += _footing(known, thickness)
    return wall


def _footing(known: Known, thickness: float) -> list[Dimension]:
    width, toe, stem = (known.input(f"geometry.{name}") for name in ("base_width", "toe_length", "stem_base"))
    spans = ((0, toe, "toe_length"), (toe, toe + stem, "stem_base"), (toe + stem, width, "heel"))
    is_thin = known.is_blamed("geometry.base_thickness")
    return [
        Dimension((width, 0), (width, thickness), upright=True, level=width, offset=14, failed=is_thin),
        *(
            Dimension((a, thickness), (b, thickness), "", False, thickness, -12, known.is_blamed(f"geometry.{name}"))
            for a, b, name in spans
        ),
    ]


def standing(known: Known, height: float, width: float | None, width_input: str, name: str = "B") -> Wall:
    """What every wall on a base has: its height, its embedment and its width."""
    embedment = known.input("geometry.embedment")
    clear = 20 if known.design.layers else -22  # of the depths of the layers
    wall = Wall(height, embedment or 0.0, is_partial=embedment is None)
    wall.dimensions = [
        Dimension((0, 0), (0, height), "H", True, offset=-52 - clear),
        Dimension((0, 0), (0, wall.front), "D", True, offset=-66 - clear, failed=known.is_blamed("geometry.embedment")),
    ]
    if width:
        wall.base = (0.0, 0.0), (width, 0.0)
        wall.dimensions.append(
            Dimension(*wall.base, name, offset=UNDER_THE_PRESSURE, failed=known.is_blamed(width_input))
        )
    return wall


def without_section(wall: Wall) -> Wall:
    """A dashed outline stands in for it."""
    width = wall.base[1][0] if wall.base else 0.0
    wall.bodies.append(Body(rectangle(0, 0, width, wall.height), "unknown"))
    wall.divide = [(0.0, wall.front), (0.0, wall.height)]
    wall.is_partial = True
    return wall


def back_of(outline: list[XY], start: float) -> list[XY]:
    """The back of a section from a level up, with both sides of each step."""
    section = [Point(*point) for point in outline]
    low, top = min(y for _, y in outline), max(y for _, y in outline)
    levels = sorted({start, *(y + side for _, y in outline for side in (-_SLIVER, _SLIVER))})
    back = [(span_at(section, y).right, y) for y in levels if max(start, low) <= y < top - _SLIVER / 2]
    return [*back, max(point for point in outline if point[1] >= top - _SLIVER)]
