"""The ground around a wall: its surface, its soils and its water."""

import math
from itertools import pairwise

from plomada.design.geometry import Point
from plomada.engine.tracing.steps import Value
from plomada.reports.drawing import svg
from plomada.reports.drawing.known import Known, number, points
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.soils import Soils
from plomada.reports.drawing.svg import BLUE, GREY, INK, WHITE, XY
from plomada.reports.drawing.wall import Wall
from plomada.reports.wording import Style
from plomada.text import Text

_UNKNOWN_SOIL = "#f1efe9"
_ROCK = "#a9adb2"
_BEDROCK = Text("Roca", "Bedrock")
_WATER = Text("Nivel del agua", "Water level")


def level_at(line: list[XY], x: float) -> float:
    for (x1, y1), (x2, y2) in pairwise(line):
        if x1 <= x <= x2 and x1 < x2:
            return y1 + (y2 - y1) * (x - x1) / (x2 - x1)
    return line[0][1] if x < line[0][0] else line[-1][1]


def surface_behind(known: Known, wall: Wall, reach: float) -> list[XY]:
    """That of the section which the rules read. Where they have none, it is as the design draws it, or level."""
    x, y = wall.crest
    if freeboard := known.input("geometry.freeboard"):
        x, y = _divide_at(wall, y - freeboard), y - freeboard
    if wall.stands_free and not wall.surface:
        return [(x, wall.front), (reach, wall.front)]
    line = _of_the_section(known, wall, "ground_behind") or [(x, y)]
    if not wall.surface:  # what stands on the wall, such as an abutment, lifts the ground with it
        line = [(at, level + y - line[0][1]) for at, level in line]
    return [(x, y), *(point for point in line if x < point[0] < reach), (reach, level_at(line, reach))]


def surface_in_front(known: Known, wall: Wall, reach: float) -> list[XY]:
    foot = wall.divide[0]
    line = _of_the_section(known, wall, "ground_in_front") or [foot]
    return [(reach, level_at(line, reach)), *(point for point in line if reach < point[0] < foot[0]), foot]


def _of_the_section(known: Known, wall: Wall, name: str) -> list[XY]:
    if known.design.type == "slope" and wall.surface:
        return wall.surface
    return points(known.quantity(name)) or wall.surface


def draw_ground(known: Known, wall: Wall, soils: Soils) -> None:
    """Soils run across the whole sheet, and then the air is painted over them."""
    sheet = soils.sheet
    left, top, right, bottom = sheet.bounds
    behind, in_front = surface_behind(known, wall, right), surface_in_front(known, wall, left)
    sheet.shapes.append(svg.polygon(svg.rectangle(1, 1, svg.WIDTH - 1, sheet.height), _UNKNOWN_SOIL))
    _draw_strata(known, wall, soils)
    rock = drawn_line(known.input("ground.bedrock"))
    if any(y > bottom for _, y in rock):
        sheet.shapes.append(
            svg.polygon(sheet.path([*_across(rock, sheet), (right, bottom), (left, bottom)]), _ROCK, GREY)
        )
        sheet.key[soils.style(_BEDROCK)] = svg.polygon(svg.rectangle(-12, -7, 12, 7), _ROCK, GREY)
    under = known.quantity("foundation_soil")
    if wall.base and wall.front > 0 and under is not None and under.source:
        edge = right if wall.stands_free else min(wall.divide[0][0], wall.base[1][0])
        soils.fill(svg.rectangle(left, wall.front, edge, 0.0), under.location, under.source, [])
    sky = max(top, behind[-1][1]) + 1
    air = [*in_front, *([] if wall.stands_free else wall.divide), *behind, (right, sky), (left, sky)]
    sheet.shapes.append(svg.polygon(sheet.path(air), WHITE))
    for surface in (in_front, behind, [] if wall.bodies else wall.divide):
        sheet.shapes.append(svg.line(sheet.path(surface), INK, 1.3))
    if not wall.surface:
        _note_slopes(known, sheet, behind, in_front, soils.style)
    _draw_fills(known, wall, soils)
    _draw_water(known, wall, sheet, soils.style)


def _draw_fills(known: Known, wall: Wall, soils: Soils) -> None:
    for role, outline in wall.fills:
        if soil := known.input(f"soils.{role}"):
            (x1, y1), (x2, y2) = outline[0], max(outline)
            gaps = [(a.head[1] + b.head[1]) / 2 for a, b in pairwise(wall.ties)] or [(y1 + y2) / 2]
            soils.fill(outline, ("soils", role), vars(soil), [(x1 + 0.85 * (x2 - x1), y) for y in gaps])


def _draw_water(known: Known, wall: Wall, sheet: Sheet, style: Style) -> None:
    left, _, right, bottom = sheet.bounds
    behind, in_front = number(known.quantity("z_w")), known.input("water.depth_in_front")
    if line := drawn_line(known.input("ground.water_line")):
        _water_level(sheet, _across(line, sheet)[::-1], None, style)
    elif behind is not None and (level := wall.height - behind) > bottom:
        # A water table below the ground in front runs on under it.
        runs_on = known.input("ground.water_table") is not None and level <= wall.front and in_front is None
        _water_level(sheet, [(right, level), (left if runs_on else _divide_at(wall, level), level)], behind, style)
    if in_front is not None and (level := wall.height - in_front) > bottom:
        _water_level(sheet, [(left, level), (_divide_at(wall, level), level)], in_front, style)


