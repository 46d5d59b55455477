"""Our factor of safety on another program's critical surface, and our own search of its model."""

from dataclasses import dataclass, replace

from plomada.design.results.drawn_model import DrawnModel, Omission
from plomada.design.results.imported import Analysis
from plomada.mechanics.points import Point
from plomada.mechanics.slope import bishop_search, spencer_search, spencer_surface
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
_WITHOUT = Text("{lacking}; sin eso obtiene {factor:.3f}", "{lacking}; without that it finds {factor:.3f}")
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


def on_their_surface(analysis: Analysis, method: str | None = None) -> Recomputed:
    """`method` is the one to use in place of theirs."""
    found = Recomputed(analysis, notes=analysis.notes)
    if not isinstance(analysis.model, DrawnModel):
        return replace(found, reason=analysis.model or _NO_SECTION)
    try:
        model = section_of(analysis.model)
        found = replace(found, model=model, notes=(*found.notes, *model.notes))
        if reason := analysis.reason or _lacking([own for own in found.omissions if own.is_decisive]):
            return replace(found, reason=reason)
        if not model.slip:
            return replace(found, reason=_NO_SLICES)
        found = _calculated(found, model, method or analysis.method)
        if found.omissions and abs(found.difference or 0.0) > AGREEMENT:
            # The difference cannot be laid to their calculation while part of the model is missing from ours.
            reason = _WITHOUT.format(lacking=_lacking(found.omissions), factor=found.factor)
            return replace(found, factor=None, reason=reason)
        return found
    except CauseError as error:
        return replace(found, reason=error.cause)


def recomputed(analysis: Analysis, method: str | None = None) -> Recomputed:
    found = on_their_surface(analysis, method)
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
        return replace(found, critical=_searched(section, kh, depth, found.method))
    except CauseError as error:
        return replace(found, critical=error.cause)


def _searched(section: SlopeSection, kh: float, depth: float, method: str) -> SlopeSafety:
    """By Spencer on any surface; and by Bishop on circles too, where that was their method or Spencer finds none."""
    try:
        found = [spencer_search(section, kh, 0.0, depth, section.wall_toes)]
    except CauseError:
        found = []
    if method == "bishop" or not found:
        found.append(bishop_search(section, kh, 0.0, depth, section.wall_toes))
    return min(found, key=lambda own: own.factor)


def _lacking(omissions: list[Omission]) -> Text | None:
    return _LACKS.format(parts=Text.join("; ", (own.what for own in omissions))) if omissions else None


def _calculated(found: Recomputed, model: ModelSection, wanted: str) -> Recomputed:
    analysis = found.analysis
    section, kh = _shaken(model.section._replace(wall_toes=()), analysis)
    if method := _simplified(wanted, analysis.circle is not None):
        centre = Point(analysis.circle.x, analysis.circle.y) if analysis.circle else None
        try:
            factor = simplified_factor(section, kh, model.slip, method, centre, model.pore_pressures)
        except CauseError:  # a load may drive it towards the end that is no lower
            factor = simplified_factor(section, kh, model.slip[::-1], method, centre, model.pore_pressures)
        return replace(found, method=method, factor=factor)
    factor = spencer_surface(section, kh, 0.0, model.slip, model.pore_pressures).factor
    other = [_OTHER_METHOD.format(method=analysis.method or "?")] * (folded(analysis.method) != "spencer")
    return replace(found, factor=factor, notes=(*found.notes, *other))


def _simplified(method: str, is_circle: bool) -> Simplified | None:
    """Their method, where it is one that Spencer's would not stand for."""
    name = folded(method)
    if "janbu" in name and "general" not in name:
        return "janbu_corrected" if "corrected" in name else "janbu"
    if is_circle and ("ordinary" in name or "fellenius" in name):
        return "ordinary"
    return "bishop" if is_circle and "bishop" in name else None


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
