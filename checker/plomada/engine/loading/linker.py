"""Checks every definition of a draft, each after those that it uses."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from plomada.design.declaring.shapes import ListOf, MapOf, Number, Record, Shape, Words
from plomada.engine.language.matching import FLAG, NUMBER, common, display_unit, item_of, require
from plomada.engine.language.nodes import NO_SOURCE, Backing, Node
from plomada.engine.language.parser import parse
from plomada.engine.language.resolver import Named, Needs, Resolver
from plomada.engine.loading.captions import caption_of
from plomada.engine.loading.drafts import Draft, Placed
from plomada.engine.loading.formats import CombinationsFormat, QuantityFormat, SubjectFormat
from plomada.engine.loading.lookup import key_of
from plomada.engine.loading.trees import provenance_of, tree_of
from plomada.engine.standard import Definition, Situation, SubjectKind
from plomada.engine.values import symbol_for
from plomada.problems import CauseError, with_suggestion
from plomada.text import Text
from plomada.units.table import unit_powers

MAX_CHAIN = 60  # of definitions that each use the next
_KEEPING_THE_UNIT = ("sum", "mean", "min", "max", "abs", "first", "last")
_PLAIN_SHAPES: dict[str, Shape] = {"number": NUMBER, "flag": FLAG, "text": Words()}


class AlreadyReportedError(Exception):
    """Something that this depends on is wrong, and has had its own message."""


class Linker:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.definitions: dict[str, Definition] = {}
        self.subjects: dict[str, SubjectKind] = {}
        self._named: dict[str, Named | None] = {}
        self._open: list[str] = []

    def link_definitions(self) -> None:
        for key, placed in list(self.draft.definitions.items()):
            with self.reporting(placed):
                named = self.named(key)
                if isinstance(placed.form, SubjectFormat):
                    self._subject(key, placed, named)

    def resolver(self, placed: Placed[Any]) -> Resolver:
        return Resolver(_Scope(self, placed))

    @contextmanager
    def reporting(self, placed: Placed[Any], *within: str | int) -> Iterator[None]:
        """Note what is wrong here, and go on to the next thing, so that every error is reported at once."""
        try:
            yield
        except CauseError as error:
            self.draft.problems.append(placed.problem(error.cause, *within))
        except RecursionError:
            self.draft.problems.append(placed.problem(Text("demasiado anidado", "nested too deeply"), *within))
        except AlreadyReportedError:
            pass

    def named(self, key: str) -> Named:
        if key in self._open:
            circle = " → ".join(name.rpartition("/")[2] for name in [*self._open[self._open.index(key) :], key])
            raise CauseError(
                Text("definición circular: {circle}", "circular definition: {circle}").format(circle=circle)
            )
        if len(self._open) > MAX_CHAIN:
            raise CauseError(Text("cadena de definiciones demasiado larga", "too long a chain of definitions"))
        if key not in self._named:
            placed = self.draft.definitions[key]
            self._open.append(key)
            with self.reporting(placed):
                self._named[key] = self._link(key, placed)
            self._open.pop()
        if (named := self._named.setdefault(key, None)) is None:
            raise AlreadyReportedError
        return named

    def _link(self, key: str, placed: Placed[Any]) -> Named:
        form, resolver = placed.form, self.resolver(placed)
        quantity = form if isinstance(form, QuantityFormat) else None
        parameters = {
            resolver.scope.variable(name): self._parameter(kind, placed)
            for name, kind in (quantity.takes if quantity else {}).items()
        }
        node, shape = self._checked(key, placed, parameters, resolver.needs)
        if quantity and quantity.unit is not None:
            node, shape = _parts_in(node, quantity.unit), shown_in(shape, quantity.unit)
        if not quantity and resolver.needs.free:
            cause = Text("no puede depender de «{name}»", "it cannot depend on '{name}'")
            raise CauseError(cause.format(name=resolver.needs.free[0]))
        self.definitions[key] = Definition(
            key,
            form.title,
            replace(node, unit=display_unit(shape)),
            placed.clause,
            (quantity.symbol or _own_symbol(key, shape)) if quantity else "",
            tuple(parameters),
            resolver.needs.free,
            NO_SOURCE if placed.confined else provenance_of(form),
            placed.overlay,
            placed.document.file,
            placed.line,
            _asked_for(quantity) if quantity else None,
            unlimited=bool(quantity and quantity.unlimited),
            bookkeeping=bool(quantity and quantity.bookkeeping),
            situation=self._situation(placed),
            is_claim=bool(quantity and quantity.claim),
        )
        if quantity and (quantity.situation or quantity.claim):
            _require_plain_flag(Named(key, shape, resolver.needs, parameters))
        return Named(key, shape, resolver.needs, parameters)

    def _checked(self, key: str, placed: Placed[Any], parameters: dict[str, Shape], needs: Needs) -> tuple[Node, Shape]:
        """A definition's tree. Where an amendment is confined to some walls, the others keep what they had."""
        resolver = self.resolver(placed)
        resolver.needs = needs
        node, shape = resolver.check(
            parse(placed.form) if isinstance(placed.form, str) else tree_of(placed.form), parameters
        )
        if submitted := getattr(placed.form, "submitted", None):
            conventions = tuple(self.flag(placed, name) for name in submitted.conventions)
            backing = Backing(key, tuple(submitted.requires), conventions, submitted.slow, submitted.remarks)
            node = replace(node, args=(replace(node.args[0], backing=backing), *node.args[1:]))
        if placed.confined is None:
            return node, shape
        (test, flag), (other, other_shape) = (self._checked(key, part, parameters, needs) for part in placed.confined)
        require(FLAG, flag)
        branches = [
            Node("source", args=(tree,), unit=tree.unit, provenance=provenance_of(own.form))
            for tree, own in ((node, placed), (other, placed.confined[1]))
        ]
        return Node("if", args=(test, *branches), unit=other.unit), common(other_shape, shape)

    def _situation(self, placed: Placed[Any]) -> Situation | None:
        if (form := getattr(placed.form, "situation", None)) is None:
            return None
        return Situation(self.flag(placed, form.when), form.otherwise)

    def flag(self, placed: Placed[Any], name: str) -> str:
        """The key of a yes or no that holds for the whole design."""
        if (named := self.resolver(placed).scope.named(name)) is None:
            raise CauseError(Text("«{name}» no está definido", "'{name}' is not defined").format(name=name))
        _require_plain_flag(named)
        return named.key

    def _parameter(self, kind: str, placed: Placed[Any]) -> Shape:
        if kind.startswith("like "):
            return self.resolver(placed).check(parse(kind.removeprefix("like ")), {})[1]
        if kind not in _PLAIN_SHAPES:
            unit_powers(kind)
        return _PLAIN_SHAPES.get(kind) or Number(kind)

    def _subject(self, name: str, placed: Placed[Any], named: Named) -> None:
        row = item_of(named.shape)
        require(Record({}), row)

        def of_row(expression: str) -> tuple[Node, Shape | None]:
            resolver = self.resolver(placed)
            checked = resolver.check(parse(expression), {name: row})
            if resolver.needs.free:
                raise CauseError(Text("el rótulo solo depende de su fila", "a label depends only on its row"))
            return checked

        written_as = name.rpartition("/")[2]
        label = of_row(placed.form.label)[0] if placed.form.label else None
        captions = tuple(caption_of(form, written_as, of_row) for form in placed.form.captions)
        self.subjects[name] = SubjectKind(written_as, placed.form.title, name, label, captions)


