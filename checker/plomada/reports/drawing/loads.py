"""The loads on a wall and on the ground behind it."""

import math
from typing import NamedTuple

from plomada.engine.tracing.steps import Value
from plomada.reports.drawing import svg
from plomada.reports.drawing.ground import level_at, surface_behind, surface_in_front
from plomada.reports.drawing.known import Known, number
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.svg import INK, NAVY, XY
from plomada.reports.drawing.wall import Wall
from plomada.reports.wording import Style
from plomada.text import Text

_SIGNS = {"live": "q", "permanent": "qs"}
_TRAFFIC = Text("tránsito", "traffic")
_ENDLESS = 999.0  # the rules end a load that has no end at 1000 m
_TIER = 30  # how far a pressure is drawn above another that it adds to


class Strip(NamedTuple):
    start: float
    end: float
    kind: str
    pressure: float


def loaded_strips(known: Known, wall: Wall) -> list[Strip]:
    """Those of the section which the rules read; where they have none, those that the design states."""
    is_drawn_slope = known.design.type == "slope" and wall.surface
    # Behind an abutment on the wall, the rules' surcharge holds the fill that is drawn as soil.
    rows = None if is_drawn_slope or wall.crest != wall.top_back else known.quantity("ground_surcharges")
    if rows and all(number(row[key]) is not None for row in rows for key in ("start", "end", "pressure")):
        return [Strip(row["start"], row["end"], row["kind"], row["pressure"]) for row in rows]
    uniform = ((kind, known.input(f"loads.{kind}_surcharge")) for kind in _SIGNS)
    return [Strip(wall.crest[0], math.inf, kind, pressure) for kind, pressure in uniform if pressure] + [
        Strip(strip.start, strip.end, "live" if strip.kind == "live" else "permanent", strip.pressure)
        for strip in known.input("ground.strip_loads") or []
    ]


def draw_loads(known: Known, wall: Wall, sheet: Sheet, style: Style) -> None:
    surface = surface_behind(known, wall, sheet.bounds[2])
    for load in known.input("loads.line_loads") or []:
        if load.distance is not None:
            x, half = wall.top_back[0] + load.distance, (load.width or 0.0) / 2
            support = surface if load.distance > 0 else [wall.top_back]
            strip = sheet.path((edge, level_at(support, edge)) for edge in (x - half, x + half))
            sheet.shapes.append(svg.line(strip, INK, 4.0))
            foot = (x, level_at(support, x))
            head = (x, foot[1] + (load.height or 0.0))
            sheet.shapes.append(svg.line(sheet.path([foot, head]), INK, 2.0))
            _point_load(sheet, head, {"Pv": load.vertical, "PH": load.horizontal}, style)
    for load in known.input("ground.line_loads") or []:
        placed = {"Pv": load.vertical, "PH": abs(load.horizontal or 0.0)}
        _point_load(sheet, (load.point.x, load.point.y), placed, style, tail=-1 if (load.horizontal or 0) > 0 else 1)
    seat = (known.input("superstructure.bearing_offset"), known.input("superstructure.bearing_height"))
    if None not in seat:
        forces = {name: known.input(f"superstructure.{key}") for name, key in (("DC", "dead"), ("LL", "live"))}
        _point_load(sheet, seat, forces, style, side=-1)
    offset, width, rise = (known.input(f"reinforced_soil.abutment.{name}") for name in ("offset", "width", "height"))
    if None not in (offset, width, rise):
        forces = {
            name: known.input(f"reinforced_soil.abutment.{key}_load") for name, key in (("PD", "dead"), ("PL", "live"))
        }
        _point_load(sheet, (wall.top_back[0] + offset + width / 2, wall.height + rise), forces, style)
    _draw_strips(known, wall, sheet, surface, style)
    _draw_earthquake(known, sheet, style)


