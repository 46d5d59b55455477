"""What the record and the letter have in common: who and what they are about, and where they are signed."""

from collections.abc import Iterator, Sequence

from plomada.design.inputs.names import WALL_LABELS
from plomada.engine.findings import DesignReport, Report, Verdict
from plomada.reports.doubts import DOUBTS, doubts
from plomada.reports.filing import UNMATCHED, cover_of, cover_pairs, origin_pairs
from plomada.reports.grouping import counts, settled
from plomada.reports.record import marks
from plomada.reports.record.blocks import Banner, Block, Bullets, Document, Heading, Notice, Paragraph, Part, Signatures
from plomada.reports.wording import STATUSES, Style, capitalized
from plomada.text import Text
from plomada.version import __version__

REVIEWER = Text("Revisó", "Reviewed by")
DESIGNER = Text("Responsable del diseño", "Responsible for the design")
DATE = Text("Fecha", "Date")

_MEANINGS: dict[Verdict, Text] = {
    "fails": Text("Al menos un requisito no se cumple.", "At least one requirement is not met."),
    "incomplete": Text(
        "No se puede dictaminar: faltan datos o hay verificaciones que no se pudieron hacer.",
        "No verdict can be given: data is missing, or some checks could not be made.",
    ),
    "needs_review": Text(
        "Ninguna verificación calculada impide aprobarlo; quedan puntos a juicio de quien revisa.",
        "No computed check stands in its way; some points await the reviewer's judgement.",
    ),
    "complies": Text(
        "No quedan correcciones, datos ni decisiones pendientes.", "No correction, data or decision is outstanding."
    ),
}
_BLANKS = (
    Text("Firma y sello", "Signature and seal"),
    Text("Nombre", "Name"),
    Text("Matrícula o colegiado", "Licence"),
    DATE,
)
_AMENDED = Text("Con las modificaciones de «{title}».", "As amended by '{title}'.")
_EVERY_SECTION = Text("todas las secciones", "every section")
_SEVERAL = Text("{n} diseños", "{n} designs")
_WORDS = {
    "page": Text("Página", "Page"),
    "of": Text("de", "of"),
    "contents": Text("Contenido", "Contents"),
    "data": Text("Datos", "Data"),
    "earlier": Text("De pasos anteriores", "From earlier steps"),
    "steps": Text("Pasos", "Steps"),
    "since": Text("Condición", "Test"),
    "search": Text("Buscar artículo o texto", "Search for an article or text"),
    "all": Text("Todas", "All"),
    "open": Text("Abrir todo", "Open all"),
    "close": Text("Cerrar todo", "Close all"),
    "nothing": Text("Ninguna verificación coincide con el filtro.", "No check matches the filter."),
    "filtered": Text("Lista filtrada: no muestra todas las verificaciones.", "Filtered: not every check is shown."),
}


def framed(kind: Text, report: Report, parts: Sequence[Part], style: Style) -> Document:
    title = report.designs[0].name if len(report.designs) == 1 else style(_SEVERAL.format(n=len(report.designs)))
    parts = parts or [Part("summary", style(marks.NO_DESIGN), [])]
    return Document(style(kind), title, style.language, f"Plomada {__version__}", template_words(style), parts)


def template_words(style: Style) -> dict[str, str]:
    return {name: style(text) for name, text in _WORDS.items()}


def identity(report: DesignReport, style: Style) -> list[tuple[str, str]]:
    pairs = cover_pairs(cover_of(report), style)
    pairs += [(style(marks.WALL_TYPE), capitalized(style(WALL_LABELS[report.submission.design.type])))]
    pairs += [(style(marks.FILE), report.submission.source)] if report.submission.source else []
    for edition in (standard.edition for standard in marks.own_standards(report)):
        amended = "".join(f" {style(_AMENDED.format(title=overlay.title))}" for overlay in edition.overlays)
        stated = f"{edition.name} ({style(edition.edition)}). {style(edition.standing)}{amended}"
        pairs.append((style(marks.STANDARD), stated))
    return pairs + origin_pairs(report, style)


def banner(report: DesignReport, style: Style) -> Banner:
    found = counts(report.findings)
    tally = [marks.status_badge(status, style, found[status]) for status in STATUSES if found[status]]
    tally += [marks.outcome_badge(outcome, n, style) for outcome, n in settled(report.findings).items()]
    return Banner(style(marks.VERDICT), marks.verdict_badge(report, style), style(_MEANINGS[report.verdict]), tally)


def notice(designs: Sequence[DesignReport], style: Style) -> Iterator[Notice]:
    """What to doubt. Sections that leave the same doubt share a line."""
    named: dict[tuple[str, str], list[str]] = {}
    for report in designs:
        for doubt in doubts(report, style):
            named.setdefault(doubt, []).append(report.name)
    lines, leads = [], [lead for lead, _ in named]
    for (lead, words), names in sorted(named.items(), key=lambda item: leads.index(item[0][0])):
        whose = style(_EVERY_SECTION) if len(names) == len(designs) else "; ".join(names)
        lines.append(Paragraph(words, f"{lead} ({whose})" if len(designs) > 1 else lead))
    if lines:
        yield Notice(style(DOUBTS), lines)


def unreadable(report: Report, style: Style) -> Iterator[Block]:
    if report.problems:
        yield Heading(style(marks.UNREADABLE), 2)
        yield Bullets([problem.describe(style.language) for problem in report.problems])
    if report.unmatched:
        yield Heading(style(UNMATCHED), 2)
        yield Bullets([stray.describe(style.language) for stray in report.unmatched])


def signatures(statement: Text, roles: Sequence[Text], style: Style) -> Signatures:
    return Signatures(style(statement), [style(role) for role in roles], [style(blank) for blank in _BLANKS])
