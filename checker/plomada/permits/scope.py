"""Which of a design's inputs a decision on a finding rests on."""

from collections.abc import Collection

from plomada.design.inputs.names import EVERY_ROW
from plomada.design.inputs.paths import parse_path, shape_at
from plomada.engine.findings import Finding
from plomada.engine.tracing.steps import Step
from plomada.problems import CauseError, Location
from plomada.text import Text

# Where a design was filed, and how it was typed, are not what was judged.
CLERICAL = {"name", "format", "decimal", "standards", "permit", "overlays"}
_TYPE, _HEIGHT = ("type",), ("geometry", "height")
# What a failure would cost, which weighs in a waiver whether or not its rule reads it.
_STAKES = tuple(("service", name) for name in ("critical", "supports_structure", "duration", "life"))


def declared_topic(finding: Finding) -> tuple[Step, ...] | None:
    """Accepting a submitted result over ours is not answering the rule's own question."""
    return None if finding.is_doubted else finding.about


def locations_of(finding: Finding) -> set[Location]:
    """Inputs and whole blocks. A question that neither declares nor shows any is about the whole design."""
    if (topic := declared_topic(finding)) is not None:
        return {_TYPE, *(step.location for step in topic if step.kind == "input")}
    if doubted := _doubted_input(finding):
        return {_TYPE, doubted}
    if finding.decidable == "review" and not finding.shown and finding.actual is None and finding.second is None:
        return {()}
    stakes = _STAKES if finding.status != "review" else ()
    return {_TYPE, _HEIGHT, *stakes, *(step.location for step in finding.grounds if step.location)}


def _doubted_input(finding: Finding) -> Location:
    label = finding.subject and finding.subject.label
    if finding.rule.id != "input/values/plausible" or not label or not isinstance(label.data, Text):
        return ()
    try:
        path = parse_path(label.data.en)
    except CauseError:
        return ()
    if shape_at(path) is None:
        return ()
    # A linked file's value lies elsewhere among the results.
    return ("results",) if path[:2] == ("results", "files") else tuple(part for part in path if part is not None)


def is_within(location: Location, blocks: Collection[Location]) -> bool:
    return any(
        len(block) <= len(location)
        and all(own in (part, EVERY_ROW) for own, part in zip(block, location, strict=False))
        for block in blocks
    )
