"""How a finding was reached, in a form that any language, unit system or typesetter can be rendered from."""

from dataclasses import dataclass, field
from typing import Literal

from plomada.engine.language.nodes import NO_SOURCE, Provenance
from plomada.problems import Location
from plomada.text import Text


@dataclass(frozen=True, slots=True)
class Value:
    """A number in SI with the unit that it is shown in; a yes or no; words; a list; or None when it is unknown.

    A record is a list whose items have labels.
    """

    data: "float | bool | Text | tuple[Value, ...] | None"
    unit: str = ""
    label: Text | None = None


@dataclass(frozen=True, slots=True)
class Term:
    """A formula with its conditionals resolved, and a value at each leaf.

    | op | meaning |
    |---|---|
    | `literal` | `value`, as the rule writes it |
    | `symbol` | `name` such as `σ_v`, with its `value`; the part after the first `_` is a subscript |
    | `label` | the same, for something that has a name in words and no symbol |
    | `call` | the function `name` on `args`; `value` is its result |
    | `apply` | a function defined in the rules, whose symbol is `name`, on `args`; `value` is its result |
    | `each` | `args[0]`, if there is any row, stands for every row; `value` lists the results |
    | `list`, `record` | `args`; in a record each is an `entry` with a `name` and one argument |
    | `index` | the table `args[0]` at `args[1]`; `value` is the entry |
    | `+ - * / ^`, comparisons, `in`, `and`, `or`, `not`, `negative` | on `args` |
    """

    op: str
    args: tuple["Term", ...] = ()
    name: Text | None = None
    value: Value | None = None


StepKind = Literal["input", "absent", "default", "constant", "factor", "quantity", "condition", "requirement"]


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    """One line of a calculation. Findings share the steps that they have in common."""

    kind: StepKind
    name: str  # an input's path, or a definition's key
    title: Text
    value: Value
    symbol: str = ""
    formula: Term | None = None
    conditions: tuple[tuple[Term, bool | None], ...] = ()  # the tests that chose this formula, and how each came out
    clause: str = ""
    provenance: Provenance = NO_SOURCE
    overlay: str = ""
    context: Text | None = None  # the row or load combination that it was computed for
    location: Location = ()  # of an input
    # What its formula refers to, of which a trace may leave out the bookkeeping. The ledger fills it in.
    uses: "list[Step]" = field(default_factory=list, repr=False)
