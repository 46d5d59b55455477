"""What a reviewer has to decide in a permit: each rule once, with its findings in every section."""

from dataclasses import dataclass
from typing import Literal

from plomada.engine.findings import Finding
from plomada.permits.decisions import in_force, is_confirmable
from plomada.permits.standing import Point, Standing
from plomada.reports.filing import unmatched_line
from plomada.reports.wording import Style
from plomada.text import Text

Shelf = Literal["lapsed", "question", "failure", "rejected", "settled"]
SHELVES: dict[Shelf, Text] = {
    "lapsed": Text("Decisiones caducadas", "Lapsed decisions"),
    "question": Text("Preguntas por responder", "Questions to answer"),
    "failure": Text("Incumplimientos, que pueden dispensarse", "Failures, which may be waived"),
    "rejected": Text("Rechazos en pie", "Standing rejections"),
    "settled": Text("Aceptado o dispensado", "Accepted or waived"),
}


@dataclass(frozen=True, slots=True)
class Item:
    shelf: Shelf
    points: list[Point]

    @property
    def lead(self) -> Finding:
        return self.points[0][1]


def _shelf(finding: Finding) -> Shelf | None:
    if is_confirmable(finding):
        return "lapsed"
    if finding.decision and not finding.decision.lapsed:
        return "rejected" if finding.decision.outcome == "rejected" else "settled"
    return "question" if finding.decidable == "review" else "failure" if finding.decidable else None


def agenda(standing: Standing) -> dict[Shelf, list[Item]]:
    items: dict[tuple[Shelf, str, str | None], Item] = {}
    for section, finding in standing.points:
        if shelf := _shelf(finding):
            key = (shelf, finding.rule.id, finding.decidable)
            items.setdefault(key, Item(shelf, [])).points.append((section, finding))
    return {shelf: own for shelf in SHELVES if (own := [item for item in items.values() if item.shelf == shelf])}


def unmatched_lines(standing: Standing, style: Style) -> list[str]:
    lines = [
        f"{report.name}: {unmatched_line(own, report, style)}"
        for report in standing.reports.values()
        for own in report.unmatched
    ]
    for entry in in_force(standing.permit.decisions(None)):
        named = ", ".join(filter(None, (entry.rule, entry.subject)))
        lines.append(f"{entry.design}: {named}. {style.decision(entry.as_decision())}")
    return lines
