"""A first look at a design, in which the slow methods are not run. What needs one is unknown, and cannot pass."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from plomada.text import Text

NOT_YET = Text("Su cálculo todavía no terminó.", "Its calculation has not finished yet.")
IS_DEFERRING = ContextVar("is_deferring", default=False)


@contextmanager
def slow_methods_deferred() -> Iterator[None]:
    """An evaluation remembers its unknowns, so one that is made inside must not be used outside."""
    token = IS_DEFERRING.set(True)
    try:
        yield
    finally:
        IS_DEFERRING.reset(token)


def tells_of_deferral(reason: Text | None) -> bool:
    return reason is not None and NOT_YET.en in reason.en
