"""The application: its routes, its guard, and the processes that last as long as it does."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError

from plomada.engine.catalog import Catalog
from plomada.problems import Problem
from plomada.text import Text
from plomada.version import __version__
from plomada.web import api, routes
from plomada.web.exchange import Site, response, style_of
from plomada.web.guard import Guard
from plomada.web.permits import routes as permit_routes
from plomada.web.replies import RefusedError, refusal
from plomada.web.settings import Settings
from plomada.web.workers import Workers

_BAD_OPTION = Text("valor no válido ({detail})", "not a valid value ({detail})")


def create_app(catalog: Catalog, settings: Settings) -> FastAPI:
    """Every standard is loaded here, so that a fault in a folder of rules stops the start, and no request."""
    for name in catalog.all_ids:
        catalog.standard(name)
    workers = Workers(catalog, settings.workers, settings.seconds)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        workers.warm()
        yield
        workers.close()

    # FastAPI's own pages of documentation come from a CDN.
    app = FastAPI(title="Plomada", version=__version__, docs_url=None, redoc_url=None, lifespan=lifespan)
    app.state.site = Site(settings, catalog, workers)
    app.include_router(api.router)
    app.include_router(permit_routes.router, include_in_schema=False)
    app.include_router(routes.router, include_in_schema=False)
    app.add_middleware(Guard, names=settings.names)

    @app.exception_handler(RefusedError)
    async def refused(request: Request, error: RefusedError) -> Response:
        return response(refusal(error.status, [Problem(error.cause)], style_of(request)))

    @app.exception_handler(RequestValidationError)
    async def misasked(request: Request, error: RequestValidationError) -> Response:
        problems = (Problem(_BAD_OPTION.format(detail=own["msg"]), field=str(own["loc"][-1])) for own in error.errors())
        return response(refusal(422, problems, style_of(request)))

    return app
