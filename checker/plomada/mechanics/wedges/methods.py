"""The trial wedges, as rules call them."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from plomada.mechanics.diagrams import Band
from plomada.mechanics.exposed import exposed
from plomada.mechanics.points import Point
from plomada.mechanics.wedges.backfill import Backfill, CriticalSlip, PlaneLayer, ThrustPlane, WedgePressures
from plomada.mechanics.wedges.ground import ENDLESS, NEAR, Ground
from plomada.mechanics.wedges.lines import Line
from plomada.mechanics.wedges.search import Search
from plomada.units.kinds import Angle, Length

_BANDS = 8  # over the whole plane, besides those that strata and water make
_SHARES = ((0.0, 0.0), (1.0, 0.0), (1.0, 1.0))  # of the permanent and the live loads, as each is added


@lru_cache(maxsize=16)
def _ground(backfill: Backfill, plane: ThrustPlane) -> Ground:
    return Ground(backfill, plane)


@lru_cache(maxsize=16)
def _thrusts_by_level(*ground_and_plane: object) -> dict[float, tuple[float, float, float]]:
    """Filled as they are found: planes that differ only in how deep they go share them."""
    return {}


@exposed("punto en que el plano sale del terreno", "point at which the plane leaves the ground")
def plane_top(surface: Sequence[Point], foot: Point, lean: Angle) -> Point:
    """Of a plane that rises from `foot`, at `lean` from the vertical: positive where soil rests on it."""
    if abs(lean) < 1e-9:
        return Point(foot.x, Line(surface).at(foot.x))
    way, grade = -math.copysign(1.0, lean), 1 / math.tan(abs(lean))
    run = Line([Point(way * x, y) for x, y in surface]).crossing(way * foot.x, foot.y, grade, 1.0) - way * foot.x
    run = min(run, ENDLESS)
    return Point(foot.x + way * run, foot.y + grade * run)


@exposed("pendiente del terreno justo detrás del punto", "slope of the ground just behind the point")
def slope_behind(surface: Sequence[Point], x: Length) -> Angle:
    return math.atan(Line(surface).grade_at(x + NEAR))  # a corner at x may lie past it by rounding


@exposed("se cumplen las hipótesis de la fórmula cerrada", "the assumptions of the closed form hold")
def has_closed_form(backfill: Backfill, plane: ThrustPlane, theta: Angle) -> bool:
    """`theta` is the seismic angle."""
    return _ground(backfill, plane).has_closed_form(theta)


@exposed(
    "suelos y tensión vertical efectiva a lo largo del plano", "soils and effective vertical stress along the plane"
)
def layers_along(backfill: Backfill, plane: ThrustPlane, datum: Length) -> Sequence[PlaneLayer]:
    return _ground(backfill, plane).layers(datum)


@exposed("cuña de prueba que más empuja", "trial wedge that pushes hardest")
def hardest_wedge(backfill: Backfill, plane: ThrustPlane, live_share: float, k_h: float, k_v: float) -> CriticalSlip:
    """Under the soil, the permanent loads and a share of the live ones. `k_v` is positive upwards."""
    return _hardest(backfill, plane, live_share, k_h, k_v)


@lru_cache(maxsize=256)  # sizing tries many walls in the same ground
def _hardest(backfill: Backfill, plane: ThrustPlane, live_share: float, k_h: float, k_v: float) -> CriticalSlip:
    best = Search(_ground(backfill, plane), plane.foot.y, k_h, k_v).critical(1.0, live_share)
    end = best.slip[-1]
    return CriticalSlip(best.thrust(1.0, live_share), math.atan2(end.y - plane.foot.y, end.x - plane.foot.x), best.slip)


def _stretches(ground: Ground, datum: float) -> Iterator[tuple[PlaneLayer, float]]:
    """Each with the height that its bands divide. A wall's toe, below level zero, does not blur what is above it."""
    top, foot = ground.plane.top.y, ground.plane.foot.y
    for layer in ground.layers(datum):
        if not foot < -NEAR < NEAR < top:
            yield layer, top - foot
            continue
        if layer.top < datum - NEAR:
            yield layer._replace(bottom=min(layer.bottom, datum)), top
        if layer.bottom > datum + NEAR:
            yield layer._replace(top=max(layer.top, datum)), max(top, -foot)


def _band(top: float, bottom: float, thrusts: Sequence[float], factor: float) -> Band:
    """The straight pressure that gives the thrusts at the top, the middle and the bottom."""
    mean = (thrusts[2] - thrusts[0]) / (bottom - top)
    half_rise = 2 * (thrusts[0] - 2 * thrusts[1] + thrusts[2]) / (bottom - top)
    if mean >= 0:  # a corner in the thrust must not show as tension
        half_rise = min(max(half_rise, -mean), mean)
    return Band(top, bottom, factor * (mean - half_rise), factor * (mean + half_rise))


@exposed(
    "presiones por cuñas de prueba: lo que crece el empuje con cada profundidad",
    "pressures by trial wedges: what the thrust gains at each depth",
)
def wedge_pressures(backfill: Backfill, plane: ThrustPlane, datum: Length) -> WedgePressures:
    ground = _ground(backfill, plane)
    searched = [_SHARES[0], *sorted({_SHARES[1 + load.is_live] for load in ground.loads})]
    found = _thrusts_by_level(backfill, plane.top, plane.run, plane.friction, ground.water is not None)

    def thrusts_to(depth: float) -> tuple[float, float, float]:
        if (level := datum - depth) not in found:
            search = Search(ground, level)
            for shares in searched:
                search.critical(*shares)
            # From the same trials, so that a load out of reach adds exactly nothing.
            soil, lasting, whole = (search.hardest_tried(*shares).thrust(*shares) for shares in _SHARES)
            found[level] = soil, lasting - soil, whole - lasting
        return found[level]

    diagrams: tuple[list[Band], list[Band], list[Band]] = ([], [], [])
    above = (0.0, 0.0, 0.0)
    for layer, height in _stretches(ground, datum):
        count = math.ceil(_BANDS * (layer.bottom - layer.top) / height - 1e-6) or 1
        thickness = (layer.bottom - layer.top) / count
        # Shared edges: bands that overlapped by a rounding would add up to a false peak.
        for top, bottom in pairwise([*(layer.top + number * thickness for number in range(count)), layer.bottom]):
            middle, below = thrusts_to(top + thickness / 2), thrusts_to(bottom)
            for diagram, *thrusts in zip(diagrams, above, middle, below, strict=True):
                if any(thrusts):
                    diagram.append(_band(top, bottom, thrusts, layer.rest_factor))
            above = below
    return WedgePressures(*diagrams)
