"""A trace as an engineer would write it: the figures that a check needs, each worked out once."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from plomada.engine.tracing.steps import Step, Value
from plomada.reports.record import notation
from plomada.reports.record.blocks import Cell, Column, Stated, Table, Worked, Working
from plomada.reports.record.equations import LEAVES, Equations, fields_of, rows_of
from plomada.reports.record.links import terms_in
from plomada.reports.record.readable import bounded, is_nought
from plomada.reports.wording import Style
from plomada.text import Text

RULED = "§"
_BY_DEFAULT = Text("por omisión", "by default")
_AMENDED = Text("Δ modificado por {overlay}", "Δ amended by {overlay}")
_EQUATION = Text("ec. {number}", "eq. {number}")
_LIKEWISE = Text("; de igual modo, ", "; likewise, ")
_MOST_ALIKE = 3  # times that one formula is written out in one check
_MOST_ROWS = 14
_COMMON = {Value(1.0), Value(2.0)}  # too common for an equal figure to be the same one


def _is_silent(value: Value) -> bool:
    """Words, a yes or no, nothing at all, or geometry, which the drawing shows."""
    if not isinstance(value.data, tuple):
        return isinstance(value.data, bool | Text) or is_nought(value) or bounded(value) != value
    rows = rows_of(value) or [fields_of(value)]
    if any(isinstance(cell.data, tuple) for row in rows for cell in row):
        return not any(fields_of(cell) and not _is_silent(cell) for row in rows for cell in row)
    return all(cell.unit == "m" or is_nought(cell) or not isinstance(cell.data, float) for row in rows for cell in row)


def _identity(step: Step) -> object:
    return step.name, step.value


def _labels(step: Step) -> list[object]:
    return [row[0].data for row in rows_of(step.value) if isinstance(row[0].data, Text)]


class Workings:
    """Those of one section. What one has worked out, the later ones only use."""

    def __init__(self, sources: dict[Text, str], style: Style) -> None:
        self.sources = sources  # the number of each origin of borrowed values; it grows as they are cited
        self.style = style
        self.equations = Equations(style, brief=True)
        self._said: set[object] = set()
        self._tables: list[set[Any]] = []

    def skip(self, step: Step) -> None:
        """It is printed elsewhere."""
        self._said.add(_identity(step))

    def of(self, roots: Iterable[Step], trace: Sequence[Step], of_a_computed_row: bool = False) -> Working:
        steps = self._needed(list(roots), trace, of_a_computed_row)
        self._said.update(map(_identity, steps))
        names, givens, steps = self._without_repetition(steps, trace)
        alike: dict[str, list[Step]] = {}
        for step in steps:
            alike.setdefault(step.name, []).append(step)
        lines = []
        for step in steps:
            first, *others = alike[step.name]
            if len(others) < _MOST_ALIKE or not isinstance(step.value.data, float):
                lines.append(self._line(step, names[step], bool(others)))
            elif step is first:
                line = self._line(step, names[step], True)
                likewise = self.style(_LIKEWISE) + "; ".join(self.style.value(other.value) for other in others)
                lines.append(replace(line, formula=(*line.formula, notation.Piece("words", likewise))))
        return Working(list(dict.fromkeys(givens)), [line for line in lines if line.formula or line.table])

    def _needed(self, roots: list[Step], trace: Sequence[Step], of_a_computed_row: bool) -> list[Step]:
        """In order, each after what it uses."""
        traced = {id(step.value): step for step in trace}
        seen: set[Step] = set()
        needed: dict[object, Step] = {}

        def visit(step: Step) -> None:
            if step in seen or (step.name and (_is_silent(step.value) or _identity(step) in self._said)):
                return
            seen.add(step)
            for used in _used_by(step):
                visit(used)
            if (own := traced.get(id(step.value))) and own.name and own.kind not in ("input", "absent"):
                needed.setdefault(_identity(own), own)

        for root in roots:
            visit(root)
        # A computed row's figures reach a rule bare: the trace has their steps, though no formula names them.
        leaves = terms_in(step.formula for step in seen if of_a_computed_row)
        bare = {term.value for term in leaves if term.op == "label" and id(term.value) not in traced} - _COMMON
        rest, needed = needed, {}
        for step in trace:
            if step.kind == "quantity" and isinstance(step.value.data, float) and step.value in bare:
                visit(step)
        return list((needed | rest).values())

    def _without_repetition(
        self, steps: list[Step], trace: Sequence[Step]
    ) -> tuple[dict[Step, list[str]], list[Stated], list[Step]]:
        """A step that only gives another its own name adds that name to the other's line."""
        names: dict[Step, list[str]] = {}
        home: dict[int, Step] = {}  # by the identity of a step's value, the step on whose line it stands
        givens: list[Stated] = []
        times, traced = Counter(step.name for step in steps), {id(step.value) for step in trace}
        for step in (own for own in steps if not self._is_superseded(own, steps)):
            term = self.equations.term(step)
            is_bare = term is None or term.op in LEAVES
            is_given = isinstance(step.value.data, float) and is_bare and not self._is_method(step)
            # Lengths, angles and factors are often equal by chance.
            near = step.uses if step.value.unit in ("m", "mm", "deg", "") else steps
            same = [own.value for own in near if _first_figure(own.value) == _first_figure(step.value)]
            same += [term.value] if term and term.value else []
            line = next((home[id(value)] for value in same if id(value) in home), None)
            if line and is_bare and not rows_of(step.value):
                home[id(step.value)] = line
                names[line].insert(0, step.symbol)
                if not (is_given and (step.overlay or step.provenance.borrowed)):
                    continue
            if not is_given:
                home[id(step.value)] = own = _as_one_record(step)
                names[own] = [step.symbol]
                continue
            other = term.name.en if term and term.op == "symbol" and term.name and id(term.value) in traced else ""
            is_repeated = bool(other) and (other == step.symbol or times[step.name] > 1)
            is_repeated |= not step.symbol and any(own.symbol and own.value == step.value for own in steps)
            if not is_repeated or step.overlay or step.provenance.borrowed:
                formula = self.equations.equation(step, [step.symbol], in_symbols=bool(other))
                givens.append(Stated("" if other else self._title(step, False), formula, self.marks(step)))
        return names, givens, list(names)

    def _is_method(self, step: Step) -> bool:
        return step.formula is not None and step.formula.op == "call"

    def _is_superseded(self, step: Step, steps: list[Step]) -> bool:
        """A table that a later one repeats, or that only lists a load which is among the data."""
        rows = rows_of(step.value)
        if not rows:
            return False
        sizes = [cell.unit for cell in rows[0] if isinstance(cell.data, float) and cell.unit != "m"]
        if sizes == ["kPa"] or bounded(step.value) != step.value:
            return True
        users = (own for own in steps if any(used.value is step.value for used in own.uses))
        return bool(labels := _labels(step)) and any(_labels(own)[: len(labels)] == labels for own in users)

    def _title(self, step: Step, in_context: bool) -> str:
        title = self.style(step.title).rpartition(" › ")[2]
        return f"{title} ({self.style(step.context)})" if in_context and step.context else title

    def _line(self, step: Step, names: list[str], is_one_of_many: bool) -> Worked:
        """A formula that has been written in symbols is given again in numbers alone."""
        if rows := rows_of(bounded(step.value)):
            cells = {cell.data for row in rows for cell in row}
            is_new = not any(cells <= earlier for earlier in self._tables)
            self._tables.append(cells)
            table = compact_table(rows, self.style) if is_new else None
            return Worked(self._title(step, True), self._of_a_column(step) if is_new else (), self.marks(step), table)
        term = self.equations.term(step)
        form = (step.name, term and notation.symbolic(term, self.style))
        is_new = form not in self._said
        self._said.add(form)
        formula = self.equations.equation(step, names, in_symbols=is_new)
        title = self._title(step, is_one_of_many or bool(fields_of(step.value)))
        return Worked(title, formula, self.marks(step) if is_new else "")

    def _of_a_column(self, step: Step) -> notation.Formula:
        """The formula of a table that has one column worked out from the others."""
        term = self.equations.term(step)
        row = term.args[0] if term and term.op == "each" and term.args else None
        is_one = row is not None and row.op == "record" and len(row.args) == 1
        return self.equations.chain(self.equations.forms(row)[:1], "=") if row and is_one else ()

    def marks(self, step: Step) -> str:
        style, source = self.style, step.provenance
        marks = [style(_EQUATION.format(number=source.equation))] if source.equation else []
        marks += [style(_BY_DEFAULT)] * (step.kind == "default")
        if source.borrowed:
            marks.append(self.sources.setdefault(source.borrowed, f"[{len(self.sources) + 1}]"))
        marks += [RULED] * bool(source.ruling)
        marks += [style(_AMENDED.format(overlay=step.overlay))] * bool(step.overlay)
        return " ".join(marks)


