"""Values that stand for inputs not yet given, only to see what the rules would ask next. No finding rests on one."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any

from plomada import resources
from plomada.design.declaring.reading import layout_of
from plomada.design.declaring.shapes import Flag, ListOf, MapOf, Number, Record, Shape, Words
from plomada.design.declaring.values import read_value
from plomada.design.inputs.groups import is_bars, unit_of
from plomada.design.inputs.names import design_shape
from plomada.design.inputs.paths import inner_shape, note_at, shape_at
from plomada.design.model import Design
from plomada.formats.guide import FIRST_NAME
from plomada.formats.reading import read_design_file
from plomada.problems import Location

_GROW_WITH_THE_WALL = ("geometry", "water")  # as do the lengths in the rows of any list


@cache
def _examples() -> list[Design]:
    """The plainest first: a variant has a longer name."""
    paths = sorted(resources.FIXTURES.glob("*/*-pass.yaml"), key=lambda path: (len(path.name), path))
    return [submission.design for path in paths for submission in read_design_file(path)]


class StandIns:
    """From the examples that are most like the design, brought to its height."""

    def __init__(self, design: Design, standards: Sequence[str]) -> None:
        self._height = _found(design, ("geometry", "height"))
        self._examples = sorted(
            _examples(), key=lambda own: (own.type != design.type, set(standards).isdisjoint(own.standards or ()))
        )

    def put(self, design: Design, location: Location) -> Design:
        if is_bars(shape_at(location[:-1])) and self._example(location[:-1]):
            location = location[:-1]  # its size is as well given by a diameter
        return with_value(design, location, self._value(location))

    def _example(self, location: Location) -> Design | None:
        return next((own for own in self._examples if _found(own, location) is not None), None)

    def _value(self, location: Location) -> Any:
        shape, example = shape_at(location), self._example(location)
        if isinstance(shape, ListOf | MapOf) and isinstance(row := shape.item, Record):
            # The rows are blank, so that the rules say which of their fields they need.
            rows = _found(example, location) or ({FIRST_NAME: None} if isinstance(shape, MapOf) else [None])
            steps = list(rows if isinstance(rows, dict) else range(len(rows)))
            blank = [row.model.model_construct() for _ in steps]
            return dict(zip(steps, blank, strict=True)) if isinstance(rows, dict) else blank
        if example is None:
            return _any_value(shape, location)
        value, height = _found(example, location), _found(example, ("geometry", "height"))
        grows = location[0] in _GROW_WITH_THE_WALL or any(isinstance(step, int) for step in location)
        if grows and height and self._height and isinstance(value, float) and unit_of(shape) == "m":
            return value * self._height / height
        return value


def required_in(location: Location, rows: Any) -> list[Location]:
    """What the rows of a list cannot be written without, whether or not a rule reads it."""
    row = inner_shape(shape_at(location), 0)
    if not isinstance(row, Record):
        return []
    steps = rows if isinstance(rows, dict) else range(len(rows))
    return [(*location, step, name) for step in steps for name in layout_of(row.model).required]


def _found(tree: Any, location: Location) -> Any:
    """The last row of an example's list stands for those that it lacks."""
    for step in location:
        if not tree:
            return None
        if isinstance(tree, list):
            tree = tree[min(int(step), len(tree) - 1)]
        elif isinstance(tree, dict):
            tree = tree.get(step) or next(iter(tree.values()))
        else:
            tree = getattr(tree, str(step), None)
    return tree


def _any_value(shape: Shape | None, location: Location) -> Any:
    """For an input that no example gives."""
    if isinstance(shape, ListOf):
        return [_any_value(shape.item, (*location, 0))]
    if isinstance(shape, Number):
        note = note_at(location)
        low, high = note.plausible if note and note.plausible else (1, 1)
        middle = math.sqrt(low * high) if low > 0 else high / 10
        return round(middle) if shape.whole else read_value(shape, f"{middle:.4f} {shape.unit}".strip(), "point")
    if isinstance(shape, Record):
        return shape.model.model_construct()
    if isinstance(shape, Words):
        return shape.choices[0].value if shape.choices else FIRST_NAME
    return False if isinstance(shape, Flag) else {}


def with_value(design: Design, location: Location, value: Any) -> Design:
    """With the blocks on the way to it, and with no check of consistency."""
    return _with(design, design_shape(), location, value)  # type: ignore[no-any-return]


def _with(tree: Any, shape: Shape | None, location: Location, value: Any) -> Any:
    if not location:
        return value
    step, rest = location[0], location[1:]
    inner = inner_shape(shape, step)
    if isinstance(shape, Record):
        block = tree or shape.model.model_construct()
        return block.model_copy(update={step: _with(getattr(block, str(step), None), inner, rest, value)})
    if isinstance(shape, MapOf):
        return {**(tree or {}), step: _with((tree or {}).get(step), inner, rest, value)}
    return [_with(row, inner, rest, value) if number == step else row for number, row in enumerate(tree or [None])]
