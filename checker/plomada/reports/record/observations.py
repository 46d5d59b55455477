"""What a design's author must answer: the numbered list that opens the record and makes up the letter."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from plomada.design.declaring.shapes import Flag
from plomada.design.inputs.paths import shape_at
from plomada.engine.findings import DesignReport, Finding, Status
from plomada.engine.tracing.steps import Term
from plomada.reports.filing import UNMATCHED, unmatched_line
from plomada.reports.grouping import MissingInput, by_rule, missing_inputs, worst_first
from plomada.reports.record import marks
from plomada.reports.record.blocks import Block, Bullets, Heading, Observation, Paragraph
from plomada.reports.record.checks import check_anchor
from plomada.reports.wording import AND_MORE, TO_CORRECT, UNCHECKED, UTILIZATION, WARNINGS, Style, citation
from plomada.text import Text

MISSING_TOPIC = "missing "
_TITLES: dict[Status, Text] = {
    "fail": TO_CORRECT,
    "error": UNCHECKED,
    "missing": Text("Datos que deben presentarse", "Data that must be submitted"),
    "warning": WARNINGS,
}
_WAIVED = Text("Dispensado o aceptado por quien revisa", "Waived or accepted by the reviewer")
_NONE = Text("No hay correcciones ni datos pendientes.", "There is nothing to correct, and no data is missing.")
_NOTHING_CHECKED = Text(
    "Ninguna regla pudo aplicarse a este diseño: no está verificado.",
    "No rule could be applied to this design: it has not been checked.",
)
_PENDING = Text("Quedan a juicio de quien revisa", "Left to the reviewer's judgement")
_ALSO = Text("En la misma situación", "In the same position")
_YES_OR_NO = Text("{label}: sí o no", "{label}: yes or no")
_COMPARED = Text("Se compara", "Compared")
_AGAINST = Text("«{value}» con «{limit}»", "'{value}' with '{limit}'")
_ROWS = Text("filas {rows}", "rows {rows}")
_CLAUSES_CITED = 4


@dataclass(slots=True)
class Observations:
    """With a `prefix`, each links to its check, which lists the rows; without one, each lists them itself."""

    report: DesignReport
    style: Style
    prefix: str = ""
    number_for: Callable[[str, Sequence[Finding]], int] | None = None  # by its topic and findings; else from 1
    count: int = field(default=0, init=False)

    def blocks(self) -> Iterator[Block]:
        report, style = self.report, self.style
        for status, title in _TITLES.items():
            if listed := list(self._missing() if status == "missing" else self._unmet(status)):
                yield Heading(style(title), 2)
                yield from listed
        if not self.count:
            yield Paragraph(style(_NOTHING_CHECKED if report.verdict == "incomplete" else _NONE))
        if waived := [finding for finding in report.findings if marks.is_excused(finding)]:
            yield Heading(style(_WAIVED), 2)
            yield Bullets([self._waiver(finding) for finding in waived])
        if pending := by_rule(finding for finding in report.findings if finding.standing == "review"):
            yield Heading(style(_PENDING), 2)
            yield Paragraph("; ".join(self._question(group) for group in pending) + ".", quiet=True)
        if report.unmatched:
            yield Heading(style(UNMATCHED), 2)
            yield Bullets([unmatched_line(own, report, style) for own in report.unmatched])

    def _numbered(self, topic: str, findings: Sequence[Finding]) -> int:
        self.count += 1
        return self.number_for(topic, findings) if self.number_for else self.count

    def _waiver(self, finding: Finding) -> str:
        decision = self.style.decision(finding.decision) if finding.decision else ""
        return f"{citation(finding, self.report, self.style, in_full=True)}, {self.style.message(finding)}. {decision}"

    def _named(self, finding: Finding) -> str:
        return f"{citation(finding, self.report, self.style)} {self.style(finding.rule.title)}".strip()

    def _question(self, group: list[Finding]) -> str:
        lapsed = [marks.finding_badge(finding, self.style).text for finding in group if finding.decision]
        return self._named(group[0]) + (f" ({lapsed[0]})" if lapsed else "")

    def _unmet(self, status: Status) -> Iterator[Observation]:
        unmet = [finding for finding in self.report.findings if finding.standing == status]
        groups = by_rule(worst_first(unmet) if status == "fail" else unmet)
        for group, others in _by_cause(groups) if status == "error" else [(group, []) for group in groups]:
            lead = group[0]
            lines = list(self._lines(group))
            if others:
                named = "; ".join(map(self._named, others))
                lines.append(Paragraph(named, self.style(_ALSO), quiet=True))
            yield Observation(
                self._numbered(lead.rule.id, [*group, *others]),
                self.style(lead.rule.title),
                citation(lead, self.report, self.style, in_full=True),
                marks.finding_badge(lead, self.style),
                lines,
                check_anchor(self.prefix, lead) if self.prefix else "",
            )

    def _lines(self, group: list[Finding]) -> Iterator[Paragraph]:
        style = self.style
        results: dict[str, list[Finding]] = {}
        for finding in group if self.prefix else sorted(group, key=lambda f: f.subject.number if f.subject else 0):
            used = (
                f" ({style(UTILIZATION)} {style.utilization(finding)})"
                if finding.utilization is not None and not finding.is_doubted
                else ""
            )
            results.setdefault(style.result(finding) + used, []).append(finding)
        stated = list(results.items())[: 1 if self.prefix else None]
        for result, findings in stated:
            yield Paragraph(result, marks.rows_named(findings, style))
        told = [finding for _, findings in stated for finding in findings]
        if len(told) < len(group):
            rest = [finding for findings in list(results.values())[1:] for finding in findings]
            yield Paragraph(marks.rows_named(rest, style), style(_ALSO))
        if not self.prefix:
            yield from self._basis(group)
        for decision in dict.fromkeys(finding.decision for finding in group if finding.decision):
            yield Paragraph(style.decision(decision), style(marks.DECISION))
        if advice := marks.advice_on(group[0]):
            yield Paragraph(style(advice), style(marks.ADVICE))
        remedied = told[:1] if self.prefix else told
        yield from marks.remedy_paragraphs((remedy for finding in remedied for remedy in finding.remedies), style)

    def _basis(self, group: list[Finding]) -> Iterator[Paragraph]:
        """A letter comes without the calculation, so it says what its two figures are, and under which loads."""
        style = self.style
        compared = dict.fromkeys(map(_compared, group))
        if len(compared) == 1 and (titles := next(iter(compared))):
            yield Paragraph(style(titles), style(_COMPARED), quiet=True)
        governing = dict.fromkeys(own.name for finding in group for own in finding.combinations if own.governs)
        if len(governing) == 1:
            yield Paragraph(style(next(iter(governing))), style(marks.case_title(group[0])), quiet=True)

    def _missing(self) -> Iterator[Observation]:
        """One for each block of the design, with a line for each input."""
        blocks: dict[str, list[MissingInput]] = {}
        for item in missing_inputs(self.report.findings):
            owner, _, own = self.style(item.name.label).rpartition(" › ")
            blocks.setdefault(owner or own, []).append(item)
        names = {edition.id: edition.name for edition in self.report.standards}
        for title, items in blocks.items():
            standards = dict.fromkeys(rule.standard for item in items for rule in item.rules.values())
            places = {place for item in items for place in item.places}
            waiting = [own for own in self.report.findings if any(name.location in places for name in own.missing)]
            block = items[0].name.label.en
            yield Observation(
                self._numbered(f"{MISSING_TOPIC}{block.rpartition(' › ')[0] or block}", waiting),
                title,
                ", ".join(names.get(standard, standard) for standard in standards),
                marks.status_badge("missing", self.style),
                [self._input(item) for item in items],
            )

    def _input(self, item: MissingInput) -> Paragraph:
        style, name = self.style, item.name
        rows = style(_ROWS.format(rows=marks.number_runs(item.rows))) if item.rows else ""
        place = ", ".join(filter(None, (name.path * style.keys, rows)))
        cited = ", ".join(item.clauses[:_CLAUSES_CITED])
        if len(item.clauses) > _CLAUSES_CITED:
            cited += f" {style(AND_MORE.format(n=len(item.clauses) - _CLAUSES_CITED))}"
        label = name.note.label if name.note else name.label
        if isinstance(shape_at(next(iter(item.places))), Flag):
            label = _YES_OR_NO.format(label=label)
        return Paragraph(style(label) + f" ({place})" * bool(place) + f". Art. {cited}")


def _compared(finding: Finding) -> Text | None:
    """The titles of the two sides of a requirement, where each is one quantity or input."""
    test = next((step.formula for step in reversed(finding.trace) if step.kind == "requirement"), None)
    if test is None or finding.comparison is None or test.op != finding.comparison:
        return None
    value, limit = _title_of(test.args[0], finding), _title_of(test.args[-1], finding)
    return _AGAINST.format(value=value, limit=limit) if value and limit else None


def _title_of(side: Term, finding: Finding) -> Text | None:
    named = (step for step in finding.trace if side.name in (step.title, Text.verbatim(step.symbol)))
    return next((step.title for step in named if step.value == side.value), None)


def _by_cause(groups: list[list[Finding]]) -> list[tuple[list[Finding], list[Finding]]]:
    """Rules that one cause stops make one observation: the first rule's findings, and one of each other rule."""
    causes: dict[frozenset[object], list[list[Finding]]] = {}
    for group in groups:
        causes.setdefault(frozenset(finding.second or finding.reason for finding in group), []).append(group)
    return [(first, [group[0] for group in others]) for first, *others in causes.values()]
