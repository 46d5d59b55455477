"""The form as someone new to it meets it: from a blank page, in Spanish."""

import json

import pytest
import yaml

from browsing import beside, box, download, has_verdict, rule, serious_faults, upload
from plomada import resources
from plomada.design.model import WALL_TYPES
from support import fixture_tree

expect = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright").expect
expect.set_options(timeout=60_000)

MOST_ENTRIES = 30
CANTILEVER = {
    "geometry.height": "3,5",
    "geometry.embedment": "0,8",
    "geometry.base_width": "2,4",
    "geometry.base_thickness": "0,4",
    "geometry.toe_length": "0,6",
    "geometry.stem_top": "0,25",
    "geometry.stem_base": "35 cm",
    "geometry.battered_face": "front",
    "service.critical": "false",
    "service.allowable_displacement": "25",
    **{f"soils.{soil}.kind": "granular" for soil in ("retained", "foundation")},
    **{f"soils.{soil}.unit_weight": "18" for soil in ("retained", "foundation")},
    **{f"soils.{soil}.friction_angle": "33" for soil in ("retained", "foundation")},
    "soils.foundation.spt_blows": "25",
    "soils.foundation.allowable_bearing": "200",
    "seismic.zone": "1",
    "seismic.site_acceleration": "0,08",
    "drainage.provided": "true",
    "drainage.weep_holes.diameter": "4 in",
    "drainage.weep_holes.horizontal_spacing": "1,5",
    "drainage.weep_holes.filter": "true",
    "joints.contraction_spacing": "8",
    "joints.expansion_spacing": "24",
    **{f"rebar.{part}.main.size": "Ø16 c/15" for part in ("stem", "toe", "heel")},
    **{f"rebar.{part}.secondary.size": "Ø12 c/12" for part in ("stem", "toe", "heel")},
}
NAIL = {"length": "6", "inclination": "15", "spacing": "1,5", "hole_diameter": "4 in", "bar.size": "No. 8"}
NAILED_CUT = {
    "geometry.height": "4,5",
    "soils.retained.unit_weight": "16",
    "soils.retained.friction_angle": "34",
    "seismic.kh": "0,2",
    "drainage.provided": "true",
    "drainage.strip_strength": "300",
    "drainage.collector_schedule": "40",
    "facing.kind": "shotcrete",
    "facing.thickness": "20 cm",
    "facing.cover": "50",
    "facing.earth_cover": "75",
    "facing.reinforcement.size": "2 No.4@25cm",
    "facing.head_bars.size": "2 No. 4",
    "facing.head_bar_length": "1",
    "facing.plate.width": "200",
    "facing.plate.thickness": "19",
    "facing.plate.nut_width": "50",
    "facing.plate.yield_strength": "250",
    "nails[1].depth": "0,75",
    "nails[1].bond_stress": "150",
    **{f"nails[1].{key}": value for key, value in NAIL.items()},
    "nail_works.aggressive_ground": "false",
    "nail_works.centralizers": "true",
    "nail_works.epoxy_coated_head": "true",
    "nail_works.count": "60",
    "nail_works.verification_tests": "4",
    "nail_works.proof_tests": "4",
    "nail_works.creep_hold": "10",
}


def start(page, wall_type, standard=None):
    """Gives the number of entries that it took."""
    page.select_option("#blank [name=type]", wall_type)
    is_other = bool(standard) and page.input_value("#blank [name=standard]") != standard
    if is_other:
        page.select_option("#blank [name=standard]", standard)
    page.get_by_role("button", name="Llenar el formulario").click()
    has_verdict(page, "Incompleto")
    expect(box(page, "geometry.height")).to_be_visible()
    return 2 + is_other


def marked_missing(page):
    return page.locator("#form [data-tone=missing]:not(details)").evaluate_all(
        "all => all.map((it) => it.dataset.place)"
    )


def answer_once(page, answers):
    """Takes the typical values, and answers what the blank form marked. Gives the number of entries."""
    asked = marked_missing(page)
    page.get_by_role("button", name="Usar estos valores").click()
    expect(page.locator(".typical")).to_have_count(0)
    left = [key for key in asked if not box(page, key).input_value()]
    for key in left:
        is_choice = box(page, key).evaluate("it => it.tagName") == "SELECT"
        (box(page, key).select_option if is_choice else box(page, key).fill)(answers[key])
    return 1 + len(left)


def has_a_verdict(page):
    expect(page.locator("#results")).to_have_attribute("aria-busy", "false")
    assert page.locator(".lacking a").all_inner_texts() == []
    assert any(words in page.inner_text("#verdict") for words in ("No cumple", "Requiere revisión"))


def switch(page, question):
    return page.get_by_role("switch", name=question)


