"""What a decision belongs to and was made on, and what every report says of it."""

import io

import openpyxl
import pytest
import yaml

import plomada
from support import command, command_json, fixture_tree
from toy import ANCHORS, dump, quantity, rule, sized, toy_standard, words

WHO = ("--by", "Revisora", "--reason", "Visto", "--date", "2026-03-02")
COVER = {"number": "0012/26", "project": "Acceso", "address": "Calle 4", "owner": "Consorcio", "designer": "Estudio"}
WALL = sized(height="6 m", base_width="3 m", backslope="10 deg") | {
    "soils": {"retained": {"unit_weight": "18 kN/m3"}},
    "anchors": [{"depth": "2 m", "spacing": "2 m"}],
    "loads": {"live_surcharge": "20 kPa"},
}
RULES = (
    rule("geometry.base_width >= 2.5 m + loads.live_surcharge * 1 m / 20 kPa", "width"),
    rule(None, "slope", review=words("Stable?"), show=["tall"], about=["soils", "geometry.backslope"], applies="tall"),
    rule(None, "layout", review=words("Well placed?"), about=["anchors[].depth", "half"]),
)
QUANTITIES = {"tall": quantity("geometry.height > 3 m"), "half": quantity("min(geometry.height / 2, 3 m)")}


class Desk:
    def __init__(self, folder, capsys):
        self.folder, self.capsys = folder, capsys
        self.rules = toy_standard(folder, *RULES, quantities=QUANTITIES, subjects=ANCHORS)
        self.design, self.review = dump(folder / "wall.yaml", WALL), folder / "mine.yaml"

    def change(self, **blocks):
        merged = {key: WALL.get(key, {}) | own if isinstance(own, dict) else own for key, own in blocks.items()}
        return dump(self.design, WALL | merged)

    def run(self, name, *words):
        return command(self.capsys, name, self.design, "--rules", self.rules, "--review", self.review, *words)

    def decide(self, *pairs):
        for flag, name in zip(pairs[::2], pairs[1::2], strict=True):
            assert self.run("review", flag, name, *WHO)[0] == 0

    def report(self):
        return command_json(self.capsys, "check", self.design, "--rules", self.rules, "--review", self.review)[1]

    def decisions(self):
        findings = self.report()["designs"][0]["findings"]
        return {own["rule"].rpartition("/")[2]: own["decision"] for own in findings if own["decision"]}


@pytest.fixture
def desk(tmp_path, capsys):
    return Desk(tmp_path, capsys)


@pytest.mark.parametrize(
    ("change", "lapsed"),
    [
        ({"geometry": {"base_width": "3.1 m"}}, ["width"]),
        ({"geometry": {"backslope": "25 deg"}}, ["slope"]),
        ({"geometry": {"height": "7 m"}}, ["width"]),  # both quantities keep their values
        ({"geometry": {"height": "5 m"}}, ["width", "layout"]),
        ({"soils": {"foundation": {"unit_weight": "19 kN/m3"}}}, ["slope"]),
        ({"soils": None}, ["slope"]),
        ({"anchors": [{"depth": "200 cm", "spacing": "3 m"}]}, []),
        ({"anchors": [{"depth": "2 m"}, {"depth": "4 m"}]}, ["layout"]),
        ({"service": {"critical": True}}, ["width"]),
        ({"service": {"allowable_settlement": "25 mm"}, "permit": {"owner": "Otro"}}, []),
    ],
)
def test_a_decision_lapses_with_what_it_is_about_and_only_then(desk, change, lapsed):
    desk.decide("--waive", "width", "--accept", "slope", "--accept", "layout")
    desk.change(**change)
    assert [name for name, own in desk.decisions().items() if own["lapsed"]] == lapsed


def test_its_values_can_be_read_and_what_changed_is_shown_and_confirmed_in_one_step(desk):
    desk.decide("--accept", "slope", "--accept", "layout")
    slope, layout = yaml.safe_load(desk.review.read_text("utf-8"))["decisions"]
    assert slope["inputs"] == {
        "type": "gravity",
        "geometry.backslope": "10 deg",
        "soils.retained.unit_weight": "18 kN/m3",
    }
    assert layout["figures"] == {"half": "3 m"}
    desk.change(geometry={"backslope": "25 deg", "height": "5 m"})
    assert desk.decisions()["slope"]["changes"] == [{"name": "geometry.backslope", "old": "10°", "new": "25°"}]
    assert "3 m → 2.5 m" in desk.run("review")[1]
    assert desk.run("review", "--confirm", "all", "--by", "Otra")[0] == 0
    assert {(own["lapsed"], own["by"], own["reason"]) for own in desk.decisions().values()} == {
        (False, "Otra", "Visto")
    }
    assert "names no lapsed decision" in desk.run("review", "--confirm", "all", "--by", "Otra")[2]


def test_retyping_the_recorded_values_does_not_revive_a_decision(desk):
    desk.decide("--accept", "slope")
    desk.change(geometry={"backslope": "25 deg"})
    desk.review.write_text(desk.review.read_text("utf-8").replace("10 deg", "25 deg"), "utf-8")
    assert desk.decisions()["slope"]["lapsed"]


