"""The inputs that a failure comes from, with those that count by having been left out."""

from collections.abc import Iterator

from plomada.design.declaring.shapes import Number
from plomada.engine.language.nodes import Node
from plomada.engine.runtime.rows import InputRow
from plomada.engine.tracing.formulas import Bindings
from plomada.engine.tracing.steps import Step
from plomada.engine.tracing.tracer import Tracer

_NEAR = 2  # formulas away. Further off, what is absent is only the rest of what the wall does not have


def causes_of(tracer: Tracer, requirement: Step, node: Node, bindings: Bindings) -> tuple[Step, ...]:
    """The nearest first. Of several things that a rule demands, only those that are not met count."""
    parts = _unmet_parts(tracer, node, bindings)
    level = [
        requirement if part is node else tracer.explain("condition", requirement.title, part, bindings)
        for part in parts
    ]
    seen, causes, depth = set(level), dict[str, Step](), 0
    while level:
        level = list(dict.fromkeys(used for step in level for used in tracer.ledger.under(step) if used not in seen))
        seen.update(level)
        depth += 1
        for step in level:
            is_given = step.kind == "input" and step.value.data is not None
            if step.location and step.name != "type" and (is_given or depth <= _NEAR):
                causes.setdefault(step.name, step)
            elif step.kind == "quantity" and depth < _NEAR:
                causes |= {own.name: own for own in _left_out(tracer, step) if own.name not in causes}
    return tuple(causes.values())


def _left_out(tracer: Tracer, quantity: Step) -> Iterator[Step]:
    """The inputs for want of which it took another formula. A trace has no step for them."""
    definition = tracer.standard.definitions.get(quantity.name)
    for test in definition.node.walk() if definition else ():
        if test.op == "given" and all(part.op in ("field", "design") for part in test.args[0].walk()):
            row = tracer.writer.value(test.args[0], {})
            is_left_out = isinstance(row, InputRow) and not row.has(test.name)
            if (
                is_left_out
                and row.shape.notes[test.name].assumption
                and isinstance(row.shape.fields[test.name], Number)
            ):
                yield tracer.input(row, test.name)


def _unmet_parts(tracer: Tracer, node: Node, bindings: Bindings) -> list[Node]:
    unmet = [part for part in node.args if node.op == "and" and tracer.writer.value(part, bindings) is False]
    return [inner for part in unmet for inner in _unmet_parts(tracer, part, bindings)] or [node]
