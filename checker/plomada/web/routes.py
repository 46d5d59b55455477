"""The pages, and the requests that their scripts make. None of these is a public interface."""

from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import HTMLResponse

from plomada.design.model import WALL_TYPES
from plomada.permits.summary import State
from plomada.reports.wording import Style
from plomada.resources import PACKAGE
from plomada.text import Text
from plomada.web import articles, downloads, drafts, findings, sizing
from plomada.web.examples import examples
from plomada.web.exchange import body_of, response, site_of, style_of, uploads_of
from plomada.web.form import form_of, guidance_for
from plomada.web.opening import open_files
from plomada.web.permits.access import serves_permits
from plomada.web.permits.routes import permit_list
from plomada.web.replies import RefusedError, as_json
from plomada.web.templating import REPORT_TEMPLATES, render

router = APIRouter()

# Stated here, since the registry of some Windows machines calls a script plain text, which no browser will run.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_STATIC: dict[str, Path] = {
    "report.css": REPORT_TEMPLATES / "page.css",
    **{path.name: path for path in (PACKAGE / "web" / "static").iterdir() if path.suffix in _MEDIA_TYPES},
}
_JOBS = {"check": findings.check_draft, "decide": drafts.record_decision, "download": downloads.download}
_JOBS |= {"locks": sizing.offer_locks, "size": sizing.size_draft}
_NOT_FOUND = Text("no existe esa página", "there is no such page")


def _style_under(request: Request, names: list[str]) -> Style:
    catalog, style = site_of(request).catalog, style_of(request)
    standards = [catalog.standard(name) for name in names if name in catalog.ids]
    return style.under(standards) if standards else style


def _page(request: Request, template: str, status: int = 200, **values: object) -> Response:
    return HTMLResponse(render(template, style_of(request), has_permits=serves_permits(request), **values), status)


@router.get("/")
def home(
    request: Request, q: str = "", state: State | None = None, page: Annotated[int, Query(ge=1, le=10**6)] = 1
) -> Response:
    """Where permits are not served, there is only the workbench."""
    return permit_list(request, q, state, page) if serves_permits(request) else workbench(request)


@router.get("/workbench")
def workbench(request: Request) -> Response:
    site = site_of(request)
    standards = [site.catalog.standard(name) for name in site.catalog.ids]
    return _page(
        request,
        "home.html",
        standards=sorted(standards, key=lambda own: (own.id not in site.catalog.own_standards, -len(own.walls))),
        wall_types=WALL_TYPES.options,
        examples=examples().values(),
        max_bytes=site.settings.max_bytes,
    )


@router.get("/static/{name}")
def static(name: str) -> Response:
    if name not in _STATIC:
        raise RefusedError(404, _NOT_FOUND)
    return Response(_STATIC[name].read_bytes(), media_type=_MEDIA_TYPES[_STATIC[name].suffix])


@router.get("/examples/{folder}/{name}")
def example(folder: str, name: str) -> Response:
    if (found := examples().get(f"{folder}/{name}")) is None:
        raise RefusedError(404, _NOT_FOUND)
    return Response(found.path.read_bytes(), media_type="application/yaml")


@router.get("/articles")
def article_index(request: Request, standard: str = "", q: str = "") -> Response:
    return _page(request, "articles.html", **articles.index(site_of(request).catalog, standard, q))


@router.get("/articles/{standard}/{clause:path}")
def article(request: Request, standard: str, clause: str) -> Response:
    catalog = site_of(request).catalog
    if values := articles.article(catalog, standard, clause, style := _style_under(request, [standard])):
        return _page(request, "article.html", 200, say=style, **values)
    return _page(request, "articles.html", 404, **articles.index(catalog, "", clause))


@router.get("/page/form")
def form(request: Request, type: str = "", standard: Annotated[list[str] | None, Query()] = None) -> Response:
    return response(
        as_json(form_of(site_of(request).catalog, _style_under(request, standard or []), type, standard or []))
    )


@router.get("/page/guidance")
def guidance(request: Request, type: str = "") -> Response:
    return response(as_json(guidance_for(type, style_of(request))))


@router.post("/page/open")
async def opening(request: Request) -> Response:
    return response(await site_of(request).workers.run(open_files, style_of(request), await uploads_of(request)))


@router.post("/page/{job}")
async def work(request: Request, job: str) -> Response:
    if job not in _JOBS:
        raise RefusedError(404, _NOT_FOUND)
    return response(await site_of(request).workers.run(_JOBS[job], style_of(request), await body_of(request)))
