"""The words that a search takes for one another, since each country has its own."""

import re

from plomada.typed_text import folded

# Without accents. A search for any of them becomes one for the first.
SYNONYMS = (
    ("hormigon", "concreto"),
    ("fundacion", "cimentacion", "cimiento"),
    ("empotramiento", "desplante", "profundidad de fundacion", "profundidad de cimentacion", "hincamiento"),
    ("barra", "varilla"),
    ("armadura", "refuerzo"),
    ("fuste", "cortina"),
    ("corte", "cortante"),
    ("vuelco", "volteo"),
    ("arrancamiento", "extraccion"),
    ("portante", "tension admisible", "presion admisible", "valor soporte", "presion sobre el suelo"),
)
_FIRST = {word: group[0] for group in SYNONYMS for word in group}
_ANY = re.compile(rf"\b({'|'.join(_FIRST)})(?:e?s)?\b")


def sought(query: str) -> str:
    return _ANY.sub(lambda match: _FIRST[match[1]], folded(query))


def searchable(text: str) -> str:
    """Its own words, and those that they become in a search."""
    return f"{folded(text)} {sought(text)}"
