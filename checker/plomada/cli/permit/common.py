"""What the actions of `plomada permit` share."""

import argparse
import getpass
from collections.abc import Callable
from pathlib import Path
from typing import Any

from plomada.api.permits.office import Office
from plomada.cli.arguments import add_data_option, add_rules_option
from plomada.cli.output import screen_for, write
from plomada.cli.replacing import add_force_option
from plomada.engine.catalog import Catalog
from plomada.permits.standing import Standing
from plomada.reports.permit.terminal import state_line, write_standing
from plomada.reports.wording import Style
from plomada.text import Language, Text, printable

NUMBER = Text("NÚMERO", "NUMBER")
_HELP = {
    "number": Text("el número del expediente", "the permit's number"),
    "by": Text("quién lo hace (por omisión, el usuario del sistema)", "who does it (default: the system's user)"),
    "lang": Text("idioma (por omisión, el del sistema)", "language (default: the system's)"),
    "units": Text("unidades (por omisión, las del perfil)", "units (default: the profile's)"),
}


class Action:
    """One action's parser."""

    def __init__(
        self, actions: Any, language: Language, name: str, about: Text, act: Callable[[argparse.Namespace], None]
    ) -> None:
        self.language = language
        self.parser = actions.add_parser(name, language=language, help=about(language), description=about(language))
        self.parser.set_defaults(act=act)
        add_data_option(self.parser, language)
        add_rules_option(self.parser, language)
        self.add("--lang", _HELP["lang"], type=str.lower, choices=("es", "en"), default=argparse.SUPPRESS)
        self.add("--units", _HELP["units"], type=str.lower, choices=("si", "t-m"))

    def add(self, name: str, about: Text, metavar: Text | None = None, **options: Any) -> "Action":
        shown = {"metavar": metavar(self.language)} if metavar else {}
        self.parser.add_argument(name, help=about(self.language), **shown, **options)
        return self

    def of_a_permit(self) -> "Action":
        return self.add("number", _HELP["number"], NUMBER)

    def signed(self) -> "Action":
        return self.add("--by", _HELP["by"], default="")

    def with_output(self, about: Text, required: bool = False) -> "Action":
        shown = Text("ARCHIVO", "FILE")(self.language)
        self.parser.add_argument(
            "-o", "--output", type=Path, metavar=shown, required=required, help=about(self.language)
        )
        add_force_option(self.parser, self.language)
        return self

    def with_format(self) -> "Action":
        self.parser.add_argument("-f", "--format", choices=("text", "json"), default="text")
        return self


def office_of(arguments: argparse.Namespace) -> Office:
    return Office(arguments.data, Catalog(arguments.rules) if arguments.rules else None)


def style_of(arguments: argparse.Namespace, office: Office) -> Style:
    return Style(
        arguments.lang, arguments.units or office.profile.units or "si", office.profile.decimal, office.profile.words
    )


def who(arguments: argparse.Namespace) -> str:
    try:
        return str(arguments.by or getpass.getuser())
    except (OSError, KeyError):
        return ""


def say(text: Text, arguments: argparse.Namespace) -> None:
    print(printable(text(arguments.lang)))


def say_state(standing: Standing, arguments: argparse.Namespace) -> None:
    print(printable(state_line(standing, Style(arguments.lang))))


def show(standing: Standing, style: Style) -> None:
    screen = screen_for()
    write_standing(standing, style, screen)
    write(screen.text())
