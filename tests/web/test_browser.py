"""The page in a real browser, in Spanish."""

import io

import pypdf
import pytest
import yaml

from browsing import beside, box, download, has_verdict, rule, upload
from plomada import resources
from plomada.formats.guide import Guide
from plomada.formats.reading import read_designs
from plomada.formats.writing import write_designs
from result_files import geostudio_parts, zipped
from serving import DURABILITY, SLIDING
from slope_models import gsz
from support import command_json, fixture_tree

expect = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright").expect
expect.set_options(timeout=60_000)

UNNAMED = """() => [...document.querySelectorAll("input:not([hidden]), select, textarea, button")]
  .filter((it) => !(it.labels.length || it.ariaLabel || it.textContent.trim().length > 1)).map((it) => it.outerHTML)"""


def decide(page, name, reason, answer=None):
    rule(page, name).locator("summary").click()
    expect(rule(page, name)).to_have_attribute("data-traced", "")
    rule(page, name).locator("[data-decide]").click()
    if answer:
        page.get_by_label(answer).check()
    page.get_by_label("Motivo").fill(reason)
    page.get_by_label("Quién decide").fill("Revisor municipal")
    page.get_by_role("button", name="Anotar la decisión").click()
    expect(rule(page, name)).to_contain_text(reason)


def test_a_failing_wall_is_uploaded_corrected_decided_and_downloaded(page, tmp_path, capsys):
    pytest.importorskip("typst", reason="the PDF needs the pdf extra")
    upload(page)
    has_verdict(page, "No cumple")
    expect(rule(page, SLIDING)).to_contain_text("1.12")
    page.get_by_role("button", name="Buscar qué valores cumplirían").click()
    expect(rule(page, "cirsoc-804/11.6.1.6/contraction-joints")).to_contain_text("≤ 9 m")

    # The values of cantilever-pass.yaml, as a person would type them.
    page.get_by_label("Ancho de la base").fill("410 cm")
    page.get_by_label("Separación de las juntas de contracción").fill("9")
    box(page, "resistances.heel.moment").fill("520,0")
    box(page, "resistances.heel.shear").fill("420")
    has_verdict(page, "Requiere revisión")
    expect(page.locator("#drawing")).to_contain_text("4.10")

    decide(page, DURABILITY, "Según la lámina E-4", "Sí: lo acepto")
    pdf = pypdf.PdfReader(io.BytesIO(download(page, "report:pdf")))
    text = " ".join(" ".join(sheet.extract_text() for sheet in pdf.pages).split())
    for words in ("Requiere revisión", "Aceptado por Revisor municipal", "lámina E-4", "modificado en el formulario"):
        assert words in text

    design, review = tmp_path / "muro.xlsx", tmp_path / "muro.review.yaml"
    design.write_bytes(download(page, "design:xlsx"))
    review.write_bytes(download(page, "review"))
    status, report = command_json(capsys, "check", design, "--review", review)
    (decision,) = (own["decision"] for own in report["designs"][0]["findings"] if own["rule"] == DURABILITY)
    assert (status, decision["outcome"], decision["lapsed"]) == (0, "accepted", False)


def test_a_waiver_lapses_with_its_data_and_comes_back_from_a_review_file(page):
    upload(page)
    decide(page, SLIDING, "Hay un puntal")
    expect(rule(page, SLIDING).locator("summary")).to_contain_text("No cumple · dispensado")
    review = download(page, "review")
    assert b"Hay un puntal" in download(page, "report:letter")
    rule(page, SLIDING).get_by_role("button", name="Retirar la decisión").click()
    expect(rule(page, SLIDING)).not_to_contain_text("Hay un puntal")
    upload(page, "decisiones.yaml", review)
    expect(page.locator("#notices")).to_contain_text("no cuentan mientras no las incorpore")
    has_verdict(page, "No cumple")
    expect(rule(page, SLIDING)).not_to_contain_text("Hay un puntal")
    page.get_by_role("button", name="Incorporar").click()
    expect(page.locator("#findings")).to_contain_text("Origen de las decisiones: archivo decisiones.yaml")
    expect(rule(page, SLIDING).locator("summary")).to_contain_text("dispensado")
    box(page, "loads.live_surcharge").fill("13")
    expect(rule(page, SLIDING).locator("summary")).to_contain_text("decisión caducada")
    expect(rule(page, SLIDING)).to_contain_text("→ 13 kPa")
    page.get_by_role("button", name="Confirmar con estos datos").click()
    expect(rule(page, SLIDING).locator("summary")).to_contain_text("dispensado")


def test_a_decision_stays_with_its_section_and_goes_to_no_other_of_that_name(page):
    upload(page)
    decide(page, SLIDING, "Hay un puntal")
    upload(page)
    expect(page.locator("#sections button").nth(1)).to_have_attribute("aria-current", "true")
    has_verdict(page, "No cumple")
    expect(page.locator("#results")).not_to_contain_text("Hay un puntal")
    page.locator("#sections button").first.click()
    box(page, "name").fill("rev B")
    expect(page.locator("#name")).to_have_text("rev B")
    has_verdict(page, "dispensado")


