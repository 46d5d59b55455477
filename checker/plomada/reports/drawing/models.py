"""A linked model, drawn over the design's section."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from plomada.engine.findings import DesignReport
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.tracing.steps import Value
from plomada.mechanics.ground_lines import levels_beside, line_between, lower_line, true_tops, upper_line
from plomada.mechanics.points import Point
from plomada.mechanics.slope.section import SlopeSection
from plomada.reports.drawing import svg
from plomada.reports.drawing.legend import scale_bar
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.svg import BLUE, INK, WIDTH, XY
from plomada.reports.wording import Style
from plomada.text import Text

if TYPE_CHECKING:
    from plomada.second_opinion.models.matching import Laid
    from plomada.second_opinion.models.section import ModelSection

_THEIRS, _THEIR_WATER, _DASHES = "#c2185b", "#00897b", "7 4"
_SOILS, _CONCRETE = ("#f1e9d8", "#e2d5ba", "#ece4c4", "#d9cdb8"), "#cfd4da"
_TITLE = Text("{model}, sobre la sección del diseño ({stage})", "{model}, over the design's section ({stage})")
_PLACED = Text(
    "{title}. El modelo se {moved} hasta juntar el pie de ambas caras.",
    "{title}. The model is {moved} until the feet of the two faces meet.",
)
_FACE = Text("cara de {height:.2f} m", "face of {height:.2f} m")
_MOVED = {False: Text("traslada", "shifted"), True: Text("refleja y se traslada", "mirrored and shifted")}
_KEY = (
    (Text("Diseño: terreno, refuerzos y cargas", "Design: ground, bars and loads"), INK, ""),
    (Text("Modelo: terreno, refuerzos y cargas", "Model: ground, bars and loads"), _THEIRS, _DASHES),
    (Text("Agua del diseño", "The design's water"), BLUE, ""),
    (Text("Agua del modelo", "The model's water"), _THEIR_WATER, _DASHES),
    (Text("Superficie crítica del modelo", "The model's critical surface"), _THEIRS, "1.5 3"),
)


def model_drawings(report: DesignReport, style: Style) -> list[tuple[str, str]]:
    """Each as one `<svg>` element, with its caption. Analyses that draw alike are shown once."""
    if not any(finding.rule.clause == "model" for finding in report.findings):
        return []
    from plomada.second_opinion.models.matching import matches_of
    from plomada.second_opinion.stages import analysing

    known = analysing([Evaluation(standard, report.submission.design) for standard in report.applied])
    drawings = {}
    for match in matches_of(report.submission.imports, known):
        if match.model and not isinstance(match.laid, Text):
            fit = match.laid.overlay
            title = _TITLE.format(model=match.label, stage=match.laid.stage)
            caption = _PLACED.format(title=title, moved=_MOVED[fit.placing.sense != fit.their_placing.sense])
            drawings[_drawing(match.model, match.laid, style(title), style)] = style(caption)
    return list(drawings.items())


def _drawing(model: "ModelSection", laid: "Laid", title: str, style: Style) -> str:
    fit = laid.overlay
    back = fit.placing  # a mirror undoes itself, so the model ends in the design's axes
    ours, theirs = laid.sections[0], back.section(fit.their_placing.section(model.section))
    slip = [back.point(fit.their_placing.point(point)) for point in model.slip]
    faces = [[back.point(point) for point in face] for face in (fit.face, fit.their_face)]
    room = 0.6 * max(fit.face.height, fit.their_face.height)
    marks = [*faces[0], *faces[1], *slip, *ours.wall_toes, *(bar.tip for bar in (*ours.bars, *theirs.bars))]
    marks += [point for body in ours.bodies for point in body.outline]
    left, right = min(marks).x - room, max(marks).x + room
    tops = [point for own in (ours, theirs) for point in line_between(own.surface, left, right)]
    sheet = Sheet.around([*tops, (left, min(y for _, y in marks) - room * 0.8)], 10, below=8)
    _fill(ours, sheet)
    for contact in model.contacts:
        ends = [back.point(fit.their_placing.point(end)) for end in contact]
        sheet.shapes.append(svg.line(sheet.path(ends), _THEIRS, 0.9, _DASHES))
    for section, colour, water, dashes, lift in (
        (ours, INK, BLUE, "", 4),
        (theirs, _THEIRS, _THEIR_WATER, _DASHES, 28),
    ):
        _outline(section, sheet, colour, water, dashes)
        _loads(section, sheet, colour, lift, style)
    sheet.shapes.append(svg.line(sheet.path(slip), _THEIRS, 2.0, _KEY[-1][2]))
    for (foot, crest), colour in zip(faces, (INK, _THEIRS), strict=True):
        x, y = sheet.at(((foot.x + crest.x) / 2, (foot.y + crest.y) / 2))
        side = -int(back.sense)
        sheet.label((x + 16 * side, y), style(_FACE.format(height=crest.y - foot.y)), side, colour)
    y = sheet.height + 16
    key = [scale_bar(sheet.scale, y, style)]
    for index, (words, colour, dashes) in enumerate(_KEY):
        x, y = index % 2 * WIDTH / 2, sheet.height + 42 + index // 2 * 18
        key += [
            svg.line([(x + 2, y), (x + 26, y)], colour, 1.8, dashes),
            svg.text((x + 34, y), style(words), size=11.0),
        ]
    return svg.drawing(sheet.content() + "".join(key), y + 12, title)


def _within(line: Sequence[Point], section: SlopeSection, sheet: Sheet) -> list[XY]:
    left, _, right, _ = sheet.bounds
    left, right = max(left, section.surface[0].x), min(right, section.surface[-1].x)
    return sheet.path(line_between(line, left, right))


def _tops(section: SlopeSection) -> list[Sequence[Point]]:
    tops = true_tops(section.surface, [own.top for own in section.strata[1:]])
    return [upper_line(top, lower_line(section.bedrock, section.surface) if section.bedrock else ()) for top in tops]


def _fill(section: SlopeSection, sheet: Sheet) -> None:
    fills = [(top, _SOILS[index % len(_SOILS)]) for index, top in enumerate(_tops(section))]
    for top, colour in fills + [(lower_line(section.bedrock, section.surface), "#c9c9c9")] * bool(section.bedrock):
        path = _within(top, section, sheet)
        sheet.shapes.append(svg.polygon([*path, (path[-1][0], sheet.height), (path[0][0], sheet.height)], colour))
        sheet.shapes.append(svg.line(path, svg.GREY, 0.6))
    sheet.shapes += [svg.polygon(sheet.path(body.outline), _CONCRETE, INK) for body in section.bodies]


def _outline(section: SlopeSection, sheet: Sheet, colour: str, water: str, dashes: str) -> None:
    for line, ink, width in [(section.water_table, water, 1.6), (section.surface, colour, 2.0)]:
        sheet.shapes += [svg.line(_within(line, section, sheet), ink, width, dashes)] if line else []
    sheet.shapes += [svg.line(sheet.path([bar.head, bar.tip]), colour, 1.8, dashes) for bar in section.bars]


def _loads(section: SlopeSection, sheet: Sheet, colour: str, lift: float, style: Style) -> None:
    def above(x: float) -> XY:
        at = sheet.at((x, max(levels_beside(section.surface, x))))
        return at[0], at[1] - lift

    left, _, right, _ = sheet.bounds
    edges = sorted({min(max(x, left), right) for own in section.strip_loads for x in (own.start, own.end)})
    for start, end in pairwise(edges):
        pressure = sum(own.pressure for own in section.strip_loads if own.start <= (start + end) / 2 <= own.end)
        if pressure:
            count = max(round((end - start) * sheet.scale / 40), 1)
            tips = [above(start + (end - start) * step / count) for step in range(count + 1)]
            sheet.shapes += [svg.arrow((x, y - 14), (x, y), colour, 0.7) for x, y in tips]
            sheet.shapes.append(svg.line([(x, y - 14) for x, y in tips], colour, 0.8))
            x, y = above((start + end) / 2)
            sheet.label((x, y - 7), style.value(Value(pressure, "kPa")), colour=colour, roam=0)
    for load in section.line_loads:
        x, y = above(load.x)
        sheet.shapes.append(svg.arrow((x, y - 22), (x, y), colour, 1.6))
        sheet.label((x + 5, y - 14), style.value(Value(load.force, "kN/m")), 1, colour, roam=1)
    for point, force in section.pushes:
        x, y = sheet.at(point)
        sheet.shapes.append(svg.arrow((x + (22 if force > 0 else -22), y), (x, y), colour, 1.6))
