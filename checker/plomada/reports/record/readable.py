"""A formula as a person would write it: no function of the rule language, and no list of arguments."""

from dataclasses import replace

from plomada.engine.tracing.steps import Term, Value
from plomada.text import Text

ENDLESS = 1000.0  # metres: the rules' depth or distance that stands for no limit
UNLIMITED = Text("∞", "∞")

_MATHEMATICS = frozenset("sin cos tan asin acos atan sqrt exp ln log10 abs floor ceil min max sum mean".split())  # noqa: SIM905
_NEIGHBOURS = {"previous": Text("ant", "prev"), "following": Text("sig", "next")}
_IN_WORDS = {
    "first": Text("primer valor de {of}", "first of {of}"),
    "last": Text("último valor de {of}", "last of {of}"),
    "count": Text("cantidad de {of}", "number of {of}"),
    "position": Text("número de la fila", "number of the row"),
    "previous": Text("valor de la fila anterior", "value of the row before"),
    "following": Text("valor de la fila siguiente", "value of the next row"),
    "interpolate": Text("valor interpolado en {of}", "value interpolated in {of}"),
    "steps": Text("valores a intervalos iguales", "evenly spaced values"),
}
_ROWS = Text("filas", "rows")
_ZERO = Term("literal", value=Value(0.0))


def readable(term: Term, brief: bool = False) -> Term:
    """`brief` leaves out what adds nothing, too."""
    if term.op == "apply":
        is_named = term.name is not None and is_symbol(term.name.en)
        return Term("symbol", name=term.name, value=term.value) if is_named else _in_words(term)
    if term.op == "index":
        return replace(readable(term.args[0]), value=term.value)
    # A formula for every row holds the figures of the first, whose zeros are not those of the others.
    parts = tuple(readable(part, brief and term.op != "each") for part in term.args)
    if term.op == "call":
        return _call(replace(term, args=parts), brief, is_method=bool(parts) and term.args[0].op == "call")
    if term.op in ("and", "or"):
        parts = tuple(part for part in parts if part.op != "each" or part.args) or parts
        return parts[0] if len(parts) == 1 else replace(term, args=parts)
    return _without_zeros(replace(term, args=parts)) if brief else replace(term, args=parts)


def bounded(value: Value) -> Value:
    """With no depth or distance of a kilometre, which only means that there is no end."""
    if isinstance(value.data, tuple):
        return replace(value, data=tuple(map(bounded, value.data)))
    if value.unit == "m" and isinstance(value.data, float) and abs(value.data) == ENDLESS:
        return replace(value, data=UNLIMITED if value.data > 0 else Text.verbatim("−∞"), unit="")
    return value


def is_far(value: Value) -> bool:
    """Whether it holds a length that was reckoned from one without end."""
    if isinstance(value.data, tuple):
        return any(map(is_far, value.data))
    return value.unit == "m" and isinstance(value.data, float) and 0 < abs(abs(value.data) - ENDLESS) < ENDLESS / 10


def is_symbol(name: str) -> bool:
    """A function that has none goes by its title."""
    return "_" in name or len(name) < 8 or (" " not in name and not name.isalpha())


def is_zero(term: Term) -> bool:
    if term.op in ("*", "negative"):
        return any(map(is_zero, term.args))
    return is_zero(term.args[0]) if term.op == "/" else term.value is not None and is_nought(term.value)


def is_nought(value: Value) -> bool:
    """Zero, or what rounding leaves of a length or a force. A rate of corrosion is smaller still, and is no zero."""
    is_noise = value.unit in ("m", "kPa") or value.unit.startswith("kN")
    return isinstance(value.data, float) and abs(value.data) <= (1e-9 if is_noise else 0.0)


def _without_zeros(term: Term) -> Term:
    if term.op == "+":
        kept = [part for part in term.args if not is_zero(part)] or [_ZERO]
    elif term.op == "-":
        kept = [term.args[0], *(part for part in term.args[1:] if not is_zero(part))]
    elif term.op == "*":
        kept = [part for part in term.args if not _is_one(part)] or [term.args[0]]
    else:
        return term
    return kept[0] if len(kept) == 1 else replace(term, args=tuple(kept))


def _is_one(term: Term) -> bool:
    is_cosine = term.op == "call" and term.name is not None and term.name.en == "cos"
    return (is_cosine or term.op == "literal") and term.value == Value(1.0)


def _call(term: Term, brief: bool, is_method: bool) -> Term:
    """`is_method` says that its first argument is the result of another call."""
    name = term.name.en if term.name else ""
    if name in _MATHEMATICS:
        return _of_numbers(term, name, brief)
    if name in ("sorted", "sorted_by"):
        return replace(term.args[0], value=term.value)
    if name in ("all", "any"):
        rows = term.args[0]
        return rows.args[0] if rows.op == "each" and rows.args else rows
    if name in _NEIGHBOURS and (own := term.args[1]).op == "symbol" and own.name:
        return Term("symbol", name=Text.join("_", (own.name, _NEIGHBOURS[name])), value=term.value)
    if name not in _IN_WORDS:  # a numerical method, which has its name in words
        return _in_words(term)
    of = term.args[0]
    if name in ("first", "last") and of.op == "label" and is_method:
        return replace(of, value=term.value)
    if name in ("first", "last") and of.op == "symbol" and of.name:
        return Term("symbol", name=Text.verbatim(f"{of.name.en}_{'1' if name == 'first' else 'n'}"), value=term.value)
    return Term("label", name=_IN_WORDS[name].format(of=of.name if of.op == "label" else _ROWS), value=term.value)


def _in_words(term: Term) -> Term:
    """With the lengths between which it is taken, such as the two ends of the area of a diagram."""
    lengths = tuple(readable(own) for own in term.args if own.op != "each" and own.value and own.value.unit == "m")
    is_figure = term.value is not None and isinstance(term.value.data, float)
    return Term("label", lengths if is_figure and len(lengths) > 1 else (), term.name, term.value)


def _of_numbers(term: Term, name: str, brief: bool) -> Term:
    if name in ("min", "max") and len(term.args) > 1:
        kept = tuple(part for part in term.args if not (part.value and isinstance(part.value.data, Text)))
        return kept[0] if len(kept) == 1 else replace(term, args=kept or term.args)
    listed = term.args[0].value if len(term.args) == 1 else None
    if listed and listed.data == () and term.value:  # of no rows
        return Term("literal", value=term.value)
    if not (brief and listed and isinstance(listed.data, tuple)):
        return term
    items = listed.data
    if name == "sum":
        items = tuple(item for item in items if not is_nought(item)) or items[:1]
    elif name in ("min", "max"):
        items = tuple(dict.fromkeys(items))
    return replace(term, args=(replace(term.args[0], value=replace(listed, data=items)),))
