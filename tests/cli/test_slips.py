"""Ordinary slips at the command line and in a design, and what is said of each."""

import pytest

from plomada import resources
from plomada.formats.reading import read_designs
from support import command
from tools.expectations import ROOT

WALL = resources.FIXTURES / "cirsoc-804" / "cantilever-fail.yaml"


def said_of(capsys, tmp_path, text, *options):
    (tmp_path / "wall.yaml").write_text(text, "utf-8")
    status, out, err = command(capsys, "check", tmp_path / "wall.yaml", "--lang", "es", *options)
    return status, out + err


def test_points_need_no_space_after_their_comma():
    text = b"type: slope\nground: {length_unit: m, surface: [[-10,0],[0,0],[1,500],[30.5,500]]}"
    surface = read_designs(text, "slope.yaml")[0].design.ground.surface
    assert [(point.x, point.y) for point in surface] == [(-10, 0), (0, 0), (1, 500), (30.5, 500)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ground: {length_unit: m, surface: [[0,5,25],[30,25]]}", "«0,5» puede ser un número o varios"),
        ("geometry: {toe: 1 m}", "«toe_length»"),
        ("geometry: {stem_thickness: 1 m}", "¿quiso decir «stem_top» o «stem_base»?"),
        ("geometry: {backslope: N/A}", "déjelo en blanco"),
        ("geometry: {backslope: '-'}", "déjelo en blanco"),
        ("name: Muro: tramo 1", "ponga entre comillas"),
        ("name: Eje B", "«Eje B» no dice con qué norma"),
    ],
)
def test_a_refusal_says_what_to_write(capsys, tmp_path, text, message):
    status, said = said_of(capsys, tmp_path, f"type: gravity\n{text}\n")
    assert status == 2
    assert message in said


def test_a_pdf_is_not_taken_for_damaged_text(capsys, tmp_path):
    assert "un PDF no se puede leer" in said_of(capsys, tmp_path, "%PDF-1.7\n")[1]


@pytest.mark.parametrize("format", ["text", "letter"])
def test_a_finding_with_no_clause_cites_none(capsys, tmp_path, format):
    text = "type: gravity\nstandards: amsig\ngeometry: {height: 600 m}"
    status, said = said_of(capsys, tmp_path, text, "-f", format)
    assert status == 3
    assert "inverosímil" in said and "AMSIG no cubre" in said
    assert "scope" not in said and "values" not in said


@pytest.mark.parametrize("options", [["report.odt"], ["report.xls"], ["report.pdf", "--format", "json"]])
def test_a_report_is_not_written_under_the_suffix_of_another_format(capsys, tmp_path, options):
    status, _, err = command(capsys, "check", WALL, "--lang", "en", "-o", tmp_path / options[0], *options[1:])
    assert status == 2
    assert "use the suffix" in err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("options", "start"), [(["a.htm"], b"<!doctype"), (["a.pdf", "-f", "letter"], b"%pdf")])
def test_a_written_report_fits_its_suffix_and_is_announced(capsys, tmp_path, options, start):
    status, out, err = command(capsys, "check", WALL, "--lang", "en", "-o", tmp_path / options[0], *options[1:])
    assert (status, out) == (1, "")
    assert options[0] in err and "Fails: 1" in err
    assert (tmp_path / options[0]).read_bytes().lower().startswith(start)


@pytest.mark.parametrize(("standard", "warned"), [("cirsoc-804", True), ("usac-1997", False)])
def test_an_overlay_that_was_not_applied_is_named(capsys, standard, warned):
    overlay = ROOT / "examples" / "municipality"
    _, _, err = command(capsys, "check", WALL, "--lang", "en", "--rules", overlay, "-s", standard)
    assert ("not applied: it is for usac-1997" in err) == warned


def test_an_earlier_report_in_a_folder_is_passed_over(capsys, tmp_path):
    (tmp_path / "wall.yaml").write_bytes(WALL.read_bytes())
    command(capsys, "check", WALL, "--no-trace", "-o", tmp_path / "report.json")
    status, _, err = command(capsys, "check", tmp_path, "--lang", "en")
    assert status == 1
    assert "report.json: skipped" in err


def test_a_rule_is_found_by_a_word_of_its_title(capsys):
    status, out, _ = command(capsys, "explain", "Deslizamiento", "--standard", "cirsoc-804")
    assert status == 0
    assert "cirsoc-804/11.6.3.6/sliding" in out
