"""All that sizing may change. What is not named in this package is never touched."""

from collections.abc import Sequence

from plomada.design.inputs.editing import value_at
from plomada.design.inputs.names import EVERY_ROW, InputName, input_name, of_any_row
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.submission import Submission
from plomada.problems import Location
from plomada.sizing.levers.bars import bar_levers
from plomada.sizing.levers.details import detail_levers
from plomada.sizing.levers.inclusions import inclusion_levers, layout_levers
from plomada.sizing.levers.sections import section_levers
from plomada.sizing.levers.stacks import stack_levers
from plomada.sizing.locks import Locks
from plomada.sizing.sketch import Lever, Sketch


def levers_of(submission: Submission, locks: Locks) -> list[Lever]:
    """In the order in which they are pulled: rows are laid out last, from the height and the rows as changed."""
    found = [
        *section_levers(submission),
        *stack_levers(submission),
        *detail_levers(submission, locks),
        *bar_levers(submission, locks),
        *inclusion_levers(submission, locks),
        *layout_levers(submission),
    ]
    return [
        lever
        for lever in found
        if any(locks.allow(sketched(submission, [lever], [way])) for way in (1, -1) if lever.least <= way <= lever.most)
    ]


def lockable(submission: Submission) -> list[InputName]:
    """What a form offers to lock: each input for all its rows, and each set of bars whole."""
    places: dict[Location, None] = {}
    for lever in levers_of(submission, Locks()):
        place = lever.place
        if isinstance(value_at(submission.design, place[:-1]), Bars):
            place = place[:-1]
        places[(*place, EVERY_ROW, "depth") if len(place) == 1 else of_any_row(place)] = None
    return list(map(input_name, places))


def sketched(submission: Submission, levers: Sequence[Lever], steps: Sequence[int]) -> Sketch:
    sketch = Sketch(submission.design)
    for lever, own in zip(levers, steps, strict=True):
        if own:
            lever.pull(sketch, own)
    return sketch
