"""A wall or a slab as a beam under a diagram of net pressure, which starts at depth zero."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from plomada.mechanics.diagrams import Band, added_up
from plomada.mechanics.exposed import exposed
from plomada.units.kinds import Length, LineForce, LineMoment, LineStiffness

_DEPTH_TOLERANCE = 1e-12
_MOST_ITERATIONS = 100
_GAUSS = ((-(0.6**0.5), 5 / 9), (0.0, 8 / 9), (0.6**0.5, 5 / 9))  # exact up to the fifth degree


class Support(NamedTuple):
    depth: Length
    force: LineForce  # positive when it holds the wall back


class Balance(NamedTuple):
    balanced: bool
    depth: Length  # the end of the search, where there is no balance


class BeamForces(NamedTuple):
    """The greatest in magnitude, and where they are."""

    moment: LineMoment
    moment_depth: Length
    shear: LineForce
    shear_depth: Length


class Beam(NamedTuple):
    diagram: Sequence[Band]
    supports: Sequence[Support]
    head_moment: LineMoment


class SectionForces(NamedTuple):
    """Positive as in a cantilever under a positive pressure."""

    moment: LineMoment
    shear: LineForce
    depth: Length


class Extremes(NamedTuple):
    most_moment: SectionForces
    least_moment: SectionForces
    most_shear: SectionForces
    least_shear: SectionForces


class _Piece(NamedTuple):
    """A length of beam under pressure of one sign, with the forces just below its top."""

    band: Band
    top_shear: float
    top_moment: float

    def shear(self, depth: float) -> float:
        return self.top_shear + self.band.between(self.band.top, depth).force()

    def moment(self, depth: float) -> float:
        own = self.band.between(self.band.top, depth).moment(depth)
        return self.top_moment + self.top_shear * (depth - self.band.top) + own

    def turning_points(self) -> list[float]:
        """Between one and the next, the moment only rises or only falls."""
        top, bottom = self.band.top, self.band.bottom
        crosses = self.top_shear * self.shear(bottom) < 0
        return [top, _root(self.shear, top, bottom), bottom] if crosses else [top, bottom]

    def moment_about(self, tie: float, depth: float) -> float:
        """Of all the pressure down to `depth`; positive when it swings the toe outwards."""
        return self.shear(depth) * (depth - tie) - self.moment(depth)


def _pieces(diagram: Sequence[Band], supports: Sequence[Support], bottom: float, *cuts: float) -> Iterator[_Piece]:
    shear = moment = 0.0
    for whole in added_up(diagram, 0.0, bottom, [*cuts, *(support.depth for support in supports)]):
        shear -= sum(support.force for support in supports if support.depth == whole.top)
        for band in whole.of_one_sign():
            yield (piece := _Piece(band, shear, moment))
            shear, moment = piece.shear(band.bottom), piece.moment(band.bottom)


def _root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a monotonic function changes sign, by the Illinois rule."""
    at_low, at_high = function(low), function(high)
    for _ in range(_MOST_ITERATIONS):
        if at_high == 0 or abs(high - low) < _DEPTH_TOLERANCE:
            break
        guess = high - at_high * (high - low) / (at_high - at_low)
        at_guess = function(guess)
        low, at_low = (high, at_high) if at_guess * at_high < 0 else (low, at_low / 2)
        high, at_high = guess, at_guess
    return high


@exposed(
    "Profundidad de la punta a la que se equilibran los momentos respecto de ella",
    "Depth of the toe at which the moments about it balance",
)
def balance_about_toe(diagram: Sequence[Band], start: Length, end: Length) -> Balance:
    """The least depth from `start` at which the wall no longer tips outwards."""
    for piece in _pieces(diagram, (), end, start):
        if piece.band.top >= start:
            upper, *lower = piece.turning_points()
            if piece.top_moment <= 0:
                return Balance(True, upper)
            for depth in lower:
                if piece.moment(depth) <= 0:
                    return Balance(True, _root(piece.moment, upper, depth))
                upper = depth
    return Balance(False, end)


