"""Each fixture gives what `tests/expected/` says, from calculations made apart from the product."""

import pytest

from plomada.api.checks import Checker
from spanish_reading import blemishes
from support import checked, fixture_tree
from tools.expectations import Fixture, fixtures

DOUBTS = ("fail", "warning", "review", "error")


@pytest.mark.parametrize("fixture", fixtures(), ids=lambda fixture: fixture.name)
def test_fixture_gives_what_is_expected(fixture):
    report, expected = Checker(cross_checks=False).design(fixture.submission(), "all"), fixture.expected()
    assert expected.all_differences(report.findings) == []
    assert report.verdict == expected.verdict
    assert blemishes(report, fixture.path.read_text("utf-8")) == set()
    if fixture.name.endswith("-pass.yaml"):
        assert report.verdict in ("complies", "needs_review")
    if fixture.name.endswith("-fail.yaml"):
        assert report.verdict == "fails"
        assert not expected.missing


@pytest.mark.parametrize("name", [f.name for f in fixtures() if f.name.endswith("-pass.yaml")])
def test_no_passing_fixture_is_contradicted_by_the_cross_check(name):
    report = checked(fixture_tree(name), cross_check=True)
    doubts = {f.rule.id for f in report.findings if f.rule.standard == "cross-check" and f.status in DOUBTS}
    assert not doubts
    stages = [f for f in report.findings if f.subject and f.subject.kind in ("stage", "compound_stage")]
    earned = {"declared"} if name.endswith("pier-pass.yaml") else {"confirmed", "computed"}
    assert {(f.status, f.evidence in earned) for f in stages if f.status != "not_applicable"} <= {("pass", True)}


def test_the_cross_check_reads_in_spanish():
    name = "cirsoc-804/counterfort-pass.yaml"
    report = checked(fixture_tree(name), cross_check=True, traces=True)
    assert blemishes(report, Fixture(name).path.read_text("utf-8")) == set()
