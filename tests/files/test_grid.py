import datetime

import pytest

from plomada.files import cells
from plomada.files.grid import read_grid
from plomada.problems import InputError
from result_files import unzipped, workbook, zipped


def texts(content):
    return [[cell.text for cell in row] for row in read_grid(content, "a")[0].rows]


@pytest.mark.parametrize(
    "text", ["a;b\n1,5;2\n", "a\tb\t\n 1,5\t2\t\n", 'a,b\n"1,5",2', "sep=;\na;b\n;\n1,5;2", "\na | b\n\n1,5 | 2\n"]
)
def test_delimiters(text):
    assert texts(text.encode()) == [["a", "b"], ["1,5", "2"]]


def test_one_column_of_decimal_commas_is_not_split():
    assert texts(b"FS\n1,5\n1,25\n") == [["FS"], ["1,5"], ["1,25"]]


def test_text_cells_know_their_line():
    last = read_grid(b'a,"two\nlines"\n\n1\n', "a.csv")[0].rows[-1]
    assert [(cell.text, cell.row, cell.column) for cell in last] == [("1", 4, 1), ("", 4, 2)]


def test_an_open_quote_does_not_swallow_the_rows_below():
    with pytest.raises(InputError, match=r"a\.csv:2: a quote is not closed"):
        read_grid(b'a,b\n1,"2\n3,4\n', "a.csv")


def test_workbook_cells_say_how_excel_stored_them():
    content = workbook({"Muro": [[], [1.125, "1.125", 0.35, 35, True, 1e-7]]}, {"C2": "0%", "D2": '0" %"'})
    assert [(cell.address, cell.text, cell.kind) for cell in read_grid(content, "a.xlsx")[0].rows[0]] == [
        ("Muro!A2", "1.125", "number"),
        ("Muro!B2", "1.125", "text"),
        ("Muro!C2", "35 %", "percent"),
        ("Muro!D2", "35", "number"),
        ("Muro!E2", "true", "boolean"),
        ("Muro!F2", "0.0000001", "number"),
    ]


@pytest.mark.parametrize(
    ("value", "cause"), [("=1+1", "no stored result"), ("#DIV/0!", "#DIV/0!"), (datetime.date(2024, 2, 1), "date")]
)
def test_cells_without_a_value_are_errors(value, cause):
    cell = read_grid(workbook({"Muro": [[value]]}), "a.xlsx")[0].rows[0][0]
    with pytest.raises(InputError, match=f"a.xlsx:Muro!A1: .*{cause}"):
        cell.value("a.xlsx")


@pytest.mark.parametrize(("result", "expected"), [(b"2", ("2", "number")), (b"0", ("=1+1", "formula"))])
def test_a_stored_result_is_read_unless_it_is_a_placeholder(result, expected):
    parts = unzipped(workbook({"Muro": [["=1+1"]]}))
    sheet = "xl/worksheets/sheet1.xml"
    parts[sheet] = parts[sheet].replace(b"<v></v>", b"<v/>").replace(b"<v/>", b"<v>%b</v>" % result)
    cell = read_grid(zipped(parts), "a.xlsx")[0].rows[0][0]
    assert (cell.text, cell.kind) == expected


@pytest.mark.parametrize(("part", "cause"), [(b"<worksheet", "damaged"), (b"<!DOCTYPE a><a/>", "DOCTYPE")])
def test_bad_workbooks(part, cause):
    parts = unzipped(workbook({"Muro": [[1]]})) | {"xl/worksheets/sheet1.xml": part}
    with pytest.raises(InputError, match=cause):
        read_grid(zipped(parts), "a.xlsx")


@pytest.mark.parametrize("content", [b"1\n" * 5, workbook({"Muro": [[1]] * 5})], ids=["text", "xlsx"])
def test_row_limit(content, monkeypatch):
    monkeypatch.setattr(cells, "MAX_ROWS", 4)
    with pytest.raises(InputError, match="limit of 4 rows"):
        read_grid(content, "a")
