"""How far a long piece of work has come, as a bar on a terminal."""

import sys
from collections.abc import Iterable, Iterator
from typing import TypeVar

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
