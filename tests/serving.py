"""A real server on a free loopback port, for the tests of the web page."""

import os
import threading
from contextlib import contextmanager

import pytest

from plomada import resources
from plomada.engine.catalog import built_in
from plomada.web.settings import Settings

FAILING = resources.FIXTURES / "cirsoc-804" / "cantilever-fail.yaml"
SLIDING = "cirsoc-804/11.6.3.6/sliding"
DURABILITY = "cirsoc-804/11.5.1/durability"


def die(catalog, style):
    """A job whose process ends as one does that the system kills."""
    os._exit(9)


@contextmanager
def served(catalog=None, **settings):
    """Gives a client that is bound to the server's address."""
    httpx = pytest.importorskip("httpx", reason="the web tests need httpx")
    pytest.importorskip("fastapi", reason="the web tests need the web extra")
    from plomada.web.app import create_app
    from plomada.web.server import Server, listening_socket

    ready = threading.Event()
    server = Server(create_app(catalog or built_in(), Settings(**settings)), ready.set)
    with listening_socket("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=[[listener]], daemon=True)
        address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread.start()
        try:
            assert ready.wait(120), "the server did not start"
            with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()
