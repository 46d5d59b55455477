"""Decisions outlive a tidying of the rules, and no change of what was decided on.

`decisions.jsonl` has the example designs of format 1, each with the basis that format 1 gave to every open finding.
"""

import copy
import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from plomada import resources
from plomada.api.checks import Checker
from plomada.design.submission import submission_from
from plomada.engine.catalog import Catalog, built_in
from plomada.engine.judge import Judge
from plomada.engine.runtime.evaluation import Evaluation
from plomada.files.yaml_text import Document
from plomada.permits.decisions import Entry, decide
from plomada.permits.format_1 import frozen
from plomada.permits.format_1.replay import Replay
from toy import ANCHORS, dump, quantity, rule, sized, toy_standard, words

HERE = Path(__file__).parent
THEN = {own["name"]: own for own in map(json.loads, (HERE / "decisions.jsonl").read_text("utf-8").splitlines())}
OUTCOMES = {"review": "accepted", "fail": "waived"}
CANTILEVER = "cirsoc-804/cantilever-fail"


def submitted(tree):
    return submission_from(Document("wall", tree))


@pytest.mark.parametrize("name", THEN)
def test_the_bases_of_format_1_are_worked_out_again(name):
    """If this fails, something that the rules of format 1 read or call has changed, and their decisions lapse."""
    submission = submitted(THEN[name]["design"])
    replay, found = Replay(submission, built_in()), {}
    for standard in submission.design.standards:
        judge = Judge(Evaluation(frozen.standard_then(*built_in().folders(standard)), submission.design))
        for finding in (finding for own in judge.known.rules for finding in judge.findings(own)):
            found[finding.rule.id, finding.subject.id if finding.subject else ""] = finding
    decisions = [own for own in THEN[name]["decisions"] if not own[0].startswith(("cross-check/", "input/"))]
    assert [own[:2] for own in decisions if not replay.holds(own[3], found[own[0], own[1]])] == []


def lapsed(tree, entries, *folders):
    """By the name of each rule that has a decision."""
    report = Checker(Catalog(folders), review=entries, cross_checks=False).design(submitted(tree), "none")
    return {own.rule.id.rpartition("/")[2]: own.decision.lapsed for own in report.findings if own.decision}


def of_format_1(name):
    design = THEN[name]["design"]["name"]
    return [Entry(design, r, s, OUTCOMES[kind], "A", "2026-03-02", "B", b) for r, s, kind, b in THEN[name]["decisions"]]


@pytest.mark.parametrize(
    ("block", "key", "value", "expected"),
    [
        ("geometry", "height", None, False),
        ("geometry", "height", "6.1 m", True),
        ("joints", "contraction_spacing", "13 m", True),
        ("geometry", "toe_length", "0.51 m", False),
    ],
)
def test_a_waiver_of_format_1_lapses_with_its_inputs(block, key, value, expected):
    tree = copy.deepcopy(THEN[CANTILEVER]["design"])
    tree[block][key] = value or tree[block][key]
    assert lapsed(tree, of_format_1(CANTILEVER))["contraction-joints"] is expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"quantities": {"contraction_joint_limit": "900 cm"}}, False),
        ({"quantities": {"contraction_joint_limit": "8 m"}}, True),
        ({"quantities": {"expansion_joint_limit": "30 m"}}, False),
    ],
)
def test_a_waiver_of_format_1_lapses_with_its_limit(tmp_path, changes, expected):
    dump(tmp_path / "overlay.yaml", {"id": "town", "title": words("Town"), "amends": "cirsoc-804", **changes})
    assert lapsed(THEN[CANTILEVER]["design"], of_format_1(CANTILEVER), tmp_path)["contraction-joints"] is expected


def test_a_waiver_that_format_1_made_under_an_overlay_counts_only_under_it():
    """The basis is the one that format 1 gave under `municipality`."""
    name, basis = "usac-1997/gravity-fail", "9fc5e98e49c8665cf51dee2e"
    entries = [replace(own, basis=basis) for own in of_format_1(name) if own.rule == "usac-1997/1.4/overturning"]
    rules = frozen.standard_then(*Catalog([HERE / "format-1" / "municipality"]).folders("usac-1997"))
    submission = submitted(THEN[name]["design"])
    [finding] = Judge(Evaluation(rules, submission.design)).findings(
        next(own for own in rules.rules if own.heading.id == entries[0].rule)
    )
    assert Replay(submission, Catalog([HERE / "format-1" / "municipality"])).holds(basis, finding)
    assert not Replay(submission, built_in()).holds(basis, finding)


WALL = sized(height="6 m", base_width="3 m", toe_length="1 m", embedment="1 m") | {"anchors": [{"depth": "2 m"}]}


def toy(folder, width="geometry.base_width >= least", show=("toe", "geometry.embedment"), **changes):
    formulas = {"least": "2 * geometry.height / 3", "toe": "geometry.toe_length + cover", "cover": "0.1 m"} | changes
    question = rule(None, "toe", review=words("Is the toe protected?"), show=list(show))
    depth = rule("max(anchor.depth for anchor in anchors) <= 1 m", "depth")
    quantities = {name: quantity(formula) for name, formula in formulas.items()}
    return toy_standard(folder, rule(width, "width"), question, depth, quantities=quantities, subjects=ANCHORS)


