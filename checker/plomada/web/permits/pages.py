"""The list of permits, one permit, and the office's profile."""

import re
from typing import Any

from plomada.api.permits.office import Office
from plomada.api.permits.profiles import Limit, limits_of
from plomada.api.permits.receiving import decisions_in
from plomada.engine.catalog import Catalog
from plomada.permits.events import Decided
from plomada.permits.permit import Permit
from plomada.permits.profile import COUNTRIES
from plomada.permits.standing import Standing
from plomada.permits.summary import State
from plomada.problems import CauseError, InputError, Problem
from plomada.reports import filing
from plomada.reports.drawing import section_svg
from plomada.reports.permit import agenda, wording
from plomada.reports.permit.follow_up import follow_up, left_open
from plomada.reports.permit.papers import fate_note
from plomada.reports.record import marks
from plomada.reports.record.blocks import plain
from plomada.reports.terminal.differences import relief
from plomada.reports.wording import STATUS_SIGNS, Style, citation
from plomada.text import Text
from plomada.web.permits.visit import Visit
from plomada.web.replies import Reply
from plomada.web.templating import render

PAGE_LENGTH = 100
_HTML = "text/html; charset=utf-8"
_LARGEST_REVIEW = 5_000_000


def _page(template: str, style: Style, visit: Visit, status: int = 200, **values: Any) -> Reply:
    shared = {"has_permits": True, "user": visit.user, "wording": wording, "filing": filing, "signs": STATUS_SIGNS}
    return Reply(render(f"permits/{template}.html", style, **shared, **values).encode(), _HTML, status)


def _trouble(error: InputError | CauseError, status: int, style: Style, visit: Visit) -> Reply:
    problems = error.problems if isinstance(error, InputError) else [Problem(error.cause)]
    return _page("trouble", style, visit, status, lines=[own.describe(style.language) for own in problems])


def permit_list(catalog: Catalog, style: Style, visit: Visit, search: str, state: State | None, page: int) -> Reply:
    office = Office(visit.folder, catalog)
    try:
        listing = office.listing(search, state, PAGE_LENGTH, (page - 1) * PAGE_LENGTH)
    except InputError as error:
        return _trouble(error, 500, style, visit)
    found = listing.counts.get(state, 0) if state else sum(listing.counts.values())
    asked = {"search": search, "state": state, "page": page, "has_more": found > page * PAGE_LENGTH}
    return _page("list", style, visit, 200, listing=listing, profile=office.profile, **asked)


def permit_page(catalog: Catalog, style: Style, visit: Visit, uid: str) -> Reply:
    office = Office(visit.folder, catalog)
    try:
        standing = office.look_at(uid)
    except (InputError, CauseError) as error:
        return _trouble(error, 404 if isinstance(error, CauseError) else 500, style, visit)
    style = style.under([own for report in standing.reports.values() for own in report.applied])
    follow, permit = follow_up(standing, style), standing.permit
    happenings = list(wording.history(permit, style, {own.rule.id: own.rule.title for _, own in standing.points}))
    return _page(
        "permit",
        style,
        visit,
        standing=standing,
        permit=permit,
        sections=[_section(standing, number, style) for number in permit.sections],
        observations=[(own, plain(own.stated), fate_note(own, style)) for own in follow.tracked],
        open_observations=len(left_open(follow)),
        agenda=agenda.agenda(standing),
        shelves=agenda.SHELVES,
        cite=lambda section, finding: citation(finding, standing.reports[section.number], style, in_full=True),
        unmatched=agenda.unmatched_lines(standing, style),
        uncounted=_uncounted(office, permit, style),
        history=happenings[::-1],
    )


def _section(standing: Standing, number: int, style: Style) -> dict[str, Any]:
    section, report = standing.permit.sections[number], standing.reports.get(number)
    comparison = standing.last_change(section)
    relieved = [own for own in comparison.findings if own.removed] if comparison else []
    return {
        "it": section,
        "report": report,
        "badge": plain(marks.verdict_badge(report, style)) if report else None,
        "drawing": section_svg(report, style) if report else "",
        "problems": [own.describe(style.language) for own in standing.problems.get(number, ())],
        "comparison": comparison,
        "changes": [own for own in comparison.inputs if own.input.path != "name"] if comparison else [],
        "relieved": list(dict.fromkeys(style(own.latest.rule.title) for own in relieved)),
        "relief": relief(relieved[0].removed, style) if relieved else "",
    }


def _uncounted(office: Office, permit: Permit, style: Style) -> list[tuple[str, str]]:
    """The review files that came with the last submission and have not been brought in, each with its hash."""
    origins = {event.entry.origin for event in permit.events if isinstance(event, Decided)}
    found = []
    for file in (file for last in permit.submissions[-1:] for file in last.unread):
        may_be = file.size < _LARGEST_REVIEW and file.name.lower().endswith((".yaml", ".yml"))
        if may_be and (entries := decisions_in(file.name, office.content(file))) and entries[0].origin not in origins:
            who = ", ".join(dict.fromkeys(entry.by for entry in entries))
            found.append((file.sha256, style(wording.NOT_COUNTED.format(name=file.name, n=len(entries), who=who))))
    return found


def office_page(catalog: Catalog, style: Style, visit: Visit) -> Reply:
    office = Office(visit.folder, catalog)
    profile, notice = office.profile, []
    try:
        standards = [office.rules.catalog.standard(name).edition for name in office.rules.catalog.ids]
    except InputError as error:  # as after an update; this page is where it is mended
        standards = [catalog.standard(name).edition for name in catalog.ids]
        notice = [own.describe(style.language) for own in error.problems]
    tables = []
    for name in dict.fromkeys([*catalog.ids, *profile.limits]):
        limits, amended = limits_of(catalog.standard(name)) if name in catalog.ids else [], profile.limits.get(name, {})
        limits += [Limit(own, Text.verbatim(own), "", "") for own in amended if own not in {it.name for it in limits}]
        title = catalog.standard(name).edition.name if name in catalog.ids else name
        tables.append((name, title, sorted(limits, key=lambda own: own.name not in amended), amended))

    def marked(value: str) -> str:
        return (
            value.replace(".", ",") if profile.decimal == "comma" and re.fullmatch(r"-?[\d.]+( \S+)?", value) else value
        )

    countries = [("", ""), *((key, style(name)) for key, name in COUNTRIES.items())]
    values = {"standards": standards, "tables": tables, "marked": marked, "countries": countries, "notice": notice}
    return _page("office", style, visit, 200, office=office, profile=profile, **values)
