"""What other programs obtained: factors of safety, files of results, and figures to compare with ours."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import Conflicts, consistency, field
from plomada.design.declaring.notes import Choice, Choices
from plomada.design.geometry import Geometry
from plomada.design.site.ground import Ground
from plomada.text import Text
from plomada.units.kinds import Length

Extreme = Annotated[
    str,
    Choices(
        Choice("magnitude", "el mayor en valor absoluto", "the largest of either sign", ("magnitud",)),
        Choice("min", "mínimo", "least"),
        Choice("max", "máximo", "greatest"),
    ),
]
DecimalMark = Annotated[str, Choices(Choice("point", "punto", "point"), Choice("comma", "coma", "comma"))]
_FACTORS = (0.05, 100)  # programs print codes such as 999 for a surface that they could not solve
_OF_A_TABLE = ("table", "take", "where", "header_row", "unit", "decimal", "spacing")


class Stage(Block):
    stage: str | None = field("Etapa", "Stage")
    static: float | None = field(
        "Factor de seguridad estático", "Static factor of safety", symbol="FS", gt=0, plausible=_FACTORS, result=True
    )
    seismic: float | None = field(
        "Factor de seguridad sísmico", "Seismic factor of safety", symbol="FS_E", gt=0, plausible=_FACTORS, result=True
    )


class StabilityResults(Block):
    stability: list[Stage] | None = field("Estabilidad global, por etapa", "Overall stability, by stage")
    compound_stability: list[Stage] | None = field("Estabilidad compuesta", "Compound stability")


class ResultFile(Block):
    """One result, taken from a file beside the design."""

    result: str = field(
        "Resultado que da",
        "Result that it gives",
        required=True,
        help=(
            "static, seismic, compound_static, compound_seismic, o una clave numérica de results.",
            "static, seismic, compound_static, compound_seismic, or a numeric key of results.",
        ),
    )
    file: str = field(
        "Archivo",
        "File",
        required=True,
        help=("En la carpeta del diseño o dentro de ella.", "In the design's folder, or below it."),
    )
    stage: str | None = field("Etapa", "Stage")
    analysis: str | None = field("Análisis", "Analysis")
    method: str | None = field("Método", "Method")
    table: str | None = field("Tabla u hoja", "Table or sheet")
    column: str | None = field("Columna", "Column")
    take: Extreme | None = field("Valor que se toma", "Value to take")
    where: str | None = field(
        "Solo las filas con",
        "Only the rows with",
        help=("COLUMNA=VALOR; varias, separadas por «;».", "COLUMN=VALUE; several are parted by ';'."),
    )
    header_row: int | None = field("Fila de los encabezados", "Row of the headings", ge=1)
    unit: str | None = field("Unidad de la columna, si no la trae", "Unit of the column, if it has none")
    decimal: DecimalMark | None = field("Separador decimal del archivo", "Decimal mark of the file")
    spacing: Length | None = field(
        "Separación de los elementos",
        "Spacing of the members",
        gt=0,
        help=("Divide un esfuerzo por elemento para darlo por metro.", "Turns a force per member into one per metre."),
    )

    @consistency
    def table_keys_have_a_column(self) -> Conflicts:
        for name in _OF_A_TABLE if self.column is None else ():
            if getattr(self, name) is not None:
                yield (name,), Text("solo se usa junto con column", "it is only used together with column")


class ResultFiles(Block):
    files: list[ResultFile] | None = field("Archivos de resultados", "Result files")


class ReportedValue(Block):
    quantity: str = field(
        "Cantidad",
        "Quantity",
        required=True,
        help=(
            "Su nombre en el cálculo (ka, thrust, eccentricity…), o el de una regla para su aprovechamiento.",
            "Its name in the calculation (ka, thrust, eccentricity…), or a rule's for its utilization.",
        ),
    )
    value: str = field(
        "Valor",
        "Value",
        required=True,
        help=("Con su unidad, y con los dígitos que se imprimieron.", "With its unit, and with the digits printed."),
    )
    source: str | None = field("Programa o memoria que lo da", "Program or calculation that gives it")
    row: int | None = field("Capa, fila o etapa, desde 1", "Layer, row or stage, from 1", ge=1)
    combination: str | None = field(
        "Combinación de cargas",
        "Load combination",
        help=("Como en el informe; si se omite, la que rige.", "As in the report; if left out, the one that governs."),
    )
    standard: str | None = field("Norma, si hay varias", "Standard, if there are several")


class CrossCheckInputs(Block):
    reported: list[ReportedValue] | None = field("Valores informados", "Reported values")

    @consistency
    def works_are_of_a_drawn_slope(self) -> Conflicts:
        ground: Ground | None = getattr(self, "ground", None)
        if ground is None or (getattr(self, "type", None) == "slope" and ground.surface):
            return
        cause = Text("solo lo admite un slope con ground.surface", "only a slope with ground.surface takes it")
        yield from (
            (("ground", name), cause) for name in ("bars", "line_loads", "facing_foot") if getattr(ground, name)
        )

    @consistency
    def stages_are_of_this_cut(self) -> Conflicts:
        ground: Ground | None = getattr(self, "ground", None)
        geometry: Geometry | None = getattr(self, "geometry", None)
        if ground is None or not ground.stages:
            return
        if getattr(self, "type", None) not in ("embedded", "anchored", "propped", "soil_nail"):
            cause = Text(
                "solo embedded, anchored y soil_nail tienen etapas", "only embedded, anchored and soil_nail have stages"
            )
            yield ("ground", "stages"), cause
        elif geometry and geometry.height and ground.stages[-1].depth > geometry.height + 1e-6:
            cause = Text(
                "supera la profundidad del corte (geometry.height)", "it is deeper than the cut (geometry.height)"
            )
            yield ("ground", "stages", len(ground.stages) - 1, "depth"), cause
