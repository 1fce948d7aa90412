"""The loads and lives that the criteria judge."""

import numpy as np

from bearing_xl.bearings.api import Family
from bearing_xl.core.life.contamination import ec, read_cleanliness
from bearing_xl.core.life.modified_life import aiso, cu, kappa
from bearing_xl.core.life.rating_life import l10h
from bearing_xl.core.life.reliability import a1, temperature_factor
from bearing_xl.core.life.static_safety import s0
from bearing_xl.core.loads.equivalent_load import p0r, pr, static_axial_factor
from bearing_xl.core.loads.load_factors import inclined_factors
from bearing_xl.core.loads.thrust_load import p0a, pa
from bearing_xl.core.lubrication.viscosity import viscosity
from bearing_xl.declare.api import BoolArray, Cause, FloatArray, is_unknown, step, where
from bearing_xl.declare.arrays import never
from bearing_xl.declare.function import Tried
from bearing_xl.declare.trace import Remark, Wording, explaining
from bearing_xl.declare.tracing import TRACER
from bearing_xl.verdict.case import Case

USUAL_CLEANLINESS = "normal cleanliness"
# The table of the temperature factor ends here.
HOTTEST_RATED = 250


def rate(case: Case) -> None:
    _refuse(
        case, (case["Fr"] == 0) & (case["Fa"] == 0), "there is no load: Fr and Fa are both 0", Cause.NO_LOAD
    )
    dynamic, static = _thrust_loads(case) if case.kind.is_thrust else _radial_loads(case)
    case["P"], case["P0"] = dynamic.result, static.result
    case.faults += dynamic.faults
    # The criterion of the axial load says more of a roller's ribs than BRG_PR can.
    case.doubts += dynamic.warnings * (case.kind.family is not Family.CYLINDRICAL)
    (case.faults if case.kind.is_thrust else case.doubts).extend(static.faults)
    life = case.calculate(l10h, derated(case), "P", "n", case.kind)
    case.faults += life.faults
    case["L10h"] = life.result
    # The call costs a tenth of a check, and adds only its line of the working.
    is_shown = explaining() or TRACER.get()
    case["S0"] = case.calculate(s0, "C0", "P0").result if is_shown else case["C0"] / case["P0"]
    is_usual = case.duty.reliability is None or (never(case["reliability"] != 90) and not explaining())
    reliable = life.result if is_usual else a1(case["reliability"]) * life.result
    if case.is_lubricated:
        _modify(case)
        case["Lnmh"] = step("Lnmh", case["aISO"] * reliable, "h", "a1 · aISO · L10h")
    case["reliable"], case["life"] = reliable, case["Lnmh"] if case.judges_modified_life else reliable


def _refuse(case: Case, rows: BoolArray, reason: str, cause: Cause = Cause.CANNOT_CARRY) -> None:
    if not never(rows):
        case.faults.append(Remark(rows, Wording(reason, {}, ()), cause=cause))


def _thrust_loads(case: Case) -> tuple[Tried, Tried]:
    return case.calculate(pa, "Fr", "Fa", case.kind), case.calculate(p0a, "Fr", "Fa", case.kind)


def _radial_loads(case: Case) -> tuple[Tried, Tried]:
    kind, axial = case.kind, case["Fa"] > 0
    if not kind.takes_axial_load:
        remedy = "; NJ and NUP have the ribs for it" if kind.family is Family.CYLINDRICAL else ""
        _refuse(case, axial, f"this bearing cannot carry an axial load{remedy}")
    elif kind.family is Family.CYLINDRICAL:
        _refuse(
            case, axial & (case["Fr"] == 0), "the ribs carry an axial load only together with a radial load"
        )
    low_factor = "Y1" if kind.acts_as_two_rows else None
    dynamic = case.calculate(pr, "Fr", "Fa", kind, "C0", "f0", "e", "Y", low_factor)
    if kind.inclined:
        e = case["e"]
        if not kind.is_tapered_pair:
            e = where(is_unknown(e), inclined_factors(e, kind, None, case["Y"]).e, e)
        derived = static_axial_factor(e, 2 if kind.acts_as_two_rows else 1)
        case["Y0"] = where(is_unknown(case["Y0"]), derived, case["Y0"])
    return dynamic, case.calculate(p0r, "Fr", "Fa", kind, "Y0")


def derated(case: Case) -> FloatArray:
    if case.duty.temperature is None:
        return case["C"]
    case["ft"] = temperature_factor(np.minimum(case["temperature"], HOTTEST_RATED))
    return step("ft·C", case["ft"] * case["C"], "N", "takes the place of C in the life")


def _modify(case: Case) -> None:
    def take(name: str, found: Tried) -> None:
        case[name] = found.result
        case.film_faults += found.faults
        case.film_doubts += found.warnings

    if never(case.is_given("dm") | case.is_given("pitch_diameter")):
        step("dm", case["dm"], "mm", "(d + D) / 2")
    cleanliness = case.duty.cleanliness or read_cleanliness(USUAL_CLEANLINESS)
    take("nu", case.calculate(viscosity, "temperature", "nu40", "nu100"))
    take("kappa", case.calculate(kappa, "nu", "dm", "n", needs=("nu", "dm")))
    is_from_C0 = is_unknown(case["Cu"]) | case.is_given("C0")
    case["own_Cu"] = where(is_from_C0 & ~case.is_given("Cu"), np.nan, case["Cu"])
    if is_unknown(case["Cu"]).any():
        estimated = case.calculate(cu, "C0", "dm", case.kind).result
        case["Cu"] = where(is_unknown(case["Cu"]), estimated, case["Cu"])
    # The guide levels' caution about thin films would repeat what the check says of κ.
    film = "kappa" if cleanliness.lubrication else None
    take("eC", case.calculate(ec, cleanliness, "dm", film, needs=("kappa",)))
    needs = ("kappa", "eC", "Cu", "P")
    take("aISO", case.calculate(aiso, *needs, case.kind, case.duty.additives, needs=needs))
