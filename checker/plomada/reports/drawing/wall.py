"""A wall as plain geometry, in metres: from the toe or the foot of the cut, x towards the fill and y upwards."""

import math
from dataclasses import dataclass, field
from typing import Literal

from plomada.reports.drawing.sheet import Dimension
from plomada.reports.drawing.svg import XY
from plomada.text import Text

Material = Literal["concrete", "beyond", "stone", "bin", "masonry", "steel", "strip", "waler", "unknown"]


@dataclass(frozen=True, slots=True)
class Body:
    outline: list[XY]
    material: Material = "concrete"
    failed: bool = False
    label: str = ""


@dataclass(frozen=True, slots=True)
class Tie:
    """A layer of reinforcement, an anchor or a nail."""

    number: int
    head: XY
    end: XY
    label: str
    failed: bool
    bond: XY | None = None  # where its grouted length starts


@dataclass(frozen=True, slots=True)
class Slip:
    """A surface along which the ground would slide."""

    name: Text
    line: list[XY]
    failed: bool = False
    is_circle: bool = False


@dataclass(frozen=True, slots=True)
class Guide:
    """The outline of a bench, or of something that is there only while the wall is built."""

    name: Text
    line: list[XY]
    dashes: str


@dataclass(slots=True)
class Wall:
    height: float
    front: float = 0.0  # the level of the ground in front
    divide: list[XY] = field(default_factory=list)  # between air and ground, from the foot to the crest
    surface: list[XY] = field(default_factory=list)  # of the ground from side to side, where the design draws it
    shown: list[XY] = field(default_factory=list)  # points of that ground which must be on the sheet
    stands_free: bool = False  # there is no fill behind it
    bodies: list[Body] = field(default_factory=list)
    fills: list[tuple[str, list[XY]]] = field(default_factory=list)  # each with its role among the design's soils
    ties: list[Tie] = field(default_factory=list)
    tie_name: Text | None = None
    facing: float = 0.0  # the thickness of what their heads bear on
    slips: list[Slip] = field(default_factory=list)
    guides: list[Guide] = field(default_factory=list)
    base: tuple[XY, XY] | None = None  # toe and heel
    dimensions: list[Dimension] = field(default_factory=list)
    # For the legend: what a material is, and the inputs that the section cannot show.
    notes: dict[Material, tuple[Text, list[str]]] = field(default_factory=dict)
    is_partial: bool = False  # some of it could not be drawn

    @property
    def crest(self) -> XY:
        return self.divide[-1]

    @property
    def top_back(self) -> XY:
        """The crest, or where it would be without what stands on the wall."""
        return next((point for point in self.divide if math.isclose(point[1], self.height)), self.crest)

    @property
    def extent(self) -> list[XY]:
        outlines = [body.outline for body in self.bodies] + [outline for _, outline in self.fills]
        outlines += [[tie.head, tie.end] for tie in self.ties] + [
            slip.line for slip in self.slips if not slip.is_circle
        ]
        outlines += [guide.line for guide in self.guides]
        return [*self.divide, *self.shown, *(self.base or ()), *(point for outline in outlines for point in outline)]


def towards(start: XY, length: float, dip: float) -> XY:
    """Into the ground, at an angle below the horizontal."""
    return start[0] + length * math.cos(dip), start[1] - length * math.sin(dip)
