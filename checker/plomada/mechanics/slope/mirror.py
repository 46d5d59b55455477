"""A section seen from its other side. Spencer's equations are written once, for a mass that slides to the left."""

from collections.abc import Sequence

from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import SlopePush, SlopeSection


def facing(points: Sequence[Point], sense: float) -> tuple[Point, ...]:
    return tuple(Point(sense * x, y) for x, y in points)


def section_facing(section: SlopeSection, sense: float) -> SlopeSection:
    """With a sense of −1, the mirror image."""
    if sense > 0:
        return section
    return section._replace(
        surface=facing(section.surface, -1),
        strata=tuple(stratum._replace(top=facing(stratum.top, -1)) for stratum in section.strata),
        bedrock=facing(section.bedrock, -1),
        water_table=facing(section.water_table, -1),
        strip_loads=tuple(load._replace(start=-load.end, end=-load.start) for load in section.strip_loads),
        line_loads=tuple(load._replace(x=-load.x) for load in section.line_loads),
        bodies=tuple(body._replace(outline=facing(body.outline, -1)) for body in section.bodies),
        wall_toes=facing(section.wall_toes, -1),
        bars=tuple(bar._replace(head=_image(bar.head), tip=_image(bar.tip)) for bar in section.bars),
        pushes=tuple(SlopePush(_image(push.point), -push.force) for push in section.pushes),
    )


def _image(point: Point) -> Point:
    return Point(-point.x, point.y)
