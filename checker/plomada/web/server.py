"""Listening on a socket until interrupted."""

import socket
from collections.abc import Callable

import uvicorn
from fastapi import FastAPI

from plomada.problems import CauseError
from plomada.text import Text

_CANNOT_LISTEN = Text(
    "no se puede escuchar en {host}:{port} ({why}); si Plomada ya está abierto, use esa página; si no, cambie --port",
    "cannot listen on {host}:{port} ({why}); if Plomada is running already, use that page; if not, change --port",
)
_SECONDS_TO_FINISH = 30


def listening_socket(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError) as error:
        raise CauseError(_CANNOT_LISTEN.format(host=host, port=port, why=error)) from None


class Server(uvicorn.Server):
    """It keeps no log of requests."""

    def __init__(self, app: FastAPI, when_ready: Callable[[], object]) -> None:
        super().__init__(
            uvicorn.Config(
                app,
                log_level="warning",
                ws="none",
                server_header=False,
                proxy_headers=False,  # a request's address is that of whoever connected, whatever it claims
                timeout_graceful_shutdown=_SECONDS_TO_FINISH,
            )
        )
        self._app, self._when_ready = app, when_ready

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            self._when_ready()

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """Ctrl+C does not wait for a long check."""
        self._app.state.site.workers.close()
        await super().shutdown(sockets)
