"""Where the nozzle of air-oil or oil mist lubrication aims, for NTN's precision bearings."""

import re
from typing import Annotated

from bearing_xl.bearings.argument import name_in
from bearing_xl.core.sources import PRECISION
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    ObjectArray,
    Parsed,
    Quantity,
    Record,
    Text,
    listed,
    objects,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.tables.published import published

# The part of a designation that the tables list. Other designs of the same size have other cages and ribs.
_LISTED_PART = re.compile(
    r"""(?:5S)?(?:2LA)?(
        7[09]\d\dU | 7[089]\d\dCT1B? | 7[28]\d\dC(?!LL|D(?![BFT])|SN24|TYN|TR)
        | HSE9\d\dU | HSE0\d\d | (?:BNT|HTA)\d{3}
        | NN30\d\d(?!HS[RL]) | N10\d\dHS(?:RT6|(?![RL]))
    )(?!\d)""",
    re.VERBOSE,
)
_SERIES = "78C, 79U, 70U, 72C, 79CT1B, 70CT1B, HSE9U, HSE0, BNT, HTA, NN30, N10HS and N10HSRT6"


class ListedNumber(str):
    """The table's name for a bearing."""


def _read_number(text: str) -> ListedNumber:
    compact = re.sub(r"[\s-]", "", name_in(text)).upper()
    match = _LISTED_PART.match(compact)
    if match is None:
        raise BearingError(f"nozzle dimensions are known only for NTN's series {_SERIES}", CellError.NA)
    number, names = match[1], published("nozzles").distinct("bearing")
    if f"{number}L1" in names:
        cage = re.search("T6|L1", compact)
        if cage is None:
            raise BearingError(f'the target depends on the cage: write "{number}T6" or "{number}L1"')
        number += cage[0]
    if number not in names:
        raise BearingError(f'{number} is not among the sizes in BRG_TABLE("nozzles")', CellError.NA)
    return ListedNumber(number)


class Nozzle(Record):
    diameter: Annotated[FloatArray, Quantity("Diameter of the circle to aim at", "mm")]
    target: Annotated[ObjectArray, Text("Its letter in NTN's drawing: A, B or C")]
    angle: Annotated[FloatArray, Quantity("Angle θ of the nozzle, where the table gives one", "°")]
    inner_spacer: Annotated[FloatArray, Quantity("Outside diameter of the inner ring spacer", "mm")]
    outer_spacer: Annotated[FloatArray, Quantity("Bore of the outer ring spacer", "mm")]
    D: Annotated[FloatArray, Quantity("Dimension D of the nozzle spacer in NTN's drawing", "mm")]
    E: Annotated[FloatArray, Quantity("Dimension E of the nozzle spacer in NTN's drawing", "mm")]


@worksheet_function(source=f"{PRECISION}, Tables 7.4 to 7.12")
def nozzle(
    designation: Annotated[
        str,
        Parsed(
            "NTN's number of the bearing, such as 7020UC, HSE020 or NN3020K",
            _read_number,
            parsed_type=ListedNumber,
        ),
    ],
    target: Annotated[str, Choice("Where to aim; omitted, at the recommended target", ["A", "B", "C"])]
    | None = None,
) -> Nozzle:
    """The aim and the spacer dimensions of an air-oil or oil mist nozzle, for an NTN precision bearing.

    From the tables. The hole should be 1.0 to 1.5 mm across, and 4 to 6 times as long.

    The figures follow NTN's cages and ribs, so they do not hold for another maker's bearing of the same size.
    Use them with NTN's drawings, Figs. 7.4 to 7.10.

    >>> nozzle("7020UC", "diameter")
    116.9
    """
    rows = {row["target"]: row for row in published("nozzles").where(bearing=designation).records()}
    row = rows.get(target or next(iter(rows)))
    if row is None:
        raise BearingError(f"{designation} has no target {target}, only {listed(list(rows))}", CellError.NA)
    step("Row", designation, how=row["printed_in"])
    warn(row["diameter"] >= row["D"], "as printed, this target lies outside D: confirm it with NTN")
    sizes = {item: row[item] for item in Nozzle.__annotations__ if item != "target"}
    return Nozzle(target=objects([row["target"]]), **sizes)
