"""The piles under the footing of an abutment, a pier or a wall."""

import math

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.polygons import TOLERANCE
from plomada.design.geometry import Geometry
from plomada.text import Text
from plomada.units.kinds import Angle, Force, Length, Moment

_ON_PILES = ("gravity", "cantilever", "abutment", "pier")


class PileRow(Block):
    offset: Length | None = field(
        "Distancia de la puntera a su eje",
        "From the toe to its axis",
        symbol="x",
        gt=0,
        help=("En el fondo del cabezal.", "At the underside of the cap."),
    )
    spacing: Length | None = field(
        "Separación a lo largo del cabezal",
        "Spacing along the cap",
        symbol="s",
        gt=0,
        plausible=(0.4, 15),
        help=(
            "La longitud del cabezal dividida por la cantidad de pilotes de la fila.",
            "The length of the cap divided by the number of piles in the row.",
        ),
    )
    batter: Angle | None = field(
        "Inclinación respecto de la vertical",
        "Batter from the vertical",
        symbol="α",
        gt=-math.pi / 4,
        lt=math.pi / 4,
        help=("Positiva si la punta va hacia el frente.", "Positive where the tip goes towards the front."),
        absent=("Los pilotes de la fila son verticales.", "The piles of the row are vertical."),
    )


class PileResistance(Block):
    compression: Force | None = field("A compresión", "In compression", symbol="R_c", gt=0, result=True)
    uplift: Force | None = field(
        "A tracción",
        "In uplift",
        symbol="R_t",
        ge=0,
        optional=("No se declara la resistencia a tracción.", "No resistance to uplift is submitted."),
        result=True,
    )
    lateral: Force | None = field("A carga lateral", "To lateral load", symbol="R_h", ge=0, result=True)
    moment: Moment | None = field(
        "A flexión en la cabeza",
        "In bending at the head",
        symbol="M_r",
        gt=0,
        help=(
            "Solo con una única fila; junto con sus cargas axial y lateral.",
            "Only for a single row; together with its axial and lateral loads.",
        ),
        result=True,
    )


class FoundationPiles(Block):
    width: Length | None = field("Diámetro o lado", "Diameter or side", symbol="b", gt=0, plausible=(0.15, 3.5))
    length: Length | None = field(
        "Longitud bajo el cabezal", "Length below the cap", symbol="L", gt=0, plausible=(2, 90)
    )
    rows: list[PileRow] | None = field("Filas de pilotes", "Rows of piles")
    resistance: PileResistance | None = field(
        "Resistencia minorada de un pilote",
        "Factored resistance of one pile",
        help=(
            "La menor entre la del terreno y la propia, con el efecto de grupo, la socavación y la fricción negativa.",
            "The lesser of the ground's and its own, allowing for the group, scour and downdrag.",
        ),
    )
    seismic_resistance: PileResistance | None = field(
        "Resistencia de un pilote con sismo",
        "Resistance of one pile in an earthquake",
        optional=("Con sismo se usan las resistencias estáticas.", "The static resistances hold in an earthquake."),
    )

    @consistency
    def piles_do_not_overlap(self) -> Conflicts:
        for index, row in enumerate(self.rows or ()):
            if self.width and row.spacing and row.spacing < self.width:
                cause = Text("la separación es menor que el pilote", "the spacing is less than the pile's width")
                yield ("rows", index, "spacing"), cause


class FoundationPileInputs(Block):
    piles: FoundationPiles | None = field(
        "Pilotes de fundación",
        "Foundation piles",
        optional=("La base apoya directamente en el terreno.", "The base bears directly on the ground."),
    )

    @consistency
    def piles_lie_under_the_cap(self) -> Conflicts:
        if self.piles is None:
            return
        geometry: Geometry = getattr(self, "geometry", None) or Geometry.model_construct()
        if getattr(self, "type", None) not in _ON_PILES or geometry.counterforts:
            cause = Text(
                "solo se calculan pilotes bajo estribos, pilas y muros de gravedad o en voladizo, sin contrafuertes",
                "piles are calculated only under abutments, piers, gravity and cantilever walls, without counterforts",
            )
            yield ("piles",), cause
        half = (self.piles.width or 0.0) / 2 - TOLERANCE
        for index, row in enumerate(self.piles.rows or ()):
            if row.offset and geometry.width and not half <= row.offset <= geometry.width - half:
                cause = Text("el pilote sobresale del cabezal", "the pile reaches beyond the cap")
                yield ("piles", "rows", index, "offset"), cause
