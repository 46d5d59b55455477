"""Writes one expression out as a formula: its conditionals resolved, and what adds nothing left out."""

from dataclasses import replace
from typing import Any, Protocol

from plomada.design.declaring.shapes import ListOf, MapOf, Record
from plomada.design.inputs.names import input_name
from plomada.engine.language.nodes import NO_SOURCE, TRUE, Node, Provenance
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.rows import Case, InputRow, Row
from plomada.engine.runtime.unknown import Unknown
from plomada.engine.tracing.ledger import Ledger, Work
from plomada.engine.tracing.relevance import is_nothing, is_telling
from plomada.engine.tracing.steps import Step, Term, Value
from plomada.engine.values import computed_value, symbol_for, word
from plomada.mechanics.exposed import find_method
from plomada.text import Text

Bindings = dict[str, Any]
_SUBMITTED = Text("se declara: {what}", "submitted: {what}")
_UNTITLED = Text.verbatim("")
_ONE = Term("literal", value=Value(1.0))
_LONGEST_SYMBOL = 3  # letters before its subscript; a longer name is an English word


class Steps(Protocol):
    """Where a formula gets the steps that it refers to."""

    def quantity(self, key: Any) -> Step: ...
    def entry(self, key: Any, name: str) -> Step | None: ...
    def input(self, row: InputRow, name: str) -> Step: ...
    def default(self, row: InputRow, node: Node, bindings: Bindings) -> Step: ...
    def factor(self, case: Case, node: Node) -> Step: ...


