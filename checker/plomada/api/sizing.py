"""Sizes the designs of a file, and gives the new file."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from typing import Any

from plomada.api.checks import Checker
from plomada.api.reading import with_results
from plomada.api.starters import guide_for, walls_of
from plomada.design.submission import Submission, submission_from
from plomada.engine.findings import exit_status
from plomada.files.attachments import Attachments, FolderFiles, SentFiles
from plomada.files.decoding import decode_text
from plomada.files.yaml_text import Document
from plomada.formats.guide import Guide
from plomada.formats.patching import patched
from plomada.formats.reading import file_content, read_designs
from plomada.formats.writing import FileFormat, write_designs
from plomada.problems import InputError
from plomada.reports.wording import Style
from plomada.sizing.locks import Locks
from plomada.sizing.outcome import SizedDesign, size_design
from plomada.sizing.search import Progress

_KEEP_THEIR_TEXT: dict[str, FileFormat] = {".yaml": "yaml", ".yml": "yaml", ".json": "json"}
Tell = Callable[[Progress], None]


@dataclass(frozen=True, slots=True)
class Source:
    """A design file, read."""

    name: str
    content: bytes
    attachments: Attachments
    submissions: list[Submission]

    @staticmethod
    def at(path: Path) -> "Source":
        content, beside = file_content(path), FolderFiles(path.parent)
        return Source(
            str(path), content, beside, [with_results(own, beside) for own in read_designs(content, str(path))]
        )

    @staticmethod
    def of(tree: dict[str, Any]) -> "Source":
        return Source("design", b"", SentFiles({}), [submission_from(Document("design", tree))])

    @property
    def linked(self) -> list[str]:
        """The result files that its designs name."""
        results = (own.design.results for own in self.submissions)
        return list(dict.fromkeys(link.file for own in results if own for link in own.files or ()))


@dataclass(slots=True)
class Sizing:
    designs: list[SizedDesign]
    content: bytes  # of the new file
    keeps_text: bool = True  # whether its comments and its layout are the author's

    def exit_status(self) -> int:
        """That of checking it, except that a pass on a result of the old section leaves it incomplete."""
        status = exit_status((own.after.verdict for own in self.designs), False, False)
        return 3 if not status and any(own.unmended for own in self.designs) else status


def sized(
    submissions: Sequence[Submission], checker: Checker, locks: Locks, tell: Tell = lambda _: None
) -> list[SizedDesign]:
    locks.refuse_absent_rows(own.design for own in submissions)
    standards = list(map(checker.standards_for, submissions))
    return [size_design(*own, checker.plainly, locks, tell) for own in zip(submissions, standards, strict=True)]


def size_file(
    source: Source, checker: Checker, locks: Locks, format: FileFormat, name: str, style: Style, tell: Tell
) -> Sizing:
    """The reports are of the new file as it reads back, which is to be called `name`."""
    designs = sized(source.submissions, checker, locks, tell)
    trees = [own.design for own in designs]
    content, read = next(_in_own_text(source, trees, format), (b"", []))
    keeps_text = bool(read)
    if not keeps_text:
        walls = walls_of(own.design for own in source.submissions)
        guide = (
            guide_for(walls, checker.catalog, style) if format == "xlsx" else Guide(style.language, units=style.units)
        )
        content = write_designs(trees, format, guide)
        read = read_designs(content, f"{PurePath(name).stem}.{format}")
    for design, back in zip(designs, read, strict=True):
        submission = replace(with_results(back, source.attachments), source=name)
        if _substance(submission) == _substance(design.after.submission):
            design.after = replace(design.after, submission=submission)
        else:
            design.after = checker.plainly(submission)
    return Sizing(designs, content, keeps_text)


def _substance(submission: Submission) -> Any:
    remarks = (*submission.notices, *submission.fractions, *submission.readings)
    return submission.design, [own.cause for own in remarks]


def _in_own_text(source: Source, trees: list[Any], format: FileFormat) -> Iterator[tuple[bytes, list[Submission]]]:
    if _KEEP_THEIR_TEXT.get(PurePath(source.name).suffix.lower()) != format:
        return
    old = [own.written for own in source.submissions]
    if old == trees:
        yield source.content, read_designs(source.content, source.name)
    for text in patched(decode_text(source.content, source.name), old, trees, format == "json"):
        content = (text.replace("\n", "\r\n") if b"\r\n" in source.content else text).encode()
        try:
            read = read_designs(content, source.name)
        except InputError:
            continue
        if [own.written for own in read] == trees:
            yield content, read
