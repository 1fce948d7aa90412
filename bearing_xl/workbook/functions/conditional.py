"""COUNTIF, SUMIFS and their kin.

The cells are chosen here: formualizer's SUMIF passes over errors, and its COUNTIFS over blanks at the end.
"""

import re
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, partial
from typing import Any

from bearing_xl.declare.errors import CellError
from bearing_xl.workbook.formulas.evaluator import Evaluator
from bearing_xl.workbook.formulas.operators import BINARY
from bearing_xl.workbook.functions.lookup import lookup_key, wildcard_pattern
from bearing_xl.workbook.functions.positions import as_area, shape
from bearing_xl.workbook.functions.signature import define
from bearing_xl.workbook.values import Doubt, Failed, Failure, Grid, Operand, Scalar, checked, to_number

_CRITERION = re.compile(r"(<>|<=|>=|<|>|=|)(.*)", re.DOTALL)
_WORDS: dict[str, Scalar] = {"TRUE": True, "FALSE": False} | {
    code.value: Failure(code, "") for code in CellError
}


class _Groups:
    """The places of each distinct value in a range, so that a criterion tests each value once."""

    def __init__(self, values: list[Scalar]) -> None:
        self.values = values

    @cached_property
    def places(self) -> dict[tuple[type, object], list[int]]:
        places = defaultdict(list)
        for place, value in enumerate(self.values):
            places[_key(value)].append(place)
        return dict(places)

    @cached_property
    def numbers_as_text(self) -> dict[float, list[int]]:
        places = defaultdict(list)
        for place, value in enumerate(self.values):
            with suppress(Failed, Doubt):
                if isinstance(value, str):
                    places[to_number(value)].append(place)
        return dict(places)

    def equal_to(self, value: Scalar) -> set[int]:
        if isinstance(value, str) and re.search(r"[*?~]", value):
            pattern = wildcard_pattern(value)
            return self.passing(str, lambda text: pattern.match(text.lower()))
        return set(self.places.get(_key(value), ()))

    def passing(self, kind: type, test: Callable[[Any], object]) -> set[int]:
        groups = (places for (each, _), places in self.places.items() if each is kind)
        return {place for places in groups if test(self.values[places[0]]) for place in places}


def _key(value: Scalar) -> tuple[type, object]:
    if isinstance(value, float):
        return float, f"{value + 0.0:.15g}"
    return lookup_key(value)


def _meeting(groups: _Groups, criterion: Scalar) -> tuple[set[int], bool]:
    """The places that meet the criterion; or, if the flag is set, those that do not, as blanks meet it."""
    operator = ""
    wanted: Scalar = 0.0 if criterion is None else criterion
    if isinstance(criterion, str):
        operator, text = _CRITERION.findall(criterion)[0]
        wanted = _WORDS.get(text.upper(), text)
        with suppress(Failed):
            wanted = wanted if text.upper() in _WORDS else to_number(text)
    if operator not in ("", "=", "<>"):
        if wanted == "" or isinstance(wanted, Failure):
            raise Doubt(f'spreadsheet programs differ on the criterion "{criterion}"')
        return groups.passing(type(wanted), lambda value: BINARY[operator](value, wanted)), False
    if wanted == "":
        blanks = groups.equal_to(None) | (set() if operator else groups.equal_to(""))
        return set(range(len(groups.values))) - blanks, operator != "<>"
    places = groups.equal_to(wanted)
    # "=5" also finds the text 5, but "<>5" does not leave it out.
    if isinstance(wanted, float) and operator != "<>":
        places.update(groups.numbers_as_text.get(wanted, ()))
    return places, operator == "<>"


def _chosen(evaluator: Evaluator, conditions: tuple[Any, ...]) -> tuple[set[int], bool]:
    """As `_meeting`, for all the pairs of range and criterion."""
    met: set[int] | None = None
    unmet: set[int] = set()
    for cells, criterion in zip(conditions[::2], conditions[1::2], strict=True):
        if shape(cells) != shape(conditions[0]):
            raise Failed(CellError.VALUE, "the ranges of the conditions are not of the same size")
        places, inverted = _meeting(evaluator.store.remembered(as_area(cells), _Groups), criterion)
        if inverted:
            unmet |= places
        else:
            met = places if met is None else met & places
    return (unmet, True) if met is None else (met - unmet, False)


def _count(evaluator: Evaluator, *conditions: Any) -> float:
    places, inverted = _chosen(evaluator, conditions)
    return float(as_area(conditions[0]).size - len(places) if inverted else len(places))


def _reduce(name: str, evaluator: Evaluator, cells: Operand, *conditions: Any) -> Operand:
    if shape(cells) != shape(conditions[0]):
        raise Failed(CellError.VALUE, "the range of values is not of the size of the conditions' ranges")
    places, inverted = _chosen(evaluator, conditions)
    values = evaluator.store.remembered(as_area(cells), _Groups).values
    order = sorted(set(range(len(values))) - places if inverted else places)
    chosen = [checked(values[place]) for place in order if place < len(values)]
    numbers: Grid = [[value] for value in chosen if isinstance(value, float)]
    return evaluator.engine.call(name, [numbers or [[None], [None]]])


def _reduce_one(
    name: str, evaluator: Evaluator, tested: Operand, criterion: Scalar, cells: Operand = None
) -> Operand:
    # Only the first cell of the range of values counts; its size is that of the tested range.
    area = as_area(tested if cells is None else cells).corner.area(*shape(tested))
    return _reduce(name, evaluator, area, tested, criterion)


define("COUNTIF", "re", _count)
define("COUNTIFS", "re|re*", _count)
define("COUNTBLANK", "r", lambda evaluator, cells: _count(evaluator, cells, ""))
for _name in ("SUM", "AVERAGE"):
    define(f"{_name}IF", "re?r", partial(_reduce_one, _name))
for _name in ("SUM", "AVERAGE", "MIN", "MAX"):
    define(f"{_name}IFS", "rre|re*", partial(_reduce, _name))
