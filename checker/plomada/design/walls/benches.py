"""Which designs may have a benched face."""

import math
from itertools import pairwise

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency
from plomada.design.geometry import Geometry
from plomada.text import Text

_NOT_A_CUT = Text(
    "solo lleva banquetas un corte sin empotramiento: soil_nail, anchored o slope",
    "only a cut with no embedment has benches: soil_nail, anchored or slope",
)
_DRAWN = Text("sobran: ground.surface ya da el talud", "not wanted: ground.surface gives the slope")
_OUT_OF_ORDER = Text(
    "cada banqueta es más honda que la anterior, y queda sobre el pie del corte",
    "each bench is deeper than the one before, and lies above the foot of the cut",
)
_BARE_TIER = Text(
    "cada tramo de la cara lleva al menos una fila; un talud sin refuerzo sobre el muro se da en «backslope»",
    "each tier of the face has at least one row; give an unreinforced slope above the wall as 'backslope'",
)
_ON_A_ROW = Text("hay una fila de cabezas a esa profundidad", "a row of heads lies at that depth")


class BenchedCut(Block):
    @consistency
    def benches_are_on_a_cut(self) -> Conflicts:
        geometry: Geometry | None = getattr(self, "geometry", None)
        if not geometry or not geometry.benches:
            return
        kind = getattr(self, "type", None)
        if kind not in ("soil_nail", "anchored", "slope") or geometry.embedment:
            yield ("geometry", "benches"), _NOT_A_CUT
        if kind == "slope" and getattr(getattr(self, "ground", None), "surface", None):
            yield ("geometry", "benches"), _DRAWN
        heads = [row.depth for key in ("nails", "anchors") for row in getattr(self, key, None) or []]
        above = 0.0
        for index, bench in enumerate(geometry.benches):
            if bench.depth <= above or (geometry.height is not None and bench.depth >= geometry.height):
                yield ("geometry", "benches", index, "depth"), _OUT_OF_ORDER
            if any(depth is not None and abs(depth - bench.depth) < 1e-6 for depth in heads):
                yield ("geometry", "benches", index, "depth"), _ON_A_ROW
            above = bench.depth
        if heads and None not in heads:
            edges = [0.0, *(bench.depth for bench in geometry.benches), math.inf]
            if any(
                not any(top <= depth < bottom for depth in heads) for top, bottom in pairwise(edges) if top < bottom
            ):
                yield ("geometry", "benches"), _BARE_TIER
