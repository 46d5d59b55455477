"""One section's chapters, in an engineer's order: data, section, pressures, forces, stability, members, details."""

from collections.abc import Iterator
from dataclasses import replace

from plomada.engine.findings import DesignReport, Finding
from plomada.reports.drawing import section_svg
from plomada.reports.drawing.models import model_drawings
from plomada.reports.record import marks
from plomada.reports.record.blocks import (
    Badge,
    Block,
    Cell,
    Column,
    Columns,
    Figure,
    Heading,
    Paragraph,
    Solved,
    Table,
    Worked,
    Working,
)
from plomada.reports.record.checks import check_anchor
from plomada.reports.record.forces import Forces, forces_of
from plomada.reports.record.inputs import data_blocks
from plomada.reports.record.outline import Chapter, Entry
from plomada.reports.record.working import RULED, Workings
from plomada.reports.wording import SIGNS, Style, capitalized, citation
from plomada.text import Text

_DATA = Text("Datos", "Data")
_SECTION = Text("Sección", "Section")
_PRESSURES = Text("Presiones y empujes", "Pressures and thrusts")
_FORCES = Text("Fuerzas y momentos", "Forces and moments")
_TITLES: dict[Chapter, Text] = {
    "stability": Text("Estabilidad", "Stability"),
    "members": Text("Elementos", "Members"),
    "details": Text("Detalles y demás requisitos", "Details and other requirements"),
}
_SECTION_CAPTION = Text(
    "Sección transversal a escala, con los datos presentados. Cotas en metros.",
    "Cross-section to scale, from the data submitted. Dimensions in metres.",
)
_QUESTIONS = Text("A juicio de quien revisa", "For the reviewer's judgement")
_OTHERS = Text("Otras verificaciones", "Other checks")
_FIGURES = Text("Valor y límite", "Value and limit")
_WITH_FACTORS = Text("factores {letter}", "factors {letter}")
_WORST_OF = Text("la peor de {n}", "the worst of {n}")
# The library's own, for a standard that names none.
_USUAL_PRESSURES = ("thrust_on", "pressure_on", "seismic_thrust_on", "pore_water_thrust_on")
_BAND = 36  # lines, in two columns that stay on one sheet
_LINE = 58  # characters, in one of two columns


class Chapters:
    def __init__(self, report: DesignReport, prefix: str, sources: dict[Text, str], style: Style) -> None:
        self.report = report
        self.prefix = prefix
        self.style = style
        self.workings = Workings(sources, style)
        self._count = 0

    def heading(self, title: Text) -> Heading:
        self._count += 1
        return Heading(f"{self._count}. {self.style(title)}", 1, f"{self.prefix}-chapter-{self._count}")

    def blocks(self, worked: list[Entry], tabled: list[Entry]) -> Iterator[Block]:
        report, style = self.report, self.style
        yield self.heading(_DATA)
        yield from data_blocks(report.submission.design, style)
        yield self.heading(_SECTION)
        yield Figure(section_svg(report, style, on_paper=True), style(_SECTION_CAPTION))
        yield from (Figure(*drawn) for drawn in model_drawings(report, style))
        stability = [entry.lead for entry in worked if entry.chapter == "stability"]
        if pressures := self._pressures(stability or [entry.lead for entry in worked]):
            yield self.heading(_PRESSURES)
            yield from pressures
        if forces := forces_of(report, stability, style):
            yield from (self.heading(_FORCES), *self._forces(forces, stability))
        checks: list[Block] = []
        for chapter, title in _TITLES.items():
            own: list[Block] = [self._solved(entry, forces) for entry in worked if entry.chapter == chapter]
            own += self._others([entry for entry in tabled if entry.chapter == chapter])
            checks += [self.heading(title), *own] if own else []
        yield Columns(checks)

    def _pressures(self, findings: list[Finding]) -> list[Working]:
        names = {name for own in self.report.applied for name in own.outline.pressures} or set(_USUAL_PRESSURES)
        workings: list[Working] = []
        for finding in findings:
            own = self.workings.of((step for step in finding.trace if step.name in names), finding.trace)
            if finding.situation and any(earlier.lines for earlier in workings):  # the same thrusts, once more
                lines = [replace(line, title=f"{line.title} · {self.style(finding.situation)}") for line in own.lines]
                own = replace(own, lines=lines)
            workings.append(own)
        return _side_by_side(workings)

    def _forces(self, forces: Forces, stability: list[Finding]) -> Iterator[Block]:
        """First how each force is found, as far as the pressures have not said it."""
        trace = [step for finding in stability for step in finding.trace]
        if forces.steps:
            roots = forces.steps[0].uses
        else:  # the table only gathers what the checks work out
            roots = [step for step in stability[0].trace if step.kind == "quantity" and forces.gathers(step)]
        for step in forces.steps + [step for step in roots if forces.repeats(step)]:
            self.workings.skip(step)
        roots = [used for step in roots for used in (step.uses if forces.repeats(step) else [step])]
        yield from _side_by_side([self.workings.of(roots, trace)])
        yield forces.table

    def _solved(self, entry: Entry, forces: Forces | None) -> Solved:
        lead, style, equations = entry.lead, self.style, self.workings.equations
        required = [step for step in lead.trace if step.kind == "requirement"]
        about = [style.subject(lead.subject), style(lead.situation) if lead.situation else ""]
        for case in (own.name for own in lead.combinations if own.governs and lead.case is not None):
            letter = forces.letters.get(case) if forces and entry.chapter == "stability" else None
            notes = [_WITH_FACTORS.format(letter=letter)] * bool(letter)
            notes += [_WORST_OF.format(n=len(lead.combinations))] * (len(lead.combinations) > 1)
            about = [words for words in about if words not in style(case)]
            about.append(", ".join(map(style, (case, *notes))))
        badge = marks.finding_badge(lead, style)
        return Solved(
            check_anchor(self.prefix, lead),
            " ".join(filter(None, (citation(lead, self.report, style), self.workings.marks(required[0])))),
            style(lead.rule.title),
            " · ".join(filter(None, about)),
            self.workings.of(required, lead.trace, bool(lead.subject and not lead.subject.location)),
            [equations.requirement(step, lead, with_figures=step is required[0]) for step in required],
            replace(badge, text=" · ".join(filter(None, (badge.text, _used(lead, style))))),
            [*self._remarks(lead), *_rows(entry.findings, style)],
        )

    def _remarks(self, finding: Finding) -> Iterator[Paragraph]:
        style = self.style
        if finding.reason:
            yield Paragraph(style(finding.reason))
        if finding.evidence != "computed" or finding.set_aside:
            yield Paragraph(f"{capitalized(style.evidence(finding))}. {style.backing(finding)}".strip(), quiet=True)
        if finding.decision:
            yield Paragraph(style.decision(finding.decision), style(marks.DECISION))

    def _others(self, entries: list[Entry]) -> Iterator[Block]:
        """What waits for data is among the observations."""
        style = self.style
        asked = [own for own in entries if own.lead.status == "review"]
        if rows := [self._row(own) for own in entries if own.lead.status not in ("review", "missing")]:
            columns = [Column(style(_OTHERS), 1), Column(style(_FIGURES), 0, "number"), Column("")]
            yield Table(columns, rows, tight=True)
        if asked:
            yield Heading(style(_QUESTIONS), 2)
        for lead in (own.lead for own in asked):
            words = [style.result(lead)]
            words += [style.decision(lead.decision)] if lead.decision else []
            named = f"{citation(lead, self.report, style)} {style(lead.rule.title)}".strip()
            yield Paragraph(" ".join(words), named, quiet=True)

    def _row(self, entry: Entry) -> list[Cell]:
        lead, style = entry.lead, self.style
        notes = [style.subject(lead.subject) if lead.actual else "", style(lead.situation) if lead.situation else ""]
        notes += [style.evidence(lead)] * (lead.evidence != "computed")
        notes += [RULED] * bool(lead.rule.provenance.ruling and lead.status != "pass")
        cited = citation(lead, self.report, style)
        named = style(lead.rule.title) + f" ({cited})" * bool(cited)
        said = ", ".join(filter(None, notes))
        return [
            Cell(named + f" · {said}" * bool(said), anchor=check_anchor(self.prefix, lead)),
            Cell(_figures(lead, style)),
            Cell(badge=short_badge(lead, style)),
        ]


