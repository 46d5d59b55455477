"""Designs as a workbook: a sheet with a column for each cross-section, and a sheet for each list."""

import io
import itertools
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from plomada.design.declaring.shapes import ListOf, MapOf, Words
from plomada.design.inputs.groups import is_named_steel, title_of
from plomada.design.inputs.paths import Path, format_path, note_at, shape_at
from plomada.formats.guide import Guide
from plomada.formats.marks import as_stored, as_typed, is_storable
from plomada.formats.starter import wall_type_named
from plomada.formats.tables import conventions as tables
from plomada.formats.tables import sheet_sketch
from plomada.formats.tables import sheet_style as style
from plomada.formats.tables.layout import Line, ListTable, section_heading, separate_tables
from plomada.problems import CauseError
from plomada.text import Text
from plomada.typed_text import PlainNumber

_SPARE_SECTIONS = 2
_SPARE_ROWS = 25
_HEADING_ROW = 3
_FIRST_SECTION = 4  # its column
_PROMPT_LENGTH = 255  # Excel's limits
_PROMPT_TITLE_LENGTH = 32

_MAIN = Text("Diseño", "Design")
_TITLE = Text("Plomada · Datos del muro", "Plomada · Wall inputs")
_MAIN_ADVICE = Text(
    "Use una columna por sección transversal; copie una para agregar otra. Un número sin unidad toma la de la columna "
    "Unidad, que puede cambiar; también puede escribirla en la celda (360 cm). Lo que quede en blanco se toma como no "
    "informado.",
    "Use one column for each cross-section; copy one to add another. A bare number takes the unit in the Unit column, "
    "which you may change; you may also type one in the cell (360 cm). Whatever stays blank counts as not given.",
)
_FOLD = Text(
    "El botón 1 del margen izquierdo oculta los demás, y el 2 los muestra. Llene también las hojas de pestaña dorada.",
    "Button 1 in the left margin hides the others, and 2 shows them. Fill in the sheets with a gold tab too.",
)
_LIST_ADVICE = Text(
    "Una fila por elemento, en orden. Si hay varias secciones, indique la de cada fila. No borre la fila de claves.",
    "One row for each, in order. With several sections, name that of each row. Do not delete the row of keys.",
)
_SPARE = Text("{title} (opcional)", "{title} (optional)")
_NAME = Text("Nombre", "Name")
_ROW_OF = Text("N.º de fila en «{title}»", "Row number in '{title}'")
_NAME_IN = Text("Nombre en «{title}»", "Name in '{title}'")
_NOT_LISTED = Text("Ese valor no está en la lista.", "That value is not in the list.")


def write_workbook(trees: Sequence[Any], guide: Guide) -> bytes:
    stored = as_stored(trees, with_units=True)
    lines, lists = separate_tables(stored, guide)
    # A number in another unit than that of its line shares the cell with it, as text.
    every_line = [*lines, *(column for table in lists for column in table.columns)]
    as_text = {
        text
        for line in every_line
        for cell in line.cells
        if isinstance(cell, PlainNumber) and not is_storable(cell)
        for text in (cell, f"{cell} {line.unit}")
    }
    if as_text:
        lines, lists = separate_tables(as_typed(stored, keep=lambda text: text not in as_text), guide)
    book = _Book(guide, len(trees) + (0 if guide.needed is None else _SPARE_SECTIONS))
    book.add_main(lines)
    wall_type = _type_of(trees) if guide.needed is not None else None
    if wall_type:
        book.add_sheet_for_sketch()
    for table in sorted(lists, key=lambda table: not guide.is_basic(table.path)):
        book.add_list(table)
    return sheet_sketch.with_sketch(book.content(), 2, wall_type, guide.language) if wall_type else book.content()


def _type_of(trees: Sequence[Any]) -> str | None:
    """That of the first section."""
    try:
        return wall_type_named(str(trees[0]["type"]))
    except (CauseError, LookupError, TypeError):
        return None


