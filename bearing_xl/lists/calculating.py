"""Calculate a block of a list's rows, by BRG_CHECK or BRG_UPKEEP."""

import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.bearings.argument import read_bearing
from bearing_xl.catalog.catalog import Catalog, decoded_or_none
from bearing_xl.core.lubrication.methods import WORDS
from bearing_xl.declare.api import BearingError, BoolArray, Cause, ObjectArray, attempt, distinct, objects
from bearing_xl.lists.columns import (
    ADDED,
    CHECK_ARGUMENTS,
    UPKEEP_ARGUMENTS,
    WITHOUT_LOADS,
    further_conditions,
)
from bearing_xl.lists.disagreements import note_disagreements
from bearing_xl.lists.seats import Seats
from bearing_xl.reading import Block, UserTable
from bearing_xl.reading.headings import has_word
from bearing_xl.verdict.checking import check
from bearing_xl.verdict.duty import CONDITIONS
from bearing_xl.verdict.upkeep import upkeep

_NEEDED = {"Fr": "the radial load is needed; write 0 for none", "n": "the speed is needed"}
# What a spreadsheet makes of 22212E1: 222120, or 2.22E+05.
_MANGLED = re.compile(r"2[1-4]\d{3}0|\d[.,]\d+E\+\d+")


@dataclass
class Checked:
    """A block, and its results by header."""

    block: Block
    results: dict[str, ObjectArray]
    bearings: ObjectArray
    by_type: BoolArray
    # Rows that never reached BRG_CHECK, or that it refused for their inputs.
    refused: BoolArray
    # What the list adds to the check's own message and status.
    remarks: ObjectArray
    warned: BoolArray
    seats: Seats | None
    # Before the list's own doubts were added.
    was_ok: BoolArray
    # By a result's header, the rows whose figure is that of several bearings, which no formula gives.
    combined: dict[str, BoolArray] = field(default_factory=dict)


def calculate(
    table: UserTable, block: Block, catalog: Catalog | None, maker: str | None, remarks: ObjectArray
) -> Checked:
    """`remarks` are added to the rows' messages."""
    bearings, by_type = _bearings(table, block, catalog)
    _note_missing(table, block, bearings)
    note_disagreements(block, bearings)
    makers = _makers(block, catalog, maker)
    unread = _drop_unknown_lubrication(block)
    is_loaded = "Fr" in block.values
    names = CHECK_ARGUMENTS if is_loaded else UPKEEP_ARGUMENTS
    arguments: dict[str, Any] = {names[name]: block.values[name] for name in block.values.keys() & names}
    if is_loaded:
        Fa = arguments.get("Fa", np.zeros(len(block)))
        arguments["Fa"] = np.where(np.isnan(Fa), 0, Fa)
    arguments["conditions"] = _further_conditions(block, further_conditions(names))
    outcome = attempt(check if is_loaded else upkeep, bearings, catalog=catalog, maker=makers, **arguments)

    added = [
        each for each in (ADDED if is_loaded else WITHOUT_LOADS) if each.calculation in ("check", "upkeep")
    ]
    results = {each.header: outcome.values[each.item] for each in added}
    faults = {
        row: (reason + _hint(bearings[row], fault.cause), fault.cause)
        for fault in outcome.faults
        for row, reason in zip(fault.rows.tolist(), fault.texts(), strict=True)
    } | {
        row: (problem, block.causes.get(row, Cause.BAD_INPUT))
        for row, problem in block.row_problems().items()
    }
    refused = np.zeros(len(block), dtype=np.bool_)
    refused[list(faults)] = True
    for values in results.values():
        values[refused] = None if values.dtype == object else np.nan
    results["status"][refused] = "error"
    results["message"][list(faults)] = objects(reason for reason, _ in faults.values())
    results["cause"][list(faults)] = objects(cause.value for _, cause in faults.values())

    warned = _add_doubts(table, block, remarks)
    if "designation" in block.values:
        remarks[by_type & np.not_equal(block.values["designation"], np.array(None))] += (
            "; the designation is not known, so the type was used"
        )
    remarks[unread] += "; the lubrication is neither grease nor oil, so it was left out of account"
    seats = None
    if is_loaded and block.values.keys() & {"shaft fit", "housing fit"}:
        seats = Seats(block, bearings, catalog, makers)
        results |= seats.results()
        remarks, warned = remarks + seats.remarks[seats.places], warned | seats.warned[seats.places]
    failed = results["status"] == "error"
    remarks[failed], warned[failed] = "", False
    for values in results.values():
        if values.dtype != object:
            values[failed | ~np.isfinite(values)] = np.nan
    results["message"] += remarks
    was_ok = results["status"] == "ok"
    results["status"][warned & was_ok] = "warning"
    return Checked(block, results, bearings, by_type, refused, remarks, warned, seats, was_ok)


def _further_conditions(block: Block, further: dict[str, str]) -> ObjectArray | None:
    """For each row, the conditions that are no argument of their own."""
    names = [name for name in further if name in block.values]
    if not names:
        return None

    def read(cells: tuple[Any, ...]) -> Any:
        try:
            return CONDITIONS.read(dict(zip(map(further.get, names), cells, strict=True)))
        except BearingError as error:
            return error

    columns = ([None if each != each else each for each in block.values[name].tolist()] for name in names)
    different, places = distinct(objects(zip(*columns, strict=True)))
    return objects(map(read, different))[places]


