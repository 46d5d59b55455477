"""A sizing, for a terminal."""

import textwrap
from itertools import zip_longest

from plomada.reports.sizing import headline, parts_of
from plomada.reports.terminal.screen import BOLD, DIM, GREEN, RED, YELLOW, Screen
from plomada.reports.wording import Style
from plomada.sizing.outcome import SizedDesign

_PAINTS = {"": BOLD, "pass": GREEN, "fail": RED, "warning": YELLOW}
_INDENT, _GAP = 2, 3


def write_sizing(sized: SizedDesign, style: Style, screen: Screen) -> None:
    screen.heading(f"{sized.name}: {headline(sized, style)}")
    for part in parts_of(sized, style, with_paths=True):
        screen.heading(part.title, _PAINTS[part.tone])
        if part.table:
            _write_table(part.table, screen)
        for statement, *remarks in part.lines:
            screen.add(statement, _INDENT)
            for remark in remarks:
                screen.add(remark, 2 * _INDENT, hanging=0)


def _write_table(rows: list[list[str]], screen: Screen) -> None:
    """A cell that does not fit goes on in its own column."""
    room = screen.width - _INDENT - 2 * _GAP
    widths = [max(len(row[column]) for row in rows) for column in range(3)]
    widths[1:] = (min(own, room // 4) for own in widths[1:])
    widths[0] = min(widths[0], room - sum(widths[1:]))
    for number, row in enumerate(rows):
        for cells in zip_longest(*map(textwrap.wrap, row, widths), fillvalue=""):
            line = (" " * _GAP).join(map(str.ljust, cells, widths)).rstrip()
            screen.add(line, _INDENT, DIM if number == 0 else "")
