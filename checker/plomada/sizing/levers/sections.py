"""The section of a wall on a footing, and how deep any wall goes."""

from collections.abc import Callable, Iterator

from plomada.design.model import Design
from plomada.design.submission import Submission
from plomada.problems import Location
from plomada.sizing.sketch import SAME, Lever, Sketch, dimension, places_of, step_for, stepped, steps_to, stride_for

_STEP = 0.05
_DEPTH_STEP = 0.1
_MOST_DEEPER = 2.0
HEIGHT, EMBEDMENT, WIDTH = (("geometry", key) for key in ("height", "embedment", "base_width"))
_TOE, _TOP, _FOOT, _SLAB = (("geometry", key) for key in ("toe_length", "stem_top", "stem_base", "base_thickness"))
_DRIVEN = ("embedded", "anchored", "propped")


def is_drawn_from_the_toe(design: Design) -> bool:
    """Then the toe cannot move, or the ground and the loads on it would move too."""
    ground = design.ground
    if ground is None:
        return False
    lines = (ground.surface, ground.bedrock, ground.water_line, ground.strip_loads, ground.circle, ground.slip_surface)
    return any(lines) or any(stratum.top_line for stratum in ground.strata or ())


def section_levers(submission: Submission) -> Iterator[Lever]:
    design, geometry = submission.design, submission.design.geometry
    if geometry is None or design.type in ("slope", "soil_nail"):
        return
    if design.type in _DRIVEN:
        if geometry.embedment:
            limit = max(3 * geometry.embedment, 2.5 * (geometry.height or 0.0))
            yield dimension(submission, [EMBEDMENT], _DEPTH_STEP, limit)
        return
    if design.modular or (design.gabions and design.gabions.courses):
        return
    if geometry.polygon:
        yield from _polygon_levers(submission)
    elif geometry.base_width and design.type != "mse":
        yield from _footing_levers(submission, geometry.base_width, geometry.height or geometry.base_width)
    if geometry.embedment is not None and not is_drawn_from_the_toe(design):
        limit = geometry.embedment + _MOST_DEEPER
        yield dimension(submission, [EMBEDMENT], _DEPTH_STEP, limit, found_deeper, last_resort=True)


def found_deeper(sketch: Sketch, amount: float) -> None:
    """The base goes down. The top, the ground on both sides and the loads stay, and so does the retained height."""
    for level in (HEIGHT, ("superstructure", "bearing_height"), ("superstructure", "braking_height")):
        sketch.add(level, amount)
    for place in places_of(sketch.design, "geometry.polygon[].y"):
        if sketch[place] > (sketch[_SLAB] or 0.0) + SAME:
            sketch.add(place, amount)


def _carry(sketch: Sketch, beyond: float, amount: float) -> None:
    """What lay further from the toe than this goes with the concrete that it stands on or under."""
    original = Sketch(sketch.design)
    for pattern in ("geometry.key.offset", "superstructure.bearing_offset", "piles.rows[].offset"):
        for place in places_of(sketch.design, pattern):
            if original[place] >= beyond - SAME:
                sketch.add(place, amount)


def _footing_levers(submission: Submission, width: float, height: float) -> Iterator[Lever]:
    design, was = submission.design, Sketch(submission.design)
    toe, top, foot, slab = was[_TOE], was[_TOP], was[_FOOT], was[_SLAB]
    reach = max(width, 1.5 * height)
    back = (toe or 0.0) + (foot or 0.0)

    def with_the_heel(sketch: Sketch, amount: float) -> None:
        _carry(sketch, back + 2 * SAME, amount)

    def with_the_stem(sketch: Sketch, amount: float) -> None:
        _carry(sketch, toe, amount)

    def with_the_toe(sketch: Sketch, amount: float) -> None:
        sketch.add(WIDTH, amount)
        with_the_stem(sketch, amount)

    def make_room(sketch: Sketch, _: float) -> None:
        sketch[WIDTH] = max(sketch[WIDTH], (sketch[_TOE] or 0.0) + sketch[_FOOT])

    if slab != 0:
        yield dimension(submission, [WIDTH], _STEP, width + reach, with_the_heel, back_to=back)
        if toe is not None and not is_drawn_from_the_toe(design):
            yield dimension(submission, [_TOE], _STEP, toe + reach, with_the_toe, back_to=0.0)
            yield dimension(submission, [_TOE], _STEP, max(toe, width - (foot or 0.0)), with_the_stem, back_to=0.0)
    if slab:
        yield dimension(submission, [_SLAB], _STEP, max(3 * slab, height / 4))
    if foot and top:
        is_slender = design.type not in ("gravity", "masonry") or (design.rebar and design.rebar.stem)
        limit = max(3 * foot, height / 5) if is_slender else foot + reach
        is_of_blocks = design.type == "masonry" and is_slender
        if was[("geometry", "battered_face")] and not (is_of_blocks and top == foot):
            yield dimension(submission, [_FOOT], _STEP, limit, make_room)
        yield dimension(submission, [_TOP, _FOOT], _STEP, top + limit - foot, make_room)


def _polygon_levers(submission: Submission) -> Iterator[Lever]:
    """The outline is stretched: at the end of its heel, through its stem, or at its toe."""
    design, geometry = submission.design, submission.design.geometry
    assert geometry is not None
    points, width = geometry.polygon or [], geometry.width or 0.0
    height = max(point.y for point in points)
    crest = [point.x for point in points if point.y > height - SAME]
    step = step_for(submission, ("geometry", "polygon", 1, 0), _STEP)

    def stretch(beyond: float) -> Callable[[Sketch, int], None]:
        def pull(sketch: Sketch, steps: int) -> None:
            amount = stepped(width, step, steps) - width
            moved: list[Location] = [("geometry", "polygon", n, "x") for n, own in enumerate(points) if own.x > beyond]
            for place in (*moved, WIDTH):
                sketch.add(place, amount)
            _carry(sketch, beyond, amount)

        return pull

    cuts = [width - 2 * SAME, (min(crest) + max(crest)) / 2, *([] if is_drawn_from_the_toe(design) else [2 * SAME])]
    distinct = {tuple(point.x > cut for point in points): cut for cut in cuts if cut < width}
    for cut in distinct.values():
        most = steps_to(width, step, width + 1.5 * height)
        yield Lever(("geometry", "polygon"), stretch(cut), most, stride=stride_for(width, step))
