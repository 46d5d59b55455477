"""The values that a decision is made on, written so that a person can read them, and which of them have changed.

Beside them goes a basis: `3.`, a seal over those values, and a mark of each block of the design. The marks tell
whether an input that the rule has since come to read is still what it was.
"""

import hashlib
import math
import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any, NamedTuple

from plomada.design.declaring.shapes import Flag, Number, Shape
from plomada.design.inputs.editing import leaves
from plomada.design.inputs.names import choice_labels, design_shape, input_name
from plomada.design.inputs.paths import format_path, parse_path, shape_at
from plomada.design.model import Design
from plomada.engine.findings import Finding, ValueChange
from plomada.engine.tracing.steps import Step, Value
from plomada.engine.values import input_value
from plomada.permits.scope import CLERICAL, declared_topic, is_within, locations_of
from plomada.problems import CauseError, Location
from plomada.text import Text
from plomada.units.table import si_size

VERSION = "3."
_ROUNDING = 1e-4  # reports give four digits
_NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)")
_UTILIZATION, _UNKNOWN = "utilization", "unknown"
_TITLES = {
    _UTILIZATION: Text("Aprovechamiento", "Utilization"),
    "actual": Text("Valor", "Value"),
    "limit": Text("Límite", "Limit"),
    "submitted utilization": Text("Aprovechamiento con lo presentado", "Utilization as submitted"),
    "our utilization": Text("Aprovechamiento según Plomada", "Utilization by Plomada's calculation"),
}

Written = Mapping[str, str]


class MadeOn(NamedTuple):
    basis: str
    inputs: dict[str, str]
    figures: dict[str, str]


class Values:
    """Those of one design."""

    def __init__(self, design: Design) -> None:
        given = [own for own in leaves(design_shape(), design) if own[0][0] not in CLERICAL]
        self._places = {format_path(at): at for at, _, _ in given}
        self._inputs = {format_path(at): _input_text(shape, value) for at, shape, value in given}
        self._marks = {
            block: _mark(sorted((path, self._inputs[path]) for path in paths), 8)
            for block, paths in groupby(self._places, lambda path: self._places[path][0])
        }

    def of(self, finding: Finding, asked: str) -> MadeOn:
        """`asked` is the wording of the question, where that counts."""
        inputs = {path: self._inputs[path] for path in self._watched(finding)}
        figures = {name: _figure_text(value) for name, (_, value) in _figures(finding).items()}
        seal = _seal(finding, asked, inputs, figures)
        return MadeOn(f"{VERSION}{seal}.{''.join(self._marks.values())}", inputs, figures)

    def is_sealed(self, made: MadeOn, finding: Finding, asked: str) -> bool:
        """Whether these values were recorded for this question, and have not been retyped."""
        return made.basis.startswith(f"{VERSION}{_seal(finding, asked, made.inputs, made.figures)}.")

    def changes(self, made: MadeOn, finding: Finding) -> tuple[ValueChange, ...]:
        marks = re.findall(".{8}", made.basis.rpartition(".")[2])
        added = [
            path
            for path in self._watched(finding)
            if path not in made.inputs and self._marks[self._places[path][0]] not in marks
        ]
        altered = [path for path, text in made.inputs.items() if self._inputs.get(path) != text]
        inputs = (_input_change(path, made.inputs.get(path), self._inputs.get(path)) for path in altered + added)
        return (*inputs, *_figure_changes(made.figures, _figures(finding)))

    def _watched(self, finding: Finding) -> list[str]:
        by_block: dict[Location, list[Location]] = {}
        for location in locations_of(finding):
            by_block.setdefault(location[:1], []).append(location)
        return [path for path, at in self._places.items() if () in by_block or is_within(at, by_block.get(at[:1], ()))]


def _mark(thing: Any, length: int) -> str:
    return hashlib.sha256(repr(thing).encode(errors="replace")).hexdigest()[:length]


def _seal(finding: Finding, asked: str, inputs: Written, figures: Written) -> str:
    return _mark((finding.rule.id, asked, sorted(inputs.items()), sorted(figures.items())), 16)


def _quantity_text(number: float, unit: str, digits: int) -> str:
    return f"{number / si_size(unit) + 0.0:.{digits}g} {unit}".strip()


