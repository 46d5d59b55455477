"""Small changes to a standard: each number, comparison, condition, operator and type of wall in turn."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from plomada import resources
from plomada.engine.language.nodes import TRUE, Node
from plomada.engine.language.printer import written
from plomada.engine.runtime.evaluation import program_for
from plomada.engine.standard import Definition, Rule, Standard
from plomada.units.table import si_size

NUMBER_FACTOR = 1.1
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_OTHER_EDGE = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_INVERSE = {"+": "-", "-": "+", "*": "/", "/": "*"}
_Change = tuple[str, Node]
KINDS = ("values", "operators", "walls")  # `values` are the numbers, the comparisons and the conditions


@dataclass(frozen=True)
class Mutant:
    file: str  # within rules/
    name: str
    changed: Definition | Rule
    kind: str

    def applied_to(self, standard: Standard) -> Standard:
        if isinstance(self.changed, Definition):
            variant = replace(standard, definitions={**standard.definitions, self.changed.key: self.changed})
        else:
            variant = replace(standard, rules=(self.changed,))
        original, program = program_for(standard), program_for(variant)
        program.update(original)  # nothing else needs compiling again
        program.pop(getattr(self.changed, "key", ""), None)
        program.expressions = original.expressions
        return variant


def _short(node: Node) -> str:
    text = written(node)
    return text if len(text) <= 60 else f"{text[:57]}..."


def _changes(node: Node, role: str) -> Iterator[_Change]:
    """`role` is "require" or "applies" for the conditions that make up those, and "" deeper down."""
    if node.op == "number" and written(node) != "pi":
        changed = replace(node, value=float(node.value or 0.0) * NUMBER_FACTOR or si_size(node.unit))
        yield f"{written(node)} -> {written(changed)}", changed
    if node.op in _OPPOSITE:
        yield f"{_short(node)} -> {_OPPOSITE[node.op]}", replace(node, op=_OPPOSITE[node.op])
    if node.op == "in":
        yield f"{_short(node)} -> not in", Node("not", args=(node,))
    if role == "require" and node.op in _OTHER_EDGE:
        yield f"{_short(node)} -> {_OTHER_EDGE[node.op]}", replace(node, op=_OTHER_EDGE[node.op])
    is_connective = node.op in ("and", "or")
    for index, part in enumerate(node.args):
        inner = list(_changes(part, role if is_connective else ""))
        if role and is_connective:
            inner.append((f"drop {_short(part)}", Node("flag", node.op == "and")))
        for description, changed in inner:
            yield description, replace(node, args=(*node.args[:index], changed, *node.args[index + 1 :]))


def _operator_changes(node: Node) -> Iterator[_Change]:
    if node.op in _INVERSE and not _is_neutral(node.op, node.args[1]):
        yield f"{_short(node)} -> {_INVERSE[node.op]}", replace(node, op=_INVERSE[node.op])
    yield from _within(node, _operator_changes)


def _is_neutral(operator: str, operand: Node) -> bool:
    """As the `1 m` that only gives a printed equation its unit."""
    return operand.op == "number" and operand.value == float(operator in "*/")


def _wall_changes(node: Node) -> Iterator[_Change]:
    """Each type left out of a list such as that of `type in ["gravity", "cantilever"]`."""
    if node.op == "in" and written(node.args[0]) == "type" and (listed := node.args[1]).op == "list":
        for index, wall in enumerate(listed.args):
            shorter = replace(listed, args=(*listed.args[:index], *listed.args[index + 1 :]))
            yield f"{_short(node)} without {wall.name}", replace(node, args=(node.args[0], shorter))
    yield from _within(node, _wall_changes)


def _within(node: Node, changes: Callable[[Node], Iterator[_Change]]) -> Iterator[_Change]:
    for index, part in enumerate(node.args):
        for description, changed in changes(part):
            yield description, replace(node, args=(*node.args[:index], changed, *node.args[index + 1 :]))


def _of_kind(kind: str, node: Node, role: str) -> Iterator[_Change]:
    if kind == "values":
        return _changes(node, role)
    return _operator_changes(node) if kind == "operators" else _wall_changes(node)


def _numbered(changes: Iterable[_Change]) -> Iterator[_Change]:
    seen: Counter[str] = Counter()
    for description, node in changes:
        seen[description] += 1
        yield description if seen[description] == 1 else f"{description} ({seen[description]})", node


def _rule_changes(rule: Rule, kind: str) -> Iterator[tuple[str, Rule]]:
    name = rule.heading.id.rpartition("/")[2]
    for wall in rule.walls if kind == "walls" else ():
        yield f"{name} walls without {wall}", replace(rule, walls=tuple(own for own in rule.walls if own != wall))
    for description, node in _numbered(_of_kind(kind, rule.require, "require")) if rule.require else ():
        yield f"{name} require {description}", replace(rule, require=node)
    for description, node in _numbered(_of_kind(kind, rule.asks_if, "applies")) if rule.asks_if else ():
        yield f"{name} asks_if {description}", replace(rule, asks_if=node)
    for varies, conditions in ((False, rule.applies), (True, rule.row_applies)):
        for index, condition in enumerate(conditions):
            always = [("always", TRUE)] if kind == "values" else []
            for description, node in _numbered([*always, *_of_kind(kind, condition.node, "applies")]):
                own = (*conditions[:index], replace(condition, node=node), *conditions[index + 1 :])
                changed = replace(rule, row_applies=own) if varies else replace(rule, applies=own)
                # A clause's condition is one mutant, under one name, which any of its rules may catch.
                yield f"{'clause' if condition.of_clause else name} applies {description}", changed


def mutants_of(standard: Standard, kind: str) -> Iterator[Mutant]:
    changes: list[tuple[str, Definition | Rule]] = [
        (f"{own.key.partition('/')[2] or own.key} {description}", replace(own, node=node))
        for own in standard.definitions.values()
        for description, node in _numbered(_of_kind(kind, own.node, ""))
    ]
    for name, changed in [*changes, *(change for rule in standard.rules for change in _rule_changes(rule, kind))]:
        yield Mutant(Path(changed.file).relative_to(resources.RULES).as_posix(), name, changed, kind)
