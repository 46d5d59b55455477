"""Words that a user reads, in both languages."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, ClassVar, Literal

Language = Literal["es", "en"]

# What a report may reword: a decimal figure, a design's key, or a word that differs by country.
_REWORDABLE = re.compile(r"\w[._]\w|\]\.|hormig|concreto|fundaci|cimentaci", re.IGNORECASE)
_FIGURE = re.compile(r"(?: \()?[-+−]?\d+(?:\.\d+)?(?:°| %| [a-zA-Z/·²³]{1,7})?\)?")


class Quoting(str):
    """Words that hold someone else's, which no report may reword."""

    quoted: tuple[str, ...]


def quoted_in(words: str) -> tuple[str, ...]:
    return words.quoted if isinstance(words, Quoting) else ()


def _quoting(words: str, quoted: tuple[str, ...]) -> str:
    if not quoted:
        return words
    marked = Quoting(words)
    marked.quoted = quoted
    return marked


def _as_quoted(value: object) -> tuple[str, ...]:
    return (str(value),) if _REWORDABLE.search(str(value)) else ()


def _in_slot(value: object, language: Language) -> tuple[str, ...]:
    """What fills a slot is someone else's, unless it is a Text or only a figure."""
    if isinstance(value, Text):
        return quoted_in(value.marked(language))
    return () if _FIGURE.fullmatch(str(value)) else _as_quoted(value)


@dataclass(frozen=True, slots=True)
class Text:
    """One message in Spanish and English. Call it with a language to get the string."""

    __pydantic_config__: ClassVar[Any] = {"extra": "forbid"}

    es: str
    en: str

    def __call__(self, language: Language) -> str:
        return str(self.es if language == "es" else self.en)

    def marked(self, language: Language) -> str:
        """The same string, of which `quoted_in` tells the parts that came from a user."""
        return self.es if language == "es" else self.en

    def format(self, **values: object) -> "Text":
        """Fill the `{name}` slots; a value that is itself a Text follows the language."""

        def fill(language: Language) -> str:
            filled = {k: v.marked(language) if isinstance(v, Text) else v for k, v in values.items()}
            quoted = [_in_slot(value, language) for value in values.values()]
            return _quoting(self(language).format(**filled), sum(quoted, ()))

        return Text(fill("es"), fill("en"))

    @staticmethod
    def verbatim(words: str) -> "Text":
        """A name or a user's words, which have no translation."""
        words = _quoting(words, _as_quoted(words))
        return Text(words, words)

    @staticmethod
    def join(separator: str, parts: Iterable["Text"]) -> "Text":
        listed = list(parts)

        def joined(words: list[str]) -> str:
            return _quoting(separator.join(words), tuple(own for part in words for own in quoted_in(part)))

        return Text(joined([part.es for part in listed]), joined([part.en for part in listed]))


def printable(words: str) -> str:
    """One line with no control characters, so that a user's text cannot move the cursor or forge a line."""
    if words.isprintable():
        return words
    return "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in words)
