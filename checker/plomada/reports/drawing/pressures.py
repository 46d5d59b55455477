"""The diagram of earth pressure, and the wedge that pushes hardest, as the rules give them."""

from itertools import pairwise
from typing import Any

from plomada.engine.tracing.steps import Value
from plomada.reports.drawing import svg
from plomada.reports.drawing.known import Known, number, points
from plomada.reports.drawing.sheet import Callout, Sheet
from plomada.reports.drawing.svg import XY
from plomada.reports.drawing.wall import Slip, Wall
from plomada.reports.grouping import worst_first
from plomada.reports.wording import Style
from plomada.text import Text

Band = tuple[float, float, float, float]  # its two depths, and the pressure at each

_COLOUR, _FILL = "#9a4a12", "#f6d3ae"
_ON_PLANE = Text(
    "Presión efectiva del suelo y las sobrecargas, sin mayorar ni sismo",
    "Effective pressure of soil and surcharges, unfactored and without earthquake",
)
_APPARENT = Text("Presión aparente del suelo", "Apparent earth pressure")
_NET = Text("Presión neta sobre la pantalla", "Net pressure on the wall")
_WEDGE = Text("Cuña que más empuja, a {angle}", "Wedge that pushes hardest, at {angle}")
_CUTS = ("embedded", "anchored", "propped")
_ON_THE_FINISHED_WALL = ("/embedment", "/flexure", "/bending", "/tendon", "/prop-load", "/tie-load")
_WIDEST = 44  # pixels, for the greatest pressure
_PAST_LABELS = 62  # of the layers


def _plane(known: Known, wall: Wall) -> Any:
    """That on which the thrust on the whole wall acts."""
    kind = known.design.type
    if wall.base is None or wall.stands_free:
        return None
    if kind in ("mse", "modular"):
        return known.called(f"{kind}_plane")
    return known.called("rigid_plane", "wall") or known.called("heel_plane")


def add_wedge(known: Known, wall: Wall, style: Style) -> None:
    """Reinforced soil has its active zone instead, and soil at rest forms no wedge."""
    plane = None if wall.ties else _plane(known, wall)
    wedge = known.called("wedge_on", plane) if plane and plane["at_rest"] is False else None
    line, angle = (points(wedge["slip"]), number(wedge["angle"])) if wedge and number(wedge["force"]) else ([], None)
    # Under a slope near its angle of repose it has no end.
    if line and angle and line[-1][0] - line[0][0] < 3 * wall.height:
        wall.slips.append(Slip(_WEDGE.format(angle=style.value(Value(angle, "deg"), 3)), line))


def _bands(rows: Any) -> list[Band]:
    figures = [[number(row[key]) for key in ("top", "bottom", "p_top", "p_bottom")] for row in rows or ()]
    whole = [
        (a, b, c, d) for a, b, c, d in figures if a is not None and b is not None and c is not None and d is not None
    ]
    return [band for band in whole if band[1] > band[0]] if len(whole) == len(figures) else []


def _down_to(bands: list[Band], tip: float) -> list[Band]:
    """The rules carry a diagram past the wall's tip, to find the embedment that it needs."""
    return [
        (top, min(bottom, tip), p, p + (q - p) * (min(bottom, tip) - top) / (bottom - top))
        for top, bottom, p, q in bands
        if top < tip
    ]


def _profile(bands: list[Band]) -> list[XY]:
    """The pressure of all of them together against depth, with both sides of each step."""
    profile = []
    for upper, lower in pairwise(sorted({depth for band in bands for depth in band[:2]})):
        over = [band for band in bands if band[0] <= upper and lower <= band[1]]
        for depth in (upper, lower):
            profile.append((depth, sum(p + (q - p) * (depth - top) / (bottom - top) for top, bottom, p, q in over)))
    return profile


def _on_a_cut(known: Known, style: Style) -> tuple[list[Band], str]:
    """Under the load combination of the finished wall's most utilized check."""
    if bands := _bands(known.called("apparent_pressure", False)) * (known.design.type == "anchored"):
        return bands, style(_APPARENT)
    judged = worst_first(own for own in known.findings if own.utilization is not None and own.case is not None)
    finding = next((own for own in judged if own.rule.id.endswith(_ON_THE_FINISHED_WALL)), None)
    names = (
        [("pile_net", _NET)]
        if known.design.type == "embedded"
        else [("anchored_apparent", _APPARENT), ("pile_net", _NET)]
    )
    for name, title in names:
        if bands := _bands(known.quantity(name, finding)):
            cases = [own.name for own in finding.combinations if own.governs] if finding else []
            return bands, ". ".join(map(style, (title, *cases)))
    return [], ""


def draw_pressure(known: Known, wall: Wall, sheet: Sheet, style: Style) -> list[Callout]:
    if known.design.type in _CUTS:
        (bands, title), ends = _on_a_cut(known, style), [(0.0, 0.0), (0.0, wall.height)]
        bands = _down_to(bands, wall.height + (known.input("geometry.embedment") or 0.0))
    elif plane := _plane(known, wall):
        loads = [known.called("pressure_on", plane, load) for load in ("soil", "permanent", "live")]
        bands = [] if None in loads else [band for rows in loads for band in _bands(rows)]
        title, ends = style(_ON_PLANE), points((plane["foot"], plane["top"]))
    else:
        return []
    profile = _profile(bands)
    if not ends or not profile or not (peak := max(abs(pressure) for _, pressure in profile)):
        return []
    (x0, y0), (x1, y1) = ends
    shift = _PAST_LABELS if wall.ties and wall.base else 0

    def at(depth: float, pressure: float) -> XY:
        level = wall.height - depth
        x, y = sheet.at((x0 + (x1 - x0) * (level - y0) / (y1 - y0 or 1.0), level))
        return x + shift + _WIDEST * pressure / peak, y

    outline = [at(profile[0][0], 0), *(at(*point) for point in profile), at(profile[-1][0], 0)]
    sheet.shapes.append(svg.element("g", svg.polygon(outline, _FILL, _COLOUR, 0.8), opacity=0.85))
    for (upper, p), (lower, q) in pairwise(profile):
        step = 16 / sheet.scale
        for depth in (n * step for n in range(int(upper // step) + 1, int(lower // step) + 1)):
            pressure = p + (q - p) * (depth - upper) / (lower - upper)
            if abs(pressure) * _WIDEST / peak > 8:
                sheet.shapes.append(svg.arrow(at(depth, pressure), at(depth, 0), _COLOUR, 0.6))
    sheet.key[title] = svg.polygon([(-10, -7), (-4, -7), (10, 7), (-10, 7)], _FILL, _COLOUR, 0.8)
    extremes = [max(profile, key=lambda point: point[1])]
    extremes += [least] if (least := min(profile, key=lambda point: point[1]))[1] < -peak / 10 else []
    callouts = []
    for depth, pressure in extremes:
        (x, y), side = at(depth, pressure), 1 if pressure > 0 else -1
        callouts.append(Callout((x + 3 * side, y - 7), f"p = {style.value(Value(pressure, 'kPa'), 3)}", side, _COLOUR))
    return callouts
