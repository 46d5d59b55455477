"""Decisions in a permit: made there, or brought in from a file on purpose."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from plomada.api.permits.office import MOVED_ON, Office, signer
from plomada.permits.choosing import chosen
from plomada.permits.decisions import UNSTATED_ORIGIN, Action, Entry, apply_review, decide, in_force
from plomada.permits.events import Decided, Event, Imported, Submitted, Withdrawn
from plomada.permits.permit import Permit, Section
from plomada.permits.standing import Standing
from plomada.problems import CauseError
from plomada.reports.wording import OUTCOMES
from plomada.text import Text
from plomada.typed_text import folded

_NONE_CHOSEN = Text("elija al menos una sección", "choose at least one section")
_NOT_OPEN = Text("ese punto ya no está pendiente", "that is no longer open")
_OVERTAKEN = Text(
    "{by} decidió eso mismo en «{section}» mientras tanto ({outcome}: {reason}), y no se anotó nada: vuelva a mirarlo",
    "{by} has decided that in '{section}' meanwhile ({outcome}: {reason}), and nothing was recorded: look at it again",
)
_ALL_DECIDED = Text(
    "eso ya está decidido en todas las secciones: para cambiarlo, nómbrelas con --section",
    "that is decided in every section: to change it, name them with --section",
)


class Target(NamedTuple):
    section: int
    rule: str
    subject: str = ""


def targets_named(standing: Standing, action: Action, rule: str, subject: str, sections: Sequence[str]) -> list[Target]:
    """An answer for all sections is for those that await one: it overrules nobody."""
    named = [standing.permit.section_named(name).number for name in sections]
    numbers = [number for number in standing.reports if not named or number in named]
    found = chosen([standing.reports[number] for number in numbers], action, rule, subject)
    if not named and action not in ("lifted", "confirmed"):
        found = [(n, own) for n, own in found if own.decision is None or own.decision.lapsed]
        if not found:
            raise CauseError(_ALL_DECIDED)
        found = [(n, own) for n, own in found if (own.decidable == "fail") == (action == "waived")] or found
    return [Target(numbers[n], own.rule.id, own.subject_id or "") for n, own in found]


def record(
    office: Office, uid: str, action: Action, targets: Sequence[Target], by: str, reason: str, seen: str
) -> Standing:
    """`seen` is the token of the standing that the reviewer decided on."""
    if not targets:
        raise CauseError(_NONE_CHOSEN)

    def make(permit: Permit) -> list[Event]:
        _refuse_if_overtaken(permit, targets, seen, office.rules.mark)
        standing, now, name = office.standing(permit), office.now(), signer(by)
        found = {Target(own.number, f.rule.id, f.subject_id or ""): f for own, f in standing.points}
        if not found.keys() >= set(targets):
            raise CauseError(_NOT_OPEN)
        events: list[Event] = []
        for target in dict.fromkeys(targets):
            report = standing.reports[target.section]
            entry = decide(report, found[target], action, name, now[:10], reason)
            events.append(Decided(at=now, by=name, section=target.section, entry=entry, judged=office.judged([report])))
        return events

    return office.change(uid, make)


def _refuse_if_overtaken(permit: Permit, targets: Sequence[Target], seen: str, rules: str) -> None:
    """Others may have decided other things since. Nobody decides on data, or over a decision, that they never saw."""
    count, _, mark = seen.partition(".")
    if mark != rules or not count.isdecimal() or len(count) > 9:
        raise CauseError(MOVED_ON)
    sections = {target.section for target in targets}
    for event in permit.events[int(count) :]:
        match event:
            case Decided(entry=entry) if (event.section, entry.rule, entry.subject) in targets:
                outcome = OUTCOMES[entry.outcome]
                raise CauseError(
                    _OVERTAKEN.format(by=event.by, section=entry.design, outcome=outcome, reason=entry.reason)
                )
            case Submitted() if any(own.section in sections for own in event.versions):
                raise CauseError(MOVED_ON)
            case Withdrawn() if event.section in sections:
                raise CauseError(MOVED_ON)
            case Imported():
                raise CauseError(MOVED_ON)


class Brought(NamedTuple):
    standing: Standing
    taken: int
    unmatched: int  # kept, though they are for no section of this permit
    passed_over: int  # the permit has its own decision there


def bring_in(office: Office, uid: str, entries: Sequence[Entry], by: str) -> Brought:
    events: list[Decided] = []

    def make(permit: Permit) -> list[Decided]:
        events[:] = bringing(office, permit, entries, by)
        return events

    standing, strays = office.change(uid, make), sum(event.section is None for event in events)
    return Brought(standing, len(events) - strays, strays, len(entries) - len(events))


def bringing(office: Office, permit: Permit, entries: Sequence[Entry], by: str) -> list[Decided]:
    """A file never overrules the permit's own decisions."""
    by_section: dict[int | None, list[Entry]] = {}
    for entry in entries:
        section = _section_of(entry, permit)
        by_section.setdefault(section.number if section else None, []).append(entry)
    events = []
    for number, own in by_section.items():
        section = permit.sections[number] if number else None
        known = {(entry.design, entry.rule, entry.subject) for entry in permit.decisions(section)}
        named = [replace(entry, design=section.name, permit="") for entry in own] if section else own
        fresh = [entry for entry in named if (entry.design, entry.rule, entry.subject) not in known]
        judged = office.judged([office.checked(permit, section.latest)] if section else [])
        for entry in _made_readable(office, permit, section, fresh) if section else fresh:
            told = replace(entry, origin=entry.origin or UNSTATED_ORIGIN)
            events.append(Decided(at=office.now(), by=signer(by), section=number, entry=told, judged=judged))
    return events


def _section_of(entry: Entry, permit: Permit) -> Section | None:
    if entry.permit and folded(entry.permit) != folded(permit.number):
        return None
    sections = list(permit.sections.values())
    found = [own for own in sections if own.name == entry.design] or [
        own for own in sections if entry.design in own.names
    ]
    return found[0] if len(found) == 1 else None


def _made_readable(office: Office, permit: Permit, section: Section, entries: list[Entry]) -> list[Entry]:
    """A decision of an earlier release that still holds is given the values that it holds on."""
    report = office.checked(permit, section.latest)
    apply_review(report, entries, office.rules.catalog)
    found = {(own.rule.id, own.subject_id or ""): own for own in report.findings}
    last = {id(entry) for entry in in_force(entries)}

    def readable(entry: Entry) -> Entry:
        finding = found.get((entry.rule, entry.subject))
        if entry.inputs or id(entry) not in last or not (finding and finding.decision and finding.standing == "pass"):
            return entry
        made = decide(report, finding, entry.outcome, entry.by or "?", entry.date, entry.reason or "?")
        return replace(entry, basis=made.basis, inputs=made.inputs, figures=made.figures)

    return [readable(entry) for entry in entries]
