"""The piles under a footing."""

import math

from plomada.reports.drawing.known import Known
from plomada.reports.drawing.wall import Body, Wall
from plomada.text import Text

_PILES = Text("Pilotes, dibujados solo en su parte superior", "Piles, of which only the top is drawn")
_SHOWN = 0.4  # of the wall's height


def add_piles(known: Known, wall: Wall) -> None:
    width, rows = known.input("piles.width"), known.input("piles.rows") or []
    depth = min(known.input("piles.length") or math.inf, _SHOWN * wall.height)
    for index, row in enumerate(rows):
        if width is None or row.offset is None:
            wall.is_partial = True
            continue
        left, right, run = row.offset - width / 2, row.offset + width / 2, depth * math.tan(row.batter or 0.0)
        outline = [(left, 0.0), (left - run, -depth), (right - run, -depth), (right, 0.0)]
        failed = known.row_fails(("piles", "rows", index)) or known.rule_fails("pile-lateral", "pile-moment")
        wall.bodies.append(Body(outline, "beyond", failed, str(index + 1)))
        wall.notes["beyond"] = _PILES, ["piles.width", "piles.length"]
