"""How far a long piece of work has come, as a bar or a line on a terminal."""

import shutil
import sys
from collections.abc import Iterable, Iterator
from typing import TypeVar

from plomada.text import printable

_Item = TypeVar("_Item")


def counted(items: Iterable[_Item], total: int) -> Iterator[_Item]:
    """The bar makes way for whatever is written about each item."""
    if total < 2 or not sys.stderr.isatty():
        yield from items
        return
    from tqdm import tqdm

    with tqdm(total=total, leave=False, bar_format="{l_bar}{bar}| {n_fmt}/{total_fmt} [{remaining}]") as bar:
        for item in items:
            if sys.stdout.isatty():
                bar.clear()
            yield item
            bar.update()
            if sys.stdout.isatty():
                bar.refresh()


class StatusLine:
    """For work of unknown length. Where standard error is no terminal, each topic is told once."""

    def __init__(self) -> None:
        self.width = 0
        self.told: set[object] = set()

    def __enter__(self) -> "StatusLine":
        return self

    def __exit__(self, *_: object) -> None:
        if self.width:
            self._overwrite("")

    def show(self, words: str, topic: object) -> None:
        if sys.stderr.isatty():
            self._overwrite(printable(words)[-(shutil.get_terminal_size().columns - 1) :])
        elif topic not in self.told:
            self.told.add(topic)
            print(printable(words), file=sys.stderr, flush=True)

    def _overwrite(self, line: str) -> None:
        print(f"\r{line.ljust(self.width)}\r", end="", file=sys.stderr, flush=True)
        self.width = len(line)
