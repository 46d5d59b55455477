"""What stands under a drawing: the scale bar, the key, and the checks that fail."""

import math
from textwrap import wrap

from plomada.reports.drawing import svg
from plomada.reports.drawing.known import Known
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.svg import AMBER, GREY, INK, RED, WHITE, WIDTH
from plomada.reports.grouping import by_rule, worst_first
from plomada.reports.wording import AND_MORE, Style
from plomada.text import Text
from plomada.units.display import format_number

_PARTIAL = Text(
    "Faltan dimensiones: se dibuja solo lo que se conoce.", "Dimensions are missing: only what is known is drawn."
)
_FAILED = Text(
    "Partes y cotas implicadas en lo que no cumple: {checks}", "Parts and dimensions involved in what fails: {checks}"
)
_MOST_FAILURES = 6
_LONGEST_LINE = 112
_SIZE, _ROW, _SAMPLE = 11.0, 18, 34


def legend(known: Known, sheet: Sheet, is_partial: bool, style: Style) -> tuple[str, float]:
    """Its markup, and where it ends."""
    y = sheet.height + 16
    parts = [scale_bar(sheet.scale, y, style)]
    if is_partial:
        parts.append(svg.text((WIDTH - 2, y), style(_PARTIAL), AMBER, "end", True, _SIZE))
    failures = [group[0].rule for group in by_rule(worst_first(known.failures))]
    named = [f"{rule.clause} {style(rule.title)}" for rule in failures]
    if len(named) > _MOST_FAILURES:
        named[_MOST_FAILURES:] = [style(AND_MORE.format(n=len(named) - _MOST_FAILURES))]
    failed = {style(_FAILED.format(checks="; ".join(named))): svg.cross((0, 0), 6)} if named else {}
    y += 8
    for entries, colour in ((sheet.key, INK), (failed, RED)):
        column = 1
        for words, sample in entries.items():
            is_wide = svg.text_width(words, _SIZE) > WIDTH / 2 - _SAMPLE
            column = 0 if column or is_wide else 1
            x, y = column * WIDTH / 2, y + _ROW * (not column)
            parts.append(svg.element("g", sample, transform=f"translate({x + 14:.0f} {y:.0f})"))
            for number, line in enumerate(wrap(words, _LONGEST_LINE)):
                y += 14 * bool(number)
                parts.append(svg.text((x + _SAMPLE, y), line, colour, size=_SIZE))
            column |= is_wide
    return "".join(parts), y + 12


def scale_bar(scale: float, y: float, style: Style) -> str:
    """A round length of at most 170 pixels."""
    power = 10 ** math.floor(math.log10(170 / scale))
    steps, length = next((n, f * power) for f, n in ((5, 5), (2, 4), (1, 5)) if f * power * scale <= 170.001)
    step = length * scale / steps
    boxes = [svg.rectangle(14 + n * step, y - 2.5, 14 + (n + 1) * step, y + 2.5) for n in range(steps)]
    bar = "".join(svg.polygon(box, WHITE if n % 2 else INK, INK, 0.7) for n, box in enumerate(boxes))
    ends = ((2.0, "0"), (20 + steps * step, f"{style.marked(format_number(length))} m"))
    return bar + "".join(svg.text((x, y), words, GREY, size=_SIZE) for x, words in ends)
