"""How a server is set up."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from plomada.files.decoding import MEGABYTE
from plomada.reports.wording import Style


@dataclass(frozen=True, slots=True)
class Settings:
    style: Style = field(default_factory=Style)  # for a request that does not choose
    names: tuple[str, ...] = ()  # by which it may be reached, besides localhost and bare addresses
    max_bytes: int = 50 * MEGABYTE
    seconds: float = 120
    # More than the cores of a small machine, so that a few long checks leave room for the quick ones.
    workers: int = min(max(os.cpu_count() or 1, 4), 8)
    data: Path | None = None  # the folder of permits; by default the user's
    is_local: bool = True  # it listens on loopback only
    user_header: str = ""  # in which a proxy names the user
    proxies: tuple[str, ...] = ("127.0.0.1", "::1")  # the only addresses that are believed in that
