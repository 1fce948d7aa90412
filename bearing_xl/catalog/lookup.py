"""Each row's bearing: from a catalogue if one is named, and never then from the estimate."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from bearing_xl.bearings.argument import is_bearing_text, name_in, read_bearing
from bearing_xl.bearings.bearing import Bearing
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.generic import find_generic, generic
from bearing_xl.bearings.type_words import read_type_words
from bearing_xl.catalog.catalog import Catalog, decoded_or_none
from bearing_xl.declare.api import (
    BearingError,
    BoolArray,
    Cause,
    CellError,
    FloatArray,
    IndexArray,
    ObjectArray,
    distinct,
    objects,
)
from bearing_xl.declare.arrays import rows_by_key
from bearing_xl.declare.text import quoted
from bearing_xl.declare.trace import Remark, RowsRefused

_UNKNOWN: Any = np.float64(np.nan)


@dataclass(frozen=True)
class Bearings:
    """The different bearings of some rows, and for each row the place of its own.

    Where all rows have one bearing, what is asked of them is one value, and else an array.
    """

    different: list[Bearing]
    places: IndexArray

    def figure(self, name: str) -> FloatArray:
        """NaN where it is not known."""
        if len(self.different) == 1:
            return self.different[0].numbers.get(name, _UNKNOWN)
        return self._of_each(lambda bearing: bearing.value(name), np.float64)

    def each_figure(self, figure: Callable[[Bearing], float]) -> FloatArray:
        return self._of_each(figure, np.float64)

    def which(self, holds: Callable[[Bearing], bool]) -> BoolArray:
        return self._of_each(holds, np.bool_)

    def texts(self, text: Callable[[Bearing], str]) -> ObjectArray:
        return objects(map(text, self.different))[self.places]

    def speeds(self, name: str) -> FloatArray:
        """One of the estimated speeds."""
        return self.each_figure(lambda bearing: getattr(bearing.speeds, name, np.nan))

    def _of_each(self, value: Callable[[Bearing], Any], dtype: Any) -> np.ndarray[Any, Any]:
        if len(self.different) == 1:
            one: np.ndarray[Any, Any] = dtype(value(self.different[0]))
            return one
        return np.array(list(map(value, self.different)), dtype)[self.places]

    def by_kind(self) -> Iterator[tuple[IndexArray, "Bearings"]]:
        """The rows of each kind of bearing, and their bearings."""
        if len(self.different) == 1:
            yield np.arange(len(self.places)), self
            return
        kind_of_each = distinct(objects(bearing.kind for bearing in self.different))[1]
        for rows in rows_by_key(kind_of_each[self.places]):
            kept, places = np.unique(self.places[rows], return_inverse=True)
            yield rows, Bearings([self.different[place] for place in kept.tolist()], places)


def look_up(
    designations: ObjectArray, catalog: Catalog | None, maker: str | None, *, rated: bool = False
) -> Bearings:
    """`rated` is for a caller with a rating of its own, who then needs no more than the type."""
    if maker and catalog is None:
        raise BearingError(f"there are no figures of {maker} without a catalog; name one, or leave maker out")
    texts, places = distinct(designations)
    found = [_bearing_or_error(text, catalog, maker or "", rated) for text in texts]
    bearings = [each for each in found if isinstance(each, Bearing)]
    if len(bearings) == len(found):
        return Bearings(bearings, places)
    whys = [(each.code, each.cause) if isinstance(each, BearingError) else None for each in found]
    raise RowsRefused(
        *(
            Remark(
                np.array([each == why for each in whys])[places], lambda row: str(found[places[row]]), *why
            )
            for why in dict.fromkeys(filter(None, whys))
        )
    )


@lru_cache(maxsize=65_536)
def _bearing_or_error(text: str, catalog: Catalog | None, maker: str, rated: bool) -> Bearing | BearingError:
    try:
        if not is_bearing_text(text):
            return named_bearing(text, catalog, maker, rated=rated)
        own = read_bearing(text)
        if catalog is None and not (rated or own.figures.keys() & {"C"}):
            raise BearingError("it has no ratings; give C among its figures", CellError.NA, Cause.NO_RATINGS)
        if catalog is None:
            return own
        return named_bearing(name_in(text), catalog, maker, rated=rated or "C" in own.given).with_figures(
            given=own.given
        )
    except BearingError as error:
        return error.within(f"designation is {quoted(name_in(text))}: ")


def named_bearing(text: str, catalog: Catalog | None, maker: str, *, rated: bool) -> Bearing:
    if kind := read_type_words(text):
        if not rated:
            raise BearingError("a type has no ratings; give a bearing number, or C", cause=Cause.NO_RATINGS)
        return kind
    designation = decoded_or_none(text)
    if designation and designation.sides == (0, 0):
        # A set whose code does not say how it is mounted is refused, whoever rates it.
        Bearing.of(designation).refuse_set()
    try:
        if catalog:
            return catalog.bearing(text, maker)
        if not (designation and find_generic(designation)):
            generic(text)
        return Bearing.of(decode(text), is_generic=True)
    except BearingError as error:
        if not (rated and error.code is CellError.NA):
            raise
    return replace(read_bearing(text), is_generic=False)
