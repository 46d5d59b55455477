"""Designs as YAML, with comments where the guide has any."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from plomada.design.inputs.paths import Path
from plomada.formats.guide import Guide

_WIDTH = 110
_COMMENT_COLUMN = 38
_PLAIN = re.compile(r"(?:\w|-[0-9])[\w ./%°·*^()+,'\"-]*(?<! )")
_NULLS = ("null", "Null", "NULL")
_ESCAPED = re.compile("[\x7f-\xa0\u2028\u2029\u202f\ufeff\ufffe\uffff]")
_SURROGATE = re.compile("[\ud800-\udfff]")


def write_yaml(trees: Sequence[Any], guide: Guide) -> bytes:
    heading = "" if guide.needed is None else "\n".join(_wrapped(guide.introduction)) + "\n\n"
    documents = ("\n".join(_block(tree, (), guide)) + "\n" for tree in trees)
    return (heading + "---\n".join(documents)).encode()


def _block(block: dict[str, Any], at: Path, guide: Guide) -> Iterator[str]:
    for key, value in block.items():
        path = (*at, key)
        # The first row of a list explains the rest.
        beside, above = ("", "") if any(step for step in at if isinstance(step, int)) else guide.comments(path)
        inline = _inline(value, path, guide)
        if beside and not at and inline is None:
            yield ""
        yield from _wrapped(above)
        line = f"{scalar_text(key)}: {inline or ''}".rstrip()
        yield f"{line:<{max(_COMMENT_COLUMN - 2 * len(at), 0)}}  # {beside}" if beside else line
        if inline is None:
            yield from (f"  {inner}" for inner in _lines(value, path, guide))


def _lines(value: Any, at: Path, guide: Guide) -> Iterator[str]:
    if isinstance(value, dict):
        yield from _block(value, at, guide)
        return
    for row, item in enumerate(value):
        inline = _inline(item, (*at, row), guide)
        lines = list(_lines(item, (*at, row), guide)) if inline is None else [inline]
        first = next(n for n, line in enumerate(lines) if not line.startswith("#"))
        yield from (f"- {line}" if n == first else f"  {line}" for n, line in enumerate(lines))


def _inline(value: Any, path: Path, guide: Guide) -> str | None:
    """The value on one line, where it reads well so: a row of a table, a point, a list of words."""
    if not isinstance(value, dict | list):
        return "" if value is None else scalar_text(value)
    parts = list(value.values() if isinstance(value, dict) else value)
    is_later_row = isinstance(path[-1], int) and (path[-1] > 0 or guide.needed is None)
    is_flat = all(isinstance(part, str) for part in parts) and (isinstance(value, list) or is_later_row)
    if parts and not is_flat:
        return None
    if isinstance(value, list):
        line = "[" + ", ".join(scalar_text(item, in_brackets=True) for item in value) + "]"
    else:
        line = "{" + ", ".join(f"{scalar_text(k, True)}: {scalar_text(v, True)}" for k, v in value.items()) + "}"
    return line if len(line) <= _WIDTH else None


def scalar_text(text: str, in_brackets: bool = False) -> str:
    if _PLAIN.fullmatch(text) and text not in _NULLS and not (in_brackets and "," in text):
        return text
    quoted = json.dumps(_SURROGATE.sub("\ufffd", text), ensure_ascii=False)
    return _ESCAPED.sub(lambda found: f"\\u{ord(found[0]):04x}", quoted)


def _wrapped(comment: str) -> list[str]:
    return [f"# {line}" for line in textwrap.wrap(comment, _WIDTH)]
