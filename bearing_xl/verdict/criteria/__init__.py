"""What a bearing must meet. A module here that uses `criterion` is a row of the checklist."""

import pkgutil
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import NamedTuple

from bearing_xl.verdict.case import Case
from bearing_xl.verdict.duty import Duty
from bearing_xl.verdict.findings import Line

Judge = Callable[[Case, Line], None]


class Criterion(NamedTuple):
    place: int
    name: str
    unit: str
    needs_load: bool
    # Saved workbooks read the rows by their places, so a new row shows only with a new condition.
    only_with: str
    # It also counts in a step of a duty in which the bearing stands still.
    at_rest: bool
    judge: Judge


_declared: list[Criterion] = []


def criterion(
    place: int,
    name: str,
    unit: str = "",
    *,
    needs_load: bool = True,
    only_with: str = "",
    at_rest: bool = False,
) -> Callable[[Judge], Judge]:
    """`place` orders the rows. The judge speaks through masks and never branches on a row's value."""

    def declare(judge: Judge) -> Judge:
        _declared.append(Criterion(place, name, unit, needs_load, only_with, at_rest, judge))
        return judge

    return declare


def criteria(duty: Duty) -> list[Criterion]:
    return [each for each in all_criteria() if not each.only_with or each.only_with in vars(duty)]


@cache
def all_criteria() -> list[Criterion]:
    for module in pkgutil.iter_modules(__path__, f"{__name__}."):
        import_module(module.name)
    return sorted(_declared, key=lambda each: each.place)
