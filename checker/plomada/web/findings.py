"""One section's drawing and findings as the page shows them: the report's own pieces, the most urgent first."""

from contextlib import nullcontext
from dataclasses import dataclass, replace
from typing import Any

from plomada.design.inputs.groups import title_of
from plomada.design.inputs.paths import parse_path
from plomada.engine.catalog import Catalog
from plomada.engine.findings import INPUT_CHECKS, DesignReport, Finding, Report, Status
from plomada.engine.judge import Detail
from plomada.engine.runtime.deferring import slow_methods_deferred
from plomada.permits.decisions import is_confirmable
from plomada.problems import CauseError, InputError, Problem, field_path
from plomada.reports.drawing import section_svg
from plomada.reports.drawing.depth_chart import depth_charts
from plomada.reports.drawing.models import model_drawings
from plomada.reports.filing import filing_pairs
from plomada.reports.grouping import by_rule, is_settled, worst_first
from plomada.reports.record import basis, frame, marks
from plomada.reports.record.blocks import Check, plain
from plomada.reports.record.calculation import Calculations
from plomada.reports.record.checks import checks
from plomada.reports.wording import Style, capitalized, citation
from plomada.text import Text
from plomada.web.causes import Link, links_of
from plomada.web.drafts import Draft, Work, parsed
from plomada.web.lacking import by_block, lacking_inputs
from plomada.web.pending import surely_fails, without_pending
from plomada.web.readings import doubtful_readings
from plomada.web.replies import Reply, as_json
from plomada.web.templating import render

# A rule keeps its place when it is decided, so that nothing moves away under the reviewer's hand.
_SHELVES: dict[Status, Text] = {
    "fail": Text("No cumple", "Not met"),
    "error": Text("No se pudo verificar", "Could not be checked"),
    "review": Text("A juicio de quien revisa", "For the reviewer's judgement"),
    "warning": Text("Recomendaciones no atendidas", "Recommendations not met"),
    "missing": Text("A la espera de datos", "Waiting for data"),
    "pass": Text("Cumple", "Met"),
    "not_applicable": Text("No aplica", "Not applicable"),
}
_SETTLED: dict[Status, Text] = {
    "fail": Text("Dispensado por quien revisa", "Waived by the reviewer"),
    "review": Text("Aceptado por quien revisa", "Accepted by the reviewer"),
}


class _Asked(Work):
    section: Draft
    in_full: bool = True  # else only the verdict
    at_once: bool = False  # without waiting for the slow calculations
    opened: tuple[str, ...] = ()  # the rules whose calculation is on view


@dataclass(frozen=True, slots=True)
class _Item:
    """A rule with all its findings."""

    check: Any  # the report's `Check`, as plain data
    lead: Finding
    citation: str
    has_article: bool
    is_traced: bool
    remedies: list[str]
    inputs: list[Link]  # those most likely to mend it
    other_inputs: list[Link]
    decidable: list[dict[str, Any]]
    doubt: str  # both figures, where our calculation does not bear out a submitted result


def check_draft(catalog: Catalog, style: Style, body: bytes) -> Reply:
    asked = parsed(_Asked, body)
    with slow_methods_deferred() if asked.at_once else nullcontext():
        return _answer(asked, catalog, style)


def _answer(asked: _Asked, catalog: Catalog, style: Style) -> Reply:
    detail: Detail = "all" if asked.opened else "open" if asked.in_full else "none"
    try:
        report = asked.checked(asked.section, catalog, style, detail, is_whole=not asked.at_once)
    except InputError as error:
        return as_json({"errors": [_note(problem, style) for problem in error.problems]})
    style = style.under(report.applied)
    has_verdict = not asked.at_once or surely_fails(report)
    answer = {"verdict": plain(marks.verdict_badge(report, style)) if has_verdict else None}
    return as_json(answer | _in_full(report, asked, style) if asked.in_full else answer)


def _note(problem: Problem, style: Style) -> dict[str, str]:
    try:
        label = style(title_of(parse_path(problem.field))) if problem.field else ""
    except CauseError:
        label = problem.field
    return {"field": problem.field, "label": label, "message": capitalized(style(problem.cause))}


