"""The manual's commands run, its code runs, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest

from support import command
from tools.expectations import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, languages):
    return re.findall(rf"^```(?:{languages})\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def commands(page):
    """Those of its shell blocks; `serve` does not end, and has tests of its own."""
    lines = [line for block in blocks(page, "console|sh|bash|shell") for line in block.replace("\\\n", " ").split("\n")]
    found = [
        shlex.split(match[1], comments=True) for line in lines if (match := re.match(r"(?:\$ )?plomada (.*)", line))
    ]
    return [words for words in found if words[0] != "serve"]


def named(page):
    return page.relative_to(ROOT).as_posix()


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    for folder in ("fixtures", "examples"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PLOMADA_DATA", str(tmp_path / "data"))


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=named)
def test_a_pages_commands_run_in_order(page, checkout, capsys):
    for words in commands(page):
        status, _, err = command(capsys, *words)
        assert status in ((0, 1, 3, 4) if words[0] in ("check", "diff") else (0,)), (words, err)


def test_the_python_example_runs(checkout):
    (code,) = blocks(ROOT / "docs" / "api.md", "python")
    names = {}
    exec(code, names)
    assert b"<html" in names["page"]


def test_the_slope_example_prints_what_it_says(capsys):
    (code,) = blocks(ROOT / "docs" / "slope.md", "python")
    exec(code, {})
    assert code.rstrip().endswith(f"# {capsys.readouterr().out.strip()}")


@pytest.mark.parametrize("page", [page for page in PAGES if "/reference/" not in named(page)], ids=named)
def test_the_paths_that_a_page_names_exist(page):
    paths = re.findall(r"\b(?:checker|rules|tests|tools)/[\w./*-]*[\w/](?=[`\s])", page.read_text("utf-8"))
    assert [path for path in paths if not any(ROOT.glob(path.rstrip("/")))] == []


@pytest.mark.parametrize("page", PAGES, ids=named)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
