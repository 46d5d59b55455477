"""A starter says which of its inputs matter."""

import zipfile

import openpyxl
import pytest
import yaml
from lxml import etree

from plomada.api.starters import guide_for
from plomada.design.inputs.paths import note_at, parse_path
from plomada.engine.catalog import built_in
from plomada.formats.guide import Guide
from plomada.formats.reading import read_design_file
from plomada.formats.starter import respelt
from plomada.reports.wording import Style
from support import command


@pytest.mark.parametrize(
    ("wall", "standard", "basic", "others"),
    [
        ("cantilever", "usac-1997", ["geometry.height", "rebar.heel.main.size"], ["geometry.backslope", "name"]),
        ("mse", "cirsoc-804", ["layers[3].depth", "reinforcements.R1.kind"], ["reinforcements.R1.polymer", "water"]),
        (
            "cantilever",
            "cirsoc-804",
            ["rebar.stem.main.size", "materials.concrete.strength"],
            ["resistances.stem.moment", "results.stability", "geometry.freeboard"],
        ),
        ("slope", "amsig", ["geometry.face_batter", "soils.retained.friction_angle"], ["water"]),
        ("soil_nail", "amsig", ["nails[1].length"], ["nail_tests", "loads.live_surcharge"]),
    ],
)
def test_features_variants_and_optional_records_are_not_basic(wall, standard, basic, others):
    guide = guide_for([(wall, [standard])], built_in(), Style())
    assert [key for key in basic + others if guide.is_basic(parse_path(key))] == basic


def test_a_text_starter_marks_the_basic_inputs(capsys):
    _, out, _ = command(capsys, "new", "gravity", "--lang", "en")
    lines = {line.split(":")[0].strip(): line for line in reversed(out.splitlines())}  # the first of each name
    assert "★" in lines["height"]
    assert "★" not in lines["backslope"]


def test_a_workbook_colours_the_basic_inputs_and_can_fold_the_others(capsys, tmp_path):
    command(capsys, "new", "mse", "--lang", "en", "--output", tmp_path / "wall.xlsx")
    main, _, first_list, *_, last_list, _ = openpyxl.load_workbook(tmp_path / "wall.xlsx").worksheets
    rows = {row[-1].value: row for row in main}
    basic, other = rows["geometry.height"], rows["geometry.backslope"]
    assert [row[0].value.startswith("★") for row in (basic, other)] == [True, False]
    assert [main.row_dimensions[row[0].row].outlineLevel for row in (basic, other)] == [0, 1]
    assert basic[3].fill.fgColor.rgb != other[3].fill.fgColor.rgb
    assert not any(row.hidden for row in main.row_dimensions.values())
    assert first_list.sheet_properties.tabColor and not last_list.sheet_properties.tabColor


def test_help_says_what_a_blank_means_for_an_input_that_has_no_zero():
    path = ("soils", "foundation", "base_friction")
    assert note_at(path).optional.en in Guide("en").help(path)


def test_a_mesh_named_as_on_a_drawing_stays_as_written():
    tree = {"type": "soil_nail", "facing": {"reinforcement": {"size": "2 x 6x6 6/6"}}}
    assert respelt(tree, "es")["facing"] == tree["facing"]


def test_a_starter_puts_what_is_needed_first(capsys, tmp_path):
    _, out, _ = command(capsys, "new", "cantilever", "--lang", "en")
    blocks = list(yaml.safe_load(out))
    assert blocks.index("rebar") < blocks.index("water")
    command(capsys, "new", "cantilever", "--lang", "en", "--output", tmp_path / "wall.xlsx")
    rows = [row for row in openpyxl.load_workbook(tmp_path / "wall.xlsx").worksheets[0].values if row[-1]]
    marks = [row[0].startswith("★") for row in rows if row[-1] not in ("Key", "name", "format")]
    assert marks == sorted(marks, reverse=True) and 30 < sum(marks) < 45


def test_a_workbook_has_the_sketch_of_its_wall_and_reads_back_with_nothing_left_over(capsys, tmp_path):
    path = tmp_path / "wall.xlsx"
    command(capsys, "new", "cantilever", "--example", "--lang", "es", "--output", path)
    with zipfile.ZipFile(path) as book:
        words = set(etree.fromstring(book.read("xl/drawings/sketch.xml")).itertext())
    assert {"Altura", "Ancho de la base", "Longitud de la puntera"} <= words
    assert openpyxl.load_workbook(path).sheetnames[1] == "Croquis"
    assert [own.readings for own in read_design_file(path)] == [()]
