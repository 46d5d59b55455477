"""Which flags each quantity and rule rests on. It takes a walk over every formula, so it is kept with the standard."""

from collections.abc import Iterable

from plomada.engine.language.nodes import Backing, Node
from plomada.engine.needs import nodes_of
from plomada.engine.standard import Standard, Wiring


def wiring_of(standard: Standard) -> Wiring:
    definitions = standard.definitions
    situations = tuple(key for key, own in definitions.items() if own.situation)
    claims = tuple(key for key, own in definitions.items() if own.is_claim)
    backings = tuple(backing for own in definitions.values() for backing in _backings_in(own.node))
    turned = [*situations, *claims, *(flag for backing in backings for flag in backing.conventions)]
    flags = tuple(dict.fromkeys([*turned, *(backing.flag for backing in backings)]))
    bits = {flag: 1 << place for place, flag in enumerate(flags)}
    under = {key: bits[key] for key in turned}

    def of_definition(key: str) -> int:
        if key not in under:
            under[key] = of_nodes([definitions[key].node])
        return under[key]

    def of_nodes(nodes: Iterable[Node]) -> int:
        mask = 0
        for node in nodes:
            for backing in _backings_in(node):
                mask |= bits[backing.flag]
            for key in {part.name for part in node.walk() if part.op == "ref"}:
                mask |= of_definition(key)
        return mask

    of_rules = {rule.heading.id: of_nodes(nodes_of(standard, rule)) for rule in standard.rules}
    return Wiring(situations, claims, backings, flags, {key: of_definition(key) for key in definitions}, of_rules)


def _backings_in(node: Node) -> list[Backing]:
    """A submitted value is the first choice that a definition makes, but for an overlay's choice of walls."""
    if node.op == "source":
        return _backings_in(node.args[0])
    if node.op != "if":
        return []
    test, then, otherwise = node.args
    return [test.backing] if test.backing else _backings_in(then) + _backings_in(otherwise)
