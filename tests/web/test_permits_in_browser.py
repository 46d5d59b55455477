"""The permits' pages in a real browser, in Spanish."""

import base64
import io
import json
from pathlib import Path

import pypdf
import pytest
import yaml

from browsing import serious_faults
from permit_samples import DRAINS, SOIL, WIDTH, content_of, permit_rules, section
from plomada.api.permits.office import Office
from plomada.engine.catalog import Catalog
from result_files import geostudio_parts, zipped
from serving import served
from support import command

expect = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright").expect
expect.set_options(timeout=60_000)
RELEASED = Path(__file__).parents[1] / "compatibility" / "format-1"


@pytest.fixture
def desk(browser, tmp_path):
    """A reviewer at an empty office. No test may leave a script error."""
    catalog, noise = Catalog([permit_rules(tmp_path)]), []
    with served(catalog, data=tmp_path / "data") as client:
        context = browser.new_context(base_url=str(client.base_url), locale="es-GT")
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.on("pageerror", lambda error: noise.append(error))
        page.on("console", lambda said: "Failed to load resource" in said.text or noise.append(said.text))
        page.goto("/")
        page.get_by_label("Firma como").fill("Revisora")
        yield page
        context.close()
    assert noise == []


def files(*sections, **others):
    named = {"muros.yaml": content_of(*sections)} | others
    return [{"name": name, "mimeType": "application/octet-stream", "buffer": own} for name, own in named.items()]


def press(page, place, name):
    place.get_by_role("button", name=name, exact=True).click()
    expect(page.locator("#view")).not_to_have_attribute("aria-busy", "true")


def open_permit(page, *sections, **others):
    page.goto("/")
    page.set_input_files("#open [name=files]", files(*sections, **others))
    page.click("#open button")
    page.wait_for_selector("#state")


def submit(page, *sections):
    page.set_input_files("#submit [name=files]", files(*sections))
    press(page, page, "Agregar la entrega")


def decide(page, shelf, rule, button, reason):
    item = page.locator(f"#{shelf} [data-rule='{rule}']")
    if item.get_attribute("open") is None:
        item.locator("summary").click()
    item.get_by_label("Motivo").fill(reason)
    press(page, item, button)


def saved(page, link):
    with page.expect_download() as saving:
        link.click()
    return saving.value.path().read_bytes()


def first_submission(n):
    cover = {"number": f"{n}/26", "address": f"Calle Ñandú {n}", "owner": f"<b>Dueño</b> {n}"}
    return [section(f"Sección {k}", "2.5 m", permit=cover) for k in (1, 2, 3)]


def fates(page):
    return page.locator("[data-observation]").evaluate_all("rows => rows.map((row) => ({...row.dataset}))")


