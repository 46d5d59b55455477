"""Utilization against depth: a panel for each rule that is checked on every layer, anchor or nail."""

import math
from collections.abc import Iterator
from textwrap import wrap

from plomada.engine.findings import DesignReport, Finding
from plomada.reports.drawing import svg
from plomada.reports.drawing.svg import GREY, HAIRLINE, INK, NAVY, WIDTH
from plomada.reports.grouping import by_rule
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.units.display import format_number

_TITLE = Text("Aprovechamiento según la profundidad", "Utilization against depth")
_KINDS = ("layer", "anchor", "nail")
_FEWEST_ROWS = 3
_ACROSS, _MOST = 4, 8
_PANEL, _PLOT, _HEAD, _TALL = WIDTH / _ACROSS, 135, 52, 150
_WIDEST_AXIS = 3.0

Series = list[tuple[float, float, Finding]]  # depth and utilization, from the top down


def depth_charts(report: DesignReport, style: Style) -> Iterator[str]:
    """The most utilized of the requirements whose results change with depth; nothing if there is none."""
    varied = [series for group in by_rule(report.findings) if _varies(series := _series(group))]
    chosen = sorted(varied, key=lambda series: -max(used for _, used, _ in series))[:_MOST]
    panels = [series for series in varied if any(series is other for other in chosen)]
    if not panels:
        return
    geometry = report.submission.design.geometry
    deepest = max((geometry and geometry.height) or 0.1, *(series[-1][0] for series in panels))
    row = _HEAD + _TALL + 30
    margin = _PANEL * max(_ACROSS - len(panels), 0) / 2
    placed = (
        svg.element(
            "g",
            _panel(series, deepest, style),
            transform=f"translate({margin + n % _ACROSS * _PANEL + 38:.0f} {n // _ACROSS * row + _HEAD})",
        )
        for n, series in enumerate(panels)
    )
    yield svg.drawing("".join(placed), math.ceil(len(panels) / _ACROSS) * row, style(_TITLE))


def _series(group: list[Finding]) -> Series:
    rows = [
        (finding.subject.label.data, finding.utilization, finding)
        for finding in group
        if finding.subject
        and finding.subject.kind in _KINDS
        and finding.subject.label
        and finding.rule.level == "shall"
    ]
    measured = [(depth, used, f) for depth, used, f in rows if isinstance(depth, float) and used is not None]
    return sorted(measured, key=lambda row: row[0])


def _varies(series: Series) -> bool:
    return len(series) >= _FEWEST_ROWS and len({round(used, 2) for _, used, _ in series}) > 1


def _panel(series: Series, deepest: float, style: Style) -> str:
    rule = series[0][2].rule
    most = min(max(1.5, math.ceil(2 * max(used for _, used, _ in series)) / 2), _WIDEST_AXIS)
    heading = wrap(style(rule.title), 30, max_lines=2, placeholder="…")
    parts = [svg.text((_PLOT / 2, -_HEAD + 8), rule.clause, GREY, "middle", size=10.0)]
    parts += [
        svg.text((_PLOT / 2, -_HEAD + 22 + 13 * n), line, INK, "middle", size=11.0) for n, line in enumerate(heading)
    ]
    limit = _PLOT / most
    parts.append(svg.polygon(svg.rectangle(limit, 0, _PLOT, _TALL), "#fdf1f0"))
    for tick in range(0, int(2 * most) + 1, 1 if most <= 2 else 2):
        x = limit * tick / 2
        parts.append(svg.line([(x, 0), (x, _TALL)], *((INK, 1.2) if tick == 2 else (HAIRLINE, 0.6))))
        parts.append(svg.text((x, _TALL + 10), style.marked(f"{tick / 2:.1f}"), GREY, "middle", tick == 2, 10.0))
    for share in (0, 0.5, 1):
        parts.append(svg.line([(0, share * _TALL), (_PLOT, share * _TALL)], HAIRLINE, 0.6))
        parts.append(
            svg.text(
                (-4, share * _TALL), style.marked(f"{format_number(share * deepest, 3)} m"), GREY, "end", size=10.0
            )
        )
    path = [(limit * min(used, most), _TALL * depth / deepest) for depth, used, _ in series]
    parts.append(svg.line(path, NAVY, 1.2))
    for (x, y), (_, _, finding) in zip(path, series, strict=True):
        dot = svg.element("circle", cx=x, cy=y, r=2.4, fill=NAVY)
        parts.append(svg.cross((x, y), 5) if finding.status == "fail" else dot)
    return "".join(parts)
