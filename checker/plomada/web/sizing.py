"""Sizing a section of the page: what may be locked, and the change that was found."""

from dataclasses import asdict

from plomada.api.checks import Checker
from plomada.api.reading import with_results
from plomada.api.sizing import sized
from plomada.design.inputs.names import EVERY_ROW
from plomada.design.inputs.paths import format_path
from plomada.engine.catalog import Catalog
from plomada.files.attachments import SentFiles
from plomada.reports.sizing import headline, parts_of
from plomada.reports.wording import Style
from plomada.sizing.levers import lockable
from plomada.sizing.locks import Locks
from plomada.web.drafts import Draft, Work, parsed
from plomada.web.replies import Reply, as_json


class _Asked(Work):
    section: Draft
    locks: tuple[str, ...] = ()


def offer_locks(catalog: Catalog, style: Style, body: bytes) -> Reply:
    names = lockable(parsed(_Asked, body).section.submission(style))
    paths = (format_path(tuple(None if step == EVERY_ROW else step for step in own.location)) for own in names)
    return as_json([{"path": path, "label": style(own.label)} for path, own in zip(paths, names, strict=True)])


def size_draft(catalog: Catalog, style: Style, body: bytes) -> Reply:
    asked = parsed(_Asked, body)
    submission = with_results(asked.section.submission(style), SentFiles(asked.files))
    (design,) = sized([submission], Checker(catalog), Locks(asked.locks))
    parts = [asdict(part) for part in parts_of(design, style)]
    return as_json(
        {"headline": headline(design, style), "parts": parts, "tree": design.design if design.changes else None}
    )
