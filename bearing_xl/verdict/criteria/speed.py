"""The speed against the catalogue's limit, or else an estimated one."""

import numpy as np

from bearing_xl.core.running.speed import ON_A_VERTICAL_SHAFT
from bearing_xl.declare.api import is_unknown, where
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line

# Of dm·n, in mm/min. Only spindle bearings are made for more.
_VERY_FAST = 1e6


@criterion(60, "Speed", "r/min", needs_load=False)
def judge(case: Case, line: Line) -> None:
    n, lubrication, in_oil = case["n"], case.duty.lubrication, case.runs_in_oil
    own, with_grease = case["speed_limit"], case["grease_speed"]
    limit = np.fmin(own, with_grease) if lubrication and not in_oil else own
    line.fail(n > limit, "the speed is above the limit of {limit:.0f} r/min", limit=limit)
    if lubrication is None:
        needs_oil = "the speed is above the {limit:.0f} r/min allowed with grease"
        line.warn((n > with_grease) & ~(n > limit), needs_oil, limit=with_grease)
    beyond = "the speed is above even the {limit:.0f} r/min of one bearing with no seal or partner"
    line.fail(n > case["speed_ceiling"], beyond, limit=case["speed_ceiling"])

    listed = own if in_oil else np.fmin(own, with_grease)
    lubricant = "oil" if in_oil else "grease"
    estimate = np.fmin(np.fmax(case.bearings.speeds(lubricant), with_grease), case["speed_ceiling"])
    estimate = where(is_unknown(listed), estimate, np.nan)
    above = f"the speed is above the estimated limit of {{limit:.0f}} r/min with {lubricant}"
    line.warn((n > estimate) & ~(n > case["speed_ceiling"]), above, limit=estimate)
    line.value, line.limit = n, np.fmin(listed, estimate)
    case["judged_speed"] = where(
        case.bearings.which(lambda each: each.is_generic) & is_unknown(limit), line.limit, limit
    )

    if case.duty.vertical and not case.kind.is_thrust:
        level, line.limit = line.limit, ON_A_VERTICAL_SHAFT * line.limit
        upright = "the speed is above the {limit:.0f} r/min that NTN allows on a vertical shaft"
        line.warn((n > line.limit) & ~(n > level), upright, limit=line.limit)
        line.rests_on(~is_unknown(level), f"{ON_A_VERTICAL_SHAFT} of the limit, as the shaft is vertical")

    whose = where(case.is_given("speed_limit") | case.is_given("grease_speed"), "your", "the catalogue's")
    line.rests_on(~is_unknown(listed), "{whose} limit", whose=whose)
    line.rests_on(~is_unknown(estimate), f"an estimate for {lubricant}: confirm it with the maker's limit")
    unknown, very_fast = is_unknown(line.limit), n * case["dm"] > _VERY_FAST
    line.skip(unknown & ~very_fast, "speed limit not known", is_routine=False)
    line.warn(unknown & very_fast, "speed limit not known, and dm·n is above 1,000,000")
    line.rests_on(unknown, "give a designation, or a catalogue with limits")
