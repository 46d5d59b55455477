"""One permit in one file: a zip of its history, as JSON, and of every file that the history names."""

import hashlib
import io
import zipfile
from collections.abc import Callable
from typing import Literal

from pydantic import Field, ValidationError

from plomada.files.archive import MAX_EXPANDED_BYTES, Archive, is_archive
from plomada.permits.events import Event, File, Stored
from plomada.permits.permit import Permit
from plomada.problems import InputError, Problem
from plomada.text import Text
from plomada.typed_text import excerpt

SUFFIX = ".plomada"
_HISTORY = "permit.json"
_NOT_A_PERMIT = Text("no es un expediente exportado por Plomada", "this is not a permit that Plomada exported")
_UNREADABLE = Text(
    "su historia está dañada, o es de una versión más nueva de Plomada ({where})",
    "its history is damaged, or is from a later Plomada ({where})",
)
_ALTERED = Text("«{name}» no es el archivo que se guardó", "'{name}' is not the file that was kept")


class _History(Stored):
    format: Literal[1]
    uid: str = Field(pattern=r"^[0-9a-f]{32}$")
    events: list[Event] = Field(min_length=1)


def packed(permit: Permit, content: Callable[[File], bytes]) -> bytes:
    """The same permit gives the same bytes."""
    history = _History(format=1, uid=permit.uid, events=list(permit.events)).model_dump_json(indent=1).encode()
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(zipfile.ZipInfo(_HISTORY), history, zipfile.ZIP_DEFLATED)
        for sha256, file in permit.files.items():
            archive.writestr(zipfile.ZipInfo(f"files/{sha256}"), content(file), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def unpacked(content: bytes, name: str) -> tuple[Permit, dict[str, bytes]]:
    if not is_archive(content) or _HISTORY not in (archive := Archive(content, name)):
        raise InputError(Problem(_NOT_A_PERMIT, name))
    try:
        history = _History.model_validate_json(archive.read(_HISTORY))
        permit = Permit(history.uid, history.events)
    except ValidationError as error:
        where = excerpt(".".join(map(str, error.errors()[0]["loc"])) or _HISTORY)
        raise InputError(Problem(_UNREADABLE.format(where=where), name)) from None
    except LookupError:
        raise InputError(Problem(_UNREADABLE.format(where="sections"), name)) from None
    if not permit.number.strip():
        raise InputError(Problem(_UNREADABLE.format(where="cover.number"), name))
    files = {sha256: archive.read(f"files/{sha256}", MAX_EXPANDED_BYTES) for sha256 in permit.files}
    for sha256, own in files.items():
        if hashlib.sha256(own).hexdigest() != sha256:
            raise InputError(Problem(_ALTERED.format(name=excerpt(permit.files[sha256].name)), name))
    return permit, files
