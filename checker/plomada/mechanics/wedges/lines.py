"""A line of the section, laid out so that a slip can be tried against it many times."""

from bisect import bisect_right
from collections.abc import Sequence

from plomada.mechanics.points import Point

_FAR = 1e7  # m


class Line:
    __slots__ = ("grades", "highest", "turns", "xs", "ys")

    def __init__(self, points: Sequence[Point]) -> None:
        ordered = points[::-1] if points[0].x > points[-1].x else points
        self.xs = xs = [-_FAR, *(point.x for point in ordered), _FAR]
        self.ys = ys = [ordered[0].y, *(point.y for point in ordered), ordered[-1].y]
        self.grades = [
            (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]) if xs[i + 1] > xs[i] else 0.0 for i in range(len(xs) - 1)
        ]
        self.highest = max(ys)
        self.turns = xs[1:-1]  # the piece at x is the number of these that are not beyond it

    def at(self, x: float) -> float:
        """The level just to the right of x."""
        i = bisect_right(self.turns, x)
        return self.ys[i] + self.grades[i] * (x - self.xs[i])

    def grade_at(self, x: float) -> float:
        return self.grades[bisect_right(self.turns, x)]

    def departure(self, start: float, end: float, y: float, grade: float) -> float:
        """The furthest that the line is, between two x, from the straight one through (start, y)."""
        inner = [(x, level) for x, level in zip(self.xs, self.ys, strict=True) if start < x < end]
        points = [(start, self.at(start)), *inner, (end, self.at(end))]
        return max(abs(level - y - grade * (x - start)) for x, level in points)

    def crossing(self, x: float, y: float, grade: float, side: float) -> float:
        """The x at which a ray first leaves the side of the line that it is on: 1 for below, -1 for above."""
        xs, ys, grades = self.xs, self.ys, self.grades
        for i in range(bisect_right(self.turns, x), len(grades)):
            start = xs[i] if xs[i] > x else x
            if xs[i + 1] > start:
                gap = side * (ys[i] + grades[i] * (start - xs[i]) - y - grade * (start - x))
                closing = side * (grade - grades[i])
                if gap < 0:
                    return start
                if closing > 0 and start + gap / closing <= xs[i + 1]:
                    return start + gap / closing
        return _FAR

    def area_above(self, xa: float, ya: float, xb: float, yb: float, times: "Line | None" = None) -> float:
        """Between the line and a segment, where the line is higher; negative if the segment runs leftwards.

        With `times`, each part is multiplied by that other line's grade.
        """
        if xb <= xa:
            return -self.area_above(xb, yb, xa, ya, times) if xb < xa else 0.0
        xs, ys, grades = self.xs, self.ys, self.grades
        grade, area, i = (yb - ya) / (xb - xa), 0.0, bisect_right(self.turns, xa)
        while xs[i] < xb and i < len(grades):
            left, right = xs[i] if xs[i] > xa else xa, xs[i + 1] if xs[i + 1] < xb else xb
            first = ys[i] + grades[i] * (left - xs[i]) - ya - grade * (left - xa)
            last = first + (grades[i] - grade) * (right - left)
            if first > 0 or last > 0:
                mean = (first + last) / 2 if first * last >= 0 else max(first, last) ** 2 / (2 * abs(first - last))
                area += mean * (right - left) * (times.grade_at((left + right) / 2) if times else 1.0)
            i += 1
        return area
