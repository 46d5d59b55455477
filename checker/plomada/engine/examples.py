"""The examples that rules carry: each is a few inputs, and what a separate calculation says they give."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from plomada.design.declaring.block import read_value
from plomada.design.declaring.shapes import ListOf, MapOf, Number, Record, Shape
from plomada.design.inputs.names import design_shape
from plomada.design.model import Design
from plomada.engine.judge import Judge, governing
from plomada.engine.language.matching import field_of, require
from plomada.engine.language.nodes import CASE, Node
from plomada.engine.language.parser import parse
from plomada.engine.language.resolver import Resolver
from plomada.engine.loading.building import Built
from plomada.engine.loading.drafts import Placed
from plomada.engine.loading.formats import ExampleFormat
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.reliance import Log
from plomada.engine.runtime.rows import Case, Row, Table, wrapped
from plomada.engine.runtime.unknown import Unknown
from plomada.engine.standard import Rule, Standard
from plomada.problems import CauseError, Problem, field_path, with_suggestion
from plomada.text import Text
from plomada.units.table import si_size

TOLERANCE = 0.002  # figures worked out to four digits agree within it
_DIFFERS = Text("{what}: se esperaba {expected} y da {found}", "{what}: expected {expected}, got {found}")
_UNKNOWNS = ("missing", "error", "fail")


@dataclass(frozen=True, slots=True)
class _Check:
    text: str
    node: Node
    free: tuple[str, ...]
    shape: Shape
    expected: Any


class Example:
    """Read once, so that it can be run against any variant of its standard."""

    def __init__(
        self, built: Built, owner: Placed[Any], index: int, inherited: dict[str, Any], rule: Rule | None
    ) -> None:
        self.owner, self.index, self.rule_id = owner, index, rule.heading.id if rule else ""
        self.form: ExampleFormat = owner.form.examples[index]
        self.fixed: dict[str, Any] = {}
        self.factors: dict[str, Any] = {}
        linker = built.linker
        walls = rule.walls if rule else owner.form.walls or built.standard.walls
        inputs: dict[str, Any] = {"type": (walls or built.standard.walls)[0], "decimal": "point"}
        scope = linker.resolver(owner).scope
        for name, written in _merged(_merged(inherited, owner.form.given), self.form.given).items():
            if name in design_shape().fields and not (owner.is_users and linker.draft.users_key(name)):
                inputs[name] = written
            elif name == CASE and isinstance(written, dict):
                self.factors = {factor: _given(scope.factor(factor), value) for factor, value in written.items()}
            elif row := scope.subject(scope.variable(name)):
                self.fixed[scope.variable(name)] = (_given(row, written, (name,)),)
            elif named := scope.named(name):
                self.fixed[named.key] = _given(named.shape, written, (name,))
            else:
                cause = Text("nombre desconocido «{name}»", "unknown name '{name}'").format(name=name)
                raise CauseError(with_suggestion(cause, name, [*scope.names(), *design_shape().fields]))
        self.design: Design = _block(Design, inputs)
        self.checks = [_check(linker.resolver(owner), text, value) for text, value in self.form.values.items()]
        if self.form.expect and (rule is None or self.design.type not in rule.walls):
            raise CauseError(
                Text(
                    "expect es para una regla y un tipo de muro suyo", "expect is for a rule, on a wall type of its own"
                )
            )

    def problem(self, cause: Text) -> Problem:
        return self.owner.problem(cause, "examples", self.index)

    def differences(self, standard: Standard) -> tuple[list[Text], Evaluation]:
        """How the result differs from what is expected, and all that was computed on the way."""
        # A user's example may submit a factor of safety and describe no ground.
        known = Evaluation(standard, self.design, self.fixed, cross_checks=not self.owner.is_users)
        return list(
            self._compare(known, next((r for r in standard.rules if r.heading.id == self.rule_id), None))
        ), known

    def _compare(self, known: Evaluation, rule: Rule | None) -> Iterator[Text]:
        judge, row = Judge(known), (self.form.row or 1) - 1
        if rule is not None and self.factors:
            for key in rule.combinations:
                for case in known[key] if isinstance(known[key], tuple) else ():
                    case.update(self.factors)
        if rule is not None and self.form.expect:
            findings = judge.as_submitted(rule)
            if row >= len(findings) or (self.form.row is None and len(findings) > 1):
                yield Text("hay {n} filas: elija una con row", "there are {n} rows: choose one with row").format(
                    n=len(findings)
                )
                return
            finding = findings[row]
            if finding.status != self.form.expect:
                why = [
                    finding.utilization,
                    finding.reason and finding.reason.en,
                    *(name.path for name in finding.missing),
                ]
                found = " ".join([finding.status, *(str(part) for part in why if part is not None)])
                yield _DIFFERS.format(what="status", expected=self.form.expect, found=found)
            elif self.form.utilization is not None and not _agrees(finding.utilization, self.form.utilization):
                yield _DIFFERS.format(what="utilization", expected=self.form.utilization, found=finding.utilization)
        for check in self.checks:
            found = self._evaluate(check, judge, rule, row)
            if not _agrees(found, check.expected):
                expected = self.form.values[check.text]
                yield _DIFFERS.format(what=check.text, expected=expected, found=_stated(found, check.node.unit))

    def _evaluate(self, check: _Check, judge: Judge, rule: Rule | None, row: int) -> Any:
        bindings: dict[str, Any] = {}
        for name in dict.fromkeys(
            [*check.free, *([rule.subject] if rule and rule.subject and CASE in check.free else [])]
        ):
            if name != CASE:
                rows = judge.subjects(name)
                if isinstance(rows, Unknown) or row >= len(rows):
                    return Unknown(frozenset({(name,)}))
                bindings |= rows[row][0]
        if CASE in check.free:
            own = {name: value for name, value in bindings.items() if rule and name == rule.subject}
            case = governing(judge.results(rule, own))[0] if rule and rule.combinations else None
            bindings[CASE] = Case(self.factors) if case is None else case
        return judge.known.program.expression(check.node, tuple(bindings), Text.verbatim(check.text))(
            judge.known, *bindings.values()
        )


def _merged(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    """Blocks merge key by key; a null takes a key away."""
    merged = dict(base)
    for key, value in changes.items():
        both_blocks = isinstance(value, dict) and isinstance(base.get(key), dict)
        merged[key] = _merged(base[key], value) if both_blocks else value
    return {key: value for key, value in merged.items() if value is not None}


def _block(model: Any, written: Any) -> Any:
    try:
        return model.model_validate(written, context={"partial": True, "decimal": "point"})
    except ValidationError as error:
        first = error.errors()[0]
        raise CauseError(Text.verbatim(f"{field_path(first['loc'])}: {first['msg']}")) from None


def _given(shape: Shape | None, written: Any, location: tuple[str | int, ...] = ()) -> Any:
    if isinstance(shape, Record) and shape.is_input:
        return wrapped(shape, _block(shape.model, written), location, Log())
    if isinstance(shape, Record) and isinstance(written, dict):
        return Row({name: _given(field_of(shape, name), part, (*location, name)) for name, part in written.items()})
    if isinstance(shape, MapOf) and isinstance(written, dict):
        return Table({name: _given(shape.item, part, (*location, name)) for name, part in written.items()})
    if isinstance(shape, ListOf) and isinstance(written, list):
        return tuple(_given(shape.item, item, (*location, index)) for index, item in enumerate(written))
    if not isinstance(written, str) or shape is None or isinstance(shape, Record | MapOf | ListOf):
        raise CauseError(
            Text("«{text}» no tiene la forma de la cantidad", "'{text}' has not the quantity's shape").format(
                text=written
            )
        )
    return _literal(shape, written) if isinstance(shape, Number) else read_value(shape, written)


def _literal(shape: Number, written: str) -> float:
    """A number as the rules write one."""
    node = parse(written.removeprefix("-"))
    if node.op != "number":
        raise CauseError(Text("«{text}» no es un número", "'{text}' is not a number").format(text=written))
    require(shape, Number(node.unit))
    return float(node.value or 0.0) * (-1.0 if written.startswith("-") else 1.0)


def _check(resolver: Resolver, text: str, written: Any) -> _Check:
    node, shape = resolver.check(parse(text), {})
    expected = written if written in _UNKNOWNS else _given(shape, written)
    return _Check(text, node, resolver.needs.free, shape, expected)


def _agrees(found: Any, expected: Any) -> bool:
    if isinstance(found, Unknown):
        return bool(expected == ("fail" if found.failures else "error" if found.errors else "missing"))
    if isinstance(expected, float):
        return isinstance(found, float) and math.isclose(found, expected, rel_tol=TOLERANCE, abs_tol=1e-9)
    if isinstance(expected, tuple):
        return len(found) == len(expected) and all(map(_agrees, found, expected))
    if isinstance(expected, Row):
        return all(_agrees(found[name], part) for name, part in expected.items())
    return bool(found == expected)


def _stated(value: Any, unit: Any) -> str:
    if isinstance(value, Unknown):
        return " ".join(
            [*(c.en for c in value.errors + value.failures), *(f"missing {field_path(m)}" for m in value.missing)]
        )
    if isinstance(value, float) and isinstance(unit, str):
        return f"{value / si_size(unit):.5g} {unit}".strip()
    return f"[{', '.join(_stated(item, unit) for item in value)}]" if isinstance(value, tuple) else str(value)


@dataclass(slots=True)
class ExampleSet:
    examples: list[Example]
    problems: list[Problem]  # examples that cannot be read, and rules that lack them


def read_examples(built: Built, within: str = "") -> ExampleSet:
    """Those of the files whose path holds `within`."""
    draft, found = built.linker.draft, ExampleSet([], [])
    rules = {rule.heading.id: rule for rule in built.standard.rules}
    owners: list[tuple[Placed[Any], dict[str, Any], Rule | None]] = [(file, {}, None) for file in draft.files]
    owners += [(own.rule, own.file.form.given, rules[key]) for key, own in draft.rules.items() if not own.disabled]
    for owner, inherited, rule in owners:
        if within not in owner.document.file:
            continue
        for index in range(len(owner.form.examples)):
            try:
                found.examples.append(Example(built, owner, index, inherited, rule))
            except CauseError as error:
                found.problems.append(owner.problem(error.cause, "examples", index))
        if rule is not None and (
            lacking := _statuses_wanted(rule) - {example.expect for example in owner.form.examples}
        ):
            cause = Text("falta un ejemplo que dé: {status}", "it lacks an example that gives: {status}")
            found.problems.append(owner.problem(cause.format(status=", ".join(sorted(lacking)))))
    return found


def _statuses_wanted(rule: Rule) -> set[str]:
    """One example on each side of its limit."""
    unmet = {"fail" if rule.heading.level == "shall" else "warning"} if rule.require else set()
    if rule.states_scope:
        unmet = {"error"}
    if rule.asks_if:
        unmet.add("pass")
    return {"review" if rule.heading.question else "pass"} | unmet


def run_examples(built: Built, within: str = "") -> tuple[int, list[Problem]]:
    """How many examples were run, and what is wrong."""
    found = read_examples(built, within)
    differing = [own.problem(cause) for own in found.examples for cause in own.differences(built.standard)[0]]
    return len(found.examples), found.problems + differing
