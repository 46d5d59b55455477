"""The products that reinforce a fill, and the layers in which they are laid."""

import math
from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import RIGHT_ANGLE
from plomada.design.materials.corrosion import BuriedSteel
from plomada.design.materials.grades import YieldStrength
from plomada.text import Text
from plomada.units.kinds import Angle, Force, Length, LineForce, Percent, Pressure, SmallLength, Unit

MassPerArea = Annotated[float, Unit("g/m2")]
ReinforcementKind = Annotated[
    str,
    Choices(
        Choice("ribbed_strip", "faja nervada", "ribbed strip", ("fleje nervado", "faja corrugada")),
        Choice("smooth_strip", "faja lisa", "smooth strip", ("fleje liso",)),
        Choice("bar_mat", "emparrillado de barras", "bar mat", ("malla de barras",)),
        Choice("steel_grid", "malla de acero", "steel grid", ("malla soldada", "welded wire")),
        Choice("geogrid", "geomalla", "geogrid", ("geogrilla",)),
        Choice("geotextile", "geotextil", "geotextile"),
        Choice("polymer_strip", "faja polimérica", "polymer strip", ("geotira", "fleje polimérico", "geostrip")),
    ),
]
Polymer = Annotated[
    str,
    Choices(
        Choice("polypropylene", "polipropileno", "polypropylene", ("PP",)),
        Choice("polyethylene", "polietileno", "polyethylene", ("PE", "HDPE", "PEAD")),
        Choice("polyester", "poliéster", "polyester", ("PET",)),
        Choice("other", "otro", "other"),
    ),
]
ConnectionKind = Annotated[
    str,
    Choices(
        Choice("mechanical", "mecánica", "mechanical"),
        Choice("keyed", "fricción con conectores de corte", "friction with shear keys", ("mixta",)),
        Choice("frictional", "por fricción", "frictional", ("friccional",)),
    ),
]
_LONG_TERM = ("Factor de la conexión a largo plazo", "Long-term connection factor")
_SHORT_TERM = ("Factor de la conexión a corto plazo", "Short-term connection factor")
_OF_ULTIMATE = (
    "Resistencia ensayada de la conexión, dividida por la resistencia última del geosintético.",
    "Tested strength of the connection, over the ultimate strength of the geosynthetic.",
)


class ConnectionTest(Block):
    normal_stress: Pressure | None = field(
        "Presión de confinamiento entre bloques", "Confining pressure between blocks", symbol="σ_N", ge=0
    )
    long_term_factor: float | None = field(*_LONG_TERM, symbol="CR_cr", gt=0, le=1, help=_OF_ULTIMATE)
    short_term_factor: float | None = field(*_SHORT_TERM, symbol="CR_u", gt=0, le=1, help=_OF_ULTIMATE)


class Connection(Block):
    kind: ConnectionKind | None = field("Tipo de conexión", "Kind of connection")
    strength: Force | None = field(
        "Resistencia nominal de la conexión de acero",
        "Nominal strength of the steel connection",
        symbol="R_n",
        gt=0,
        plausible=(1, 2000),
        help=(
            "De una faja o un emparrillado, según ensayos y descontada la corrosión.",
            "Of one strip or mat, from tests and net of corrosion.",
        ),
    )
    long_term_factor: float | None = field(*_LONG_TERM, symbol="CR_cr", gt=0, le=1, help=_OF_ULTIMATE)
    short_term_factor: float | None = field(*_SHORT_TERM, symbol="CR_u", gt=0, le=1, help=_OF_ULTIMATE)
    tests: list[ConnectionTest] | None = field(
        "Ensayos de la conexión",
        "Connection tests",
        help=(
            "En lugar de los dos factores, cuando varían con el peso de los bloques.",
            "Instead of the two factors, where they vary with the weight of the blocks.",
        ),
    )
    durability_factor: float | None = field(
        "Factor de reducción por durabilidad en la cara",
        "Durability reduction factor at the face",
        symbol="RF_D",
        ge=1,
        plausible=(1, 5),
        help=(
            "Si difiere del factor dentro del relleno, o si se invoca el predeterminado.",
            "Where it differs from that within the fill, or where the default factor is relied on.",
        ),
        optional=(
            "El geosintético se degrada en la cara igual que en el relleno.",
            "The geosynthetic degrades at the face as it does in the fill.",
        ),
    )

    @consistency
    def _one_source_of_factors(self) -> Conflicts:
        if self.tests and (self.long_term_factor or self.short_term_factor):
            yield ("tests",), Text("dé los ensayos o los factores, no ambos", "give the tests or the factors, not both")
        stresses = [test.normal_stress for test in self.tests or ()]
        for index, stress in enumerate(stresses):
            if stress is not None and stress in stresses[:index]:
                yield ("tests", index, "normal_stress"), Text("presión repetida", "this pressure is repeated")


