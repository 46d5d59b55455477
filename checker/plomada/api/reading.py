"""The one place that reads a path, be it a file or a folder: its designs, what was wrong, and what was skipped."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from plomada.api.searching import REVIEW_SUFFIX as REVIEW_SUFFIX
from plomada.api.searching import Search, is_companion, is_pattern, matching
from plomada.design.submission import Submission
from plomada.files.attachments import Attachments, FolderFiles, is_within
from plomada.formats.reading import DESIGN_SUFFIXES, NotADesignError, points_to_files, read_design_file
from plomada.problems import InputError, Problem
from plomada.text import Text

_SUFFIXES = " ".join(DESIGN_SUFFIXES)
_NONE_FOUND = Text("no hay ahí ningún archivo de diseño ({suffixes})", "there is no design file there ({suffixes})")
_NOT_A_DESIGN = Text("se omite, porque no es un diseño", "skipped, as it is not a design")


@dataclass(slots=True)
class Reading:
    submissions: list[Submission] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    skipped: list[Problem] = field(default_factory=list)
    linked: list[Path] = field(default_factory=list)  # the result files that its designs name


@dataclass(frozen=True, slots=True)
class FileReader:
    """It is small and can be sent to another process."""

    named: frozenset[Path]  # the rest were found in folders, where other files lie too
    with_result_files: bool = True

    def __call__(self, path: Path) -> Reading:
        linked: list[Path] = []
        try:
            submissions = read_design_file(path)
            links = (link for own in submissions if own.design.results for link in own.design.results.files or ())
            linked = [path.parent / link.file.replace("\\", "/") for link in links if is_within(link.file)]
            if self.with_result_files:
                submissions = [with_results(own, FolderFiles(path.parent)) for own in submissions]
        except InputError as error:
            if isinstance(error, NotADesignError) and path not in self.named:
                return Reading(skipped=[Problem(_NOT_A_DESIGN, str(path))])
            return Reading(problems=list(error.problems), linked=linked)
        return Reading(submissions, linked=linked)


def with_results(submission: Submission, attachments: Attachments) -> Submission:
    """With the values of the result files that it names. Only `attachments` can be reached, whatever path it gives."""
    if not points_to_files(submission):
        return submission
    from plomada.importers.linking import with_result_files

    return with_result_files(submission, attachments)


def design_files(paths: Iterable[Path], leave_out: Iterable[Path | None] = ()) -> tuple[list[Path], Reading]:
    """The files to read, and what the search itself met.

    `leave_out` are files of the call itself, such as its output, which a folder may happen to hold.
    """
    own = {os.path.abspath(path) for path in leave_out if path}
    files: list[Path] = []
    search, given = Search(), list(paths)
    # A shell that expands `*.xlsx` itself passes on the lock files too.
    for path in [path for path in given if not is_companion(path)] or given:
        places = matching(path) if is_pattern(path) else [path]
        found = [file for place in places for file in (search.within(place) if os.path.isdir(place) else [place])]
        found = [file for file in found if file == path or os.path.abspath(file) not in own]
        if not found:
            search.problems.append(_none_found(path))
        files += found
    taken = own | {os.path.abspath(file) for file in files if search.skipped}
    skipped = [problem for problem in dict.fromkeys(search.skipped) if os.path.abspath(problem.file) not in taken]
    return list(dict.fromkeys(files)), Reading(problems=search.problems, skipped=skipped)


def readings(path: Path, leave_out: Iterable[Path | None] = (), with_result_files: bool = True) -> Iterator[Reading]:
    """That of the search, and then one for each file."""
    files, search = design_files([path], leave_out)
    yield search
    yield from map(FileReader(frozenset([path]), with_result_files), files)


def read_as_written(path: Path) -> Reading:
    """For a command that checks nothing, and so needs no result file. With no design, it has a problem."""
    whole = Reading()
    for part in readings(path, with_result_files=False):
        whole.submissions += part.submissions
        whole.problems += part.problems
        whole.skipped += part.skipped
    if not (whole.submissions or whole.problems):
        whole.problems.append(_none_found(path))
    return whole


def _none_found(path: Path) -> Problem:
    return Problem(_NONE_FOUND.format(suffixes=_SUFFIXES), str(path))
