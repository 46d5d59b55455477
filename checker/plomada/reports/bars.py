"""A layer of bars as a drawing calls it out: `Ø20 mm c/0.15 m`."""

from plomada.design.materials.bars_and_meshes import Bars
from plomada.engine.tracing.steps import Value
from plomada.reports.wording import Style
from plomada.text import Text

_AT = Text("c/{spacing}", "@ {spacing}")
_GAUGE = Text("calibre {gauge}", "gauge {gauge}")


def bars_called(bars: Bars, style: Style) -> str:
    words = [f"{bars.count} ×"] if bars.count else []
    words += [f"No. {bars.size}"] if bars.size else []
    words += [style(_GAUGE.format(gauge=bars.gauge))] if bars.gauge else []
    words += [f"Ø{style.value(Value(bars.diameter, 'mm'))}"] if bars.diameter else []
    words += [style.value(Value(bars.area, "cm2"))] if bars.area else []
    words += [style(_AT.format(spacing=style.value(Value(bars.spacing, "cm"))))] if bars.spacing else []
    words += [f"(fy = {style.value(Value(bars.yield_strength, 'MPa'))})"] if bars.yield_strength else []
    return " ".join(words)
