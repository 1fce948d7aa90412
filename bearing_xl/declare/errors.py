"""Spreadsheet error values, the causes behind them, and the exception that Python callers get."""

from enum import Enum


class CellError(Enum):
    """An error value in a cell, by the text that Excel shows."""

    NULL = "#NULL!"
    DIV0 = "#DIV/0!"
    VALUE = "#VALUE!"
    REF = "#REF!"
    NAME = "#NAME?"
    NUM = "#NUM!"
    NA = "#N/A"
    SPILL = "#SPILL!"
    CALC = "#CALC!"

    def __str__(self) -> str:
        return self.value


class Cause(Enum):
    """Why something is refused or warned of. Code decides by this, and never by a message's words.

    The values are what a list's column `cause` shows, so they never change.
    """

    MISSING_INPUT = "missing_input"
    BAD_INPUT = "bad_input"
    OUT_OF_RANGE = "out_of_range"
    NOT_PUBLISHED = "not_published"
    NO_BEARING = "no_bearing"
    NOT_ROLLING = "not_rolling"
    OTHER_PART = "other_part"
    UNKNOWN_DESIGNATION = "unknown_designation"
    SEVERAL_BEARINGS = "several_bearings"
    CONTRADICTION = "contradiction"
    NO_RATINGS = "no_ratings"
    NOT_IN_CATALOGUE = "not_in_catalogue"
    UNCLEAR_CATALOGUE = "unclear_catalogue"
    MISSING_FIGURE = "missing_figure"
    NO_LOAD = "no_load"
    CANNOT_CARRY = "cannot_carry"
    # These never stop a row of a list.
    NO_CLEARANCE_TABLE = "no_clearance_table"
    ESTIMATE = "estimate"


def usual_cause(code: CellError) -> Cause:
    """Of an error that names no cause of its own."""
    return {CellError.NUM: Cause.OUT_OF_RANGE, CellError.NA: Cause.NOT_PUBLISHED}.get(code, Cause.BAD_INPUT)


class BearingError(ValueError):
    """Bad input. `code` is what a cell would show.

    `flags` ends the message with a remedy that needs the command line; a button shows `plain`, without it.
    """

    def __init__(
        self, message: str, code: CellError = CellError.VALUE, cause: Cause | None = None, *, flags: str = ""
    ) -> None:
        super().__init__(message + flags)
        self.plain, self.flags = message, flags
        self.code, self.cause = code, cause or usual_cause(code)

    def within(self, before: str, after: str = "") -> "BearingError":
        """The same error, with words that say where it arose."""
        return BearingError(before + self.plain + after, self.code, self.cause, flags=self.flags)
