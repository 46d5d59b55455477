"""`plomada review`: lists what awaits a decision, or records one in a review file."""

import argparse
import datetime
from pathlib import Path

from plomada.api.checks import Checker
from plomada.api.reading import REVIEW_SUFFIX
from plomada.cli.arguments import FILE, add_review_option, add_rules_option, add_standard_option
from plomada.cli.decision_options import add_decision_options, decision_asked
from plomada.cli.output import account_for, locked, screen_for, tell, write
from plomada.engine.findings import DesignReport
from plomada.formats.reading import file_content
from plomada.permits.choosing import chosen
from plomada.permits.decisions import decide
from plomada.permits.own_decisions import are_own, note_as_own
from plomada.permits.review_file import read_review, with_entries, write_review
from plomada.problems import CauseError, InputError, Problem
from plomada.reports.terminal.decisions import write_open_finding, write_origins
from plomada.reports.wording import Style
from plomada.text import Language, Text, printable

_DETAILS = {
    "date": Text("AAAA-MM-DD (por omisión, hoy)", "YYYY-MM-DD (default: today)"),
    "design": Text(
        "el nombre del diseño, si el archivo trae varios", "the design's name, where the file holds several"
    ),
}
_RECORDED = Text(
    "Decisiones anotadas en {file}: {n}. Aplíquelas con: plomada check {design} --review {file}",
    "Decisions recorded in {file}: {n}. Apply them with: plomada check {design} --review {file}",
)
_NOT_YOURS = Text(
    "trae decisiones que usted no anotó aquí, y no cuentan; si las hace suyas, nómbrelo con --review, y si no, "
    "nombre otro archivo",
    "it holds decisions that you did not record here, and they do not count; to take them as yours, name it with "
    "--review, or else name another file",
)


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    parser.add_argument("path", type=Path, metavar=FILE(language), help=Text("el diseño", "the design")(language))
    add_review_option(parser, language)
    add_decision_options(parser, language)
    for flag, about in _DETAILS.items():
        parser.add_argument(f"--{flag}", default="", help=about(language))
    add_standard_option(parser, language)
    add_rules_option(parser, language)


def run(arguments: argparse.Namespace) -> int:
    path: Path = arguments.path
    review: Path = arguments.review or path.parent / f"{path.stem}{REVIEW_SUFFIX}"
    asked, counts = decision_asked(arguments), review.exists()
    if counts and not arguments.review and not _is_own(review, arguments.by.strip()):
        if asked:
            raise InputError(Problem(_NOT_YOURS, str(review)))
        tell(Problem(_NOT_YOURS, str(review)).describe(arguments.lang))
        counts = False
    checker = Checker.prepared(arguments.standard, arguments.rules, review if counts else None, False)
    report = checker.with_strays(checker.path(path, "open", [review]))
    account_for([*report.skipped, *report.unmatched], report.problems, arguments.lang)
    designs = [design for design in report.designs if arguments.design in ("", design.name)]
    if not designs or (asked and len(designs) > 1):
        cause = Text("elija un diseño con --design: {names}", "choose a design with --design: {names}")
        raise CauseError(cause.format(names="; ".join(design.name for design in report.designs)))
    if asked is None:
        _list_open(designs, Style(arguments.lang, arguments.units))
        return 0
    signed = (arguments.by, _date(arguments.date), arguments.reason)
    entries = [decide(designs[0], own, asked[0], *signed) for _, own in chosen(designs, *asked, arguments.subject)]
    with locked(review):
        if not arguments.review:
            note_as_own(review, entries)
        write(
            with_entries(file_content(review), str(review), entries) if review.exists() else write_review(entries),
            review,
        )
    print(printable(_RECORDED.format(file=review, n=len(entries), design=path)(arguments.lang)))
    return 0


def _is_own(review: Path, by: str) -> bool:
    """A file that merely lies beside the design may have come with it."""
    entries = read_review(file_content(review), str(review))
    return are_own(review, entries) and all(by in ("", entry.by) for entry in entries)


def _date(written: str) -> str:
    try:
        return (datetime.date.fromisoformat(written) if written else datetime.date.today()).isoformat()
    except ValueError:
        raise CauseError(Text("--date se escribe AAAA-MM-DD", "--date is written YYYY-MM-DD")) from None


def _list_open(designs: list[DesignReport], style: Style) -> None:
    screen = screen_for()
    for report in designs:
        screen.heading(f"{report.name}: {style.verdict(report)}")
        write_origins(report, style, screen)
        for finding in report.findings:
            if finding.decidable or finding.decision:
                write_open_finding(finding, style, screen)
    write(screen.text().lstrip("\n"))
