"""Soil-nail walls."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import RIGHT_ANGLE, Geometry
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.walls.load_tests import Minutes, NailTest, rows_that_do_not_exist
from plomada.text import Text
from plomada.units.kinds import Angle, Force, Length, Pressure, SmallLength

NailCoating = Annotated[
    str,
    Choices(
        Choice("none", "solo lechada", "grout only", ("ninguno", "ninguna", "lechada")),
        Choice("epoxy", "epóxico", "epoxy", ("epoxi", "epoxicado")),
        Choice("galvanized", "galvanizado", "galvanized", ("galvanised", "zinc")),
    ),
]


class Nail(Block):
    depth: Length | None = field("Profundidad de la cabeza", "Depth of the head", symbol="z", ge=0)
    length: Length | None = field("Longitud", "Length", symbol="L", gt=0, plausible=(1, 45))
    inclination: Angle | None = field(
        "Inclinación bajo la horizontal", "Inclination below the horizontal", symbol="i", ge=0, lt=RIGHT_ANGLE
    )
    spacing: Length | None = field(
        "Separación horizontal", "Horizontal spacing", symbol="S_h", gt=0, plausible=(0.3, 6)
    )
    hole_diameter: SmallLength | None = field(
        "Diámetro de la perforación", "Hole diameter", symbol="D_d", gt=0, plausible=(40, 400)
    )
    bar: Bars | None = field("Barra", "Bar")
    bond_stress: Pressure | None = field(
        "Adherencia nominal entre lechada y suelo",
        "Nominal bond stress between grout and soil",
        symbol="q_s",
        gt=0,
        plausible=(10, 2000),
    )
    force: Force | None = field(
        "Fuerza axial máxima de servicio",
        "Greatest axial force in service",
        symbol="T",
        gt=0,
        plausible=(1, 1500),
        help=(
            "Solo si se conoce por fila; si no, vale results.head_force.",
            "If known by row; else results.head_force.",
        ),
        result=True,
    )


class PlannedTests(Block):
    stratum: int = field(
        "Estrato",
        "Stratum",
        gt=0,
        help=("Su número en la lista, desde 1.", "Its number in the list, from 1."),
        required=True,
    )
    count: int = field("Cantidad", "Number", symbol="n", gt=0, required=True)
    bond_length: Length | None = field("Longitud adherida", "Bonded length", symbol="L_b", gt=0, plausible=(0.5, 45))
    load: Force | None = field(
        "Carga máxima prevista", "Greatest load planned", symbol="P_p", gt=0, plausible=(5, 9000)
    )
    bar: Bars | None = field("Barra de la prueba", "Bar for the test")


class Utility(Block):
    name: str | None = field("Nombre", "Name")
    distance: Length = field("Distancia detrás de la corona", "Distance behind the crest", ge=0, required=True)
    depth: Length = field("Profundidad bajo la corona", "Depth below the crest", ge=0, required=True)


class NailWorks(Block):
    aggressive_ground: bool | None = field("El suelo es agresivo para el acero", "The ground is aggressive to steel")
    coating: NailCoating | None = field("Revestimiento de la barra", "Coating of the bar")
    centralizers: bool | None = field("Las barras llevan centralizadores", "The bars have centralizers")
    epoxy_coated_head: bool | None = field(
        "Placa, tuerca y arandelas van epoxicadas", "The plate, nut and washers are epoxy-coated"
    )
    count: int | None = field("Cantidad total de soil nails", "Total number of nails", symbol="N", gt=0)
    verification_tests: int | None = field(
        "Pruebas de extracción (verificación) previstas", "Verification (pullout) tests planned", symbol="n_v", ge=0
    )
    full_length_tests: bool | None = field(
        "Las pruebas de extracción usan la longitud de diseño",
        "The verification tests use nails of the design length",
        absent=(
            "Las pruebas de extracción se hacen estrato por estrato.",
            "The verification tests are made stratum by stratum.",
        ),
    )
    test_plan: list[PlannedTests] | None = field(
        "Pruebas de extracción por estrato",
        "Verification tests by stratum",
        optional=("No se detallan las pruebas por estrato.", "The tests are not set out by stratum."),
    )
    proof_tests: int | None = field("Pruebas de ensayo previstas", "Proof tests planned", symbol="n_e", ge=0)
    creep_hold: Minutes | None = field(
        "Duración de la carga sostenida", "Time for which the test load is held", symbol="t", ge=0, plausible=(0, 600)
    )
    utilities: list[Utility] | None = field(
        "Servicios enterrados detrás del muro",
        "Buried utilities behind the wall",
        optional=("No se ubican servicios enterrados.", "No buried utilities are located."),
    )
    no_utilities: bool | None = field(
        "No hay servicios enterrados al alcance de los soil nails",
        "There are no buried utilities within reach of the nails",
        absent=("Puede haber servicios enterrados.", "There may be buried utilities."),
    )

    @consistency
    def no_more_tests_than_nails(self) -> Conflicts:
        if self.count and self.proof_tests and self.proof_tests > self.count:
            yield ("proof_tests",), Text("hay más pruebas que soil nails", "there are more tests than nails")


class StripDrains(Block):
    strip_strength: Pressure | None = field(
        "Resistencia a la compresión de las franjas de geocompuesto",
        "Compressive strength of the geocomposite strips",
        symbol="σ_d",
        gt=0,
        plausible=(20, 3000),
    )
    collector_schedule: int | None = field(
        "Cédula del tubo colector de PVC", "Schedule of the PVC collector pipe", gt=0, plausible=(5, 160)
    )


class NailInputs(Block):
    nails: list[Nail] | None = field("Filas de soil nails", "Rows of soil nails")
    nail_works: NailWorks | None = field("Ejecución de los soil nails", "Nail works")
    nail_tests: list[NailTest] | None = field("Registros de pruebas de soil nails", "Records of nail tests")

    @consistency
    def nails_are_on_the_face(self) -> Conflicts:
        geometry: Geometry | None = getattr(self, "geometry", None)
        height = geometry.height if geometry else None
        depths: set[float] = set()
        for index, nail in enumerate(self.nails or []):
            if nail.depth is None:
                continue
            if height is not None and nail.depth > height:
                yield (
                    ("nails", index, "depth"),
                    Text(
                        "la cabeza queda bajo el pie del corte (geometry.height)",
                        "the head lies below the foot of the cut (geometry.height)",
                    ),
                )
            if (depth := round(nail.depth, 6)) in depths:
                yield ("nails", index, "depth"), Text("ya hay una fila a esa profundidad", "another row has that depth")
            depths.add(depth)

    @consistency
    def tests_are_in_strata(self) -> Conflicts:
        strata = getattr(getattr(self, "ground", None), "strata", None)
        planned = (self.nail_works.test_plan if self.nail_works else None) or []
        for index, test in enumerate(planned):
            if test.stratum > len(strata or [None]):
                cause = Text("«ground.strata» no tiene un estrato {n}", "'ground.strata' has no stratum {n}")
                yield ("nail_works", "test_plan", index, "stratum"), cause.format(n=test.stratum)

    @consistency
    def tests_are_of_nails(self) -> Conflicts:
        return rows_that_do_not_exist("nail_tests", self.nail_tests, "nails", self.nails)
