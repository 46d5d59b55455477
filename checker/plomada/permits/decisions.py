"""A reviewer's decisions, each tied to the inputs and the figures that it was made on."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from plomada.design.model import Design
from plomada.engine.catalog import Catalog, built_in
from plomada.engine.findings import Decision, DesignReport, Finding, Subject, Unmatched, ValueChange
from plomada.engine.standard import RuleHeading
from plomada.permits.basis import VERSION as HASHED
from plomada.permits.basis import Bases
from plomada.permits.made_on import VERSION, MadeOn, Values
from plomada.problems import CauseError, Problem
from plomada.text import Text
from plomada.typed_text import folded

if TYPE_CHECKING:
    from plomada.permits.format_1.replay import Replay

Outcome = Literal["accepted", "rejected", "waived", "lifted"]  # the last takes back whatever was decided
Action = Literal["accepted", "rejected", "waived", "lifted", "confirmed"]
_DECIDES = {"accepted": "review", "rejected": "review", "waived": "fail"}
_WRONG_KIND = Text(
    "solo se acepta o rechaza lo que está a revisar, y solo se dispensa lo que no cumple",
    "only a finding for review is accepted or rejected, and only a failure is waived",
)
_UNSIGNED = Text("una decisión dice quién la toma y por qué", "a decision says who made it and why")
_NOTHING_TO_LIFT = Text("ahí no hay ninguna decisión que levantar", "there is no decision there to lift")
_NOT_LAPSED = Text("ahí no hay ninguna decisión caducada que confirmar", "there is no lapsed decision there to confirm")
_STILL_REJECTED = Text(
    "La pregunta ya no se plantea con estos datos, pero el rechazo sigue en pie hasta que quien revisa lo levante.",
    "The question is no longer asked of this data, but the rejection stands until a reviewer lifts it.",
)
_FOR_OTHERS = Text(
    "{origin}: ninguna es de este diseño, sino de {names}", "{origin}: none is for this design, but for {names}"
)
_UNDER_A_FORMER_NAME = Text(
    "{origin}: de las tomadas sobre {names} solo se aplican los rechazos",
    "{origin}: of those made on {names}, only the rejections are applied",
)
_STRAY = Text(
    "{origin}: las decisiones sobre {name} no son de ningún diseño verificado (decisiones: {n}; rechazos: {rejected})",
    "{origin}: the decisions on {name} are for no design that was checked (decisions: {n}; rejections: {rejected})",
)
_OF_PERMIT = Text("«{name}» (expediente {number})", "'{name}' (permit {number})")
_QUOTED = Text("«{name}»", "'{name}'")
UNSTATED_ORIGIN = Text("origen no indicado", "origin not stated")


@dataclass(frozen=True, slots=True)
class Entry:
    """A decision as a review file or a permit holds it."""

    design: str
    rule: str
    subject: str  # "layer 3", or empty for the wall
    outcome: Outcome
    by: str
    date: str
    reason: str
    basis: str
    permit: str = ""  # its number, if the design gave one
    inputs: dict[str, str] = field(default_factory=dict, hash=False)
    figures: dict[str, str] = field(default_factory=dict, hash=False)
    origin: Text | None = field(default=None, compare=False)  # told by whoever read it, and never by a file

    def is_for(self, name: str, number: str) -> bool:
        return self.design == name and (not self.permit or folded(self.permit) == folded(number))

    def as_decision(self, lapsed: bool = False, changes: tuple[ValueChange, ...] = ()) -> Decision:
        assert self.outcome != "lifted"
        return Decision(self.outcome, self.by, self.date, self.reason, lapsed, changes)


def number_of(design: Design) -> str:
    return (design.permit and design.permit.number) or ""


def decide(report: DesignReport, finding: Finding, action: Action, by: str, date: str, reason: str) -> Entry:
    """The finding must have its trace. A confirmation makes a lapsed decision again, on today's values."""
    earlier = finding.decision
    if action == "confirmed":
        if earlier is None or not is_confirmable(finding):
            raise CauseError(_NOT_LAPSED)
        return decide(report, finding, earlier.outcome, by, date, reason.strip() or earlier.reason)
    if action == "lifted" and earlier is None:
        raise CauseError(_NOTHING_TO_LIFT)
    if action != "lifted" and finding.decidable != _DECIDES[action]:
        raise CauseError(_WRONG_KIND)
    if not by.strip() or not reason.strip():
        raise CauseError(_UNSIGNED)
    design = report.submission.design
    made = MadeOn(VERSION, {}, {}) if action == "lifted" else Values(design).of(finding, _asked(finding))
    where = (report.name, finding.rule.id, finding.subject_id or "")
    return Entry(*where, action, by.strip(), date, reason.strip(), made.basis, number_of(design), *made[1:])


def is_confirmable(finding: Finding) -> bool:
    decision = finding.decision
    return decision is not None and decision.lapsed and finding.decidable == _DECIDES[decision.outcome]


def _asked(finding: Finding) -> str:
    """We reword our questions without changing what they ask. Of a user's, only the words can tell."""
    is_ours = finding.rule.standard in built_in().all_ids and not finding.rule.overlay
    return "" if is_ours or not finding.rule.question else finding.rule.question.es + finding.rule.question.en


