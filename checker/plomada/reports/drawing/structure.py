"""What is built: the wall's bodies, its ties, and the surfaces along which the ground would slide."""

from plomada.reports.drawing import svg
from plomada.reports.drawing.known import Known
from plomada.reports.drawing.sheet import Sheet
from plomada.reports.drawing.svg import GREY, INK, NAVY, RED
from plomada.reports.drawing.wall import Body, Material, Slip, Tie, Wall
from plomada.reports.wording import Style

_FILLS: dict[Material, str] = {
    "concrete": "#c4c9cf",
    "beyond": "#e3e6e9",
    "stone": "#b9bfb8",
    "bin": "none",
    "masonry": "#cfb9ac",
    "steel": INK,
    "strip": "#98a1ab",
    "waler": "#7fa0c0",
    "unknown": "none",
}
SLIP = "#6a3d9a"
_WORKS = "#8a5a1e"
_GROUT = "#8d97a3"


def draw_structure(known: Known, wall: Wall, sheet: Sheet, style: Style) -> None:
    for slip in wall.slips:
        _draw_slip(slip, sheet, style)
    for guide in wall.guides:
        sheet.shapes.append(svg.line(sheet.path(guide.line), _WORKS, 1.3, guide.dashes))
        sheet.key[style(guide.name)] = svg.line([(-12, 0), (12, 0)], _WORKS, 1.3, guide.dashes)
    for body in wall.bodies:
        _draw_body(body, sheet)
    for material, (name, paths) in wall.notes.items():
        values = [known.stated(path) for path in paths if known.input(path)]
        stated = [f"{style(value.label).lower()} {style.value(value)}" for value in values if value.label]
        swatch = svg.polygon(svg.rectangle(-12, -7, 12, 7), _FILLS[material], INK)
        sheet.key[": ".join(filter(None, (style(name), "; ".join(stated))))] = swatch
    for tie in wall.ties:
        _draw_tie(tie, sheet)
    # Those that fail have first claim to the room for labels.
    for tie in sorted(wall.ties, key=lambda tie: not tie.failed):
        head, end = sheet.path([tie.head, tie.end])
        side = 1 if end[0] >= head[0] else -1  # a drawn slope may face either way
        depth = known.metres(wall.height - tie.head[1])
        sheet.label((head[0] - side * (6 + sheet.scale * wall.facing), head[1]), depth, -side, GREY, roam=0)
        words, colour = f"{tie.number}: {tie.label}", RED if tie.failed else INK
        sheet.label((end[0] + side * (9 + 8 * tie.failed), end[1]), words, side, colour, roam=int(len(wall.ties) < 8))
    if wall.ties and wall.tie_name:
        sheet.key[style(wall.tie_name)] = svg.line([(-12, 0), (12, 0)], NAVY, 1.6)


def _draw_slip(slip: Slip, sheet: Sheet, style: Style) -> None:
    path, colour = sheet.path(slip.line), RED if slip.failed else SLIP
    dashes = "10 3 2 3" if slip.is_circle else "6 4"
    sheet.shapes.append(svg.line(path, colour, 1.4, dashes))
    sheet.key[style(slip.name)] = svg.line([(-12, 0), (12, 0)], colour, 1.4, dashes)
    shown = [(x, y) for x, y in path if 8 < x < svg.WIDTH - 8 and 8 < y < sheet.height - 8]
    if slip.failed and shown:
        sheet.mark_failed(shown[len(shown) // 2])


def _draw_body(body: Body, sheet: Sheet) -> None:
    path = sheet.path(body.outline)
    width = 4.0 if body.material == "steel" else 2.2 if body.failed or body.material == "bin" else 1.2
    dashes = "5 3" if body.material in ("beyond", "unknown") else ""
    sheet.shapes.append(svg.polygon(path, _FILLS[body.material], RED if body.failed else INK, width, dashes))
    middle = (sum(x for x, _ in path) / len(path), sum(y for _, y in path) / len(path))
    if body.label:
        sheet.label(middle, body.label, failed=body.failed, roam=0)
    elif body.failed and body.material != "waler":  # the sign would hide it
        sheet.mark_failed(middle)


def _draw_tie(tie: Tie, sheet: Sheet) -> None:
    head, end = sheet.path([tie.head, tie.end])
    colour = RED if tie.failed else NAVY
    if tie.bond:
        sheet.shapes.append(svg.line([sheet.at(tie.bond), end], _GROUT, 7.0))
    sheet.shapes.append(svg.line([head, end], colour, 2.4 if tie.failed else 1.6))
    if tie.failed:
        sheet.labels.append(svg.cross((end[0] + 8, end[1]), 5.5))
