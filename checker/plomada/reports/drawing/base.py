"""The resultant and the contact pressure under a wall's base."""

import math
from dataclasses import dataclass

from plomada.engine.findings import Finding
from plomada.engine.tracing.steps import Value
from plomada.reports.drawing import svg
from plomada.reports.drawing.known import Known, number
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.svg import INK, NAVY, RED, WHITE, XY
from plomada.reports.drawing.wall import Wall
from plomada.reports.grouping import worst_first
from plomada.reports.wording import Style
from plomada.text import Text

_RESULTANT = Text(
    "Resultante {name} = {force}, con excentricidad e = {e} m",
    "Resultant {name} = {force}, at an eccentricity e = {e} m",
)
_THRUST = Text("Empuje del suelo y la sobrecarga, sin sismo", "Thrust of soil and surcharge, without earthquake")
# The quantities that hold the force across the base and its eccentricity towards the toe.
_RIGID = (("rigid_V", "rigid_e"), ("case_normal_force", "case_eccentricity"))
_QUANTITIES = {"mse": (("mse_V", "mse_e"),), "modular": (("modular_V", "modular_e"),)}
_BASE_RULES = ("bearing", "sliding", "overturning", "eccentricity", "middle-third")
_DEEPEST = 30  # pixels, for the greatest pressure
_ARROWS = 8


@dataclass(frozen=True, slots=True)
class Resultant:
    bearing: Finding  # under whose governing combination it acts
    force: float
    eccentricity: float
    pressure: tuple[XY, XY] | None


def resultant(known: Known, width: float) -> Resultant | None:
    """That of the worst bearing check which can be shown to rest on it."""
    for finding in worst_first(f for f in known.findings if f.rule.id.endswith("/bearing")):
        for names in _QUANTITIES.get(known.design.type, _RIGID):
            force, eccentricity = (number(known.quantity(name, finding)) for name in names)
            if force is None or eccentricity is None:
                continue
            peak = number(finding.actual.data) if finding.actual else None
            pressure = contact_pressure(force, eccentricity, width, peak) if peak else None
            is_outside = finding.status == "fail" and abs(eccentricity) >= width / 2
            if pressure or is_outside:
                return Resultant(finding, force, eccentricity, pressure)
    return None


def draw_base(known: Known, wall: Wall, sheet: Sheet, style: Style) -> None:
    if wall.base is None:
        return
    if acting := resultant(known, math.dist(*wall.base)):
        _draw_resultant(acting, wall.base, sheet, style)
    _draw_thrust(known, wall.base[1], sheet, style)
    if known.rule_fails(*_BASE_RULES):
        toe, heel = sheet.path(wall.base)
        sheet.shapes.append(svg.line([toe, heel], RED, 3.2))
        sheet.mark_failed((toe[0] - 10, toe[1]))


def _draw_thrust(known: Known, heel: XY, sheet: Sheet, style: Style) -> None:
    """Where the standard has one thrust that does not vary with the load combination."""
    force, level, angle = (
        number(known.quantity(name)) for name in ("earth_thrust", "earth_thrust_level", "thrust_angle")
    )
    if force and level is not None and angle is not None and not heel[1]:
        x, y = sheet.at((heel[0], level))
        tail = (x + 46 * math.cos(angle), y - 46 * math.sin(angle))
        sheet.shapes.append(svg.arrow(tail, (x, y), INK, 1.8))
        sheet.keep_clear([tail, (x, y)])
        sheet.label((tail[0] + 5, tail[1]), f"E = {style.value(Value(force, 'kN/m'))}", 1)
        sheet.key[style(_THRUST)] = svg.arrow((12, 0), (-12, 0), INK, 1.8)


def _draw_resultant(acting: Resultant, base: tuple[XY, XY], sheet: Sheet, style: Style) -> None:
    width, (toe, heel) = math.dist(*base), sheet.path(base)
    cos, sin = ((heel[axis] - toe[axis]) / (width * sheet.scale) for axis in (0, 1))

    def at(along: float, below: float) -> XY:
        return toe[0] + along * sheet.scale * cos - below * sin, toe[1] + along * sheet.scale * sin + below * cos

    if acting.pressure:
        (start, first), (end, last) = acting.pressure
        peak = max(first, last)
        corners = [at(start, 0), at(end, 0), at(end, _DEEPEST * last / peak), at(start, _DEEPEST * first / peak)]
        sheet.shapes.append(svg.polygon(corners, "#cfe0f2", NAVY, 0.8))
        for share in (step / _ARROWS for step in range(_ARROWS + 1)):
            along, depth = start + (end - start) * share, _DEEPEST * (first + (last - first) * share) / peak
            sheet.shapes += [svg.arrow(at(along, depth), at(along, 1), NAVY, 0.6)] * (depth > 8)
        for along, pressure in [((start + end) / 2, peak)] if first == last else acting.pressure:
            failed = acting.bearing.status == "fail" and pressure == peak
            if pressure:
                sheet.label(at(along, _DEEPEST + 10), f"σ = {style.value(Value(pressure, 'kPa'))}", 0, NAVY, failed)
    place = width / 2 - acting.eccentricity
    tail, tip = at(place, -32), at(place, -1)
    sheet.labels.append(svg.line([tail, at(place, -8)], WHITE, 4.4) + svg.arrow(tail, tip, NAVY, 2.2))
    sheet.keep_clear([tail, tip], 3)
    name = "N" if sin else "V"  # on a tilted base it is not vertical
    sheet.label((tip[0] + 6, tip[1] - 14), name, 1, NAVY)
    stated = _RESULTANT.format(
        name=name, force=style.value(Value(acting.force, "kN/m")), e=sheet.metres(round(acting.eccentricity, 3))
    )
    case = "".join(f". {style(combination.name)}" for combination in acting.bearing.combinations if combination.governs)
    sheet.key[style(stated) + case] = svg.arrow((0, -8), (0, 8), NAVY, 2.0)


def contact_pressure(force: float, eccentricity: float, width: float, peak: float) -> tuple[XY, XY] | None:
    """The block, trapezium or triangle that has the rule's peak and the resultant's size and place, if any has.

    Its two ends, each as a distance from the toe and a pressure.
    """
    if force <= 0 or peak <= 0:
        return None
    least = max(2 * force / width - peak, 0.0)
    for length, far in ((force / peak, peak), (2 * force / (peak + least), least)):
        centroid = length * (peak + 2 * far) / (3 * (peak + far))
        if length <= width * (1 + 1e-6) and math.isclose(centroid, width / 2 - abs(eccentricity), rel_tol=1e-6):
            return ((0.0, peak), (length, far)) if eccentricity >= 0 else ((width - length, far), (width, peak))
    return None