def _used_by(step: Step) -> list[Step]:
    """Without what only chose its formula."""
    if not step.conditions:
        return step.uses
    tested = {id(term.value) for term in terms_in(test for test, _ in step.conditions)}
    tested -= {id(term.value) for term in terms_in([step.formula])}
    return [used for used in step.uses if id(used.value) not in tested]


def _first_figure(value: Value) -> object:
    rows = rows_of(value)
    fields = rows[0] if len(rows) == 1 else fields_of(value)
    return fields[0].data if fields else value.data


def _as_one_record(step: Step) -> Step:
    """A table of one unnamed row is a line, with the formulas of that row."""
    rows, term = rows_of(step.value), step.formula
    if len(rows) != 1 or _labels(step):
        return step
    while term and term.op in ("each", "list") and len(term.args) == 1:
        term = term.args[0]
    return replace(step, value=Value(rows[0]), formula=term if term and term.op in ("record", "call") else None)


def split_unit(value: Value, style: Style) -> tuple[str, str]:
    """A figure, and its unit."""
    if not isinstance(value.data, float):
        return style.listed(value), ""
    figure, _, unit = style.value(replace(value, data=0.0) if is_nought(value) else value).partition(" ")
    return figure.replace("-", "−"), unit


def compact_table(rows: list[tuple[Value, ...]], style: Style) -> Table:
    """With the units in its heading, and no row or column that holds nothing."""

    def is_empty(cells: Iterable[Value]) -> bool:
        sizes = [cell for cell in cells if isinstance(cell.data, float) and cell.unit not in ("m", "")]
        return bool(sizes) and all(map(is_nought, sizes))

    rows = [row for row in rows if not is_empty(row)] or rows
    columns, body = [], []
    for cells in (column for column in zip(*rows, strict=True) if not is_empty(column)):
        figures, units = zip(*(split_unit(cell, style) for cell in cells), strict=True)
        title, unit = style(cells[0].label).replace("_", " ") if cells[0].label else "", max(units)
        is_figure = any(isinstance(cell.data, float) for cell in cells)
        columns.append(
            Column(f"{title} ({unit})" if unit else title, 0 if is_figure else 1, "number" if is_figure else "text")
        )
        body.append([Cell(figure) for figure in figures])
    lines = [list(line) for line in zip(*body, strict=True)]
    if len(lines) > _MOST_ROWS and all(column.look == "number" for column in columns):
        # The bands of a numerical method: the annex has them all.
        lines = [*lines[: _MOST_ROWS // 2], [Cell("⋮")] * len(columns), *lines[-2:]]
    return Table(columns, lines, tight=True)
