"""How dense and stiff ground is, and what makes it unfit for nails and anchors."""

from typing import Annotated

from plomada.design.declaring.block import Block
from plomada.design.declaring.fields import field
from plomada.design.declaring.notes import Choice, Choices
from plomada.units.kinds import Pressure, Strength

Trait = Annotated[
    str,
    Choices(
        Choice("poorly_graded", "mal graduado", "poorly graded"),
        Choice("highly_plastic", "muy plástico", "highly plastic", ("altamente plástico",)),
        Choice("organic", "orgánico", "organic", ("turba", "peat")),
        Choice("expansive", "expansivo", "expansive"),
        Choice("none", "ninguna", "none", ("ninguno", "no")),
    ),
]
Gradation = Annotated[
    str,
    Choices(
        Choice("silty_sand", "arena limosa", "silty sand"),
        Choice("well_graded_sand", "arena limpia bien graduada", "clean well-graded sand"),
        Choice("sand_and_gravel", "arena y grava limosas", "silty sand and gravel"),
        Choice("uniform_sand", "arena media limpia y uniforme", "clean uniform medium sand"),
    ),
]
_LESSER = ("Si la fila también da la suya, rige la menor.", "Where the row gives its own too, the lesser governs.")
_OF_THE_ROW = ("La adherencia es la de cada fila.", "The bond stress is that of each row.")


class SoilCharacter(Block):
    spt_blows: float | None = field(
        "Golpes por pie del SPT",
        "SPT blows per foot",
        symbol="N_SPT",
        ge=0,
        plausible=(0, 200),
        help=(
            "N60, sin corregir por profundidad. Con ellos se estima el asentamiento de arenas y limos.",
            "N60, not corrected for depth. The settlement of sands and silts is estimated from them.",
        ),
    )
    gradation: Gradation | None = field(
        "Granulometría del suelo granular",
        "Grading of the granular soil",
        optional=("El suelo granular asienta como una arena limosa.", "The granular soil settles as a silty sand."),
    )
    elastic_modulus: Strength | None = field(
        "Módulo de elasticidad del suelo",
        "Elastic modulus of the soil",
        symbol="E_s",
        gt=0,
        plausible=(0.5, 100000),
        help=(
            "Para estimar el asentamiento. En una arcilla, el drenado, que incluye la consolidación.",
            "To estimate the settlement. For a clay, the drained one, which includes consolidation.",
        ),
    )
    poisson_ratio: float | None = field("Coeficiente de Poisson", "Poisson's ratio", symbol="ν", ge=0, le=0.5)
    nail_bond_stress: Pressure | None = field(
        "Adherencia nominal de un soil nail en este suelo",
        "Nominal bond stress of a nail in this soil",
        symbol="q_s",
        gt=0,
        plausible=(10, 2000),
        help=_LESSER,
        optional=_OF_THE_ROW,
    )
    anchor_bond_stress: Pressure | None = field(
        "Adherencia nominal de un bulbo en este suelo",
        "Nominal bond stress of an anchor in this soil",
        symbol="τ_n",
        gt=0,
        plausible=(10, 4000),
        help=_LESSER,
        optional=_OF_THE_ROW,
    )
    unfavourable: list[Trait] | None = field("Características desfavorables", "Unfavourable traits")