def saved(page):
    return yaml.load(download(page, "design:yaml"), yaml.BaseLoader)


@pytest.mark.parametrize("standard", ["cirsoc-804", "usac-1997"])
def test_a_cantilever_goes_from_a_blank_page_to_a_verdict_in_one_round(page, standard):
    entries = start(page, "cantilever", standard)
    assert page.locator("#form [data-control]").count() < 45
    entries += answer_once(page, CANTILEVER)
    has_a_verdict(page)
    assert entries <= MOST_ENTRIES
    assert saved(page)["rebar"]["stem"]["main"] == {"size": "Ø16 c/15"}


def test_a_nailed_cut_does_too(page):
    start(page, "soil_nail")
    answer_once(page, NAILED_CUT)
    for row, depth in ((1, "2,25"), (2, "3,75")):
        page.get_by_role("button", name=f"Duplicar Fila {row}").click()
        box(page, f"nails[{row + 1}].depth").fill(depth)
    box(page, "soils.retained.cohesion").fill("15")
    has_a_verdict(page)
    expect(page.locator("[data-twin='nails[1].length']")).to_have_value("6")
    page.locator("[data-twin='nails[1].length']").fill("7")
    expect(box(page, "nails[1].length")).to_have_value("7")


def test_a_typical_value_is_listed_and_counts_only_once_it_is_taken(page):
    start(page, "cantilever", "cirsoc-804")
    expect(page.locator(".typical")).to_contain_text("24 kN/m³")
    expect(box(page, "materials.concrete.unit_weight")).to_have_value("")
    assert "materials" not in saved(page)
    box(page, "materials.concrete.unit_weight").fill("23")
    box(page, "service.duration").select_option("temporary")
    expect(page.locator(".typical")).not_to_contain_text("75 años")
    page.get_by_role("button", name="Usar estos valores").click()
    tree = saved(page)
    assert tree["materials"]["concrete"] == {"unit_weight": "23 kN/m³", "strength": "25 MPa"}
    assert "life" not in tree["service"]


def test_an_answer_brings_its_inputs_and_leaves_the_one_in_hand_alone(page):
    start(page, "cantilever", "cirsoc-804")
    expect(box(page, "soils.foundation.undrained_strength")).to_have_count(0)
    box(page, "soils.foundation.kind").select_option("cohesive")
    box(page, "soils.foundation.unit_weight").press_sequentially("18 kN/m3")
    expect(box(page, "soils.foundation.undrained_strength")).to_be_visible()
    expect(box(page, "soils.foundation.unit_weight")).to_be_focused()
    expect(box(page, "soils.foundation.unit_weight")).to_have_value("18 kN/m3")
    page.get_by_role("button", name="Más datos, opcionales: Suelos").click()
    expect(box(page, "soils.foundation.base_friction")).to_be_visible()


def test_a_yes_needs_its_values_and_a_no_keeps_them_on_view(page):
    upload(page, content=(resources.FIXTURES / "cirsoc-804" / "cantilever-pass.yaml").read_bytes())
    has_verdict(page, "Requiere revisión")
    expect(switch(page, "sobrecarga")).to_be_checked()
    switch(page, "pendiente").check()
    has_verdict(page, "Incompleto")
    assert marked_missing(page) == ["geometry.backslope"]
    assert json.loads(download(page, "report:json"))["designs"][0]["verdict"] == "incomplete"
    switch(page, "pendiente").uncheck()
    switch(page, "sobrecarga").uncheck()
    page.reload()
    has_verdict(page, "Requiere revisión")
    expect(page.locator(".aside")).to_contain_text("Sobrecarga transitoria: 12 kPa")
    assert "loads" not in saved(page)
    switch(page, "sobrecarga").check()
    expect(box(page, "loads.live_surcharge")).to_have_value("12")
    expect(page.locator(".aside")).to_have_count(0)


def test_every_value_of_every_example_has_its_field(page):
    """And so none is hidden behind a question, or lost between the sketch and its block."""
    paths = sorted(resources.FIXTURES.glob("*/*-pass.yaml"))
    page.route("**/page/check*", lambda route: route.abort())
    upload(page, content=b"\n---\n".join(path.read_bytes() for path in paths))
    tabs = page.locator("#sections button")
    expect(tabs).to_have_count(len(paths))
    hidden = """async () => {
      const [{ drawForm }, { current }, { keyOf }] = await Promise.all(
        ["form", "store", "tree"].map((name) => import(`/static/${name}.js`)));
      await drawForm();
      const leaves = (part, path) => typeof part === "string" || part.every?.((own) => typeof own === "string")
        ? [keyOf(path)]
        : (Array.isArray(part) ? [...part.entries()] : Object.entries(part))
          .flatMap(([step, inner]) => leaves(inner, [...path, step]));
      return leaves(current().tree, []).filter((key) => key !== "format")
        .filter((key) => document.querySelectorAll(`#form [data-place="${key}"]`).length !== 1);
    }"""
    for number, path in enumerate(paths):
        tabs.nth(number).dispatch_event("click")
        assert page.evaluate(hidden) == [], path.name


