"""`plomada slope FILE`: the factor of safety of each stage, by Bishop or by Spencer."""

import argparse
from pathlib import Path

from plomada.api.checks import Checker
from plomada.api.reading import read_as_written
from plomada.api.slope import analyse_slope
from plomada.cli import models
from plomada.cli.arguments import FILE, add_rules_option, add_standard_option
from plomada.cli.output import account_for, screen_for, write
from plomada.cli.progress import counted
from plomada.design.geometry import Point
from plomada.design.site.ground import Circle
from plomada.problems import CauseError, InputError, Problem
from plomada.reports.data.json_writer import encoded
from plomada.reports.terminal.slope import slope_json, write_slope
from plomada.reports.wording import Style
from plomada.text import Language, Text
from plomada.units.numbers import parse_number

_CIRCLE = Text(
    "evalúa este círculo: su centro y su radio, en metros", "evaluate this circle: centre and radius, in metres"
)
_SEARCH = Text(
    "busca aunque el diseño dé un círculo o una superficie", "search even if the design gives a circle or a surface"
)
_METHOD = Text(
    "por omisión bishop, o spencer si se da una superficie", "default: bishop, or spencer on a given surface"
)
_WHICH = Text("el diseño que se analiza, si el archivo trae varios", "the design to analyse, if the file holds several")
_SEVERAL = Text("elija un diseño con --design: {names}", "choose one design with --design: {names}")


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    parser.add_argument("file", type=Path, metavar=FILE(language))
    parser.add_argument("--format", type=str.lower, choices=("text", "json"), default="text")
    parser.add_argument("--method", type=str.lower, choices=("bishop", "spencer"), help=_METHOD(language))
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--circle", nargs=3, metavar=("X", "Y", "R"), help=_CIRCLE(language))
    choice.add_argument("--search", action="store_true", help=_SEARCH(language))
    parser.add_argument("--design", metavar=Text("NOMBRE", "NAME")(language), help=_WHICH(language))
    models.add_analysis_option(parser, language)
    add_standard_option(parser, language)
    add_rules_option(parser, language)


def run(arguments: argparse.Namespace) -> int:
    if models.is_model(arguments.file):
        return models.recompute(arguments)
    models.refuse(arguments, "analysis")
    reading = read_as_written(arguments.file)
    account_for(reading.skipped, reading.problems, arguments.lang)
    everything = reading.submissions
    chosen = [submission for submission in everything if arguments.design in (None, submission.name)]
    if len(chosen) != 1:
        names = "; ".join(submission.name for submission in everything)
        raise InputError(Problem(_SEVERAL.format(names=names), str(arguments.file)))
    [submission] = chosen
    ground = submission.design.ground
    circle = (
        _circle(arguments.circle) if arguments.circle else ground.circle if ground and not arguments.search else None
    )
    checker = Checker.prepared(arguments.standard, arguments.rules, None, False)
    analysis = analyse_slope(
        checker,
        submission,
        circle,
        arguments.method,
        on_surface=bool(ground and ground.slip_surface and not (circle or arguments.search)),
        progress=lambda stages: counted(stages, len(stages)),
    )
    style = Style(arguments.lang, arguments.units)
    if arguments.format == "json":
        write(encoded(slope_json(analysis, style)) + b"\n")
    else:
        screen = screen_for()
        write_slope(analysis, style, screen)
        write(screen.text())
    return 0 if analysis.is_complete else 3


def _circle(written: list[str]) -> Circle:
    x, y, radius = (parse_number(number.replace(",", "."), "point") for number in written)
    if radius <= 0:
        raise CauseError(Text("el radio del círculo debe ser positivo", "the circle's radius must be positive"))
    return Circle.model_construct(centre=Point.model_construct(x=x, y=y), radius=radius)
