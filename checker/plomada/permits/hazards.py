"""A new submission under the loads and hazards of the old one, to tell a mended wall from one that is asked less."""

from typing import Any

from plomada.design.declaring.shapes import Record
from plomada.design.inputs.paths import shape_at
from plomada.design.model import Design
from plomada.permits.scope import is_within
from plomada.problems import Location

_HAZARDS: tuple[Location, ...] = tuple(
    tuple(path.split("."))
    for path in """
        loads water seismic ground.strip_loads ground.line_loads ground.tension_crack
        ground.water_table ground.water_line ground.ru ground.strata.*.ru
        geometry.backslope geometry.backslope_height geometry.backslope_distance geometry.toe_slope geometry.berm_width
        superstructure.dead superstructure.wearing superstructure.live superstructure.braking superstructure.thermal
        superstructure.seismic bridge.collision_possible bridge.near_railway
        reinforced_soil.abutment.dead_load reinforced_soil.abutment.live_load reinforced_soil.abutment.horizontal_load
        reinforced_soil.flood_erosion reinforced_soil.contaminated_water reinforced_soil.salt_water
        reinforced_soil.utilities modular.acid_water modular.groundwater_possible nail_works.aggressive_ground
        site.province site.department site.along_river site.scour_depth site.frost_depth site.disturbance_depth
        site.deicing_salts site.part_of_slope service.critical service.supports_structure service.duration service.life
    """.split()  # noqa: SIM905
)
# They follow the wall's shape, so they count only when they are left out altogether.
_WHEN_DELETED: tuple[Location, ...] = (
    ("ground", "surface"),
    ("reinforced_soil", "abutment"),
    ("reinforced_soil", "barrier"),
    ("reinforced_soil", "obstruction"),
)


def _at(tree: Any, location: Location) -> Any:
    for part in location:
        if isinstance(tree, list):
            tree = tree[part] if isinstance(part, int) and part < len(tree) else None
        else:
            tree = getattr(tree, str(part), None)
    return tree


def hazard_of(location: Location, new: Design) -> Location | None:
    """The load or hazard that a changed input is part of."""
    if deleted := next((at for at in _WHEN_DELETED if is_within(location, [at]) and not _at(new, at)), None):
        return deleted
    return next((location[: len(at)] for at in _HAZARDS if is_within(location, [at])), None)


def with_hazards_of(old: Design, new: Design, hazards: set[Location]) -> Design:
    for location in sorted(hazards, key=str):
        new = _with(new, (), location, _at(old, location))
    return new


def _with(tree: Any, at: Location, rest: Location, value: Any) -> Any:
    if not rest:
        return value
    step, inner = rest[0], (*at, rest[0])
    if isinstance(step, int):
        return tree and [_with(row, inner, rest[1:], value) if n == step else row for n, row in enumerate(tree)]
    if tree is None:
        shape = shape_at(at)
        assert isinstance(shape, Record)
        tree = shape.model.model_construct()
    return tree.model_copy(update={step: _with(getattr(tree, step), inner, rest[1:], value)})
