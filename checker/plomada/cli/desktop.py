"""What a double click does on Windows: serves the page with no terminal, opens it, and stops when asked to."""

import http.client
import re
import socket
import subprocess
import sys
import tempfile
import webbrowser
from collections.abc import Callable
from pathlib import Path

from plomada.cli.main import system_language
from plomada.text import Language, Text

# A browser keeps what a page stores by its address, so the port is the same each time if it can be.
PORT = 8804

_HOST = "127.0.0.1"
_ADDRESS = re.compile(r"http://\S+/")
_NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)
_RUNNING = Text(
    "Plomada está abierto en su navegador, en {address}\n\nDeje esta ventana abierta mientras trabaja. "
    "«Aceptar» cierra Plomada.",
    "Plomada is open in your browser, at {address}\n\nLeave this window open while you work. 'OK' closes Plomada.",
)
_FAILED = Text("Plomada no pudo abrirse:\n\n{why}", "Plomada could not start:\n\n{why}")


def run() -> int:
    return open_page(PORT, system_language(), webbrowser.open, _message_box)


def open_page(port: int, language: Language, browse: Callable[[str], object], tell: Callable[[str], object]) -> int:
    """`tell` returns when its message is dismissed. A second double click only opens the page again."""
    is_free = _is_free(port)
    if not is_free and _is_plomada(port):
        browse(f"http://{_HOST}:{port}/")
        return 0
    words = [_console_python(), "-m", "plomada", "serve", "--lang", language, "--port", str(port if is_free else 0)]
    with (
        tempfile.TemporaryFile() as errors,
        subprocess.Popen(
            words, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=errors, creationflags=_NO_CONSOLE
        ) as server,
    ):
        try:
            lines = (line.decode(errors="replace") for line in server.stdout or ())
            if address := next(filter(None, map(_ADDRESS.search, lines)), None):
                browse(address[0])
                tell(_RUNNING.format(address=address[0])(language))
                return 0
            server.wait()
            errors.seek(0)
            tell(_FAILED.format(why=errors.read().decode(errors="replace").strip()[-1500:])(language))
            return 2
        finally:
            server.terminate()  # its workers leave with it


def _console_python() -> str:
    """pythonw.exe has no streams to give to the server's workers; python.exe has a console, which is kept hidden."""
    own = Path(sys.executable)
    return str(own.with_name("python.exe") if own.name.lower() == "pythonw.exe" else own)


def _is_free(port: int) -> bool:
    try:
        socket.create_server((_HOST, port)).close()
    except OSError:
        return False
    return True


def _is_plomada(port: int) -> bool:
    connection = http.client.HTTPConnection(_HOST, port, timeout=10)
    try:
        connection.request("GET", "/openapi.json")
        return b'"title":"Plomada"' in connection.getresponse().read(4096)
    except (OSError, http.client.HTTPException):
        return False
    finally:
        connection.close()


def _message_box(words: str) -> None:
    """Python's embeddable build has no toolkit for windows, and this is all that is needed of one."""
    if sys.platform == "win32":
        import ctypes

        information_icon = 0x40
        ctypes.windll.user32.MessageBoxW(None, words, "Plomada", information_icon)
    else:
        input(words)
