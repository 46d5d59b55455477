"""Lines that were not cut where their author meant: in quotes as a whole, or with another delimiter."""

from dataclasses import replace
from itertools import chain

from plomada.files.cells import Cell, Row, Sheet, padded
from plomada.files.grid import other_splits
from plomada.formats.tables import headings
from plomada.formats.tables.recognition import known_key


def mended(sheet: Sheet, file: str) -> tuple[Sheet, frozenset[int]]:
    """The sheet with such lines cut again, and the numbers of their rows."""
    heading, mark = _heading(sheet)
    if heading is None:
        return sheet, frozenset()
    key = headings.column_of(heading, headings.KEY_WORDS)
    cuts: list[list[Cell] | None] = []
    for row in sheet.rows:
        if key is not None and row[0].row != heading[0].row:
            cuts.append(_keyed(row, sheet.delimiter, key))
        else:
            cuts.append(_cut(row, sheet.delimiter, mark) if mark else None)
    if not any(cuts):
        return sheet, frozenset()
    rows = [cut or list(row) for cut, row in zip(cuts, sheet.rows, strict=True)]
    lengths = sheet.lengths if sheet.lengths and not mark else tuple(map(_filled_length, sheet.rows))
    lengths = tuple(len(cut) if cut else length for cut, length in zip(cuts, lengths, strict=True))
    return replace(sheet, rows=padded(rows, file), lengths=lengths), frozenset(cut[0].row for cut in cuts if cut)


def _filled_length(row: Row) -> int:
    return max((cell.column for cell in row if cell.text), default=0)


def _keyed(row: Row, delimiter: str, key: int) -> list[Cell] | None:
    """The cut that puts a known key in the column of keys, for a row that has none there."""
    marks = (mark for mark, cut in other_splits(row, delimiter) if len(cut) > key and known_key(cut[key].text))
    mark = next(marks, None)
    return None if mark is None or (len(row) > key and known_key(row[key].text)) else _cut(row, delimiter, mark)


def _heading(sheet: Sheet) -> tuple[Row | None, str]:
    """With the delimiter at which it had to be cut again, if any."""
    top = sheet.rows[: headings.MAX_TITLE_ROWS]
    recut = ((tuple(cut), mark) for row in top for mark, cut in other_splits(row, sheet.delimiter))
    return next((own for own in chain(((row, "") for row in top), recut) if headings.heads(own[0])), (None, ""))


def _cut(row: Row, delimiter: str, mark: str) -> list[Cell] | None:
    cut = dict(other_splits(row, delimiter)).get(mark)
    last = row[_filled_length(row) - 1]
    # Something typed beside the line is not the end of its last field, and must not be lost in it.
    # A list of articles is cut there too, and has a colon after each standard.
    is_beside = last.column > 1 and delimiter != "," and not {mark, ":"} & set(last.text)
    if cut and is_beside and cut[-1].text.endswith(last.text):
        return [*cut, replace(last, column=len(cut) + 1)]
    return cut
