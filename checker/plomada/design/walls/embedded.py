"""Embedded walls, with or without anchors."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import RIGHT_ANGLE
from plomada.design.materials.bars_and_meshes import Bars
from plomada.text import Text
from plomada.units.kinds import (
    Angle,
    Force,
    Inertia,
    Length,
    LineForce,
    LineInertia,
    LineMoment,
    Moment,
    Pressure,
    SmallLength,
)

ElementKind = Annotated[
    str,
    Choices(
        Choice("sheet_pile", "tablestacas", "sheet piles", ("tablestaca", "tablestacado")),
        Choice("diaphragm", "muro colado", "diaphragm wall", ("muro Milán", "pantalla continua", "slurry wall")),
        Choice("tangent_piles", "pilotes tangentes", "tangent piles", ("pilotes secantes", "secant piles")),
        Choice(
            "soldier_pile",
            "pilotes discretos",
            "soldier piles",
            ("muro berlinés", "berlinés", "discrete piles", "discrete_pile", "discrete"),
        ),
        Choice("none", "ninguno: solo el revestimiento", "none: only the facing", ("ninguno",)),
    ),
]
FacingSupport = Annotated[
    str,
    Choices(
        Choice("simple", "simplemente apoyado", "simply supported", ("apoyo simple",)),
        Choice("continuous", "continuo", "continuous"),
    ),
]

_FACTORED = (
    "Valor absoluto, mayorado, de un análisis numérico. Se verifica el mayor entre este y el calculado.",
    "In magnitude, factored, from a numerical analysis. The greater of this and the computed value is checked.",
)
_BY_ITS_CODE = ("Según el reglamento de su material.", "By the code for its material.")
_OF_THE_GROUND = (
    "Del terreno bajo el fondo de la excavación, por punta y fuste.",
    "Of the ground below the foot of the cut, in end bearing and side friction.",
)
_NO_INERTIA = (
    "No se da la inercia del acero: la flecha solo se estima si los elementos son de hormigón.",
    "The steel's inertia is not given: the sway is estimated only if the elements are of concrete.",
)
_PER_METRE_AND_PER_PILE = (
    ("inertia", "pile_inertia"),
    ("nominal_moment", "pile_nominal_moment"),
    ("shear_resistance", "pile_shear_resistance"),
    ("axial_resistance", "pile_axial_resistance"),
    ("bearing_resistance", "pile_bearing_resistance"),
)


class VerticalElements(Block):
    kind: ElementKind | None = field("Tipo de elemento vertical", "Kind of vertical element")
    spacing: Length | None = field(
        "Separación entre ejes de pilotes", "Spacing of the piles", symbol="s", gt=0, plausible=(0.2, 8)
    )
    width: Length | None = field(
        "Ancho del pilote empotrado",
        "Width of the embedded pile",
        symbol="b",
        gt=0,
        plausible=(0.1, 3),
        help=(
            "El ala del perfil hincado, o el diámetro de la perforación hormigonada.",
            "The flange of a driven section, or the diameter of a concreted hole.",
        ),
    )
    passive_wall_friction: Angle | None = field(
        "Fricción entre el muro y el suelo del lado pasivo",
        "Wall friction on the passive side",
        symbol="δ_p",
        ge=0,
        lt=RIGHT_ANGLE,
        plausible=(0, 35),
        absent=(
            "No se cuenta con fricción del muro en el empuje pasivo estático.",
            "No wall friction is counted on in the static passive pressure.",
        ),
    )
    weight: LineForce | None = field(
        "Peso propio de los elementos y del revestimiento, por metro de muro",
        "Weight of the elements and the facing, per metre of wall",
        symbol="W",
        ge=0,
    )
    nominal_moment: LineMoment | None = field(
        "Resistencia nominal a flexión, por metro",
        "Nominal flexural resistance, per metre",
        symbol="M_n",
        gt=0,
        result=True,
    )
    shear_resistance: LineForce | None = field(
        "Resistencia minorada al corte, por metro",
        "Factored shear resistance, per metre",
        symbol="V_r",
        gt=0,
        help=_BY_ITS_CODE,
        result=True,
    )
    axial_resistance: LineForce | None = field(
        "Resistencia minorada a compresión, por metro",
        "Factored compressive resistance, per metre",
        symbol="P_r",
        gt=0,
        help=_BY_ITS_CODE,
        result=True,
    )
    bearing_resistance: LineForce | None = field(
        "Capacidad de carga minorada, por metro",
        "Factored bearing resistance, per metre",
        symbol="R_R",
        gt=0,
        help=_OF_THE_GROUND,
        result=True,
    )
    pile_nominal_moment: Moment | None = field(
        "Resistencia nominal a flexión de un pilote",
        "Nominal flexural resistance of one pile",
        symbol="M_n1",
        gt=0,
        result=True,
    )
    pile_shear_resistance: Force | None = field(
        "Resistencia minorada al corte de un pilote",
        "Factored shear resistance of one pile",
        symbol="V_r1",
        gt=0,
        help=_BY_ITS_CODE,
        result=True,
    )
    pile_axial_resistance: Force | None = field(
        "Resistencia minorada a compresión de un pilote",
        "Factored compressive resistance of one pile",
        symbol="P_r1",
        gt=0,
        help=_BY_ITS_CODE,
        result=True,
    )
    pile_bearing_resistance: Force | None = field(
        "Capacidad de carga minorada de un pilote",
        "Factored bearing resistance of one pile",
        symbol="R_R1",
        gt=0,
        help=_OF_THE_GROUND,
        result=True,
    )
    thickness: Length | None = field(
        "Espesor del muro colado o de la tablestaca de hormigón",
        "Thickness of the diaphragm wall or concrete sheet pile",
        symbol="h",
        gt=0,
        plausible=(0.1, 2.5),
    )
    bars: Bars | None = field(
        "Armadura longitudinal",
        "Longitudinal bars",
        help=(
            "En un pilote circular, todas: 12 Ø25. En una pantalla, las de cada cara: Ø25 c/15 cm.",
            "In a round pile, all of them: 12 Ø25. In a flat wall, those of each face: Ø25 c/15 cm.",
        ),
    )
    cover_to_centre: SmallLength | None = field(
        "Recubrimiento al centro de las barras",
        "Cover to the centre of the bars",
        symbol="r",
        gt=0,
        plausible=(25, 300),
    )
    lap: Length | None = field(
        "Longitud de empalme de las barras",
        "Lap length of the bars",
        symbol="l_e",
        gt=0,
        plausible=(0.2, 4),
        optional=(
            "No se declaran empalmes en los elementos verticales.",
            "No laps are declared in the vertical elements.",
        ),
    )
    stirrups: Bars | None = field(
        "Estribos o espiral",
        "Stirrups or spiral",
        help=("Una rama, y su separación vertical: Ø10 c/15 cm.", "One leg, and its vertical spacing: Ø10 c/15 cm."),
        absent=("Los elementos verticales no tienen armadura de corte.", "The vertical elements have no shear steel."),
    )
    leg_spacing: Length | None = field(
        "Separación horizontal de las ramas de los estribos, en una pantalla",
        "Horizontal spacing of the stirrups' legs, in a flat wall",
        symbol="s_t",
        gt=0,
        plausible=(0.05, 1.2),
    )
    inertia: LineInertia | None = field(
        "Momento de inercia del acero, por metro",
        "Moment of inertia of the steel, per metre",
        symbol="I",
        gt=0,
        plausible=(100, 1000000),
        help=("El del catálogo de la tablestaca.", "That of the sheet pile's catalogue."),
        optional=_NO_INERTIA,
    )
    pile_inertia: Inertia | None = field(
        "Momento de inercia de un perfil de acero",
        "Moment of inertia of one steel pile",
        symbol="I_1",
        gt=0,
        plausible=(100, 2000000),
        optional=_NO_INERTIA,
    )
    corrosion_protection: str | None = field("Protección contra la corrosión", "Protection against corrosion")
    sacrificial_thickness: SmallLength | None = field(
        "Espesor de sacrificio del acero, por cara",
        "Sacrificial thickness of the steel, on each face",
        symbol="E_s",
        ge=0,
        plausible=(0, 10),
        help=("El que no se contó en las resistencias declaradas.", "That which the stated resistances leave out."),
        optional=("No se declara un espesor de sacrificio.", "No sacrificial thickness is declared."),
    )

    @consistency
    def piles_do_not_overlap(self) -> Conflicts:
        if self.kind == "soldier_pile" and self.width and self.spacing and self.width > self.spacing:
            yield (
                ("width",),
                Text(
                    "un pilote discreto no puede ser más ancho que la separación entre ejes",
                    "a soldier pile cannot be wider than the spacing of the piles",
                ),
            )

    @consistency
    def bars_lie_inside(self) -> Conflicts:
        is_round = self.kind in ("soldier_pile", "tangent_piles")
        depth = self.width if is_round else self.thickness
        if self.cover_to_centre and depth and 2 * self.cover_to_centre >= depth:
            yield (
                ("cover_to_centre",),
                Text("el recubrimiento no cabe en la sección", "the cover does not fit in the section"),
            )
        if is_round and self.bars and self.bars.spacing:
            cause = Text(
                "en un pilote, dé la cantidad de barras y no su separación: «12 Ø25»",
                "in a pile, give the number of bars and not their spacing: '12 Ø25'",
            )
            yield ("bars",), cause

    @consistency
    def each_resistance_is_given_once(self) -> Conflicts:
        for per_metre, per_pile in _PER_METRE_AND_PER_PILE:
            if getattr(self, per_metre) is not None and getattr(self, per_pile) is not None:
                cause = Text(
                    "ya se dio por metro en «{other}»: deje solo una de las dos",
                    "it is already given per metre in '{other}': keep only one of the two",
                )
                yield (per_pile,), cause.format(other=per_metre)


class FailureSurface(Block):
    angle: Angle | None = field(
        "Ángulo de la superficie de falla sobre la horizontal",
        "Angle of the failure surface from the horizontal",
        symbol="α",
        gt=0,
        lt=RIGHT_ANGLE,
        plausible=(20, 80),
        help=("Un plano que pasa por el pie del corte.", "A plane through the foot of the cut."),
        optional=(
            "No se presenta una superficie de falla: se usa la cuña calculada.",
            "No failure surface is submitted: the computed wedge is used.",
        ),
        result=True,
    )
    seismic_angle: Angle | None = field(
        "Ángulo de la superficie de falla con sismo sobre la horizontal",
        "Angle of the seismic failure surface from the horizontal",
        symbol="α_E",
        gt=0,
        lt=RIGHT_ANGLE,
        plausible=(10, 80),
        optional=(
            "No se presenta una superficie de falla con sismo: se usa la cuña calculada.",
            "No seismic failure surface is submitted: the computed wedge is used.",
        ),
        result=True,
    )
    base_depth: Length | None = field(
        "Profundidad de la falla de fondo bajo el pie del corte",
        "Depth of base failure below the foot of the cut",
        symbol="d",
        ge=0,
        help=(
            "Solo en arcilla blanda: el menor entre su espesor bajo el corte y el ancho de la excavación sobre √2.",
            "Only in soft clay: the lesser of its thickness below the cut and the width of the excavation over √2.",
        ),
        result=True,
    )


class SpanningFacing(Block):
    support: FacingSupport | None = field("Apoyo sobre los elementos verticales", "Support on the vertical elements")
    soil_arching: bool | None = field(
        "Se cuenta con el efecto de arco del suelo",
        "Arching of the soil is counted on",
        absent=("No se cuenta con el efecto de arco del suelo.", "No arching of the soil is counted on."),
    )
    span_moment_resistance: LineMoment | None = field(
        "Resistencia minorada a flexión entre apoyos, por metro de altura",
        "Factored flexural resistance between supports, per metre of height",
        symbol="M_r",
        gt=0,
        help=_BY_ITS_CODE,
        result=True,
    )
    span_shear_resistance: LineForce | None = field(
        "Resistencia minorada al corte en los apoyos, por metro de altura",
        "Factored shear resistance at the supports, per metre of height",
        symbol="V_r",
        gt=0,
        help=_BY_ITS_CODE,
        result=True,
    )


class DrainagePanels(Block):
    top_depth: Length | None = field("Profundidad del borde superior", "Depth of their top edge", symbol="z_1", ge=0)
    bottom_depth: Length | None = field(
        "Profundidad del borde inferior", "Depth of their bottom edge", symbol="z_2", gt=0
    )
    rated_pressure: Pressure | None = field(
        "Presión bajo la cual siguen drenando", "Pressure under which they still drain", symbol="p_d", gt=0
    )
    frost_protected: bool | None = field(
        "El muro está aislado o diseñado para el suelo congelado", "The wall is insulated, or designed for frozen soil"
    )

    @consistency
    def bottom_is_below_top(self) -> Conflicts:
        if self.top_depth is not None and self.bottom_depth is not None and self.bottom_depth <= self.top_depth:
            yield (
                ("bottom_depth",),
                Text("el borde inferior debe estar bajo el superior", "the bottom edge must lie below the top edge"),
            )


class PanelDrains(Block):
    outlets_at_base: bool | None = field(
        "Hay salidas en la base del muro o cerca de ella", "There are outlets at or near the base of the wall"
    )
    panels: DrainagePanels | None = field(
        "Paneles de drenaje", "Drainage panels", absent=("No hay paneles de drenaje.", "There are no drainage panels.")
    )


class EmbeddedResults(Block):
    wall_moment: LineMoment | None = field(
        "Momento en los elementos verticales",
        "Moment in the vertical elements",
        symbol="M_num",
        ge=0,
        help=_FACTORED,
        optional=(
            "No se presenta el momento de un análisis numérico.",
            "No moment from a numerical analysis is submitted.",
        ),
        result=True,
    )
    wall_shear: LineForce | None = field(
        "Corte en los elementos verticales",
        "Shear in the vertical elements",
        symbol="V_num",
        ge=0,
        help=_FACTORED,
        optional=(
            "No se presenta el corte de un análisis numérico.",
            "No shear from a numerical analysis is submitted.",
        ),
        result=True,
    )
    seismic_wall_moment: LineMoment | None = field(
        "Momento en los elementos verticales con sismo",
        "Moment in the vertical elements in an earthquake",
        symbol="M_num,E",
        optional=(
            "No se presenta el momento de un análisis numérico con sismo.",
            "No moment from a numerical seismic analysis is submitted.",
        ),
        ge=0,
        help=_FACTORED,
        result=True,
    )
    seismic_wall_shear: LineForce | None = field(
        "Corte en los elementos verticales con sismo",
        "Shear in the vertical elements in an earthquake",
        symbol="V_num,E",
        optional=(
            "No se presenta el corte de un análisis numérico con sismo.",
            "No shear from a numerical seismic analysis is submitted.",
        ),
        ge=0,
        help=_FACTORED,
        result=True,
    )


class EmbeddedInputs(Block):
    vertical_elements: VerticalElements | None = field("Elementos verticales", "Vertical elements")
    fill_over_anchors: bool | None = field(
        "Se coloca relleno alrededor o encima de los anclajes",
        "Fill is placed around or over the anchors",
        absent=("No se coloca relleno sobre los anclajes.", "No fill is placed over the anchors."),
    )
    failure_surface: FailureSurface | None = field("Superficie de falla crítica", "Critical failure surface")
