"""Our factor of safety on another program's critical surface, and our own search of its model."""

from dataclasses import dataclass, replace

from plomada.design.results.drawn_model import DrawnModel, Omission
from plomada.design.results.imported import Analysis
from plomada.mechanics.points import Point
from plomada.mechanics.slope import spencer_surface
from plomada.mechanics.slope.methods import bishop_search as slip_search
from plomada.mechanics.slope.section import SlopeSafety, SlopeSection
from plomada.mechanics.slope.simplified import Simplified, simplified_factor
from plomada.problems import CauseError
from plomada.second_opinion.models.section import ModelSection, section_of
from plomada.text import Text
from plomada.typed_text import folded

AGREEMENT = 0.03  # on one surface and by one method, two programs differ by less than this
_LEAST_DEPTH = 0.5  # m, as in a design's own search; a tenth of the height in a smaller slope
_NO_SLICES = Text(
    "el archivo no guarda las dovelas de su superficie crítica",
    "the file does not keep the slices of its critical surface",
)
_LACKS = Text("Plomada no modela {parts}", "Plomada does not model {parts}")
_NO_SECTION = Text("no se lee la sección de este programa", "this program's section is not read")
_PARTIAL_FACTORS = Omission(
    Text("los coeficientes parciales (valores de diseño)", "partial factors (design values)"), True
)
_OTHER_METHOD = Text(
    "su método ({method}) se contrasta con el de Spencer", "its method ({method}) is set against Spencer's"
)


@dataclass(frozen=True, slots=True)
class Recomputed:
    analysis: Analysis
    model: ModelSection | None = None
    method: str = "spencer"  # ours, on their surface
    factor: float | None = None
    reason: Text | None = None  # why there is no factor
    critical: SlopeSafety | Text | None = None  # what our search found, or why it found nothing
    notes: tuple[Text, ...] = ()

    @property
    def omissions(self) -> list[Omission]:
        return [*(self.model.omissions if self.model else ()), *[_PARTIAL_FACTORS] * self.analysis.design_values]

    @property
    def difference(self) -> float | None:
        """Of ours, as a share of theirs."""
        theirs = self.analysis.factor_of_safety
        return self.factor / theirs - 1 if theirs and self.factor is not None else None

    @property
    def has_worse(self) -> bool | None:
        """Whether our search found a surface clearly less safe than theirs."""
        factors = [own for own in (self.factor, self.analysis.factor_of_safety) if own is not None]
        if not isinstance(self.critical, SlopeSafety) or not factors:
            return None
        return self.critical.factor < (1 - AGREEMENT) * min(factors)

    @property
    def is_complete(self) -> bool:
        return self.factor is not None and isinstance(self.critical, SlopeSafety) and not self.omissions


def on_their_surface(analysis: Analysis) -> Recomputed:
    found = Recomputed(analysis, notes=analysis.notes)
    if not isinstance(analysis.model, DrawnModel):
        return replace(found, reason=analysis.model or _NO_SECTION)
    try:
        model = section_of(analysis.model)
        found = replace(found, model=model, notes=(*found.notes, *model.notes))
        if reason := analysis.reason or _lacking([own for own in found.omissions if own.is_decisive]):
            return replace(found, reason=reason)
        return _calculated(found, model) if model.slip else replace(found, reason=_NO_SLICES)
    except CauseError as error:
        return replace(found, reason=error.cause)


def recomputed(analysis: Analysis) -> Recomputed:
    found = on_their_surface(analysis)
    if found.model is None:
        return found
    # Partial factors apart, what is left out anywhere could hide a worse surface, or make one up.
    has_unknown_soil = any(soil.unknown_strength for soil in found.model.soils)
    if lacking := _lacking([own for own in found.model.omissions if own.is_decisive or has_unknown_soil]):
        return replace(found, critical=lacking)
    section, kh = _shaken(found.model.section, analysis)
    levels = [point.y for point in section.surface]
    try:
        depth = min(_LEAST_DEPTH, (max(levels) - min(levels)) / 10 or _LEAST_DEPTH)
        return replace(found, critical=slip_search(section, kh, 0.0, depth, section.wall_toes))
    except CauseError as error:
        return replace(found, critical=error.cause)


def _lacking(omissions: list[Omission]) -> Text | None:
    return _LACKS.format(parts=Text.join("; ", (own.what for own in omissions))) if omissions else None


def _calculated(found: Recomputed, model: ModelSection) -> Recomputed:
    analysis = found.analysis
    section, kh = _shaken(model.section._replace(wall_toes=()), analysis)
    if method := _simplified(analysis):
        centre = Point(analysis.circle.x, analysis.circle.y) if analysis.circle else None
        factor = simplified_factor(section, kh, model.slip, method, centre, model.pore_pressures)
        return replace(found, method=method, factor=factor)
    factor = spencer_surface(section, kh, 0.0, model.slip, model.pore_pressures).factor
    other = [_OTHER_METHOD.format(method=analysis.method or "?")] * (folded(analysis.method) != "spencer")
    return replace(found, factor=factor, notes=(*found.notes, *other))


def _simplified(analysis: Analysis) -> Simplified | None:
    """Their method, where it is one that Spencer's would not stand for."""
    name = folded(analysis.method)
    if "janbu" in name and "general" not in name:
        return "janbu_corrected" if "corrected" in name else "janbu"
    if analysis.circle and ("ordinary" in name or "fellenius" in name):
        return "ordinary"
    return "bishop" if analysis.circle and "bishop" in name else None


def _shaken(section: SlopeSection, analysis: Analysis) -> tuple[SlopeSection, float]:
    """With kv in the one sense that the model gives it, positive downwards: as a change of the soils' weight."""
    gravity = 1 + (analysis.kv or 0.0)
    if gravity <= 0:
        raise CauseError(Text("kv debe ser menor que 1", "kv must be less than 1"))
    strata = tuple(
        own._replace(
            unit_weight=own.unit_weight * gravity,
            saturated_unit_weight=own.saturated_unit_weight * gravity,
            ru=min(own.ru / gravity, 1.0),
        )
        for own in section.strata
    )
    return section._replace(strata=strata), abs(analysis.kh or 0.0) / gravity
