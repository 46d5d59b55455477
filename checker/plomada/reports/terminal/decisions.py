"""What awaits a decision, and what was decided, for a terminal."""

from plomada.engine.findings import DesignReport, Finding
from plomada.reports.filing import UNMATCHED, origin_pairs, unmatched_line
from plomada.reports.terminal.screen import CYAN, DIM, YELLOW, Screen
from plomada.reports.wording import STATUS_SIGNS, Style


def write_origins(report: DesignReport, style: Style, screen: Screen) -> None:
    for label, origin in origin_pairs(report, style):
        screen.add(f"{label}: {origin}")
    if report.unmatched:
        screen.add(f"{style(UNMATCHED)}:", paint=YELLOW)
    for own in report.unmatched:
        screen.add(unmatched_line(own, report, style), 2)


def write_open_finding(finding: Finding, style: Style, screen: Screen) -> None:
    """With the words by which a command names it."""
    row = f' --subject "{finding.subject.id}"' if finding.subject else ""
    screen.add(f"{STATUS_SIGNS[finding.status]} {finding.rule.id}{row}", 2)
    screen.add(style.message(finding), 6, hanging=0)
    for line in style.submitted(finding) if finding.status == "review" else ():
        screen.add(line, 6, DIM)
    if finding.decision:
        screen.add(style.decision(finding.decision), 6, CYAN)
