"""What the readers and the writers of designs in tables agree on."""

import re
from typing import Any

from plomada.design.declaring.shapes import ListOf, Record, Shape, Words
from plomada.design.inputs.paths import Path, format_path, note_at
from plomada.text import Language, Text
from plomada.units.numbers import split_number

KEY = Text("Clave", "Key")
LABEL = Text("Dato", "Input")
SYMBOL = Text("Símbolo", "Symbol")
UNIT = Text("Unidad", "Unit")
HELP = Text("Ayuda", "Help")
ARTICLES = Text("Artículos", "Articles")
SECTION = Text("Sección", "Section")
OPTIONS = Text("Opciones", "Options")  # the hidden sheet of drop-down lists
SECTION_KEY = "section"

# A block or a list that is there, with nothing in it.
EMPTY: dict[str, Any] = {"{}": dict, "[]": list}
SHEET_TITLE_LENGTH = 31

_FORMULA_START = re.compile(r"'*[=+@-]")


def sheet_title(rows: Path, language: Language) -> str:
    """For the list whose rows are at this path, within Excel's rules for the name of a sheet."""
    note = note_at(rows[:-1])
    title = re.sub(r"[\[\]:*?/\\']", " ", note.label(language) if note else format_path(rows[:-1]))
    if len(title) > SHEET_TITLE_LENGTH:
        title = title[: SHEET_TITLE_LENGTH + 1].rsplit(" ", 1)[0][:SHEET_TITLE_LENGTH]
    return title.strip(" ,")


def items_in_cell(shape: Shape | None, text: str) -> list[str] | None:
    """The values of a list that fits in one cell, or None where the shape is no such list."""
    if not isinstance(shape, ListOf) or isinstance(shape.item, Record | ListOf):
        return None
    if isinstance(shape.item, Words) and not any("," in choice.es + choice.en for choice in shape.item.choices):
        text = text.replace(",", ";")
    parts = [part.strip() for part in re.split("[;\n]", text) if part.strip()]
    return [text] if parts == [text] else parts  # the same object, so that a stored number stays one


def guarded(text: str) -> str:
    """Text for a CSV cell, which a spreadsheet must not take for a formula."""
    is_negative = text.startswith("-") and split_number(text) is not None and not re.search(r"[=+@|!(]", text)
    return f"'{text}" if _FORMULA_START.match(text) and not is_negative else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA_START.match(text) else text
