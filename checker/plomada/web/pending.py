"""The first look at a section, made before its slopes are searched: what it may show, and what must wait."""

from dataclasses import replace

from plomada.engine.findings import DesignReport, Finding
from plomada.engine.runtime.deferring import tells_of_deferral
from plomada.engine.standard import RuleHeading


def without_pending(report: DesignReport) -> tuple[DesignReport, list[RuleHeading]]:
    """A rule waits whole, unless one of its findings has failed already."""
    waiting = {own.rule.id: own.rule for own in report.findings if _is_pending(own)}
    failed = {own.rule.id for own in report.findings if own.status == "fail"}
    settled = [own for own in report.findings if own.rule.id not in waiting or own.status == "fail"]
    return replace(report, findings=settled), [rule for key, rule in waiting.items() if key not in failed]


def surely_fails(report: DesignReport) -> bool:
    """The only verdict that what is pending cannot change. It might, though, revive a waiver."""
    return any(own.status == "fail" and own.decision is None for own in report.findings)


def _is_pending(finding: Finding) -> bool:
    """A submitted result waits too, until ours has been set beside it."""
    return tells_of_deferral(finding.reason) or tells_of_deferral(finding.unconfirmed)
