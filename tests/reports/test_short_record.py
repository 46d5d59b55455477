"""The record that is signed: its order, its length, and that its arithmetic holds as printed."""

import math
import re
from dataclasses import replace

import pytest
from lxml import etree, html

import plomada
from plomada import resources
from plomada.engine.findings import Report
from plomada.reports.drawing import section_svg
from plomada.reports.record.blocks import Columns, Solved, Table, Working
from plomada.reports.record.record import record
from plomada.reports.wording import Style
from plomada.units.table import si_size
from report_samples import CANTILEVER, STEEL_STRIPS, fixture_report, pdf_pages, render, squeezed
from support import command, fixture_tree
from tools.expectations import ROOT

BARS, USAC, NAILS = "cirsoc-804/cantilever-bars-pass", "usac-1997/cantilever-pass", "amsig/nails-pass"
PAGES = {BARS: 6, CANTILEVER: 6, USAC: 6, "usac-1997/cantilever-fail": 6, STEEL_STRIPS: 9, NAILS: 9}
FUNCTIONS = {"sin": math.sin, "cos": math.cos, "tan": math.tan, "arctan": math.atan, "log10": math.log10}
FUNCTIONS |= {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi, "ln": math.log}
FIGURE = re.compile(r"(−?\d[\d.]*)(°| \S+)?")


def blocks_of(report):
    for part in record(report, Style()).parts:
        for block in part.blocks:
            yield from block.blocks if isinstance(block, Columns) else [block]


def page_of(report, **more):
    return html.fromstring(render(report, "html", **more))


def as_python(piece):
    """Printed mathematics, with each figure in SI."""
    parts = [as_python(part) for part in piece.parts]
    if figure := FIGURE.fullmatch(piece.text):
        unit = (figure[2] or "").strip().replace("°", "deg").replace("·", "*").replace("²", "2").replace("³", "3")
        return f"({float(figure[1].replace('−', '-')) * (si_size(unit.replace('years', 'year')) if unit else 1)})"
    if piece.kind == "fenced":
        return f"{'abs' * (piece.text == '||')}({parts[0].replace(';', ',')})"
    if piece.kind == "sup" and parts[0] == ")":  # of a bracket too long for one piece
        return f")**({parts[1]})"
    if piece.kind in ("sup", "root"):
        return f"({parts[0]})**({parts[1] if piece.kind == 'sup' else 0.5})"
    return {"·": "*", "−": "-", "π": "pi", "√": "sqrt"}.get(piece.text, piece.text) + "".join(parts)


def equations(formula):
    """Each run of numbers, and the result that follows it."""
    text = re.sub(r"\((sin|cos|tan)\)\*\*\(\((2).0\)\)", r"\g<1>2", "".join(map(as_python, formula)))
    for equation in re.split(r"; (?=[\w ]+=)", text):
        *_, numbers, result = ["", "", *equation.replace(";", ",").split("=")]
        numbers = re.sub(r"\|([^|]*)\|", r"abs(\1)", numbers)
        if numbers and set(re.findall(r"[^\W\d]\w*", re.sub(r"\de-", "", numbers))) <= {*FUNCTIONS, *SQUARES}:
            yield numbers, result.partition(", likewise")[0]


SQUARES = {f"{name}2": lambda angle, name=name: FUNCTIONS[name](angle) ** 2 for name in ("sin", "cos", "tan")}


