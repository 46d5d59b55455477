"""Ground drawn as polygons, as a surface with strata below it."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from plomada.mechanics.points import Point
from plomada.problems import CauseError
from plomada.text import Text

_NEAR = 1e-6  # m
_THIN = 1e-3  # m: a thinner gap or overlap is rounding
_UNDER_FLOOR = 0.05  # m: where a stratum is absent its top lies this far down, clear of a slip along the floor
_MOST_CELLS = 10_000_000  # bands × sides
_APART = Text(
    "las regiones no forman un terreno continuo: falta suelo cerca de x = {x:.2f} m",
    "the regions do not make one continuous ground: there is no soil near x = {x:.2f} m",
)
_NO_GROUND = Text("las regiones no encierran ningún suelo", "the regions enclose no soil")
_TOO_FINE = Text("las regiones tienen demasiados vértices", "the regions have too many vertices")


class Layering(NamedTuple):
    surface: list[Point]
    strata: list[tuple[int, list[Point]]]  # each material lies below its line, until a later one takes its place
    floor: list[Point]
    voids: list[float]  # the x of each hollow, overhang or overlap; the material above is taken to fill it


class _Piece(NamedTuple):
    """A material within a band, with its levels at the band's two sides."""

    material: int
    top: tuple[float, float]
    bottom: tuple[float, float]


def layered(regions: Sequence[tuple[int, Sequence[Point]]], rock: Collection[int] = ()) -> Layering:
    """Each region is a material and an outline. A material in `rock` is the floor where no soil lies under it."""
    cuts = sorted({round(point.x, 6) for _, outline in regions for point in outline})
    if len(cuts) * sum(len(outline) for _, outline in regions) > _MOST_CELLS:
        raise CauseError(_TOO_FINE)
    sides = [(material, list(pairwise([*outline, outline[0]]))) for material, outline in regions]
    spans = list(pairwise(cuts))
    bands = [_band(sides, *span) for span in spans]
    if not any(piece.material not in rock for band in bands for piece in band):
        raise CauseError(_NO_GROUND)
    for (left, right), band in zip(spans, bands, strict=True):
        if not band:
            raise CauseError(_APART.format(x=(left + right) / 2))
    voids = [
        (left + right) / 2
        for (left, right), band in zip(spans, bands, strict=True)
        if any(abs(sum(above.bottom) - sum(below.top)) > 2 * _THIN for above, below in pairwise(band))
    ]
    soils = [_above_rock(band, rock) for band in bands]
    floors = [own[-1].bottom if own else band[0].top for own, band in zip(soils, bands, strict=True)]
    soils = [[next(run) for _, run in groupby(band, key=lambda piece: piece.material)] for band in soils]
    order = _common_order([[piece.material for piece in band] for band in soils])
    tops = [_tops(band, order, floor) for band, floor in zip(soils, floors, strict=True)]
    strata = [(material, _joined(spans, [own[index] for own in tops])) for index, material in enumerate(order)]
    return Layering(_joined(spans, [band[0].top for band in bands]), strata, _joined(spans, floors), voids)


def _band(regions: Sequence[tuple[int, Sequence[tuple[Point, Point]]]], left: float, right: float) -> list[_Piece]:
    """From the top down."""
    middle, pieces = (left + right) / 2, []
    for material, sides in regions:
        crossing = [(a, b) for a, b in sides if min(a.x, b.x) <= middle < max(a.x, b.x)]
        levels = sorted(((_level(a, b, left), _level(a, b, right)) for a, b in crossing), key=sum, reverse=True)
        pieces += [_Piece(material, top, bottom) for top, bottom in zip(levels[::2], levels[1::2], strict=True)]
    return sorted((own for own in pieces if sum(own.top) - sum(own.bottom) > _NEAR), key=lambda own: -sum(own.top))


def _level(a: Point, b: Point, x: float) -> float:
    return a.y + (b.y - a.y) * min(max((x - a.x) / (b.x - a.x), 0.0), 1.0)


def _above_rock(band: list[_Piece], rock: Collection[int]) -> list[_Piece]:
    return band[: max((index + 1 for index, piece in enumerate(band) if piece.material not in rock), default=0)]


def _common_order(sequences: list[list[int]]) -> list[int]:
    """A short sequence that holds each of these in its order. A material comes twice around a lens."""
    order = []
    while sequences := [own for own in sequences if own]:
        heads, below = Counter(own[0] for own in sequences), {material for own in sequences for material in own[1:]}
        order.append(max(heads, key=lambda material: (material not in below, heads[material])))
        sequences = [own[1:] if own[0] == order[-1] else own for own in sequences]
    return order


def _tops(band: list[_Piece], order: list[int], floor: tuple[float, float]) -> list[tuple[float, float]]:
    """A stratum that is absent from the band has the top of the next, which takes its place."""
    left, tops = list(band), []
    for material in order:
        tops.append(left[0].top if left else (floor[0] - _UNDER_FLOOR, floor[1] - _UNDER_FLOOR))
        if left and left[0].material == material:
            del left[0]
    return tops


def _joined(spans: Sequence[tuple[float, float]], levels: Sequence[tuple[float, float]]) -> list[Point]:
    return straightened(
        [Point(x, y) for span, own in zip(spans, levels, strict=True) for x, y in zip(span, own, strict=True)]
    )


def straightened(points: Sequence[Point]) -> list[Point]:
    """Without the points that repeat, or that lie on a straight stretch."""
    line: list[Point] = []
    for point in points:
        if line and abs(complex(*point) - complex(*line[-1])) < 100 * _NEAR:
            continue
        if len(line) > 1:
            chord, middle = (complex(*own) - complex(*line[-2]) for own in (point, line[-1]))
            if abs((chord.conjugate() * middle).imag) <= 10 * _NEAR * abs(chord):
                line.pop()
        line.append(point)
    return line