def _require_plain_flag(named: Named) -> None:
    require(FLAG, named.shape)
    if named.parameters or named.needs.free:
        raise CauseError(Text("debe valer para todo el diseño", "it must hold for the whole design"))


def _own_symbol(key: str, shape: Shape) -> str:
    """A number's name serves as its symbol; anything else reads better by its title."""
    return symbol_for(key.rpartition("/")[2]) if isinstance(shape, Number) else ""


def _parts_in(node: Node, unit: str) -> Node:
    """The terms of a sum of moments are shown as moments too, and not as the forces that their dimension suggests."""
    if node.op in ("+", "-", "negative", "list") or (node.op == "call" and node.name in _KEEPING_THE_UNIT):
        own = 0
    elif node.op in ("if", "valid_if", "fails_unless", "source", "each"):
        own = 1 if node.op == "if" else len(node.args) - 1
    else:
        return node if node.op in ("number", "ref", "field", "variable") else replace(node, unit=unit)
    return replace(node, args=(*node.args[:own], *(_parts_in(part, unit) for part in node.args[own:])), unit=unit)


def shown_in(shape: Shape | None, unit: str) -> Shape:
    if isinstance(shape, ListOf | MapOf):
        return type(shape)(shown_in(shape.item, unit))
    unit_powers(unit)
    require(Number(unit), shape)
    return Number(unit)


@dataclass(frozen=True, slots=True)
class _Scope:
    linker: Linker
    placed: Placed[Any]

    def named(self, name: str) -> Named | None:
        key = key_of(self.linker.draft, self.placed, name)
        return None if key is None or self._is_subject(key) else self.linker.named(key)

    def variable(self, name: str) -> str:
        if not self.placed.is_users:
            return name
        try:
            key = key_of(self.linker.draft, self.placed, name)
        except CauseError:  # a retired name is free for a loop to take
            return name
        return key if key and self._is_subject(key) else name

    def subject(self, key: str) -> Shape | None:
        return item_of(self.linker.named(key).shape) if self._is_subject(key) else None

    def _is_subject(self, key: str) -> bool:
        placed = self.linker.draft.definitions.get(key)
        return placed is not None and isinstance(placed.form, SubjectFormat)

    def factor(self, name: str) -> Shape:
        sets = {k: p.form for k, p in self.linker.draft.definitions.items() if isinstance(p.form, CombinationsFormat)}
        # A user's factor may have the name of one of ours, and another shape.
        same_side = {k: f for k, f in sets.items() if self.linker.draft.is_users(k) == self.placed.is_users}
        found: Shape | None = None
        for key, form in (same_side if any(name in f.factors for f in same_side.values()) else sets).items():
            # Only this factor is checked, so that another factor of the set may use whatever is asking.
            if name in form.factors:
                alone = tree_of(form.model_copy(update={"factors": {name: form.factors[name]}}))
                row = item_of(self.linker.resolver(self.linker.draft.definitions[key]).check(alone, {})[1])
                assert isinstance(row, Record)
                found = common(found or row.fields[name], row.fields[name])
        if found is None:
            cause = Text("ninguna combinación tiene el factor «{name}»", "no load combination has the factor '{name}'")
            raise CauseError(
                with_suggestion(cause.format(name=name), name, {f for s in sets.values() for f in s.factors})
            )
        return found

    def names(self) -> Iterable[str]:
        keys = (key.rpartition("/") for key in self.linker.draft.definitions)
        return [name for scope, slash, name in keys if scope + slash in self.placed.scopes]


def _asked_for(quantity: QuantityFormat) -> dict[str, tuple[str, ...]] | None:
    return None if quantity.asks_for is None else {wall: tuple(own) for wall, own in quantity.asks_for.items()}
