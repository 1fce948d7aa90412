"""BRG_SELECT: the bearings that will do."""

import math
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.designations.series import BETWEEN_SIZES
from bearing_xl.bearings.figures import CONFIRM, SIZES
from bearing_xl.bearings.own_figures import FIGURES, LARGEST_DIAMETER
from bearing_xl.catalog.arguments import CatalogArgument, Maker
from bearing_xl.catalog.catalog import Catalog
from bearing_xl.catalog.data import data
from bearing_xl.catalog.lookup import look_up
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Parsed,
    Quantity,
    Table,
    attempt,
    default,
    heading,
    objects,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import AxialLoad, Factor, Hours, RadialLoad, Speed, Temperature
from bearing_xl.declare.trace import unrecorded
from bearing_xl.verdict.candidates import WantedSeries, candidates, read_wanted, type_of
from bearing_xl.verdict.checking import check
from bearing_xl.verdict.duty import DutyConditions, LoadFactor, duty_of

_COLUMNS = {
    "bore": "mm",
    "outside": "mm",
    "width": "mm",
    "C": "N",
    "C0": "N",
    "P": "N",
    "L10h": "h",
    "S0": "",
}
_WORDS = ("status", "source", "message")

Size: TypeAlias = Annotated[FloatArray, Quantity("Size", "mm", above=0, at_most=LARGEST_DIAMETER)]


@worksheet_function(source="ISO 281:2007; ISO 76:2006")
def select(
    series: Annotated[
        tuple[WantedSeries, ...],
        Parsed(
            'Series such as 63, "NU2, 72B DB", "62-2RS" or "UCP2"; a type such as "tapered"; or "all"',
            read_wanted,
        ),
    ],
    Fr: RadialLoad,
    Fa: AxialLoad,
    n: Speed,
    hours: Hours,
    catalog: CatalogArgument | None = None,
    bore: Size | None = None,
    max_outside: Size | None = None,
    max_width: Size | None = None,
    maker: Maker | None = None,
    min_bore: Size | None = None,
    load_factor: LoadFactor = default(1),
    S0_min: Factor | None = None,
    lubrication: Lubrication | None = None,
    temperature: Temperature | None = None,
    conditions: DutyConditions | None = None,
) -> Table:
    """The bearings of a series, of a type or of all types that reach a life, the smallest first.

    Each candidate goes through BRG_CHECK, so its P comes from its own C0. One that fails any criterion is
    left out; a warning, such as of a speed above the estimated limit, stands in its row.

    Without a catalogue, ratings are a generic estimate: confirm them with the maker's rating. Bores of 22, 28
    and 32 mm are offered only when bore asks for them. BRG_TABLE("selection_types") has the types and their
    series. A single tapered or angular contact bearing needs an opposed one, and Fa must include its induced
    force. Not every size is made sealed or matched.

    Args:
        hours: Required life: the basic one, or with an oil among the conditions the modified one
        bore: The bore that the shaft needs
        max_outside: Largest outside diameter
        max_width: Largest width
        min_bore: Smallest bore
        S0_min: Required static safety factor; without it, that of BRG_S0_MIN

    >>> select("63", 4_000, 2_400, 1_000, 10_000, bore=50)["designation"]
    ['6310']
    """
    duty = duty_of(select, locals())
    if of_one := [name for name in vars(duty) if name in (*FIGURES, "dm")]:
        raise BearingError(f"{of_one[0]} is a figure of one bearing; for a selection, give a catalog")
    maker = duty.maker
    names = objects(candidates(series, catalog, maker))
    with unrecorded():
        found = attempt(data, names, catalog=catalog, maker=maker)
        size = {name: found.values[name] for name in SIZES}
        fits = ~np.isin(size["bore"], BETWEEN_SIZES) if bore is None else size["bore"] == bore
        fits &= size["bore"] >= (0 if min_bore is None else min_bore)
        for name, limit in (("outside", max_outside), ("width", max_width)):
            fits &= True if limit is None else size[name] <= limit
        if not fits.any():
            fault = found.fault(0) if found.failed.all() else None
            raise BearingError(
                fault.text_of(0)
                if fault
                else "the series has no such size; change bore, or widen the limits",
                CellError.NA,
            )
        names, size = names[fits], {name: values[fits] for name, values in size.items()}
        checked = size | check(names, Fr, Fa, n, catalog=catalog, conditions=duty).as_dict()
    step("Candidates checked", float(len(names)))
    order = np.lexsort((checked["C"], size["bore"], size["width"], size["outside"]))
    passing = [row for row in order if checked["status"][row] in ("ok", "warning")]
    if not passing:
        # The smallest that lasts, or else the one that lasts longest.
        nearest = order[np.argmax(np.minimum(np.nan_to_num(checked["life"][order]), hours))]
        raise BearingError(f"none will do; {names[nearest]}: {checked['message'][nearest]}", CellError.NA)
    # Saved workbooks may have no room for these, so they come only with inputs that are as new.
    is_wider = conditions or any(each.type or each.ending or each.housing for each in series)
    judged = {"life": "h", "type": ""} if is_wider else {}
    rows = [
        [
            names[row],
            *(_number(checked[name][row]) for name in _COLUMNS),
            *(checked[name][row] for name in _WORDS),
            *([_number(checked["life"][row]), _type(names[row], catalog, maker)] if is_wider else []),
        ]
        for row in passing
    ]
    notes = [f"Left out: {text}" for fault in found.faults for text in fault.texts()]
    if catalog is None:
        notes.append(f"Ratings are a {GENERIC_ESTIMATE}: {CONFIRM}.")
    units = {"designation": "", **_COLUMNS, **dict.fromkeys(_WORDS, ""), **judged}
    return Table([heading(*column) for column in units.items()], rows, notes)


def _type(name: str, catalog: Catalog | None, maker: str | None) -> str:
    return type_of(look_up(objects([name]), catalog, maker).different[0])


def _number(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
