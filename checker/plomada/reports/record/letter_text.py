"""The letter of observations as text to edit. Paragraphs are not wrapped, so that they paste into a word processor."""

from collections.abc import Iterator

from plomada.engine.findings import Report
from plomada.reports.record.blocks import (
    Banner,
    Block,
    Bullets,
    Document,
    Facts,
    Heading,
    Observation,
    Paragraph,
    Signatures,
)
from plomada.reports.record.letter import letter
from plomada.reports.wording import Style
from plomada.text import printable

_BLANK = "_" * 32


def render(report: Report, style: Style) -> bytes:
    return as_text(letter(report, style))


def as_text(document: Document) -> bytes:
    lines: list[str] = []
    for part in document.parts:
        lines += [*["", "=" * 72, ""] * bool(lines), *document.letterhead, document.kind.upper(), part.title]
        lines += [line for block in part.blocks for line in ("", *_lines(block))]
    return "".join(f"{printable(line)}\n" for line in lines).encode()


def _sentence(paragraph: Paragraph) -> str:
    return f"{paragraph.lead}: {paragraph.text}" if paragraph.lead else paragraph.text


def _lines(block: Block) -> Iterator[str]:
    match block:
        case Facts(pairs):
            yield from (f"{name}: {value or _BLANK}" for name, value in pairs)
        case Banner(label, badge, text):
            yield f"{label}: {badge.text.upper()}. {text}"
        case Heading(text):
            yield text.upper()
        case Paragraph():
            yield _sentence(block)
        case Bullets(lines):
            yield from (f"- {line}" for line in lines)
        case Observation(number, title, citation):
            yield f"{number}. {title} ({citation})"
            yield from (f"   {_sentence(line)}" for line in block.lines)
        case Signatures(statement, roles, blanks):
            yield from (statement, "") if statement else ()
            for role in roles:
                yield from (role, *(f"{blank}: {_BLANK}" for blank in blanks))
