"""`plomada`: reads the command line, and hands over to the module of one command."""

import argparse
import errno
import gc
import importlib
import io
import locale
import os
import sys
from collections.abc import Sequence
from typing import TextIO

from plomada.cli.arguments import Parser
from plomada.cli.output import tell
from plomada.problems import CauseError, InputError, Problem
from plomada.text import Language, Text
from plomada.version import __version__

# Each module has `configure(parser, language)` and `run(arguments)`, and is imported only when it is the one called.
COMMANDS = {
    "check": ("check", Text("verifica diseños: archivos o carpetas", "check designs: files or folders")),
    "size": ("size", Text("busca el menor cambio con el que un diseño cumple", "find the least change that passes")),
    "new": ("new", Text("escribe un diseño o un libro de Excel para llenar", "write a starter design or workbook")),
    "convert": ("convert", Text("pasa un diseño a otro formato", "turn a design into another format")),
    "serve": ("serve", Text("abre la página web en este equipo", "serve the web page on this computer")),
    "permit": ("permit", Text("lleva expedientes: entregas, decisiones y pliegos", "keep permits: the whole round")),
    "review": ("review", Text("anota la decisión de quien revisa", "record a reviewer's decision")),
    "diff": ("diff", Text("compara dos entregas", "compare two submissions")),
    "explain": ("explain", Text("muestra qué exige una regla o un artículo", "show what a rule or a clause demands")),
    "coverage": ("coverage", Text("muestra cómo se cubre cada artículo", "show how each clause is covered")),
    "rules": ("rules", Text("prueba las reglas con sus ejemplos", "test rules against their examples")),
    "slope": (
        "slope",
        Text("calcula la estabilidad del talud por dovelas", "analyse the slope by the method of slices"),
    ),
    "import": (
        "import_file",
        Text("muestra qué trae el archivo de otro programa", "show what another program's file holds"),
    ),
}
_UNWRITABLE = Text(
    "no se puede escribir la salida ({why}): quedó incompleta", "the output cannot be written ({why}): it is incomplete"
)
_ABOUT = Text(
    "Verifica muros de contención contra CIRSOC 804, la propuesta AMSIG y la guía USAC 1997.",
    "Checks retaining walls against CIRSOC 804, the AMSIG proposal and the USAC 1997 guide.",
)


def system_language() -> Language:
    setting = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANGUAGE", "LANG"))), None)
    if setting is None:
        try:
            setting = locale.getlocale()[0] or ""  # "Spanish_Guatemala" or "es_GT", on Windows
        except ValueError:
            setting = ""
    return "es" if setting.lower().startswith(("es_", "es.", "es-", "es:", "spanish")) or setting == "es" else "en"


def _add_common(parser: argparse.ArgumentParser, language: Language) -> None:
    about_language = Text("idioma (por omisión, el del sistema)", "language (default: the system's)")
    about_units = Text(
        "unidades de salida: si (kN, kPa) o t-m (t, t/m²)", "output units: si (kN, kPa) or t-m (t, t/m²)"
    )
    parser.add_argument("--lang", type=str.lower, choices=("es", "en"), default=language, help=about_language(language))
    parser.add_argument("--units", type=str.lower, choices=("si", "t-m"), default="si", help=about_units(language))


def _language_asked(words: Sequence[str]) -> Language:
    """Found before parsing, since the help and the errors of the parser are in it."""
    pairs = [part.lower() for word in words for part in (word.split("=", 1) if word.startswith("--lang=") else [word])]
    asked = [value for flag, value in zip(pairs, pairs[1:], strict=False) if flag == "--lang"]  # noqa: RUF007
    return "es" if asked[-1:] == ["es"] else "en" if asked[-1:] == ["en"] else system_language()


def _parser(words: Sequence[str], language: Language) -> Parser:
    parser = Parser(language, prog="plomada", description=_ABOUT(language))
    about_version = Text("muestra la versión", "show the version")
    parser.add_argument("--version", action="version", version=f"plomada {__version__}", help=about_version(language))
    parser.add_argument("--lang", type=str.lower, choices=("es", "en"), help=argparse.SUPPRESS)
    commands = parser.add_subparsers(
        title=Text("comandos", "commands")(language), metavar=Text("COMANDO", "COMMAND")(language)
    )
    called = next((word for word in words if word in COMMANDS), None)
    for name, (module, about) in COMMANDS.items():
        own = commands.add_parser(name, language=language, help=about(language), description=about(language))
        if name == called:
            command = importlib.import_module(f"plomada.cli.{module}")
            command.configure(own, language)
            _add_common(own, language)
            own.set_defaults(run=command.run)
    return parser


def main(words: Sequence[str]) -> int:
    language = _language_asked(words)
    parser = _parser(words, language)
    try:
        arguments = parser.parse_args(words)
        if "run" not in arguments:
            parser.print_help(sys.stderr)
            return 2
        return int(arguments.run(arguments))
    except SystemExit as leaving:
        return int(leaving.code or 0)
    except (InputError, CauseError) as error:
        for problem in error.problems if isinstance(error, InputError) else [Problem(error.cause)]:
            tell(problem.describe(language))
        return 2


def _discard(stream: TextIO) -> None:
    """Or Python tries again, on its way out, to write what is left."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def run() -> int:
    gc.set_threshold(200_000)  # loading and checking make many objects and few cycles
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our arrays are too small to repay starting its threads
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output on Windows would be in a code page that has no φ or ≤.
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        status = main(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        _discard(sys.stdout)
        return 141
    except OSError as error:
        # A file has its own message, so this is a standard stream. A traceback would exit with 1, which is "fails".
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO):
            raise
        _discard(sys.stdout)
        try:
            tell(_UNWRITABLE.format(why=error.strerror)(_language_asked(sys.argv[1:])))
        except OSError:
            _discard(sys.stderr)
        return 2
    gc.freeze()  # or Python takes the loaded rules apart on its way out, which is a third of one wall's time
    return status
