"""What a verdict rests on: assumptions, borrowed values, rulings, coverage, editions and hashes."""

from collections.abc import Iterator, Sequence

from plomada.engine.findings import DesignReport, Finding
from plomada.engine.standard import Clause, Standard
from plomada.reports.grouping import borrowed_in, rulings_in
from plomada.reports.record import marks
from plomada.reports.record.blocks import Block, Bullets, Cell, Column, Heading, Paragraph, Table
from plomada.reports.terminal.coverage import COVERAGES, clauses_with_rules
from plomada.reports.wording import RULING, Style, capitalized
from plomada.text import Text

_NONE = Text("Ninguno.", "None.")
_UNTRACED = Text(
    "Este informe se hizo sin el cálculo paso a paso, por lo que la lista de fuentes y criterios puede estar "
    "incompleta.",
    "This report was made without the step-by-step calculation, so the list of sources and rulings may be incomplete.",
)
_BORROWED_INTRO = Text(
    "La norma aplicada no da estos valores y métodos; se tomaron de la fuente que se indica.",
    "The standard applied does not give these values and methods; each was taken from the source shown.",
)
_RULINGS_INTRO = Text(
    "Donde el texto es ambiguo, tiene una errata o calla, se leyó así.",
    "Where the text is unclear, wrong or silent, it was read as follows.",
)
_COVERAGE_INTRO = Text(
    "Artículos que conciernen a este tipo de muro, según cómo se verifican.",
    "The articles that concern this type of wall, by how they are checked.",
)
_NOT_CHECKED = Text("Lo que ninguna regla verifica", "What no rule checks")
_COVERAGE = Text("Cobertura", "Coverage")
_ARTICLES = Text("Artículos", "Articles")
_SOURCE = Text("Fuente", "Source")
_TAKEN = Text("Qué se tomó", "What was taken")
_ABOUT = Text("Sobre", "On")
_AMENDED = Text("Modificaciones de «{title}» ({id})", "Amendments by '{title}' ({id})")
_NOT_IN_STANDARD = Text("Tomado de otras fuentes", "Borrowed from other sources")
_IN_ANNEX = Text(
    "§ El texto de la norma es ambiguo o calla, y se adoptó un criterio. El anexo da cada criterio y cada supuesto, y "
    "el cálculo de todas las verificaciones.",
    "§ The standard is unclear or silent, and a ruling was made. The annex gives each ruling and assumption, and the "
    "calculation of every check.",
)
_IN_NO_ANNEX = Text(
    "§ El texto de la norma es ambiguo o calla, y se adoptó un criterio. La memoria con anexo da cada criterio y cada "
    "supuesto, y el cálculo de todas las verificaciones.",
    "§ The standard is unclear or silent, and a ruling was made. The record with its annex gives each ruling and "
    "assumption, and the calculation of every check.",
)


def _relevant(report: DesignReport) -> list[Finding]:
    return [finding for finding in report.findings if finding.status != "not_applicable"]


def source_numbers(report: DesignReport) -> dict[Text, str]:
    origins = dict.fromkeys(origin for _, origin in borrowed_in(_relevant(report)))
    return {origin: f"[{number}]" for number, origin in enumerate(origins, 1)}


def assumptions(report: DesignReport, style: Style) -> Iterator[Block]:
    stated = list(dict.fromkeys(filter(None, map(style.assumption, report.assumptions))))
    yield Bullets(stated) if stated else Paragraph(style(_NONE))


def _listed(report: DesignReport, introduction: Text, table: Table, style: Style) -> Iterator[Block]:
    if any(finding.status == "pass" and not finding.trace for finding in report.findings):
        yield Paragraph(style(_UNTRACED))
    elif not table.rows:
        yield Paragraph(style(_NONE))
    if table.rows:
        yield from (Paragraph(style(introduction), quiet=True), table)


def _titles_by_text(pairs: list[tuple[Text, Text]], style: Style) -> dict[Text, str]:
    titles: dict[Text, dict[str, None]] = {}
    for title, text in pairs:
        titles.setdefault(text, {})[style(title)] = None
    return {text: "; ".join(own) for text, own in titles.items()}


