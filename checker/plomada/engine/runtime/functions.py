"""The built-in functions of the rule language, and the bridge to `mechanics`."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise
from typing import Any

from plomada.design.declaring.shapes import ListOf, Record, Shape
from plomada.engine.language.methods import method_shapes
from plomada.engine.runtime.deferring import IS_DEFERRING, NOT_YET
from plomada.engine.runtime.operations import TOLERANCE, all_of, any_of, excess
from plomada.engine.runtime.rows import Row
from plomada.engine.runtime.unknown import NOT_FINITE, Unknown, invalid, unknown_among
from plomada.mechanics.exposed import find_method
from plomada.problems import CauseError
from plomada.text import Text

MAX_STEPS = 1000
_Converter = Callable[[Any, list[Unknown]], Any]
_NO_ROW = invalid(Text("Ninguna fila cumple la condición que se busca.", "No row meets the condition sought."))


def _of_one(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda value: value if value.__class__ is Unknown else function(value)


def _of_numbers(function: Callable[[Any], Any], when_empty: Any = _NO_ROW) -> Callable[..., Any]:
    def aggregate(values: Any) -> Any:
        if values.__class__ is Unknown:
            return values
        total = sum(values, 0.0)  # an unknown, a NaN or an infinity anywhere shows in the sum
        if total.__class__ is Unknown:
            return total
        if total - total != 0.0:
            return NOT_FINITE
        return function(values) if values else when_empty

    return aggregate


def _neighbour(sign: float) -> Callable[..., Any]:
    def nearest(values: Any, value: Any, otherwise: Any) -> Any:
        total = (values if values.__class__ is Unknown else sum(values, 0.0)) + value
        if total.__class__ is Unknown:
            return total
        edge = value + sign * TOLERANCE * abs(value)
        if sign > 0:
            return min([other for other in values if other > edge], default=otherwise)
        return max([other for other in values if other < edge], default=otherwise)

    return nearest


def _rounding(function: Callable[[float], int]) -> Callable[[Any], Any]:
    return _of_one(lambda value: float(round(value) if excess(value, float(round(value))) == 0.0 else function(value)))


def _sorted_by(rows: Any, name: Any) -> Any:
    unknown = unknown_among((rows, name))
    if unknown is None:
        unknown = unknown_among([row[name] for row in rows])
    return tuple(sorted(rows, key=lambda row: row[name])) if unknown is None else unknown


def _steps(first: Any, last: Any, intervals: Any) -> Any:
    if (unknown := unknown_among((first, last, intervals))) is not None:
        return unknown
    count = round(intervals)
    if not 1 <= count <= MAX_STEPS:
        raise ValueError("steps")
    return tuple(first + (last - first) * index / count for index in range(count + 1))


def _interpolate(curve: Any, at: Any) -> Any:
    """Straight lines between the points, and the end values beyond them."""
    if curve.__class__ is Unknown:
        return curve.joined(at)
    points = [(point["x"], point["y"]) for point in curve]
    if (unknown := unknown_among([at, *(x for x, _ in points)])) is not None:
        return unknown
    if not points or any(after[0] < before[0] for before, after in pairwise(points)):
        raise ValueError("the points are not in order")
    if at <= points[0][0]:
        return points[0][1]
    for (x0, y0), (x1, y1) in pairwise(points):
        if at < x1:
            return y0 + (y1 - y0) * (at - x0) / (x1 - x0)
    return points[-1][1]


def _position(row: Any) -> Any:
    index = getattr(row, "location", (None,))[-1]
    return index + 1.0 if isinstance(index, int) else _NO_ROW


FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{
        name: _of_one(getattr(math, name))
        for name in ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "log10", "sqrt")
    },
    "ln": _of_one(math.log),
    "abs": abs,
    "floor": _rounding(math.floor),
    "ceil": _rounding(math.ceil),
    "min": _of_numbers(min),
    "max": _of_numbers(max),
    "sum": _of_numbers(sum, 0.0),
    "mean": _of_numbers(lambda values: sum(values) / len(values)),
    "sorted": _of_numbers(lambda values: tuple(sorted(values)), ()),
    "all": all_of,
    "any": any_of,
    "count": _of_one(lambda rows: float(len(rows))),
    "first": _of_one(lambda rows: rows[0] if rows else _NO_ROW),
    "last": _of_one(lambda rows: rows[-1] if rows else _NO_ROW),
    "position": _of_one(_position),
    "previous": _neighbour(-1.0),
    "following": _neighbour(1.0),
    "sorted_by": _sorted_by,
    "steps": _steps,
    "interpolate": _interpolate,
}


@cache
def method_caller(name: str) -> Callable[..., Any]:
    """A function of `mechanics`, called only when all that it is given is known."""
    function, (takes, _) = find_method(name).function, method_shapes(name)
    converters, is_slow = list(map(_converter, takes)), find_method(name).is_slow

    def call(*arguments: Any) -> Any:
        unknowns: list[Unknown] = []
        plain = [convert(argument, unknowns) for convert, argument in zip(converters, arguments, strict=True)]
        if unknowns:
            return unknown_among(unknowns)
        if is_slow and IS_DEFERRING.get():
            return invalid(NOT_YET)
        try:
            return _for_rules(function(*plain))
        except CauseError as error:
            return invalid(error.cause)
        except LookupError as error:  # rows that a rule has left it without
            raise ValueError(name) from error

    return call


def known_fields(method: str, record: Row) -> dict[str, Any]:
    """Those fields of a method's first argument that are wholly known, as `mechanics` takes them."""
    shape, fields = method_shapes(method)[0][0], dict[str, Any]()
    assert isinstance(shape, Record)
    for name in shape.fields.keys() & record.keys():
        unknowns: list[Unknown] = []
        value = _converter(shape.fields[name])(record[name], unknowns)
        fields |= {} if unknowns else {name: value}
    return fields


def _converter(shape: Shape | None) -> _Converter:
    """To what `mechanics` takes. Whatever is unknown on the way is noted, and then the result is of no use."""
    is_whole = getattr(shape, "whole", False)
    item = _converter(shape.item) if isinstance(shape, ListOf) else None
    record = shape if isinstance(shape, Record) else None
    fields = (
        [(name, _converter(own), name in record.omissible) for name, own in record.fields.items()] if record else []
    )

    def convert(value: Any, unknowns: list[Unknown]) -> Any:
        if value.__class__ is float:
            if value - value != 0.0:
                unknowns.append(NOT_FINITE)
            return round(value) if is_whole and not unknowns else value
        if value.__class__ is Unknown:
            unknowns.append(value)
        elif item:
            return tuple([item(own, unknowns) for own in value])
        elif record:
            return record.model(
                **{name: part(value[name], unknowns) for name, part, may in fields if not may or name in value}
            )
        return value

    return convert


def _for_rules(value: Any) -> Any:
    if isinstance(value, (bool, str)):
        return value
    if isinstance(value, (float, int)):
        return float(value) if math.isfinite(value) else NOT_FINITE
    if hasattr(value, "_fields"):
        return Row(zip(value._fields, map(_for_rules, value), strict=True))
    assert isinstance(value, Sequence)
    return tuple(map(_for_rules, value))
