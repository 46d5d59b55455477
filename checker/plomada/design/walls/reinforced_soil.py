"""Reinforced-soil walls."""

import math
from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import RIGHT_ANGLE
from plomada.design.materials.soil_reinforcement import Layer, Reinforcement
from plomada.design.walls.reinforced_soil_loads import Barrier, BridgeSeat, Obstruction
from plomada.problems import with_suggestion
from plomada.text import Text
from plomada.typed_text import excerpt
from plomada.units.kinds import Angle, Length, LineForce, SmallLength, UnitWeight

SAME_LENGTH = 1e-6  # m; two lengths typed in different units differ by rounding

LoadMethod = Annotated[
    str,
    Choices(
        Choice("simplified", "simplificado", "simplified"),
        Choice("coherent_gravity", "gravedad coherente", "coherent gravity"),
    ),
]
Layout = Annotated[
    str,
    Choices(
        Choice("single", "muro simple", "single wall", ("simple",)),
        Choice("tiered", "muros apilados", "tiered walls", ("apilado", "escalonado")),
        Choice("back_to_back", "muros adosados", "back-to-back walls", ("adosado",)),
        Choice("trapezoidal", "sección trapezoidal", "trapezoidal section"),
    ),
]


class UnitFacing(Block):
    unit_weight: UnitWeight | None = field(
        "Peso unitario del revestimiento",
        "Unit weight of the facing",
        symbol="γ_u",
        gt=0,
        plausible=(8, 80),
        help=("En bloques huecos y gaviones, con su relleno.", "For hollow blocks and gabions, with their infill."),
    )
    connection_thickness: Length | None = field(
        "Espesor del panel en las conexiones",
        "Thickness of the panel at the connections",
        gt=0,
        plausible=(0.03, 2),
        optional=(
            "El panel tiene el mismo espesor en las conexiones.",
            "The panel is as thick at the connections as elsewhere.",
        ),
    )
    block_height: Length | None = field(
        "Altura de un bloque o gavión",
        "Height of one block or gabion",
        symbol="H_u",
        gt=0,
        plausible=(0.05, 2),
        help=("Su ancho, del frente al respaldo, es el espesor.", "Its width, front to back, is the thickness."),
    )
    block_centroid: Length | None = field(
        "Del frente del bloque a su baricentro", "From the front of a block to its centroid", symbol="G_u", gt=0
    )
    block_tilt: Angle | None = field(
        "Ángulo de la base de los bloques",
        "Tilt of the base of the blocks",
        symbol="i_b",
        ge=0,
        lt=RIGHT_ANGLE,
        absent=("Las hiladas de bloques son horizontales.", "The courses of blocks are level."),
    )
    course_friction: Angle | None = field(
        "Ángulo de fricción entre hiladas",
        "Friction angle between courses",
        symbol="λ_u",
        ge=0,
        lt=RIGHT_ANGLE,
        plausible=(0, 60),
        help=("De ensayos con el refuerzo interpuesto.", "From tests with the reinforcement in between."),
        optional=(
            "No se declara la resistencia al corte entre hiladas.",
            "The shear strength between courses is not given.",
        ),
    )
    course_interlock: LineForce | None = field(
        "Resistencia al corte entre hiladas sin peso encima",
        "Shear strength between courses under no weight",
        symbol="a_u",
        ge=0,
        plausible=(0, 100),
        help=("La de pasadores, labios o costuras, en esos ensayos.", "That of pins, lips or lacing, in those tests."),
        absent=("Las hiladas solo resisten por fricción.", "The courses resist by friction alone."),
    )
    pad_width: Length | None = field(
        "Ancho de la base de nivelación",
        "Width of the levelling pad",
        symbol="b_p",
        gt=0,
        plausible=(0.1, 4),
        optional=("El revestimiento apoya en su propio ancho.", "The facing bears on its own width."),
    )
    overlap: Length | None = field("Superposición de la envoltura", "Overlap of the wrap", symbol="L_o", ge=0)
    overlap_on_reinforcement: bool | None = field(
        "La superposición toca otro refuerzo", "The overlap touches another reinforcement"
    )
    top_tied: bool | None = field("Su borde superior se une a un refuerzo", "Its top edge is tied to a reinforcement")
    exposed_to_sun: bool | None = field("El geosintético queda al sol", "The geosynthetic is left in the sun")
    uv_tested: bool | None = field(
        "Estabilizado contra UV, con ensayos para toda su vida", "Stabilized against UV, with tests for its whole life"
    )
    metals_separated: bool | None = field(
        "Las conexiones no tocan la armadura", "The connections do not touch the reinforcing bars"
    )
    salt_protection: bool | None = field(
        "Protegido contra la corrosión por sales", "Protected against corrosion by salt"
    )
    settlement_tolerance: SmallLength | None = field(
        "Asentamiento diferencial que tolera", "Differential settlement that it tolerates", symbol="Δδ_adm", gt=0
    )
    slip_joints: bool | None = field(
        "Juntas verticales de deslizamiento en toda la altura",
        "Full-height vertical slip joints",
        absent=("El revestimiento no tiene juntas de deslizamiento.", "The facing has no slip joints."),
    )
    corner_units: bool | None = field("Piezas especiales que traban la esquina", "Special units that bridge the corner")


