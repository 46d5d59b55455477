"""Rows of ground anchors."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import RIGHT_ANGLE, Geometry
from plomada.design.materials.grades import YieldStrength
from plomada.design.walls.anchor_details import AnchorDetails
from plomada.design.walls.walers import Waler
from plomada.text import Text
from plomada.units.kinds import Angle, Force, Length, Pressure, SmallLength, SteelArea, Strength

BondSoil = Annotated[
    str,
    Choices(
        Choice("granular", "granular", "granular"),
        Choice("cohesive", "cohesivo", "cohesive"),
        Choice("rock", "roca", "rock"),
    ),
]
BondBasis = Annotated[
    str,
    Choices(
        Choice("presumptive", "supuesta", "presumptive", ("estimada",)),
        Choice("proof_tested", "verificada en cada anclaje", "every anchor proof-tested"),
    ),
]
TendonKind = Annotated[
    str,
    Choices(
        Choice("strand", "cables", "strand", ("cable", "torón", "torones", "cordón")),
        Choice("high_strength_bar", "barra de alta resistencia", "high-strength bar"),
        Choice("mild_bar", "barra de dureza natural", "mild-steel bar"),
    ),
]


class Tendon(Block):
    kind: TendonKind | None = field("Tipo de tendón", "Kind of tendon")
    count: int | None = field(
        "Cantidad de cables o barras", "Number of strands or bars", symbol="n", gt=0, plausible=(1, 40)
    )
    area: SteelArea | None = field("Área de cada uno", "Area of each", symbol="A", gt=0, plausible=(0.2, 60))
    ultimate_strength: Strength | None = field(
        "Resistencia última", "Ultimate strength", symbol="f_pu", gt=0, plausible=(300, 2500)
    )
    yield_strength: YieldStrength | None = field(
        "Tensión de fluencia", "Yield strength", symbol="F_y", gt=0, plausible=(200, 2200)
    )

    @consistency
    def yields_before_it_breaks(self) -> Conflicts:
        if self.yield_strength and self.ultimate_strength and self.yield_strength > self.ultimate_strength:
            yield (
                ("yield_strength",),
                Text("la fluencia no puede superar la resistencia última", "yield cannot exceed the ultimate strength"),
            )


class AnchorRow(Block):
    depth: Length | None = field("Profundidad de la cabeza", "Depth of the head", symbol="z", ge=0)
    inclination: Angle | None = field(
        "Inclinación bajo la horizontal", "Inclination below the horizontal", symbol="i", ge=0, lt=RIGHT_ANGLE
    )
    spacing: Length | None = field(
        "Separación horizontal", "Horizontal spacing", symbol="S_h", gt=0, plausible=(0.3, 12)
    )
    free_length: Length | None = field("Longitud libre", "Free length", symbol="L_L", ge=0, plausible=(0, 80))
    bond_length: Length | None = field("Longitud de bulbo", "Bond length", symbol="L_b", gt=0, plausible=(1, 40))
    hole_diameter: SmallLength | None = field(
        "Diámetro de la perforación", "Hole diameter", symbol="d", gt=0, plausible=(50, 600)
    )
    bond_stress: Pressure | None = field(
        "Tensión de adherencia nominal", "Nominal bond stress", symbol="τ_n", gt=0, plausible=(10, 4000)
    )
    bond_soil: BondSoil | None = field("Terreno del bulbo", "Ground at the bond length")
    bond_basis: BondBasis | None = field("Origen de la adherencia", "Basis of the bond stress")
    design_load: Force | None = field(
        "Carga de diseño, sin mayorar",
        "Design load, unfactored",
        symbol="T",
        gt=0,
        plausible=(20, 6000),
        optional=("No se declara la carga de diseño del anclaje.", "No design load is submitted for the anchor."),
    )
    test_load: Force | None = field("Carga de prueba", "Test load", symbol="P_p", gt=0, plausible=(20, 9000))
    lock_off_load: Force | None = field("Carga de bloqueo", "Lock-off load", symbol="P_0", gt=0, plausible=(10, 6000))
    tendon: Tendon | None = field("Tendón", "Tendon")
    waler: Waler | None = field(
        "Viga de reparto (carrera)",
        "Waler",
        optional=("No se describe una viga de reparto.", "No waler is described."),
    )
    head_resistance: Force | None = field(
        "Resistencia minorada de la cabeza y su apoyo",
        "Factored resistance of the head and its seat",
        symbol="R_h",
        gt=0,
        plausible=(20, 20000),
        help=(
            "La menor entre la cabeza, la placa, su asiento y sus uniones.",
            "The least of the head, the plate, its seat and its connections.",
        ),
        optional=("No se declara la resistencia de la cabeza.", "No resistance is submitted for the head."),
        result=True,
    )


class Anchor(AnchorDetails, AnchorRow):
    pass


class AnchorRows(Block):
    anchors: list[Anchor] | None = field("Filas de anclajes", "Rows of anchors")

    @consistency
    def anchors_are_on_the_face(self) -> Conflicts:
        geometry: Geometry | None = getattr(self, "geometry", None)
        height = geometry.height if geometry else None
        for index, anchor in enumerate(self.anchors or []):
            if height is not None and anchor.depth is not None and anchor.depth >= height:
                yield (
                    ("anchors", index, "depth"),
                    Text(
                        "la cabeza del anclaje debe quedar sobre el pie del corte (geometry.height)",
                        "the head of the anchor must lie above the foot of the cut (geometry.height)",
                    ),
                )