class FormulaWriter:
    def __init__(self, known: Evaluation, ledger: Ledger, steps: Steps) -> None:
        self.known = known
        self.standard = known.standard
        self.ledger = ledger
        self.steps = steps

    def value(self, node: Node, bindings: Bindings) -> Any:
        match node.op:
            case "number" | "text" | "flag":
                return node.value
            case "variable" | "free":
                return bindings[node.name]
            case "design":
                return self.known.design
            case "field":
                return self.value(node.args[0], bindings)[node.name]
            case "given":
                return self.value(node.args[0], bindings).given(node.name)
            case "ref":
                return self.known[self.key(node, bindings)]
        return self.known.program.expression(node, tuple(bindings), _UNTITLED)(self.known, *bindings.values())

    def key(self, node: Node, bindings: Bindings) -> Any:
        return (node.name, *(self.value(part, bindings) for part in node.args)) if node.args else node.name

    def shown(self, node: Node, bindings: Bindings) -> Value:
        return computed_value(self.standard, self.value(node, bindings), node.unit)

    def term(self, node: Node, bindings: Bindings, work: Work) -> Term:
        match node.op:
            case "number" | "text" | "flag":
                return Term("literal", value=self.shown(node, bindings))
            case "variable":
                return self._unnamed(node, bindings)
            case "ref":
                return self._reference(node, bindings, work)
            case "field" | "given" | "default":
                return self._field(node, bindings, work)
            case "if" | "valid_if" | "fails_unless" | "source":
                return self._branch(node, bindings, work)
            case "believed":
                return self.term(node.args[0], bindings, work)
            case "index":
                return self._index(node, bindings, work)
            case "each":
                return self._each(node, bindings, work, "")
            case "flatten":
                return replace(self.term(node.args[0], bindings, work), value=self.shown(node, bindings))
            case "call" | "method":
                return self._call(node, bindings, work)
            case "+" | "-" | "concat":
                return self._sum(node, bindings, work)
            case "and" | "or":
                parts = [self.term(part, bindings, work) for part in self._deciding(node, bindings)]
                return parts[0] if len(parts) == 1 else Term(node.op, tuple(parts))
        operands = tuple(self.term(argument, bindings, work) for argument in node.args)
        if node.op == "entry":
            return Term("entry", operands, word(self.standard, node.name))
        if (node.op in ("*", "/") and operands[1] == _ONE) or (node.op == "negative" and _is_zero(operands[0])):
            return operands[0]
        return Term("record" if node.op in ("map", "combinations") else node.op, operands)

    def _deciding(self, node: Node, bindings: Bindings) -> list[Node]:
        """The operands that settle an `and` or an `or`, or all of them where it takes them all."""
        settling = [part for part in node.args if self.value(part, bindings) is (node.op == "or")]
        return settling or list(node.args)

    def tests(self, node: Node, bindings: Bindings, work: Work) -> None:
        """Note those parts of a condition that are worth a reader's time."""
        if node.op in ("and", "or", "not"):
            for part in node.args if node.op == "not" else self._deciding(node, bindings):
                self.tests(part, bindings, work)
            return
        if node.op == "believed":
            is_refused = all(self.value(part, bindings) is True for part in node.args[:2])
            self.tests(node.args[is_refused], bindings, work)
            return
        own, holds = Work(), self.value(node, bindings)
        test = self.term(node, bindings, own.aside())
        telling = isinstance(holds, Unknown) or is_telling(test, own, self.ledger)
        if telling:
            work.conditions.append((test, holds if isinstance(holds, bool) else None))
        work.take(own, telling)
        if not telling:  # what was submitted to choose the formula is still shown
            work.shown += (
                s for s in own.shown if s.kind == "input" and s.name != "type" and not isinstance(s.value.data, float)
            )

    def _branch(self, node: Node, bindings: Bindings, work: Work) -> Term:
        if node.op == "source":
            own, branch = work.provenance, node.provenance or NO_SOURCE
            work.provenance = Provenance(
                branch.equation or own.equation, branch.borrowed or own.borrowed, branch.ruling or own.ruling
            )
            return self.term(node.args[0], bindings, work)
        holds = self.value(node.args[0], bindings)
        if node.op == "if":
            self.tests(node.args[0], bindings, work)
        elif holds is True:
            self.term(node.args[0], bindings, work.unseen())
        else:
            work.conditions.append((self.term(node.args[0], bindings, work.aside()), False if holds is False else None))
        if holds is True or (holds is False and node.op == "if"):
            return self.term(node.args[1 if holds else 2], bindings, work)
        return Term("literal", value=Value(None))

    def _parts(self, nodes: tuple[Node, ...], bindings: Bindings) -> list[tuple[Term, Work, bool]]:
        """Each operand, and whether all that it refers to is idle."""
        parts = []
        for node in nodes:
            own = Work()
            term = self.term(node, bindings, own)
            parts.append((term, own, any(step in self.ledger.idle or step.kind == "absent" for step in own.shown)))
        return parts

    def _sum(self, node: Node, bindings: Bindings, work: Work) -> Term:
        parts = self._parts(node.args, bindings)
        kept = [
            not (is_nothing(self.value(part, bindings)) and (idle or term.op in ("literal", "list", "each")))
            for part, (term, _, idle) in zip(node.args, parts, strict=True)
        ]
        kept[0] = kept[0] or not kept[1] or node.op == "-"
        for (_, own, _), is_kept in zip(parts, kept, strict=True):
            work.take(own, is_kept)
        terms = tuple(term for (term, _, _), is_kept in zip(parts, kept, strict=True) if is_kept)
        return terms[0] if len(terms) == 1 else Term("-" if node.op == "-" else "+", terms)

    def leaf(self, step: Step, work: Work) -> Term:
        work.shown.append(step)
        step = self.ledger.stand_ins.get(step, step)
        if step in self.ledger.folded and isinstance(step.value.data, float):
            return Term("literal", value=step.value)
        if step.symbol:
            return Term("symbol", name=Text.verbatim(step.symbol), value=step.value)
        note = input_name(step.location).note if step.location else None
        return Term("label", name=note.label if note else step.title, value=step.value)

    def _unnamed(self, node: Node, bindings: Bindings) -> Term:
        """A parameter, or a field of a computed record: by its symbol or its word if it has one, else by its value."""
        symbol, value = symbol_for(node.name), self.shown(node, bindings)
        if node.name in self.standard.words and len(node.name) > 1:
            return Term("label", name=self.standard.words[node.name], value=value)
        if len(symbol.partition("_")[0]) <= _LONGEST_SYMBOL and node.name not in ("end", "top", "row"):
            return Term("symbol", name=Text.verbatim(symbol), value=value)
        return Term("literal", value=value)

    def _reference(self, node: Node, bindings: Bindings, work: Work) -> Term:
        passed = [part for part in node.args if part.op != "free"]
        figures = [part for part in passed if isinstance(self.value(part, bindings), float | Unknown)]
        arguments = tuple(self.term(part, bindings, work) for part in figures)
        for part in passed:
            if part not in figures:
                # How a soil was picked, or a flag set, is no step of the calculation.
                is_choice = isinstance(self.value(part, bindings), InputRow | bool)
                self.term(part, bindings, work.unseen() if is_choice else work.aside())
        leaf = self.leaf(self.steps.quantity(self.key(node, bindings)), work)
        return replace(leaf, op="apply", args=arguments) if arguments and leaf.op != "literal" else leaf

    def _index(self, node: Node, bindings: Bindings, work: Work) -> Term:
        table, name = node.args[0], self.value(node.args[1], bindings)
        key = self.term(node.args[1], bindings, work.aside())
        entry = (
            self.steps.entry(self.key(table, bindings), name) if table.op == "ref" and isinstance(name, str) else None
        )
        if entry is None:
            return Term("index", (self.term(table, bindings, work), key), value=self.shown(node, bindings))
        leaf = self.leaf(entry, work)
        return leaf if key.op == "literal" or leaf.op == "literal" else Term("index", (leaf, key), value=entry.value)

    def _field(self, node: Node, bindings: Bindings, work: Work) -> Term:
        field = node.args[0] if node.op == "default" else node
        row = self.value(field.args[0], bindings)
        if field.args[0].op not in ("design", "variable"):
            self.term(field.args[0], bindings, work.unseen() if isinstance(row, InputRow) else work.aside())
        if node.op == "field" and field.args[0].op == "ref" and (own := self._of_a_force(field, row, bindings)):
            return own
        if isinstance(row, Case):
            return self.leaf(self.steps.factor(row, field), work)
        if not isinstance(row, InputRow):
            return (
                self._unnamed(field, bindings)
                if node.op != "given"
                else Term("literal", value=self.shown(node, bindings))
            )
        note, shape = row.shape.notes[field.name], row.shape.fields[field.name]
        if node.op == "given":
            return Term("label", name=_SUBMITTED.format(what=note.label), value=self.shown(node, bindings))
        if node.op == "default" and not row.has(field.name):
            return self.leaf(self.steps.default(row, node, bindings), work)
        if isinstance(shape.item if isinstance(shape, ListOf | MapOf) else shape, Record):
            return Term("label", name=note.label, value=self.shown(field, bindings))
        return self.leaf(self.steps.input(row, field.name), work)

    def _of_a_force(self, field: Node, row: Any, bindings: Bindings) -> Term | None:
        """A force's size goes by the force's symbol, and its place by that symbol as a subscript."""
        if not isinstance(row, Row) or isinstance(row, InputRow | Case) or "force" not in row:
            return None
        step = self.steps.quantity(self.key(field.args[0], bindings))
        symbol = self.ledger.stand_ins.get(step, step).symbol or step.symbol
        if not symbol or field.name not in ("force", "x", "y"):
            return None
        name = symbol if field.name == "force" else f"{field.name}_{symbol}"
        return Term("symbol", name=Text.verbatim(name), value=self.shown(field, bindings))

    def _call(self, node: Node, bindings: Bindings, work: Work) -> Term:
        name = find_method(node.name).title if node.op == "method" else Text.verbatim(node.name)
        result = self.shown(node, bindings)
        if node.op == "call" and len(node.args) == 1 and node.args[0].op == "each":
            rows = self._each(node.args[0], bindings, work, node.name)
            is_single = rows.value is not None and isinstance(rows.value.data, tuple) and len(rows.value.data) == 1
            if rows.args and (
                node.name in ("first", "last") or (is_single and node.name in ("min", "max", "sum", "mean"))
            ):
                return rows.args[0]
            return Term("call", (rows,), name, result)
        parts = self._parts(node.args, bindings)
        is_extreme = node.op == "call" and node.name in ("min", "max") and len(parts) > 1
        kept = [not (is_extreme and idle and term.op == "literal" and term.value != result) for term, _, idle in parts]
        for argument, (_, own, _), is_kept in zip(node.args, parts, kept, strict=True):
            work.take(own, is_kept)
            if node.op == "method":
                self._inputs_within(self.value(argument, bindings), work)
        terms = tuple(term for (term, _, _), is_kept in zip(parts, kept, strict=True) if is_kept)
        return terms[0] if is_extreme and len(terms) == 1 else Term("call", terms, name, result)

    def _inputs_within(self, value: Any, work: Work) -> None:
        """A block handed whole to `mechanics` is read there, out of sight of any formula."""
        if isinstance(value, tuple):
            for item in value:
                self._inputs_within(item, work)
        elif isinstance(value, InputRow):
            work.shown += [self.steps.input(value, name) for name in list(value) if value.has(name)]

    def _each(self, node: Node, bindings: Bindings, work: Work, aggregate: str) -> Term:
        source, condition, item = node.args
        self.term(source, bindings, work.aside())
        rows = self.value(source, bindings)
        scopes = [{**bindings, node.name: row} for row in (() if isinstance(rows, Unknown) else rows)]
        if condition != TRUE:
            for scope in scopes:
                self.term(condition, scope, work.unseen())
            scopes = [scope for scope in scopes if self.value(condition, scope) is True]
        values = [self.value(item, scope) for scope in scopes]
        if aggregate in ("min", "max") and values and all(isinstance(value, float) for value in values):
            scopes = [scopes[values.index((min if aggregate == "min" else max)(values))]]
        elif aggregate in ("first", "last"):
            scopes = scopes[:1] if aggregate == "first" else scopes[-1:]
        terms = [self.term(item, scope, work if len(scopes) == 1 else work.aside()) for scope in scopes]
        listed = tuple(computed_value(self.standard, value, node.unit) for value in values)
        return Term(
            "each", tuple(map(_worked_entries, terms[:1])), value=Value(None if isinstance(rows, Unknown) else listed)
        )


def _is_zero(term: Term) -> bool:
    return term.op == "literal" and term.value is not None and term.value.data == 0.0


def _worked_entries(row: Term) -> Term:
    """Of a row's formula, the columns that are worked out and not merely copied."""
    if row.op != "record":
        return row
    return replace(row, args=tuple(entry for entry in row.args if entry.args[0].args))
