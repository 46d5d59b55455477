"""Designs from a file's bytes, in whichever format it is."""

import hashlib
import re
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import Any

from plomada.design.declaring.reading import MAX_FAULTS, Reading
from plomada.design.inputs.names import design_shape
from plomada.design.submission import Submission, submissions_from
from plomada.files.decoding import MEGABYTE, check_size, decode_text
from plomada.files.json_text import parse_json
from plomada.files.yaml_text import Document, parse_typed_yaml
from plomada.problems import InputError, Location, Problem, field_path
from plomada.text import Text
from plomada.typed_text import excerpt, folded

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
DESIGN_SUFFIXES = (".yaml", ".yml", ".json", ".xml", *TABLE_SUFFIXES)
MAX_DESIGN_BYTES = 25 * MEGABYTE

_OTHER_XML = Text(
    "no es un diseño: el elemento raíz debe ser <design> o <designs>",
    "this is not a design: the root element must be <design> or <designs>",
)
_OTHER_TABLE = Text(
    "no es un diseño: falta el encabezado «Clave» sobre las claves (type, geometry.height…); "
    "parta de «plomada new TIPO --format xlsx»",
    "this is not a design: there is no heading 'Key' above the keys (type, geometry.height…); "
    "start from 'plomada new TYPE --format xlsx'",
)
_A_REPORT = Text("no es un diseño, sino un informe de Plomada", "this is not a design, but one of Plomada's reports")
_OTHER_LIST = Text(
    "no se leyó hasta el final: más de {limit} de sus elementos no son diseños válidos",
    "it was not read to its end: more than {limit} of its items are not valid designs",
)
_EMPTY = Text("el archivo no contiene ningún diseño", "the file holds no design")
_ABSENT = Text("el archivo no existe", "there is no such file")
_UNREADABLE = Text(
    "no se puede leer el archivo; si está abierto en otro programa, ciérrelo ({detail})",
    "the file cannot be read; if another program has it open, close it ({detail})",
)


class NotADesignError(InputError):
    """A sound file about something else, such as another program's results or an earlier report."""


def read_designs(content: bytes, name: str) -> list[Submission]:
    """Every design in a file, or an InputError with all that is wrong in it. Result files stay unread."""
    return submissions_from(read_documents(content, name), hashlib.sha256(content).hexdigest())


def points_to_files(submission: Submission) -> bool:
    return bool(submission.design.results and submission.design.results.files)


def read_design_file(path: Path) -> list[Submission]:
    return read_designs(file_content(path), str(path))


def file_content(path: Path, most: int = MAX_DESIGN_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(most + 1)
    except FileNotFoundError:
        raise InputError(Problem(_ABSENT, str(path))) from None
    except OSError as error:
        raise InputError(Problem(_UNREADABLE.format(detail=error.strerror), str(path))) from None
    check_size(len(content), str(path), most)
    return content


def read_documents(content: bytes, name: str) -> list[Document]:
    """The written tree of each design in a file, not yet checked against the model."""
    check_size(len(content), name, MAX_DESIGN_BYTES)
    suffix = PurePath(name).suffix.lower()
    if suffix in TABLE_SUFFIXES or content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        documents = _in_tables(content, name)
    else:
        documents = _in_text(decode_text(content, name), name, suffix)
    if not documents:
        raise InputError(Problem(_EMPTY, name))
    return documents


def _in_text(source: str, name: str, suffix: str) -> list[Document]:
    if not source.strip():
        return []
    if suffix == ".xml" or re.match(r"\s*<[?!\w]", source):
        from plomada.formats.xml_reader import parse_xml_designs

        if (documents := parse_xml_designs(source, name)) is None:
            raise NotADesignError(Problem(_OTHER_XML, name))
        return documents
    inspect = _Inspection(name)
    parsed = [parse_json(source, name, inspect)] if suffix == ".json" else parse_typed_yaml(source, name, inspect)
    return [document for whole in parsed if whole.data for document in whole.split()]


@dataclass(slots=True)
class _Inspection:
    """Tells a report, or a long list of something else, from designs before the file is read to its end."""

    name: str
    faults: list[Problem] = field(default_factory=list)

    def __call__(self, tree: Any, line: int) -> None:
        if isinstance(tree, dict) and tree.keys() >= {"tool", "designs"}:
            raise NotADesignError(Problem(_A_REPORT, self.name))
        if fault := _first_fault(tree):
            self.faults.append(Problem(fault[1], self.name, line or None, field=excerpt(field_path(fault[0]))))
        if len(self.faults) > MAX_FAULTS:
            raise InputError(self.faults[0], Problem(_OTHER_LIST.format(limit=MAX_FAULTS), self.name))


def _first_fault(tree: Any) -> tuple[Location, Text] | None:
    """Among those that take no time to find: in the type, or in a key at the top."""
    shape = design_shape()
    if isinstance(tree, dict):
        tree = {key: value for key, value in tree.items() if key not in shape.fields or key == "type"}
        tree = {key: value if folded(key) == "type" else None for key, value in tree.items()}
    reading = Reading("point", partial=True)
    reading.value(shape, tree, ())
    return next(iter(reading.faults), None)


def _in_tables(content: bytes, name: str) -> list[Document]:
    from plomada.files.grid import read_grid
    from plomada.formats.tables.reader import read_tables

    sheets = read_grid(content, name)
    if not any(sheet.rows for sheet in sheets):
        return []
    if (documents := read_tables(sheets, name)) is None:
        raise NotADesignError(Problem(_OTHER_TABLE, name))
    return documents
