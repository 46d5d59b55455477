"""Reinforcing bars and welded meshes."""

import math
from collections.abc import Mapping
from typing import Annotated, Any

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.materials.bar_callouts import PLAUSIBLE_SPACING, keys_of
from plomada.design.materials.grades import YieldStrength
from plomada.problems import CauseError
from plomada.text import Text
from plomada.units.kinds import Length, SmallLength, SteelArea

_SIZES = ("2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "14", "18")
_GAUGES = ("10", "9", "8", "7", "6", "4.5", "4", "3", "2")
_CATALOGUE_ROUNDING = 1.05  # tables round a bar's area up to this much above its circle's

# What the name in `size` can say, so that starters and forms need not ask for it apart.
IN_A_NAME = ("gauge", "diameter", "area", "count", "yield_strength")

BarSize = Annotated[str, Choices(*(Choice(size, f"No. {size}", f"No. {size}") for size in _SIZES))]
WireGauge = Annotated[
    str,
    Choices(*(Choice(gauge, f"calibre {gauge}", f"gauge {gauge}", (gauge.replace(".", ","),)) for gauge in _GAUGES)),
]


class Bars(Block):
    """Bars of one kind, or a mesh. Written as on a drawing, by its keys, or with that name as its `size`."""

    size: BarSize | None = field(
        "Número de la barra",
        "Bar size",
        help=(
            "En octavos de pulgada. Admite el nombre completo: No.4@25cm, 2 No. 4, Ø16 c/20cm, 2 x 6x6 6/6.",
            "In eighths of an inch. It takes a whole name too: No.4@25cm, 2 No. 4, Ø16 c/20cm, 2 x 6x6 6/6.",
        ),
    )
    gauge: WireGauge | None = field("Calibre de la malla", "Mesh gauge")
    diameter: SmallLength | None = field("Diámetro", "Diameter", symbol="d_b", gt=0, plausible=(3, 80))
    area: SteelArea | None = field("Área de cada barra", "Area of each bar", symbol="A_b", gt=0, plausible=(0.07, 50))
    count: int | None = field(
        "Cantidad de barras o de camas",
        "Number of bars or of mats",
        symbol="n",
        gt=0,
        plausible=(1, 60),
        help=("Una, si no se indica.", "One, unless stated."),
    )
    spacing: Length | None = field("Separación", "Spacing", symbol="s", gt=0, plausible=PLAUSIBLE_SPACING)
    yield_strength: YieldStrength | None = field(
        "Tensión de fluencia",
        "Yield strength",
        symbol="f_y",
        gt=0,
        plausible=(200, 1100),
        help=("Solo si difiere de la del acero de refuerzo.", "Only where it differs from the reinforcing steel's."),
    )

    @classmethod
    def expand(cls, written: Any) -> Any:
        if isinstance(written, str):
            return keys_of(written)
        size = written.get("size") if isinstance(written, Mapping) else None
        if not isinstance(size, str) or not size.strip() or size.strip().isdigit():
            return written
        named = keys_of(size)
        others = {key: value for key, value in written.items() if key != "size" and value not in (None, "")}
        if twice := sorted(named.keys() & others.keys()):
            cause = Text("«{key}» ya está en el nombre del acero", "'{key}' is already in the name of the steel")
            raise CauseError(cause.format(key=twice[0]))
        return named | others

    @consistency
    def one_section(self) -> Conflicts:
        stated = [key for key in ("size", "gauge", "diameter", "area") if getattr(self, key) is not None]
        if len(stated) > 1 and stated != ["diameter", "area"]:
            cause = Text("la sección ya está dada por «{key}»", "the section is already given by '{key}'")
            yield (stated[1],), cause.format(key=stated[0])
        if self.diameter and self.area and self.area > _CATALOGUE_ROUNDING * math.pi * self.diameter**2 / 4:
            yield ("area",), Text("el área no cabe en ese diámetro", "the area does not fit in that diameter")
