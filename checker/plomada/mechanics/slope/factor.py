"""Solves Bishop's equation for F, for many arcs at once:

    Σ strength / (F m_α) + Σ max(0, pull + clamping / (F m_α)) / F = driving,    F m_α = F cos α + sin α tan φ

The first sum is over slices. The second is over bars, which pull along the arc and press the mass onto it; one that
would do more harm than good is being shortened, and gives nothing. An active bar's term is not divided by F, and
what it pulls against the movement has already been taken from `driving`.
"""

from typing import NamedTuple

import numpy as np

from plomada.mechanics.slope.lines import Flags, Floats
from plomada.mechanics.slope.slices import row_dot, row_sum
from plomada.problems import CauseError
from plomada.text import Text

_LEAST_M_ALPHA = 0.2  # below this, the normal force on a base that rises towards the exit grows without bound
# Newton's last step, over F. The error that it leaves is about its square.
EXACTLY = 1e-3
ROUGHLY = 3e-2  # ranks trials: those that rival the one whose factor is the guess take a far shorter step
_TOLERANCE = 1e-6
_MOST_ITERATIONS = 100


class Shear:
    def __init__(self, strength: Floats, cos: Floats, tilt: Floats) -> None:
        """`tilt` is sin α tan φ."""
        self.strength, self.cos, self._tilt = strength, cos, tilt
        self._least = np.minimum(cos, _LEAST_M_ALPHA)
        self._is_limited_below = (-tilt / np.maximum(cos - self._least, 1e-12)).max(initial=0)  # F

    def at(self, factor: Floats) -> tuple[Floats, Floats, Flags | None]:
        """strength / (F m_α); the share of it lost per unit of F; and where m_α was limited, which only lowers it."""
        divisor = factor * self.cos + self._tilt
        if factor.min() > self._is_limited_below:
            return self.strength / divisor, self.cos / divisor, None
        floor = factor * self._least
        limited = divisor < floor
        np.maximum(divisor, floor, out=divisor)
        return self.strength / divisor, np.where(limited, self._least, self.cos) / divisor, limited


class Pull(NamedTuple):
    along: Floats  # one column per bar
    clamping: Shear
    active: Flags


class Roots(NamedTuple):
    factor: Floats
    taut: Flags  # one column per bar
    low_m_alpha: Flags


def solve(soil: Shear, bars: Pull | None, driving: Floats, guess: Floats | None, last_step: float) -> Roots:
    """Newton's method on the reciprocal of the left side, which is nearly straight in F.

    It takes a few steps even on steep bases, where Bishop's own iteration crawls. A bracket catches any stray step.
    """
    if guess is None:
        guess = row_dot(soil.strength, 1 / np.maximum(soil.cos, 0.5)) + (row_sum(bars.along) if bars else 0)
        guess = guess / driving
    factor = np.maximum(guess, 0.1)
    low, high = np.zeros(len(factor)), np.full(len(factor), np.inf)
    settled, taut = np.zeros(len(factor), dtype=np.bool_), np.empty((len(factor), 0), dtype=np.bool_)
    for _ in range(_MOST_ITERATIONS):
        column = factor[:, None]
        shear, loss, limited = soil.at(column)
        resisting, fall = row_sum(shear), row_dot(shear, loss)
        if bars:
            grip, grip_loss, _limited = bars.clamping.at(column)
            whole, divided = bars.along + grip, ~bars.active / column
            taut = whole > 0
            share = taut * (divided + bars.active)
            resisting += row_dot(whole, share)
            fall += row_dot(whole * divided + grip * grip_loss, share)
        newton = factor + resisting * (resisting / driving - 1) / np.where(fall > 0, fall, np.nan)
        close = np.abs(newton - factor) <= last_step * factor
        ample = resisting > driving
        low, high = np.where(ample, factor, low), np.where(ample, high, factor)
        if not (trusted := close | settled | ((newton > low) & (newton < high))).all():
            fallback = np.where(np.isfinite(high), low + (high - low) * np.where(low > 0, 0.5, 0.1), 2 * factor)
            newton = np.where(trusted, newton, fallback)
            close |= high - low <= _TOLERANCE * (1 + low)
        factor = np.where(settled, factor, newton)
        settled |= close
        if settled.all():
            return Roots(factor, taut, ~settled if limited is None else row_dot(shear, limited.astype(np.float64)) > 0)
    # Leaving such a circle out could hide the critical one.
    raise CauseError(Text("el método de Bishop no converge en este talud", "Bishop's method does not converge here"))
