"""What a permit's states, its observations' fates and its history are called."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from plomada.engine.findings import Status
from plomada.permits.events import Covered, Decided, Event, File, Imported, Issued, Judged, Paper, Submitted, Withdrawn
from plomada.permits.permit import Permit
from plomada.permits.summary import State, Summary
from plomada.reports.filing import cover_pairs
from plomada.reports.permit.follow_up import Fate
from plomada.reports.wording import APPROVED, OUTCOMES, VERDICTS, Style
from plomada.text import Text

STATE_NAMES: dict[State, tuple[Text, Status]] = {
    "empty": (Text("Sin entregas", "No submission"), "not_applicable"),
    "in_review": (Text("En revisión", "In review"), "review"),
    "observed": (Text("Observado", "Letter sent"), "warning"),
    "ready": (Text("Para aprobar", "Ready to approve"), "review"),
    "approved": (APPROVED, "pass"),
}
FATES: dict[Fate, tuple[Text, Status]] = {
    "new": (Text("Nueva", "New"), "fail"),
    "remains": (Text("Persiste", "Remains"), "fail"),
    "relieved": (Text("Desaparece al quitar una carga o amenaza", "Gone with a removed load or hazard"), "warning"),
    "dropped": (Text("Ya no se verifica", "No longer checked"), "warning"),
    "excused": (Text("Resuelta por quien revisa", "Settled by the reviewer"), "review"),
    "fixed": (Text("Corregida", "Fixed"), "pass"),
}
PAPERS: dict[Paper, Text] = {
    "letter": Text("Pliego de observaciones", "Letter of observations"),
    "approval": Text("Aprobación", "Approval"),
}
NUMBERED = Text("{title} n.º {n}", "{title} no. {n}")
SUBMISSION = Text("Entrega", "Submission")
OUTDATED = Text(
    "las reglas cambiaron: se verifica de nuevo al abrirlo", "the rules changed: it is checked again when opened"
)
OTHER_RULES = Text(
    "Se aprobó con otras reglas. Con las de hoy no cumpliría; la aprobación emitida no cambia.",
    "It was approved under other rules. Under today's it would not comply; the approval that was issued is unchanged.",
)
UNREAD = Text("Se guardan, pero no se leyeron como diseños: {names}", "Kept, but not read as designs: {names}")
NOT_COUNTED = Text(
    "{name} trae decisiones ({n}, de {who}) que no cuentan mientras no se incorporen.",
    "{name} holds decisions ({n}, by {who}) that do not count until they are brought in.",
)
BROUGHT = Text(
    "Decisiones incorporadas: {taken}. De ninguna sección de este expediente: {unmatched}. "
    "Omitidas, porque el expediente ya tiene la suya: {passed}.",
    "Decisions brought in: {taken}. For no section of this permit: {unmatched}. "
    "Passed over, as the permit has its own: {passed}.",
)
_AWAITS: dict[State, Text] = {
    "empty": Text("la primera entrega", "the first submission"),
    "observed": Text("la respuesta al pliego n.º {n}", "the answer to letter no. {n}"),
    "ready": Text("la aprobación", "the approval"),
    "approved": Text("nada", "nothing"),
}
_ANSWERS = (Text("1 respuesta", "1 answer"), Text("{n} respuestas", "{n} answers"))
_CONFIRMATIONS = (Text("1 confirmación", "1 confirmation"), Text("{n} confirmaciones", "{n} confirmations"))
_LETTER = Text("el pliego de observaciones", "the letter of observations")
_COVER = Text("Carátula", "Cover")
_WITHDRAWN = Text("Se retira la sección «{name}»", "Section '{name}' withdrawn")
_IMPORTED = Text("Importado de {name} (SHA-256 {hash}…)", "Imported from {name} (SHA-256 {hash}…)")
_MADE_ELSEWHERE = Text("De {by}, el {date}; {origin}", "By {by}, on {date}; {origin}")
_OBSERVATIONS = Text("Observaciones abiertas: {n}", "Open observations: {n}")


def awaits(summary: Summary) -> Text:
    if summary.state != "in_review":
        return _AWAITS[summary.state].format(n=summary.letters)
    counted = ((summary.questions, _ANSWERS), (summary.lapsed, _CONFIRMATIONS))
    return Text.join("; ", [*(words[n > 1].format(n=n) for n, words in counted if n), *[_LETTER] * bool(summary.unmet)])


def judged_by(judged: Judged) -> str:
    return " · ".join(
        [f"Plomada {judged.release}", *(f"{name} {sha256[:12]}" for name, sha256 in judged.rules.items())]
    )


@dataclass(frozen=True, slots=True)
class Happening:
    """An event in words."""

    event: Event
    title: str
    lines: list[str] = field(default_factory=list)
    files: list[File] = field(default_factory=list)
    values: dict[str, str] = field(default_factory=dict)  # that a decision was made on
    judged: str = ""


def history(permit: Permit, style: Style, titles: dict[str, Text]) -> Iterator[Happening]:
    """`titles` names rules by their ids."""
    for event in permit.events:
        match event:
            case Covered():
                yield Happening(event, style(_COVER), [": ".join(pair) for pair in cover_pairs(event.cover, style)])
            case Submitted():
                number = next(n for n, own in enumerate(permit.submissions, 1) if own is event)
                lines = [f"{own.section}. {own.name}: {style(VERDICTS[own.verdict])}" for own in event.versions]
                title = style(NUMBERED.format(title=SUBMISSION, n=number))
                yield Happening(event, title, lines, event.files, judged=judged_by(event.judged))
            case Withdrawn():
                yield Happening(
                    event, style(_WITHDRAWN.format(name=permit.sections[event.section].name)), [event.reason]
                )
            case Decided(entry=entry):
                rule = style(titles.get(entry.rule, Text.verbatim(entry.rule)))
                title = (
                    f"{style(OUTCOMES[entry.outcome])}: {', '.join(filter(None, (rule, entry.subject, entry.design)))}"
                )
                elsewhere = _MADE_ELSEWHERE.format(by=entry.by, date=entry.date, origin=entry.origin)
                lines = [entry.reason, *([style(elsewhere)] if entry.origin else [])]
                yield Happening(event, title, lines, [], entry.inputs | entry.figures, judged_by(event.judged))
            case Issued():
                number = next(n for n, own in enumerate(permit.papers(event.paper), 1) if own is event)
                lines = [style(_OBSERVATIONS.format(n=len(event.observations)))] * bool(event.observations)
                title = style(NUMBERED.format(title=PAPERS[event.paper], n=number))
                yield Happening(event, title, lines, event.documents, judged=judged_by(event.judged))
            case Imported():
                yield Happening(event, style(_IMPORTED.format(name=event.file.name, hash=event.file.sha256[:12])))
