"""How far a long piece of work has come, on one line of the terminal that is wiped before anything else is written."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

from plomada.text import Language, Text

_Item = TypeVar("_Item")
_DONE = Text("Calculando: {done} de {total}", "Working: {done} of {total}")
_PATIENCE = 0.5  # s: shorter work shows nothing


def counted(items: Iterable[_Item], total: int, language: Language) -> Iterator[_Item]:
    """The count stands while the next item is being made."""
    if not sys.stderr.isatty():
        yield from items
        return
    start, line = time.monotonic(), ""
    try:
        for done, item in enumerate(items, 1):
            _show("", line)
            line = ""
            yield item
            if done < total and time.monotonic() - start >= _PATIENCE:
                _show(line := _DONE.format(done=done, total=total)(language), "")
    finally:
        _show("", line)


def _show(line: str, before: str) -> None:
    if line or before:
        sys.stderr.write(f"\r{line:{len(before) or 1}}\r")
        sys.stderr.flush()
