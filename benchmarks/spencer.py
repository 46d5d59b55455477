"""Spencer's method beside xslope, on ACADS problem 3: the same surfaces with 50 slices, and each program's search.

Needs xslope, which is no dependency of Plomada.
"""

import contextlib
import io
import tempfile
import time
import warnings
from collections.abc import Callable
from math import radians
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from xslope.fileio import default_template_path, load_slope_data, save_slope_data_to_xlsx
from xslope.search import noncircular_search
from xslope.slice import generate_slices
from xslope.solve import spencer

from plomada.mechanics.points import Point
from plomada.mechanics.slope.critical import least_by_spencer
from plomada.mechanics.slope.polylines import Polylines
from plomada.mechanics.slope.search import critical_circle
from plomada.mechanics.slope.section import SlopeSection, SlopeStratum
from plomada.mechanics.slope.surfaces import SLICES, Surfaces

LEAST_SPEEDUP = 20
GROUND = [(20.0, 27.75), (43.0, 27.75), (67.5, 40.0), (84.0, 40.0)]
# The level of its top in m, cohesion in kPa and friction angle in degrees. All weigh 18.84 kN/m³.
SOILS = [(40.0, 28.5, 20.0), (27.0, 0.0, 10.0), (26.5, 28.5, 20.0)]
ROCK = 20.0
SURFACE = np.array([(41.85, 27.75), (44.0, 26.55), (63.5, 26.9), (73.31, 40.0)])
OURS, THEIRS = 2000, 40  # surfaces timed; theirs are the first of ours


class Figures(NamedTuple):
    surfaces_per_second: float
    xslope_surfaces_per_second: float
    greatest_difference: float  # between the two factors of a surface, as a share
    search_seconds: float
    xslope_search_seconds: float
    least_factor: float
    xslope_least_factor: float


def _timed(work: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    """Processor time of the best run, and the result."""
    runs = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        runs.append(time.process_time() - start)
    return min(runs), result


def _points(x: np.ndarray, y: np.ndarray) -> list[dict[str, Any]]:
    moves = ("Free", "Horiz", "Horiz", "Free")
    return [{"X": a, "Y": b, "Movement": move} for a, b, move in zip(x.tolist(), y.tolist(), moves, strict=True)]


def _their_model() -> Any:
    model = {
        "unit_system": "si",
        "gamma_water": 9.81,
        "tcrack_depth": 0.0,
        "tcrack_water": 0.0,
        "k_seismic": 0.0,
        "max_depth": ROCK,
        "materials": [
            {"name": f"Soil {n}", "gamma": 18.84, "option": "mc", "c": c, "phi": phi, "u": "none"}
            for n, (_, c, phi) in enumerate(SOILS)
        ],
        "profile_lines": [
            {"mat_id": n, "coords": [(20.0, top), (84.0, top)] if n else GROUND} for n, (top, _, _) in enumerate(SOILS)
        ],
        "non_circ": _points(*SURFACE.T),
    }
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "acads-3.xlsx"))
        save_slope_data_to_xlsx(model, path, template=default_template_path())
        return load_slope_data(path)


def _our_section(unit_weight: float = 18.84e3) -> SlopeSection:
    strata = tuple(SlopeStratum((Point(0, top),), unit_weight, c * 1e3, radians(phi)) for top, c, phi in SOILS)
    return SlopeSection(tuple(Point(*point) for point in GROUND), strata, (Point(0, ROCK),))


def measure() -> Figures:
    x = SURFACE[:, 0] + np.random.default_rng(1).uniform(-0.7, 0.7, (OURS, 4))
    y = np.tile(SURFACE[:, 1], (OURS, 1))
    # A weight that differs in its last digits keeps a run from using the tables of the one before.
    sections = (_our_section(18.84e3 + run * 1e-6) for run in range(99))

    def our_factors() -> np.ndarray:
        return Surfaces(next(sections), 0, 0, 1).factors(Polylines(x, y), np.ones(OURS), np.zeros(OURS), SLICES)[:, 0]

    def our_search() -> float:
        section = next(sections)
        return least_by_spencer(section, 0, 0, 0.5, (), critical_circle(section, 0, 0, 0.5)).factor

    def their_factor(row: int) -> float:
        points = _points(x[row], y[row])
        _, (slices, _) = generate_slices(model, non_circ=points, num_slices=SLICES, debug=False, check_inputs=False)
        return float(spencer(slices)[1]["FS"])

    with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
        model = _their_model()
        their_seconds, theirs = _timed(lambda: [their_factor(row) for row in range(THEIRS)], 2)
        their_search, (found, *_) = _timed(lambda: noncircular_search(model, "spencer", diagnostic=False), 1)
    seconds, ours = _timed(our_factors, 3)
    search, least = _timed(our_search, 3)
    difference = float(np.abs(ours[:THEIRS] / theirs - 1).max())
    return Figures(OURS / seconds, THEIRS / their_seconds, difference, search, their_search, least, found[0]["FS"])
