"""Two submissions compared, for a terminal and as JSON."""

from collections.abc import Iterable
from typing import Any

from plomada.engine.findings import DesignReport, Finding
from plomada.engine.tracing.steps import Value
from plomada.permits.comparison import Comparison, Fate, FindingChange, InputChange
from plomada.reports.data.json_writer import quantity_json, utilization_json
from plomada.reports.filing import cover_of, cover_pairs
from plomada.reports.terminal.decisions import write_origins
from plomada.reports.terminal.screen import BOLD, GREEN, RED, YELLOW, Screen
from plomada.reports.wording import STATUSES, Style, citation
from plomada.text import Text

_FATES: dict[Fate, tuple[Text, str]] = {
    "new": (Text("Nuevos", "New"), RED),
    "remaining": (Text("Persisten", "Remain"), YELLOW),
    "dropped": (Text("Ya no se verifican o no aplican", "No longer checked, or not applicable"), YELLOW),
    "fixed": (Text("Corregidos", "Fixed"), GREEN),
}
RELIEVED = Text(
    "Desaparecen al quitar o reducir una carga o una amenaza", "Gone because a load or hazard was removed or reduced"
)
_WOULD_BE_BACK = Text(
    "Con las cargas y amenazas anteriores, el muro nuevo seguiría sin cumplir. Cambió: {changes}.",
    "Under the earlier loads and hazards, the new wall would still fall short. What changed: {changes}.",
)
_ABSENT = Text("no está", "absent")
_STILL_OPEN = Text("Preguntas que siguen abiertas: {n}", "Questions that are still open: {n}")


def write_comparison(comparison: Comparison, style: Style, screen: Screen) -> None:
    old, new = (style.verdict(report) if report else style(_ABSENT) for report in (comparison.old, comparison.new))
    screen.heading(f"{comparison.name}: {old} → {new}")
    if comparison.old is None or comparison.new is None:
        return
    if cover := cover_pairs(cover_of(comparison.new), style):
        screen.add(" · ".join(f"{label}: {value}" for label, value in cover))
    write_origins(comparison.new, style, screen)
    changed = (
        Text("Datos que cambiaron", "Inputs that changed")
        if comparison.inputs
        else Text("Ningún dato cambió.", "No input changed.")
    )
    screen.heading(style(changed), BOLD)
    for change in comparison.inputs:
        screen.add(input_line(change, style), 2)
    if relieved := [own for own in comparison.findings if own.removed]:
        screen.heading(f"{style(RELIEVED)} ({len(relieved)})", RED)
        for own in relieved:
            screen.add(_line(own, comparison.new, style), 2, hanging=4)
        screen.add(relief(relieved[0].removed, style), 2)
    for fate, (title, paint) in _FATES.items():
        changes = [own for own in comparison.findings if own.fate == fate and not own.removed]
        if changes:
            screen.heading(f"{style(title)} ({len(changes)})", paint)
        listed = [own for own in changes if not (fate == "remaining" and own.latest.status == "review")]
        for own in listed:
            screen.add(_line(own, comparison.new, style), 2, hanging=4)
        if len(listed) < len(changes):
            screen.add(style(_STILL_OPEN.format(n=len(changes) - len(listed))), 2)


def input_line(change: InputChange, style: Style) -> str:
    return f"{style(change.input.label)} ({change.input.path}): {style.before_and_after(change.old, change.new)}"


def relief(removed: Iterable[InputChange], style: Style) -> str:
    listed = "; ".join(style.changed(own.input.label, own.old, own.new) for own in removed)
    return style(_WOULD_BE_BACK.format(changes=listed))


def _line(change: FindingChange, report: DesignReport, style: Style) -> str:
    finding = change.latest
    about = ", ".join(filter(None, (style(finding.rule.title), style.subject(finding.subject))))
    old, new = (
        f"{style(STATUSES[f.status])} {style.utilization(f)}".strip() if f else "–" for f in (change.old, change.new)
    )
    return f"{citation(finding, report, style, in_full=True)}  {about}: {old} → {new}"


def comparison_json(comparison: Comparison, style: Style) -> dict[str, Any]:
    def side(report: DesignReport | None) -> dict[str, str] | None:
        if report is None:
            return None
        return {"source": report.submission.source, "sha256": report.submission.sha256, "verdict": report.verdict}

    def value(own: Value | None) -> Any:
        return (
            None
            if own is None
            else quantity_json(own, style) or (own.data if isinstance(own.data, bool) else style.value(own))
        )

    def result(finding: Finding | None) -> dict[str, Any] | None:
        if finding is None:
            return None
        return {
            "status": finding.status,
            "utilization": utilization_json(finding.utilization),
            "message": style.message(finding),
        }

    fates: dict[str, list[dict[str, Any]]] = {fate: [] for fate in _FATES}
    for change in comparison.findings:
        subject = change.latest.subject
        fates[change.fate].append(
            {
                "rule": change.latest.rule.id,
                "subject": subject and subject.id,
                "old": result(change.old),
                "new": result(change.new),
                **({"removed": [own.input.path for own in change.removed]} if change.removed else {}),
            }
        )
    return {
        "name": comparison.name,
        "old": side(comparison.old),
        "new": side(comparison.new),
        "inputs": [
            {"input": own.input.path, "old": value(own.old), "new": value(own.new)} for own in comparison.inputs
        ],
        "findings": fates,
    }
