"""One analysis, or one value of a table, out of a result file. Nothing is guessed: any doubt lists the choices."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import accumulate
from typing import TypeVar

from plomada.design.results.imported import Analysis, Column, ColumnValue, Extreme, ImportedFile, Table, extreme_of
from plomada.problems import InputError, Problem
from plomada.text import Text, printable
from plomada.typed_text import folded
from plomada.units.table import base_powers

T = TypeVar("T")

_MOST_LISTED = 30
_NO_ANALYSES = Text(
    "el archivo no trae análisis de estabilidad; si es una tabla, indique la columna del factor de seguridad",
    "the file holds no stability analysis; if it is a table, name its factor-of-safety column",
)
_NO_SUCH_ANALYSIS = Text(
    "ningún análisis es «{wanted}»; hay: {choices}", "no analysis is '{wanted}'; there are: {choices}"
)
_WHICH_ANALYSIS = Text(
    "hay varios análisis; elija uno por su nombre o su método: {choices}",
    "there are several analyses; choose one by its name or method: {choices}",
)
_DESIGN_VALUES = Text(
    "se calculó con valores de diseño, así que su resultado no es un factor de seguridad global",
    "it was run with design values, so its result is not an overall factor of safety",
)
_UNUSABLE = Text("{analysis}: {reason}", "{analysis}: {reason}")
_USABLE = Text("{cause}. Puede usar: {choices}", "{cause}. You can use: {choices}")
_NO_TABLES = Text("el archivo no trae tablas", "the file holds no table")
_NO_SUCH_TABLE = Text(
    "no hay una tabla «{wanted}»; hay: {choices}", "there is no table '{wanted}'; there are: {choices}"
)
_NO_SUCH_COLUMN = Text(
    "no hay una columna «{wanted}»; hay: {choices}", "there is no column '{wanted}'; there are: {choices}"
)
_WHICH_TABLE = Text(
    "la columna «{wanted}» está en varias tablas; elija una: {choices}",
    "column '{wanted}' is in several tables; choose one: {choices}",
)
_REPEATED_COLUMN = Text(
    "varias columnas se llaman «{wanted}»; deles nombres distintos", "several columns are named '{wanted}'; rename them"
)
_NO_SUCH_ROW = Text(
    "ninguna fila tiene {column} = «{wanted}»; hay: {choices}", "no row has {column} = '{wanted}'; there are: {choices}"
)
_NO_LABEL = Text(
    "las filas {rows} no dicen su {column}, y cambiarían el resultado: escríbalo en cada una",
    "rows {rows} do not say their {column}, and would change the result: write it in each",
)
_LABEL_ABOVE = Text(
    "las filas {rows} tienen {column} en blanco, y se leen con el de arriba",
    "rows {rows} have a blank {column}, and are read with the one above",
)
_BLANK = Text(
    "las filas {rows} tienen otros datos, pero ningún valor de {column}",
    "rows {rows} hold other data, but no value of {column}",
)
_HIDDEN = Text("se leyeron celdas ocultas de {column}: filas {rows}", "hidden cells of {column} were read: rows {rows}")
_NO_NUMBERS = Text("la columna «{column}» no tiene números", "column '{column}' holds no numbers")
_UNKNOWN_UNIT = Text(
    "no se entiende la unidad «{unit}» de la columna «{column}»; indique su unidad",
    "the unit '{unit}' of column '{column}' is not understood; state its unit",
)
_NO_UNIT = Text(
    "la columna «{column}» no trae unidad; indíquela o escríbala en el encabezado: «{column} [{expected}]»",
    "column '{column}' has no unit; state it, or write it in the heading: '{column} [{expected}]'",
)
_WRONG_UNIT = Text(
    "la columna «{column}» está en {unit}, y se espera {expected}",
    "column '{column}' is in {unit}, where {expected} is expected",
)
_UNIT_LIKE = Text("una unidad como {unit}", "a unit such as {unit}")
_PURE_NUMBER = Text("un número sin unidad", "a number with no unit")


def choose_analysis(imported: ImportedFile, name: str | None = None, method: str | None = None) -> Analysis:
    """The one analysis meant, which has an overall factor of safety. Part of a method's name will do: `bishop`."""
    if not imported.analyses:
        raise _error(imported.file, _NO_ANALYSES)
    found = list(imported.analyses)
    if name is not None:
        found = matching(found, name, lambda analysis: analysis.name)
    if method is not None:
        partial = [analysis for analysis in found if _plain(method) in _plain(analysis.method)]
        # The full name settles `Bishop` against `BishopBruteForce`, but only within one named analysis.
        found = (name is not None and matching(partial, method, lambda analysis: analysis.method)) or partial
    if not found:
        wanted = ", ".join(part for part in (name, method) if part is not None)
        raise _error(imported.file, _NO_SUCH_ANALYSIS, wanted=wanted, choices=_analyses(imported.analyses))
    if len(found) > 1:
        raise _error(imported.file, _WHICH_ANALYSIS, choices=_analyses(found))
    [analysis] = found
    if reason := _objection(analysis):
        cause = _UNUSABLE.format(analysis=_analyses(found), reason=reason)
        if usable := [other for other in imported.analyses if not _objection(other)]:
            cause = _USABLE.format(cause=cause, choices=_analyses(usable))
        raise InputError(Problem(cause, imported.file))
    return analysis


