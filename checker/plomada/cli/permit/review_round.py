"""The actions that take a permit through its round."""

import argparse
from pathlib import Path
from typing import Any, cast

from plomada.api.permits import deciding, issuing, submitting
from plomada.api.permits.office import Office
from plomada.api.permits.receiving import decisions_in, files_at
from plomada.cli.arguments import FILE
from plomada.cli.decision_options import add_decision_options, decision_asked
from plomada.cli.output import WRITTEN, screen_for, tell, write
from plomada.cli.permit.common import NUMBER, Action, office_of, say, say_state, show, style_of, who
from plomada.formats.reading import file_content
from plomada.permits.events import Paper
from plomada.permits.review_file import read_review
from plomada.permits.standing import Standing
from plomada.permits.summary import STATES
from plomada.problems import CauseError, InputError, Problem
from plomada.reports.data.json_writer import encoded
from plomada.reports.filing import COVER
from plomada.reports.permit.data import listing_json, standing_json
from plomada.reports.permit.terminal import write_listing
from plomada.reports.permit.wording import BROUGHT, NOT_COUNTED, UNREAD
from plomada.text import Language, Text

_PATH = Text("RUTA", "PATH")
_SECTION = Text("SECCIÓN", "SECTION")
_ABOUT = {
    "list": Text(
        "lista los expedientes, con su estado y lo que espera cada uno", "list permits, their states and needs"
    ),
    "new": Text("abre un expediente, con su primera entrega o sin ella", "open a permit, with or without a submission"),
    "submit": Text("agrega una entrega", "add a submission"),
    "show": Text(
        "muestra qué cambió, las observaciones y lo que falta decidir", "show changes, observations, questions"
    ),
    "decide": Text(
        "anota una decisión, para todas las secciones o algunas", "record a decision, for all sections or some"
    ),
    "bring": Text("incorpora las decisiones de un archivo de revisión", "bring in the decisions of a review file"),
    "letter": Text("emite el pliego de observaciones", "issue the letter of observations"),
    "approve": Text("emite la aprobación", "issue the approval"),
    "cover": Text("corrige la carátula", "correct the cover"),
    "withdraw": Text("retira una sección", "withdraw a section"),
}
_HELP = {
    "search": Text("palabras de la carátula o del nombre de una sección", "words of the cover or of a section's name"),
    "state": Text("solo los que están en ese estado", "only those in that state"),
    "paths": Text(
        "archivos o carpetas: los diseños y lo que los acompaña", "files or folders: designs, and their papers"
    ),
    "matching": Text(
        "qué sección es un diseño: «NOMBRE=2» o «NOMBRE=new»", "which section a design is: NAME=2, NAME=new"
    ),
    "anyway": Text(
        "aunque los diseños den otro número de expediente", "even if the designs give another permit's number"
    ),
    "sections": Text("su número o nombre; puede repetirse", "its number or name; may be repeated"),
    "section": Text("su número o nombre", "its number or name"),
    "reason": Text("por qué", "why"),
    "review": Text("el archivo de revisión", "the review file"),
    "output": Text(
        "escribe además una copia: .pdf, .docx, .html o .txt", "also write a copy: .pdf, .docx, .html or .txt"
    ),
    "draft": Text("solo muestra un borrador, sin emitirlo", "only show a draft, without issuing it"),
}
_MALFORMED = Text("--section se escribe «NOMBRE=NÚMERO» o «NOMBRE=new»", "--section is written NAME=NUMBER or NAME=new")
_USE_ANYWAY = Text("{cause}; si es de este, use --anyway", "{cause}; if it is of this one, use --anyway")
_WRONG_SUFFIX = Text("use la extensión .pdf, .docx, .html o .txt", "use the suffix .pdf, .docx, .html or .txt")
_RECORDED = Text("Decisiones anotadas: {n}.", "Decisions recorded: {n}.")
_ISSUED = Text("Emitido y guardado en el expediente: {names}", "Issued, and kept in the permit: {names}")
_UNSIGNED = Text("diga con --by quién firma", "say with --by who signs")


def configure(actions: Any, language: Language) -> None:
    def action(name: str, act: Any) -> Action:
        return Action(actions, language, name, _ABOUT[name], act)

    listing = action("list", _list).add("search", _HELP["search"], Text("PALABRA", "WORD"), nargs="*")
    listing.add("--state", _HELP["state"], choices=STATES).with_format()
    new = action("new", _new).of_a_permit().add("paths", _HELP["paths"], _PATH, nargs="*", type=Path).signed()
    submit = action("submit", _submit).of_a_permit().add("paths", _HELP["paths"], _PATH, nargs="+", type=Path).signed()
    submit.add("--section", _HELP["matching"], Text("NOMBRE=SECCIÓN", "NAME=SECTION"), action="append", default=[])
    for own in (new, submit):
        own.add("--anyway", _HELP["anyway"], action="store_true")
    action("show", _show).of_a_permit().with_format()
    decide = action("decide", _decide).of_a_permit()
    add_decision_options(decide.parser, language, required=True)
    decide.add("--section", _HELP["sections"], _SECTION, action="append", default=[])
    action("bring", _bring).of_a_permit().add("review", _HELP["review"], FILE, type=Path).signed()
    for name, paper in (("letter", "letter"), ("approve", "approval")):
        issue = action(name, _issue).of_a_permit().add("--by", Text("quién firma", "who signs"), default="")
        issue.with_output(_HELP["output"]).add("--draft", _HELP["draft"], action="store_true")
        issue.parser.set_defaults(paper=paper)
    cover = action("cover", _cover).of_a_permit().signed().add("--number", COVER["number"], NUMBER, dest="new_number")
    for own in (new, cover):
        for key in list(COVER)[1:]:
            own.add(f"--{key}", COVER[key])
    withdraw = action("withdraw", _withdraw).of_a_permit().add("section", _HELP["section"], _SECTION).signed()
    withdraw.add("--reason", _HELP["reason"], required=True)


