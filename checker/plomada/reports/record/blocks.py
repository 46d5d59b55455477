"""What a document is made of. Every string is plain text in the reader's language, but for a figure's SVG."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, is_dataclass
from functools import cache
from typing import Any, Literal

from plomada.reports.record.notation import Formula
from plomada.text import printable


@dataclass(frozen=True, slots=True)
class Badge:
    """A status as a sign and a word; `tone` only chooses the colour."""

    tone: str
    sign: str
    text: str


@dataclass(frozen=True, slots=True)
class Bar:
    share: float  # of the bar's full length
    limit: float  # where a utilization of 1 stands, as the same share
    tone: str
    text: str


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    notes: Sequence[str] = ()
    link: str = ""  # an anchor in this document
    badge: Badge | None = None
    bar: Bar | None = None
    formula: Formula = ()
    anchor: str = ""
    strong: bool = False


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    share: float = 0  # of the spare width; 0 for as wide as its cells
    look: Literal["text", "number", "code"] = "text"


@dataclass(frozen=True, slots=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    caption: str = ""
    tight: bool = False  # many figures, set close


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    level: int = 1
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    lead: str = ""  # a word or two in bold, before it
    quiet: bool = False


@dataclass(frozen=True, slots=True)
class Bullets:
    lines: Sequence[str]


@dataclass(frozen=True, slots=True)
class Facts:
    """Names and values. An empty value is a line to be filled in by hand."""

    pairs: Sequence[tuple[str, str]]


@dataclass(frozen=True, slots=True)
class Banner:
    label: str
    badge: Badge
    text: str
    counts: Sequence[Badge] = ()


@dataclass(frozen=True, slots=True)
class Observation:
    number: int
    title: str
    citation: str
    badge: Badge
    lines: Sequence[Paragraph] = ()
    link: str = ""


@dataclass(frozen=True, slots=True)
class Figure:
    svg: str
    caption: str


@dataclass(frozen=True, slots=True)
class Datum:
    """An input, a constant or a load factor that a calculation starts from."""

    title: str
    formula: Formula
    origin: str
    marks: Sequence[Badge]
    near: bool  # a step printed here names it; paper leaves the others to where they were first used


@dataclass(frozen=True, slots=True)
class Line:
    """A computed step, printed in full the first time that a design's record needs it."""

    number: str
    anchor: str
    title: str
    citation: str
    formula: Formula
    tests: Sequence[Formula] = ()
    table: Table | None = None
    marks: Sequence[Badge] = ()
    notes: Sequence[Paragraph] = ()
    badge: Badge | None = None


@dataclass(frozen=True, slots=True)
class Recall:
    """A step printed earlier."""

    number: str
    anchor: str
    formula: Formula  # its name and value; empty where no step printed here names it


@dataclass(frozen=True, slots=True)
class Calculation:
    title: str
    marks: Sequence[Badge]
    data: Sequence[Datum]
    recalled: Sequence[Recall]
    lines: Sequence[Line]


@dataclass(frozen=True, slots=True)
class Check:
    """One rule, with all its findings."""

    anchor: str
    rule: str
    clause: str
    title: str
    badge: Badge
    tones: Sequence[str]  # of all its findings, for the filters
    result: str
    bar: Bar | None
    blocks: Sequence["Block"]


@dataclass(frozen=True, slots=True)
class Checks:
    """Checks under the headings of their articles, which a page can filter."""

    filters: Sequence[Badge]
    blocks: Sequence["Block"]


@dataclass(frozen=True, slots=True)
class Stated:
    """A figure with its name: a datum, a factor or a constant."""

    title: str
    formula: Formula
    marks: str = ""


@dataclass(frozen=True, slots=True)
class Listing:
    """Data under the names of their blocks."""

    groups: Sequence[tuple[str, Sequence[Stated]]]


@dataclass(frozen=True, slots=True)
class Worked:
    """One step as an engineer writes it: symbols, numbers, result."""

    title: str
    formula: Formula
    marks: str = ""
    table: Table | None = None


@dataclass(frozen=True, slots=True)
class Working:
    givens: Sequence[Stated]
    lines: Sequence[Worked]
    split: int = 0  # across a whole sheet, the line with which a second column starts


@dataclass(frozen=True, slots=True)
class Solved:
    """A governing check, worked out."""

    anchor: str
    clause: str
    title: str
    about: str  # its row, situation and load combination
    working: Working
    conclusions: Sequence[Formula]
    badge: Badge
    blocks: Sequence["Block"]


@dataclass(frozen=True, slots=True)
class Notice:
    title: str
    lines: Sequence[Paragraph]


@dataclass(frozen=True, slots=True)
class Columns:
    """On paper, two to a sheet."""

    blocks: Sequence["Block"]


@dataclass(frozen=True, slots=True)
class Signatures:
    statement: str
    roles: Sequence[str]
    blanks: Sequence[str]


Block = (
    Heading
    | Paragraph
    | Bullets
    | Facts
    | Banner
    | Observation
    | Table
    | Figure
    | Calculation
    | Check
    | Checks
    | Signatures
    | Listing
    | Working
    | Solved
    | Notice
    | Columns
)


@dataclass(frozen=True, slots=True)
class Part:
    """A design's record, or the summary of several. It starts on a new sheet."""

    anchor: str
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True, slots=True)
class Document:
    kind: str  # "Calculation record"
    title: str
    language: str
    tool: str
    words: dict[str, str]  # the few that a template sets by itself
    parts: Sequence[Part]
    letterhead: Sequence[str] = ()  # an office's, above each part


def plain(value: Any) -> Any:
    """As JSON data, with no control characters. Each block says what it is under `is`."""
    if isinstance(value, str):
        return printable(value)
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if is_dataclass(value):
        kind: type = type(value)
        return {"is": kind.__name__, **{name: plain(getattr(value, name)) for name in _field_names(kind)}}
    return value


@cache
def _field_names(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind))
