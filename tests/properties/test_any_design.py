"""What holds for every fixture, whatever its standard and its type of wall."""

import json
import math
import random
from dataclasses import replace

import pytest

from plomada.api.checks import Checker
from plomada.design.declaring.ranges import Range
from plomada.design.declaring.shapes import ListOf, MapOf, Number, Record
from plomada.design.inputs.editing import changed, leaves, value_at
from plomada.design.inputs.names import design_shape, input_name
from plomada.design.submission import submission_from
from plomada.files.yaml_text import Document
from plomada.problems import CauseError
from plomada.reports.data import json_writer
from plomada.reports.wording import Style
from plomada.units.table import si_size
from tools.expectations import fixtures

TRIALS = 8
every_fixture = pytest.mark.parametrize("fixture", fixtures(), ids=lambda fixture: fixture.name)

# Sizes in SI, written out here so that the test does not rest on the product's own table.
OTHER_UNITS = {
    "m": [("cm", 0.01), ("ft", 0.3048)],
    "mm": [("in", 0.0254), ("m", 1)],
    "cm2": [("mm2", 1e-6), ("in2", 0.0254**2)],
    "kN": [("t", 9806.65), ("kg", 9.80665)],
    "kN/m": [("t/m", 9806.65), ("kg/m", 9.80665)],
    "kN*m/m": [("t·m/m", 9806.65)],
    "kPa": [("t/m²", 9806.65), ("kg/cm2", 98066.5)],
    "MPa": [("kg/cm²", 98066.5), ("kPa", 1000)],
    "kN/m3": [("kg/m3", 9.80665), ("Ton/m3", 9806.65)],
    "deg": [("rad", 1)],
    "year": [("meses", 365.25 * 86400 / 12)],
}


def tree_of(shape, value, write):
    """A design's values as a written tree again; `write` words each number."""
    if isinstance(shape, Record):
        parts = {name: getattr(value, name) for name in shape.fields}
        return {name: tree_of(shape.fields[name], part, write) for name, part in parts.items() if part is not None}
    if isinstance(shape, MapOf):
        return {key: tree_of(shape.item, item, write) for key, item in value.items()}
    if isinstance(shape, ListOf):
        return [tree_of(shape.item, item, write) for item in value]
    return write(shape.unit, value) if isinstance(shape, Number) and shape.unit else value


def results(submission):
    report = Checker(cross_checks=False).design(submission, "none")
    return {(finding.rule.id, finding.subject and finding.subject.id): finding for finding in report.findings}


@every_fixture
def test_a_change_of_units_changes_no_finding(fixture):
    submission, draw = fixture.submission(), random.Random(fixture.name)

    def write(unit, value):
        name, size = draw.choice(OTHER_UNITS.get(unit, [(unit, si_size(unit))]))
        return f"{value / size:.15g} {name}"

    tree = tree_of(design_shape(), submission.design, write) | {"decimal": "point"}
    before, after = results(submission), results(submission_from(Document(submission.source, tree)))
    assert {key: own.status for key, own in after.items()} == {key: own.status for key, own in before.items()}
    for key, own in before.items():
        expected = None if own.utilization is None else pytest.approx(own.utilization, rel=1e-5, abs=1e-9)
        assert after[key].utilization == expected, key


def without(tree, location):
    step, rest = location[0], location[1:]
    if isinstance(tree, list):
        return [without(row, rest) if index == step else row for index, row in enumerate(tree)]
    if isinstance(tree, dict):
        return tree | {step: without(tree[step], rest)}
    return tree.model_copy(update={step: without(getattr(tree, step), rest) if rest else None})


def is_result(location):
    names = (input_name(location[:end]) for end in range(1, len(location) + 1) if isinstance(location[end - 1], str))
    return any(name.note.is_result for name in names)


def required_inputs(design):
    """Of each list, the first and the last row stand for the rest."""
    places = {}
    for location, _, _ in leaves(design_shape(), design):
        if len(location) > 1 and isinstance(location[-1], str) and not input_name(location).note.assumption:
            places.setdefault(tuple(None if isinstance(part, int) else part for part in location), []).append(location)
    return list(dict.fromkeys(location for own in places.values() for location in (own[0], own[-1])))


@pytest.mark.parametrize("fixture", [f for f in fixtures() if f.expected().fail], ids=lambda fixture: fixture.name)
def test_leaving_out_an_input_never_turns_a_failure_into_a_pass(fixture):
    """Unless the report then asks for it, or it is a result and ours takes its place."""
    submission = fixture.submission()
    failing = [key for key, finding in results(submission).items() if finding.status == "fail"]
    escaped = []
    for location in required_inputs(submission.design):
        after = results(replace(submission, design=without(submission.design, location)))
        is_asked_for = any(name.location == location for finding in after.values() for name in finding.missing)
        met = [key for key in failing if key in after and after[key].status in ("pass", "review", "not_applicable")]
        if is_result(location):
            trusted = [key for key in met if after[key].evidence == "declared"]
            met = [(rule, row) for rule, row in trusted if (f"{rule}/decisive", row) not in after]
        escaped += [] if is_asked_for else [(input_name(location).path, *key) for key in met]
    assert failing
    assert escaped == []


def admitted(design, location, value):
    name = input_name(location)
    info = type(value_at(design, location[:-1])).model_fields[location[-1]]
    try:
        return Range.of(name.number.unit, info, name.note).admitted(value, value)
    except CauseError:
        return None


@every_fixture
def test_no_finite_input_gives_a_crash_or_a_nan(fixture):
    submission, draw = fixture.submission(), random.Random(fixture.name)
    numbers = [
        (at, v)
        for at, _, v in leaves(design_shape(), submission.design)
        if type(v) is float and isinstance(at[-1], str)
    ]
    tried = 0
    for _ in range(200):
        wild = {at: value * draw.choice([0, 1e-9, 0.01, 0.5, 1.9, 100, 1e9]) for at, value in draw.sample(numbers, 3)}
        values = {at: value for at, value in wild.items() if admitted(submission.design, at, value) is not None}
        if (design := changed(submission.design, values)) is None:
            continue
        if (tried := tried + 1) > TRIALS:
            break
        report = Checker(cross_checks=False).design(
            replace(submission, design=design), "open" if tried == 1 else "none"
        )
        for finding in report.findings:
            figures = [finding.utilization, *(side.data for side in (finding.actual, finding.limit) if side)]
            assert all(figure is None or math.isfinite(figure) for figure in figures), (values, finding.rule.id)
        if tried == 1:
            json.dumps(json_writer.design_json(report, Style()), allow_nan=False)
    assert tried > TRIALS