class SteelSection(Block):
    thickness: SmallLength | None = field(
        "Espesor de la faja", "Thickness of the strip", symbol="E_n", gt=0, plausible=(1, 25)
    )
    hole_diameter: SmallLength | None = field(
        "Diámetro del orificio de la conexión",
        "Diameter of the bolt hole",
        symbol="d_h",
        gt=0,
        absent=("La faja no pierde sección en la conexión.", "The strip loses no section at its connection."),
    )
    bar_count: int | None = field(
        "Barras longitudinales en el ancho", "Longitudinal bars in the width", symbol="n_b", ge=2, plausible=(2, 100)
    )
    bar_diameter: SmallLength | None = field(
        "Diámetro de las barras longitudinales",
        "Diameter of the longitudinal bars",
        symbol="D",
        gt=0,
        plausible=(2, 40),
    )
    transverse_diameter: SmallLength | None = field(
        "Diámetro de las barras transversales", "Diameter of the transverse bars", symbol="t", gt=0, plausible=(2, 40)
    )
    transverse_spacing: SmallLength | None = field(
        "Separación de las barras transversales",
        "Spacing of the transverse bars",
        symbol="S_t",
        gt=0,
        plausible=(40, 1500),
        help=("Uniforme en toda la longitud.", "Uniform over the whole length."),
    )
    yield_strength: YieldStrength | None = field(
        "Tensión de fluencia", "Yield strength", symbol="F_y", gt=0, plausible=(200, 1100)
    )


class SteelProduct(BuriedSteel, SteelSection):
    zinc_mass: MassPerArea | None = field(
        "Masa del galvanizado",
        "Mass of the zinc",
        symbol="m_z",
        ge=0,
        plausible=(0, 3500),
        help=("En lugar de su espesor.", "Instead of its thickness."),
    )


class GeosyntheticProduct(Block):
    ultimate_strength: LineForce | None = field(
        "Resistencia última (MARV)", "Ultimate strength (MARV)", symbol="T_ult", gt=0, plausible=(3, 2000)
    )
    strip_strength: Force | None = field(
        "Resistencia última de una faja (MARV)",
        "Ultimate strength of one strip (MARV)",
        symbol="P_ult",
        gt=0,
        plausible=(5, 500),
        help=("En lugar de la resistencia por unidad de ancho.", "Instead of the strength per unit of width."),
        optional=("La resistencia se da por unidad de ancho.", "The strength is given per unit of width."),
    )
    installation_factor: float | None = field(
        "Factor de reducción por instalación", "Installation reduction factor", symbol="RF_ID", ge=1, plausible=(1, 5)
    )
    creep_factor: float | None = field(
        "Factor de reducción por fluencia lenta", "Creep reduction factor", symbol="RF_CR", ge=1, plausible=(1, 10)
    )
    durability_factor: float | None = field(
        "Factor de reducción por durabilidad", "Durability reduction factor", symbol="RF_D", ge=1, plausible=(1, 5)
    )
    polymer: Polymer | None = field(
        "Polímero",
        "Polymer",
        help=(
            "Con él, y sin los tres factores de reducción, se invoca el factor predeterminado.",
            "With it, and without the three reduction factors, the default factor is relied on.",
        ),
    )
    uv_retention: Percent | None = field(
        "Resistencia retenida tras 500 h de UV", "Strength kept after 500 h of UV", symbol="R_UV", ge=0, le=1
    )
    oxidation_retention: Percent | None = field(
        "Resistencia retenida tras la termo-oxidación",
        "Strength kept after thermo-oxidation",
        symbol="R_ox",
        ge=0,
        le=1,
        help=("28 días en polipropileno, 56 en polietileno.", "28 days for polypropylene, 56 for polyethylene."),
    )
    molecular_weight: float | None = field("Peso molecular promedio", "Mean molecular weight", symbol="M_n", gt=0)
    carboxyl_groups: float | None = field("Grupos carboxilo terminales", "Carboxyl end groups", symbol="CEG", ge=0)
    mass: MassPerArea | None = field(
        "Masa por unidad de área", "Mass per area", symbol="m_A", gt=0, plausible=(30, 6000)
    )
    recycled_content: Percent | None = field(
        "Material reciclado posconsumo", "Post-consumer recycled material", symbol="rec", ge=0, le=1
    )
    installation_tested: bool | None = field(
        "Daños de instalación ensayados a escala real",
        "Installation damage tested at full scale",
        absent=("No hay ensayos de daños de instalación.", "There are no tests of installation damage."),
    )


