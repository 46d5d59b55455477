"""Every door reads a path in the same way, and tells what it skipped."""

import json
from pathlib import Path

import pytest

import plomada
from plomada.api.reading import design_files
from plomada.engine.catalog import Catalog, built_in
from support import command, command_json, fixture_tree

SKIPPED = ["old.xlsb", "forces.csv"]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "wall.json").write_text(json.dumps(fixture_tree("usac-1997/gravity-pass")))
    (tmp_path / "forces.csv").write_text("Node,M [kN m/m]\n1,20\n")
    (tmp_path / "old.xlsb").write_bytes(b"")
    (tmp_path / "site.jpg").write_bytes(b"")
    return tmp_path


@pytest.mark.parametrize("name", ["check", "diff", "review", "slope", "convert"])
def test_every_command_names_what_it_skipped(folder, capsys, name):
    status, out, err = command(capsys, name, *[folder] * (2 if name == "diff" else 1))
    assert status != 2
    assert out
    assert {line.partition(": skipped")[0] for line in err.splitlines()} == {str(folder / file) for file in SKIPPED}


def test_python_and_json_list_what_was_skipped(folder, capsys):
    report, wanted = plomada.check(folder, traces=False), [str(folder / file) for file in SKIPPED]
    assert (len(report.designs), report.problems, [own.file for own in report.skipped]) == (1, [], wanted)
    assert b"forces.csv: skipped" in plomada.render(report)
    for written in (json.loads(plomada.render(report, "json")), command_json(capsys, "check", folder)[1]):
        assert [own["file"] for own in written["skipped"]] == wanted
    assert [own["file"] for own in command_json(capsys, "diff", folder, folder)[1]["skipped"]] == wanted * 2


def test_a_file_that_is_named_is_never_skipped(folder):
    report = plomada.check(folder / "forces.csv")
    assert (len(report.problems), report.skipped) == (1, [])


@pytest.mark.parametrize("name", ["slope", "convert"])
def test_a_folder_with_no_design_is_refused(folder, capsys, name):
    (folder / "wall.json").unlink()
    status, _, err = command(capsys, name, folder)
    assert status == 2
    assert "there is no design file there" in err


def test_which_standards_cover_a_type_is_told_without_loading_any(monkeypatch):
    wanted = [name for name in built_in().ids if "anchored" in built_in().standard(name).walls]
    monkeypatch.delattr(Catalog, "standard")
    assert Catalog().covering("anchored") == wanted
    assert Catalog().covering("gabion") == ["usac-1997"]


def found(folder, *paths):
    files, search = design_files(paths)
    assert search.problems == []
    return [
        [Path(own).relative_to(folder).as_posix() for own in part] for part in (files, [p.file for p in search.skipped])
    ]


def test_designs_beside_an_overlay_are_read_and_its_rules_are_listed(tmp_path):
    (tmp_path / "town" / "12").mkdir(parents=True)
    texts = {"overlay.yaml": "amends: amsig", "12/rule.yaml": "clause: '12'\nexamples:\n  type: mse"}
    texts |= {"12/wall.yaml": "Type: mse", "broken.yaml": "type: [mse", "old.ods": "", "old.xls": ""}
    for name, text in texts.items():
        (tmp_path / "town" / name).write_text(text)
    designs = ["town/broken.yaml", "town/old.ods", "town/old.xls", "town/12/wall.yaml"]
    assert found(tmp_path, tmp_path) == [designs, ["town"]]


def test_whatever_could_hold_a_design_is_read_or_listed(tmp_path):
    for name in ("a.xlsx", "~$a.xlsx", ".~lock.a.xlsx#", "._a.xlsx", ".b.yaml", "c.yaml.txt", "d.zip", "a.review.yaml"):
        (tmp_path / name).write_text("type: mse", "utf-16")
    (tmp_path / "notes.txt").write_text("The type of wall is not settled.")
    assert found(tmp_path, tmp_path) == [["a.xlsx"], [".b.yaml", "c.yaml.txt", "d.zip"]]


def test_a_pattern_leaves_out_lock_files_whoever_expands_it(tmp_path):
    (folder := tmp_path / "[2024]").mkdir()
    for name in ("a.xlsx", "~$a.xlsx"):
        (folder / name).touch()
    for paths in ([folder / "*.xlsx"], [tmp_path / "*" / "?.xlsx"], sorted(folder.iterdir())):
        assert found(tmp_path, *paths) == [["[2024]/a.xlsx"], []]
