"""Designs as spreadsheets save them: merged, formatted, hidden, cut at the wrong delimiter, or in another format."""

import csv
import datetime
import io
import shutil
import subprocess

import openpyxl
import pytest

from plomada.files.grid import read_grid
from plomada.files.workbooks.number_formats import look_of_number
from plomada.formats.guide import Guide
from plomada.formats.reading import read_designs
from plomada.formats.writing import write_designs
from plomada.problems import InputError
from result_files import unzipped, workbook, zipped
from support import checked, findings, fixture_tree

TONNE = 9806.65
MAIN = [
    ["Dato", "Unidad", "A", "B", "Clave"],
    ["Tipo", None, "gravity", "gravity", "type"],
    ["Altura", "m", 4, 5, "geometry.height"],
    ["Base", "m", 2, 3, "geometry.base_width"],
    ["Sobrecarga", "kPa", 24, None, "loads.live_surcharge"],
]
LOADS = [["section", "loads.line_loads[].vertical (kN/m)", "loads.line_loads[].distance (m)"], ["B", 10, 1], [None, 20]]


def book(change=lambda sheet: None, sheets=None):
    loaded = openpyxl.load_workbook(io.BytesIO(workbook(sheets or {"Muro": MAIN})))
    change(loaded.worksheets[-1])
    stream = io.BytesIO()
    loaded.save(stream)
    return stream.getvalue()


def read(content, name="a.xlsx"):
    return read_designs(content.encode() if isinstance(content, str) else content, name)


def said(submission):
    return " | ".join(reading.cause.en for reading in submission.readings)


def test_a_cell_merged_across_sections_is_in_each():
    designs = read(book(lambda sheet: sheet.merge_cells("C5:D5")))
    assert [own.design.loads.live_surcharge for own in designs] == [24e3, 24e3]


def test_a_unit_or_a_section_merged_down_is_in_each_row():
    assert read(book(lambda sheet: sheet.merge_cells("B3:B4")))[1].design.geometry.base_width == 3
    merged = book(lambda sheet: [sheet.merge_cells(own) for own in ("A2:A3", "C2:C3")], {"M": MAIN, "L": LOADS})
    assert [(load.vertical, load.distance) for load in read(merged)[1].design.loads.line_loads] == [(1e4, 1), (2e4, 1)]


def test_a_title_merged_across_the_table_is_no_value():
    banded = book(lambda sheet: sheet.merge_cells("A3:E3"), {"M": [*MAIN[:2], ["Geometría"], *MAIN[2:]]})
    assert [(own.design.geometry.height, own.readings) for own in read(banded)] == [(4, ()), (5, ())]


def test_a_value_under_a_merged_cell_is_not_taken_for_the_one_shown():
    parts, sheet = unzipped(book()), "xl/worksheets/sheet1.xml"
    parts[sheet] = parts[sheet].replace(
        b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="C3:D3"/></mergeCells>'
    )
    with pytest.raises(InputError, match=r"Muro!D3: geometry\.height: a merged cell covers another value \(5\)"):
        read(zipped(parts))


@pytest.mark.parametrize(
    ("number_format", "pascals", "is_told"),
    [
        ('0.00 "t/m²"', 24 * TONNE, True),
        (r"0.00\ \t\/\m\²", 24 * TONNE, True),
        ('"q = "General" kg/cm2"', 240 * TONNE, True),
        ('[>=100]0" kPa";0" t/m2"', 24 * TONNE, True),
        ('#,##0.000," MPa"', 24e3, True),
        ('0.0" kN/m²"', 24e3, False),
        ('_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', 24e3, False),
        ("0.00E+00", 24e3, False),
    ],
)
def test_a_number_is_read_in_the_unit_that_its_format_shows(number_format, pascals, is_told):
    first, _ = read(workbook({"Muro": MAIN}, {"C5": number_format}))
    assert first.design.loads.live_surcharge == pytest.approx(pascals)
    assert ("Muro!C5 is read as it is shown" in said(first)) == is_told


def test_a_format_that_shows_a_wrong_unit_is_refused():
    with pytest.raises(InputError, match=r"Muro!C5: loads\.live_surcharge: the unit 'm' measures a length"):
        read(workbook({"Muro": MAIN}, {"C5": '0" m"'}))


