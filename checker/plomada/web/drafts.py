"""What the page sends: its sections as they are typed, the decisions made, and the result files that they name."""

import datetime
import hashlib
from dataclasses import asdict, replace
from typing import Any, TypeVar

from pydantic import Base64Bytes, BaseModel, ValidationError

from plomada.api.checks import Checker
from plomada.api.reading import with_results
from plomada.design.inputs.features import left_blank
from plomada.design.inputs.names import input_name
from plomada.design.submission import Submission, submission_from
from plomada.engine.catalog import Catalog
from plomada.engine.findings import INPUT_CHECKS, DesignReport, Finding
from plomada.engine.judge import Detail
from plomada.engine.standard import RuleHeading
from plomada.files.attachments import SentFiles
from plomada.files.yaml_text import Document
from plomada.formats.guide import Guide
from plomada.formats.writing import write_designs
from plomada.permits.decisions import Action, Entry, decide, number_of, rebound
from plomada.problems import CauseError, InputError, Problem
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.web.replies import Reply, as_json

_Sent = TypeVar("_Sent", bound=BaseModel)
_TYPED = Text("formulario web", "web form")
_EDITED = Text("{file}, modificado en el formulario web", "{file}, changed in the web form")
_HERE = Text("tomadas en el formulario web", "made in the web form")
_NO_STANDARD = Text("elija al menos una norma", "choose at least one standard")
_NOT_UNDERSTOOD = Text("el servidor no entiende el pedido ({detail})", "the server cannot read the request ({detail})")
_CHANGED = Text(
    "ese punto ya no está pendiente con los datos actuales", "with the present data, that is no longer open"
)
_SAID_TO_HAVE = RuleHeading(
    f"{INPUT_CHECKS}/values/feature",
    INPUT_CHECKS,
    "values",
    Text("Se respondió que sí, y faltan sus datos", "The answer was yes, and its inputs are missing"),
)


class Draft(BaseModel):
    tree: dict[str, Any]
    file: str = ""  # that it was opened from
    sha256: str = ""  # of that file, for as long as nothing is changed
    features: list[str] = []  # those that are switched on, whether or not they have values yet
    decisions: list[Entry] = []  # its own, under whatever name it had then

    def own_decisions(self, name: str, number: str) -> list[Entry]:
        return [rebound(replace(own, origin=own.origin or _HERE), name, number) for own in self.decisions]

    def submission(self, style: Style) -> Submission:
        """A changed design never goes by the name or the hash of the file that it came from."""
        if self.sha256:
            return submission_from(Document(self.file, self.tree), self.sha256)
        source = style(_EDITED.format(file=self.file) if self.file else _TYPED)
        digest = hashlib.sha256(write_designs([self.tree], "yaml", Guide(style.language))).hexdigest()
        return submission_from(Document(source, self.tree), digest)


class Work(BaseModel):
    files: dict[str, Base64Bytes] = {}
    remedies: bool = False

    def checked(
        self, draft: Draft, catalog: Catalog, style: Style, detail: Detail, is_whole: bool = True
    ) -> DesignReport:
        submission = draft.submission(style)
        if not submission.design.standards and not catalog.own_standards:
            raise InputError(Problem(_NO_STANDARD, submission.source, field="standards"))
        checker = Checker(
            catalog, review=draft.own_decisions(submission.name, number_of(submission.design)), remedies=self.remedies
        )
        checker = replace(checker, second_opinion=is_whole)
        report = checker.design(with_results(submission, SentFiles(self.files)), detail)
        if blank := left_blank(submission.design, draft.features):
            names = tuple(input_name(tuple(map(str, feature.first))) for feature in blank)
            report.findings.append(Finding(_SAID_TO_HAVE, "missing", missing=names))
        return report


def parsed(model: type[_Sent], body: bytes) -> _Sent:
    try:
        return model.model_validate_json(body)
    except ValidationError as error:
        first = error.errors()[0]
        raise CauseError(_NOT_UNDERSTOOD.format(detail=": ".join(map(str, (*first["loc"], first["msg"]))))) from None


class _Deciding(Work):
    section: Draft
    rule: str
    subjects: list[str]
    outcome: Action
    by: str
    date: datetime.date
    reason: str


def record_decision(catalog: Catalog, style: Style, body: bytes) -> Reply:
    asked = parsed(_Deciding, body)
    report = asked.checked(asked.section, catalog, style, "open")
    rows = {own.subject.id if own.subject else "": own for own in report.findings if own.rule.id == asked.rule}
    if not rows.keys() >= set(asked.subjects):
        raise CauseError(_CHANGED)
    made = (asked.outcome, asked.by, asked.date.isoformat(), asked.reason)
    return as_json([asdict(decide(report, rows[subject], *made)) for subject in asked.subjects])
