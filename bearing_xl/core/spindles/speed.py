"""How fast a spindle may run, on what lubricant, and how to bring it up to that speed."""

from typing import Annotated, Any

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Outside
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.running.speed import CatalogSpeed, dmn
from bearing_xl.core.sources import PRECISION
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    ObjectArray,
    Quantity,
    Record,
    Table,
    Text,
    default,
    heading,
    objects,
    picked,
    shown,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Speed
from bearing_xl.declare.trace import Remark, explain_gap
from bearing_xl.tables.published import published

MOST_STEPS = 500
_CONTINUOUS_SHARE = 0.8
# Oil mist is left out: air-oil goes faster, and Table 7.2 rates it no worse on any count.
_PREFERRED_METHODS = ("grease", "air-oil", "jet")


class SpindleSpeed(Record):
    speed: Annotated[FloatArray, Quantity("Allowable speed of the set", "r/min")]
    continuous: Annotated[FloatArray, Quantity("0.8 of it, for long running near the limit", "r/min")]
    factor: Annotated[FloatArray, Quantity("Speed factor of the arrangement and preload")]


@worksheet_function(source=f"{PRECISION}, chapter 4 and Table 4.1")
def spindle_speed(
    catalog_speed: CatalogSpeed,
    arrangement: Annotated[
        str, Choice("Arrangement of the set", {"DB": ["back to back"], "DBT": [], "DTBT": [], "DTBTT": []})
    ],
    preload_class: Annotated[
        str, Choice("NTN's class of preload", {"GL": ["light"], "GN": ["normal"], "GM": ["medium"]})
    ],
) -> SpindleSpeed:
    """The speed limit of a set of angular contact ball bearings with fixed position preload.

    n = factor · catalogue speed, with a factor of 0.5 to 0.85 by arrangement and preload.

    The catalogue speed presumes good lubrication, running-in and a cooled housing. The classes are NTN's:
    its "medium" is heavier than its "normal", and other makers divide theirs differently.

    Args:
        catalog_speed: Allowable speed of the single bearing, for the lubricant used

    >>> spindle_speed(20_000, "DB", "GN", "speed")
    16000.0
    """
    factor = step(
        "Speed factor", published("spindle_speed_factors").row(arrangement=arrangement)[preload_class]
    )
    speed = factor * catalog_speed
    return SpindleSpeed(speed=speed, continuous=_CONTINUOUS_SHARE * speed, factor=factor)


class SpindleLubrication(Record):
    method: Annotated[ObjectArray, Text("The first of grease, air-oil and jet that reaches this dm·n")]
    dmn: Annotated[FloatArray, Quantity("Speed factor dm·n", "mm/min")]
    grease: Annotated[FloatArray, Quantity("Approximate speed limit of grease", "r/min")]
    oil_mist: Annotated[FloatArray, Quantity("Approximate speed limit of oil mist", "r/min")]
    air_oil: Annotated[FloatArray, Quantity("Approximate speed limit of air-oil", "r/min")]
    jet: Annotated[FloatArray, Quantity("Approximate speed limit of an oil jet", "r/min")]


@worksheet_function(source=f"{PRECISION}, Table 7.2")
def spindle_lubrication(n: Speed, bore: Bore, outside: Outside) -> SpindleLubrication:
    """The simplest lubrication that reaches a spindle's speed, and each method's limit at this size.

    dm·n may reach about 1.4 million with grease, 2.2 with oil mist, 2.5 with air-oil and 4.0 with a jet.

    These are the limits of the methods, with high speed ball bearings. The bearing's own limit is often
    lower: see BRG_SPINDLE_SPEED. Oil mist is never proposed, as air-oil is as good or better on all counts.

    >>> spindle_lubrication(12_000, 100, 150, "method")
    'air-oil'
    """
    factor: FloatArray = dmn(n, bore, outside)
    limits = {row["method"]: row["dmn"] for row in published("spindle_lubrication").records()}
    place = np.searchsorted([limits[method] for method in _PREFERRED_METHODS], np.round(factor, 3))
    too_fast = place == len(_PREFERRED_METHODS)
    explain_gap(
        ["method"], Remark(too_fast, lambda _: "no method reaches a dm·n above 4 million", CellError.NA)
    )
    dm = (bore + outside) / 2
    return SpindleLubrication(
        method=picked(objects([*_PREFERRED_METHODS, None]), place),
        dmn=factor,
        grease=limits["grease"] / dm,
        oil_mist=limits["oil mist"] / dm,
        air_oil=limits["air-oil"] / dm,
        jet=limits["jet"] / dm,
    )


@worksheet_function(source=f"{PRECISION}, §6.1 and §6.12")
def running_in(
    n: Speed,
    bore: Bore,
    outside: Outside,
    lubrication: Lubrication = default("grease"),
    bearing: Bearing = default("ball"),
    pace: Annotated[
        str, Choice("The small or the large end of the recommended steps", {"careful": [], "quick": []})
    ] = default("careful"),
) -> Table:
    """A schedule of speeds for running a spindle in, up to its top speed.

    Steps in r/min, careful to quick. Greased balls: 1,000 to 2,000, and 500 to 1,000 above a dm·n of 0.4
    million. Greased rollers: 500 to 1,000, and 500 above 0.3 million. Oil: 2,000 to 3,000, and 1,000 to 2,000
    above 1 million.

    A step that would end above that dm·n is already a small one. For a spindle with both balls and rollers,
    give the roller bearing. A schedule has at most 500 steps.

    Args:
        n: Top speed of the spindle

    >>> running_in(4_200, 100, 150)["speed"]
    [1000.0, 2000.0, 3000.0, 3500.0, 4000.0, 4200.0]
    """
    factor: FloatArray = dmn(n, bore, outside)
    limit = published("spindle_lubrication").row(method=lubrication.for_spindles)["dmn"]
    beyond = (
        f"dm·n = {shown(factor.item())} is above the {shown(limit)} that {lubrication.for_spindles} can reach"
    )
    warn(factor > limit, beyond)
    greased = not lubrication.is_oil
    rule = published("running_in").row(
        lubrication="grease" if greased else "oil", elements="roller" if bearing.is_roller else "ball"
    )
    dm = (bore + outside).item() / 2
    speeds = _speeds(n.item(), dm, rule, "min" if pace == "careful" else "max")
    hold = "until the temperature is steady" if greased else f"about {shown(rule['hold'])} min"
    notes = ["Stop if the front cover reaches 60 °C, and start again at 30 °C or less."]
    if greased and bearing.is_roller:
        notes.append("Greased rollers settle slowly: stay long at the top speed.")
    if factor.item() > limit:
        notes.append(f"Warning: {beyond}.")
    return Table(
        ["step", heading("speed", "r/min"), heading("dmn", "mm/min"), "hold"],
        [[float(number), speed, speed * dm, hold] for number, speed in enumerate(speeds, 1)],
        notes,
    )


def _speeds(top: float, dm: float, rule: dict[str, Any], end: str) -> list[float]:
    coarse, fine = rule[f"step_{end}"], rule[f"fine_step_{end}"]
    speeds = [0.0]
    while (speed := speeds[-1]) < top:
        if len(speeds) > MOST_STEPS:
            raise BearingError(f"{shown(top)} r/min would take more than {MOST_STEPS} steps", CellError.NUM)
        rise = coarse if min(speed + coarse, top) * dm <= rule["dmn"] else fine
        speeds.append(min(speed + rise, top))
    return speeds[1:]
