"""Sheets of text cells that know their place, whichever file they came from."""

from dataclasses import dataclass, replace
from typing import Literal

from plomada.problems import InputError, Problem
from plomada.text import Text

MAX_ROWS = 200_000
MAX_CELLS = 3_000_000

CellKind = Literal["text", "number", "percent", "boolean", "date", "error", "formula", "covered"]

_UNUSABLE = {
    "error": Text("la celda contiene el error {text}", "the cell holds the error {text}"),
    "formula": Text(
        "la fórmula {text} no tiene un resultado guardado; abra el libro en Excel, recalcule y guárdelo",
        "the formula {text} has no stored result; open the workbook in Excel, recalculate and save it",
    ),
    "date": Text(
        "Excel guardó esta celda como fecha u hora ({text}); dele formato de número o de texto y escríbala de nuevo",
        "Excel stored this cell as a date or time ({text}); format it as a number or as text and type it again",
    ),
    "covered": Text(
        "una celda combinada tapa otro valor ({text}); sepárela y deje el que corresponde",
        "a merged cell covers another value ({text}); unmerge it and keep the right one",
    ),
}
_TOO_LONG = Text(
    "la tabla supera el límite de {rows} filas o {cells} celdas",
    "the table is over the limit of {rows} rows or {cells} cells",
)


@dataclass(frozen=True, slots=True)
class Cell:
    """`text` is trimmed. Excel's numbers are written with a point (`1.5`), and percentages as shown (`35 %`)."""

    text: str
    row: int  # from 1; the line, in a text file
    column: int  # from 1
    sheet: str = ""  # empty in a text file
    kind: CellKind = "text"
    before: str = ""  # the words that its number format shows on either side: `"Ø"0`, `0.00 "t/m²"`
    after: str = ""
    is_hidden: bool = False  # with its row, its column or its sheet
    under: "Cell | None" = None  # the merged cell that reaches over this blank one

    @property
    def is_number(self) -> bool:
        """Excel stored a number, so its decimal mark is a point whatever the author's convention."""
        return self.kind in ("number", "percent")

    @property
    def shown(self) -> str:
        return f"{self.before}{self.text}{self.after}".strip()

    @property
    def seen(self) -> "Cell":
        """What a person sees in this place: the merged cell's content, where one reaches over it."""
        return replace(self.under, row=self.row, column=self.column) if self.under else self

    @property
    def name(self) -> str:
        """`C7`, as a spreadsheet shows it."""
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{letters}{self.row}"

    @property
    def address(self) -> str:
        """`Sheet!C7`; empty in a text file."""
        return f"{self.sheet}!{self.name}" if self.sheet else ""

    def problem(self, cause: Text, file: str, field: str = "") -> Problem:
        return Problem(cause, file, None if self.sheet else self.row, self.address, field)

    def value(self, file: str, *, allow_date: bool = False) -> str:
        """The text, for use as an input: an error value, an uncalculated formula or a date is refused."""
        if self.kind in _UNUSABLE and not (allow_date and self.kind == "date"):
            raise InputError(self.problem(_UNUSABLE[self.kind].format(text=self.text), file))
        return self.text


Row = tuple[Cell, ...]


@dataclass(frozen=True, slots=True)
class Sheet:
    """Blank rows are left out. Each row starts at column 1 and is padded to the sheet's width."""

    name: str
    rows: tuple[Row, ...]
    delimiter: str = ""  # of a text file
    lengths: tuple[int, ...] = ()  # how many cells each row of a text file had before it was padded


def check_extent(rows: int, cells: int, name: str) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise InputError(Problem(_TOO_LONG.format(rows=MAX_ROWS, cells=MAX_CELLS), name))


def padded(rows: list[list[Cell]], name: str) -> tuple[Row, ...]:
    width = max((cell.column for row in rows for cell in row if cell.text), default=0)
    check_extent(len(rows), len(rows) * width, name)
    return tuple(
        (*row[:width], *(Cell("", row[0].row, column, row[0].sheet) for column in range(len(row) + 1, width + 1)))
        for row in rows
    )


def listed(cells: list[Cell], most: int = 8) -> str:
    """Their places, for a message."""
    return ", ".join([cell.address or cell.name for cell in cells[:most]] + ["…"] * (len(cells) > most))
