"""The steps of a duty, and the range with a header that gives them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import compress
from operator import itemgetter
from typing import Annotated, Any, NamedTuple, TypeAlias

import numpy as np

from bearing_xl.core.life.duty_cycle import ShareOfTime
from bearing_xl.declare.api import (
    BearingError,
    BoolArray,
    FloatArray,
    IndexArray,
    Quantity,
    Text,
    array_of,
    distinct,
    is_unknown,
    listed,
    near_matches,
    objects,
)
from bearing_xl.declare.argument import Argument, is_blank
from bearing_xl.declare.arrays import never, rows_by_key
from bearing_xl.declare.columns import as_array, read_column
from bearing_xl.declare.specs import Spec
from bearing_xl.declare.text import as_text, quoted
from bearing_xl.declare.tracing import TRACER
from bearing_xl.declare.units import convert
from bearing_xl.reading import by_words
from bearing_xl.reading.headings import heading_text, readings
from bearing_xl.reading.nearby_units import unit_from_sibling
from bearing_xl.verdict.duty import CONDITIONS, DUTY_COLUMNS
from bearing_xl.verdict.findings import Status

MOST_STEPS = 1_000_000
_OWN = {
    by_words("Fr", "N"): Argument("Fr", Quantity("Radial load", "N"), "Radial load", required=True),
    by_words("Fa", "N"): Argument("Fa", Quantity("Axial load", "N", blank=0), "Axial load", required=True),
    by_words("n", "r/min", cased=["n"]): Argument("n", Quantity("Speed", "r/min"), "Speed", required=True),
    by_words("time", "", cased=["t"]): Argument(
        "time", ShareOfTime("", at_least=0), "Its time", required=True
    ),
    by_words("step"): Argument("name", Text(""), "Its name", required=False),
}
_OF_THE_WHOLE = ("hours", "reliability", "life_basis", "maker")


class StepFinding(NamedTuple):
    """Said of some steps by whoever worked them out. `values` have an entry a step."""

    status: Status
    rows: BoolArray
    text: str
    values: Mapping[str, Any] = {}


@dataclass(eq=False)
class Steps:
    """Loads and speeds have their signs. A condition is NaN or None in the steps that do not give it."""

    Fr: FloatArray
    Fa: FloatArray
    n: FloatArray
    time: FloatArray
    name_of: Callable[[int], str]
    conditions: dict[str, Any] = field(default_factory=dict)
    findings: list[StepFinding] = field(default_factory=list)
    # Of each step, its row in the range, counted from 0 below the header.
    places: Sequence[int] = ()
    has_induced_force: bool = False

    def __len__(self) -> int:
        return len(self.n)

    def __str__(self) -> str:
        return f"{len(self):,} steps"

    def alike(self) -> Iterator[tuple[IndexArray, dict[str, Any]]]:
        """The steps that one check can take together, and their conditions."""
        # Symbols are calculated one case at a time.
        keys = np.arange(len(self)) if TRACER.get() else np.zeros(len(self), dtype=np.intp)
        for values in () if TRACER.get() else self.conditions.values():
            own = distinct(values)[1] if values.dtype == object else np.isnan(values)
            keys = np.unique(keys * (own.max() + 1) + own, return_inverse=True)[1]
        for rows in rows_by_key(keys):
            given = {
                name: values[rows[0]] if values.dtype == object else values[rows]
                for name, values in self.conditions.items()
                if values.dtype == object or never(is_unknown(values[rows[0]]))
            }
            yield rows, {name: value for name, value in given.items() if value is not None}


class _TypedColumn(NamedTuple):
    argument: Argument
    unit: str
    cells: list[Any]


@lru_cache(maxsize=1_024)
def _column_headed(header: str) -> tuple[Argument, str]:
    """What reads its cells, and the header's unit."""
    found = readings(header, list(_OWN))
    if found:
        return _OWN[found[0].wanted], "" if found[0].wanted.name == "time" else found[0].unit
    try:
        name, unit = CONDITIONS.field(header)
    except BearingError:
        hint = near_matches(header, [each.name for each in (*_OWN, *DUTY_COLUMNS)])
        known = "the first row must be a header of Fr, Fa, n, time, name and any conditions"
        raise BearingError(f"the column {quoted(header)} is not known{hint or f'; {known}'}") from None
    if name in _OF_THE_WHOLE:
        raise BearingError(f"{quoted(header)} holds for the whole duty; give it among the conditions")
    return CONDITIONS.fields[name], unit


