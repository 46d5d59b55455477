"""A permit, as its history leaves it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from plomada.permits.decisions import Entry
from plomada.permits.events import (
    Covered,
    Decided,
    Event,
    File,
    Imported,
    Issued,
    Paper,
    Submitted,
    Version,
    Withdrawn,
    files_of,
)
from plomada.problems import CauseError, with_suggestion
from plomada.text import Text
from plomada.typed_text import excerpt, folded

_HERE = Text("expediente {number}", "permit {number}")
_BROUGHT = Text("{origin}, incorporadas por {by} el {date}", "{origin}, brought in by {by} on {date}")
_IMPORTED = Text(
    "{origin}, llegadas en {file}, que {by} importó el {date}", "{origin}, from {file}, which {by} imported on {date}"
)
_NO_SECTION = Text(
    "el expediente no tiene la sección «{name}» (tiene: {names})",
    "the permit has no section '{name}' (it has: {names})",
)


@dataclass(slots=True)
class Section:
    """It keeps its number whatever its designs come to be called."""

    number: int
    versions: dict[int, Version] = field(default_factory=dict)  # by the number of their submission
    is_withdrawn: bool = False

    @property
    def submission(self) -> int:
        return max(self.versions)

    @property
    def latest(self) -> Version:
        return self.versions[self.submission]

    @property
    def name(self) -> str:
        return self.latest.name

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(version.name for version in self.versions.values()))


class Permit:
    def __init__(self, uid: str, events: Sequence[Event] = ()) -> None:
        """A history that names a section before it is submitted raises LookupError."""
        self.uid, self.events = uid, tuple(events)
        self.cover: dict[str, str] = {}
        self.sections: dict[int, Section] = {}
        self.submissions: list[Submitted] = []
        self.issued: list[Issued] = []
        for event in events:
            self._take(event)

    def _take(self, event: Event) -> None:
        match event:
            case Covered():
                self.cover = event.cover
            case Submitted():
                self.submissions.append(event)
                for version in event.versions:
                    section = self.sections.setdefault(version.section, Section(version.section))
                    section.versions[len(self.submissions)] = version
                    section.is_withdrawn = False
            case Withdrawn():
                self.sections[event.section].is_withdrawn = True
            case Decided() if event.section is not None and event.section not in self.sections:
                raise LookupError(event.section)
            case Issued():
                if any(own.submission not in self.sections[own.section].versions for own in event.observations):
                    raise LookupError(event.paper)
                self.issued.append(event)

    def after(self, events: Sequence[Event]) -> "Permit":
        return Permit(self.uid, [*self.events, *events])

    @property
    def number(self) -> str:
        return self.cover.get("number", "")

    @property
    def active(self) -> list[Section]:
        return [section for section in self.sections.values() if not section.is_withdrawn]

    @property
    def files(self) -> dict[str, File]:
        return {file.sha256: file for event in self.events for file in files_of(event)}

    def papers(self, paper: Paper) -> list[Issued]:
        return [own for own in self.issued if own.paper == paper]

    @property
    def approval(self) -> Issued | None:
        """The last, unless something that it rests on has come since."""
        for event in reversed(self.events):
            if isinstance(event, Issued) and event.paper == "approval":
                return event
            if not isinstance(event, Imported):
                break
        return None

    @property
    def is_with_the_designer(self) -> bool:
        last = next((own for own in reversed(self.events) if isinstance(own, Submitted | Issued)), None)
        return isinstance(last, Issued) and last.paper == "letter"

    def section_named(self, name: str) -> Section:
        """By its name, its number, or a name that it once had. `#2` is always a number."""
        sections = list(self.sections.values())
        for found in (
            [own for own in sections if f"#{own.number}" == name],
            [own for own in sections if folded(own.name) == folded(name)],
            [own for own in sections if str(own.number) == name.strip()],
            [own for own in sections if folded(name) in map(folded, own.names)],
        ):
            if len(found) == 1:
                return found[0]
        listed = "; ".join(f"{own.number} {own.name}" for own in sections)
        cause = _NO_SECTION.format(name=excerpt(name), names=listed)
        raise CauseError(with_suggestion(cause, name, [own.name for own in sections]))

    def decisions(self, section: Section | None) -> list[Entry]:
        """Each with where it came from. Without a section, those that were brought in and are for none."""
        imports = {
            place - back: event
            for place, event in enumerate(self.events)
            if isinstance(event, Imported)
            for back in range(1, min(event.brought, place) + 1)
        }
        entries = []
        for place, event in enumerate(self.events):
            if isinstance(event, Decided) and event.section == (section and section.number):
                origin = _HERE.format(number=self.number)
                if event.entry.origin:
                    origin = _BROUGHT.format(origin=event.entry.origin, by=event.by, date=event.date)
                if own := imports.get(place):
                    origin = _IMPORTED.format(origin=origin, file=own.file.name, by=own.by, date=own.date)
                name = section.name if section else event.entry.design
                entries.append(replace(event.entry, design=name, permit="", origin=origin))
        return entries
