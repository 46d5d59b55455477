"""Runs one job on many files, in order, in this process or in several."""

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from plomada.cli.progress import counted
from plomada.problems import CauseError
from plomada.text import Text

if TYPE_CHECKING:
    from concurrent.futures import Future

_Result = TypeVar("_Result")
_FILES_FOR_A_BAR = 20
_FILES_FOR_A_PROCESS = 100  # fewer take less time to check than a process takes to start
_MOST_UNASKED = 4
_MOST_PROCESSES = 60  # all that Windows can wait on
_DIED = Text(
    "un proceso terminó de golpe, quizá por falta de memoria, y la verificación quedó incompleta: pruebe con --jobs 1",
    "a process ended abruptly, perhaps for want of memory, and the check is incomplete: try --jobs 1",
)
_worker: list[Callable[[Path], Any]] = []  # in each worker process, its job


def processes_for(files: int, asked: int | None) -> int:
    """Zero asks for one on each core. Unasked, there are as many as are worth starting."""
    cores = os.cpu_count() or 1
    if asked is None:
        return max(1, min(cores, _MOST_UNASKED, files // _FILES_FOR_A_PROCESS))
    return min(asked or cores, _MOST_PROCESSES)


def run_all(job: Callable[[Path], _Result], files: Sequence[Path], processes: int, chunk: int) -> Iterator[_Result]:
    """`job` is pickled once for each process, which takes up to `chunk` files at a time."""
    processes = min(processes, len(files))
    results = map(job, files) if processes < 2 else _in_processes(job, files, processes, chunk)
    yield from results if len(files) < _FILES_FOR_A_BAR else counted(results, len(files))


def _in_processes(
    job: Callable[[Path], _Result], files: Sequence[Path], processes: int, chunk: int
) -> Iterator[_Result]:
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    chunk = max(1, min(chunk, len(files) // processes))
    waiting: deque[Future[list[Any]]] = deque()
    with ProcessPoolExecutor(processes, initializer=_start, initargs=(job,)) as pool:
        try:
            for start in range(0, len(files), chunk):
                waiting.append(pool.submit(_run, files[start : start + chunk]))
                if len(waiting) > 2 * processes:  # so that results never pile up in memory
                    yield from waiting.popleft().result()
            while waiting:
                yield from waiting.popleft().result()
        except BrokenExecutor:
            raise CauseError(_DIED) from None


def _start(job: Callable[[Path], Any]) -> None:
    _worker.append(job)


def _run(files: Sequence[Path]) -> list[Any]:
    return [_worker[0](file) for file in files]
