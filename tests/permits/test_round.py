"""A permit's round, from the command line."""

import io
import json
import zipfile

import pytest

from permit_samples import SOIL, WIDTH, content_of, permit_rules, section
from result_files import geostudio_parts, zipped
from support import command
from toy import dump

SIGNED = ("--by", "Revisora", "--reason", "Visto")
FIRST = (section("Norte", "2.5 m"), section("Sur", "2.5 m"), section("Este", "2.5 m", "7 m"))


class Counter:
    def __init__(self, folder, capsys):
        self.folder, self.capsys, self.data, self.sent = folder, capsys, folder / "data", 0
        self.rules = permit_rules(folder)

    def run(self, *words):
        return command(self.capsys, "permit", *words, "--data", self.data, "--rules", self.rules)

    def do(self, *words):
        status, out, err = self.run(*words)
        assert status == 0, err
        return out

    def refused(self, *words):
        status, _, err = self.run(*words)
        assert status == 2
        return err

    def file(self, *sections):
        self.sent += 1
        (path := self.folder / f"entrega-{self.sent}.yaml").write_bytes(content_of(*sections))
        return path

    def shown(self, number="7/26"):
        return json.loads(self.do("show", number, "--format", "json"))

    def fates(self):
        return {own["number"]: (own["section"], own["title"], own["fate"]) for own in self.shown()["observations"]}

    def decisions(self, rule, number="7/26"):
        designs = (own["design"] for own in self.shown(number)["sections"])
        return [own["decision"] for design in designs for own in design["findings"] if own["rule"] == rule]

    def events(self):
        return json.loads(self.do("history", "7/26", "--format", "json"))["events"]

    def answer_all(self):
        for question in ("soil", "drains"):
            self.do("decide", "7/26", "--accept", question, *SIGNED)


@pytest.fixture
def counter(tmp_path, capsys):
    return Counter(tmp_path, capsys)


def test_the_whole_round(counter):
    counter.do("new", "7/26", counter.file(*FIRST), "--address", "Calle 4")
    assert "Awaits: 2 answers; the letter of observations" in counter.do("list")
    counter.answer_all()
    assert [own["outcome"] for own in counter.decisions(SOIL)] == ["accepted"] * 3
    assert "cannot be approved" in counter.refused("approve", "7/26", "--by", "Jefa")
    letter = counter.do("letter", "7/26", "--by", "Jefa")
    assert all(own in letter for own in ("Permit number 7/26", "Address: Calle 4", "3. Width", "4. Height"))
    assert counter.shown()["state"] == "observed"

    second = (section("Norte rev B", height="7 m"), section("Sur", "2.5 m", surcharge=None), section("Este", "2.9 m"))
    counter.do("submit", "7/26", counter.file(*second))
    assert counter.fates() == {
        1: (1, "Width", "fixed"),
        2: (2, "Width", "relieved"),
        3: (3, "Width", "remains"),
        4: (3, "Height", "fixed"),
        5: (1, "Height", "new"),
    }
    letter = counter.do("letter", "7/26", "--by", "Jefa")
    assert all(
        own in letter for own in ("2. Width (Sur): Gone with a removed load", "\n3. Width (Toy", "\n5. Height (Toy")
    )

    counter.do("submit", "7/26", counter.file(section("Norte rev C")))
    counter.do("decide", "7/26", "--waive", "width", "--by", "Jefa", "--reason", "Hay un puntal")
    assert counter.fates() == {3: (3, "Width", "excused"), 5: (1, "Height", "fixed")}
    approval = counter.do("approve", "7/26", "--by", "Jefa")
    assert all(own in approval for own in ("Approved, with 1 failure waived", "Hay un puntal", "permit 7/26"))
    assert "already approved" in counter.refused("approve", "7/26", "--by", "Jefa")
    assert "7/26" in counter.do("list", "calle", "--state", "approved")
    counter.do("submit", "7/26", counter.file(section("Sur", weight="19 kN/m3")))
    assert counter.shown()["awaits"] == "1 confirmation"


