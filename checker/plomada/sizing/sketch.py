"""A design with changes pencilled in, and the steps in which a dimension may move."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from plomada.design.inputs.editing import value_at
from plomada.design.model import Design
from plomada.design.submission import Submission, written_at
from plomada.problems import Location, field_path

INCH = 0.0254
SAME = 1e-7
_IMPERIAL = re.compile(r"[\d ](?:\"|'|in|ft|pulg|plg|pies?\b|feet|foot)", re.IGNORECASE)
_IMPERIAL_STEPS = tuple(INCH * n for n in (0.125, 0.25, 0.5, 1, 2, 3, 6, 12, 18))

# A row of a list that is laid out anew: the old row that it copies, and what differs from that.
NewRow = tuple[int, dict[str, Any]]


@dataclass
class Sketch:
    design: Design
    values: dict[Location, Any] = field(default_factory=dict)  # in SI
    rows: dict[Location, list[NewRow]] = field(default_factory=dict)  # these copy the rows with `values` in them

    def __getitem__(self, place: Location) -> Any:
        return self.values[place] if place in self.values else value_at(self.design, place)

    def __setitem__(self, place: Location, value: Any) -> None:
        old = value_at(self.design, place)
        if value == old or (isinstance(old, float) and abs(value - old) < SAME * min(1.0, abs(old) or 1.0)):
            self.values.pop(place, None)
        else:
            self.values[place] = round(value, 10) if isinstance(value, float) else value

    def add(self, place: Location, amount: float) -> None:
        """Nothing is added to an input that the design leaves out."""
        if self[place] is not None:
            self[place] = self[place] + amount

    @property
    def places(self) -> list[Location]:
        return [*self.values, *self.rows]

    @cached_property
    def paths(self) -> list[str]:
        """Of a sketch that is finished."""
        return list(map(field_path, self.places))


@dataclass(frozen=True, slots=True)
class Lever:
    """One thing that a designer could change, by whole steps from where it is."""

    place: Location  # the input that it is named after
    pull: Callable[[Sketch, int], None]
    most: int  # steps in the direction that usually helps
    least: int = 0  # and, as a negative number, in the other
    stride: int = 1  # steps that are enough to see what it does
    gang: str = ""  # the same lever of other rows has the same name
    last_resort: bool = False


def step_for(submission: Submission, place: Location, step: float) -> float:
    """What is drawn in feet or inches moves by inches."""
    if _IMPERIAL.search(written_at(submission, place) or ""):
        return min(_IMPERIAL_STEPS, key=lambda own: abs(math.log(own / step)))
    return step


def stepped(value: float, step: float, steps: int) -> float:
    """The first step goes to the next multiple."""
    if not steps:
        return value
    return step * ((math.floor(value / step + SAME) if steps > 0 else math.ceil(value / step - SAME)) + steps)


def steps_to(value: float, step: float, limit: float) -> int:
    """How many fit between a value and a limit on either side of it."""
    if limit >= value:
        return max(0, math.floor(limit / step + SAME) - math.floor(value / step + SAME))
    return max(0, math.ceil(value / step - SAME) - math.ceil(limit / step - SAME))


def stride_for(value: float, step: float) -> int:
    return max(1, round(0.08 * value / step))


Follow = Callable[[Sketch, float], None]


def dimension(
    submission: Submission,
    places: Sequence[Location],
    step: float,
    limit: float,
    follow: Follow | None = None,
    back_to: float | None = None,
    gang: str = "",
    last_resort: bool = False,
) -> Lever:
    """Inputs that move together towards a limit. `follow` is told by how much, and moves whatever goes with them."""
    value = value_at(submission.design, places[0])
    step, way = step_for(submission, places[0], step), 1 if limit >= value else -1

    def pull(sketch: Sketch, steps: int) -> None:
        amount = stepped(value, step, way * steps) - value
        for place in places:
            sketch.add(place, round(amount) if isinstance(value, int) else amount)
        if follow:
            follow(sketch, amount)

    least = 0 if back_to is None or (back_to - value) * way >= 0 else -steps_to(value, step, back_to)
    return Lever(places[0], pull, steps_to(value, step, limit), least, stride_for(value, step), gang, last_resort)


def ladder(
    places: Sequence[Location], better: Sequence[Any], worse: Sequence[Any] = (), gang: str = "", stride: int = 1
) -> Lever:
    """Inputs that take their values from a catalogue. Each list starts beside the present value."""

    def pull(sketch: Sketch, steps: int) -> None:
        for place in places:
            sketch[place] = better[steps - 1] if steps > 0 else worse[-steps - 1]

    return Lever(places[0], pull, len(better), -len(worse), stride, gang)


def places_of(design: Design, pattern: str) -> list[Location]:
    """Where an input such as `anchors[].bond_length` is given."""
    places: list[Location] = [()]
    for part in re.findall(r"\w+|\[\]", pattern):
        if part == "[]":
            places = [(*place, row) for place in places for row in range(len(value_at(design, place) or ()))]
        else:
            places = [(*place, part) for place in places]
    return [place for place in places if value_at(design, place) is not None]
