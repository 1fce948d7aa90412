"""Whether the lubricant keeps the surfaces apart."""

from bearing_xl.declare.api import is_unknown
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line, Status
from bearing_xl.verdict.rating import USUAL_CLEANLINESS

NEEDS_BOTH = "the modified life needs both the oil's viscosity (nu40) and the temperature"
_THIN_FILM = 0.4


@criterion(80, "Oil film κ")
def judge(case: Case, line: Line) -> None:
    if not case.is_lubricated:
        duty = case.duty
        is_meant = (
            duty.nu40 is not None or duty.cleanliness or duty.additives or duty.life_basis == "modified"
        )
        line.warn(bool(is_meant), NEEDS_BOTH)
        line.skip(True, "give the oil viscosity at 40 °C and the temperature")
        return
    line.value = ratio = case["kappa"]
    line.limit = _THIN_FILM
    for remark in (*case.film_faults, *case.film_doubts):
        line.add(Status.WARNING, remark)
    line.warn(ratio < _THIN_FILM, "the oil film is very thin: κ = {kappa:.2f}", kappa=ratio)
    line.note((ratio >= _THIN_FILM) & (ratio < 1), "the oil film is thin: κ is below 1")
    line.warn(is_unknown(case["dm"]), "the modified life needs dm, the pitch diameter")
    line.warn(~is_unknown(ratio) & is_unknown(case["Cu"]), "the modified life needs Cu or C0")
    line.note(
        ~is_unknown(ratio) & is_unknown(case["own_Cu"]) & ~is_unknown(case["Cu"]), "Cu is estimated from C0"
    )
    line.note(bool(case.duty.additives) & (ratio < 1), "EP additives count if eC is at least 0.2")
    line.note(bool(case.duty.additives) & (ratio >= 1), "EP additives do not count from κ = 1 on")
    line.note(case.duty.cleanliness is None, f"{USUAL_CLEANLINESS} assumed")
    line.rests_on(~is_unknown(ratio), "ISO 281: ν / ν1, with ν = {nu:.1f} mm²/s", nu=case["nu"])
