"""Our analysis of a design's slope on its own, with no limit to meet."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from plomada.design.site.ground import Circle, Ground
from plomada.design.submission import Submission
from plomada.engine.assumptions import assumptions_of
from plomada.engine.findings import Assumption
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.unknown import Unknown
from plomada.engine.standard import Standard
from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import SlipCircle
from plomada.problems import CauseError
from plomada.second_opinion.stages import (
    COMPOUND,
    LOADINGS,
    OWN_STAGE,
    OwnStage,
    analysing,
    discards_of,
    own_stages,
    why_unknown,
)
from plomada.text import Text

Method = Literal["bishop", "spencer"]
Progress = Callable[[Sequence[OwnStage]], Iterable[OwnStage]]
_NEEDS_A_CIRCLE = Text(
    "el método de Bishop no vale en ground.slip_surface: use --method spencer, o --search",
    "Bishop's method does not hold on ground.slip_surface: use --method spencer, or --search",
)


@dataclass(frozen=True, slots=True)
class Slip:
    factor: float
    circle: SlipCircle | None  # None on a polyline
    kh: float
    kv: float  # the one that governs, positive downwards
    doubts: dict[str, Text]
    surface: Sequence[Point] = ()  # by Spencer: from the exit to the entry
    interslice_angle: float = 0.0
    tried: int = 0  # non-circular surfaces
    discarded: dict[str, int] = field(default_factory=dict)
    lower: "Slip | None" = None  # what a check takes instead, by the other method


@dataclass(frozen=True, slots=True)
class StageResult:
    name: Text
    depth: float
    slips: dict[str, Slip | Text]  # by loading; a Text says why there is none


@dataclass(frozen=True, slots=True)
class SlopeAnalysis:
    submission: Submission
    searched: bool
    stages: list[StageResult]  # the finished works come last
    assumptions: list[Assumption]
    reason: Text | None = None  # why there are no stages
    method: Method = "bishop"

    @property
    def is_complete(self) -> bool:
        slips = [slip for stage in self.stages for slip in stage.slips.values()]
        return bool(slips) and all(isinstance(slip, Slip) for slip in slips) and not self.submission.notices


def analyse(
    submission: Submission,
    standards: Sequence[Standard],
    circle: Circle | None,
    method: Method | None = None,
    *,
    on_surface: bool = False,
    progress: Progress = iter,
) -> SlopeAnalysis:
    """A given circle, or with `on_surface` the design's slip surface, is evaluated on the finished works alone."""
    design, searched = submission.design, circle is None and not on_surface
    if on_surface and method == "bishop":
        raise CauseError(_NEEDS_A_CIRCLE)
    method = method or ("spencer" if on_surface else "bishop")
    if circle is not None:
        ground = (design.ground or Ground.model_construct()).model_copy(update={"circle": circle})
        design = design.model_copy(update={"ground": ground})
    fixed = {"slope_on_given_circle": circle is not None, "slope_on_given_surface": on_surface}
    known = analysing([Evaluation(own, design, {**fixed, f"slope_by_{method}_alone": True}) for own in standards])
    stages = own_stages(known)
    if isinstance(stages, Unknown):
        return SlopeAnalysis(submission, searched, [], [], why_unknown(stages), method)
    shaken = not isinstance(known["slope_kh"], Unknown) or bool(design.seismic and design.seismic.kv)
    has_compound = searched and known["slope_has_compound"] is True
    loadings = [name for name in (*LOADINGS, *(COMPOUND if has_compound else ())) if shaken or "seismic" not in name]
    as_checked = Evaluation(known.standard, design)
    results: list[StageResult] = []
    for stage in progress(stages if searched else stages[-1:]):
        slips = {name: _slip(stage, name) for name in loadings}
        if searched:
            checked = OwnStage(as_checked, as_checked[OWN_STAGE][len(results)])
            slips = {name: _beside(slip, _slip(checked, name)) for name, slip in slips.items()}
        results.append(StageResult(stage.name, stage.row["depth"], slips))
    return SlopeAnalysis(submission, searched, results, list(assumptions_of(known)), None, method)


def _beside(slip: Slip | Text, checked: Slip | Text) -> Slip | Text:
    """One method alone must not hide that the other finds less."""
    if isinstance(slip, Slip) and isinstance(checked, Slip) and checked.factor < slip.factor - 1e-3:
        return replace(slip, lower=checked)
    return slip


def _slip(stage: OwnStage, loading: str) -> Slip | Text:
    known, found = stage.known, stage.result(loading)
    if isinstance(found, Unknown):
        return why_unknown(found)
    centre, entry, leaving = (Point(**found["circle"][name]) for name in ("centre", "entry", "exit"))
    kh, kv = (known["slope_kh"], abs(known.design["seismic"]["kv"])) if "seismic" in loading else (0.0, 0.0)
    has_circle = found["is_circular"] or known["slope_on_given_circle"]
    return Slip(
        found["factor"],
        SlipCircle(centre, found["circle"]["radius"], entry, leaving) if has_circle else None,
        kh,
        kv * found["kv_sign"],
        stage.doubts(loading),
        [Point(**point) for point in found["surface"]],
        found["interslice_angle"],
        round(found["surfaces_tried"]),
        discards_of(found),
    )
