"""Methods of slices on NumPy: simplified Bishop on circles, and Spencer on any surface."""

from plomada.mechanics.slope.methods import (
    bishop_circle,
    bishop_search,
    slip_search,
    spencer_circle,
    spencer_search,
    spencer_surface,
)

__all__ = ["bishop_circle", "bishop_search", "slip_search", "spencer_circle", "spencer_search", "spencer_surface"]
