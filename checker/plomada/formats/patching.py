"""A YAML or JSON file with some values changed, and every other character as its author left it."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from plomada.formats.marks import is_storable
from plomada.formats.yaml_writer import scalar_text
from plomada.typed_text import folded

_Edit = tuple[int, int, str]  # from, to, and the text that takes its place


@dataclass(slots=True)
class _Node:
    event: Any
    end: int
    parts: list["_Node"] = field(default_factory=list)  # of a mapping, keys and values in turn

    @property
    def start(self) -> int:
        return int(self.event.start_mark.index)

    @property
    def is_flow(self) -> bool:
        return bool(getattr(self.event, "flow_style", False))


def patched(source: str, old: Sequence[Any], new: Sequence[Any], is_json: bool) -> Iterator[str]:
    """Versions for the caller to read back, from the one that changes least. The trees are those of its designs.

    A value that changes may be repeated elsewhere by an alias, so the second version writes every alias out.
    """
    try:
        roots = _roots(source.replace("\xa0", " ").replace("\u202f", " "))
    except yaml.YAMLError:
        return
    for writes_out in (False, True) if len(roots) == len(old) else ():
        patcher, text = _Patcher(source, is_json, writes_out), source
        edits = [edit for trio in zip(roots, old, new, strict=True) for edit in patcher.edits(*trio, False)]
        for start, end, words in sorted(edits, reverse=True):
            text = text[:start] + words + text[end:]
        yield text


def _roots(source: str) -> list[_Node]:
    open_nodes = [_Node(None, 0)]
    for event in yaml.parse(source, yaml.BaseLoader):
        if isinstance(event, yaml.NodeEvent):
            open_nodes[-1].parts.append(node := _Node(event, event.end_mark.index))  # type: ignore[union-attr]
            if isinstance(event, yaml.CollectionStartEvent):
                open_nodes.append(node)
        elif isinstance(event, yaml.CollectionEndEvent):
            node = open_nodes.pop()
            # A block ends where the next thing starts, beyond any comments.
            node.end = event.end_mark.index if node.is_flow else node.parts[-1].end  # type: ignore[union-attr]
    documents = [node for node in open_nodes[0].parts if node.parts]
    return [own for node in documents for own in (node.parts if _is(node, yaml.SequenceStartEvent) else [node])]


def _is(node: _Node, kind: type) -> bool:
    return isinstance(node.event, kind)


@dataclass(frozen=True, slots=True)
class _Patcher:
    source: str
    is_json: bool
    writes_out: bool

    def edits(self, node: _Node, old: Any, new: Any, in_flow: bool) -> Iterator[_Edit]:
        if old == new and (not self.writes_out or _is(node, yaml.ScalarEvent)):
            return
        if (
            _is(node, yaml.MappingStartEvent)
            and isinstance(old, dict)
            and isinstance(new, dict)
            and new.keys() >= old.keys()
        ):
            yield from self._in_mapping(node, old, new)
        elif _is(node, yaml.SequenceStartEvent) and isinstance(new, list) and len(node.parts) == len(old) == len(new):
            for trio in zip(node.parts, old, new, strict=True):
                yield from self.edits(*trio, node.is_flow)
        elif _is(node, yaml.SequenceStartEvent) and isinstance(new, list) and not node.is_flow:
            start = self.source.rindex("-", 0, node.parts[0].start)
            margin = self.source[self.source.rfind("\n", 0, start) + 1 : start]
            yield start, node.end, f"\n{margin}".join(f"- {self.text(row, False)}" for row in new)
        else:
            # Between braces, YAML ends `0,5 m` at its comma.
            is_whole = isinstance(old, str) and self.source.startswith(old, node.start)
            yield node.start, node.start + len(old) if is_whole else node.end, self.text(new, in_flow)

    def _in_mapping(self, node: _Node, old: dict[str, Any], new: dict[str, Any]) -> Iterator[_Edit]:
        values = {folded(key.event.value): own for key, own in zip(node.parts[::2], node.parts[1::2], strict=True)}
        for key, value in new.items():
            if (own := values.get(folded(key))) is not None:
                yield from self.edits(own, old.get(key), value, node.is_flow)
            elif self.writes_out or value != old.get(key):  # new, or merged from another block
                first = node.parts[0]
                between = ", " if node.is_flow else "\n" + " " * first.event.start_mark.column
                yield first.start, first.start, f"{self.text(key, True)}: {self.text(value, node.is_flow)}{between}"

    def text(self, value: Any, in_flow: bool) -> str:
        def inner(part: Any) -> str:
            return self.text(part, True)

        if isinstance(value, dict):
            return "{" + ", ".join(f"{inner(key)}: {inner(part)}" for key, part in value.items()) + "}"
        if isinstance(value, list):
            return "[" + ", ".join(map(inner, value)) + "]"
        if value is None or is_storable(value):
            return value or "null"
        if self.is_json:
            return json.dumps(value, ensure_ascii=False)
        # A bar's name needs no quotes for its `@`.
        return (
            value
            if scalar_text(value.replace("@", "a"), in_flow)[0] != '"' and value[0] != "@"
            else scalar_text(value, in_flow)
        )
