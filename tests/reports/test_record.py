"""The content of the record's annex and of the letter."""

import re
from collections import Counter

import pytest
from lxml import html

import plomada
from plomada.reports.record.marks import number_runs
from report_samples import CANTILEVER, STEEL_STRIPS, changed_report, decided, fixture_report, render, squeezed
from support import findings, fixture_tree
from tools.expectations import ROOT


def page_of(report, language="es", units="si"):
    return html.fromstring(render(report, "html", language, units, annex=True))


def check_in(page, rule):
    (check,) = page.xpath(f"//details[substring-after(@data-search, '/') = '{rule}']")
    return check


def said(element):
    return squeezed(element.text_content())


@pytest.fixture(scope="module")
def cantilever():
    return page_of(fixture_report(CANTILEVER))


def test_the_verdict_and_the_corrections_come_first(cantilever):
    text = said(cantilever.xpath("//div[@class='sheet']")[0])
    marks = ("Dictamen✗Nocumple", "Debecorregirse", "Quévalorcumpliría", "1.Datos", "2.Sección", "5.Estabilidad")
    assert sorted(marks, key=text.index) == list(marks)


def test_a_check_names_its_situation_and_a_claim_what_rests_on_it():
    tree = fixture_tree("cirsoc-804/cantilever-pass") | {"water": {"depth_behind": "4.5 m"}}
    for soil in tree["soils"].values():
        soil["saturated_unit_weight"] = "20 kN/m3"
    tree["loads"]["wall_friction"] = "30 deg"
    report = plomada.check(tree, cross_check=False)
    page, (claim,) = page_of(report), [own for own in report.designs[0].findings if own.resting]
    assert "kN/m(aguaalta)·calculado" in said(check_in(page, "11.6.3.6/sliding").find("summary"))
    assert "Deslizamiento·aguaalta" in said(page)  # among the governing checks
    question = said(check_in(page, claim.rule.id.partition("/")[2]))
    assert "Sinellonosecumple" in question and "11.6.3.6Deslizamiento" in question


def test_a_check_opens_to_symbols_numbers_and_result(cantilever):
    bearing = check_in(cantilever, "11.6.3.2/bearing")
    (step,) = bearing.xpath(".//div[contains(@class, 'step')][.//cite = 'ec. 11.6.3.2-1']")
    # 304.6 kN/m over 1.818 m is 167.5 kPa.
    assert [said(part) for part in step.xpath(".//mfrac/*")] == ["ΣV", "B′", "304.6kN/m", "1.818m"]
    assert said(step).endswith("=167.5kPa")
    assert "qn=450kPa" in said(bearing.xpath(".//ul[@class='data']")[0])


def test_a_shared_step_is_written_once_and_referred_to_afterwards(cantilever):
    sliding = check_in(cantilever, "11.6.3.6/sliding")
    recalled = set(" ".join(sliding.xpath(".//@data-steps")).split())
    assert recalled & set(sliding.xpath("preceding::div/@id"))
    assert all(len(cantilever.xpath("//div[@id = $step]", step=step)) == 1 for step in recalled)
    numbers = cantilever.xpath("//div[@id]/p/span[@class='number']/text()")
    assert numbers == [f"({n})" for n in range(1, len(numbers) + 1)]


def test_borrowed_values_assumptions_and_rulings_are_marked_and_listed(cantilever):
    sources = {row[0].text: row[1].text for row in cantilever.xpath("//table[.//th = 'Fuente']/tbody/tr")}
    cited = {re.search(r"\[\d+\]", mark)[0] for mark in cantilever.xpath("//span[@class='mark borrowed']/text()")}
    assert cited and cited <= set(sources)
    assert any("AASHTO" in origin for origin in sources.values())
    assert "Criterioadoptado:" in said(check_in(cantilever, "11.6.3.2/bearing"))
    assert "No se declara agua junto al muro." in cantilever.xpath("//li/text()")
    assert fixture_report(CANTILEVER).designs[0].submission.sha256 in cantilever.xpath("//td/text()")


def test_an_overlay_is_named_at_the_top_and_at_the_value_that_it_changes():
    page = page_of(plomada.check(fixture_tree("usac-1997/gravity-pass"), rules=ROOT / "examples" / "municipality"))
    assert "Municipalidad de ejemplo" in page.xpath("string(//dl)")
    assert "Δmodificadopormunicipality" in said(check_in(page, "2.1/overturning"))


def test_layers_fold_into_one_table_with_the_worst_worked_out():
    report = fixture_report(STEEL_STRIPS)
    layers = findings(report.designs[0], "11.10.6.3.2/pullout")
    worst = max(layers, key=lambda finding: finding.utilization).subject.number
    pullout = check_in(page_of(report), "11.10.6.3.2/pullout")
    rows = pullout.xpath("div/div[@class='scroll'][1]//tbody/tr")
    assert ["No cumple" in row.text_content() for row in rows] == [layer.status == "fail" for layer in layers]
    (title,) = pullout.xpath(".//h4/text()")
    assert title.startswith(f"Cálculo: Capa {worst} (")


