"""What a worker needs to know of a request about permits."""

from dataclasses import dataclass
from pathlib import Path

from plomada.reports.wording import Style


@dataclass(frozen=True, slots=True)
class Visit:
    folder: Path
    user: str | None  # whom the proxy names
    style: Style
