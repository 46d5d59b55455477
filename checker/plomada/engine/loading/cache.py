"""Checked standards kept as JSON, named by the hash of their rules and of the code that checked them.

It holds data only. Whatever goes wrong with it, the standard is simply built again. A distribution may ship
entries of its own, which hold on any system and in any folder.
"""

import contextlib
import hashlib
import json
import os
import re
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from plomada import resources
from plomada.engine.loading import stored
from plomada.engine.standard import Standard

MAX_ENTRIES = 24
_DIGEST_LENGTH = 64
_ROOT = "<plomada>"  # in a shipped entry, for the folder of the rules wherever it ends up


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


def _name(key: str) -> str:
    return f"{hashlib.sha256(_code_hash() + key.encode(errors='replace')).hexdigest()[:40]}.rules"


def _entry(key: str) -> Path | None:
    folder = cache_folder()
    return folder and folder / _name(key)


def _shipped_entry(key: str) -> Path:
    return resources.SHIPPED_CACHE / _name(key.replace(str(resources.ROOT), _ROOT).replace(os.sep, "/"))


def _seal(entry: Path, payload: bytes) -> bytes:
    return hashlib.sha256(entry.name.encode() + payload).hexdigest().encode()


def _payload(entry: Path) -> bytes:
    content = entry.read_bytes()
    if content[:_DIGEST_LENGTH] != _seal(entry, content[_DIGEST_LENGTH:]):
        raise ValueError(entry)
    return content[_DIGEST_LENGTH:]


def _relocated(payload: bytes, old: str, place: Callable[[list[str]], str]) -> bytes:
    """With each path below `old` written anew from its parts."""

    @cache
    def moved(path: bytes) -> bytes:
        return json.dumps(place(re.split(r"[/\\]", json.loads(path)[len(old) + 1 :]))).encode()

    return re.sub(re.escape(json.dumps(old)[:-1].encode()) + rb'[/\\][^"]*"', lambda found: moved(found[0]), payload)


def recall(key: str) -> Standard | None:
    with contextlib.suppress(OSError, ValueError):
        payload = _payload(_shipped_entry(key))
        return stored.read(_relocated(payload, _ROOT, lambda parts: os.path.join(resources.ROOT, *parts)))
    with contextlib.suppress(OSError, ValueError):
        if entry := _entry(key):
            return stored.read(_payload(entry))
    return None


def ship(key: str, standard: Standard) -> None:
    payload = _relocated(stored.written(standard), str(resources.ROOT), lambda parts: "/".join((_ROOT, *parts)))
    entry = _shipped_entry(key)
    entry.parent.mkdir(exist_ok=True)
    entry.write_bytes(_seal(entry, payload) + payload)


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