def test_rounding_never_hides_a_failure():
    report = changed_report(CANTILEVER, joints={"contraction_spacing": "9.0001 m", "expansion_spacing": "27 m"})
    check = check_in(page_of(report), "11.6.1.6/contraction-joints")
    assert said(check.xpath(".//div[contains(@class, 'final')]")[0]).endswith("9.0001m>9m✗Nocumple")
    assert check.xpath("string(summary/span[contains(@class, 'used')])") == "1.00001"


def test_tonnes_and_english_reach_every_part():
    text = said(page_of(fixture_report(CANTILEVER), "en", "t-m").body)
    assert "19.17t/m>17.09t/m" in text  # 188.0 and 167.6 kN/m over 9.80665
    assert not re.search("kN|kPa|Cumple|Verificación", text)


def test_every_submitted_value_is_listed(cantilever):
    def figures(tree):
        for value in tree.values() if isinstance(tree, dict) else tree:
            yield from figures(value) if isinstance(value, dict | list) else re.findall(r"^[\d.]+", str(value))

    blocks = [value for value in fixture_tree(CANTILEVER).values() if isinstance(value, dict)]
    listed = Counter(re.findall(r"\d+(?:\.\d+)?", " ".join(cantilever.xpath("//dl[@class='listing']/dd//text()"))))
    submitted = Counter(figures(blocks))
    assert submitted.total() > 30 and not submitted - listed


def test_without_traces_the_lists_of_sources_say_that_they_may_be_incomplete():
    assert "puedeestarincompleta" in said(page_of(plomada.check(fixture_tree(CANTILEVER), traces=False)).body)


def test_the_letter_numbers_corrections_and_missing_data_with_their_articles():
    tree = fixture_tree(STEEL_STRIPS)
    del tree["service"]["life"]
    report = plomada.check(tree)
    letter = render(report, "letter").decode()
    numbers = re.findall(r"^(\d+)\. ", letter, re.MULTILINE)
    assert numbers == [str(n) for n in range(1, len(numbers) + 1)]
    assert "Arrancamiento del refuerzo (CIRSOC 804 11.10.6.3.2)" in letter
    assert re.search(r"Vida de servicio\. Art\. .*11\.5\.1", letter)
    pullout = letter.partition("Arrancamiento del refuerzo (")[2].partition("\n\n")[0]
    failed = [f.subject.number for f in findings(report.designs[0], "11.10.6.3.2/pullout") if f.status == "fail"]
    assert [int(n) for n in re.findall(r"^ +Capa (\d+) \(", pullout, re.MULTILINE)] == failed != []


def test_a_rejected_question_is_a_correction_and_a_waived_failure_is_not():
    report = decided(
        decided(fixture_report(CANTILEVER), "sliding", "waived"), "durability", "rejected", reason="Sin plan"
    )
    corrections, _, waived = render(report, "letter").decode().partition("DISPENSADO O ACEPTADO")
    assert "Sin plan" in corrections and "Deslizamiento" not in corrections
    assert "Deslizamiento" in waived


def test_a_letter_with_nothing_to_correct_asks_for_no_answer():
    letter = render(fixture_report("cirsoc-804/cantilever-pass"), "letter").decode()
    assert "No hay correcciones ni datos pendientes." in letter
    assert "responda" not in letter


def test_rows_are_named_in_runs():
    assert number_runs([7, 1, 2, 3, 9, 10]) == "1–3, 7, 9, 10"


def test_an_implausible_value_stays_in_the_letter_once_it_is_accepted():
    tree = fixture_tree("usac-1997/gravity-pass")
    tree["soils"]["foundation"]["unit_weight"] = "31 kN/m3"
    report = plomada.check(tree)
    assert "Corrija el número o la unidad" in render(report, "letter").decode()
    accepted = render(decided(report, "plausible", "accepted"), "letter").decode()
    assert "Suelo de cimentación › Peso unitario" in accepted.partition("DISPENSADO O ACEPTADO")[2]


def test_the_letter_names_what_it_compares_and_under_which_loads():
    tree = fixture_tree("cirsoc-804/cantilever-pass")
    tree["soils"]["foundation"]["nominal_bearing"] = "100 kPa"
    report = plomada.check(tree, cross_check=False)
    (bearing,) = findings(report.designs[0], "11.6.3.2/bearing")
    text = render(report, "letter", "en").decode()
    value, limit = re.search(r"Compared: '(.+)' with '(.+)'", text).groups()
    values = {step.title.en: step.value.data for step in bearing.trace}
    assert (values[value], values[limit]) == (bearing.actual.data, bearing.limit.data)
    assert f"Load combination: {next(own.name.en for own in bearing.combinations if own.governs)}" in text
    assert "A suggested value" not in text
