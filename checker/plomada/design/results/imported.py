"""What another program's result file holds. Every value is in SI, with angles in radians."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from plomada.problems import Location, Problem
from plomada.text import Text

if TYPE_CHECKING:
    from plomada.design.results.drawn_model import DrawnModel

Extreme = Literal["min", "max", "magnitude"]


@dataclass(frozen=True, slots=True)
class SlipCircle:
    """In the other program's own axes."""

    x: float
    y: float
    radius: float


@dataclass(frozen=True, slots=True)
class ImportedSoil:
    """A value is None when the file does not state it, as with a strength model other than Mohr-Coulomb."""

    name: str
    strength_model: str
    unit_weight: float | None
    cohesion: float | None = None
    friction_angle: float | None = None
    zone: Literal["above_water", "below_water"] | None = None  # only for a soil that differs between the two


@dataclass(frozen=True, slots=True)
class Analysis:
    name: str
    method: str
    factor_of_safety: float | None
    reason: Text | None = None  # why there is no factor of safety
    circle: SlipCircle | None = None  # None unless the critical surface is a circle
    design_values: bool = False  # partial factors are already in the result, so it is no overall factor of safety
    probabilistic: bool = False
    kh: float | None = None  # None when the file does not say; 0 in a static analysis
    kv: float | None = None  # with the program's own sign
    soils: tuple[ImportedSoil, ...] = ()  # only those that this analysis assigns to its ground
    notes: tuple[Text, ...] = ()
    model: "DrawnModel | Text | None" = None  # a Text says why it cannot be read; None for other programs


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    written_unit: str  # as in the file
    unit: str | None  # as in `units.table`; "" when none is written; None when it is not understood
    texts: tuple[str, ...]
    values: tuple[float | None, ...]  # None for a blank cell, and for one that is not a number
    problems: tuple[tuple[int, Problem], ...] = ()  # by row index: the cells that are neither blank nor numbers
    holds_labels: bool = False  # names, such as load cases: its problems matter only if it is asked for a number
    hidden: frozenset[int] = frozenset()  # by row index: the cells that a spreadsheet does not show
    other_heading: Problem | None = None  # one in mid-table with a unit, which puts the rows below it in doubt

    @property
    def numbers(self) -> list[float]:
        return [value for value in self.values if value is not None]

    def extreme(self, which: Extreme) -> float | None:
        """Over every row; `magnitude` keeps its sign. None if a cell or the unit could not be read."""
        if self.problems or self.unit is None or not self.numbers:
            return None
        return extreme_of(self.numbers, which)


def extreme_of(numbers: list[float], which: Extreme) -> float:
    if which == "magnitude":
        return max(numbers, key=abs)
    return min(numbers) if which == "min" else max(numbers)


@dataclass(frozen=True, slots=True)
class Table:
    name: str
    columns: tuple[Column, ...]
    rows: tuple[int, ...]  # the line, or the sheet's row, of each row of data


@dataclass(frozen=True, slots=True)
class ImportedFile:
    file: str
    sha256: str
    program: str  # empty for a table of unknown origin
    version: str
    analyses: tuple[Analysis, ...] = ()
    tables: tuple[Table, ...] = ()


@dataclass(frozen=True, slots=True)
class ColumnValue:
    """One value taken from a table, and where it stands."""

    value: float
    unit: str
    table: str
    column: str
    extreme: Extreme
    row: int
    readings: tuple[Text, ...] = ()  # what was taken, or left out, that the table's author may not expect


@dataclass(frozen=True, slots=True)
class ImportedValue:
    """One of a design's results that was read from a file, and where it came from."""

    location: Location  # in the design
    value: float
    unit: str
    file: str  # as the design names it
    sha256: str
    program: str  # with its version; empty for a table of unknown origin
    name: str  # of the analysis, or of the table and its rows
    method: str
    loading: str = ""  # "static" or "seismic", for a factor of safety
    analysis: Analysis | None = None  # from a slope model
    cell: ColumnValue | None = None  # from a table
    typed: float | None = None  # what the design itself stated, which the file overrules
    rounding: float = 0.0  # of that

    @property
    def source(self) -> Text:
        parts = [Text.verbatim(part) for part in (self.file, self.program, self.name, self.method) if part]
        if self.cell:
            place = Text("columna {column}, fila {row} ({which})", "column {column}, row {row} ({which})")
            parts.append(place.format(column=self.cell.column, row=self.cell.row, which=self.cell.extreme))
        return Text.join(" · ", [*parts, Text.verbatim(f"SHA-256 {self.sha256}")])
