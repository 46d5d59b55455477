"""Holds each analysis of overall stability that a check makes against a far denser search.

python -m tools.dense_slopes [DESIGN...]      # every fixture by default; it takes some minutes
"""

import sys
from pathlib import Path
from typing import Any
from unittest import mock

import plomada
from plomada import resources
from plomada.mechanics.slope import critical, search
from plomada.mechanics.slope.free_search import Effort, Round

TOLERANCE = 0.005
CIRCLES = search.Plan(48, 9, 12, 30, ((24, 48),) * 3 + ((8, 64),) * 4 + ((3, 96),) * 8, 0.6)
SURFACES = Effort(
    1200, (Round(8, 54, 16, 0.06, 0.2), Round(3, 84, 20, 0.03, 0.1), Round(1, 144, 20, 0.012, 0.1)), 1e-4, 0
)


def analyses_of(path: Path) -> list[tuple[Any, ...]]:
    """The arguments of each search: the section, kh, kv, the least depth and the points enclosed."""
    with mock.patch.object(search, "critical_circle", wraps=search.critical_circle) as spy:
        plomada.check(path)
    return [call.args for call in spy.call_args_list]


def excess(arguments: tuple[Any, ...]) -> float:
    """Of the usual factor over the dense one."""
    section, kh, kv, min_depth, enclosing = arguments
    usual, dense = (
        critical.least_of_all(
            section,
            kh,
            kv,
            min_depth,
            enclosing,
            search.critical_circle(section, kh, kv, min_depth, enclosing, plan),
            effort,
        ).factor
        for plan, effort in ((None, None), (CIRCLES, SURFACES))
    )
    return usual / max(dense, 1e-9) - 1


def main(names: list[str]) -> int:
    everything = []
    for path in map(Path, names) if names else sorted(resources.FIXTURES.glob("*/*.yaml")):
        # An analysis that an earlier design shares is remembered, and not listed again.
        if found := [excess(arguments) for arguments in analyses_of(path)]:
            print(f"{path.parent.name}/{path.name}: {len(found)} analyses, at most {max(found):+.2%}", flush=True)
            everything += found
    print(f"{len(everything)} analyses, at most {max(everything, default=0):+.2%} above the dense search")
    return int(max(everything, default=0) > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
