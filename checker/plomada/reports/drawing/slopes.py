"""Ground that a design draws as a line, and the surface on which it is nearest to sliding."""

import math
from itertools import pairwise

from plomada.engine.tracing.steps import Value
from plomada.reports.drawing.ground import drawn_line, level_at
from plomada.reports.drawing.known import Known, number, points
from plomada.reports.drawing.sheet import Dimension
from plomada.reports.drawing.svg import XY
from plomada.reports.drawing.wall import Slip, Tie, Wall
from plomada.reports.wording import Style
from plomada.text import Text

_CIRCLE = Text(
    "Círculo crítico estático de Plomada (Bishop): centro ({x}; {y}), radio {radius}",
    "Plomada's static critical circle (Bishop): centre ({x}; {y}), radius {radius}",
)
_SURFACE = Text("Superficie crítica estática de Plomada (Spencer)", "Plomada's static critical surface (Spencer)")
_SEGMENTS = 48


def drawn_slope(known: Known) -> Wall:
    """In the axes of its own surface."""
    surface = drawn_line(known.input("ground.surface"))
    foot, top = min(surface, key=lambda point: point[1]), max(surface, key=lambda point: point[1])
    wall = Wall(top[1], foot[1], surface=surface)
    # Level ground at either end may run off the sheet.
    sloping = [point for a, b in pairwise(surface) if a[1] != b[1] for point in (a, b)] or surface
    edge = sloping[0][0] - (top[1] - foot[1]) / 2
    wall.divide = [(edge, level_at(surface, edge))]
    wall.shown = [*sloping, (sloping[-1][0] + (top[1] - foot[1]) / 2, top[1])]
    wall.dimensions.append(Dimension((edge, foot[1]), (sloping[-1][0], top[1]), "H", True, edge, -8))
    for index, bar in enumerate(known.input("ground.bars") or [], 1):
        head, tip = complex(bar.head.x, bar.head.y), complex(bar.tip.x, bar.tip.y)
        start = bar.bond[0].start if bar.bond else 0.0
        bond = head + (tip - head) * start / abs(tip - head) if start else None
        label = bar.name or known.metres(round(abs(tip - head), 2))
        wall.ties.append(
            Tie(
                index,
                (head.real, head.imag),
                (tip.real, tip.imag),
                label,
                False,
                None if bond is None else (bond.real, bond.imag),
            )
        )
    return wall


def add_critical_circle(known: Known, wall: Wall, style: Style, if_analysed: bool = False) -> None:
    """Where the design describes its ground, or our analysis has found against it; on request, wherever it was run."""
    stages = [f for f in known.findings if f.subject and f.subject.kind == "stage"]
    against = any(
        (f.second and not f.second.ours.is_met) or (f.status, f.evidence) == ("fail", "computed") for f in stages
    )
    was_run = if_analysed and any(f.second or (f.evidence == "computed" and f.actual) for f in stages)
    slips = known.in_each_situation("critical_slip") if known.input("ground") or against or was_run else []
    if not slips:
        return
    least = min(slips, key=lambda slip: slip["factor"])
    if surface := points(least["surface"]):
        wall.slips.append(Slip(_SURFACE, _up_to_ground(surface, wall), against, is_circle=True))
        return
    circle = least["circle"]
    marked = points((circle["centre"], circle["entry"], circle["exit"]))
    if not marked or not (radius := number(circle["radius"])):
        return
    (x, y), *ends = marked
    first, last = (math.atan2(end[0] - x, y - end[1]) for end in ends)
    angles = (first + (last - first) * step / _SEGMENTS for step in range(_SEGMENTS + 1))
    arc = [(x + radius * math.sin(angle), y - radius * math.cos(angle)) for angle in angles]
    name = _CIRCLE.format(
        x=known.metres(round(x, 2)), y=known.metres(round(y, 2)), radius=style.value(Value(radius, "m"))
    )
    wall.slips.append(Slip(name, _up_to_ground(arc[::-1], wall), against, is_circle=True))


def _up_to_ground(slip: list[XY], wall: Wall) -> list[XY]:
    """From its exit to its entry, and on up a tension crack."""
    x, y = slip[-1]
    top = level_at(wall.surface, x) if wall.surface else y
    return [*slip, (x, top)] if top > y + 0.01 else slip
