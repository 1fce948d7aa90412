"""The bearings of a series that will do."""

import math
import re
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.designations.codes import read_suffixes
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.designations.series import BETWEEN_SIZES, Series
from bearing_xl.bearings.figures import CONFIRM, SIZES
from bearing_xl.bearings.generic import generic_series, split_series
from bearing_xl.bearings.own_figures import FIGURES, LARGEST_DIAMETER
from bearing_xl.catalog.arguments import CatalogArgument, Maker
from bearing_xl.catalog.catalog import Catalog, require_one_maker
from bearing_xl.catalog.data import data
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
SeriesList = tuple[tuple[Series, str], ...]


def _read_series(text: str) -> SeriesList:
    wanted = tuple(split_series(name.strip()) for name in re.split("[,;]", text))
    for series, letters in wanted:
        for code in read_suffixes(letters, series.family, "")[0]:
            if code.item in ("seal", "arrangement"):
                raise BearingError(
                    f"only open, single bearings are listed; leave {code.text} off, "
                    "then use BRG_CHECK on your choice"
                )
    return wanted


@worksheet_function(source="ISO 281:2007; ISO 76:2006")
def select(
    series: Annotated[
        SeriesList, Parsed('A series such as 63, "NU2" or "72B", or several: "60, 62"', _read_series)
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
    """The bearings of a series that reach a life, the smallest first.

    Each candidate goes through BRG_CHECK, so its P comes from its own C0. One that fails any criterion is
    left out; a warning, such as of a speed above the estimated limit, stands in its row.

    Without a catalogue, ratings are a generic estimate: confirm them with the maker's rating. Bores of 22, 28
    and 32 mm are offered only when bore asks for them.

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
    names = objects(dict.fromkeys(name for each in series for name in _names(*each, catalog, maker)))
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
    # With conditions, the life that is judged may be another than L10h.
    judged = {"life": "h"} if conditions else {}
    rows = [
        [
            names[row],
            *(_number(checked[name][row]) for name in _COLUMNS),
            *(checked[name][row] for name in _WORDS),
            *(_number(checked[name][row]) for name in judged),
        ]
        for row in passing
    ]
    notes = [f"Left out: {text}" for fault in found.faults for text in fault.texts()]
    if catalog is None:
        notes.append(f"Ratings are a {GENERIC_ESTIMATE}: {CONFIRM}.")
    units = {"designation": "", **_COLUMNS, **dict.fromkeys(_WORDS, ""), **judged}
    return Table([heading(*column) for column in units.items()], rows, notes)


def _number(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _names(series: Series, letters: str, catalog: Catalog | None, maker: str | None) -> list[str]:
    if catalog is None:
        return [bearing.designation for bearing in generic_series(series.name + letters)]

    def is_wanted(listed: Designation) -> bool:
        if listed.series.design != series.design or listed.pair:
            return False
        return not letters or listed.variant == decode(f"{series.number(listed.bore)} {letters}").variant

    rows = [
        (row, row.decoded) for row in catalog.rows_of(maker or "") if row.decoded and is_wanted(row.decoded)
    ]
    if not rows:
        raise BearingError(f"the {catalog} has no series {series.name}{letters}", CellError.NA)
    require_one_maker((row for row, _ in rows), catalog)
    # An NU row rates the NJ and NUP of its size too.
    return [
        row.designation
        if listed.series.letters == series.letters
        else series.number(listed.bore) + listed.variant
        for row, listed in rows
    ]
