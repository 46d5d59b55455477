"""The records of a slope analysis, where users' programs import them from."""

from plomada.mechanics.slope.section import (
    BondZone,
    PorePressure,
    SlipCircle,
    SlopeBar,
    SlopeLineLoad,
    SlopePush,
    SlopeSafety,
    SlopeSection,
    SlopeStratum,
    SlopeStripLoad,
    SolidBody,
)

__all__ = [
    "BondZone",
    "PorePressure",
    "SlipCircle",
    "SlopeBar",
    "SlopeLineLoad",
    "SlopePush",
    "SlopeSafety",
    "SlopeSection",
    "SlopeStratum",
    "SlopeStripLoad",
    "SolidBody",
]
