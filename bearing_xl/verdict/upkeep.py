"""BRG_UPKEEP: size, speed check and greasing of a bearing whose loads are not known."""

from typing import Annotated, Any

import numpy as np

from bearing_xl.catalog.arguments import CatalogArgument, Designations, Maker
from bearing_xl.catalog.entry import Entry
from bearing_xl.catalog.lookup import look_up
from bearing_xl.core.life.rating_life import p_allowed
from bearing_xl.core.life.static_safety import least_safety
from bearing_xl.core.lubrication.grease import relubrication_interval, relubrication_quantity
from bearing_xl.declare.api import (
    Flag,
    FloatArray,
    ObjectArray,
    Quantity,
    Record,
    Text,
    default,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Bore, Hours, Outside, Rating, Speed, Temperature, Width
from bearing_xl.verdict.assessment import assess, cases, gathered
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria.grease_life import COOL
from bearing_xl.verdict.duty import Duty, Lubrication
from bearing_xl.verdict.findings import STATUS_WORDS, Line
from bearing_xl.verdict.rating import HOTTEST_RATED, derated

_SIZES = ("bore", "outside", "width")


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


@worksheet_function(source="As BRG_CHECKLIST, BRG_RELUBRICATION_INTERVAL and BRG_RELUBRICATION_QUANTITY")
def upkeep(
    designation: Designations,
    n: Speed,
    hours: Hours | None = None,
    temperature: Temperature | None = None,
    lubrication: Lubrication | None = None,
    vertical: Annotated[bool, Flag("Whether the shaft is vertical")] = default("no"),
    catalog: CatalogArgument | None = None,
    maker: Maker | None = None,
    C: Rating | None = None,
) -> Upkeep:
    """Size, speed check and greasing of a bearing whose loads are not known. No life is calculated.

    An open bearing gets a quantity and an interval, and a capped one a grease life; both are for a normal
    load and clean, dry surroundings. The allowed load is at most 0.5·C, and keeps the static safety.

    Args:
        hours: Required life, for the allowed load
        temperature: Bearing temperature; if omitted, at most 70 °C

    >>> round(upkeep("6310 C3", 1_470, "grease"), 2)
    14.85
    """
    duty = Duty(hours=hours, temperature=temperature, lubrication=lubrication, C=C)
    bearings = look_up(designation, catalog, maker, rated=True)
    items = gathered([(rows, _items(case, vertical)) for rows, case in cases(bearings, duty, n=n)], len(n))
    warn(items["status"] != "ok", "{message}", message=items["message"])
    return Upkeep(**items)


def _items(case: Case, vertical: bool) -> dict[str, Any]:
    assessment, line = assess(case), Line("Greasing", "", len(case))
    assessment.lines.insert(0, line)
    grease, interval = _greasing(case, line, vertical)
    line.note(True, "no loads are given, so the life is not checked")
    line.warn(np.isnan(case["outside"]), "the size of this bearing is not known")
    allowed = case.calculate(p_allowed, derated(case), "n", "hours", case.kind).result
    allowed = np.minimum(allowed, np.fmin(0.5 * case["C"], case["C0"] / least_safety(case.kind)))
    return {
        "type": case.bearings.each("type_name"),
        **{name: case[name] for name in _SIZES},
        "speed_limit": case["judged_speed"],
        "grease": grease,
        "relubrication": interval,
        "grease_life": case["grease_life"],
        "allowed_load": np.where(case["temperature"] > HOTTEST_RATED, np.nan, allowed),
        "status": np.choose(assessment.status(), STATUS_WORDS),
        "message": assessment.message(),
        "source": assessment.source,
    }


def _greasing(case: Case, line: Line, vertical: bool) -> tuple[FloatArray, FloatArray]:
    capped = case.bearings.which(lambda entry: entry.is_greased_for_life)
    line.note(capped, "it is sealed or shielded, and needs no greasing in ordinary duty")
    if case.duty.temperature is None:
        line.note(~np.isnan(case["grease_life"]), f"the grease life is an estimate for up to {COOL:g} °C")
    if case.duty.lubrication == "oil":
        line.note(~capped, "it runs in oil")
        return case["nothing"], case["nothing"]
    quantity = case.calculate(relubrication_quantity, "outside", "width").result
    found = case.calculate(relubrication_interval, "bore", "n", case.kind, "temperature", vertical)
    is_full = case.bearings.which(_is_full_complement)
    interval = np.where(capped | is_full, np.nan, found.result)
    too_fast = "it runs too fast for the formula of the greasing interval; ask the maker"
    line.warn(~capped & ~is_full & np.isnan(interval) & ~np.isnan(case["bore"]), too_fast)
    line.warn(~capped & is_full, "no greasing interval is published for a full complement bearing")
    line.note(~np.isnan(interval), "the greasing interval is an estimate for clean, dry surroundings")
    return np.where(capped, np.nan, quantity), interval


def _is_full_complement(entry: Entry) -> bool:
    return entry.designation is not None and entry.designation.is_full_complement
