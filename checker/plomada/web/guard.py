"""What every request must meet, and the headers of every answer."""

import ipaddress
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from plomada.problems import Problem
from plomada.text import Text
from plomada.web.exchange import response, style_of
from plomada.web.replies import refusal

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_OTHER_NAME = Text(
    "este servidor no responde a ese nombre: inícielo con --allow-host NOMBRE",
    "this server does not answer to that name: start it with --allow-host NAME",
)
_OTHER_SITE = Text("no se atienden pedidos de otros sitios web", "requests from other web sites are not answered")


def is_own_host(header: str, names: tuple[str, ...]) -> bool:
    """Another site can point a name of its own at this machine, but a bare address is nobody's name."""
    try:
        name = urlsplit(f"//{header}").hostname or ""
        if name not in ("localhost", *map(str.lower, names)):
            ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


class Guard:
    def __init__(self, app: ASGIApp, names: tuple[str, ...]) -> None:
        self.app, self.names = app, names

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update({name: value for name, value in _HEADERS.items() if name not in headers})
            await send(message)

        app = self.app
        if scope["type"] == "http" and (cause := self._objection(Headers(scope=scope))):
            app = response(refusal(403, [Problem(cause)], style_of(Request(scope))))
        await app(scope, receive, send_with_headers)

    def _objection(self, headers: Headers) -> Text | None:
        host, origin = headers.get("host", ""), headers.get("origin")
        if not is_own_host(host, self.names):
            return _OTHER_NAME
        return _OTHER_SITE if origin and origin.partition("://")[2].lower() != host.lower() else None
