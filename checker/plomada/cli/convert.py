"""`plomada convert`: the same designs in another format, or a design from a slope model or a drawing."""

import argparse
from pathlib import Path

from plomada.api.reading import read_as_written
from plomada.api.starters import guide_for, walls_of
from plomada.cli import design_output, models
from plomada.cli.arguments import FILE
from plomada.cli.output import account_for, tell
from plomada.engine.catalog import built_in
from plomada.formats.guide import Guide
from plomada.formats.writing import write_designs
from plomada.reports.wording import Style
from plomada.text import Language, Text

_FILE = Text(
    "un diseño en cualquier formato, un modelo de GeoStudio o Slide, o un DXF",
    "a design in any format, a GeoStudio or Slide model, or a DXF",
)


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    parser.add_argument("file", type=Path, metavar=FILE(language), help=_FILE(language))
    design_output.add_options(parser, language)
    models.add_analysis_option(parser, language)
    models.add_drawing_options(parser, language)


def run(arguments: argparse.Namespace) -> int:
    if models.is_model(arguments.file) or models.is_drawing(arguments.file):
        return _from_section(arguments)
    models.refuse(arguments, "analysis", "length-unit", "layer")
    reading = read_as_written(arguments.file)
    account_for(reading.skipped, reading.problems, arguments.lang)
    submissions = reading.submissions
    for remark in dict.fromkeys(own for submission in submissions for own in submission.readings):
        tell(remark.describe(arguments.lang))
    format, path = design_output.destination(arguments, arguments.file.stem or arguments.file.resolve().name)
    # A workbook is for working in, so it also has blank cells for the inputs that the design leaves out.
    walls = walls_of(submission.design for submission in submissions)
    style = Style(arguments.lang, arguments.units)
    guide = guide_for(walls, built_in(), style) if format == "xlsx" else Guide(style.language, units=style.units)
    trees = [submission.written for submission in submissions]
    design_output.deliver(write_designs(trees, format, guide), path, arguments.lang)
    return 0


def _from_section(arguments: argparse.Namespace) -> int:
    format, path = design_output.destination(arguments, arguments.file.stem)
    trees, notes = models.convert(arguments)
    walls = [(tree["type"], tree["standards"]) for tree in trees]
    style = Style(arguments.lang, arguments.units)
    guide = guide_for(walls, built_in(), style) if format == "xlsx" else Guide(style.language, units=style.units)
    # What was left out stays with the design, in the one format that has comments.
    comments = "".join(f"# {note}\n" for note in notes).encode() if format == "yaml" else b""
    design_output.deliver(comments + write_designs(trees, format, guide), path, arguments.lang)
    return 0
