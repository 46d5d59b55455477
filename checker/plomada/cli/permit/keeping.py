"""The actions that read what a permit keeps, or copy it."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from plomada.api.permits import issuing, transfer
from plomada.api.rendering import FORMATS
from plomada.cli.arguments import FILE
from plomada.cli.output import WRITTEN, screen_for, tell, write
from plomada.cli.permit.common import Action, office_of, say, say_state, style_of, who
from plomada.cli.replacing import refuse_others_work
from plomada.files.archive import MAX_ARCHIVE_BYTES
from plomada.formats.reading import file_content
from plomada.permits.events import files_of
from plomada.permits.parcel import SUFFIX
from plomada.problems import CauseError, with_suggestion
from plomada.reports.data.json_writer import FORMAT, encoded
from plomada.reports.permit.terminal import write_history
from plomada.text import Language, Text
from plomada.typed_text import excerpt

_ABOUT = {
    "history": Text("muestra todo lo que pasó, con sus archivos", "show all that happened, with its files"),
    "file": Text("saca un archivo recibido o emitido, tal como era", "take out a file as it was received or issued"),
    "report": Text("escribe la memoria de las secciones vigentes", "write the record of the latest sections"),
    "export": Text("guarda un expediente entero en un archivo", "save a whole permit as one file"),
    "import": Text("trae un expediente exportado", "bring in a permit that was exported"),
    "backup": Text("copia todos los expedientes y el perfil", "copy every permit, and the profile"),
}
_HELP = {
    "annex": Text("agrega el cálculo completo como anexo", "add the full calculation as an annex"),
    "values": Text("con los valores en que se basó cada decisión", "with the values that each decision was made on"),
    "name": Text("su nombre, o el comienzo de su huella", "its name, or the start of its hash"),
    "output": Text("el archivo que se escribe", "the file to write"),
    "format": Text("por omisión, según la extensión de --output", "default: by the suffix of --output"),
    "section": Text("solo esa sección", "only that section"),
    "parcel": Text("el archivo exportado", "the exported file"),
}
_NO_FILE = Text("el expediente no guarda «{name}»", "the permit keeps no '{name}'")
_SEVERAL = Text(
    "hay varios «{name}»; elija por su huella: {hashes}", "there are several '{name}'; use a hash: {hashes}"
)
_IMPORTED = Text("Hechos nuevos en su historia: {n}.", "Events new to its history: {n}.")
_NAME_OUTPUT = Text("indique el archivo de salida con --output", "name the file to write with --output")
_SHORTEST_HASH = 6


def configure(actions: Any, language: Language) -> None:
    def action(name: str, act: Any) -> Action:
        return Action(actions, language, name, _ABOUT[name], act)

    action("history", _history).of_a_permit().with_format().add("--values", _HELP["values"], action="store_true")
    action("file", _file).of_a_permit().add("name", _HELP["name"], FILE).with_output(_HELP["output"], required=True)
    report = action("report", _report).of_a_permit().with_output(_HELP["output"])
    report.add("--format", _HELP["format"], choices=[name for name in FORMATS if not name.startswith("letter")])
    report.add("--section", _HELP["section"], Text("SECCIÓN", "SECTION"), default="")
    report.add("--annex", _HELP["annex"], action="store_true")
    action("export", _export).of_a_permit().with_output(_HELP["output"])
    action("import", _import).add("path", _HELP["parcel"], FILE, type=Path).signed()
    action("backup", _backup).add("path", _HELP["output"], FILE, type=Path)


def _saved(content: bytes, output: Path | None, language: Language) -> None:
    write(content, output)
    if output:
        tell(WRITTEN.format(path=output)(language))


def _history(arguments: argparse.Namespace) -> None:
    office = office_of(arguments)
    permit = office.permit(office.uid_of(arguments.number))
    if arguments.format == "json":
        return write(
            encoded({"format": FORMAT, "events": [own.model_dump(mode="json") for own in permit.events]}) + b"\n"
        )
    screen = screen_for()
    write_history(permit, style_of(arguments, office), screen, arguments.values)
    return write(screen.text().lstrip("\n"))


def _file(arguments: argparse.Namespace) -> None:
    office, name = office_of(arguments), arguments.name
    files = [file for event in office.permit(office.uid_of(arguments.number)).events for file in files_of(event)]
    is_hash = len(name) >= _SHORTEST_HASH
    found = {own.sha256: own for own in files if own.name == name or (is_hash and own.sha256.startswith(name))}
    if not found:
        raise CauseError(with_suggestion(_NO_FILE.format(name=excerpt(name)), name, {own.name for own in files}))
    if len(found) > 1:
        raise CauseError(_SEVERAL.format(name=excerpt(name), hashes=", ".join(sha256[:12] for sha256 in found)))
    _saved(office.content(found.popitem()[1]), arguments.output, arguments.lang)


def _report(arguments: argparse.Namespace) -> None:
    office, output = office_of(arguments), arguments.output
    suffix = output.suffix.lower() if output else ""
    name = arguments.format or next((name for name, form in FORMATS.items() if form.suffix == suffix), "text")
    if output is None and FORMATS[name].binary and sys.stdout.isatty():
        raise CauseError(_NAME_OUTPUT)
    permit, style = office.permit(office.uid_of(arguments.number)), style_of(arguments, office)
    _saved(
        issuing.report_of(office, permit, name, replace(style, annex=arguments.annex), arguments.section),
        output,
        arguments.lang,
    )


def _export(arguments: argparse.Namespace) -> None:
    office = office_of(arguments)
    uid = office.uid_of(arguments.number)
    output = arguments.output or Path(issuing.stem_of(office.permit(uid)) + SUFFIX)
    if not arguments.force:
        refuse_others_work(output)
    _saved(transfer.export(office, uid), output, arguments.lang)


def _import(arguments: argparse.Namespace) -> None:
    path: Path = arguments.path
    content = file_content(path, MAX_ARCHIVE_BYTES)
    standing, news = transfer.import_permit(office_of(arguments), path.name, content, who(arguments))
    say(_IMPORTED.format(n=news), arguments)
    say_state(standing, arguments)


def _backup(arguments: argparse.Namespace) -> None:
    office_of(arguments).store.back_up(arguments.path)
    tell(WRITTEN.format(path=arguments.path)(arguments.lang))
