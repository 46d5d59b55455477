"""A standard once it is loaded and checked: plain data, ready to be compiled, explained or cached."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from plomada.design.model import Design
from plomada.engine.language.nodes import NO_SOURCE, Backing, Node, Provenance
from plomada.text import Text

Level = Literal["shall", "should"]
Vocabulary = Literal["hormigon", "concreto"]  # with fundación, as in Argentina; with cimentación, as in Guatemala
Coverage = Literal["automatic", "partial", "judgement", "reference", "informative", "pending"]


@dataclass(frozen=True, slots=True)
class Situation:
    """A second state in which the wall is checked, by turning a flag on."""

    when: str  # the key of the flag that says whether it can arise
    otherwise: Text  # what the first state is called beside it


@dataclass(frozen=True, slots=True)
class Definition:
    """A named quantity, function, table, list of subjects or set of load combinations."""

    key: str  # its name; a local one is prefixed with its clause or rule
    title: Text
    node: Node
    clause: str = ""
    symbol: str = ""
    parameters: tuple[str, ...] = ()
    free: tuple[str, ...] = ()  # the subjects, and the load combination, that it varies with
    provenance: Provenance = NO_SOURCE
    overlay: str = ""  # the overlay that changed or added it
    file: str = ""
    line: int = 0
    # By wall type: what starters ask for, in place of all that it reads.
    asks_for: dict[str, tuple[str, ...]] | None = None
    unlimited: bool = False
    bookkeeping: bool = False
    situation: Situation | None = None
    is_claim: bool = False  # a flag that counts on the designer's word

    @property
    def name(self) -> str:
        return self.key.rpartition("/")[2]


@dataclass(frozen=True, slots=True)
class Caption:
    """A row's name in words, in place of its label."""

    when: Node
    says: Text
    slots: tuple[Node, ...]  # the row's fields that it has in braces


@dataclass(frozen=True, slots=True)
class SubjectKind:
    name: str
    title: Text
    rows: str  # the key of the definition that lists them
    label: Node | None = None
    captions: tuple[Caption, ...] = ()


@dataclass(frozen=True, slots=True)
class Condition:
    node: Node
    otherwise: Text  # why the rule does not apply, when this is false
    of_clause: bool = False  # written once, for all the rules of its file


@dataclass(frozen=True, slots=True)
class RuleHeading:
    """What a report needs to know of a rule."""

    id: str
    standard: str
    clause: str
    title: Text
    level: Level = "shall"
    question: Text | None = None
    advice: Text | None = None
    provenance: Provenance = NO_SOURCE
    remedies: tuple[str, ...] = ()  # inputs whose change may mend a failure: "geometry.base_width", "layers[].length"
    overlay: str = ""


@dataclass(frozen=True, slots=True)
class Topic:
    """What a question is about, beside what it shows."""

    paths: tuple[str, ...] = ()  # inputs and whole blocks, as `anchors[].depth`; an empty one is the whole design
    nodes: tuple[Node, ...] = ()  # quantities, and the rule's row or its fields


@dataclass(frozen=True, slots=True)
class Rule:
    heading: RuleHeading
    walls: tuple[str, ...]
    applies: tuple[Condition, ...] = ()
    row_applies: tuple[Condition, ...] = ()  # those that vary with the subject
    subject: str = ""
    combinations: tuple[str, ...] = ()
    require: Node | None = None
    show: tuple[Node, ...] = ()
    file: str = ""
    line: int = 0
    claim: str = ""  # the key of the claim that it questions
    states_scope: bool = False  # its error stands for all that share its cause
    about: Topic | None = None
    asks_if: Node | None = None  # the question then stands in for the requirement

    @property
    def nodes(self) -> list[Node]:
        conditions = [condition.node for condition in self.applies + self.row_applies]
        return [*conditions, *filter(None, (self.asks_if, self.require)), *self.show]


@dataclass(frozen=True, slots=True)
class Clause:
    clause: str
    title: Text
    summary: Text
    coverage: Coverage
    walls: tuple[str, ...] = ()  # none: every type that the standard covers
    see: tuple[str, ...] = ()
    not_checked: Text | None = None
    ruling: Text | None = None


@dataclass(frozen=True, slots=True)
class Change:
    action: Literal["added", "amended", "disabled"]
    target: str  # a rule's id, or a quantity's name
    title: Text
    reason: Text | None = None
    before: str = ""
    after: str = ""


@dataclass(frozen=True, slots=True)
class Overlay:
    id: str
    title: Text
    sha256: str
    changes: tuple[Change, ...] = ()


@dataclass(frozen=True, slots=True)
class Edition:
    """What a report says of a standard that it applied."""

    id: str
    name: str  # short: "CIRSOC 804"
    title: Text
    edition: Text
    standing: Text
    sha256: str
    overlays: tuple[Overlay, ...] = ()


@dataclass(frozen=True, slots=True)
class Wiring:
    """The flags that the judge may turn over, and what rests on each, as one bit for each of `flags`."""

    situations: tuple[str, ...] = ()
    claims: tuple[str, ...] = ()
    backings: tuple[Backing, ...] = ()
    flags: tuple[str, ...] = ()
    of_definitions: dict[str, int] = field(default_factory=dict)
    of_rules: dict[str, int] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Outline:
    """How a calculation record sets out the standard's rules. It changes no finding."""

    words: Vocabulary | None = None
    pressures: tuple[str, ...] = ()  # the quantities that are worked out under that heading
    forces: dict[str, str] = field(default_factory=dict)  # by wall type, the quantity that lists its forces
    # Each is a family of rules, as patterns of `clause/name`, of which the most utilized is worked out.
    stability: tuple[str, ...] = ()
    members: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, eq=False, weakref_slot=True)
class Standard:
    edition: Edition
    walls: tuple[str, ...]
    rules: tuple[Rule, ...] = ()
    clauses: tuple[Clause, ...] = ()
    definitions: Mapping[str, Definition] = field(default_factory=dict)
    subjects: dict[str, SubjectKind] = field(default_factory=dict)
    words: dict[str, Text] = field(default_factory=dict)  # names of factors, of computed fields and of computed words
    companion: bool = False  # a second opinion beside the chosen standards, which alone checks nothing
    mixed: dict[str, str] = field(default_factory=dict)  # types that may share a section, and the key that shows each
    successors: dict[str, tuple[str, bool]] = field(default_factory=dict)  # of former names; true if it is the same
    wiring: Wiring = field(default_factory=Wiring)
    outline: Outline = field(default_factory=Outline)

    def types_of(self, design: Design) -> frozenset[str]:
        """The design's own type, and those whose parts its section has too."""
        if design.type not in self.mixed:
            return frozenset({design.type})
        return frozenset({design.type, *(other for other, key in self.mixed.items() if getattr(design, key))})

    @property
    def id(self) -> str:
        return self.edition.id
