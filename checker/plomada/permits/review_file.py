"""Review files: a list of decisions in YAML, kept apart from the designs that they are about."""

import datetime
import hashlib
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import PureWindowsPath
from typing import Annotated, Literal

import yaml
from pydantic import Field, StringConstraints

from plomada.engine.loading.formats import Format, validated
from plomada.files.decoding import decode_text
from plomada.files.yaml_text import parse_yaml
from plomada.permits.decisions import Entry, Outcome
from plomada.problems import InputError, Problem
from plomada.text import Text

_Stated = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
_OPENING = "format: 1\ndecisions:\n"
_ORIGIN = Text("archivo {name} (SHA-256 {hash}…)", "file {name} (SHA-256 {hash}…)")
_NOT_A_REVIEW = Text(
    "no es un archivo de revisión: un diseño no puede aprobarse a sí mismo",
    "this is not a review file: a design cannot approve itself",
)


class DecisionFormat(Format):
    design: _Stated = Field(description="The design's name.")
    rule: _Stated
    subject: str | None = Field(None, description="`layer 3`; none for the wall as a whole.")
    outcome: Outcome
    by: _Stated
    date: datetime.date
    reason: _Stated
    basis: _Stated = Field(description="Marks the inputs and the figures that the decision was made on.")
    permit: str | None = Field(None, description="The permit's number: the decision is for no design of another.")
    inputs: dict[str, str] = Field({}, description="The inputs that it was made on.")
    figures: dict[str, str] = Field({}, description="The computed figures that it was made on.")


class ReviewFile(Format):
    format: Literal["1", 1]
    decisions: list[DecisionFormat] | None


def read_review(content: bytes, name: str) -> list[Entry]:
    documents = parse_yaml(decode_text(content, name), name)
    if len(documents) != 1 or not isinstance(documents[0].data, dict) or "type" in documents[0].data:
        raise InputError(Problem(_NOT_A_REVIEW, name))
    origin = _ORIGIN.format(name=PureWindowsPath(name).name, hash=hashlib.sha256(content).hexdigest()[:12])
    return [
        Entry(
            *(d.design, d.rule, d.subject or "", d.outcome, d.by, d.date.isoformat(), d.reason, d.basis),
            permit=d.permit or "",
            inputs=d.inputs,
            figures=d.figures,
            origin=origin,
        )
        for d in validated(ReviewFile, documents[0]).decisions or []
    ]


def write_review(entries: Sequence[Entry]) -> bytes:
    return (_OPENING + _listed(entries)).encode()


def with_entries(content: bytes, name: str, added: Sequence[Entry]) -> bytes:
    """A review file with more decisions. Its comments and layout are kept wherever appending leaves it valid."""
    entries = [*read_review(content, name), *added]
    text = decode_text(content, name).rstrip("\n")
    margin = next((line[: line.index("-")] for line in text.split("\n") if line.lstrip().startswith("- ")), "")
    appended = "\n".join([text, *(margin + line for line in _listed(added).split("\n")[:-1]), ""]).encode()
    try:
        return appended if read_review(appended, name) == entries else write_review(entries)
    except InputError:
        return write_review(entries)


def _listed(entries: Sequence[Entry]) -> str:
    rows = [{key: value for key, value in asdict(entry).items() if value and key != "origin"} for entry in entries]
    return yaml.safe_dump(rows, allow_unicode=True, sort_keys=False, width=110) if rows else ""
