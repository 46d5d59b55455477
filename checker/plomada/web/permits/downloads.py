"""The files that a permit's page gives."""

from pathlib import PurePosixPath

from plomada.api.permits import issuing, transfer
from plomada.api.permits.office import Office
from plomada.api.rendering import FORMATS
from plomada.engine.catalog import Catalog
from plomada.engine.loading.folders import OVERLAY_FILE
from plomada.permits.events import Paper
from plomada.permits.parcel import SUFFIX
from plomada.problems import CauseError
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.web.permits.visit import Visit
from plomada.web.replies import Reply

_BYTES = "application/octet-stream"
_MEDIA_TYPES = {own.suffix[1:]: own.media_type for own in FORMATS.values()}
_NO_FILE = Text("no existe ese archivo", "there is no such file")


def kept_file(catalog: Catalog, style: Style, visit: Visit, uid: str, sha256: str) -> Reply:
    """Always to be saved, and never shown as a page of ours: anyone may have written it."""
    office = Office(visit.folder, catalog)
    if (file := office.permit(uid).files.get(sha256)) is None:
        raise CauseError(_NO_FILE)
    return Reply(office.content(file), _BYTES, file_name=PurePosixPath(file.name).name or "plomada")


def export(catalog: Catalog, style: Style, visit: Visit, uid: str) -> Reply:
    office = Office(visit.folder, catalog)
    return Reply(transfer.export(office, uid), _BYTES, file_name=issuing.stem_of(office.permit(uid)) + SUFFIX)


def overlay(catalog: Catalog, style: Style, visit: Visit, standard: str) -> Reply:
    if standard not in (profile := Office(visit.folder, catalog).profile).limits:
        raise CauseError(_NO_FILE)
    return Reply(profile.overlay(standard).encode(), _BYTES, file_name=OVERLAY_FILE)


def draft(catalog: Catalog, style: Style, visit: Visit, uid: str, paper: Paper, form: issuing.Form) -> Reply:
    content = issuing.draft(Office(visit.folder, catalog), uid, paper, form, style)
    name = f"{style(Text('borrador', 'draft'))}.{form}" if form in ("pdf", "docx") else ""
    return Reply(content, _MEDIA_TYPES[form], file_name=name)


def record(catalog: Catalog, style: Style, visit: Visit, uid: str, section: str, form: str) -> Reply:
    office = Office(visit.folder, catalog)
    permit = office.permit(uid)
    name = f"{issuing.stem_of(permit)}-{style(Text('memoria', 'record'))}.pdf" if form == "pdf" else ""
    return Reply(issuing.report_of(office, permit, form, style, section), _MEDIA_TYPES[form], file_name=name)
