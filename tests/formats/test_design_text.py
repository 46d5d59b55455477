import json
import re
from pathlib import Path

import pytest

from plomada.formats.reading import MAX_DESIGN_BYTES, NotADesignError, read_design_file, read_designs
from plomada.problems import InputError

CLEAN = """\
name: Muro Nº 1, cañada
type: cantilever
service: {duration: permanent, life: 75 years, critical: true}
geometry:
  height: 3.6 m
loads:
  line_loads:
  - {vertical: 12.5 kN/m, distance: 1.125 m}
"""


def read(text, name="wall.yaml"):
    return read_designs(text if isinstance(text, bytes) else text.encode(), name)


def problems(text, name="wall.yaml"):
    with pytest.raises(InputError) as refusal:
        read(text, name)
    assert all(problem.file == name and problem.cause.es != problem.cause.en for problem in refusal.value.problems)
    return [(problem.line, problem.field, problem.cause.en) for problem in refusal.value.problems]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings_and_line_ends(encoding):
    assert read(CLEAN.replace("\n", "\r\n").encode(encoding))[0].design == read(CLEAN)[0].design


def test_a_file_as_a_person_types_it_is_the_same_design():
    typed = """\
Name: Muro Nº 1, cañada
TYPE : Voladizo
service: {duration: PERMANENTE, life: 75 años, critical: Sí}
Geometry:
\xa0\xa0Height:\xa0360cm
loads:
  line loads:
  - {vertical: 12,5 KN/m, distance: 1,125 mts}
"""
    submission = read(typed)[0]
    assert submission.design == read(CLEAN)[0].design
    assert submission.written["geometry"] == {"height": "360cm"}


def test_every_error_comes_at_once_with_its_line():
    text = """\
type: cantilever
geometry:
  Heigth: 6 m
  base_width: 3.6
  Toe_Length: -1 m
  backslope: 1:4
  stem_top: 1 m
  stem_top: 2 kPa
embedment: 1 m
soils: {retained: {kind: granulr, cohesión: 0 kPa, peso unitario: 1 t/m3}}
"""
    found = problems(text)
    expected = [
        (3, "geometry.Heigth", "did you mean 'height'"),
        (4, "geometry.base_width", "unit is missing"),
        (5, "geometry.Toe_Length", "at least 0 m"),
        (6, "geometry.backslope", "ambiguous"),
        (8, "geometry.stem_top", "already on line 7"),
        (8, "geometry.stem_top", "measures a pressure"),
        (9, "embedment", "did you mean 'geometry.embedment'"),
        (10, "soils.retained.kind", "did you mean 'granular'"),
        (10, "soils.retained.peso unitario", "did you mean 'unit_weight'"),
    ]
    assert [problem[:2] for problem in found] == [problem[:2] for problem in expected]
    assert all(part in cause for (*_, cause), (*_, part) in zip(found, expected, strict=True))


def wall(weight, other="6 m", extra=""):
    return f"type: mse\n{extra}geometry:\n  height: {other}\nsoils:\n  retained:\n    unit_weight: {weight}\n"


def weight(text, index=0):
    return read(text)[index].design.soils.retained.unit_weight / 9.80665


def test_what_settles_a_number_with_two_readings():
    assert weight(wall("1.600 kg/m3", "3,6 m")) == pytest.approx(1600)
    assert weight(wall("1.600 t/m3", "3.6 m")) == pytest.approx(1600)
    assert weight(wall("1.600 kg/m3", extra="Decimal: Coma\n")) == pytest.approx(1600)
    assert weight(wall("1.600 kg/m3") + "---\n" + wall("18 kN/m3", "3,6 m")) == pytest.approx(1600)
    assert "1.6 or 1600" in problems(wall("1.600 kg/m3", extra="name: Muro 2.5\n"))[0][2]


def test_a_number_against_the_declared_mark_is_never_misread():
    assert read(wall("18 kN/m3", "3,6 m", "decimal: point\n"))[0].design.geometry.height == 3.6
    assert "ambiguous" in problems(wall("1,600 t/m3", "3,6 m", "decimal: point\n"))[0][2]


def test_decimal_commas_inside_brackets():
    text = "type: gravity\ngeometry:\n  polygon: [[0 m,0 m], [2,5 m, 0 m], [0,5 m,3,25 m], [0 m, 3,25 m]]\n"
    assert [(p.x, p.y) for p in read(text)[0].design.geometry.polygon] == [(0, 0), (2.5, 0), (0.5, 3.25), (0, 3.25)]
    assert any("one number or several" in cause for *_, cause in problems("type: mse\nstandards: [1,5]"))


def test_several_designs_in_one_file():
    assert [s.name for s in read("type: mse\n---\n---\nname: B\ntype: mse\n")] == ["wall (1)", "B"]
    assert [s.design.type for s in read('[{"type": "mse"}, {"type": "pier"}]', "a.json")] == ["mse", "pier"]
    assert problems('[{"type": "mse"},\n {"type":\n "x"}]', "a.json")[0][:2] == (2, "type")


