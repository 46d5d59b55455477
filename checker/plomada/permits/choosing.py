"""The findings that a reviewer means by a rule's name and a row."""

from plomada.engine.findings import DesignReport, Finding
from plomada.permits.decisions import Action, is_confirmable
from plomada.problems import CauseError, with_suggestion
from plomada.text import Text

ALL = "all"
_NOT_WAITING = Text(
    "«{rule}» no es una regla por decidir: «plomada review ARCHIVO» y «plomada permit show» las listan",
    "'{rule}' is not a rule that awaits a decision: 'plomada review FILE' and 'plomada permit show' list them",
)
_NONE_LAPSED = Text("«{rule}» no señala ninguna decisión caducada", "'{rule}' names no lapsed decision")
_NONE_MADE = Text("«{rule}» no señala ninguna decisión tomada", "'{rule}' names no decision that was made")
_WHICH_RULE = Text("«{rule}» señala varias reglas; elija una: {ids}", "'{rule}' names several rules; choose one: {ids}")
_WHICH_ROW = Text("elija la fila con --subject: {rows}", "choose the row with --subject: {rows}")


def _is_open_to(finding: Finding, action: Action) -> bool:
    if action == "confirmed":
        return is_confirmable(finding)
    return finding.decision is not None if action == "lifted" else finding.decidable is not None


def chosen(reports: list[DesignReport], action: Action, rule: str, subject: str) -> list[tuple[int, Finding]]:
    """By the rule's id, the end of it, or its clause. Each comes with the index of its report."""
    waiting = [(n, own) for n, report in enumerate(reports) for own in report.findings if _is_open_to(own, action)]
    if waiting and action == "confirmed" and rule == ALL:
        return waiting
    found = [(n, own) for n, own in waiting if f"/{own.rule.id}".endswith(f"/{rule}") or own.rule.clause == rule]
    ids = list(dict.fromkeys(finding.rule.id for _, finding in found))
    if not ids:
        cause = {"confirmed": _NONE_LAPSED, "lifted": _NONE_MADE}.get(action, _NOT_WAITING)
        raise CauseError(with_suggestion(cause.format(rule=rule), rule, {own.rule.id for _, own in waiting}))
    if len(ids) > 1:
        raise CauseError(_WHICH_RULE.format(rule=rule, ids=", ".join(ids)))
    rows = dict.fromkeys(finding.subject_id or "" for _, finding in found)
    if subject == ALL or (not subject and len(rows) == 1):
        return found
    if subject not in rows:
        raise CauseError(_WHICH_ROW.format(rows=", ".join([*filter(None, rows), ALL])))
    return [(n, own) for n, own in found if (own.subject_id or "") == subject]
