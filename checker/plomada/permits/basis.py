"""Reads the bases that start with `2.`, which hold no readable value.

Separated by dots come: a hash of the inputs that the finding read; which they were, so that a rule that comes to
read others does not disturb it; a mark of each block of the design, for those others; and the figures.
"""

import base64
import hashlib
import math
import struct
from collections.abc import Iterator
from typing import Any

from plomada.design.model import Design
from plomada.engine.findings import Finding
from plomada.permits.meaning import Meaning, meaning_of
from plomada.permits.scope import CLERICAL, is_within, locations_of
from plomada.problems import Location

VERSION = "2."
_PLACE, _BLOCK = 2, 4  # bytes. Two places with one mark only tie a decision to one input more
_SIDES, _FIGURE = struct.Struct(">3f"), struct.Struct(">3sf")


def inputs_of(design: Design) -> dict[Location, str]:
    """Every value that it gives, whatever units it was written in."""
    return dict(_leaves(design.model_dump(exclude_none=True, exclude_defaults=True, exclude=CLERICAL), ()))


def _leaves(part: Any, location: Location) -> Iterator[tuple[Location, str]]:
    if isinstance(part, dict | list | tuple):
        for step, inner in sorted(part.items()) if isinstance(part, dict) else enumerate(part):
            yield from _leaves(inner, (*location, step))
    else:
        yield location, f"{part + 0.0:.9g}" if isinstance(part, float) else repr(part)


def _mark(thing: Any, size: int) -> bytes:
    return hashlib.sha256(repr(thing).encode()).digest()[:size]


def _split(packed: bytes, size: int) -> set[bytes]:
    return {packed[start : start + size] for start in range(0, len(packed), size)}


class Bases:
    """Tests the bases of the findings on one design."""

    def __init__(self, design: Design) -> None:
        self.inputs = inputs_of(design)
        self._places = {at: {_mark(at[:length], _PLACE) for length in range(len(at) + 1)} for at in self.inputs}
        self._blocks = {
            block: _mark([(at, value) for at, value in self.inputs.items() if at[0] == block], _BLOCK)
            for block in dict.fromkeys(at[0] for at in self.inputs)
        }

    def holds(self, basis: str, finding: Finding, asked: str = "") -> bool:
        try:
            hashed, packed, blocks, figures = (base64.urlsafe_b64decode(f"{part}==") for part in basis.split(".")[1:])
            utilization, actual, limit = (None if math.isnan(own) else own for own in _SIDES.unpack_from(figures))
            named = tuple((name.hex(), value) for name, value in _FIGURE.iter_unpack(figures[_SIDES.size :]))
        except (ValueError, struct.error):
            return False
        places, read, today = _split(packed, _PLACE), locations_of(finding), meaning_of(finding)
        others = {at[0] for at, marks in self._places.items() if marks.isdisjoint(places) and is_within(at, read)}
        marked = tuple((_mark(name, 3).hex(), value) for name, value in today.named)
        return (
            hashed == self._hash(finding, asked, places)
            and {self._blocks[block] for block in others} <= _split(blocks, _BLOCK)
            and Meaning(utilization, actual, limit, named).agrees_with(
                Meaning(today.utilization, today.actual, today.limit, marked)
            )
        )

    def _hash(self, finding: Finding, asked: str, places: set[bytes]) -> bytes:
        inputs = [(at, value) for at, value in self.inputs.items() if not self._places[at].isdisjoint(places)]
        return _mark((finding.rule.id, finding.decidable, asked, sorted(places), inputs), 12)
