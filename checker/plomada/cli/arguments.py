"""An argument parser that speaks Spanish too, and the options that several commands share."""

import argparse
import sys
from pathlib import Path
from typing import Any, NoReturn

from plomada.text import Language, Text, printable
from plomada.typed_text import folded

FILE = Text("ARCHIVO", "FILE")

# argparse words its own messages in English.
_SPANISH = {
    "usage:": "uso:",
    "positional arguments:": "argumentos:",
    "options:": "opciones:",
    "show this help message and exit": "muestra esta ayuda",
    "the following arguments are required": "faltan estos argumentos",
    "unrecognized arguments": "argumentos desconocidos",
    "invalid choice": "opción no válida",
    "choose from": "elija entre",
    "expected one argument": "necesita un valor",
    "expected 3 arguments": "necesita 3 valores",
    "invalid int value": "no es un número entero",
    "not allowed with argument": "no se admite junto con",
    "one of the arguments": "se necesita uno de",
    " is required": "",
    "argument ": "argumento ",
}


class Parser(argparse.ArgumentParser):
    def __init__(self, language: Language = "en", **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)
        self.language = language

    def _worded(self, message: str) -> str:
        for english, spanish in _SPANISH.items() if self.language == "es" else ():
            message = message.replace(english, spanish)
        return message

    def format_help(self) -> str:
        return self._worded(super().format_help())

    def error(self, message: str) -> NoReturn:
        print(self._worded(f"{self.format_usage()}{self.prog}: {printable(message)}"), file=sys.stderr)
        raise SystemExit(2)


def add_rules_option(parser: argparse.ArgumentParser, language: Language) -> None:
    about = Text(
        "carpeta con una norma propia o con modificaciones a una", "a folder with your own standard, or an overlay"
    )
    parser.add_argument("--rules", type=Path, action="append", default=[], metavar="DIR", help=about(language))


def add_standard_option(parser: argparse.ArgumentParser, language: Language) -> None:
    about = Text("cirsoc-804, amsig o usac-1997; puede repetirse", "cirsoc-804, amsig or usac-1997; may be repeated")
    parser.add_argument(
        "-s",
        "--standard",
        type=lambda ids: ids.split(","),
        action="extend",
        default=[],
        metavar="ID",
        help=about(language),
    )


def add_review_option(parser: argparse.ArgumentParser, language: Language) -> None:
    about = Text("archivo con las decisiones de quien revisa", "a file of the reviewer's decisions")
    parser.add_argument("--review", type=Path, metavar=FILE(language), help=about(language))


def add_data_option(parser: argparse.ArgumentParser, language: Language) -> None:
    about = Text("carpeta de los expedientes (por omisión, la del usuario)", "folder of permits (default: the user's)")
    parser.add_argument("--data", type=Path, metavar="DIR", help=about(language))


def add_country_options(parser: argparse.ArgumentParser, language: Language) -> None:
    mark = Text("separador decimal de las cifras (por omisión, point)", "decimal mark of figures (default: point)")
    words = Text(
        "hormigón y fundación, o concreto y cimentación (por omisión, según la norma)",
        "in Spanish, hormigón and fundación, or concreto and cimentación (default: by the standard)",
    )
    parser.add_argument("--decimal", type=str.lower, choices=("point", "comma"), default="point", help=mark(language))
    parser.add_argument("--words", type=folded, choices=("hormigon", "concreto"), help=words(language))