def in_force(entries: Iterable[Entry]) -> list[Entry]:
    """The last on each finding, unless that lifts it."""
    latest = {(entry.design, entry.rule, entry.subject): entry for entry in entries}
    return [entry for entry in latest.values() if entry.outcome != "lifted"]


def _named(entry: Entry) -> Text:
    return (_OF_PERMIT if entry.permit else _QUOTED).format(name=entry.design, number=entry.permit)


def _origins(entries: Iterable[Entry]) -> tuple[Text, ...]:
    return tuple(dict.fromkeys(entry.origin or UNSTATED_ORIGIN for entry in entries))


def apply_review(report: DesignReport, entries: Sequence[Entry], catalog: Catalog, is_alone: bool = False) -> None:
    """Give each finding the last decision made on it.

    The only design of a call answers for the rejections of a review that is about one design, whatever it is called.
    """
    number = number_of(report.submission.design)
    own = [entry for entry in entries if entry.is_for(report.name, number)]
    report.decisions_from = _origins(own)
    if entries and not own:
        is_renamed = is_alone and len({entry.design for entry in entries}) == 1
        if is_renamed and not any(number and e.permit and folded(e.permit) != folded(number) for e in entries):
            own = [entry for entry in in_force(entries) if entry.outcome == "rejected"]
        names = Text.join(", ", dict.fromkeys(map(_named, entries)))
        note = _UNDER_A_FORMER_NAME if own else _FOR_OTHERS
        report.decisions_from = tuple(note.format(origin=origin, names=names) for origin in _origins(entries))
    if own:
        _Applier(report, catalog).apply(in_force(own))


def strays(entries: Sequence[Entry], designs: Iterable[tuple[str, str]]) -> list[Problem]:
    """Those that are for none of the designs, each of which is a name and a permit's number."""
    checked = list(designs)
    groups: dict[tuple[Text, Text], list[Entry]] = {}
    for entry in entries:
        if not any(entry.is_for(*design) for design in checked):
            groups.setdefault((entry.origin or UNSTATED_ORIGIN, _named(entry)), []).append(entry)
    return [
        Problem(_STRAY.format(origin=origin, name=name, n=len(own), rejected=sum(e.outcome == "rejected" for e in own)))
        for (origin, name), group in groups.items()
        if (own := in_force(group))
    ]


class _Applier:
    def __init__(self, report: DesignReport, catalog: Catalog) -> None:
        self.report, self.catalog = report, catalog
        self.values = Values(report.submission.design)

    @cached_property
    def replay(self) -> "Replay":
        from plomada.permits.format_1.replay import Replay  # slow, and few reviews need it

        return Replay(self.report.submission, self.catalog)

    def apply(self, entries: Sequence[Entry]) -> None:
        found = {(finding.rule.id, finding.subject_id or ""): finding for finding in self.report.findings}
        unmatched = []
        for entry in entries:
            finding = found.get((entry.rule, entry.subject))
            if entry.outcome == "rejected":
                self._reject(entry, finding)
            elif finding is None or not finding.decidable:
                unmatched.append(Unmatched(entry.design, entry.rule, entry.subject, entry.as_decision()))
            else:
                changes = self._changes(entry, finding)
                finding.decision = entry.as_decision(bool(changes) or not self._holds(entry, finding), changes)
        self.report.unmatched = tuple(unmatched)

    def _reject(self, entry: Entry, finding: Finding | None) -> None:
        """It stands whatever has changed, even if that has made the question go away."""
        if finding is None:
            kind, _, row = entry.subject.rpartition(" ")
            subject = Subject(kind, int(row), Text.verbatim(kind)) if row.isdecimal() else None
            self.report.findings.append(finding := Finding(self._heading(entry.rule), "not_applicable", subject))
        if finding.status == "not_applicable":
            finding.status, finding.reason, finding.about = "review", _STILL_REJECTED, ()
            finding.trace = ()
        finding.decision = entry.as_decision(changes=self._changes(entry, finding))

    def _heading(self, rule: str) -> RuleHeading:
        standards = self.report.applied
        if heading := next((own.heading for s in standards for own in s.rules if own.heading.id == rule), None):
            return heading
        standard, _, rest = rule.partition("/")
        return RuleHeading(rule, standard, rest.partition("/")[0], Text.verbatim(rule))

    def _changes(self, entry: Entry, finding: Finding) -> tuple[ValueChange, ...]:
        is_readable = entry.basis.startswith(VERSION) and bool(entry.inputs)
        return self.values.changes(MadeOn(entry.basis, entry.inputs, entry.figures), finding) if is_readable else ()

    def _holds(self, entry: Entry, finding: Finding) -> bool:
        if finding.decidable != _DECIDES[entry.outcome]:
            return False
        if entry.basis.startswith(VERSION):
            return self.values.is_sealed(MadeOn(entry.basis, entry.inputs, entry.figures), finding, _asked(finding))
        if entry.basis.startswith(HASHED):
            return Bases(self.report.submission.design).holds(entry.basis, finding, _asked(finding))
        return self.replay.holds(entry.basis, finding)


def rebound(entry: Entry, name: str, number: str) -> Entry:
    """For a section that has an identity of its own, whatever it is called today."""
    return replace(entry, design=name, permit=entry.permit if number else "")
