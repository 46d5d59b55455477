import io
import json
import shutil
import subprocess

import openpyxl
import pytest

from plomada import resources
from plomada.design.inputs.groups import groups, outline
from plomada.formats.guide import Guide
from plomada.formats.reading import read_design_file, read_designs
from plomada.formats.starter import starter_design
from plomada.formats.writing import FORMATS, write_designs

NEEDED = {
    "geometry.height": ("Norma 1.1", "Norma 1.2"),
    "service.duration": ("Norma 2",),
    "service.critical": ("Norma 2",),
    "soils.retained.unit_weight": ("Norma 3",),
    "loads.line_loads[].vertical": ("Norma 4",),
    "water": ("Norma 5",),
}
EVERYTHING = {field.key: () for group in groups(outline()) for field in group.fields}


def through(format, trees, language="es", needed=None):
    return read_designs(write_designs(trees, format, Guide(language, needed)), f"copy.{format}")


def assert_survives(format, originals, *, same_text=True, needed=None):
    copies = through(format, [original.written for original in originals], needed=needed)
    assert [copy.design for copy in copies] == [original.design for original in originals]
    assert [len(copy.readings) for copy in copies] == [len(original.readings) for original in originals]
    if same_text:
        assert [copy.written for copy in copies] == [original.written for original in originals]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("path", sorted(resources.FIXTURES.rglob("*.yaml")), ids=lambda p: f"{p.parent.name}/{p.stem}")
def test_every_fixture_survives_every_format(path, format):
    assert_survives(format, read_design_file(path))


AWKWARD = """\
name: "=1+1"
standards: [amsig, usac-1997]
type: Gravedad
geometry:
  height: 360cm
  backslope: 2H:1V
  polygon: [[0 m, 0 m], [2 m, 0 m], [50 cm, 3.6 m], [0 m, 3.6 m]]
seismic: {kh: 0.24g, kv: -0.1, movement_accepted: true}
loads: {traffic: {}, line_loads: []}
results:
  stability:
  - {stage: "@a; b, \\"c\\": #d", static: 1.325}
  - {stage: "'=x", static: 1.50}
  - {stage: "null"}
  - {stage: "{}"}
  - {stage: "1.10"}
  - {stage: "-2+3 <&>\\nñ\\_x"}
---
type: gravity
geometry: {height: 4.125 m, base_width: 1 1/2 in}
loads:
  line_loads: [{vertical: 1.125 t/m}, {}, {vertical: 2 t/m}]
"""


@pytest.mark.parametrize("needed", [None, NEEDED])
@pytest.mark.parametrize("format", FORMATS)
def test_awkward_text_and_several_sections_survive(format, needed):
    assert_survives(format, read_designs(AWKWARD.encode(), "a.yaml"), needed=needed)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(
    "tree",
    [
        {"decimal": "comma", "results": {"stability": [{"static": 1.125}]}, "geometry": {"height": "3.600 mm"}},
        {"results": {"stability": [{"static": 1.125}]}, "geometry": {"height": "3,6 m", "length": "9.125 mm"}},
        {"results": {"stability": [{"static": 1.125}]}},
        {"loads": {"traffic": None, "line_loads": [None]}},
        {"seismic": {"kh": "0.2"}, "geometry": {"height": "1.500 m"}},
        {"loads": {"line_loads": [{"width": "0.5 m"}, {"width": "2 m"}, {"width": "1.125 ft"}]}},
    ],
)
def test_no_number_or_blank_changes_its_meaning_on_the_way(tree, format):
    originals = read_designs(json.dumps({"type": "mse", **tree}).encode(), "a.json")
    assert_survives(format, originals, same_text=False)
    assert_survives(format, through("xlsx", [originals[0].written]), same_text=False)


def test_a_formula_is_written_as_text():
    tree = {"type": "mse", "name": "=1+1"}
    assert ",'=1+1" in write_designs([tree], "csv", Guide("en")).decode()
    sheet = openpyxl.load_workbook(io.BytesIO(write_designs([tree], "xlsx", Guide("en")))).worksheets[0]
    assert [cell.data_type for row in sheet for cell in row if cell.value == "=1+1"] == ["s"]


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.parametrize("format", FORMATS)
def test_a_starter_holds_no_value(format, language):
    (starter,) = through(format, [starter_design("mse", ["amsig"], EVERYTHING)], language, EVERYTHING)
    assert starter.design.model_dump(exclude_none=True) == {"format": 1, "standards": ["amsig"], "type": "mse"}


def test_a_yaml_starter_explains_what_is_needed_and_nothing_else():
    text = write_designs([starter_design("gravity", ["amsig"], NEEDED)], "yaml", Guide("es", NEEDED, "t-m")).decode()
    assert "# Altura, H [m] · Norma: 1.1, 1.2" in text
    assert "[t/m³]" in text
    assert "(permanente | temporal)" in text
    assert "depth_in_front:" in text
    assert "base_width" not in text


def template():
    content = write_designs([starter_design("gravity", ["amsig"], NEEDED)], "xlsx", Guide("es", NEEDED, "t-m"))
    book = openpyxl.load_workbook(io.BytesIO(content))
    return book, {row[-1].value: row for row in book["Diseño"]}


def test_the_template_has_labels_units_articles_and_drop_down_lists():
    book, rows = template()
    assert [cell.value for cell in rows["geometry.height"][:4]] == ["Altura", "H", "m", None]
    assert rows["geometry.height"][-2].value == "Norma: 1.1, 1.2"
    assert book["Diseño"].freeze_panes == "D4"
    cell = rows["service.duration"][4].coordinate
    (rule,) = [rule for rule in book["Diseño"].data_validations.dataValidation if cell in rule.sqref]
    options = book["Opciones"][rule.formula1.partition("!")[2].replace("$", "")]
    assert [row[0].value for row in options] == ["permanente", "temporal"]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_template_filled_in_and_saved_by_libreoffice(tmp_path):
    book, rows = template()
    typed = {"geometry.height": "=2*1.5+0.125", "service.critical": "sí", "soils.retained.unit_weight": 1.6}
    for key, value in typed.items():
        rows[key][3].value = value
    rows["type"][4].value, rows["geometry.height"][4].value = "muro en voladizo", "450 cm"
    loads = book["Cargas lineales"]
    loads["A6"], loads["B6"] = "Sección 2", 2
    book.save(tmp_path / "wall.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "wall.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    first, second = (submission.design for submission in read_design_file(tmp_path / "saved" / "wall.xlsx"))
    assert (first.geometry.height, first.service.critical) == (3.125, True)
    assert first.soils.retained.unit_weight == pytest.approx(1600 * 9.80665)
    assert (second.type, second.geometry.height) == ("cantilever", 4.5)
    assert second.loads.line_loads[0].vertical == pytest.approx(2000 * 9.80665)
