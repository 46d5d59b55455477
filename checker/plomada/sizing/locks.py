"""The inputs that sizing must leave as they are."""

from collections.abc import Iterable

from plomada.design.declaring.reading import unknown_key
from plomada.design.declaring.shapes import ListOf, Record, Shape
from plomada.design.inputs.editing import value_at
from plomada.design.inputs.names import design_shape
from plomada.design.inputs.paths import Path, Step, inner_shape, parse_path, proper_key
from plomada.design.model import Design
from plomada.problems import CauseError, InputError, Location, Problem, field_path
from plomada.sizing.sketch import Sketch
from plomada.text import Text
from plomada.typed_text import excerpt

_LOWEST = (("gabions", "courses", 0, "width"), ("modular", "modules", 0, "width"), ("modular", "footing", "width"))
_NO_PARTS = Text("ese dato no tiene partes", "that input has no parts")
_NO_ROW = Text("el diseño no tiene esa fila", "the design has no such row")


class Locks:
    """Each is an input or a whole block: `geometry.toe_length`, `rebar`, `layers[].length`, `anchors[2]`."""

    def __init__(self, written: Iterable[str] = ()) -> None:
        self.paths = [_path(text.strip()) for text in written]

    def refuse_absent_rows(self, designs: Iterable[Design]) -> None:
        """A lock on the wrong row would leave the right one free."""
        listed = list(designs)
        for path in self.paths:
            place: Location = ()
            for step in path:
                if step is None:
                    break
                if isinstance(step, int) and all(step >= len(value_at(own, place) or ()) for own in listed):
                    raise InputError(Problem(_NO_ROW, field=f"--lock {field_path((*place, step))}"))
                place = (*place, step)
                listed = [own for own in listed if not isinstance(step, int) or step < len(value_at(own, place[:-1]))]

    def hold(self, place: Location) -> bool:
        if _stands_for(place) in self.paths:
            return True
        return any(len(path) <= len(place) and _agree(path, place) for path in self.paths)

    def allow(self, sketch: Sketch) -> bool:
        """Rows that are laid out anew keep their other inputs, but not their depths, spacings or numbers."""
        if any(map(self.hold, sketch.places)):
            return False
        for place, rows in sketch.rows.items():
            reset = {key for _, own in rows for key in own} | {"spacing"}
            for path in (path for path in self.paths if _agree(path, place)):
                inner = path[len(place) :]
                if len(inner) < 2 or inner[0] is not None or inner[1] in reset:
                    return False
        return True


def _stands_for(place: Location) -> Location | None:
    """A wall has a width and a height to lock, even where only its polygon, its courses or its layers give them."""
    is_drawn = place[:2] == ("geometry", "polygon")
    if place in _LOWEST or (place[0], place[-1]) == ("layers", "length") or (is_drawn and place[-1] == "x"):
        return "geometry", "base_width"
    return ("geometry", "height") if is_drawn or place[-1] in ("courses", "modules") else None


def _agree(path: Path, place: Location) -> bool:
    return all(step is None or step == part for step, part in zip(path, place, strict=False))


def _path(text: str) -> Path:
    """`layers.length` stands for `layers[].length`."""
    try:
        steps: list[Step] = []
        shape: Shape | None = design_shape()
        for step in parse_path(text):
            if isinstance(shape, ListOf) and isinstance(step, str):
                steps.append(None)
                shape = shape.item
            steps.append(proper_key(shape, step) if isinstance(step, str) else step)
            if (inner := inner_shape(shape, steps[-1])) is None:
                raise CauseError(unknown_key(shape, str(step)) if isinstance(shape, Record) else _NO_PARTS)
            shape = inner
    except CauseError as error:
        raise InputError(Problem(error.cause, field=f"--lock {excerpt(text)}")) from None
    return tuple(steps)
