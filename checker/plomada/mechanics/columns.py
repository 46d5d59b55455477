"""What a slope's section has at one point."""

from collections.abc import Sequence
from itertools import pairwise

from plomada.mechanics.ground_lines import levels_beside
from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import SlopeSection


def level_at(line: Sequence[Point], x: float) -> float:
    """At a vertical step, its top."""
    return max(levels_beside(line, x))


def stratum_at(section: SlopeSection, point: Point) -> int:
    return max((n for n, own in enumerate(section.strata) if n and point.y < level_at(own.top, point.x)), default=0)


def layers_at(section: SlopeSection, x: float, bottom: float) -> list[tuple[int, float, float]]:
    """Each stratum from the surface down to a level, with its top and its bottom."""
    top = level_at(section.surface, x)
    contacts = [level_at(own.top, x) for own in section.strata[1:]]
    levels = sorted({top, bottom, *(y for y in contacts if bottom < y < top)}, reverse=True) if bottom < top else []
    return [(stratum_at(section, Point(x, (high + low) / 2)), high, low) for high, low in pairwise(levels)]


def total_stress(section: SlopeSection, point: Point) -> float:
    """Of the soil alone."""
    water = level_at(section.water_table, point.x) if section.water_table else point.y
    stress = 0.0
    for index, high, low in layers_at(section, *point):
        soil, wet = section.strata[index], max(min(water, high) - low, 0.0)
        stress += soil.unit_weight * (high - low - wet) + (soil.saturated_unit_weight or soil.unit_weight) * wet
    return stress


def pore_pressure(section: SlopeSection, point: Point) -> float:
    depth = level_at(section.water_table, point.x) - point.y if section.water_table else 0.0
    ru = section.strata[stratum_at(section, point)].ru
    return max(section.water_unit_weight * depth, ru and ru * total_stress(section, point), 0.0)


def pond_depth(section: SlopeSection, x: float) -> float:
    return max(level_at(section.water_table, x) - level_at(section.surface, x), 0.0) if section.water_table else 0.0


def effective_stress(section: SlopeSection, point: Point) -> float:
    pond = section.water_unit_weight * pond_depth(section, point.x)
    return max(total_stress(section, point) + pond - pore_pressure(section, point), 0.0)
