"""The shape of a value: what rules are checked against, and what forms and workbooks are generated from."""

import types
import typing
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from pydantic import BaseModel

from plomada.design.declaring.notes import Choice, Choices, Names, Note
from plomada.units.kinds import OMISSIBLE, Unit


@dataclass(frozen=True, slots=True)
class Number:
    unit: str = ""
    whole: bool = False
    names: Names | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Flag:
    pass


@dataclass(frozen=True, slots=True)
class Words:
    choices: tuple[Choice, ...] = ()  # none: free text


@dataclass(frozen=True, slots=True)
class ListOf:
    item: "Shape | None"  # None only for the empty list


@dataclass(frozen=True, slots=True)
class MapOf:
    item: "Shape"


@dataclass(frozen=True, slots=True, eq=False)
class Record:
    fields: Mapping[str, "Shape"]
    notes: Mapping[str, Note] = field(default_factory=dict)
    model: Any = None  # the Block or NamedTuple that it describes, if any
    paths: frozenset[str] = frozenset()  # where in a design it stands: "layers[]", "soils.retained"
    omissible: frozenset[str] = frozenset()  # the fields that a record given in its place need not have

    @property
    def is_input(self) -> bool:
        return bool(self.paths)


Shape = Number | Flag | Words | ListOf | MapOf | Record


def shape_of(annotation: Any, path: str | None = None, marks: Sequence[Any] = ()) -> Shape:
    """The shape of a type annotation. `path` is its place in a design ("" for the root), if it has one."""
    origin = typing.get_origin(annotation)
    inner = [argument for argument in typing.get_args(annotation) if argument is not type(None)]
    if origin is typing.Annotated:
        return shape_of(inner[0], path, [*marks, *inner[1:]])
    if origin in (typing.Union, types.UnionType) and len(inner) == 1:
        return shape_of(inner[0], path, marks)
    if origin in (list, tuple, Sequence, dict):
        item = shape_of(inner[1 if origin is dict else 0], None if path is None else f"{path}[]")
        return MapOf(item) if origin is dict else ListOf(item)
    if annotation is bool:
        return Flag()
    if annotation in (float, int):
        unit = next((mark.name for mark in reversed(marks) if isinstance(mark, Unit)), "")
        return Number(unit, annotation is int, next((mark for mark in marks if isinstance(mark, Names)), None))
    if annotation is str:
        return Words(next((mark.options for mark in marks if isinstance(mark, Choices)), ()))
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return _block_shape(annotation, path)
    if hasattr(annotation, "_fields"):
        return _tuple_shape(annotation)
    raise TypeError(f"{annotation} has no shape")


@cache
def _tuple_shape(model: type) -> Record:
    hints = typing.get_type_hints(model, include_extras=True)
    omissible = frozenset(name for name, hint in hints.items() if OMISSIBLE in typing.get_args(hint))
    return Record({name: shape_of(hint) for name, hint in hints.items()}, model=model, omissible=omissible)


def _block_shape(block: type[BaseModel], path: str | None) -> Record:
    fields, notes = {}, {}
    for name, info in block.model_fields.items():
        fields[name] = shape_of(info.annotation, None if path is None else child_path(path, name), info.metadata)
        notes[name] = next(mark for mark in info.metadata if isinstance(mark, Note))
    return Record(fields, notes, block, frozenset() if path is None else frozenset({path}))


def child_path(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name
