"""The files that come with a design. A design can reach these, and no others."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from plomada.files.decoding import check_size
from plomada.problems import CauseError, with_suggestion
from plomada.text import Text
from plomada.typed_text import excerpt

_OUTSIDE = Text(
    "«{name}» debe estar en la carpeta del diseño o dentro de ella",
    "'{name}' must be in the design's folder, or below it",
)
_ABSENT = Text("«{name}» no está junto al diseño", "'{name}' is not there beside the design")
_NOT_SENT = Text("«{name}» no se envió con el diseño", "'{name}' was not sent with the design")
_UNREADABLE = Text("no se puede leer «{name}» ({detail})", "'{name}' cannot be read ({detail})")


class Attachments(Protocol):
    def content(self, name: str) -> bytes:
        """The file that a design names so, or a CauseError."""


def _parts(name: str) -> list[str]:
    """Either slash will do, since a design travels between systems."""
    return re.split(r"[/\\]", name)


def is_within(name: str) -> bool:
    """Judged as written, before the system is asked: a drive or a network share must not even be looked at."""
    parts = _parts(name)
    return bool(parts[0]) and ".." not in parts and ":" not in name


@dataclass(frozen=True, slots=True)
class FolderFiles:
    folder: Path

    def content(self, name: str) -> bytes:
        from plomada.files.archive import MAX_ARCHIVE_BYTES  # zipfile is slow to import

        parts, quoted = _parts(name), excerpt(name)
        if not is_within(name):
            raise CauseError(_OUTSIDE.format(name=quoted))
        try:
            path = Path(os.path.realpath(self.folder.joinpath(*parts)))
            if not path.is_relative_to(os.path.realpath(self.folder)):
                raise CauseError(_OUTSIDE.format(name=quoted))
            if not path.is_file():
                raise CauseError(with_suggestion(_ABSENT.format(name=quoted), name, os.listdir(self.folder)))
            with path.open("rb") as stream:
                return stream.read(MAX_ARCHIVE_BYTES + 1)
        except OSError as error:
            raise CauseError(_UNREADABLE.format(name=quoted, detail=error.strerror)) from None

    def whole(self, name: str) -> bytes:
        """For a file that is to be kept, and must not be cut short."""
        from plomada.files.archive import MAX_ARCHIVE_BYTES

        check_size(len(content := self.content(name)), name, MAX_ARCHIVE_BYTES)
        return content


@dataclass(frozen=True, slots=True)
class SentFiles:
    """Files held in memory, by name. A browser sends no folders, so a name's last part will do."""

    files: Mapping[str, bytes]

    def content(self, name: str) -> bytes:
        for key in (name, _parts(name)[-1]):
            if key in self.files:
                return self.files[key]
        raise CauseError(with_suggestion(_NOT_SENT.format(name=excerpt(name)), name, self.files))
