"""Layers of reinforcement, nails and anchors: their lengths, sections and spacings."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from plomada.design.inputs.editing import value_at
from plomada.design.submission import Submission
from plomada.problems import Location
from plomada.sizing.levers.bars import METRIC, size_levers
from plomada.sizing.levers.details import gang_of
from plomada.sizing.levers.sections import HEIGHT
from plomada.sizing.locks import Locks
from plomada.sizing.sketch import SAME, Follow, Lever, NewRow, Sketch, dimension, ladder, places_of

_HOLE_STEP, _WIDEST_HOLE = 0.025, 0.25
_MOST_STRANDS = 12
_CLOSEST = {"layers": 0.2, "nails": 1.0}  # m, from row to row
_PITCH_STEP = {"layers": 0.05, "nails": 0.1}
_WORKS = {"nails": "nail_works", "anchors": "anchor_works"}
_COUNTED = ("count", "acceptance_tests", "investigation_tests", "proof_tests", "verification_tests")


def inclusion_levers(submission: Submission, locks: Locks) -> Iterator[Lever]:
    design = submission.design
    height = value_at(design, HEIGHT) or 0.0

    def free(pattern: str) -> list[Location]:
        return [place for place in places_of(design, pattern) if not locks.hold(place)]

    def alike(pattern: str) -> list[list[Location]]:
        """Rows that are equal stay equal."""
        groups: dict[Any, list[Location]] = {}
        for place in free(pattern):
            groups.setdefault(repr(value_at(design, place)), []).append(place)
        return list(groups.values())

    def apart(pattern: str) -> list[list[Location]]:
        return [[place] for place in free(pattern)]

    def towards(groups: list[list[Location]], step: float, limit: float, up: bool = True) -> Iterator[Lever]:
        for places in groups:
            furthest = (max if up else min)(limit, value_at(design, places[0]))
            yield dimension(submission, places, step, furthest, gang=gang_of(places[0]))

    for places in alike("layers[].length"):
        longest = max(2.5 * height, value_at(design, places[0]))
        yield dimension(submission, places, 0.1, longest, _with_the_base, gang="layers.length")
    yield from towards(apart("layers[].spacing"), 0.05, 0.25, up=False)
    yield from towards(alike("nails[].length"), 0.5, max(2 * height, 6.0))
    yield from towards(alike("nails[].hole_diameter"), _HOLE_STEP, _WIDEST_HOLE)
    for places in alike("nails[].bar"):
        yield from size_levers(places, value_at(design, places[0]), locks)
    yield from towards(apart("anchors[].free_length"), 0.5, max(3 * height, 15.0))
    yield from towards(apart("anchors[].bond_length"), 0.5, 20.0)
    yield from towards(alike("anchors[].hole_diameter"), _HOLE_STEP, _WIDEST_HOLE)
    for place in free("anchors[].tendon"):
        yield from _tendon_levers(place, value_at(design, place))
    for places in alike("nails[].spacing"):
        closest = min(0.8, value_at(design, places[0]))
        yield dimension(submission, places, 0.1, closest, _recount("nails"), gang="nails.spacing")
    yield from _anchor_spacing_levers(submission, alike("anchors[].spacing"))


def _with_the_base(sketch: Sketch, _: float) -> None:
    """A stated base width that was the lowest layer's length stays so."""
    lowest = max(sketch.design.layers or (), key=lambda layer: layer.depth or 0.0)
    row = next(n for n, layer in enumerate(sketch.design.layers or ()) if layer is lowest)
    if lowest.length and value_at(sketch.design, ("geometry", "base_width")) == lowest.length:
        sketch[("geometry", "base_width")] = sketch[("layers", row, "length")]


def _tendon_levers(place: Location, tendon: Any) -> Iterator[Lever]:
    if tendon.kind == "strand" and tendon.count:
        counts = range(tendon.count + 1, _MOST_STRANDS + 1)
        yield ladder([(*place, "count")], counts, gang="tendon")
    elif tendon.area:
        areas = (math.floor(math.pi * own**2 / 4 * 1e6) / 1e6 for own in (*METRIC, 0.05, 0.063))
        yield ladder([(*place, "area")], [own for own in areas if own > 1.02 * tendon.area], gang="tendon")


