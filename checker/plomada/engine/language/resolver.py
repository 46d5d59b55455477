"""Resolves the names of an expression and checks its shapes and dimensions."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from typing import Protocol

from plomada.design.declaring.notes import Choice
from plomada.design.declaring.shapes import ListOf, MapOf, Number, Record, Shape, Words, child_path
from plomada.design.inputs.names import design_shape
from plomada.engine.language.dimensions import power_unit, product_unit, same_dimension
from plomada.engine.language.matching import (
    FLAG,
    NUMBER,
    common,
    display_unit,
    field_of,
    item_of,
    mismatch,
    number,
    require,
)
from plomada.engine.language.methods import method_shapes
from plomada.engine.language.nodes import CASE, COMPARISONS, Node
from plomada.engine.language.printer import written
from plomada.engine.language.signatures import SIGNATURES, count_arguments
from plomada.mechanics.exposed import all_methods
from plomada.problems import CauseError, with_suggestion
from plomada.text import Text

Checked = tuple[Node, Shape]
Variables = Mapping[str, Shape]


@dataclass(slots=True)
class Needs:
    """What an expression leaves open, counting the quantities that it uses."""

    subjects: set[str] = field(default_factory=set)
    factors: set[str] = field(default_factory=set)  # of the load combination
    inputs: set[str] = field(default_factory=set)  # those that it names itself

    @property
    def free(self) -> tuple[str, ...]:
        return (*sorted(self.subjects), *([CASE] if self.factors else []))


@dataclass(frozen=True, slots=True)
class Named:
    key: str
    shape: Shape
    needs: Needs
    parameters: Mapping[str, Shape]


class Scope(Protocol):
    def named(self, name: str) -> Named | None: ...
    def variable(self, name: str) -> str: ...  # the key of the subject that it names, or else itself
    def subject(self, key: str) -> Shape | None: ...
    def factor(self, name: str) -> Shape: ...
    def names(self) -> Iterable[str]: ...


class _PlacedError(CauseError):
    """Already quotes the part of the expression that is wrong."""


_methods = cache(all_methods)


class Resolver:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.needs = Needs()

    def check(self, node: Node, variables: Variables) -> Checked:
        try:
            linked, shape = self._dispatch(node, variables)
        except _PlacedError:
            raise
        except CauseError as error:
            place = Text("{cause}, en «{part}»", "{cause}, in '{part}'")
            raise _PlacedError(place.format(cause=error.cause, part=written(node)[:120])) from None
        return replace(linked, unit=display_unit(shape)), shape

    def _dispatch(self, node: Node, variables: Variables) -> Checked:
        match node.op:
            case "name":
                return self._name(node.name, variables)
            case "field":
                return self._field(node, variables)
            case "each":
                return self._each(node, variables)
            case "call" if node.name == "given":
                count_arguments(node.args, 1)
                return replace(self._input(node.args[0], variables)[0], op="given"), FLAG
            case "call" if node.name == "default":
                count_arguments(node.args, 2)
                (given, shape), (fallback, other) = (
                    self._input(node.args[0], variables),
                    self.check(node.args[1], variables),
                )
                return Node("default", args=(given, fallback)), common(shape, other)
        checked = [self.check(argument, variables) for argument in node.args]
        node, shapes = replace(node, args=tuple(part for part, _ in checked)), [shape for _, shape in checked]
        if node.op == "call":
            return self._call(node, shapes, variables)
        if node.op == "+" and isinstance(shapes[0], ListOf):
            return replace(node, op="concat"), common(*shapes)
        return node, _result(node, shapes)

    def _name(self, name: str, variables: Variables) -> Checked:
        if (variable := self.scope.variable(name)) in variables:
            return Node("variable", variable), variables[variable]
        if named := self.scope.named(name):
            return self._reference(named, (), [], variables)
        if subject := self.scope.subject(variable):
            self.needs.subjects.add(variable)
            return Node("variable", variable), subject
        if name in design_shape().fields:
            return Node("field", name, (Node("design"),)), design_shape().fields[name]
        raise self._unknown(name, [*variables, *design_shape().fields])

    def _unknown(self, name: str, others: Iterable[str]) -> CauseError:
        cause = Text("nombre desconocido «{name}»", "unknown name '{name}'").format(name=name)
        return _PlacedError(with_suggestion(cause, name, [*self.scope.names(), *others]))

    def _reference(
        self, named: Named, arguments: tuple[Node, ...], shapes: list[Shape], variables: Variables
    ) -> Checked:
        count_arguments(shapes, len(named.parameters))
        for wanted, found in zip(named.parameters.values(), shapes, strict=True):
            require(wanted, found)
        for subject in named.needs.subjects:
            if subject not in variables:
                self.needs.subjects.add(subject)
            elif wanted_row := self.scope.subject(subject):
                require(wanted_row, variables[subject])
        for factor in named.needs.factors:
            if CASE in variables:
                field_of(variables[CASE], factor)
            else:
                self.needs.factors.add(factor)
        return Node("ref", named.key, (*arguments, *(Node("free", name) for name in named.needs.free))), named.shape

    def _field(self, node: Node, variables: Variables) -> Checked:
        if node.args[0] == Node("name", CASE) and CASE not in variables:
            self.needs.factors.add(node.name)
            return replace(node, args=(Node("variable", CASE),)), self.scope.factor(node.name)
        base, record = self.check(node.args[0], variables)
        shape = field_of(record, node.name)
        assert isinstance(record, Record)
        self.needs.inputs.update(child_path(path, node.name) for path in record.paths)
        return replace(node, args=(base,)), shape

    def _input(self, node: Node, variables: Variables) -> Checked:
        linked, shape = self.check(node, variables)
        if linked.op != "field":
            raise mismatch(Text("un dato del diseño", "an input of the design"), shape)
        return linked, shape

    def _each(self, node: Node, variables: Variables) -> Checked:
        source, rows = self.check(node.args[0], variables)
        node = replace(node, value=self.scope.variable(node.name))
        inner = {**variables, node.name: item_of(rows)}
        (condition, flag), (item, shape) = self.check(node.args[1], inner), self.check(node.args[2], inner)
        require(FLAG, flag)
        return replace(node, args=(source, condition, item)), ListOf(shape)

    def _call(self, node: Node, shapes: list[Shape], variables: Variables) -> Checked:
        if named := self.scope.named(node.name):
            return self._reference(named, node.args, shapes, variables)
        if node.name in SIGNATURES:
            return node, SIGNATURES[node.name](shapes)
        if node.name not in _methods():
            raise self._unknown(node.name, [*SIGNATURES, *_methods()])
        takes, gives = method_shapes(node.name)
        count_arguments(shapes, len(takes))
        for wanted, found in zip(takes, shapes, strict=True):
            require(wanted, found)
        return replace(node, op="method"), gives


def _result(node: Node, shapes: list[Shape]) -> Shape:
    """The shape of an operation whose operands have been checked."""
    match node.op:
        case "number":
            return Number(node.unit)
        case "text":
            return Words((Choice(node.name, node.name, node.name),))
        case "flag" | "and" | "or" | "not":
            for shape in shapes:
                require(FLAG, shape)
            return FLAG
        case "+" | "-" | "negative":
            return number(reduce(common, shapes))
        case "*" | "/":
            return Number(product_unit(number(shapes[0]).unit, number(shapes[1]).unit, node.op == "/"))
        case "^":
            return _power(number(shapes[0]), shapes[1], node.args[1])
        case "in":
            return _comparison("==", shapes[0], item_of(shapes[1]), node.args[1].args)
        case op if op in COMPARISONS:
            literal_first = node.args[0].op == "text"
            return _comparison(op, shapes[literal_first], shapes[not literal_first], node.args)
        case "if":
            require(FLAG, shapes[0])
            return common(shapes[1], shapes[2])
        case "believed":
            require(FLAG, common(shapes[0], shapes[1]))
            require(Number(), shapes[2])
            return FLAG
        case "valid_if" | "fails_unless":
            require(FLAG, shapes[0])
            return shapes[1]
        case "list":
            return ListOf(reduce(common, shapes) if shapes else None)
        case "map":
            return MapOf(reduce(common, shapes))
        case "record":
            return Record({entry.name: shape for entry, shape in zip(node.args, shapes, strict=True)})
        case "combinations":
            values = [item_of(shape) if isinstance(shape, ListOf) else shape for shape in shapes]
            return ListOf(Record({entry.name: shape for entry, shape in zip(node.args, values, strict=True)}))
        case "flatten":
            return item_of(shapes[0])
        case "index":
            if not isinstance(shapes[0], MapOf):
                raise mismatch(Text("una tabla", "a table"), shapes[0])
            require(Words(), shapes[1])
            return shapes[0].item
    return shapes[0]


def _power(base: Number, exponent: Shape, written_exponent: Node) -> Shape:
    require(NUMBER, exponent)
    if same_dimension(base.unit, ""):
        return NUMBER
    if written_exponent.op != "number":
        raise CauseError(
            Text("el exponente de una cantidad con unidad debe ser un número", "a quantity's exponent must be a number")
        )
    return Number(power_unit(base.unit, float(written_exponent.value or 0)))


def _comparison(op: str, first: Shape, second: Shape, operands: tuple[Node, ...]) -> Shape:
    both = common(first, second)
    if op not in ("==", "!=") or isinstance(both, ListOf | MapOf | Record):
        number(both)
    if isinstance(first, Words) and (options := [choice.value for choice in first.choices]):
        # A misspelt option would never match, and its rule would never apply.
        for literal in (operand.name for operand in operands if operand.op == "text"):
            if literal not in options:
                cause = Text("«{name}» no es una de las opciones", "'{name}' is not one of the options")
                raise CauseError(with_suggestion(cause.format(name=literal), literal, options))
    return FLAG
