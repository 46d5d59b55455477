"""What there is to draw: a design's inputs, the quantities that its rules define, and what has failed."""

import math
from typing import Any

from plomada.design.inputs.names import input_name
from plomada.design.inputs.paths import shape_at
from plomada.engine.findings import DesignReport, Finding
from plomada.engine.runtime.evaluation import Evaluation
from plomada.engine.runtime.unknown import Unknown
from plomada.engine.situations import states_of
from plomada.engine.tracing.steps import Value
from plomada.engine.values import input_value
from plomada.problems import Location
from plomada.reports.drawing.sheet import metres
from plomada.reports.drawing.svg import XY
from plomada.units.numbers import DecimalMark


def number(value: Any) -> float | None:
    return value if isinstance(value, float) and math.isfinite(value) else None


def points(rows: Any) -> list[XY]:
    """All of them, or none if any is unknown."""
    if not isinstance(rows, tuple):
        return []
    pairs = [(number(row["x"]), number(row["y"])) for row in rows]
    whole = [(x, y) for x, y in pairs if x is not None and y is not None]
    return whole if len(whole) == len(pairs) else []


class Known:
    def __init__(self, report: DesignReport, decimal: DecimalMark = "point") -> None:
        self.decimal = decimal
        self.design = report.submission.design
        self.findings = report.findings
        self.failures = [own for own in report.findings if own.status == own.standing == "fail"]
        self._evaluations = {standard.id: Evaluation(standard, self.design) for standard in report.applied}

    def input(self, path: str) -> Any:
        """None where it, or its block, was left out."""
        value: Any = self.design
        for name in path.split("."):
            value = None if value is None else getattr(value, name)
        return value

    def stated(self, path: str) -> Value:
        """An input with its unit and its own label."""
        location = tuple(path.split("."))
        name = input_name(location)
        return input_value(shape_at(location), self.input(path), name.note.label if name.note else name.label)

    def quantity(self, name: str, under: Finding | None = None, **rows: Any) -> Any:
        """From the standard and the load combination of a finding; else from the first standard that defines it."""
        for standard, known in self._evaluations.items():
            definition = known.standard.definitions.get(name)
            if definition is None or (under and under.rule.standard != standard):
                continue
            bound = {"case": under and under.case} | {
                key: known[known.standard.subjects[key].rows][n] for key, n in rows.items()
            }
            arguments = [bound.get(variable) for variable in definition.parameters + definition.free]
            if all(argument is not None for argument in arguments):
                value = known[(name, *arguments) if arguments else name]
                return None if isinstance(value, Unknown) else value
        return None

    def called(self, name: str, *arguments: Any) -> Any:
        """A function of the rules, from the first standard that defines it with so many arguments."""
        for known in self._evaluations.values():
            definition = known.standard.definitions.get(name)
            if definition and len(definition.parameters) == len(arguments) and not definition.free:
                value = known[(name, *arguments) if arguments else name]
                return None if isinstance(value, Unknown) else value
        return None

    def metres(self, length: float) -> str:
        return metres(length, self.decimal)

    def in_each_situation(self, name: str) -> list[Any]:
        """The values that are known, from the first standard that defines it."""
        for known in self._evaluations.values():
            if name in known.standard.definitions:
                values = (state.known[name] for state in states_of(known, name))
                return [value for value in values if not isinstance(value, Unknown)]
        return []

    def row_fails(self, location: Location, *words: str) -> bool:
        """Under any rule, or under one with one of the words in its name."""
        rules = (f.rule.id.rpartition("/")[2] for f in self.failures if f.subject and f.subject.location == location)
        return any(not words or any(word in name for word in words) for name in rules)

    def clause_fails(self, *clauses: str) -> bool:
        return any(finding.rule.clause in clauses for finding in self.failures)

    def failed_rows(self, kind: str) -> set[int]:
        """Counted from 1."""
        return {f.subject.number for f in self.failures if f.subject and f.subject.kind == kind}

    def rule_fails(self, *words: str) -> bool:
        """Whether a rule on the wall as a whole has failed, with one of the words in its name."""
        names = (finding.rule.id.rpartition("/")[2] for finding in self.failures if not finding.subject)
        return any(word in name for name in names for word in words)

    def is_blamed(self, path: str) -> bool:
        """Whether a rule that has failed names this input as its remedy."""
        return any(path in finding.rule.remedies for finding in self.failures)
