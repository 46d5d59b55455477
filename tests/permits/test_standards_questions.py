"""Decisions under the built-in standards: each lapses with what it is about, and with nothing else."""

import pytest

from plomada.api.checks import Checker
from plomada.design.submission import submission_from
from plomada.engine.catalog import built_in
from plomada.files.yaml_text import Document
from plomada.permits.comparison import compare
from plomada.permits.decisions import decide
from support import fixture_tree

OUTCOMES = {"review": "accepted", "fail": "waived"}


def checked(tree, entries=()):
    return Checker(review=entries, cross_checks=False).design(submission_from(Document("wall", tree)), "open")


def lapsed_after(tree, **blocks):
    """By each rule's name, whether what was decided on the tree has lapsed on the changed one."""
    report = checked(tree)
    open_ = [own for own in report.findings if own.decidable]
    entries = [decide(report, own, OUTCOMES[own.decidable], "A", "2026-03-02", "B") for own in open_]
    after = checked(tree | {key: tree.get(key, {}) | own for key, own in blocks.items()}, entries)
    return {own.rule.id.rpartition("/")[2]: own.decision.lapsed for own in after.findings if own.decision}


@pytest.mark.parametrize("name", built_in().all_ids)
def test_every_question_says_what_it_is_about(name):
    questions = [rule for rule in built_in().standard(name).rules if rule.heading.question]
    assert questions and [rule.heading.id for rule in questions if rule.about is None] == []


def test_a_wider_base_lapses_no_answer_on_soils_durability_or_movements():
    lapsed = lapsed_after(fixture_tree("cirsoc-804/cantilever-pass"), geometry={"base_width": "4.3 m"})
    assert {"soil-properties", "durability", "movement-criteria"} <= lapsed.keys()
    assert [name for name in lapsed if lapsed[name]] == ["structural-design"]  # the heel is longer


def test_an_answer_on_stability_lapses_with_the_slope():
    tree = fixture_tree("cirsoc-804/gravity-fail")
    assert lapsed_after(tree, geometry={"backslope": "14 deg"})["stability-analysis"]


def test_a_waiver_of_sliding_lapses_when_the_wall_becomes_critical():
    tree = fixture_tree("cirsoc-804/cantilever-fail")
    assert lapsed_after(tree, service={"critical": "true"})["sliding"]
    assert not lapsed_after(tree, joints={"contraction_spacing": "11 m"})["sliding"]


def test_sliding_is_not_fixed_by_deleting_the_surcharge():
    tree = fixture_tree("cirsoc-804/cantilever-fail")
    unloaded = {key: own for key, own in tree.items() if key != "loads"}
    (comparison,) = compare([checked(tree)], [checked(unloaded)], Checker(cross_checks=False).plainly)
    (change,) = (own for own in comparison.findings if own.latest.rule.id == "cirsoc-804/11.6.3.6/sliding")
    assert (change.new.status, change.fate) == ("pass", "dropped")
    assert [own.input.path for own in change.removed] == ["loads.live_surcharge"]


@pytest.mark.parametrize("name", ["cirsoc-804/mse-blocks-pass", "cirsoc-804/anchored-fail", "amsig/nails-fail"])
def test_no_decision_lapses_on_the_design_that_it_was_made_on(name):
    lapsed = lapsed_after(fixture_tree(name), permit={"owner": "Otro"})
    assert lapsed and not any(lapsed.values())
