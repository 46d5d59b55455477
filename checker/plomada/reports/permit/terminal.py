"""Permits for a terminal: the list, one permit, and its history."""

from plomada.permits.permit import Permit
from plomada.permits.standing import Standing
from plomada.permits.summary import Listing
from plomada.reports.filing import COVER, UNMATCHED, cover_pairs, origin_pairs
from plomada.reports.permit.agenda import SHELVES, Item, agenda, unmatched_lines
from plomada.reports.permit.follow_up import follow_up
from plomada.reports.permit.papers import fate_line
from plomada.reports.permit.wording import (
    NUMBERED,
    OTHER_RULES,
    OUTDATED,
    STATE_NAMES,
    SUBMISSION,
    awaits,
    history,
)
from plomada.reports.record.marks import own_standards
from plomada.reports.terminal.differences import input_line, relief
from plomada.reports.terminal.screen import BOLD, CYAN, DIM, RED, YELLOW, Screen
from plomada.reports.wording import STATUS_SIGNS, Style
from plomada.text import Text

_AWAITS = Text("Espera: {what}", "Awaits: {what}")
_NONE = Text("No hay ningún expediente.", "There is no permit.")
_OBSERVATIONS = Text("Observaciones", "Observations")
_WITHDRAWN = Text("retirada", "withdrawn")


def write_listing(listing: Listing, style: Style, screen: Screen) -> None:
    width = max((len(own.cover["number"]) for own in listing.permits), default=0)
    for own in listing.permits:
        about = ", ".join(filter(None, (own.cover.get("project"), own.cover.get("address"))))
        waiting = style(_AWAITS.format(what=OUTDATED if listing.is_outdated(own) else awaits(own)))
        line = f"{own.cover['number']:<{width}}  {style(STATE_NAMES[own.state][0]):<16}  "
        screen.add(line + " · ".join(filter(None, (about, waiting))), hanging=len(line))
    if not listing.permits:
        screen.add(style(_NONE))


def state_line(standing: Standing, style: Style) -> str:
    state, waiting = STATE_NAMES[standing.state][0], _AWAITS.format(what=awaits(standing.summary))
    return f"{style(COVER['number'])} {standing.permit.number}: {style(state)}. {style(waiting)}"


def write_standing(standing: Standing, style: Style, screen: Screen) -> None:
    screen.add(state_line(standing, style), paint=BOLD)
    if cover := cover_pairs(standing.permit.cover, style)[1:]:
        screen.add(" · ".join(map(": ".join, cover)))
    if standing.state == "approved" and not standing.can_be_approved:
        screen.add(style(OTHER_RULES), paint=YELLOW)
    _write_sections(standing, style, screen)
    if tracked := follow_up(standing, style).tracked:
        screen.heading(style(_OBSERVATIONS))
        for own in tracked:
            screen.add(fate_line(own, standing, style), 2, hanging=3)
    for shelf, items in agenda(standing).items():
        screen.heading(style(SHELVES[shelf]), CYAN)
        for item in items:
            _write_item(item, style, screen)
    if lines := unmatched_lines(standing, style):
        screen.heading(style(UNMATCHED), YELLOW)
        for line in lines:
            screen.add(line, 2)


def _write_sections(standing: Standing, style: Style, screen: Screen) -> None:
    for number, section in standing.permit.sections.items():
        report = standing.reports.get(number)
        verdict = style.verdict(report) if report else style(_WITHDRAWN) if section.is_withdrawn else "?"
        submission = style(NUMBERED.format(title=SUBMISSION, n=section.submission))
        screen.heading(f"{number}. {section.name}: {verdict}")
        standards = ", ".join(own.edition.name for own in own_standards(report)) if report else ""
        screen.add(" · ".join(filter(None, (submission, section.latest.file.name, standards))), 2, DIM)
        for pair in origin_pairs(report, style) if report else ():
            screen.add(": ".join(pair), 2, DIM)
        for problem in standing.problems.get(number, ()):
            screen.add(problem.describe(style.language), 2, RED)
        if comparison := standing.last_change(section):
            for change in comparison.inputs:
                screen.add(input_line(change, style), 2)
            if relieved := [own for own in comparison.findings if own.removed]:
                titles = "; ".join(dict.fromkeys(style(own.latest.rule.title) for own in relieved))
                screen.add(f"{titles}. {relief(relieved[0].removed, style)}", 2, YELLOW)


def _write_item(item: Item, style: Style, screen: Screen) -> None:
    rule = item.lead.rule
    screen.add(f"{STATUS_SIGNS[item.lead.status]} {rule.id}  {style(rule.title)}", 2)
    asked = style(rule.question) if rule.question and item.shelf in ("question", "lapsed") else ""
    if asked:
        screen.add(asked, 6, hanging=0)
    for section, finding in item.points:
        where = section.name + (f' --subject "{finding.subject.id}"' if finding.subject else "")
        said = [] if item.shelf == "settled" else [style.result(finding).removeprefix(asked).strip()]
        said += style.submitted(finding) if finding.status == "review" and item.shelf == "question" else []
        said += [style.decision(finding.decision)] if finding.decision else []
        screen.add(": ".join(filter(None, (where, "; ".join(filter(None, said))))), 6, DIM)


def write_history(permit: Permit, style: Style, screen: Screen, with_values: bool) -> None:
    for own in history(permit, style, {}):
        screen.heading(f"{own.event.at[:16].replace('T', ' ')}  {own.event.by}  {own.title}")
        for line in own.lines:
            screen.add(line, 2)
        for file in own.files:
            screen.add(f"{file.sha256[:12]}  {file.name}", 2, CYAN)
        for line in [*(f"{name}: {value}" for name, value in own.values.items() if with_values), own.judged]:
            if line:
                screen.add(line, 2, DIM)
