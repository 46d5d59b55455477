"""What the page asks of the server: opening files, the form, findings, downloads and articles."""

import hashlib
import json
import re

import pytest

from plomada.design.inputs.groups import outline, unit_of
from plomada.design.inputs.paths import shape_at
from plomada.engine.catalog import built_in
from plomada.formats.guide import Guide
from plomada.formats.reading import read_design_file, read_designs
from plomada.reports.terminal.coverage import clauses_with_rules
from plomada.reports.wording import Style
from plomada.units.parsing import parse_quantity
from plomada.web import articles
from plomada.web.examples import examples
from plomada.web.replies import file_stem
from plomada.web.templating import render
from serving import FAILING
from support import fixture_tree


def opened(client, name, content):
    return client.post("/page/open", files={"files": (name, content)}).json()[0]


def downloaded(client, what, *trees, **origin):
    return client.post("/page/download", json={"what": what, "sections": [{"tree": own} | origin for own in trees]})


def meaning(submission):
    return submission.design.model_dump(exclude={"decimal", "name"}), submission.name


@pytest.mark.parametrize("key", examples())
def test_an_example_is_the_same_design_after_the_form_and_has_findings_to_show(client, key):
    (tree,) = opened(client, "wall.yaml", client.get(f"/examples/{key}").content)["designs"]
    (saved,) = read_designs(downloaded(client, "design:yaml", tree).content, "saved.yaml")
    assert meaning(saved) == meaning(read_design_file(examples()[key].path)[0])
    answer = client.post("/page/check", json={"section": {"tree": tree}}).json()
    assert answer["drawing"].startswith("<svg") and "data-rule" in answer["findings"]
    assert not key.endswith("-fail.yaml") or answer["verdict"]["tone"] == "fail"


@pytest.mark.parametrize("format", ["xlsx", "csv", "json", "xml"])
def test_sections_are_saved_together_and_open_again(client, format):
    paths = [examples()[key].path for key in ("amsig/nails-fail.yaml", "cirsoc-804/mse-steel-fail.yaml")]
    trees = [opened(client, path.name, path.read_bytes())["designs"][0] for path in paths]
    again = opened(client, f"both.{format}", downloaded(client, f"design:{format}", *trees).content)["designs"]
    saved = read_designs(downloaded(client, "design:yaml", *again).content, "saved.yaml")
    assert list(map(meaning, saved)) == [meaning(read_design_file(path)[0]) for path in paths]


def test_a_section_keeps_the_reading_that_the_rest_of_its_file_gave_it(client):
    text = "type: Voladizo\ngeometry:\n  height: 3,6 m\n---\nType: gravity\ngeometry:\n  height: 1.600 mm\n"
    first, second = opened(client, "tramo.yaml", text.encode())["designs"]
    assert (first["type"], second["name"]) == ("cantilever", "tramo (2)")
    (alone,) = read_designs(downloaded(client, "design:yaml", second).content, "alone.yaml")
    assert alone.design.geometry.height == pytest.approx(1.6)


def test_a_stored_number_is_not_read_as_thousands(client):
    stored = {"type": "gravity", "decimal": "comma", "seismic": {"kh": 1.125}}
    (tree,) = opened(client, "a.json", json.dumps(stored).encode())["designs"]
    assert tree["seismic"]["kh"] == "1,125"


@pytest.mark.parametrize("text", ["type: gravity\ntype: pier", "just words", "type: [", ""])
def test_a_file_that_the_form_cannot_hold_whole_is_refused(client, text):
    answer = opened(client, "a.yaml", text.encode())
    assert list(answer) == ["problems"] and answer["problems"][0].startswith("a.yaml")


