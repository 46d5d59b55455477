"""Which files `--output` may replace unasked: an empty one, and an earlier report that this run does not read."""

import argparse
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from plomada.problems import InputError, Problem
from plomada.text import Language, Text

_FORCE = Text("reemplaza el archivo de salida, sea lo que sea", "replace the output file, whatever it is")
_AN_INPUT = Text(
    "el informe borraría este archivo de entrada: elija otro nombre, o use --force",
    "the report would overwrite this input file: choose another name, or use --force",
)
_NOT_OURS = Text(
    "ya existe, y no es un informe de Plomada: elija otro nombre, o use --force",
    "already exists, and is not one of Plomada's reports: choose another name, or use --force",
)
_ENDS = 65_536  # how much of a file's start, and of its end, is looked at
_VERDICT = "(?:Verdict|Dictamen): [A-ZÁÉÍÓÚ]{2}"
# How each kind of text report starts, in this release and in earlier ones.
_STARTS = re.compile(
    r'\{\s*"format": \d+,\s*"tool": \{\s*"name": "plomada"'
    r'|<\?xml[^>]*>\s*<testsuites name="plomada"'
    r'|(?i:<!doctype html>)(?s:.{0,2000})<meta name="generator" content="Plomada '
    r'|"(?:Design|Diseño)"[,;]"\w+"[,;]"(?:Standard|Norma)"[,;]"(?:Article|Artículo)"[,;]'
    r"|(?:.*\n){0,8}(?:LETTER OF OBSERVATIONS|PLIEGO DE OBSERVACIONES)\b"  # below an office's letterhead
    r"|(?:.*\n){0,8}(?:APPROVAL|APROBACIÓN) (?:N[O.]\S* \d+|\((?:DRAFT|BORRADOR), .*)\n"
    rf"|[^#\n].* · (?s:.{{0,20000}}?)\n{_VERDICT}"
)
_TOTALS = re.compile(r"^(?:Designs|Diseños): \d+ · \w", re.MULTILINE)


def add_force_option(parser: argparse.ArgumentParser, language: Language) -> None:
    parser.add_argument("--force", action="store_true", help=_FORCE(language))


def refuse_inputs(output: Path, inputs: Iterable[Path | None]) -> None:
    for path in filter(None, inputs):
        with suppress(OSError, ValueError):
            if os.path.isfile(output) and output.samefile(path):
                raise InputError(Problem(_AN_INPUT, str(output)))


def refuse_others_work(output: Path) -> None:
    if os.path.isfile(output) and os.path.getsize(output) and not _is_a_report(output):
        raise InputError(Problem(_AN_INPUT if _holds_a_design(output) else _NOT_OURS, str(output)))


def _is_a_report(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            start = file.read(_ENDS)
            file.seek(max(0, os.path.getsize(path) - _ENDS))
            end = file.read()
        if start.startswith(b"PK"):
            return _is_our_archive(path)
        if start.startswith(b"%PDF-"):
            return _is_our_pdf(path.read_bytes())
    except OSError:
        return False
    head, tail = (part.decode("utf-8-sig", "replace").replace("\r\n", "\n") for part in (start, end))
    return not head.strip() or bool(_STARTS.match(head.lstrip()) or _TOTALS.search(tail))


def _is_our_archive(path: Path) -> bool:
    """A starter is ours too, but has the day on which it was made, and a report has none."""
    import zipfile

    try:
        with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as part:
            properties = part.read(_ENDS)
    except Exception:  # whatever is wrong with it, it is not as we wrote it
        return False
    dates = re.findall(rb"<dcterms:(?:created|modified)[^>]*>(\d{4})", properties)
    return b">Plomada</dc:creator>" in properties and all(year == b"1980" for year in dates)


def _is_our_pdf(content: bytes) -> bool:
    """Set by Typst, with no date, and titled `name · kind`. One that was signed or annotated since has a second end."""
    is_titled = re.search(r"<dc:title>.*? · .*?</dc:title>".encode(), content) is not None
    is_typeset = b"<xmp:CreatorTool>Typst" in content and b"<xmp:CreateDate>" not in content
    return is_titled and is_typeset and content.count(b"%%EOF") == 1


def _holds_a_design(path: Path) -> bool:
    from plomada.formats.reading import DESIGN_SUFFIXES, file_content, read_documents

    try:
        documents = read_documents(file_content(path), str(path)) if path.suffix.lower() in DESIGN_SUFFIXES else []
    except InputError:
        return False
    return any(isinstance(d.data, dict) and d.data.keys() & {"type", "geometry", "decisions"} for d in documents)
