"""The facing of a reinforced-soil, embedded, anchored or nailed wall."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.materials.grades import ConcreteStrength
from plomada.design.walls.concrete_facing import ConcreteFacing, ConcreteSheet
from plomada.design.walls.embedded import SpanningFacing
from plomada.design.walls.reinforced_soil import UnitFacing
from plomada.text import Text
from plomada.units.kinds import Length, SmallLength

FacingKind = Annotated[
    str,
    Choices(
        Choice("shotcrete", "concreto lanzado", "shotcrete", ("hormigón proyectado", "gunita")),
        Choice("cast_concrete", "hormigón in situ", "cast concrete", ("concreto fundido",)),
        Choice("lagging", "entablonado", "lagging"),
        Choice("panel", "paneles de hormigón", "concrete panels", ("paneles", "panels")),
        Choice("block", "bloques modulares", "modular blocks", ("bloques", "blocks")),
        Choice("gabion", "gaviones", "gabions", ("gavión",)),
        Choice("steel", "acero rígido", "rigid steel"),
        Choice("wire_mesh", "malla soldada", "welded mesh"),
        Choice("geosynthetic", "geosintético envuelto", "wrapped geosynthetic"),
    ),
]


class FacingSection(Block):
    kind: FacingKind | None = field("Tipo de revestimiento", "Kind of facing")
    thickness: Length | None = field("Espesor", "Thickness", symbol="h", gt=0, plausible=(0.003, 2))
    cover: SmallLength | None = field("Recubrimiento", "Concrete cover", symbol="r", ge=0, plausible=(10, 200))


class Facing(ConcreteFacing, SpanningFacing, UnitFacing, FacingSection):
    pass


class SecondFacing(ConcreteSheet, FacingSection):
    concrete_strength: ConcreteStrength | None = field(
        "Resistencia de su concreto",
        "Strength of its concrete",
        symbol="f′_c",
        gt=0,
        plausible=(10, 100),
        optional=("Los dos revestimientos son del mismo concreto.", "Both facings are of the same concrete."),
    )


class SecondFacingInputs(Block):
    second_facing: SecondFacing | None = field(
        "Revestimiento fuera de las franjas ancladas",
        "Facing outside the anchored strips",
        help=(
            "El de los soil nails y el que va entre las franjas, si no es el de ellas, que se da en «facing».",
            "That of the nails and between the strips, where it is not the strips' own, which 'facing' gives.",
        ),
        optional=("Toda la cara lleva un mismo revestimiento.", "The whole face has one facing."),
    )

    @consistency
    def a_second_facing_goes_with_anchors(self) -> Conflicts:
        if self.second_facing and not getattr(self, "anchors", None):
            cause = Text(
                "solo va junto a franjas ancladas: sin anclajes activos, use «facing»",
                "it only goes beside anchored strips: with no anchors, use 'facing'",
            )
            yield ("second_facing",), cause
