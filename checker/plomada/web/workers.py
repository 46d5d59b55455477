"""Processes that do whatever depends on a user's data. Unlike a thread, one that runs out of time can be stopped."""

import asyncio
import contextlib
import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Concatenate, ParamSpec

from plomada.engine.catalog import Catalog
from plomada.problems import CauseError, InputError, Problem
from plomada.reports.wording import Style
from plomada.text import Text
from plomada.web.replies import RefusedError, Reply, refusal

MOST_WAITING = 100
_Arguments = ParamSpec("_Arguments")
_TOO_SLOW = Text(
    "la verificación superó el límite de {seconds:g} s y se detuvo: envíe menos secciones a la vez",
    "the check went beyond the limit of {seconds:g} s and was stopped: send fewer sections at a time",
)
_BUSY = Text("el servidor está ocupado: intente de nuevo en un momento", "the server is busy: try again in a moment")
_CLOSING = Text("el servidor se está cerrando", "the server is closing")
_BROKE = Text(
    "falla interna de Plomada: el detalle está en la ventana del servidor",
    "an internal fault of Plomada: the details are in the server's window",
)
_DIED = Text(
    "el proceso que verificaba terminó de golpe, quizá por falta de memoria: intente de nuevo, o con menos secciones",
    "the process that was checking ended abruptly, perhaps for want of memory: try again, or with fewer sections",
)


def _leave_with_the_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)


def _answer(job: Callable[[], Reply], style: Style) -> Reply:
    try:
        return job()
    except InputError as error:
        return refusal(422, error.problems, style)
    except CauseError as error:
        return refusal(422, [Problem(error.cause)], style)
    except Exception:
        traceback.print_exc()
        return refusal(500, [Problem(_BROKE)], style)


def _work(pipe: Any, catalog: Catalog) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches every process of the console
    gc.set_threshold(50_000)  # or it goes through all the rules in the middle of many a check
    threading.Thread(target=_leave_with_the_server, daemon=True).start()
    with contextlib.suppress(EOFError, OSError):
        pipe.send(None)
        while True:
            _take_one(pipe, catalog)


def _take_one(pipe: Any, catalog: Catalog) -> None:
    job, style, arguments, options = pipe.recv()
    pipe.send(_answer(lambda: job(catalog, style, *arguments, **options), style))


class _Worker:
    def __init__(self, catalog: Catalog) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs, catalog), daemon=True)
        self.process.start()
        theirs.close()
        self.pipe.recv()  # its start is no part of a request's time

    def stop(self) -> None:
        self.process.kill()
        self.process.join()


class Workers:
    """Started as they are needed, each with the rules as they were when the server started."""

    def __init__(self, catalog: Catalog, most: int, seconds: float) -> None:
        self._catalog, self._seconds = catalog, seconds
        self._threads = ThreadPoolExecutor(most)
        self._idle: deque[_Worker] = deque()
        self._busy: set[_Worker] = set()
        self._waiting = 0
        self._is_closed = False

    def warm(self) -> None:
        self._idle.append(_Worker(self._catalog))

    def close(self) -> None:
        """Whatever is being checked is stopped, and whatever waits is refused."""
        self._is_closed = True
        for worker in [*self._idle, *self._busy]:
            worker.stop()

    async def run(
        self,
        job: Callable[Concatenate[Catalog, Style, _Arguments], Reply],
        style: Style,
        /,
        *arguments: _Arguments.args,
        **options: _Arguments.kwargs,
    ) -> Reply:
        if self._waiting >= MOST_WAITING:
            raise RefusedError(503, _BUSY)
        self._waiting += 1
        try:
            order = (job, style, arguments, options)
            return await asyncio.wrap_future(self._threads.submit(self._run, order, style, time.monotonic()))
        finally:
            self._waiting -= 1

    def _free_worker(self) -> _Worker:
        with contextlib.suppress(IndexError):
            while True:
                if (worker := self._idle.pop()).process.is_alive():
                    return worker
        return _Worker(self._catalog)

    def _run(self, order: object, style: Style, arrived: float) -> Reply:
        if self._is_closed or time.monotonic() - arrived > self._seconds:
            raise RefusedError(503, _BUSY)
        try:
            return self._exchange(self._free_worker(), order)
        except (EOFError, OSError):
            if self._is_closed:
                raise RefusedError(503, _CLOSING) from None
            print(style(_DIED), file=sys.stderr, flush=True)
            raise RefusedError(500, _DIED) from None

    def _exchange(self, worker: _Worker, order: object) -> Reply:
        self._busy.add(worker)
        try:
            if self._is_closed:  # while this process was starting
                raise RefusedError(503, _CLOSING)
            worker.pipe.send(order)
            if not worker.pipe.poll(self._seconds):
                raise RefusedError(504, _TOO_SLOW.format(seconds=self._seconds))
            reply: Reply = worker.pipe.recv()
        except Exception:
            worker.stop()
            raise
        finally:
            self._busy.discard(worker)
        self._idle.append(worker)
        return reply