class BlanketDrains(Block):
    blanket_behind: bool | None = field(
        "Manto drenante detrás de la zona reforzada", "Blanket behind the reinforced zone"
    )
    blanket_below: bool | None = field("Manto drenante bajo la zona reforzada", "Blanket below the reinforced zone")
    membrane_thickness: SmallLength | None = field(
        "Espesor de la geomembrana bajo el pavimento",
        "Thickness of the geomembrane under the pavement",
        ge=0,
        plausible=(0, 10),
        help=("Cero si no la hay.", "Zero where there is none."),
    )
    membrane_welded: bool | None = field("Costuras de la geomembrana soldadas", "Seams of the geomembrane welded")
    membrane_drains_back: bool | None = field(
        "La geomembrana desagua detrás de la zona reforzada", "The geomembrane drains to behind the reinforced zone"
    )


class Utilities(Block):
    accessible: bool | None = field(
        "Accesibles sin tocar los refuerzos", "Reachable without disturbing the reinforcement"
    )
    rupture_harmless: bool | None = field("Su rotura no afecta la estabilidad", "A break would not affect stability")


class OtherWall(Block):
    distance: Length | None = field(
        "Distancia entre las caras de ambos muros",
        "Distance between the faces of the two walls",
        symbol="D",
        gt=0,
        help=("La menor, en horizontal.", "The least, measured level."),
    )
    height: Length | None = field("Altura del otro muro", "Height of the other wall", symbol="H_o", gt=0)
    reinforcement_length: Length | None = field(
        "Mayor longitud de sus refuerzos", "Greatest length of its reinforcement", symbol="L_o", ge=0
    )
    is_lower: bool | None = field("Es el inferior de los muros apilados", "It is the lower of the tiers")


class ReinforcedSoil(Block):
    method: LoadMethod | None = field(
        "Método para las cargas en los refuerzos",
        "Method for the loads in the reinforcement",
        absent=("Se aplica el Método Simplificado.", "The Simplified Method is applied."),
    )
    layout: Layout | None = field(
        "Disposición",
        "Layout",
        absent=(
            "El muro no es apilado, adosado ni trapezoidal.",
            "The wall is not tiered, back to back or trapezoidal.",
        ),
    )
    other_wall: OtherWall | None = field(
        "El otro muro, apilado o adosado",
        "The other wall, tiered or back to back",
        optional=("No se describe otro muro.", "No other wall is described."),
    )
    corner_angle: Angle | None = field(
        "Ángulo interior de la esquina",
        "Inside angle of the corner",
        gt=0,
        le=math.pi,
        absent=("La sección no está en una esquina.", "The section is not at a corner."),
    )
    utilities: Utilities | None = field(
        "Servicios públicos en la zona reforzada",
        "Utilities in the reinforced zone",
        absent=("No hay servicios públicos en la zona reforzada.", "There are no utilities in the reinforced zone."),
    )
    flood_erosion: bool | None = field(
        "Una crecida puede erosionar el relleno, el revestimiento o su apoyo",
        "A flood may erode the fill, the facing or their support",
    )
    contaminated_water: bool | None = field(
        "Agua contaminada o agresiva puede llegar a los refuerzos",
        "Contaminated or aggressive water may reach the reinforcement",
        absent=("No llega agua contaminada a los refuerzos.", "No contaminated water reaches the reinforcement."),
    )
    durability_study: bool | None = field(
        "Hay un estudio de corrosión o degradación a largo plazo",
        "There is a long-term study of corrosion or degradation",
    )
    salt_water: bool | None = field(
        "El agua salada moja el muro",
        "Salt water wets the wall",
        absent=("El agua salada no moja el muro.", "No salt water wets the wall."),
    )
    full_scale_data: bool | None = field(
        "Datos de muros a escala real avalan la separación vertical",
        "Data from full-scale walls support the vertical spacing",
        absent=("No hay datos de muros a escala real.", "There are no data from full-scale walls."),
    )
    replaced_depth: Length | None = field(
        "Espesor bajo la base reemplazado por suelo no heladizo",
        "Thickness under the base replaced with frost-free soil",
        ge=0,
        absent=("No se reemplaza el suelo bajo la base.", "The soil under the base is not replaced."),
    )
    steep_ground_distance: Length | None = field(
        "Distancia a un talud empinado o a un muro existente",
        "Distance to a steep slope or an existing wall",
        gt=0,
        help=("Desde el revestimiento, en el coronamiento.", "From the facing, at the top of the wall."),
        absent=(
            "No hay un talud empinado ni otro muro justo detrás.",
            "There is no steep slope or other wall just behind.",
        ),
    )
    barrier: Barrier | None = field(
        "Barrera de tránsito", "Traffic barrier", absent=("No hay barrera de tránsito.", "There is no traffic barrier.")
    )
    abutment: BridgeSeat | None = field(
        "Estribo sobre el muro",
        "Abutment on the wall",
        absent=("El muro no lleva un estribo.", "The wall carries no abutment."),
    )
    obstruction: Obstruction | None = field(
        "Obstrucción",
        "Obstruction",
        absent=("No hay obstrucciones en la zona reforzada.", "There is no obstruction in the reinforced zone."),
    )

    @consistency
    def _other_wall_has_its_layout(self) -> Conflicts:
        if self.other_wall and self.layout not in ("tiered", "back_to_back"):
            cause = Text(
                "diga en layout si los muros son apilados o adosados",
                "say under layout whether the walls are tiered or back to back",
            )
            yield ("other_wall",), cause


