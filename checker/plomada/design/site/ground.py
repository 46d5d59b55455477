"""The ground as strata, and what a slope analysis needs to know of it."""

import math
from itertools import pairwise
from typing import Annotated, Any

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import Point
from plomada.design.site.excavation import Excavation
from plomada.design.site.loads import LoadKind
from plomada.design.site.slope_works import PlacedBar, PlacedLoad
from plomada.design.site.soils import Soil
from plomada.text import Text
from plomada.typed_text import folded, with_unit
from plomada.units.kinds import Length, Pressure
from plomada.units.numbers import is_bare_number

BarForces = Annotated[
    str,
    Choices(Choice("passive", "pasivas", "passive"), Choice("active", "activas", "active")),
]
_SAME = 1e-6  # m
_LINES = ("surface", "bedrock", "water_line", "slip_surface")
_LENGTHS = {*_LINES, "top_line", "centre", "radius", "x", "y", "start", "end", "head", "tip", "point", "facing_foot"}
_HOLDERS = {"strata", "circle", "strip_loads", "bars", "bond", "line_loads"}
_AXES = (
    "Puntos [x, y] de un lado al otro. Con un muro, el origen es su puntera o el pie de su cara, y x crece hacia el "
    "suelo retenido.",
    "Points [x, y] from one side to the other. With a wall, the origin is its toe or the foot of its face, and x grows "
    "towards the retained soil.",
)
_DRY = ("No se declara un nivel freático en el terreno.", "No water table is declared in the ground.")
_DOUBLES_BACK = Text(
    "la línea vuelve sobre sí: sus puntos van de un lado al otro, sin voladizos",
    "the line doubles back: its points run from one side to the other, with no overhang",
)


def _overhang(name: str, line: list[Point] | None) -> Conflicts:
    steps = [after.x - before.x for before, after in pairwise(line or [])]
    if steps and min(steps) < -_SAME and max(steps) > _SAME:
        yield (name,), _DOUBLES_BACK


class Stratum(Soil):
    top_depth: Length | None = field("Profundidad del techo", "Depth of its top", symbol="z_1", ge=0)
    bottom_depth: Length | None = field("Profundidad del piso", "Depth of its bottom", symbol="z_2", gt=0)
    top_line: list[Point] | None = field("Línea del techo", "Line of its top", help=_AXES)
    ru: float | None = field(
        "Razón de presión de poros",
        "Pore-pressure ratio",
        symbol="r_u",
        ge=0,
        le=1,
        help=("Solo si difiere de ground.ru.", "Only where it differs from ground.ru."),
    )

    @consistency
    def top_runs_one_way(self) -> Conflicts:
        return _overhang("top_line", self.top_line)


class Circle(Block):
    centre: Point = field("Centro", "Centre", required=True)
    radius: Length = field("Radio", "Radius", symbol="R", gt=0, required=True)


class TensionCrack(Block):
    depth: Length = field("Profundidad", "Depth", symbol="z_c", gt=0, required=True)
    water_depth: Length | None = field(
        "Altura del agua en la grieta",
        "Depth of the water in it",
        symbol="h_w",
        ge=0,
        absent=("En la grieta no hay más agua que la del nivel freático.", "Only the water table fills the crack."),
    )

    @consistency
    def holds_its_water(self) -> Conflicts:
        if (self.water_depth or 0) > self.depth + _SAME:
            yield ("water_depth",), Text("el agua no cabe en la grieta", "the crack cannot hold that much water")


class StripLoad(Block):
    start: Length = field("x del inicio", "x where it starts", symbol="x_1", required=True)
    end: Length = field("x del final", "x where it ends", symbol="x_2", required=True)
    pressure: Pressure = field("Presión", "Pressure", symbol="q", ge=0, plausible=(0, 2000), required=True)
    kind: LoadKind | None = field(
        "Tipo de carga",
        "Kind of load",
        absent=("La franja cargada es permanente.", "The loaded strip is permanent."),
    )

    @consistency
    def has_a_width(self) -> Conflicts:
        if self.end <= self.start:
            yield ("end",), Text("el final debe superar al inicio", "its end must lie beyond its start")


