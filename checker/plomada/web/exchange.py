"""A request's body, read into memory within the limits; its reader's language and units; and its response."""

import asyncio
import re
import sys
from collections.abc import AsyncGenerator
from dataclasses import dataclass
from typing import cast, get_args

from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from plomada.engine.catalog import Catalog
from plomada.engine.standard import Vocabulary
from plomada.files.decoding import MEGABYTE
from plomada.reports.wording import Style
from plomada.text import Language, Text, printable
from plomada.units.display import UnitSystem
from plomada.units.numbers import DecimalMark
from plomada.web.replies import RefusedError, Reply
from plomada.web.settings import Settings
from plomada.web.uploads import Upload
from plomada.web.workers import Workers

MOST_FILES = 1000
_PIECE = 64 * 1024
_TOO_BIG = Text("el envío supera el límite de {size:g} MB", "the request is beyond the limit of {size:g} MB")
_UNFINISHED = Text("el envío no terminó de llegar", "the request did not finish arriving")
_MALFORMED = Text("el formulario multipart no se puede leer ({detail})", "the multipart form cannot be read ({detail})")
_NOT_A_FILE = Text(
    "«{name}» no es un archivo: las opciones van en la dirección, como ?lang=es",
    "'{name}' is not a file: options go in the address, as in ?lang=es",
)


@dataclass(frozen=True, slots=True)
class Site:
    settings: Settings
    catalog: Catalog
    workers: Workers


def site_of(request: Request) -> Site:
    return cast(Site, request.app.state.site)


def style_of(request: Request, offices_units: UnitSystem | None = None) -> Style:
    """What the address says, else what was chosen on the page, else Spanish for a Spanish browser."""
    usual, query, cookies = site_of(request).settings.style, request.query_params, request.cookies
    browser = "es" if request.headers.get("accept-language", "").lower().startswith("es") else None
    languages = (query.get("lang"), cookies.get("plomada-lang"), browser, usual.language)
    units = (query.get("units"), cookies.get("plomada-units"), offices_units, usual.units)
    marks = (query.get("decimal"), cookies.get("plomada-decimal"), usual.decimal)
    words = (query.get("words"), cookies.get("plomada-words"), usual.words)
    return Style(
        cast(Language, next(choice for choice in languages if choice in get_args(Language))),
        cast(UnitSystem, next(choice for choice in units if choice in get_args(UnitSystem))),
        cast(DecimalMark, next(choice for choice in marks if choice in get_args(DecimalMark))),
        cast(Vocabulary | None, next((choice for choice in words if choice in get_args(Vocabulary)), None)),
    )


def response(reply: Reply) -> Response:
    return Response(reply.content, reply.status, reply.headers, reply.media_type)


async def body_of(request: Request) -> bytes:
    settings = site_of(request).settings
    too_big = RefusedError(413, _TOO_BIG.format(size=settings.max_bytes / MEGABYTE))
    if int(request.headers.get("content-length", 0)) > settings.max_bytes:
        raise too_big
    body = bytearray()
    try:
        async with asyncio.timeout(settings.seconds):
            async for piece in request.stream():
                body += piece
                if len(body) > settings.max_bytes:
                    raise too_big
    except (TimeoutError, ClientDisconnect):
        raise RefusedError(408, _UNFINISHED) from None
    return bytes(body)


class _InMemory(MultiPartParser):
    # Starlette moves a large upload to a temporary file. The setting has had both names.
    spool_max_size = max_file_size = sys.maxsize


async def _in_pieces(body: bytes) -> AsyncGenerator[bytes, None]:
    for start in range(0, len(body), _PIECE):
        yield body[start : start + _PIECE]
        await asyncio.sleep(0)  # other requests get their turn


async def uploads_of(request: Request) -> list[Upload]:
    pieces = _in_pieces(await body_of(request))
    try:
        form = await _InMemory(request.headers, pieces, max_files=MOST_FILES).parse()
    except (MultiPartException, ValueError, KeyError) as error:
        raise RefusedError(400, _MALFORMED.format(detail=getattr(error, "message", error))) from None
    uploads = []
    for field, part in form.multi_items():
        if not isinstance(part, UploadFile):
            raise RefusedError(400, _NOT_A_FILE.format(name=field))
        name = printable(re.split(r"[/\\]", part.filename or "")[-1])
        uploads.append(Upload(name or field, await part.read(), field))
    await form.close()
    return uploads
