"""Values that their field admits, and that the rest of the design makes implausible.

The bounds are Plomada's own. They lie well outside ordinary practice, to catch a slip of unit and nothing finer.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from plomada.design.declaring.fields import Conflicts
from plomada.design.declaring.shapes import Number
from plomada.design.inputs.editing import leaves
from plomada.design.inputs.names import design_shape, of_any_row
from plomada.design.model import Design
from plomada.design.site.soils import Soil
from plomada.problems import Location
from plomada.text import Text
from plomada.typed_text import folded
from plomada.units.display import format_quantity
from plomada.units.table import si_size


class Ceilings(NamedTuple):
    """The most that a kind of soil plausibly has, in `_UNITS`."""

    friction_angle: float
    cohesion: float
    allowable_bearing: float
    nominal_bearing: float
    elastic_modulus: float
    unit_weight: float = 25


_UNITS = ("deg", "kPa", "kPa", "kPa", "MPa", "kN/m3")
_GRANULAR_FILL = Text("un relleno granular", "a granular fill"), Ceilings(46, 50, 1200, 10000, 500)
_ANY_SOIL = Text("un suelo que no se declara roca", "a soil that is not declared rock")
_KINDS = {
    "granular": (Text("un suelo granular", "a granular soil"), Ceilings(48, 200, 1200, 10000, 1000)),
    "silt": (Text("un limo", "a silt"), Ceilings(45, 300, 1000, 6000, 500)),
    "cohesive": (Text("una arcilla", "a clay"), Ceilings(40, 400, 1000, 6000, 500)),
    None: (_ANY_SOIL, Ceilings(48, 1000, 1200, 10000, 1000, 28)),
}
_LIGHTEST_SOIL = 8  # kN/m3: loose pumice weighs more
_LIGHT_BY_NAME = re.compile(r"pomez|pumi|livian|liger|light|arlita|expand|espuma|foam|escoria|turba|peat")
_CUTS = ("embedded", "anchored", "propped", "soil_nail", "slope")
_LEAST_LOADS: dict[Location, tuple[float, str]] = {
    ("loads", "live_surcharge"): (0.5, "kPa"),
    ("loads", "permanent_surcharge"): (0.5, "kPa"),
    ("loads", "traffic", "pressure"): (0.5, "kPa"),
    ("ground", "strip_loads", "*", "pressure"): (0.5, "kPa"),
    ("loads", "line_loads", "*", "vertical"): (0.1, "kN/m"),
    ("loads", "line_loads", "*", "horizontal"): (0.05, "kN/m"),
    ("superstructure", "dead"): (1, "kN/m"),
    ("superstructure", "live"): (1, "kN/m"),
    ("reinforced_soil", "abutment", "dead_load"): (1, "kN/m"),
    ("reinforced_soil", "abutment", "live_load"): (1, "kN/m"),
    ("anchors", "*", "design_load"): (2, "kN"),
}
_TOO_HIGH = Text(
    "se lee como {value}, que es inverosímil en {soil}, donde no pasa de {limit}; revise el número y la unidad",
    "it is read as {value}, which is implausible for {soil}, where it stays within {limit}; check number and unit",
)
_TOO_LIGHT = Text(
    "se lee como {value}, y hasta la pómez suelta pesa {limit}; dé el peso total, no el sumergido, "
    "o diga en el nombre del suelo que es liviano",
    "it is read as {value}, and even loose pumice weighs {limit}; give the total weight, not the buoyant one, "
    "or say in the soil's name that it is lightweight",
)
_NEXT_TO_NOTHING = Text(
    "se lee como {value}, que como carga es casi nada (menos de {limit}); revise la unidad, o escriba 0",
    "it is read as {value}, which as a load is next to nothing (under {limit}); check the unit, or write 0",
)


def doubts_in_context(design: Design) -> Conflicts:
    for location, soil, is_fill in _soils(design):
        yield from (((*location, *place), cause) for place, cause in _doubts_on_soil(soil, is_fill))
    for block in dict.fromkeys(str(location[0]) for location in _LEAST_LOADS):
        for location, shape, value in leaves(design_shape().fields[block], getattr(design, block), (block,)):
            if isinstance(shape, Number) and (least := _LEAST_LOADS.get(of_any_row(location))):
                limit, unit = least
                if value > 0 and _in(value, unit) < limit:
                    yield location, _stated(_NEXT_TO_NOTHING, value, limit, unit)


def _soils(design: Design) -> Iterator[tuple[Location, Soil, bool]]:
    """Each with its place, and whether it is a fill."""
    for role, soil in design.soils or ():
        if soil is not None:
            is_natural = role == "foundation" or (role == "retained" and (soil.in_situ or design.type in _CUTS))
            yield ("soils", role), soil, not is_natural
    for index, stratum in enumerate((design.ground and design.ground.strata) or ()):
        yield ("ground", "strata", index), stratum, False


def _doubts_on_soil(soil: Soil, is_fill: bool) -> Conflicts:
    is_light = _LIGHT_BY_NAME.search(folded(soil.name or "")) or "organic" in (soil.unfavourable or ())
    if soil.unit_weight is not None and _in(soil.unit_weight, "kN/m3") < _LIGHTEST_SOIL and not is_light:
        yield ("unit_weight",), _stated(_TOO_LIGHT, soil.unit_weight, _LIGHTEST_SOIL, "kN/m3")
    if soil.kind == "rock":
        return
    described, ceilings = _GRANULAR_FILL if is_fill and soil.kind == "granular" else _KINDS[soil.kind]
    for name, limit, unit in zip(Ceilings._fields, ceilings, _UNITS, strict=True):
        if (value := getattr(soil, name)) is not None and _in(value, unit) > limit:
            yield (name,), _stated(_TOO_HIGH, value, limit, unit, soil=described)


def _in(value: float, unit: str) -> float:
    return round(value / si_size(unit), 9)


def _stated(cause: Text, value: float, limit: float, unit: str, **more: Text) -> Text:
    def shown(figure: float) -> Text:
        return Text(*(format_quantity(figure, unit, "si", language, 4) for language in ("es", "en")))

    return cause.format(value=shown(value), limit=shown(limit * si_size(unit)), **more)
