"""What a question is about, on one design: places among its inputs, and the values of quantities."""

from collections.abc import Iterator
from typing import Any

from plomada.design.inputs.names import EVERY_ROW
from plomada.design.inputs.paths import parse_path
from plomada.engine.language.nodes import Node
from plomada.engine.language.printer import written
from plomada.engine.runtime.rows import InputRow, Row
from plomada.engine.standard import Rule
from plomada.engine.tracing.formulas import Bindings, FormulaWriter
from plomada.engine.tracing.steps import Step, Value
from plomada.engine.values import computed_value, word
from plomada.problems import Location
from plomada.text import Text

_UNTITLED = Text("", "")


def topic_of(writer: FormulaWriter, rule: Rule, bindings: Bindings) -> tuple[Step, ...] | None:
    """A step of the kind `input` is only a place: an input, a block, or with no location the whole design."""
    if rule.about is None:
        return None
    paths = (parse_path(path) if path else () for path in rule.about.paths)
    places = (_place(tuple(EVERY_ROW if part is None else part for part in path)) for path in paths)
    return (*places, *(step for node in (*rule.show, *rule.about.nodes) for step in _steps(writer, node, bindings)))


def _place(location: Location) -> Step:
    return Step("input", "", _UNTITLED, Value(None), location=location)


def _steps(writer: FormulaWriter, node: Node, bindings: Bindings) -> Iterator[Step]:
    if node.op == "field" and isinstance(row := writer.value(node.args[0], bindings), InputRow):
        yield _place((*row.location, node.name))
        if not any(part.op == "ref" for part in node.walk()):
            return  # else a quantity chose the block, and may come to choose another
    standard, value = writer.standard, writer.value(node, bindings)
    yield from map(_place, _blocks_in(value))
    name = node.name if node.op == "ref" else written(node)
    title = standard.definitions[node.name].title if node.op == "ref" else word(standard, node.name)
    yield Step("quantity", name, title, computed_value(standard, value, node.unit))


def _blocks_in(value: Any) -> Iterator[Location]:
    if isinstance(value, InputRow):
        yield value.location
    elif isinstance(value, Row | tuple):
        for part in value.values() if isinstance(value, Row) else value:
            yield from _blocks_in(part)
