"""A permit's documents: one letter or one approval for all its sections, and their calculation record."""

import importlib.util
import re
import unicodedata
from dataclasses import replace
from typing import Literal

from plomada.api.permits.office import MOVED_ON, Office, signer
from plomada.api.rendering import FORMATS, rendered
from plomada.engine.findings import Report
from plomada.permits.events import Event, Issued, Paper
from plomada.permits.permit import Permit
from plomada.permits.standing import Standing
from plomada.problems import CauseError, InputError
from plomada.reports.permit.follow_up import follow_up, left_open
from plomada.reports.permit.papers import Issue, approval, letter
from plomada.reports.permit.wording import awaits
from plomada.reports.record.blocks import Document
from plomada.reports.record.letter_docx import as_docx
from plomada.reports.record.letter_text import as_text
from plomada.reports.record.page import page
from plomada.reports.record.pdf import typeset
from plomada.reports.record.record import record
from plomada.reports.wording import Style
from plomada.sizing.remedies import add_remedies
from plomada.text import Text

Form = Literal["pdf", "html", "txt", "docx"]
_EXTRAS: dict[Form, str] = {"pdf": "typst", "html": "", "txt": "", "docx": "docx"}  # the package that each needs
_RECORD = Text("memoria", "record")
_STEMS: dict[Paper, Text] = {"letter": Text("observaciones", "letter"), "approval": Text("aprobacion", "approval")}
_NOTHING_TO_OBSERVE = Text("no hay ninguna observación que comunicar", "there is no observation to send")
_NOT_READY = Text("no se puede aprobar todavía. Espera: {awaits}", "it cannot be approved yet. It awaits: {awaits}")
_ALREADY = Text("el expediente ya está aprobado", "the permit is already approved")
_NO_SECTIONS = Text("el expediente no tiene ninguna sección", "the permit has no section")


def stem_of(permit: Permit) -> str:
    return "-".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFC", permit.number)))[:60] or "plomada"


def written(document: Document, form: Form) -> bytes:
    if form == "html":
        return page(document).encode()
    return {"pdf": typeset, "txt": as_text, "docx": as_docx}[form](document)


def _on_paper(standing: Standing, style: Style) -> Style:
    return replace(style, keys=False).under([own for report in standing.reports.values() for own in report.applied])


def _paper(office: Office, standing: Standing, paper: Paper, issue: Issue, style: Style) -> Document:
    style = _on_paper(standing, style)
    if standing.problems:
        raise InputError(*(problem for own in standing.problems.values() for problem in own))
    if paper == "approval":
        if not standing.can_be_approved:
            raise CauseError(_NOT_READY.format(awaits=awaits(standing.summary)))
        return approval(standing, issue, style)
    for report in standing.reports.values():
        add_remedies(report, [own for own in report.applied if not own.companion])
    tracked = follow_up(office.compare(standing), style)
    if not left_open(tracked):
        raise CauseError(_NOTHING_TO_OBSERVE)
    return letter(standing, tracked, issue, style)


def draft(office: Office, uid: str, paper: Paper, form: Form, readers: Style) -> bytes:
    """Marked as such, and kept nowhere."""
    issue = Issue(office.profile, office.now()[:10], by="", number=None)
    return written(_paper(office, office.standing(office.permit(uid)), paper, issue, office.style(readers)), form)


def issue(
    office: Office, uid: str, paper: Paper, by: str, readers: Style, seen: str | None = None, needs: Form = "txt"
) -> Standing:
    """Its documents are kept as they are made here, whatever rules or release come later."""
    style = office.style(readers)
    forms = [own for own, extra in _EXTRAS.items() if own == needs or not extra or importlib.util.find_spec(extra)]

    def make(permit: Permit) -> list[Event]:
        standing, now = office.standing(permit), office.now()
        if seen not in (None, standing.token):
            raise CauseError(MOVED_ON)
        if paper == "approval" and permit.approval:
            raise CauseError(_ALREADY)
        number = len(permit.papers(paper)) + 1
        document = _paper(office, standing, paper, Issue(office.profile, now[:10], signer(by), number), style)
        name = f"{stem_of(permit)}-{style(_STEMS[paper])}-{number}"
        documents = [office.hold(f"{name}.{form}", written(document, form)) for form in forms]
        if paper == "approval":
            whole = replace(style, annex=True)  # what is kept must show every calculation
            documents.append(office.hold(f"{name}-{style(_RECORD)}.html", report_of(office, permit, "html", whole)))
        observed = left_open(follow_up(standing, style)) if paper == "letter" else []
        judged = office.judged(list(standing.reports.values()))
        return [Issued(at=now, by=signer(by), paper=paper, documents=documents, observations=observed, judged=judged)]

    return office.change(uid, make)


def report_of(office: Office, permit: Permit, name: str, style: Style, section: str = "") -> bytes:
    """The latest sections, with the permit's decisions, in any format of `plomada check`."""
    report = Report()
    for own in [permit.section_named(section)] if section else permit.active:
        submission = office.submission(permit, own.latest)
        checker = replace(
            office.rules.checker(submission), review=permit.decisions(own), remedies=FORMATS[name].remedies
        )
        report.designs.append(checker.design(submission, FORMATS[name].detail))
    if not report.designs:
        raise CauseError(_NO_SECTIONS)
    if name not in ("html", "pdf"):
        return rendered(report, name, style)
    document = replace(record(report, style), letterhead=office.profile.letterhead)
    return written(document, "pdf" if name == "pdf" else "html")
