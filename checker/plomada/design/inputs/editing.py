"""A design with one number changed, and the numbers that a design holds."""

from collections.abc import Iterator
from typing import Any

from plomada.design.declaring.reading import layout_of
from plomada.design.declaring.shapes import ListOf, MapOf, Record, Shape
from plomada.design.model import Design
from plomada.problems import Location

_ROWS = (list, dict)


def value_at(design: Design, location: Location) -> Any:
    value: Any = design
    for part in location:
        value = value[part] if type(value) in _ROWS else getattr(value, str(part), None)
    return value


def changed(design: Design, values: dict[Location, float]) -> Design | None:
    """None where the result would contradict itself, as a base narrower than its stem does."""
    for location, value in values.items():
        design = _replaced(design, location, value)
    for around in {place[:length] for place in values for length in range(len(place))}:
        block = value_at(design, around)
        if type(block) not in _ROWS and any(any(check(block)) for check in layout_of(block.__class__).checks):
            return None
    return design


def _replaced(tree: Any, location: Location, value: float) -> Any:
    if not location:
        return value
    step, rest = location[0], location[1:]
    if isinstance(tree, list):
        return [_replaced(row, rest, value) if index == step else row for index, row in enumerate(tree)]
    if isinstance(tree, dict):
        return tree | {step: _replaced(tree[step], rest, value)}
    return tree.model_copy(update={step: _replaced(getattr(tree, str(step)), rest, value)})


def leaves(shape: Shape | None, value: Any, location: Location = ()) -> Iterator[tuple[Location, Shape | None, Any]]:
    """Every number, flag and word that was submitted."""
    if value is None:
        return
    if isinstance(shape, Record):
        for name, part in vars(value).items():
            if part is not None:
                yield from leaves(shape.fields[name], part, (*location, name))
    elif isinstance(shape, (ListOf, MapOf)):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(shape.item, item, (*location, key))
    else:
        yield location, shape, value
