"""The colours, letters and legend of the soils in a drawing."""

from collections.abc import Mapping
from typing import Any

from plomada.design.inputs.names import input_name
from plomada.engine.tracing.steps import Value
from plomada.problems import Location
from plomada.reports.drawing import svg
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.svg import GREY, INK, WHITE, XY
from plomada.reports.wording import Style

_COLOURS = ("#f3e7c9", "#dccbb0", "#dde0c0", "#e9d5a0", "#d9d2cb", "#ecd9c6", "#cdd3b8")
_PROPERTIES = (
    ("γ", "unit_weight", "kN/m3"),
    ("φ", "friction_angle", "deg"),
    ("c", "cohesion", "kPa"),
    ("Su", "undrained_strength", "kPa"),
    ("qs", "nail_bond_stress", "kPa"),
    ("τn", "anchor_bond_stress", "kPa"),
)


class Soils:
    """Gives each soil a colour, a letter and a line in the legend, as it is first drawn."""

    def __init__(self, sheet: Sheet, style: Style) -> None:
        self.sheet = sheet
        self.style = style
        self.depths: list[tuple[XY, str]] = []  # of the boundaries, at the edge of the sheet
        self._order: dict[Location, int] = {}
        self._places: list[tuple[str, list[XY]]] = []

    def fill(self, outline: list[XY], location: Location, soil: Mapping[str, Any], places: list[XY]) -> None:
        """Its letter goes at the first of `places` that is still free when all else has been drawn."""
        is_new = location not in self._order
        index = self._order.setdefault(location, len(self._order))
        colour, letter = _COLOURS[index % len(_COLOURS)], chr(ord("A") + index % 26)
        self.sheet.shapes.append(svg.polygon(self.sheet.path(outline), colour, "#a89c84", 0.5))
        self._places.append((letter, places))
        if is_new:
            swatch = svg.polygon(svg.rectangle(-12, -7, 12, 7), colour, GREY, 0.5)
            sample = swatch + svg.text((0, 0), letter, INK, "middle", True, 10.0)
            self.sheet.key[self._described(location, soil)] = sample

    def _described(self, location: Location, soil: Mapping[str, Any]) -> str:
        name = svg.shortened(soil.get("name") or self.style(input_name(location).label).rpartition(" › ")[2], 190)
        given = [(sign, soil[key], unit) for sign, key, unit in _PROPERTIES if soil.get(key) is not None]
        stated = "; ".join(f"{sign} = {self.style.value(Value(value, unit))}" for sign, value, unit in given)
        described = f"{name}: {stated}" if stated else name
        while described in self.sheet.key:
            described += " "  # two strata may be alike in all but their letter
        return described

    def letter(self) -> None:
        sheet = self.sheet
        for letter, places in self._places:
            for x, y in sheet.path(places):
                if sheet.is_free((x - 8, y - 7, x + 8, y + 7)):
                    ring = svg.element("circle", cx=x, cy=y, r=7.5, fill=WHITE, stroke=GREY, stroke_width=0.6)
                    sheet.labels += [ring, svg.text((x, y), letter, INK, "middle", True, 10.0)]
                    sheet.keep_clear([(x, y)], 7)
                    break
        for (x, y), depth in self.depths:
            sheet.label((x - 32, y), f"z = {depth}", -1, GREY, roam=0)
