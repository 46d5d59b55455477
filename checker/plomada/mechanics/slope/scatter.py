"""Points that fill a cube evenly, and are the same on every run."""

import numpy as np

from plomada.mechanics.slope.lines import Floats

_PRIMES = [n for n in range(2, 240) if all(n % divisor for divisor in range(2, n))]
_STRIDES = np.sqrt(_PRIMES) % 1


def even(count: int, dimensions: int, start: int = 0) -> Floats:
    """Richtmyer's sequence, in the unit cube."""
    return np.asarray(np.arange(start + 1, start + count + 1)[:, None] * _STRIDES[:dimensions] % 1)
