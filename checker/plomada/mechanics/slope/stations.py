"""Where along the ground a search puts the ends of its first surfaces."""

import numpy as np

from plomada.mechanics.slope import lines
from plomada.mechanics.slope.family import Family
from plomada.mechanics.slope.ground import Ground
from plomada.mechanics.slope.lines import Floats

EDGE = 0.002  # of the surface's length: nearer than this to an end, a slip is on the edge of the search
_MOST_CORNERS = 12
_MOST_FEATURES = 40


def stations_of(ground: Ground, family: Family, count: int) -> Floats:
    """Distances along the surface.

    The factor has a kink or a jump at a toe, a bar's head, an outcrop and the edge of a load, so each is a station.
    The others crowd around the corners, however far the surface extends.
    """
    section, surface, length = ground.section, ground.surface, family.distances[-1]
    loaded = np.array(
        [x for load in section.strip_loads for x in (load.start, load.end)] + [load.x for load in section.line_loads]
    )
    walled = np.concatenate([ground.wall_toes[:, 0], *([body[:, 0].min(), body[:, 0].max()] for body in ground.bodies)])
    plumb = np.concatenate([loaded, walled])
    under = family.distance_to(np.column_stack([plumb, lines.height(surface, plumb)]))
    corners = family.distances[lines.sharpest_corners(surface, _MOST_CORNERS)]
    heads = lines.as_array([bar.head for bar in section.bars])
    rock = lines.segments(lines.simplified(ground.rock, _MOST_FEATURES))
    outcrops = lines.crossings(lines.segments(surface), np.vstack([ground.contacts, rock]))
    marks = np.concatenate([under, family.distance_to(outcrops)])
    # A slip of the least depth may sit on any of them, and would fall between the other stations.
    beside = marks[:, None] + family.min_depth * np.array([] if family.holds_points else [-3.5, 3.5])
    features = lines.distinct(np.concatenate([marks, family.distance_to(heads), beside.ravel().clip(0, length)]))
    features = features[np.linspace(0, len(features) - 1, min(len(features), _MOST_FEATURES)).round().astype(int)]
    samples = np.linspace(0, length, 2001)
    remoteness = np.abs(samples - np.concatenate([corners, under])[:, None]).min(axis=0, initial=length)
    share = np.cumsum(1 / (remoteness + max(np.ptp(surface[:, 1]) / 3, length / 1000)))
    spread = np.interp(np.linspace(share[0], share[-1], count), share, samples)
    stations = np.concatenate([corners, [0, length]])
    for candidates, gap in ((features, 1e-4), (spread, np.diff(spread).min() / 3)):
        stations = np.append(stations, candidates[np.abs(candidates[:, None] - stations).min(axis=1) > gap])
    return lines.distinct(stations)
