"""Safety against permanent dents."""

import numpy as np

from bearing_xl.core.life.static_safety import least_safety
from bearing_xl.declare.api import is_unknown, where
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line


@criterion(20, "Static safety", at_rest=True)
def judge(case: Case, line: Line) -> None:
    S0, required, guide = case["S0"], case["S0_min"], least_safety(case.kind)
    # HCH's table goes down to this where noise does not matter, so a user may choose to.
    floor = 1.0 if case.kind.is_roller else 0.5
    is_chosen = ~is_unknown(required)
    line.value, line.limit = S0, where(is_chosen, np.maximum(required, floor), guide)
    low, shown = "the static safety, {S0:.2f}, is below the", np.floor(S0 * 100) / 100
    whose = where(is_chosen & (required >= floor), "required", "lowest allowed,")
    line.fail(S0 < line.limit, f"{low} {{whose}} {{limit}}", S0=shown, whose=whose, limit=line.limit)
    line.warn((S0 >= line.limit) & (S0 < guide), f"{low} usual {guide:g}", S0=shown)
    unknown = is_unknown(case["C0"])
    line.skip(unknown & ~is_chosen, "static safety is not checked without C0", is_routine=False)
    line.warn(unknown & is_chosen, "the required static safety needs C0")
    line.skip(~unknown & is_unknown(S0), "the static load P0 is not known")
    basis = "ISO 76: C0 / P0 = {C0:.0f} N / {P0:.0f} N, against {whose}"
    whose = where(is_chosen, "your requirement", "the least of NTN's Handbook, Table 6.4")
    line.rests_on(~is_unknown(S0), basis, C0=case["C0"], P0=case["P0"], whose=whose)