def short_badge(finding: Finding, style: Style) -> Badge:
    """A plain pass needs only its sign and its utilization."""
    badge = marks.finding_badge(finding, style)
    if finding.status == "pass":
        return replace(badge, text=_used(finding, style))
    return badge


def _used(finding: Finding, style: Style) -> str:
    return style.utilization(finding) if marks.utilization_bar(finding, style) else ""


def _figures(finding: Finding, style: Style) -> str:
    """A unit that both sides share is said once."""
    actual, limit = style.sides(finding)
    figure, _, unit = actual.partition(" ")
    stated = style.figures(finding)
    return stated.replace(actual, figure, 1) if unit and limit.endswith(f" {unit}") else stated


def _rows(findings: list[Finding], style: Style) -> Iterator[Table]:
    """Each layer or member. Neighbours whose results read the same share a line."""
    runs: list[tuple[list[Finding], list[Cell]]] = []
    for finding in findings:
        actual, limit = style.sides(finding)
        limit = f"{SIGNS[finding.comparison]} {limit}" if finding.comparison else ""
        cells = [Cell(actual), Cell(limit), Cell(badge=short_badge(finding, style))]
        if runs and runs[-1][1] == cells:
            runs[-1][0].append(finding)
        else:
            runs.append(([finding], cells))
    if len(runs) > 1:
        figures = [Column(style(title), 0, "number") for title in (marks.VALUE, marks.LIMIT)]
        rows = [[Cell(marks.rows_named(run, style)), *cells] for run, cells in runs]
        yield Table([Column("", 1), *figures, Column("")], rows, tight=True)


def _size(line: Worked) -> int:
    written = len(line.title) + sum(piece.width for piece in line.formula)
    return len(line.table.rows) + 3 if line.table else 1 + written // _LINE


def _side_by_side(workings: list[Working]) -> list[Working]:
    """As one, in bands of two columns that are about as long as each other."""
    givens = list(dict.fromkeys(given for working in workings for given in working.givens))
    bands: list[list[Worked]] = []
    for line in (line for working in workings for line in working.lines):
        if not bands or sum(map(_size, bands[-1])) > _BAND:
            bands.append([])
        bands[-1].append(line)

    def middle(band: list[Worked]) -> int:
        sizes = list(map(_size, band))
        return min(range(1, len(band) + 1), key=lambda n: abs(sum(sizes[:n]) - sum(sizes[n:])))

    return [Working(() if number else givens, band, middle(band)) for number, band in enumerate(bands)]
