"""Cuts each sliding mass into slices, and finds what acts on them."""

from typing import NamedTuple

import numpy as np

from plomada.mechanics.slope import lines
from plomada.mechanics.slope.arcs import Arcs
from plomada.mechanics.slope.ground import Ground
from plomada.mechanics.slope.lines import TOUCH, Floats


class Slices(NamedTuple):
    """One row per arc. Moments are about the centre, and positive where they swing the mass to the left."""

    edges: Floats
    sin: Floats  # of the base's inclination, positive where it rises to the right
    cos: Floats
    friction: Floats  # tan φ
    cohesion: Floats  # c b
    uplift: Floats  # u b
    mass: Floats  # the vertical force on which an earthquake acts
    load: Floats  # the rest of the vertical force
    mass_moment: Floats
    load_moment: Floats
    sway_moment: Floats  # of the mass pushed to the left by 1 g


def cut(arcs: Arcs, ground: Ground, count: int, *, seismic: bool) -> Slices:
    edges = _edges(arcs, ground, count)
    width = np.diff(edges, axis=1)
    across, down = edges - arcs.x, arcs.y - arcs.height(edges)
    arm, drop = (across[:, 1:] + across[:, :-1]) / 2, (down[:, 1:] + down[:, :-1]) / 2
    reach = np.sqrt(arm**2 + drop**2)
    sin, cos = arm / reach, np.maximum(drop / reach, 1e-9)
    x, lever = arcs.x + arcs.radius * sin, arcs.radius * cos
    y = arcs.y - lever
    columns = ground.columns(x, y, with_moment=seismic)
    mass, load = columns.weight * width, columns.ponded * width
    sway = mass * lever - columns.moment * width
    for force, has_mass in _surcharges(edges, ground):
        if has_mass:
            mass += force
            sway += force * (arcs.y - lines.height(ground.surface, x))
        else:
            load += force
    pressure = ground.pore_pressure(x, y, columns)
    return Slices(
        edges,
        sin,
        cos,
        ground.friction[columns.stratum],
        ground.cohesion[columns.stratum] * width,
        pressure * width,
        mass,
        load,
        row_dot(mass, arm),
        row_dot(load, arm) + _pond_moment(arcs, ground) + _push_moment(arcs, ground),
        sway.sum(axis=1),
    )


def row_dot(first: Floats, second: Floats) -> Floats:
    sums: Floats = np.einsum("ij,ij->i", first, second)
    return sums


def _edges(arcs: Arcs, ground: Ground, count: int) -> Floats:
    """`count` slices of nearly equal angle, split again wherever the weight or the strength jumps.

    Without those splits the factor would be a jagged function of the circle, and a search would find its dents.
    """
    sines = ((np.hstack([arcs.left, arcs.right]) - arcs.x) / arcs.radius).clip(-1, 1)
    halves = sines / (1 + np.sqrt(1 - sines**2))  # tangents of half the angle, which spare the trigonometry
    steps = halves[:, :1] + (halves[:, 1:] - halves[:, :1]) * np.linspace(0, 1, count + 1)
    splits = [np.where(arcs.spans(ground.breaks, -TOUCH), ground.breaks, np.inf)]
    for fraction in arcs.roots(ground.contacts):
        x, met = arcs.meet(ground.contacts, fraction)
        splits.append(np.where(met, x, np.inf))
    extra = np.hstack(splits)
    edges = np.sort(np.hstack([arcs.x + 2 * arcs.radius * steps / (1 + steps**2), extra]), axis=1)
    used = count + 1 + np.isfinite(extra).sum(axis=1).max()
    return np.asarray(np.minimum(edges[:, :used], arcs.right))


def _surcharges(edges: Floats, ground: Ground) -> list[tuple[Floats, bool]]:
    forces = []
    for strip in ground.section.strip_loads:
        covered = np.diff(edges.clip(min(strip.start, strip.end), max(strip.start, strip.end)), axis=1)
        forces.append((strip.pressure * covered, strip.has_mass))
    for line in ground.section.line_loads:
        # A load at the very end of the mass, as on the brink of a cut, is carried by it.
        passed = edges >= line.x
        passed[:, 0], passed[:, -1] = edges[:, 0] > line.x + TOUCH, edges[:, -1] >= line.x - TOUCH
        forces.append((line.force * np.diff(np.logical_or.accumulate(passed, axis=1), axis=1), line.has_mass))
    return forces


def _push_moment(arcs: Arcs, ground: Ground) -> Floats:
    x, y, force = np.array([(*push.point, push.force) for push in ground.section.pushes]).reshape(-1, 3).T
    return np.asarray((arcs.spans(x) * force * (arcs.y - y)).sum(axis=1))


def _pond_moment(arcs: Arcs, ground: Ground) -> Floats:
    """The water above the mass slides with it, and the water beyond each end pushes on that."""
    y = arcs.height(np.hstack([arcs.left, arcs.right]))
    depth = np.hstack([ground.water_beside(arcs.left, y[:, :1], -1), ground.water_beside(arcs.right, y[:, 1:], 1)])
    moments: Floats = ground.section.water_unit_weight * depth**2 / 2 * (arcs.y - y - depth / 3)
    return moments[:, 1] - moments[:, 0]
