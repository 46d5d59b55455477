"""A sketch's changes in the design as it was typed: in the same units, decimal mark and names of bars."""

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from plomada.design.declaring.shapes import ListOf, Number, Record, Shape
from plomada.design.declaring.values import as_list
from plomada.design.inputs.names import design_shape
from plomada.design.materials.bar_callouts import keys_of
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.submission import Submission
from plomada.problems import CauseError, Location
from plomada.sizing.levers.bars import is_in_eighths
from plomada.sizing.sketch import INCH, Sketch
from plomada.typed_text import PlainNumber
from plomada.units.numbers import MarksSeen, split_number, tidy
from plomada.units.spellings import parse_unit, plain_symbols
from plomada.units.table import si_size

_SPACING_SIGN = re.compile(r" ?(?:@|c ?/|a/c|a cada|cada) ?")


def rewritten(submission: Submission, sketch: Sketch) -> Any:
    """Whatever did not change is shared with the original."""
    writer, tree = _Writer(submission), submission.written
    tree = writer.put(design_shape(), tree, sketch.values)
    for place, rows in sketch.rows.items():
        tree = writer.put(design_shape(), tree, {place: rows})
    return tree


class _Writer:
    def __init__(self, submission: Submission) -> None:
        self.mark = "," if submission.decimal == "comma" else "."
        self.is_declared = submission.design.decimal is not None

    def put(self, shape: Shape | None, written: Any, values: Mapping[Location, Any]) -> Any:
        if not values:
            return written
        if () in values:
            if isinstance(shape, ListOf):
                old = as_list(shape, written)
                return [self.put(shape.item, old[n], {(k,): v for k, v in own.items()}) for n, own in values[()]]
            return self.number(shape, written, values[()]) if isinstance(shape, Number) else values[()]
        inner: dict[Any, dict[Location, Any]] = {}
        for place, value in values.items():
            inner.setdefault(place[0], {})[place[1:]] = value
        if isinstance(shape, ListOf):
            return [self.put(shape.item, row, inner.get(n, {})) for n, row in enumerate(as_list(shape, written))]
        assert isinstance(shape, Record)
        if shape.model is Bars:
            return self.bars(shape, written, {str(place[0]): value for place, value in values.items()})
        block = shape.model.expand(written)
        block = {**block, **{key: self.put(shape.fields[key], block.get(key), own) for key, own in inner.items()}}
        return list(block.values()) if isinstance(written, list | tuple) else block

    def number(self, shape: Number, written: Any, value: float) -> Any:
        if shape.whole:
            return type(written)(value) if type(written) in (int, PlainNumber) else str(value)
        digits, unit, size = "", shape.unit, si_size(shape.unit)
        if parts := split_number(plain_symbols(tidy(str(written or "")))):
            try:
                digits, unit, size = *parts, parse_unit(parts[1], shape.unit)
            except CauseError:  # feet and inches
                unit, size = "in", INCH
        figure = f"{value / size:.6f}".rstrip("0").rstrip(".")
        if type(written) is PlainNumber:
            return PlainNumber(f"{figure} {unit}")
        # The old figure may be what told the file's decimal mark, and the new one must not have two readings.
        if not self.is_declared and "." not in figure and self.mark in digits:
            figure += ".0"
        elif not self.is_declared and MarksSeen.among([figure]).doubtful:
            figure += "0"
        space = "" if digits and f"{digits}{unit}" in written else " "
        return f"{figure.replace('.', self.mark)}{space}{unit}"

    def bars(self, shape: Record, written: Any, values: dict[str, Any]) -> Any:
        name = written if isinstance(written, str) else written.get("size")
        is_named = isinstance(name, str) and bool(name.strip()) and not name.strip().isdigit()
        named = keys_of(name) if is_named else {}
        rest = {} if isinstance(written, str) else {k: v for k, v in written.items() if k != "size" or not is_named}
        if "yield_strength" in named:
            rest["yield_strength"] = named.pop("yield_strength")
        for key, value in values.items():
            keys = named if is_named and not rest.get(key) else rest
            keys[key] = self.put(shape.fields[key], keys.get(key), {(): value})
        if "gauge" in named and "spacing" in values:
            named["spacing"] = "4 in"
        if not is_named or "area" in named:
            return named | rest
        if "diameter" in values and is_in_eighths(values["diameter"]):
            whole, part = divmod(Fraction(round(8 * values["diameter"] / INCH), 8), 1)
            named["diameter"] = " ".join(str(own) for own in (whole, part) if own) + " in"
        return {"size": _callout(named, name), **rest} if rest or name is not written else _callout(named, name)


def _callout(keys: dict[str, str], old: str) -> str:
    count = keys.get("count")
    if "gauge" in keys:
        pitch = "4x4" if keys["spacing"] == "4 in" else "6x6"
        return f"{f'{count} x ' if count else ''}{pitch} {keys['gauge']}/{keys['gauge']}"
    if "size" in keys:
        sign = re.search(r"#|[Nn](?:o|ro)?[.°º]+ ?", old)
        bar = f"{sign[0] if sign else 'No. '}{keys['size']}"
    else:
        bar = "Ø" + re.sub(r" ?in$", '"', re.sub(r" ?mm$", "", keys["diameter"]))
    between = _SPACING_SIGN.search(old)
    spacing = f"{between[0] if between else ' @ '}{keys['spacing']}" if "spacing" in keys else ""
    return f"{f'{count} ' if count else ''}{bar}{spacing}"
