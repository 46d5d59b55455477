"""A slope analysis as text and as JSON."""

import math
from typing import Any

from plomada.mechanics.points import Point
from plomada.reports.terminal.screen import BOLD, DIM, YELLOW, Screen
from plomada.reports.wording import Style
from plomada.second_opinion.slope_analysis import Slip, SlopeAnalysis, StageResult
from plomada.second_opinion.stages import COMPOUND, LOADINGS, account_of
from plomada.text import Text

_METHOD = {
    ("bishop", True): Text(
        "Bishop simplificado, con búsqueda del círculo crítico", "Simplified Bishop, searching for the critical circle"
    ),
    ("bishop", False): Text("Bishop simplificado, sobre el círculo dado", "Simplified Bishop, on the given circle"),
    ("spencer", True): Text(
        "Spencer, con búsqueda de la superficie crítica", "Spencer, searching for the critical surface"
    ),
    ("spencer", False): Text("Spencer, sobre la superficie dada", "Spencer, on the given surface"),
}
_SURFACE = Text("superficie, de la salida a la entrada: {points}", "surface, from exit to entry: {points}")
_BETWEEN = Text("fuerzas entre dovelas a {angle:.1f}°", "forces between slices at {angle:.1f}°")
_LOWER = {
    True: Text(
        "Una superficie no circular da menos, y rige en una verificación: FS = {factor} (Spencer)",
        "A non-circular surface gives less, and governs in a check: FS = {factor} (Spencer)",
    ),
    False: Text(
        "Un círculo da menos, y rige en una verificación: FS = {factor} (Bishop)",
        "A circle gives less, and governs in a check: FS = {factor} (Bishop)",
    ),
}
_CIRCLE = Text(
    "centro {centre}, radio {radius:.2f} m; entra en {entry} y sale en {exit}",
    "centre {centre}, radius {radius:.2f} m; enters at {entry} and leaves at {exit}",
)
_KV = {True: Text("hacia abajo", "downwards"), False: Text("hacia arriba", "upwards")}
_NOTE = Text(
    "Coordenadas en metros. Una verificación toma el menor factor entre los círculos y, donde puede regir, "
    "una falla no circular.",
    "Coordinates in metres. A check takes the least factor among the circles and, where one could govern, "
    "a non-circular failure.",
)
_LOADINGS = LOADINGS | COMPOUND
_LEAST = Text("Menor de todas las etapas", "Least of all the stages")


def write_slope(analysis: SlopeAnalysis, style: Style, screen: Screen) -> None:
    submission = analysis.submission
    screen.add(f"{submission.name} · {submission.source}", paint=BOLD)
    screen.add(style(_METHOD[analysis.method, analysis.searched]), paint=DIM)
    for problem in _problems(analysis, style):
        screen.add(f"! {problem}", paint=YELLOW)
    for stage in analysis.stages:
        name = style(stage.name)
        screen.heading(name[:1].upper() + name[1:])
        for loading, slip in stage.slips.items():
            _write_slip(style(_LOADINGS[loading]).capitalize(), slip, style, screen)
    if len(analysis.stages) > 1 and analysis.is_complete:
        screen.heading(style(_LEAST))
        for loading in analysis.stages[-1].slips:
            stage = min(analysis.stages, key=lambda stage: getattr(stage.slips[loading], "factor", math.inf))
            screen.add(
                f"{style(_LOADINGS[loading]).capitalize()}: FS = {_factor(stage.slips[loading])} ({style(stage.name)})",
                2,
            )
    screen.heading(style(_NOTE), DIM)
    for assumption in dict.fromkeys(style.assumption(own) for own in analysis.assumptions if own.default):
        screen.add(assumption, paint=DIM)


def _problems(analysis: SlopeAnalysis, style: Style) -> list[str]:
    notices = [notice.describe(style.language) for notice in analysis.submission.notices]
    return notices + ([style(analysis.reason)] if analysis.reason else [])


def _factor(slip: Slip | Text) -> str:
    """Rounded down, so that 1.4996 does not read as 1.500."""
    return f"{math.floor(slip.factor * 1000) / 1000:.3f}" if isinstance(slip, Slip) else "?"


