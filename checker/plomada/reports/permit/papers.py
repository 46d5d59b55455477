"""The letter of observations and the approval of a whole permit."""

from collections.abc import Iterator
from dataclasses import dataclass

from plomada.engine.findings import DesignReport
from plomada.permits.events import Paper
from plomada.permits.profile import Profile
from plomada.permits.standing import Standing
from plomada.reports.filing import COVER, cover_pairs
from plomada.reports.grouping import by_rule, is_settled
from plomada.reports.permit.follow_up import FollowUp, Tracked
from plomada.reports.permit.wording import FATES, NUMBERED, PAPERS, SUBMISSION
from plomada.reports.record import frame, marks
from plomada.reports.record.blocks import Block, Bullets, Document, Facts, Heading, Paragraph, Part, Signatures
from plomada.reports.terminal.differences import relief
from plomada.reports.wording import WARNINGS, Style, citation
from plomada.text import Text
from plomada.version import __version__

_DRAFT = Text("{title} (borrador, sin validez)", "{title} (draft, not valid)")
_ISSUED_BY = Text("Emite", "Issued by")
_OPENING = Text(
    "Revisadas las secciones del expediente con las normas que se indican, se formulan las observaciones siguientes. "
    "En la próxima entrega, responda a cada una por su número.",
    "The permit's sections have been checked against the standards named, with the observations that follow. In your "
    "next submission, answer each by its number.",
)
_SINCE = Text("Qué fue de las observaciones del pliego n.º {n}", "What became of the observations of letter no. {n}")
_CLOSING = Text(
    "Los valores sugeridos cambian un solo dato a la vez y no sustituyen al diseño. Los datos que se corrijan o "
    "agreguen pueden dar lugar a nuevas observaciones.",
    "A suggested value changes one input at a time, and is no substitute for design. Data that is corrected or added "
    "may lead to further observations.",
)
_APPROVES = Text(
    "Se aprueban las secciones siguientes, tal como constan en los archivos cuya huella se indica, con las normas y "
    "las decisiones que se citan. Esta aprobación no alcanza a ningún cambio posterior.",
    "The following sections are approved as they stand in the files whose hashes are given, under the standards and "
    "the decisions cited. This approval covers no later change.",
)
_RESPONSIBILITY = Text(
    "La aprobación no releva de su responsabilidad a quien firma el diseño.",
    "Approval does not relieve whoever signs the design of their responsibility.",
)
_WAIVED = Text("Incumplimientos dispensados", "Failures waived")
_ACCEPTED = Text("Aceptado por quien revisa", "Accepted by the reviewer")
_WITHDRAWN = Text("Secciones retiradas, que no se aprueban", "Sections withdrawn, which are not approved")
_RULES = Text("Reglas aplicadas (SHA-256)", "Rules applied (SHA-256)")
_LICENCES = {"AR": Text("Matrícula", "Licence"), "GT": Text("Colegiado n.º", "Professional association no.")}
_BLANKS = (Text("Firma y sello", "Signature and seal"), Text("Nombre", "Name"))


@dataclass(frozen=True, slots=True)
class Issue:
    profile: Profile
    date: str
    by: str
    number: int | None  # none for a draft


def _document(
    standing: Standing, paper: Paper, issue: Issue, body: list[Block], closing: Text, style: Style
) -> Document:
    permit, country = standing.permit, issue.profile.country
    kind = (NUMBERED if issue.number else _DRAFT).format(title=PAPERS[paper], n=issue.number)
    title = f"{style(COVER['number'])} {permit.number}"
    facts = [
        *cover_pairs(permit.cover, style)[1:],
        (style(frame.DATE), issue.date),
        (style(_ISSUED_BY), issue.by),
    ]
    licence = _LICENCES.get(country or "", Text("Matrícula o colegiado", "Licence"))
    signed = Signatures(style(closing), [style(frame.REVIEWER)], [style(blank) for blank in (*_BLANKS, licence)])
    part = Part("permit", title, [Facts(facts), *body, signed])
    words = frame.template_words(style)
    return Document(
        style(kind), title, style.language, f"Plomada {__version__}", words, [part], issue.profile.letterhead
    )


def _section(standing: Standing, number: int, style: Style) -> Iterator[Block]:
    report, section = standing.reports[number], standing.permit.sections[number]
    yield Heading(section.name, 1, f"section-{number}")
    cover = cover_pairs(standing.permit.cover, style)
    yield Facts(
        [
            (style(marks.VERDICT), style.verdict(report)),
            (style(SUBMISSION), str(section.submission)),
            *(pair for pair in frame.identity(report, style) if pair not in cover),
            (style(marks.HASH), report.submission.sha256),
        ]
    )


def fate_line(own: Tracked, standing: Standing, style: Style) -> str:
    observed = own.observed
    line = f"{observed.number}. {observed.title} ({standing.permit.sections[observed.section].name})"
    return " ".join(filter(None, (f"{line}: {style(FATES[own.fate][0])}.", fate_note(own, style))))


def fate_note(own: Tracked, style: Style) -> str:
    """What the observation's own words, if it still has any, do not say."""
    if own.removed:
        return relief(own.removed, style)
    if own.stated or not own.findings:
        return ""
    first = own.findings[0]
    return style.decision(first.decision) if first.decision and own.fate == "excused" else style.result(first)


def letter(standing: Standing, follow: FollowUp, issue: Issue, style: Style) -> Document:
    body: list[Block] = [Paragraph(style(_OPENING))]
    if earlier := [own for own in follow.tracked if own.fate != "new"]:
        body.append(Heading(style(_SINCE.format(n=len(standing.permit.papers("letter")))), 1, "follow-up"))
        body += [Paragraph(fate_line(own, standing, style)) for own in earlier]
    for number, blocks in follow.blocks.items():
        body += [*_section(standing, number, style), *blocks]
    return _document(standing, "letter", issue, body, _CLOSING, style)


def approval(standing: Standing, issue: Issue, style: Style) -> Document:
    body: list[Block] = [Paragraph(style(_APPROVES))]
    for number, report in standing.reports.items():
        body += [*_section(standing, number, style), *_rests_on(report, style)]
    if withdrawn := [own.name for own in standing.permit.sections.values() if own.is_withdrawn]:
        body += [Heading(style(_WITHDRAWN), 1), Bullets(withdrawn)]
    editions = dict.fromkeys(edition for report in standing.reports.values() for edition in report.standards)
    hashes = [f"{own.id}: {own.sha256}" for own in editions]
    hashes += [f"{edition.id}+{own.id}: {own.sha256}" for edition in editions for own in edition.overlays]
    body += [Heading(style(_RULES), 1), *(Paragraph(line, quiet=True) for line in hashes)]
    return _document(standing, "approval", issue, body, _RESPONSIBILITY, style)


def _rests_on(report: DesignReport, style: Style) -> Iterator[Block]:
    lines: dict[Text, list[str]] = {_WAIVED: [], _ACCEPTED: [], WARNINGS: []}
    for group in by_rule(report.findings):
        cited = citation(group[0], report, style, in_full=True)
        for own in group:
            if own.decision and is_settled(own):
                named = ", ".join(filter(None, (style(own.rule.title), style.subject(own.subject))))
                what = named if own.status == "review" else style.message(own)
                lines[_WAIVED if own.status == "fail" else _ACCEPTED].append(
                    f"{cited}, {what}. {style.decision(own.decision)}"
                )
            elif own.status == "warning":
                lines[WARNINGS].append(f"{cited}, {style.message(own)}")
    for title, listed in lines.items():
        if listed:
            yield from (Heading(style(title), 2), Bullets(listed))
