"""Changing an office's profile. One whose rules do not load is never saved."""

import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from plomada.api.permits.office import Office, signer
from plomada.api.permits.rules import OfficeRules
from plomada.engine.language.printer import written
from plomada.engine.loading.folders import OVERLAY_FILE, STANDARD_FILE, Folder, clause_order
from plomada.engine.needs import definitions_behind, nodes_of
from plomada.engine.standard import Standard
from plomada.files.decoding import decode_text
from plomada.permits.profile import Profile
from plomada.problems import CauseError, InputError, Problem
from plomada.text import Text, printable
from plomada.typed_text import excerpt

_MOST_LINES, _LONGEST_LINE = 6, 160
_INVALID = Text("valor no válido ({detail})", "not a valid value ({detail})")
_LONG_LETTERHEAD = Text(
    "el membrete admite {lines} líneas de hasta {n} caracteres",
    "a letterhead has at most {lines} lines of {n} characters",
).format(lines=_MOST_LINES, n=_LONGEST_LINE)
_TWO_READINGS = Text(
    "«{text}» puede leerse de dos maneras: escríbalo con el separador decimal de la oficina, y sin el de miles",
    "'{text}' can be read in two ways: write it with the office's decimal mark, and with no mark for thousands",
)
_NOT_RULES = Text("falta {a} o {b} entre los archivos", "{a} or {b} is missing among the files").format(
    a=OVERLAY_FILE, b=STANDARD_FILE
)


@dataclass(frozen=True, slots=True)
class Limit:
    """A constant of a standard that an office may amend."""

    name: str
    title: Text
    clause: str
    value: str  # as a rule writes it


def limits_of(standard: Standard) -> list[Limit]:
    live = definitions_behind(
        standard.definitions, [node for rule in standard.rules for node in nodes_of(standard, rule)]
    )
    constants = [own for own in live if own.node.op == "number" and own.key.isidentifier() and not own.unlimited]
    ordered = sorted(constants, key=lambda own: (not own.clause, clause_order(own.clause)))
    return [Limit(own.key, own.title, own.clause, written(own.node)) for own in ordered]


def limit_as_stored(typed: str, decimal: str) -> str:
    """With the rule language's decimal point. Either mark will do, where the number can be read in only one way."""
    others = "." if decimal == "comma" else ","
    if not (number := re.fullmatch(r"(-?[\d.,]+)(\D.*)?", typed.strip())):
        return typed.strip()
    if re.fullmatch(rf"-?[1-9]\d{{0,2}}[{others}]\d{{3}}", number[1]) or len(re.findall("[.,]", number[1])) > 1:
        raise CauseError(_TWO_READINGS.format(text=excerpt(typed)))
    return number[1].replace(",", ".") + (number[2] or "")


def folder_for_profile(files: Mapping[str, bytes]) -> dict[str, dict[str, str]]:
    """An overlay or a standard, under its id."""
    files = {name: own for name, own in files.items() if name.lower().endswith((".yaml", ".yml"))}
    if (header := next((name for name in (OVERLAY_FILE, STANDARD_FILE) if name in files), None)) is None:
        raise CauseError(_NOT_RULES)
    data = Folder(Path(), dict(files)).document(header).data
    stated = [str(data[key]) for key in ("id", "amends") if key in data] if isinstance(data, dict) else []
    name = ".".join(re.sub(r"[^a-z0-9]+", "-", part.lower())[:60] for part in stated) or "rules"
    return {name: {inner: decode_text(own, inner) for inner, own in files.items() if not inner.startswith(".")}}


def change_profile(office: Office, changes: Mapping[str, Any], by: str, seen: int | None = None) -> Profile:
    """`seen` is the number of the profile that was edited."""
    try:
        profile = Profile.model_validate(office.profile.model_dump() | dict(changes))
    except ValidationError as error:
        faults = ((".".join(map(str, own["loc"])), own["msg"]) for own in error.errors())
        raise InputError(*(Problem(_INVALID.format(detail=why), field=where) for where, why in faults)) from None
    lines = [line for own in profile.letterhead if (line := printable(own).strip())]
    if len(lines) > _MOST_LINES or any(len(line) > _LONGEST_LINE for line in lines):
        raise CauseError(_LONG_LETTERHEAD)
    limits = {name: own for name, own in profile.limits.items() if own}
    profile = _loadable(office, profile.model_copy(update={"letterhead": lines, "limits": limits}))
    if profile != office.profile:
        office.store.set_profile(profile, office.profile_number if seen is None else seen, office.now(), signer(by))
    return profile


def _loadable(office: Office, profile: Profile) -> Profile:
    with tempfile.TemporaryDirectory() as scratch:
        try:
            catalog = OfficeRules(profile, office.base, Path(scratch)).catalog
            for folder in catalog.users_folders:
                catalog.standard(catalog.standard_in(folder.path))
        except InputError as error:
            raise InputError(*(replace(own, file=Path(own.file).name) for own in error.problems)) from None
        standards = [name for name in dict.fromkeys(map(catalog.resolve, profile.standards)) if name in catalog.ids]
    return profile.model_copy(update={"standards": standards})
