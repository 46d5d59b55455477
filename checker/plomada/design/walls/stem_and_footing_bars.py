"""The bars of a reinforced wall on a footing."""

from itertools import pairwise
from typing import Any

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.materials.bars_and_meshes import Bars
from plomada.text import Text
from plomada.units.kinds import Length, SmallLength


def _anchorage() -> Any:
    return field(
        "Longitud de anclaje de las barras principales",
        "Anchorage length of the main bars",
        symbol="l_a",
        gt=0,
        plausible=(0.1, 6),
        help=(
            "Más allá de la sección más cargada, hasta el extremo de la barra o el dorso de su gancho.",
            "Beyond the most loaded section, to the end of the bar or the back of its hook.",
        ),
        optional=(
            "No se da la longitud de anclaje: solo se verifica que haya lugar para un gancho.",
            "No anchorage length is given: only the room for a hook is checked.",
        ),
    )


def _hooked() -> Any:
    return field(
        "Las barras principales terminan en gancho",
        "The main bars end in a hook",
        absent=("Las barras terminan rectas.", "The bars end straight."),
    )


class CoveredBars(Block):
    cover_to_centre: SmallLength | None = field(
        "Recubrimiento al centro de las barras principales",
        "Cover to the centre of the main bars",
        symbol="r",
        gt=0,
        plausible=(15, 500),
        help=("El espesor menos el peralte efectivo.", "The thickness less the effective depth."),
    )


class SlabRebar(CoveredBars):
    main: Bars | None = field(
        "Refuerzo principal",
        "Main bars",
        help=(
            "En la cara traccionada de la sección más cargada. Entre contrafuertes, el horizontal posterior.",
            "On the tension face of the most loaded section. Between counterforts, the horizontal bars at the back.",
        ),
    )
    secondary: Bars | None = field(
        "Refuerzo secundario", "Secondary bars", help=("Perpendicular al principal.", "Across the main bars.")
    )
    stirrups: Bars | None = field(
        "Estribos o ganchos de corte",
        "Stirrups or shear links",
        help=(
            "Una rama, y su separación a lo largo de las barras principales.",
            "One leg, and its spacing along the main bars.",
        ),
        absent=("El elemento no tiene armadura de corte.", "The member has no shear steel."),
    )
    leg_spacing: Length | None = field(
        "Separación transversal de las ramas de los estribos",
        "Spacing of the stirrups' legs across the member",
        symbol="s_t",
        gt=0,
        plausible=(0.05, 1.2),
    )
    anchorage: Length | None = _anchorage()
    hooked: bool | None = _hooked()


class Cutoff(Block):
    height: Length | None = field(
        "Altura a la que terminan barras",
        "Height at which bars stop",
        symbol="h_c",
        gt=0,
        help=("Sobre el arranque del fuste.", "Above the foot of the stem."),
    )
    remaining: Bars | None = field("Barras principales que siguen", "Main bars that go on")


class StemRebar(SlabRebar):
    front: Bars | None = field(
        "Refuerzo horizontal de la cara expuesta",
        "Horizontal bars of the exposed face",
        help=("Entre contrafuertes, toma el momento del tramo.", "Between counterforts, it takes the span's moment."),
    )
    front_vertical: Bars | None = field("Refuerzo vertical de la cara expuesta", "Vertical bars of the exposed face")
    cutoffs: list[Cutoff] | None = field(
        "Cortes de las barras principales",
        "Cut-offs of the main bars",
        help=("De abajo hacia arriba.", "From the bottom up."),
        absent=("Las barras principales llegan al coronamiento.", "The main bars run to the top."),
    )

    @consistency
    def cutoffs_go_upwards(self) -> Conflicts:
        heights = [cutoff.height for cutoff in self.cutoffs or ()]
        for row, (below, above) in enumerate(pairwise(heights), 1):
            if below and above and above <= below:
                cause = Text("cada corte debe estar sobre el anterior", "each cut-off must lie above the one before")
                yield ("cutoffs", row, "height"), cause


class OppositeBars(CoveredBars):
    main: Bars | None = field("Barras paralelas a las principales", "Bars parallel to the main ones")


class FootingRebar(SlabRebar):
    opposite: OppositeBars | None = field(
        "Cara opuesta, en un cabezal de pilotes",
        "Opposite face, in a pile cap",
        help=(
            "Las principales van abajo en la puntera y en una pila, y arriba en los demás talones.",
            "The main bars lie at the bottom in a toe and in a pier, and at the top in other heels.",
        ),
        optional=("La cara opuesta del cabezal no tiene armadura.", "The opposite face of the cap has no bars."),
    )


class HeelRebar(FootingRebar):
    bottom: Bars | None = field(
        "Refuerzo inferior entre contrafuertes",
        "Bottom bars between counterforts",
        help=("A lo largo del muro; toma el momento del tramo.", "Along the wall; it takes the span's moment."),
    )


class KeyRebar(CoveredBars):
    main: Bars | None = field(
        "Refuerzo vertical de la cara frontal",
        "Vertical bars of the front face",
        absent=("El diente es de hormigón simple.", "The key is of plain concrete."),
    )
    anchorage: Length | None = _anchorage()
    hooked: bool | None = _hooked()


class CounterfortRebar(CoveredBars):
    main: list[Bars] | None = field(
        "Barras de la cara inclinada",
        "Bars of the sloping face",
        help=("Cada grupo con su cantidad: 2 No. 6.", "Each group with its count: 2 No. 6."),
    )
    stirrups: Bars | None = field(
        "Estribos cerrados, que anclan la cortina",
        "Closed stirrups, which hold the stem",
        help=("Se cuentan dos ramas por estribo.", "Two legs are counted for each."),
    )
    hangers: Bars | None = field(
        "Barras verticales, que anclan el talón",
        "Vertical bars, which hold the heel",
        help=("Las de cada una de las dos caras.", "Those in each of the two faces."),
    )
    anchorage: Length | None = _anchorage()
    hooked: bool | None = _hooked()


class Rebar(Block):
    stem: StemRebar | None = field("Cortina", "Stem")
    toe: FootingRebar | None = field("Pie (puntera)", "Toe")
    heel: HeelRebar | None = field("Talón", "Heel")
    counterfort: CounterfortRebar | None = field("Contrafuerte", "Counterfort")
    key: KeyRebar | None = field("Diente de corte", "Shear key")
