"""The slope analysis of one design."""

from plomada.api.checks import Checker
from plomada.design.site.ground import Circle
from plomada.design.submission import Submission
from plomada.second_opinion.slope_analysis import Method, Progress, SlopeAnalysis, analyse


def analyse_slope(
    checker: Checker,
    submission: Submission,
    circle: Circle | None = None,
    method: Method | None = None,
    *,
    on_surface: bool = False,
    progress: Progress = iter,
) -> SlopeAnalysis:
    is_named = checker.standards or submission.design.standards or checker.catalog.own_standards
    standards = [*(checker.standards_for(submission) if is_named else []), checker.cross_check]
    return analyse(submission, standards, circle, method, on_surface=on_surface, progress=progress)