@pytest.mark.parametrize(
    "change", [{"geometry": {"backslope": "11 deg"}}, {"geometry": {"height": "2.8 m"}}, {"name": "Wall rev B"}]
)
def test_a_rejection_stands_until_it_is_lifted(desk, change):
    desk.decide("--reject", "slope")
    desk.change(loads=None, **change)
    assert desk.report()["designs"][0]["verdict"] == "fails"
    assert "Rejected by Revisora" in desk.run("check", "-f", "letter")[1]
    assert desk.run("check", "-f", "html")[0] == 1
    desk.decide("--lift", "slope")
    assert desk.report()["designs"][0]["verdict"] == "needs_review"


def test_a_rejection_outlives_its_rule(desk):
    desk.decide("--reject", "slope")
    desk.change(loads=None)
    toy_standard(desk.folder, RULES[0])
    assert [desk.run("check", "-f", name)[0] for name in ("text", "html", "letter", "csv")] == [1] * 4


def test_a_waiver_of_one_permit_is_not_for_the_same_name_in_the_next(desk):
    desk.change(permit={"number": "1/26"})
    desk.decide("--waive", "width")
    assert "width" in desk.decisions()
    desk.change(permit={"number": "2/26"})
    assert desk.decisions() == {}
    status, letter, err = desk.run("check", "-f", "letter")
    assert status == 1 and "Visto" not in letter and "'Wall' (permit 1/26) are for no design" in err


def test_decisions_that_match_nothing_are_reported(desk):
    desk.decide("--waive", "width", "--accept", "slope")
    desk.change(geometry={"base_width": "4 m"})
    assert [own["rule"] for own in desk.report()["designs"][0]["unmatched"]] == ["toy/1/width"]
    for name in ("text", "letter", "html", "csv"):
        assert "decisions that match nothing open" in desk.run("check", "-f", name)[1].lower()
    desk.change(name="Other")
    report = desk.report()
    assert "decisions: 2; rejections: 0" in report["unmatched"][0]["message"]
    assert "none is for this design" in report["designs"][0]["decisions_from"][0]


def test_a_review_file_that_came_with_the_design_is_neither_used_nor_appended_to(desk, capsys):
    desk.decide("--waive", "width")
    sent = desk.review.rename(desk.folder / "wall.review.yaml")
    before, call = sent.read_bytes(), ("review", desk.design, "--rules", desk.rules)
    status, out, err = command(capsys, *call)
    assert status == 0 and "Waived" not in out and "do not count" in err
    assert command(capsys, *call, "--accept", "slope", *WHO)[0] == 2
    assert sent.read_bytes() == before
    assert command(capsys, *call, "--accept", "slope", *WHO, "--review", sent)[0] == 0


@pytest.mark.parametrize("name", ["text", "json", "html", "letter", "csv", "junit", "xlsx"])
def test_every_report_prints_the_cover_and_where_its_decisions_came_from(desk, name):
    desk.change(permit=COVER)
    desk.decide("--waive", "width")
    content = plomada.render(plomada.check(desk.design, rules=desk.rules, review=desk.review), name)
    if name == "xlsx":
        content = str([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))]).encode()
    assert [own for own in (*COVER.values(), "mine.yaml") if own.encode() not in content] == []


def test_an_approved_wall_reads_as_approved(desk):
    desk.decide("--waive", "width", "--accept", "slope", "--accept", "layout")
    for name in ("text", "html"):
        text = desk.run("check", "-f", name, "--lang", "es")[1].lower()
        assert "aprobado, con 1 incumplimiento dispensado" in text and "dispensado: 1" in text
        assert not any(own in text for own in ("no cumple: 1", "a revisar: 2", "debe corregirse"))


@pytest.mark.parametrize(
    ("change", "removed"),
    [
        ({"loads": None}, ["loads.live_surcharge"]),
        ({"loads": {"live_surcharge": "5 kPa"}}, ["loads.live_surcharge"]),
        ({"loads": None, "geometry": {"base_width": "3.2 m"}}, ["loads.live_surcharge"]),
        ({"loads": None, "geometry": {"base_width": "3.5 m"}}, None),  # it would carry the load
    ],
)
def test_diff_does_not_call_a_failure_fixed_when_its_load_was_removed(desk, capsys, change, removed):
    call = ("diff", dump(desk.folder / "old.yaml", WALL), desk.change(**change), "--rules", desk.rules)
    fates = command_json(capsys, *call)[1]["designs"][0]["findings"]
    gone = {fate: own.get("removed") for fate in fates for own in fates[fate] if own["rule"] == "toy/1/width"}
    assert gone == {"dropped" if removed else "fixed": removed}
    assert ("Gone because a load or hazard was removed" in command(capsys, *call)[1]) == bool(removed)


def test_a_design_is_incomplete_without_the_overlay_that_it_expects(tmp_path):
    tree = fixture_tree("usac-1997/gravity-pass") | {"overlays": ["town"]}
    dump(tmp_path / "overlay.yaml", {"id": "town", "title": words("Town"), "amends": "usac-1997"})
    without, under = (plomada.check(tree, rules=rules, cross_check=False).designs[0] for rules in ([], [tmp_path]))
    (gap,) = (own for own in without.findings if own.status == "error")
    assert (without.verdict, gap.rule.id, gap.decidable) == ("incomplete", "usac-1997/scope/overlay", None)
    assert under.verdict in ("complies", "needs_review")
