"""The HTML report in a real browser."""

import pytest

from plomada.design.inputs.names import WALL_LABELS
from plomada.engine.findings import Report
from report_samples import CANTILEVER, STEEL_STRIPS, changed_report, fixture_report, render
from support import checked, fixture_tree
from tools.expectations import fixtures

SLIDING = "[data-search='cirsoc-804/11.6.3.6/sliding']"
# Pairs of labels that overlap, and labels that run off their drawing.
COLLISIONS = """() => [...document.querySelectorAll("figure > svg")].flatMap((svg) => {
  const sheet = svg.getBoundingClientRect();
  const boxes = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
  const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 4 && b.top < a.bottom - 4;
  return boxes.filter(([, a], n) => a.left < sheet.left - 1 || a.right > sheet.right + 1
    || boxes.slice(n + 1).some(([, b]) => meet(a, b))).map(([words]) => words);
})"""


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a report as a file. No test may leave a console message, a dialog or a request behind."""
    page, file, noise = browser.new_page(), tmp_path / "report.html", []
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda happening: noise.append(happening))
    page.on("request", lambda request: request.url == file.as_uri() or noise.append(request.url))

    def open_report(report, annex=True):
        file.write_bytes(render(report, "html", annex=annex))
        page.goto(file.as_uri())
        return page

    yield open_report
    page.close()
    assert noise == []


def test_a_failure_links_to_its_whole_calculation(opened):
    page = opened(fixture_report(CANTILEVER))
    page.click(".observation a:text-is('Deslizamiento')")
    assert page.inner_text(".solved:target h3").startswith("Deslizamiento")
    page.click(f"{SLIDING} summary")
    # The coefficient of thrust is worked out under an earlier check.
    page.wait_for_selector(f"{SLIDING} .step:has-text('0.3073')")
    above, below = (part.bounding_box() for part in page.locator(f"{SLIDING} mfrac").first.locator("> *").all())
    assert above["y"] + above["height"] <= below["y"] + 1


def test_filters_and_search_narrow_the_checks(opened):
    page = opened(fixture_report(CANTILEVER))
    shown, total = page.locator(".check:visible"), page.locator(".check").count()
    page.click("[data-tone=fail]")
    assert shown.count() == 2 < total
    assert page.is_visible(".filtered")
    page.fill("input", "CONTRACCION")
    assert shown.count() == 1
    page.click("[data-tone='']")
    page.fill("input", "tensión admisible")
    assert 0 < page.locator(".check:visible:has-text('Capacidad portante')").count() < total
    page.fill("input", "zzz")
    assert page.is_visible(".nothing")
    page.fill("input", "")
    page.click("[data-tone='']")
    assert shown.count() == total


def test_printing_opens_every_check(opened):
    page = opened(fixture_report(CANTILEVER))
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    assert page.locator(".check:not([open])").count() == 0
    assert not page.is_visible(".filters") and page.is_visible(f"{SLIDING} .recalled")


def test_a_narrow_screen_needs_no_sideways_scrolling(opened):
    page = opened(fixture_report(STEEL_STRIPS))
    page.set_viewport_size({"width": 390, "height": 800})
    page.click("[data-open=all]")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_hostile_name_is_only_text(opened):
    name = "</title><script>alert(1)</script><img src=x onerror=alert(2)>"
    page = opened(changed_report(CANTILEVER, name=name))
    assert page.locator("h1").first.inner_text() == name
    assert page.locator("img").count() == 0


def test_no_label_of_any_drawing_collides_with_another(opened):
    page = opened(Report([checked(fixture_tree(f.name)) for f in fixtures() if "-pass" not in f.name]), annex=False)
    assert page.locator("figure").count() >= len(WALL_LABELS)
    assert page.evaluate(COLLISIONS) == []
