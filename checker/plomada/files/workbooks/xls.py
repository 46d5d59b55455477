"""Excel's workbooks of 97 to 2003."""

import io
from typing import Any

import xlrd

from plomada.files.cells import Sheet
from plomada.files.workbooks.stored import PASSWORD, Content, Merge, StoredBook, content_of
from plomada.problems import InputError, Problem

# A newer workbook with a password is kept in the same kind of file as an old one.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read(content: bytes, name: str) -> list[Sheet]:
    try:
        stored = xlrd.open_workbook(
            file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
    except Exception as error:
        if _ENCRYPTED in content or "encrypted" in str(error):
            raise InputError(Problem(PASSWORD, name)) from error
        raise
    book = StoredBook(name)
    for index in range(stored.nsheets):
        _add_sheet(book, stored, stored.sheet_by_index(index))
        stored.unload_sheet(index)
    return book.sheets()


def _add_sheet(book: StoredBook, stored: Any, source: Any) -> None:
    sheet = book.add_sheet(source.name, bool(source.visibility))
    for row in range(source.nrows):
        for column, cell in enumerate(source.row(row), 1):
            book.put(row + 1, column, _content(stored, cell))
        book.count(source.row_len(row))
    sheet.merges += (Merge(top + 1, left + 1, bottom, right) for top, bottom, left, right in source.merged_cells)
    sheet.hidden_rows.update(row + 1 for row, info in source.rowinfo_map.items() if info.hidden)
    sheet.hidden_columns.update(column + 1 for column, info in source.colinfo_map.items() if info.hidden)


def _content(stored: Any, cell: Any) -> Content:
    if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return Content("")
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Content(xlrd.error_text_from_code.get(cell.value, "#N/A"), "error")
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment = xlrd.xldate_as_datetime(cell.value, stored.datemode)
        except OverflowError:
            return Content("#VALUE!", "error")
        return content_of(moment.time() if 0 <= cell.value < 1 else moment, "")
    number_format = stored.format_map.get(stored.xf_list[cell.xf_index].format_key)
    value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
    return content_of(value, getattr(number_format, "format_str", None) or "")
