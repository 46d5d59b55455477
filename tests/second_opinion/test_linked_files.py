"""Results that a design takes from files beside it."""

import hashlib
import json
import os
from pathlib import Path

import pytest

import plomada
from plomada.api.checks import Checker
from plomada.api.reading import with_results
from plomada.files.attachments import SentFiles
from plomada.formats.reading import read_designs
from result_files import SAP2000, dstability_parts, geostudio_parts, slide_parts, zipped
from support import command, command_json, findings

# The Slide model's soil is Pómez, with c = 12 kPa, φ = 28° and γ = 17 kN/m³; its kh is 0.2 and its kv −0.1.
FILES = {
    "corte.slim": zipped(slide_parts()),
    "talud.gsz": zipped(geostudio_parts()),
    "dique.stix": zipped(dstability_parts()),
    "portico.txt": SAP2000.encode(),
    "talren.csv": b"Fase;Fmin\nCorte 1;2,40\nFinal;1,62\n",
}
POMEZ = {"name": "pomez", "cohesion": "12 kPa", "friction_angle": "28 deg", "unit_weight": "17 kN/m3"}
SLIDE = {"result": "seismic", "file": "corte.slim", "method": "bishop"}


def design(*links, soils=None, kh=0.2, **results):
    return {
        "type": "anchored",
        "standards": ["amsig"],
        "service": {"duration": "permanent", "life": "50 years", "critical": True},
        "soils": soils or {"retained": POMEZ},
        "seismic": {"kh": kh, "kv": 0.1},
        "results": {"files": list(links), **results},
    }


def check(tree, detail="none"):
    [submission] = read_designs(json.dumps(tree).encode(), "muro.json")
    return Checker().design(with_results(submission, SentFiles(FILES)), detail)


def statuses(report):
    own = [finding for finding in report.findings if finding.rule.clause == "files"]
    return [(finding.rule.id.rpartition("/")[2], finding.status) for finding in own]


def folder_with(tmp_path, tree, files=FILES):
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    (tmp_path / "muro.json").write_text(json.dumps(tree), "utf-8")
    return tmp_path / "muro.json"


def test_a_factor_keeps_its_file_hash_analysis_and_method(tmp_path, capsys):
    [report] = command_json(capsys, "check", folder_with(tmp_path, design(SLIDE)), "--no-cross-check")[1]["designs"]
    sha256 = hashlib.sha256(FILES["corte.slim"]).hexdigest()
    [imported] = report["imported"]
    assert imported["input"] == "results.stability[1].seismic"
    assert (imported["file"], imported["sha256"], imported["method"]) == ("corte.slim", sha256, "bishop simplified")
    [finding] = [own for own in report["findings"] if own["rule"] == "amsig/IV.B.7.a/seismic-safety"]
    assert finding["utilization"] == pytest.approx(1.1 / 1.45, abs=1e-4)
    [step] = [step for step in finding["trace"] if step.get("name") == imported["input"]]
    assert all(part in step["context"] for part in ("corte.slim", sha256, "bishop simplified"))


def test_a_model_run_with_the_declared_data_agrees():
    assert statuses(check(design(SLIDE))) == [("value", "pass"), ("soil", "pass"), ("earthquake", "pass")]


@pytest.mark.parametrize(
    ("declared", "is_better"),
    [
        ({"friction_angle": "25 deg"}, True),
        ({"cohesion": None}, True),
        ({"unit_weight": "19 kN/m3"}, True),
        ({"friction_angle": None}, True),
        ({"friction_angle": "25 deg", "name": "Otro"}, True),
        ({"friction_angle": "32 deg"}, False),
    ],
)
def test_a_run_with_a_better_soil_goes_to_the_reviewer(declared, is_better):
    found = statuses(check(design(SLIDE, soils={"retained": POMEZ | declared})))
    assert ("soil", "warning") in found
    assert (("better-soil", "review") in found) == is_better


def test_a_weak_soil_that_the_model_leaves_out_is_noticed():
    soils = {"retained": POMEZ, "foundation": POMEZ | {"name": "Arcilla", "friction_angle": "15 deg"}}
    [question] = findings(check(design(SLIDE, soils=soils)), "better-soil")
    assert "soils.foundation (Arcilla)" in question.subject.label.data.en


def test_a_run_with_a_weaker_earthquake_goes_to_the_reviewer():
    assert ("weaker-earthquake", "review") in statuses(check(design(SLIDE, kh=0.24)))
    assert statuses(check(design(SLIDE, kh=0.15)))[-1] == ("earthquake", "warning")


def test_what_a_file_does_not_give_is_not_compared():
    sand = {"name": "Arena", "cohesion": "2 kPa", "friction_angle": "30 deg", "unit_weight": "18 kN/m3"}
    link = {"result": "static", "file": "dique.stix", "analysis": "Caso 1"}
    dry, wet = findings(check(design(link, soils={"retained": sand | {"saturated_unit_weight": "20 kN/m3"}})), "soil")
    assert (dry.status, wet.status) == ("pass", "warning")
    assert "φ: not compared, as the file does not give it" in wet.reason.en