def borrowed(report: DesignReport, style: Style) -> Iterator[Block]:
    taken = _titles_by_text(borrowed_in(_relevant(report)), style)
    rows = [[Cell(n), Cell(style(origin)), Cell(taken[origin])] for origin, n in source_numbers(report).items()]
    columns = [Column(""), Column(style(_SOURCE), 1), Column(style(_TAKEN), 1)]
    return _listed(report, _BORROWED_INTRO, Table(columns, rows), style)


def rulings(report: DesignReport, style: Style) -> Iterator[Block]:
    findings = _relevant(report)
    used = {(f.rule.standard, clause) for f in findings for clause in (f.rule.clause, *(s.clause for s in f.trace))}
    of_clauses = [
        (Text.join(" ", (Text.verbatim(clause.clause), clause.title)), clause.ruling)
        for standard in report.applied
        for clause in standard.clauses
        if clause.ruling and (standard.id, clause.clause) in used
    ]
    read = _titles_by_text([*rulings_in(findings), *of_clauses], style)
    rows = [[Cell(titles), Cell(style(ruling))] for ruling, titles in read.items()]
    return _listed(report, _RULINGS_INTRO, Table([Column(style(_ABOUT), 1), Column(style(RULING), 2.4)], rows), style)


def coverage(report: DesignReport, style: Style) -> Iterator[Block]:
    yield Paragraph(style(_COVERAGE_INTRO), quiet=True)
    standards = marks.own_standards(report)
    for standard in standards:
        if len(standards) > 1:
            yield Heading(standard.edition.name, 2)
        yield from _coverage_of(standard, standard.types_of(report.submission.design), style)


def _cited(clause: Clause, style: Style) -> str:
    """One that has no number goes by its title."""
    return style(clause.title) if clause.clause.isalpha() and clause.clause.islower() else clause.clause


def _coverage_of(standard: Standard, types: frozenset[str], style: Style) -> Iterator[Table]:
    clauses = [
        clause
        for clause, rules in clauses_with_rules(standard)
        if not types.isdisjoint(clause.walls or [wall for rule in rules for wall in rule.walls] or standard.walls)
    ]
    numbers = {label: [_cited(c, style) for c in clauses if c.coverage == kind] for kind, label in COVERAGES.items()}
    rows = [
        [Cell(capitalized(style(label))), Cell(str(len(own))), Cell(", ".join(own))]
        for label, own in numbers.items()
        if own
    ]
    yield Table([Column(style(_COVERAGE)), Column("", 0, "number"), Column(style(_ARTICLES), 1)], rows)
    if gaps := [
        [Cell(_cited(c, style)), Cell(style(c.title)), Cell(style(c.not_checked))] for c in clauses if c.not_checked
    ]:
        yield Table([Column(style(marks.ARTICLE)), Column("", 1), Column(style(_NOT_CHECKED), 2.6)], gaps)


def references(designs: Sequence[DesignReport], sources: dict[Text, str], style: Style) -> Iterator[Block]:
    """What a short record cites, and the hashes of what it was made from."""
    if any(finding.status == "pass" and not finding.trace for report in designs for finding in report.findings):
        yield Paragraph(style(_UNTRACED))
    if sources:
        cited = " ".join(f"{number} {style(origin).removesuffix('.')}." for origin, number in sources.items())
        yield Paragraph(cited, style(_NOT_IN_STANDARD), quiet=True)
    yield Paragraph(style(_IN_ANNEX if style.annex else _IN_NO_ANNEX), quiet=True)
    files = (own.submission for own in designs if own.submission.sha256)
    hashes = [(own.source or own.name, own.sha256) for own in files]
    for edition in dict.fromkeys(edition for report in designs for edition in report.standards):
        hashes.append((f"{edition.name} ({style(edition.edition)})", edition.sha256))
        for overlay in edition.overlays:
            title = style(_AMENDED.format(title=overlay.title, id=overlay.id))
            yield Paragraph("; ".join(style.change(change) for change in overlay.changes), title, quiet=True)
            hashes.append((title, overlay.sha256))
    rows = [[Cell(sha256, [name])] for name, sha256 in dict.fromkeys(hashes)]
    yield Table([Column(style(marks.HASH), 1, "code")], rows, tight=True)
