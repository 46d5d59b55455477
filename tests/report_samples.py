"""Reports for the tests of the documents, and ways to read each format back."""

import csv
import io
from dataclasses import replace
from functools import cache

import pytest
from lxml import etree, html
from openpyxl import load_workbook

import plomada
from plomada import resources
from plomada.engine.findings import Decision, Report
from support import findings, fixture_tree

DOCUMENTS = ("html", "pdf", "xlsx", "csv", "junit", "letter", "letter-pdf", "letter-docx")
CANTILEVER = "cirsoc-804/cantilever-fail"
STEEL_STRIPS = "cirsoc-804/mse-steel-fail"


@cache
def fixture_report(name):
    """Shared between tests, which must not change it."""
    return plomada.check(resources.FIXTURES / f"{name}.yaml", remedies=True)


def changed_report(fixture, **changes):
    report = plomada.check(fixture_tree(fixture) | changes)
    assert not report.problems
    return report


def decided(report, rule, outcome, lapsed=False, by="Revisor municipal", reason="Ver plano E-4"):
    """A copy of a report of one design, with a decision on a rule."""
    (design,) = report.designs
    chosen, decision = findings(design, rule), Decision(outcome, by, "2026-03-02", reason, lapsed)
    marked = [replace(f, decision=decision) if any(f is own for own in chosen) else f for f in design.findings]
    return Report([replace(design, findings=marked)])


def render(report, form, language="es", units="si", **more):
    if "pdf" in form:
        pytest.importorskip("typst", reason="PDF needs the pdf extra")
    if "docx" in form:
        pytest.importorskip("docx", reason="Word documents need the docx extra")
    return plomada.render(report, form, language=language, units=units, **more)


def pdf_pages(content):
    return pytest.importorskip("pypdf").PdfReader(io.BytesIO(content)).pages


def csv_rows(content, delimiter=";"):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=delimiter))


def squeezed(text):
    """Without white space, which each format lays out in its own way."""
    return "".join(text.split())


def text_of(content, form, pages=None):
    """All that a reader would find in a document, squeezed."""
    if "pdf" in form:
        return squeezed("".join(page.extract_text() for page in pdf_pages(content)[:pages]))
    if "docx" in form:
        return squeezed(
            "".join(own.text for own in pytest.importorskip("docx").Document(io.BytesIO(content)).paragraphs)
        )
    if form == "html":
        body = html.fromstring(content).body
        etree.strip_elements(body, "script")
        return squeezed(body.text_content())
    if form == "xlsx":
        cells = (cell for sheet in load_workbook(io.BytesIO(content)) for row in sheet.values for cell in row)
        return squeezed("".join(str(cell) for cell in cells if cell is not None))
    if form == "junit":
        return squeezed("".join("".join([*e.attrib.values(), e.text or ""]) for e in etree.fromstring(content).iter()))
    if form == "csv":
        return squeezed("".join(cell for row in csv_rows(content) for cell in row.values()))
    return squeezed(content.decode())
