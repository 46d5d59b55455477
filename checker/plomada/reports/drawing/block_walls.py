"""Walls of masonry, with the columns and bond beams of those of block."""

import math

from plomada.mechanics.points import Point
from plomada.mechanics.sections import part_below, span_at
from plomada.reports.drawing.known import Known
from plomada.reports.drawing.svg import XY, rectangle
from plomada.reports.drawing.wall import Body, Wall
from plomada.text import Text

_BLOCK = Text("Block", "Block")
_COLUMNS = Text("Columnas", "Columns")
_BOND_BEAMS = Text("Soleras", "Bond beams")
_MOST_BEAMS = 40
_SLIVER = 1e-4


def build_in_masonry(known: Known, wall: Wall, outline: list[XY]) -> None:
    section = [Point(*point) for point in outline]
    foot, top = known.input("geometry.base_thickness"), max(y for _, y in outline)
    is_reinforced = known.input("masonry.system") in ("cantilever", "counterfort") and foot and foot < top
    if is_reinforced and known.input("masonry.columns"):
        stem = span_at(section, foot + _SLIVER)
        depth = known.input("masonry.columns.depth") or stem.right - stem.left
        wall.bodies.append(
            Body(rectangle(stem.left, foot, stem.left + depth, top), "beyond", known.rule_fails("column"))
        )
        wall.notes["beyond"] = _COLUMNS, [f"masonry.columns.{key}" for key in ("spacing", "width")]
    wall.bodies.append(
        Body(outline, "masonry", known.rule_fails("block-panel") or bool(known.failed_rows("block_section")))
    )
    if not is_reinforced:
        return
    wall.bodies.append(Body([(point.x, point.y) for point in part_below(section, foot)]))
    if known.input("masonry.grouting"):
        wall.notes["masonry"] = _BLOCK, ["masonry.grouting"]
    if known.input("masonry.bond_beams"):
        wall.notes["concrete"] = _BOND_BEAMS, [f"masonry.bond_beams.{key}" for key in ("spacing", "width")]
        wall.bodies += _bond_beams(known, section, foot, top)


def _bond_beams(known: Known, section: list[Point], foot: float, top: float) -> list[Body]:
    spacing, height = (known.input(f"masonry.bond_beams.{key}") for key in ("spacing", "width"))
    if not (spacing and height):
        return []
    count = min(math.ceil((top - foot) / spacing - _SLIVER), _MOST_BEAMS)
    beams: list[Body] = []
    for high in sorted({min(foot + number * spacing + height / 2, top) for number in range(1, count + 1)} | {top}):
        faces = span_at(section, high - _SLIVER)
        # The lowest carries the most.
        failed = not beams and known.rule_fails("bond-beam")
        beams.append(Body(rectangle(faces.left, max(high - height, foot), faces.right, high), failed=failed))
    return beams
