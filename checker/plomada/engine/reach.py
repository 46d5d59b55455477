"""The inputs that a rule can read on one type of wall, found by following its formulas with only that type known.

A branch for another type is not followed, and a block handed to a function counts only for the fields read from it.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from plomada.design.declaring.shapes import ListOf, MapOf, Record, Shape, child_path
from plomada.design.inputs.paths import parse_path, shape_at
from plomada.engine.language.methods import method_shapes
from plomada.engine.language.nodes import ARITHMETIC, COMPARISONS, Node
from plomada.engine.standard import Rule, Standard

# All that an expression may stand for, or that the items of a list may: ("literal", value), ("input", path),
# ("entry", name, its own sources) for a field of a computed record, or ("other",).
Sources = frozenset[tuple[Any, ...]]
Variables = Mapping[str, Sources]


def _literal(value: object) -> Sources:
    return frozenset({("literal", value)})


_OTHER: Sources = frozenset({("other",)})
_DESIGN: Sources = frozenset({("input", "")})
_TRUE, _FALSE = _literal(True), _literal(False)


def inputs_needed(standards: Iterable[Standard], wall_type: str) -> dict[str, tuple[str, ...]]:
    """Each input that a rule for this type of wall may read, with the clauses that read it."""
    citations: dict[str, dict[str, None]] = {}
    for standard in standards:
        reach = _Reach(standard, wall_type)
        for rule in standard.rules:
            for path in sorted(reach.inputs_of(rule)) if wall_type in rule.walls else ():
                citations.setdefault(path, {})[f"{standard.edition.name} {rule.heading.clause}"] = None
    return {path: tuple(clauses) for path, clauses in citations.items()}


def inputs_within_reach(standard: Standard, wall_type: str) -> set[str]:
    """With those of the parts that a starter leaves out, such as a cantilever's counterforts."""
    reach = _Reach(standard, wall_type, is_for_starters=False)
    return {path for rule in standard.rules if wall_type in rule.walls for path in reach.inputs_of(rule)}


def inputs_of(standard: Standard, rule: Rule) -> list[str]:
    """Those of one rule, on any of its types of wall."""
    return sorted({path for wall_type in rule.walls for path in _Reach(standard, wall_type).inputs_of(rule)})


