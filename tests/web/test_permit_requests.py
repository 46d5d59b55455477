"""Who may reach the permits, and what becomes of them with two reviewers, or when the server is killed."""

import json
import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from permit_samples import DRAINS, SOIL, content_of, permit_rules, section
from plomada.api.permits.office import Office
from plomada.engine.catalog import Catalog
from serving import served
from support import command

httpx = pytest.importorskip("httpx", reason="the web tests need httpx")
OWN_PAGE = {"X-Plomada": "1"}
USER = "X-Remote-User"


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    return Catalog([permit_rules(tmp_path_factory.mktemp("rules"))])


@pytest.fixture(scope="module")
def desk(catalog, tmp_path_factory):
    data = tmp_path_factory.mktemp("data")
    with served(catalog, data=data, workers=2) as client:
        yield client, data


def post(client, action, /, *sections, headers=OWN_PAGE, **fields):
    listed = {name: own if isinstance(own, list) else [own] for name, own in ({"by": "A"} | fields).items()}
    files = [("fields", ("fields.json", json.dumps(listed)))] + [("files", ("a.yaml", content_of(*sections)))] * bool(
        sections
    )
    return client.post(f"/permits/do/{action}", files=files, headers=headers)


def opened(client, number, *sections, headers=OWN_PAGE):
    """The fields by which its page names it."""
    location = post(client, "open", *sections, number=number, headers=headers).json()["location"]
    seen = re.search(r'data-seen="([^"]+)"', client.get(location, headers=headers).text)[1]
    return {"permit": location.rpartition("/")[2], "seen": seen}


def test_looking_and_checking_store_nothing(catalog, tmp_path):
    with served(catalog, data=tmp_path / "data") as client:
        assert client.post("/api/check", files={"files": ("a.yaml", content_of(section("Norte")))}).status_code == 200
        assert [client.get(path).status_code for path in ("/", "/workbench", "/permits/none")] == [200, 200, 404]
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "headers",
    [
        {},
        OWN_PAGE | {"Origin": "http://other.test"},
        OWN_PAGE | {"Origin": "null"},
        OWN_PAGE | {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_cannot_write(desk, headers):
    assert post(desk[0], "open", number="de otro sitio", headers=headers).status_code == 403
    assert Office(desk[1]).listing("otro sitio").permits == []


def test_a_proxy_that_names_nobody_gets_only_the_workbench(desk):
    forwarded = {"X-Forwarded-For": "127.0.0.1"}
    assert 'id="start"' in desk[0].get("/", headers=forwarded).text
    assert desk[0].get("/office", headers=forwarded).status_code == 403
    assert post(desk[0], "open", number="1", headers=OWN_PAGE | forwarded).status_code == 403


@pytest.mark.parametrize("settings", [{"is_local": False}, {"user_header": USER, "proxies": ("127.0.0.2",)}])
def test_the_users_name_is_believed_from_the_proxy_alone(catalog, tmp_path, settings):
    claims = OWN_PAGE | {USER: "jefa", "X-Forwarded-For": "127.0.0.2"}
    with served(catalog, data=tmp_path, **settings) as client:
        for headers in (OWN_PAGE, claims):
            assert post(client, "open", number="1", headers=headers).status_code == 403
            assert client.get("/permits/none/export", headers=headers).status_code == 403
        assert client.get("/workbench").status_code == 200
    assert list(tmp_path.iterdir()) == []


def test_behind_the_proxy_its_name_signs(catalog, tmp_path):
    named = OWN_PAGE | {USER: "José Ñ".encode()}
    with served(catalog, data=tmp_path, is_local=False, user_header=USER) as client:
        for headers in ({}, {USER: ""}, [(USER, "a"), (USER, "b")]):
            assert client.get("/", headers=headers).status_code == 403
        page = opened(client, "1", section("Norte"), headers=named)
        post(client, "decide", headers=named, action="accepted", target=f"1 {SOIL}", reason="Sí", by="Otra", **page)
    decision = Office(tmp_path).permit(page["permit"]).events[-1]
    assert (decision.by, decision.entry.by) == ("José Ñ", "José Ñ")


@pytest.mark.parametrize("words", [("--proxy", "127.0.0.1"), ("--user-header", USER, "--proxy", "a.name")])
def test_a_proxy_that_is_half_named_stops_the_start(capsys, words):
    status, _, said = command(capsys, "serve", "--port", "0", *words)
    assert status == 2 and "--proxy" in said


def test_two_reviewers_deciding_at_once_lose_nothing(desk):
    client, data = desk
    page = opened(client, "a la vez", *(section(f"S{n}") for n in range(1, 5)))

    def answer(by, rule, number):
        fields = {"action": "accepted", "target": f"{number} {rule}", "reason": "Sí", "by": by}
        return post(client, "decide", **fields, **page).status_code

    apart = [(by, rule, number) for number in (1, 2, 3) for by, rule in (("A", SOIL), ("B", DRAINS))]
    with ThreadPoolExecutor(2) as reviewers:
        assert list(reviewers.map(answer, *zip(*apart, strict=True))) == [200] * 6
        same = dict(zip("AB", reviewers.map(answer, "AB", [SOIL] * 2, [4] * 2), strict=True))
    assert sorted(same.values()) == [200, 422]
    made = {(own.by, own.entry.rule, own.section) for own in Office(data).permit(page["permit"]).events[2:]}
    assert made == {*apart, (min(same, key=same.get), SOIL, 4)}


@pytest.mark.parametrize(
    "fields",
    [{"action": "approved"}, {"target": "uno"}, {"target": "9 toy/1/soil"}, {"seen": "x"}, {"by": " "}, {"reason": ""}],
)
def test_a_faulty_decision_is_refused(desk, fields, request):
    page = opened(desk[0], request.node.name, section("Norte"))
    sent = page | {"action": "accepted", "target": f"1 {SOIL}", "reason": "Sí"} | fields
    assert post(desk[0], "decide", **sent).status_code == 422
    assert len(Office(desk[1]).permit(page["permit"]).events) == 2


def test_a_server_killed_while_it_writes_keeps_all_that_it_acknowledged(tmp_path):
    rules, data = permit_rules(tmp_path), tmp_path / "data"
    words = [sys.executable, "-m", "plomada", "serve", "--port", "0", "--jobs", "2", "--data", data, "--rules", rules]
    acknowledged, enough = [], threading.Event()

    def keep_opening(client, reviewer):
        try:
            for n in range(1000):
                answer = post(client, "open", section("Norte"), section("Sur"), number=f"{reviewer}{n}")
                acknowledged.append(answer.json()["location"].rpartition("/")[2])
                if len(acknowledged) >= 6:
                    enough.set()
        except httpx.TransportError:
            return
        finally:
            enough.set()

    with subprocess.Popen(words, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            with httpx.Client(base_url=address, timeout=120, trust_env=False) as client, ThreadPoolExecutor(3) as pool:
                for reviewer in "ABC":
                    pool.submit(keep_opening, client, reviewer)
                enough.wait()
                server.kill()
        finally:
            server.kill()
    office = Office(data, Catalog([rules]))
    kept = [own.uid for own in office.listing().permits]
    assert len(acknowledged) >= 6 and set(acknowledged) <= set(kept)
    assert all(len(office.standing(office.permit(uid)).reports) == 2 for uid in kept)
