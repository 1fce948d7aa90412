"""The bearings that a selection tries: of series, of types in words, or of all."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from bearing_xl.bearings.api import Arrangement, Bearing, Family
from bearing_xl.bearings.designations.codes import read_suffixes
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.designations.series import Series
from bearing_xl.bearings.generic import generic_series, split_series
from bearing_xl.bearings.type_words import read_type_words
from bearing_xl.catalog.catalog import Catalog, Row, require_one_maker
from bearing_xl.declare.api import BearingError, CellError, fold
from bearing_xl.tables.published import published

ALL = "all"
# Seals or a pairing, after the series and its letters.
_ENDING = re.compile(
    r"(?i)(?<=\w)(?:[\s-]+(2RS[1HLR]?|2RZ|2Z|ZZ|LLU|LLB|DDU|D[BFT])|(D[BFT]|ZZ|LLU|LLB|DDU))$"
)
_UNIT = re.compile(r"(?i)(UC[A-Z]{1,2}) ?([23])(?:XX|00)?")


class WantedSeries(NamedTuple):
    """A series. Each candidate's number gets the `ending`, and the `housing` in place of its UC."""

    series: Series
    letters: str = ""
    ending: str = ""
    housing: str = ""
    largest_bore: float = float("inf")
    # It is one of a type's series. Those need not all exist, and a catalogue may have others.
    type: str = ""


def read_wanted(text: str) -> tuple[WantedSeries, ...]:
    return tuple(wanted for name in re.split("[,;]", text) for wanted in _wanted(name.strip()))


def _wanted(name: str) -> Iterator[WantedSeries]:
    rows, ending = _types_called(name)
    for row in rows:
        largest = row["largest_bore"] if row["largest_bore"] > 0 else float("inf")
        for wanted in map(_series, row["series"].split(", ")):
            yield wanted._replace(ending=ending or wanted.ending, largest_bore=largest, type=row["type"])
    if not rows:
        yield _series(name)


def _types_called(name: str) -> tuple[list[dict[str, Any]], str]:
    """Their rows of the table, and a pairing that takes the place of the table's."""
    rows = published("selection_types").records()
    named = [
        row
        for row in rows
        if fold(name) in map(fold, [ALL, row["type"], *filter(None, row["also"].split("; "))])
    ]
    if named or not name or not (kind := read_type_words(name)):
        return named, ""
    if kind.angle not in (None, 40):
        raise BearingError('for another contact angle than 40°, name the series, as in "70C"')
    is_pair = kind.arrangement is not Arrangement.SINGLE
    named = [row for row in rows if row["type"] == kind.family.value + " pair" * is_pair]
    if not named:
        known = "; ".join(row["type"] for row in rows)
        raise BearingError(
            f'name a series, or one of the types in BRG_TABLE("selection_types"): {known}'[:240]
        )
    return named, kind.arrangement.value * is_pair


def _series(name: str) -> WantedSeries:
    if unit := _UNIT.fullmatch(name):
        return WantedSeries(decode(f"UC{unit[2]}05").series, housing=unit[1].upper())
    found = _ENDING.search(name)
    series, letters = split_series(name[: found.start()] if found else name)
    ending = (found[1] or found[2]).upper() if found else ""
    if any(code.item in ("seal", "arrangement") for code in read_suffixes(letters, series.family, "")[0]):
        raise BearingError('write seals or a pairing last, after a space: "62 2RS", "72B DB"')
    return WantedSeries(series, letters, ending)


def candidates(wanted: tuple[WantedSeries, ...], catalog: Catalog | None, maker: str | None) -> list[str]:
    names = [_spelt(name, each) for each in wanted for name in _numbers(each, catalog, maker)]
    if catalog is not None:
        rows = _of_types(wanted, catalog.rows_of(maker or ""))
        require_one_maker(rows, catalog)
        names += [row.designation for row in rows]
        if not names:
            raise BearingError(f"the {catalog} has no bearing of this type", CellError.NA)
    return list(dict.fromkeys(names))


def _spelt(number: str, wanted: WantedSeries) -> str:
    number = number.replace("UC", wanted.housing, 1) if wanted.housing else number
    return f"{number}{'-' if wanted.ending[:1].isdigit() else ' '}{wanted.ending}".strip()


def _of_types(wanted: tuple[WantedSeries, ...], rows: list[Row]) -> list[Row]:
    """A catalogue's own series count for a type too, and so do its house numbers."""
    types = {each.type for each in wanted if each.type}
    is_all = len(types) == len(published("selection_types"))
    kinds = (
        (row, Bearing.of(row.decoded) if row.decoded else read_type_words(row.type)) for row in rows if types
    )
    return [row for row, kind in kinds if kind and (is_all or type_of(kind) in types)]


def type_of(bearing: Bearing) -> str:
    if bearing.features.is_insert:
        return "housed unit"
    is_sealed = bearing.features.is_capped and bearing.family is Family.DEEP_GROOVE
    return f"{'sealed ' * is_sealed}{bearing.family.value}{' pair' * (bearing.count > 1)}"


def _numbers(wanted: WantedSeries, catalog: Catalog | None, maker: str | None) -> list[str]:
    series, letters = wanted.series, wanted.letters
    if catalog is None:
        return [
            each.designation
            for each in generic_series(series.name + letters)
            if each.bore <= wanted.largest_bore
        ]

    def is_wanted(listed: Designation) -> bool:
        if listed.series.design != series.design or listed.pair:
            return False
        if listed.feature("seal") and (wanted.ending or wanted.type) and not wanted.housing:
            return False
        return not letters or listed.variant == decode(f"{series.number(listed.bore)} {letters}").variant

    rows = [
        (row, row.decoded) for row in catalog.rows_of(maker or "") if row.decoded and is_wanted(row.decoded)
    ]
    if not rows and not wanted.type:
        raise BearingError(f"the {catalog} has no series {series.name}{letters}", CellError.NA)
    require_one_maker((row for row, _ in rows), catalog)
    # An NU row rates the NJ and NUP of its size too.
    return [
        row.designation
        if listed.series.letters == series.letters
        else series.number(listed.bore) + listed.variant
        for row, listed in rows
    ]
