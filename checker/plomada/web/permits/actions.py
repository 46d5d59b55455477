"""What each form of the permits' pages does. Its fields come as one part, in JSON, beside its files."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, get_args

from pydantic import RootModel

from plomada.api.permits import deciding, issuing, submitting, transfer
from plomada.api.permits.office import Office
from plomada.api.permits.profiles import change_profile, folder_for_profile, limit_as_stored, limits_of
from plomada.api.permits.receiving import gathered
from plomada.engine.catalog import Catalog
from plomada.permits.decisions import Action
from plomada.permits.events import Paper
from plomada.permits.matching import WhichSectionError
from plomada.permits.review_file import read_review
from plomada.permits.standing import Standing
from plomada.problems import CauseError
from plomada.reports.filing import COVER
from plomada.reports.permit.wording import BROUGHT, NUMBERED, PAPERS, SUBMISSION
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.web.drafts import parsed
from plomada.web.permits.migration import migrate
from plomada.web.permits.visit import Visit
from plomada.web.replies import Reply, as_json
from plomada.web.templating import render
from plomada.web.uploads import Upload

_MALFORMED = Text("el servidor no entiende el pedido ({detail})", "the server cannot read the request ({detail})")
_NO_FILE = Text("elija un archivo", "choose a file")
_DONE = {
    "open": Text("Se abrió el expediente.", "The permit was opened."),
    "submit": Text("Se agregó: {what}.", "Added: {what}."),
    "cover": Text("Se guardó la carátula.", "The cover was saved."),
    "withdraw": Text("Se retiró la sección.", "The section was withdrawn."),
    "decide": Text("Decisiones anotadas: {n}.", "Decisions recorded: {n}."),
    "issue": Text("Se emitió: {what}.", "Issued: {what}."),
    "import": Text("Hechos nuevos en su historia: {n}.", "Events new to its history: {n}."),
    "profile": Text("Se guardó el perfil, que rige para todos los expedientes.", "Saved: it holds for every permit."),
}

Done = tuple[Standing | None, Text]


class _Fields(RootModel[dict[str, list[str]]]):
    pass


@dataclass(frozen=True, slots=True)
class _Sent:
    office: Office
    style: Style
    user: str | None
    fields: dict[str, list[str]]
    uploads: list[Upload]

    def __getitem__(self, name: str) -> str:
        return (self.fields.get(name) or [""])[-1]

    @property
    def by(self) -> str:
        return self.user or self["by"]

    @property
    def cover(self) -> dict[str, str]:
        return {key: self[key] for key in COVER if key in self.fields}

    @property
    def file(self) -> Upload:
        if not self.uploads:
            raise CauseError(_NO_FILE)
        return self.uploads[0]

    @property
    def delivery(self) -> submitting.Delivery:
        told = dict(zip(self.fields.get("design", ()), self.fields.get("is", ()), strict=False))
        return submitting.Delivery(
            gathered((own.name, own.content) for own in self.uploads), told, bool(self["anyway"])
        )

    def choice(self, name: str, options: Any) -> Any:
        if self[name] not in get_args(options):
            raise CauseError(_MALFORMED.format(detail=name))
        return self[name]


def _open(sent: _Sent) -> Done:
    return submitting.open_permit(sent.office, sent.cover, sent.by, sent.delivery if sent.uploads else None), _DONE[
        "open"
    ]


def _submit(sent: _Sent) -> Done:
    standing = submitting.submit(sent.office, sent["permit"], sent.delivery, sent.by)
    return standing, _DONE["submit"].format(what=NUMBERED.format(title=SUBMISSION, n=len(standing.permit.submissions)))


def _cover(sent: _Sent) -> Done:
    return submitting.change_cover(sent.office, sent["permit"], sent.cover, sent.by), _DONE["cover"]


def _withdraw(sent: _Sent) -> Done:
    return submitting.withdraw(sent.office, sent["permit"], sent["section"], sent.by, sent["reason"]), _DONE["withdraw"]


def _decide(sent: _Sent) -> Done:
    written = [re.fullmatch(r"(\d{1,9}) (\S+) ?(.*)", own) for own in sent.fields.get("target", ())]
    if not all(written):
        raise CauseError(_MALFORMED.format(detail="target"))
    targets = [deciding.Target(int(own[1]), own[2], own[3]) for own in written if own]
    action = sent.choice("action", Action)
    standing = deciding.record(sent.office, sent["permit"], action, targets, sent.by, sent["reason"], sent["seen"])
    return standing, _DONE["decide"].format(n=len(targets))


def _bring(sent: _Sent) -> Done:
    """From a file that is chosen now, or that came with a submission."""
    kept = sent.office.permit(sent["permit"]).files.get(sent["kept"])
    entries = (
        read_review(sent.office.content(kept), kept.name) if kept else read_review(sent.file.content, sent.file.name)
    )
    brought = deciding.bring_in(sent.office, sent["permit"], entries, sent.by)
    return brought.standing, BROUGHT.format(
        taken=brought.taken, unmatched=brought.unmatched, passed=brought.passed_over
    )


def _issue(sent: _Sent) -> Done:
    paper: Paper = sent.choice("paper", Paper)
    standing = issuing.issue(sent.office, sent["permit"], paper, sent.by, sent.style, sent["seen"])
    return standing, _DONE["issue"].format(
        what=NUMBERED.format(title=PAPERS[paper], n=len(standing.permit.papers(paper)))
    )


def _import(sent: _Sent) -> Done:
    standing, news = transfer.import_permit(sent.office, sent.file.name, sent.file.content, sent.by)
    return standing, _DONE["import"].format(n=news)


def _migrate(sent: _Sent) -> Done:
    return migrate(sent.office, sent.cover, sent.by, sent.file.content, sent.style), _DONE["open"]


def _profile(sent: _Sent) -> Done:
    office = sent.office
    folders = {name: own for name, own in office.profile.folders.items() if name not in sent.fields.get("drop", ())}
    if sent.uploads:
        folders |= folder_for_profile(gathered((own.name, own.content) for own in sent.uploads))
    changes: dict[str, Any] = {key: sent[key] or None for key in ("country", "language", "units")}
    changes |= {"letterhead": sent["letterhead"].splitlines(), "standards": sent.fields.get("standards", [])}
    changes |= {
        "decimal": sent["decimal"],
        "overlay_id": sent["overlay_id"],
        "limits": _limits(sent),
        "folders": folders,
    }
    if not re.fullmatch(r"\d{1,9}", sent["seen"]):
        raise CauseError(_MALFORMED.format(detail="seen"))
    change_profile(office, changes, sent.by, int(sent["seen"]))
    return None, _DONE["profile"]


def _limits(sent: _Sent) -> dict[str, dict[str, str]]:
    """A bare number takes the unit of the standard's own value."""
    limits: dict[str, dict[str, str]] = {}
    for field in (field for field in sent.fields if field.startswith("limit ") and sent[field].strip()):
        standard, _, name = field.removeprefix("limit ").partition(" ")
        value = limit_as_stored(sent[field], sent["decimal"])
        if re.fullmatch(r"-?[\d.]+", value) and standard in sent.office.base.ids:
            own = next((own for own in limits_of(sent.office.base.standard(standard)) if own.name == name), None)
            value = f"{value} {own.value.partition(' ')[2] if own else ''}".strip()
        limits.setdefault(standard, {})[name] = value
    return limits


