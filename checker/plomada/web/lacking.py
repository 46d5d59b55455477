"""What a section has yet to be given: all of it, and not only what stops its rules first."""

from collections.abc import Collection

from plomada.api.asking import as_asked, inputs_to_ask
from plomada.design.inputs.groups import is_bars, title_of
from plomada.design.inputs.paths import Path, any_row, shape_at
from plomada.engine.findings import DesignReport
from plomada.problems import Location, field_path
from plomada.reports.record import marks
from plomada.reports.wording import Style
from plomada.web.form import BAR_NAME, place_in_form


def lacking_inputs(report: DesignReport, features: Collection[str]) -> list[Location]:
    named = {name.location for finding in report.findings for name in finding.missing if shape_at(name.location)}
    if not named:
        return []
    design = report.submission.design
    asked = inputs_to_ask(design, [own for own in report.applied if not own.companion], features)
    # The rehearsal runs no slow method, so it may miss what the rules ask once they have its result.
    asked = asked or {place for location in named if (place := as_asked(design, location))}
    return sorted(asked, key=lambda location: (place_in_form(location), field_path(location)))


def by_block(lacking: list[Location], style: Style) -> dict[str, list[tuple[str, str]]]:
    """The path and label of each, under its block's name. One that many rows lack leads to the first."""
    alike: dict[Path, list[Location]] = {}
    for location in lacking:
        alike.setdefault(any_row(location), []).append(location)
    blocks: dict[str, list[tuple[str, str]]] = {}
    for path, places in alike.items():
        is_bar_name = path[-1] == BAR_NAME and is_bars(shape_at(path[:-1]))
        block, _, label = style(title_of(path[:-1] if is_bar_name else path)).rpartition(" › ")
        rows = sorted({step + 1 for place in places for step in place if isinstance(step, int)})
        numbers = f" ({marks.number_runs(rows)})" if rows not in ([], [1]) else ""
        blocks.setdefault(block, []).append((field_path(places[0]), label + numbers))
    return blocks
