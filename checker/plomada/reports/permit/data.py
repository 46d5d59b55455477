"""Permits as JSON."""

from typing import Any

from plomada.permits.standing import Standing
from plomada.permits.summary import Listing, Summary
from plomada.reports.data.json_writer import FORMAT, design_json, problem_json
from plomada.reports.permit.agenda import unmatched_lines
from plomada.reports.permit.follow_up import follow_up
from plomada.reports.permit.wording import awaits
from plomada.reports.terminal.differences import comparison_json
from plomada.reports.wording import Style


def _summary(summary: Summary, style: Style) -> dict[str, Any]:
    return {
        "permit": summary.cover,
        "state": summary.state,
        "awaits": style(awaits(summary)),
        "updated": summary.updated,
    }


def listing_json(listing: Listing, style: Style) -> dict[str, Any]:
    permits = [_summary(own, style) | {"outdated": listing.is_outdated(own)} for own in listing.permits]
    return {"format": FORMAT, "permits": permits}


def standing_json(standing: Standing, style: Style) -> dict[str, Any]:
    sections = []
    for number, section in standing.permit.sections.items():
        report, comparison = standing.reports.get(number), standing.last_change(section)
        sections.append(
            {
                "number": number,
                "name": section.name,
                "submission": section.submission,
                "withdrawn": section.is_withdrawn,
                "design": design_json(report, style) if report else None,
                "changes": comparison_json(comparison, style) if comparison else None,
                "problems": [problem_json(own, style) for own in standing.problems.get(number, ())],
            }
        )
    observations = [
        own.observed.model_dump(include={"number", "section", "title", "rules"})
        | {"fate": own.fate, "removed": [change.input.path for change in own.removed]}
        for own in follow_up(standing, style).tracked
    ]
    listed = {"sections": sections, "observations": observations, "unmatched": unmatched_lines(standing, style)}
    return {"format": FORMAT, **_summary(standing.summary, style), **listed}
