"""Sizing a wall on the page, in a real browser."""

import pytest

from plomada import resources

expect = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright").expect
expect.set_options(timeout=60_000)
NAME = "Muro de block con pines muy separados"


def test_a_wall_is_sized_with_a_lock_and_opens_as_a_new_section(page):
    page.set_input_files("#files", resources.FIXTURES / "usac-1997" / "block-fail.yaml")
    expect(page.locator("#verdict")).to_contain_text("No cumple")
    page.get_by_role("button", name="Dimensionar…").click()
    dialog = page.locator("#sizing")
    dialog.get_by_text("Fijar lo que no debe cambiar").click()
    for path in ("rebar.stem.main", "geometry.stem_top"):
        dialog.locator(f"[value='{path}']").check()
    dialog.get_by_role("button", name="Buscar el cambio").click()
    expect(dialog).to_contain_text("No se logró con los datos que quedaron libres")

    dialog.get_by_text("Fijar lo que no debe cambiar").click()
    dialog.locator("[value='rebar.stem.main']").uncheck()
    dialog.get_by_role("button", name="Buscar el cambio").click()
    expect(dialog.get_by_role("status")).to_have_text("No cumple → Requiere revisión")
    expect(dialog.get_by_role("row").filter(has_text="No. 4 @ 80 cm")).to_contain_text("No. 4 @ 20 cm")
    dialog.get_by_role("button", name="Abrir como sección nueva").click()
    expect(page.locator("#name")).to_contain_text("(dimensionado)")
    expect(page.locator("#verdict")).to_contain_text("Requiere revisión")
    expect(page.locator("[data-control='rebar.stem.main.size']")).to_have_value("No. 4 @ 20 cm")
    expect(page.locator("#sections button").first).to_have_attribute("title", f"{NAME}: No cumple")
