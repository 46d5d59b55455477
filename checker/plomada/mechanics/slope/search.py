"""The search for the critical circle: a grid of entries, exits and depths, then a refinement of its best valleys."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from plomada.mechanics.points import Point
from plomada.mechanics.slope import lines
from plomada.mechanics.slope.equilibrium import SLICES, Analysis
from plomada.mechanics.slope.family import Family, Trials
from plomada.mechanics.slope.ground import Ground
from plomada.mechanics.slope.lines import Floats
from plomada.mechanics.slope.section import SlopeSafety, SlopeSection
from plomada.mechanics.slope.validation import require, require_finite

_SPREAD_STATIONS = 32
_MOST_CORNERS = 12
_MOST_FEATURES = 32
_DEPTHS = 6
_GRID_SLICES = 12
_ROUNDS = ((16, 3), (6, 4), (2, 10))  # how many circles are refined, and for how many steps
_SCATTERED = 30  # trials around a circle in each step
_SHRINK = 0.55
EDGE = 0.002  # of the surface's length
_EVEN_SEQUENCE = 1.2207440846057595 ** -np.arange(1.0, 4.0)  # its multiples, modulo 1, fill a cube evenly


def critical_circle(
    section: SlopeSection, kh: float, kv: float, min_depth: float, enclosing: Sequence[Point] = ()
) -> SlopeSafety:
    require_finite(min_depth, enclosing)
    require(min_depth > 0, "la profundidad mínima debe ser positiva", "the least depth must be positive")
    analysis = Analysis(section, kh, kv)
    family = Family(analysis.ground, min_depth, lines.as_array(enclosing))
    search = _Search(analysis, family, stations_of(analysis.ground, family))
    place = search.refine(search.valleys())
    trial = search.trials(place)
    start, end = search.distances(place)
    length = family.distances[-1]
    at_min_depth = trial.thickness.item() < 1.02 * min_depth
    at_an_end = bool(min(start.item(), length - end.item()) < EDGE * length)
    return analysis.safety(trial.arcs)._replace(on_edge=at_an_end or at_min_depth, at_min_depth=at_min_depth)


def stations_of(ground: Ground, family: Family) -> Floats:
    """Distances along the surface at which the grid's arcs end.

    The factor has a kink or a jump at a toe, a bar's head, an outcrop and the edge of a load, so each is a station.
    The others crowd around the corners, however far the surface extends.
    """
    section, surface, length = ground.section, ground.surface, family.distances[-1]
    loaded = np.array(
        [x for load in section.strip_loads for x in (load.start, load.end)] + [load.x for load in section.line_loads]
    )
    walled = np.concatenate([ground.wall_toes[:, 0], *([body[:, 0].min(), body[:, 0].max()] for body in ground.bodies)])
    plumb = np.concatenate([loaded, walled])
    under = family.distance_to(np.column_stack([plumb, lines.height(surface, plumb)]))
    corners = family.distances[lines.sharpest_corners(surface, _MOST_CORNERS)]
    heads = lines.as_array([bar.head for bar in section.bars])
    outcrops = lines.crossings(lines.segments(surface), np.vstack([ground.contacts, ground.bedrock]))
    features = np.unique(np.concatenate([under, family.distance_to(np.vstack([heads, outcrops]))]))
    features = features[np.linspace(0, len(features) - 1, min(len(features), _MOST_FEATURES)).round().astype(int)]
    samples = np.linspace(0, length, 4001)
    remoteness = np.abs(samples[:, None] - np.concatenate([corners, under])).min(axis=1, initial=length)
    share = np.cumsum(1 / (remoteness + max(np.ptp(surface[:, 1]) / 3, length / 1000)))
    spread = np.interp(np.linspace(share[0], share[-1], _SPREAD_STATIONS), share, samples)
    stations = np.concatenate([corners, [0, length]])
    for candidates, gap in ((features, 1e-4), (spread, np.diff(spread).min() / 3)):
        stations = np.append(stations, candidates[np.abs(candidates[:, None] - stations).min(axis=1) > gap])
    return np.unique(stations)


class _Search:
    """A place is a row of left station, right station and depth, in steps of the grid, which may be fractions."""

    def __init__(self, analysis: Analysis, family: Family, stations: Floats) -> None:
        self._analysis, self._family, self._stations = analysis, family, stations
        self._shape = (len(stations), len(stations), _DEPTHS)

    def distances(self, places: Floats) -> Floats:
        return np.asarray(np.interp(places[:, :2].T, np.arange(len(self._stations)), self._stations))

    def trials(self, places: Floats) -> Trials:
        start, end = self.distances(places)
        return self._family.trials(start, end, places[:, 2] / (_DEPTHS - 1))

    def _factors(self, places: Floats, slices: int = SLICES) -> Floats:
        factors = np.full(len(places), np.inf)
        trials = self.trials(places)
        factors[trials.rows] = self._analysis.factors(trials.arcs, slices)
        return factors

    def valleys(self) -> Floats:
        """The grid's best local minima, and its best places of all, since a narrow valley may lie beside them."""
        places = np.indices(self._shape).reshape(3, -1).T.astype(np.float64)
        factors = self._factors(places, _GRID_SLICES)
        padded = np.pad(factors.reshape(self._shape), 1, constant_values=np.inf)
        a, b, c = self._shape
        around = np.min([padded[i : i + a, j : j + b, k : k + c] for i, j, k in product(range(3), repeat=3)], axis=0)
        order = np.argsort(factors, kind="stable")[: np.isfinite(factors).sum()]
        _require_a_circle(len(order) > 0)
        lowest = factors[order] <= around.ravel()[order]
        count = _ROUNDS[0][0]
        minima = order[lowest][: count * 2 // 3]
        return places.take(np.concatenate([minima, order[~lowest][: count - len(minima)]]), axis=0)

    def refine(self, places: Floats) -> Floats:
        factors, reach = self._factors(places), np.ones(len(places))
        step = 0
        for count, steps in _ROUNDS:
            kept = np.argsort(factors, kind="stable")[:count]
            places, factors, reach = places[kept], factors[kept], reach[kept]
            rows = np.arange(len(places))
            for _ in range(steps):
                moves = _moves(step)
                step += 1
                near = (places[:, None] + reach[:, None, None] * moves).clip(0, np.array(self._shape) - 1)
                found = self._factors(near.reshape(-1, 3)).reshape(len(places), -1)
                best = found.argmin(axis=1)
                # A long move that gains much is still on its way down.
                advancing = (found[rows, best] < factors * (1 - 1e-4)) & (np.abs(moves[best]).max(axis=1) > 0.6)
                places, factors = near[rows, best], found[rows, best]
                reach = np.where(advancing, reach, reach * _SHRINK)
        _require_a_circle(bool(np.isfinite(factors).any()))
        return places[[factors.argmin()]]


def _moves(step: int) -> Floats:
    """No move, one along each axis, and a scatter that changes at each step so as to follow oblique valleys.

    Most of the scatter holds one coordinate still, which keeps an end on a toe or the arc on an obstacle.
    """
    index = np.arange(_SCATTERED)
    scatter = 2 * ((step * _SCATTERED + index + 1)[:, None] * _EVEN_SEQUENCE % 1) - 1
    scatter[index[:, None] % 4 == np.arange(3)] = 0
    return np.vstack([np.zeros(3), np.eye(3), -np.eye(3), scatter])


def _require_a_circle(found: bool) -> None:
    require(
        found,
        "ningún círculo puede deslizar: el terreno es plano, o su superficie es muy corta para pasar bajo el muro "
        "y sobre la roca",
        "no circle can slide: the ground is level, or its surface is too short to pass below the wall and above "
        "the bedrock",
    )
