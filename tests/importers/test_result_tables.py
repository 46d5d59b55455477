import io

import openpyxl
import pytest

from plomada.importers.choice import choose_analysis, column_extreme
from plomada.importers.files import read_results
from plomada.importers.tables import TableMapping
from plomada.problems import InputError
from result_files import SAP2000, workbook

TONNE = 9806.65


def read(content, **mapping):
    return read_results(content.encode() if isinstance(content, str) else content, "t", TableMapping(**mapping))


@pytest.mark.parametrize(
    "content",
    [
        "Y [m],M [kN m/m]\n1,12.5\n2,-40.25\n",
        "Y [m],M [kN m/m]\n1,12.500\n2,-40.250\n",
        "Y (m);M (kN·m/m)\n1;12,5\n2;-40,250\n",
        "Muro norte\nObra;Edificio A\n\nY;M\nm;kNm/m\n1;12,5\nY;M\nm;kNm/m\n2;-40,25\n",
        "  Node\t   Y [m]\t M [kN m/m]\t M_min [kN m/m]\n 1\t1\t 1.25E+01\t-50\n 2\t2\t-4.025E+01\t-50\n",
        "Y [m]\tM [10^3 N m/m]\n1\t12.5\n2\t-40.25\n",
        workbook(
            {"Notas": [["Muro norte"]], "Fuste": [["Esfuerzos"], [], ["Y", "M"], ["[m]", "[kN m/m]"], [2, -40.25]]}
        ),
    ],
    ids=range(7),
)
def test_the_same_moment_however_the_table_is_laid_out(content):
    assert column_extreme(read(content), "M", "magnitude", unit="kN*m/m").value == pytest.approx(-40_250)


def test_sap2000_printout():
    imported = read(SAP2000)
    assert (imported.program, imported.version) == ("SAP2000", "16.1.1")
    moment = column_extreme(imported, "M3", "magnitude", unit="kN*m")
    assert (moment.value, moment.table, moment.row) == (pytest.approx(-15.25 * TONNE), "Element Forces - Frames", 10)
    assert column_extreme(imported, "M3", "max").value == pytest.approx(12 * TONNE)
    assert column_extreme(imported, "V2", "max", where={"OutputCase": "sismo en x"}).value == pytest.approx(
        -3.5 * TONNE
    )
    assert column_extreme(imported, "U1", "max", unit="m").value == pytest.approx(0.25e-3)


def test_sap2000_workbook():
    rows = [["TABLE:  Element Forces - Frames"], ["Frame", "OutputCase", "M3"], ["Text", "Text", "KN-m"]]
    imported = read(workbook({"Element Forces": [*rows, ["1", "DEAD", 1.125], ["2", "DEAD", 4e-17]]}))
    assert imported.program == "SAP2000"
    assert column_extreme(imported, "M3", "max", table="Element Forces - Frames").value == 1125


def test_the_mapping_supplies_what_the_file_lacks():
    imported = read("z;M\n1;1.500\n", decimal="comma", units={"M": "kg·m/m"}, header_row=1)
    assert column_extreme(imported, "M", "max", unit="kN*m/m").value == pytest.approx(1.5 * TONNE)


@pytest.mark.parametrize(("last", "greatest"), [("Total;5", 3e3), ("Total;9", 9e3), ("C;5", 5e3), ("C;0,5 MN", 5e5)])
def test_only_a_true_row_of_sums_is_left_out(last, greatest):
    assert column_extreme(read(f"Caso;V [kN]\nA;2\nB;3\n{last}\n"), "V", "max").value == greatest


def test_a_filter_ignores_case_but_not_signs():
    imported = read("Caso;V [kN]\nSismo X;2\nSISMO X;3\nSismo -X;8\n")
    assert column_extreme(imported, "V", "max", where={"Caso": "Sismo X"}).value == 3e3


def test_rows_as_analyses():
    table = "Caso;Método;FS (mín)\nEstático;Bishop;1,62\nSísmico;Bishop;1,08\nCrecida;Bishop;n/d\n"
    imported = read(table, factor_column="FS (mín)", name_column="caso", method_column="metodo")
    assert choose_analysis(imported, "Sísmico").factor_of_safety == 1.08
    with pytest.raises(InputError, match="'n/d' is not a number"):
        choose_analysis(imported, "Crecida")


@pytest.mark.parametrize(
    ("content", "column", "options", "cause"),
    [
        ("z;M [kN]\n1;1.500\n", "M", {}, "t:2: M: '1.500' is ambiguous"),
        ("z;M [kN]\n1;2\n2;***\n", "M", {}, r"t:3: M: '\*\*\*' is not a number"),
        ("z;M [kN]\n1;2\n2;NaN\n", "M", {}, "not a number"),
        ("z,M [kN]\n1,2,5\n", "M", {}, "t:2: this value has no heading"),
        ("z;M\n1;2\n", "M", {"unit": "kN*m"}, "has no unit"),
        ("z;M [furlong]\n1;2\n", "M", {}, "'furlong' of column 'M' is not understood"),
        ("z;M [kN]\n1;2\n", "M", {"unit": "kN*m/m"}, "is in kN, where"),
        ("z;M;M\n1;2;3\n", "M", {}, "several columns"),
        ("only words\n", "M", {}, "no table was found"),
        (workbook({"A": [["z", "M [kN]"], [1, 2], [2, "=A3*9"]]}), "M", {}, "t:A!B3: M: the formula"),
        (SAP2000, "M9", {}, "there are: Frame; OutputCase; V2; M3; Joint; U1"),
        (SAP2000, "OutputCase", {}, "several tables"),
        (SAP2000, "M3", {"where": {"OutputCase": "VIVA"}}, "there are: Sismo en X; MUERTA"),
        (SAP2000[: SAP2000.index("5.250")], "M3", {}, "t:10: the row is truncated"),
    ],
    ids=range(14),
)
def test_doubts_are_errors(content, column, options, cause):
    with pytest.raises(InputError, match=cause):
        column_extreme(read(content), column, "max", **options)


