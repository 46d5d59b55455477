"""The stages of overall stability that the common library defines, as our own analysis finds them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from plomada.design.inputs.names import input_name, of_any_row
from plomada.engine.language.nodes import Node
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.rows import Row
from plomada.engine.runtime.unknown import Unknown
from plomada.engine.situations import states_of
from plomada.engine.tracing.digest import digest
from plomada.engine.tracing.steps import Step
from plomada.engine.tracing.tracer import Tracer
from plomada.engine.values import word
from plomada.problems import Location
from plomada.text import Text
from plomada.units.display import format_number

STAGE, OWN_STAGE = "stage", "own_stage"
LOADINGS = {"static": Text("estático", "static"), "seismic": Text("con sismo", "seismic")}
COMPOUND = {
    "compound_static": Text("compuesto estático", "compound, static"),
    "compound_seismic": Text("compuesto con sismo", "compound, seismic"),
}

FLAWS = {
    "concave": Text("cóncava hacia abajo", "concave downwards"),
    "sharp": Text("quiebre o extremo muy abrupto", "too sharp a bend or too steep an end"),
    "no_convergence": Text("sin convergencia", "no convergence"),
    "m_alpha": Text("mα menor que 0.2", "mα below 0.2"),
    "in_tension": Text("tracción", "tension"),
    "thrust_line": Text("línea de empujes fuera de la masa", "line of thrust outside the mass"),
    "reversed_shear": Text("corte entre dovelas a favor del movimiento", "shear between slices aiding the movement"),
}
_NOT_ADMISSIBLE = Text("La solución no es admisible: {flaw}.", "The solution is not admissible: {flaw}.")
_DISCARDED = Text(
    "De {tried} superficies no circulares se descartaron {count} por no ser admisibles",
    "Of {tried} non-circular surfaces, {count} were discarded as not admissible",
)
_DUG_TO = Text("{name} a {depth} m", "{name} to {depth} m")
_DOUBTS = {
    "on_edge": Text(
        "El deslizamiento llega a un extremo de la superficie: prolónguela, porque puede haber un factor menor.",
        "The slip reaches an end of the surface: extend it, since there may be a lower factor.",
    ),
    "at_min_depth": Text(
        "El deslizamiento tiene el espesor mínimo de la búsqueda: uno más somero puede dar un factor menor.",
        "The slip has the least depth of the search: a shallower one may give a lower factor.",
    ),
    "at_floor": Text(
        "El deslizamiento toca el piso del último estrato: describa el terreno más hondo.",
        "The slip touches the bottom of the last stratum: describe the ground deeper down.",
    ),
    "low_m_alpha": Text(
        "El círculo sale del terreno tan empinado que el método de Bishop es poco fiable allí.",
        "The circle leaves the ground so steeply that Bishop's method is unreliable there.",
    ),
}
_MISSING = Text("Falta: {paths}.", "Missing: {paths}.")


@dataclass(frozen=True, slots=True)
class OwnStage:
    """One stage of our analysis. Nothing is searched until a result is asked for."""

    known: Evaluation
    row: Row

    @property
    def name(self) -> Text:
        name = word(self.known.standard, self.row["stage"])
        if not self.is_lift or isinstance(self.row["depth"], Unknown):
            return name
        return _DUG_TO.format(name=name, depth=format_number(self.row["depth"]))

    @property
    def is_lift(self) -> bool:
        return self.known["own_stage_is_lift", self.row] is True

    @property
    def loadings(self) -> list[str]:
        """Those that the standard asks of it."""
        if self.is_lift and self.known["lifts_are_shaken"] is not True:
            return ["static"]
        return [*LOADINGS, *(COMPOUND if self.known["slope_has_compound"] is True else ())]

    def result(self, loading: str) -> Any:
        """The record of the critical slip, or an Unknown."""
        return self._worst(loading)[f"own_{loading}", self.row]

    def _worst(self, loading: str) -> Evaluation:
        """The situation with the least factor, or one that has none."""

        def factor(known: Evaluation) -> float:
            found = known[f"own_{loading}", self.row]["factor"]
            return found if isinstance(found, float) else -math.inf

        return min((state.known for state in states_of(self.known, f"own_{loading}")), key=factor)

    def doubts(self, loading: str) -> dict[str, Text]:
        """What makes the least factor that a search found less than sure."""
        found = self.result(loading)
        flags = {
            **found,
            "at_floor": self.known["slope_at_floor" if found["is_circular"] else "slope_runs_on_floor", found],
        }
        flags["on_edge"] = found["on_edge"] and not found["at_min_depth"]
        doubts = {name: text for name, text in _DOUBTS.items() if flags[name] is True}
        return doubts | {flaw: _NOT_ADMISSIBLE.format(flaw=FLAWS[flaw]) for flaw in found["flaws"]}

    def trace(self, loading: str) -> list[Step]:
        """The inputs, figures and rulings behind the slip, without the steps that only assemble the section."""
        tracer = Tracer(self._worst(loading))
        result = tracer.named(Node("ref", f"own_{loading}", (Node("free", OWN_STAGE),)), {OWN_STAGE: self.row})
        return digest(tracer, result)


def discards_of(found: Row) -> dict[str, int]:
    return {own["flaw"]: round(own["surfaces"]) for own in found["discarded"]}


def account_of(tried: int, discarded: dict[str, int]) -> Text:
    """What a non-circular search left out, and why."""
    whole = _DISCARDED.format(tried=tried, count=sum(discarded.values()))
    causes = Text.join("; ", [Text.join(" ", [FLAWS[flaw], Text.verbatim(f"({n})")]) for flaw, n in discarded.items()])
    return Text.join("", [Text.join(": ", [whole, causes]) if discarded else whole, Text.verbatim(".")])


def analysing(evaluations: Sequence[Evaluation]) -> Evaluation:
    """The first under a standard that covers the wall and has the library: it may define loads of its own."""
    fit = (own for own in evaluations if own.design["type"] in own.standard.walls)
    return next(own for own in fit if OWN_STAGE in own.standard.subjects)


def own_stages(known: Evaluation) -> list[OwnStage] | Unknown:
    """The finished works come last."""
    rows = known[OWN_STAGE]
    return rows if isinstance(rows, Unknown) else [OwnStage(known, row) for row in rows]


def why_unknown(unknown: Unknown) -> Text:
    """An input that several rows lack is named once."""
    rows: dict[Location, list[Location]] = {}
    for location in unknown.missing:
        rows.setdefault(of_any_row(location), []).append(location)
    paths = ", ".join(sorted(input_name(any_row if own[1:] else own[0]).path for any_row, own in rows.items()))
    return Text.join(" ", [*unknown.errors, *unknown.failures, *[_MISSING.format(paths=paths)] * bool(paths)])
