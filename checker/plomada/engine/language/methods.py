"""What each function of `mechanics` takes and gives, as rules see it."""

import typing
from functools import cache

from plomada.design.declaring.shapes import Shape, shape_of
from plomada.mechanics.exposed import find_method


@cache
def method_shapes(name: str) -> tuple[list[Shape], Shape]:
    hints = typing.get_type_hints(find_method(name).function, include_extras=True)
    result = shape_of(hints.pop("return"))
    return [shape_of(hint) for hint in hints.values()], result
