"""Decisions and waivers, and the round of corrections."""

import pytest

from support import command, command_json
from toy import ANCHORS, dump, rule, sized, toy_standard, words

WALL = sized(height="6 m", base_width="3 m", toe_length="1 m", length="10 m")
WHO = ("--by", "Revisor municipal", "--reason", "Visto: «plano 3», # y anexo", "--date", "2026-03-02")
QUESTION = rule("geometry.toe_length > 0 m", "toe", review=words("Is the toe protected?"), show=["geometry.toe_length"])


class Desk:
    def __init__(self, folder, capsys):
        self.folder, self.capsys = folder, capsys
        self.design, self.review = dump(folder / "wall.yaml", WALL), folder / "wall.review.yaml"
        self.set_rules("4 m")

    def set_rules(self, least, *more):
        width = rule(f"geometry.base_width >= {least}", "width")
        self.rules = toy_standard(self.folder, width, QUESTION, *more, subjects=ANCHORS)

    def change(self, **geometry):
        dump(self.design, WALL | {"geometry": WALL["geometry"] | geometry})

    def decide(self, *words):
        return command(self.capsys, "review", self.design, "--rules", self.rules, *WHO, *words)

    def check(self):
        status, report = command_json(
            self.capsys, "check", self.design, "--rules", self.rules, "--review", self.review, "--strict"
        )
        return status, report["designs"][0]["findings"]


@pytest.fixture
def desk(tmp_path, capsys):
    return Desk(tmp_path, capsys)


def test_a_waived_failure_stays_visible_and_an_answer_closes_a_question(desk, capsys):
    assert desk.decide("--waive", "width")[0] == 0
    assert desk.check()[0] == 4
    desk.decide("--accept", "toy/1/toe")
    status, (width, toe) = desk.check()
    assert (status, width["status"], width["utilization"], toe["status"]) == (0, "fail", 1.3333, "review")
    assert width["decision"] == {"outcome": "waived", "by": WHO[1], "reason": WHO[3], "date": WHO[5], "lapsed": False}
    text = command(capsys, "check", desk.design, "--rules", desk.rules, "--review", desk.review)[1]
    assert "APPROVED, WITH 1 FAILURE WAIVED" in text
    assert "3 m, where ≥ 4 m is required" in text


def test_the_last_decision_counts_and_a_rejection_fails_the_design(desk):
    for words_ in (("--waive", "width"), ("--accept", "toe"), ("--reject", "toe")):
        desk.decide(*words_)
    assert desk.check()[0] == 1


@pytest.mark.parametrize(
    ("geometry", "lapsed"),
    [
        ({"base_width": "300 cm", "length": "20 m"}, [False, False]),
        ({"base_width": "2.9 m"}, [True, False]),
        ({"toe_length": "1.1 m"}, [False, True]),
        ({"height": "7 m"}, [True, True]),
    ],
)
def test_a_decision_lapses_when_its_inputs_change(desk, geometry, lapsed):
    desk.decide("--waive", "width")
    desk.decide("--accept", "toe")
    desk.change(**geometry)
    status, findings = desk.check()
    assert [finding["decision"]["lapsed"] for finding in findings] == lapsed
    assert status == (1 if lapsed[0] else 4 if lapsed[1] else 0)


def test_a_decision_lapses_when_its_rule_changes(desk):
    desk.decide("--waive", "width")
    desk.set_rules("4.5 m")
    assert desk.check()[0] == 1


def test_a_design_cannot_approve_itself(desk, capsys):
    desk.decide("--waive", "width")
    assert (
        command(capsys, "check", desk.folder, "--rules", desk.rules)[0] == 1
    )  # the file beside it is not read unasked
    assert "cannot approve itself" in command(capsys, "check", desk.design, "--review", desk.design)[2]
    desk.design.write_text(desk.design.read_text() + desk.review.read_text("utf-8").partition("\n")[2], "utf-8")
    assert "decisions: unknown key" in command(capsys, "check", desk.design, "--rules", desk.rules)[2]


