"""Plomada checks a retaining-wall design against a standard, article by article.

The names in `__all__` are the public API; every module is private.
"""

import importlib
from typing import TYPE_CHECKING, Any

from plomada.version import __version__

if TYPE_CHECKING:
    from plomada.api.public import DesignReport, Finding, InputError, Problem, Report, Text, check, render, size

__all__ = [
    "DesignReport",
    "Finding",
    "InputError",
    "Problem",
    "Report",
    "Text",
    "__version__",
    "check",
    "render",
    "size",
]


def __getattr__(name: str) -> Any:
    """Loaded on first use, so that a command imports only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module 'plomada' has no attribute {name!r}")
    return getattr(importlib.import_module("plomada.api.public"), name)
