"""Walls that are a face and what holds it: reinforced soil, embedded walls, anchors and nails."""

import math
from collections.abc import Iterator
from dataclasses import replace

from plomada.reports.drawing.cut_faces import add_works, on_cut_face, tiers
from plomada.reports.drawing.known import Known, number
from plomada.reports.drawing.props import add_props
from plomada.reports.drawing.rigid_walls import standing
from plomada.reports.drawing.sheet import Dimension
from plomada.reports.drawing.svg import XY, rectangle
from plomada.reports.drawing.wall import Body, Material, Slip, Tie, Wall, towards
from plomada.text import Text
from plomada.units.display import format_number

_ACTIVE_ZONE = Text("Límite de la zona activa", "Edge of the active zone")
_WEDGE = Text("Cuña de falla, a {angle}", "Failure wedge, at {angle}")
_LAYERS = Text("Capa n.º, profundidad (izq.) y longitud (der.)", "Layer no., depth (left) and length (right)")
_STRIPS = Text(
    "Capa n.º, profundidad (izq.) y longitud / separación de las fajas poliméricas (der.)",
    "Layer no., depth (left) and length / spacing of the polymer strips (right)",
)
_GABIONS = Text("Gaviones", "Gabions")
_MOST_COURSES = 100
_ANCHORS = Text("Anclaje: longitud libre + bulbo, e inclinación", "Anchor: free + bond length, and inclination")
_NAILS = Text("Soil nail: longitud e inclinación", "Nail: length and inclination")


def reinforced_wall(known: Known, height: float) -> Wall:
    """x is measured from the back of the facing."""
    wall = standing(known, height, number(known.quantity("mse_L")), "layers[].length", "L")
    lean = _lean(known)
    wall.divide = [(lean * wall.front, wall.front), (lean * height, height)]
    if known.input("facing.kind") == "gabion" and known.input("facing.thickness"):
        wall.bodies += _gabions(known, height)
        wide = known.input("facing.thickness")
        wall.dimensions = [replace(own, level=-wide) if own.upright else own for own in wall.dimensions]
        wall.notes["stone"] = _GABIONS, ["facing.thickness", "facing.block_height", "facing.unit_weight"]
    else:
        wall.bodies.append(_face(known, 0.0, height, "concrete"))
    wall.tie_name, wall.facing = _LAYERS, known.input("facing.thickness") or 0.0
    edge = []
    layers = known.design.layers or []
    strips = {name for name, own in (known.design.reinforcements or {}).items() if own.kind == "polymer_strip"}
    secondary = {row["depth"] for row in known.quantity("mse_secondary_layers") or ()}
    primary = [index for index, layer in enumerate(layers) if layer.depth not in secondary]
    for index, layer in enumerate(layers):
        if layer.depth is not None and layer.length is not None:
            x, y = _on_face(known, height - layer.depth)
            failed, label = known.row_fails(("layers", index)), known.metres(layer.length)
            if layer.spacing and layer.reinforcement in strips:
                wall.tie_name, label = _STRIPS, f"{label} / {known.metres(layer.spacing)}"
            wall.ties.append(Tie(index + 1, (x, y), (x + layer.length, y), label, failed))
            active = number(known.quantity("mse_L_a", layer=primary.index(index))) if index in primary else None
            if active is not None:
                edge.append((x + active, y))
    wall.is_partial |= not layers or len(wall.ties) < len(layers)
    if ends := sorted((tie.end for tie in wall.ties if tie.number - 1 in primary), key=lambda end: end[1]):
        low, high = (ends[0][0] - lean * ends[0][1], 0.0), (ends[-1][0] + lean * (height - ends[-1][1]), height)
        wall.fills.append(("reinforced", [(0.0, 0.0), low, *ends, high, wall.crest]))
    if edge:
        wall.slips.append(Slip(_ACTIVE_ZONE, [(0.0, 0.0), *sorted(edge, key=lambda point: point[1])]))
    offset, width, rise = (known.input(f"reinforced_soil.abutment.{name}") for name in ("offset", "width", "height"))
    if None not in (offset, width, rise):
        left = wall.crest[0] + offset
        wall.bodies.append(Body(rectangle(left, height, left + width, height + rise), "beyond"))
        wall.divide += [(left + width, height), (left + width, height + rise)]
    return wall


