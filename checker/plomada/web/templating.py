"""The page's templates, which may use the macros of the HTML report."""

import re
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from plomada.reports.record.mathml import mathml
from plomada.reports.synonyms import SYNONYMS
from plomada.reports.wording import Style, capitalized
from plomada.resources import PACKAGE
from plomada.text import Text
from plomada.version import __version__

REPORT_TEMPLATES = PACKAGE / "reports" / "record" / "templates"
# The report's tables set their widths inline, which this page's policy forbids. A user's quotes are escaped by now.
_INLINE_STYLE = re.compile(r' style="[^"<>]*"')


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader([PACKAGE / "web" / "templates", REPORT_TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"mathml": mathml, "capitalized": capitalized}
    return environment


def render(template: str, style: Style, **values: object) -> str:
    """In a template, `t(es, en)` is a phrase and `say(text)` a Text, in the reader's language."""
    shared = {"style": style, "say": style, "t": lambda es, en: style(Text(es, en)), "version": __version__}
    shared["synonyms"] = SYNONYMS
    return _INLINE_STYLE.sub("", _environment().get_template(template).render(shared | values))