@exposed(
    "Profundidad de la punta a la que se equilibran los momentos respecto del tirante",
    "Depth of the toe at which the moments about the tie balance",
)
def balance_about_tie(diagram: Sequence[Band], tie: Length, start: Length, end: Length) -> Balance:
    """Free earth support: the least depth from `start` at which the ground stops the toe from swinging outwards.

    A tie so low that the toe never swings outwards has no such balance.
    """
    for piece in _pieces(diagram, (), end, start, tie):
        moment, top, bottom = partial(piece.moment_about, tie), piece.band.top, piece.band.bottom
        if top >= max(start, tie) and moment(top) > 0 >= moment(bottom):
            return Balance(True, _root(moment, top, bottom))
    return Balance(False, end)


@exposed("Mayor momento flector y mayor corte en la pantalla", "Greatest bending moment and shear in the wall")
def beam_forces(diagram: Sequence[Band], supports: Sequence[Support], bottom: Length) -> BeamForces:
    """From the top of the wall down to `bottom`, where whatever force is left over is taken."""
    return beam_forces_below(diagram, supports, 0.0, bottom)


@exposed("Mayor momento flector y mayor corte en la pantalla", "Greatest bending moment and shear in the wall")
def beam_forces_below(diagram: Sequence[Band], supports: Sequence[Support], top: Length, bottom: Length) -> BeamForces:
    """What is above `top` loads the wall, but its own forces are not looked at."""
    moment = shear = (0.0, 0.0)
    for piece in _pieces(diagram, supports, bottom, top):
        for depth in piece.turning_points() if piece.band.top >= top else ():
            moment = max(moment, (abs(piece.moment(depth)), depth))
            shear = max(shear, (abs(piece.shear(depth)), depth))
    return BeamForces(*moment, *shear)


def _loaded(beam: Beam, bottom: float, *cuts: float) -> Iterator[_Piece]:
    for piece in _pieces(beam.diagram, beam.supports, bottom, *cuts):
        yield piece._replace(top_moment=piece.top_moment + beam.head_moment)


@exposed("Momento y corte justo sobre esa sección", "Moment and shear just above that section")
def beam_section(beam: Beam, depth: Length) -> SectionForces:
    pieces = list(_loaded(beam, depth))
    if not pieces:
        return SectionForces(beam.head_moment, 0.0, depth)
    return SectionForces(pieces[-1].moment(depth), pieces[-1].shear(depth), depth)


@exposed(
    "Secciones con los momentos y cortes extremos del tramo", "Sections with the extreme moments and shears of the span"
)
def beam_extremes(beam: Beam, top: Length, bottom: Length) -> Extremes:
    sections = [
        SectionForces(piece.moment(depth), piece.shear(depth), depth)
        for piece in _loaded(beam, bottom, top)
        if piece.band.top >= top
        for depth in piece.turning_points()
    ] or [beam_section(beam, bottom)]
    by_moment, by_shear = (sorted(sections, key=attrgetter(force)) for force in ("moment", "shear"))
    return Extremes(by_moment[-1], by_moment[0], by_shear[-1], by_shear[0])


@exposed(
    "Flecha del coronamiento de un voladizo empotrado a esa profundidad",
    "Sway of the top of a cantilever fixed at that depth",
)
def cantilever_sway(diagram: Sequence[Band], fixity: Length, stiffness: LineStiffness) -> Length:
    """The moment of the diagram of curvature about the top."""
    total = 0.0
    for piece in _pieces(diagram, (), fixity):
        half = (piece.band.bottom - piece.band.top) / 2
        for place, weight in _GAUSS if half > 0 else ():
            depth = piece.band.top + half * (1 + place)
            total += weight * half * piece.moment(depth) * depth
    return total / stiffness
