"""The report as JSON, in pieces, so that a long batch can be written as it is checked."""

import json
from collections.abc import Iterable
from typing import Any, cast

from plomada.design.results.imported import ImportedValue
from plomada.engine.findings import Combination, Decision, DesignReport, Finding, Report, SecondResult
from plomada.engine.standard import Edition
from plomada.engine.tracing.steps import Step, Value
from plomada.problems import Problem, field_path
from plomada.reports import formula
from plomada.reports.data.json_keys import (
    CombinationJson,
    DecisionJson,
    DesignJson,
    FindingJson,
    ImportedJson,
    OursJson,
    ProblemJson,
    QuantityJson,
    StandardJson,
    StepJson,
)
from plomada.reports.filing import cover_of
from plomada.reports.wording import Style, shown_utilization
from plomada.text import Text
from plomada.units.display import in_system
from plomada.version import __version__

FORMAT = 1
SEPARATOR = b",\n"


def encoded(data: object) -> bytes:
    """Plain ASCII, which reads the same whatever code page a Windows pipe takes it for."""
    return json.dumps(data, allow_nan=False).encode()


def render(report: Report, style: Style) -> bytes:
    designs = SEPARATOR.join(encoded(design_json(design, style)) for design in report.designs)
    return opening() + designs + closing(report.standards, report, style)


def opening() -> bytes:
    return b'{"format": %d, "tool": %b, "designs": [\n' % (FORMAT, encoded({"name": "plomada", "version": __version__}))


def closing(standards: Iterable[Edition], report: Report, style: Style) -> bytes:
    """Of the report, it writes only the files that gave no design."""
    editions = encoded([standard_json(edition, style) for edition in standards])
    problems, skipped = (encoded([problem_json(p, style) for p in own]) for own in (report.problems, report.skipped))
    strays = [problem_json(own, style) for own in report.unmatched]
    unmatched = b', "unmatched": %b' % encoded(strays) if strays else b""
    return b'\n], "standards": %b, "problems": %b, "skipped": %b%b}\n' % (editions, problems, skipped, unmatched)


def problem_json(problem: Problem, style: Style) -> ProblemJson:
    return ProblemJson(
        file=problem.file, line=problem.line, cell=problem.cell, field=problem.field, message=style(problem.cause)
    )


def standard_json(edition: Edition, style: Style) -> StandardJson:
    return {
        "id": edition.id,
        "title": style(edition.title),
        "edition": style(edition.edition),
        "standing": style(edition.standing),
        "sha256": edition.sha256,
        "overlays": [
            {
                "id": overlay.id,
                "title": style(overlay.title),
                "sha256": overlay.sha256,
                "changes": [
                    {"action": c.action, "target": c.target, "message": style.change(c)} for c in overlay.changes
                ],
            }
            for overlay in edition.overlays
        ],
    }


def design_json(report: DesignReport, style: Style) -> DesignJson:
    steps: dict[Step, StepJson] = {}
    return {
        "name": report.submission.name,
        "source": report.submission.source,
        "sha256": report.submission.sha256,
        "type": report.submission.design.type,
        "standards": [edition.id for edition in report.standards],
        "verdict": report.verdict,
        "assumptions": list(dict.fromkeys(map(style.assumption, report.assumptions))),
        "imported": [_imported(own, style) for own in report.submission.imports],
        "findings": [finding_json(finding, style, steps) for finding in report.findings],
        "permit": cover_of(report) or None,
        "decisions_from": [style(origin) for origin in report.decisions_from],
        "unmatched": [
            {"rule": own.rule, "subject": own.subject or None, "decision": _decision(own.decision, style)}
            for own in report.unmatched
        ],
    }


def _imported(own: ImportedValue, style: Style) -> ImportedJson:
    return {
        "input": field_path(own.location),
        "value": quantity_json(Value(own.value, own.unit), style),
        "file": own.file,
        "sha256": own.sha256,
        "program": own.program,
        "analysis": own.name,
        "method": own.method,
        "column": own.cell.column if own.cell else None,
        "row": own.cell.row if own.cell else None,
    }


