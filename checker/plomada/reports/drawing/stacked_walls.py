"""Walls that are a stack of blocks, which may lean with its base: gabions and prefabricated modules."""

import math
from typing import NamedTuple

from plomada.reports.drawing.ground import level_at
from plomada.reports.drawing.known import Known
from plomada.reports.drawing.rigid_walls import UNDER_THE_PRESSURE, standing, without_section
from plomada.reports.drawing.sheet import Dimension
from plomada.reports.drawing.svg import XY, rectangle
from plomada.reports.drawing.wall import Body, Material, Wall
from plomada.text import Text

_GABIONS = Text("Gaviones (ancho × alto)", "Gabions (width × height)")
_MODULES = Text("Módulos (ancho × alto)", "Modules (width × height)")

_GABION_WEIGHT = ("gabions.unit_weight", "gabions.stone_unit_weight", "gabions.porosity")
_MODULE_MATERIALS: dict[str | None, Material] = {"gabion": "stone", "solid_block": "masonry"}


class Course(NamedTuple):
    setback: float | None
    width: float | None
    height: float | None
    material: Material = "concrete"
    failed: bool = False


def gabion_wall(known: Known, height: float) -> Wall:
    # A joint has the number of the course under it.
    slipping = known.failed_rows("gabion_joint")
    courses = [
        Course(course.setback, course.width, course.height, "stone", index in slipping)
        for index, course in enumerate(known.input("gabions.courses") or [])
    ]
    wall = _stack(known, height, courses, known.input("gabions.tilt") or 0.0)
    wall.notes["stone"] = _GABIONS, [*_GABION_WEIGHT, "gabions.tilt"]
    return wall


def modular_wall(known: Known, height: float) -> Wall:
    footing, seat, modules = (known.input(f"modular.{name}") for name in ("footing", "seat", "modules"))
    material = _MODULE_MATERIALS.get(known.input("modular.material"), "bin")
    courses = [Course(0.0, footing.width, footing.thickness)] if footing else []
    for index, module in enumerate(modules or []):
        failed = known.row_fails(("modular", "modules", index)) or len(courses) + 1 in known.failed_rows(
            "modular_level"
        )
        courses.append(Course(module.setback, module.width, module.height, material, failed))
    if seat and modules:
        front, sizes = modules[-1].setback, (seat.width, seat.backwall_thickness)
        back = None if None in (front, *sizes) else front + sizes[0] - sizes[1]
        courses += [Course(front, seat.width, seat.thickness), Course(back, sizes[1], seat.backwall_height)]
    wall = _stack(known, height, courses, known.input("geometry.face_batter") or 0.0)
    wall.fills = [("infill", body.outline) for body in wall.bodies if body.material == "bin"]
    if material == "stone":
        wall.notes[material] = _GABIONS, [*_GABION_WEIGHT, "geometry.face_batter"]
    else:
        wall.notes[material] = _MODULES, ["geometry.face_batter"]
    wall.is_partial |= not modules
    return wall


def _stack(known: Known, height: float, courses: list[Course], tilt: float) -> Wall:
    def turned(x: float, y: float) -> XY:
        return x * math.cos(tilt) + y * math.sin(tilt), y * math.cos(tilt) - x * math.sin(tilt)

    wall, level = standing(known, height, None, ""), 0.0
    for setback, width, tall, material, failed in courses:
        if setback is None or width is None or tall is None:
            wall.is_partial = True
            break
        corners = [turned(*corner) for corner in rectangle(setback, level, setback + width, level + tall)]
        size = f"{known.metres(width)} × {known.metres(tall)}" if material != "concrete" else ""
        wall.bodies.append(Body(corners, material, failed, size))
        level += tall
    if not wall.bodies:
        return without_section(wall)
    wall.divide = _back(wall.bodies, wall.front)
    wall.base = (0.0, 0.0), wall.bodies[0].outline[1]
    if not math.isclose(max(y for body in wall.bodies for _, y in body.outline), height, abs_tol=0.02) and tilt:
        del wall.dimensions[0]  # its height was measured along the courses, which carry their sizes
    if not tilt:
        wall.dimensions.append(Dimension(*wall.base, "B", offset=UNDER_THE_PRESSURE))
    return wall


def _back(bodies: list[Body], front: float) -> list[XY]:
    """From the level of the ground in front up."""
    backs = [body.outline[1:3] for body in bodies]
    (low, high), *others = [back for back in backs if back[1][1] > front] or backs[-1:]
    start = (level_at([low[::-1], high[::-1]], front), max(front, low[1])) if front else low
    return [start, high, *(point for back in others for point in back)]