@pytest.mark.parametrize(("units", "cause"), [({"M": "t"}, "in 'kN', not in 't'"), ({"N": "t"}, "no column 'N'")])
def test_a_mapping_that_contradicts_the_file_is_an_error(units, cause):
    with pytest.raises(InputError, match=cause):
        read("z;M [kN]\n1;2\n", units=units)


def least(content, stage="Final"):
    found = column_extreme(read(content), "FS", "min", where={"Fase": stage})
    return found.value, [reading.en for reading in found.readings]


def dressed(rows, change):
    book = openpyxl.load_workbook(io.BytesIO(workbook({"A": rows})))
    change(book.active)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


STAGES = [["Fase", "FS"], ["Corte", 1.1], ["Final", 1.82], [None, 1.21], [None, 1.47], ["Sismo", 1.05]]


def test_a_label_merged_down_is_in_each_row():
    assert least(dressed(STAGES, lambda sheet: sheet.merge_cells("A3:A5"))) == (1.21, [])


@pytest.mark.parametrize(
    ("content", "rows"),
    [(workbook({"A": STAGES}), "4, 5"), ("Fase;FS\nCorte;\n;1,1\nFinal;\n;1,82\n;1,21\nSismo;\n;1,05\n", "5, 6")],
    ids=["beside", "above"],
)
def test_a_label_written_once_stands_for_the_rows_below(content, rows):
    assert least(content) == (1.21, [f"rows {rows} have a blank Fase, and are read with the one above"])
    assert least(content, "Corte")[0] == 1.1


def test_rows_above_the_first_label_are_refused_where_they_would_govern():
    with pytest.raises(InputError, match="rows 2 do not say their Fase"):
        least("Fase;FS\n;1,21\nFinal;1,82\n;1,47\n")
    assert least("Fase;FS\n;1,9\nFinal;1,82\n;1,47\n")[0] == 1.47


def test_a_blank_label_of_sap2000_is_not_the_one_above():
    rows = [["TABLE: F"], ["OutputCase", "StepType", "M3"], ["Text", "Text", "KN-m"], ["E", "Max", 2], ["D", None, 9]]
    assert column_extreme(read(workbook({"F": rows})), "M3", "max", where={"StepType": "Max"}).value == 2000


def test_a_label_is_the_same_with_a_full_stop_or_a_zero_decimal():
    assert least("Fase;FS\nFinal;1,82\nFinal.;1,21\n")[0] == 1.21
    assert least("Fase;FS\n2;1,82\n2,0;1,21\n20;1,1\n", "2")[0] == 1.21


def test_hidden_rows_are_read_and_said():
    rows = [["Fase", "FS"], ["Final", 1.82], ["Final", 1.21]]
    hidden = dressed(rows, lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True))
    assert least(hidden) == (1.21, ["hidden cells of FS were read: rows 3"])


@pytest.mark.parametrize("line", ['"Final,1.21"', "Final;1,21", "Final\t1.21"])
def test_a_line_cut_otherwise_than_the_rest_is_read(line):
    assert least(f"Fase,FS\nFinal,1.82\nFinal,1.47\n{line}\n") == (1.21, [])


@pytest.mark.parametrize(
    "content",
    [
        workbook({"A": [["z", "V [kN]"], [1, 20], [2, 3]]}, {"B3": '0.0" t"'}),
        workbook({"A": [["z", "V"], [1, 20], [2, 3]]}, {"B2": '0" kN"', "B3": '0.0" t"'}),
        "Caso;V;Unidad\nA;20;kN\nB;3;t\n",
    ],
    ids=range(3),
)
def test_a_number_is_read_in_the_unit_shown_beside_it(content):
    assert column_extreme(read(content), "V", "max", unit="kN").value == pytest.approx(3 * TONNE)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (workbook({"A": [["Caso", "V [kN]"], ["A", 20], ["B", 3]]}, {"B3": '0" m"'}), "reads '3 m', but the column"),
        ("Caso;V [kN]\nA;20\nCaso;V [t]\nB;3\n", r"t:3: V: 'V \[t\]' is not a number"),
    ],
    ids=range(2),
)
def test_a_row_in_another_unit_is_not_read_in_the_heading_s(content, cause):
    with pytest.raises(InputError, match=cause):
        column_extreme(read(content), "V", "max", where={"Caso": "B"})
