"""BRG_ calls that are put off, so that those of a whole column are made as one array call."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from bearing_xl import cells
from bearing_xl.declare.declaration import ITEM, Declaration
from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area, Site
from bearing_xl.workbook.values import Failure, Scalar

# Five items of so many rows still fit in what `cells` remembers.
_ROWS_IN_A_CALL = 20_000

Arguments = tuple[Any, ...]


class PutOff(Exception):
    """The formula has a call whose result comes with the next `Batches.run`."""


class Batches:
    def __init__(self) -> None:
        self._waiting: dict[tuple[Any, ...], list[tuple[Site, Arguments]]] = defaultdict(list)
        self._ranges: dict[Area, list[list[Any]]] = {}
        self._results: dict[tuple[Site, Declaration, Arguments], Scalar] = {}

    def result(self, site: Site, function: Declaration, arguments: Arguments) -> Scalar:
        """`arguments` are single values, or areas that `share` was given."""
        if (result := self._results.get((site, function, arguments))) is not None:
            return result
        # The item and a catalogue are one for a whole call; the rest become columns.
        alike = [each for each in arguments if type(each) is Area]
        item = arguments[function.item_place] if function.items else None
        self._waiting[function, len(arguments), item, *map(arguments.index, alike), *alike].append(
            (site, arguments)
        )
        raise PutOff

    def shares(self, area: Area) -> bool:
        return area in self._ranges

    def share(self, area: Area, rows: list[list[Any]]) -> None:
        self._ranges[area] = rows

    def run(self) -> None:
        for key, calls in self._waiting.items():
            for start in range(0, len(calls), _ROWS_IN_A_CALL):
                self._call(key[0], calls[start : start + _ROWS_IN_A_CALL])
        self._waiting.clear()

    def _call(self, function: Declaration, calls: Sequence[tuple[Site, Arguments]]) -> None:
        columns: list[Any] = []
        given = zip(*(arguments for _, arguments in calls), strict=True)
        for argument, values in zip(function.arguments, given, strict=False):
            first = values[0]
            if type(first) is Area:
                columns.append(self._ranges[first])
            elif argument.name == ITEM or values.count(None) == len(values):
                columns.append(first)
            else:
                columns.append([[each] for each in values])
        reply = cells.call(function.name, columns)
        for row, (site, arguments) in enumerate(calls):
            at = row if len(reply.rows) > 1 else 0
            cell = reply.rows[at][0]
            result = Failure(cell, reply.reason(at, 0)) if isinstance(cell, CellError) else cell
            self._results[site, function, arguments] = result
