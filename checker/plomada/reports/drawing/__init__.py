"""The cross-section of a design, to scale, as SVG. It shows what is known, and computes nothing of its own."""

from plomada.engine.findings import DesignReport
from plomada.reports.drawing import svg
from plomada.reports.drawing.base import draw_base
from plomada.reports.drawing.ground import draw_ground, drawn_line, level_at, surface_behind, surface_in_front
from plomada.reports.drawing.inset import INSET_WIDTH, draw_inset
from plomada.reports.drawing.known import Known, points
from plomada.reports.drawing.legend import legend
from plomada.reports.drawing.loads import draw_loads, loaded_strips
from plomada.reports.drawing.pressures import add_wedge, draw_pressure
from plomada.reports.drawing.props import clear_of_props
from plomada.reports.drawing.rebar import draw_bars
from plomada.reports.drawing.rigid_walls import rigid_wall
from plomada.reports.drawing.sheet import TALLEST, TALLEST_ON_PAPER, Sheet
from plomada.reports.drawing.slopes import add_critical_circle, drawn_slope
from plomada.reports.drawing.soils import Soils
from plomada.reports.drawing.stacked_walls import gabion_wall, modular_wall
from plomada.reports.drawing.structure import draw_structure
from plomada.reports.drawing.svg import XY
from plomada.reports.drawing.tied_walls import cut_wall, reinforced_wall
from plomada.reports.drawing.wall import Wall
from plomada.reports.wording import Style
from plomada.text import Text

_BUILDERS = {
    "gabion": gabion_wall,
    "mse": reinforced_wall,
    "modular": modular_wall,
    **dict.fromkeys(("embedded", "anchored", "propped", "soil_nail", "slope"), cut_wall),
}
_LEAST_SHARE = 0.75  # of its scale, that a wall gives up for a slip surface
_TITLE = Text("Sección transversal de {name}", "Cross-section of {name}")
_NO_HEIGHT = Text("No se puede dibujar la sección sin su altura.", "The section cannot be drawn without its height.")


def section_svg(report: DesignReport, style: Style, on_paper: bool = False) -> str:
    """One `<svg>` element, safe to put in a page as it is. For paper it is lower, and has any slip surface found."""
    style = style.under(report.applied)
    known, title = Known(report, style.decimal), style(_TITLE.format(name=report.name))
    wall = _wall(known)
    if wall is None:
        return svg.drawing(svg.text((svg.WIDTH / 2, 30), style(_NO_HEIGHT), svg.AMBER, "middle"), 60, title)
    add_wedge(known, wall, style)
    add_critical_circle(known, wall, style, if_analysed=on_paper)
    sheet = _sheet(known, wall, style, TALLEST_ON_PAPER if on_paper and not wall.ties else TALLEST)
    key, bottom = legend(known, sheet, wall.is_partial, style)
    return svg.drawing(sheet.content() + key, bottom, title)


def _wall(known: Known) -> Wall | None:
    if known.design.type == "slope" and known.input("ground.surface"):
        return drawn_slope(known)
    height = known.input("geometry.height")
    if height is None:
        return None
    wall = _BUILDERS.get(known.design.type, rigid_wall)(known, height)
    clear_of_props(known, wall)
    wall.surface = drawn_line(known.input("ground.surface"))
    return wall


def _extent(known: Known, wall: Wall) -> list[XY]:
    """What must be on the sheet. The ground beside a wall shows as far as there is room."""
    if known.design.type == "slope" and wall.surface:
        return wall.extent
    extent = [(0.0, 0.0), (0.0, wall.height), *wall.extent]
    line_loads = known.input("loads.line_loads") or []
    loads = [(wall.top_back[0] + (load.distance or 0.0), load.height or 0.0) for load in line_loads]
    # Where a bank, a berm or a load starts or ends, if it is near enough to matter.
    near = 2 * (wall.height - min(y for _, y in extent))
    corners = [x for name in ("ground_behind", "ground_in_front") for x, _ in points(known.quantity(name))]
    corners += [x for strip in loaded_strips(known, wall) for x in (strip.start, strip.end)]
    shown = [x for x in corners if -near <= x <= wall.crest[0] + near]
    reach = max(*(x for x, _ in [*extent, *loads]), *shown, wall.crest[0] + 0.4 * wall.height)
    behind = surface_behind(known, wall, reach)
    in_front = surface_in_front(known, wall, min([0.0, *shown]))
    return [*extent, *behind, *in_front, *((x, level_at(behind, x) + height) for x, height in loads)]


def _framed(known: Known, wall: Wall, tallest: float) -> tuple[Sheet, bool]:
    """A slip surface that would leave the wall too small runs off the sheet, and an inset has it whole."""
    extent, sides, below = _extent(known, wall), 135 if wall.bodies else 85, 96 if wall.base else 44
    deep = [point for slip in wall.slips if slip.is_circle for point in slip.line]
    whole = Sheet.around([*extent, *deep], sides, below, tallest)
    if not wall.bodies or whole.scale >= _LEAST_SHARE * Sheet.around(extent, sides, below, tallest).scale:
        return whole, False
    return Sheet.around(extent, sides, below, tallest, INSET_WIDTH), True


def _sheet(known: Known, wall: Wall, style: Style, tallest: float) -> Sheet:
    sheet, has_inset = _framed(known, wall, tallest)
    sheet.decimal = style.decimal
    soils = Soils(sheet, style)
    draw_ground(known, wall, soils)
    if has_inset:
        draw_inset(known, wall, sheet)
    pressures = draw_pressure(known, wall, sheet, style)
    draw_structure(known, wall, sheet, style)
    callouts = draw_bars(known, wall, sheet, style)
    draw_base(known, wall, sheet, style)
    draw_loads(known, wall, sheet, style)
    for dimension in wall.dimensions:
        sheet.dimension(dimension)
    for label in (*callouts, *pressures):  # in the room that the dimensions leave
        sheet.label(label.near, label.words, label.side, label.colour, roam=4)
    soils.letter()
    return sheet
