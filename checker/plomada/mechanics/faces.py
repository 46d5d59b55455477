"""The face of a wall or a slope within a ground line, and one section laid over another by their faces."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from plomada.mechanics.columns import level_at
from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import SlopePush, SlopeSection

_STEEPEST_BANK = math.radians(42)  # steeper ground is taken as part of a face
_WIDEST_TREAD = 0.35  # of the height: a wider bench parts two faces
_SAMPLES = 40


class Face(NamedTuple):
    """It rises to the right."""

    foot: Point
    crest: Point

    @property
    def height(self) -> float:
        return self.crest.y - self.foot.y

    @property
    def angle(self) -> float:
        return _angle(self.foot, self.crest)


class Placing(NamedTuple):
    """A mirror image if `sense` is −1, and then a shift."""

    sense: float
    dx: float = 0.0
    dy: float = 0.0

    def point(self, point: Point) -> Point:
        return Point(self.sense * point.x + self.dx, point.y + self.dy)

    def line(self, line: Sequence[Point]) -> tuple[Point, ...]:
        """From left to right."""
        placed = tuple(map(self.point, line))
        return placed[::-1] if placed and placed[0].x > placed[-1].x else placed

    def section(self, section: SlopeSection) -> SlopeSection:
        ends = [sorted(self.sense * x + self.dx for x in (own.start, own.end)) for own in section.strip_loads]
        return section._replace(
            surface=self.line(section.surface),
            strata=tuple(own._replace(top=self.line(own.top)) for own in section.strata),
            bedrock=self.line(section.bedrock),
            water_table=self.line(section.water_table),
            strip_loads=tuple(
                own._replace(start=a, end=b) for own, (a, b) in zip(section.strip_loads, ends, strict=True)
            ),
            line_loads=tuple(own._replace(x=self.sense * own.x + self.dx) for own in section.line_loads),
            bodies=tuple(own._replace(outline=tuple(map(self.point, own.outline))) for own in section.bodies),
            wall_toes=tuple(map(self.point, section.wall_toes)),
            bars=tuple(own._replace(head=self.point(own.head), tip=self.point(own.tip)) for own in section.bars),
            pushes=tuple(SlopePush(self.point(own.point), self.sense * own.force) for own in section.pushes),
        )


class Overlay(NamedTuple):
    """Both sections as they are once placed, facing left, with the feet of their faces together."""

    placing: Placing
    face: Face
    their_placing: Placing
    their_face: Face
    misfit: float  # the mean gap between the two surfaces


def overlay(
    surface: Sequence[Point], senses: Sequence[float], theirs: Sequence[Point], their_senses: Sequence[float]
) -> Overlay | None:
    """Of the senses that each may have and of their faces, those that fit best. None if either has no face."""
    found = []
    for placing in map(Placing, senses):
        line = placing.line(surface)
        rises = [(b.y - a.y, _angle(a, b)) for a, b in pairwise(line) if b.y > a.y]
        if not rises:
            continue
        least = min(max(angle for rise, angle in rises if rise >= max(rises)[0] / 10) / 2, _STEEPEST_BANK)
        tread = _WIDEST_TREAD * sum(rise for rise, angle in rises if angle >= least)
        face = max(_faces(line, least, tread), key=lambda own: own.height)
        for sense in their_senses:
            mirrored = Placing(sense).line(theirs)
            # Theirs may be much flatter.
            for other in (own for share in (1, 0.5, 0.1) for own in _faces(mirrored, least * share, tread)):
                shift = Placing(1.0, face.foot.x - other.foot.x, face.foot.y - other.foot.y)
                is_lesser = other.height < face.height / 4 or other.angle < min(least, face.angle) / 2
                misfit = _misfit(line, shift.line(mirrored), face) + face.height * is_lesser
                found.append(
                    Overlay(placing, face, shift._replace(sense=sense), Face(*map(shift.point, other)), misfit)
                )
    # Of those that share a foot, the first has the design's own measure of what a face is.
    return min(found, key=lambda own: round(own.misfit, 6), default=None)


def _angle(a: Point, b: Point) -> float:
    return math.atan2(b.y - a.y, b.x - a.x)


def _faces(line: Sequence[Point], least_angle: float, tread: float) -> list[Face]:
    faces: list[Face] = []
    for a, b in pairwise(line):
        if b.y <= a.y or _angle(a, b) < least_angle:
            continue
        if faces and a.x - faces[-1].crest.x <= tread and b.y > faces[-1].crest.y:
            faces[-1] = faces[-1]._replace(crest=b)
        else:
            faces.append(Face(a, b))
    return sorted(faces, key=lambda own: -own.height)[:8]


def _misfit(line: Sequence[Point], other: Sequence[Point], face: Face) -> float:
    left, right = face.foot.x - face.height, face.crest.x + face.height
    places = [left + (right - left) * (step + 0.5) / _SAMPLES for step in range(_SAMPLES)]
    return sum(abs(level_at(line, x) - level_at(other, x)) for x in places) / _SAMPLES
