"""Polylines and segments as arrays."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from plomada.mechanics.points import Point

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

TOUCH = 1e-6  # m: nearer than this, two things touch


def as_array(points: Sequence[Point]) -> Floats:
    return np.array(points, dtype=np.float64).reshape(-1, 2)


def left_to_right(points: Sequence[Point]) -> Floats:
    """The line without repeated points, and with faces that are vertical but for rounding made exactly so."""
    line = as_array(points)
    if len(line) < 2:
        return line
    line = line[::-1].copy() if line[0, 0] > line[-1, 0] else line
    for index in range(1, len(line)):
        if line[index, 0] - line[index - 1, 0] < TOUCH:
            line[index, 0] = line[index - 1, 0]
    return np.compress(np.append(True, np.abs(np.diff(line, axis=0)).max(axis=1) >= TOUCH), line, axis=0)


def spanning(points: Sequence[Point], surface: Floats) -> Floats:
    """The line, continued level past both ends of the surface."""
    line = left_to_right(points)
    if not len(line):
        return line
    left, right = min(line[0, 0], surface[0, 0]) - 1, max(line[-1, 0], surface[-1, 0]) + 1
    return np.vstack([(left, line[0, 1]), line, (right, line[-1, 1])])


def height(line: Floats, x: Floats) -> Floats:
    return np.asarray(np.interp(x, line[:, 0], line[:, 1]))


def height_within(line: Floats, x: Floats) -> Floats:
    """Beyond its ends, the line lies infinitely deep."""
    return np.asarray(np.interp(x, line[:, 0], line[:, 1], left=-np.inf, right=-np.inf))


def segments(*lines: Floats) -> Floats:
    """Rows of x1, y1, x2, y2."""
    return np.vstack([np.empty((0, 4)), *(np.hstack([line[:-1], line[1:]]) for line in lines)])


def sides(outline: Floats) -> Floats:
    closed = segments(np.vstack([outline, outline[:1]]))
    proper: Floats = closed[(closed[:, :2] != closed[:, 2:]).any(axis=1)]
    return proper


def sloping(parts: Floats) -> Floats:
    return np.compress(parts[:, 0] != parts[:, 2], parts, axis=0)


def gradient(parts: Floats) -> Floats:
    return (parts[:, 3] - parts[:, 1]) / (parts[:, 2] - parts[:, 0])


def heights_across(parts: Floats, x: Floats) -> Floats:
    """The height of each sloping segment (columns) at each x (rows); NaN where it does not reach."""
    column = x[:, None]
    reaches = (parts[:, 0] <= column) != (parts[:, 2] <= column)
    return np.where(reaches, parts[:, 1] + gradient(parts) * (column - parts[:, 0]), np.nan)


def inside(outline: Floats, x: Floats, y: Floats) -> Flags:
    odd: Flags = (heights_across(sloping(sides(outline)), x) > y[:, None]).sum(axis=1) % 2 == 1
    return odd


def crossings(first: Floats, second: Floats) -> Floats:
    """The points where a segment of one set meets a segment of the other."""
    start, along = first[:, None, :2], first[:, None, 2:] - first[:, None, :2]
    gap, other = second[:, :2] - start, second[:, 2:] - second[:, :2]
    with np.errstate(divide="ignore", invalid="ignore"):
        t, u = (_cross(gap, direction) / _cross(along, other) for direction in (other, along))
        points: Floats = (start + t[..., None] * along)[(t >= 0) & (t <= 1) & (u >= 0) & (u <= 1)]
    return points


def _cross(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def sharpest_corners(line: Floats, most: int) -> Indices:
    step = np.diff(line, axis=0)
    turn = np.abs(np.diff(np.arctan2(step[:, 1], step[:, 0])))
    order = np.argsort(-turn, kind="stable")[:most]
    return order[turn[order] > 1e-9] + 1


def straightened(line: Floats) -> Floats:
    """Without the vertices that lie on a straight run."""
    if len(line) < 3:
        return line
    steps = line[1:] - line[:-1]
    turns = np.abs(_cross(steps[:-1], steps[1:])) > 1e-12 * np.abs(steps[:-1]).sum(axis=1)
    turns |= (steps[:-1] * steps[1:]).sum(axis=1) < 0
    return np.compress(np.concatenate([[True], turns, [True]]), line, axis=0)


def simplified(line: Floats, most: int) -> Floats:
    """With no more than `most` vertices, by Douglas and Peucker."""
    line = straightened(line)
    if len(line) <= most:
        return line
    kept = np.zeros(len(line), dtype=np.bool_)
    kept[[0, -1]] = True
    for _ in range(most - 2):
        marks = np.flatnonzero(kept)
        run = np.minimum(np.cumsum(kept) - 1, len(marks) - 2)
        start, along = line[marks[run]], line[marks[run + 1]] - line[marks[run]]
        gap = np.abs(_cross(along, line - start)) / np.maximum(np.hypot(*along.T), TOUCH)
        if gap.max() < TOUCH / 100:
            break
        kept[gap.argmax()] = True
    return np.compress(kept, line, axis=0)


def distinct(values: Floats) -> Floats:
    """In order, and without those that touch the one before."""
    ordered = np.sort(values)
    return np.concatenate([ordered[:1], ordered[1:][np.diff(ordered) > TOUCH]])
