"""The letter of observations as a Word document, in its built-in styles, for an office to edit."""

import io
import zipfile
from datetime import datetime
from typing import TYPE_CHECKING

from plomada.engine.findings import Report
from plomada.problems import CauseError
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
from plomada.text import Text, printable

if TYPE_CHECKING:
    from docx.document import Document as WordFile
    from docx.text.paragraph import Paragraph as WordParagraph

_NO_DOCX = Text(
    'para escribir .docx falta python-docx: instálelo con pip install "plomada[docx]", o use --format letter',
    '.docx needs the python-docx package: install it with pip install "plomada[docx]", or use --format letter',
)
_BLANK = "_" * 40
_NAVY = "1F3A5F"
_LONGEST_PROPERTY = 255
_MILLIMETRE = 36_000  # in Word's own unit
_UNDATED = datetime(1980, 1, 1)  # Word dates it on saving, and an edited letter is then never written over
_POINT = 12_700


def render(report: Report, style: Style) -> bytes:
    return as_docx(letter(report, style))


def as_docx(document: Document) -> bytes:
    file = _blank(document)
    for number, part in enumerate(document.parts):
        opening = [file.add_paragraph(printable(line), "Subtitle") for line in document.letterhead]
        opening += [file.add_heading(printable(document.kind), 0), file.add_heading(printable(part.title), 1)]
        opening[0].paragraph_format.page_break_before = number > 0
        for block in part.blocks:
            _write(file, block)
    return _saved(file)


def _blank(document: Document) -> "WordFile":
    try:
        import docx
        from docx.oxml.ns import qn
        from docx.shared import Emu, RGBColor
    except ImportError:
        raise CauseError(_NO_DOCX) from None
    file = docx.Document()
    sheet = file.sections[0]
    sheet.page_width, sheet.page_height = Emu(210 * _MILLIMETRE), Emu(297 * _MILLIMETRE)
    sheet.left_margin = sheet.right_margin = sheet.top_margin = sheet.bottom_margin = Emu(22 * _MILLIMETRE)
    file.styles["Normal"].font.name = "Calibri"
    file.styles["Normal"].paragraph_format.space_after = Emu(4 * _POINT)
    for name in ("Title", "Subtitle", "Heading 1", "Heading 2", "Heading 3"):
        file.styles[name].font.color.rgb = RGBColor.from_string(_NAVY)
    for language in file.styles.element.iter(qn("w:lang")):  # so that Word checks the spelling in it
        language.set(qn("w:val"), "es-419" if document.language == "es" else "en-GB")
    about = file.core_properties
    about.title = printable(f"{document.kind} · {document.title}")[:_LONGEST_PROPERTY]
    about.author, about.comments, about.language = "Plomada", "", document.language
    about.created = about.modified = _UNDATED
    return file


def _sentence(file: "WordFile", text: str, lead: str = "", style: str | None = None) -> "WordParagraph":
    paragraph = file.add_paragraph(style=style)
    if lead:
        paragraph.add_run(printable(f"{lead}: ")).bold = True
    paragraph.add_run(printable(text))
    return paragraph


def _write(file: "WordFile", block: Block) -> None:
    match block:
        case Facts(pairs):
            for name, value in pairs:
                _sentence(file, value or _BLANK, name)
        case Banner(label, badge, text):
            _sentence(file, f"{badge.text.upper()}. {text}", label)
        case Heading(text, level):
            file.add_heading(printable(text), level + 1)
        case Paragraph(text, lead):
            _sentence(file, text, lead)
        case Bullets(lines):
            for line in lines:
                _sentence(file, line, style="List Bullet")
        case Observation(number, title, citation):
            # Its number is typed, since a later letter refers to it: Word would renumber a list.
            heading = file.add_paragraph()
            heading.add_run(printable(f"{number}. {title} ")).bold = True
            heading.add_run(printable(f"({citation})"))
            heading.paragraph_format.keep_with_next = True
            for own in block.lines:
                _sentence(file, own.text, own.lead, "List Continue")
        case Signatures(statement, roles, blanks):
            _sentence(file, statement)
            for role in roles:
                signed = [_sentence(file, "", role), *(_sentence(file, f"{blank}: {_BLANK}") for blank in blanks)]
                for paragraph in signed:
                    paragraph.paragraph_format.keep_with_next = paragraph is not signed[-1]
                    paragraph.paragraph_format.space_before = 14 * _POINT


def _saved(file: "WordFile") -> bytes:
    """Packed again without the time of day, so that the same letter gives the same bytes."""
    dated, undated = io.BytesIO(), io.BytesIO()
    file.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()
