"""A finding's trace as a calculation: its data, then numbered steps, each printed once in a design's record."""

from dataclasses import replace

from plomada.design.inputs.names import EVERY_ROW, input_name
from plomada.engine.findings import Finding
from plomada.engine.language.nodes import CASE
from plomada.engine.tracing.steps import Step, Value
from plomada.problems import Location
from plomada.reports import formula
from plomada.reports.record import marks, notation
from plomada.reports.record.blocks import Badge, Calculation, Cell, Column, Datum, Line, Paragraph, Recall, Table
from plomada.reports.record.equations import Equations, rows_of
from plomada.reports.record.links import Links
from plomada.reports.record.notation import Piece
from plomada.reports.record.readable import bounded, is_far
from plomada.reports.wording import NOT_SUBMITTED, RULING, Style
from plomada.text import Text

_KINDS = {"absent": Text("supuesto", "assumed"), "default": Text("por omisión", "by default")}
_BORROWED = Text("fuente {number}", "source {number}")
_OVERLAY = Text("modificado por {overlay}", "amended by {overlay}")
_EQUATION = Text("ec. {number}", "eq. {number}")
_AS_IN = Text("el del paso ({number}).", "as in step ({number}).")
_LIKEWISE = Text("De igual modo, en los demás casos", "Likewise, in the other cases")
# Blocks whose inputs need no more than their own label to be told apart.
_PLAIN_BLOCKS = ("geometry", "loads", "results", "service", "site", "seismic", "water")
_FEW_ROWS = 2
_MOST_NAMED = 4
_MOST_ACROSS = 10  # vertices of an outline, which are listed along the line


class Calculations:
    """Those of one design, which number their steps in one run."""

    def __init__(self, prefix: str, sources: dict[Text, str], style: Style) -> None:
        self.prefix = prefix
        self.sources = sources  # the number under which each origin of borrowed values is listed
        self.style = style
        self._equations = Equations(style)
        self._numbers: dict[Step, int] = {}
        self._rulings: dict[Text, int] = {}
        self._stated: set[Step] = set()

    def of(self, finding: Finding, title: str) -> Calculation:
        links = Links(finding.trace)
        steps = {step: repeats for step, repeats in links.distinct().items() if self._is_computed(step)}
        steps = {step: repeats for step, repeats in steps.items() if not _is_scaffolding(step)}
        fresh = [step for step in steps if step not in self._numbers]
        named = {used for step in fresh for used in links.named_by(step)}
        recalled = [self._recall(step, step in named) for step in steps if step in self._numbers]
        self._numbers |= {step: n for n, step in enumerate((s for s in fresh if s.name), len(self._numbers) + 1)}
        lines = [self._line(step, finding, steps[step]) for step in fresh]
        data = [step for step in finding.trace if not self._is_computed(step) and step.name != CASE]
        # The title names the load combination, and its marks go with it.
        badges = [badge for step in finding.trace if step.name == CASE for badge in self._marks(step)]
        return Calculation(title, badges, self._data(data, named), recalled, lines)

    def _is_computed(self, step: Step) -> bool:
        is_table = not step.location and formula.table(step.value, self.style)
        return bool(step.kind == "quantity" or step.formula or step.conditions or is_table)

    def _place(self, step: Step) -> tuple[str, str]:
        number = self._numbers.get(step)
        return (f"({number})", f"{self.prefix}-step-{number}") if number else ("", "")

    def _recall(self, step: Step, is_named: bool) -> Recall:
        name = notation.symbol(step.symbol) if step.symbol else Piece("name", self.style(step.title))
        value = [] if isinstance(step.value.data, tuple) else [notation.figure(step.value, self.style)]
        return Recall(*self._place(step), notation.chain([name, *value], "=") if is_named else ())

    def _data(self, steps: list[Step], named: set[Step]) -> list[Datum]:
        """What many rows each give is one entry."""
        columns: dict[object, list[Step]] = {}
        for step in steps:
            columns.setdefault(_of_any_row(step.location) or step, []).append(step)
        data = []
        for column in columns.values():
            if len(column) > _FEW_ROWS and not named.issuperset(column):
                data.append(self._datum(_merged(column), not self._stated.issuperset(column)))
                column = [step for step in column if step in named]
            data += [self._datum(step, step in named or step not in self._stated) for step in column]
        self._stated.update(steps)
        return data

    def _datum(self, step: Step, near: bool) -> Datum:
        style = self.style
        value = Piece("words", style(NOT_SUBMITTED)) if step.value.data is None else notation.figure(step.value, style)
        stated = notation.chain([notation.symbol(step.symbol), value] if step.symbol else [value], "=")
        badges = self._marks(step) + [Badge("ruling", "§", style(RULING).lower())] * bool(step.provenance.ruling)
        is_plain = len(step.location) == 2 and step.location[0] in _PLAIN_BLOCKS
        title = style(step.title).rpartition(" › ")[2] if is_plain else style(step.title)
        return Datum(title, stated, step.name * style.keys if step.location else self._citation(step), badges, near)

    def _marks(self, step: Step) -> list[Badge]:
        style, origin = self.style, step.provenance.borrowed
        badges = [Badge("assumed", "○", style(_KINDS[step.kind]))] if step.kind in _KINDS else []
        if origin:
            badges.append(Badge("borrowed", "↗", style(_BORROWED.format(number=self.sources.get(origin, origin)))))
        if step.overlay:
            badges.append(Badge("overlay", "Δ", style(_OVERLAY.format(overlay=step.overlay))))
        return badges

    def _citation(self, step: Step) -> str:
        number = step.provenance.equation
        return self.style(_EQUATION.format(number=number)) if number else step.clause

    def _line(self, step: Step, finding: Finding, repeats: list[Step]) -> Line:
        style = self.style
        tests = list(dict.fromkeys(self._equations.logic(test, Value(outcome)) for test, outcome in step.conditions))
        if step.kind == "requirement":
            badge = None if finding.status == "review" else marks.status_badge(finding.status, style)
            cited = self._citation(step) if step.provenance.equation else ""
            required = self._equations.requirement(step, finding)
            return Line("", "", style(marks.CHECK), cited, required, tests, badge=badge)
        notes = []
        if ruling := step.provenance.ruling:
            number = self._rulings.setdefault(ruling, self._numbers[step])
            told = ruling if number == self._numbers[step] else _AS_IN.format(number=number)
            notes.append(Paragraph(style(told), style(RULING)))
        if isinstance(step.value.data, float) and any(other.value != step.value for other in repeats):
            notes.append(
                Paragraph("; ".join(self._in_brief(other, len(repeats)) for other in repeats), style(_LIKEWISE))
            )
        own_row = input_name(finding.subject.location).label if finding.subject and finding.subject.location else None
        context = f" · {style(step.context)}" if step.context and step.context != own_row else ""
        table = _value_table(bounded(step.value), style)
        equation = self._equations.equation(step, [step.symbol])
        if _is_out_of_sight(step):  # it is here for its ruling
            table, equation = None, ()
        title = style(step.title) + context
        return Line(*self._place(step), title, self._citation(step), equation, tests, table, self._marks(step), notes)

    def _in_brief(self, step: Step, among: int) -> str:
        value = self.style.value(step.value)
        return f"{value} ({self.style(step.context)})" if step.context and among <= _MOST_NAMED else value


