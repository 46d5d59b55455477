"""Which inputs could change a verdict if they were left out of a check, and which could not.

Harmless are names, properties that a check does not need, and details that only another standard asks about.
"""

from collections.abc import Collection
from typing import Any, NamedTuple

from plomada.design.inputs.names import EVERY_ROW
from plomada.design.model import Design
from plomada.problems import Location
from plomada.text import Text

_LOAD = Text("El muro se verificó sin esta carga o condición.", "The wall was checked without this load or condition.")
_WATER = Text("El muro se verificó sin este dato del agua.", "The wall was checked without this datum on the water.")
_QUAKE = Text("El muro se verificó sin este dato del sismo.", "The wall was checked without this seismic datum.")
_SHAPE = Text("La sección se verificó sin este dato de su forma.", "The section was checked without this part of it.")
_STRENGTH = Text("Ningún cálculo usó esta resistencia del suelo.", "No calculation used this strength of the soil.")
_MEMBER = Text("Ninguna regla verificó estos elementos.", "No rule checked these members.")
_DETAIL = Text("Ninguna regla verificó esta longitud de las barras.", "No rule checked this length of the bars.")
_LIMIT = Text(
    "No hay un resultado ni una estimación con que comparar este límite.",
    "There is no result and no estimate to compare this limit with.",
)


def _paths(cause: Text | None, paths: str) -> dict[Location, Text | None]:
    return {tuple(path.split(".")): cause for path in paths.split()}


# No calculation uses them on its way: each is read only to be compared.
MOVEMENT_LIMITS = _paths(
    _LIMIT, "service.allowable_displacement service.allowable_settlement service.allowable_differential_settlement"
)
# The longest path that an input starts with decides.
_CAUSES = {
    **_paths(_LOAD, "loads ground.strip_loads superstructure reinforced_soil.abutment reinforced_soil.barrier"),
    **_paths(_LOAD, "service.supports_structure site.scour_depth site.disturbance_depth site.part_of_slope"),
    **_paths(_WATER, "water ground.water_table ground.water_line ground.ru ground.strata.*.ru"),
    **_paths(_QUAKE, "seismic.kh seismic.kv seismic.site_acceleration seismic.ground_failure"),
    **_paths(_SHAPE, "geometry ground.surface ground.stages ground.strata.*.top_line"),
    **_paths(_DETAIL, "facing.lap facing.anchorage"),
    **MOVEMENT_LIMITS,
    **_paths(None, "geometry.height geometry.length geometry.battered_face superstructure.seismic"),
}
# Any one of their inputs may be beside the point, but not all of them.
_WHOLES = {
    **_paths(_MEMBER, "anchors nails layers piles props rebar vertical_elements"),
    **_paths(_LOAD, "reinforced_soil.abutment reinforced_soil.barrier"),
}
_LINES = ("surface", "water_line", "top_line", "polygon")
_WATER_LEVELS = ("depth_behind", "depth_in_front", "lowest_depth", "water_table")


class Consequence(NamedTuple):
    location: Location  # of the input, or of the block that it is reported under
    cause: Text


def consequence_of(design: Design, location: Location, value: Any, read: Collection[Location]) -> Consequence | None:
    """Of leaving one input out, given those that were read. Locations have `EVERY_ROW` for each row's number."""
    for whole, cause in _WHOLES.items():
        if cause and location[: len(whole)] == whole:
            return None if any(own[: len(whole)] == whole for own in read) else Consequence(whole, cause)
    if location[0] == "soils" or location[:3] == ("ground", "strata", EVERY_ROW):
        stands_undrained = (*location[:-1], "undrained_strength") in read
        if location[-1] == "undrained_strength" or (location[-1] == "friction_angle" and not stands_undrained):
            return Consequence(location, _STRENGTH)
    starts = (location[:length] for length in range(len(location), 0, -1))
    if (cause := next((_CAUSES[start] for start in starts if start in _CAUSES), None)) is None:
        return None
    for length, part in enumerate(location, 1):
        if part in _LINES:
            return Consequence(location[:length], cause)
    return None if _adds_nothing(design, location, value) else Consequence(location, cause)


def _adds_nothing(design: Design, location: Location, value: Any) -> bool:
    if location == ("seismic", "site_acceleration") and design.seismic and design.seismic.kh:
        return True  # the coefficient stands for it
    if location == ("loads", "earth_pressure"):
        return bool(value == "active")
    return not value and location[-1] not in _WATER_LEVELS
