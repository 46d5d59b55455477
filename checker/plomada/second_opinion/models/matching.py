"""Each model that a design links, laid over the design's own section at the same stage."""

from collections.abc import Sequence
from dataclasses import dataclass

from plomada.design.results.drawn_model import DrawnModel
from plomada.design.results.imported import ImportedValue
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.functions import known_fields
from plomada.engine.runtime.unknown import Unknown
from plomada.mechanics.faces import Overlay, overlay
from plomada.mechanics.likeness import is_in_wall
from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import SlopeSection
from plomada.problems import CauseError
from plomada.second_opinion.models.section import ModelSection, section_of
from plomada.second_opinion.stages import OwnStage, own_stages, why_unknown
from plomada.text import Text

_NO_SECTION = Text("El diseño no basta para trazar su sección.", "The design is not enough to draw its section.")
_NO_FACE = Text("El modelo no tiene una cara que comparar.", "The model has no face to compare.")


@dataclass(frozen=True, slots=True)
class Laid:
    stage: Text
    is_guessed: bool  # the design declares no stages, so this lift is one that we supposed
    sections: tuple[SlopeSection, ...]  # the design's, in its own axes: long and short term
    known: frozenset[str]  # the fields of those that the design is enough for
    overlay: Overlay


@dataclass(frozen=True, slots=True)
class Match:
    source: ImportedValue
    model: ModelSection | None
    laid: Laid | Text  # or why it could not be

    @property
    def label(self) -> str:
        return f"{self.source.file}: {self.source.name}"

    @property
    def not_soils(self) -> set[str]:
        """The names of the model's materials that are bedrock, or that lie only where the design has its wall."""
        drawn = self.source.analysis and self.source.analysis.model
        if isinstance(self.laid, Text) or not isinstance(drawn, DrawnModel):
            return set()
        fit = self.laid.overlay
        section, soils = fit.placing.section(self.laid.sections[0]), set()
        for region in drawn.regions:
            middle = Point(*(sum(values) / len(values) for values in zip(*region.outline, strict=True)))
            # Halfway to its corners too: the middle of the ground that wraps round a wall may lie in it.
            inner = [Point((middle.x + x) / 2, (middle.y + y) / 2) for x, y in region.outline]
            within = sum(is_in_wall(section, fit.face, fit.their_placing.point(point)) for point in inner)
            if not region.soil.is_impenetrable and 2 * within <= len(inner):
                soils.add(region.soil.name)
        return {region.soil.name for region in drawn.regions} - soils


def matches_of(imports: Sequence[ImportedValue], known: Evaluation) -> list[Match]:
    return [_match(own, model, known) for own in imports if own.analysis and (model := own.analysis.model)]


def _match(source: ImportedValue, drawn: DrawnModel | Text, known: Evaluation) -> Match:
    try:
        if isinstance(drawn, Text):
            raise CauseError(drawn)
        model = section_of(drawn)
    except CauseError as error:
        return Match(source, None, Text(*(f"{own[:1].upper()}{own[1:]}." for own in (error.cause.es, error.cause.en))))
    stages = _stages(source, known)
    if isinstance(stages, Unknown):
        return Match(source, model, why_unknown(stages))
    laid = [_laid(stage, model, source.loading == "seismic") for stage in stages]
    fits = [own for own in laid if isinstance(own, Laid)]
    return Match(source, model, min(fits, key=lambda own: own.overlay.misfit) if fits else laid[0])


def _stages(source: ImportedValue, known: Evaluation) -> list[OwnStage] | Unknown:
    """Those that the model may be of. One that answers for the finished works must be of those."""
    every = own_stages(known)
    _, group, index, _ = source.location
    if isinstance(every, Unknown) or group != "stability":
        return every if isinstance(every, Unknown) else every[-1:]
    rows = known["stages_of", known.design["results"]["stability"][index]]
    if isinstance(rows, Unknown):
        return rows
    paired = [OwnStage(known, row) for row in rows]
    if not paired[-1].is_lift:
        return paired[-1:]
    return paired if known.design["ground"].has("stages") else every[:-1]


def _laid(stage: OwnStage, model: ModelSection, is_shaken: bool) -> Laid | Text:
    known = stage.known
    rows = [known["slope_section", is_shaken, undrained, stage.row] for undrained in (False, True)]
    parts = [known_fields("bishop_search", row) for row in rows if not isinstance(row, Unknown)]
    if not parts or "surface" not in parts[0]:
        return _NO_SECTION
    sections = tuple(SlopeSection(**{"strata": (), **own}) for own in parts)
    senses = (1.0, -1.0) if known["slope_is_drawn"] is True else (1.0,)
    their_senses = (1.0, -1.0) if not model.slip else (1.0 if model.slip[0].x < model.slip[-1].x else -1.0,)
    fit = overlay(sections[0].surface, senses, model.section.surface, their_senses)
    if fit is None:
        return _NO_FACE
    is_guessed = stage.is_lift and not known.design["ground"].has("stages")
    return Laid(stage.name, is_guessed, sections, frozenset(parts[0]), fit)
