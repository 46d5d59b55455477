"""`plomada serve`: the web page and `POST /api/check`."""

import argparse
import importlib.util
import ipaddress
import re
import socket
import sys
import threading
import webbrowser
from dataclasses import replace

from plomada.cli.arguments import add_country_options, add_data_option, add_rules_option
from plomada.engine.catalog import Catalog
from plomada.files.decoding import MEGABYTE
from plomada.permits.data_folder import data_folder
from plomada.problems import CauseError
from plomada.reports.wording import Style
from plomada.text import Language, Text
from plomada.web.settings import Settings

_EXTRA = ("fastapi", "uvicorn", "python_multipart")
_NO_EXTRA = Text(
    'la página web necesita paquetes que no están instalados: instálelos con pip install "plomada[web,pdf]"',
    'the web page needs packages that are not installed: install them with pip install "plomada[web,pdf]"',
)
_READY = Text("Plomada está en {address} (Ctrl+C lo cierra)", "Plomada is at {address} (Ctrl+C stops it)")
_EXPOSED = Text(
    "Atención: cualquiera que alcance este equipo puede usarlo, sin contraseña ni cifrado.",
    "Take care: anyone who can reach this computer can use it, with no password and no encryption.",
)
_KEPT = Text("Los expedientes se guardan en {folder}", "Permits are kept in {folder}")
_NO_PERMITS = Text(
    "Fuera de este equipo, los expedientes solo se sirven detrás de un proxy que nombre al usuario: --user-header.",
    "Beyond this computer, permits are served only behind a proxy that names the user: --user-header.",
)
_NO_HEADER = Text(
    "--user-header lleva el nombre de un encabezado, como X-Remote-User, y --proxy va con él",
    "--user-header takes a header's name, such as X-Remote-User, and --proxy goes with it",
)
_OUT_OF_RANGE = Text(
    "--max-size, --timeout y --jobs deben ser mayores que cero, y --timeout de un día como mucho",
    "--max-size, --timeout and --jobs must be above zero, and --timeout a day at most",
)
_DAY = 86_400
_HELP = {
    "host": Text("dónde escucha (%(default)s: solo este equipo)", "where it listens (%(default)s: this computer only)"),
    "port": Text("puerto (%(default)s; 0 para uno libre)", "port (%(default)s; 0 for a free one)"),
    "open": Text("abre la página en el navegador", "open the page in the browser"),
    "allow-host": Text("otro nombre por el que se llega al servidor", "another name by which the server is reached"),
    "user-header": Text("encabezado en que un proxy nombra al usuario", "the header in which a proxy names the user"),
    "proxy": Text("dirección de ese proxy (por omisión, este equipo)", "that proxy's address (default: this computer)"),
    "max-size": Text("tamaño máximo de un envío (%(default)s)", "largest request (%(default)s)"),
    "timeout": Text("tiempo máximo de un pedido (%(default)s)", "longest time for a request (%(default)s)"),
    "jobs": Text("verificaciones simultáneas (%(default)s)", "checks at a time (%(default)s)"),
}


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    usual, about = Settings(), {flag: text(language) for flag, text in _HELP.items()}
    parser.add_argument("--open", action="store_true", help=about["open"])
    parser.add_argument("--host", default="127.0.0.1", help=about["host"])
    parser.add_argument("--port", type=int, default=8804, help=about["port"])
    parser.add_argument("--allow-host", action="append", default=[], metavar="NAME", help=about["allow-host"])
    add_rules_option(parser, language)
    add_country_options(parser, language)
    add_data_option(parser, language)
    parser.add_argument("--user-header", default="", metavar="NAME", help=about["user-header"])
    parser.add_argument("--proxy", action="append", default=[], metavar="IP", help=about["proxy"])
    for flag, unit, default in (
        ("max-size", "MB", usual.max_bytes // MEGABYTE),
        ("timeout", "S", usual.seconds),
        ("jobs", "N", usual.workers),
    ):
        parser.add_argument(f"--{flag}", type=int, default=default, metavar=unit, help=about[flag])


def _proxies(header: str, addresses: list[str]) -> tuple[str, ...]:
    if (addresses or header) and not re.fullmatch(r"[A-Za-z0-9-]+", header):
        raise CauseError(_NO_HEADER)
    try:
        return tuple(str(ipaddress.ip_address(address)) for address in addresses) or Settings().proxies
    except ValueError:
        raise CauseError(Text("--proxy lleva una dirección IP", "--proxy takes an IP address")) from None


def run(arguments: argparse.Namespace) -> int:
    if not all(map(importlib.util.find_spec, _EXTRA)):
        raise CauseError(_NO_EXTRA)
    if min(arguments.max_size, arguments.timeout, arguments.jobs) < 1 or arguments.timeout > _DAY:
        raise CauseError(_OUT_OF_RANGE)
    proxies = _proxies(arguments.user_header, arguments.proxy)
    from plomada.web.app import create_app
    from plomada.web.server import Server, listening_socket

    style = Style(arguments.lang, arguments.units, arguments.decimal, arguments.words)
    with listening_socket(arguments.host, arguments.port) as listener:
        bound, port = listener.getsockname()[:2]
        ip = ipaddress.ip_address(bound)
        names = (*arguments.allow_host, *(() if ip.is_loopback else (arguments.host, socket.gethostname())))
        settings = Settings(style, names, arguments.max_size * MEGABYTE, arguments.timeout, arguments.jobs)
        settings = replace(
            settings, data=arguments.data, is_local=ip.is_loopback, user_header=arguments.user_header, proxies=proxies
        )
        shown = "localhost" if ip.is_unspecified else f"[{ip}]" if ip.version == 6 else ip
        address = f"http://{shown}:{port}/"

        def announce() -> None:
            print(style(_READY.format(address=address)), flush=True)
            if not ip.is_loopback:
                print(style(_EXPOSED), file=sys.stderr)
            if ip.is_loopback or arguments.user_header:
                print(style(_KEPT.format(folder=data_folder(arguments.data))), file=sys.stderr)
            else:
                print(style(_NO_PERMITS), file=sys.stderr)
            if arguments.open:
                threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

        Server(create_app(Catalog(arguments.rules), settings), announce).run([listener])
    return 0
