"""From an edit on the page to its findings, in a real browser. Alone: `python -m benchmarks.editing`."""

import statistics
import tempfile
from pathlib import Path
from typing import NamedTuple

from plomada import resources
from tools.page import opened_page

CANTILEVER = resources.FIXTURES / "cirsoc-804" / "cantilever-bars-pass.yaml"
WARMING, EDITS = 3, 11
GOAL = 0.3

# Timed inside the page: from the keystroke's event to the frame that shows the findings, and then to the verdict.
_EDIT = """async (width) => {
  const [results, box] = ["#results", "[data-control='geometry.base_width']"].map((it) => document.querySelector(it));
  const until = async (test) => {
    do await new Promise(requestAnimationFrame);
    while (!test());
    return (performance.now() - start) / 1000;
  };
  const start = performance.now();
  box.value = width;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  return [await until(() => !results.classList.contains("outdated")), await until(() => results.ariaBusy === "false")];
}"""


class Times(NamedTuple):
    findings: float
    whole: float

    def __str__(self) -> str:
        return f"{self.findings:.2f} s; with the slope results, {self.whole:.2f} s"


def measure(folder: Path) -> Times:
    """Medians. Every edit is to a new width, so nothing is remembered from the one before."""
    with opened_page(folder, CANTILEVER) as page:
        times = [page.evaluate(_EDIT, f"{4.11 + n / 100:.2f}") for n in range(WARMING + EDITS)]
    return Times(*map(statistics.median, zip(*times[WARMING:], strict=True)))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(measure(Path(scratch)))
