"""What the tests share."""

import copy
import json
from functools import cache

import plomada
from plomada import resources
from plomada.cli.main import main
from plomada.design.submission import submission_from
from plomada.engine.catalog import built_in
from plomada.engine.language.parser import parse
from plomada.engine.loading.drafts import Placed
from plomada.engine.runtime.evaluation import Evaluation
from plomada.files.yaml_text import Document, parse_yaml
from plomada.text import Text


def fixture_tree(name):
    """A fixture, such as "cirsoc-804/cantilever-fail", as a tree of text that the test may change."""
    return copy.deepcopy(_parsed(name))


@cache
def _parsed(name):
    path = resources.FIXTURES / f"{name.removesuffix('.yaml')}.yaml"
    return parse_yaml(path.read_text("utf-8"), str(path))[0].data


def figures_of(block):
    """The numbers of a block of a fixture, in the units that they are written in."""
    return {
        key: float(text.split()[0]) for key, text in block.items() if isinstance(text, str) and text[0] in "-0123456789"
    }


def checked(tree, **options):
    """The report of one design, given as a tree. Traces and the cross-check are left out unless they are asked for."""
    report = plomada.check(tree, **{"traces": False, "cross_check": False} | options)
    if report.problems:
        raise plomada.InputError(*report.problems)
    return report.designs[0]


def findings(report, rule):
    """The findings of a rule, named by its id or by the end of it."""
    found = [finding for finding in report.findings if f"/{finding.rule.id}".endswith(f"/{rule}")]
    assert found, f"no finding of {rule}"
    return found


@cache
def built(standard):
    return built_in().build(standard)


def value(tree, standard, expression):
    """An expression of the rule language, over the standard's shared quantities, in SI."""
    own = built(standard)
    node, _ = own.linker.resolver(Placed(None, Document(""), (), "", ("",))).check(parse(expression), {})
    known = Evaluation(own.standard, submission_from(Document("design", tree)).design)
    return known.program.expression(node, (), Text.verbatim(expression))(known)


def command(capture, *words):
    """Runs the command line in this process; `capture` is pytest's capsys. Gives the status, stdout and stderr."""
    status = main([str(word) for word in words])
    out, err = capture.readouterr()
    return status, out, err


def command_json(capture, *words):
    status, out, _ = command(capture, *words, "--format", "json")
    return status, json.loads(out)
