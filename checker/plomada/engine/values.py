"""From the values that rules compute with to the values, names and symbols that a report shows."""

from typing import Any

from plomada.design.declaring.shapes import ListOf, Number, Record, Shape, Words
from plomada.design.inputs.names import choice_labels, input_name
from plomada.engine.runtime.rows import Case, InputRow, Row
from plomada.engine.runtime.unknown import Unknown
from plomada.engine.standard import Standard
from plomada.engine.tracing.steps import Value
from plomada.text import Text
from plomada.units.display import format_quantity

_GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon eta theta lambda mu nu rho sigma tau phi psi omega Delta Sigma".split(),  # noqa: SIM905
        "αβγδεηθλμνρστφψωΔΣ",
        strict=True,
    )
)
_NOT_STATED = Text("sin indicar", "not stated")


def symbol_for(name: str) -> str:
    """`sigma_v` as `σ_v`."""
    head, underscore, subscript = name.partition("_")
    return ("ε" if head == "eps" else _GREEK.get(head, head)) + underscore + _GREEK.get(subscript, subscript)


def word(standard: Standard, name: str) -> Text:
    return standard.words.get(name) or Text.verbatim(name)


def option(standard: Standard, name: str) -> Text:
    """A word that is a value, which may be one of the options of an input."""
    return standard.words.get(name) or choice_labels().get(name) or Text.verbatim(name)


def computed_value(standard: Standard, value: Any, unit: Any, label: Text | None = None) -> Value:
    if value.__class__ is float:
        return Value(value, unit if isinstance(unit, str) else "", label) if value - value == 0.0 else Value(None)
    if isinstance(value, Unknown):
        return Value(None, label=label)
    if isinstance(value, str):
        return Value(option(standard, value), label=label)
    if isinstance(value, InputRow):
        return Value(input_name(value.location).label, label=label)
    if isinstance(value, Row):
        units = unit if isinstance(unit, dict) and value.keys() >= unit.keys() else dict.fromkeys(value, unit)
        fields = (computed_value(standard, value[name], units[name], word(standard, name)) for name in units)
        return Value(tuple(fields), label=label)
    if isinstance(value, tuple):
        return Value(tuple(computed_value(standard, item, unit) for item in value), label=label)
    return Value(value, label=label)


def in_words(value: Value) -> Text:
    """A figure, in SI, or a word, for use within a name."""
    if isinstance(value.data, float):
        return Text(*(format_quantity(value.data, value.unit, "si", language) for language in ("es", "en")))
    assert isinstance(value.data, Text)
    return value.data


def input_value(shape: Shape | None, value: Any, label: Text | None = None) -> Value:
    """A value of the design, with all that was submitted in it."""
    if isinstance(value, Unknown):
        return Value(None, label=label)
    if isinstance(shape, Number):
        return Value(value, shape.unit, label)
    if isinstance(shape, Words) and not value:
        return Value(_NOT_STATED, label=label)
    if isinstance(shape, Words):
        return Value(next((c.label for c in shape.choices if c.value == value), Text.verbatim(value)), label=label)
    if isinstance(shape, ListOf):
        return Value(tuple(input_value(shape.item, item) for item in value), label=label)
    if isinstance(shape, Record) and isinstance(value, InputRow):
        fields = tuple(
            input_value(part, value[name], value.shape.notes[name].label)
            for name, part in value.shape.fields.items()
            if value.has(name)
        )
        return Value(fields or None, label=label)
    if isinstance(value, Row):
        item = getattr(shape, "item", None)
        return Value(tuple(input_value(item, row, Text.verbatim(key)) for key, row in value.items()), label=label)
    return Value(value, label=label)


def case_name(standard: Standard, case: Case) -> Text:
    """`Strength I (EV 1.35; EH 0.9)`: the set, and the factors that vary within it."""
    if case.title is None:
        case.title = _case_name(standard, case)
    return case.title


def _case_name(standard: Standard, case: Case) -> Text:
    parts = []
    for name in case.varied:
        value = case[name]
        if isinstance(value, float):
            unit = standard.definitions[case.definition].node.unit[name]
            parts.append(Text.join(" ", (word(standard, name), in_words(Value(value, unit)))))
        elif isinstance(value, str):
            parts.append(Text.join(": ", (word(standard, name), word(standard, value))))
        elif value is True:
            parts.append(word(standard, name))
    title = standard.definitions[case.definition].title
    return Text.verbatim("{title} ({factors})").format(title=title, factors=Text.join("; ", parts)) if parts else title
