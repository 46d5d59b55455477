"""SAP2000 tables printed as text: a `Table:` line, headings, units, and rows aligned to the right of each heading."""

import itertools
import re

from plomada.files.cells import Cell, Row, Sheet, check_extent
from plomada.problems import InputError, Problem
from plomada.text import Text

TITLE = re.compile(r"\s*table:\s*(.*?)\s*", re.IGNORECASE)
_BANNER = re.compile(r"\s*SAP2000\s+v?(\d[\w.]*)")
_MISALIGNED = Text(
    "la fila está truncada o no se alinea con los encabezados de su tabla",
    "the row is truncated or does not line up with its table's headings",
)


def version_of(text: str) -> str | None:
    """The version in the banner, or None if the text is not a SAP2000 printout."""
    banner = _BANNER.match(text)
    return banner[1] if banner else None


def split_printout(text: str, name: str) -> list[Sheet]:
    """A sheet for each table. One that continues on another page is joined to its start."""
    tables: dict[str, list[Row]] = {}
    rows: list[Row] | None = None
    ends: list[int] = []
    count = cells = 0
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        if title := TITLE.fullmatch(line):
            rows, ends = tables.setdefault(title[1], []), []
        elif rows is not None and line.strip() and not _BANNER.match(line):
            ends = ends or [heading.end() for heading in re.finditer(r"\S+", line)]
            edges = {word.end() for word in re.finditer(r"\S+", line)}
            fields = [line[start:end].strip() for start, end in itertools.pairwise([0, *ends])]
            aligned = max(edges) <= ends[-1] and all(end in edges for end, f in zip(ends, fields, strict=True) if f)
            if not aligned or (number == len(lines) and len(line) < ends[-1]):
                raise InputError(Problem(_MISALIGNED, name, number))
            count, cells = count + 1, cells + len(fields)
            check_extent(count, cells, name)
            rows.append(tuple(Cell(field, number, column) for column, field in enumerate(fields, 1)))
            if len(rows[-1]) != len(rows[0]):
                raise InputError(Problem(_MISALIGNED, name, number))
    return [Sheet(title, tuple(found)) for title, found in tables.items()]
