"""JSON read as a tree of text, with the line of every key."""

import json
import re
from collections.abc import Callable
from typing import Any

from plomada.files.yaml_text import (
    IN_ONE_DESIGN,
    LEVELS,
    MAX_DEPTH,
    MAX_DESIGN_VALUES,
    MAX_VALUES,
    VALUES,
    Document,
    beyond_limit,
    repeated_key,
)
from plomada.problems import InputError, Location, Problem
from plomada.text import Text
from plomada.typed_text import PlainNumber

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[\[\]{}\n]|[^\s,:\[\]{}"]+')


def parse_json(source: str, file: str, inspect: Callable[[Any, int], None] = lambda *_: None) -> Document:
    """`inspect` is shown each design before the slow search for lines, and may refuse the file."""
    try:
        data = json.loads(source, parse_int=PlainNumber, parse_float=PlainNumber, parse_constant=str)
    except json.JSONDecodeError as error:
        cause = Text(
            "JSON mal formado en la columna {column}: revise las comas, las comillas y las llaves",
            "malformed JSON at column {column}: check the commas, quotes and braces ({detail})",
        )
        raise InputError(Problem(cause.format(column=error.colno, detail=error.msg), file, error.lineno)) from None
    except RecursionError:
        raise InputError(Problem(beyond_limit(MAX_DEPTH, LEVELS), file)) from None
    for design in data if isinstance(data, list) else [data]:
        inspect(design, 0)
    document = Document(file)
    _find_lines(source, document)
    document.data = _flags_as_text(data)
    return document


def _find_lines(source: str, document: Document) -> None:
    """Walk the tokens of well-formed JSON, since the standard parser tells neither places nor repeated keys."""
    line, values, before_design = 1, 0, 0
    # Each open container: where it is, and its keys' lines (an object) or its length so far (an array).
    opened: list[tuple[Location, dict[str, int] | list[int]]] = []
    keyed: Location | None = None
    for found in _TOKEN.finditer(source):
        token = found[0]
        if token == "\n":
            line += 1
        elif token in ("]", "}"):
            opened.pop()
        elif keyed is None and opened and isinstance(keys := opened[-1][1], dict):
            key = json.loads(token) if "\\" in token else token[1:-1]
            keyed = (*opened[-1][0], key)
            document.lines[keyed] = line
            if key in keys:
                document.problems.append(document.problem(keyed, repeated_key(keys[key])))
            keys[key] = line
        else:
            here, keyed = keyed or (), None
            if opened and isinstance(length := opened[-1][1], list):
                here = (*opened[-1][0], length[0])
                length[0] += 1
            document.lines.setdefault(here, line)
            if token in ("[", "{"):
                opened.append((here, [0] if token == "[" else {}))
            values += 1
            if len(here) == 1 and isinstance(here[0], int):
                before_design = values
            if values - before_design > MAX_DESIGN_VALUES:
                raise InputError(Problem(beyond_limit(MAX_DESIGN_VALUES, IN_ONE_DESIGN), document.file, line))
            if len(opened) > MAX_DEPTH or values > MAX_VALUES:
                cause = beyond_limit(MAX_VALUES, VALUES) if values > MAX_VALUES else beyond_limit(MAX_DEPTH, LEVELS)
                raise InputError(Problem(cause, document.file, line))


def _flags_as_text(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _flags_as_text(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_flags_as_text(item) for item in data]
    return str(data).lower() if isinstance(data, bool) else data
