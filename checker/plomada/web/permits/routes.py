"""The addresses of permits. None is a public interface."""

from dataclasses import replace
from typing import Literal

from fastapi import APIRouter, Request, Response

from plomada.api.permits.issuing import Form
from plomada.api.permits.office import Office
from plomada.permits.data_folder import data_folder
from plomada.permits.events import Paper
from plomada.permits.summary import State
from plomada.problems import InputError
from plomada.text import Text
from plomada.web.exchange import response, site_of, style_of, uploads_of
from plomada.web.permits import actions, downloads, pages
from plomada.web.permits.access import refuse_other_pages, user_of
from plomada.web.permits.visit import Visit
from plomada.web.replies import RefusedError

router = APIRouter()

# A document has its own styles and script, so it is shown as if it came from nowhere.
_DOCUMENT_POLICY = {"Content-Security-Policy": "sandbox allow-scripts allow-modals; frame-ancestors 'none'"}


def _visit(request: Request) -> Visit:
    user, folder = user_of(request), data_folder(site_of(request).settings.data)
    try:
        profile = Office(folder).profile
    except InputError as error:
        raise RefusedError(500, Text(*(error.problems[0].describe(own) for own in ("es", "en")))) from None
    style = style_of(request, profile.units)
    return Visit(folder, user, replace(style, decimal=profile.decimal, words=style.words or profile.words))


def permit_list(request: Request, search: str, state: State | None, page: int) -> Response:
    """It checks nothing, so it waits for no worker."""
    visit = _visit(request)
    return response(pages.permit_list(site_of(request).catalog, visit.style, visit, search, state, page))


@router.get("/office")
async def office(request: Request) -> Response:
    visit = _visit(request)
    return response(await site_of(request).workers.run(pages.office_page, visit.style, visit))


@router.get("/office/overlay/{standard}")
async def overlay(request: Request, standard: str) -> Response:
    visit = _visit(request)
    return response(await site_of(request).workers.run(downloads.overlay, visit.style, visit, standard))


@router.get("/permits/{uid}")
async def permit(request: Request, uid: str) -> Response:
    visit = _visit(request)
    return response(await site_of(request).workers.run(pages.permit_page, visit.style, visit, uid))


@router.get("/permits/{uid}/export")
async def export(request: Request, uid: str) -> Response:
    visit = _visit(request)
    return response(await site_of(request).workers.run(downloads.export, visit.style, visit, uid))


@router.get("/permits/{uid}/files/{sha256}")
async def kept_file(request: Request, uid: str, sha256: str) -> Response:
    visit = _visit(request)
    return response(await site_of(request).workers.run(downloads.kept_file, visit.style, visit, uid, sha256))


@router.get("/permits/{uid}/draft/{paper}")
async def draft(request: Request, uid: str, paper: Paper, form: Form = "html") -> Response:
    visit = _visit(request)
    return _document(
        response(await site_of(request).workers.run(downloads.draft, visit.style, visit, uid, paper, form))
    )


@router.get("/permits/{uid}/record")
async def record(
    request: Request, uid: str, section: str = "", form: Literal["html", "pdf"] = "html", annex: bool = False
) -> Response:
    visit = _visit(request)
    style = replace(visit.style, annex=annex)
    return _document(response(await site_of(request).workers.run(downloads.record, style, visit, uid, section, form)))


def _document(answer: Response) -> Response:
    answer.headers.update(_DOCUMENT_POLICY)
    return answer


@router.post("/permits/do/{action}")
async def act(request: Request, action: str) -> Response:
    visit = _visit(request)
    refuse_other_pages(request)
    if action not in actions.ACTIONS:
        raise RefusedError(404, Text("no existe esa acción", "there is no such action"))
    uploads = await uploads_of(request)
    return response(await site_of(request).workers.run(actions.act, visit.style, visit, action, uploads))
