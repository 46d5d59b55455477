"""What can happen to a permit. Its history is a list of these, and nothing else is kept of it."""

import hashlib
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter

from plomada.engine.findings import Verdict
from plomada.permits.decisions import Entry

Hash = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
Paper = Literal["letter", "approval"]


class Stored(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class File(Stored):
    name: str
    sha256: Hash
    size: int

    @staticmethod
    def of(name: str, content: bytes) -> "File":
        return File(name=name, sha256=hashlib.sha256(content).hexdigest(), size=len(content))


class Judged(Stored):
    """The release and the rules that gave a verdict."""

    release: str
    rules: dict[str, Hash]  # by standard, or by `standard+overlay`
    files: list[File] = []  # of the office's own rules


class Version(Stored):
    """One section, as one submission has it."""

    section: int = Field(ge=1)
    name: str
    file: File
    index: int = Field(ge=0)  # among the designs of that file
    links: dict[str, File] = {}  # its result files, by the names that it gives them
    verdict: Verdict  # on arrival, with the decisions made until then


class Observed(Stored):
    """An observation that a letter leaves open."""

    number: int
    section: int
    topic: str  # a rule's id, or the block whose data is missing
    title: str
    rules: list[str] = Field(min_length=1)
    submission: int  # the one that it was made on
    is_rejection: bool = False


class _Event(Stored):
    at: str = Field(pattern=r"^\d{4}-\d\d-\d\dT\d\d:\d\d")
    by: str

    @property
    def date(self) -> str:
        return self.at[:10]


class Covered(_Event):
    kind: Literal["cover"] = "cover"
    cover: dict[str, str]


class Submitted(_Event):
    kind: Literal["submission"] = "submission"
    files: list[File]
    versions: list[Version]
    judged: Judged

    @property
    def unread(self) -> list[File]:
        """Drawings, reports and whatever else is kept and gave no design or result."""
        used = [file for own in self.versions for file in (own.file, *own.links.values())]
        return [file for file in self.files if file not in used]


class Withdrawn(_Event):
    kind: Literal["withdrawal"] = "withdrawal"
    section: int
    reason: str


class Decided(_Event):
    kind: Literal["decision"] = "decision"
    section: int | None  # none for one that was brought in and is for no section
    entry: Entry  # it has an origin if it was made elsewhere
    judged: Judged


class Issued(_Event):
    kind: Literal["issue"] = "issue"
    paper: Paper
    documents: list[File]
    observations: list[Observed]
    judged: Judged


class Imported(_Event):
    kind: Literal["import"] = "import"
    file: File  # which is not kept
    brought: int  # how many of the events just before this one


Event = Annotated[Covered | Submitted | Withdrawn | Decided | Issued | Imported, Field(discriminator="kind")]
EVENT: TypeAdapter[Event] = TypeAdapter(Event)


def files_of(event: Event) -> list[File]:
    """Those that are kept with it."""
    match event:
        case Submitted():
            used = (file for own in event.versions for file in (own.file, *own.links.values()))
            return [*event.files, *used, *event.judged.files]
        case Issued():
            return [*event.documents, *event.judged.files]
        case Decided():
            return event.judged.files
    return []
