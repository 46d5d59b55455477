"""A sheet drawn to one scale, which keeps its labels clear of one another."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from plomada.reports.drawing import svg
from plomada.reports.drawing.svg import INK, RED, WHITE, WIDTH, XY
from plomada.units.display import format_number
from plomada.units.numbers import DecimalMark

Box = tuple[float, float, float, float]  # left, top, right, bottom

TALLEST, TALLEST_ON_PAPER = 380, 285
_ABOVE = 62  # room for the loads
_LINE = 15
_LEAST_EXTENT = 0.1  # metres


@dataclass(frozen=True, slots=True)
class Dimension:
    """Measured along x or y between two points. Its line is `offset` pixels right of, or below, `level`."""

    start: XY
    end: XY
    name: str = ""
    upright: bool = False
    level: float = 0.0
    offset: float = 0.0
    failed: bool = False


@dataclass(frozen=True, slots=True)
class Callout:
    """A label that waits for the others to take their places."""

    near: XY
    words: str
    side: int
    colour: str


@dataclass(slots=True)
class Sheet:
    """Metres, with y upwards, become pixels. Labels go on top of all else."""

    scale: float
    origin: XY
    height: float
    shapes: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    taken: list[Box] = field(default_factory=list)
    key: dict[str, str] = field(default_factory=dict)  # for the legend: a sample drawn about (0, 0), by its meaning
    decimal: DecimalMark = "point"

    @staticmethod
    def around(extent: Sequence[XY], sides: float, below: float, tallest: float = TALLEST, inset: float = 0) -> "Sheet":
        """With so many pixels to spare for dimensions and labels, and on the left for an inset."""
        xs, ys = zip(*extent, strict=True)
        across, up = (max(max(values) - min(values), _LEAST_EXTENT) for values in (xs, ys))
        scale = min((WIDTH - inset - 2 * sides) / across, tallest / up)
        origin = ((WIDTH + inset) / 2 - scale * (min(xs) + across / 2), _ABOVE + scale * max(ys))
        return Sheet(scale, origin, _ABOVE + scale * up + below)

    def at(self, point: XY) -> XY:
        return self.origin[0] + self.scale * point[0], self.origin[1] - self.scale * point[1]

    def path(self, points: Iterable[XY]) -> list[XY]:
        return [self.at(point) for point in points]

    @property
    def bounds(self) -> Box:
        """In metres, and just past the sides, so that no outline shows there."""
        (x, y), scale = self.origin, self.scale
        return (-2 - x) / scale, y / scale, (WIDTH + 2 - x) / scale, (y - self.height) / scale

    def keep_clear(self, pixels: Sequence[XY], margin: float = 2.0) -> None:
        xs, ys = zip(*pixels, strict=True)
        self.taken.append((min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin))

    def is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        is_inside = left >= 0 and top >= 0 and right <= WIDTH and bottom <= self.height
        return is_inside and not any(left < r and a < right and top < b and t < bottom for a, t, r, b in self.taken)

    def label(
        self, near: XY, words: str, side: int = 0, colour: str = INK, failed: bool = False, roam: int = 4
    ) -> None:
        """Right of a pixel (`side` 1), left of it (-1) or on it, or else in the nearest free place, up to `roam` away.

        A label with no free place is left out: the tables hold every figure.
        """
        size = 11.0
        width = svg.text_width(words, size) * (1.12 if failed else 1) + 4 + 15 * failed
        start = min(max(near[0] + (side - 1) * width / 2, 1), WIDTH - width - 1)
        steps = [(dx, dy) for dx in range(-roam, roam + 1) for dy in range(-roam, roam + 1)]
        for dx, dy in sorted(steps, key=lambda step: (math.hypot(*step), step[1], -side * step[0])):
            left, y = start + dx * _LINE, near[1] + dy * _LINE / 2
            box = (left, y - 6.5, left + width, y + 6.5)
            if self.is_free(box):
                self.taken.append(box)
                backing = svg.element("g", svg.polygon(svg.rectangle(*box), WHITE), opacity=0.9)
                centre = (left + (width + 15 * failed) / 2, y)
                self.labels += [backing, svg.text(centre, words, RED if failed else colour, "middle", failed, size)]
                self.labels += [svg.cross((left + 7, y), 6)] * failed
                return

    def metres(self, length: float) -> str:
        return metres(length, self.decimal)

    def mark_failed(self, pixel: XY) -> None:
        self.labels.append(svg.cross(pixel))
        self.keep_clear([pixel], 6.5)

    def dimension(self, it: Dimension) -> None:
        along = int(it.upright)
        length = abs(it.end[along] - it.start[along])
        if length < 1e-6:
            return
        level = self.at((it.level, it.level))[1 - along] + it.offset
        ends = self.path([it.start, it.end])
        first, second = ((level, y) if it.upright else (x, level) for x, y in ends)
        colour = RED if it.failed else INK
        self.shapes.append(svg.line([first, second], colour, 0.8))
        self.keep_clear([first, second], 1.5)
        for end, (x, y) in zip(ends, (first, second), strict=True):
            self.shapes += [
                svg.line([end, (x, y)], svg.GREY, 0.4),
                svg.line([(x - 3, y + 3), (x + 3, y - 3)], colour, 1.2),
            ]
        words = f"{it.name} = " * bool(it.name) + metres(length, self.decimal)
        x, y = (first[0] + second[0]) / 2, (first[1] + second[1]) / 2
        outwards = 1 if it.offset > 0 else -1
        if it.upright:
            self.label((x + 4 * outwards, y), words, outwards, failed=it.failed)
        else:
            self.label((x, y + 10 * outwards), words, failed=it.failed)

    def content(self) -> str:
        """A nested drawing cuts off whatever runs past the sheet."""
        cut = svg.element("svg", "".join(self.shapes), width=WIDTH, height=self.height, overflow="hidden")
        return cut + "".join(self.labels)


def metres(length: float, decimal: DecimalMark) -> str:
    figure = f"{length:.2f}" if abs(length - round(length, 2)) < 1e-6 else format_number(round(length, 3), 6)
    return figure.replace(".", ",") if decimal == "comma" else figure
