"""A standard as lines of JSON: all but its definitions on the first, and then one definition on each.

A wall uses a fraction of the definitions, so each is read only when it is first asked for.
"""

import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any

from plomada.engine import standard as parts
from plomada.engine.language import nodes
from plomada.engine.standard import Definition, Standard

_KINDS: dict[str, Callable[..., Any]] = {
    **{name: own for name, own in (vars(parts) | vars(nodes)).items() if isinstance(own, type) and is_dataclass(own)},
    "dict": lambda *flat: dict(zip(flat[::2], flat[1::2], strict=True)),
    "tuple": lambda *items: items,
}


def written(standard: Standard) -> bytes:
    lines = [(replace(standard, definitions={}), tuple(standard.definitions)), *standard.definitions.values()]
    return "\n".join(json.dumps(_plain(line), separators=(",", ":")) for line in lines).encode()


def read(payload: bytes) -> Standard:
    first, *lines = payload.decode().split("\n")
    standard, keys = _decoded(first)
    assert isinstance(standard, Standard)
    return replace(standard, definitions=_Definitions(dict(zip(keys, lines, strict=True))))


def _plain(value: Any) -> Any:
    """Whatever has parts is an object with one key, its kind. Among those parts, a tuple is a bare list."""
    if value is None or isinstance(value, str | float | int):
        return value
    if isinstance(value, dict):
        members = [member for pair in value.items() for member in pair]
    elif isinstance(value, tuple):
        members = list(value)
    else:
        own = [(getattr(value, field.name), field.default) for field in fields(value)]
        while own and own[-1][0] == own[-1][1]:
            own.pop()
        members = [member for member, _ in own]
    return {type(value).__name__: [list(map(_plain, own)) if type(own) is tuple else _plain(own) for own in members]}


def _built(entry: dict[str, list[Any]]) -> Any:
    kind, members = entry.popitem()
    return _KINDS[kind](*[tuple(own) if own.__class__ is list else own for own in members])


_decoded = json.JSONDecoder(object_hook=_built).decode


class _Definitions(Mapping[str, Definition]):
    def __init__(self, lines: dict[str, Any]) -> None:
        self._entries = lines

    def __getitem__(self, key: str) -> Definition:
        entry = self._entries[key]
        if entry.__class__ is str:
            entry = self._entries[key] = _decoded(entry)
        return entry  # type: ignore[no-any-return]

    def __contains__(self, key: object) -> bool:
        return key in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)
