"""What stands in a drawn slope and is placed by its coordinates: bars and line loads."""

import math

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.geometry import Point
from plomada.design.site.loads import LoadKind
from plomada.text import Text
from plomada.units.kinds import Length, LineForce, Pressure

_ROUNDING = 1e-6  # m


class Bond(Block):
    start: Length = field("Desde la cabeza, inicio", "From the head, its start", symbol="s_1", ge=0, required=True)
    end: Length = field("Desde la cabeza, final", "From the head, its end", symbol="s_2", gt=0, required=True)
    resistance: Pressure = field(
        "Resistencia al arrancamiento",
        "Pullout resistance",
        symbol="p",
        ge=0,
        required=True,
        help=("Por metro de barra y por metro de talud.", "Per metre of bar and per metre of slope."),
    )


class PlacedBar(Block):
    """A row of anchors or nails, or a sheet, with its forces per metre of slope."""

    name: str | None = field("Nombre", "Name")
    head: Point = field("Cabeza", "Head", required=True)
    tip: Point = field("Extremo", "Tip", required=True)
    tension: LineForce = field("Resistencia a tracción", "Tensile strength", symbol="T", ge=0, required=True)
    head_capacity: LineForce = field(
        "Resistencia de la cabeza", "Strength of the head", symbol="R_F", ge=0, required=True
    )
    shear: LineForce | None = field(
        "Resistencia al corte",
        "Shear resistance",
        symbol="V",
        ge=0,
        absent=("No se cuenta con el corte del refuerzo.", "The shear of the bar is not counted on."),
    )
    active: bool | None = field(
        "Fuerza activa",
        "Active force",
        absent=(
            "El factor de seguridad divide la fuerza del refuerzo.",
            "The factor of safety divides the bar's force.",
        ),
    )
    bond: list[Bond] = field("Tramos de adherencia", "Bonded lengths", required=True)

    @consistency
    def bond_fits(self) -> Conflicts:
        reached, length = 0.0, math.hypot(self.tip.x - self.head.x, self.tip.y - self.head.y)
        for index, zone in enumerate(self.bond):
            if not reached - _ROUNDING <= zone.start < zone.end <= length + _ROUNDING:
                cause = Text(
                    "los tramos van en orden y caben en los {length:.3f} m del refuerzo, sin superponerse",
                    "the lengths run from head to tip and fit in the bar's {length:.3f} m, without overlapping",
                )
                yield ("bond", index), cause.format(length=length)
            reached = zone.end


class PlacedLoad(Block):
    point: Point = field("Punto de aplicación", "Point where it acts", required=True)
    vertical: LineForce | None = field(
        "Fuerza hacia abajo",
        "Downward force",
        symbol="P_v",
        ge=0,
        absent=("La carga no tiene componente vertical.", "The load has no vertical component."),
    )
    horizontal: LineForce | None = field(
        "Fuerza hacia las x mayores",
        "Force towards greater x",
        symbol="P_h",
        absent=("La carga no tiene componente horizontal.", "The load has no horizontal component."),
    )
    kind: LoadKind | None = field(
        "Tipo de carga", "Kind of load", absent=("La carga concentrada es permanente.", "The line load is permanent.")
    )
