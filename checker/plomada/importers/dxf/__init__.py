"""A section drawn in CAD: its surface, strata, water table and bedrock."""

from plomada.importers.dxf.lines import LENGTH_UNITS
from plomada.importers.dxf.section import ROLES, read_drawing

__all__ = ["LENGTH_UNITS", "ROLES", "read_drawing"]
