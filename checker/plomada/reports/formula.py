"""A step's formula as one line of text: first in symbols, then with the numbers put in."""

import math

from plomada.engine.tracing.steps import Step, Term, Value
from plomada.reports.wording import NOT_SUBMITTED, SIGNS, Style
from plomada.text import Text

# How tightly each operator holds its operands.
BINDING = {"or": 1, "and": 2, "not": 3, "in": 4, **dict.fromkeys(SIGNS, 4), "+": 5, "-": 5, "*": 6, "/": 6}
BINDING |= {"negative": 7, "^": 8}
OPERATOR_WORDS = {"and": Text("y", "and"), "or": Text("o", "or"), "not": Text("no", "not"), "in": Text("∈", "∈")}
FUNCTION_WORDS = {
    "sin": Text("sen", "sin"),
    "asin": Text("arcsen", "arcsin"),
    "acos": Text("arccos", "arccos"),
    "atan": Text("arctan", "arctan"),
    "sqrt": Text("√", "√"),
    "min": Text("mín", "min"),
    "max": Text("máx", "max"),
    "sum": Text("Σ", "Σ"),
    "mean": Text("promedio", "mean"),
    "count": Text("cantidad", "count"),
    "all": Text("todos", "all"),
    "any": Text("alguno", "any"),
    "first": Text("primero", "first"),
    "last": Text("último", "last"),
    "floor": Text("entero inferior", "floor"),
    "ceil": Text("entero superior", "ceiling"),
    "position": Text("número", "position"),
    "previous": Text("anterior", "previous"),
    "following": Text("siguiente", "following"),
    "sorted": Text("en orden", "sorted"),
    "sorted_by": Text("en orden", "sorted"),
    "steps": Text("intervalos", "steps"),
    "interpolate": Text("interpolar", "interpolate"),
}
_ARITHMETIC = {"+": " + ", "-": " − ", "*": " · ", "/": " / ", "^": "^"}
_LONGEST_LIST = 160


def function_name(term: Term, style: Style) -> str:
    name = term.name or Text.verbatim("")
    if term.op == "symbol":
        return name(style.language)  # a symbol is never reworded
    return style(FUNCTION_WORDS.get(name.en, name) if term.op == "call" else name)


def is_substituted(term: Term) -> bool:
    """A call shows its arguments' numbers, and a list that has a name has been shown under it already."""
    is_list = term.value is not None and isinstance(term.value.data, tuple)
    return term.op != "call" and not (is_list and term.op != "each")


def symbolic(term: Term, style: Style) -> str:
    return _Line(style, False).text(term)


def substituted(term: Term, style: Style) -> str:
    return _Line(style, True).text(term)


def conditions(step: Step, style: Style) -> list[str]:
    """Each test that chose the formula, with its numbers and how it came out."""
    outcomes = {True: Text("sí", "yes"), False: Text("no", "no"), None: Text("no se sabe", "unknown")}
    return [
        " → ".join(dict.fromkeys([symbolic(test, style), substituted(test, style), style(outcomes[outcome])]))
        for test, outcome in step.conditions
    ]


def equation(step: Step, style: Style) -> str:
    """`σ_v = V / (B − 2 · e) = 411 kN/m / (3.6 m − 2 · 0.6 m) = 171 kPa`."""
    forms = [symbolic(step.formula, style), substituted(step.formula, style)] if step.formula else []
    result = style(NOT_SUBMITTED) if step.kind == "input" and step.value.data is None else style.value(step.value)
    if table(step.value, style):
        forms, result = forms[:1], ""
    elif step.formula and step.formula.op == "call" and isinstance(step.value.data, tuple):
        forms = forms[:1]
    parts = dict.fromkeys(filter(None, [step.symbol, *forms, result]))
    return (" → " if isinstance(step.value.data, bool) or step.kind in ("requirement", "condition") else " = ").join(
        parts
    )


def table(value: Value, style: Style) -> list[list[str]]:
    """A list of records as a heading and rows; anything else gives none."""
    rows = [row.data for row in value.data if isinstance(row.data, tuple)] if isinstance(value.data, tuple) else []
    labels = [cell.label for cell in rows[0] if cell.label] if rows else []
    if not labels or any([cell.label for cell in row] != labels for row in rows):
        return []
    return [[style(label) for label in labels], *([style.value(cell) for cell in row] for row in rows)]


class _Line:
    def __init__(self, style: Style, numbers: bool) -> None:
        self.style = style
        self.numbers = numbers

    def text(self, term: Term, binding: int = 0) -> str:
        own = BINDING.get(term.op)
        if own is None:
            return self._atom(term, binding)
        if len(term.args) == 1:
            sign = "−" if term.op == "negative" else f"{self.style(OPERATOR_WORDS['not'])} "
            text = sign + self.text(term.args[0], BINDING["negative"])
        else:
            word = OPERATOR_WORDS.get(term.op)
            sign = f" {self.style(word)} " if word else _ARITHMETIC.get(term.op) or f" {SIGNS[term.op]} "
            first, *rest = term.args
            text = sign.join([self.text(first, own + (term.op == "^")), *(self.text(part, own + 1) for part in rest)])
        return f"({text})" if own < binding else text

    def _atom(self, term: Term, binding: int) -> str:
        if term.value is not None and (term.op == "literal" or (self.numbers and is_substituted(term))):
            if term.op == "literal" and term.value.data == math.pi and not term.value.unit:
                return "π"
            text = self.style.value(term.value)
            if len(text) <= _LONGEST_LIST or term.op == "literal":
                is_number = isinstance(term.value.data, float)
                loose = (text.startswith("-") and binding > BINDING["+"]) or (" " in text and binding >= BINDING["^"])
                return f"({text})" if is_number and loose else text
        inner = "; ".join(self.text(part) for part in term.args)
        match term.op:
            case "symbol":
                return function_name(term, self.style)
            case "label":
                return f"[{function_name(term, self.style)}]"
            case "call" if term.name and term.name.en == "abs":
                return f"|{inner}|"
            case "call" | "apply":
                is_list = len(term.args) == 1 and inner.startswith("(") and term.args[0].op in ("each", "list")
                return function_name(term, self.style) + (inner if is_list else f"({inner})")
            case "index":
                return f"{self.text(term.args[0])}({self.text(term.args[1])})"
            case "entry":
                return f"{function_name(term, self.style)} = {inner}"
            case "each":
                return f"({inner}; …)" if inner else "()"
        return f"({inner})"
