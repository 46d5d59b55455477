"""A reinforced-concrete facing that carries the heads of nails or anchors."""

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.materials.grades import YieldStrength
from plomada.text import Text
from plomada.units.kinds import Force, Length, LineForce, LineMoment, SmallLength, SteelAreaPerLength

_ROUNDING = 1e-9
_WEAKER_WAY = ("Si difiere por sentido, el del más débil.", "Where the two directions differ, the weaker one's.")
_UNFACTORED = ("Sin mayorar y en valor absoluto.", "Unfactored, and without its sign.")


class Plate(Block):
    width: SmallLength | None = field(
        "Lado de la placa cuadrada", "Side of the square plate", symbol="B", gt=0, plausible=(80, 1000)
    )
    thickness: SmallLength | None = field("Espesor", "Thickness", symbol="t", gt=0, plausible=(3, 120))
    nut_width: SmallLength | None = field(
        "Ancho de la tuerca", "Width of the nut", symbol="b_f", gt=0, plausible=(15, 400)
    )
    yield_strength: YieldStrength | None = field(
        "Tensión de fluencia", "Yield strength", symbol="f_yp", gt=0, plausible=(200, 700)
    )

    @consistency
    def the_nut_fits(self) -> Conflicts:
        if self.width and self.nut_width and self.nut_width >= self.width:
            yield ("nut_width",), Text("la tuerca no cabe en la placa", "the nut does not fit on the plate")


class ConcreteSheet(Block):
    earth_cover: SmallLength | None = field(
        "Recubrimiento en la cara tierra", "Cover at the earth face", symbol="r_t", ge=0, plausible=(10, 200)
    )
    effective_depth: SmallLength | None = field(
        "Peralte efectivo",
        "Effective depth",
        symbol="d",
        gt=0,
        plausible=(25, 2000),
        help=(
            "De la cara exterior al acero de la cara tierra. Si falta, sale del recubrimiento y de las barras.",
            "From the exposed face to the steel of the earth face. Left out, it follows from the cover and the bars.",
        ),
    )
    reinforcement: Bars | None = field(
        "Malla o parrilla",
        "Mesh or mat of bars",
        help=(
            "«6x6 6/6» es una cama; «2 x 6x6 6/6» o «2 No.4@25cm», una en cada cara.",
            "'6x6 6/6' is one mat; '2 x 6x6 6/6' or '2 No.4@25cm' is one at each face.",
        ),
    )
    head_bars: Bars | None = field(
        "Barras junto a cada cabeza, en cada sentido", "Bars beside each head, in each direction"
    )
    head_bar_length: Length | None = field(
        "Longitud de las barras junto a la cabeza", "Length of the bars beside the head", gt=0, plausible=(0.2, 6)
    )
    plate: Plate | None = field("Placa de apoyo", "Bearing plate")

    @consistency
    def it_has_one_mat_or_two(self) -> Conflicts:
        if self.reinforcement and (self.reinforcement.count or 1) > 2:
            yield (
                ("reinforcement",),
                Text("lleva una cama, o dos: una por cara", "it takes one mat, or two: one a face"),
            )

    @consistency
    def the_steel_is_within_the_concrete(self) -> Conflicts:
        thickness: float | None = getattr(self, "thickness", None)
        cover: float | None = getattr(self, "cover", None)
        if thickness is None:
            return
        inside = thickness - (self.earth_cover or 0.0)
        if self.earth_cover and inside + _ROUNDING < (cover or 2 * _ROUNDING):
            yield ("earth_cover",), Text("los recubrimientos no caben en el espesor", "the covers exceed the thickness")
        elif self.effective_depth and (self.effective_depth >= thickness or self.effective_depth > inside + _ROUNDING):
            yield (
                ("effective_depth",),
                Text(
                    "no cabe en el espesor, descontado el recubrimiento de la cara tierra",
                    "it does not fit in the thickness, less the cover at the earth face",
                ),
            )


