"""Words follow the country and figures the reader's decimal mark, and neither touches what a user wrote."""

import re
import sys

import pytest

import plomada
from plomada import resources
from plomada.engine.catalog import built_in
from plomada.reports.synonyms import searchable, sought
from plomada.reports.wording import Style
from plomada.text import Text
from report_samples import CANTILEVER, decided, fixture_report, render, squeezed, text_of
from support import command, fixture_tree

SOUTH, NORTH = "hormig[oó]n|fundaci[oó]n", "concreto|cimentaci[oó]n"
THEIRS = "Fundación de hormigón y concreto, plano 2.5, geometry.height"


@pytest.mark.parametrize(
    ("name", "words", "used", "unused"),
    [
        ("cirsoc-804/cantilever-bars-pass", None, SOUTH, NORTH),
        ("usac-1997/cantilever-pass", None, NORTH, SOUTH),
        ("usac-1997/cantilever-pass", "hormigon", SOUTH, NORTH),
    ],
)
def test_a_record_has_the_words_of_its_standard_unless_the_reader_chooses(name, words, used, unused):
    text = text_of(render(fixture_report(name), "html", words=words, annex=True), "html").lower()
    assert re.search(used, text) and not re.search(unused, text)


def test_a_users_words_and_figures_stay_as_they_are():
    tree = fixture_tree(CANTILEVER) | {"name": THEIRS}
    tree["drainage"]["description"] = THEIRS
    report = decided(plomada.check(tree, cross_check=False), "sliding", "waived", reason=THEIRS)
    for form, times in (("html", 3), ("letter", 2), ("text", 2)):
        text = text_of(render(report, form, words="concreto", decimal="comma"), form)
        assert text.count(squeezed(THEIRS)) >= times
        assert "167,6kN/m" in text and "167.6" not in text


def test_with_a_decimal_comma_no_measure_keeps_its_point():
    text = text_of(render(fixture_report(CANTILEVER), "html", decimal="comma", annex=True), "html")
    assert "H=6,00" in text and "DC0,9;" in text and "11.6.3.6" in text
    assert re.findall(r".{20}(?<![\d.])\d+\.\d+(?:kN|kPa|MPa|m[^a-z]|%)", text) == []


def test_articles_keep_their_points():
    style = Style("es", decimal="comma").under([built_in().standard("usac-1997")])
    written = "Según 2.1, el artículo 2.4 y la tabla 3.4.1-1: 1.2 m, EH 1.4 y un factor de 1.5."
    expected = "Según 2.1, el artículo 2.4 y la tabla 3.4.1-1: 1,2 m, EH 1,4 y un factor de 1,5."
    assert style(Text(written, "")) == expected


@pytest.mark.parametrize(
    ("query", "title"),
    [
        ("concreto", "Resistencia del hormigón"),
        ("fundación", "Suelo de cimentación"),
        ("desplante", "Empotramiento mínimo"),
        ("varillas", "Separación de las barras"),
        ("tensión admisible", "Capacidad portante"),
        ("cimenta", "Suelo de cimentación"),
    ],
)
def test_a_search_knows_each_countrys_word(query, title):
    assert all(word in searchable(title) for word in sought(query).split())
    assert not all(word in searchable("Vida de servicio") for word in sought(query).split())


def test_explain_finds_a_rule_by_another_countrys_word(capsys):
    assert "2.1/embedment" in command(capsys, "explain", "desplante", "-s", "usac-1997")[1]


def test_the_letter_is_written_for_word_and_names_no_key(capsys, tmp_path):
    pytest.importorskip("docx")
    path = resources.FIXTURES / "usac-1997/gravity-fail.yaml"
    status, *_ = command(capsys, "check", path, "--lang=es", "--decimal=comma", "-o", tmp_path / "pliego.docx")
    text = text_of((tmp_path / "pliego.docx").read_bytes(), "letter-docx")
    assert status == 1 and "Pliegodeobservaciones" in text and "Quévalorcumpliría" in text
    assert "geometry" not in text and re.search(r"≥\d,\d+m", text)


def test_without_python_docx_the_error_says_how_to_install_it(monkeypatch, capsys, tmp_path):
    monkeypatch.setitem(sys.modules, "docx", None)
    path = resources.FIXTURES / "usac-1997/gravity-pass.yaml"
    status, _, err = command(capsys, "check", path, "--output", tmp_path / "letter.docx")
    assert status == 2 and 'pip install "plomada[docx]"' in err
