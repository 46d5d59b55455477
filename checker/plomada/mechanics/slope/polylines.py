"""Many slip surfaces at once, each a row of vertices from left to right."""

from functools import cached_property

import numpy as np

from plomada.mechanics.slope import lines
from plomada.mechanics.slope.lines import TOUCH, Flags, Floats, Indices


class Rows:
    """Finds values in rows that are each sorted, with one search over all of them laid end to end."""

    def __init__(self, x: Floats) -> None:
        self.shift = np.arange(len(x)) * (x[:, -1].max() - x[:, 0].min() + 1)
        self._laid = (x + self.shift[:, None]).ravel()

    def before(self, x: Floats, rows: Indices | None = None) -> Indices:
        """The flat index of the last value not beyond each x, which lies within its row."""
        shift = self.shift[:, None] if rows is None else self.shift[rows]
        return np.asarray(self._laid.searchsorted(x + shift, "right") - 1)


class Polylines:
    def __init__(self, x: Floats, y: Floats) -> None:
        self.x, self.y = x, y
        self.left, self.right = x[:, :1], x[:, -1:]

    def __len__(self) -> int:
        return len(self.x)

    def pick(self, rows: Flags | Indices | slice) -> "Polylines":
        return Polylines(self.x[rows], self.y[rows])

    @cached_property
    def slopes(self) -> Floats:
        """Of the segment that starts at each vertex; zero where there is none."""
        slopes = np.zeros(self.x.shape)
        slopes[:, :-1] = (self.y[:, 1:] - self.y[:, :-1]) / np.maximum(self.x[:, 1:] - self.x[:, :-1], TOUCH**2)
        return slopes

    @cached_property
    def _rows(self) -> Rows:
        return Rows(self.x)

    def at(self, x: Floats) -> tuple[Floats, Floats]:
        """The height and the slope at each x. Beyond an end, the height is that of the end."""
        x = np.minimum(np.maximum(x, self.left), self.right)
        vertex = self._rows.before(x)
        slope = self.slopes.take(vertex)
        return self.y.take(vertex) + slope * (x - self.x.take(vertex)), slope

    def spans(self, x: Floats | float, margin: float = TOUCH) -> Flags:
        return (x >= self.left - margin) & (x <= self.right + margin)

    def crossings(self, parts: Floats) -> Floats:
        """The x at which each surface crosses these segments, in no order, and padded with infinity."""
        dx, dy = (parts[:, 2] - parts[:, 0])[:, None], (parts[:, 3] - parts[:, 1])[:, None]
        side = self.y[:, None] * dx - self.x[:, None] * dy - (parts[:, 1:2] * dx - parts[:, :1] * dy)
        above = side > 0
        changes = above[..., 1:] != above[..., :-1]
        row, part, vertex = np.unravel_index(np.flatnonzero(changes), changes.shape)
        before, start = side[row, part, vertex], self.x[row, vertex]
        run = before / (before - side[row, part, vertex + 1]) * (self.x[row, vertex + 1] - start)
        x, y = start + run, self.y[row, vertex] + run * self.slopes[row, vertex]
        x1, y1, x2, y2 = parts[part].T
        met = np.flatnonzero((x - x1) * (x - x2) + (y - y1) * (y - y2) <= 0)
        row = row[met]
        rank = np.arange(len(row)) - row.searchsorted(row)
        found = np.full((len(self), rank.max(initial=-1) + 1), np.inf)
        found[row, rank] = x[met]
        return found

    def cut_short(self, feet: Floats) -> "Polylines":
        """Each ends where it last meets the line of a tension crack's feet, if it does."""
        x = self.crossings(feet)
        last = np.where(np.isfinite(x) & (x > self.left + 1e-3), x, -np.inf).max(axis=1, keepdims=True, initial=-np.inf)
        # One that already ends at their depth meets that line only near its exit.
        level = lines.height(np.vstack([feet[:, :2], feet[-1:, 2:]]), self.right - TOUCH)
        last[self.y[:, -1:] <= level + 1e-3] = -np.inf
        x = np.minimum(self.x, np.where(np.isfinite(last), last, self.right))
        return Polylines(x, self.at(x)[0])
