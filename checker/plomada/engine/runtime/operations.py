"""The operators of the rule language, on floats and unknowns."""

import itertools
import math
from collections.abc import Callable, Iterable
from typing import Any

from plomada.engine.runtime.rows import Case
from plomada.engine.runtime.unknown import NOT_FINITE, Unknown, invalid, unknown_among
from plomada.text import Text

# A value at its limit meets it, although 0.7 * 9.0 is not 6.3 in floating point.
TOLERANCE = 1e-9
MAX_COMBINATIONS = 5000


def excess(first: Any, second: Any) -> Any:
    """By how much the first exceeds the second: exactly zero within the tolerance."""
    gap = first - second
    if gap.__class__ is Unknown:
        return gap
    if gap - gap != 0.0:
        return NOT_FINITE
    return 0.0 if abs(gap) <= TOLERANCE * abs(second) else gap


def at_most(first: Any, second: Any) -> Any:
    gap = first - second
    if gap.__class__ is Unknown:
        return gap
    return (gap <= 0.0 or gap <= TOLERANCE * abs(second)) if gap - gap == 0.0 else NOT_FINITE


def below(first: Any, second: Any) -> Any:
    gap = first - second
    if gap.__class__ is Unknown:
        return gap
    return (gap < 0.0 and -gap > TOLERANCE * abs(second)) if gap - gap == 0.0 else NOT_FINITE


def equal(first: Any, second: Any) -> Any:
    if first.__class__ is float or first.__class__ is Unknown or second.__class__ is Unknown:
        gap = excess(first, second)
        return gap if gap.__class__ is Unknown else gap == 0.0
    return first == second


def negation(flag: Any) -> Any:
    return flag if flag.__class__ is Unknown else not flag


def among(value: Any, options: Any) -> Any:
    if options.__class__ is Unknown:
        return options.joined(value)
    if value.__class__ is str:
        if value in options:
            return True
        if Unknown not in map(type, options):
            return False
    return any_of([equal(value, option) for option in options])


def all_of(flags: Any) -> Any:
    if flags.__class__ is Unknown:
        return flags
    if False in flags:
        return False
    unknown = unknown_among(flags)
    return True if unknown is None else unknown


def any_of(flags: Any) -> Any:
    if flags.__class__ is Unknown:
        return flags
    if True in flags:
        return True
    unknown = undecided_alternative(flags)
    return False if unknown is None else unknown


def undecided_alternative(values: Iterable[Any]) -> Unknown | None:
    """One alternative that has failed does not fail the others, which may still be met."""
    unknowns = [value for value in values if value.__class__ is Unknown]
    return unknown_among([unknown for unknown in unknowns if not unknown.failures] or unknowns)


def power(base: Any, exponent: Any) -> Any:
    if base.__class__ is Unknown or exponent.__class__ is Unknown:
        return base + exponent
    return math.pow(base, exponent)


def concatenated(lists: Any) -> Any:
    if lists.__class__ is Unknown:
        return lists
    unknown = unknown_among(lists)
    return tuple(itertools.chain.from_iterable(lists)) if unknown is None else unknown


def each(rows: Any, condition: Callable[[Any], Any] | None, item: Callable[[Any], Any]) -> Any:
    if rows.__class__ is Unknown:
        return rows
    if condition is None:
        return tuple(map(item, rows))
    kept = list(map(condition, rows))
    unknown = unknown_among(kept)
    return tuple(map(item, itertools.compress(rows, kept))) if unknown is None else unknown


def looked_up(table: Any, key: Any) -> Any:
    if table.__class__ is Unknown or key.__class__ is Unknown:
        return unknown_among((table, key))
    if key in table:
        return table[key]
    return invalid(
        Text("La tabla no tiene un valor para «{key}».", "The table has no value for '{key}'.").format(key=key)
    )


def combinations(definition: str, factors: dict[str, Any]) -> Any:
    """Every way of taking one value of each factor."""
    options = [tuple(dict.fromkeys(value)) if value.__class__ is tuple else (value,) for value in factors.values()]
    if not 0 < math.prod(map(len, options)) <= MAX_COMBINATIONS:
        cause = Text("Debe haber entre 1 y {n} combinaciones.", "There must be from 1 to {n} load combinations.")
        return invalid(cause.format(n=MAX_COMBINATIONS))
    varied = tuple(name for name, values in zip(factors, options, strict=True) if len(values) > 1)
    cases = tuple(Case(zip(factors, values, strict=True)) for values in itertools.product(*options))
    for case in cases:
        case.definition, case.varied, case.title = definition, varied, None
    return cases