def _anchor_spacing_levers(submission: Submission, groups: list[list[Location]]) -> Iterator[Lever]:
    """Anchors or struts on every soldier pile, or on every second one, stay there."""
    design, piles = submission.design, ("vertical_elements", "spacing")
    deadman = ("deadman", "length")

    def recount(sketch: Sketch, amount: float) -> None:
        _recount("anchors")(sketch, amount)
        if sketch[deadman] and (ties := places_of(design, "anchors[].spacing")):
            sketch[deadman] = min(sketch[deadman], *(sketch[place] for place in ties))

    if groups and value_at(design, deadman):
        widest = max(value_at(design, deadman), value_at(design, groups[0][0]))
        yield dimension(submission, [deadman], 0.1, widest)
    if (apart := value_at(design, piles)) is None:
        for places in groups:
            closest = min(1.2, value_at(design, places[0]))
            yield dimension(submission, places, 0.1, closest, recount, gang="anchors.spacing")
        return

    def with_the_piles(sketch: Sketch, amount: float) -> None:
        for place in (*places_of(design, "anchors[].spacing"), *places_of(design, "props[].spacing")):
            sketch[place] = sketch[place] * (apart + amount) / apart
        recount(sketch, amount)

    yield dimension(submission, [piles], 0.1, min(apart, max(1.0, apart / 3)), with_the_piles)


def _recount(kind: str) -> Follow:
    """The stated number of nails or anchors, and of their planned tests, keep their proportion to the layout."""

    def follow(sketch: Sketch, _: float) -> None:
        spacings = [row.spacing for row in getattr(sketch.design, kind) or ()]
        if not spacings or None in spacings:
            return
        rows = [row for row, _ in sketch.rows.get((kind,), ())] or range(len(spacings))
        ratio = sum(1 / sketch[(kind, row, "spacing")] for row in rows) / sum(1 / own for own in spacings)
        for key in _COUNTED:
            if stated := value_at(sketch.design, (_WORKS[kind], key)):
                sketch[(_WORKS[kind], key)] = math.ceil(stated * ratio - SAME)

    return follow


def layout_levers(submission: Submission) -> Iterator[Lever]:
    """More rows, evenly spaced. Not where something else refers to a row, or the rows are of several kinds."""
    design = submission.design
    is_referred_to = design.nail_tests or design.anchors or value_at(design, ("ground", "stages"))
    if not value_at(design, HEIGHT) or is_referred_to or value_at(design, ("geometry", "benches")):
        return
    for kind in ("layers", "nails"):
        rows = getattr(design, kind) or []
        depths = [row.depth for row in rows]
        if len(rows) < 2 or None in depths:
            continue
        if any(getattr(row, "secondary", None) or getattr(row, "force", None) for row in rows):
            continue
        unit = (value_at(design, ("facing", "block_height")) if kind == "layers" else None) or _PITCH_STEP[kind]
        widest = max(below - above for above, below in pairwise(sorted(depths)))
        pitches = [n * unit for n in range(math.floor(widest / unit + SAME), 0, -1) if n * unit > _CLOSEST[kind] - SAME]
        yield _layout_lever(kind, depths, pitches, unit)


def _layout_lever(kind: str, depths: Sequence[float], pitches: Sequence[float], unit: float) -> Lever:
    def pull(sketch: Sketch, steps: int) -> None:
        pitch, height = pitches[steps - 1], sketch[HEIGHT]
        # The lowest row keeps its height above the base, less whole courses, so that all stay in the joints.
        rise = value_at(sketch.design, HEIGHT) - max(depths)
        rise -= unit * max(0, math.ceil((rise - pitch / 2) / unit - 0.5 - SAME))
        lowest = height - rise
        count = math.floor((lowest - pitch / 4) / pitch + SAME) + 1
        new = [round(lowest - n * pitch, 6) for n in reversed(range(count))]
        rows: list[NewRow] = [(min(range(len(depths)), key=lambda n: abs(depths[n] - z)), {"depth": z}) for z in new]
        if new != sorted(depths):
            sketch.rows[(kind,)] = rows
            if kind in _WORKS:
                _recount(kind)(sketch, 0.0)

    return Lever((kind,), pull, len(pitches), stride=min(2, max(1, len(pitches))))