@pytest.mark.parametrize(
    "words_",
    [
        ("--accept", "width"),
        ("--waive", "toe"),
        ("--waive", "nothing"),
        ("--waive", "width", "--by", " "),
        ("--waive", "width", "--date", "2/3/26"),
    ],
)
def test_a_wrong_decision_writes_nothing(desk, words_):
    assert desk.decide(*words_)[0] == 2
    assert not desk.review.exists()


def test_recording_keeps_what_the_file_holds_and_never_replaces_a_damaged_one(desk):
    desk.decide("--waive", "width")
    desk.review.write_text("# expediente 12\n" + desk.review.read_text("utf-8"), "utf-8")
    before = desk.review.read_text("utf-8")
    desk.decide("--accept", "toe")
    assert desk.review.read_text("utf-8").startswith(before)
    desk.review.write_text("decisions: [")
    assert desk.decide("--accept", "toe")[0] == 2
    assert desk.review.read_text() == "decisions: ["
    assert sorted(path.name for path in desk.folder.iterdir()) == ["toy", "wall.review.yaml", "wall.yaml"]


def test_a_clause_names_a_rule_only_where_it_has_no_other_to_decide(desk):
    clause = command_json(desk.capsys, "check", desk.design, "--rules", desk.rules)[1]["designs"][0]["findings"][0][
        "clause"
    ]
    status, _, err = desk.decide("--waive", clause)
    assert status == 2 and "/width" in err and "/toe" in err
    desk.set_rules("2 m")
    assert desk.decide("--accept", clause)[0] == 0
    assert desk.check()[0] == 0


def test_a_waiver_is_for_one_row(desk):
    desk.set_rules("1 m", rule("anchor.depth <= 1 m", "depth", for_each="anchor"))
    dump(desk.design, WALL | {"anchors": [{"depth": "2 m"}, {"depth": "3 m"}]})
    assert "anchor 1, anchor 2, all" in desk.decide("--waive", "depth")[2]
    desk.decide("--waive", "depth", "--subject", "anchor 2")
    status, findings = desk.check()
    assert (status, [bool(finding["decision"]) for finding in findings[2:]]) == (1, [False, True])


def test_diff_tells_fixed_from_new_remaining_and_dropped(tmp_path, capsys):
    rules = toy_standard(
        tmp_path,
        rule("geometry.base_width >= 4 m", "fixed"),
        rule("geometry.base_width <= 3.5 m", "new"),
        rule("geometry.height <= 5 m", "remaining"),
        rule("geometry.toe_length >= 2 m", "now-missing"),
        rule("geometry.height <= 5 m", "dropped", applies="geometry.base_width < 4 m"),
    )
    old, new = (
        dump(tmp_path / "a.yaml", WALL),
        dump(tmp_path / "b.yaml", sized(height="600 cm", base_width="4 m", length="10 m")),
    )
    status, report = command_json(capsys, "diff", old, new, "--rules", rules)
    (design,) = report["designs"]
    assert status == 1
    assert design["inputs"] == [
        {"input": "geometry.base_width", "old": {"value": 3, "unit": "m"}, "new": {"value": 4, "unit": "m"}},
        {"input": "geometry.toe_length", "old": {"value": 1, "unit": "m"}, "new": None},
    ]
    fates = {fate: [own["rule"].rpartition("/")[2] for own in listed] for fate, listed in design["findings"].items()}
    assert fates == {
        "fixed": ["fixed"],
        "new": ["new"],
        "remaining": ["remaining", "now-missing"],
        "dropped": ["dropped"],
    }
    text = command(capsys, "diff", old, new, "--rules", rules, "--lang", "es")[1]
    assert "Ancho de la base (geometry.base_width): 3 m → 4 m" in text
    assert "No cumple 1.33 → Cumple 1.00" in text


def test_an_implausible_value_holds_a_design_back_until_it_is_accepted(desk):
    desk.set_rules("1 m")
    desk.change(height="65 m")
    desk.decide("--accept", "toe")
    assert desk.check()[0] == 3
    desk.decide("--accept", "plausible")
    assert desk.check()[0] == 0
    desk.change(height="650 m")
    assert desk.check()[0] == 3