class AnyProduct(Block):
    kind: ReinforcementKind | None = field("Tipo de refuerzo", "Kind of reinforcement")
    width: SmallLength | None = field(
        "Ancho",
        "Width",
        symbol="b",
        gt=0,
        plausible=(20, 8000),
        help=("De una faja, un emparrillado o una lámina.", "Of one strip, mat or sheet."),
    )
    coverage: float | None = field(
        "Relación de cobertura",
        "Coverage ratio",
        symbol="R_c",
        gt=0,
        le=1,
        help=(
            "1 si el refuerzo es continuo. Sin ella, es el ancho sobre la separación horizontal de cada capa.",
            "1 where it is continuous. Without it, the width over each layer's horizontal spacing is taken.",
        ),
    )
    interface_friction: Angle | None = field(
        "Ángulo de fricción entre suelo y refuerzo",
        "Friction angle between soil and reinforcement",
        symbol="ρ",
        gt=0,
        lt=RIGHT_ANGLE,
        plausible=(5, 50),
    )
    pullout_factor: float | None = field(
        "Factor de arrancamiento ensayado",
        "Tested pullout factor",
        symbol="F*",
        gt=0,
        plausible=(0.05, 5),
        optional=("No hay un F* ensayado.", "There is no tested F*."),
    )
    scale_factor: float | None = field("Factor de escala ensayado", "Tested scale factor", symbol="α", gt=0, le=1)
    seismic_pullout_factor: float | None = field(
        "Factor de arrancamiento de ensayos dinámicos",
        "Pullout factor from dynamic tests",
        symbol="F*_E",
        optional=("No hay ensayos dinámicos de arrancamiento.", "There are no dynamic pullout tests."),
        gt=0,
        plausible=(0.05, 5),
    )
    connection: Connection | None = field("Conexión al revestimiento", "Connection to the facing")


class Reinforcement(GeosyntheticProduct, SteelProduct, AnyProduct):
    @consistency
    def _keys_suit_the_kind(self) -> Conflicts:
        if self.kind is None:
            return
        foreign = SteelProduct if self.kind in ("geogrid", "geotextile", "polymer_strip") else GeosyntheticProduct
        for name in sorted(self.model_fields_set & foreign.model_fields.keys()):
            if getattr(self, name) is not None:
                yield (
                    (name,),
                    Text("no es un dato de este tipo de refuerzo", "this kind of reinforcement has no such input"),
                )

    @consistency
    def _strength_is_given_once(self) -> Conflicts:
        if self.strip_strength and (self.ultimate_strength or self.kind in ("geogrid", "geotextile")):
            cause = Text(
                "es solo para una faja polimérica, y en lugar de ultimate_strength",
                "it is only for a polymer strip, and instead of ultimate_strength",
            )
            yield ("strip_strength",), cause

    @consistency
    def _parts_fit_the_width(self) -> Conflicts:
        width = self.width or math.inf
        if (self.hole_diameter or 0) >= width:
            yield ("hole_diameter",), Text("el orificio no cabe en la faja", "the hole does not fit in the strip")
        if ((self.bar_count or 1) - 1) * (self.bar_diameter or 0) > width:
            yield ("bar_count",), Text("las barras no caben en el ancho", "the bars do not fit in the width")


class Layer(Block):
    depth: Length | None = field(
        "Profundidad",
        "Depth",
        symbol="z",
        gt=0,
        help=("Desde el coronamiento, en la cara del muro.", "From the top of the wall, at its face."),
    )
    length: Length | None = field(
        "Longitud",
        "Length",
        symbol="L",
        gt=0,
        plausible=(0.3, 80),
        help=("Desde la cara posterior del revestimiento.", "From the back of the facing."),
    )
    reinforcement: str | None = field(
        "Refuerzo", "Reinforcement", help=("Su nombre en la tabla de refuerzos.", "Its name among the reinforcements.")
    )
    spacing: Length | None = field(
        "Separación horizontal",
        "Horizontal spacing",
        symbol="S_h",
        gt=0,
        plausible=(0.1, 10),
        help=("Entre ejes de fajas, emparrillados o láminas.", "Between the centres of strips, mats or sheets."),
    )
    secondary: bool | None = field(
        "Es una capa secundaria",
        "It is a secondary layer",
        help=("Solo sujeta la cara entre dos capas principales.", "It only holds the face between two primary layers."),
        optional=(
            "Una capa es secundaria si es corta y está entre otras al menos el doble de largas.",
            "A layer is secondary if it is short and lies between others at least twice as long.",
        ),
    )