class _StepRange(Spec):
    help = "A header of Fr, Fa, n, [time], [name] and any conditions, and below it a row for each step"
    has_rows = True

    def takes_whole(self, value: Any) -> bool:
        return isinstance(value, list | tuple) or hasattr(value, "__array__")

    def argument_of_cell(self, rows: Sequence[Sequence[Any]], row: int, column: int) -> Argument | None:
        try:
            argument, unit = _column_headed(heading_text(rows[0][column]))
        except BearingError:
            return None
        # A limit of its range would be in another unit than the cell.
        return argument if row and (argument in _OWN.values() or unit in ("", argument.unit)) else None

    def read(self, value: Any) -> Steps:
        header, rows = _header_and_rows(value)
        is_filled = [type(row[0]) is float or not all(map(is_blank, row)) for row in rows]
        places = list(compress(range(len(rows)), is_filled))
        if not places:
            raise BearingError("it has no steps below its header")
        typed: dict[str, _TypedColumn] = {}
        for place, heading in enumerate(header):
            cells = list(map(itemgetter(place), compress(rows, is_filled)))
            if is_blank(heading) and all(map(is_blank, cells)):
                continue
            if is_blank(heading):
                raise BearingError("a column has no header")
            argument, unit = _column_headed(heading_text(heading))
            if argument.name in typed:
                raise BearingError(f"it has two columns of {argument.name}")
            typed[argument.name] = _TypedColumn(argument, unit, cells)
        findings = _share_load_unit(typed)
        columns = {name: _read_cells(*column, places) for name, column in typed.items()}
        if lacking := ["n"] * ("n" not in columns) + ["Fr"] * columns.keys().isdisjoint(("Fr", "Fa")):
            raise BearingError(f"it has no column {listed(lacking, 'and')}")
        names, zeros = columns.pop("name", None), np.zeros(len(places))

        def name_of(row: int) -> str:
            own = None if names is None else names[row]
            return f"step {own or places[row] + 1}" if not own or own.isdigit() else as_text(own)

        Fr, Fa, n = (columns.pop(name, zeros) for name in ("Fr", "Fa", "n"))
        return Steps(Fr, Fa, n, columns.pop("time", zeros + 1), name_of, columns, findings, places)


def _share_load_unit(typed: dict[str, _TypedColumn]) -> list[StepFinding]:
    """As in a list, a bare "Fa" beside "Fr [kN]" is in kN too, unless its figures rule that out."""
    for name, other in (("Fr", "Fa"), ("Fa", "Fr")):
        if typed.keys() >= {name, other} and not typed[name].unit and typed[other].unit not in ("", "N"):
            own, sibling = typed[name], typed[other]
            if TRACER.get():
                raise BearingError(f"the unit of {name} rests on its figures; write it in the header")
            found = unit_from_sibling(by_words(name, "N"), _sizes(own), other, sibling.unit, _sizes(sibling))
            typed[name] = own._replace(unit=found.unit)
            every_step = np.ones(len(own.cells), dtype=np.bool_)
            return [StepFinding(Status.WARNING, every_step, found.note)] if found.note else []
    return []


def _sizes(column: _TypedColumn) -> list[Any]:
    return [abs(cell) if isinstance(cell, float | int) else cell for cell in column.cells]


def _header_and_rows(value: Any) -> tuple[Sequence[Any], Sequence[Sequence[Any]]]:
    if hasattr(value, "columns"):
        value = [list(value.columns), *value.astype(object).where(value.notna(), None).to_numpy().tolist()]
    rows = value.tolist() if isinstance(value, np.ndarray) else value
    if not isinstance(rows, list | tuple) or not rows or not isinstance(rows[0], list | tuple):
        raise BearingError("it must be a range with a header, such as Fr, Fa, n and time")
    if len(rows) > MOST_STEPS + 1 and not all(is_blank(row[0]) for row in rows[MOST_STEPS + 1 :]):
        raise BearingError(f"it may have up to {MOST_STEPS:,} steps")
    if len(set(map(len, rows))) > 1:
        raise BearingError("its rows differ in length")
    return rows[0], rows[1:]


def _read_cells(argument: Argument, unit: str, cells: Sequence[Any], places: Sequence[int]) -> Any:
    is_number = isinstance(argument.spec, Quantity)
    if is_number and unit not in ("", argument.unit):
        cells = _in_unit(cells, unit, argument)
    if TRACER.get():
        read = [argument.read(cell) for cell in cells]
        return (
            array_of([np.nan if each is None else each for each in read], float)
            if is_number
            else objects(read)
        )
    column = read_column(argument, as_array(argument.name, cells), (len(cells),))
    if column.faults:
        row, fault = min(
            ((int(each.mask.argmax()), each) for each in column.faults), key=lambda pair: pair[0]
        )
        raise BearingError(f"in step {places[row] + 1}, {fault.text(row)}", fault.code, fault.cause)
    return column.values


def _in_unit(cells: Sequence[Any], unit: str, argument: Argument) -> list[Any]:
    """From the unit of the header. Text with a unit of its own keeps that."""
    try:
        zero, one = (convert(each, unit, argument.unit) for each in (0.0, 1.0))
    except BearingError as error:
        raise error.within(f"in the header of {argument.name}, ") from None

    def converted(cell: Any) -> Any:
        if isinstance(cell, str):
            return f"{cell} {unit}" if cell.strip()[-1:].isdigit() else cell
        return zero + (one - zero) * cell if hasattr(cell, "__mul__") and not isinstance(cell, bool) else cell

    return list(map(converted, cells))


StepRange: TypeAlias = Annotated[Steps, _StepRange()]