def _write_slip(title: str, slip: Slip | Text, style: Style, screen: Screen) -> None:
    if isinstance(slip, Text):
        screen.add(f"{title}: {style(slip)}", 2, YELLOW)
        return
    shaking = [f"kh = {slip.kh:g}"] * bool(slip.kh) + [f"kv = {abs(slip.kv):g} {style(_KV[slip.kv > 0])}"] * bool(
        slip.kv
    )
    screen.add(f"{title}: FS = {_factor(slip)}" + f" ({', '.join(shaking)})" * bool(shaking), 2)
    _write_shape(slip, 4, style, screen)
    if slip.lower:
        screen.add(f"△ {style(_LOWER[bool(slip.lower.surface)].format(factor=_factor(slip.lower)))}", 4, YELLOW)
        _write_shape(slip.lower, 6, style, screen)


def _write_shape(slip: Slip, indent: int, style: Style, screen: Screen) -> None:
    if circle := slip.circle:
        centre, entry, leaving = map(_written, (circle.centre, circle.entry, circle.exit))
        shape = _CIRCLE.format(centre=centre, radius=circle.radius, entry=entry, exit=leaving)
    else:
        shape = _SURFACE.format(points=" ".join(map(_written, slip.surface)))
    screen.add(style(shape), indent, DIM)
    if slip.surface:
        screen.add(style(_BETWEEN.format(angle=math.degrees(slip.interslice_angle))), indent, DIM)
    if slip.tried:
        screen.add(style(account_of(slip.tried, slip.discarded)), indent, DIM)
    for doubt in slip.doubts.values():
        screen.add(f"△ {style(doubt)}", indent, YELLOW)


def _written(point: Point) -> str:
    return "({x:.2f}, {y:.2f})".format(**_point(point, 2))


def slope_json(analysis: SlopeAnalysis, style: Style) -> dict[str, Any]:
    """`static` and `seismic` are those of the finished works. Lengths are in metres."""
    stages = [_stage_json(stage, style) for stage in analysis.stages]
    return {
        "name": analysis.submission.name,
        "source": analysis.submission.source,
        "sha256": analysis.submission.sha256,
        "method": analysis.method,
        "searched": analysis.searched,
        **{loading: stages[-1][loading] if stages else None for loading in _LOADINGS},
        "stages": stages,
        "problems": _problems(analysis, style),
        "assumptions": list(dict.fromkeys(map(style.assumption, analysis.assumptions))),
        "note": style(_NOTE),
    }


def _stage_json(stage: StageResult, style: Style) -> dict[str, Any]:
    slips = {name: _slip_json(stage.slips[name], style) if name in stage.slips else None for name in _LOADINGS}
    return {"name": style(stage.name), "depth": stage.depth if isinstance(stage.depth, float) else None, **slips}


def _slip_json(slip: Slip | Text, style: Style) -> dict[str, Any]:
    if isinstance(slip, Text):
        return {"factor_of_safety": None, "circle": None, "surface": None, "reason": style(slip)}
    circle = slip.circle
    return {
        "factor_of_safety": math.floor(slip.factor * 1e4) / 1e4,
        "circle": circle
        and {
            **_point(circle.centre),
            "radius": round(circle.radius, 4),
            "entry": _point(circle.entry),
            "exit": _point(circle.exit),
        },
        "surface": [_point(point) for point in slip.surface] or None,
        "interslice_angle": round(math.degrees(slip.interslice_angle), 2) if slip.surface else None,
        "surfaces_tried": slip.tried,
        "discarded": slip.discarded,
        "lower": slip.lower and _slip_json(slip.lower, style),
        "kh": slip.kh,
        "kv": slip.kv,
        "warnings": [{"kind": kind, "message": style(text)} for kind, text in slip.doubts.items()],
    }


def _point(point: Point, decimals: int = 4) -> dict[str, float]:
    return {"x": round(point.x, decimals) + 0.0, "y": round(point.y, decimals) + 0.0}