def test_a_format_may_name_a_bar_or_a_grade():
    rows = [["key", "A"], ["type", "cantilever"], ["rebar.stem.main.size", 12], ["materials.concrete.strength", 25]]
    design = read(workbook({"M": rows}, {"B3": '"Ø"0', "B4": '"H-"0'}))[0].design
    assert (design.rebar.stem.main.diameter, design.materials.concrete.strength) == (pytest.approx(0.012), 25e6)


def test_a_sign_or_a_dash_for_zero_is_no_unit():
    assert [look_of_number('0.0" t";(0.0" t");"-"', value)[:2] for value in (2, -2, 0)] == [("", " t")] * 3


def test_each_section_may_have_its_own_column_of_units():
    for text in (
        "key,unit,A,unit,B\ntype,,mse,,mse\n{},m,4,cm,500",
        "key,A,unit,B,unit\ntype,mse,,mse,\n{},4,m,500,cm",
    ):
        assert [own.design.geometry.height for own in read(text.format("geometry.height"), "a.csv")] == [4, 5]


@pytest.mark.parametrize(
    "hide",
    [
        lambda sheet: setattr(sheet.row_dimensions[5], "hidden", True),
        lambda sheet: setattr(sheet.column_dimensions["C"], "hidden", True),
        lambda sheet: setattr(sheet, "sheet_state", "hidden"),
    ],
    ids=["row", "column", "sheet"],
)
def test_what_is_hidden_is_read_and_said(hide):
    first = read(book(hide, {"Portada": [["Muro"]], "Muro": MAIN}))[0]
    assert first.design.loads.live_surcharge == 24e3
    assert "hidden rows, columns or sheets were read" in said(first)
    assert "Muro!C5" in said(first)


def test_a_reading_is_a_warning_of_the_report(tmp_path):
    content = write_designs([fixture_tree("usac-1997/gravity-pass")], "xlsx", Guide("en"))
    loaded = openpyxl.load_workbook(io.BytesIO(content))
    loaded.create_sheet("Mine").append(["Surcharge", 24])
    loaded.save(tmp_path / "a.xlsx")
    (reading,) = findings(checked(tmp_path / "a.xlsx"), "values/reading")
    assert (reading.status, reading.reason.en) == ("warning", "these sheets have no keys, and were not read: Mine")


@pytest.mark.parametrize("heading", ["Remarks", "Observaciones del revisor", "Obs.", "Fuente"])
def test_a_column_of_remarks_is_a_note(heading):
    (only,) = read(f"key,unit,A,{heading}\ntype,,mse,2024 survey\ngeometry.height,m,4,3 m in the old plan\n", "a.csv")
    assert (only.design.geometry.height, only.readings) == (4, ())


@pytest.mark.parametrize(
    ("delimiter", "line"),
    [
        (",", '"loads.live_surcharge,""Sobrecarga, calle"",kPa,2.5"'),
        (",", "loads.live_surcharge;Sobrecarga, calle;kPa;2,5"),
        (",", "loads.live_surcharge\tSobrecarga\tkPa\t2.5"),
        (";", "loads.live_surcharge,Sobrecarga,kPa,2.5;;;"),
        (";", '"loads.live_surcharge;Sobrecarga;kPa;2,5"'),
    ],
)
def test_a_line_cut_otherwise_than_the_rest_is_read(delimiter, line):
    lines = ["Clave,Dato,Unidad,A", "type,,,gravity", "geometry.height,,m,4", "geometry.base_width,,m,2"]
    text = "\n".join(lines).replace(",", delimiter) + f"\n{line}\n"
    assert read(text, "a.csv")[0].design.loads.live_surcharge == 2500


def opened_with_semicolons(language="es"):
    tree = fixture_tree("usac-1997/gravity-pass")
    needed = {"geometry.height": ("A: 1.1; B: 1.2",), "loads.live_surcharge": ("A: 2, 3; B: 4",)}
    original = write_designs([tree], "csv", Guide(language, needed))
    rows = [line.split(";") for line in original.decode("utf-8-sig").splitlines()]
    return read(original, "a.csv")[0].design, [row + [""] * (max(map(len, rows)) - len(row)) for row in rows]


