"""A formula's layout keeps its meaning."""

import pytest
from lxml import html

from plomada.engine.tracing.steps import Term, Value
from plomada.reports.record.blocks import plain
from plomada.reports.record.mathml import mathml
from plomada.reports.record.notation import chain, substituted, symbol, symbolic
from plomada.reports.wording import Style
from plomada.text import Text

STYLE = Style("es")


def leaf(name, number, unit=""):
    return Term("symbol", name=Text.verbatim(name), value=Value(number, unit))


def op(sign, *parts):
    return Term(sign, parts)


def call(name, *parts):
    return Term("call", parts, Text.verbatim(name), Value(0.0))


def written(piece):
    """On one line, with braces for what the layout itself groups."""
    parts = [written(part) for part in piece.parts]
    forms = {"fraction": "{{{}}}/{{{}}}", "sub": "{}_{{{}}}", "sup": "{}^{{{}}}", "root": "√{{{}}}"}
    if piece.kind in forms:
        return forms[piece.kind].format(*parts)
    return piece.text[0] + parts[0] + piece.text[1] if piece.kind == "fenced" else piece.text + "".join(parts)


a, b, c = leaf("a", 3.0, "m"), leaf("b", -2.0), leaf("c", 5.0)
two = Term("literal", value=Value(2.0))


@pytest.mark.parametrize(
    ("term", "symbols", "numbers"),
    [
        (op("-", c, op("-", a, b)), "c−(a−b)", "5−(3 m−(−2))"),
        (op("*", op("+", a, c), b), "(a+c)·b", "(3 m+5)·(−2)"),
        (op("/", op("+", a, c), op("*", b, c)), "{a+c}/{b·c}", "{3 m+5}/{(−2)·5}"),
        (op("^", a, two), "a^{2}", "(3 m)^{2}"),
        (op("^", b, two), "b^{2}", "(−2)^{2}"),
        (op("^", op("/", a, c), two), "({a}/{c})^{2}", "({3 m}/{5})^{2}"),
        (op("negative", op("+", a, c)), "−(a+c)", "−(3 m+5)"),
        (op("*", c, op("negative", a)), "c·(−a)", "5·(−3 m)"),
        (op("^", call("sin", c), two), "sen^{2}(c)", "sen^{2}(5)"),
        (op("^", call("sin", c), b), "(sen(c))^{b}", "(sen(5))^{−2}"),
        (call("sqrt", call("abs", b)), "√{|b|}", "√{|−2|}"),
        (call("max", a, c), "máx(a; c)", "máx(3 m; 5)"),
        (
            op("*", two, call("sum", Term("each", (c,), value=Value((Value(1.0), Value(-4.0)))))),
            "2·Σ(c)",
            "2·(1+(−4))",
        ),
    ],
)
def test_brackets_stand_wherever_the_meaning_needs_them(term, symbols, numbers):
    assert (written(symbolic(term, STYLE)), written(substituted(term, STYLE))) == (symbols, numbers)


def test_a_fraction_too_wide_for_the_line_is_written_along_it():
    long_sum = op("+", *[c] * 30)
    pieces = chain([symbolic(op("/", long_sum, op("*", a, b)), STYLE)], "=")
    assert "".join(map(written, pieces)) == f"({'+'.join('c' * 30)})/(a·b)"


def test_symbols_have_subscripts_and_words_are_escaped():
    assert [written(symbol(name)) for name in ("σ′_v", "γ_EV_max", "f'_c")] == ["σ′_{v}", "γ_{EV,max}", "f′_{c}"]
    label = Term("label", name=Text.verbatim("<b>"))
    forms = [symbolic(op("+", label, op("/", label, leaf("σ_v", 1.0))), STYLE)]
    root = html.fragment_fromstring(str(mathml(plain(chain(forms, "=")))), "p")
    assert root.xpath("//b") == []
    assert root.text_content().count("<b>") == 2
    assert [part.text for part in root.xpath("//mfrac/msub/*")] == ["σ", "v"]
