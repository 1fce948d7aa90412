"""BRG_UPKEEP: size, speed check and greasing of a bearing whose loads are not known."""

from typing import Annotated, Any

import numpy as np

from bearing_xl.bearings.api import Bore, Outside, Rating, Width
from bearing_xl.bearings.figures import SIZES
from bearing_xl.catalog.arguments import CatalogArgument, Designations, Maker
from bearing_xl.catalog.lookup import look_up
from bearing_xl.core.life.rating_life import p_allowed
from bearing_xl.core.life.static_safety import least_safety
from bearing_xl.core.lubrication.grease import relubrication_interval, relubrication_quantity
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.running.speed import Vertical
from bearing_xl.declare.api import (
    FloatArray,
    ObjectArray,
    Quantity,
    Record,
    Text,
    default,
    is_unknown,
    warn,
    where,
    worksheet_function,
)
from bearing_xl.declare.quantities import Hours, Speed, Temperature
from bearing_xl.verdict.assessment import CauseOfError, assess, cases, gathered
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria.grease_life import COOL
from bearing_xl.verdict.duty import DutyConditions, duty_of
from bearing_xl.verdict.findings import Line
from bearing_xl.verdict.rating import HOTTEST_RATED, derated


class Upkeep(Record):
    type: Annotated[ObjectArray, Text("Bearing type")]
    bore: Bore
    outside: Outside
    width: Width
    speed_limit: Annotated[
        FloatArray, Quantity("The catalogue's limiting speed; with no catalogue, an estimate", "r/min")
    ]
    grease: Annotated[FloatArray, Quantity("Grease for one relubrication, from the side", "g")]
    relubrication: Annotated[FloatArray, Quantity("Running hours between greasings, an estimate", "h")]
    grease_life: Annotated[FloatArray, Quantity("Life of a capped bearing's grease, an estimate", "h")]
    allowed_load: Annotated[
        FloatArray, Quantity("Largest equivalent load at which it reaches the hours", "N")
    ]
    status: Annotated[ObjectArray, Text("ok, warning or fail, of speed, temperature and grease alone")]
    message: Annotated[ObjectArray, Text("What was found, the gravest first")]
    source: Annotated[ObjectArray, Text("Whose ratings were used")]
    cause: CauseOfError


@worksheet_function(source="As BRG_CHECKLIST, BRG_RELUBRICATION_INTERVAL and BRG_RELUBRICATION_QUANTITY")
def upkeep(
    designation: Designations,
    n: Speed,
    hours: Hours | None = None,
    temperature: Temperature | None = None,
    lubrication: Lubrication | None = None,
    vertical: Vertical = default("no"),
    catalog: CatalogArgument | None = None,
    maker: Maker | None = None,
    C: Rating | None = None,
    conditions: DutyConditions | None = None,
) -> Upkeep:
    """Size, speed check and greasing of a bearing whose loads are not known. No life is calculated.

    An open bearing gets a quantity and an interval, and a capped one a grease life; both are for a normal
    load and clean, dry surroundings. The allowed load is at most 0.5·C, and keeps the static safety.

    The grease life is that of BRG_GREASE_LIFE, with the speed limit of the open bearing as its source asks;
    for an insert, that of BRG_UNIT_GREASE_LIFE. The interval is that of BRG_RELUBRICATION_INTERVAL.

    Args:
        hours: Required life, for the allowed load
        lubrication: Lubrication; without it, grease
        temperature: Bearing temperature; if omitted, at most 70 °C

    >>> round(upkeep("6310 C3", 1_470, "grease"), 2)
    14.85
    """
    duty = duty_of(upkeep, locals())
    bearings = look_up(designation, catalog, duty.maker, rated=True)
    items = gathered([(rows, _items(case)) for rows, case in cases(bearings, duty, n=n)], len(n))
    warn(items["status"] != "ok", "{message}", message=items["message"])
    return Upkeep(**items)


def _items(case: Case) -> dict[str, Any]:
    assessment, line = assess(case), Line("Greasing", "", case.size)
    assessment.lines.insert(0, line)
    grease, interval = _greasing(case, line)
    line.note(True, "no loads are given, so the life is not checked")
    line.warn(is_unknown(case["outside"]), "the size of this bearing is not known")
    allowed = case.calculate(p_allowed, derated(case), "n", "hours", case.kind).result
    allowed = np.minimum(allowed, np.fmin(0.5 * case["C"], case["C0"] / least_safety(case.kind)))
    return {
        "type": case.bearings.texts(lambda each: f"{each.kind}{' (insert)' * each.features.is_insert}"),
        **{name: case[name] for name in SIZES},
        "speed_limit": case["judged_speed"],
        "grease": grease,
        "relubrication": interval,
        "grease_life": case["grease_life"],
        "allowed_load": where(case["temperature"] > HOTTEST_RATED, np.nan, allowed),
        **assessment.in_words(assessment.status()),
    }


def _greasing(case: Case, line: Line) -> tuple[FloatArray, FloatArray]:
    capped = case.bearings.which(lambda each: each.features.is_greased_for_life)
    line.note(capped, "it is sealed or shielded, and needs no greasing in ordinary duty")
    if case.duty.temperature is None:
        line.note(~is_unknown(case["grease_life"]), f"the grease life is an estimate for up to {COOL:g} °C")
    if case.runs_in_oil:
        line.note(~capped, "it runs in oil")
        return case["nothing"], case["nothing"]
    quantity = case.calculate(relubrication_quantity, "outside", "width").result
    found = case.calculate(relubrication_interval, "bore", "n", case.kind, "temperature", case.duty.vertical)
    is_full = case.bearings.which(lambda each: each.features.is_full_complement)
    interval = where(capped | is_full, np.nan, found.result)
    too_fast = "it runs too fast for the formula of the greasing interval; ask the maker"
    line.warn(~capped & ~is_full & is_unknown(interval) & ~is_unknown(case["bore"]), too_fast)
    line.warn(~capped & is_full, "no greasing interval is published for a full complement bearing")
    line.note(~is_unknown(interval), "the greasing interval is an estimate for clean, dry surroundings")
    return where(capped, np.nan, quantity), interval
