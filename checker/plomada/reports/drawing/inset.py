"""A slip surface too large for the sheet, drawn whole in a corner with the wall and the ground."""

from plomada.reports.drawing import svg
from plomada.reports.drawing.ground import surface_behind, surface_in_front
from plomada.reports.drawing.known import Known
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.structure import SLIP
from plomada.reports.drawing.svg import GREY, INK, NAVY, RED, WHITE, XY
from plomada.reports.drawing.wall import Wall

INSET_WIDTH = 130
_BOX = (4.0, 28.0, 4.0 + INSET_WIDTH + 40, 128.0)
_MARGIN = 7


def draw_inset(known: Known, wall: Wall, sheet: Sheet) -> None:
    slips = [slip for slip in wall.slips if slip.is_circle]
    xs, ys = zip(*wall.extent, *(point for slip in slips for point in slip.line), strict=True)
    ground = [*surface_in_front(known, wall, min(xs)), *wall.divide, *surface_behind(known, wall, max(xs))]
    low, high = min(*ys, *(y for _, y in ground)), max(*ys, *(y for _, y in ground))
    left, top, right, bottom = _BOX
    scale = min((right - left - 2 * _MARGIN) / (max(xs) - min(xs)), (bottom - top - 2 * _MARGIN) / (high - low))

    def path(points: list[XY]) -> list[XY]:
        x0, y0 = (min(xs) + max(xs)) / 2, (low + high) / 2
        return [((left + right) / 2 + scale * (x - x0), (top + bottom) / 2 - scale * (y - y0)) for x, y in points]

    sheet.labels += [svg.polygon(svg.rectangle(*_BOX), WHITE, GREY, 0.6), svg.line(path(ground), INK, 0.8)]
    sheet.labels += [svg.polygon(path(body.outline), GREY, INK, 0.6) for body in wall.bodies]
    sheet.labels += [svg.line(path([tie.head, tie.end]), NAVY, 0.5) for tie in wall.ties]
    sheet.labels += [svg.line(path(slip.line), RED if slip.failed else SLIP, 1.2, "6 2 1 2") for slip in slips]
    sheet.keep_clear([(left, top), (right, bottom)])