def _is_scaffolding(step: Step) -> bool:
    """A line or a level that the rules draw far out of the section, so as to cut it or to close it."""
    return _is_out_of_sight(step) and not (step.provenance.ruling or step.overlay)


def _is_out_of_sight(step: Step) -> bool:
    return is_far(step.value) and not step.location and not any(own.location and is_far(own.value) for own in step.uses)


def _of_any_row(location: Location) -> Location:
    return tuple(EVERY_ROW if isinstance(part, int) else part for part in location)


def _merged(column: list[Step]) -> Step:
    name = input_name(_of_any_row(column[0].location))
    values = [step.value for step in sorted(column, key=lambda step: step.location)]
    value = values[0] if len(set(values)) == 1 else Value(tuple(values))
    return replace(column[0], name=name.path, title=name.label, value=value)


def _value_table(value: Value, style: Style) -> Table | None:
    """A list of records, such as the weights with their arms."""
    if not (records := rows_of(value)):
        return None
    heading = [style(cell.label).replace("_", " ") for cell in records[0] if cell.label]
    rows = [[style.listed(cell) for cell in record] for record in records]
    if len(heading) == 2 and _FEW_ROWS < len(rows) <= _MOST_ACROSS and all(len(title) == 1 for title in heading):
        numbers = [Column(str(number), 0, "number") for number in range(1, len(rows) + 1)]
        return Table(
            [Column(""), *numbers], [[Cell(cell) for cell in line] for line in zip(heading, *rows, strict=True)]
        )
    is_figure = [all(cell.lstrip("-")[:1].isdigit() for cell in column) for column in zip(*rows, strict=True)]
    columns = [
        Column(title, 0, "number") if figure else Column(title, 1)
        for title, figure in zip(heading, is_figure, strict=True)
    ]
    return Table(columns, [[Cell(cell) for cell in row] for row in rows])