def test_an_implausible_value_is_flagged_and_may_be_vouched_for(page):
    plausible = "input/values/plausible"
    upload(page)
    box(page, "materials.concrete.unit_weight").fill("2,4 kg/m3")
    expect(beside(page, "materials.concrete.unit_weight")).to_have_attribute("data-tone", "warning")
    decide(page, plausible, "Es un modelo", "Sí: lo acepto")
    expect(rule(page, plausible).locator("summary")).to_contain_text("aceptado")
    rule(page, plausible).get_by_role("link", name="Peso unitario").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("2,5")
    expect(rule(page, plausible).locator("summary")).to_contain_text("decisión caducada")


def test_an_error_shows_beside_its_field_takes_the_verdict_away_and_survives_a_reload(page):
    upload(page, content=(resources.FIXTURES / "cirsoc-804" / "cantilever-pass.yaml").read_bytes())
    has_verdict(page, "Requiere revisión")
    box(page, "geometry.height").fill("6 t/m²")
    assert "Requiere revisión" not in page.inner_text("#verdict")
    for _ in range(2):
        has_verdict(page, "Sin dictamen")
        expect(box(page, "geometry.height")).to_have_attribute("aria-invalid", "true")
        expect(beside(page, "geometry.height").locator(".said")).to_contain_text("t/m")
        expect(page.locator("#findings")).to_be_empty()
        page.reload()
    expect(box(page, "geometry.height")).to_have_value("6")
    expect(beside(page, "geometry.height").locator(".unit")).to_have_text("t/m²")


def test_a_late_answer_is_not_shown_for_newer_data(page):
    upload(page)
    has_verdict(page, "No cumple")
    held = []
    page.route("**/page/check*", lambda route: held.append(route))

    def release(number):
        while len(held) <= number:
            page.wait_for_timeout(50)
        return held[number]

    box(page, "geometry.base_width").fill("5")
    first = release(0)
    box(page, "geometry.base_width").fill("ancha")
    first.continue_()
    second = release(1)
    assert "Verificando" in page.inner_text("#verdict") and "5.00" not in page.text_content("#drawing")
    second.continue_()
    has_verdict(page, "Sin dictamen")


def test_without_the_server_there_is_no_verdict(page):
    upload(page)
    has_verdict(page, "No cumple")
    page.route("**/page/check*", lambda route: route.abort())
    box(page, "geometry.base_width").fill("5")
    has_verdict(page, "Sin dictamen")
    page.unroute("**/page/check*")
    page.get_by_role("button", name="Reintentar").click()
    has_verdict(page, "No cumple")


def test_a_blank_wall_links_to_its_missing_inputs_and_takes_tonnes(page):
    page.get_by_label("Unidades").select_option("t-m")
    page.wait_for_selector("html[data-units=t-m] #start")
    page.get_by_label("Tipo de muro").select_option("gabion")
    expect(page.locator("#blank [name=standard]")).to_have_value("usac-1997")
    page.get_by_role("button", name="Llenar el formulario").click()
    has_verdict(page, "Incompleto")
    for key in page.locator(".lacking a").evaluate_all("links => links.map((link) => link.dataset.field)"):
        page.locator(f".lacking [data-field='{key}']").press("Enter")
        expect(beside(page, key).locator(":focus")).to_be_visible()
    page.get_by_label("Buscar un dato").fill("retenido peso unitario")
    page.locator("#found a").first.press("Enter")
    expect(box(page, "soils.retained.unit_weight")).to_be_focused()
    page.keyboard.type("1,8")
    assert yaml.safe_load(download(page, "design:yaml"))["soils"] == {"retained": {"unit_weight": "1,8 t/m³"}}


def test_a_number_with_two_readings_says_which_it_got(page):
    upload(page)
    box(page, "resistances.heel.shear").fill("1,250")
    expect(beside(page, "resistances.heel.shear")).to_contain_text("Se lee 1250")


def test_what_the_form_does_not_ask_for_is_shown_kept_and_stays_text(page):
    name = "<img src=x> & </title>"
    tree = fixture_tree("cirsoc-804/cantilever-fail") | {"name": name, "grout": {"specific_gravity": "1.85"}}
    tree["geometry"] |= {"heigth": "7 m", "embedment": "1.5", "key": ["a", {"b": "c"}]}
    upload(page, content=yaml.safe_dump(tree).encode())
    has_verdict(page, "Sin dictamen")
    expect(box(page, "grout.specific_gravity")).to_have_value("1.85")
    expect(beside(page, "geometry.heigth")).to_contain_text("¿quiso decir «height»?")
    expect(beside(page, "geometry.embedment")).to_contain_text("Falta la unidad")
    assert yaml.load(download(page, "design:yaml"), yaml.BaseLoader) == tree
    box(page, "geometry.heigth").click()
    box(page, "geometry.key").click()
    box(page, "geometry.embedment").fill("1.50")
    has_verdict(page, "No cumple")
    expect(page.locator("#name")).to_have_text(name)
    assert page.locator("main img").count() == 0


