"""Checks one rule of a draft."""

from dataclasses import replace
from typing import Any

from plomada.design.declaring.shapes import Number
from plomada.design.inputs.paths import format_path, parse_path, shape_at
from plomada.engine.language.matching import FLAG, field_of, item_of, require
from plomada.engine.language.nodes import COMPARISONS, Node
from plomada.engine.language.parser import parse
from plomada.engine.language.resolver import Needs, Resolver
from plomada.engine.loading.drafts import DraftRule, Placed
from plomada.engine.loading.formats import CombinationsFormat, RuleFormat, SubjectFormat
from plomada.engine.loading.linker import Linker, shown_in
from plomada.engine.loading.lookup import key_of
from plomada.engine.loading.trees import provenance_of
from plomada.engine.standard import Condition, Rule, RuleHeading, Topic
from plomada.problems import CauseError, with_suggestion
from plomada.text import Text

_DISABLED = Text("Desactivada por «{overlay}»: {reason}", "Switched off by '{overlay}': {reason}")
_NOT_A_TOPIC = Text(
    "about lleva datos, bloques o cantidades con nombre, y «{name}» no lo es",
    "about takes inputs, blocks or named quantities, and '{name}' is none",
)
EVERYTHING = "everything"


def _input_path(written: str) -> str | None:
    if written == EVERYTHING:
        return ""
    try:
        path = parse_path(written)
    except CauseError:
        return None
    # In its exact spelling only, so that a quantity is never taken for a key's other name.
    return written if shape_at(path) is not None and format_path(path) == written else None


