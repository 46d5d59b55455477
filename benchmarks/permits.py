"""The list of a large office's permits, asked of a real server. Alone: `python -m benchmarks.permits`."""

import re
import subprocess
import sys
import tempfile
import time
import urllib.request
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from plomada import resources
from plomada.api.permits import deciding, submitting
from plomada.api.permits.office import Office
from plomada.permits.permit import Permit

PERMITS = 5000
SECTIONS = ("cantilever-fail", "cantilever-pass", "gravity-pass")


class Times(NamedTuple):
    first: float  # the first request that the server gets
    again: float
    search: float
    megabytes: float

    def __str__(self) -> str:
        opening = f"{self.first:.2f} s at first, then {self.again:.2f} s"
        return f"{opening}; a search {self.search:.2f} s; {self.megabytes:.0f} MB on disk"


def fill(folder: Path) -> None:
    """One permit goes through its round; the rest have its history under covers of their own."""
    office = Office(folder)
    files = {f"{name}.yaml": (resources.FIXTURES / "cirsoc-804" / f"{name}.yaml").read_bytes() for name in SECTIONS}
    first = submitting.open_permit(office, {"number": "0/26"}, "A", submitting.Delivery(files))
    asked = [deciding.Target(s.number, f.rule.id, f.subject_id or "") for s, f in first.points if f.status == "review"]
    first = deciding.record(office, first.permit.uid, "accepted", asked, "A", "Visto", first.token)
    (covered, *rest), summary = first.permit.events, first.summary
    for n in range(1, PERMITS):
        uid, cover = f"{n:032x}", {"number": f"{n}/26", "project": f"Obra {n}", "address": f"Calle {n % 97}"}
        events = [covered.model_copy(update={"cover": cover}), *rest]
        office.store.append(Permit(uid), events, {}, replace(summary, uid=uid, cover=cover))


def _seconds(address: str, expected: str) -> float:
    start = time.perf_counter()
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address) as answer:
        assert expected in answer.read().decode()
    return time.perf_counter() - start


def measure(folder: Path) -> Times:
    fill(folder)
    words = [sys.executable, "-m", "plomada", "serve", "--port", "0", "--lang", "en", "--data", str(folder)]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8") as server:
        try:
            found = re.search(r"http://\S+/", server.stdout.readline() if server.stdout else "")
            assert found, "the server did not start"
            first, again = (_seconds(found[0], f"All {PERMITS}") for _ in range(2))
            search = _seconds(f"{found[0]}?q=obra+4321", "4321/26")
        finally:
            server.terminate()
    return Times(first, again, search, Office(folder).store.path.stat().st_size / 1e6)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(measure(Path(scratch)))
