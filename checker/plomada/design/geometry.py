"""The section of the wall and the lie of the ground beside it."""

import math
from typing import Annotated, Any

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.declaring.polygons import TOLERANCE, has_footing, outline_fault
from plomada.text import Text
from plomada.units.kinds import Angle, Length

RIGHT_ANGLE = math.pi / 2

Face = Annotated[
    str,
    Choices(
        Choice("front", "frontal", "front", ("frente", "exterior", "delantera")),
        Choice("back", "posterior", "back", ("trasdós", "interior", "trasera")),
        Choice("both", "ambas", "both"),
    ),
]


def _exceeds(parts: list[float | None], whole: float | None) -> bool:
    return whole is not None and sum(part or 0.0 for part in parts) > whole + TOLERANCE


class Point(Block):
    x: Length = field("x", "x", symbol="x", required=True)
    y: Length = field("y", "y", symbol="y", required=True)

    @classmethod
    def expand(cls, written: Any) -> Any:
        is_pair = isinstance(written, list | tuple) and len(written) == 2
        return {"x": written[0], "y": written[1]} if is_pair else written


class ShearKey(Block):
    depth: Length | None = field("Profundidad bajo la base", "Depth below the base", symbol="d_k", gt=0)
    width: Length | None = field("Ancho", "Width", symbol="b_k", gt=0)
    offset: Length | None = field(
        "Distancia de la puntera a su cara frontal", "From the toe to its front face", symbol="x_k", ge=0
    )


class Counterforts(Block):
    thickness: Length | None = field("Espesor", "Thickness", symbol="t_c", gt=0)
    spacing: Length | None = field("Separación entre ejes", "Spacing, centre to centre", symbol="s_c", gt=0)

    @consistency
    def leave_room_between_them(self) -> Conflicts:
        if _exceeds([self.thickness], self.spacing):
            yield ("thickness",), Text("el espesor supera la separación", "the thickness exceeds the spacing")


class Bench(Block):
    depth: Length = field("Profundidad", "Depth", symbol="z_b", gt=0, required=True)
    width: Length = field("Ancho", "Width", symbol="b_b", gt=0, plausible=(0.2, 30), required=True)


