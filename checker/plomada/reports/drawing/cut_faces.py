"""The face of a cut as it is built: its benches, its anchored strips and walers, and how each lift is dug."""

import math
from itertools import pairwise

from plomada.reports.drawing.known import Known
from plomada.reports.drawing.svg import XY
from plomada.reports.drawing.wall import Body, Guide, Wall, towards
from plomada.text import Text

_BENCH = Text("Banqueta de {width} m, a {depth} m de la corona", "Bench of {width} m, {depth} m below the crest")
_BERM = Text("Berma temporal de una etapa", "Temporary berm of a lift")
_SLOTS = Text("Etapa por bataches de {width} cada {spacing}", "Lift in slots of {width} every {spacing}")
_WALER = Text("Viga de reparto", "Waler")
_STRIP = Text("Franja anclada", "Anchored strip")
_SIGN = 0.3  # m, for a waler whose size is not given


def on_cut_face(known: Known, level: float) -> XY:
    """At the level of a bench, its outer edge."""
    height, benches = known.input("geometry.height"), known.input("geometry.benches") or []
    setback = sum(bench.width for bench in benches if height - bench.depth < level)
    return math.tan(known.input("geometry.face_batter") or 0.0) * max(level, 0.0) + setback, level


def tiers(known: Known, height: float) -> list[tuple[XY, XY]]:
    """The foot and the top of each, from the lowest."""
    steps = [
        (0.0, 0.0),
        *((height - bench.depth, bench.width) for bench in reversed(known.input("geometry.benches") or [])),
    ]
    return [
        ((on_cut_face(known, low)[0] + width, low), on_cut_face(known, high))
        for (low, width), (high, _) in pairwise([*steps, (height, 0.0)])
    ]


def add_works(known: Known, wall: Wall) -> None:
    """`wall.facing` is the thickness of what the anchors bear on."""
    for (_, edge), (foot, _) in pairwise(tiers(known, wall.height)):
        name = _BENCH.format(width=known.metres(foot[0] - edge[0]), depth=known.metres(wall.height - edge[1]))
        wall.guides.append(Guide(name, [edge, foot], ""))
    _add_strips(known, wall)
    _add_walers(known, wall)
    _add_lifts(known, wall)


def _add_strips(known: Known, wall: Wall) -> None:
    tall = known.input("facing.strip_height")
    if not (known.design.second_facing and tall and wall.facing):
        return
    failed = known.clause_fails("IV.C.4", "IV.C.5", "V.B.4.a", "V.B.4.e")
    for anchor in known.design.anchors or []:
        if anchor.depth is not None:
            x, y = on_cut_face(known, wall.height - anchor.depth)
            lean = math.tan(known.input("geometry.face_batter") or 0.0)
            back = [(x + lean * rise, y + rise) for rise in (-tall / 2, tall / 2)]
            wall.bodies.append(Body(back + [(x - wall.facing, y) for x, y in reversed(back)], "strip", failed))
            wall.notes["strip"] = (_STRIP, ["facing.thickness", "facing.strip_height"])


def _add_walers(known: Known, wall: Wall) -> None:
    thickness = 0.0 if known.input("vertical_elements.kind") in ("sheet_pile", "soldier_pile") else wall.facing
    for index, anchor in enumerate(known.design.anchors or []):
        if not anchor.waler or anchor.depth is None:
            continue
        beam, dip = anchor.waler.concrete, anchor.inclination or 0.0
        section = beam or anchor.waler.steel
        deep = (section.depth if section else None) or _SIGN
        half = ((beam.width if beam else None) or deep) / 2
        x, y = on_cut_face(known, wall.height - anchor.depth)
        seat = (x - thickness, y)
        ends = (seat, towards(seat, -deep, dip))
        corners = [
            towards(end, side * half, dip + math.pi / 2) for end, side in zip(ends * 2, (1, 1, -1, -1), strict=True)
        ]
        failed = known.row_fails(("anchors", index), "waler", "anchor-head")
        wall.bodies.append(Body([corners[n] for n in (0, 1, 3, 2)], "waler", failed))
        wall.notes["waler"] = (_WALER, [])
        wall.facing = max(wall.facing, thickness + deep)


def _add_lifts(known: Known, wall: Wall) -> None:
    top = wall.height
    for stage in known.input("ground.stages") or []:
        floor = wall.height - stage.depth
        x = on_cut_face(known, top)[0]
        if stage.berm:
            edge = x - stage.berm.width
            foot = (edge - (top - floor) / math.tan(stage.berm.slope), floor)
            wall.guides.append(Guide(_BERM, [(x, top), (edge, top), foot, (x, floor)], "5 3"))
        if stage.slots:
            name = _SLOTS.format(
                width=f"{known.metres(stage.slots.width)} m", spacing=f"{known.metres(stage.slots.spacing)} m"
            )
            reach = x + (top - floor) / 2
            wall.guides.append(Guide(name, [(x, top), (reach, top), (reach, floor), (x, floor)], "1.5 2.5"))
        top = floor