def _draw_strips(known: Known, wall: Wall, sheet: Sheet, behind: list[XY], style: Style) -> None:
    left, _, right, _ = sheet.bounds
    ground = [*(point for point in surface_in_front(known, wall, left) if point[0] <= behind[0][0]), *behind]
    if known.design.type == "slope" and wall.surface:
        ground, top = wall.surface, [point for point in behind if math.isclose(point[1], wall.height)]
        behind = top if top[1:] else behind
    spans: dict[tuple[float, float], list[str]] = {}
    strips = loaded_strips(known, wall)
    live = [strip for strip in strips if strip.kind == "live" and strip.end > _ENDLESS]
    for strip in strips:
        first, last = (behind[0][0], behind[-1][0]) if strip.end > _ENDLESS else (left, right)
        start, end = max(strip.start, first), min(strip.end, last)
        words = f"{'Δq' if strip in live[1:] else _SIGNS[strip.kind]} = {style.value(Value(strip.pressure, 'kPa'))}"
        if start < end:
            is_traffic = known.input("loads.traffic") and strip in live[-1:]
            spans.setdefault((start, end), []).append(f"{words} ({style(_TRAFFIC)})" if is_traffic else words)
    if known.input("loads.traffic") and not live:
        spans.setdefault((behind[0][0], right), []).append(style(_TRAFFIC))
    for index, ((start, end), stated) in enumerate(spans.items()):
        under = sum(a < end and start < b for a, b in list(spans)[:index])
        inner = [point for point in ground if start < point[0] < end]
        loaded = [(start, level_at(ground, start + 1e-6)), *inner, (end, level_at(ground, end))]
        _pressure(sheet, [(x, y - under * _TIER) for x, y in sheet.path(loaded)], "; ".join(stated))


def _pressure(sheet: Sheet, path: list[XY], words: str) -> None:
    start, end = max(path[0][0], 0) + 4, min(path[-1][0], svg.WIDTH) - 4
    count = max(round((end - start) / 20), 1)
    xs = (start + (end - start) * step / count for step in range(count + 1))
    if feet := [(x, y) for x in xs if (y := level_at(path, x)) > 18]:
        sheet.shapes += [svg.arrow((x, y - 16), (x, y - 1), NAVY, 0.8) for x, y in feet]
        sheet.shapes.append(svg.line([(x, y - 16) for x, y in feet], NAVY, 0.8))
        x, y = feet[len(feet) * 3 // 5]
        sheet.label((x, y - 24), words, -1 if feet[-1][1] < feet[0][1] else 0, NAVY, roam=8)


def _draw_earthquake(known: Known, sheet: Sheet, style: Style) -> None:
    if kh := known.input("seismic.kh"):
        sheet.shapes.append(svg.arrow((44, 14), (12, 14), NAVY, 1.4))
        sheet.keep_clear([(12, 10), (44, 18)])
        sheet.label((48, 14), f"kh = {style.value(Value(kh))}", 1, NAVY)


def _point_load(
    sheet: Sheet, at: XY, forces: dict[str, float | None], style: Style, side: int = 1, tail: int = 1
) -> None:
    """`side` is that of its label, and `tail` that from which its horizontal force comes: 1 is the right."""
    x, y = sheet.at(at)
    if forces.get("PH") and not forces.get("Pv"):
        y += 24  # alone, it acts at the point itself
    else:
        sheet.shapes.append(svg.arrow((x, y - 46), (x, y - 2), INK, 1.8))
    if forces.get("PH"):
        sheet.shapes.append(svg.arrow((x + 30 * tail, y - 24), (x + 2 * tail, y - 24), INK, 1.4))
        sheet.keep_clear([(x, y - 27), (x + 30 * tail, y - 21)])
    sheet.keep_clear([(x, y - 46), (x, y)])
    if stated := [f"{name} = {style.value(Value(force, 'kN/m'))}" for name, force in forces.items() if force]:
        sheet.label((x + 5 * side, y - 42), "; ".join(stated), side, roam=8)