def cut_wall(known: Known, height: float) -> Wall:
    wall = Wall(height, divide=[point for tier in tiers(known, height) for point in tier])
    kind = known.design.type
    embedment = known.input("geometry.embedment") or 0.0
    wall.ties = [*_anchors(known, height), *_nails(known, height)]
    wall.tie_name = _ANCHORS if known.design.anchors else _NAILS
    wall.facing = known.input("facing.thickness") or 0.0
    rows = len(known.design.anchors or []) + len(known.design.nails or [])
    wall.is_partial = len(wall.ties) < rows or (
        not embedment if kind == "embedded" else not rows and kind not in ("slope", "propped")
    )
    if kind != "slope" and (known.design.second_facing or len(wall.divide) > 2):
        wall.bodies += _tier_faces(known, height)
    elif kind != "slope":
        is_steel = known.input("vertical_elements.kind") in ("sheet_pile", "soldier_pile")
        wall.bodies.append(_face(known, -embedment, height, "steel" if is_steel else "concrete"))
    add_props(known, wall, lambda level: _on_face(known, level)[0] - wall.facing)
    offset = -62 if wall.ties else -30
    is_short = known.is_blamed("geometry.embedment")
    wall.dimensions = [
        Dimension((0, 0), wall.crest, "H", True, offset=offset),
        Dimension((0, -embedment), (0, 0), "D", True, offset=offset, failed=is_short),
    ]
    add_works(known, wall)
    distance, depth, tall = (known.input(f"deadman.{name}") for name in ("distance", "bottom_depth", "height"))
    if None not in (distance, depth, tall):
        face = [(distance, height - depth), (distance, height - depth + tall)]  # its thickness is no input
        wall.bodies.append(Body(face, "steel", known.rule_fails("deadman")))
    if kind in ("anchored", "soil_nail") and (angle := number(known.quantity("wedge_angle"))):
        wedge = [(0.0, 0.0), (height / math.tan(angle), height)]
        wall.slips.append(Slip(_WEDGE.format(angle=_degrees(known, angle)), wedge))
    return wall


def _lean(known: Known) -> float:
    return math.tan(known.input("geometry.face_batter") or 0.0)


def _on_face(known: Known, level: float) -> XY:
    return _lean(known) * max(level, 0.0), level


def _face(known: Known, bottom: float, top: float, material: Material) -> Body:
    """A line, where its thickness is not given."""
    thickness = 0.0 if material == "steel" else known.input("facing.thickness") or 0.0
    back = [_on_face(known, level) for level in (bottom, 0.0, top)]
    outline = back + [(x - thickness, y) for x, y in reversed(back)]
    is_failed = known.rule_fails("facing", "flexure", "punching", "bending", "shear")
    return Body(outline, material if thickness else "steel", is_failed)


def _tier_faces(known: Known, height: float) -> Iterator[Body]:
    second = known.design.second_facing
    thickness = known.input("second_facing.thickness" if second else "facing.thickness") or 0.0
    failed = known.clause_fails("V.B.4.g") if second else known.rule_fails("facing", "flexure", "punching", "shear")
    for foot, top in tiers(known, height):
        low = foot[1] or -(known.input("geometry.embedment") or 0.0)
        outline = [(foot[0], low), top, (top[0] - thickness, top[1]), (foot[0] - thickness, low)]
        yield Body(outline, "concrete" if thickness else "steel", failed)


def _gabions(known: Known, height: float) -> Iterator[Body]:
    """Course by course from the base, each set back by the batter."""
    width, tall = known.input("facing.thickness"), known.input("facing.block_height") or height
    tall = max(tall, height / _MOST_COURSES)
    courses = math.ceil(height / tall - 1e-6)
    for index in range(courses):
        bottom, top = index * tall, min((index + 1) * tall, height)
        back = _on_face(known, top)[0]
        failed = index == courses - 1 and known.rule_fails("block-stability", "top-blocks")
        yield Body(rectangle(back - width, bottom, back, top), "stone", failed)


def _degrees(known: Known, angle: float) -> str:
    return format_number(math.degrees(angle), 3).replace(".", "," if known.decimal == "comma" else ".") + "°"


def _anchors(known: Known, height: float) -> Iterator[Tie]:
    for index, anchor in enumerate(known.design.anchors or []):
        free = known.input("deadman.distance") if known.design.deadman else anchor.free_length
        dip = 0.0 if anchor.inclination is None and known.design.deadman else anchor.inclination
        if anchor.depth is not None and free is not None and dip is not None:
            head, bond = on_cut_face(known, height - anchor.depth), anchor.bond_length or 0.0
            lengths = (
                known.metres(free)
                if known.design.deadman
                else f"{known.metres(free)} + {known.metres(bond) if bond else '?'}"
            )
            label, failed = (
                f"{lengths}, {_degrees(known, dip)}",
                known.row_fails(("anchors", index)) or known.rule_fails("tie-"),
            )
            start = towards(head, free, dip) if bond else None
            yield Tie(index + 1, head, towards(head, free + bond, dip), label, failed, start)


def _nails(known: Known, height: float) -> Iterator[Tie]:
    for index, nail in enumerate(known.design.nails or []):
        if nail.depth is not None and nail.length is not None and nail.inclination is not None:
            head, label = (
                on_cut_face(known, height - nail.depth),
                f"{known.metres(nail.length)}, {_degrees(known, nail.inclination)}",
            )
            end = towards(head, nail.length, nail.inclination)
            yield Tie(index + 1, head, end, label, known.row_fails(("nails", index)))
