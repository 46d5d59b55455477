"""What `import plomada` offers."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from plomada.api.checks import Checker
from plomada.api.reading import Reading
from plomada.api.rendering import FORMATS, rendered
from plomada.design.submission import submission_from
from plomada.engine.findings import DesignReport, Finding, Report
from plomada.engine.judge import Detail
from plomada.engine.standard import Vocabulary
from plomada.files.yaml_text import Document
from plomada.problems import InputError, Problem
from plomada.reports.wording import Style
from plomada.text import Language, Text
from plomada.units.display import UnitSystem
from plomada.units.numbers import DecimalMark

if TYPE_CHECKING:
    from plomada.api.sizing import Sizing
    from plomada.sizing.search import Progress

__all__ = ["DesignReport", "Finding", "InputError", "Problem", "Report", "Text", "check", "render", "size"]

Place = str | os.PathLike[str]


def check(
    *designs: Place | Mapping[str, Any],
    standards: str | Iterable[str] = (),
    rules: Place | Iterable[Place] = (),
    review: Place | None = None,
    traces: bool = True,
    remedies: bool = False,
    cross_check: bool = True,
) -> Report:
    """Check files, folders, or designs given as dicts with the keys of a YAML file.

    A design that cannot be read goes to `Report.problems`, and the rest are checked; a file of a folder that is no
    design goes to `Report.skipped`. A wrong standard, folder of rules or review file raises InputError.
    """
    review = None if review is None else Path(review)
    checker = replace(_checker(standards, rules, review, remedies), cross_checks=cross_check)
    detail: Detail = "all" if traces else "none"
    is_alone = len(designs) == 1
    parts = [
        _checked_tree(checker, design, detail, is_alone)
        if isinstance(design, Mapping)
        else checker.path(Path(design), detail, [review], is_alone)
        for design in designs
    ]
    return checker.with_strays(Report.joined(parts))


def size(
    design: Place | Mapping[str, Any],
    *,
    lock: str | Iterable[str] = (),
    standards: str | Iterable[str] = (),
    rules: Place | Iterable[Place] = (),
    progress: "Callable[[Progress], None] | None" = None,
) -> "Sizing":
    """The lightest change that makes each design of a file, or one given as a dict, meet what dimensions can meet.

    It writes nothing: `content` is the new file, in YAML unless the old one is JSON. Bad input raises InputError.
    """
    from plomada.api.sizing import Source, size_file
    from plomada.sizing.locks import Locks

    locks, checker = Locks([lock] if isinstance(lock, str) else lock), _checker(standards, rules, None, False)
    source = Source.of(dict(design)) if isinstance(design, Mapping) else Source.at(Path(design))
    is_json = source.name.lower().endswith(".json")
    return size_file(
        source, checker, locks, "json" if is_json else "yaml", source.name, Style(), progress or (lambda _: None)
    )


def _checker(
    standards: str | Iterable[str], rules: Place | Iterable[Place], review: Path | None, remedies: bool
) -> Checker:
    return Checker.prepared(
        [standards] if isinstance(standards, str) else list(standards),
        [Path(rules)] if isinstance(rules, str | os.PathLike) else [Path(folder) for folder in rules],
        review,
        remedies,
    )


def _checked_tree(checker: Checker, tree: Mapping[str, Any], detail: Detail, is_alone: bool) -> Report:
    try:
        return checker.designs(Reading([submission_from(Document("design", dict(tree)))]), detail, is_alone)
    except InputError as error:
        return Report(problems=list(error.problems))


def render(
    report: Report,
    format: str = "text",
    *,
    language: Language = "en",
    units: UnitSystem = "si",
    decimal: DecimalMark = "point",
    words: Vocabulary | None = None,
    annex: bool = False,
) -> bytes:
    """The report in any format of `plomada check --format`. Text is UTF-8.

    `words` are by default those of each design's standard. `annex` adds the full trace to a calculation record.
    """
    for value, known in (
        (format, FORMATS),
        (language, ("es", "en")),
        (units, ("si", "t-m")),
        (decimal, ("point", "comma")),
        (words or "hormigon", ("hormigon", "concreto")),
    ):
        if value not in known:
            raise ValueError(f"{value!r} is not one of {', '.join(known)}")
    return rendered(report, format, Style(language, units, decimal, words, annex))