class ReinforcedSoilInputs(Block):
    reinforced_soil: ReinforcedSoil | None = field("Muro de suelo reforzado", "Reinforced-soil wall")
    reinforcements: dict[str, Reinforcement] | None = field("Refuerzos", "Reinforcements")
    layers: list[Layer] | None = field("Capas de refuerzo", "Layers of reinforcement")

    @consistency
    def _layers_have_their_own_depths(self) -> Conflicts:
        height = getattr(getattr(self, "geometry", None), "height", None) or math.inf
        placed = sorted((layer.depth, index) for index, layer in enumerate(self.layers or ()) if layer.depth)
        above, above_index = -math.inf, 0
        for depth, index in placed:
            if depth > height + SAME_LENGTH:
                cause = Text("la capa queda bajo la base del muro", "the layer lies below the base of the wall")
                yield ("layers", index, "depth"), cause
            elif depth - above < SAME_LENGTH:
                cause = Text("repite la profundidad de la capa {row}", "it repeats the depth of layer {row}")
                yield ("layers", index, "depth"), cause.format(row=above_index + 1)
            above, above_index = depth, index

    @consistency
    def _layers_suit_their_reinforcements(self) -> Conflicts:
        products = self.reinforcements or {}
        for index, layer in enumerate(self.layers or ()):
            if layer.reinforcement is None:
                continue
            if (product := products.get(layer.reinforcement)) is None:
                cause = Text(
                    "el refuerzo «{name}» no está definido en reinforcements",
                    "the reinforcement '{name}' is not defined under reinforcements",
                ).format(name=excerpt(layer.reinforcement))
                yield ("layers", index, "reinforcement"), with_suggestion(cause, layer.reinforcement, products)
            elif layer.spacing and product.width and layer.spacing < product.width - SAME_LENGTH:
                cause = Text(
                    "la separación es menor que el ancho del refuerzo",
                    "the spacing is less than the reinforcement's width",
                )
                yield ("layers", index, "spacing"), cause

    @consistency
    def _block_stands_above_the_ground(self) -> Conflicts:
        geometry = getattr(self, "geometry", None)
        if self.layers and geometry and geometry.height and (geometry.embedment or 0) >= geometry.height:
            cause = Text("el empotramiento debe ser menor que la altura", "the embedment must be less than the height")
            yield ("geometry", "embedment"), cause

    @consistency
    def _bearings_rest_on_the_abutment(self) -> Conflicts:
        seat = self.reinforced_soil.abutment if self.reinforced_soil else None
        thickness = getattr(getattr(self, "facing", None), "thickness", None)
        if not (seat and seat.width and thickness) or seat.offset is None:
            return
        if (seat.bearing_offset or 0) > thickness + seat.offset + seat.width + SAME_LENGTH:
            cause = Text(
                "el apoyo queda detrás de la zapata o del cabezal", "the bearings lie behind the footing or cap"
            )
            yield ("reinforced_soil", "abutment", "bearing_offset"), cause

    @consistency
    def _blocks_hold_their_centroid(self) -> Conflicts:
        facing = getattr(self, "facing", None)
        if facing and facing.thickness and (facing.block_centroid or 0) >= facing.thickness:
            yield (
                ("facing", "block_centroid"),
                Text("el baricentro cae fuera del bloque", "the centroid is outside the block"),
            )
