"""The courses of a gabion wall, and the modules of a modular one."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from plomada.design.inputs.editing import value_at
from plomada.design.submission import Submission
from plomada.problems import Location
from plomada.sizing.levers.sections import EMBEDMENT, WIDTH, found_deeper, is_drawn_from_the_toe
from plomada.sizing.sketch import SAME, Lever, Sketch, dimension, step_for, stepped, steps_to

_BASKET = 0.5  # m: baskets are made in widths and heights of half a metre
_MODULE_STEP = 0.1
_MOST_COURSES_BELOW = 2
_FOOTING = ("modular", "footing", "width")


def stack_levers(submission: Submission) -> Iterator[Lever]:
    design, modular = submission.design, submission.design.modular
    stack: Location = ("modular", "modules") if modular else ("gabions", "courses")
    courses = value_at(design, stack) or []
    if not courses or any(None in (own.width, own.height, own.setback) for own in courses):
        return
    is_gabion = modular is None or modular.material == "gabion"
    step = step_for(submission, (*stack, 0, "width"), _BASKET if is_gabion else _MODULE_STEP)
    height = sum(own.height for own in courses)
    has_footing = value_at(design, _FOOTING) is not None
    # Moving the front of a leaning stack of modules would lower its top, and that of an abutment would move the bridge.
    is_tilted = bool(modular and value_at(design, ("geometry", "face_batter")))
    is_fixed = is_tilted or has_footing or is_drawn_from_the_toe(design)
    is_flush_behind = len({round(own.setback + own.width, 6) for own in courses}) == 1 and courses[-1].setback > 0
    forwards = is_flush_behind and not is_fixed and not (modular and modular.seat)
    if has_footing:
        width = value_at(design, _FOOTING)
        yield dimension(submission, [_FOOTING], _MODULE_STEP, width + height, lambda own, more: own.add(WIDTH, more))
    for row, course in enumerate(courses):
        most = steps_to(course.width, step, course.width + 1.5 * height)
        stride = max(1, round(0.25 / step))
        yield Lever((*stack, row, "width"), _widening(stack, courses, row, step, forwards), most, stride=stride)
    if value_at(design, EMBEDMENT) is not None and not is_fixed:
        rise = _BASKET if is_gabion else courses[0].height
        most = _MOST_COURSES_BELOW
        yield Lever(EMBEDMENT, _underpinning(stack, len(courses), rise), most, last_resort=True)


def _widening(
    stack: Location, courses: Sequence[Any], row: int, step: float, forwards: bool
) -> Callable[[Sketch, int], None]:
    """The face that is flush stays so, and the courses below grow with this one wherever it would overhang them."""

    def pull(sketch: Sketch, steps: int) -> None:
        def get(n: int, key: str) -> float:
            return float(sketch[(*stack, n, key)])

        base = get(0, "width")
        widths = [get(n, "width") for n in range(len(courses))]
        widths[row] = max(widths[row], stepped(courses[row].width, step, steps))
        for above in range(row + 1, len(courses)):
            # No rule checks a course as a slab, so it juts out no further than it did, or than it is high.
            lower = courses[above - 1]
            needed = widths[above - 1] - max(lower.width - courses[above].width, lower.height, step)
            if needed > widths[above] + SAME:
                widths[above] = stepped(needed - 2 * SAME, step, 1)
        for below in reversed(range(len(courses) - 1)):
            lower, upper = courses[below], courses[below + 1]
            ledge = lower.width - upper.width if forwards else lower.setback + lower.width - upper.setback - upper.width
            lacking = widths[below + 1] - upper.width - max(ledge, 0.0)
            if lacking > SAME:
                needed = lower.width + lacking
                widths[below] = max(widths[below], stepped(needed - 2 * SAME, step, 1))
        for n, width in enumerate(widths):
            if getattr(courses[n], "weight", None):
                sketch[(*stack, n, "weight")] = round(courses[n].weight * width / courses[n].width, -1)
            sketch[(*stack, n, "width")] = width
            if forwards:
                sketch[(*stack, n, "setback")] = widths[0] - width
        if sketch[_FOOTING] is None:
            sketch.add(WIDTH, widths[0] - base)
            sketch.add(("modular", "rear_support", "offset"), widths[0] - base)
        elif (lacking := get(0, "setback") + widths[0] - sketch[_FOOTING]) > SAME:
            sketch.add(_FOOTING, lacking)
            sketch.add(WIDTH, lacking)

    return pull


def _underpinning(stack: Location, count: int, rise: float) -> Callable[[Sketch, int], None]:
    """More courses like the lowest, buried under it."""

    def pull(sketch: Sketch, steps: int) -> None:
        sketch.add(EMBEDMENT, steps * rise)
        found_deeper(sketch, steps * rise)
        sketch.rows[stack] = [(0, {"height": rise})] * steps + [(row, {}) for row in range(count)]

    return pull