class Ground(Block):
    length_unit: str | None = field(
        "Unidad de las coordenadas",
        "Unit of the coordinates",
        help=("Para las que se escriben sin unidad: m, ft.", "For those written without one: m, ft."),
    )
    surface: list[Point] | None = field("Superficie del terreno", "Ground surface", help=_AXES)
    bedrock: list[Point] | None = field(
        "Techo de roca",
        "Bedrock",
        help=_AXES,
        optional=("No hay roca que limite los círculos.", "No bedrock bounds the circles."),
    )
    strata: list[Stratum] | None = field("Estratos", "Strata")
    water_table: Length | None = field(
        "Profundidad del nivel freático",
        "Depth of the water table",
        symbol="z_w",
        ge=0,
        optional=_DRY,
        help=(
            "Desde el coronamiento. Admite también una línea de puntos, como water_line.",
            "From the top of the wall. It also takes a line of points, as water_line does.",
        ),
    )
    water_line: list[Point] | None = field(
        "Nivel freático como línea", "Water table as a line", help=_AXES, optional=_DRY
    )
    ru: float | None = field(
        "Razón de presión de poros",
        "Pore-pressure ratio",
        symbol="r_u",
        ge=0,
        le=1,
        absent=("No hay más presión de poros que la del agua declarada.", "Only declared water gives pore pressure."),
    )
    strip_loads: list[StripLoad] | None = field(
        "Franjas cargadas",
        "Loaded strips",
        absent=("No hay franjas cargadas sobre el terreno.", "There are no loaded strips on the ground."),
    )
    bars: list[PlacedBar] | None = field(
        "Refuerzos del talud",
        "Bars in the slope",
        absent=("El talud no tiene refuerzos.", "The slope has no bars."),
        help=(
            "Anclajes, soil nails o láminas, con sus fuerzas por metro de talud. Solo en un talud con su superficie.",
            "Anchors, nails or sheets, with their forces per metre of slope. Only in a slope with its surface.",
        ),
    )
    line_loads: list[PlacedLoad] | None = field(
        "Cargas concentradas del talud",
        "Line loads on the slope",
        absent=("No hay cargas concentradas sobre el talud.", "There are no line loads on the slope."),
    )
    facing_foot: Point | None = field(
        "Pie del revestimiento",
        "Foot of the facing",
        optional=("La cara del talud no está revestida.", "The face of the slope has no facing."),
        help=(
            "Toda superficie de falla pasa por él o por debajo.",
            "Every slip surface passes through it or below it.",
        ),
    )
    stages: list[Excavation] | None = field(
        "Etapas de excavación",
        "Stages of excavation",
        optional=(
            "Las etapas de excavación se deducen de las filas.",
            "The stages of excavation follow from the rows.",
        ),
        help=(
            "En cada una trabajan las filas que quedan sobre el fondo de la anterior.",
            "In each, the rows above the floor of the one before are at work.",
        ),
    )
    bar_forces: BarForces | None = field(
        "Fuerzas de soil nails y capas",
        "Forces of nails and layers",
        help=(
            "Las pasivas se dividen por el factor de seguridad, y las activas no. Si se omite, son pasivas.",
            "Passive ones are divided by the factor of safety, and active ones are not. If left out, they are passive.",
        ),
    )
    circle: Circle | None = field(
        "Círculo dado",
        "Given circle",
        help=(
            "Lo evalúa «plomada slope». La verificación siempre busca el crítico.",
            "'plomada slope' evaluates it. A check always searches for the critical one.",
        ),
    )
    slip_surface: list[Point] | None = field(
        "Superficie de deslizamiento dada",
        "Given slip surface",
        help=(
            "Puntos [x, y]. La evalúa «plomada slope», por Spencer. La verificación siempre busca la crítica.",
            "Points [x, y]. 'plomada slope' evaluates it, by Spencer. A check always searches for the critical one.",
        ),
    )
    tension_crack: TensionCrack | None = field(
        "Grieta de tracción",
        "Tension crack",
        help=(
            "Vertical, en el extremo alto de cada masa que desliza. Solo la lee el análisis de estabilidad global.",
            "Vertical, at the upper end of each sliding mass. Only the analysis of overall stability reads it.",
        ),
    )

    @classmethod
    def expand(cls, written: Any) -> Any:
        if not isinstance(written, dict):
            return written
        keys = {_key(key): key for key in written}
        if isinstance(written.get(keys.get("water_table")), list) and "water_line" not in keys:
            written = {"water_line" if key == keys["water_table"] else key: part for key, part in written.items()}
        unit = written.get(keys.get("length_unit"))
        return _in_unit(written, unit, False) if isinstance(unit, str) and unit.strip() else written

    @consistency
    def lines_run_one_way(self) -> Conflicts:
        for name in _LINES:
            yield from _overhang(name, getattr(self, name))
        for name, line in (("surface", self.surface), ("slip_surface", self.slip_surface)):
            if line and abs(line[-1].x - line[0].x) <= _SAME:
                yield (name,), Text("hacen falta dos puntos con distinta x", "it takes two points with different x")

    @consistency
    def one_given_surface(self) -> Conflicts:
        if self.circle and self.slip_surface:
            yield ("slip_surface",), Text("dé un círculo o una superficie", "give either a circle or a surface")

    @consistency
    def one_water_table(self) -> Conflicts:
        if self.water_line and self.water_table is not None:
            yield (
                ("water_line",),
                Text("dé el agua como profundidad o como línea", "give water as a depth or as a line"),
            )

    @consistency
    def stages_go_down(self) -> Conflicts:
        for index, (before, after) in enumerate(pairwise(self.stages or []), 1):
            if after.depth <= before.depth:
                cause = Text("cada etapa es más honda que la anterior", "each stage is deeper than the one before")
                yield ("stages", index, "depth"), cause

    @consistency
    def strata_follow_one_another(self) -> Conflicts:
        above: float | None = 0.0
        for index, stratum in enumerate(self.strata or []):
            top, bottom = stratum.top_depth, stratum.bottom_depth
            if top is not None and above is not None and not math.isclose(top, above, abs_tol=_SAME):
                yield (
                    ("strata", index, "top_depth"),
                    Text(
                        "cada estrato empieza donde termina el anterior, y el primero en 0 m",
                        "each stratum starts where the one above ends, and the first at 0 m",
                    ),
                )
            if top is not None and bottom is not None and bottom <= top:
                yield (
                    ("strata", index, "bottom_depth"),
                    Text("el piso debe estar bajo el techo", "its bottom must lie below its top"),
                )
            above = bottom


def _key(written: object) -> str:
    return folded(str(written)).replace(" ", "_")


def _in_unit(written: Any, unit: str, is_length: bool) -> Any:
    """The tree with the unit joined to each coordinate that has none."""
    if isinstance(written, dict):
        return {
            key: _in_unit(part, unit, _key(key) in _LENGTHS) if _key(key) in _LENGTHS | _HOLDERS else part
            for key, part in written.items()
        }
    if isinstance(written, list | tuple):
        return [_in_unit(part, unit, is_length) for part in written]
    return with_unit(written, unit) if is_length and is_bare_number(str(written)) else written
