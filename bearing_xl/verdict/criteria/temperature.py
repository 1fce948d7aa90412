"""The temperature that seals, grease and steel stand."""

from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.declare.api import where
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line
from bearing_xl.verdict.rating import HOTTEST_RATED

# In °C, from NTN's Handbook: capped bearings, and the size of ordinary bearing steel.
_COLDEST_CAPPED, _HOTTEST_CAPPED, _HOTTEST_STEEL = -25, 120, 120
# SKF allows nitrile rubber more only briefly; NTN's general-purpose greases start here.
_HOTTEST_NITRILE, _COLDEST_GREASE = 100, -30


@criterion(70, "Temperature", "°C", needs_load=False, at_rest=True)
def judge(case: Case, line: Line) -> None:
    T, which = case["temperature"], case.bearings.which
    if case.duty.temperature is None:
        line.skip(True, "give the temperature")
        return
    capped, rubber = (
        which(lambda each: each.features.is_capped),
        which(lambda each: each.features.has_rubber_seal),
    )
    steel = case.bearings.each_figure(lambda each: each.features.stabilised_to or _HOTTEST_STEEL)
    special = which(lambda each: each.features.is_special) | (
        case.duty.lubrication is Lubrication.WIDE_RANGE_GREASE
    )
    highest = where(rubber, _HOTTEST_NITRILE, where(capped, _HOTTEST_CAPPED, steel))
    lowest = where(capped, _COLDEST_CAPPED, _COLDEST_GREASE)
    line.value, line.limit = T, where(T < 0, lowest, highest)

    outside = capped & ((T < _COLDEST_CAPPED) | (T > _HOTTEST_CAPPED))
    span = f"the temperature is outside the {_COLDEST_CAPPED} to {_HOTTEST_CAPPED} °C of a capped bearing"
    line.fail(outside & ~special, span)
    line.warn(outside & special, f"{span} of standard design; confirm this one's with the maker")
    briefly = f"nitrile seals stand a temperature above {_HOTTEST_NITRILE} °C only briefly"
    line.warn(rubber & (T > _HOTTEST_NITRILE) & ~outside, briefly)
    unstable = "at a temperature above {steel} °C the rings must be stabilised: see BRG_A2"
    line.warn((T > steel) & (T <= HOTTEST_RATED), unstable, steel=steel)
    line.fail(T > HOTTEST_RATED, f"bearing steel has no rating at a temperature above {HOTTEST_RATED} °C")
    cold = f"a temperature below {_COLDEST_GREASE} °C needs a special lubricant"
    line.warn(~capped & (T < _COLDEST_GREASE), cold)
    line.rests_on(capped, "NTN's range for capped bearings, and SKF's limit for nitrile seals")
    line.rests_on(~capped, "NTN's limits for the steel and for general-purpose grease")