def _input_text(shape: Shape | None, value: Any) -> str:
    if isinstance(shape, Number):
        return _quantity_text(value, shape.unit, 9)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _figure_text(value: Value) -> str:
    data = value.data
    if isinstance(data, tuple):
        return f"({'; '.join(map(_figure_text, data))})"
    if isinstance(data, float):
        return _quantity_text(data, value.unit, 6)
    return data("en") if isinstance(data, Text) else _UNKNOWN if data is None else str(data).lower()


def _read(text: str) -> Value:
    """A value from its written form, or else those words."""
    if text in ("true", "false"):
        return Value(text == "true")
    if text == _UNKNOWN:
        return Value(None)
    if re.fullmatch(r"\([^()]*\)", text):
        return Value(tuple(_read(part) for part in text[1:-1].split("; ") if part))
    number, _, unit = text.partition(" ")
    try:
        return Value(float(number) * si_size(unit), unit) if _NUMBER.fullmatch(number) else _words(text)
    except (CauseError, LookupError):
        return _words(text)


def _words(text: str) -> Value:
    return Value(next((label for label in choice_labels().values() if label.en == text), Text.verbatim(text)))


def _input_change(path: str, old: str | None, new: str | None) -> ValueChange:
    try:
        location = tuple(step for step in parse_path(path) if step is not None)
    except CauseError:
        location = (path,)
    shape = shape_at(location)

    def shown(text: str | None) -> Value | None:
        if text is None:
            return None
        return _read(text) if shape is None or isinstance(shape, Number | Flag) else input_value(shape, text)

    return ValueChange(path, input_name(location).label, shown(old), shown(new))


def _figures(finding: Finding) -> dict[str, tuple[Text, Value]]:
    """A bare yes or no has no limit of its own, so the constants behind it stand for one."""
    found: dict[str, tuple[Text, Value]] = {}
    if finding.subject and finding.subject.label:
        found["row"] = (finding.subject.title, finding.subject.label)
    if (topic := declared_topic(finding)) is not None:
        return found | _named([step for step in topic if step.kind != "input"])
    steps = [step for step in finding.shown if not step.location]
    if finding.actual is None:
        steps += [step for step in finding.trace if step.kind == "constant"]
    sides = {_UTILIZATION: _ratio(finding.utilization)}
    if not finding.utilization:  # it then says nothing of the two sides
        sides |= {"actual": finding.actual, "limit": finding.limit}
    if finding.second and finding.is_doubted:
        sides["submitted utilization"] = _ratio(finding.second.submitted.utilization)
        sides["our utilization"] = _ratio(finding.second.ours.utilization)
    # Words and tables follow from the inputs.
    found |= _named([step for step in steps if isinstance(step.value.data, float | bool)])
    return found | {name: (_TITLES[name], value) for name, value in sides.items() if value}


def _ratio(number: float | None) -> Value | None:
    return None if number is None else Value(float(number))


def _named(steps: list[Step]) -> dict[str, tuple[Text, Value]]:
    """By its name wherever it is defined."""
    return {
        step.name.rpartition("/")[2] + (f" [{step.context.en}]" if step.context else ""): (step.title, step.value)
        for step in steps
        if step.name
    }


def _figure_changes(then: Written, now: Mapping[str, tuple[Text, Value]]) -> Iterator[ValueChange]:
    """A figure may come to be shown, or no longer be. One that both have must be the same."""
    for name, (title, value) in now.items():
        if name in then and not _is_same(then[name], value):
            yield ValueChange(name, title, _read(then[name]), value)
    if (_UTILIZATION in then) != (_UTILIZATION in now):
        old = _read(then[_UTILIZATION]) if _UTILIZATION in then else None
        yield ValueChange(_UTILIZATION, _TITLES[_UTILIZATION], old, None if old else now[_UTILIZATION][1])


def _is_same(text: str, value: Value) -> bool:
    def is_near(first: float, second: float) -> bool:
        return math.isclose(first, second, rel_tol=_ROUNDING, abs_tol=1e-9)

    if isinstance(value.data, float) and isinstance(old := _read(text).data, float):
        return is_near(old, value.data)  # whatever unit it is shown in
    then, now = _NUMBER.split(text), _NUMBER.split(_figure_text(value))
    return then[::2] == now[::2] and all(map(is_near, map(float, then[1::2]), map(float, now[1::2])))
