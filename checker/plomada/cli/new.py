"""`plomada new`: a starter design or workbook."""

import argparse
from pathlib import Path

from plomada.api.starters import guide_for
from plomada.cli import design_output
from plomada.design.model import WALL_TYPES
from plomada.engine.catalog import Catalog
from plomada.formats.examples import example_design
from plomada.formats.starter import respelt, standards_for, starter_design, wall_type_named
from plomada.formats.writing import write_designs
from plomada.reports.wording import Style
from plomada.text import Language, Text

_TYPE = Text("tipo de muro: {types}", "wall type: {types}")
_STANDARD = Text(
    "norma cuyos datos se piden; puede repetirse (por omisión, una que cubra el tipo)",
    "a standard whose inputs to ask for; may be repeated (default: one that covers the type)",
)
_RULES = Text("carpeta con una norma propia o un overlay", "a folder with your own standard or an overlay")
_EXAMPLE = Text("llénelo con un muro de ejemplo", "fill it with an example wall")


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    types = _TYPE.format(types=", ".join(choice.value for choice in WALL_TYPES.options))
    parser.add_argument("type", metavar=Text("TIPO", "TYPE")(language), help=types(language))
    design_output.add_options(parser, language)
    parser.add_argument("--standard", "-s", action="append", default=[], metavar="ID", help=_STANDARD(language))
    parser.add_argument("--rules", action="append", default=[], type=Path, metavar="DIR", help=_RULES(language))
    parser.add_argument("--example", action="store_true", help=_EXAMPLE(language))


def run(arguments: argparse.Namespace) -> int:
    wall_type = wall_type_named(arguments.type)
    format, path = design_output.destination(arguments, wall_type)
    catalog = Catalog(arguments.rules)
    asked = [name for names in arguments.standard for name in names.split(",")]
    standards = standards_for(wall_type, asked or [catalog.standard_in(folder) for folder in arguments.rules], catalog)
    guide = guide_for([(wall_type, standards)], catalog, Style(arguments.lang, arguments.units))
    blank = starter_design(wall_type, standards, guide.needed, guide.basic)
    tree = example_design(wall_type, standards) if arguments.example else blank
    if format == "xlsx":
        tree = respelt(tree, arguments.lang)
    design_output.deliver(write_designs([tree], format, guide), path, arguments.lang)
    return 0
