"""Dropped files sorted into designs, decisions and results, with each design laid out as the form holds it."""

import contextlib
import hashlib
from dataclasses import asdict, replace
from pathlib import PurePath
from typing import Any

from plomada.api.reading import REVIEW_SUFFIX
from plomada.design.declaring.shapes import Flag, ListOf, Record, Shape, Words
from plomada.design.declaring.values import as_list, is_blank, read_flag, read_words
from plomada.design.inputs.names import design_shape
from plomada.design.inputs.paths import inner_shape, proper_key
from plomada.design.materials.bars_and_meshes import Bars
from plomada.design.submission import submissions_from
from plomada.engine.catalog import Catalog
from plomada.files.yaml_text import Document
from plomada.formats.marks import as_typed
from plomada.formats.reading import DESIGN_SUFFIXES, NotADesignError, read_documents
from plomada.importers.files import read_results
from plomada.permits.review_file import read_review
from plomada.problems import CauseError, InputError, Problem
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.typed_text import excerpt
from plomada.web.form import BAR_NAME
from plomada.web.replies import Reply, as_json
from plomada.web.uploads import Upload

_OTHER_SUFFIX = Text("no es un diseño ({suffixes})", "this is not a design ({suffixes})").format(
    suffixes=" ".join(DESIGN_SUFFIXES)
)
_NOR_RESULTS = Text("tampoco se lee como resultados: {cause}", "nor can it be read as results: {cause}")


def open_files(catalog: Catalog, style: Style, uploads: list[Upload]) -> Reply:
    opened = []
    for upload in uploads:
        try:
            opened.append(_opened(upload, catalog, style))
        except InputError as error:
            opened.append({"problems": [problem.describe(style.language) for problem in error.problems]})
    return as_json(opened)


def _opened(upload: Upload, catalog: Catalog, style: Style) -> dict[str, Any]:
    if not upload.may_be_design:
        return _as_results(upload, Problem(_OTHER_SUFFIX, upload.name))
    try:
        is_review = upload.name.lower().endswith(REVIEW_SUFFIX)
        documents = [] if is_review else read_documents(upload.content, upload.name)
    except NotADesignError as error:
        return _as_results(upload, *error.problems)
    if is_review or (isinstance(first := documents[0].data, dict) and "decisions" in first and "type" not in first):
        return {"decisions": [asdict(entry) for entry in read_review(upload.content, upload.name)]}
    # The form holds values and no cells, so what was said of the cells is told now or never.
    readings = dict.fromkeys(own.describe(style.language) for document in documents for own in document.readings)
    sha256 = hashlib.sha256(upload.content).hexdigest()
    return {"designs": _form_trees(documents, catalog), "sha256": sha256, "readings": list(readings)}


def _as_results(upload: Upload, *why_no_design: Problem) -> dict[str, Any]:
    """What the form needs to offer a file's results by name."""
    try:
        file = read_results(upload.content, upload.name)
    except InputError as error:
        as_results = (replace(own, cause=_NOR_RESULTS.format(cause=own.cause)) for own in error.problems)
        raise InputError(*why_no_design, *as_results) from None
    analyses = [{"name": own.name, "method": own.method, "factor": own.factor_of_safety} for own in file.analyses]
    tables = [{"name": table.name, "columns": [column.name for column in table.columns]} for table in file.tables]
    return {"results": {"analyses": analyses, "tables": tables}}


def _form_trees(documents: list[Document], catalog: Catalog) -> list[dict[str, Any]]:
    """A wrong value is opened, to be corrected. A repeated key or an unreadable cell is not: a tree cannot hold it."""
    settled: list[dict[str, Any]] = [{} for _ in documents]
    try:
        settled = [{"name": own.name, "decimal": own.decimal} for own in submissions_from(documents)]
    except InputError:
        if any(document.problems or not isinstance(document.data, dict) for document in documents):
            raise
    trees = []
    for number, (document, known) in enumerate(zip(documents, settled, strict=True), 1):
        # Once it is edited, or apart from the file's other designs, a `1.500` must still be read as it was.
        name = PurePath(document.file).stem + f" ({excerpt(document.label or number)})" * (len(documents) > 1)
        tree = _laid_out(document.data, design_shape()) or {}
        tree = {"name": name} | {key: value for key, value in known.items() if value} | tree
        with contextlib.suppress(CauseError, AttributeError, KeyError, TypeError):
            tree["standards"] = [catalog.resolve(standard) for standard in tree["standards"]]
        trees += as_typed([tree])
    return trees


def _laid_out(written: Any, shape: Shape | None) -> Any:
    """With proper keys and choices, and no short forms. What the model has no place for stays as it is."""
    if is_blank(written):
        return None
    with contextlib.suppress(CauseError):
        written = _in_full(written, shape)
    if isinstance(written, list):
        return [_laid_out(item, inner_shape(shape, row)) for row, item in enumerate(written)]
    if not isinstance(written, dict):
        return written
    block: dict[str, Any] = {}
    for spelt, value in written.items():
        key = proper_key(shape, str(spelt))
        key = str(spelt) if key in block or (key != spelt and key in written) else key
        if not is_blank(value) or not isinstance(shape, Record) or key not in shape.fields:
            is_bar_name = key == BAR_NAME and isinstance(shape, Record) and shape.model is Bars
            block[key] = value if is_bar_name else _laid_out(value, inner_shape(shape, key))
    return block


def _in_full(written: Any, shape: Shape | None) -> Any:
    if isinstance(shape, Record) and shape.model is Bars:
        return {BAR_NAME: written} if isinstance(written, str) and not written.strip().isdigit() else written
    if isinstance(shape, Record):
        return shape.model.expand(written)
    if isinstance(shape, ListOf):
        return as_list(shape, written)
    if isinstance(shape, Flag):
        return str(read_flag(written)).lower()
    return read_words(shape, written) if isinstance(shape, Words) and shape.choices else written
