"""A bearing in place of its figures: the one mechanism by which every function takes the text of BRG_BEARING.

The text may stand for any argument that is an `OwnFigure`, or for the bearing. The figures that are blank,
and the bearing if it is blank, then come from it. Where the bearing is the first of these arguments, the
optional figures are left to the function's body, which fills them as it does for a designation.
"""

import math
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from bearing_xl.bearings.argument import BearingSpec, is_bearing_text, read_bearing
from bearing_xl.bearings.bearing import Bearing
from bearing_xl.bearings.figures import GENERIC_ESTIMATE, Origin
from bearing_xl.bearings.own_figures import OwnFigure
from bearing_xl.declare.api import BearingError, Cause, CellError, distinct, objects
from bearing_xl.declare.argument import Argument, Supplied, is_blank
from bearing_xl.declare.columns import as_array
from bearing_xl.declare.declaration import Declaration

_MOST_CASES = 5_000_000
# Stands for any value that the user gave, so that rows with the same bearing are worked out once.
_GIVEN = object()
_NEVER_TEXT = {type(None), float, int, Bearing}


class _Plan(NamedTuple):
    """A function's arguments that have to do with the bearing, each with its place."""

    figures: dict[int, Argument]
    bearing: int | None
    # Those that choose between figures, such as the class that says "bore" or "outside".
    choosing: dict[str, int]
    body_fills: bool
    naming: tuple[int, ...]


@cache
def _plan(declaration: Declaration) -> _Plan:
    arguments = dict(enumerate(declaration.arguments))
    figures = {place: each for place, each in arguments.items() if isinstance(each.spec, OwnFigure)}
    named = (
        p for p, each in arguments.items() if isinstance(each.spec, BearingSpec) or each.name == "designation"
    )
    bearing = next(named, None)
    choosers = {spec.chosen_by[0] for each in figures.values() if (spec := _spec(each)).chosen_by}
    body_fills = bearing is not None and bearing < min(figures)
    is_asked = not body_fills or any(each.required for each in figures.values())
    return _Plan(
        figures,
        bearing,
        {each.name: place for place, each in arguments.items() if each.name in choosers},
        body_fills,
        (*figures, bearing) if bearing is not None and is_asked else tuple(figures),
    )


def _spec(argument: Argument) -> OwnFigure:
    assert isinstance(argument.spec, OwnFigure)
    return argument.spec


def with_own_figures(declaration: Declaration, given: list[Any]) -> list[Any]:
    plan = _plan(declaration)
    if {type(given[place]) for place in plan.naming} <= _NEVER_TEXT:
        return given
    given = list(given)
    places = [place for place in (*plan.figures, plan.bearing, *plan.choosing.values()) if place is not None]
    for place in places:
        if isinstance(given[place], list | tuple) or hasattr(given[place], "iloc"):
            given[place] = as_array(declaration.arguments[place].name, given[place])
    if not any(_has_bearing_text(given[place]) for place in plan.naming):
        return given
    cells = {
        p: _deciding(given[p], keeps_values=not (p in plan.figures or declaration.arguments[p].unit))
        for p in places
    }
    try:
        shape = np.broadcast_shapes(*(each.shape for each in cells.values()))
    except ValueError:
        # The runner says which ranges do not match.
        return given
    if not 0 < math.prod(shape) <= _MOST_CASES:
        return given
    columns = (np.broadcast_to(each, shape).ravel().tolist() for each in cells.values())
    cases, case_of_row = distinct(objects(zip(*columns, strict=True)))
    changes = [_one_case(declaration, plan, dict(zip(cells, case, strict=True))) for case in cases]
    for place in set().union(*changes):
        if not shape:
            given[place] = changes[0][place]
            continue
        new = objects(each.get(place, _GIVEN) for each in changes)[case_of_row].reshape(shape)
        given[place] = np.where(new == _GIVEN, np.asarray(given[place], dtype=object), new)
    return given


