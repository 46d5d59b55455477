"""One permit to a file, and from one."""

from plomada.api.permits.office import MOVED_ON, Office, signer
from plomada.permits.events import File, Imported
from plomada.permits.parcel import packed, unpacked
from plomada.permits.permit import Permit
from plomada.permits.standing import Standing
from plomada.problems import CauseError, InputError, Problem
from plomada.text import Text

_DIVERGED = Text(
    "el expediente {number} siguió por un camino aquí y por otro en este archivo: no se importó nada",
    "permit {number} has gone one way here and another in this file: nothing was imported",
)


def export(office: Office, uid: str) -> bytes:
    return packed(office.permit(uid), office.content)


def import_permit(office: Office, name: str, content: bytes, by: str) -> tuple[Standing, int]:
    """With how many events were new. A permit that is already here gains what has happened to it elsewhere."""
    theirs, files = unpacked(content, name)
    ours = office.store.permit(theirs.uid) or Permit(theirs.uid)
    here, there = ([own for own in side.events if not isinstance(own, Imported)] for side in (ours, theirs))
    if any(first != second for first, second in zip(here, there, strict=False)):
        raise InputError(Problem(_DIVERGED.format(number=ours.number), name))
    if len(there) <= len(here):
        return office.standing(ours), 0
    start = next(place for place, event in enumerate(theirs.events) if event is there[len(here)])
    news = theirs.events[start:]
    for sha256, own in files.items():
        office.hold(sha256, own)
    noted = Imported(at=office.now(), by=signer(by), file=File.of(name, content), brought=len(news))
    if (standing := office.append(ours, [*news, noted])) is None:
        raise CauseError(MOVED_ON)
    return standing, len(there) - len(here)
