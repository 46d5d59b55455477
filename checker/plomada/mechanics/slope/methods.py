"""Overall stability by Bishop and by Spencer. NumPy is slow to import, so it is loaded only when an analysis runs."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from plomada.mechanics.exposed import exposed
from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import PorePressure, SlopeSafety, SlopeSection
from plomada.units.kinds import Length


@exposed(
    "Bishop simplificado: búsqueda del círculo crítico", "Simplified Bishop: search for the critical circle", slow=True
)
def bishop_search(
    section: SlopeSection, kh: float, kv: float, min_depth: Length, enclosing: Sequence[Point] = ()
) -> SlopeSafety:
    """The least factor among the masses at least `min_depth` thick that contain every point of `enclosing`."""
    return _searched(frozen(section), kh, kv, min_depth, frozen(enclosing))


# A design is evaluated again for its traces, for each standard and for the cross-check.
@lru_cache(maxsize=256)
def _searched(section: SlopeSection, kh: float, kv: float, min_depth: float, enclosing: Sequence[Point]) -> SlopeSafety:
    from plomada.mechanics.slope.search import critical_circle

    return critical_circle(section, kh, kv, min_depth, enclosing)


@exposed(
    "Búsqueda de la superficie crítica: círculos por Bishop y, donde pueden regir, otras superficies por Spencer",
    "Search for the critical surface: circles by Bishop and, where they could govern, other surfaces by Spencer",
    slow=True,
)
def slip_search(
    section: SlopeSection, kh: float, kv: float, min_depth: Length, enclosing: Sequence[Point] = ()
) -> SlopeSafety:
    """A tension crack may or may not open, so the lesser factor of the two holds."""
    section = frozen(section)
    states = [section, *[section._replace(crack_depth=0.0, crack_water=0.0)] * bool(section.crack_depth)]
    found = (_searched_freely(own, kh, kv, min_depth, frozen(enclosing), by_spencer=False) for own in states)
    return min(found, key=lambda own: own.factor)


@exposed("Spencer: búsqueda de la superficie crítica", "Spencer: search for the critical surface", slow=True)
def spencer_search(
    section: SlopeSection, kh: float, kv: float, min_depth: Length, enclosing: Sequence[Point] = ()
) -> SlopeSafety:
    return _searched_freely(frozen(section), kh, kv, min_depth, frozen(enclosing), by_spencer=True)


@lru_cache(maxsize=256)
def _searched_freely(
    section: SlopeSection, kh: float, kv: float, min_depth: float, enclosing: Sequence[Point], *, by_spencer: bool
) -> SlopeSafety:
    from plomada.mechanics.slope.critical import least_by_spencer, least_of_all

    circular = _searched(section, kh, kv, min_depth, enclosing)
    return (least_by_spencer if by_spencer else least_of_all)(section, kh, kv, min_depth, enclosing, circular)


def frozen(value: Any) -> Any:
    """Hashable, and without the last digits that a change of units leaves: they would send a search another way."""
    if value.__class__ is float:
        return round(float(f"{value:.11g}"), 9)
    if not isinstance(value, list | tuple):
        return value
    parts = tuple(map(frozen, value))
    return type(value)(*parts) if hasattr(value, "_fields") else parts


@exposed("Bishop simplificado: círculo dado", "Simplified Bishop: a given circle")
def bishop_circle(section: SlopeSection, kh: float, kv: float, centre: Point, radius: Length) -> SlopeSafety:
    from plomada.mechanics.slope.given import given_circle

    return given_circle(section, kh, kv, centre, radius)


@exposed("Spencer: superficie dada", "Spencer: a given surface")
def spencer_surface(
    section: SlopeSection, kh: float, kv: float, surface: Sequence[Point], pore_pressures: Sequence[PorePressure] = ()
) -> SlopeSafety:
    """`pore_pressures` take the place of those of the water table and of ru."""
    from plomada.mechanics.slope.given_surfaces import on_polyline

    return on_polyline(frozen(section), kh, kv, surface, pore_pressures)


@exposed("Spencer: círculo dado", "Spencer: a given circle")
def spencer_circle(
    section: SlopeSection,
    kh: float,
    kv: float,
    centre: Point,
    radius: Length,
    pore_pressures: Sequence[PorePressure] = (),
) -> SlopeSafety:
    """Where the circle would enter the bedrock, the surface is composite: it runs along the rock."""
    from plomada.mechanics.slope.given_surfaces import on_circle

    return on_circle(frozen(section), kh, kv, centre, radius, pore_pressures)