def test_the_whole_round_among_thirty_permits_of_three_sections(desk):
    pytest.importorskip("typst", reason="the PDF needs the pdf extra")
    page = desk
    for n in range(1, 31):
        open_permit(page, *first_submission(n))
    page.get_by_role("link", name="Expedientes").click()
    expect(page.locator("#permits tbody tr")).to_have_count(30)
    page.get_by_label("Buscar un expediente").fill("nandu 17")
    page.keyboard.press("Enter")
    expect(page.locator("#permits tbody tr")).to_have_count(1)
    expect(page.locator("#permits")).to_contain_text("<b>Dueño</b> 17")
    expect(page.locator("#permits")).to_contain_text("2 respuestas; el pliego de observaciones")
    page.get_by_role("link", name="17/26").click()

    decide(page, "question", SOIL, "Aceptar", "Sondeos S1 a S4")
    decide(page, "question", DRAINS, "Aceptar", "Lámina E-2")
    press(page, page, "Emitir el pliego n.º 1")
    expect(page.locator("#state")).to_have_text("Observado")
    letter = saved(page, page.locator(".issued").get_by_role("link", name="PDF"))
    text = " ".join(" ".join(sheet.extract_text() for sheet in pypdf.PdfReader(io.BytesIO(letter)).pages).split())
    assert all(own in text for own in ("Expediente 17/26", "Calle Ñandú 17", "Sección 3", "Revisora"))

    second = [
        section("Muro norte", height="7 m"),
        section("Sección 2", "2.5 m", surcharge=None),
        section("Sección 3", "2.8 m", weight="19 kN/m3"),
    ]
    submit(page, *second)
    page.locator("#submit").get_by_label("Muro norte").select_option(label="Reemplaza a Sección 1")
    press(page, page, "Agregar la entrega")
    assert fates(page) == [
        {"observation": str(n), "fate": fate} for n, fate in enumerate(("fixed", "relieved", "remains", "new"), 1)
    ]
    expect(page.locator("#sections-of-permit")).to_contain_text("Ancho de la base: 2.5 m → 2.8 m")
    expect(page.locator("#lapsed [name=target]")).to_have_count(1)
    expect(page.locator("#lapsed")).to_contain_text("18 kN/m³ → 19 kN/m³")
    press(page, page, "Confirmar")
    submit(page, section("Muro norte rev B"))
    decide(page, "failure", WIDTH, "Dispensar", "Hay un puntal")
    press(page, page, "Emitir la aprobación")
    expect(page.locator("#state")).to_have_text("Aprobado")
    expect(page.locator("#sections-of-permit")).to_contain_text("Aprobado, con 1 incumplimiento dispensado")
    assert saved(page, page.locator(".issued", has_text="Pliego").get_by_role("link", name="PDF")) == letter

    page.goto("/")
    page.get_by_role("link", name="En revisión 29").click()
    page.get_by_role("link", name="18/26").click()
    expect(page.locator("#failure [name=target]")).to_have_count(3)
    expect(page.locator("#view")).not_to_contain_text("Hay un puntal")
    with page.expect_popup() as opening:
        page.get_by_role("link", name="Borrador").click()
    expect(opening.value.locator("body")).to_contain_text("Expediente 18/26")
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_a_reviewer_who_was_overtaken_is_told_and_keeps_what_was_typed(desk):
    open_permit(desk, *first_submission(1))
    other = desk.context.new_page()
    other.goto(desk.url)
    other.locator(f"#question [data-rule='{DRAINS}'] summary").click()
    other.locator(f"#question [data-rule='{DRAINS}']").get_by_label("Motivo").fill("A medio escribir")
    decide(desk, "question", SOIL, "Rechazar", "Sin sondeos")
    decide(other, "question", SOIL, "Aceptar", "Bien")
    expect(other.locator("#notices")).to_contain_text("mientras tanto (Rechazado: Sin sondeos)")
    expect(other.locator("#question").get_by_label("Motivo")).to_have_value("A medio escribir")
    decide(other, "rejected", SOIL, "Levantar el rechazo", "Llegó el estudio")
    expect(other.locator("#question details")).to_have_count(2)


def test_the_profile_rules_every_permit_and_a_designers_decisions_wait_to_be_brought_in(desk, tmp_path, capsys):
    wall, design, review = section("Norte", permit={"number": "1/26"}), tmp_path / "a.yaml", tmp_path / "a.review.yaml"
    design.write_bytes(content_of(wall))
    signed = ("--by", "Proyectista", "--reason", "Yo digo", "--review", review, "--rules", tmp_path / "toy")
    assert command(capsys, "review", design, "--accept", "soil", *signed)[0] == 0
    open_permit(desk, wall, **{review.name: review.read_bytes()})
    permit = desk.url
    expect(desk.locator("#question details")).to_have_count(2)
    press(desk, desk, "Incorporarlas como propias")
    expect(desk.locator("#question details")).to_have_count(1)

    desk.get_by_role("link", name="Oficina").click()
    desk.get_by_label("Membrete").fill("Municipio de Prueba\nObras particulares")
    desk.get_by_role("main").get_by_label("Separador decimal").select_option("comma")
    desk.get_by_label("Buscar un límite").fill("ancho minimo least")
    desk.locator("[name='limit toy least']").fill("2,5 kPa")
    press(desk, desk, "Guardar el perfil")
    expect(desk.locator(".saving")).to_contain_text("kPa")
    desk.locator("[name='limit toy least']").fill("2,5")
    press(desk, desk, "Guardar el perfil")
    overlay = yaml.safe_load(saved(desk, desk.get_by_role("link", name="Descargar overlay.yaml")))
    assert (overlay["amends"], overlay["quantities"]) == ("toy", {"least": "2.5 m"})
    desk.goto(permit)
    expect(desk.locator("#observations")).to_contain_text("3 m, y se exige ≥ 3,5 m")
    letter = desk.request.get(f"{permit}/draft/letter?lang=es").text()
    assert "Obras particulares" in letter and "incorporadas por Revisora" in letter


