"""Nothing that a permit holds is lost or changed: not by a second reviewer, a killed process, or a stray statement."""

import contextlib
import os
import sqlite3
import subprocess
import sys
from pathlib import Path

import pytest

from permit_samples import DRAINS, SOIL, content_of, permit_rules, section
from plomada.api.permits import deciding, issuing, submitting
from plomada.api.permits.deciding import Target
from plomada.api.permits.office import Office
from plomada.engine.catalog import Catalog
from plomada.permits.data_folder import data_folder
from plomada.permits.events import Covered
from plomada.permits.matching import WhichSectionError, sections_for
from plomada.permits.store import Store
from plomada.problems import CauseError, InputError
from plomada.reports.wording import Style

NOW = "2026-03-02T10:00:00-03:00"
# It dies with a large file already spilt from SQLite's cache into the database, just before the commit.
DYING = """
import os, sqlite3, sys
from pathlib import Path
from plomada.api.permits import submitting
from plomada.api.permits.office import Office
from plomada.engine.catalog import Catalog

def connect(*words, connect=sqlite3.connect, **options):
    database = connect(*words, **options)
    database.set_trace_callback(lambda said: said == "COMMIT" and database.total_changes and os._exit(9))
    return database

sqlite3.connect = connect
data, rules, uid, design = sys.argv[1:]
files = {"b.yaml": design.encode(), "planos.pdf": os.urandom(8_000_000)}
submitting.submit(Office(Path(data), Catalog([Path(rules)])), uid, submitting.Delivery(files), "A")
"""


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path / "data", Catalog([permit_rules(tmp_path)]), lambda: NOW)


def delivery(*sections):
    return submitting.Delivery({"a.yaml": content_of(*sections)})


@pytest.fixture
def seen(office):
    return submitting.open_permit(office, {"number": "7/26"}, "A", delivery(section("Norte"), section("Sur", "2 m")))


def test_a_decision_that_lands_while_another_is_being_made_loses_neither(office, seen, monkeypatch):
    uid, append = seen.permit.uid, Store.append

    def after_the_other(*words):
        monkeypatch.undo()
        deciding.record(office, uid, "accepted", [Target(1, DRAINS), Target(2, DRAINS)], "B", "Sí", seen.token)
        return append(*words)

    monkeypatch.setattr(Store, "append", after_the_other)
    deciding.record(office, uid, "accepted", [Target(1, SOIL), Target(2, SOIL)], "A", "Sí", seen.token)
    assert [event.by for event in office.permit(uid).events[2:]] == ["B", "B", "A", "A"]
    assert office.listing().permits[0].questions == 0


def test_nobody_overrules_a_decision_or_decides_on_a_submission_that_they_never_saw(office, seen):
    uid = seen.permit.uid
    deciding.record(office, uid, "rejected", [Target(1, SOIL)], "B", "Sin sondeos", seen.token)
    with pytest.raises(CauseError, match=r"B has decided that in 'Norte' meanwhile .Rejected: Sin sondeos"):
        deciding.record(office, uid, "accepted", [Target(2, SOIL), Target(1, SOIL)], "A", "Sí", seen.token)
    with pytest.raises(CauseError, match="changed since you saw them"):
        issuing.issue(office, uid, "letter", "A", Style(), seen.token)
    submitting.submit(office, uid, delivery(section("Sur", weight="20 kN/m3")), "B")
    with pytest.raises(CauseError, match="changed since you saw them"):
        deciding.record(office, uid, "accepted", [Target(2, SOIL)], "A", "Sí", seen.token)
    assert [event.kind for event in office.permit(uid).events[2:]] == ["decision", "submission"]


def test_a_process_killed_in_the_middle_of_a_write_leaves_the_permit_as_it_was(office, seen, tmp_path):
    words = [office.folder, tmp_path / "toy", seen.permit.uid, content_of(section("Sur")).decode()]
    assert subprocess.run([sys.executable, "-c", DYING, *map(str, words)], check=False).returncode == 9
    assert office.store.path.stat().st_size > 1_000_000
    assert office.permit(seen.permit.uid).events == seen.permit.events
    assert office.store.path.stat().st_size < 1_000_000
    assert len(submitting.submit(office, seen.permit.uid, delivery(section("Sur")), "A").permit.submissions) == 2


@pytest.mark.parametrize("statement", ["DELETE FROM events", "UPDATE events SET event = ''", "DELETE FROM files"])
def test_the_history_only_grows(office, seen, statement):
    with (
        contextlib.closing(sqlite3.connect(office.store.path)) as database,
        pytest.raises(sqlite3.Error, match="grows"),
    ):
        database.execute(statement)


@pytest.mark.parametrize(
    ("statement", "cause"),
    [("PRAGMA user_version = 99", "later Plomada"), ("PRAGMA application_id = 1", "not Plomada's")],
)
def test_a_file_that_is_not_this_releases_is_left_alone(office, seen, statement, cause):
    with contextlib.closing(sqlite3.connect(office.store.path)) as database:
        database.execute(statement)
    before = office.store.path.read_bytes()
    with pytest.raises(InputError, match=cause):
        office.store.append(seen.permit, [Covered(at=NOW, by="A", cover={"number": "1"})], {}, seen.summary)
    assert office.store.path.read_bytes() == before


def test_a_file_that_is_no_database_gets_a_clear_error(tmp_path):
    (tmp_path / "permits.sqlite3").write_text("no es una base de datos, sino una nota " * 10)
    with pytest.raises(InputError, match="the file of permits cannot be used"):
        Office(tmp_path).listing()


@pytest.mark.parametrize(
    ("names", "sections"),
    [
        (["SUR", "Norte"], [2, 1]),
        (["Norte (rev. 2)", "Sur rev B"], [1, 2]),
        (["Norte", "Sur", "Norte rev B"], [1, 2, 3]),
        (["Norte 2"], None),
        (["Norte rev B", "Norte rev C"], None),
        (["Norte", "Oeste"], None),
    ],
)
def test_a_design_finds_its_section_or_the_reviewer_is_asked(seen, names, sections):
    with contextlib.nullcontext() if sections else pytest.raises(WhichSectionError):
        assert sections_for(seen.permit, names, {}) == sections


def test_the_data_folder_is_the_users_unless_one_is_named(monkeypatch, tmp_path):
    assert data_folder() == Path(os.environ["PLOMADA_DATA"]) and data_folder(tmp_path) == tmp_path
    monkeypatch.delenv("PLOMADA_DATA")
    for name in ("XDG_DATA_HOME", "APPDATA"):
        monkeypatch.setenv(name, str(tmp_path))
    assert data_folder() == tmp_path / "plomada"
