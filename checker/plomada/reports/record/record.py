"""The calculation record: one summary, the chapters of each section, one signature, and on request the annex."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from plomada.design.inputs.names import WALL_LABELS
from plomada.engine.findings import DesignReport, Finding, Report
from plomada.reports.grouping import counts, worst_first
from plomada.reports.record import basis, frame, marks
from plomada.reports.record.annex import annex
from plomada.reports.record.blocks import (
    Block,
    Cell,
    Column,
    Columns,
    Document,
    Facts,
    Heading,
    Observation,
    Part,
    Table,
)
from plomada.reports.record.chapters import Chapters
from plomada.reports.record.checks import check_anchor
from plomada.reports.record.observations import Observations
from plomada.reports.record.outline import Entry, Plan, plan_of
from plomada.reports.wording import STATUSES, Style, citation
from plomada.text import Text

_RECORD = Text("Memoria de verificación", "Calculation record")
_SUMMARY = Text("Resumen", "Summary")
_WORST = Text("Verificación más exigida", "Most utilized check")
_GOVERNING = Text("Verificaciones que rigen", "Governing checks")
_GOVERNS = Text("Sección que rige", "Governing section")
_FIGURES = Text("Valor y límite", "Value and limit")
_OBSERVATIONS = Text("Observaciones: {name}", "Observations: {name}")
_ONLY_GOVERNING = Text(
    "Cada verificación figura solo en la sección en que resulta más desfavorable.",
    "Each check is given only in the section where it is least favourable.",
)
_SOURCES = Text("Fuentes y firmas", "Sources and signatures")
_STATEMENT = Text(
    "Esta memoria compara los datos presentados con las reglas de la edición citada. No sustituye el juicio "
    "profesional de quienes la firman.",
    "This record compares the data submitted with the rules of the edition cited. It does not replace the professional "
    "judgement of those who sign it.",
)


def record(report: Report, style: Style) -> Document:
    designs = report.designs
    style = replace(style, keys=False).under([standard for design in designs for standard in design.applied])
    plan, sources = plan_of(designs), dict[Text, str]()
    parts = []
    for section, design in enumerate(designs):
        chapters = Chapters(design, _prefix(section), sources, style)
        worked, tabled = ([own for own in listed if own.section == section] for listed in (plan.worked, plan.tabled))
        blocks = [*_opening(designs, section, plan, style), *chapters.blocks(worked, tabled)]
        if section == len(designs) - 1:
            last = blocks.pop()
            assert isinstance(last, Columns)
            signed = frame.signatures(_STATEMENT, (frame.DESIGNER, frame.REVIEWER), style)
            closing = [chapters.heading(_SOURCES), *basis.references(designs, sources, style), signed]
            blocks.append(Columns([*last.blocks, *closing]))
        parts.append(Part(_prefix(section), design.name, blocks))
    if len(designs) > 1 or report.problems or report.unmatched:
        parts.insert(0, Part("summary", style(_SUMMARY), list(_summary(report, plan, style))))
    if style.annex:
        parts += [annex(design, f"a{n}", style) for n, design in enumerate(designs, 1)]
    return frame.framed(_RECORD, report, parts, style)


def _prefix(section: int) -> str:
    return f"d{section + 1}"


def _opening(designs: Sequence[DesignReport], section: int, plan: Plan, style: Style) -> Iterator[Block]:
    """Page one of a section that stands alone. Of several, the summary says the rest."""
    report = designs[section]
    if len(designs) > 1:
        shared = _shared_facts(designs, style)
        own = [pair for pair in frame.identity(report, style) if pair not in shared]
        yield Facts([(style(marks.VERDICT), style.verdict(report)), *own])
        return
    yield Facts(frame.identity(report, style))
    yield frame.banner(report, style)
    yield from frame.notice(designs, style)
    yield from _observations(report, section, plan, style)
    yield from _governing(designs, plan.worked, style)


def _shared_facts(designs: Sequence[DesignReport], style: Style) -> list[tuple[str, str]]:
    first, *others = (frame.identity(report, style) for report in designs)
    return [pair for pair in first if all(pair in other for other in others)]


def _summary(report: Report, plan: Plan, style: Style) -> Iterator[Block]:
    designs = report.designs
    if len(designs) > 1 and (shared := _shared_facts(designs, style)):
        yield Facts(shared)
    yield from (*_verdicts(report, style), *frame.unreadable(report, style))
    if len(designs) > 1:
        yield from frame.notice(designs, style)
        yield from _governing(designs, plan.worked, style)
        for section, design in enumerate(designs):
            yield Heading(style(_OBSERVATIONS.format(name=design.name)), 1)
            yield from _observations(design, section, plan, style)


def _observations(report: DesignReport, section: int, plan: Plan, style: Style) -> Iterator[Block]:
    """Each links to its check, where this section is the one that has it."""
    shown = [own.lead for own in plan.worked if own.section == section]
    shown += [
        own.lead for own in plan.tabled if own.section == section and own.lead.status not in ("review", "missing")
    ]
    anchors = {check_anchor(_prefix(section), lead) for lead in shown}
    for block in Observations(report, style, _prefix(section)).blocks():
        yield replace(block, link="") if isinstance(block, Observation) and block.link not in anchors else block


def _verdicts(report: Report, style: Style) -> Iterator[Table]:
    rows = []
    for section, design in enumerate(report.designs):
        found = counts(design.findings)
        tally = " · ".join(f"{style(STATUSES[s])}: {found[s]}" for s in list(STATUSES)[:-2] if found[s])
        wall = style(WALL_LABELS[design.submission.design.type])
        measured = (f for f in design.findings if f.status == "fail" or (f.utilization and f.rule.level == "shall"))
        # A green bar would speak for an incomplete design, of which only a part has been checked.
        worst = None if design.verdict == "incomplete" else next(iter(worst_first(measured)), None)
        rows.append(
            [
                Cell(design.name, [f"{wall} · {design.submission.source}"], _prefix(section)),
                Cell(notes=[tally], badge=marks.verdict_badge(design, style)),
                Cell(style(worst.rule.title), [citation(worst, design, style)]) if worst else Cell(),
                Cell(bar=marks.utilization_bar(worst, style) if worst else None),
            ]
        )
    titles = ((marks.DESIGN, 3), (marks.VERDICT, 2.4), (_WORST, 2.4), (marks.USED, 0))
    if rows:
        yield Table([Column(style(title), share) for title, share in titles], rows)


def _named(finding: Finding, style: Style) -> str:
    """With its row, its situation, and its evidence where that is not our own calculation."""
    situation = style(finding.situation) if finding.situation else ""
    evidence = style.evidence(finding) if finding.evidence != "computed" else ""
    return " · ".join(filter(None, (style(finding.rule.title), style.subject(finding.subject), situation, evidence)))


def _governing(designs: Sequence[DesignReport], worked: list[Entry], style: Style) -> Iterator[Block]:
    is_one = len(designs) == 1
    rows = [
        [
            Cell(citation(entry.lead, designs[entry.section], style)),
            Cell(_named(entry.lead, style), link=check_anchor(_prefix(entry.section), entry.lead)),
            *[Cell(designs[entry.section].name)] * (not is_one),
            Cell(style.figures(entry.lead)),
            Cell(bar=marks.utilization_bar(entry.lead, style)),
            Cell(badge=marks.finding_badge(entry.lead, style)),
        ]
        for chapter in ("stability", "members", "details")
        for entry in worked
        if entry.chapter == chapter
    ]
    columns = [Column(style(marks.ARTICLE)), Column(style(marks.CHECK), 1)]
    columns += [*[Column(style(_GOVERNS), 1)] * (not is_one), Column(style(_FIGURES), 0, "number")]
    if rows:
        yield Heading(style(_GOVERNING), 2)
        caption = "" if is_one else style(_ONLY_GOVERNING)
        yield Table([*columns, Column(style(marks.USED)), Column(style(marks.STATUS))], rows, caption, tight=True)