def test_a_waiver_belongs_to_its_permit(counter):
    for number in ("7/26", "8/26"):
        counter.do("new", number, counter.file(section("Sección 1", "2.5 m")))
    counter.do("decide", "7/26", "--waive", "width", *SIGNED)
    assert counter.decisions(WIDTH, "8/26") == [None]
    assert "Visto" not in counter.do("report", "8/26", "--format", "html") + counter.do("letter", "8/26", "--draft")


def test_a_rejection_follows_its_section_through_any_name_until_it_is_lifted(counter):
    counter.do("new", "7/26", counter.file(section("Norte"), section("Sur")))
    counter.do("decide", "7/26", "--reject", "soil", "--section", "Norte", *SIGNED)
    counter.answer_all()
    renamed = counter.file(section("rev B", weight="19 kN/m3"))
    assert '--section "rev B=NUMBER"' in counter.refused("submit", "7/26", renamed)
    counter.do("submit", "7/26", renamed, "--section", "rev B=Norte")
    rejection, answer = counter.decisions(SOIL)
    assert (rejection["outcome"], rejection["lapsed"], answer["outcome"]) == ("rejected", False, "accepted")
    assert rejection["changes"] == [{"name": "soils.retained.unit_weight", "old": "18 kN/m³", "new": "19 kN/m³"}]
    assert "decided in every section" in counter.refused("decide", "7/26", "--accept", "soil", *SIGNED)
    counter.do("decide", "7/26", "--lift", "soil", "--section", "1", *SIGNED)
    assert counter.shown()["awaits"] == "1 answer"


def test_a_lapsed_answer_is_confirmed_in_one_step(counter):
    counter.do("new", "7/26", counter.file(section("Norte"), section("Sur")))
    counter.answer_all()
    shown = counter.do("submit", "7/26", counter.file(section("Norte", "4 m"), section("Sur", weight="20 kN/m3")))
    assert [own["lapsed"] for own in counter.decisions(SOIL)] == [False, True] and "18 kN/m³ → 20 kN/m³" in shown
    assert "Ready to approve" in counter.do("decide", "7/26", "--confirm", "all", "--by", "Otra")


def test_data_that_is_supplied_is_fixed_and_a_failure_whose_data_is_taken_away_remains(counter):
    counter.do("new", "7/26", counter.file(section("Norte", None), section("Sur", "2 m")))
    counter.do("letter", "7/26", "--by", "Jefa")
    counter.do("submit", "7/26", counter.file(section("Norte"), section("Sur", None)))
    assert counter.fates() == {1: (1, "Geometry", "fixed"), 2: (2, "Width", "remains"), 3: (2, "Geometry", "new")}


def test_a_withdrawn_section_is_not_approved_and_comes_back_with_its_decisions(counter):
    counter.do("new", "7/26", counter.file(section("Norte"), section("Sur")))
    counter.do("decide", "7/26", "--reject", "soil", "--section", "Sur", *SIGNED)
    counter.do("withdraw", "7/26", "Sur", *SIGNED)
    counter.answer_all()
    assert "WHICH ARE NOT APPROVED\n\n- Sur" in counter.do("approve", "7/26", "--by", "Jefa")
    counter.do("submit", "7/26", counter.file(section("Sur")))
    assert [own["outcome"] for own in counter.decisions(SOIL)] == ["accepted", "rejected"]


