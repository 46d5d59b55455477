"""Values that a form may offer, and never takes by itself.

Only what a designer specifies is here. A dimension, a soil, a load or a result has no typical value.
"""

from typing import NamedTuple

from plomada.text import Text


class Typical(NamedTuple):
    si: str
    metric_tonnes: str
    why: Text
    unless: tuple[str, ...] = ()  # an input, and the answer to it that rules this value out


_COMMON = Text("de uso corriente", "in common use")
_FOOTING_ON_SAND = Text("límite usual de una zapata", "the usual limit for a footing")
_FORMED = Typical("60 mm", "60 mm", Text("50 mm libres y media barra de 20 mm", "50 mm clear, and half a 20 mm bar"))
_ON_SOIL = Typical("85 mm", "85 mm", Text("75 mm libres y media barra de 20 mm", "75 mm clear, and half a 20 mm bar"))

TYPICAL = {
    "service.duration": Typical("permanent", "permanent", Text("lo más exigente", "the more demanding")),
    "service.life": Typical(
        "75 years",
        "75 years",
        Text("la de una obra permanente", "that of a permanent wall"),
        ("service.duration", "temporary"),
    ),
    "service.allowable_settlement": Typical("25 mm", "25 mm", _FOOTING_ON_SAND),
    "service.allowable_differential_settlement": Typical("19 mm", "19 mm", _FOOTING_ON_SAND),
    "materials.concrete.unit_weight": Typical("24 kN/m3", "2400 kg/m3", _COMMON),
    "materials.concrete.strength": Typical("25 MPa", "210 kg/cm2", _COMMON),
    "materials.steel.yield_strength": Typical("420 MPa", "4200 kg/cm2", Text("ADN 420, grado 60", "ADN 420, grade 60")),
    "rebar.stem.cover_to_centre": _FORMED,
    "rebar.toe.cover_to_centre": _ON_SOIL,
    "rebar.heel.cover_to_centre": _FORMED,
}
