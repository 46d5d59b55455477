"""The restricted tree that an expression becomes. It is all that is compiled, traced, rendered or cached."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Final

from plomada.text import Text

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
ARITHMETIC = ("+", "-", "*", "/", "^")
CASE = "case"  # the variable that stands for the load combination


@dataclass(frozen=True, slots=True)
class Provenance:
    """Where a formula or a value comes from."""

    equation: str = ""
    borrowed: Text | None = None  # its origin, where that is not the standard itself
    ruling: Text | None = None  # how an unclear, wrong or silent text was read


@dataclass(frozen=True, slots=True)
class Backing:
    """How a quantity's own formula backs the value that is submitted for it."""

    quantity: str  # its key
    requires: tuple[str, ...] = ()  # the blocks of a design whose inputs the formula may not be left without
    conventions: tuple[str, ...] = ()  # the keys of flags that may be taken either way
    is_slow: bool = False  # it is not run beside a submitted value when the cross-check is off
    remarks: bool = True  # false where other rules warn and ask about the difference

    @property
    def flag(self) -> str:
        """Turned on, the quantity takes its own formula."""
        return f"ours:{self.quantity}"


# Final and not frozen: a check reads ten thousand from the cache, and a frozen one takes five times as long to make.
@dataclass(unsafe_hash=True, slots=True)
class Node:
    """
    | op | value | args |
    |---|---|---|
    | `number` (in SI), `text`, `flag` | the literal | |
    | `name` | before linking: any name | |
    | `design`; `variable`, `free` | ; the variable, written or handed on unwritten | |
    | `ref` | a definition's key | its arguments, then its free variables |
    | `field`, `given` | the field's name | the record |
    | `default` | | the field, the fallback |
    | `index` | | the table, the key |
    | `call`, `method` | a built-in, a function of `mechanics` | the arguments |
    | `list`; `record`, `map` | | the items; `entry` nodes, each with a name and one argument |
    | `each` | the variable | the list, the condition, the item |
    | `if` | | the condition, then, else |
    | `valid_if`, `fails_unless` | | the condition, the value; with a `cause` |
    | `believed` | | whether a value is submitted, whether it is impossible, the tolerance; with a `backing` |
    | `source` | | the value; with a `provenance` |
    | `combinations` | | an `entry` for each factor, holding the list of its values |
    | arithmetic, comparisons, `in`, `and`, `or`, `not`, `negative`, `concat`, `flatten` | | the operands |
    """

    op: Final[str]
    value: Final[bool | float | str | None] = None
    args: Final[tuple["Node", ...]] = ()
    unit: Final[Any] = ""  # the unit shown; for a computed record, a dict of its fields' units
    cause: Final[Text | None] = None
    provenance: Final[Provenance | None] = None
    backing: Final[Backing | None] = None

    @property
    def name(self) -> str:
        return str(self.value)

    def walk(self) -> Iterator["Node"]:
        yield self
        for argument in self.args:
            yield from argument.walk()


NO_SOURCE = Provenance()
TRUE = Node("flag", True)