def test_a_review_file_counts_only_when_it_is_brought_in_and_overrules_nobody(counter, capsys):
    design = dump(counter.folder / "sent" / "muro.yaml", section("Norte", "2.5 m"))
    stray = dump(counter.folder / "other.yaml", section("Oeste"))
    review = design.with_suffix(".review.yaml")
    for path, *decision in ((design, "--waive", "width"), (design, "--accept", "soil"), (stray, "--accept", "soil")):
        words = ("review", path, "--rules", counter.rules, "--review", review, "--by", "Proyectista", "--reason", "Sí")
        assert command(capsys, *words, *decision)[0] == 0
    assert "(3, by Proyectista) that do not count" in counter.run("new", "7/26", design.parent)[2]
    assert counter.decisions(WIDTH) == [None]
    counter.do("decide", "7/26", "--reject", "soil", *SIGNED)
    brought = counter.do("bring", "7/26", review, "--by", "Jefa")
    assert "brought in: 1. For no section of this permit: 1. Passed over, as the permit has its own: 1" in brought
    assert [counter.decisions(rule)[0]["outcome"] for rule in (WIDTH, SOIL)] == ["waived", "rejected"]
    assert counter.shown()["unmatched"][0].startswith("Oeste: toy/1/soil")
    letter = counter.do("letter", "7/26", "--draft")
    assert "Decisions from: file muro.review.yaml" in letter and "brought in by Jefa" in letter


def test_files_are_kept_as_received_with_those_that_they_name(counter):
    link = {"files": [{"result": "seismic", "file": "runs/talud.gsz", "analysis": "Sísmico"}]}
    design = counter.file(section("Norte", results=link))
    design.write_bytes(received := b"# a comment\r\n" + design.read_bytes())
    (result := counter.folder / "runs" / "talud.gsz").parent.mkdir()
    result.write_bytes(model := zipped(geostudio_parts()))
    counter.do("new", "7/26", design)
    design.unlink(), result.unlink()
    assert counter.shown()["sections"][0]["design"]["imported"][0]["value"]["value"] == 1.25
    for name, content in ((design.name, received), ("runs/talud.gsz", model)):
        counter.do("file", "7/26", name, "-o", counter.folder / "copy", "--force")
        assert (counter.folder / "copy").read_bytes() == content


@pytest.mark.parametrize(
    ("sections", "cause"),
    [
        ([section("Norte"), section("Sur", "ancho")], "geometry.base_width"),
        ([section("Norte"), section("norte")], "several designs called"),
        ([section("Norte", permit={"number": "9/26"})], "use --anyway"),
        ([section("Norte", standards=["none"])], "unknown standard"),
    ],
)
def test_a_faulty_submission_leaves_nothing(counter, sections, cause):
    assert cause in counter.refused("new", "7/26", counter.file(*sections))
    assert "There is no permit" in counter.do("list") and not counter.data.exists()


def test_the_cover_is_completed_from_the_designs_and_a_number_is_used_once(counter):
    counter.do(
        "new", "7/26", counter.file(section("Norte", permit={"owner": "Ellos", "project": "A"})), "--project", "B"
    )
    assert counter.shown()["permit"] == {"number": "7/26", "project": "B", "owner": "Ellos"}
    counter.do("new", "8/26")
    assert "already a permit 7/26" in counter.refused("cover", "8/26", "--number", "7/26")


def test_the_profile_holds_for_every_permit_and_what_was_issued_stays(counter, capsys):
    design = counter.file(section("Norte", overlays=["office"], standards=["usac-1997"]))
    counter.do("profile", "--standard", "toy", "--letterhead", "Municipio de Prueba", "--decimal", "comma")
    counter.do("new", "7/26", design)
    counter.answer_all()
    assert counter.shown()["sections"][0]["design"]["verdict"] == "incomplete"
    counter.do("profile", "--limit", "toy/least=1,5 m")
    assert "the rules changed" in counter.do("list")
    assert counter.do("approve", "7/26", "--by", "Jefa").startswith("Municipio de Prueba")
    issued = counter.events()[-1]
    assert set(issued["judged"]["rules"]) >= {"toy", "toy+office"} and issued["judged"]["release"]

    counter.do("file", "7/26", "7-26-approval-1.html", "-o", counter.folder / "before.html")
    counter.do(
        "profile", "--limit", "toy/least=2,25 m", "--letterhead", "Otro", "--export-rules", counter.folder / "out"
    )
    shown = counter.do("show", "7/26")
    assert "approved under other rules" in shown and "≥ 3,25 m" in shown
    counter.do("file", "7/26", "7-26-approval-1.html", "-o", counter.folder / "after.html")
    assert (counter.folder / "after.html").read_bytes() == (counter.folder / "before.html").read_bytes()
    rules = ("--rules", counter.rules, "--rules", counter.folder / "out" / "limits.toy", "--standard", "toy")
    assert "≥ 3.25 m" in command(capsys, "check", design, *rules)[1]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("--limit", "toy/least=2 kPa"), "kPa"),
        (("--limit", "toy/lest=2 m"), "did you mean 'least'"),
        (("--limit", "toy/least=1,500 m"), "two ways"),
        (("--limit", "../toy=1"), "limits"),
        (("--standard", "none"), "unknown standard"),
    ],
)
def test_a_profile_that_does_not_load_is_not_saved(counter, words, cause):
    assert cause in counter.refused("profile", *words)
    assert not counter.data.exists()


