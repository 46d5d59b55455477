"""What a slope analysis takes and gives. Forces are per metre of wall.

A line is a sequence of points from one side to the other, with vertical steps but no overhang. Any line but the
surface continues level beyond its ends, so one point is a level line; an empty line is absent.
"""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from plomada.mechanics.points import Point
from plomada.units.kinds import OMISSIBLE, Angle, Length, LineForce, LineMoment, Pressure, UnitWeight


class SlopeStratum(NamedTuple):
    """Soil below `top`, until a later stratum takes its place. The first starts at the surface, whatever its top."""

    top: Sequence[Point]
    unit_weight: UnitWeight
    cohesion: Pressure
    friction_angle: Angle
    ru: float = 0.0  # pore pressure over the weight of the ground above
    saturated_unit_weight: UnitWeight = 0.0  # below the water table; zero keeps unit_weight


class SlopeStripLoad(NamedTuple):
    start: Length  # x
    end: Length
    pressure: Pressure  # downwards
    has_mass: bool = False  # whether kh and kv act on it


class SlopeLineLoad(NamedTuple):
    x: Length
    force: LineForce  # downwards
    has_mass: bool = False


class SlopePush(NamedTuple):
    """A horizontal force on whichever mass reaches its x."""

    point: Point
    force: LineForce  # towards smaller x


class SolidBody(NamedTuple):
    """A wall that circles may not cut. It displaces the soil that it overlaps, and may stand above the surface."""

    outline: Sequence[Point]
    unit_weight: UnitWeight


class BondZone(NamedTuple):
    start: Length  # along the bar, from its head
    end: Length
    resistance: Pressure  # pullout force per metre of bar and per metre of wall


class SlopeBar(NamedTuple):
    """A nail, an anchor or a layer of reinforcement. Any length outside its bond zones is free."""

    head: Point
    tip: Point
    tension: LineForce
    head_capacity: LineForce
    bond: Sequence[BondZone]
    is_active: Annotated[bool, OMISSIBLE] = False  # its force is not divided by the factor of safety
    shear: Annotated[LineForce, OMISSIBLE] = 0.0  # along the slip surface, wherever the bar pulls


class SlopeSection(NamedTuple):
    surface: Sequence[Point]
    strata: Sequence[SlopeStratum]
    bedrock: Sequence[Point] = ()
    water_table: Sequence[Point] = ()  # where it lies above the surface, water is ponded
    strip_loads: Sequence[SlopeStripLoad] = ()
    line_loads: Sequence[SlopeLineLoad] = ()
    bodies: Sequence[SolidBody] = ()
    wall_toes: Sequence[Point] = ()  # of embedded walls: a circle that reaches a toe's x passes below it
    bars: Sequence[SlopeBar] = ()
    water_unit_weight: UnitWeight = 9810.0
    pushes: Sequence[SlopePush] = ()
    crack_depth: Annotated[Length, OMISSIBLE] = 0.0  # of a tension crack at the upper end of each mass
    crack_water: Annotated[Length, OMISSIBLE] = 0.0  # above its foot; the water table fills it too


class PorePressure(NamedTuple):
    """On a given surface. It varies linearly from one x to the next."""

    x: Length
    pressure: Pressure


class SlipCircle(NamedTuple):
    centre: Point
    radius: Length
    entry: Point  # the end that the mass slides away from
    exit: Point


class Discarded(NamedTuple):
    flaw: str  # one of FLAWS
    surfaces: float


# Why a solution by Spencer's method is not admissible. A surface counts under the first that it has.
FLAWS = ("concave", "sharp", "no_convergence", "m_alpha", "in_tension", "thrust_line", "reversed_shear")


class SlopeSafety(NamedTuple):
    factor: float
    circle: SlipCircle  # of radius zero where no circle was analysed
    kv_sign: float  # 1 where the vertical inertia governs downwards, -1 upwards, 0 without kv
    on_edge: bool  # a limit of the search holds the circle: an end of the surface, or the least depth
    at_min_depth: bool
    low_m_alpha: bool  # the circle leaves the ground so steeply that the strength there had to be limited
    driving_moment: LineMoment  # on `circle`, by Bishop
    bar_forces: Sequence[LineForce]  # available where the circle cuts each bar, before any dividing by the factor
    circles_tried: float
    # Where the factor is Spencer's: from the exit to the entry, or to the foot of a crack.
    surface: Annotated[Sequence[Point], OMISSIBLE] = ()
    is_circular: Annotated[bool, OMISSIBLE] = True  # the factor is that of `circle`
    interslice_angle: Annotated[Angle, OMISSIBLE] = 0.0  # positive where it dips in the direction of sliding
    flaws: Annotated[Sequence[str], OMISSIBLE] = ()  # of a given surface
    # After a non-circular search, whichever surface governs. `circle` is then Bishop's critical one.
    circle_factor: Annotated[float, OMISSIBLE] = 0.0
    surfaces_tried: Annotated[float, OMISSIBLE] = 0.0
    discarded: Annotated[Sequence[Discarded], OMISSIBLE] = ()