class Geometry(Block):
    height: Length | None = field(
        "Altura",
        "Height",
        symbol="H",
        gt=0,
        plausible=(0.3, 60),
        help=(
            "Del fondo de la base al coronamiento; en una excavación, la profundidad del corte.",
            "From the underside of the base to the top; in an excavation, the depth of the cut.",
        ),
    )
    embedment: Length | None = field(
        "Empotramiento",
        "Embedment",
        symbol="D",
        ge=0,
        plausible=(0, 50),
        help=(
            "Del terreno delante del muro al fondo de la base o a la punta de la pantalla.",
            "From the ground in front to the underside of the base, or to the tip of an embedded wall.",
        ),
    )
    base_width: Length | None = field("Ancho de la base", "Base width", symbol="B", gt=0, plausible=(0.2, 40))
    base_thickness: Length | None = field(
        "Espesor de la base",
        "Base thickness",
        symbol="t_b",
        ge=0,
        plausible=(0, 5),
        help=("Junto al fuste; 0 m si el muro no tiene zapata.", "Beside the stem; 0 m if the wall has no footing."),
    )
    toe_length: Length | None = field("Longitud de la puntera", "Toe length", symbol="L_p", ge=0)
    stem_top: Length | None = field(
        "Espesor en el coronamiento", "Stem thickness at the top", symbol="t_1", gt=0, plausible=(0.08, 10)
    )
    stem_base: Length | None = field(
        "Espesor en el arranque", "Stem thickness at its foot", symbol="t_2", gt=0, plausible=(0.08, 30)
    )
    battered_face: Face | None = field("Cara inclinada", "Battered face")
    polygon: list[Point] | None = field(
        "Sección como polígono",
        "Section as a polygon",
        help=(
            "Vértices con origen en la puntera, al fondo de la base; x crece hacia el relleno.",
            "Vertices from the toe, at the underside of the base; x grows towards the fill.",
        ),
    )
    key: ShearKey | None = field(
        "Diente de corte", "Shear key", absent=("No hay diente de corte.", "There is no shear key.")
    )
    counterforts: Counterforts | None = field("Contrafuertes", "Counterforts")
    face_batter: Angle | None = field(
        "Inclinación de la cara respecto de la vertical",
        "Face batter from the vertical",
        symbol="ω",
        ge=0,
        lt=RIGHT_ANGLE,
        absent=(
            "La cara del muro es vertical, salvo que su sección indique otra cosa.",
            "The face of the wall is vertical, unless its section shows otherwise.",
        ),
    )
    benches: list[Bench] | None = field(
        "Banquetas del corte",
        "Benches of the cut",
        help=(
            "De arriba abajo. Sobre cada una, la cara se retira su ancho. Las profundidades van desde la corona.",
            "From the top down. Above each, the face steps back by its width. Depths are measured from the crest.",
        ),
        optional=("El corte no tiene banquetas.", "The cut has no benches."),
    )
    backslope: Angle | None = field(
        "Pendiente del relleno",
        "Backslope",
        symbol="β",
        gt=-RIGHT_ANGLE,
        lt=RIGHT_ANGLE,
        help=(
            "Negativa si el terreno baja al alejarse del muro.",
            "Negative where the ground falls away from the wall.",
        ),
        absent=("El terreno detrás del muro es horizontal.", "The ground behind the wall is level."),
    )
    backslope_height: Length | None = field(
        "Altura del talud sobre el coronamiento",
        "Rise of the backslope above the top",
        symbol="h_s",
        gt=0,
        help=(
            "Solo si el talud termina en una superficie horizontal. Si el terreno baja, lo que baja.",
            "Only where the slope levels off. Where the ground falls away, its fall.",
        ),
        optional=(
            "El talud detrás del muro sigue con la misma pendiente.",
            "The backslope runs on at the same angle.",
        ),
    )
    backslope_distance: Length | None = field(
        "Berma entre el muro y el talud de atrás",
        "Level ground between the wall and the backslope",
        symbol="b_s",
        ge=0,
        optional=("El talud de atrás empieza en el muro.", "The backslope starts at the wall."),
    )
    freeboard: Length | None = field(
        "Altura del muro sobre el relleno",
        "Height of the wall above the fill",
        symbol="h_l",
        ge=0,
        plausible=(0, 6),
        help=(
            "Parte de la altura total que no contiene suelo. Las profundidades se miden desde el coronamiento.",
            "The part of the whole height that retains no soil. Depths are still measured from the top of the wall.",
        ),
        absent=("El relleno llega hasta el coronamiento.", "The fill reaches the top of the wall."),
    )
    toe_slope: Angle | None = field(
        "Pendiente del terreno delante del muro",
        "Slope of the ground in front",
        symbol="β_p",
        ge=0,
        lt=RIGHT_ANGLE,
        absent=("El terreno delante del muro es horizontal.", "The ground in front of the wall is level."),
    )
    berm_width: Length | None = field("Ancho de la berma delante del muro", "Width of the berm in front", ge=0)
    length: Length | None = field("Longitud del muro en planta", "Length of the wall in plan", gt=0)

    @property
    def width(self) -> float | None:
        """Of the base, however the section is given."""
        return max((point.x for point in self.polygon or [] if point.y == 0), default=self.base_width)

    @property
    def is_drawn_without_footing(self) -> bool:
        if not self.polygon:
            return False
        vertices = [(point.x, point.y) for point in self.polygon]
        return not outline_fault(vertices) and not has_footing(vertices)

    @consistency
    def parts_fit(self) -> Conflicts:
        if _exceeds([self.toe_length, self.stem_base], self.base_width):
            yield (
                ("base_width",),
                Text("la puntera y el fuste no caben en la base", "the toe and the stem do not fit on the base"),
            )
        if self.base_thickness == 0 and self.stem_base is not None and _exceeds([self.base_width], self.stem_base):
            yield (
                ("base_thickness",),
                Text(
                    "una base más ancha que el arranque del muro necesita espesor",
                    "a base that is wider than the foot of the wall needs a thickness",
                ),
            )
        if self.height is not None and (self.base_thickness or 0.0) >= self.height:
            yield (
                ("base_thickness",),
                Text("la base debe ser menos alta que el muro", "the base must be thinner than the wall is high"),
            )
        if _exceeds([self.stem_top], self.stem_base):
            yield (
                ("stem_top",),
                Text(
                    "el fuste es más grueso arriba que en su arranque; si es así, dé la sección como polígono",
                    "the stem is thicker at the top than at its foot; if it really is, give the section as a polygon",
                ),
            )
        if self.key and _exceeds([self.key.offset, self.key.width], self.width):
            yield ("key",), Text("el diente sobresale de la base", "the key reaches beyond the base")
        if self.backslope_height is not None and not self.backslope:
            yield (
                ("backslope_height",),
                Text("un talud con altura necesita su pendiente, «backslope»", "a rise needs its slope, 'backslope'"),
            )
        if self.backslope_distance and not self.backslope:
            yield (
                ("backslope_distance",),
                Text("una berma necesita el talud que la sigue, «backslope»", "a berm needs its slope, 'backslope'"),
            )
        if self.freeboard and self.height is not None and self.freeboard + (self.base_thickness or 0) >= self.height:
            yield ("freeboard",), Text("el relleno debe llegar sobre la zapata", "the fill must rise above the footing")

    @consistency
    def polygon_is_the_section(self) -> Conflicts:
        if not self.polygon:
            return
        if fault := outline_fault([(point.x, point.y) for point in self.polygon]):
            yield ("polygon",), fault
            return
        for name in ("toe_length", "stem_top", "stem_base", "battered_face"):
            if getattr(self, name) is not None:
                yield (name,), Text("sobra: el polígono ya da la sección", "not wanted: the polygon gives the section")
        for name, drawn in (("height", max(point.y for point in self.polygon)), ("base_width", self.width or 0.0)):
            if (stated := getattr(self, name)) is not None and abs(stated - drawn) > TOLERANCE:
                cause = Text("no coincide con el polígono, que da {n} m", "it differs from the polygon's {n} m")
                yield (name,), cause.format(n=f"{drawn:g}")
        if self.base_thickness and all(abs(point.y - self.base_thickness) > TOLERANCE for point in self.polygon):
            yield (
                ("base_thickness",),
                Text(
                    "ningún vértice está a esa altura, que debe ser la del arranque del fuste",
                    "no vertex lies at that level, which must be that of the foot of the stem",
                ),
            )
