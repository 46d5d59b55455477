"""Which row of a sheet heads its table, and of which kind the table is."""

import re
from functools import cache

from plomada.design.inputs.groups import groups, outline
from plomada.design.inputs.names import design_shape
from plomada.design.inputs.paths import Path, parse_path, shape_at
from plomada.files.cells import Row
from plomada.formats.tables import conventions as tables
from plomada.problems import CauseError
from plomada.text import Text
from plomada.typed_text import folded

MAX_TITLE_ROWS = 100


def _words(*texts: Text, also: str = "") -> frozenset[str]:
    return frozenset(folded(word) for text in texts for word in (text.es, text.en)) | frozenset(also.split())


KEY_WORDS = _words(tables.KEY, also="claves keys campo field")
UNIT_WORDS = _words(tables.UNIT, also="unidades units")
SECTION_WORDS = _words(tables.SECTION)
ARTICLES_WORDS = _words(tables.ARTICLES)
OPTIONS_WORDS = _words(tables.OPTIONS)
# Columns for people to read, which hold no input. A heading need only begin with one of the notes' words.
_NOTE_WORDS = _words(
    also="nota notas note notes obs observacion observaciones observation observations remark remarks comentario "
    "comentarios comment comments aclaracion aclaraciones"
)
_REMARK_WORDS = _words(
    tables.LABEL,
    tables.SYMBOL,
    tables.HELP,
    tables.ARTICLES,
    also="descripcion description label fuente source referencia referencias reference references",
)
_KEY_AND_UNIT = re.compile(r"([^\s(]+(?: [^\s(\[]+)*) ?(?:\((.+)\)|\[([^\d\"\]][^\]]*)\])")


def key_and_unit(heading: str) -> tuple[Path, str]:
    """`layers[].depth`, or with its unit: `geometry.height (m)`."""
    found = _KEY_AND_UNIT.fullmatch(heading) if len(heading) < 200 else None
    return (parse_path(found[1]), (found[2] or found[3]).strip()) if found else (parse_path(heading), "")


def column_of(heading: Row, words: frozenset[str]) -> int | None:
    return next((index for index, cell in enumerate(heading) if folded(cell.text) in words), None)


def is_remark(heading: str) -> bool:
    words = folded(heading)
    return words in _REMARK_WORDS or re.split(r"[\s.:/(]", words)[0] in _NOTE_WORDS


def names_a_section(heading: str) -> bool:
    """As a starter heads its columns, or not at all."""
    return folded(heading).rstrip("0123456789 ") in (*SECTION_WORDS, "")


def is_list_key(text: str) -> bool:
    return "[]" in text and _is_of_a_list(path_in(text))


def heads(row: Row) -> bool:
    return heads_columns(row) or heads_list(row) or heads_rows(row)


def heads_columns(row: Row) -> bool:
    """Inputs run down the sheet, and each cross-section has a column."""
    return any(folded(cell.text) in KEY_WORDS for cell in row) and sum(bool(cell.text) for cell in row) > 1


def heads_list(row: Row) -> bool:
    """Each row below is a layer, an anchor or the like."""
    return any(_is_of_a_list(path_in(cell.text)) for cell in row)


def heads_rows(row: Row) -> bool:
    """Each row below is a whole cross-section."""
    known = [path for cell in row if (path := path_in(cell.text)) and shape_at(path) is not None]
    return ("type",) in known and any(len(path) > 1 for path in known)


def path_in(heading: str) -> Path:
    try:
        return key_and_unit(heading)[0]
    except CauseError:
        return ()


def _is_of_a_list(path: Path) -> bool:
    return None in path and path[0] in design_shape().fields


@cache
def list_sheet_titles() -> frozenset[str]:
    lists = [group.path for group in groups(outline()) if group.is_table]
    titles = [title for path in lists for title in (tables.sheet_title(path, "es"), tables.sheet_title(path, "en"))]
    return frozenset(folded(title) for title in (*titles, *(str(path[-2]) for path in lists)))
