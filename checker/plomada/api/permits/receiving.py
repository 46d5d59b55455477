"""The files of a submission, sorted into designs, the result files that those name, and the rest."""

import os
import posixpath
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from plomada.api.reading import REVIEW_SUFFIX, with_results
from plomada.design.submission import Submission
from plomada.files.archive import MAX_ARCHIVE_BYTES
from plomada.files.attachments import FolderFiles, SentFiles
from plomada.formats.reading import DESIGN_SUFFIXES, NotADesignError, file_content, read_designs
from plomada.permits.decisions import Entry
from plomada.permits.review_file import read_review
from plomada.problems import CauseError, InputError, Problem
from plomada.text import Text, printable

Files = dict[str, bytes]  # by their path within the submission
_TWO_ALIKE = Text("la entrega trae varios archivos llamados «{name}»", "the submission has several files '{name}'")
_NO_DESIGN = Text(
    "la entrega no trae ningún diseño ({suffixes})", "the submission holds no design ({suffixes})"
).format(suffixes=" ".join(DESIGN_SUFFIXES))


@dataclass(frozen=True, slots=True)
class Arrival:
    submission: Submission
    index: int  # in its file
    links: dict[str, str] = field(default_factory=dict)  # from what it calls each result file to that file's path


def gathered(named: Iterable[tuple[str, bytes]]) -> Files:
    files: Files = {}
    for name, content in named:
        if files.setdefault(printable(name), content) != content:
            raise CauseError(_TWO_ALIKE.format(name=name))
    return files


def files_at(paths: Iterable[Path]) -> Files:
    """Every file of a folder; and with a design that is named alone, the result files that it names."""
    return gathered(own for path in paths for own in (_in_folder(path) if path.is_dir() else _with_links(path)))


def _in_folder(folder: Path) -> Iterable[tuple[str, bytes]]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(name for name in names if not name.startswith((".", "~$"))):
            inner = Path(parent, name).relative_to(folder).as_posix()
            yield inner, FolderFiles(folder).whole(inner)


def _with_links(path: Path) -> Iterable[tuple[str, bytes]]:
    yield path.name, (content := file_content(path, MAX_ARCHIVE_BYTES))
    try:
        designs = _read(path.name, content)
    except InputError:
        return  # it is told with the rest
    for link in (link for design in designs for link in _links(design)):
        yield _beside(path.name, link), FolderFiles(path.parent).whole(link)


def _links(submission: Submission) -> list[str]:
    results = submission.design.results
    return [link.file for link in (results and results.files) or ()]


def _beside(design: str, link: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(design), link.replace("\\", "/")))


def decisions_in(name: str, content: bytes) -> list[Entry]:
    """Empty unless it is a review file."""
    try:
        return read_review(content, name) if name.lower().endswith((".yaml", ".yml")) else []
    except InputError:
        return []


def _read(name: str, content: bytes) -> list[Submission]:
    if not name.lower().endswith(DESIGN_SUFFIXES) or name.lower().endswith(REVIEW_SUFFIX):
        return []
    try:
        return read_designs(content, name)
    except NotADesignError:
        return []
    except InputError:
        if decisions_in(name, content):
            return []
        raise


def arrivals(files: Mapping[str, bytes]) -> list[Arrival]:
    """One design that cannot be read refuses the whole submission, since an approval would pass over it."""
    found, unread = [], {}
    for name, content in files.items():
        try:
            found += [Arrival(own, index) for index, own in enumerate(_read(name, content))]
        except InputError as error:
            unread[name] = error.problems
    problems: list[Problem] = []
    for arrival in found:
        for link in _links(arrival.submission):
            beside = _beside(arrival.submission.source, link)
            # A browser sends no folders.
            if path := next((own for own in (beside, posixpath.basename(beside)) if own in files), None):
                arrival.links[link] = path
                unread.pop(path, None)
        try:
            with_results(arrival.submission, SentFiles({link: files[path] for link, path in arrival.links.items()}))
        except InputError as error:
            problems += error.problems
    if problems := [*(problem for own in unread.values() for problem in own), *problems]:
        raise InputError(*problems)
    if not found:
        raise CauseError(_NO_DESIGN)
    return found
