"""The JSON report's keys. They are a public contract: add to them, and never rename one."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict

from plomada.engine.findings import Agreement, Evidence, Status, Verdict
from plomada.engine.standard import Level
from plomada.engine.tracing.steps import StepKind


class QuantityJson(TypedDict):
    value: float
    unit: str


class StepJson(TypedDict, total=False):
    """Keys that do not apply to a step are left out."""

    kind: StepKind
    name: str
    title: str
    symbol: str
    context: str
    formula: str
    substituted: str
    conditions: list[str]
    value: Any
    unit: str
    clause: str
    equation: str
    borrowed: str
    ruling: str
    overlay: str


class CombinationJson(TypedDict):
    name: str
    status: Status
    actual: QuantityJson | None
    limit: QuantityJson | None
    utilization: float | None
    governs: bool


class RemedyJson(TypedDict):
    input: str
    comparison: Literal[">=", "<="] | None
    value: QuantityJson | None
    along_with: list[str]
    breaks: list[str]
    message: str


class ValueChangeJson(TypedDict):
    name: str
    old: str | None
    new: str | None


class DecisionJson(TypedDict):
    outcome: Literal["accepted", "rejected", "waived"]
    by: str
    date: str
    reason: str
    lapsed: bool
    changes: NotRequired[list[ValueChangeJson]]  # of what it was made on, where there are any


class UnmatchedJson(TypedDict):
    rule: str
    subject: str | None
    decision: DecisionJson


class OursJson(TypedDict):
    agreement: Agreement
    met: bool
    actual: QuantityJson | None
    limit: QuantityJson | None
    utilization: float | None


class FindingJson(TypedDict):
    rule: str
    standard: str
    clause: str
    title: str
    level: Level
    subject: str | None
    status: Status
    actual: QuantityJson | None
    comparison: str | None
    limit: QuantityJson | None
    utilization: float | None
    situation: str | None
    evidence: Evidence
    ours: OursJson | None  # the same requirement on our own calculation, where it was judged on a submitted result
    evidence_note: str | None
    missing: list[str]
    message: str
    submitted: list[str]
    advice: str | None
    borrowed: str | None
    ruling: str | None
    overlay: str | None
    remedies: list[RemedyJson]
    decision: DecisionJson | None
    combinations: list[CombinationJson]
    trace: list[StepJson]


class ImportedJson(TypedDict):
    input: str
    value: QuantityJson | None
    file: str
    sha256: str
    program: str
    analysis: str  # of a table: its name, and the rows kept
    method: str
    column: str | None
    row: int | None


class DesignJson(TypedDict):
    name: str
    source: str
    sha256: str
    type: str
    standards: list[str]
    verdict: Verdict
    assumptions: list[str]
    imported: list[ImportedJson]
    findings: list[FindingJson]
    # Reports of earlier releases lack these.
    permit: NotRequired[dict[str, str] | None]
    decisions_from: NotRequired[list[str]]
    unmatched: NotRequired[list[UnmatchedJson]]


class ChangeJson(TypedDict):
    action: Literal["added", "amended", "disabled"]
    target: str
    message: str


class OverlayJson(TypedDict):
    id: str
    title: str
    sha256: str
    changes: list[ChangeJson]


class StandardJson(TypedDict):
    id: str
    title: str
    edition: str
    standing: str
    sha256: str
    overlays: list[OverlayJson]


class ProblemJson(TypedDict):
    file: str
    line: int | None
    cell: str
    field: str
    message: str


class ToolJson(TypedDict):
    name: str
    version: str


class ReportJson(TypedDict):
    format: int
    tool: ToolJson
    designs: list[DesignJson]
    standards: list[StandardJson]
    problems: list[ProblemJson]
    skipped: NotRequired[list[ProblemJson]]  # reports of earlier releases lack it
    unmatched: NotRequired[list[ProblemJson]]  # decisions for designs that were not checked, where there are any
