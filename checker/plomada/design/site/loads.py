"""What acts on the wall besides the soil: surcharges, water and earthquakes."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import RIGHT_ANGLE
from plomada.units.kinds import Angle, Length, LineForce, LineMoment, Pressure

LoadKind = Annotated[
    str,
    Choices(
        Choice("permanent", "permanente", "permanent", ("muerta", "dead")),
        Choice("live", "transitoria", "live", ("viva",)),
    ),
]


EarthPressure = Annotated[
    str,
    Choices(
        Choice("active", "activo", "active", ("activa",)),
        Choice("at_rest", "en reposo", "at rest", ("reposo", "at-rest")),
    ),
]


SiteClass = Annotated[str, Choices(*(Choice(f"s{own.lower()}", f"S{own}", f"S{own}", (own,)) for own in "ABCDE"))]


class LineLoad(Block):
    """A load that runs along the wall, on the wall itself or on the ground behind it: a strip where it has a width."""

    kind: LoadKind | None = field("Tipo de carga", "Kind of load")
    vertical: LineForce | None = field("Fuerza vertical", "Vertical force", symbol="P_v", ge=0)
    horizontal: LineForce | None = field(
        "Fuerza horizontal hacia el frente",
        "Horizontal force, outwards",
        symbol="P_H",
        ge=0,
        absent=("La carga lineal no tiene componente horizontal.", "The line load has no horizontal part."),
    )
    distance: Length | None = field(
        "Distancia de su eje a la cara posterior del coronamiento",
        "From the back of the top of the wall to its centre",
        symbol="d",
        plausible=(-5, 1000),
        help=(
            "Negativa si la carga está sobre el propio muro, como una cerca, una baranda o una medianera.",
            "Negative for a load on the wall itself, such as a fence, a barrier or a party wall.",
        ),
    )
    width: Length | None = field(
        "Ancho cargado",
        "Loaded width",
        symbol="b_f",
        ge=0,
        absent=("La carga lineal no tiene ancho.", "The line load has no width."),
    )
    height: Length | None = field(
        "Altura de la fuerza horizontal sobre su apoyo",
        "Height of the horizontal force above its support",
        symbol="h_H",
        ge=0,
        plausible=(0, 20),
        absent=("La fuerza horizontal actúa en su apoyo.", "The horizontal force acts at its support."),
    )
    moment: LineMoment | None = field(
        "Momento en su apoyo, hacia el frente",
        "Moment at its support, outwards",
        symbol="M",
        ge=0,
        help=(
            "Además del de la fuerza horizontal por su altura.",
            "Besides that of the horizontal force at its height.",
        ),
        absent=("La carga lineal no transmite momento.", "The line load passes on no moment."),
    )


class Traffic(Block):
    distance: Length | None = field(
        "Distancia del tránsito a la cara posterior", "From the back of the wall to the traffic", ge=0
    )
    pressure: Pressure | None = field(
        "Sobrecarga del tránsito",
        "Surcharge of the traffic",
        symbol="q_t",
        ge=0,
        plausible=(0, 200),
        help=("Si la norma no la da, o si supera la que da.", "Where the standard gives none, or a lesser one."),
        optional=("El tránsito no tiene una sobrecarga propia.", "The traffic has no surcharge of its own."),
    )


class Loads(Block):
    earth_pressure: EarthPressure | None = field(
        "Estado del empuje",
        "State of the earth pressure",
        help=("En reposo si el muro no puede girar ni desplazarse.", "At rest if the wall can neither tilt nor move."),
        absent=(
            "El muro cede lo suficiente para que el empuje sea activo, salvo que lo sostengan losas.",
            "The wall yields enough for the earth pressure to be active, unless slabs hold it.",
        ),
    )
    wall_friction: Angle | None = field(
        "Fricción del muro con que se cuenta en el empuje",
        "Wall friction counted on in the thrust",
        symbol="δ",
        ge=0,
        lt=RIGHT_ANGLE,
        plausible=(0, 45),
        help=(
            "Entre el empuje activo y la normal a su plano. Se consulta si el resultado depende de ella.",
            "Between the active thrust and the normal to its plane. The reviewer is asked if the result rests on it.",
        ),
        optional=("El empuje tiene la inclinación que fija la norma.", "The thrust leans as the standard sets it."),
    )
    cohesion_counted: bool | None = field(
        "Se cuenta con la cohesión del suelo retenido",
        "The cohesion of the retained soil is counted on",
        help=(
            "Con grieta de tracción y una presión mínima. Se consulta a quien revisa si el resultado depende de ella.",
            "With a tension crack and a least pressure. The reviewer is asked if the result rests on it.",
        ),
        absent=(
            "La cohesión drenada del suelo retenido no reduce el empuje.",
            "The drained cohesion of the retained soil does not lessen the thrust.",
        ),
    )
    live_surcharge: Pressure | None = field(
        "Sobrecarga transitoria",
        "Live surcharge",
        symbol="q",
        ge=0,
        plausible=(0, 200),
        absent=("No se declara sobrecarga transitoria.", "No live surcharge is declared."),
    )
    permanent_surcharge: Pressure | None = field(
        "Sobrecarga permanente",
        "Permanent surcharge",
        symbol="q_s",
        ge=0,
        plausible=(0, 1000),
        absent=("No hay sobrecarga permanente.", "There is no permanent surcharge."),
    )
    traffic: Traffic | None = field(
        "Tránsito",
        "Traffic",
        absent=(
            "No hay tránsito aparte de la sobrecarga declarada.",
            "There is no traffic besides the declared surcharge.",
        ),
    )
    line_loads: list[LineLoad] | None = field(
        "Cargas lineales", "Line loads", absent=("No hay cargas lineales.", "There are no line loads.")
    )


class Water(Block):
    depth_behind: Length | None = field(
        "Profundidad del agua detrás del muro", "Depth to the water behind the wall", symbol="z_w", ge=0
    )
    depth_in_front: Length | None = field(
        "Profundidad del agua delante del muro",
        "Depth to the water in front of the wall",
        symbol="z_wf",
        ge=0,
        help=(
            "Desde el coronamiento. El nivel más bajo que puede coincidir con el de atrás.",
            "From the top of the wall. The lowest level that can occur together with the one behind.",
        ),
        optional=(
            "Delante del muro no hay más agua que la del nivel freático.",
            "There is no water in front of the wall besides the water table.",
        ),
    )
    lowest_depth: Length | None = field(
        "Profundidad del agua más baja",
        "Depth to the lowest water",
        symbol="z_wb",
        ge=0,
        help=(
            "Desde el coronamiento: el nivel del que nunca baja, a ningún lado del muro.",
            "From the top of the wall: the level below which it never drops, on either side.",
        ),
        optional=(
            "El agua puede faltar, y el muro se verifica también en seco.",
            "The water may go, and the wall is checked dry too.",
        ),
    )
    gradient: float | None = field(
        "Gradiente hidráulico bajo el muro",
        "Hydraulic gradient under the wall",
        symbol="i",
        ge=0,
        plausible=(0, 2),
        help=("Solo si proviene de una red de flujo.", "Only where it comes from a flow net."),
        optional=("No se declara un gradiente de una red de flujo.", "No gradient from a flow net is declared."),
    )


class Seismic(Block):
    zone: int | None = field(
        "Zona de desempeño sísmico",
        "Seismic performance zone",
        ge=0,
        le=4,
        help=("La de CIRSOC 801, no la de otro mapa sísmico.", "That of CIRSOC 801, not one from another seismic map."),
    )
    site_acceleration: float | None = field(
        "Aceleración pico ajustada al sitio, en g",
        "Site-adjusted peak acceleration, in g",
        symbol="A_s",
        ge=0,
        plausible=(0, 1.5),
    )
    site_class: SiteClass | None = field(
        "Clase de sitio",
        "Site class",
        help=("La de INPRES-CIRSOC 103, tabla 2.2.", "That of INPRES-CIRSOC 103, table 2.2."),
        optional=(
            "La aceleración del lugar es la de la clase de sitio más favorable.",
            "The acceleration of the place is that of the most favourable site class.",
        ),
    )
    kh: float | None = field(
        "Coeficiente sísmico horizontal",
        "Horizontal seismic coefficient",
        symbol="k_h",
        ge=0,
        plausible=(0, 0.8),
        optional=(
            "No se declara un coeficiente sísmico propio.",
            "No seismic coefficient of the design's own is declared.",
        ),
    )
    kv: float | None = field(
        "Coeficiente sísmico vertical",
        "Vertical seismic coefficient",
        symbol="k_v",
        gt=-1,
        lt=1,
        absent=("No hay aceleración sísmica vertical.", "There is no vertical seismic acceleration."),
    )
    movement_accepted: bool | None = field(
        "Se acepta que el muro se desplace en el sismo",
        "The wall may move in an earthquake",
        absent=(
            "No se acepta desplazamiento del muro en el sismo.",
            "No movement of the wall is accepted in an earthquake.",
        ),
    )
    live_load_factor: float | None = field(
        "Factor de la sobrecarga con sismo", "Live-load factor with the earthquake", symbol="γ_EQ", ge=0, le=1
    )
    ground_failure: bool | None = field(
        "La licuefacción o las arcillas sensibles pueden afectar al muro",
        "Liquefaction or sensitive clay may affect the wall",
        absent=(
            "Ni la licuefacción ni las arcillas sensibles afectan al muro.",
            "Neither liquefaction nor sensitive clay affects the wall.",
        ),
    )
    structure_needs_design: bool | None = field(
        "La estructura soportada requiere diseño sísmico", "The supported structure needs seismic design"
    )
