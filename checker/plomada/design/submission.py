"""A design together with where it came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath
from typing import TYPE_CHECKING, Any

from plomada.design.declaring.reading import MAX_FAULTS, Reading
from plomada.design.declaring.values import declared_decimal
from plomada.design.inputs.names import design_shape
from plomada.design.model import Design
from plomada.design.plausibility import doubts_in_context
from plomada.files.yaml_text import Document
from plomada.problems import InputError, Location, Problem
from plomada.text import Text
from plomada.typed_text import PlainNumber, excerpt
from plomada.units.numbers import DecimalMark, MarksSeen

if TYPE_CHECKING:
    from plomada.design.results.imported import ImportedValue

_MORE = Text("hay más errores: corrija primero estos", "there are more errors: correct these first")


@dataclass(frozen=True, slots=True)
class Submission:
    design: Design
    name: str  # the design's own, else its file's
    source: str = ""
    sha256: str = ""  # of the file's bytes
    written: Any = None  # the design as it was typed: a tree of dicts, lists and strings
    notices: tuple[Problem, ...] = ()  # values that are possible but implausible
    decimal: DecimalMark | None = None  # the mark by which `1.500` was read, declared or found
    imports: tuple["ImportedValue", ...] = ()  # the results that were read from files
    fractions: tuple[Problem, ...] = ()  # percentages typed as bare fractions, and how each was read
    readings: tuple[Problem, ...] = ()  # what else was read, or left unread, that its author may not expect


def written_at(submission: Submission, location: Location) -> str | None:
    """One value as it was typed, with the digits that reading it as a number loses."""
    tree = submission.written
    try:
        for step in location:
            tree = tree[step]
    except (LookupError, TypeError):
        return None
    return tree if isinstance(tree, str) else PlainNumber(tree)


def submission_from(document: Document, sha256: str = "") -> Submission:
    """The design in a written tree, or an InputError with all that is wrong in it."""
    return submissions_from([document], sha256)[0]


def submissions_from(documents: Sequence[Document], sha256: str = "") -> list[Submission]:
    """The designs of one file."""
    drafts, faulty = [], 0
    for document in documents:
        drafts.append(draft := _Draft(document))
        # With no number in doubt, no decimal mark can take its faults away.
        faulty += bool(draft.reading.faults) and not draft.seen.doubtful
        if faulty > MAX_FAULTS:
            break
    for draft, mark in zip(drafts, decimal_marks([(draft.declared, draft.seen) for draft in drafts]), strict=True):
        draft.settle(mark)
    if problems := list(dict.fromkeys(problem for draft in drafts for problem in draft.problems())):
        more = [Problem(_MORE, documents[0].file)] if len(problems) > MAX_FAULTS else []
        raise InputError(*problems[:MAX_FAULTS], *more)
    suffixes = [f" ({excerpt(document.label or n)})" for n, document in enumerate(documents, 1)]
    return [draft.submission(sha256, suffixes[n] if len(drafts) > 1 else "") for n, draft in enumerate(drafts)]


def decimal_marks(designs: Sequence[tuple[DecimalMark | None, MarksSeen]]) -> list[DecimalMark | None]:
    """For each design of a file, from its declared mark and its numbers. One that shows none goes by the others."""
    shown = [seen.proven | {declared} if declared else seen.proven for declared, seen in designs]
    of_file = MarksSeen(frozenset().union(*shown), frozenset()).settle(None)
    return [seen.settle(declared) if declared or seen.proven else of_file for declared, seen in designs]


class _Draft:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.declared = declared_decimal(document.data)
        self.read(self.declared or "point")
        self.seen = MarksSeen.among(self.reading.numbers)

    def read(self, decimal: DecimalMark | None) -> None:
        self.reading = Reading(decimal)
        self.design = self.reading.value(design_shape(), self.document.data, ())

    def settle(self, decimal: DecimalMark | None) -> None:
        self.decimal = decimal
        if self.seen.doubtful and self.decimal != self.reading.decimal:
            self.read(self.decimal)

    def problems(self) -> list[Problem]:
        found = [*self.document.problems, *(self.problem(*fault) for fault in self.reading.faults)]
        return sorted(found, key=lambda problem: problem.line or 0)

    def problem(self, location: Location, cause: Text) -> Problem:
        respelt = self.reading.respelt
        return self.document.problem(
            tuple(respelt.get(location[: n + 1], part) for n, part in enumerate(location)), cause
        )

    def submission(self, sha256: str, suffix: str) -> Submission:
        file, written = self.document.file, self.document.data
        for location in self.reading.respelt:
            written = _with_key(written, location, self.reading.respelt[location])
        doubts = dict(self.reading.doubts)
        doubts |= {place: cause for place, cause in doubts_in_context(self.design) if place not in doubts}
        notices = tuple(self.problem(*doubt) for doubt in doubts.items())
        name = self.design.name or PurePath(file).stem + suffix
        fractions = tuple(self.problem(*fraction) for fraction in self.reading.fractions)
        readings = (*self.document.readings, *(self.problem(*inference) for inference in self.reading.inferences))
        return Submission(
            self.design, name, file, sha256, written, notices, self.decimal, fractions=fractions, readings=readings
        )


def _with_key(tree: Any, location: Location, spelt: str) -> Any:
    """A copy of the tree in which the key at this location has its proper spelling."""
    step, rest = location[0], location[1:]
    if isinstance(tree, list):
        return [_with_key(row, rest, spelt) if n == step else row for n, row in enumerate(tree)]
    if not isinstance(tree, dict):
        return tree
    if not rest:
        return {step if key == spelt else key: value for key, value in tree.items()}
    return {key: _with_key(value, rest, spelt) if key == step else value for key, value in tree.items()}
