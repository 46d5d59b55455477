"""A sketch of each type of wall that says which input is which dimension. It is not to scale, and holds no values.

The page and the workbook both draw it. The origin is at the top left, and the retained ground is on the right.
"""

from dataclasses import dataclass
from typing import Literal

XY = tuple[int, int]
Kind = Literal["soil", "fill", "wall", "other", "bar", "bond", "water", "load"]
WIDTH, HEIGHT = 640, 470
AREAS: tuple[Kind, ...] = ("soil", "fill", "wall", "other")  # the rest are lines

_TOP, _FOOT, _FLOOR = 90, 355, 340  # of the wall; of a base; of a cut


@dataclass(frozen=True, slots=True)
class Part:
    kind: Kind
    points: tuple[XY, ...]
    when: str = ""  # the features that the wall must have for it to be drawn
    unless: str = ""


@dataclass(frozen=True, slots=True)
class Dimension:
    key: str
    label: XY  # the middle of its box
    line: tuple[XY, ...] = ()
    when: str = ""


Piece = Part | Dimension


def sketch_of(wall_type: str) -> list[Piece]:
    """In the order in which it is drawn, and its dimensions entered."""
    if wall_type in ("gabion", "modular"):
        return _stacked("gabions.courses[1]" if wall_type == "gabion" else "modular.modules[1]")
    if wall_type in ("embedded", "anchored", "propped", "soil_nail"):
        return _cut(wall_type)
    return _reinforced() if wall_type == "mse" else _slope() if wall_type == "slope" else _rigid(wall_type)


def _box(kind: Kind, left: int, top: int, right: int, bottom: int, when: str = "", unless: str = "") -> Part:
    return Part(kind, ((left, top), (right, top), (right, bottom), (left, bottom)), when, unless)


def _upright(key: str, x: int, top: int, bottom: int, label: XY, when: str = "") -> Dimension:
    return Dimension(key, label, ((x, top), (x, bottom)), when)


def _level(key: str, y: int, left: int, right: int, label: XY) -> Dimension:
    return Dimension(key, label, ((left, y), (right, y)))


