"""CSV, tab-separated text and workbooks as named sheets."""

import csv
import io
import re
from collections.abc import Iterator

from plomada.files.archive import is_archive
from plomada.files.cells import Cell, Row, Sheet, check_extent, padded
from plomada.files.decoding import decode_text
from plomada.files.workbooks.reading import format_of, read_workbook
from plomada.problems import InputError, Problem
from plomada.text import Text

_BAD_CSV = Text("hay comillas sin cerrar o un campo demasiado largo", "a quote is not closed, or a field is too long")
_DELIMITERS = "\t;|,"  # the comma comes last, as it is also a decimal mark


def read_grid(content: bytes, name: str) -> list[Sheet]:
    """The sheets of a workbook, or the one unnamed sheet of a text file. The content decides, not the suffix."""
    if is_archive(content) or is_workbook(content, name):
        return read_workbook(content, name)
    return [split_text(decode_text(content, name), name)]


def is_workbook(content: bytes, name: str) -> bool:
    return format_of(content, name) is not None


def split_text(text: str, name: str) -> Sheet:
    """Decoded text whose cells are separated by tabs, semicolons, bars or commas."""
    declared = re.match(r'"?sep=([\t;|,])"?[\t;,]*\n', text, re.IGNORECASE)  # Excel's own hint
    delimiter = declared[1] if declared else _delimiter_of(text)
    # With the last line marked, a quote left open shows as a mark swallowed by another cell.
    reader = csv.reader(io.StringIO(f"{text}\n\x01"), delimiter=delimiter, skipinitialspace=True)
    rows: list[list[Cell]] = []
    line, cells = 1, 0
    fields: list[str] = []
    try:
        for fields in reader:
            cells += len(fields)
            check_extent(len(rows), cells, name)
            if any(field.strip() for field in fields) and not (declared and line == 1):
                rows.append([Cell(field.strip(), line, column) for column, field in enumerate(fields, 1)])
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(Problem(_BAD_CSV, name, line)) from error
    if fields != ["\x01"]:
        raise InputError(Problem(_BAD_CSV, name, rows[-1][0].row))
    return Sheet("", padded(rows[:-1], name), delimiter=delimiter, lengths=tuple(map(len, rows[:-1])))


def _delimiter_of(text: str) -> str:
    lines = [line for line in re.sub(r'"[^"]*"', "q", text[:65536]).split("\n") if line.strip()]
    if lines and "," not in lines[0] and all(re.fullmatch(r"\s*[-+]?[\d.]+(,\d+)?\s*", line) for line in lines[1:]):
        return next((mark for mark in _DELIMITERS if mark in lines[0]), ";")  # one column, with decimal commas
    counts = {mark: sum(mark in line.strip() for line in lines) for mark in _DELIMITERS}
    return next((mark for mark in _DELIMITERS if counts[mark] > max(counts.values()) / 2), ",")


def other_splits(row: Row, delimiter: str) -> Iterator[tuple[str, list[Cell]]]:
    """The row as it would be had its line been cut at another delimiter, for each that its cells hold.

    A spreadsheet that expects semicolons puts a whole line of commas in one cell, and saves it so, often in quotes.
    """
    first, texts = row[0], [cell.text for cell in row]
    while texts and not texts[-1]:
        texts.pop()
    marks = [mark for mark in _DELIMITERS if mark in "".join(texts)] if first.text and first.kind == "text" else []
    for mark in marks:
        if mark == delimiter and len(texts) > 1:
            continue
        try:
            [fields] = csv.reader([(delimiter or ";").join(texts)], delimiter=mark, skipinitialspace=True)
        except (csv.Error, ValueError):
            continue
        cells = enumerate(fields, 1)
        yield mark, [Cell(text.strip(), first.row, n, first.sheet, is_hidden=first.is_hidden) for n, text in cells]