def named_analyses(imported: ImportedFile, names: Sequence[str]) -> list[Analysis]:
    """Those with any of these names or methods; with none, all."""
    found = []
    for name in names:
        own = matching(imported.analyses, name, lambda analysis: analysis.name)
        own = own or [analysis for analysis in imported.analyses if _plain(name) in _plain(analysis.method)]
        if not own:
            raise _error(imported.file, _NO_SUCH_ANALYSIS, wanted=name, choices=_analyses(imported.analyses))
        found += own
    return [analysis for analysis in imported.analyses if not names or analysis in found]


def _objection(analysis: Analysis) -> Text | None:
    return analysis.reason or (_DESIGN_VALUES if analysis.design_values else None)


def column_extreme(
    imported: ImportedFile,
    column: str,
    extreme: Extreme,
    *,
    unit: str | None = None,
    table: str | None = None,
    where: Mapping[str, str] | None = None,
) -> ColumnValue:
    """A column's least, greatest or largest value (which keeps its sign), in SI.

    `unit` is any unit of the expected dimension, "" for a pure number. `where` keeps the rows with those cells.
    """
    found = choose_table(imported, column, table)
    chosen = find_column(found, column, imported.file)
    # SAP2000 writes every label in each row, so there a blank one is of a row that has none.
    rows = _Rows(found, where or {}, imported.file, carries_labels=imported.program != "SAP2000")
    kept = set(rows.kept)
    if problems := [problem for index, problem in chosen.problems if index in kept]:
        raise InputError(*problems[:5])
    if chosen.other_heading:
        raise InputError(chosen.other_heading)
    measured_in = check_unit(chosen, unit, imported.file)
    values = {index: value for index in rows.kept if (value := chosen.values[index]) is not None}
    if not values:
        raise _error(imported.file, _NO_NUMBERS, column=chosen.name)
    value = extreme_of(list(values.values()), extreme)
    for name, unlabelled in rows.unlabelled.items():
        others = [own for index in unlabelled if (own := chosen.values[index]) is not None]
        if extreme_of([value, *others], extreme) != value:
            raise _error(imported.file, _NO_LABEL, column=name, rows=rows.numbers(unlabelled))
    row = next(found.rows[index] for index in values if values[index] == value)
    return ColumnValue(value, measured_in, found.name, chosen.name, extreme, row, rows.readings(chosen))


def choose_tables(imported: ImportedFile, name: str | None) -> list[Table]:
    if not imported.tables:
        raise _error(imported.file, _NO_TABLES)
    tables = list(imported.tables) if name is None else matching(imported.tables, name, lambda table: table.name)
    if not tables:
        raise _error(imported.file, _NO_SUCH_TABLE, wanted=name, choices=_listed(t.name for t in imported.tables))
    return tables


def choose_table(imported: ImportedFile, column: str, name: str | None = None) -> Table:
    """The one table that has this column."""
    tables = choose_tables(imported, name)
    holders = [table for table in tables if _columns_named(table, column)]
    if not holders:
        raise no_such_column(column, (c.name for table in tables for c in table.columns), imported.file)
    if len(holders) > 1:
        raise _error(imported.file, _WHICH_TABLE, wanted=column, choices=_listed(table.name for table in holders))
    return holders[0]


def find_column(table: Table, name: str, file: str) -> Column:
    found = _columns_named(table, name)
    if not found:
        raise no_such_column(name, (column.name for column in table.columns), file)
    if len(found) > 1:
        raise _error(file, _REPEATED_COLUMN, wanted=name)
    return found[0]


def no_such_column(name: str, known: Iterable[str], file: str) -> InputError:
    return _error(file, _NO_SUCH_COLUMN, wanted=name, choices=_listed(known))


def check_unit(column: Column, expected: str | None, file: str) -> str:
    """The column's unit, once it is known to measure what is expected."""
    if column.unit is None:
        raise _error(file, _UNKNOWN_UNIT, unit=column.written_unit, column=column.name)
    if expected is None or _measures(column.unit) == _measures(expected):
        return column.unit
    if not column.unit:
        raise _error(file, _NO_UNIT, column=column.name, expected=expected)
    wanted = _UNIT_LIKE.format(unit=expected) if expected else _PURE_NUMBER
    raise _error(file, _WRONG_UNIT, column=column.name, unit=column.written_unit, expected=wanted)


