"""MATCH and the lookups. A search that needs sorted keys is trusted only when they are sorted."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from fnmatch import translate
from functools import cached_property
from itertools import pairwise

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area
from bearing_xl.workbook.formulas.evaluator import Evaluator
from bearing_xl.workbook.formulas.operators import compare
from bearing_xl.workbook.functions.positions import part, shape
from bearing_xl.workbook.functions.signature import function
from bearing_xl.workbook.values import Doubt, Failed, Failure, Operand, Scalar, plain, to_text

_WILDCARD = re.compile(r"[*?~]")
_LITERAL = re.compile(r"~([*?~])|(\[)")


def lookup_key(value: Scalar) -> tuple[type, object]:
    return type(value), value.lower() if isinstance(value, str) else plain(value)


def wildcard_pattern(text: str) -> re.Pattern[str]:
    """Matches whole texts in lower case, by Excel's * and ?, which ~ makes literal."""
    return re.compile(translate(_LITERAL.sub(r"[\1\2]", text.lower())))


def _order(first: Scalar, second: Scalar) -> int:
    # Unlike "=", a lookup goes by all the digits of a number.
    if isinstance(first, float) and isinstance(second, float):
        return (first > second) - (first < second)
    return compare(first, second)


@dataclass
class _Keys:
    """A row or column to search. Positions count from 1, and 0 means that nothing was found."""

    values: list[Scalar]

    def __post_init__(self) -> None:
        self._sorted: dict[tuple[type, int], list[int]] = {}

    @cached_property
    def _first(self) -> dict[tuple[type, object], int]:
        return {lookup_key(value): position for position, value in reversed(list(enumerate(self.values, 1)))}

    def equal(self, wanted: Scalar, *, wildcards: bool) -> int:
        if wildcards and isinstance(wanted, str) and _WILDCARD.search(wanted):
            pattern = wildcard_pattern(wanted)
            texts = ((at, value) for at, value in enumerate(self.values, 1) if isinstance(value, str))
            return next((at for at, text in texts if pattern.match(text.lower())), 0)
        return 0 if wanted is None else self._first.get(lookup_key(wanted), 0)

    def last_not_past(self, wanted: Scalar, direction: int) -> int:
        """In keys that rise (1) or fall (-1). Keys of another type are passed over."""
        if wanted is None:
            raise Doubt("spreadsheet programs differ on looking up a blank among sorted keys")
        kind = type(wanted), direction
        if kind not in self._sorted:
            positions = self._of_type(wanted)
            if any(self._past(at, self.values[then - 1], direction) for at, then in pairwise(positions)):
                if any(self._past(at, wanted, direction) for at in positions) or self.equal(
                    wanted, wildcards=False
                ):
                    raise Doubt("an approximate lookup searches keys that are not sorted")
                return positions[-1]
            self._sorted[kind] = positions
        positions = self._sorted[kind]
        count = bisect_right(positions, False, key=lambda at: self._past(at, wanted, direction))
        return positions[count - 1] if count else 0

    def nearest(self, wanted: Scalar, side: int) -> int:
        """The equal key, or else the nearest smaller (-1) or larger (1), in keys of any order."""
        if len({type(value) for value in (wanted, *self.values)} - {type(None)}) > 1 or wanted is None:
            raise Doubt("a lookup of the nearest key meets keys of mixed types")
        best = 0
        for at in self._of_type(wanted):
            if not self._past(at, wanted, -side) and (
                not best or self._past(best, self.values[at - 1], side)
            ):
                best = at
        return best

    def _past(self, position: int, value: Scalar, direction: int) -> bool:
        return _order(self.values[position - 1], value) == direction

    def _of_type(self, wanted: Scalar) -> list[int]:
        return [at for at, value in enumerate(self.values, 1) if type(value) is type(wanted)]


def _keys(evaluator: Evaluator, source: Operand, code: CellError = CellError.NA) -> _Keys:
    if min(shape(source)) > 1:
        raise Failed(code, "the keys of a lookup must be one row or one column")
    if isinstance(source, str):
        raise Doubt("spreadsheet programs differ on a lookup in a text that is no range")
    if not isinstance(source, Area):
        return _Keys(evaluator.store.flat(source))
    return evaluator.store.remembered(source, _Keys)