def _divide_at(wall: Wall, level: float) -> float:
    return level_at([(y, x) for x, y in wall.divide], level)


def _draw_strata(known: Known, wall: Wall, soils: Soils) -> None:
    sheet = soils.sheet
    left, top, right, bottom = sheet.bounds
    if any(stratum.top_line for stratum in known.input("ground.strata") or []):
        _draw_bounded_strata(known, wall, soils)
        return
    for stratum in known.quantity("strata") or ():
        start, end, soil = number(stratum["top"]), number(stratum["bottom"]), stratum["soil"]
        if start is None or end is None or not soil.source or wall.height - start <= bottom:
            continue
        high, low = wall.height - start, max(wall.height - end, bottom)
        if wall.stands_free and low >= 0:
            continue
        places = [(right - inset / sheet.scale, (high + low) / 2) for inset in (16, 36, 56, 76, 96)]
        band = svg.rectangle(left, high if start else top - 1 / sheet.scale, right, low)
        soils.fill(band, soil.location, soil.source, places)
        if start and known.input("ground.strata"):
            soils.depths.append((sheet.at((right, high)), sheet.metres(start)))


def _draw_bounded_strata(known: Known, wall: Wall, soils: Soils) -> None:
    """Each lies below its top line, and covers those before it."""
    sheet = soils.sheet
    left, top, right, bottom = sheet.bounds
    strata, sky = known.input("ground.strata"), top - 1 / sheet.scale
    tops = [drawn_line(s.top_line) or [(0.0, wall.height - s.top_depth if s.top_depth else sky)] for s in strata]
    floor = drawn_line(known.input("ground.bedrock")) or [(0.0, bottom)]
    surface = wall.surface or [(0.0, wall.height)]
    for index, (stratum, line) in enumerate(zip(strata, tops, strict=True)):
        places = []
        for x in (right - (right - left) * step / 20 for step in range(1, 20)):
            high = min(level_at(line, x), level_at(surface, x))
            low = max(level_at(under, x) for under in [*tops[index + 1 :], floor])
            places += [(x, (high + low) / 2)] * ((high - low) * sheet.scale > 10)
        outline = [*_across(line, sheet), (right, bottom), (left, bottom)]
        soils.fill(outline, ("ground", "strata", index), vars(stratum), places)


def _across(line: list[XY], sheet: Sheet) -> list[XY]:
    left, _, right, _ = sheet.bounds
    return [(left, level_at(line, left)), *(p for p in line if left < p[0] < right), (right, level_at(line, right))]


def drawn_line(points: list[Point] | None) -> list[XY]:
    """From left to right."""
    line = [(point.x, point.y) for point in points or []]
    return line[::-1] if line and line[0][0] > line[-1][0] else line


def _note_slopes(known: Known, sheet: Sheet, behind: list[XY], in_front: list[XY], style: Style) -> None:
    for name, sign, (start, end) in (
        ("backslope", "β", next(((a, b) for a, b in pairwise(behind) if a[1] != b[1]), behind[:2])),
        ("toe_slope", "βp", next(((b, a) for a, b in pairwise(in_front) if a[1] != b[1]), in_front[:2])),
    ):
        if (angle := known.input(f"geometry.{name}")) and start[1] != end[1]:
            (x1, y1), (x2, y2) = sheet.path([start, end])
            share = min(0.6, 110 / max(math.hypot(x2 - x1, y2 - y1), 1))
            near = (x1 + share * (x2 - x1), y1 + share * (y2 - y1) + 22)
            sheet.label(near, f"{sign} = {style.value(Value(angle, 'deg'), 3)}")


def _water_level(sheet: Sheet, line: list[XY], depth: float | None, style: Style) -> None:
    """Its sign stands near the first point, which is at the edge of the sheet."""
    path = sheet.path(line)
    inwards = 1 if path[0][0] < svg.WIDTH / 2 else -1
    x, y = path[0][0] + 42 * inwards, path[0][1]
    sheet.shapes += [svg.line(path, BLUE, 1.2, "7 3"), _water_sign(x, y)]
    sheet.keep_clear([(x - 5, y - 9), (x + 5, y)])
    if depth is not None:
        sheet.label((x + 9 * inwards, y - 9), f"z = {sheet.metres(depth)}", inwards, BLUE)
    sheet.key[style(_WATER)] = svg.line([(-12, 4), (12, 4)], BLUE, 1.2, "7 3") + _water_sign(0, 4)


def _water_sign(x: float, y: float) -> str:
    return svg.polygon([(x, y), (x - 5, y - 9), (x + 5, y - 9)], WHITE, BLUE, 1.2)
