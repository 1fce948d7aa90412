"""The rating life against the life that is required."""

import numpy as np

from bearing_xl.declare.api import is_unknown, where
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line
from bearing_xl.verdict.rating import HOTTEST_RATED

# ISO 281's factor comes down to this at κ = 0.1, where its method ends.
LEAST_AISO = 0.1


@criterion(10, "Life", "h")
def judge(case: Case, line: Line) -> None:
    life, hours = case["life"], case["hours"]
    is_rated = ~(case["temperature"] > HOTTEST_RATED)
    line.value, line.limit = where(is_rated, life, np.nan), hours
    short = "the {name}, {life:.0f} h, is short of the required {hours:.0f} h"
    basic = where(case["reliability"] > 90, "life at this reliability", "life")
    name = "modified life" if case.judges_modified_life else basic
    line.fail(life < hours, short, name=name, life=np.floor(life), hours=hours)
    line.note(is_rated & (life >= hours), "the {name} meets the requirement", name=name)
    if case.judges_modified_life:
        if case.duty.cleanliness is None:
            assumed = "L10h = {basic:.0f} h is short, and aISO = {aISO:.1f} assumes a cleanliness: give it"
            only_modified = (life >= hours) & (case["reliable"] < hours)
            line.warn(only_modified, assumed, basic=np.floor(case["reliable"]), aISO=case["aISO"])
        # A short basic life still fails, but a long one is no stand-in for a modified life that is unknown.
        is_dry = is_unknown(case["nu"]) | (case["kappa"] < 0.1)
        at_best = case["reliable"] * where(is_dry, LEAST_AISO, 1)
        name = where(is_dry, "life at best with so thin a film", basic)
        line.fail(is_unknown(life) & (at_best < hours), short, name=name, life=np.floor(at_best), hours=hours)
        unknown = "the modified life is not known, and may be far below the requirement"
        line.skip(is_unknown(life) & (at_best >= hours), unknown, is_routine=False)
    line.skip(is_unknown(hours), "no required life given", is_routine=False)
    line.rests_on(is_unknown(hours), "give hours")
    line.skip(~is_rated, f"no rating is published above {HOTTEST_RATED} °C")
    line.note(is_rated & (case["ft"] < 1), "C is derated by ft = {ft:.3f} for the heat", ft=case["ft"])
    formula = "a1·aISO·L10h" if case.is_lubricated else "a1·L10h"
    line.rests_on(
        True, f"ISO 281: {formula}, with C = {{C:.0f}} N and P = {{P:.0f}} N", C=case["C"], P=case["P"]
    )
