"""A question that stands in for a requirement only where that cannot decide."""

import pytest

from plomada import InputError
from toy import rule, sized, toy_findings, words

WIDTH = rule("geometry.base_width >= 2 m", review=words("Is it wide enough?"), asks_if="geometry.height > 5 m")


@pytest.mark.parametrize(
    ("geometry", "status", "utilization"),
    [
        ({"height": "4 m", "base_width": "4 m"}, "pass", 0.5),
        ({"height": "4 m", "base_width": "1 m"}, "fail", 2),
        ({"height": "4 m"}, "missing", None),
        ({"height": "6 m", "base_width": "1 m"}, "review", None),
        ({"base_width": "4 m"}, "review", None),
    ],
)
def test_it_asks_or_decides(tmp_path, geometry, status, utilization):
    [finding] = [own for own in toy_findings(tmp_path, sized(**geometry), WIDTH) if own.rule.standard == "toy"]
    assert (finding.status, finding.utilization) == (status, utilization)
    assert (finding.rule.question is not None) == (status == "review")


def test_it_needs_a_question(tmp_path):
    with pytest.raises(InputError, match="asks_if"):
        toy_findings(tmp_path, sized(height="4 m"), rule("geometry.height > 1 m", asks_if="geometry.height > 5 m"))