def test_weep_holes_in_one_row_lead_to_the_spacing_that_was_left_blank(page):
    holes = {"diameter": "4 in", "horizontal_spacing": "1.5 m", "filter": "true"}
    tree = fixture_tree("usac-1997/cantilever-pass") | {"drainage": {"weep_holes": holes}}
    upload(page, content=yaml.safe_dump(tree).encode())
    has_verdict(page, "No cumple")
    causes = page.locator("[data-key='usac-1997/1.3/weep-hole-spacing'] + .causes")
    expect(causes).to_contain_text("una sola")
    expect(causes).not_to_contain_text("horizontal")
    causes.get_by_role("link").first.click()
    expect(box(page, "drainage.weep_holes.vertical_spacing")).to_be_focused()
    page.keyboard.type("1.5")
    has_verdict(page, "Requiere revisión")


def test_until_the_slopes_are_searched_there_is_no_verdict_and_no_pass_of_theirs(page):
    held, stability = [], "cirsoc-804/11.6.2.3/overall-stability"
    page.route(
        "**/page/check*",
        lambda route: route.continue_() if route.request.post_data_json.get("at_once") else held.append(route),
    )
    upload(page, content=(resources.FIXTURES / "cirsoc-804" / "cantilever-pass.yaml").read_bytes())
    expect(page.locator(f"[data-pending='{stability}']")).to_be_visible()
    expect(rule(page, "cirsoc-804/11.6.3.6/sliding")).to_have_count(1)
    expect(rule(page, stability)).to_have_count(0)
    assert "Verificando" in page.inner_text("#verdict")
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()
    has_verdict(page, "Requiere revisión")
    expect(rule(page, stability)).to_have_count(1)


def test_no_box_of_any_sketch_covers_another(page):
    start(page, "cantilever", "cirsoc-804")
    page.route("**/page/check*", lambda route: route.abort())
    for standard in ("AMSIG", "USAC 1997"):
        page.locator("#form").get_by_label(standard).check()
    for question in ("sobrecarga", "agua", "pendiente"):
        switch(page, question).check()
    overlapping = """async () => {
      await (await import("/static/form.js")).drawForm();
      const parts = [...document.querySelectorAll(".dimension > :is(label, .caption, .box)")];
      const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const covers = (a, b) => a.parentNode !== b.parentNode && meet(...[a, b].map((it) => it.getBoundingClientRect()));
      return [parts.length, parts.filter((a) => parts.some((b) => covers(a, b))).map((a) => a.parentNode.innerText)];
    }"""
    covered = {}
    for wall in WALL_TYPES.options:
        box(page, "type").select_option(wall.value)
        count, covered[wall.value] = page.evaluate(overlapping)
        assert count >= 4, wall.value
    assert {wall: boxes for wall, boxes in covered.items() if boxes} == {}


def test_axe_finds_nothing_serious_on_the_workbench_or_in_the_articles(page):
    page.locator(".examples summary").first.click()
    faults = {"start": serious_faults(page)}
    start(page, "mse")
    switch(page, "agua").check()
    has_verdict(page, "Incompleto")
    faults["blank"] = serious_faults(page)
    box(page, "geometry.height").fill("alta")
    has_verdict(page, "Sin dictamen")
    expect(beside(page, "geometry.height").locator(".said")).to_be_visible()
    faults["error"] = serious_faults(page)
    upload(page)
    has_verdict(page, "No cumple")
    switch(page, "sobrecarga").uncheck()
    switch(page, "resultados").check()
    sliding = rule(page, "cirsoc-804/11.6.1.6/contraction-joints")
    has_verdict(page, "No cumple")
    for opened in (sliding, rule(page, "pass"), rule(page, "cirsoc-804/11.6.3.6/sliding")):
        opened.locator("> summary").click()
    expect(opened).to_have_attribute("data-traced", "")
    faults["findings"] = serious_faults(page)
    for name, opener in (("waiver", sliding.locator("[data-decide]")), ("downloads", page.locator("#download"))):
        opener.click()
        faults[name] = serious_faults(page)
        page.keyboard.press("Escape")
    page.set_viewport_size({"width": 360, "height": 740})
    faults["phone"] = serious_faults(page)
    for address in ("/articles?q=deslizamiento", "/articles/cirsoc-804/11.6.3.6"):
        page.goto(address)
        faults[address] = serious_faults(page)
    assert {name: found for name, found in faults.items() if found} == {}
