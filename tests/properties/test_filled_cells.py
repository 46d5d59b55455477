"""Every filled cell is read, or is known to be a note, or is reported.

A value is typed into each blank cell of a table in turn. Something must then change: the design, or what is said of it.
"""

import csv
import io
import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plomada.design.submission import submissions_from
from plomada.files.cells import Cell, Sheet, padded
from plomada.formats.reading import read_designs
from plomada.formats.tables.reader import read_tables
from plomada.importers.choice import column_extreme
from plomada.importers.files import read_results
from plomada.problems import InputError

BOOK = {
    "Muro": """\
Muro del km 3||||||
Dato|Unidad|Sección 1|Sección 2|Sección 3|Ayuda|Clave
Tipo||cantilever|gravity||Un texto|type
Geometría||||||
Altura|m|4|5|||geometry.height
Sobrecarga|kPa|||||loads.live_surcharge
Falla del terreno||||||seismic.ground_failure
Armadura||||||rebar.stem.main
||||||""",
    "Cargas": """\
Cargas lineales|||
section|loads.line_loads[].vertical|loads.line_loads[].distance|Notas
Unidad|kN/m|m|
Sección 1|10||
Sección 2|||
|||""",
    "Cálculos": "Mis cuentas|\n|",
}
# What each row of the first sheet could be given, besides a quantity. In place of its key, that is a title.
OWN_VALUES = {7: "sí", 8: "No.4@20cm"}


def grid(text):
    return [line.split("|") for line in text.split("\n")]


def outcome(book):
    sheets = []
    for name, lines in book.items():
        rows = [[Cell(text, r, c, name) for c, text in enumerate(line, 1)] for r, line in enumerate(lines, 1)]
        sheets.append(Sheet(name, padded([row for row in rows if any(cell.text for cell in row)], "a")))
    try:
        return [(own.design, own.name, own.readings) for own in submissions_from(read_tables(sheets, "a") or [])]
    except InputError:
        return "refused"


def is_a_note(sheet, row, column):
    """A title, the heading of an empty column, or a cell under a heading of notes whose row has no blank input."""
    if sheet == "Cargas":
        return column == 4
    return sheet == "Muro" and (row == 1 or (row == 2 and column in (5, 8)) or (row in (3, 5) and column in (1, 6)))


@pytest.mark.parametrize("sheet", BOOK)
def test_no_cell_of_a_workbook_is_passed_over(sheet):
    sound = {name: grid(text) for name, text in BOOK.items()}
    before = outcome(sound)
    assert [readings for *_, readings in before] == [(), ()]
    lost = []
    for row, line in enumerate(sound[sheet], 1):
        for column in range(1, len(line) + 2):
            own = [OWN_VALUES[row]] if sheet == "Muro" and row in OWN_VALUES and column != 7 else []
            for value in ("24", "24 kPa", "loads.live_surcharge = 24 kPa", *own):
                lines = [[*cells, ""] for cells in sound[sheet]]
                lines[row - 1][column - 1] = value
                if not is_a_note(sheet, row, column) and outcome(sound | {sheet: lines}) == before:
                    lost.append((row, column, value))
    assert lost == [], str(lost)


def line(cells, delimiter, is_quoted):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter, lineterminator="").writerow(cells)
    return '"' + stream.getvalue().replace('"', '""') + '"' if is_quoted else stream.getvalue()


WAYS = st.tuples(st.sampled_from(",;\t"), st.booleans())
DESIGN = [
    ["Clave", "Dato", "Unidad", "A"],
    ["type", "Tipo", "", "gravity"],
    ["geometry.height", "Altura, total", "m", "4,5"],
    ["geometry.base_width", "Base; ancho", "m", "2"],
    ["loads.live_surcharge", "Sobrecarga", "kPa", "2,5"],
]


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.permutations(range(4)), WAYS, st.dictionaries(st.integers(0, 4), WAYS, max_size=2))
def test_a_csv_is_read_whole_or_refused_however_its_lines_are_cut(order, usual, odd):
    text = "\n".join(line([row[n] for n in order], *odd.get(index, usual)) for index, row in enumerate(DESIGN))
    try:
        [read] = read_designs(text.encode(), "a.csv")
    except InputError:
        assert odd or usual == ("\t", True), "a file whose lines are all alike must be read"
        return
    design = read.design
    assert (design.geometry.height, design.geometry.base_width, design.loads.live_surcharge) == (4.5, 2, 2500)


@pytest.mark.parametrize("usual", ",;\t")
def test_the_least_factor_of_a_stage_is_never_passed_over(usual):
    lost = []
    for label, number, way in itertools.product(("Final", ""), ("1.21", "1,21"), itertools.product(",;\t", (0, 1))):
        for cells in ([label, "2", number], [label, number, ""]):
            rows = [["Fase", "Superficie", "FS"], ["Corte", "1", "1.1"], ["Final", "1", "1.82"], ["", "3", "1.47"]]
            text = "\n".join([*(usual.join(row) for row in rows), line(cells, *way)])
            try:
                least = column_extreme(read_results(text.encode(), "t"), "FS", "min", where={"Fase": "Final"})
            except InputError:
                continue
            if least.value != 1.21 and not any("no value of FS" in own.en for own in least.readings):
                lost.append(line(cells, *way))
    assert lost == []
