"""A document set as HTML."""

import base64
import hashlib
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup

from plomada.reports.record.blocks import Document, plain
from plomada.reports.record.mathml import mathml
from plomada.reports.synonyms import SYNONYMS

_TEMPLATES = Path(__file__).with_name("templates")


def page(document: Document) -> str:
    return _template().render(document=plain(document), words=document.words, synonyms=SYNONYMS)


@cache
def _template() -> Template:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["mathml"] = mathml
    style, script = ((_TEMPLATES / name).read_text("utf-8") for name in ("page.css", "page.js"))
    # The page's policy lets this one script run, and nothing be fetched.
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return environment.get_template(
        "page.html", globals={"style": Markup(style), "script": Markup(script), "digest": digest}
    )
