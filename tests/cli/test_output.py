"""What is written takes nobody's work away, and a failure to write is no verdict."""

import json
import os
import subprocess
import sys

import pytest

import plomada
from plomada import resources
from plomada.api.rendering import FORMATS
from plomada.cli.batch import run_all
from plomada.cli.replacing import refuse_others_work
from plomada.problems import CauseError, InputError
from result_files import workbook, zipped
from support import command, fixture_tree

WALL = resources.FIXTURES / "usac-1997" / "gravity-fail.yaml"
QUICK = ("--no-trace", "--no-cross-check")


@pytest.fixture(scope="module")
def report():
    return plomada.check(WALL, traces=False, cross_check=False)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("budget.xlsx", workbook({"Costos": [["Acero", 20]]})),
        ("plan.pdf", b"%PDF-1.7\n%%EOF"),
        ("page.html", b"<!DOCTYPE html><title>Plomada</title>"),
        ("slope.gsz", zipped({"a.xml": "<a/>"})),
        ("forces.csv", b"Node,M [kN m/m]\n1,20\n"),
        ("overlay.yaml", b"amends: usac-1997\n"),
        ("broken.json", b'{"type": "gravity",'),
        ("notes.txt", "Visita · lunes\n".encode()),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_no_report_of_ours_is_kept(tmp_path, capsys, name, content):
    (target := tmp_path / name).write_bytes(content)
    status, _, err = command(capsys, "check", WALL, "--output", target)
    assert (status, target.read_bytes()) == (2, content)
    assert "--force" in err


@pytest.mark.parametrize(("content", "flags"), [(b"", ()), (b"my notes", ("--force",))])
def test_an_empty_file_or_one_that_is_forced_is_replaced(tmp_path, capsys, content, flags):
    (target := tmp_path / "out.json").write_bytes(content)
    assert command(capsys, "check", WALL, *QUICK, "--output", target, *flags)[0] == 1
    assert json.loads(target.read_bytes())["designs"][0]["verdict"] == "fails"


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.parametrize("name", FORMATS)
def test_every_kind_of_report_is_known_for_ours_until_it_is_something_else(tmp_path, report, name, language):
    if "pdf" in name:
        pytest.importorskip("typst")
    if "docx" in name:
        pytest.importorskip("docx")
    (target := tmp_path / "earlier").write_bytes(plomada.render(report, name, language=language))
    refuse_others_work(target)
    target.write_bytes(WALL.read_bytes())
    with pytest.raises(InputError, match="not one of Plomada's reports"):
        refuse_others_work(target)


def test_a_report_of_many_designs_is_replaced(tmp_path, capsys):
    (tmp_path / "six.json").write_text(json.dumps([fixture_tree("usac-1997/gravity-fail")] * 6))
    words = ("check", tmp_path, *QUICK, "--output", tmp_path / "out.txt")
    assert [command(capsys, *words)[0] for _ in range(2)] == [1, 1]


def test_a_report_that_a_design_links_is_kept(tmp_path, capsys, report):
    (target := tmp_path / "earlier.csv").write_bytes(content := plomada.render(report, "csv"))
    link = {"result": "static", "file": "earlier.csv", "column": "Utilization"}
    (tmp_path / "wall.json").write_text(json.dumps({"type": "gravity", "results": {"files": [link]}}))
    status, _, err = command(capsys, "check", tmp_path / "wall.json", "--format", "json", "--output", target)
    assert (status, target.read_bytes()) == (2, content)
    assert "would overwrite this input file" in err


def test_a_design_is_written_over_another_only_when_forced(tmp_path, capsys):
    (target := tmp_path / "wall.json").write_text("mine")
    assert (command(capsys, "convert", WALL, "--output", target)[0], target.read_text()) == (2, "mine")
    assert command(capsys, "convert", WALL, "--output", target, "--force")[0] == 0
    assert json.loads(target.read_text())["type"] == "gravity"


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="it takes a device that is always full")
@pytest.mark.parametrize("words", [("check", WALL, *QUICK), ("--version",)], ids=["streamed", "at the end"])
def test_a_full_disk_is_an_error_and_no_verdict(words):
    settings = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    with open("/dev/full", "w") as full:
        done = subprocess.run(
            [sys.executable, "-m", "plomada", "--lang", "en", *words], stdout=full, stderr=subprocess.PIPE, env=settings
        )
    assert done.returncode == 2
    assert done.stderr.decode().startswith("the output cannot be written (")


def test_the_death_of_a_process_is_an_error_and_no_verdict():
    with pytest.raises(CauseError, match="ended abruptly"):
        list(run_all(os._exit, [9, 9], processes=2, chunk=1))


def test_a_permit_s_paper_takes_no_file_away(tmp_path, capsys):
    (target := tmp_path / "notes.txt").write_text("mine")
    status, _, err = command(capsys, "permit", "report", "7", "--data", tmp_path / "data", "--output", target)
    assert (status, target.read_text()) == (2, "mine")
    assert "not one of Plomada's reports" in err


def test_convert_tells_what_it_leaves_behind(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("key,A,Checked\ntype,mse,by me\n")
    status, _, err = command(capsys, "convert", tmp_path / "a.csv")
    assert (status, "the column of C1 ('Checked') was not read" in err) == (0, True)