def test_stages_and_forces_come_from_tables():
    table = {"result": "static", "file": "talren.csv", "column": "Fmin"}
    frames = {"result": "facing_moment", "file": "portico.txt", "column": "M3", "spacing": "2 m"}
    links = [table | {"stage": name, "where": f"Fase={name}"} for name in ("Corte 1", "Final")]
    report = check(design(*links, frames, stability=[{"stage": "final", "seismic": 1.2}]))
    results = report.submission.design.results
    assert [(own.stage, own.static, own.seismic) for own in results.stability] == [
        ("final", 1.62, 1.2),
        ("Corte 1", 2.4, None),
    ]
    assert results.facing_moment == pytest.approx(15.25 * 9806.65 / 2)
    assert {status for rule, status in statuses(report) if rule != "value"} == {"not_applicable"}


@pytest.mark.parametrize(("typed", "status"), [("1.45", "pass"), ("1.5", "pass"), ("1.50", "warning")])
def test_the_file_overrules_a_stated_value(typed, status):
    report = check(design(SLIDE, stability=[{"seismic": typed}]))
    assert (report.submission.design.results.stability[0].seismic, statuses(report)[0]) == (1.45, ("value", status))


@pytest.mark.parametrize(
    ("links", "cause"),
    [
        ([SLIDE | {"method": None}], "there are several analyses"),
        ([SLIDE | {"method": "spencer"}], "You can use"),
        ([SLIDE | {"file": "corte.slm"}], "was not sent with the design; did you mean 'corte.slim'?"),
        ([SLIDE | {"result": "sismic"}], "did you mean 'seismic'?"),
        ([SLIDE, SLIDE], "another file already gives"),
        ([SLIDE | {"result": "displacement"}], "say with column"),
        ([SLIDE | {"take": "max"}], "only used together with column"),
        ([{"result": "static", "file": "talren.csv", "column": "Fmin", "take": "max"}], "the least is taken"),
        ([{"result": "static", "file": "talren.csv", "column": "Fmin", "where": "Final"}], "COLUMN=VALUE"),
        ([{"result": "facing_moment", "file": "portico.txt", "column": "M3"}], "is in Tonf-m"),
    ],
)
def test_a_doubtful_link_is_refused(links, cause):
    with pytest.raises(plomada.InputError) as error:
        check(design(*links))
    assert "results.files[" in str(error.value)
    assert cause in str(error.value)


def test_a_design_without_its_files_is_not_checked():
    [problem] = plomada.check(design(SLIDE)).problems
    assert "came without its result files" in problem.cause.en


@pytest.mark.parametrize("name", ["../corte.slim", "..\\corte.slim", "{absolute}", "C:corte.slim", "enlace.slim"])
def test_a_design_reads_nothing_above_its_folder(tmp_path, name):
    above, folder = tmp_path / "corte.slim", tmp_path / "entrega"
    above.write_bytes(FILES["corte.slim"])
    folder.mkdir()
    if name == "enlace.slim":
        try:
            (folder / name).symlink_to(above)
        except OSError:
            pytest.skip("this account may not make links")
    [problem] = plomada.check(folder_with(folder, design(SLIDE | {"file": name.format(absolute=above)}), {})).problems
    assert "must be in the design's folder" in problem.cause.en


def test_a_subfolder_is_read_with_either_slash(tmp_path):
    (tmp_path / "corridas").mkdir()
    tree = design(SLIDE | {"file": "corridas\\corte.slim"})
    path = folder_with(tmp_path, tree, {"corridas/corte.slim": FILES["corte.slim"]})
    assert plomada.check(path).designs[0].submission.imports[0].value == 1.45


def test_a_table_beside_the_designs_is_skipped_unless_it_is_named(tmp_path, capsys):
    folder_with(tmp_path, design(SLIDE))
    status, _, said = command(capsys, "check", tmp_path, "--lang", "en")
    assert (status, said.splitlines()[-1]) == (3, f"{tmp_path / 'talren.csv'}: skipped, as it is not a design")
    assert plomada.check(tmp_path).problems == []
    assert command(capsys, "check", tmp_path / "talren.csv")[0] == 2


@pytest.mark.skipif(not os.environ.get("PLOMADA_EXPORTS"), reason="PLOMADA_EXPORTS does not name the real files")
def test_real_files(tmp_path):
    links = [
        {"result": "static", "stage": "1", "file": "slide6-anchored-slope.slim", "method": "bishop"},
        {"result": "static", "stage": "2", "file": "geostudio-bare-slope.gsz"},
        {"result": "facing_moment", "file": "sap2000-frame.txt", "table": "Element Forces - Frames"}
        | {"column": "M3", "spacing": "1 m"},
    ]
    files = {link["file"]: Path(os.environ["PLOMADA_EXPORTS"], link["file"]).read_bytes() for link in links}
    [report] = plomada.check(folder_with(tmp_path, design(*links), files)).designs
    assert [own.value for own in report.submission.imports] == pytest.approx([1.38101, 1.38925, 39577.3], rel=1e-5)
    assert ("better-soil", "review") in statuses(report)
