"""What `import plomada` offers."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from plomada.api.checks import Checker
from plomada.api.reading import Reading
from plomada.api.rendering import FORMATS, rendered
from plomada.design.submission import submission_from
from plomada.engine.findings import DesignReport, Finding, Report
from plomada.engine.judge import Detail
from plomada.files.yaml_text import Document
from plomada.problems import InputError, Problem
from plomada.reports.wording import Style
from plomada.text import Language, Text
from plomada.units.display import UnitSystem

__all__ = ["DesignReport", "Finding", "InputError", "Problem", "Report", "Text", "check", "render"]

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
    checker = Checker.prepared(
        [standards] if isinstance(standards, str) else list(standards),
        [Path(rules)] if isinstance(rules, str | os.PathLike) else [Path(folder) for folder in rules],
        review,
        remedies,
    )
    checker = replace(checker, cross_checks=cross_check)
    detail: Detail = "all" if traces else "none"
    is_alone = len(designs) == 1
    parts = [
        _checked_tree(checker, design, detail, is_alone)
        if isinstance(design, Mapping)
        else checker.path(Path(design), detail, [review], is_alone)
        for design in designs
    ]
    return checker.with_strays(Report.joined(parts))


def _checked_tree(checker: Checker, tree: Mapping[str, Any], detail: Detail, is_alone: bool) -> Report:
    try:
        return checker.designs(Reading([submission_from(Document("design", dict(tree)))]), detail, is_alone)
    except InputError as error:
        return Report(problems=list(error.problems))


def render(report: Report, format: str = "text", *, language: Language = "en", units: UnitSystem = "si") -> bytes:
    """The report in any format of `plomada check --format`. Text is UTF-8."""
    for value, known in ((format, FORMATS), (language, ("es", "en")), (units, ("si", "t-m"))):
        if value not in known:
            raise ValueError(f"{value!r} is not one of {', '.join(known)}")
    return rendered(report, format, Style(language, units))
