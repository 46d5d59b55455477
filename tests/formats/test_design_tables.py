import datetime

import pytest

from plomada.formats.reading import NotADesignError, read_designs
from plomada.problems import InputError
from result_files import workbook

MAIN = [
    ["Proyecto: puente"],
    [],
    ["Dato", "UNIDAD", "Eje A", "Eje B", "Eje C", "Visto bueno", "Clave"],
    ["Datos generales"],
    ["Tipo", None, "Voladizo", "Gravedad.", None, "revisado", "type"],
    ["Altura", "m", 6.125, "360 cm", None, "ver plano 3", "Geometry.Height"],
    ["Peso", "kg/m³", "1.600", 1800, None, None, "soils.retained.unit_weight"],
    ["Ancho", "m", "3,6", None, None, None, "geometry.base_width"],
]
LOADS = [
    ["Cargas"],
    ["section", "loads.line_loads[].vertical", "loads.line_loads[].distance"],
    ["Unidad", "kN/m", "m"],
    ["eje b", 10, 1],
    [],
    ["Eje A", 20, 2],
    ["Eje C"],
    ["Eje B", 30, "300 cm"],
]


def read(sheets):
    return read_designs(workbook(sheets), "book.xlsx")


def problems(content, name="book.xlsx"):
    with pytest.raises(InputError) as refusal:
        read_designs(content.encode() if isinstance(content, str) else workbook(content), name)
    return [problem.describe("en") for problem in refusal.value.problems]


def changed(rows, row, column, value):
    copy = [list(cells) for cells in rows]
    copy[row - 1][ord(column) - ord("A")] = value
    return copy


def test_columns_are_sections_and_list_rows_go_to_theirs():
    a, b = read({"Cargas": LOADS, "Muro": MAIN, "Cálculos": [["Clave", "Precio"], ["A1", "=1/0"]]})
    assert (a.name, a.design.type, a.design.geometry.height) == ("book (Eje A)", "cantilever", 6.125)
    assert a.design.soils.retained.unit_weight == pytest.approx(1600 * 9.80665)
    assert b.design.geometry.height == pytest.approx(3.6)
    assert [(load.vertical, load.distance) for load in b.design.loads.line_loads] == [(10e3, 1), (30e3, 3)]
    assert [load.vertical for load in a.design.loads.line_loads] == [20e3]


@pytest.mark.parametrize(
    ("row", "column", "value", "message"),
    [
        (6, "C", "=2*3", "Muro!C6: geometry.height: the formula =2*3 has no stored result"),
        (6, "C", "#DIV/0!", "Muro!C6: geometry.height: the cell holds the error"),
        (6, "D", datetime.time(1, 4), "Muro!D6: geometry.height: Excel stored this cell as a date"),
        (6, "B", None, "Muro!C6: geometry.height: the unit is missing"),
        (6, "G", None, "Muro!C6: this value has no key"),
        (6, "G", "geometry.heigth", "Muro!C6: geometry.heigth: unknown key; did you mean 'height'"),
        (6, "G", "geometry..height", "Muro!G6: 'geometry..height' is not a key"),
        (8, "G", "geometry.height", "Muro!C8: geometry.height: this input is already in Muro!C6"),
        (8, "G", "geometry[1]", "Muro!C8: geometry[1]: this input is already in Muro!C6"),
        (8, "C", 3.6, "Muro!C7: soils.retained.unit_weight: '1.600' is ambiguous"),
        (5, "D", None, "Muro!D5: type: this input is required"),
    ],
)
def test_errors_name_the_sheet_and_cell(row, column, value, message):
    assert problems({"Muro": changed(MAIN, row, column, value)})[0].startswith(f"book.xlsx:{message}")


