"""The inputs that matter for a wall, in order and in groups: what starters, workbooks and the web form show."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from plomada.design.declaring.notes import Choice, Note
from plomada.design.declaring.reading import layout_of
from plomada.design.declaring.shapes import ListOf, MapOf, Number, Record, Shape, Words
from plomada.design.inputs.names import design_shape
from plomada.design.inputs.paths import Path, any_row, format_path, note_at, shape_at
from plomada.design.materials.bars_and_meshes import IN_A_NAME, Bars
from plomada.design.model import CommonInputs
from plomada.text import Text

# The articles that read each input, by its path for any row: what `engine.reach.inputs_needed` gives.
Needed = Mapping[str, tuple[str, ...]]

GENERAL = Text("Datos generales", "General")


@dataclass(frozen=True, slots=True)
class Entry:
    """A field; or a block or list of blocks, with the entries of its own fields."""

    path: Path
    shape: Shape
    note: Note
    required: bool
    citations: tuple[str, ...]
    entries: tuple["Entry", ...] = ()

    @property
    def key(self) -> str:
        return format_path(self.path)

    @property
    def is_table(self) -> bool:
        return bool(self.entries) and not isinstance(self.shape, Record)


@dataclass(frozen=True, slots=True)
class Group:
    """Fields that are asked for together. In a table they are its columns, and `path` ends in None."""

    path: Path
    title: Text
    fields: tuple[Entry, ...]
    is_table: bool = False


def outline(needed: Needed | None = None) -> tuple[Entry, ...]:
    """The top entries of a design, down to the inputs that are needed; with None, every input of the model."""
    return _entries(design_shape(), (), needed or {}, everything=needed is None)


def _entries(record: Record, at: Path, needed: Needed, everything: bool) -> tuple[Entry, ...]:
    entries = []
    required = layout_of(record.model).required
    for name, shape in record.fields.items():
        if name in IN_A_NAME and is_named_steel(at, needed):
            continue
        path = (*at, name)
        key = format_path(path)
        inner, inside = (shape.item, (*path, None)) if isinstance(shape, ListOf | MapOf) else (shape, path)
        is_general = not at and name in CommonInputs.model_fields and not isinstance(inner, Record)
        is_general |= path == ("permit",)
        has_parts = any(other.startswith((f"{key}.", f"{key}[].")) for other in needed)
        is_shared = bool(at) and at[0] in CommonInputs.model_fields
        is_needed = key in needed and (not isinstance(inner, Record) or is_shared or name in CommonInputs.model_fields)
        if everything or has_parts or is_general or is_needed or name in required or (None in at and name == "name"):
            # A block that is needed, with none of its fields named, is read whole.
            own = _entries(inner, inside, needed, everything or not has_parts) if isinstance(inner, Record) else ()
            entries.append(Entry(path, shape, record.notes[name], name in required, needed.get(key, ()), own))
    return tuple(entries)


def groups(entries: tuple[Entry, ...], at: Path = ()) -> Iterator[Group]:
    """Each block's own fields, then its blocks and tables. A table's columns include the fields of its rows' blocks."""
    if fields := tuple(entry for entry in entries if not entry.entries):
        yield Group(at, title_of(at), fields)
    for entry in entries:
        if entry.is_table:
            yield from _tables(entry)
        elif entry.entries:
            yield from groups(entry.entries, entry.path)


def _tables(table: Entry) -> Iterator[Group]:
    inner = list(groups(table.entries, (*table.path, None)))
    columns = tuple(field for group in inner if not group.is_table for field in group.fields)
    yield Group((*table.path, None), title_of(table.path), columns, is_table=True)
    yield from (group for group in inner if group.is_table)


def title_of(path: Path, start: int = 0) -> Text:
    """The labels along a path, from the step `start` on: "Soils › Retained soil"."""
    labels: list[Text] = []
    for depth in range(start, len(path)):
        step, parent = path[depth], shape_at(path[:depth])
        if note := note_at(path[: depth + 1]):
            labels.append(note.label)
        elif isinstance(parent, Record) and isinstance(step, int) and step < len(parent.notes):
            labels.append(list(parent.notes.values())[step].label)  # a block written as the list of its values
        elif step is not None:
            name = Text.verbatim(str(step + 1) if isinstance(step, int) else step)
            is_row = labels and not isinstance(parent, Record)
            labels.append(Text.join(" ", (labels.pop(), name)) if is_row else name)
    return Text.join(" › ", labels) if labels else GENERAL


def is_bars(shape: Shape | None) -> bool:
    return isinstance(shape, Record) and shape.model is Bars


def is_named_steel(path: Path, needed: Needed) -> bool:
    """Bars at a spacing, for which the name on the drawing is enough."""
    return is_bars(shape_at(path)) and format_path((*any_row(path), "spacing")) in needed


def unit_of(shape: Shape | None) -> str:
    """The unit of a number, or of the numbers of a list."""
    item = shape.item if isinstance(shape, ListOf) else shape
    return item.unit if isinstance(item, Number) else ""


def choices_of(shape: Shape | None) -> tuple[Choice, ...]:
    item = shape.item if isinstance(shape, ListOf) else shape
    return item.choices if isinstance(item, Words) else ()