def test_rules_in_the_profile_need_no_flag(counter, capsys):
    counter.do("profile", "--add-rules", counter.rules)
    words = ("permit", "new", "7/26", counter.file(section("Norte", "2 m")), "--data", counter.data)
    assert "1. Width (Norte): New" in command(capsys, *words)[1]


def test_a_permit_travels_in_one_file_and_back(counter):
    parcel, home = counter.folder / "p.plomada", counter.data
    counter.do("new", "7/26", counter.file(*FIRST))
    counter.do("decide", "7/26", "--accept", "soil", *SIGNED)
    counter.do("letter", "7/26", "--by", "Jefa")
    counter.do("export", "7/26", "-o", parcel, "--force")
    events, fates = counter.events(), counter.fates()
    counter.data = counter.folder / "laptop"
    counter.do("import", parcel, "--by", "Otra")
    assert (counter.events()[:-1], counter.fates()) == (events, fates)
    assert "which Otra imported" in counter.shown()["sections"][0]["design"]["decisions_from"][0]
    assert "history: 0" in counter.do("import", parcel)
    counter.do("decide", "7/26", "--accept", "drains", *SIGNED)
    counter.do("export", "7/26", "-o", parcel, "--force")
    counter.data = home
    assert "history: 3" in counter.do("import", parcel)

    counter.do("cover", "7/26", "--owner", "Aquí")
    counter.data = counter.folder / "laptop"
    counter.do("cover", "7/26", "--owner", "Allá")
    counter.do("export", "7/26", "-o", parcel, "--force")
    counter.data = home
    assert "one way here and another" in counter.refused("import", parcel)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b"2.5 m", b"3.5 m", "not the file that was kept"),
        (b'"format": 1', b'"format": 2', "later Plomada"),
        (b'"kind": "decision",\n   "section": 1', b'"kind": "decision",\n   "section": 9', "damaged"),
    ],
)
def test_a_damaged_export_is_refused(counter, old, new, cause):
    parcel, buffer = counter.folder / "p.plomada", io.BytesIO()
    counter.do("new", "7/26", counter.file(*FIRST))
    counter.answer_all()
    counter.do("export", "7/26", "-o", parcel, "--force")
    with zipfile.ZipFile(parcel) as whole, zipfile.ZipFile(buffer, "w") as damaged:
        for name in whole.namelist():
            damaged.writestr(name, whole.read(name).replace(old, new))
    parcel.write_bytes(buffer.getvalue())
    counter.data = counter.folder / "elsewhere"
    assert cause in counter.refused("import", parcel) and not counter.data.exists()


def test_a_backup_restores_everything(counter):
    counter.do("profile", "--limit", "toy/least=1 m")
    counter.do("new", "7/26", counter.file(*FIRST))
    before, restored = counter.shown(), counter.folder / "restored"
    restored.mkdir()
    counter.do("backup", restored / "permits.sqlite3")
    assert "exists" in counter.refused("backup", restored / "permits.sqlite3")
    counter.data = restored
    assert counter.shown() == before
