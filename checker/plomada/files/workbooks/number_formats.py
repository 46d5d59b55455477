"""What a number format adds to a number: the words beside it, a percent sign, or a scale."""

import operator
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|[eE][-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
    "!=": operator.ne,
}
_DIGITS = ("0", "#", "?", "general")


class Look(NamedTuple):
    before: str = ""
    after: str = ""
    is_percent: bool = False
    thousands: int = 0  # how many times it is divided by 1000 to be shown


def look_of_number(number_format: str, value: float) -> Look:
    sections = [tokens for tokens in _sections(number_format) if "@" not in tokens]
    conditions = [next(filter(None, map(_CONDITION.fullmatch, tokens)), None) for tokens in sections]
    if any(conditions):
        cases = zip(sections, conditions, strict=True)
        sections = [tokens for tokens, own in cases if not own or holds(value, own[1], own[2])]
    elif value < 0:
        sections = sections[1:2] + sections
    # Zero is often shown as a dash, and is in the same unit as the other numbers.
    return next(filter(None, (_look(tokens, _DIGITS) for tokens in sections)), Look())


def look_of_text(number_format: str) -> Look:
    return next(filter(None, (_look(tokens, ("@",)) for tokens in _sections(number_format))), Look())


def holds(value: float, comparison: str, limit: str) -> bool:
    return bool(_COMPARISONS[comparison](value, float(limit)))


def beside(before: str, after: str) -> tuple[str, str]:
    """The words on either side, less the signs, brackets and currency symbols that say nothing of the quantity."""
    before, after = ("".join(c for c in words if unicodedata.category(c) != "Sc") for words in (before, after))
    if not before.strip(" \xa0(+-"):
        before, after = "", after.rstrip().removesuffix(")") if "(" in before else after
    return before.lstrip(), after.rstrip()


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> tuple[tuple[str, ...], ...]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append("general" if token.lower() == "general" else token)
    return tuple(map(tuple, sections))


@lru_cache(maxsize=1024)
def _look(tokens: tuple[str, ...], placeholders: tuple[str, ...]) -> Look | None:
    places = [index for index, token in enumerate(tokens) if token in placeholders]
    if not places:
        return None
    head, tail = tokens[: places[0]], tokens[places[-1] + 1 :]
    head = head[:-1] if head[-1:] == (".",) else head
    # What still belongs to the number: a last point, the commas that scale it, or the 8 of `# ?/8`.
    own = next((n for n, token in enumerate(tail) if token not in tuple("./,123456789")), len(tail))
    before, after = ("".join(map(_literal, part)) for part in (head, tail[own:]))
    return Look(*beside(before, after), "%" in tokens, tail[:own].count(","))


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in "[_*%":
        return ""
    return token[1:-1] if token[0] == '"' else token[-1]