def _add_doubts(table: UserTable, block: Block, remarks: ObjectArray) -> BoolArray:
    """The rows that the reading left a doubt of."""
    warned = np.zeros(len(block), dtype=np.bool_)
    for name, note in table.layout.notes.items():
        rows = np.nan_to_num(block.values[name]) != 0 if name else slice(None)
        remarks[rows] += f"; {note}"
        warned[rows] = True
    for place, doubt in block.doubts.items():
        remarks[place] += f"; {doubt}"
        warned[place] = True
    return warned


def _bearings(table: UserTable, block: Block, catalog: Catalog | None) -> tuple[ObjectArray, BoolArray]:
    """Each row's designation, or its type where there is no designation that we know."""
    if "designation" not in block.values or "type" not in block.values:
        name = "designation" if "designation" in block.values else "type"
        return block.values[name], np.full(len(block), name == "type")
    designations, types = block.values["designation"], block.values["type"]
    texts, places = distinct(designations)
    unknown = np.array([not (_is_known(text) or _is_listed(text, catalog)) for text in texts], dtype=np.bool_)
    kinds = _kinds(types)
    rated = ~np.isnan(block.values.get("C", np.full(len(block), np.nan)))
    blank = np.array([text is None for text in texts], dtype=np.bool_)[places]
    serves = np.array([bool(kind and kind.designation) for kind in kinds], dtype=np.bool_)
    by_type = unknown[places] & (blank | serves | (rated & kinds.astype(np.bool_)))
    if "Fr" not in block.values and not has_word(
        table.layout.header[table.taken["type"].column], "designation"
    ):
        # In a motor list, 3306 under "Type" is a pump.
        by_type &= ~serves & kinds.astype(np.bool_)
    # A "Type" column may be about something else, so a fault in it counts only where it is needed.
    block.problems["type"] = {row: text for row, text in block.problems["type"].items() if by_type[row]}
    return np.where(by_type, types, designations), by_type


def _drop_unknown_lubrication(block: Block) -> BoolArray:
    """Such a column often names a product, which is no reason to refuse the row."""
    if "lubrication" not in block.values:
        return np.zeros(len(block), dtype=np.bool_)
    texts, places = distinct(block.values["lubrication"])
    unread = np.array([bool(text) and not WORDS.knows(text) for text in texts], dtype=np.bool_)[places]
    block.values["lubrication"][unread] = None
    return unread


def _kind(text: str | None) -> Bearing | None:
    try:
        return read_bearing(text) if text else None
    except BearingError:
        return None


def _is_known(text: str | None) -> bool:
    """A house number may pass for the cone of an inch bearing; the row's type is the better guide then."""
    found = decoded_or_none(text) if text else None
    return _kind(text) is not None and not (found and found.lacks)


def _kinds(texts: ObjectArray) -> ObjectArray:
    different, places = distinct(texts)
    return objects(map(_kind, different))[places]


def _is_listed(text: str | None, catalog: Catalog | None) -> bool:
    try:
        return bool(text and catalog and catalog.bearing(text))
    except BearingError as error:
        return error.cause is not Cause.NOT_IN_CATALOGUE


def _note_missing(table: UserTable, block: Block, bearings: ObjectArray) -> None:
    """Name the empty cell. A thrust bearing needs no radial load."""
    if (Fr := block.values.get("Fr")) is not None:
        blank = np.setdiff1d(
            np.flatnonzero(np.isnan(Fr)), np.array(list(block.problems["Fr"]), dtype=np.intp)
        )
        is_thrust = [bool(kind and kind.is_thrust) for kind in _kinds(bearings[blank])]
        Fr[blank[np.array(is_thrust, dtype=np.bool_)]] = 0
    missing = {
        name: (np.isnan(block.values[name]), why) for name, why in _NEEDED.items() if name in block.values
    }
    named = "designation" if "designation" in block.values else "type"
    missing[named] = (np.equal(bearings, np.array(None)), "a designation, or a type with C, is needed")
    for name, (empty, reason) in missing.items():
        for row in np.flatnonzero(empty).tolist():
            if row not in block.problems[name]:
                block.causes[row] = Cause.NO_BEARING if name == named else Cause.MISSING_INPUT
            cell = table.cell_name(name if name in table.taken else "poles", block.rows[row])
            block.problems[name].setdefault(row, f"{cell} is empty: {reason}")


def _makers(block: Block, catalog: Catalog | None, maker: str | None) -> ObjectArray | str | None:
    """Without a catalogue a maker says nothing about ratings, and only passes through."""
    if catalog is None or "maker" not in block.values:
        block.problems.pop("maker", None)
        return maker
    return objects(own or maker for own in block.values["maker"].tolist())


def _hint(designation: str | None, cause: Cause) -> str:
    if (
        designation
        and cause in (Cause.UNKNOWN_DESIGNATION, Cause.NOT_IN_CATALOGUE)
        and _MANGLED.fullmatch(designation)
    ):
        return "; a spreadsheet turns 22212E1 into the number 222120, so type such a designation as text"
    return ""
