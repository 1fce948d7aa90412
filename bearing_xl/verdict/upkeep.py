"""BRG_UPKEEP: size, speed check and greasing of a bearing whose loads are not known."""

from typing import Annotated, Any

import numpy as np

from bearing_xl.bearings.api import Bore, Outside, Rating, Width
from bearing_xl.bearings.figures import SIZES
from bearing_xl.catalog.arguments import CatalogArgument, Designations, Maker
from bearing_xl.catalog.lookup import look_up
from bearing_xl.core.life.rating_life import p_allowed
from bearing_xl.core.life.static_safety import least_safety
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
from bearing_xl.verdict.duty import DutyConditions, duty_of
from bearing_xl.verdict.findings import Line
from bearing_xl.verdict.greasing import greasing
from bearing_xl.verdict.rating import HOTTEST_RATED, derated


class Upkeep(Record):
    type: Annotated[ObjectArray, Text("Bearing type")]
    bore: Bore
    outside: Outside
    width: Width
    speed_limit: Annotated[
        FloatArray, Quantity("The catalogue's limiting speed; with no catalogue, an estimate", "r/min")
    ]
    grease: Annotated[FloatArray, Quantity("Grease for one relubrication", "g")]
    relubrication: Annotated[
        FloatArray, Quantity("Running hours between greasings: the plate's, or else an estimate", "h")
    ]
    grease_life: Annotated[FloatArray, Quantity("Life of a capped bearing's grease, an estimate", "h")]
    allowed_load: Annotated[
        FloatArray, Quantity("Largest equivalent load at which it reaches the hours", "N")
    ]
    status: Annotated[ObjectArray, Text("ok, warning or fail, of speed, temperature and grease alone")]
    message: Annotated[ObjectArray, Text("What was found, the gravest first")]
    source: Annotated[ObjectArray, Text("Whose ratings were used")]
    cause: CauseOfError
    interval_source: Annotated[
        ObjectArray, Text('"list" for the plate interval that you give, or "estimate"')
    ]
    estimated_grease: Annotated[
        FloatArray, Quantity("Our estimate of the grease, whatever the plate says", "g")
    ]
    estimated_interval: Annotated[FloatArray, Quantity("Our estimate of the interval", "h")]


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

    An open bearing or a housed unit gets a quantity and an interval, and a capped one a grease life. The
    conditions dust, moisture, vibration, rotating ring and P shorten the interval; plate interval and plate
    grease take the place of our estimates. The allowed load is at most 0.5·C, and keeps the static safety.

    The grease life is that of BRG_GREASE_LIFE, with the speed limit of the open bearing as its source asks;
    for an insert, that of BRG_UNIT_GREASE_LIFE. The interval is that of BRG_RELUBRICATION_INTERVAL; for a
    unit, at most a quarter of its grease life.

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
    greased = greasing(case, line)
    line.note(True, "no loads are given, so the life is not checked")
    line.warn(is_unknown(case["outside"]), "the size of this bearing is not known")
    allowed = case.calculate(p_allowed, derated(case), "n", "hours", case.kind).result
    allowed = np.minimum(allowed, np.fmin(0.5 * case["C"], case["C0"] / least_safety(case.kind)))
    return {
        "type": case.bearings.texts(lambda each: f"{each.kind}{' (insert)' * each.features.is_insert}"),
        **{name: case[name] for name in SIZES},
        "speed_limit": case["judged_speed"],
        **greased._asdict(),
        "interval_source": where(
            is_unknown(greased.relubrication), "", "estimate" if case.duty.plate_interval is None else "list"
        ),
        "grease_life": case["grease_life"],
        "allowed_load": where(case["temperature"] > HOTTEST_RATED, np.nan, allowed),
        **assessment.in_words(assessment.status()),
    }