ACTIONS: dict[str, Callable[[_Sent], Done]] = {
    "open": _open,
    "submit": _submit,
    "cover": _cover,
    "withdraw": _withdraw,
    "decide": _decide,
    "bring": _bring,
    "issue": _issue,
    "import": _import,
    "migrate": _migrate,
    "profile": _profile,
}


def act(catalog: Catalog, style: Style, visit: Visit, action: str, uploads: list[Upload]) -> Reply:
    """It answers with where to go next; or, with 409, with what must be asked first."""
    fields = parsed(_Fields, next((own.content for own in uploads if own.field == "fields"), b"{}")).root
    sent = _Sent(Office(visit.folder, catalog), style, visit.user, fields, [o for o in uploads if o.field != "fields"])
    try:
        standing, said = ACTIONS[action](sent)
    except WhichSectionError as error:
        return _asking(render("permits/asking.html", style, which=error, other=None, anyway=bool(sent["anyway"])))
    except submitting.OtherPermitError as error:
        return _asking(render("permits/asking.html", style, which=None, other=error.cause, anyway=False))
    return as_json({"location": f"/permits/{standing.permit.uid}" if standing else "/office", "said": style(said)})


def _asking(question: str) -> Reply:
    return Reply(json.dumps({"asking": question}).encode(), status=409)
