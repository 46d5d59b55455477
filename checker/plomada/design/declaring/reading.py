"""A written tree read into blocks in one pass, with every fault that it has.

The pass follows the shapes and fills the blocks directly, so that checking a file never pays for building pydantic's
validators, and so that a block with one bad field can still be checked for contradictions among the others.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from types import FunctionType
from typing import Any

from plomada.design.declaring.fields import Conflicts
from plomada.design.declaring.notes import Note
from plomada.design.declaring.ranges import Range
from plomada.design.declaring.shapes import Flag, ListOf, MapOf, Number, Record, Shape, Words, shape_of
from plomada.design.declaring.values import as_list, is_blank, read_flag, read_number, read_words
from plomada.problems import CauseError, Location, suggesting, with_suggestion
from plomada.text import Text
from plomada.typed_text import Inferred, excerpt, folded, storable_text
from plomada.units.numbers import DecimalMark

MAX_ROWS = 2_000
MAX_FAULTS = 200
_MOST_SUGGESTED = 3

_REQUIRED = Text("falta este dato, que es obligatorio", "this input is required")
_EMPTY_ROW = Text("la fila está vacía", "the row is empty")
_TWICE = Text("clave repetida, escrita de otra forma", "repeated key, spelt another way")
_NOT_A_BLOCK = Text("aquí va un bloque de claves, como {keys}", "this takes a block of keys, such as {keys}")
_NOT_NAMED = Text("aquí van bloques con nombre, como «R1: …»", "this takes named blocks, such as 'R1: …'")
_TOO_LONG = Text("supera el límite de {limit} filas", "beyond the limit of {limit} rows").format(limit=MAX_ROWS)


class Layout:
    """What the pass needs to know of one class of block, worked out when that class is first met."""

    def __init__(self, block: Any) -> None:
        self.block = block
        infos = block.model_fields
        self.defaults = {name: None if info.is_required() else info.default for name, info in infos.items()}
        self.required = [name for name, info in infos.items() if info.is_required()]
        self.keys = {folded(name): name for name in infos}
        self.slots: dict[str, Slot] = {}
        members = {name: member for base in reversed(block.__mro__) for name, member in vars(base).items()}
        self.checks: list[Callable[[Any], Conflicts]] = [
            member
            for member in members.values()
            if isinstance(member, FunctionType) and hasattr(member, "is_consistency_check")
        ]

    def slot(self, record: Record, name: str) -> "Slot":
        shape = item = record.fields[name]
        while isinstance(item, ListOf | MapOf) and item.item is not None:
            item = item.item
        limits = None
        if isinstance(item, Number):
            limits = Range.of(item.unit, self.block.model_fields[name], record.notes[name])
        slot = self.slots[name] = Slot(shape, limits)
        return slot

    def build(self, values: dict[str, Any]) -> Any:
        """As `model_construct` does, without its walk over every field."""
        block = self.block.__new__(self.block)
        object.__setattr__(block, "__dict__", self.defaults | values)
        object.__setattr__(block, "__pydantic_fields_set__", set(values))
        object.__setattr__(block, "__pydantic_extra__", None)
        object.__setattr__(block, "__pydantic_private__", None)
        return block


@dataclass(frozen=True, slots=True)
class Slot:
    shape: Shape
    limits: Range | None


layout_of = cache(Layout)


@cache
def record_of(block: type) -> Record:
    shape = shape_of(block)
    assert isinstance(shape, Record)
    return shape


class Reading:
    """One pass over one tree. A value that cannot be read is None, and its fault is kept."""

    def __init__(self, decimal: DecimalMark | None, *, partial: bool = False) -> None:
        self.decimal = decimal
        self.partial = partial
        self.faults: list[tuple[Location, Text]] = []
        self.doubts: list[tuple[Location, Text]] = []
        self.fractions: list[tuple[Location, Text]] = []
        self.inferences: list[tuple[Location, Text]] = []
        self.numbers: list[str] = []  # as written: they tell which decimal mark the writer uses
        self.respelt: dict[Location, str] = {}  # keys written with other letter case or spaces

    def value(self, shape: Shape | None, written: Any, location: Location, limits: Range | None = None) -> Any:
        try:
            if isinstance(shape, Number):
                assert limits is not None
                return self.number(shape, written, location, limits)
            if isinstance(shape, Words):
                return read_words(shape, written)
            if isinstance(shape, Record):
                return self.block(shape, written, location)
            if isinstance(shape, Flag):
                return read_flag(written)
            if isinstance(shape, ListOf):
                rows = self.rows(shape.item, dict(enumerate(as_list(shape, written))), location, limits)
                return None if rows is None else list(rows.values())
            assert isinstance(shape, MapOf)
            return self.rows(shape.item, self.named(written, location), location, limits)
        except CauseError as error:
            self.faults.append((location, error.cause))
            return None

    def number(self, shape: Number, written: Any, location: Location, limits: Range) -> float:
        if isinstance(written, str):
            self.numbers.append(written)
        if isinstance(written, Inferred):
            self.inferences.append((location, written.reading))
        if fraction := limits.as_fraction(written, self.decimal):
            self.fractions.append((location, fraction[1]))
            return limits.admitted(fraction[0], written)
        value = limits.admitted(read_number(shape, written, self.decimal, limits.datum), written)
        if doubt := limits.doubt(value, written):
            self.doubts.append((location, doubt))
        return value

    def named(self, written: Any, location: Location) -> dict[str, Any]:
        if not isinstance(written, Mapping):
            raise CauseError(_NOT_NAMED)
        rows: dict[str, Any] = {}
        for key, row in written.items():
            name = storable_text(str(key).strip())
            if name in rows:
                self.faults.append(((*location, name), _TWICE))
            elif name != key:
                self.respelt[(*location, name)] = key
            rows[name] = row
        return rows

    def rows(
        self, shape: Shape | None, written: dict[Any, Any], location: Location, limits: Range | None
    ) -> dict[Any, Any] | None:
        if len(written) > MAX_ROWS:
            raise CauseError(_TOO_LONG)
        rows = {}
        for key, row in written.items():
            if len(self.faults) > MAX_FAULTS:
                break
            if is_blank(row):
                self.faults.append(((*location, key), _EMPTY_ROW))
            elif (value := self.value(shape, row, (*location, key), limits)) is not None:
                rows[key] = value
        return rows if len(rows) == len(written) else None

    def block(self, record: Record, written: Any, location: Location) -> Any:
        if not isinstance(written, dict) and isinstance(written, record.model):
            return written
        layout = layout_of(record.model)
        written = record.model.expand(written)
        if not isinstance(written, Mapping):
            raise CauseError(_NOT_A_BLOCK.format(keys=", ".join(list(record.fields)[:3])))
        before = len(self.faults)
        values: dict[str, Any] = {}
        for key, item in written.items():
            name = key if key in layout.defaults else self.known_key(record, key, written, location)
            if name is not None and not is_blank(item):
                slot = layout.slots.get(name) or layout.slot(record, name)
                values[name] = self.value(slot.shape, item, (*location, name), slot.limits)
        for name in layout.required:
            if name not in values:
                self.faults.append(((*location, name), _REQUIRED))
        if layout.required and any(values.get(name) is None for name in layout.required):
            return None
        block = layout.build(record.model.implied(values))
        if layout.checks and not self.partial:
            self.check(layout, block, location, [place for place, _ in self.faults[before:]])
        return block

    def known_key(self, record: Record, key: Any, written: Mapping[Any, Any], location: Location) -> str | None:
        name: str | None = layout_of(record.model).keys.get(folded(str(key)))
        if name is None:
            if len(self.faults) <= MAX_FAULTS:
                self.faults.append(((*location, str(key)), unknown_key(record, excerpt(key))))
        elif name in written or (*location, name) in self.respelt:
            self.faults.append(((*location, key), _TWICE))
        else:
            self.respelt[(*location, name)] = key
            return name
        return None

    def check(self, layout: Layout, block: Any, location: Location, faulty: list[Location]) -> None:
        for check in layout.checks:
            try:
                conflicts = [((*location, *place), cause) for place, cause in check(block)]
            except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
                # A check may count on what an earlier fault has taken away.
                if not faulty:
                    raise
                continue
            self.faults.extend(
                (place, cause) for place, cause in conflicts if not any(bad[: len(place)] == place for bad in faulty)
            )


def unknown_key(record: Record, key: str) -> Text:
    """With the key that was probably meant: that of a label, one a block down, one with its words, or a near one."""
    cause = Text("clave desconocida", "unknown key")
    wanted = folded(key)
    meant = [name for name, note in record.notes.items() if wanted in _labels(note)]
    meant += [
        f"{name}.{inner}"
        for name, shape in record.fields.items()
        if isinstance(shape, Record)
        for inner in shape.fields
        if folded(inner) == wanted
    ]
    if meant:
        return suggesting(cause, meant[:1])
    words = set(wanted.split())
    meant = [
        name for name, note in record.notes.items() if words <= set(" ".join((folded(name), *_labels(note))).split())
    ]
    if words and 0 < len(meant) <= _MOST_SUGGESTED:
        return suggesting(cause, meant)
    return with_suggestion(cause, wanted.replace(" ", "_"), record.fields)


def _labels(note: Note) -> tuple[str, str]:
    return folded(note.label.es), folded(note.label.en)
