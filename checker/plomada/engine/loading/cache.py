"""Checked standards kept as JSON, named by the hash of their rules and of the code that checked them.

It holds data only. Whatever goes wrong with it, the standard is simply built again.
"""

import contextlib
import hashlib
import os
import sys
from functools import cache
from pathlib import Path

from plomada import resources
from plomada.engine.loading import stored
from plomada.engine.standard import Standard

MAX_ENTRIES = 24
_DIGEST_LENGTH = 64


def cache_folder() -> Path | None:
    """PLOMADA_CACHE names it, or switches it off when empty."""
    if (chosen := os.environ.get("PLOMADA_CACHE")) is not None:
        return Path(chosen) if chosen else None
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME") or os.path.expanduser(
        "~/.cache"
    )
    return Path(base, "plomada") if os.path.isabs(base) else None


@cache
def _code_hash() -> bytes:
    digest = hashlib.sha256()
    for package in ("design", "engine", "files", "mechanics", "units"):
        for file in sorted((resources.PACKAGE / package).rglob("*.py")):
            digest.update(file.read_bytes())
    return digest.digest()


def _entry(key: str) -> Path | None:
    folder = cache_folder()
    return folder and folder / f"{hashlib.sha256(_code_hash() + key.encode(errors='replace')).hexdigest()[:40]}.rules"


def _seal(entry: Path, payload: bytes) -> bytes:
    return hashlib.sha256(entry.name.encode() + payload).hexdigest().encode()


def recall(key: str) -> Standard | None:
    with contextlib.suppress(OSError, ValueError):
        if entry := _entry(key):
            content = entry.read_bytes()
            if content[:_DIGEST_LENGTH] == _seal(entry, content[_DIGEST_LENGTH:]):
                return stored.read(content[_DIGEST_LENGTH:])
    return None


def remember(key: str, standard: Standard) -> None:
    with contextlib.suppress(OSError, ValueError):
        if entry := _entry(key):
            entry.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            payload = stored.written(standard)
            partial = entry.with_suffix(f".{os.getpid()}.rules")
            partial.write_bytes(_seal(entry, payload) + payload)
            partial.replace(entry)
            for stale in sorted(entry.parent.glob("*.rules"), key=os.path.getmtime)[:-MAX_ENTRIES]:
                stale.unlink()
