"""Improves several shapes at once by an evolution strategy that learns the lie of each valley (rank-μ CMA-ES).

The factor has ridges, at the tip of each bar and the edge of each seam, on which moving one vertex at a time stalls.
"""

from collections.abc import Callable
from functools import lru_cache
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
_PACE = 3.0  # a round may yet gain this many times what its last two steps did
_FADING = 0.4  # of its luck, with each step


class Chains(NamedTuple):
    shapes: Floats
    factors: Floats


class Goal(NamedTuple):
    """A search is of use only if it comes below `ceiling`."""

    ceiling: float
    margin: float  # the share of the factor that later rounds may yet gain
    luck: float  # the share that this one may, after a first step that gained nothing

    @property
    def bar(self) -> float:
        """What a round must come below, for another to follow."""
        return self.ceiling * (1 + self.margin)

    def is_out_of_reach(self, progress: list[float]) -> bool:
        """From the least factor before the round and after each of its steps."""
        least = progress[-1]
        hope = _PACE * (progress[-3:][0] - least) + self.luck * _FADING ** (len(progress) - 2) * least
        return least - hope > (self.bar if least > self.bar else self.ceiling)


def evolve(
    judge: Judge,
    start: Chains,
    spread: Floats,
    corners: Floats,
    *,
    goal: Goal,
    size: int,
    steps: int,
    tolerance: float,
) -> Chains:
    """`spread` is each chain's first covariance. An exit that falls near one of `corners` is put on it.

    A chain stops once it has settled, or has no hope of passing the best one or the goal's bar.
    """
    best, least = start.shapes.copy(), start.factors.copy()
    mean, drift, spread = best.copy(), np.zeros(best.shape), spread.copy()
    alive, dimensions = np.arange(len(best)), best.shape[1]
    weights = np.log(size // _ELITE + 0.5) - np.log(np.arange(1, size // _ELITE + 1))
    jitter, progress = 1e-10 * np.eye(dimensions), [least.min()]
    for step in range(steps):
        moves = _noise(size, dimensions, step) @ np.linalg.cholesky(spread[alive] + jitter).transpose(0, 2, 1)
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
        progress.append(least.min())
        if goal.is_out_of_reach(progress):
            break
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
            going = (promise > tolerance * least[alive]) & (
                least[alive] - _HOPE * promise <= min(least.min(), goal.bar)
            )
        alive = alive[going | (step + 1 < _LEAST_STEPS)]
        if not len(alive):
            break
    return Chains(best, least)


@lru_cache
def _noise(size: int, dimensions: int, step: int) -> Floats:
    noise = (even(size // 2, dimensions, step * size) - 0.5) * (12**0.5 * _WIDEN)
    return np.concatenate([noise, -noise])
