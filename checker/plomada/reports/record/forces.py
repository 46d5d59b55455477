"""The one table of forces and moments, from the quantity that a standard names for the wall's type."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from plomada.engine.findings import DesignReport, Finding
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.situations import states_of
from plomada.engine.standard import Standard
from plomada.engine.tracing.steps import Step, Value
from plomada.engine.values import computed_value, word
from plomada.reports.record.blocks import Cell, Column, Table
from plomada.reports.record.equations import fields_of, rows_of
from plomada.reports.record.readable import is_nought
from plomada.reports.record.working import split_unit
from plomada.reports.wording import Style, capitalized
from plomada.text import Text

_AXES = Text(
    "V hacia abajo y H hacia afuera; x desde el borde frontal de la base, y sobre ella.",
    "V acts downwards and H outwards; x is from the front edge of the base, and y above it.",
)
_FACTORED = Text("Suma con los factores {letter}", "Sum with factors {letter}")
_SUM = Text("Suma", "Sum")
_UNITS = ("kN/m", "m", "kN*m/m") * 2
_TITLES = ("V", "x", "V·x", "H", "y", "H·y")


@dataclass(frozen=True, slots=True)
class Forces:
    table: Table
    steps: list[Step]  # of the traces, those that the table stands for
    letters: dict[Text, str]  # of the load combinations whose factors it has, by their names
    rows: list[tuple[Value, ...]]

    def gathers(self, step: Step) -> bool:
        """Whether the step gives one of its forces."""
        listed = [cell.data for row in self.rows for cell in row if cell.unit != "m" and not is_nought(cell)]
        own = rows_of(step.value) or [fields_of(step.value) or (step.value,)]
        return any(isinstance(cell.data, float) and cell.data in listed for row in own for cell in row)

    def repeats(self, step: Step) -> bool:
        """Whether the step is a table of some of its rows."""
        names = [row[0].data for row in self.rows]
        return bool(rows := rows_of(step.value)) and all(row[0].data in names for row in rows)


def forces_of(report: DesignReport, checks: Sequence[Finding], style: Style) -> Forces | None:
    """`checks` are those of stability that are worked out. The first gives the situation."""
    for standard in report.applied:
        name = standard.outline.forces.get(report.submission.design.type)
        own = [finding for finding in checks if finding.rule.standard == standard.id]
        if name and own and (forces := _forces(report, standard, name, own, style)):
            return forces
    return None


def _forces(report: DesignReport, standard: Standard, name: str, checks: list[Finding], style: Style) -> Forces | None:
    first, traced = next(((f, s) for f in checks for s in f.trace if s.name == name), (checks[0], None))
    rows = rows_of(traced.value if traced else _evaluated(report, standard, name, first))
    figures = [_figures(row, standard) for row in rows]
    if not rows or None in figures:
        return None
    steps, letters = [traced] if traced else [], {}
    factors: list[list[float]] = []
    for finding in checks:
        for step in finding.trace if traced else ():
            column = _factors(step, rows, figures, standard) if step.value != steps[0].value else None
            if column and (case := next((own.name for own in finding.combinations if own.governs), None)):
                factors += [column] * (column not in factors)
                letters[case] = ascii_uppercase[factors.index(column)]
                steps.append(step)
    table = _table(rows, [own for own in figures if own], factors, style)
    title = standard.definitions[name].title
    is_factored = any(cell.label == word(standard, "factor") for cell in rows[0])
    about = [own.name for own in first.combinations if own.governs and is_factored] + [first.situation]
    caption = ". ".join([style(title), *(capitalized(style(own)) for own in about if own), style(_AXES)])
    return Forces(Table(table.columns, table.rows, caption, tight=True), steps, letters, rows)


def _evaluated(report: DesignReport, standard: Standard, name: str, finding: Finding) -> Value:
    definition = standard.definitions[name]
    if definition.parameters or definition.free:
        return Value(None)
    situation = finding.situation.en if finding.situation else ""
    states = states_of(Evaluation(standard, report.submission.design), name)
    state = max(states, key=lambda own: sum(side.en in situation for side in own.sides))
    return computed_value(standard, state.known[name], definition.node.unit)


def _field(row: tuple[Value, ...], name: str, standard: Standard) -> float | None:
    data = next((cell.data for cell in row if cell.label == word(standard, name)), None)
    return data if isinstance(data, float) else None


def _figures(row: tuple[Value, ...], standard: Standard) -> tuple[float, ...] | None:
    down, x, out, y = (_field(row, name, standard) for name in ("V", "x", "H", "y"))
    if down is None or x is None or out is None or y is None:
        return None
    return down, x, down * x, out, y, out * y


def _factors(
    step: Step, rows: list[tuple[Value, ...]], figures: Sequence[tuple[float, ...] | None], standard: Standard
) -> list[float] | None:
    """Those of a table that is the same forces, factored."""
    factored = rows_of(step.value)
    if [row[0] for row in factored] != [row[0] for row in rows]:
        return None
    factors = []
    for row, plain in zip(factored, figures, strict=True):
        factor, own = _field(row, "factor", standard), _figures(row, standard)
        if factor is None or not own or not plain or any(abs(own[n] - factor * plain[n]) > 1e-3 for n in (0, 2, 3, 5)):
            return None
        factors.append(factor)
    return factors


def _table(
    rows: list[tuple[Value, ...]], figures: list[tuple[float, ...]], factors: list[list[float]], style: Style
) -> Table:
    def cells(numbers: Sequence[float], is_sum: bool = False) -> list[Cell]:
        values = [Value(number, unit) for number, unit in zip(numbers, _UNITS, strict=True)]
        is_blank = [(is_sum and n % 3 == 1) or (not is_sum and is_nought(values[n - n % 3])) for n in range(6)]
        texts = ("" if blank else split_unit(own, style)[0] for own, blank in zip(values, is_blank, strict=True))
        return [Cell(text, strong=is_sum) for text in texts]

    lines = [
        [Cell(capitalized(style.value(row[0]))), *cells(own), *(Cell(style.value(Value(f[n]))) for f in factors)]
        for n, (row, own) in enumerate(zip(rows, figures, strict=True))
        if abs(own[0]) + abs(own[3]) > 1e-9
    ]
    for letter, column in zip(ascii_uppercase, factors or [[1.0] * len(rows)], strict=False):
        sums = [sum(factor * own[n] for factor, own in zip(column, figures, strict=True)) for n in range(6)]
        title = style(_FACTORED.format(letter=letter) if factors else _SUM)
        lines.append([Cell(title, strong=True), *cells(sums, is_sum=True), *[Cell()] * len(factors)])
    units = (split_unit(Value(1.0, unit), style)[1] for unit in _UNITS)
    columns = [Column(f"{title} ({unit})", 0, "number") for title, unit in zip(_TITLES, units, strict=True)]
    columns += [Column(f"γ ({letter})", 0, "number") for letter in ascii_uppercase[: len(factors)]]
    return Table([Column(style(Text("Carga", "Load")), 1), *columns], lines)
