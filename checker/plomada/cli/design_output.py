"""Where `new`, `convert` and `size` write, and in which format. None replaces a file unasked."""

import argparse
from pathlib import Path

from plomada.cli import output
from plomada.cli.arguments import FILE
from plomada.cli.replacing import add_force_option
from plomada.formats.writing import FORMATS, FileFormat
from plomada.problems import InputError, Problem
from plomada.text import Language, Text

_BY_SUFFIX: dict[str, FileFormat] = {f".{format}": format for format in FORMATS} | {".yml": "yaml"}

_FORMAT = Text("formato (por omisión, el de la extensión)", "format (default: that of the suffix)")
_OUTPUT = Text(
    "archivo nuevo (por omisión, la pantalla; un libro, en esta carpeta)",
    "a new file (default: the screen; a workbook, in this folder)",
)
_EXISTS = Text(
    "ya existe y no se sobrescribe: elija otro nombre, o use --force",
    "already exists and is not overwritten: choose another name, or use --force",
)
_SUFFIX = Text("la extensión debe ser {suffixes}", "the suffix must be {suffixes}")


def add_options(parser: argparse.ArgumentParser, language: Language) -> None:
    parser.add_argument("--format", "-f", type=str.lower, choices=FORMATS, help=_FORMAT(language))
    parser.add_argument("--output", "-o", type=Path, metavar=FILE(language), help=_OUTPUT(language))
    add_force_option(parser, language)


def destination(arguments: argparse.Namespace, stem: str) -> tuple[FileFormat, Path | None]:
    """A file's suffix must tell its format, since that is how it will be read."""
    path: Path | None = arguments.output
    if path is None:
        format: FileFormat = arguments.format or "yaml"
        path = Path(f"{stem}.xlsx") if format == "xlsx" else None
    else:
        suffixes = {suffix: format for suffix, format in _BY_SUFFIX.items() if arguments.format in (None, format)}
        if path.suffix.lower() not in suffixes:
            raise InputError(Problem(_SUFFIX.format(suffixes=", ".join(suffixes)), str(path)))
        format = suffixes[path.suffix.lower()]
    if path is not None and not arguments.force and (path.exists() or path.is_symlink()):
        raise InputError(Problem(_EXISTS, str(path)))
    return format, path


def deliver(content: bytes, path: Path | None, language: Language) -> None:
    output.write(content, path)
    if path is not None:
        output.tell(output.WRITTEN.format(path=path)(language))