def _found(position: int, wanted: Scalar) -> int:
    if not position:
        raise Failed(CellError.NA, f'the lookup does not find "{to_text(wanted)[:40]}"')
    return position


def _position(evaluator: Evaluator, wanted: Scalar, source: Operand, direction: float) -> int:
    keys = _keys(evaluator, source)
    if direction:
        return _found(keys.last_not_past(wanted, 1 if direction > 0 else -1), wanted)
    return _found(keys.equal(wanted, wildcards=True), wanted)


@function("MATCH", "vr|n")
def _match(evaluator: Evaluator, wanted: Scalar, source: Operand, direction: float = 1) -> Operand:
    return float(_position(evaluator, wanted, source, direction))


def _counted(number: float) -> int:
    if number < 1:
        raise Failed(CellError.VALUE, "a lookup counts its rows and columns from 1")
    return int(number)


@function("VLOOKUP", "VrN|B")
def _vlookup(
    evaluator: Evaluator, wanted: Scalar, table: Operand, column: float, nearest: bool = True
) -> Operand:
    row = _position(evaluator, wanted, part(table, 0, 1), nearest)
    return evaluator.store.value(part(table, row, _counted(column)))


@function("HLOOKUP", "VrN|B")
def _hlookup(
    evaluator: Evaluator, wanted: Scalar, table: Operand, row: float, nearest: bool = True
) -> Operand:
    column = _position(evaluator, wanted, part(table, 1, 0), nearest)
    return evaluator.store.value(part(table, _counted(row), column))


@function("LOOKUP", "va?a")
def _lookup(evaluator: Evaluator, wanted: Scalar, keys: Operand, results: Operand = None) -> Operand:
    height, width = shape(keys)
    if results is None:
        results = part(keys, height, 0) if width > height else part(keys, 0, width)
        keys = part(keys, 1, 0) if width > height else part(keys, 0, 1)
    if sorted(shape(keys)) != sorted(shape(results)):
        raise Doubt("LOOKUP has keys and results of different sizes")
    position = _position(evaluator, wanted, keys, 1)
    return evaluator.store.value(part(results, *((1, position) if shape(results)[0] == 1 else (position, 1))))


def _x_position(
    evaluator: Evaluator, wanted: Scalar, source: Operand, how: float | None, order: float | None
) -> int:
    if how not in (None, -1, 0, 1, 2) or order not in (None, 1, -1):
        raise Doubt("XLOOKUP and XMATCH are not calculated with a binary or pattern search")
    if wanted is None:
        raise Doubt("spreadsheet programs differ on XLOOKUP and XMATCH of a blank")
    keys = _keys(evaluator, source, CellError.VALUE)
    if order == -1:
        keys = _Keys(keys.values[::-1])
    position = keys.equal(wanted, wildcards=how == 2)
    if not position and how in (-1, 1):
        position = keys.nearest(wanted, int(how))
    return len(keys.values) + 1 - position if position and order == -1 else position


@function("XMATCH", "va?nn")
def _xmatch(
    evaluator: Evaluator, wanted: Scalar, keys: Operand, how: float | None = None, order: float | None = None
) -> Operand:
    return float(_found(_x_position(evaluator, wanted, keys, how, order), wanted))


@function("XLOOKUP", "vaa?rnn")
def _xlookup(
    evaluator: Evaluator,
    wanted: Scalar,
    keys: Operand,
    results: Operand,
    otherwise: Operand = None,
    how: float | None = None,
    order: float | None = None,
) -> Operand:
    (height, width), (result_height, result_width) = shape(keys), shape(results)
    down = width == 1 and height == result_height
    if not down and (height != 1 or width != result_width):
        return Failure(CellError.VALUE, "XLOOKUP has keys and results of different sizes")
    position = _x_position(evaluator, wanted, keys, how, order)
    if not position and otherwise is not None:
        return otherwise
    _found(position, wanted)
    return part(results, position, 0) if down else part(results, 0, position)
