"""Opening a permit, changing its cover, adding a submission, and withdrawing a section."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from plomada.api.permits.office import Office, signer
from plomada.api.permits.receiving import Arrival, Files, arrivals
from plomada.permits.decisions import number_of
from plomada.permits.events import Covered, Event, Submitted, Version, Withdrawn
from plomada.permits.matching import sections_for
from plomada.permits.permit import Permit
from plomada.permits.standing import Standing
from plomada.problems import CauseError
from plomada.reports.filing import COVER
from plomada.text import Text, printable
from plomada.typed_text import excerpt, folded

_LONGEST = 300
_NO_NUMBER = Text("un expediente necesita su número", "a permit needs its number")
_TOO_LONG = Text("{label}: más de {n} caracteres", "{label}: more than {n} characters")
_OTHER_PERMIT = Text(
    "«{name}» dice ser del expediente {theirs}, y este es el {ours}",
    "'{name}' says that it is of permit {theirs}, and this is {ours}",
)
_NO_REASON = Text("diga por qué se retira la sección", "say why the section is withdrawn")
_WITHDRAWN = Text("la sección «{name}» ya está retirada", "the section '{name}' is already withdrawn")


class OtherPermitError(CauseError):
    pass


@dataclass(frozen=True, slots=True)
class Delivery:
    files: Files
    sections: Mapping[str, str] = field(default_factory=dict)  # by a design's name: which section it is, or `new`
    is_for_this_permit: bool = False  # whatever number its designs give


def _cover(stated: Mapping[str, str]) -> dict[str, str]:
    cover = {key: value for key in COVER if (value := printable(stated.get(key, "")).strip())}
    if not folded(cover.get("number", "")):
        raise CauseError(_NO_NUMBER)
    if key := next((key for key, value in cover.items() if len(value) > _LONGEST), None):
        raise CauseError(_TOO_LONG.format(label=COVER[key], n=_LONGEST))
    return cover


def _completed(cover: Mapping[str, str], arrived: Sequence[Arrival]) -> dict[str, str]:
    """What the office left blank is taken from the designs."""
    covers = [own.submission.design.permit for own in reversed(arrived)]
    theirs = {key: value for own in covers for key in COVER if (value := getattr(own, key, None))}
    return _cover(theirs | {key: value for key, value in cover.items() if value.strip()})


def opening(office: Office, cover: Mapping[str, str], by: str, delivery: Delivery | None) -> list[Event]:
    arrived = arrivals(delivery.files) if delivery else []
    events: list[Event] = [Covered(at=office.now(), by=signer(by), cover=_completed(cover, arrived))]
    return [*events, _submitted(office, Permit("", events), delivery, arrived, by)] if delivery else events


def open_permit(office: Office, cover: Mapping[str, str], by: str, delivery: Delivery | None = None) -> Standing:
    return office.change(None, lambda _: opening(office, cover, by, delivery))


def change_cover(office: Office, uid: str, changes: Mapping[str, str], by: str) -> Standing:
    def make(permit: Permit) -> list[Event]:
        cover = _cover(permit.cover | dict(changes))
        return [] if cover == permit.cover else [Covered(at=office.now(), by=signer(by), cover=cover)]

    return office.change(uid, make)


def submit(office: Office, uid: str, delivery: Delivery, by: str) -> Standing:
    """Sections that it does not bring stay as they were."""
    arrived = arrivals(delivery.files)

    def make(permit: Permit) -> list[Event]:
        submitted, cover = _submitted(office, permit, delivery, arrived, by), _completed(permit.cover, arrived)
        return (
            [submitted]
            if cover == permit.cover
            else [Covered(at=submitted.at, by=submitted.by, cover=cover), submitted]
        )

    return office.change(uid, make)


def _submitted(office: Office, permit: Permit, delivery: Delivery, arrived: Sequence[Arrival], by: str) -> Submitted:
    for own in () if delivery.is_for_this_permit else arrived:
        if (theirs := number_of(own.submission.design)) and folded(theirs) != folded(permit.number):
            name = excerpt(own.submission.name)
            raise OtherPermitError(_OTHER_PERMIT.format(name=name, theirs=excerpt(theirs), ours=permit.number))
    files = {name: office.hold(name, content) for name, content in delivery.files.items()}
    numbers = sections_for(permit, [own.submission.name for own in arrived], delivery.sections)
    versions = [
        Version(
            section=number,
            name=own.submission.name,
            file=files[own.submission.source],
            index=own.index,
            links={link: files[path] for link, path in own.links.items()},
            verdict="incomplete",
        )
        for number, own in zip(numbers, arrived, strict=True)
    ]
    event = Submitted(
        at=office.now(), by=signer(by), files=list(files.values()), versions=versions, judged=office.judged([])
    )
    after = permit.after([event])
    reports = [office.report(after, after.sections[number]) for number in numbers]
    judged = [own.model_copy(update={"verdict": report.verdict}) for own, report in zip(versions, reports, strict=True)]
    return event.model_copy(update={"versions": judged, "judged": office.judged(reports)})


def withdraw(office: Office, uid: str, section: str, by: str, reason: str) -> Standing:
    """It comes back, with its decisions, if it is submitted again."""

    def make(permit: Permit) -> list[Event]:
        own = permit.section_named(section)
        if own.is_withdrawn or not reason.strip():
            raise CauseError(_WITHDRAWN.format(name=own.name) if own.is_withdrawn else _NO_REASON)
        return [Withdrawn(at=office.now(), by=signer(by), section=own.number, reason=reason.strip())]

    return office.change(uid, make)
