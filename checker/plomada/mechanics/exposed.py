"""How a function of this package becomes one that rules can call.

Its annotations are its signature: floats from `units.kinds`, bool, str, NamedTuples of those and sequences of them.
It raises CauseError where the method does not hold for its arguments.
"""

import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from plomada.text import Text

_Function = TypeVar("_Function", bound=Callable[..., Any])
_PACKAGE = "plomada.mechanics"


@dataclass(frozen=True, slots=True)
class Method:
    function: Callable[..., Any]
    title: Text  # what a trace says that it does
    is_slow: bool = False  # a search, which a first look at a design leaves for later


_METHODS: dict[str, Method] = {}


def exposed(es: str, en: str, *, slow: bool = False) -> Callable[[_Function], _Function]:
    def register(function: _Function) -> _Function:
        if _METHODS.setdefault(function.__name__, Method(function, Text(es, en), slow)).function is not function:
            raise TypeError(f"two methods are named {function.__name__}")
        return function

    return register


def _modules() -> list[str]:
    package = importlib.import_module(_PACKAGE)
    return [f"{own.name}.methods" if own.ispkg else own.name for own in pkgutil.iter_modules(package.__path__)]


def all_methods() -> dict[str, Method]:
    """A sub-package, which may be slow to import, offers its methods in its module `methods`."""
    for module in _modules():
        importlib.import_module(f"{_PACKAGE}.{module}")
    return _METHODS


def find_method(name: str) -> Method:
    return _METHODS.get(name) or all_methods()[name]