# As those versions wrote them.
EARLIER_BASES = {
    "format 1": ["125ead280440139c7c748a7e", "f3ffe38017be540dcc3d22d0", "220c0a41b9716c8cccaa14ea"],
    "hashed": [
        "2.PFr0vFq5j9BarBkP.gUi1XcUq.3410Nb81ozpqBUjN.P6qqq0BAAABAgAAA",
        "2.yE7Cqa7b8Z6fS3hz.FaFRYYFItV0.3410Nb81ozpqBUjN.f8AAAH_AAAB_wAAArkysP4zMzaxEsT3MzM0",
        "2.qZs34PlyTRJVAPKZ.KvOBSLVd.3410Nb81ozpqBUjN.QAAAAEAAAAA_gAAA",
    ],
}


@pytest.fixture(params=["format 1", "hashed", "today"])
def desk(request, tmp_path, monkeypatch):
    """Our standard `toy`, and the decisions that each version made on WALL; a test then changes the rules."""
    built_in().standard("cross-check")  # what is kept for later tests is read from the real folder
    monkeypatch.setenv("PLOMADA_CACHE", "")
    ours = tmp_path / "rules"
    ours.mkdir()
    shutil.copy(resources.RULES / "format-1.json", ours)
    files = {path.name: path.read_bytes() for path in toy(ours).iterdir()}
    folder, asset = frozen._folder("common"), frozen._asset()
    monkeypatch.setattr(resources, "RULES", ours)
    monkeypatch.setattr(frozen, "_asset", lambda: asset | {"folders": {"toy": {}}})
    monkeypatch.setattr(frozen, "_folder", lambda name: replace(folder, files=files if name == "toy" else {}))
    report = Checker(Catalog(), cross_checks=False).design(submitted(WALL))
    found = [own for own in report.findings if own.rule.standard == "toy"]  # not the warnings on inputs only shown
    entries = [decide(report, own, OUTCOMES[own.status], "A", "2026-03-02", "B") for own in found]
    if bases := EARLIER_BASES.get(request.param):
        entries = [replace(own, basis=basis, inputs={}, figures={}) for own, basis in zip(entries, bases, strict=True)]
    return ours, entries


@pytest.mark.parametrize(
    "tidying",
    [
        {},
        {"width": "geometry.base_width >= narrowest", "narrowest": "geometry.height / 1.5"},
        {"least": "2 * geometry.height / 3 + 0 * geometry.embedment"},
        {"width": "geometry.height / geometry.base_width <= 1.5"},
        {"show": ["projection", "geometry.base_width"], "projection": "geometry.toe_length + 10 cm"},
        {"show": []},
    ],
)
def test_tidying_a_rule_lapses_nothing(desk, tidying):
    toy(desk[0], **tidying)
    assert lapsed(WALL, desk[1]) == {"width": False, "toe": False, "depth": False}


@pytest.mark.parametrize(
    ("rules", "design", "expected"),
    [
        ({"least": "0.7 * geometry.height"}, {}, ["width"]),
        ({"cover": "0.2 m"}, {}, ["toe"]),
        ({}, {"geometry": WALL["geometry"] | {"base_width": "300 cm"}, "drainage": {}}, []),
        ({}, {"geometry": WALL["geometry"] | {"base_width": "2.9 m"}}, ["width"]),
        ({"show": ["toe"]}, {"geometry": WALL["geometry"] | {"embedment": "2 m"}}, ["toe"]),
        ({}, {"geometry": WALL["geometry"] | {"base_width": "6 m", "height": "12 m"}}, ["width", "toe", "depth"]),
        ({}, {"anchors": [{"depth": "2 m"}, {"depth": "3 m"}]}, ["depth"]),
    ],
)
def test_a_changed_limit_figure_or_input_lapses_a_decision(desk, rules, design, expected):
    toy(desk[0], **rules)
    assert [name for name, is_lapsed in lapsed(WALL | design, desk[1]).items() if is_lapsed] == expected


@pytest.mark.parametrize("desk", ["today"], indirect=True)
def test_an_input_that_a_rule_has_come_to_read_must_not_have_changed(desk):
    toy(desk[0], show=["toe", "geometry.base_width"])
    assert lapsed(WALL | {"geometry": WALL["geometry"] | {"base_width": "2 m"}}, desk[1])["toe"]
    assert not lapsed(WALL | {"anchors": [{"depth": "3 m"}]}, desk[1])["toe"]


@pytest.mark.parametrize("basis", ["2.", "2.a.b.c.d", "2.ñ...", "3.AAAA", "0" * 24])
@pytest.mark.parametrize("desk", ["today"], indirect=True)
def test_a_damaged_basis_has_lapsed(desk, basis):
    assert all(lapsed(WALL, [replace(entry, basis=basis) for entry in desk[1]]).values())