@pytest.mark.parametrize(
    ("row", "column", "value", "message"),
    [
        (8, "B", -1, "Cargas!B8: loads.line_loads[2].vertical: must be at least"),
        (4, "A", None, "Cargas!A4: say which section"),
        (4, "A", "Eje C", "Cargas!A4: say which section"),
        (2, "C", None, "Cargas!C4: this value has no key"),
        (2, "C", "distance", "Cargas!C2: this column is of another list"),
    ],
)
def test_no_row_of_a_list_is_lost_in_silence(row, column, value, message):
    assert problems({"Muro": MAIN, "Cargas": changed(LOADS, row, column, value)})[0].startswith(f"book.xlsx:{message}")


def test_a_list_sheet_whose_keys_were_deleted_is_refused():
    assert "lacks its row of keys" in problems({"Muro": MAIN, "Cargas lineales": LOADS[2:]})[0]


def test_a_nested_list_must_point_at_a_row():
    lines = [["ground.strata[]", "ground.strata[].top_line[].x (m)", "ground.strata[].top_line[].y (m)"], [2, 0, 0]]
    sheets = {"A": [["key", "1"], ["type", "slope"]], "B": lines, "C": [["ground.strata[].name"], ["Arena"]]}
    assert problems(sheets) == [
        "book.xlsx:B!A2: this takes the number or the name of a row of 'ground.strata' in this section"
    ]


def test_an_implausible_value_names_its_cell():
    assert [notice.cell for notice in read({"Muro": changed(MAIN, 6, "C", 600)})[0].notices] == ["Muro!C6"]


def test_csv_as_excel_saves_it_in_argentina():
    text = "Muro del km 3;;\r\n;;\r\nClave;Unidad;Valor\r\ntype;;Muro en voladizo\r\n;;\r\nservice.life;años;75\r\n"
    text += "geometry.height;m;3,6\r\nloads.line_loads[3].vertical;kg/m;1.500\r\nstandards;;amsig, usac-1997\r\n"
    design = read_designs(text.encode("cp1252"), "muro.csv")[0].design
    assert (design.geometry.height, design.standards) == (3.6, ["amsig", "usac-1997"])
    assert [load.vertical for load in design.loads.line_loads] == pytest.approx([1500 * 9.80665])


def test_a_table_with_a_row_for_each_section():
    text = "name,type,geometry.height (m),geometry.base_width [cm]\nA,gravity,3,150\nB,gravity,4,2 m\n"
    read_back = [submission.design for submission in read_designs(text.encode(), "walls.csv")]
    assert [(d.name, d.geometry.height, d.geometry.base_width) for d in read_back] == [("A", 3, 1.5), ("B", 4, 2)]
    assert problems(text.replace("2 m", "2 t"), "walls.csv")[0].startswith("walls.csv:3:D3: geometry.base_width")


def test_such_a_table_may_have_a_row_of_units_and_one_of_sums():
    text = "name,type,geometry.height,geometry.base_width\n,-,m,[cm]\nM,gravity,3,150\nTotal,,3,150\n"
    (only,) = read_designs(text.encode(), "walls.csv")
    assert (only.name, only.design.geometry.height, only.design.geometry.base_width) == ("M", 3, 1.5)
    assert "C4, D4" in only.readings[0].cause.en


def test_rows_with_no_section_to_belong_to_say_so():
    assert "no column of the design's sheet" in problems({"Muro": [["key", "A"], ["type"]], "Cargas": LOADS})[0]


@pytest.mark.parametrize(
    "text", ["key,unit,A,Notes\ntype,,mse,\ngeometry.height,m,3,6,\n", "\ntype,geometry.height (m)\nmse,3,6\n"]
)
def test_an_unquoted_decimal_comma_is_not_read_as_its_whole_part(text):
    assert any(line.startswith("walls.csv:3: the row has more cells") for line in problems(text, "walls.csv"))


def test_a_table_of_something_else_is_told_apart():
    with pytest.raises(NotADesignError):
        read_designs(b"Node,M [kN m/m]\n1,20\n", "forces.csv")
