"""The bars of a wall on a footing: those in the section's plane as lines, and those along the wall as dots."""

import math
from itertools import pairwise
from typing import Any

from plomada.mechanics.points import Point
from plomada.mechanics.sections import span_at
from plomada.reports.bars import bars_called
from plomada.reports.drawing import svg
from plomada.reports.drawing.known import Known, points
from plomada.reports.drawing.sheet import Callout, Sheet
from plomada.reports.drawing.svg import XY
from plomada.reports.drawing.wall import Wall
from plomada.reports.wording import Style
from plomada.text import Text

BAR = "#0b5d4b"
_BARS = Text("Barras, con su recubrimiento; largos esquemáticos", "Bars at their cover; lengths are schematic")
_USUAL_COVER = 0.06  # only to draw a bar whose cover is not given
_SLIVER = 1e-3


def draw_bars(known: Known, wall: Wall, sheet: Sheet, style: Style) -> list[Callout]:
    rebar, outline = known.design.rebar, points(known.quantity("wall_outline")) if known.design.rebar else []
    thickness = known.input("geometry.base_thickness")
    if not (rebar and outline and thickness and wall.base) or thickness >= wall.height:
        return []
    section = [Point(*point) for point in outline]
    pen = _Pen(sheet, style, spans=bool(known.input("geometry.counterforts")))
    foot, width = span_at(section, thickness + _SLIVER), wall.base[1][0]
    if stem := rebar.stem:
        _stem(pen, stem, section, thickness, wall.height)
    if (toe := rebar.toe) and foot.left > _SLIVER:
        cover = _cover(toe)
        pen.layer(toe.main, toe.secondary, [(cover, cover), (foot.right - cover, cover)], (0, 1), 0.25, -1)
    if (heel := rebar.heel) and foot.right < width - _SLIVER:
        cover = _cover(heel)
        top = [(foot.left + cover, thickness - cover), (width - cover, thickness - cover)]
        pen.layer(*pen.crossed(heel.main, heel.secondary), top, (0, -1), 0.7, 1)
        pen.layer(None, heel.bottom, [(x, cover) for x, _ in top], (0, 1), 0.5, 1)
    if rebar.key and (key := points(known.quantity("key_outline"))):
        x, cover = min(x for x, _ in key) + _cover(rebar.key), _cover(rebar.key)
        pen.layer(rebar.key.main, None, [(x, min(y for _, y in key) + cover), (x, thickness - cover)], (1, 0), 0.1, -1)
    if (rib := rebar.counterfort) and rib.main and (edge := points(known.quantity("counterfort_outline"))):
        ends, cover = [max(edge), max(edge, key=lambda point: (point[1], point[0]))], _cover(rib)
        line = [(x - 1.5 * cover, y - cover) for x, y in ends]
        pen.line(line)
        pen.call(" + ".join(bars_called(own, style) for own in rib.main), line, 0.5, 1)
    if pen.callouts:
        sheet.key[style(_BARS)] = svg.line([(-12, 2), (12, 2)], BAR, 1.5) + _dot((-5, -2)) + _dot((5, -2))
    return pen.callouts


def _cover(member: Any) -> float:
    return float(member.cover_to_centre or _USUAL_COVER)


def _dot(pixel: XY) -> str:
    return svg.element("circle", cx=float(pixel[0]), cy=float(pixel[1]), r=1.1, fill=BAR)


def _stem(pen: "_Pen", stem: Any, section: list[Point], thickness: float, height: float) -> None:
    cover = _cover(stem)
    levels = (thickness + _SLIVER, height - cover)
    back = [(span_at(section, level).right - cover, level) for level in levels]
    front = [(span_at(section, level).left + cover, level) for level in levels]
    main, across = pen.crossed(stem.main, stem.secondary)
    pen.layer(main, across, back, (-1, 0), 0.35, 1)
    pen.layer(stem.front_vertical, stem.front, front, (1, 0), 0.85, -1)
    if main:
        pen.line([back[0], (back[0][0], cover), *[(max(back[0][0] - 0.3, cover), cover)] * bool(stem.hooked)])
    for cutoff in stem.cutoffs or ():
        if cutoff.height and cutoff.remaining and (share := cutoff.height / (height - thickness)) < 1:
            x, y = pen.sheet.at(_along(back, share))
            pen.sheet.shapes.append(svg.line([(x - 4, y + 3), (x + 4, y - 3)], BAR, 1.5))
            pen.call(bars_called(cutoff.remaining, pen.style), back, min(max(share + 0.1, 0.5), 0.8), 1)


def _along(line: list[XY], share: float) -> XY:
    (x0, y0), (x1, y1) = line
    return x0 + share * (x1 - x0), y0 + share * (y1 - y0)


class _Pen:
    def __init__(self, sheet: Sheet, style: Style, spans: bool) -> None:
        self.sheet = sheet
        self.style = style
        self.spans = spans  # between counterforts, where the main bars run along the wall
        self.callouts: list[Callout] = []

    def crossed(self, main: Any, secondary: Any) -> tuple[Any, Any]:
        """Those in the section's plane, and those that cross it."""
        return (secondary, main) if self.spans else (main, secondary)

    def line(self, line: list[XY]) -> None:
        self.sheet.shapes.append(svg.line(self.sheet.path(line), BAR, 1.5))

    def layer(self, in_plane: Any, across: Any, line: list[XY], inwards: XY, share: float, side: int) -> None:
        if in_plane:
            self.line(line)
        if across and across.spacing and across.spacing * self.sheet.scale > 3:
            for start, end in pairwise(line):
                length = math.dist(start, end)
                for n in range(int(length / across.spacing) + 1):
                    x, y = self.sheet.at(_along([start, end], n * across.spacing / (length or 1.0)))
                    self.sheet.shapes.append(_dot((x + 2.4 * inwards[0], y - 2.4 * inwards[1])))
        if named := (across if self.spans else None) or in_plane:
            self.call(bars_called(named, self.style), line, share, side)

    def call(self, words: str, line: list[XY], share: float, side: int) -> None:
        """A leader from the bar: sideways from one that stands, and slanting from one that lies."""
        x, y = self.sheet.at(_along(line, share))
        lies = line[0][1] == line[1][1]
        end = (x + side * 14, y - 44) if lies and side > 0 else (x - 44, y + 16) if lies else (x + side * 16, y)
        self.sheet.shapes.append(svg.line([(x, y), end], BAR, 0.5))
        self.callouts.append(Callout(end, words, side, BAR))
