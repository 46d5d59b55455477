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
    weight: Floats  # the sum of `mass`


def cut(arcs: Arcs, ground: Ground, count: int, *, seismic: bool) -> Slices:
    edges = _edges(arcs, ground, count)
    width = edges[:, 1:] - edges[:, :-1]
    across, down = edges - arcs.x, arcs.y - arcs.height(edges)
    arm, drop = (across[:, 1:] + across[:, :-1]) / 2, (down[:, 1:] + down[:, :-1]) / 2
    reach = np.sqrt(arm**2 + drop**2)
    sin, cos = arm / reach, np.maximum(drop / reach, 1e-9)
    x, lever = arcs.x + arcs.radius * sin, arcs.radius * cos
    y = arcs.y - lever
    columns = ground.columns(x, y, with_moment=seismic)
    mass, load = columns.weight * width, columns.ponded * width
    sway = row_dot(mass, lever) - row_dot(columns.moment, width) if seismic else np.zeros(len(edges))
    for force, has_mass in _surcharges(edges, ground):
        if has_mass:
            mass += force
            if seismic:
                sway += row_dot(force, arcs.y - lines.height(ground.surface, x))
        else:
            load += force
    load_moment = row_dot(load, arm)
    if len(ground.water) or ground.section.crack_water:
        load_moment += _pond_moment(arcs, ground)
    if ground.section.pushes:
        load_moment += _push_moment(arcs, ground)
    pressure = ground.pore_pressure(x, y, columns)
    return Slices(
        edges,
        sin,
        cos,
        ground.friction.take(columns.stratum),
        ground.cohesion.take(columns.stratum) * width,
        pressure * width,
        mass,
        load,
        row_dot(mass, arm),
        load_moment,
        sway,
        row_sum(mass),
    )


def row_dot(first: Floats, second: Floats) -> Floats:
    sums: Floats = np.einsum("ij,ij->i", first, second)
    return sums


def row_sum(values: Floats) -> Floats:
    """Several times faster than `sum` over rows so short."""
    sums: Floats = np.einsum("ij->i", values)
    return sums


def _edges(arcs: Arcs, ground: Ground, count: int) -> Floats:
    """`count` slices of nearly equal angle, split again wherever the weight or the strength jumps.

    Without those splits the factor would be a jagged function of the circle, and a search would find its dents.
    """
    sines = (np.concatenate([arcs.left, arcs.right], axis=1) - arcs.x) / arcs.radius
    halves = sines / (1 + np.sqrt(np.maximum(1 - sines**2, 0)))  # tangents of half the angle: no trigonometry
    steps = halves[:, :1] + (halves[:, 1:] - halves[:, :1]) * (np.arange(count + 1) / count)
    splits = [arcs.x + 2 * arcs.radius * steps / (1 + steps**2)]
    splits.append(np.where(arcs.spans(ground.breaks, -TOUCH), ground.breaks, np.inf))
    if len(ground.contacts):
        x, met = arcs.meet(ground.contacts, np.array(arcs.roots(ground.contacts)))
        splits.extend(np.where(met, x, np.inf))
    edges = np.concatenate(splits, axis=1)
    edges.sort(axis=1)
    return np.asarray(np.minimum(edges[:, : np.count_nonzero(edges.min(axis=0) < np.inf)], arcs.right))


def _surcharges(edges: Floats, ground: Ground) -> list[tuple[Floats, bool]]:
    forces = []
    for strip in ground.section.strip_loads:
        covered = edges.clip(min(strip.start, strip.end), max(strip.start, strip.end))
        forces.append((strip.pressure * (covered[:, 1:] - covered[:, :-1]), strip.has_mass))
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
