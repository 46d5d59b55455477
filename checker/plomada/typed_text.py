"""Text that comes from a user's file: how it is compared, and how it is quoted back."""

import re
import unicodedata

from plomada.text import Text, printable

_EXCERPT_LENGTH = 60
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_INVISIBLE = re.compile("[\u0300-\u036f\u200b\u2060\ufeff]")


class PlainNumber(str):
    """A number stored by a program (in JSON, in a numeric cell), and perhaps a unit: its point is always decimal."""

    __slots__ = ()


class Inferred(PlainNumber):
    """A quantity whose unit was not written. `reading` tells the user which was taken."""

    reading: Text


def with_unit(number: object, unit: object) -> str:
    """A bare number joined to a unit that is given elsewhere, keeping what is known of its decimal mark."""
    is_typed = isinstance(number, str) and not isinstance(number, PlainNumber)
    return f"{number} {unit}" if is_typed else PlainNumber(f"{number} {unit}")


def folded(text: str) -> str:
    """The same for two spellings that differ in letter case, accents, spaces, hyphens or underscores."""
    if not text.isascii():
        text = _INVISIBLE.sub("", unicodedata.normalize("NFKD", text))
    return " ".join(text.casefold().replace("_", " ").replace("-", " ").split())


def storable_text(text: str) -> str:
    """Without the characters that no file format can hold. Unlike `printable`, it keeps line breaks and tabs."""
    return _UNPRINTABLE.sub("\ufffd", text)


def excerpt(written: object) -> str:
    """Short, on one line and safe to show in a message."""
    text = printable(" ".join(str(written)[: 4 * _EXCERPT_LENGTH].split()))
    return text if len(text) <= _EXCERPT_LENGTH else text[: _EXCERPT_LENGTH - 1] + "…"