class RuleLinker:
    def __init__(self, linker: Linker, identity: str, draft: DraftRule) -> None:
        self.linker = linker
        self.identity = identity
        self.draft = draft
        self.placed = draft.rule
        self.form: RuleFormat = draft.rule.form
        if draft.rule.is_users:
            subject, *sets = (self._key(name) for name in (self.form.for_each or "", *self.form.combinations))
            self.form = self.form.model_copy(update={"for_each": subject or None, "combinations": sets})

    def _key(self, name: str) -> str:
        return key_of(self.linker.draft, replace(self.placed, scopes=("",)), name) or name

    def link(self) -> Rule:
        form, header = self.form, self.linker.draft.header
        self._check_lists()
        conditions = [self._condition(owner) for owner in (self.draft.file, self.placed) if owner.form.applies]
        if self.draft.disabled:
            reason = _DISABLED.format(overlay=self.placed.overlay, reason=self.draft.disabled)
            conditions = [(Condition(Node("flag", False), reason), False)]
        requirement = self._expression(self.placed, form.require, "require")[0] if form.require else None
        return Rule(
            RuleHeading(
                self.identity,
                header.id,
                self.placed.clause,
                form.title,
                form.level,
                form.review,
                form.advice,
                provenance_of(form),
                self._remedies(),
                self.placed.overlay,
            ),
            tuple(wall for wall in form.walls or self.draft.file.form.walls or header.walls if wall in header.walls),
            tuple(condition for condition, varies in conditions if not varies),
            tuple(condition for condition, varies in conditions if varies),
            form.for_each or "",
            tuple(form.combinations),
            self._in_unit(requirement) if requirement else None,
            tuple(self._shown(index) for index in range(len(form.show))),
            self.placed.document.file,
            self.placed.line,
            self._claim(),
            form.scope,
            self._topic(),
            self._expression(self.placed, form.asks_if, "asks_if")[0] if form.asks_if else None,
        )

    def _topic(self) -> Topic | None:
        if self.form.about is None:
            return None
        paths, nodes = [], []
        for index, written in enumerate(self.form.about):
            if (path := _input_path(written)) is not None:
                paths.append(path)
                continue
            nodes.append(self._expression(self.placed, written, "about", index)[0])
            if nodes[-1].op not in ("ref", "field", "variable", "flag"):
                raise CauseError(_NOT_A_TOPIC.format(name=written))
        return Topic(tuple(paths), tuple(nodes))

    def _claim(self) -> str:
        if self.form.claim is None:
            return ""
        key = self.linker.flag(self.placed, self.form.claim)
        if not self.linker.definitions[key].is_claim or self.form.require or self.form.for_each:
            raise CauseError(
                Text(
                    "claim nombra una cantidad con «claim: true», en una regla que solo pregunta y no lleva for_each",
                    "claim names a quantity with 'claim: true', in a rule that only asks and has no for_each",
                )
            )
        return key

    def _check_lists(self) -> None:
        wanted = [(name, CombinationsFormat, "combinations") for name in self.form.combinations]
        for name, kind, key in [
            *wanted,
            *([(self.form.for_each, SubjectFormat, "for_each")] * bool(self.form.for_each)),
        ]:
            known = [own for own, placed in self.linker.draft.definitions.items() if isinstance(placed.form, kind)]
            if name not in known:
                cause = Text("{key}: «{name}» no está definido", "{key}: '{name}' is not defined")
                raise CauseError(with_suggestion(cause.format(key=key, name=name), str(name), known))

    def _expression(self, owner: Placed[Any], text: str, key: str, *index: int) -> tuple[Node, Needs]:
        resolver = self.linker.resolver(owner)
        with self.linker.reporting(owner, key, *index):
            node, shape = resolver.check(parse(text), {})
            if key not in ("show", "about"):
                require(FLAG, shape)
            self._check_bound(resolver, combinations=key not in ("applies", "asks_if", "about"))
            if key == "require" and not any(part.op in ("ref", "field", "given") for part in node.walk()):
                raise CauseError(Text("no depende del diseño", "it does not depend on the design"))
            return node, resolver.needs
        return Node("flag", False), resolver.needs

    def _check_bound(self, resolver: Resolver, combinations: bool) -> None:
        for subject in sorted(resolver.needs.subjects - {self.form.for_each}):
            cause = Text("varía con «{name}»: falta for_each", "it varies with '{name}': for_each is needed")
            raise CauseError(cause.format(name=subject))
        if resolver.needs.factors and not (combinations and self.form.combinations):
            cause = Text(
                "varía con la combinación de cargas, que aquí no hay",
                "it varies with the load combination, and there is none here",
            )
            raise CauseError(cause)
        for name in self.form.combinations:
            for factor in resolver.needs.factors:
                try:
                    field_of(item_of(self.linker.named(name).shape), factor)
                except CauseError:
                    cause = Text("«{name}» no tiene el factor {factor}", "'{name}' has no factor {factor}")
                    raise CauseError(cause.format(name=name, factor=factor)) from None

    def _condition(self, owner: Placed[Any]) -> tuple[Condition, bool]:
        node, needs = self._expression(owner, owner.form.applies, "applies")
        return Condition(node, owner.form.otherwise, owner is self.draft.file), bool(needs.subjects)

    def _shown(self, index: int) -> Node:
        node = self._expression(self.placed, self.form.show[index], "show", index)[0]
        if node.op not in ("ref", "field", "flag"):
            raise CauseError(Text("show lleva datos o cantidades con nombre", "show takes inputs or named quantities"))
        return node

    def _in_unit(self, node: Node) -> Node:
        if self.form.unit is None:
            return node
        if node.op in COMPARISONS:
            shown_in(Number(node.args[0].unit), self.form.unit)
            return replace(node, args=tuple(replace(side, unit=self.form.unit) for side in node.args))
        return replace(node, args=tuple(map(self._in_unit, node.args))) if node.op in ("and", "or") else node

    def _remedies(self) -> tuple[str, ...]:
        paths: list[str] = []
        for remedy in self.form.remedies:
            resolver = self.linker.resolver(self.placed)
            node, shape = resolver.check(parse(remedy), {})
            own = [path for path in resolver.needs.inputs if path.rpartition(".")[2] == node.name]
            if node.op != "field" or not isinstance(shape, Number) or not own:
                cause = Text("el remedio «{name}» no es un dato numérico", "the remedy '{name}' is not a numeric input")
                raise CauseError(cause.format(name=remedy))
            paths += sorted(own)
        return tuple(paths)
