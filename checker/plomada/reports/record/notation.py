"""A formula laid out as mathematics: fractions, roots and subscripts, cut where a line may break."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from plomada.engine.tracing.steps import Term, Value
from plomada.reports.formula import BINDING, OPERATOR_WORDS, function_name, is_substituted
from plomada.reports.record.readable import is_symbol
from plomada.reports.wording import SIGNS, Style

PieceKind = Literal[
    "letter", "upright", "words", "name", "sign", "row", "fenced", "sub", "sup", "fraction", "root", "break"
]

_OPERATORS = {"+": "+", "-": "−", "*": "·", "/": "/", "in": "∈", **SIGNS}
_WIDEST = 54  # characters that may stay together on one line
_LINE, _SHORTEST_LINE = 68, 14
_LONGEST_LIST = 50
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_MOST_ITEMS = 30
_PRIMES = "′″'"


@dataclass(frozen=True, slots=True)
class Piece:
    """`text` is that of a leaf, or the two marks of a fence. `parts` are base and script, or above and below."""

    kind: PieceKind
    text: str = ""
    parts: tuple["Piece", ...] = ()

    @property
    def width(self) -> int:
        widths = [part.width for part in self.parts]
        return max(widths) if self.kind == "fraction" else len(self.text) + (self.kind == "sign") + sum(widths)


# A line may break between any two of its pieces, and does at a `break`.
Formula = tuple[Piece, ...]

_SEPARATOR = Piece("upright", "; ")


def row(*parts: Piece) -> Piece:
    flat = tuple(inner for part in parts for inner in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Piece("row", parts=flat)


def symbol(name: str) -> Piece:
    """`σ′_v`: one letter is italic, and what follows the first `_` is a subscript."""
    if " " in name:
        return _joined(map(symbol, name.split()), Piece("upright", " "))
    if len(factors := re.split(r"([·/()])", name)) > 1 and name.count("_") > 1:
        return row(*(Piece("upright", own) if n % 2 else symbol(own) for n, own in enumerate(factors) if own))
    head, _, subscript = name.partition("_")
    stem = head.rstrip(_PRIMES)
    base = Piece("letter" if len(stem) == 1 and stem.isalpha() and stem != "Σ" else "upright", stem)
    if stem != head:
        base = row(base, Piece("upright", head[len(stem) :].replace("'", "′")))
    return Piece("sub", parts=(base, Piece("upright", subscript.replace("_", ",")))) if subscript else base


def label(name: str) -> Piece:
    """Of a column or a field: a symbol, or words."""
    return symbol(name) if len(name) < 3 or "_" in name else Piece("name", name)


def figure(value: Value, style: Style) -> Piece:
    text = style.listed(value)
    return Piece("upright", text.replace("-", "−")) if isinstance(value.data, float) else Piece("words", text)


def symbolic(term: Term, style: Style, inline: bool = False) -> Piece:
    """`inline` writes fractions along the line. The term has been made `readable`."""
    return _Layout(style, False, inline).piece(term)


def substituted(term: Term, style: Style, inline: bool = False) -> Piece:
    return _Layout(style, True, inline).piece(term)


def along(forms: Iterable[Piece], sign: str) -> Formula:
    """As `chain`, to run on like text."""
    return tuple(_breakable(_joined(dict.fromkeys(forms), Piece("sign", sign))))


def together(formulas: Iterable[Formula]) -> Formula:
    return tuple([piece for formula in formulas for piece in (_SEPARATOR, *formula)][1:])


def chain(forms: Iterable[Piece], sign: str) -> Formula:
    """The forms of one thing, each said once: `σ = V / B = 411 kN/m / 3 m = 137 kPa`.

    A long form starts a line of its own.
    """
    first, *others = dict.fromkeys(forms)
    pieces, used = [first], first.width
    for form in others:
        if used + form.width > _LINE and used > _SHORTEST_LINE < form.width:
            pieces.append(Piece("break"))
            used = 0
        pieces += [Piece("sign", sign), form]
        used += form.width + 2
    return tuple(_breakable(row(*pieces)))


def _joined(pieces: Iterable[Piece], between: Piece) -> Piece:
    return row(*[part for piece in pieces for part in (between, piece)][1:])


def _fenced(inner: Piece, marks: str = "()") -> Piece:
    return Piece("fenced", marks, (inner,))


def _breakable(piece: Piece) -> Iterator[Piece]:
    """What is too wide for a line is opened up, and written along it."""
    if piece.kind == "row":
        for part in piece.parts:
            yield from _breakable(part)
    elif piece.width <= _WIDEST or not piece.parts:
        yield piece
    elif piece.kind == "fenced":
        yield from _breakable(row(Piece("upright", piece.text[0]), *piece.parts, Piece("upright", piece.text[1])))
    elif piece.kind == "fraction":
        above, below = (_fenced(part) if part.kind in ("row", "fraction") else part for part in piece.parts)
        yield from _breakable(row(above, Piece("sign", "/"), below))
    elif piece.kind == "root":
        yield from _breakable(row(Piece("upright", "√"), _fenced(piece.parts[0])))
    else:
        *before, last = _breakable(piece.parts[0])
        yield from (*before, Piece(piece.kind, parts=(last, piece.parts[1])))


def _items_of(term: Term) -> tuple[Value, ...]:
    """The numbers that a function of a whole list is applied to, if they are few enough to show."""
    listed = term.args[0].value if term.op == "call" and len(term.args) == 1 else None
    items = listed.data if listed and isinstance(listed.data, tuple) else ()
    return items if len(items) <= _MOST_ITEMS and all(isinstance(item.data, float) for item in items) else ()


class _Layout:
    def __init__(self, style: Style, numbers: bool, inline: bool) -> None:
        self.style = style
        self.inline = inline
        self.numbers = numbers

    def piece(self, term: Term, binding: int = 0) -> Piece:
        own = BINDING.get(term.op)
        if own is None:
            return self._atom(term, binding)
        if term.op == "/" and not self.inline:
            fraction = Piece("fraction", parts=tuple(self.piece(part) for part in term.args))
            return _fenced(fraction) if binding >= BINDING["^"] else fraction
        laid = self._operation(term, own)
        follows_a_sign = term.op == "negative" and binding > BINDING["+"]
        return _fenced(laid) if own < binding or follows_a_sign else laid

    def _operation(self, term: Term, own: int) -> Piece:
        first, *rest = term.args
        if term.op == "^" and first.op == "call" and first.name and first.name.en in ("sin", "cos", "tan"):
            power = Piece("sup", parts=(symbol(function_name(first, self.style)), self.piece(rest[0])))
            if not power.parts[1].parts and power.parts[1].text.isdigit():  # cos⁻¹ would mean something else
                return row(power, _fenced(self.piece(first.args[0])))
        if term.op == "^":
            return Piece("sup", parts=(self.piece(first, own + 1), self.piece(rest[0])))
        if term.op == "negative":
            return row(Piece("upright", "−"), self.piece(first, own))
        if term.op == "not":
            return row(Piece("sign", self.style(OPERATOR_WORDS["not"])), self.piece(first, BINDING["negative"]))
        sign = Piece("sign", _OPERATORS.get(term.op) or self.style(OPERATOR_WORDS[term.op]))
        if term.op == "/" and rest[0].op not in BINDING:
            return row(self.piece(first, own), sign, self._atom(rest[0], own + 1, is_divisor=True))
        return _joined([self.piece(first, own), *(self.piece(part, own + 1) for part in rest)], sign)

    def _atom(self, term: Term, binding: int, is_divisor: bool = False) -> Piece:
        if term.value is not None and (term.op == "literal" or (self.numbers and is_substituted(term))):
            if term.op == "literal" and term.value.data == math.pi and not term.value.unit:
                return Piece("letter", "π")
            shown = figure(term.value, self.style)
            if shown.kind == "upright":
                is_negative = shown.text.startswith("−") and binding > BINDING["+"]
                has_unit = not shown.text[-1].isdigit() and binding >= BINDING["^"]
                has_unit |= self.inline and "/" in shown.text and binding > BINDING["/"] and is_divisor
                return _fenced(shown) if is_negative or has_unit else shown
            if shown.width <= _LONGEST_LIST or term.op == "literal":
                return shown
        if self.numbers and (items := _items_of(term)):
            return self._aggregate(term, items, binding)
        return self._named(term, binding)

    def _aggregate(self, term: Term, items: tuple[Value, ...], binding: int) -> Piece:
        """A sum is written out term by term."""
        literals = [Term("literal", value=item) for item in items]
        if (term.name and term.name.en == "sum") or not literals[1:]:
            return self.piece(Term("+", tuple(literals)) if literals[1:] else literals[0], binding)
        return self._named(replace(term, args=tuple(literals)), binding)

    def _named(self, term: Term, binding: int) -> Piece:
        name = function_name(term, self.style)
        inner = _joined(map(self.piece, term.args), _SEPARATOR)
        match term.op:
            case "symbol":
                return symbol(name)
            case "label" if term.args:
                return row(Piece("name", f"{name} "), _fenced(inner))
            case "label":
                return Piece("name", name)
            case "call" if term.name and term.name.en in _FENCES:
                return _fenced(inner, _FENCES[term.name.en])
            case "call" if term.name and term.name.en == "sqrt":
                return Piece("root", parts=(inner,))
            case "call":
                is_list = len(term.args) == 1 and term.args[0].op in ("each", "list") and inner.text.startswith("(")
                head = symbol(name) if is_symbol(name) else Piece("words", name)
                applied = row(head, inner if is_list else _fenced(inner))
                return _fenced(applied) if binding >= BINDING["^"] else applied
            case "entry":
                return row(label(name), Piece("sign", "="), inner)
            case "record":
                return inner
            case "each" if term.args and term.args[0].op in ("record", "each"):
                return inner
        return _fenced(inner)
