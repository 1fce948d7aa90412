"""Cells that ask for different items of the same call share one calculation."""

from collections import OrderedDict
from collections.abc import Hashable, Sequence
from itertools import chain
from typing import Any, Generic, TypeVar

from bearing_xl.declare.declaration import ITEM, Declaration

# In cells of arguments and results; about 60 MB when full.
MOST_CELLS = 2_000_000
_CELLS_OF_OVERHEAD = 40

_Kept = TypeVar("_Kept")


def key_of(declaration: Declaration, given: Sequence[Any]) -> tuple[Hashable, int]:
    """What makes two calls the same but for their item, and the number of cells in it."""
    key: list[Hashable] = [declaration.name]
    cells = len(given)
    for argument, value in zip(declaration.arguments, given, strict=True):
        if value is None or argument.name == ITEM:
            key.append(None)
        elif type(value) is float:
            key.append((value, argument.spec.outside_state(value)))
        else:
            rows = value if isinstance(value, list) else [[value]]
            flat = tuple(chain.from_iterable(rows))
            cells += 2 * len(flat)
            # With the types, as TRUE equals 1 in Python and not in a sheet.
            key.append((len(rows), flat, tuple(map(type, flat)), argument.spec.outside_state(value)))
    return tuple(key), cells


class Recent(Generic[_Kept]):
    """The results last used, up to a number of cells in all."""

    def __init__(self, most_cells: int = MOST_CELLS) -> None:
        self.most_cells = most_cells
        self.cells = 0
        self._kept: OrderedDict[Hashable, tuple[_Kept, int]] = OrderedDict()

    def get(self, key: Hashable) -> _Kept | None:
        if (found := self._kept.get(key)) is None:
            return None
        self._kept.move_to_end(key)
        return found[0]

    def has_room_for(self, cells: int) -> bool:
        return cells + _CELLS_OF_OVERHEAD <= self.most_cells

    def keep(self, key: Hashable, result: _Kept, cells: int) -> None:
        self._kept[key] = result, cells + _CELLS_OF_OVERHEAD
        self.cells += cells + _CELLS_OF_OVERHEAD
        while self.cells > self.most_cells:
            self.cells -= self._kept.popitem(last=False)[1][1]