def test_work_saved_by_the_earlier_page_becomes_permits_and_is_kept_whole(desk, tmp_path):
    """Its decisions are those that format 1 wrote."""
    name = "cirsoc-804-cantilever-fail"
    opened = desk.request.post(
        "/page/open",
        multipart={"files": {**files()[0], "name": f"{name}.xlsx", "buffer": (RELEASED / f"{name}.xlsx").read_bytes()}},
    )
    tree = opened.json()[0]["designs"][0]
    decisions = [
        {"subject": ""} | own
        for own in yaml.load((RELEASED / f"{name}.review.yaml").read_text("utf-8"), yaml.BaseLoader)["decisions"]
    ]
    link = {"files": [{"result": "seismic", "file": "talud.gsz", "analysis": "Sísmico"}]}
    trees = [tree, section("Sur", results=link), section("Roto", "ancho")]
    sections = [{"id": str(n), "tree": own, "file": f"obra-{n // 2}.xlsx", "sha256": ""} for n, own in enumerate(trees)]
    work = {"sections": sections, "decisions": [*decisions, decisions[0] | {"design": "Cerrada"}], "current": "0"}
    result = {
        "name": "talud.gsz",
        "base64": base64.b64encode(zipped(geostudio_parts())).decode(),
        "analyses": [],
        "tables": [],
    }
    desk.evaluate(
        """([work, result]) => new Promise((done) => {
          localStorage.setItem("plomada", work);
          const opening = indexedDB.open("plomada");
          opening.onupgradeneeded = () => opening.result.createObjectStore("files", { keyPath: "name" }).put(result);
          opening.onsuccess = () => done();
        })""",
        [json.dumps(work), result],
    )
    desk.reload()
    desk.get_by_role("button", name="Pasarlas a expedientes").click()
    expect(desk.locator("#saved-work [role=alert]")).to_contain_text("obra-1: 1-Roto.yaml")
    expect(desk.locator("#saved-work tbody tr")).to_have_count(1)

    office = Office(tmp_path / "data", Catalog([tmp_path / "toy"]))
    standing = office.standing(office.permit(office.uid_of("obra-0")))
    entries = standing.permit.decisions(standing.permit.sections[1])
    assert [(own.rule, own.by, own.reason) for own in entries] == [(o["rule"], o["by"], o["reason"]) for o in decisions]
    joints = next(own for own in entries if own.rule.endswith("contraction-joints"))
    assert "joints.contraction_spacing" in joints.inputs and "saved in the browser" in joints.origin.en
    assert standing.reports[2].submission.imports[0].value == 1.25
    desk.get_by_role("link", name="obra-0").click()
    expect(desk.locator("#unmatched")).to_contain_text("Cerrada")
    desk.get_by_role("link", name="Verificar un diseño").click()
    expect(desk.locator("#sections button")).to_have_count(3)


def test_axe_finds_nothing_serious_on_the_pages_of_permits(desk):
    page, faults = desk, {"empty": serious_faults(desk)}

    def look(name):
        page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
        faults[name] = serious_faults(page)

    open_permit(page, *first_submission(1))
    look("received")
    decide(page, "question", SOIL, "Aceptar", "Sondeos S1 a S4")
    decide(page, "question", DRAINS, "Aceptar", "Lámina E-2")
    press(page, page, "Emitir el pliego n.º 1")
    submit(page, section("Sección 1", "2.8 m", weight="19 kN/m3"))
    look("resubmitted")
    page.set_viewport_size({"width": 360, "height": 740})
    look("phone")
    for address in ("/", "/office", "/permits/none"):
        page.goto(address)
        look(address)
    assert {name: found for name, found in faults.items() if found} == {}
