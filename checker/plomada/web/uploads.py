"""Files that come with a request, checked as `plomada check` would check them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PureWindowsPath

from plomada.api.checks import Checker
from plomada.api.reading import with_results
from plomada.api.rendering import rendered
from plomada.design.submission import Submission
from plomada.engine.catalog import Catalog
from plomada.engine.findings import Report
from plomada.engine.judge import Detail
from plomada.files.attachments import SentFiles
from plomada.formats.reading import DESIGN_SUFFIXES, read_designs
from plomada.permits.review_file import read_review
from plomada.problems import CauseError, InputError, Problem
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.web.replies import Reply

REVIEW_FIELD = "review"
_NO_FILES = Text("el envío no trae ningún diseño", "the request holds no design")
_UNUSED = Text(
    "no es un diseño ({suffixes}), y ningún diseño enviado lo nombra en results.files",
    "it is not a design ({suffixes}), and no design that was sent names it in results.files",
).format(suffixes=" ".join(DESIGN_SUFFIXES))
_TWO_ALIKE = Text("se enviaron varios archivos llamados «{name}»", "several files called '{name}' were sent")


@dataclass(frozen=True, slots=True)
class Upload:
    name: str
    content: bytes
    field: str = ""

    @property
    def may_be_design(self) -> bool:
        return self.name.lower().endswith(DESIGN_SUFFIXES)


def _files_named(submission: Submission) -> set[str]:
    results = submission.design.results
    return {PureWindowsPath(link.file).name for link in (results and results.files) or ()}


def _read(upload: Upload) -> tuple[list[Submission], Sequence[Problem]]:
    if not upload.may_be_design:
        return [], [Problem(_UNUSED, upload.name)]
    try:
        return read_designs(upload.content, upload.name), []
    except InputError as error:
        return [], error.problems


def check_uploads(
    catalog: Catalog, style: Style, uploads: list[Upload], standards: list[str], detail: Detail, remedies: bool
) -> Reply:
    checker = Checker(catalog, [catalog.resolve(name) for name in standards], remedies=remedies)
    reviews = [read_review(upload.content, upload.name) for upload in uploads if upload.field == REVIEW_FIELD]
    checker = replace(checker, review=[entry for entries in reviews for entry in entries])
    sent = [upload for upload in uploads if upload.field != REVIEW_FIELD]
    if not sent:
        raise CauseError(_NO_FILES)
    read = [_read(upload) for upload in sent]
    named = {name for submissions, _ in read for submission in submissions for name in _files_named(submission)}
    for name, times in Counter(upload.name for upload in sent).items():
        if times > 1 and name in named:
            raise CauseError(_TWO_ALIKE.format(name=name))
    files = {upload.name: upload.content for upload in sent}
    report = Report()
    is_alone = sum(len(submissions) for submissions, _ in read) == 1
    for upload, (submissions, problems) in zip(sent, read, strict=True):
        report.problems += () if upload.name in named else problems
        for submission in submissions:
            try:
                report.designs.append(checker.design(with_results(submission, SentFiles(files)), detail, is_alone))
            except InputError as error:
                report.problems += error.problems
    return Reply(rendered(checker.with_strays(report), "json", style), status=422 if report.problems else 200)
