"""The slabs and struts that hold a basement wall or a propped embedded wall."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import Geometry
from plomada.design.walls.walers import Waler
from plomada.text import Text
from plomada.units.kinds import Force, Length, LineForce

PropKind = Annotated[
    str,
    Choices(
        Choice("slab", "losa", "slab", ("entrepiso", "piso", "floor")),
        Choice("strut", "puntal", "strut", ("codal", "troquel")),
    ),
]
_LEAST_GAP = 0.5  # m: closer supports would take a moment as a couple of huge forces
_OF_STRUTS = ("spacing", "strut_resistance", "waler")
_NOT_PROPPED = ("anchors", "nails", "deadman", "superstructure")


class Prop(Block):
    kind: PropKind | None = field("Losa o puntal", "Slab or strut")
    depth: Length | None = field(
        "Profundidad de su eje",
        "Depth of its centre",
        symbol="z",
        ge=0,
        help=(
            "Desde el coronamiento. Incluya la losa de piso solo si apoya contra el muro.",
            "From the top of the wall. List the floor slab only if it bears against the wall.",
        ),
    )
    resistance: LineForce | None = field(
        "Resistencia minorada de la losa y su unión",
        "Factored resistance of the slab and its joint",
        symbol="R_r",
        gt=0,
        help=("A la fuerza horizontal, por metro de muro.", "To the horizontal force, per metre of wall."),
        result=True,
    )
    dead: LineForce | None = field(
        "Carga permanente que baja al muro",
        "Dead load that it puts on the wall",
        symbol="P_D",
        ge=0,
        plausible=(0, 3000),
        help=(
            "Sin mayorar, por metro. La del nivel más alto incluye los muros y columnas que tiene encima.",
            "Unfactored, per metre. That of the highest level includes the walls and columns above it.",
        ),
        absent=("El nivel no baja carga permanente al muro.", "The level puts no dead load on the wall."),
    )
    live: LineForce | None = field(
        "Sobrecarga que baja al muro",
        "Live load that it puts on the wall",
        symbol="P_L",
        ge=0,
        plausible=(0, 2000),
        absent=("El nivel no baja sobrecarga al muro.", "The level puts no live load on the wall."),
    )
    spacing: Length | None = field(
        "Separación de los puntales", "Spacing of the struts", symbol="S_h", gt=0, plausible=(0.5, 15)
    )
    strut_resistance: Force | None = field(
        "Resistencia minorada de un puntal",
        "Factored resistance of one strut",
        symbol="P_r",
        gt=0,
        help=(
            "A compresión, con el pandeo, su peso propio, la temperatura y sus uniones.",
            "In compression, allowing for buckling, its own weight, temperature and its connections.",
        ),
        result=True,
    )
    waler: Waler | None = field(
        "Viga de reparto (carrera)", "Waler", optional=("No se describe una viga de reparto.", "No waler is described.")
    )

    @consistency
    def suits_its_kind(self) -> Conflicts:
        for name in _OF_STRUTS if self.kind == "slab" else ():
            if getattr(self, name) is not None:
                yield (name,), Text("es un dato de los puntales, no de una losa", "it is for struts, not for a slab")
        if self.kind == "strut" and self.resistance is not None:
            cause = Text("para un puntal use «strut_resistance»", "for a strut use 'strut_resistance'")
            yield ("resistance",), cause


class Basement(Block):
    backfilled_after_slabs: bool | None = field(
        "Los planos exigen construir las losas antes de rellenar",
        "The drawings require the slabs to be built before backfilling",
        absent=(
            "El muro puede rellenarse antes de construir las losas.",
            "The wall may be backfilled before the slabs are built.",
        ),
    )
    watertight_floor: bool | None = field(
        "El piso es estanco y resiste la subpresión",
        "The floor is watertight and resists the uplift",
        absent=(
            "El agua puede filtrarse bajo el muro hacia el sótano.",
            "Water may seep under the wall into the basement.",
        ),
    )
    fixed_base: bool | None = field(
        "El muro se diseñó empotrado en su zapata",
        "The wall was designed as fixed at its footing",
        absent=(
            "La zapata gira hasta que la reacción del suelo queda centrada.",
            "The footing turns until the reaction of the soil is centred.",
        ),
    )


class PropInputs(Block):
    props: list[Prop] | None = field("Losas y puntales", "Slabs and struts")
    basement: Basement | None = field("Muro de sótano", "Basement wall")

    @consistency
    def props_suit_the_type(self) -> Conflicts:
        kind = getattr(self, "type", None)
        if kind not in ("basement", "propped"):
            if self.props:
                cause = Text(
                    "un muro con losas o puntales es del tipo «basement» si tiene zapata, o «propped» si es pantalla",
                    "a wall with slabs or struts is of type 'basement' on a footing, or 'propped' if it is embedded",
                )
                yield ("props",), cause
            return
        geometry: Geometry = getattr(self, "geometry", None) or Geometry.model_construct()
        others = [(name,) for name in _NOT_PROPPED if getattr(self, name, None)]
        for place in [*others, *[("geometry", "counterforts")] * bool(geometry.counterforts)]:
            yield place, Text("no se calcula junto con losas o puntales", "it is not calculated with slabs or struts")
        for index, prop in enumerate(self.props or ()):
            if kind == "basement" and prop.kind == "strut":
                cause = Text("un muro de sótano se apoya solo en losas", "a basement wall is held by slabs only")
                yield ("props", index, "kind"), cause

    @consistency
    def props_are_on_the_wall(self) -> Conflicts:
        geometry: Geometry = getattr(self, "geometry", None) or Geometry.model_construct()
        below = (geometry.embedment or 0.0) if getattr(self, "type", None) == "propped" else 0.0
        above: list[float] = []
        for index, prop in enumerate(self.props or ()):
            if prop.depth is None:
                continue
            if geometry.height is not None and prop.depth >= geometry.height + below:
                yield ("props", index, "depth"), Text("queda debajo del muro", "it lies below the wall")
            if any(abs(prop.depth - other) < _LEAST_GAP for other in above):
                cause = Text("está a menos de 0,5 m de otro nivel", "it is less than 0.5 m from another level")
                yield ("props", index, "depth"), cause
            above.append(prop.depth)
