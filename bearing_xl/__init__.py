"""Rolling-bearing engineering as spreadsheet functions: BRG_L10H is `bearing_xl.l10h`."""

from importlib import import_module
from typing import Any

from bearing_xl._exports import MODULE_OF
from bearing_xl.declare.errors import BearingError

__version__ = "0.3.0"
# A star import must not hide Python's own help().
__all__ = ["BearingError", *(name for name in MODULE_OF if name != "help")]


def __getattr__(name: str) -> Any:
    """Import a function's topic when it is first used, so that a script pays only for what it calls."""
    if name not in MODULE_OF:
        raise AttributeError(f"module 'bearing_xl' has no attribute {name!r}")
    function = getattr(import_module(MODULE_OF[name]), name)
    if hasattr(function, "declaration"):
        function.__signature__ = function.declaration.signature
    globals()[name] = function
    return function


def __dir__() -> list[str]:
    return sorted({*globals(), *MODULE_OF})
