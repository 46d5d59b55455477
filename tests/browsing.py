"""What the browser tests do on the page."""

from importlib.resources import files

import pytest

from serving import FAILING

expect = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright").expect

_AXE = """async () => (await axe.run({ resultTypes: ["violations"], preload: false })).violations
  .filter((own) => ["serious", "critical"].includes(own.impact))
  .flatMap((own) => own.nodes.slice(0, 3).map((node) => `${own.id}: ${node.html.slice(0, 160)}`))"""


def upload(page, name="muro.yaml", content=None):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content or FAILING.read_bytes()}
    page.set_input_files("#files", file)


def box(page, key):
    return page.locator(f"[data-control='{key}']")


def beside(page, key):
    return page.locator(f"[data-place='{key}']")


def rule(page, name):
    return page.locator(f"[data-key='{name}']")


def has_verdict(page, words):
    expect(page.locator("#verdict")).to_contain_text(words)
    expect(page.locator("#results")).to_have_attribute("aria-busy", "false")


def download(page, what):
    page.get_by_role("button", name="Descargar…").click()
    with page.expect_download() as saving:
        page.click(f"[data-download='{what}']")
    page.keyboard.press("Escape")
    return saving.value.path().read_bytes()


def serious_faults(page):
    """What axe-core finds serious or critical in the page as it stands."""
    package = pytest.importorskip("axe_playwright_python", reason="it ships axe-core")
    page.evaluate("Promise.allSettled(document.getAnimations().map((own) => own.finished))")
    page.evaluate((files(package) / "axe.min.js").read_text(encoding="utf-8"))
    return page.evaluate(_AXE)
