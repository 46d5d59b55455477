"""Which section of a permit each design of a new submission is. Where that could be wrong, it is asked."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

from plomada.permits.permit import Permit, Section
from plomada.problems import CauseError, with_suggestion
from plomada.text import Text
from plomada.typed_text import excerpt, folded

NEW = "new"
_REVISION = re.compile(r"[ ,(]+((rev|revision|version|v)(\.? ?\d+|[. ]+[a-z])|corregid[oa]|corrected|revised)\)?$")
_TWO_ALIKE = Text(
    "la entrega trae varios diseños llamados «{name}»: dé a cada uno su nombre",
    "the submission has several designs called '{name}': give each its own name",
)
_TWICE = Text("dos diseños no pueden ser la misma sección: «{name}»", "two designs cannot be one section: '{name}'")
_NOT_SENT = Text("la entrega no trae el diseño «{name}»", "the submission has no design '{name}'")
_WHICH = Text(
    "no se sabe si {designs} es una sección nueva o reemplaza a una que no vino ({sections}): "
    'dígalo con --section "{first}=NÚMERO" o --section "{first}=new"',
    "it is not known whether {designs} is a new section or replaces one that did not come ({sections}): "
    'say so with --section "{first}=NUMBER" or --section "{first}=new"',
)


class WhichSectionError(CauseError):
    def __init__(self, designs: list[str], sections: list[Section]) -> None:
        listed = "; ".join(f"{own.number} {own.name}" for own in sections)
        super().__init__(_WHICH.format(designs="; ".join(designs), sections=listed, first=designs[0]))
        self.designs, self.sections = designs, sections


def _unrevised(name: str) -> str:
    return _REVISION.sub("", folded(name))


def sections_for(permit: Permit, names: Sequence[str], told: Mapping[str, str]) -> list[int]:
    """`told` gives, by a design's name, a section or `new`."""
    if alike := [name for name in names if Counter(map(folded, names))[folded(name)] > 1]:
        raise CauseError(_TWO_ALIKE.format(name=excerpt(alike[0])))
    found: dict[str, int | None] = {}
    for name, section in told.items():
        if name not in names:
            raise CauseError(with_suggestion(_NOT_SENT.format(name=excerpt(name)), name, names))
        number = None if section == NEW else permit.section_named(section).number
        if number and number in found.values():
            raise CauseError(_TWICE.format(name=excerpt(section)))
        found[name] = number
    for spelt, is_latest in ((folded, True), (folded, False), (_unrevised, False)):
        waiting = [name for name in names if name not in found]
        for name in waiting:
            free = (own for own in permit.sections.values() if own.number not in found.values())
            same = [own for own in free if spelt(name) in map(spelt, [own.name] if is_latest else own.names)]
            if len(same) == 1 and [spelt(own) for own in waiting].count(spelt(name)) == 1:
                found[name] = same[0].number
    unknown = [name for name in names if name not in found]
    if unknown and (absent := [own for own in permit.active if own.number not in found.values()]):
        raise WhichSectionError(unknown, absent)
    fresh = iter(range(max(permit.sections, default=0) + 1, len(names) + max(permit.sections, default=0) + 1))
    return [found.get(name) or next(fresh) for name in names]
