"""The size, the spacing and the number of every set of bars, within the series that the design already uses."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from plomada.design.declaring.shapes import ListOf, Record, Shape
from plomada.design.inputs.editing import value_at
from plomada.design.inputs.names import design_shape
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.model import Design
from plomada.design.submission import Submission
from plomada.problems import Location
from plomada.sizing.levers.details import gang_of
from plomada.sizing.locks import Locks
from plomada.sizing.sketch import INCH, SAME, Lever, Sketch, ladder

_BLOCKS = ("rebar", "masonry", "facing", "second_facing", "vertical_elements", "anchors", "props", "modular", "bridge")
_SIZES = ("3", "4", "5", "6", "7", "8", "9", "10", "11")
METRIC = tuple(mm / 1000 for mm in (6, 8, 10, 12, 16, 20, 25, 32, 40))
_EIGHTHS = tuple(INCH * n / 8 for n in range(3, 12))
_GAUGES = ("10", "9", "8", "7", "6", "4.5", "4", "3", "2")
_SPACINGS = tuple(cm / 100 for cm in (100, 90, 80, 70, 60, 50, 45, 40, 35, 30, 25, 20, 17.5, 15, 12.5, 10))
FINE_MESH = 4 * INCH
_BLOCK_CELL = 0.2
_MOST_SMALLER = 2  # sizes: a thinner bar may be what fits a hook, or keeps cracks fine
_MOST_MORE_BARS = 8


def bars_of(design: Design) -> Iterator[tuple[Location, Bars]]:
    """Those of concrete and masonry, which leaves out nails."""

    def within(shape: Shape | None, value: Any, place: Location) -> Iterator[tuple[Location, Bars]]:
        if isinstance(value, Bars):
            yield place, value
        elif value is not None and isinstance(shape, Record):
            for name, part in vars(value).items():
                if part is not None and not isinstance(part, float | str):
                    yield from within(shape.fields[name], part, (*place, name))
        elif value and isinstance(shape, ListOf):
            for row, item in enumerate(value):
                yield from within(shape.item, item, (*place, row))

    for block in _BLOCKS:
        yield from within(design_shape().fields[block], getattr(design, block), (block,))


def bar_levers(submission: Submission, locks: Locks) -> Iterator[Lever]:
    design = submission.design
    for place, bars in bars_of(design):
        # A cut-off's bars are some of the main ones, and go with them.
        places = [place, *_continuing(design, place, bars)]
        if place[-1] != "remaining":
            yield from size_levers(places, bars, locks, _MOST_SMALLER)
        is_mesh = bars.gauge is not None or not (bars.size or bars.diameter)
        if bars.spacing and not is_mesh:
            yield _spacing_lever(design, places, bars.spacing)
        elif bars.gauge and bars.spacing and bars.spacing > FINE_MESH + SAME:
            yield ladder([(*place, "spacing")], [FINE_MESH])
        if place[-1] == "reinforcement":
            yield ladder([(*place, "count")], [2] if (bars.count or 1) == 1 else [])
        elif bars.count and not bars.spacing:
            # The bars of a column or a beam are shared by its two faces.
            by = 2 if place[0] == "masonry" and bars.count % 2 == 0 else 1
            counts = range(bars.count + by, bars.count + _MOST_MORE_BARS + 1, by)
            yield ladder([(*place, "count")], counts, gang=gang_of((*place, "count")))


def _continuing(design: Design, place: Location, bars: Bars) -> Iterator[Location]:
    if place == ("rebar", "stem", "main"):
        for row, cutoff in enumerate(value_at(design, ("rebar", "stem", "cutoffs")) or ()):
            if cutoff.remaining and (cutoff.remaining.size, cutoff.remaining.diameter) == (bars.size, bars.diameter):
                yield ("rebar", "stem", "cutoffs", row, "remaining")


def size_levers(places: Sequence[Location], bars: Bars, locks: Locks, most_smaller: int = 0) -> Iterator[Lever]:
    """A lock on the size holds it however it is written."""
    if any(locks.hold((*place, key)) for place in places for key in ("size", "diameter", "gauge")):
        return
    key, series, present = _series(bars)
    if not series:
        return
    larger = [value for value, size in series if size > present + SAME]
    smaller = [value for value, size in reversed(series) if size < present - SAME][:most_smaller]
    lever = ladder([(*place, key) for place in places], larger, smaller)

    def pull(sketch: Sketch, steps: int) -> None:
        lever.pull(sketch, steps)
        for place in places if bars.area else ():
            sketch[(*place, "area")] = math.floor(math.pi * sketch[(*place, key)] ** 2 / 4 * 1e6) / 1e6

    yield Lever(lever.place, pull, lever.most, lever.least, gang=gang_of(lever.place))


def _series(bars: Bars) -> tuple[str, list[tuple[Any, float]], float]:
    """The key that gives the size, its values each with its rank, and the present rank."""
    if bars.size:
        return "size", [(size, float(size)) for size in _SIZES], float(bars.size)
    if bars.gauge:
        return "gauge", [(gauge, -float(gauge)) for gauge in _GAUGES], -float(bars.gauge)
    if bars.diameter:
        return "diameter", [(own, own) for own in (_EIGHTHS if is_in_eighths(bars.diameter) else METRIC)], bars.diameter
    return "", [], 0.0


def is_in_eighths(diameter: float) -> bool:
    eighths = 8 * diameter / INCH
    return abs(eighths - round(eighths)) < 1e-6


def _spacing_lever(design: Design, places: Sequence[Location], spacing: float) -> Lever:
    closer = [own for own in _SPACINGS if own < spacing - SAME]
    if design.type == "masonry" and places[0][:2] == ("rebar", "stem"):  # in the cells and the courses of the blocks
        closer = [own for own in closer if abs(own / _BLOCK_CELL - round(own / _BLOCK_CELL)) < 1e-6]

    def pull(sketch: Sketch, steps: int) -> None:
        for place in places:
            if (own := sketch[(*place, "spacing")]) is not None:
                sketch[(*place, "spacing")] = own * closer[steps - 1] / spacing

    if places[0][-1] == "remaining":  # every second bar, or every third: never between two
        main = ("rebar", "stem", "main", "spacing")
        every = round(spacing / (value_at(design, main) or spacing))

        def keep_more(sketch: Sketch, steps: int) -> None:
            sketch[(*places[0], "spacing")] = sketch[main] * (every - steps)

        return Lever((*places[0], "spacing"), keep_more, max(0, every - 1))
    return Lever((*places[0], "spacing"), pull, len(closer), gang=gang_of((*places[0], "spacing")))
