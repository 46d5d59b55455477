"""`plomada size`: the lightest change that makes a design pass, in a new file."""

import argparse
import os
from pathlib import Path

from plomada.api.checks import Checker
from plomada.api.sizing import Source, size_file
from plomada.cli import design_output, output
from plomada.cli.arguments import FILE, add_rules_option, add_standard_option
from plomada.cli.progress import StatusLine
from plomada.cli.replacing import add_force_option
from plomada.files.attachments import FolderFiles
from plomada.formats.writing import FileFormat
from plomada.problems import InputError, Problem
from plomada.reports.sizing import progress_line
from plomada.reports.terminal.sizing import write_sizing
from plomada.reports.wording import Style
from plomada.sizing.locks import Locks
from plomada.sizing.search import Progress
from plomada.text import Language, Text

_FILE = Text("un archivo de diseño, en cualquier formato", "a design file, in any format")
_OUTPUT = Text(
    "el diseño nuevo, en el formato de su extensión (sin él, solo se muestra el cambio)",
    "the new design, in the format of its suffix (without it, the change is only shown)",
)
_LOCK = Text(
    "dato o bloque que no debe cambiar, como geometry.toe_length, rebar o layers.length; puede repetirse",
    "an input or a block that must not change, such as geometry.toe_length, rebar or layers.length; may be repeated",
)
_A_FOLDER = Text("es una carpeta: indique un archivo de diseño", "it is a folder: name one design file")
_NO_FOLDER = Text("no existe su carpeta", "its folder does not exist")
_ANOTHER_FILE = Text(
    "el diseño nuevo necesita ahí una copia de su archivo de resultados, y ya hay otro con ese nombre",
    "the new design needs a copy of its result file there, and another already has that name",
)
_NOT_WRITTEN = Text(
    "No se escribió nada: indique el archivo nuevo con --output.",
    "Nothing was written: name the new file with --output.",
)
_VALUES_ONLY = Text(
    "El archivo nuevo lleva todos los datos, pero no los comentarios ni la presentación del original.",
    "The new file has every input, but not the comments or the layout of the original.",
)


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    parser.add_argument("file", type=Path, metavar=FILE(language), help=_FILE(language))
    parser.add_argument("--output", "-o", type=Path, metavar=FILE(language), help=_OUTPUT(language))
    parser.add_argument(
        "--lock",
        type=lambda paths: paths.split(","),
        action="extend",
        default=[],
        metavar=Text("DATO", "INPUT")(language),
        help=_LOCK(language),
    )
    add_standard_option(parser, language)
    add_rules_option(parser, language)
    add_force_option(parser, language)
    parser.set_defaults(format=None)


def run(arguments: argparse.Namespace) -> int:
    """Whatever can be refused is refused before the search."""
    style, locks = Style(arguments.lang, arguments.units), Locks(arguments.lock)
    if arguments.file.is_dir():
        raise InputError(Problem(_A_FOLDER, str(arguments.file)))
    format: FileFormat
    format, path = design_output.destination(arguments, arguments.file.stem)
    if path is not None and not path.parent.is_dir():
        raise InputError(Problem(_NO_FOLDER, str(path)))
    source = Source.at(arguments.file)
    copies = _copies_needed(source, arguments.file.parent, path.parent) if path else {}
    checker = Checker.prepared(arguments.standard, arguments.rules, None, False)
    with StatusLine() as line:

        def tell(progress: Progress) -> None:
            line.show(f"{progress.name}: {progress_line(progress, style)}", (progress.name, progress.stage))

        sizing = size_file(source, checker, locks, format, str(path or arguments.file), style, tell)
    screen = output.screen_for()
    for design in sizing.designs:
        write_sizing(design, style, screen)
    if path is not None:
        for target, content in copies.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            output.write(content, target)
        output.write(sizing.content, path)
    output.write(screen.text().lstrip("\n"))
    for written in [*copies, path] if path else ():
        output.tell(style(output.WRITTEN.format(path=written)))
    if path is None or not sizing.keeps_text:
        output.tell(style(_VALUES_ONLY if path else _NOT_WRITTEN))
    return sizing.exit_status()


def _copies_needed(source: Source, here: Path, there: Path) -> dict[Path, bytes]:
    """A design reaches only the files in its own folder, so they go with it to another."""
    copies = {}
    for name in source.linked:
        target, content = there / name.replace("\\", "/"), FolderFiles(here).whole(name)
        if not os.path.lexists(target) and not any(own.is_file() for own in target.parents):
            copies[target] = content
        elif not target.is_file() or target.read_bytes() != content:
            raise InputError(Problem(_ANOTHER_FILE, str(target)))
    return copies