def _has_bearing_text(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.dtype.kind in "OU" and any(map(is_bearing_text, set(value.ravel().tolist())))
    return is_bearing_text(value)


def _deciding(value: Any, *, keeps_values: bool) -> Any:
    def kept(cell: Any) -> Any:
        return None if is_blank(cell) else cell if keeps_values or is_bearing_text(cell) else _GIVEN

    if isinstance(value, np.ndarray):
        return objects(map(kept, value.ravel().tolist())).reshape(value.shape)
    return objects([kept(value)]).reshape(())


def _one_case(declaration: Declaration, plan: _Plan, cells: dict[int, Any]) -> dict[int, Any]:
    """The new value of each argument that changes. A refusal stands in the place of its figure."""
    in_figures = {place: cells[place] for place in plan.figures if is_bearing_text(cells[place])}
    as_bearing = None if plan.bearing is None else cells[plan.bearing]
    texts = list(dict.fromkeys([*in_figures.values(), *[as_bearing] * is_bearing_text(as_bearing)]))
    changes: dict[int, Any] = {}
    if plan.bearing is not None and as_bearing is None and texts:
        differ = BearingError(
            "the figures are of different bearings; give bearing", cause=Cause.CONTRADICTION
        )
        changes[plan.bearing] = texts[0] if len(texts) == 1 else differ
    for place, argument in plan.figures.items():
        if not texts or cells[place] is _GIVEN:
            continue
        try:
            if plan.body_fills and not argument.required:
                if place in in_figures and (len(texts) > 1 or as_bearing not in (None, texts[0])):
                    raise BearingError("it names a second bearing; give a number, or leave it blank")
                changes[place] = None
                continue
            name = _figure_name(declaration, plan, _spec(argument), cells)
            is_needed = argument.required or place in in_figures
            found = [
                _supplied(
                    read_bearing(text), name, _spec(argument), is_needed, takes_built_in=bool(in_figures)
                )
                for text in ([cells[place]] if place in in_figures else texts)
            ]
            if len(set(found)) > 1:
                raise BearingError("the bearings differ in it; give it", cause=Cause.CONTRADICTION)
            changes[place] = found[0]
        except BearingError as error:
            changes[place] = error.within(f"{argument.name}: ")
    return changes


def _figure_name(declaration: Declaration, plan: _Plan, spec: OwnFigure, cells: dict[int, Any]) -> str:
    if spec.chosen_by is None:
        return spec.name
    place = plan.choosing[spec.chosen_by[0]]
    chooser = declaration.arguments[place]
    # Of a number, which may be a whole column or a symbol, it only counts whether it is given.
    return spec.chosen_by[1](cells[place] if chooser.unit else chooser.read(cells[place]))


def _supplied(
    bearing: Bearing, name: str, spec: OwnFigure, is_needed: bool, *, takes_built_in: bool
) -> Supplied | None:
    """An optional figure that is built in is left blank where the text only stands for a designation."""
    from bearing_xl.bearings.built_in import figure_of

    if not name and is_needed:
        raise BearingError("a bearing does not say which of its figures is meant; give that one (BRG_DATA)")
    figure = bearing.figures_of_one.get(name) if spec.of_one else None
    if figure is None and not (spec.of_one and bearing.sides != (1, 0) and not bearing.set_factor(name)):
        figure = figure_of(bearing, name)
    if figure is None:
        if is_needed:
            remedy = "give it as a number, or among the figures of BRG_BEARING"
            raise BearingError(f"{bearing} has no {name}; {remedy}", CellError.NA, Cause.MISSING_FIGURE)
        return None
    if figure.origin is Origin.ESTIMATE and not spec.may_be_estimated:
        problem = f"that of {bearing.number} is a {GENERIC_ESTIMATE}, which will not do here"
        remedy = "give the maker's among the figures of BRG_BEARING"
        raise BearingError(f"{problem}; {remedy}", CellError.NA, Cause.MISSING_FIGURE)
    if not (is_needed or takes_built_in or figure.origin in (Origin.GIVEN, Origin.CATALOGUE)):
        return None
    return Supplied(figure.value, bearing.whose(name, figure), bearing.warnings_of(name, figure))
