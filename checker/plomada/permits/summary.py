"""A permit's line in the list. It follows from the history, and is kept only so that the list checks nothing."""

from dataclasses import dataclass
from typing import Literal, get_args

State = Literal["empty", "in_review", "observed", "ready", "approved"]
STATES: tuple[State, ...] = get_args(State)


@dataclass(frozen=True, slots=True)
class Summary:
    uid: str
    cover: dict[str, str]
    sections: list[str]
    state: State
    updated: str
    rules: str  # marks the release and the profile that it was worked out under
    questions: int = 0  # rules whose question is open, in however many sections
    lapsed: int = 0
    unmet: int = 0  # sections that fail or are incomplete
    letters: int = 0


@dataclass(frozen=True, slots=True)
class Listing:
    permits: list[Summary]  # one page of them, the latest first
    counts: dict[State, int]  # of all that the search finds
    rules: str = ""  # today's mark

    def is_outdated(self, summary: Summary) -> bool:
        return summary.state not in ("empty", "approved") and summary.rules != self.rules
