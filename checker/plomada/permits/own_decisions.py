"""Tells the review file that a reviewer began beside a design from one that arrived with it, under the same name."""

import contextlib
import hashlib
from collections.abc import Sequence
from pathlib import Path

from plomada.permits.data_folder import data_folder
from plomada.permits.decisions import Entry

_MARKS = "own-decisions.txt"


def _mark(file: Path, entry: Entry) -> str:
    what = (str(file.resolve()), entry.design, entry.rule, entry.subject, entry.outcome, entry.by, entry.basis)
    return hashlib.sha256(ascii((*what, entry.date, entry.reason)).encode()).hexdigest()[:32]


def note_as_own(file: Path, entries: Sequence[Entry]) -> None:
    """If this cannot be written, the file only has to be named the next time."""
    with contextlib.suppress(OSError):
        data_folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        with (data_folder() / _MARKS).open("a", encoding="ascii") as marks:
            marks.write("".join(f"{_mark(file, entry)}\n" for entry in entries))


def are_own(file: Path, entries: Sequence[Entry]) -> bool:
    try:
        known = set((data_folder() / _MARKS).read_text("ascii", "replace").split())
    except OSError:
        known = set()
    return all(_mark(file, entry) in known for entry in entries)
