"""The page in a real browser. `python -m tools.page` takes the README's picture of it."""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from plomada import resources

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "page.png"
_SHOWN = resources.FIXTURES / "cirsoc-804" / "cantilever-fail.yaml"


@contextmanager
def opened_page(data: Path, design: Path) -> Iterator[Page]:
    """The workbench of a server of its own, in Spanish, with the design checked."""
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        raise SystemExit("this needs Chromium on the PATH")
    words = [sys.executable, "-m", "plomada", "serve", "--port", "0", "--data", str(data)]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8") as server:
        try:
            address = re.search(r"http://\S+/", server.stdout.readline() if server.stdout else "")
            if address is None:
                raise SystemExit("the server did not start")
            with sync_playwright() as driver:
                browser = driver.chromium.launch(executable_path=program)
                page = browser.new_page(locale="es-AR", viewport={"width": 1400, "height": 1100})
                page.set_default_timeout(120_000)
                page.goto(f"{address[0]}workbench")
                page.wait_for_selector("#start")
                page.set_input_files("#files", design)
                page.wait_for_selector("#results[aria-busy=false] .shelf")
                page.wait_for_selector(".outline")
                yield page
        finally:
            server.terminate()


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, opened_page(Path(scratch), _SHOWN) as page:
        page.screenshot(path=PICTURE, animations="disabled")


if __name__ == "__main__":
    main()
