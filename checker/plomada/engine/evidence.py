"""A finding on submitted results, weighed against the same finding on our own calculation."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace

from plomada.engine.findings import Agreement, Comparison, Finding, SecondResult
from plomada.engine.runtime.reliance import Believed, Reliances, SetAside
from plomada.text import Text

_UNMET = ("fail", "warning")
_UNDECIDED = ("missing", "error")
_DIFFERS = Text("{title}: diferencia con el cálculo de Plomada", "{title}: difference from Plomada's calculation")
_DECISIVE = Text("{title}: cumple solo con el valor presentado", "{title}: met only with the submitted value")
_QUESTION = Text(
    "¿Explica el proyectista la diferencia, de modo que valga su valor?",
    "Does the designer explain the difference, so that the submitted value stands?",
)
_COMPARE = Text("Compare los datos y el método de ambos cálculos.", "Compare the inputs and the method of the two.")
_MISSING = Text("Falta: {paths}.", "Missing: {paths}.")


def believed_among(relied: Reliances) -> list[Believed]:
    return sorted((own for own in relied if isinstance(own, Believed)), key=lambda own: own.backing.quantity)


def mark(finding: Finding, relied: Reliances) -> None:
    """As far as can be said before our own calculation is looked at."""
    if causes := sorted((own.cause for own in relied if isinstance(own, SetAside)), key=lambda cause: cause.en):
        finding.set_aside = Text.join(" ", causes)
    if any(not isinstance(own, SetAside) for own in relied):
        finding.evidence = "declared"
        finding.declared = frozenset(own for own in relied if not isinstance(own, Believed | SetAside))


def is_decided(finding: Finding) -> bool:
    return finding.status not in _UNDECIDED


def is_met(finding: Finding) -> bool:
    return is_decided(finding) and finding.status not in _UNMET


def without_ours(finding: Finding, ours: Finding, believed: Collection[Believed]) -> None:
    """Our calculation has no answer. Leaving out an input that it requires must not be a way to escape it."""
    required = [path for own in believed for path in own.backing.requires]
    lacking = tuple(name for name in ours.missing if any(_is_within(name.path, path) for path in required))
    if lacking and is_met(finding):
        finding.status, finding.missing = "missing", lacking
        finding.utilization = finding.actual = finding.comparison = finding.limit = finding.reason = None
        return
    paths = ", ".join(name.path for name in ours.missing)
    finding.unconfirmed = ours.reason or _MISSING.format(paths=paths)


def _is_within(path: str, block: str) -> bool:
    return path == block or path.startswith((f"{block}.", f"{block}["))


def _is_near(finding: Finding, ours: Finding, tolerance: float) -> bool:
    """Whether the submitted result is no more favourable than ours by more than the tolerance."""
    if finding.utilization is None or ours.utilization is None:
        return is_met(ours)
    reach = finding.utilization * (1 + tolerance)
    return ours.utilization <= reach or math.isclose(ours.utilization, reach)


def weigh(finding: Finding, ours: Finding, believed: Collection[Believed], convention: Text | None) -> None:
    """`convention` names another accepted one under which ours is met, if it is not met otherwise."""
    tolerance = min(own.tolerance for own in believed)
    is_near = _is_near(finding, ours, tolerance)
    agreement: Agreement
    if not is_met(finding):
        agreement = "agrees"  # it fails on its own word, whatever we find
    elif is_met(ours):
        agreement = "agrees" if is_near else "differs"
    else:
        agreement = "borderline" if is_near or convention else "contradicts"
    remarks = any(own.backing.remarks for own in believed)
    finding.second = SecondResult(agreement, _comparison(finding), _comparison(ours), tolerance, convention, remarks)
    if is_met(finding) == is_met(ours) and ours.evidence == "computed":
        finding.evidence = "confirmed"
    if agreement == "contradicts":
        finding.status = "error" if finding.rule.level == "shall" else "warning"


def _comparison(finding: Finding) -> Comparison:
    figures = (finding.actual, finding.comparison, finding.limit, finding.utilization)
    return Comparison(is_met(finding), *figures, finding.reason)


def remarks_on(finding: Finding) -> Iterator[Finding]:
    """The warning or the question that goes with a finding which stands as submitted."""
    second, rule = finding.second, finding.rule
    if second is None or not second.remarks or second.agreement in ("agrees", "contradicts"):
        return
    plain = replace(rule, remedies=(), question=None, advice=None, level="should")
    if second.agreement == "differs" or rule.level == "should":
        heading = replace(plain, id=f"{rule.id}/agrees", title=_DIFFERS.format(title=rule.title), advice=_COMPARE)
    else:
        title = _DECISIVE.format(title=rule.title)
        heading = replace(plain, id=f"{rule.id}/decisive", title=title, question=_QUESTION, level="shall")
    yield Finding(
        heading,
        "review" if heading.question else "warning",
        finding.subject,
        situation=finding.situation,
        evidence=finding.evidence,
        second=second,
        grounds=finding.grounds,
    )