def test_a_changed_design_does_not_go_by_the_name_or_hash_of_its_file(client):
    file = opened(client, "wall.yaml", FAILING.read_bytes())
    tree = file["designs"][0]
    as_sent = downloaded(client, "report:json", tree, file="wall.yaml", sha256=file["sha256"]).json()["designs"][0]
    assert (as_sent["source"], as_sent["sha256"]) == ("wall.yaml", hashlib.sha256(FAILING.read_bytes()).hexdigest())
    changed = downloaded(client, "report:json", tree, file="wall.yaml").json()["designs"][0]
    assert changed["source"] == "wall.yaml, changed in the web form"
    assert changed["sha256"] == hashlib.sha256(downloaded(client, "design:yaml", tree).content).hexdigest()


def test_a_section_with_errors_is_listed_in_the_report_and_can_be_saved(client):
    broken = {"name": "km 2", "type": "gravity", "geometry": {"height": "tall"}}
    report = downloaded(client, "report:json", fixture_tree("cirsoc-804/cantilever-pass"), broken).json()
    assert [(own["file"], own["field"]) for own in report["problems"]] == [("km 2", "geometry.height")]
    assert downloaded(client, "report:html", broken).status_code == 422
    assert b"height: tall" in downloaded(client, "design:yaml", broken).content


@pytest.mark.parametrize(
    ("name", "stem"),
    [('../a\\b"; x\r\n', "a-b-x"), ("Sección 1+200", "Sección-1-200"), ("", "plomada"), ("NUL", "NUL-")],
)
def test_a_download_has_a_safe_name(client, name, stem):
    assert file_stem(name) == stem
    header = downloaded(client, "design:yaml", {"name": name}).headers["content-disposition"]
    assert re.fullmatch(r"attachment; filename=\"[\w.-]+\"; filename\*=UTF-8''[\w.%-]+", header, re.ASCII)


def test_every_unit_that_the_form_puts_beside_a_number_can_be_read():
    entries = list(outline())
    for entry in entries:
        entries += entry.entries
    paths = {unit_of(shape_at(entry.path)): entry.path for entry in entries}
    for guide in (Guide("es", None, "t-m"), Guide("en", None, "si")):
        assert all(parse_quantity(f"2 {guide.unit(path)}", unit) > 0 for unit, path in paths.items())


def test_the_form_offers_no_companion_as_a_standard(client):
    form = {node["key"]: node for node in client.get("/page/form?type=gabion&standard=usac-1997").json()}
    assert {value for value, _ in form["standards"]["options"]} == {"amsig", "cirsoc-804", "usac-1997"}
    assert form["gabions"]["asked"] and not form["nails"]["asked"]


@pytest.mark.parametrize("name", built_in().all_ids)
def test_every_article_has_a_page_with_its_rules(name):
    for clause, rules in clauses_with_rules(built_in().standard(name)):
        page = render("article.html", Style("es"), **articles.article(built_in(), name, clause.clause, Style("es")))
        assert all(f'id="{rule.heading.id}"' in page for rule in rules) and clause.clause in page


@pytest.mark.parametrize("path", ["/", "/articles", "/static/main.js", "/static/none.js", "/articles/none/1"])
def test_every_answer_has_a_strict_policy(client, path):
    answer = client.get(path)
    assert answer.status_code == (404 if "none" in path else 200)
    policy = answer.headers["content-security-policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy


def test_what_a_table_left_unread_is_told_as_it_is_opened(client):
    answer = opened(client, "a.csv", b"key,A,Visto bueno\ntype,mse,revisado\n")
    assert [line.startswith("a.csv:1: ") and "Visto bueno" in line for line in answer["readings"]] == [True]


def test_the_page_says_what_to_doubt_and_gives_the_letter_for_word(client):
    pytest.importorskip("docx")
    tree = fixture_tree("usac-1997/gravity-fail")
    findings = client.post("/page/check?lang=es", json={"section": {"tree": tree}}).json()["findings"]
    assert re.search("Se tomó como ausente:</b> [^<]*talud delante", findings)
    letter = downloaded(client, "report:letter-docx", tree)
    assert letter.content.startswith(b"PK") and letter.headers["content-disposition"].endswith(".docx")
    assert b"Annex: " in downloaded(client, "annexed:html", tree).content
