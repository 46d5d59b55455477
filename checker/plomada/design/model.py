"""A design: one cross-section of one wall."""

from typing import Annotated, Any

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import Geometry
from plomada.design.materials.structural import Materials
from plomada.design.results.stability import CrossCheckInputs, DecimalMark
from plomada.design.results.submitted import Results
from plomada.design.site.ground import Ground
from plomada.design.site.loads import Loads, Seismic, Water
from plomada.design.site.setting import Service, Site
from plomada.design.site.soils import Soils
from plomada.design.walls.anchor_details import AnchorWorksInputs
from plomada.design.walls.anchors import AnchorRows
from plomada.design.walls.benches import BenchedCut
from plomada.design.walls.conventional import ConventionalInputs
from plomada.design.walls.drainage import Drainage
from plomada.design.walls.embedded import EmbeddedInputs
from plomada.design.walls.facing import Facing, SecondFacingInputs
from plomada.design.walls.foundation_piles import FoundationPileInputs
from plomada.design.walls.modular import ModularInputs
from plomada.design.walls.nails import NailInputs
from plomada.design.walls.props import PropInputs
from plomada.design.walls.reinforced_soil import ReinforcedSoilInputs
from plomada.design.walls.small_walls import SmallWallInputs

WALL_TYPES = Choices(
    Choice("gravity", "muro de gravedad", "gravity wall", ("gravedad",)),
    Choice("gabion", "muro de gaviones", "gabion wall", ("gavión", "gaviones")),
    Choice("masonry", "muro de mampostería", "masonry wall", ("mampostería", "block")),
    Choice("cantilever", "muro en voladizo", "cantilever wall", ("voladizo",)),
    Choice("counterfort", "muro con contrafuertes", "counterfort wall", ("contrafuerte", "contrafuertes")),
    Choice("basement", "muro de sótano", "basement wall", ("sótano",)),
    Choice("abutment", "estribo", "abutment"),
    Choice("pier", "pila", "pier"),
    Choice("embedded", "pantalla", "embedded wall", ("tablestaca", "tablestacado", "muro pantalla")),
    Choice("anchored", "muro anclado", "anchored wall", ("anclado", "anclajes activos")),
    Choice("propped", "pantalla apuntalada", "propped wall", ("apuntalada", "apuntalado", "entibación", "strutted")),
    Choice("soil_nail", "soil nailing", "soil-nail wall", ("anclajes pasivos", "suelo claveteado")),
    Choice("mse", "suelo estabilizado mecánicamente", "reinforced-soil wall", ("suelo reforzado",)),
    Choice("modular", "muro modular prefabricado", "modular wall"),
    Choice("slope", "talud", "slope"),
)


class Cover(Block):
    """What a permit's cover says. No rule reads it."""

    number: str | None = field("Expediente", "Permit number")
    project: str | None = field("Proyecto", "Project")
    address: str | None = field("Dirección", "Address")
    owner: str | None = field("Propietario", "Owner")
    designer: str | None = field("Proyectista", "Designer")


class FilingInputs(Block):
    overlays: list[str] | None = field(
        "Modificaciones locales que se esperan",
        "Overlays expected",
        help=(
            "El id de cada una. Si no se aplican al verificar, el diseño queda incompleto.",
            "The id of each. Checked without them, the design is incomplete.",
        ),
    )


class CommonInputs(Block):
    format: int | None = field("Versión del formato", "Format version", ge=1, le=1)
    name: str | None = field("Nombre", "Name")
    standards: list[str] | None = field("Normas", "Standards")
    type: Annotated[str, WALL_TYPES] = field("Tipo de muro", "Wall type", required=True)
    decimal: DecimalMark | None = field("Separador decimal", "Decimal mark")
    permit: Cover | None = field("Carátula del expediente", "Permit's cover")
    service: Service | None = field("Servicio", "Service")
    geometry: Geometry | None = field("Geometría", "Geometry")
    materials: Materials | None = field("Materiales", "Materials")
    soils: Soils | None = field("Suelos", "Soils")
    ground: Ground | None = field("Terreno", "Ground")
    water: Water | None = field(
        "Agua", "Water", absent=("No se declara agua junto al muro.", "No water is declared beside the wall.")
    )
    loads: Loads | None = field("Cargas", "Loads")
    seismic: Seismic | None = field("Sismo", "Earthquake")
    site: Site | None = field("Emplazamiento", "Site")
    drainage: Drainage | None = field("Drenaje", "Drainage")
    facing: Facing | None = field("Revestimiento", "Facing")
    results: Results | None = field("Resultados de otros programas", "Results of other programs")


# Pydantic lists the fields of the last base first.
class Design(
    FilingInputs,
    CrossCheckInputs,
    SmallWallInputs,
    BenchedCut,
    SecondFacingInputs,
    NailInputs,
    AnchorWorksInputs,
    PropInputs,
    AnchorRows,
    EmbeddedInputs,
    ModularInputs,
    ReinforcedSoilInputs,
    FoundationPileInputs,
    ConventionalInputs,
    CommonInputs,
):
    """One cross-section of one wall, with every quantity in SI."""

    @classmethod
    def implied(cls, values: dict[str, Any]) -> dict[str, Any]:
        """A gravity wall of one material, drawn with no footing, starts at its base."""
        geometry, materials = values.get("geometry"), values.get("materials")
        kind = getattr(values.get("masonry"), "system", None) if values.get("type") == "masonry" else values.get("type")
        if kind != "gravity" or (materials and materials.concrete and materials.masonry):
            return values
        if geometry and geometry.base_thickness is None and geometry.is_drawn_without_footing:
            return values | {"geometry": geometry.model_copy(update={"base_thickness": 0.0})}
        return values
