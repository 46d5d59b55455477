"""Annotations for floats that have a dimension. The value is always in SI; the unit named is the one shown."""

from dataclasses import dataclass
from typing import Annotated


@dataclass(frozen=True, slots=True)
class Unit:
    name: str


Length = Annotated[float, Unit("m")]
SmallLength = Annotated[float, Unit("mm")]
Area = Annotated[float, Unit("m2")]
SectionModulus = Annotated[float, Unit("m3")]
Inertia = Annotated[float, Unit("cm4")]
LineInertia = Annotated[float, Unit("cm4/m")]
LineStiffness = Annotated[float, Unit("kN*m2/m")]
SteelArea = Annotated[float, Unit("cm2")]
SteelAreaPerLength = Annotated[float, Unit("cm2/m")]
Angle = Annotated[float, Unit("deg")]
Force = Annotated[float, Unit("kN")]
LineForce = Annotated[float, Unit("kN/m")]
Moment = Annotated[float, Unit("kN*m")]
LineMoment = Annotated[float, Unit("kN*m/m")]
Pressure = Annotated[float, Unit("kPa")]
Strength = Annotated[float, Unit("MPa")]
UnitWeight = Annotated[float, Unit("kN/m3")]
Years = Annotated[float, Unit("year")]
Percent = Annotated[float, Unit("%")]

# Marks a field that a record gained after its release: rules may leave it out, and it then takes its default.
OMISSIBLE = "omissible"
