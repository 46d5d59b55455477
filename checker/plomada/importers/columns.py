"""A column's heading, unit and cells, as numbers in SI."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from plomada.design.results.imported import Column
from plomada.files.cells import Cell
from plomada.problems import CauseError, InputError, Problem
from plomada.text import Text
from plomada.typed_text import excerpt, folded
from plomada.units.numbers import DecimalMark, parse_number, split_number, tidy
from plomada.units.spellings import parse_unit

# What a result column may measure. Each is also the unit in which it is shown.
_UNITS = ("m", "kN", "kN/m", "kN*m", "kPa", "kN/m3", "deg", "%", "m2", "m3", "m4", "kN*m2", "m/s", "m/s2", "s")
_NO_UNIT = ("", "1", "text", "unitless", "yes/no", "adimensional", "adim.", "s/u")
_HEADING = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))")
_SCALE = re.compile(r"(?:[x×*] ?)?(?:10\^|1[eE])([-+]?\d{1,2})[ *·]*(.*)")
# What solvers print, which has one reading. It includes round-off such as 4.3E-16, too small for any other input.
_PLAIN = re.compile(r"[-+]?[0-9]{1,9}(?:(?:[.,][0-9]+)?[eE](?:-[0-9]{1,3}|\+?0*[0-9])|[.,](?![0-9]{3}$)[0-9]+)?")
_NUMERIC = re.compile(r"[-+−–]? ?[.,]?\d[\d.,\s]*(?:[eE][-+]?\d+)?")
_AMBIGUOUS = Text(
    "«{text}» es ambiguo: indique si el separador decimal es el punto o la coma (--decimal point o comma)",
    "'{text}' is ambiguous: state whether the decimal mark is the point or the comma (--decimal point or comma)",
)
_NONE = Text("números sin unidad", "numbers with no unit")
_SHOWN_UNIT = Text(
    "la celda dice «{text}», pero la columna está en {unit}", "the cell reads '{text}', but the column is in {unit}"
)
_PERCENT = Text(
    "la celda es un porcentaje ({text}), pero la columna está en {unit}",
    "the cell is a percentage ({text}), but the column is in {unit}",
)


def looks_numeric(cell: Cell) -> bool:
    return cell.is_number or _NUMERIC.fullmatch(cell.text) is not None


def has_one_reading(cell: Cell) -> bool:
    """Whatever the decimal mark."""
    return cell.is_number or _PLAIN.fullmatch(cell.text) is not None


def is_value(cell: Cell) -> bool:
    """A number, or a cell that was meant to calculate one."""
    return looks_numeric(cell) or cell.kind in ("error", "formula")


@lru_cache(maxsize=1024)
def read_unit(written: str) -> tuple[str, float] | None:
    """The unit of `units.table` that measures the same, and the written unit's size in SI. None if it is no unit."""
    with suppress(CauseError):
        spelt, scale = tidy(written), 1.0
        if scaled := _SCALE.fullmatch(spelt):  # Plaxis: `10^-3 m`
            spelt, scale = scaled[2], 10.0 ** int(scaled[1])
        if folded(spelt) in _NO_UNIT or spelt in "–—":
            return "", scale
        for unit in _UNITS:
            with suppress(CauseError):
                size = scale * parse_unit(spelt, unit)
                return ("kN*m/m" if unit == "kN" and "/" in spelt else unit), size
    return None


def split_heading(heading: str) -> tuple[str, str]:
    """`M [kN m/m]` as name and unit. Round brackets hold a unit only if it is a known one: `FS (Bishop)` has none."""
    heading = " ".join(heading.split())
    parts = _HEADING.fullmatch(heading)
    if parts and parts[2] is not None:
        return parts[1], parts[2].strip()
    if parts and folded(parts[3]) != "min" and read_unit(parts[3]) is not None:  # a minimum, not minutes
        return parts[1], parts[3].strip()
    return heading, ""


def read_column(name: str, written_unit: str, cells: Sequence[Cell], decimal: DecimalMark | None, file: str) -> Column:
    written_unit = written_unit or _unit_shown(cells)
    unit, size = read_unit(written_unit) or (None, 1.0)
    values: list[float | None] = []
    problems: list[tuple[int, Problem]] = []
    for index, cell in enumerate(cells):
        value = None
        try:
            value = _value(cell, decimal, unit, size, file) if cell.text else None
        except CauseError as error:
            problems.append((index, cell.problem(error.cause, file, excerpt(name))))
        except InputError as error:
            problems.append((index, replace(error.problems[0], field=excerpt(name))))
        values.append(None if unit is None else value)
    labels = unit == "" and not any(map(is_value, cells))
    texts = tuple(cell.text for cell in cells)
    hidden = frozenset(index for index, cell in enumerate(cells) if cell.is_hidden)
    return Column(name, written_unit, unit, texts, tuple(values), tuple(problems), labels, hidden)


def _own_unit(cell: Cell) -> str:
    """That which its number format, or a column of units, puts beside it."""
    written = cell.after.strip() or cell.before.strip()
    return written if written and "=" not in written and (read_unit(written) or ("",))[0] else ""


def _unit_shown(cells: Sequence[Cell]) -> str:
    """For a column whose heading has none: that of its numbers, if they all show one of the same kind."""
    shown = dict.fromkeys(_own_unit(cell) for cell in cells if looks_numeric(cell))
    return next(iter(shown)) if len({(read_unit(unit) or ("",))[0] for unit in shown}) == 1 else ""


def _value(cell: Cell, decimal: DecimalMark | None, unit: str | None, size: float, file: str) -> float:
    text = cell.value(file)
    if text.endswith("%"):
        if unit not in ("", "%"):
            raise CauseError(_PERCENT.format(text=excerpt(text), unit=unit))
        text, size = text[:-1].strip(), 0.01
    elif shown := _own_unit(cell):
        measured, size = read_unit(shown) or ("", size)
        if unit is not None and measured != unit:
            raise CauseError(_SHOWN_UNIT.format(text=excerpt(f"{text} {shown}"), unit=unit or _NONE))
    elif unit and cell.after.strip():
        raise CauseError(_SHOWN_UNIT.format(text=excerpt(cell.shown), unit=unit))
    if cell.is_number or _PLAIN.fullmatch(text):
        return float(text.replace(",", ".")) * size
    digits, own_unit = split_number(tidy(text)) or (text, "")
    if own_unit and unit and (measure := read_unit(own_unit)) and measure[0] == unit:
        text, size = digits, measure[1]
    try:
        return parse_number(text, decimal) * size
    except CauseError as error:
        parse_number(text, "point")  # raises again, unless only the decimal mark was in doubt
        raise CauseError(_AMBIGUOUS.format(text=excerpt(text))) from error
