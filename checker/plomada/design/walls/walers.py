"""The beam that carries a row of anchors."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.materials.grades import YieldStrength
from plomada.design.walls.concrete_facing import Plate
from plomada.text import Text
from plomada.units.kinds import Force, Moment, SmallLength, Unit

SteelModulus = Annotated[float, Unit("cm3")]
_ALONG = ("En la dirección del anclaje.", "Along the anchor.")


class SteelWaler(Block):
    count: int | None = field("Cantidad de perfiles", "Number of sections", symbol="n", gt=0, plausible=(1, 4))
    section_modulus: SteelModulus | None = field(
        "Módulo resistente elástico de cada uno",
        "Elastic section modulus of each",
        symbol="S_x",
        gt=0,
        plausible=(10, 30000),
    )
    depth: SmallLength | None = field("Peralte", "Depth", symbol="h", gt=0, plausible=(60, 1200), help=_ALONG)
    web_thickness: SmallLength | None = field(
        "Espesor del alma", "Web thickness", symbol="t_w", gt=0, plausible=(3, 60)
    )
    yield_strength: YieldStrength | None = field(
        "Tensión de fluencia", "Yield strength", symbol="F_y", gt=0, plausible=(200, 700)
    )
    gap: SmallLength | None = field(
        "Luz de la placa entre las almas",
        "Span of the plate between the webs",
        symbol="g",
        gt=0,
        plausible=(30, 500),
        optional=("No se calcula la placa sobre los perfiles.", "The plate on the sections is not calculated."),
    )


class ConcreteWaler(Block):
    width: SmallLength | None = field("Ancho", "Width", symbol="b", gt=0, plausible=(150, 3000))
    depth: SmallLength | None = field("Peralte", "Depth", symbol="h", gt=0, plausible=(150, 2000), help=_ALONG)
    bars: Bars | None = field(
        "Barras de cada cara",
        "Bars of each face",
        help=("Las de la cara más débil: 4 Ø20.", "Those of the weaker face: 4 Ø20."),
    )
    cover_to_centre: SmallLength | None = field(
        "Recubrimiento al centro de las barras",
        "Cover to the centre of the bars",
        symbol="r",
        gt=0,
        plausible=(25, 300),
    )
    stirrups: Bars | None = field(
        "Estribos",
        "Stirrups",
        help=("Sus ramas y su separación: 2 Ø10 c/15 cm.", "Their legs and their spacing: 2 Ø10 c/15 cm."),
        optional=("La viga de reparto no tiene estribos.", "The waler has no stirrups."),
    )

    @consistency
    def bars_lie_inside(self) -> Conflicts:
        if self.cover_to_centre and self.depth and 2 * self.cover_to_centre >= self.depth:
            cause = Text("el recubrimiento no cabe en la sección", "the cover does not fit in the section")
            yield ("cover_to_centre",), cause
        if self.bars and self.bars.spacing:
            cause = Text(
                "en una viga, dé la cantidad de barras y no su separación: «4 Ø20»",
                "in a beam, give the number of bars and not their spacing: '4 Ø20'",
            )
            yield ("bars",), cause


class Waler(Block):
    nominal_moment: Moment | None = field(
        "Resistencia nominal a flexión",
        "Nominal flexural resistance",
        symbol="M_n",
        gt=0,
        help=("En el plano de los anclajes, según su reglamento.", "In the plane of the anchors, by its own code."),
        result=True,
    )
    shear_resistance: Force | None = field(
        "Resistencia minorada al corte", "Factored shear resistance", symbol="V_r", gt=0, result=True
    )
    continuous: bool | None = field(
        "Es continua en tres tramos o más",
        "It is continuous over three spans or more",
        absent=("La viga de reparto está simplemente apoyada.", "The waler is simply supported."),
    )
    steel: SteelWaler | None = field(
        "Perfiles de acero", "Steel sections", optional=("No se describen perfiles.", "No sections are described.")
    )
    concrete: ConcreteWaler | None = field(
        "Sección de concreto",
        "Concrete section",
        optional=("No se describe una sección de concreto.", "No concrete section is described."),
    )
    plate: Plate | None = field(
        "Placa de la cabeza sobre la viga",
        "Plate of the head on the waler",
        optional=("No se describe la placa sobre la viga.", "The plate on the waler is not described."),
    )

    @consistency
    def it_is_of_one_material(self) -> Conflicts:
        if self.steel and self.concrete:
            yield ("concrete",), Text("la viga ya se dio en «steel»", "the waler is already given in 'steel'")
        side = self.plate.width if self.plate else None
        if side and self.concrete and self.concrete.width and side > self.concrete.width:
            yield ("plate", "width"), Text("la placa no cabe en la viga", "the plate does not fit on the waler")
        if side and self.steel and self.steel.gap and side <= self.steel.gap:
            yield ("plate", "width"), Text("la placa no llega a las almas", "the plate does not reach the webs")
