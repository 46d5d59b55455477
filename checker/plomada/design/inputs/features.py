"""What only some walls have, each with the plain question that switches its inputs on."""

from collections.abc import Collection
from dataclasses import dataclass

from plomada.design.inputs.editing import value_at
from plomada.design.inputs.paths import Path, parse_path
from plomada.design.model import Design
from plomada.text import Text


@dataclass(frozen=True, slots=True)
class Feature:
    id: str
    question: Text
    asks: tuple[str, ...]  # the inputs that a yes brings; it cannot do without the first
    also: tuple[str, ...] = ()  # further inputs and blocks that only a wall with it has

    @property
    def first(self) -> Path:
        return parse_path(self.asks[0])

    @property
    def places(self) -> tuple[str, ...]:
        """The outermost of its inputs and blocks."""
        own = (*self.asks, *self.also)
        return tuple(key for key in own if not any(key.startswith(f"{outer}.") for outer in own))

    def is_in(self, design: Design) -> bool:
        return any(value_at(design, tuple(key.split("."))) not in (None, [], {}) for key in self.places)


def _feature(name: str, es: str, en: str, asks: str, also: str = "") -> Feature:
    return Feature(name, Text(es, en), tuple(asks.split()), tuple(also.split()))


RESULTS = _feature(
    "results",
    "¿Trae resultados de otros programas?",
    "Are there results of other programs?",
    "results.stability results.displacement results.settlement results.differential_settlement results.files",
    "results resistances reported",
)
FEATURES = (
    _feature(
        "surcharge",
        "¿Hay sobrecarga sobre el terreno?",
        "Is there a surcharge on the ground?",
        "loads.live_surcharge loads.permanent_surcharge",
        "loads.traffic",
    ),
    _feature(
        "water",
        "¿Hay agua en el terreno o junto al muro?",
        "Is there water in the ground or beside the wall?",
        "water.depth_behind water.depth_in_front",
        "water ground.water_table ground.water_line ground.ru",
    ),
    _feature(
        "backslope",
        "¿El terreno de atrás tiene pendiente?",
        "Does the ground behind slope?",
        "geometry.backslope geometry.backslope_height",
        "geometry.backslope_distance",
    ),
    _feature(
        "toe_slope",
        "¿El terreno baja delante del muro?",
        "Does the ground fall away in front?",
        "geometry.toe_slope geometry.berm_width",
    ),
    _feature(
        "neighbour",
        "¿Hay una construcción vecina u otra carga cerca?",
        "Is there a neighbouring building, or another load nearby?",
        "ground.strip_loads service.supports_structure loads.line_loads",
    ),
    _feature(
        "earthquake",
        "¿Se verifica con un coeficiente sísmico dado?",
        "Is it checked for an earthquake of a given coefficient?",
        "seismic.kh seismic.kv",
    ),
    _feature(
        "key",
        "¿La base tiene un diente de corte?",
        "Does the base have a shear key?",
        "geometry.key.depth geometry.key.width geometry.key.offset",
        "geometry.key rebar.key",
    ),
    _feature("strata", "¿El terreno tiene varios estratos?", "Does the ground have several strata?", "ground.strata"),
    _feature(
        "surface",
        "¿El terreno se da por puntos de un perfil?",
        "Is the ground given by the points of a profile?",
        "ground.surface",
    ),
    _feature(
        "river",
        "¿Bordea un río, o puede socavarse?",
        "Is it along a river, or can it be scoured?",
        "site.scour_depth site.along_river",
    ),
    _feature("benches", "¿El corte tiene banquetas?", "Does the cut have benches?", "geometry.benches"),
    _feature(
        "piles", "¿Se apoya en pilotes?", "Does it stand on piles?", "piles.width piles.length piles.rows", "piles"
    ),
    _feature(
        "barrier",
        "¿Lleva una barrera de tránsito?",
        "Does it carry a traffic barrier?",
        "reinforced_soil.barrier.kind",
        "reinforced_soil.barrier",
    ),
    _feature(
        "abutment",
        "¿Lleva el estribo de un puente?",
        "Does it carry a bridge's abutment?",
        "reinforced_soil.abutment.support",
        "reinforced_soil.abutment",
    ),
    _feature(
        "pipe",
        "¿Drena por un tubo al pie?",
        "Does it drain through a pipe at its foot?",
        "drainage.collector_pipe.diameter",
        "drainage.collector_pipe",
    ),
    RESULTS,
)


def left_blank(design: Design, switched_on: Collection[str]) -> list[Feature]:
    """Those that the wall is said to have, and of which the design says nothing."""
    return [own for own in FEATURES if own.id in switched_on and not own.is_in(design)]
