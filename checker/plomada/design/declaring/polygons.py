"""What makes a list of vertices the outline of a wall."""

import math
from collections.abc import Sequence
from itertools import combinations

from plomada.text import Text

Vertex = tuple[float, float]

MAX_VERTICES = 200
TOLERANCE = 1e-6  # metres


def _turn(a: Vertex, b: Vertex, c: Vertex) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _lies_on(point: Vertex, a: Vertex, b: Vertex) -> bool:
    return math.dist(a, point) + math.dist(point, b) - math.dist(a, b) < 1e-12


def _meet(a: Vertex, b: Vertex, c: Vertex, d: Vertex) -> bool:
    cross = _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0
    return cross or _lies_on(a, c, d) or _lies_on(b, c, d) or _lies_on(c, a, b) or _lies_on(d, a, b)


def outline_fault(vertices: Sequence[Vertex]) -> Text | None:
    """A vertex may be repeated in a row, as the first often is at the end."""
    edges = [(a, b) for a, b in zip(vertices, [*vertices[1:], *vertices[:1]], strict=True) if a != b]
    if not 3 <= len(edges) <= MAX_VERTICES:
        cause = Text("un polígono lleva de 3 a {n} vértices distintos", "a polygon has from 3 to {n} distinct vertices")
        return cause.format(n=MAX_VERTICES)
    apart = (pair for pair in combinations(range(len(edges)), 2) if pair[1] - pair[0] not in (1, len(edges) - 1))
    if any(_meet(*edges[i], *edges[j]) for i, j in apart):
        return Text(
            "los lados del polígono se cruzan o se tocan: escriba los vértices en orden, siguiendo el contorno",
            "the sides of the polygon cross or touch: list the vertices in order round the outline",
        )
    if abs(sum(_turn((0.0, 0.0), a, b) for a, b in edges)) < TOLERANCE:
        return Text("el polígono no encierra ningún área", "the polygon encloses no area")
    if any(y < 0 for _, y in vertices):
        return Text(
            "ningún vértice va bajo y = 0, el fondo de la base; un diente se declara en «key»",
            "no vertex lies below y = 0, the underside of the base; a shear key goes in 'key'",
        )
    underside = [(a[0], b[0]) for a, b in edges if a[1] == b[1] == 0]
    ends = [x for x, y in vertices if y == 0]
    if not underside or min(ends) != 0 or abs(sum(abs(b - a) for a, b in underside) - max(ends)) > TOLERANCE:
        return Text(
            "el fondo de la base debe ser un lado continuo en y = 0 que empiece en la puntera, x = 0",
            "the underside of the base must be one unbroken side at y = 0 that starts at the toe, x = 0",
        )
    return None


def has_footing(vertices: Sequence[Vertex]) -> bool:
    """Whether either end of the base reaches out further than it is thick, and so bends as a slab."""
    top = max(y for _, y in vertices)
    for ring in (list(vertices), list(reversed(vertices))):
        # From the corner at which this way round leaves the base, up to the top.
        start = next(i for i, (_, y) in enumerate(ring) if abs(y) <= TOLERANCE < ring[(i + 1) % len(ring)][1])
        corner = ring[start][0]
        for x, y in ring[start:] + ring[:start]:
            if abs(x - corner) > y + TOLERANCE:
                return True
            if y == top:
                break
    return False
