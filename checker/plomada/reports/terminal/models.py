"""Another program's model, recomputed, as text and as JSON."""

import math
from collections.abc import Sequence
from typing import Any

from plomada.design.results.imported import ImportedFile
from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import SlopeSafety
from plomada.reports.terminal.screen import BOLD, DIM, YELLOW, Screen
from plomada.reports.wording import Style
from plomada.second_opinion.models.recomputing import AGREEMENT, Recomputed
from plomada.text import Text

_METHODS = {
    "spencer": Text("Spencer", "Spencer"),
    "bishop": Text("Bishop simplificado", "simplified Bishop"),
    "ordinary": Text("Fellenius", "Fellenius"),
    "janbu": Text("Janbu simplificado", "simplified Janbu"),
    "janbu_corrected": Text("Janbu corregido", "corrected Janbu"),
}
_THEIRS = Text("{program}: FS = {factor:.3f} ({method})", "{program}: FS = {factor:.3f} ({method})")
_OURS = Text(
    "Plomada, sobre su superficie: FS = {factor:.3f} ({method}; {difference:+.1f} %)",
    "Plomada, on their surface: FS = {factor:.3f} ({method}; {difference:+.1f} %)",
)
_NOT_OURS = Text(
    "Plomada, sobre su superficie: no se calcula; {reason}", "Plomada, on their surface: not calculated; {reason}"
)
_DIFFERS = Text(
    "Difieren en más de {share:g} %: compare los datos de ambos.",
    "They differ by more than {share:g} %: compare the inputs of the two.",
)
_SEARCH = Text("Búsqueda de Plomada: FS = {factor:.3f} ({method})", "Plomada's search: FS = {factor:.3f} ({method})")
_NO_SEARCH = Text("Búsqueda de Plomada: no se hace; {reason}", "Plomada's search: not run; {reason}")
_ENDS = Text("entra en {entry} y sale en {exit}", "enters at {entry} and leaves at {exit}")
_WORSE = Text(
    "Esa superficie es menos segura que la del modelo: revise los límites de su búsqueda.",
    "That surface is less safe than the model's: look at the limits of its search.",
)
_LEFT_OUT = Text("No se modela: {what}.", "Not modelled: {what}.")
_AXES = Text("Coordenadas en metros, en los ejes del modelo.", "Coordinates in metres, in the model's axes.")


def write_models(file: ImportedFile, found: Sequence[Recomputed], style: Style, screen: Screen) -> None:
    screen.add(f"{file.file} · {file.program} {file.version}", paint=BOLD)
    for own in found:
        analysis = own.analysis
        screen.heading(analysis.name)
        if analysis.factor_of_safety is not None:
            screen.add(
                style(_THEIRS.format(program=file.program, factor=analysis.factor_of_safety, method=analysis.method)), 2
            )
        if own.difference is None:
            screen.add(style(_NOT_OURS.format(reason=own.reason)), 2, YELLOW)
        else:
            screen.add(
                style(_OURS.format(factor=own.factor, method=_METHODS[own.method], difference=100 * own.difference)), 2
            )
            if abs(own.difference) > AGREEMENT:
                screen.add(f"△ {style(_DIFFERS.format(share=100 * AGREEMENT))}", 4, YELLOW)
        _write_search(own, style, screen)
        for omission in own.omissions:
            screen.add(f"△ {style(_LEFT_OUT.format(what=omission.what))}", 2, YELLOW)
        for note in map(style, own.notes):
            screen.add(f"{note[:1].upper()}{note[1:]}.", 2, DIM)
    screen.heading(style(_AXES), DIM)


def _write_search(own: Recomputed, style: Style, screen: Screen) -> None:
    critical = own.critical
    if isinstance(critical, Text):
        screen.add(style(_NO_SEARCH.format(reason=critical)), 2, YELLOW)
    elif critical is not None:
        screen.add(style(_SEARCH.format(factor=critical.factor, method=_METHODS[_method(critical)])), 2)
        entry, leaving = (f"({x:.2f}, {y:.2f})" for x, y in (critical.circle.entry, critical.circle.exit))
        screen.add(style(_ENDS.format(entry=entry, exit=leaving)), 4, DIM)
        if own.has_worse:
            screen.add(f"△ {style(_WORSE)}", 4, YELLOW)


def _method(critical: SlopeSafety) -> str:
    return "spencer" if critical.surface else "bishop"


def models_json(file: ImportedFile, found: Sequence[Recomputed], style: Style) -> dict[str, Any]:
    """Lengths are in metres."""
    heading = {"source": file.file, "sha256": file.sha256, "program": file.program, "version": file.version}
    return {**heading, "analyses": [_analysis_json(own, style) for own in found]}


def _analysis_json(own: Recomputed, style: Style) -> dict[str, Any]:
    analysis, model = own.analysis, own.model
    return {
        "name": analysis.name,
        "their_method": analysis.method,
        "their_factor": analysis.factor_of_safety,
        "method": None if own.factor is None else own.method,
        "factor_of_safety": None if own.factor is None else _down(own.factor),
        "reason": style(own.reason) if own.reason else None,
        "agrees": None if own.difference is None else abs(own.difference) <= AGREEMENT,
        "surface": [_point(point) for point in model.slip] if model and model.slip else None,
        "kh": analysis.kh,
        "kv": analysis.kv,
        "pore_pressures": model and ("slices" if model.pore_pressures else "model"),
        "search": _search_json(own, style),
        "not_modelled": [style(omission.what) for omission in own.omissions],
        "notes": [style(note) for note in own.notes],
    }


def _search_json(own: Recomputed, style: Style) -> dict[str, Any]:
    critical = own.critical
    if not isinstance(critical, SlopeSafety):
        reason = critical or own.reason
        return {"factor_of_safety": None, "reason": style(reason) if reason else None}
    circle = critical.circle
    ends = {"entry": _point(circle.entry), "exit": _point(circle.exit)}
    return {
        "factor_of_safety": _down(critical.factor),
        "method": _method(critical),
        "is_worse": own.has_worse,
        "circle": {**_point(circle.centre), "radius": round(circle.radius, 4), **ends}
        if critical.is_circular
        else None,
        "surface": [_point(point) for point in critical.surface] or None,
    }


def _down(factor: float) -> float:
    return math.floor(factor * 1e4) / 1e4


def _point(point: Point) -> dict[str, float]:
    return {"x": round(point.x, 4) + 0.0, "y": round(point.y, 4) + 0.0}
