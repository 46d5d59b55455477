"""`plomada diff OLD NEW`. The exit status is that of checking NEW."""

import argparse
from pathlib import Path

from plomada.api.checks import Checker
from plomada.cli.arguments import add_country_options, add_review_option, add_rules_option, add_standard_option
from plomada.cli.output import account_for, screen_for, write
from plomada.engine.findings import Report
from plomada.permits.comparison import compare
from plomada.reports.data.json_writer import FORMAT, encoded, problem_json
from plomada.reports.terminal.differences import comparison_json, write_comparison
from plomada.reports.wording import Style
from plomada.text import Language, Text


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    earlier = Text("la entrega anterior: archivo o carpeta", "the earlier submission: a file or a folder")
    parser.add_argument("old", type=Path, metavar="OLD", help=earlier(language))
    parser.add_argument("new", type=Path, metavar="NEW", help=Text("la entrega nueva", "the new submission")(language))
    add_standard_option(parser, language)
    add_rules_option(parser, language)
    add_country_options(parser, language)
    add_review_option(parser, language)
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: argparse.Namespace) -> int:
    checker = Checker.prepared(arguments.standard, arguments.rules, arguments.review, remedies=False)
    old, new = (checker.path(path, "none", [arguments.review]) for path in (arguments.old, arguments.new))
    skipped = [*old.skipped, *new.skipped]
    account_for(skipped, [*old.problems, *new.problems], arguments.lang)
    account_for(checker.with_strays(Report.joined([old, new])).unmatched, [], arguments.lang)
    comparisons, style = (
        compare(old.designs, new.designs, checker.plainly),
        Style(arguments.lang, arguments.units, arguments.decimal, arguments.words),
    )
    if arguments.format == "json":
        designs = [comparison_json(own, style) for own in comparisons]
        unread = [problem_json(file, style) for file in skipped]
        write(encoded({"format": FORMAT, "designs": designs, "skipped": unread}) + b"\n")
    else:
        screen = screen_for()
        for comparison in comparisons:
            write_comparison(comparison, style, screen)
        write(screen.text().lstrip("\n"))
    return new.exit_status()
