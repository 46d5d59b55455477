"""Walls of block or stone: how they stand, their grouted cells, and their columns and bond beams."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.materials.bars_and_meshes import Bars
from plomada.text import Text
from plomada.units.kinds import Length, SmallLength

MasonrySystem = Annotated[
    str,
    Choices(
        Choice("gravity", "de gravedad", "gravity", ("gravedad", "sin refuerzo")),
        Choice("cantilever", "en voladizo", "cantilever", ("voladizo",)),
        Choice("counterfort", "con contrafuertes", "counterfort", ("contrafuerte", "contrafuertes")),
    ),
]
Grouting = Annotated[
    str,
    Choices(
        Choice("full", "todas las celdas", "every cell", ("total", "completo")),
        Choice("partial", "solo las celdas con pines", "only the cells with bars", ("parcial",)),
    ),
]
Mortar = Annotated[str, Choices(*(Choice(name, f"tipo {name}", f"type {name}") for name in ("M", "S", "N")))]


class FrameMember(Block):
    """Of concrete, cast between the blocks."""

    spacing: Length | None = field(
        "Separación entre ejes", "Spacing, centre to centre", symbol="s", gt=0, plausible=(0.4, 5)
    )
    width: Length | None = field(
        "Ancho en la cara del muro",
        "Width on the face of the wall",
        symbol="b",
        gt=0,
        plausible=(0.1, 0.8),
        help=("En una solera, su alto.", "Of a bond beam, its height."),
    )
    depth: Length | None = field(
        "Peralte, a través del muro",
        "Depth, through the wall",
        symbol="h",
        gt=0,
        plausible=(0.1, 1.2),
        optional=("Tiene el espesor del block.", "It is as thick as the block."),
    )
    bars: Bars | None = field(
        "Barras de cada cara",
        "Bars of each face",
        help=("Con cuatro No. 4, dos a cada lado del muro: 2 No. 4.", "With four No. 4, two at each side: 2 No. 4."),
    )
    cover_to_centre: SmallLength | None = field(
        "Recubrimiento al centro de las barras",
        "Cover to the centre of the bars",
        symbol="r",
        gt=0,
        plausible=(15, 150),
    )
    stirrups: Bars | None = field(
        "Estribos cerrados",
        "Closed stirrups",
        help=("Se cuentan dos ramas por estribo.", "Two legs are counted for each."),
        absent=("El elemento no tiene estribos.", "The member has no stirrups."),
    )

    @consistency
    def can_be_built(self) -> Conflicts:
        if self.width and self.spacing and self.width >= self.spacing:
            yield ("width",), Text("el ancho debe ser menor que la separación", "the width must be under the spacing")
        if self.bars and self.bars.spacing:
            cause = Text(
                "dé la cantidad de barras y no su separación: «2 No. 4»",
                "give the number of bars and not their spacing: '2 No. 4'",
            )
            yield ("bars",), cause


class MasonryWall(Block):
    system: MasonrySystem | None = field("Cómo resiste el empuje", "How it resists the thrust")
    grouting: Grouting | None = field(
        "Celdas fundidas",
        "Grouted cells",
        optional=(
            "Van fundidas todas las celdas; si hay columnas, solo las que llevan pines.",
            "Every cell is grouted; where there are columns, only those with bars.",
        ),
    )
    face_shell: SmallLength | None = field(
        "Espesor de la pared del block", "Thickness of the block's face shell", symbol="t_f", gt=0, plausible=(15, 75)
    )
    cell_width: Length | None = field(
        "Ancho de una celda fundida, con sus tabiques",
        "Width of a grouted cell, with its webs",
        symbol="b_w",
        gt=0,
        plausible=(0.08, 0.4),
    )
    mortar: Mortar | None = field(
        "Mortero",
        "Mortar",
        help=(
            "M y S, solo si son de cemento portland y cal; cualquier otro cuenta como N.",
            "M and S only if of Portland cement and lime; any other counts as N.",
        ),
        optional=("El mortero es el más débil, tipo N.", "The mortar is the weakest, type N."),
    )
    columns: FrameMember | None = field(
        "Columnas (mochetas)", "Columns", absent=("El muro no tiene columnas.", "The wall has no columns.")
    )
    bond_beams: FrameMember | None = field(
        "Soleras",
        "Bond beams",
        help=("A esa separación desde la base, y una de corona.", "At that spacing from the base, and one at the top."),
        absent=("El muro no tiene soleras.", "The wall has no bond beams."),
    )

    @consistency
    def only_a_cantilever_is_hollow_or_framed(self) -> Conflicts:
        stated = {"grouting": self.grouting == "partial", "columns": self.columns, "bond_beams": self.bond_beams}
        for key in (key for key, is_stated in stated.items() if is_stated and self.system not in (None, "cantilever")):
            cause = Text(
                "solo se calcula en un muro en voladizo: use «system: cantilever»",
                "it is calculated only in a cantilever wall: use 'system: cantilever'",
            )
            yield (key,), cause