class ConcreteFacing(ConcreteSheet):
    earth_face_bars: Bars | None = field("Acero de la cara tierra", "Steel of the earth face", help=_WEAKER_WAY)
    exposed_face_bars: Bars | None = field("Acero de la cara exterior", "Steel of the exposed face", help=_WEAKER_WAY)
    steel_area: SteelAreaPerLength | None = field(
        "Acero total en cada sentido",
        "Total steel in each direction",
        symbol="A_s",
        gt=0,
        plausible=(0.3, 200),
        help=(
            "De ambas caras, si no se nombran las barras. Va con el peralte efectivo.",
            "Of both faces, where the bars are not named. It goes with the effective depth.",
        ),
    )
    added_bars: Bars | None = field(
        "Bastones de la cara tierra bajo los anclajes",
        "Bars added at the earth face under the anchors",
        absent=("No hay bastones bajo los anclajes.", "No bars are added under the anchors."),
    )
    lap: Length | None = field(
        "Longitud de empalme de las barras",
        "Lap length of the bars",
        symbol="l_e",
        gt=0,
        plausible=(0.1, 4),
        optional=("No se declaran empalmes en el revestimiento.", "No laps are declared in the facing."),
    )
    anchorage: Length | None = field(
        "Longitud de anclaje de las barras en el apoyo",
        "Anchorage length of the bars at the support",
        symbol="l_a",
        gt=0,
        plausible=(0.05, 4),
        help=(
            "Donde terminan en un pilote: desde su cara hasta el extremo de la barra o el dorso de su gancho.",
            "Where they end in a pile: from its face to the end of the bar or the back of its hook.",
        ),
        optional=("Las barras del revestimiento pasan sobre los apoyos.", "The facing's bars run over the supports."),
    )
    hooked: bool | None = field(
        "Las barras terminan en gancho",
        "The bars end in a hook",
        absent=("Las barras terminan rectas.", "The bars end straight."),
    )
    strip_height: Length | None = field(
        "Altura de la franja anclada",
        "Height of the anchored strip",
        symbol="a",
        gt=0,
        plausible=(0.4, 8),
        help=("En un muro continuo, la separación vertical.", "In a continuous wall, the vertical spacing."),
    )
    anchor_plate: Plate | None = field(
        "Placa de los anclajes activos",
        "Plate of the anchors",
        help=(
            "Solo en una sección que también lleva soil nails, con otra placa.",
            "Only in a section that has nails too, under another plate.",
        ),
        optional=("Los anclajes no llevan una placa distinta.", "The anchors have no plate of their own."),
    )

    @consistency
    def the_steel_is_given_once(self) -> Conflicts:
        by_face = "earth_face_bars" if self.earth_face_bars else "exposed_face_bars"
        stated = [key for key in ("reinforcement", by_face, "steel_area") if getattr(self, key) is not None]
        if len(stated) > 1:
            cause = Text("el acero ya está dado en «{key}»", "the steel is already given in '{key}'")
            yield (stated[1],), cause.format(key=stated[0])

    @consistency
    def the_plate_is_on_the_strip(self) -> Conflicts:
        plate = self.anchor_plate or self.plate
        if plate and plate.width and self.strip_height and plate.width > self.strip_height:
            yield ("strip_height",), Text("la placa no cabe en la franja", "the plate does not fit on the strip")


class FacingResults(Block):
    head_force: Force | None = field(
        "Fuerza axial máxima de servicio en un soil nail",
        "Greatest axial force in a nail, in service",
        symbol="T",
        gt=0,
        result=True,
    )
    nail_shear: Force | None = field(
        "Corte máximo de servicio en un soil nail",
        "Greatest shear in a nail, in service",
        symbol="V",
        ge=0,
        result=True,
    )
    facing_moment: LineMoment | None = field(
        "Momento máximo en el revestimiento",
        "Greatest moment in the facing",
        symbol="M",
        ge=0,
        help=_UNFACTORED,
        result=True,
    )
    facing_seismic_moment: LineMoment | None = field(
        "Momento máximo en el revestimiento, con sismo",
        "Greatest moment in the facing, in an earthquake",
        symbol="M_E",
        ge=0,
        help=_UNFACTORED,
        result=True,
    )
    facing_shear: LineForce | None = field(
        "Cortante máximo en el revestimiento",
        "Greatest shear in the facing",
        symbol="V",
        ge=0,
        help=_UNFACTORED,
        result=True,
    )
    facing_seismic_shear: LineForce | None = field(
        "Cortante máximo en el revestimiento, con sismo",
        "Greatest shear in the facing, in an earthquake",
        symbol="V_E",
        ge=0,
        help=_UNFACTORED,
        result=True,
    )
    strip_head_moment: LineMoment | None = field(
        "Momento de la franja bajo el anclaje (cara tierra)",
        "Moment in the strip under the anchor (earth face)",
        symbol="M_t",
        ge=0,
        help=_UNFACTORED,
        result=True,
    )
    strip_span_moment: LineMoment | None = field(
        "Momento de la franja entre anclajes (cara exterior)",
        "Moment in the strip between anchors (exposed face)",
        symbol="M_e",
        ge=0,
        help=_UNFACTORED,
        result=True,
    )
