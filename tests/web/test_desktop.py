"""What a double click does, with stand-ins for the browser and for the window that stops it."""

import socket
import sys

import pytest

from plomada.cli import desktop

httpx = pytest.importorskip("httpx", reason="the web tests need httpx")
pytest.importorskip("fastapi", reason="the web tests need the web extra")


def test_it_serves_until_its_window_is_closed_and_a_second_click_only_opens_the_page():
    opened, told = [], []

    def tell(words):
        told.append(words)
        assert "<html" in httpx.get(opened[0], trust_env=False, timeout=120).text
        assert desktop.open_page(httpx.URL(opened[0]).port, "es", opened.append, told.append) == 0

    assert desktop.open_page(0, "es", opened.append, tell) == 0
    assert opened == [opened[0]] * 2
    assert [words.partition("\n")[0] for words in told] == [f"Plomada está abierto en su navegador, en {opened[0]}"]
    with pytest.raises(httpx.ConnectError):
        httpx.get(opened[0], trust_env=False)


def test_it_takes_another_port_from_a_stranger_and_says_why_it_could_not_start(monkeypatch):
    start, told = desktop.subprocess.Popen, []
    failing = "import sys; sys.exit(f'no page on port {sys.argv[1]}')"
    monkeypatch.setattr(
        desktop.subprocess, "Popen", lambda words, **how: start([sys.executable, "-c", failing, words[-1]], **how)
    )
    monkeypatch.setattr(desktop, "_is_plomada", lambda port: False)
    with socket.create_server(("127.0.0.1", 0)) as stranger:
        assert desktop.open_page(stranger.getsockname()[1], "en", pytest.fail, told.append) == 2
    assert told == ["Plomada could not start:\n\nno page on port 0"]