def saved(rows):
    stream = io.StringIO()
    csv.writer(stream, delimiter=";").writerows(rows)
    return stream.getvalue()


def test_our_csv_survives_a_spreadsheet_that_expects_semicolons():
    design, rows = opened_with_semicolons()
    for content, name in ((saved(rows), "a.csv"), (workbook({"a": rows}), "a.xlsx")):
        assert [(own.design, own.readings) for own in read(content, name)] == [(design, ())]


def test_a_value_typed_beside_such_a_line_is_not_lost_in_it():
    _, rows = opened_with_semicolons()
    rows.append(["geometry.backslope,Talud,°,,,", "20"])
    with pytest.raises(InputError, match="more cells than the heading"):
        read(saved(rows), "a.csv")


def test_strict_ooxml_is_read():
    parts = {
        name: part.replace(b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml")
        .replace(b"schemas.openxmlformats.org/officeDocument/2006", b"purl.oclc.org/ooxml/officeDocument")
        .replace(b"<workbook ", b'<workbook conformance="strict" ')
        for name, part in unzipped(book(lambda sheet: sheet.merge_cells("C5:D5"))).items()
    }
    assert b"purl.oclc.org" in parts["xl/workbook.xml"]
    assert [own.design.loads.live_surcharge for own in read(zipped(parts))] == [24e3, 24e3]


def ods(rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    table = f'<office:spreadsheet><table:table table:name="M">{rows}</table:table></office:spreadsheet>'
    content = f"<office:document-content {spaces}><office:body>{table}</office:body></office:document-content>"
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def test_an_ods_repeats_its_cells_within_the_limits():
    row = '<table:table-row table:number-rows-repeated="{}"><table:table-cell table:number-columns-repeated="{}" {}/>'
    row, two = row + "</table:table-row>", 'office:value-type="float" office:value="2"'
    [sheet] = read_grid(ods(row.format(1_000_000, 16_000, "") + row.format(2, 2, two)), "a.ods")
    assert [cell.name for own in sheet.rows for cell in own] == ["A1000001", "B1000001", "A1000002", "B1000002"]
    with pytest.raises(InputError, match="over the limit"):
        read_grid(ods(row.format(1_000_000, 16_000, two)), "a.ods")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600) + "EncryptedPackage".encode("utf-16-le"), "has a password"),
        (ods("<table:table-row"), "malformed"),
    ],
    ids=range(3),
)
def test_a_workbook_that_cannot_be_opened_says_why(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content, "a.xls")


@pytest.mark.skipif(not shutil.which("soffice"), reason="it takes LibreOffice")
@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_libreoffice_saves_the_same_cells_in_every_format(tmp_path, suffix):
    def dress(sheet):
        for cell, look in {
            "A1": '0.00 "t/m²"',
            "B1": "0%",
            "C1": '"Ø"0',
            "D1": '0.0," t";-0.0," t"',
            "E1": '@" m"',
        }.items():
            sheet[cell].number_format = look
        sheet.merge_cells("A2:B3")
        sheet.row_dimensions[4].hidden = sheet.column_dimensions["F"].hidden = True

    rows = [[2.5, 0.3, 12, -1500, "3,6", 1], ["dos  líneas\ny más", None, "=A1*2"], [None, None, "=1/0"]]
    (tmp_path / "a.xlsx").write_bytes(book(dress, {"M": [*rows, [datetime.date(2024, 2, 1), 7, 7]]}))
    office = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless", "--convert-to"]
    subprocess.run([*office, suffix, "--outdir", tmp_path, tmp_path / "a.xlsx"], check=True, capture_output=True)
    [sheet] = read_grid((tmp_path / f"a.{suffix}").read_bytes(), "a")
    cells = {cell.name: cell for row in sheet.rows for cell in row}
    assert [cell.shown for cell in sheet.rows[0]] == ["2.5 t/m²", "30 %", "Ø12", "-1.5 t", "3,6 m", "1"]
    assert (cells["B3"].seen.text, cells["C2"].text, cells["C4"].text) == ("dos  líneas\ny más", "5", "7")
    assert [cells[name].kind for name in ("C3", "A4")] == ["error", "date"]
    assert {name for name, cell in cells.items() if cell.is_hidden} == {"F1", "A4", "B4", "C4"}
