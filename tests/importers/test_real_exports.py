"""Files that the programs themselves wrote. docs/result-files.md says where they come from."""

import os
from dataclasses import astuple
from pathlib import Path

import pytest

from plomada.importers.choice import column_extreme
from plomada.importers.files import read_result_file
from support import command, command_json

FOLDER = os.environ.get("PLOMADA_EXPORTS", "")
pytestmark = pytest.mark.skipif(not FOLDER, reason="set PLOMADA_EXPORTS to the folder of real result files")


def read(name):
    return read_result_file(Path(FOLDER, name))


@pytest.mark.parametrize(
    ("name", "factors"),
    [
        ("geostudio-anchors.gsz", [1.20273, 1.20721, 1.23506, 1.27486]),
        ("geostudio-bare-slope.gsz", [1.38925]),
        ("slide6-anchored-slope.slim", [1.38101, 1.27737]),
        ("dstability-results.stix", [1.01498, 0.79067, 1.09019, 1.08402, 2.79814, 0.96973, *[None] * 6]),
    ],
)
def test_factors_of_safety(name, factors):
    assert [analysis.factor_of_safety for analysis in read(name).analyses] == pytest.approx(factors, abs=1e-5)


def test_circles_agree_with_those_that_the_programs_print():
    slide, bare = (read(name).analyses[0] for name in ("slide6-anchored-slope.slim", "geostudio-bare-slope.gsz"))
    assert astuple(slide.circle) == pytest.approx((18.884, 19.132, 9.416), abs=1e-3)
    assert astuple(bare.circle) == pytest.approx((1.26233, 1.23905, 1.14618), abs=1e-5)
    assert read("geostudio-anchors.gsz").analyses[1].circle.radius == pytest.approx(26.52174, abs=1e-5)


def test_unused_materials_are_left_out():
    assert [(s.name, s.cohesion) for s in read("geostudio-bare-slope.gsz").analyses[0].soils] == [("sand", 500)]
    assert [s.cohesion for s in read("slide6-anchored-slope.slim").analyses[0].soils] == [5000, 1000]


def test_design_value_runs_are_marked():
    marked = [analysis.name for analysis in read("dstability-results.stix").analyses if analysis.design_values]
    assert marked == ["Bishop Single", "Uplift-Van Particle Swarm"]


@pytest.mark.parametrize(("column", "value"), [("P", -25_000), ("V2", -14_371), ("M3", 39_577.3), ("U1", 0.036376)])
def test_sap2000_extremes(column, value):
    table = "Joint Displacements" if column == "U1" else "Element Forces - Frames"
    assert column_extreme(read("sap2000-frame.txt"), column, "magnitude", table=table).value == pytest.approx(value)


MODELS = ["geostudio-anchors.gsz", "geostudio-bare-slope.gsz", "slide6-anchored-slope.slim"]


@pytest.mark.parametrize("name", MODELS)
def test_our_factor_on_their_surface(name, capsys):
    status, report = command_json(capsys, "slope", Path(FOLDER, name))
    theirs = [analysis.factor_of_safety for analysis in read(name).analyses]
    assert [own["factor_of_safety"] for own in report["analyses"]] == pytest.approx(theirs, rel=0.015)
    assert status == 0


@pytest.mark.parametrize("name", MODELS)
def test_a_converted_model_gives_its_factor_and_is_its_own_wall(name, tmp_path, capsys):
    analysis, design = read(name).analyses[0], tmp_path / "talud.yaml"
    assert command(capsys, "convert", Path(FOLDER, name), "--analysis", analysis.name, "-o", design)[0] == 0
    found = command_json(capsys, "slope", design)[1]["static"]["factor_of_safety"]
    assert found == pytest.approx(analysis.factor_of_safety, rel=0.015)
    (tmp_path / name).write_bytes(Path(FOLDER, name).read_bytes())
    link = f"{{result: static, file: {name}, analysis: {analysis.name}, method: {analysis.method}}}"
    design.write_text(design.read_text("utf-8") + f"results: {{files: [{link}]}}\n", "utf-8")
    [report] = command_json(capsys, "check", design, "--no-trace")[1]["designs"]
    assert {own["status"] for own in report["findings"] if own["clause"] == "model"} == {"pass"}
