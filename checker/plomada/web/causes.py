"""The links from a rule that is not met to the inputs that it comes from."""

from collections.abc import Iterator
from typing import NamedTuple

from plomada.design.inputs.groups import is_bars
from plomada.design.inputs.names import input_name
from plomada.design.inputs.paths import parse_path, shape_at
from plomada.engine.findings import Finding
from plomada.problems import Location, field_path
from plomada.reports.wording import Style

_NEAREST = 3


class Link(NamedTuple):
    path: str
    label: str
    if_blank: str = ""  # what was taken for an input that is left out


def links_of(finding: Finding, style: Style) -> tuple[list[Link], list[Link]]:
    """The few that are most to the point, and the rest."""
    if finding.status not in ("fail", "warning"):
        return [], []
    causes = [_link(step.location, style, step.kind != "input" or step.value.data is None) for step in finding.causes]
    remedies = [_link(location, style) for location in _remedies(finding)]
    blank = [link for link in causes if link.if_blank]
    unique = list({link.path: link for link in (*blank, *remedies, *causes)}.values())
    count = len({link.path for link in (*blank, *remedies)}) or _NEAREST
    return unique[:count], unique[count:]


def _remedies(finding: Finding) -> Iterator[Location]:
    row = field_path(finding.subject.location) if finding.subject else ""
    for path in finding.rule.remedies:
        rows, is_of_a_row, key = path.rpartition("[]")
        place = path if not is_of_a_row else row + key if row.startswith(rows) else path.partition("[]")[0]
        yield tuple(step for step in parse_path(place) if step is not None)


def _link(location: Location, style: Style, is_blank: bool = False) -> Link:
    """Bars have one field, whichever of their figures is meant."""
    if is_bars(shape_at(location[:-1])):
        location, is_blank = location[:-1], False
    name = input_name(location)
    label = style(name.label).split(" › ")
    assumed = name.note.assumption if is_blank and name.note else None
    return Link(
        name.path,
        " › ".join(label[-1:] if location[0] == "geometry" and len(label) == 2 else label[-2:]),
        style(assumed) if assumed else "",
    )
