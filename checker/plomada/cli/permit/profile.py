"""`plomada permit profile`: shows the office's profile, after making any change that it is given."""

import argparse
from pathlib import Path
from typing import Any

import yaml

from plomada.api.permits.profiles import change_profile, folder_for_profile, limit_as_stored
from plomada.api.permits.rules import write_folder
from plomada.cli.arguments import add_standard_option
from plomada.cli.output import WRITTEN, tell, write
from plomada.cli.permit.common import Action, office_of, who
from plomada.engine.loading.folders import read_folder
from plomada.permits.profile import COUNTRIES, Profile
from plomada.problems import CauseError, InputError, Problem, with_suggestion
from plomada.text import Language, Text

_ABOUT = Text("muestra o cambia el perfil de la oficina", "show or change the office's profile")
_DIR = Text("DIR", "DIR")
_HELP = {
    "letterhead": Text("una línea del membrete; puede repetirse", "a line of the letterhead; may be repeated"),
    "country": Text("país", "country"),
    "language": Text("idioma de lo que se emite", "language of what is issued"),
    "decimal": Text("separador decimal de lo que se emite", "decimal mark of what is issued"),
    "overlay-id": Text("id con que un diseño nombra estos límites", "the id by which a design names these limits"),
    "limit": Text("modifica un límite; sin valor, lo restablece", "amend a limit; with no value, restore it"),
    "add-rules": Text(
        "agrega una carpeta con modificaciones o una norma", "add a folder with an overlay or a standard"
    ),
    "drop-rules": Text("quita una carpeta agregada", "drop a folder that was added"),
    "export-rules": Text("escribe sus reglas como carpetas para --rules", "write its rules as folders for --rules"),
}
_MALFORMED = Text("--limit se escribe NORMA/CANTIDAD=VALOR", "--limit is written STANDARD/QUANTITY=VALUE")
_NO_FOLDER = Text("el perfil no tiene las reglas «{name}»", "the profile has no rules '{name}'")


def configure(actions: Any, language: Language) -> None:
    action = Action(actions, language, "profile", _ABOUT, _run).signed()
    action.add("--letterhead", _HELP["letterhead"], Text("LÍNEA", "LINE"), action="append")
    action.add("--country", _HELP["country"], choices=COUNTRIES)
    action.add("--language", _HELP["language"], choices=("es", "en"))
    action.add("--decimal", _HELP["decimal"], choices=("point", "comma"))
    add_standard_option(action.parser, language)
    action.add("--overlay-id", _HELP["overlay-id"], Text("ID", "ID"))
    limit = Text("NORMA/CANTIDAD=VALOR", "STANDARD/QUANTITY=VALUE")
    action.add("--limit", _HELP["limit"], limit, action="append", default=[])
    action.add("--add-rules", _HELP["add-rules"], _DIR, type=Path, action="append", default=[])
    action.add("--drop-rules", _HELP["drop-rules"], Text("NOMBRE", "NAME"), action="append", default=[])
    action.add("--export-rules", _HELP["export-rules"], _DIR, type=Path)


def _changes(arguments: argparse.Namespace, profile: Profile) -> dict[str, Any]:
    plain = ("letterhead", "country", "language", "units", "decimal", "overlay_id")
    changes = {key: value for key in plain if (value := getattr(arguments, key)) is not None}
    if arguments.standard:
        changes["standards"] = [name for name in arguments.standard if name]
    limits, folders = {name: dict(own) for name, own in profile.limits.items()}, dict(profile.folders)
    for written in arguments.limit:
        place, equals, value = written.partition("=")
        standard, _, name = place.strip().partition("/")
        if not (equals and name):
            raise CauseError(_MALFORMED)
        limits.setdefault(standard, {}).pop(name, None)
        if value.strip():
            limits[standard][name] = limit_as_stored(value, changes.get("decimal", profile.decimal))
    for name in arguments.drop_rules:
        if folders.pop(name, None) is None:
            raise CauseError(with_suggestion(_NO_FOLDER.format(name=name), name, profile.folders))
    for path in arguments.add_rules:
        folders |= folder_for_profile(read_folder(path).files)
    return changes | {"limits": limits, "folders": folders}


def _run(arguments: argparse.Namespace) -> None:
    office = office_of(arguments)
    profile = change_profile(office, _changes(arguments, office.profile), who(arguments))
    for name, files in profile.rule_folders.items() if arguments.export_rules else ():
        try:
            write_folder(path := arguments.export_rules / name, files)
        except OSError as error:
            cause = Text("no se puede escribir ({why})", "cannot be written ({why})").format(why=error.strerror)
            raise InputError(Problem(cause, str(path))) from None
        tell(WRITTEN.format(path=path)(arguments.lang))
    shown = {"data": str(office.folder)} | profile.model_dump() | {"folders": list(profile.folders)}
    write(yaml.safe_dump(shown, allow_unicode=True, sort_keys=False))