@pytest.mark.parametrize(("name", "most"), PAGES.items())
def test_a_record_is_short_and_its_type_is_not_small(name, most):
    pages, sizes = pdf_pages(render(fixture_report(name), "pdf")), []
    assert len(pages) <= most
    pages[-2].extract_text(visitor_text=lambda text, _, __, ___, size: sizes.extend([size] * len(text.strip())))
    assert sorted(sizes)[len(sizes) // 4] >= 7.9  # but for subscripts and hashes


@pytest.mark.parametrize("name", [BARS, USAC, STEEL_STRIPS, NAILS])
def test_the_printed_numbers_give_the_printed_results(name):
    workings = [own.working if isinstance(own, Solved) else own for own in blocks_of(fixture_report(name))]
    lines = [line for own in workings if isinstance(own, Working) for line in own.lines]
    worked = [pair for line in lines for pair in equations(line.formula)]
    assert len(worked) > 25
    for numbers, result in worked:
        assert eval(numbers, FUNCTIONS | SQUARES) == pytest.approx(eval(result), rel=0.01), numbers


def test_a_sum_over_rows_keeps_the_terms_that_are_zero_in_the_first():
    assert "ΣMC=Σ(H·y+V·(B/2−x))" in squeezed(page_of(fixture_report(BARS)).text_content())


@pytest.mark.parametrize("name", [BARS, USAC])
def test_the_chapters_are_in_an_engineers_order(name):
    page = page_of(fixture_report(name), language="en")
    titles = [title.partition(". ")[2].split()[0] for title in page.xpath("//h2/text()")]
    assert titles == ["Data", "Section", "Pressures", "Forces", "Stability", "Members", "Details", "Sources"]
    chapter = page.xpath("//section[starts-with(h3, 'Sliding')][1]/preceding::h2[1]/text()")
    assert chapter[0] == "5. Stability" and "gravity" not in page.text_content().replace("centre of gravity", "")


def forces_in(report):
    (table,) = [own for own in blocks_of(report) if isinstance(own, Table) and own.columns[0].title == "Load"]
    return {row[0].text: [cell.text for cell in row[1:]] for row in table.rows}


def test_the_table_of_forces_has_the_factors_and_sums_of_each_governing_combination():
    rows = forces_in(fixture_report(BARS))
    # 0.5 × 0.3073 × 18 × 6², at 2 m; and 0.9 × 110.88 + 223.56, at 1.832 and 2.95 m.
    assert rows["Earth thrust"] == ["", "", "", "99.55", "2", "199.1", "1.5", "1.5"]
    assert rows["Sum with factors A"][:6] == ["323.4", "", "842.3", "188", "", "414.8"]


@pytest.mark.parametrize("water", [{}, {"water": {"depth_behind": "3.5 m"}}])
def test_the_table_of_forces_adds_up_to_what_the_checks_use(water):
    tree = fixture_tree(USAC) | water
    for soil in tree["soils"].values():
        soil["saturated_unit_weight"] = "20 kN/m3"
    report = plomada.check(tree)
    (check,) = [own for own in report.designs[0].findings if own.rule.id.endswith("2.1/overturning")]
    moments = {step.name: step.value.data / 1000 for step in check.trace if step.name.endswith("ing_moment")}
    _, _, resisting, _, _, overturning = forces_in(report)["Sum"]
    net = moments["resisting_moment"] - moments["overturning_moment"]
    assert float(resisting) - float(overturning) == pytest.approx(net, abs=0.11)


@pytest.mark.parametrize("name", [*PAGES, "cirsoc-804/anchored-pass"])
@pytest.mark.parametrize("language", ["es", "en"])
def test_neither_record_nor_annex_prints_keys_records_or_functions(name, language):
    report = fixture_report(name)
    body = page_of(report, language=language, annex=True).body
    etree.strip_elements(body, "script")
    words = " ".join(body.itertext()).replace(report.designs[0].submission.source, "")
    keys = r"[a-z]{2}[._][a-z]{3}|\w_\w|\[[a-zA-Z]"
    calls = r"\b(siguiente|anterior|following|previous|primero|first|todos|all|count|cantidad|sorted) ?\( ?\w+ ?[;)]"
    records = r"\( ?(fuerza|force|x|techo|top) ?[=:] ?[\d−-]|\( ?\)|\bno +no\b|(?<![\d.])(99\d|10\d\d)(\.\d+)? m\b"
    found = re.finditer(f"{keys}|{calls}|{records}", words)
    assert [words[max(own.start() - 30, 0) : own.end() + 20] for own in found] == []


def test_page_one_and_the_terminal_say_that_the_surcharge_is_gone():
    tree = fixture_tree(CANTILEVER)
    with_it = render(plomada.check(tree, cross_check=False), "text").decode()
    del tree["loads"]
    report = plomada.check(tree, cross_check=False)
    assert "sobrecarga;" not in with_it.partition("Se tomó como ausente")[2].partition(".")[0]
    for text in (pdf_pages(render(report, "pdf"))[0].extract_text(), render(report, "text").decode()):
        assert "Setomócomoausente:agua;sobrecarga;sismo" in squeezed(text)
        assert "Cumplesoloconresultadosdeclarados:11.5.2Desplazamiento" in squeezed(text)


def test_what_a_design_has_is_not_said_to_be_absent():
    absent = render(fixture_report(USAC), "text", "en").decode().partition("Taken as absent: ")[2].partition(".")[0]
    assert absent == "water; slope in front"


def test_of_several_sections_each_check_is_worked_out_where_it_governs():
    weak, strong = (fixture_report(name).designs[0] for name in (CANTILEVER, BARS))
    page = page_of(Report([strong, weak]), language="en")
    assert page.xpath("//section[starts-with(h3, 'Sliding')]/ancestor::article//h1/text()") == [weak.name]
    assert page.xpath("//section[contains(@id, 'crack-control')]/ancestor::article//h1/text()") == [strong.name]
    assert len(page.xpath("//div[@class='signatures']")) == len(page.xpath("//div[contains(@class, 'notice')]")) == 1
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(page.xpath("//@id"))


def test_an_overlays_amendment_is_marked_in_the_calculation():
    report = plomada.check(fixture_tree("usac-1997/gravity-pass"), rules=ROOT / "examples" / "municipality")
    (check,) = page_of(report).xpath("//section[starts-with(h3, 'Volteo')]")[:1]
    assert "modificado por municipality" in check.text_content()


def test_a_standard_with_no_outline_is_set_out_by_the_names_of_its_rules():
    (design,) = fixture_report("usac-1997/gravity-pass").designs
    (standard,) = design.applied
    bare = replace(design, applied=(replace(standard, outline=type(standard.outline)()),))
    page = page_of(Report([bare]), language="en")
    assert page.xpath("//section[starts-with(h3, 'Sliding')][1]/preceding::h2[1]/text()")[0].endswith("Stability")


def test_twice_verbose_adds_the_annex(capsys):
    path = resources.FIXTURES / "usac-1997/gravity-pass.yaml"
    short, whole = (command(capsys, "check", path, "--lang=en", "-f", "html", *more)[1] for more in ([], ["-vv"]))
    assert "Annex: the full calculation" in whole and "Annex:" not in short


def test_the_drawing_has_the_bars_the_pressure_the_wedge_and_the_slip_surface():
    labels = " ".join(page_of(fixture_report(BARS), language="en").xpath("//figure//text/text()"))
    # 0.3073 × (18 × 6 + 12) at the foot, and 45° + 32° / 2.
    for expected in ("Ø20 mm @ 15 cm", "Ø25 mm @ 15 cm", "p = 36.9 kPa", "pushes hardest, at 61°", "critical circle"):
        assert expected in labels


def test_a_deep_circle_does_not_shrink_the_wall():
    (design,) = fixture_report("cirsoc-804/anchored-pass").designs

    def height_of_the_wall(on_paper):
        drawing = etree.fromstring(section_svg(design, Style(), on_paper))
        (face,) = drawing.xpath("//*[local-name() = 'polygon'][@stroke-width = '4']/@points")
        levels = [float(point.split(",")[1]) for point in face.split()]
        return max(levels) - min(levels), "critical" in "".join(drawing.itertext())

    (with_it, is_drawn), (without, _) = height_of_the_wall(True), height_of_the_wall(False)
    assert is_drawn and with_it >= 0.7 * without