def _list(arguments: argparse.Namespace) -> None:
    office = office_of(arguments)
    listing, style = office.listing(" ".join(arguments.search), arguments.state), style_of(arguments, office)
    if arguments.format == "json":
        return write(encoded(listing_json(listing, style)) + b"\n")
    screen = screen_for()
    write_listing(listing, style, screen)
    return write(screen.text())


def _stated_cover(arguments: argparse.Namespace, number: str | None) -> dict[str, str]:
    stated = {key: getattr(arguments, key) for key in COVER} | {"number": number}
    return {key: value for key, value in stated.items() if value is not None}


def _delivery(arguments: argparse.Namespace) -> submitting.Delivery:
    pairs = [own.rpartition("=") for own in getattr(arguments, "section", [])]
    if not all(name and section for name, _, section in pairs):
        raise CauseError(_MALFORMED)
    return submitting.Delivery(files_at(arguments.paths), {name: own for name, _, own in pairs}, arguments.anyway)


def _received(standing: Standing, office: Office, arguments: argparse.Namespace) -> None:
    if unread := [file for last in standing.permit.submissions[-1:] for file in last.unread]:
        tell(UNREAD.format(names=", ".join(file.name for file in unread))(arguments.lang))
    for file in unread:
        if entries := decisions_in(file.name, office.content(file)):
            signers = ", ".join(dict.fromkeys(entry.by for entry in entries))
            tell(NOT_COUNTED.format(name=file.name, n=len(entries), who=signers)(arguments.lang))
    show(office.compare(standing), style_of(arguments, office))


def _new(arguments: argparse.Namespace) -> None:
    office, cover = office_of(arguments), _stated_cover(arguments, arguments.number)
    try:
        standing = submitting.open_permit(
            office, cover, who(arguments), _delivery(arguments) if arguments.paths else None
        )
    except submitting.OtherPermitError as error:
        raise CauseError(_USE_ANYWAY.format(cause=error.cause)) from None
    _received(standing, office, arguments)


def _submit(arguments: argparse.Namespace) -> None:
    office = office_of(arguments)
    try:
        standing = submitting.submit(office, office.uid_of(arguments.number), _delivery(arguments), who(arguments))
    except submitting.OtherPermitError as error:
        raise CauseError(_USE_ANYWAY.format(cause=error.cause)) from None
    _received(standing, office, arguments)


def _show(arguments: argparse.Namespace) -> None:
    office = office_of(arguments)
    standing, style = office.look_at(office.uid_of(arguments.number)), style_of(arguments, office)
    if arguments.format == "json":
        return write(encoded(standing_json(standing, style)) + b"\n")
    return show(standing, style)


def _decide(arguments: argparse.Namespace) -> None:
    office, asked = office_of(arguments), decision_asked(arguments)
    assert asked is not None
    seen = office.standing(office.permit(office.uid_of(arguments.number)))
    targets = deciding.targets_named(seen, *asked, arguments.subject, arguments.section)
    standing = deciding.record(office, seen.permit.uid, asked[0], targets, arguments.by, arguments.reason, seen.token)
    say(_RECORDED.format(n=len(targets)), arguments)
    say_state(standing, arguments)


def _bring(arguments: argparse.Namespace) -> None:
    office, entries = office_of(arguments), read_review(file_content(arguments.review), str(arguments.review))
    brought = deciding.bring_in(office, office.uid_of(arguments.number), entries, who(arguments))
    say(BROUGHT.format(taken=brought.taken, unmatched=brought.unmatched, passed=brought.passed_over), arguments)
    say_state(brought.standing, arguments)


def _issue(arguments: argparse.Namespace) -> None:
    office, output, paper = office_of(arguments), arguments.output, cast(Paper, arguments.paper)
    uid, style = office.uid_of(arguments.number), style_of(arguments, office)
    if (form := output.suffix.lower()[1:] if output else "txt") not in ("pdf", "docx", "html", "txt"):
        raise InputError(Problem(_WRONG_SUFFIX, str(output)))
    if arguments.draft:
        return write(issuing.draft(office, uid, paper, cast(issuing.Form, form), style), output)
    if not arguments.by:
        raise CauseError(_UNSIGNED)
    standing = issuing.issue(office, uid, paper, arguments.by, style, needs=cast(issuing.Form, form))
    documents = standing.permit.issued[-1].documents
    tell(_ISSUED.format(names=", ".join(own.name for own in documents))(arguments.lang))
    write(office.content(next(own for own in documents if own.name.endswith(f".{form}"))), output)
    return tell(WRITTEN.format(path=output)(arguments.lang)) if output else None


def _cover(arguments: argparse.Namespace) -> None:
    office, changes = office_of(arguments), _stated_cover(arguments, arguments.new_number)
    say_state(submitting.change_cover(office, office.uid_of(arguments.number), changes, who(arguments)), arguments)


def _withdraw(arguments: argparse.Namespace) -> None:
    office = office_of(arguments)
    uid = office.uid_of(arguments.number)
    say_state(submitting.withdraw(office, uid, arguments.section, who(arguments), arguments.reason), arguments)