def _in_full(report: DesignReport, asked: _Asked, style: Style) -> dict[str, Any]:
    lacking = lacking_inputs(report, asked.section.features)
    report, pending = without_pending(report)
    groups = by_rule(report.findings)
    if asked.at_once:  # most rules do not apply, and those can be listed a moment later
        groups = [
            own for own in groups if own[0].rule.id in asked.opened or marks.governing(own).status != "not_applicable"
        ]
    items = [_item(group, report, group[0].rule.id in asked.opened, style) for group in groups]
    shelves = [_shelf(status, _shelved(items, status)) for status in _SHELVES]
    findings = render(
        "findings.html",
        style,
        words=frame.framed(marks.VERDICT, Report([report]), [], style).words,
        opening=plain([frame.banner(report, style), *frame.notice([report], style)]),
        filing=filing_pairs(report, style),
        shelves=[shelf for shelf in shelves if shelf[2]],
        missing=by_block(lacking, style),
        at_once=asked.at_once,
        pending=pending,
        offers_remedies=not asked.remedies,
        models=model_drawings(report, style),
        charts=list(depth_charts(report, style)),
        assumptions=plain(list(basis.assumptions(report, style))),
        standards=report.standards,
    )
    return {
        "name": report.name,
        "drawing": "" if ("geometry", "height") in lacking else section_svg(report, style),
        "findings": findings,
        "missing": list(map(field_path, lacking)),
        "readings": [_note(reading, style) for reading in doubtful_readings(report.submission)],
        "doubts": [_note(notice, style) for notice in report.submission.notices],
    }


def _shelf(status: Status, items: list[_Item]) -> tuple[Status, Text, list[_Item], bool]:
    is_done = status in _SETTLED and all(is_settled(item.lead) for item in items)
    return status, (_SETTLED if is_done else _SHELVES)[status], items, is_done


def _shelved(items: list[_Item], status: Status) -> list[_Item]:
    own = {id(item.lead): item for item in items if item.lead.status == status}
    leads = [item.lead for item in own.values()]
    if status == "pass":
        leads.sort(key=lambda finding: -(finding.utilization or 0))
    return [own[id(lead)] for lead in (worst_first(leads) if status == "fail" else leads)]


def _item(group: list[Finding], report: DesignReport, is_opened: bool, style: Style) -> _Item:
    """Setting a calculation takes longer than checking, so only those on view are set, each from its first step."""
    lead = marks.governing(group)
    shown = group if is_opened else [replace(finding, trace=(), combinations=()) for finding in group]
    # The report cites a borrowed value by its number in a list, which the page has not: here it is named.
    calculations = Calculations(lead.rule.id.replace("/", "-"), {}, style)
    blocks = checks(replace(report, findings=shown), calculations, style).blocks
    check = next((block for block in blocks if isinstance(block, Check)), None)
    if check is None:
        badge, title = marks.finding_badge(lead, style), style(lead.rule.title)
        check = Check("", lead.rule.id, "", title, badge, (), style.result(lead), None, ())
    is_on_inputs = lead.rule.standard == INPUT_CHECKS and lead.status != "missing"
    inputs, others = (_doubted_inputs(report, style), []) if is_on_inputs else links_of(lead, style)
    return _Item(
        plain(check),
        lead,
        "" if lead.rule.standard == INPUT_CHECKS else citation(lead, report, style, in_full=True),
        any(own.heading.id == lead.rule.id for standard in report.applied for own in standard.rules),
        is_opened,
        [style.remedy(remedy).replace(f" ({remedy.input.path})", "") for remedy in lead.remedies],
        inputs,
        others,
        [_decidable(finding, style) for finding in group if finding.decidable or finding.decision],
        style.backing(lead) if lead.is_doubted and lead.status != "pass" else "",
    )


def _doubted_inputs(report: DesignReport, style: Style) -> list[Link]:
    notices = (*report.submission.notices, *report.submission.fractions, *report.submission.readings)
    return [Link(notice.field, _note(notice, style)["label"]) for notice in notices if notice.field]


def _decidable(finding: Finding, style: Style) -> dict[str, Any]:
    return {
        "subject": finding.subject.id if finding.subject else "",
        "label": style.subject(finding.subject),
        "status": finding.decidable,
        "result": style.result(finding),
        "submitted": style.submitted(finding) if finding.status == "review" else [],
        "decided": finding.decision is not None,
        "lapsed": is_confirmable(finding),
    }
