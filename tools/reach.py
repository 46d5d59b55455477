"""The types of wall that each rule must cover: those of its clause in `clauses/`, but for `tests/expected/reach/`."""

from fnmatch import fnmatchcase

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter

from plomada.engine.standard import Rule, Standard
from plomada.files.yaml_text import parse_yaml
from tools.expectations import EXPECTED


class Departure(BaseModel):
    """Rules that rightly cover other types than their clause does."""

    model_config = ConfigDict(extra="forbid")

    rules: list[str]  # `*` stands for any text
    only: list[str] = []
    without: list[str] = []
    also: list[str] = []
    why: str = Field(min_length=1)

    def concerns(self, rule: Rule) -> bool:
        return any(is_named(rule, pattern) for pattern in self.rules)


def is_named(rule: Rule, pattern: str) -> bool:
    return fnmatchcase(rule.heading.id.rpartition("/")[2], pattern)


def departures(standard: Standard) -> dict[str, list[Departure]]:
    """By clause."""
    path = EXPECTED / "reach" / f"{standard.id}.yaml"
    written = parse_yaml(path.read_text("utf-8"), path.name)[0].data if path.exists() else {}
    return TypeAdapter(dict[str, list[Departure]]).validate_python(written)


def stated_reach(standard: Standard) -> dict[str, set[str]]:
    """By rule id. No rule's own `walls` is read."""
    of_clause = {own.clause: own.walls or standard.walls for own in standard.clauses}
    stated, reach = departures(standard), {}
    for rule in standard.rules:
        walls = set(of_clause[rule.heading.clause])
        for own in stated.get(rule.heading.clause, []):
            if own.concerns(rule):
                walls = (set(own.only or walls) | set(own.also)) - set(own.without)
        reach[rule.heading.id] = walls
    return reach
