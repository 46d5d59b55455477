"""An office's permits: finding one, checking it, and adding to its history."""

import datetime
import uuid
from collections import OrderedDict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from plomada.api.permits.rules import OfficeRules
from plomada.api.reading import with_results
from plomada.design.model import Cover
from plomada.design.submission import Submission
from plomada.engine.catalog import Catalog, built_in
from plomada.engine.findings import DesignReport
from plomada.files.attachments import SentFiles
from plomada.formats.reading import read_designs
from plomada.permits.comparison import compared
from plomada.permits.data_folder import data_folder
from plomada.permits.decisions import apply_review
from plomada.permits.events import Event, File, Judged, Version, files_of
from plomada.permits.permit import Permit, Section
from plomada.permits.profile import Profile
from plomada.permits.standing import Standing
from plomada.permits.store import Store
from plomada.permits.summary import Listing, State
from plomada.problems import CauseError, InputError, Problem
from plomada.reports.wording import Style
from plomada.text import Text, printable
from plomada.typed_text import excerpt
from plomada.version import __version__

_MOST_ATTEMPTS = 50
_MOST_REMEMBERED = 24
_NO_PERMIT = Text("no hay ningún expediente {number} en {folder}", "there is no permit {number} in {folder}")
_NO_DESIGN = Text("el archivo ya no da el diseño «{name}»", "the file no longer gives the design '{name}'")
_BUSY = Text("el expediente no deja de cambiar: intente de nuevo", "the permit keeps changing: try again")
_UNSIGNED = Text("falta el nombre de quien lo hace", "the name of whoever does this is missing")
MOVED_ON = Text(
    "el expediente o las reglas cambiaron desde que usted los vio, y no se anotó nada: vuelva a mirarlo",
    "the permit or the rules have changed since you saw them, and nothing was recorded: look at it again",
)

# A round checks the same designs at every step.
_checked: OrderedDict[object, DesignReport] = OrderedDict()


def _now() -> str:
    return datetime.datetime.now().astimezone().isoformat(timespec="seconds")


def signer(name: str) -> str:
    if not name.strip():
        raise CauseError(_UNSIGNED)
    return printable(name.strip())


class Office:
    """For one call: it reads the profile once, and holds new files until they are written with their event."""

    def __init__(self, folder: Path | None = None, base: Catalog | None = None, now: Callable[[], str] = _now) -> None:
        self.folder, self.base, self.now = data_folder(folder), base or built_in(), now
        self.store = Store(self.folder)
        self._held: dict[str, bytes] = {}

    @cached_property
    def _profile(self) -> tuple[int, Profile]:
        return self.store.profile()

    @property
    def profile(self) -> Profile:
        return self._profile[1]

    @property
    def profile_number(self) -> int:
        return self._profile[0]

    @cached_property
    def rules(self) -> OfficeRules:
        return OfficeRules(self.profile, self.base, self.folder)

    def style(self, readers: Style) -> Style:
        """That of the office's documents, where it has chosen one."""
        profile = self.profile
        language, units = profile.language or readers.language, profile.units or readers.units
        return Style(language, units, profile.decimal, profile.words or readers.words, readers.annex)

    def listing(self, search: str = "", state: State | None = None, most: int = -1, skipped: int = 0) -> Listing:
        return replace(self.store.listing(search, state, most, skipped), rules=self.rules.mark)

    def uid_of(self, number: str) -> str:
        if (uid := self.store.uid_of(number)) is None:
            raise CauseError(_NO_PERMIT.format(number=excerpt(number), folder=self.folder))
        return uid

    def permit(self, uid: str) -> Permit:
        if (permit := self.store.permit(uid)) is None:
            raise CauseError(_NO_PERMIT.format(number=excerpt(uid), folder=self.folder))
        return permit

    def hold(self, name: str, content: bytes) -> File:
        file = File.of(name, content)
        self._held[file.sha256] = content
        return file

    def content(self, file: File) -> bytes:
        return self._held[file.sha256] if file.sha256 in self._held else self.store.content(file)

    def submission(self, permit: Permit, version: Version) -> Submission:
        """From the bytes that were received, under the permit's own cover."""
        designs = read_designs(self.content(version.file), version.file.name)[version.index :]
        if not designs:
            raise InputError(Problem(_NO_DESIGN.format(name=version.name), version.file.name))
        own = with_results(designs[0], SentFiles({name: self.content(file) for name, file in version.links.items()}))
        cover = Cover.model_construct(None, **permit.cover)
        return replace(own, name=version.name, design=own.design.model_copy(update={"permit": cover}))

    def checked(self, permit: Permit, version: Version) -> DesignReport:
        """With no decision."""
        submission = self.submission(permit, version)
        checker = self.rules.checker(submission)
        read = version.model_dump_json(include={"file", "index", "links"})
        key = (read, checker.cross_check, *checker.standards_for(submission))
        report = _checked[key] = _checked.pop(key) if key in _checked else checker.design(submission, "open")
        while len(_checked) > _MOST_REMEMBERED:
            _checked.popitem(last=False)
        return replace(report, submission=submission, findings=[replace(own) for own in report.findings])

    def report(self, permit: Permit, section: Section) -> DesignReport:
        report = self.checked(permit, section.latest)
        apply_review(report, permit.decisions(section), self.rules.catalog)
        return report

    def standing(self, permit: Permit) -> Standing:
        standing = Standing(permit, self.rules.mark)
        for section in permit.active:
            try:
                standing.reports[section.number] = self.report(permit, section)
            except InputError as error:
                standing.problems[section.number] = error.problems
        return standing

    def compare(self, standing: Standing) -> Standing:
        """Each section with its submission before, and with those that the last letter was about."""
        permit = standing.permit
        wanted = {(own.number, earlier) for own in permit.active for earlier in sorted(own.versions)[-2:-1]}
        wanted |= {(own.section, own.submission) for last in permit.issued[-1:] for own in last.observations}
        for number, earlier in sorted(wanted):
            section, report = permit.sections[number], standing.reports.get(number)
            if report and earlier != section.submission:
                try:
                    old = self.checked(permit, section.versions[earlier])
                except InputError:
                    continue  # what cannot be compared is never called fixed
                plainly = self.rules.checker(report.submission).plainly
                standing.comparisons[number, earlier] = compared(old, report, plainly)
        return standing

    def look_at(self, uid: str) -> Standing:
        standing = self.standing(self.permit(uid))
        self.store.refresh(standing.permit, standing.summary)
        return self.compare(standing)

    def judged(self, reports: Sequence[DesignReport]) -> Judged:
        rules: dict[str, str] = {}
        for edition in (edition for report in reports for edition in report.standards):
            rules |= {edition.id: edition.sha256} | {f"{edition.id}+{own.id}": own.sha256 for own in edition.overlays}
        return Judged(release=__version__, rules=rules, files=[self.hold(*file) for file in self.rules.files()])

    def change(self, uid: str | None, make: Callable[[Permit], Sequence[Event]]) -> Standing:
        """Add what `make` gives to a permit, or to a new one. If another has added something meanwhile, ask again."""
        for _ in range(_MOST_ATTEMPTS):
            permit = self.permit(uid) if uid else Permit(uuid.uuid4().hex)
            if standing := self.append(permit, make(permit)):
                return standing
        raise CauseError(_BUSY)

    def append(self, permit: Permit, events: Sequence[Event]) -> Standing | None:
        standing = self.standing(permit.after(events))
        named = {file.sha256 for event in events for file in files_of(event)}
        files = {sha256: content for sha256, content in self._held.items() if sha256 in named}
        return standing if self.store.append(permit, events, files, standing.summary) else None