class _Reach:
    def __init__(self, standard: Standard, wall_type: str, is_for_starters: bool = True) -> None:
        self.standard = standard
        self.is_for_starters = is_for_starters
        self.wall_type = wall_type
        # The parts of another type, which a mixed section has too, belong in that type's starter.
        others = (key for other, key in standard.mixed.items() if other != wall_type)
        self._of_other_types = set(others if is_for_starters and wall_type in standard.mixed else ())
        self._read: set[str] = set()
        self._followed: dict[tuple[str, tuple[Sources, ...]], tuple[Sources, set[str]]] = {}

    def inputs_of(self, rule: Rule) -> set[str]:
        """Paths such as `layers[].depth`, with the blocks on the way to them."""
        self._read = set()
        variables = {}
        if rule.subject:
            subject = self.standard.subjects[rule.subject]
            variables[rule.subject] = self._follow(Node("ref", subject.rows), {})
            if subject.label:
                self._follow(subject.label, variables)
        if any(self._follow(condition.node, variables) == _FALSE for condition in rule.applies):
            return set()
        for node in (*(Node("ref", key) for key in rule.combinations), *rule.nodes):
            self._read_whole(self._follow(node, variables))
        return self._read

    def _follow(self, node: Node, variables: Variables) -> Sources:
        match node.op:
            case "text" | "flag":
                return _literal(node.value)
            case "design":
                return _DESIGN
            case "variable" | "free":
                return variables.get(node.name, _OTHER)
            case "if":
                condition = self._follow(node.args[0], variables)
                taken = (
                    node.args[1:2] if condition == _TRUE else node.args[2:] if condition == _FALSE else node.args[1:]
                )
                found = [self._follow(branch, variables) for branch in taken]
                return found[0] if len(set(found)) == 1 else _OTHER.union(*found)
            case "and" | "or":
                decisive, neutral = (_FALSE, _TRUE) if node.op == "and" else (_TRUE, _FALSE)
                before, found = set(self._read), [self._follow(operand, variables) for operand in node.args]
                if decisive in found:
                    self._read = before
                    return decisive
                return neutral if set(found) == {neutral} else _OTHER
            case "each":
                inner = {**variables, node.name: self._follow(node.args[0], variables) | _OTHER}
                is_empty = self._follow(node.args[1], inner) == _FALSE
                return _OTHER if is_empty else self._follow(node.args[2], inner) | _OTHER
        return self._combine(node, tuple(self._follow(argument, variables) for argument in node.args))

    def _combine(self, node: Node, parts: tuple[Sources, ...]) -> Sources:
        match node.op:
            case "ref":
                return self._definition(node.name, parts)
            case "field":
                return self._field(parts[0], node.name)
            case "given" if parts[0] == _DESIGN and node.name in self._of_other_types:
                return _FALSE
            case "given":
                self._field(parts[0], node.name)
                return _OTHER
            case "record":
                return frozenset(("entry", entry.name, part) for entry, part in zip(node.args, parts, strict=True))
            case "entry" | "source" | "valid_if" | "fails_unless":
                return parts[-1]
            case "list":
                return frozenset().union(*parts)
            case "not":
                return {_TRUE: _FALSE, _FALSE: _TRUE}.get(parts[0], _OTHER)
            case "==" | "!=" | "in" if len(parts[0]) == 1 and {s[0] for part in parts for s in part} == {"literal"}:
                return _literal((parts[0] <= parts[1]) == (node.op != "!="))
            case "method":
                for shape, part in zip(method_shapes(node.name)[0], parts, strict=True):
                    self._read_as(shape, part)
                return _OTHER
        if node.op in (*ARITHMETIC, *COMPARISONS, "in") or node.name in ("count", "position"):
            return _OTHER
        # A built-in or a look-up may give back any of the blocks that it was given.
        return _OTHER.union(source for part in parts for source in part if source[0] in ("input", "entry"))

    def _definition(self, key: str, arguments: tuple[Sources, ...]) -> Sources:
        if (key, arguments) not in self._followed:
            definition, outer = self.standard.definitions[key], self._read
            self._read = set()
            if definition.situation:  # the wall is judged with it off and on
                self._definition(definition.situation.when, ())
                sources = _OTHER
            elif definition.asks_for is None:
                names = (*definition.parameters, *definition.free)
                sources = self._follow(definition.node, dict(zip(names, arguments, strict=False)))
            else:
                asked = set(definition.asks_for.get(self.wall_type, ()))
                may_be_off = self.is_for_starters and not (asked or definition.is_claim)
                is_off = may_be_off and self._is_off_when_blank(definition.node)
                sources, self._read = _FALSE if is_off else _OTHER, asked
            self._followed[key, arguments] = sources, self._read
            self._read = outer
        sources, read = self._followed[key, arguments]
        self._read |= read
        return sources

    def _is_off_when_blank(self, flag: Node) -> bool:
        """Whether a flag is false for this type of wall while none of the inputs that it tests is given."""
        if flag.op in ("and", "or", "source"):
            return (any if flag.op == "and" else all)(map(self._is_off_when_blank, flag.args))
        return flag.op == "given" or (flag.op in ("==", "!=", "in") and self._follow(flag, {}) == _FALSE)

    def _field(self, record: Sources, name: str) -> Sources:
        if name == "type" and record == _DESIGN:
            return _literal(self.wall_type)
        found = set(_OTHER)
        for source in record:
            if source[0] == "entry" and source[1] == name:
                found |= source[2]
            elif source[0] == "input" and (shape := shape_at(parse_path(path := child_path(source[1], name)))):
                self._read.add(path)
                is_list = isinstance(shape, ListOf | MapOf)
                if isinstance(getattr(shape, "item", shape), Record):
                    found.add(("input", f"{path}[]" if is_list else path))
        return frozenset(found)

    def _read_as(self, shape: Shape | None, sources: Sources) -> None:
        """A function of `mechanics` is given the fields that its signature names."""
        if isinstance(shape, ListOf):
            self._read_as(shape.item, sources)
        elif isinstance(shape, Record):
            for name, part in shape.fields.items():
                self._read_as(part, self._field(sources, name))

    def _read_whole(self, sources: Sources) -> None:
        """A block that is shown may have any of its fields read."""
        for source in sources:
            if source[0] == "entry":
                self._read_whole(source[2])
            elif source[0] == "input" and isinstance(shape := shape_at(parse_path(source[1])), Record):
                self._read.update(child_path(source[1], name) for name in shape.fields)
