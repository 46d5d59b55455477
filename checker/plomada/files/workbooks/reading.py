"""Which kind of workbook a file is, and its sheets."""

import importlib
from typing import Literal

from plomada.files.archive import Archive, is_archive
from plomada.files.cells import Sheet
from plomada.problems import InputError, Problem
from plomada.text import Text

COMPOUND_FILE = b"\xd0\xcf\x11\xe0"

_DAMAGED = Text(
    "no es un libro xlsx, xls u ods, o está dañado", "this is not an xlsx, xls or ods workbook, or it is damaged"
)


def format_of(content: bytes, name: str) -> Literal["xlsx", "xls", "ods"] | None:
    if content.startswith(COMPOUND_FILE):
        return "xls"
    if not is_archive(content):
        return None
    archive = Archive(content, name)
    if "mimetype" in archive and b"opendocument.spreadsheet" in archive.read("mimetype"):
        return "ods"
    return "xlsx" if "xl/workbook.xml" in archive else None


def read_workbook(content: bytes, name: str) -> list[Sheet]:
    if (format := format_of(content, name)) is None:
        raise InputError(Problem(_DAMAGED, name))
    reader = importlib.import_module(f"{__package__}.{format}")  # each one's library is slow to import
    try:
        sheets: list[Sheet] = reader.read(content, name)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # the libraries let through whatever a damaged part happens to raise
        raise InputError(Problem(_DAMAGED, name)) from error
    return sheets
