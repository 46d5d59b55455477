"""One step's forms, for the record and for its annex: symbols, numbers, result."""

from dataclasses import dataclass, replace

from plomada.engine.findings import Finding
from plomada.engine.language.nodes import COMPARISONS
from plomada.engine.tracing.steps import Step, Term, Value
from plomada.reports.record import notation
from plomada.reports.record.notation import Formula, Piece
from plomada.reports.record.readable import bounded, is_zero, readable
from plomada.reports.wording import Style

LEAVES = ("symbol", "label", "literal")


def fields_of(value: Value) -> tuple[Value, ...]:
    """Those of a record; anything else has none."""
    return value.data if isinstance(value.data, tuple) and all(item.label for item in value.data) else ()


def rows_of(value: Value) -> list[tuple[Value, ...]]:
    """Those of a list of records; anything else has none."""
    rows = [fields_of(row) for row in value.data] if isinstance(value.data, tuple) else []
    return rows if all(rows) and len({tuple(cell.label for cell in row) for row in rows}) == 1 else []


@dataclass(frozen=True, slots=True)
class Equations:
    style: Style
    brief: bool = False  # along the line, and without the terms that are zero

    def chain(self, forms: list[Piece], sign: str) -> Formula:
        return (notation.along if self.brief else notation.chain)(forms, sign) if forms else ()

    def term(self, step: Step) -> Term | None:
        if step.formula is None:
            return None
        term = _in_unit(step.formula, step.value.unit)
        return readable(term if _states_a_kilometre(step) else _unlimited(term), self.brief)

    def forms(self, term: Term) -> list[Piece]:
        return [write(term, self.style, self.brief) for write in (notation.symbolic, notation.substituted)]

    def logic(self, test: Term, outcome: Value) -> Formula:
        return self.chain([*self._tests(readable(_unlimited(test))), notation.figure(outcome, self.style)], "→")

    def _tests(self, test: Term) -> list[Piece]:
        """Only figures are put in: `no or no` tells nobody anything."""
        figures = _of_figures(test)
        return [self.forms(test)[0], *(self.forms(figures)[1:] if figures else [])]

    def requirement(self, step: Step, finding: Finding, with_figures: bool = True) -> Formula:
        """It ends with what is true of the two sides, in as many digits as it takes not to hide a failure."""
        term = self.term(step)
        forms = self._tests(term) if term else [notation.figure(step.value, self.style)]
        if with_figures and (figures := self.style.figures(finding)):
            bare = (part.parts[0] if part.text == "||" else part for part in forms[-1].parts[::2])
            sides = tuple(part.text.replace("−", "-") for part in bare)
            is_repeated = len(forms[-1].parts) == 3 and sides == self.style.sides(finding)
            forms[len(forms) - is_repeated :] = [Piece("upright", figures)]
        return self.chain(forms, "→")

    def equation(self, step: Step, names: list[str], in_symbols: bool = True) -> Formula:
        """`names` are the symbols that it goes by. A table's result is left to the table."""
        term, data = self.term(step), step.value.data
        if step.formula and (isinstance(data, bool) or step.kind == "condition"):
            return self.logic(step.formula, step.value)
        named = [notation.symbol(name) for name in names if name]
        if fields := fields_of(bounded(step.value)):
            return self._record(fields, term, named, in_symbols)
        if isinstance(data, tuple):
            forms = self.forms(term)[:1] if term and not self.brief and _says_something(term) else []
            result = [] if rows_of(step.value) else [notation.figure(bounded(step.value), self.style)]
            return self.chain([*named, *forms, *result], "=") if forms or result else ()
        return self._figure(step.value if _states_a_kilometre(step) else bounded(step.value), term, named, in_symbols)

    def _figure(self, value: Value, term: Term | None, named: list[Piece], in_symbols: bool) -> Formula:
        forms = self.forms(term)[not in_symbols :] if term else []
        if term and term.op in LEAVES:
            forms = forms[:-1]  # its number is the result, perhaps in another unit
        return self.chain([*named, *forms, notation.figure(value, self.style)], "=")

    def _record(self, fields: tuple[Value, ...], term: Term | None, named: list[Piece], in_symbols: bool) -> Formula:
        """An equation for each field. The first is the one that its symbol stands for."""
        entries = {entry.name: entry.args[0] for entry in term.args} if term and term.op == "record" else {}
        method = term if term and term.op == "label" else None
        equations: list[Formula] = []
        for field in fields:
            assert field.label is not None
            if equations and (field.data == () or field.data is False):  # a method's own notes, with nothing to say
                continue
            if self.brief and equations and is_zero(Term("literal", value=field)) and field.unit == "kN/m":
                continue
            own = [notation.label(self.style(field.label))]
            formula = entries.get(field.label) or (None if equations or field.unit == "m" else method)
            equations.append(
                self._figure(field, formula, own if equations or field.unit == "m" else named or own, in_symbols)
            )
        return notation.together(equations)


def _states_a_kilometre(step: Step) -> bool:
    """The design itself does, as the length of its wall, so that here the figure does not stand for no limit."""
    return any(used.location and bounded(used.value) != used.value for used in step.uses)


def _unlimited(term: Term) -> Term:
    return replace(term, args=tuple(map(_unlimited, term.args)), value=term.value and bounded(term.value))


def _says_something(term: Term) -> bool:
    """Of a list: a formula that all its rows share, or the method that gives it."""
    if term.op in ("each", "record", "entry", "list", "+"):
        return bool(term.args) and all(map(_says_something, term.args))
    return term.op != "literal"


def _of_figures(test: Term) -> Term | None:
    """The part of a test that compares figures."""
    if test.op in ("and", "or"):
        parts = tuple(filter(None, map(_of_figures, test.args)))
        return replace(test, args=parts) if parts[1:] else next(iter(parts), None)
    if test.op == "not":
        return replace(test, args=(inner,)) if (inner := _of_figures(test.args[0])) else None
    sides = (side.value.data if side.value else 0.0 for side in test.args)
    return test if test.op in COMPARISONS and all(isinstance(side, float) for side in sides) else None


def _in_unit(term: Term, unit: str) -> Term:
    """The items of a sum, in the unit of their total: kN·m/m and kN are the same to the rules, but not to a reader."""
    is_sum = term.op == "call" and term.name is not None and term.name.en == "sum"
    items = term.args[0].value.data if is_sum and term.args[0].value else None
    if not isinstance(items, tuple):
        return term
    return replace(term, args=(replace(term.args[0], value=Value(tuple(replace(i, unit=unit) for i in items))),))
