"""Who may reach the permits: whoever is at this computer, or a user whom the proxy names."""

import contextlib
import ipaddress
from urllib.parse import urlsplit

from starlette.requests import Request

from plomada.text import Text, printable
from plomada.web.exchange import site_of
from plomada.web.replies import RefusedError

OWN_PAGE_HEADER = "X-Plomada"
_PROXIES_HEADERS = ("forwarded", "x-forwarded-for", "x-forwarded-host", "x-real-ip", "via")
_NOT_SERVED = Text(
    "fuera de este equipo, los expedientes solo se sirven detrás de un proxy que nombre al usuario (--user-header)",
    "beyond this computer, permits are served only behind a proxy that names the user (--user-header)",
)
_NOT_THE_PROXY = Text(
    "a los expedientes solo se llega a través del proxy", "permits are reached only through the proxy"
)
_NAMELESS = Text("el proxy no nombró a un usuario en {header}", "the proxy did not name one user in {header}")
_OTHER_PAGE = Text(
    "solo la página de Plomada puede cambiar un expediente", "only Plomada's own page can change a permit"
)


def _address(written: str | None) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        address = ipaddress.ip_address(written or "")
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def _is_from_this_computer(request: Request) -> bool:
    """A proxy on this computer connects from it too, but gives itself away by its name or its headers."""
    host = urlsplit(f"//{request.headers.get('host', '')}").hostname
    ends = (_address(request.client and request.client.host), _address("::1" if host == "localhost" else host))
    return all(end and end.is_loopback for end in ends) and not any(
        name in request.headers for name in _PROXIES_HEADERS
    )


def serves_permits(request: Request) -> bool:
    settings = site_of(request).settings
    return bool(settings.user_header) or (settings.is_local and _is_from_this_computer(request))


def user_of(request: Request) -> str | None:
    """The name that the proxy vouches for; None at this computer, where people give their own."""
    settings = site_of(request).settings
    if not serves_permits(request):
        raise RefusedError(403, _NOT_SERVED)
    if not settings.user_header:
        return None
    if _address(request.client and request.client.host) not in map(_address, settings.proxies):
        raise RefusedError(403, _NOT_THE_PROXY)
    # Two would mean that the proxy added its own to one that the client sent.
    names = request.headers.getlist(settings.user_header)
    if len(names) != 1 or not (name := names[0].strip(" \t")):
        raise RefusedError(403, _NAMELESS.format(header=settings.user_header))
    with contextlib.suppress(UnicodeError):
        name = name.encode("latin-1").decode()
    return printable(name)


def refuse_other_pages(request: Request) -> None:
    """No form can set a header, and another site's script may not without our leave, which is never given."""
    if OWN_PAGE_HEADER not in request.headers or request.headers.get("sec-fetch-site", "same-origin") != "same-origin":
        raise RefusedError(403, _OTHER_PAGE)
