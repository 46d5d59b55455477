"""All that sizing may change. What is not named in this package is never touched."""

from collections.abc import Sequence

from plomada.design.submission import Submission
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


def sketched(submission: Submission, levers: Sequence[Lever], steps: Sequence[int]) -> Sketch:
    sketch = Sketch(submission.design)
    for lever, own in zip(levers, steps, strict=True):
        if own:
            lever.pull(sketch, own)
    return sketch