def test_an_emptied_block_is_left_out(page):
    upload(page)
    page.get_by_role("switch", name="agua").check()
    for typed in ("2", ""):
        box(page, "water.depth_behind").fill(typed)
        assert ("water" in yaml.safe_load(download(page, "design:yaml"))) == bool(typed)


def test_a_workbook_opens_each_section_with_its_own_verdict(page):
    trees = [fixture_tree(f"cirsoc-804/{name}") for name in ("mse-steel-fail", "gravity-pass")]
    upload(page, "tramo.xlsx", write_designs(trees, "xlsx", Guide("es")))
    tabs = page.locator("#sections button")
    expect(tabs.nth(0)).to_have_attribute("title", f"{trees[0]['name']}: No cumple")
    expect(tabs.nth(1)).to_have_attribute("title", f"{trees[1]['name']}: Requiere revisión")
    assert page.evaluate(UNNAMED) == []
    tabs.nth(1).click()
    expect(box(page, "type")).to_have_value("gravity")
    page.get_by_role("button", name="Cerrar", exact=True).click()
    page.get_by_role("button", name="Deshacer").click()
    page.get_by_role("button", name="Descargar…").click()
    page.get_by_label("Todas las secciones").check()
    page.keyboard.press("Escape")
    assert [own.name for own in read_designs(download(page, "design:csv"), "a.csv")] == [own["name"] for own in trees]


def test_rows_are_pasted_removed_and_brought_back(page):
    upload(page)
    box(page, "results.stability[1].stage").evaluate("""(cell) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "Corte\\t1,9\\r\\nRelleno\\t1,8\\r\\nFinal\\t1,7\\r\\n");
      cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }""")
    page.get_by_role("button", name="Quitar Fila 2").click()
    expect(box(page, "results.stability[2].stage")).to_have_value("Final")
    page.get_by_role("button", name="Deshacer").click()
    stages = read_designs(download(page, "design:yaml"), "a.yaml")[0].design.results.stability
    assert [(own.stage, own.static) for own in stages] == [("Corte", 1.9), ("Relleno", 1.8), ("Final", 1.7)]


def test_a_result_file_is_used_and_outlasts_a_reload(page):
    upload(page)
    has_verdict(page, "No cumple")
    upload(page, "talud.gsz", zipped(geostudio_parts()))
    page.get_by_role("button", name="Usar Sísmico (Spencer): FS = 1.250").click()
    expect(box(page, "results.files[1].result")).to_be_focused()
    page.keyboard.type("seismic")
    page.reload()
    has_verdict(page, "No cumple")
    assert b"talud.gsz" in download(page, "report:json")
    page.get_by_role("button", name="Quitar talud.gsz").click()
    has_verdict(page, "Sin dictamen")


def test_a_linked_model_is_drawn_over_the_design(page):
    upload(page)
    has_verdict(page, "No cumple")
    upload(page, "talud.gsz", gsz(water=[(0, 8), (60, 14)]))
    page.get_by_role("button", name="Usar Estático (Spencer): FS = 1.700").click()
    expect(box(page, "results.files[1].result")).to_be_focused()
    page.keyboard.type("static")
    expect(rule(page, "models").locator("svg").first).to_contain_text("cara de 10.00 m")
    expect(rule(page, "cross-check/model/face")).to_contain_text("Cara del modelo")


def test_two_tabs_do_not_undo_each_other(page):
    upload(page)
    has_verdict(page, "No cumple")
    other = page.context.new_page()
    other.goto("/workbench")
    box(other, "geometry.base_width").fill("4")
    expect(box(page, "geometry.base_width")).to_have_value("4")


def test_an_unreadable_file_is_named(page):
    upload(page, "roto.yaml", b"type: gravity\ntype: pier")
    expect(page.get_by_role("alert")).to_contain_text("roto.yaml:2")


def test_on_a_phone_an_example_fits_and_a_finding_leads_to_its_input_and_article(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.locator(".examples summary", has_text="Muro en voladizo").click()
    page.click("[data-example='cirsoc-804/cantilever-fail.yaml']")
    rule(page, SLIDING).locator("summary").click()
    expect(rule(page, SLIDING).locator(".step.final")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    article = rule(page, SLIDING).get_by_role("link", name="Ver el artículo").get_attribute("href")
    rule(page, SLIDING).get_by_role("link", name="Ancho de la base").click()
    expect(box(page, "geometry.base_width")).to_be_focused()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_role("link", name="Normas").click()
    page.get_by_role("searchbox").fill("DESLIZAMIENTO")
    page.keyboard.press("Enter")
    page.click(f"a[href='{article.partition('#')[0]}']")
    expect(page.locator(f"[id='{SLIDING}']")).to_contain_text("Exige")