def finding_json(finding: Finding, style: Style, steps: dict[Step, StepJson]) -> FindingJson:
    """`steps` keeps the steps already written out, which findings share."""
    rule, decision = finding.rule, finding.decision
    return {
        "rule": rule.id,
        "standard": rule.standard,
        "clause": rule.clause,
        "title": style(rule.title),
        "level": rule.level,
        "subject": finding.subject.id if finding.subject else None,
        "status": finding.status,
        "actual": quantity_json(finding.actual, style),
        "comparison": finding.comparison,
        "limit": quantity_json(finding.limit, style),
        "utilization": utilization_json(finding.utilization),
        "situation": _optional(finding.situation, style),
        "evidence": finding.evidence,
        "ours": _ours(finding.second, style) if finding.second else None,
        "evidence_note": style.backing(finding) or None,
        "missing": [name.path for name in finding.missing],
        "message": style.message(finding),
        "submitted": style.submitted(finding),
        "advice": _optional(rule.advice, style) if finding.status in ("fail", "warning") else None,
        "borrowed": _optional(rule.provenance.borrowed, style),
        "ruling": _optional(rule.provenance.ruling, style),
        "overlay": rule.overlay or None,
        "remedies": [
            {
                "input": remedy.input.path,
                "comparison": remedy.comparison,
                "value": quantity_json(style.bound(remedy), style),
                "along_with": [other.path for other in remedy.along_with],
                "breaks": [broken.id for broken in remedy.breaks],
                "message": style.remedy(remedy),
            }
            for remedy in finding.remedies
        ],
        "decision": _decision(decision, style) if decision else None,
        "combinations": [_combination(combination, style) for combination in finding.combinations],
        "trace": [steps.get(step) or steps.setdefault(step, _step(step, style)) for step in finding.trace],
    }


def _decision(decision: Decision, style: Style) -> DecisionJson:
    stated = DecisionJson(
        outcome=decision.outcome, by=decision.by, date=decision.date, reason=decision.reason, lapsed=decision.lapsed
    )
    for change in decision.changes:
        old, new = (style.value(value, 9) if value else None for value in (change.old, change.new))
        stated.setdefault("changes", []).append({"name": change.name, "old": old, "new": new})
    return stated


def _ours(second: SecondResult, style: Style) -> OursJson:
    return {
        "agreement": second.agreement,
        "met": second.ours.is_met,
        "actual": quantity_json(second.ours.actual, style),
        "limit": quantity_json(second.ours.limit, style),
        "utilization": utilization_json(second.ours.utilization),
    }


def _optional(text: Text | None, style: Style) -> str | None:
    return style(text) if text else None


def utilization_json(utilization: float | None) -> float | None:
    return None if utilization is None else float(shown_utilization(utilization, 4))


def quantity_json(value: Value | None, style: Style) -> QuantityJson | None:
    if value is None or not isinstance(value.data, float):
        return None
    number, unit = in_system(value.data, value.unit, style.units)
    return {"value": float(f"{number:.11g}") + 0.0, "unit": unit}


def _combination(combination: Combination, style: Style) -> CombinationJson:
    return {
        "name": style(combination.name),
        "status": combination.status,
        "actual": quantity_json(combination.actual, style),
        "limit": quantity_json(combination.limit, style),
        "utilization": utilization_json(combination.utilization),
        "governs": combination.governs,
    }


def _step(step: Step, style: Style) -> StepJson:
    data = step.value.data
    optional: dict[str, Any] = {
        "name": step.name,
        "symbol": step.symbol,
        "context": _optional(step.context, style),
        "formula": step.formula and formula.symbolic(step.formula, style),
        "substituted": step.formula and formula.substituted(step.formula, style),
        "conditions": formula.conditions(step, style),
        "clause": step.clause,
        "equation": step.provenance.equation,
        "borrowed": _optional(step.provenance.borrowed, style),
        "ruling": _optional(step.provenance.ruling, style),
        "overlay": step.overlay,
    }
    result = quantity_json(step.value, style) or {
        "value": data if data is None or isinstance(data, bool) else style.value(step.value)
    }
    return cast(
        StepJson, {"kind": step.kind, "title": style(step.title), **result, **{k: v for k, v in optional.items() if v}}
    )