def _measures(unit: str) -> object:
    """A moment per metre has the dimension of a force, but one must not be taken for the other."""
    powers = base_powers(unit)
    return powers, powers == base_powers("kN") and "/" in unit


def matching(items: Sequence[T], wanted: str, name_of: Callable[[T], str]) -> list[T]:
    """Those named exactly so; failing that, those that differ only in case, accents or spaces."""
    exact = [item for item in items if name_of(item) == wanted]
    return exact or [item for item in items if _plain(name_of(item)) == _plain(wanted)]


def _columns_named(table: Table, name: str) -> list[Column]:
    """By name, or by the whole heading: `M [kN m/m]`."""
    return matching(table.columns, name, lambda column: column.name) or matching(
        table.columns, name.replace("(", "[").replace(")", "]"), lambda column: f"{column.name} [{column.written_unit}]"
    )


class _Rows:
    """Those that the filters keep. A label written once stands for the rows below it, down to the next label."""

    def __init__(self, table: Table, where: Mapping[str, str], file: str, *, carries_labels: bool) -> None:
        self.table = table
        self.filters = [find_column(table, name, file) for name in where]
        self.kept: Sequence[int] = range(len(table.rows))
        self.unlabelled: dict[str, Sequence[int]] = {}  # above a column's first label, and so perhaps under it
        for column, written in zip(self.filters, where.values(), strict=True):
            wanted = _label(written)
            carries = carries_labels and bool(wanted)
            labels = _carried_down(column.texts) if carries else column.texts
            among, self.kept = self.kept, [index for index in self.kept if _label(labels[index]) == wanted]
            if not self.kept:
                choices = _listed(labels[index] for index in among)
                raise _error(file, _NO_SUCH_ROW, column=column.name, wanted=written, choices=choices)
            for name, rows in self.unlabelled.items():
                self.unlabelled[name] = [index for index in rows if _label(labels[index]) in (wanted, "")]
            if carries and _label(next(filter(None, labels))) == wanted:
                self.unlabelled[column.name] = [index for index in among if not labels[index]]
        self.carried = [column for column, wanted in zip(self.filters, where.values(), strict=True) if _label(wanted)]

    def numbers(self, rows: Sequence[int]) -> str:
        return ", ".join([str(self.table.rows[index]) for index in rows[:10]] + ["…"] * (len(rows) > 10))

    def readings(self, chosen: Column) -> tuple[Text, ...]:
        valued = [index for index in self.kept if chosen.texts[index]]
        others = [column for column in self.table.columns if not any(column is own for own in self.filters)]
        blank = [n for n in self.kept if not chosen.texts[n] and any(_has_digits(own.texts[n]) for own in others)]
        for column in self.carried:  # a number alone where a label goes
            if not column.texts[self.kept[0]][:1].isdigit():
                blank += (n for n, text in enumerate(column.texts) if text[:1].isdigit() and not chosen.texts[n])
        found = [
            *((_LABEL_ABOVE, column, [n for n in valued if not column.texts[n]]) for column in self.carried),
            (_BLANK, chosen, sorted(set(blank))),
            (_HIDDEN, chosen, [index for index in valued if index in chosen.hidden]),
        ]
        return tuple(text.format(column=column.name, rows=self.numbers(rows)) for text, column, rows in found if rows)


def _carried_down(labels: Sequence[str]) -> Sequence[str]:
    return list(accumulate(labels, lambda above, own: own or above, initial=""))[1:]


def _label(words: str) -> str:
    """`Final.` is `Final`, and stage `2.0` is stage `2`: a row must not fall out of a filter for so little."""
    plain = _plain(words)
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", plain.rstrip(".:") or plain)


def _has_digits(text: str) -> bool:
    return any(map(str.isdigit, text))


def _plain(words: str) -> str:
    """Hyphens count, since `Sismo -X` is not `Sismo X`."""
    return folded(words.replace("-", "−")).replace(" ", "")


def _analyses(analyses: Iterable[Analysis]) -> str:
    return _listed(f"{a.name} ({a.method})" if a.method else a.name for a in analyses)


def _listed(names: Iterable[str]) -> str:
    distinct = [printable(name) for name in dict.fromkeys(names)]
    return "; ".join(distinct[:_MOST_LISTED] + ["…"] * (len(distinct) > _MOST_LISTED))


def _error(file: str, cause: Text, **values: object) -> InputError:
    return InputError(Problem(cause.format(**values), file))