def test_json_numbers_are_neither_ambiguous_nor_evidence():
    text = '{"type": "mse", "decimal": "comma", "results": {"stability": [{"static": 1.500, "stage": 1.10}]}}'
    stage = read(text, "a.json")[0].design.results.stability[0]
    assert (stage.static, stage.stage) == (1.5, "1.10")
    text = json.dumps({"type": "mse", "seismic": {"kh": 0.2}, "geometry": {"height": "1.500 m"}})
    assert "ambiguous" in problems(text, "a.json")[0][2]


XML = """<?xml version="1.0" encoding="UTF-8"?>
<Design xmlns="urn:any" type="voladizo">
  <name>Muro Nº 1, cañada</name>
  <service duration="permanente"><life unit="años">75</life><critical>sí</critical></service>
  <geometry><Height> 3,6 m </Height><base_width/></geometry>
  <loads><line_loads><load vertical="12,5 kN/m" distance="1,125 m"/></line_loads></loads>
</Design>
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_xml_as_another_program_might_write_it(encoding):
    assert read(XML.encode(encoding), "wall.xml")[0].design == read(CLEAN)[0].design


def test_xml_about_something_else_is_told_apart():
    with pytest.raises(NotADesignError):
        read("<testsuites/>", "report.xml")


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("a.yaml", "", None, "no design"),
        ("a.yaml", "# nothing\n", None, "no design"),
        ("a.json", "[]", None, "no design"),
        ("a.yaml", "just words", 1, "block of keys"),
        ("a.yaml", "name: a\n", 1, "required"),
        ("a.yaml", "type: mse\ngeometry:\n\theight: 1 m", 3, "tabs"),
        ("a.yaml", "type: mse\nType: pier", 2, "repeated key"),
        ("a.yaml", "type: mse\nname: #4\n", 2, "in quotes"),
        ("a.yaml", "type: mse\nloads: {line_loads: [{vertical: 1 t/m}, null]}", 2, "row is empty"),
        ("a.json", '{"type": "mse",\n"type": "pier"}', 2, "already on line 1"),
        ("a.json", '{"type": "mse",\n}', 2, "malformed JSON"),
        ("a.json", '{"type": "mse", "seismic": {"kh": NaN}}', 1, "not a number"),
        ("a.json", '{"type": "mse", "geometry": {"height": 6}}', 1, "unit is missing"),
        ("a.xml", "<design><type>mse</type>\n<TYPE>pier</TYPE></design>", 2, "already on line 1"),
        ("a.xml", "<design><type>mse</type>\n<water>2 m<depth_behind/></water></design>", 2, "loose text"),
        ("a.xml", "<designs>\n<wall/></designs>", 2, "only <design>"),
        ("a.xml", '<!DOCTYPE d [<!ENTITY e "mse">]><design><type>&e;</type></design>', None, "DOCTYPE"),
        ("a.yaml", BOMB, 7, "once aliases expand"),
        ("a.yaml", "a: &a x\nb: [" + "*a, " * 50_001 + "]", 2, "50000 aliases"),
        ("a.yaml", "[" * 100_000, 1, "40 levels"),
        ("a.json", "[" * 50 + "]" * 50, 1, "40 levels"),
        ("a.json", "[" * 100_000, None, "40 levels"),
        ("a.xml", "<design>" + "<a>" * 50 + "</a>" * 50 + "</design>", 1, "40 levels"),
        ("a.yaml", "type: mse\nstandards: [" + "a, " * 2001 + "]", 2, "2000 rows"),
        ("a.yaml", "#" * (MAX_DESIGN_BYTES + 1), None, "25 MB"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_refusals_and_limits(name, text, line, cause):
    first = problems(text, name)[0]
    assert first[0] == line
    assert cause in first[2]


def test_a_flood_of_errors_is_cut_short():
    found = problems("type: mse\n" + "".join(f"k{n}: 1\n" for n in range(5000)))
    assert (len(found), found[-1][2]) == (201, "there are more errors: correct these first")


def test_a_file_that_cannot_be_opened(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_design_file(tmp_path / "absent.yaml")
    with pytest.raises(InputError, match="cannot be read"):
        read_design_file(tmp_path)


def test_the_examples_in_the_manual_are_designs():
    manual = (Path(__file__).parents[2] / "docs" / "files.md").read_text(encoding="utf-8")
    examples = re.findall(r"```(csv|xml)\n(.*?)```", manual, re.DOTALL)
    heights = [[s.design.geometry.height for s in read(text, f"wall.{suffix}")] for suffix, text in examples]
    assert heights == [[3, 4.5], [3, 4], [3]]


@pytest.mark.parametrize(
    ("name", "start", "item", "cause"),
    [
        ("a.yaml", "", "- 1\n", "not read to its end"),
        ("a.yaml", "", "type: mse\nhieght: 1\n---\n", "not read to its end"),
        ("a.yaml", "type: mse\nlayers:\n", "- 1\n", "100000 values in one design"),
    ],
)
def test_a_long_list_is_refused_before_its_end(name, start, item, cause):
    """Its end is malformed, and that is not what is reported."""
    assert cause in problems(start + item * 100_100 + "]", name)[-1][2]
