"""Conventional walls, abutments and piers."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.declaring.polygons import TOLERANCE
from plomada.design.geometry import RIGHT_ANGLE, Geometry
from plomada.design.materials.bars_and_meshes import Bars
from plomada.text import Text
from plomada.units.kinds import Angle, Force, Length, LineForce, LineMoment, Moment, SmallLength

Wingwalls = Annotated[
    str,
    Choices(
        Choice("none", "sin aleros", "none", ("ninguno",)),
        Choice("tied", "unidos con barras", "tied with bars", ("monolíticos", "monolithic")),
        Choice("jointed", "encastrados con junta de expansión", "keyed in with an expansion joint", ("con junta",)),
        Choice("butted", "adosados sin barras ni junta", "butted with neither bars nor joint", ("adosados",)),
    ),
]
_ON_FOOTINGS = ("gravity", "cantilever", "counterfort", "basement", "abutment", "pier")
_PER_METRE = (
    "Sin mayorar, por metro de zapata: la reacción total dividida por su longitud.",
    "Unfactored, per metre of footing: the whole reaction divided by its length.",
)
_ABOVE_BASE = ("Sobre el fondo de la base.", "Above the underside of the base.")
_STATIC_WILL_DO = ("Si falta, se usa la resistencia estática.", "If left out, the static resistance is used.")


class Joints(Block):
    contraction_spacing: Length | None = field(
        "Separación de las juntas de contracción", "Spacing of the contraction joints", symbol="s_jc", gt=0
    )
    expansion_spacing: Length | None = field(
        "Separación de las juntas de expansión", "Spacing of the expansion joints", symbol="s_je", gt=0
    )


class Superstructure(Block):
    """What the bridge puts on its support. Horizontal forces act along the bridge, in the plane of the section."""

    dead: LineForce | None = field(
        "Peso propio", "Self-weight", symbol="P_DC", ge=0, plausible=(0, 5000), help=_PER_METRE
    )
    wearing: LineForce | None = field(
        "Pavimento e instalaciones", "Surfacing and utilities", symbol="P_DW", ge=0, help=_PER_METRE
    )
    live: LineForce | None = field(
        "Carga vehicular", "Vehicles", symbol="P_LL", ge=0, plausible=(0, 2000), help=_PER_METRE
    )
    braking: LineForce | None = field("Frenado", "Braking", symbol="P_BR", ge=0, help=_PER_METRE)
    thermal: LineForce | None = field(
        "Temperatura, contracción y fluencia lenta",
        "Temperature, shrinkage and creep",
        symbol="P_TU",
        ge=0,
        help=_PER_METRE,
    )
    seismic: LineForce | None = field("Fuerza sísmica", "Seismic force", symbol="P_EQ", ge=0, help=_PER_METRE)
    bearing_offset: Length | None = field(
        "Distancia de la puntera al eje de los apoyos", "From the toe to the bearings", symbol="x_a", ge=0
    )
    bearing_height: Length | None = field(
        "Altura de los apoyos", "Height of the bearings", symbol="y_a", gt=0, help=_ABOVE_BASE
    )
    braking_height: Length | None = field(
        "Altura a la que actúa el frenado", "Height at which braking acts", symbol="y_BR", gt=0, help=_ABOVE_BASE
    )


class Wingwall(Block):
    length: Length | None = field(
        "Longitud del alero",
        "Length of the wingwall",
        symbol="L_a",
        gt=0,
        plausible=(0.5, 50),
        help=("Del más corto, en el sentido en que baja el terraplén.", "The shorter one's, down the embankment."),
    )
    embankment_slope: Angle | None = field(
        "Talud que exige el camino", "Slope that the road needs", symbol="β_t", gt=0, lt=RIGHT_ANGLE, plausible=(5, 60)
    )
    bars: Bars | None = field("Barras que lo unen al estribo", "Bars that tie it to the abutment")
    bar_cover: SmallLength | None = field("Su recubrimiento", "Their cover", symbol="r", gt=0, plausible=(10, 200))
    shorter_bars: Length | None = field(
        "Menor prolongación de las barras a un lado de la unión", "Least run of the bars past the junction", gt=0
    )
    longer_bars: Length | None = field(
        "Prolongación de las barras que alternan con esas", "Run of the bars that alternate with those", gt=0
    )


class Bridge(Block):
    integral: bool | None = field("El estribo es integral", "The abutment is integral")
    approach_slab_tied: bool | None = field(
        "La losa de aproximación se conecta directamente al estribo",
        "The approach slab is tied directly to the abutment",
    )
    backfilled_after_deck: bool | None = field(
        "Los planos exigen colocar el tablero antes de rellenar",
        "The drawings require the deck to be placed before backfilling",
        absent=(
            "El estribo puede rellenarse antes de colocar el tablero.",
            "The abutment may be backfilled before the deck is placed.",
        ),
    )
    wingwalls: Wingwalls | None = field("Aleros", "Wingwalls")
    wingwall: Wingwall | None = field(
        "Medidas del alero",
        "Dimensions of the wingwall",
        optional=("No se dan las medidas de los aleros.", "The dimensions of the wingwalls are not given."),
    )
    shaft_length: Length | None = field(
        "Longitud del fuste de la pila",
        "Length of the pier's shaft",
        symbol="L_f",
        gt=0,
        help=("A lo largo de la zapata; si son columnas, la suma.", "Along the footing; for columns, their sum."),
        absent=("El fuste es tan largo como la zapata.", "The shaft is as long as the footing."),
    )
    collision_possible: bool | None = field(
        "Un vehículo o una embarcación puede chocar con la pila", "A vehicle or a vessel can strike the pier"
    )
    near_railway: bool | None = field("La pila está muy próxima a un ferrocarril", "The pier is close to a railway")


class MemberResistance(Block):
    moment: LineMoment | None = field(
        "Momento resistente minorado", "Factored moment resistance", symbol="M_r", gt=0, result=True
    )
    shear: LineForce | None = field(
        "Corte resistente minorado", "Factored shear resistance", symbol="V_r", gt=0, result=True
    )
    seismic_moment: LineMoment | None = field(
        "Momento resistente con sismo",
        "Moment resistance in an earthquake",
        symbol="M_rE",
        gt=0,
        help=_STATIC_WILL_DO,
        result=True,
    )
    seismic_shear: LineForce | None = field(
        "Corte resistente con sismo",
        "Shear resistance in an earthquake",
        symbol="V_rE",
        gt=0,
        help=_STATIC_WILL_DO,
        result=True,
    )


class CounterfortResistance(Block):
    moment: Moment | None = field(
        "Momento resistente minorado", "Factored moment resistance", symbol="M_r", gt=0, result=True
    )
    shear: Force | None = field(
        "Corte resistente minorado", "Factored shear resistance", symbol="V_r", gt=0, result=True
    )
    seismic_moment: Moment | None = field(
        "Momento resistente con sismo",
        "Moment resistance in an earthquake",
        symbol="M_rE",
        gt=0,
        help=_STATIC_WILL_DO,
        result=True,
    )
    seismic_shear: Force | None = field(
        "Corte resistente con sismo",
        "Shear resistance in an earthquake",
        symbol="V_rE",
        gt=0,
        help=_STATIC_WILL_DO,
        result=True,
    )


class Resistances(Block):
    stem: MemberResistance | None = field(
        "Fuste",
        "Stem or shaft",
        help=(
            "En su arranque, por metro de zapata; con contrafuertes, en la dirección horizontal.",
            "At its foot, per metre of footing; with counterforts, spanning horizontally.",
        ),
    )
    toe: MemberResistance | None = field("Puntera", "Toe")
    heel: MemberResistance | None = field("Talón", "Heel")
    counterfort: CounterfortResistance | None = field("Un contrafuerte", "One counterfort")
    heel_counts_reaction: bool | None = field(
        "El talón se diseñó descontando la reacción del suelo",
        "The heel was designed net of the soil's reaction",
        absent=(
            "El talón soporta todo el peso que tiene encima, sin ayuda de la reacción del suelo.",
            "The heel carries all the weight above it, with no help from the soil's reaction.",
        ),
    )


class ConventionalInputs(Block):
    joints: Joints | None = field("Juntas", "Joints")
    superstructure: Superstructure | None = field("Reacciones de la superestructura", "Superstructure reactions")
    bridge: Bridge | None = field("Detalles del estribo o la pila", "Details of the abutment or pier")
    resistances: Resistances | None = field("Resistencias estructurales", "Structural resistances")

    @consistency
    def footing_fits_its_setting(self) -> Conflicts:
        geometry: Geometry | None = getattr(self, "geometry", None)
        if geometry is None or getattr(self, "type", None) not in _ON_FOOTINGS:
            return
        offset = self.superstructure.bearing_offset if self.superstructure else None
        limits = (
            (
                ("geometry", "embedment"),
                geometry.embedment,
                geometry.height,
                Text("el empotramiento supera la altura del muro", "the embedment exceeds the height of the wall"),
            ),
            (
                ("superstructure", "bearing_offset"),
                offset,
                geometry.width,
                Text("los apoyos quedan fuera de la base", "the bearings lie beyond the base"),
            ),
            (
                ("bridge", "shaft_length"),
                self.bridge.shaft_length if self.bridge else None,
                geometry.length,
                Text("el fuste es más largo que la zapata", "the shaft is longer than the footing"),
            ),
        )
        for place, value, limit, cause in limits:
            if value is not None and limit is not None and value > limit + TOLERANCE:
                yield place, cause
