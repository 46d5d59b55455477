"""A design's keys, such as `geometry.base_width`, as the words that a reader of a document knows them by."""

import re

from plomada.design.inputs.names import EVERY_ROW, input_name
from plomada.design.inputs.paths import parse_path, shape_at
from plomada.problems import CauseError
from plomada.text import Language

_KEY = r"[a-z][a-z_]+(?:\[\d*\])?(?:(?:\.\*)?\.[\w-]*[A-Za-z][\w-]*(?:\[\d*\])?)+"
_KEYS = re.compile(rf"(?<![\w./\\-]){_KEY}")
_SUBSCRIPT = re.compile(r"(?<=\b[^\W\d_])_(?=[^\W_]{1,3}\b)")  # `k_v`, in running words
_ONLY_KEYS = re.compile(rf"{_KEY}(?:, {_KEY})*")


def _label(key: str, language: Language) -> str:
    try:
        path = parse_path(key.replace(".*", "[]"))
    except CauseError:
        return key
    if shape_at(path) is None:
        return key
    return input_name(tuple(EVERY_ROW if part is None else part for part in path)).label(language)


def without_keys(words: str, language: Language) -> str:
    return _SUBSCRIPT.sub("", _KEYS.sub(lambda match: _label(match[0], language), words))


def is_only_keys(words: str) -> bool:
    return _ONLY_KEYS.fullmatch(words) is not None