class _Book:
    def __init__(self, guide: Guide, sections: int) -> None:
        self.guide = guide
        self.language = guide.language
        self.sections = sections
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self.workbook.properties.creator = "Plomada"
        style.add_styles(self.workbook)
        self.options: dict[tuple[str, ...], str] = {}  # each drop-down list, and its range on the hidden sheet

    def content(self) -> bytes:
        sheet = self.workbook.create_sheet(tables.OPTIONS(self.language))
        sheet.sheet_state = "hidden"
        for column, options in enumerate(self.options, 1):
            for row, option in enumerate(options, 1):
                style.put(sheet, row, column, option, style.LABEL)
        stream = io.BytesIO()
        self.workbook.save(stream)
        return stream.getvalue()

    def add_main(self, lines: list[Line]) -> None:
        sheet = self.workbook.create_sheet(_MAIN(self.language))
        before = [(tables.LABEL, 46), (tables.SYMBOL, 9), (tables.UNIT, 9)]
        after = [(tables.HELP, 58), (tables.ARTICLES, 44), (tables.KEY, 40)]
        sections = [(Text.verbatim(section_heading(n, self.language)), 22) for n in range(self.sections)]
        columns = [*before, *sections, *after]
        advice = [_MAIN_ADVICE(self.language), *([self.guide.legend, _FOLD(self.language)] if self.guide.basic else ())]
        style.start(sheet, _TITLE(self.language), " ".join(advice), [width for _, width in columns])
        sheet.sheet_properties.outlinePr.summaryBelow = False
        sheet.sheet_format.outlineLevelRow = int(bool(self.guide.basic))
        for column, (heading, _) in enumerate(columns, 1):
            style.put(sheet, _HEADING_ROW, column, heading(self.language), style.HEADING)
        rows = itertools.count(_HEADING_ROW + 1)
        for (block, is_spare), group in itertools.groupby(
            lines, lambda line: (self._named(line.path)[:-1], self._folds(line))
        ):
            title = _SPARE.format(title=title_of(block)) if is_spare else title_of(block)
            band = [title(self.language), *[""] * (len(columns) - 1)]
            band[-len(after)] = self.guide.help(block) if block else ""
            row = next(rows)
            for column, text in enumerate(band, 1):
                style.put(sheet, row, column, text, style.BAND if column == 1 else style.BAND_REMARK)
            style.fit_row(sheet, row)
            sheet.row_dimensions[row].outlineLevel = int(is_spare)
            for line in group:
                self._add_line(sheet, next(rows), line)
        style.freeze(sheet, _HEADING_ROW, _FIRST_SECTION - 1)

    def add_sheet_for_sketch(self) -> None:
        sheet = self.workbook.create_sheet(sheet_sketch.TITLE(self.language))
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr.fitToPage = True

    def _named(self, path: Path) -> Path:
        """A layer of bars takes one line, under the layer's name."""
        return path[:-1] if path[-1] == "size" and is_named_steel(path[:-1], self.guide.needed or {}) else path

    def _folds(self, line: Line) -> bool:
        """Whether Excel's outline can hide it, leaving what is basic or filled in."""
        is_first = self.guide.is_basic(line.path) or any(line.cells) or line.path == ("name",)
        return bool(self.guide.basic) and not is_first

    def _input_style(self, path: Path) -> str:
        """Names are typed into cells formatted as text, or Excel would make a date of `1-2`."""
        shape = shape_at(path)
        is_name = isinstance(shape_at(path[:-1]), MapOf) or isinstance(getattr(shape, "item", shape), Words)
        return style.input_look(is_name, self.guide.is_basic(path))

    def _add_line(self, sheet: Any, row: int, line: Line) -> None:
        path, note, named = line.path, note_at(line.path), self._named(line.path)
        help = " ".join(filter(None, map(self.guide.help, dict.fromkeys((named, path)))))
        cells = [
            (self.guide.marked(path, title_of(named, len(named) - 1)(self.language)), style.LABEL),
            (note.symbol if note else "", style.CENTRED),
            (line.unit, style.CENTRED),
            *((text, self._input_style(path)) for text in (*line.cells, *[""] * (self.sections - len(line.cells)))),
            (help, style.REMARK),
            (self.guide.articles(path, 6), style.REMARK),
            (format_path(path), style.KEY),
        ]
        for column, (text, look) in enumerate(cells, 1):
            style.put(sheet, row, column, text, look)
        style.lower_subscript(sheet.cell(row, 2))
        sheet.row_dimensions[row].outlineLevel = int(self._folds(line))
        style.fit_row(sheet, row)
        if self.guide.options(path) and named == path:
            self._validate(sheet, _range(row, _FIRST_SECTION, row, _FIRST_SECTION + self.sections - 1), path, "")

    def add_list(self, table: ListTable) -> None:
        title = tables.sheet_title(table.path, self.language)
        taken = {name.casefold() for name in self.workbook.sheetnames}
        titles = itertools.chain([title], (f"{title[:28]} {n}" for n in itertools.count(2)))
        sheet = self.workbook.create_sheet(next(name for name in titles if name.casefold() not in taken))
        if self.guide.is_basic(table.path):
            sheet.sheet_properties.tabColor = style.GOLD
        sections = tuple(section_heading(section, self.language) for section, _ in table.rows)
        columns = [
            (tables.SECTION(self.language), Line((tables.SECTION_KEY,), tables.UNIT(self.language), sections)),
            *self._pointers(table),
            *((self._column_label(line.path, table), line) for line in table.columns),
        ]
        advice = " ".join(filter(None, (_LIST_ADVICE(self.language), self.guide.help(table.path[:-1]))))
        widths = [max(17, min(34, len(label) // 3 + 4)) for label, _ in columns]
        style.start(sheet, title_of(table.path)(self.language), advice, widths)
        first = _HEADING_ROW + 3
        last = first + len(table.rows) + _SPARE_ROWS - 1
        for column, (label, line) in enumerate(columns, 1):
            heading = style.put(sheet, _HEADING_ROW, column, self.guide.marked(line.path, label), style.HEADING)
            style.put(sheet, _HEADING_ROW + 1, column, format_path(line.path), style.KEY)
            style.put(sheet, _HEADING_ROW + 2, column, line.unit, style.CENTRED)
            for row, text in itertools.zip_longest(range(first, last + 1), line.cells, fillvalue=""):
                style.put(sheet, int(row), column, text, self._input_style(line.path))
            remark = "\n".join(filter(None, (self.guide.help(line.path), self.guide.articles(line.path, 6))))
            if remark:
                heading.comment = Comment(remark, "Plomada", height=150, width=340)
            if remark or self.guide.options(line.path):
                self._validate(sheet, _range(first, column, last, column), line.path, remark)
        style.fit_row(sheet, _HEADING_ROW)
        style.fit_row(sheet, _HEADING_ROW + 1)
        names = _range(_HEADING_ROW, _FIRST_SECTION, _HEADING_ROW, _FIRST_SECTION + self.sections - 1)
        source = f"'{_MAIN(self.language)}'!{names}"
        sheet.add_data_validation(_validation(_range(first, 1, last, 1), type="list", formula1=source))
        style.freeze(sheet, first - 1, 1)

    def _pointers(self, table: ListTable) -> list[tuple[str, Line]]:
        """The columns that name a row, or tell which row of another list it hangs from."""
        columns = []
        for depth, step in enumerate(table.path, 1):
            is_named, is_own = isinstance(shape_at(table.path[: depth - 1]), MapOf), depth == len(table.path)
            if step is None and (is_named or not is_own):
                parent = tables.sheet_title(table.path[:depth], self.language)
                label = _NAME if is_own else (_NAME_IN if is_named else _ROW_OF).format(title=parent)
                steps = (row[depth - 1] for _, row in table.rows)
                cells = tuple(PlainNumber(name + 1) if isinstance(name, int) else str(name) for name in steps)
                columns.append((label(self.language), Line(table.path[:depth], "", cells)))
        return columns

    def _column_label(self, path: Path, table: ListTable) -> str:
        note = note_at(path)
        label = title_of(path, len(table.path) if path != table.path else len(path) - 2)(self.language)
        return f"{label}, {note.symbol}" if note and note.symbol not in ("", label) else label

    def _validate(self, sheet: Any, cells: str, path: Path, remark: str) -> None:
        rule = _validation(cells)
        if options := tuple(self.guide.options(path)):
            column = len(self.options) + 1
            source = f"'{tables.OPTIONS(self.language)}'!{_range(1, column, len(options), column)}"
            rule.type, rule.formula1 = "list", self.options.setdefault(options, source)
            # Only a warning: other spellings are read too.
            rule.errorStyle, rule.error = "warning", _NOT_LISTED(self.language)
            rule.showErrorMessage = not isinstance(shape_at(path), ListOf)
        if remark:
            rule.promptTitle = title_of(path, len(path) - 1)(self.language)[:_PROMPT_TITLE_LENGTH]
            rule.prompt = remark if len(remark) <= _PROMPT_LENGTH else remark[: _PROMPT_LENGTH - 1] + "…"
            rule.showInputMessage = True
        sheet.add_data_validation(rule)


def _validation(cells: str, **settings: Any) -> DataValidation:
    return DataValidation(sqref=cells.replace("$", ""), allow_blank=True, **settings)


def _range(top: int, left: int, bottom: int, right: int) -> str:
    return f"${get_column_letter(left)}${top}:${get_column_letter(right)}${bottom}"
