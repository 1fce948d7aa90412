"""How a function's body can run on symbols in place of numbers, which is how a portable copy is made.

Symbols serve NumPy's own dispatch. What NumPy does not dispatch, and all that a body says besides its result,
goes through the few helpers that ask `TRACER`.
"""

from collections.abc import Sequence
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from bearing_xl.declare.argument import Argument
    from bearing_xl.declare.declaration import Declaration
    from bearing_xl.declare.function import Tried
    from bearing_xl.declare.trace import Remark, Trace


class Tracer(Protocol):
    """Each method stands in for the helper of its name. `portable/tracer/hooks.py` has them."""

    def follows(self, value: Any) -> bool:
        """Whether the value is symbols, or holds some."""

    def array_of(self, value: Any, dtype: Any) -> Any: ...
    def picked(self, values: Any, places: Any) -> Any: ...
    def read(self, argument: "Argument", value: Any) -> Any: ...
    def refuse(self, remark: "Remark") -> None: ...
    def step(self, name: str, value: Any, unit: str, how: str) -> Any: ...
    def joined(self, remarks: Sequence["Remark"]) -> Any: ...
    def call_within(self, trace: "Trace", declaration: "Declaration", given: list[Any]) -> Any: ...
    def tried(self, declaration: "Declaration", given: list[Any]) -> "Tried": ...
    def column(self, table: Any, name: str) -> None: ...


TRACER: ContextVar[Tracer | None] = ContextVar("tracer", default=None)


def array_of(value: Any, dtype: Any = None) -> NDArray[Any]:
    """As `np.asarray`, which would not leave symbols as they are."""
    tracer = TRACER.get()
    array: NDArray[Any] = (
        tracer.array_of(value, dtype) if tracer and tracer.follows(value) else np.asarray(value, dtype)
    )
    return array


def picked(values: Any, places: Any) -> NDArray[Any]:
    """As `np.take`, which does not dispatch on its places."""
    tracer = TRACER.get()
    found: NDArray[Any] = (
        tracer.picked(values, places) if tracer and tracer.follows(places) else np.take(values, places)
    )
    return found