def _ground(back: int, front: int) -> list[Piece]:
    """`back` is where the ground behind starts, and `front` the level of that in front."""
    falling = ((0, front + 55), (110, front), (back, front), (back, HEIGHT), (0, HEIGHT))
    return [
        _box("soil", 0, front, back + 1, HEIGHT, unless="toe_slope"),
        Part("soil", falling, when="toe_slope"),
        _box("soil", back, _TOP, WIDTH, HEIGHT),
        Part("soil", ((back, _TOP + 1), (WIDTH, _TOP - 45), (WIDTH, _TOP + 1)), when="backslope"),
        Part("water", ((back, 250), (WIDTH, 250)), when="water"),
        Part("water", ((492, 250), (485, 240), (499, 240), (492, 250)), when="water"),
        *(piece for x in range(360, 490, 25) for piece in _arrows(x, 45 * (x - back) // (WIDTH - back))),
    ]


def _arrows(x: int, rise: int) -> list[Part]:
    def arrow(y: int) -> tuple[XY, ...]:
        return (x, y - 18), (x, y), (x - 4, y - 7), (x, y), (x + 4, y - 7)

    return [
        Part("load", arrow(_TOP), "surcharge", "backslope"),
        Part("load", arrow(_TOP - rise), "surcharge backslope"),
    ]


_BEHIND: list[Piece] = [
    Dimension("loads.live_surcharge", (548, 51), when="surcharge"),
    Dimension("geometry.backslope", (565, 128), when="backslope"),
    _upright("water.depth_behind", 630, _TOP, 250, (556, 220), "water"),
]
_ABOVE_THE_BASE: list[Piece] = [
    _upright("geometry.height", 22, _TOP, _FOOT, (85, 180)),
    _upright("geometry.embedment", 172, 280, _FOOT, (108, 328)),
]


def _rigid(wall_type: str) -> list[Piece]:
    front, back = (235, 420) if wall_type == "gravity" else (270, 315)
    stem = ((285, _TOP), (315, _TOP), (back, 320), (450, 320), (450, _FOOT), (200, _FOOT), (200, 320), (front, 320))
    beside: dict[str, list[Piece]] = {
        "counterfort": [Part("other", ((315, 105), (450, 320), (315, 320)))],
        "basement": [_box("other", 150, _TOP, 285, _TOP + 16), _box("other", 0, 270, 275, 280)],
        "abutment": [_box("other", 150, _TOP - 4, 284, _TOP + 26)],
        "pier": [_box("other", 285, _TOP - 8, 440, _TOP), _box("other", 160, _TOP - 8, 285, _TOP)],
        "masonry": [Part("bar", ((285 - (y - _TOP) * 15 // 230, y), (315, y))) for y in range(113, 300, 23)],
    }
    counterforts = [
        Dimension("geometry.counterforts.thickness", (400, 160)),
        Dimension("geometry.counterforts.spacing", (400, 225)),
    ]
    return [
        *([_box("soil", 0, 280, WIDTH, HEIGHT)] if wall_type == "pier" else _ground(315, 280)),
        _box("wall", 270, _FOOT, 315, 388, when="key"),
        Part("wall", stem),
        *beside.get(wall_type, ()),
        *_ABOVE_THE_BASE,
        _level("geometry.base_width", 404, 200, 450, (325, 448)),
        _upright("geometry.base_thickness", 466, 320, _FOOT, (535, 352)),
        _level("geometry.toe_length", 262, 200, front, (205, 238)),
        _level("geometry.stem_top", 78, 285, 315, (290, 51)),
        _level("geometry.stem_base", 310, front, back, (332 if wall_type == "gravity" else 383, 290)),
        *(counterforts if wall_type == "counterfort" else ()),
        *(() if wall_type == "pier" else _BEHIND),
    ]


def _stacked(lowest: str) -> list[Piece]:
    return [
        *_ground(300, 280),
        *(_box("wall", 200 + 25 * n, _FOOT - 66 * (n + 1), 430 - 25 * n, _FOOT - 66 * n) for n in range(4)),
        *_ABOVE_THE_BASE,
        _level(f"{lowest}.width", 375, 200, 430, (315, 420)),
        _upright(f"{lowest}.height", 446, _FOOT - 66, _FOOT, (515, 330)),
        *_BEHIND,
    ]


def _reinforced() -> list[Piece]:
    return [
        *_ground(240, 280),
        _box("fill", 240, _TOP, 460, _FOOT),
        _box("wall", 226, _TOP, 240, _FOOT),
        *(Part("bar", ((240, y), (460, y))) for y in range(125, _FOOT, 42)),
        *_ABOVE_THE_BASE,
        _upright("layers[1].depth", 212, _TOP, 125, (150, 112)),
        _level("layers[1].length", 137, 240, 460, (350, 180)),
        *_BEHIND,
    ]


def _cut(wall_type: str) -> list[Piece]:
    is_nailed = wall_type == "soil_nail"
    rows = {"soil_nail": "nails[1]", "anchored": "anchors[1]", "propped": "props[1]"}.get(wall_type)
    held: dict[str, list[Piece]] = {
        "soil_nail": [Part("bar", ((240, y), (480, y + 60))) for y in range(130, _FLOOR, 60)],
        "anchored": [
            *(Part("bar", ((240, y), (380, y + 45))) for y in (130, 250)),
            *(Part("bond", ((380, y + 45), (490, y + 80))) for y in (130, 250)),
        ],
        "propped": [_box("other", 60, y - 5, 226, y + 5) for y in (130, 290)],
    }
    along: dict[str, list[Piece]] = {
        "soil_nail": [
            Dimension("nails[1].length", (410, 128), ((243, 118), (483, 178))),
            Dimension("nails[1].inclination", (310, 225)),
        ],
        "anchored": [
            Dimension("anchors[1].free_length", (322, 118), ((244, 118), (384, 163))),
            Dimension("anchors[1].bond_length", (415, 262), ((376, 188), (486, 223))),
            Dimension("anchors[1].inclination", (292, 215)),
        ],
    }
    return [
        *_ground(240, _FLOOR),
        _box("wall", 226, _TOP, 240, _FLOOR if is_nailed else 440),
        *held.get(wall_type, ()),
        _upright("geometry.height", 22, _TOP, _FLOOR, (85, 225)),
        *([] if is_nailed else [_upright("geometry.embedment", 208, _FLOOR, 440, (142, 398))]),
        *([_upright(f"{rows}.depth", 212, _TOP, 130, (148, 104))] if rows else []),
        *along.get(wall_type, ()),
        *_BEHIND,
    ]


def _slope() -> list[Piece]:
    return [
        *_ground(330, _FLOOR),
        Part("soil", ((170, _FLOOR + 1), (331, _TOP), (331, _FLOOR + 1))),
        _upright("geometry.height", 22, _TOP, _FLOOR, (85, 225)),
        Dimension("geometry.face_batter", (320, 270)),
        *_BEHIND,
    ]
