"""Improves several shapes at once by an evolution strategy that learns the lie of each valley (rank-μ CMA-ES).

The factor has ridges, at the tip of each bar and the edge of each seam, on which moving one vertex at a time stalls.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from plomada.mechanics.slope.lines import Floats, Indices
from plomada.mechanics.slope.scatter import even

# From shapes, and the chain of each in a row for each chain: the shapes as admitted, and their factors.
Judge = Callable[[Floats, Indices], tuple[Floats, Floats]]

_LEARNING = 0.5  # the share of the covariance that each step renews
_ELITE = 6  # one trial in so many guides the next step
_WIDEN = 1.1
_HOPE = 3.0  # a chain may yet gain this many times what parts its best trials
_LEAST_STEPS = 2


class Chains(NamedTuple):
    shapes: Floats
    factors: Floats


def evolve(
    judge: Judge,
    start: Chains,
    spread: Floats,
    corners: Floats,
    *,
    ceiling: float,
    size: int,
    steps: int,
    tolerance: float,
) -> Chains:
    """`spread` is each chain's first covariance. An exit that falls near one of `corners` is put on it.

    A chain stops once it has settled, or has no hope of passing the best one or `ceiling`.
    """
    best, least = start.shapes.copy(), start.factors.copy()
    mean, drift, spread = best.copy(), np.zeros(best.shape), spread.copy()
    alive, dimensions = np.arange(len(best)), best.shape[1]
    weights = np.log(size // _ELITE + 0.5) - np.log(np.arange(1, size // _ELITE + 1))
    jitter = 1e-10 * np.eye(dimensions)
    for step in range(steps):
        noise = (even(size // 2, dimensions, step * size) - 0.5) * (12**0.5 * _WIDEN)
        moves = np.concatenate([noise, -noise]) @ np.linalg.cholesky(spread[alive] + jitter).transpose(0, 2, 1)
        moves[:, ::3] += 1.5 * drift[alive, None]
        trials = mean[alive, None] + moves
        if len(corners):
            gaps = np.abs(mean[alive, :1] - corners)
            near = np.flatnonzero(gaps.min(axis=1) ** 2 < spread[alive, 0, 0])
            trials[near, ::2, 0] = corners[gaps.argmin(axis=1)][near, None]
        shapes, factors = judge(trials.reshape(-1, dimensions), alive[:, None].repeat(size, axis=1))
        shapes = np.concatenate([best[alive, None], shapes.reshape(trials.shape)], axis=1)
        factors = np.concatenate([least[alive, None], factors.reshape(-1, size)], axis=1)
        order = np.arange(len(alive))[:, None], factors.argsort(axis=1, kind="stable")[:, : len(weights)]
        shapes, factors = shapes[order], factors[order]
        best[alive], least[alive] = shapes[:, 0], factors[:, 0]
        found = np.isfinite(factors)
        share = weights * found + 1e-12
        share /= share.sum(axis=1, keepdims=True)
        gaps = shapes - mean[alive, None]
        weighted = gaps * share[..., None]
        drift[alive] = weighted.sum(axis=1)
        mean[alive] += drift[alive]
        spread[alive] += _LEARNING * (weighted.transpose(0, 2, 1) @ gaps - spread[alive])
        # How far apart a chain's best lie tells how much it may yet gain.
        with np.errstate(invalid="ignore"):
            promise = np.where(found[:, -1], factors[:, -1] - factors[:, 0], 0.05 * factors[:, 0])
            going = (promise > tolerance * least[alive]) & (least[alive] - _HOPE * promise <= min(least.min(), ceiling))
        alive = alive[going | (step + 1 < _LEAST_STEPS)]
        if not len(alive):
            break
    return Chains(best, least)
