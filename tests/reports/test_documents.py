"""What holds for every document: each fixture renders, nothing is hidden, and users' text stays text."""

import sys
from dataclasses import replace

import pytest
from lxml import html

import plomada
from plomada import resources
from plomada.engine.findings import Report
from plomada.problems import Problem
from plomada.reports.wording import Style
from plomada.text import Text
from report_samples import (
    CANTILEVER,
    DOCUMENTS,
    decided,
    fixture_report,
    render,
    squeezed,
    text_of,
)
from support import command, fixture_tree
from tools.expectations import fixtures

HOSTILE = ("=1+1", "<script>alert(1)</script>", "#panic()", "]]>&amp;", '$x$ *b* @c \\u{41} {{7*7}} "; //')


@pytest.mark.parametrize(("number", "fixture"), list(enumerate(fixtures())), ids=[f.name for f in fixtures()])
def test_a_fixture_is_rendered_in_every_format(number, fixture):
    style = Style(*(("es", "t-m"), ("en", "si"), ("es", "si"))[number % 3])
    report = plomada.check(fixture.path, cross_check=False)
    (design,) = report.designs
    failed = {finding.rule for finding in design.findings if finding.status == "fail"}
    for form in DOCUMENTS:
        content = render(report, form, style.language, style.units)
        text = text_of(content, form, pages=2) if form != "csv" else squeezed(content.decode())
        worded = style if form == "junit" else style.under(design.applied)
        for expected in (design.name, style.verdict(design), *(worded(rule.title) for rule in failed)):
            assert squeezed(expected).lower() in text.lower(), form
        if form == "html":
            page = html.fromstring(content)
            anchors = page.xpath("//@id")
            assert len(anchors) == len(set(anchors))
            assert {link.removeprefix("#") for link in page.xpath("//a/@href")} <= set(anchors)


@pytest.mark.parametrize("form", DOCUMENTS)
def test_the_same_report_gives_the_same_bytes(form):
    first, second = (render(plomada.check(fixture_tree("usac-1997/gravity-fail")), form) for _ in range(2))
    assert first == second
    assert b"CreationDate" not in first


@pytest.fixture(scope="module")
def hostile():
    words = " ".join(HOSTILE)
    tree = fixture_tree(CANTILEVER)
    tree["soils"]["retained"]["name"] = HOSTILE[1]
    report = decided(plomada.check(tree | {"name": words}), "sliding", "waived", by=words, reason=words)
    report.problems.append(Problem(Text.verbatim(words), "a\x1b[2J\x00\udcff.yaml"))
    return report


@pytest.mark.parametrize("form", DOCUMENTS)
def test_users_text_stays_text(hostile, form):
    content = render(hostile, form)
    # As the name, twice in the decision, and as the cause of a problem.
    assert text_of(content, form, pages=2).count(squeezed("".join(HOSTILE))) >= 4
    if form == "html":
        assert len(html.fromstring(content).xpath("//script")) == 1
    if form in ("html", "csv", "junit", "letter"):
        assert b"\x1b" not in content and b"\x00" not in content


@pytest.mark.parametrize("form", DOCUMENTS)
def test_unreadable_files_are_never_left_out(form):
    problem = Problem(Text("no es YAML", "it is not YAML"), "roto.yaml", 3)
    for designs in ([], fixture_report("usac-1997/gravity-pass").designs):
        assert "roto.yaml:3:noesYAML" in text_of(render(Report(designs, [problem]), form), form, pages=1)


@pytest.mark.parametrize("form", DOCUMENTS)
def test_a_report_of_nothing_says_so(form):
    assert "Noseverificóningúndiseño" in text_of(render(Report(), form), form)


@pytest.mark.parametrize("form", DOCUMENTS)
def test_a_waived_failure_keeps_its_result_and_a_lapsed_decision_says_so(form):
    report = decided(fixture_report(CANTILEVER), "contraction-joints", "waived")
    text = text_of(render(decided(report, "sliding", "waived", lapsed=True), form), form, pages=1)
    assert "12m,yseexige≤9m" in text
    assert "DispensadoporRevisormunicipalel2026-03-02:VerplanoE-4" in text
    assert "con1incumplimientodispensado" in text.lower()
    assert "Caducóalcambiarlosdatosolaregla" in text


@pytest.mark.parametrize("form", DOCUMENTS)
def test_a_design_with_nothing_but_its_type_is_incomplete(form):
    report = plomada.check({"type": "mse", "standards": ["cirsoc-804"]})
    text = text_of(render(report, form), form, pages=2)
    assert "incompleto" in text.lower()
    assert ("geometry.height" if form in ("xlsx", "csv", "junit") else "Altura") in text


def test_the_page_and_the_pdf_hold_the_same_checks():
    report = fixture_report(CANTILEVER)
    page, pdf = html.fromstring(render(report, "html", annex=True)), render(report, "pdf", annex=True)
    printed = text_of(pdf, "pdf")
    stated = page.xpath("//summary/span[@class='title']/text() | //summary//small/text() | //h2/text()")
    assert len(stated) > 40
    assert [words for words in stated if squeezed(words) not in printed] == []
    assert "Firmaysello" in printed


def test_several_designs_open_with_a_summary():
    designs = [fixture_report(name).designs[0] for name in (CANTILEVER, "usac-1997/gravity-pass")]
    twin = replace(designs[0], findings=list(designs[0].findings))
    page = html.fromstring(render(Report([*designs, twin]), "html", "en"))
    rows = page.xpath("(//article[1]//tbody)[1]/tr")
    assert [row.xpath("string(td[1]/a)") for row in rows] == [design.name for design in (*designs, twin)]
    assert "Fails" in rows[0].text_content() and "Fails" not in rows[1].text_content()
    assert len(set(page.xpath("//@id"))) == len(page.xpath("//@id"))


def test_without_typst_the_error_says_how_to_install_it(monkeypatch, capsys, tmp_path):
    monkeypatch.setitem(sys.modules, "typst", None)
    status, _, err = command(
        capsys, "check", resources.FIXTURES / f"{CANTILEVER}.yaml", "--output", tmp_path / "wall.pdf"
    )
    assert status == 2
    assert 'pip install "plomada[pdf]"' in err
    assert not (tmp_path / "wall.pdf").exists()
