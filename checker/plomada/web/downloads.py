"""The files that the page gives: designs, the review file, and every form of the report."""

from dataclasses import replace

from plomada.api.reading import REVIEW_SUFFIX
from plomada.api.rendering import FORMATS, rendered
from plomada.api.starters import guide_for, walls_of
from plomada.engine.catalog import Catalog
from plomada.engine.findings import Report
from plomada.formats import writing as design_files
from plomada.formats.guide import Guide
from plomada.formats.starter import respelt
from plomada.permits.review_file import write_review
from plomada.problems import CauseError, InputError
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.web.drafts import Draft, Work, parsed
from plomada.web.replies import Reply, file_stem

_BYTES = "application/octet-stream"
_REPORT = Text("memoria", "report")
_LETTER = Text("observaciones", "letter")
_SECTIONS = Text("{n} secciones", "{n} sections")
_UNKNOWN = Text("formato desconocido", "unknown format")


class _Asked(Work):
    sections: list[Draft]
    what: str  # "review", or "design", "report" or "annexed" and a format: "report:pdf"


def download(catalog: Catalog, style: Style, body: bytes) -> Reply:
    asked = parsed(_Asked, body)
    names = [str(draft.tree.get("name", "")) for draft in asked.sections]
    stem = file_stem(names[0] if len(names) == 1 else style(_SECTIONS.format(n=len(names))))
    kind, _, name = asked.what.partition(":")
    if kind == "review":
        named = zip(asked.sections, names, strict=True)
        decisions = [replace(own, design=name or own.design) for draft, name in named for own in draft.decisions]
        return Reply(write_review(decisions), _BYTES, file_name=stem + REVIEW_SUFFIX)
    if kind == "design" and name in design_files.FORMATS:
        return Reply(_designs(asked.sections, name, catalog, style), _BYTES, file_name=f"{stem}.{name}")
    if kind not in ("report", "annexed") or name not in FORMATS:
        raise CauseError(_UNKNOWN)
    title = style(_LETTER if name.startswith("letter") else _REPORT)
    content = rendered(_report(asked, name, catalog, style), name, replace(style, annex=kind == "annexed"))
    return Reply(content, FORMATS[name].media_type, file_name=f"{stem}-{title}{FORMATS[name].suffix}")


def _designs(drafts: list[Draft], format: design_files.FileFormat, catalog: Catalog, style: Style) -> bytes:
    """YAML holds whatever was typed, so that work with errors in it can be saved too."""
    trees = [draft.tree for draft in drafts]
    if format == "yaml":
        return design_files.write_designs(trees, format, Guide(style.language))
    designs = [draft.submission(style).design for draft in drafts]
    if format != "xlsx":
        return design_files.write_designs(trees, format, Guide(style.language))
    worded = [respelt(tree, style.language) for tree in trees]
    return design_files.write_designs(worded, format, guide_for(walls_of(designs), catalog, style))


def _report(asked: _Asked, name: str, catalog: Catalog, style: Style) -> Report:
    """A section with errors is listed as not checked."""
    asked.remedies, report = FORMATS[name].remedies, Report()
    for draft in asked.sections:
        try:
            report.designs.append(asked.checked(draft, catalog, style, FORMATS[name].detail))
        except InputError as error:
            report.problems += (replace(own, file=str(draft.tree.get("name", own.file))) for own in error.problems)
    if not report.designs:
        raise InputError(*report.problems)
    return report
