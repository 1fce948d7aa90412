"""BRG_CHECK: a bearing's lives and verdict, one value a cell."""

from typing import Annotated, Any

import numpy as np

from bearing_xl.bearings.api import (
    FactorF0,
    FactorY,
    FatigueLimit,
    LimitE,
    MeanDiameter,
    Rating,
    StaticRating,
)
from bearing_xl.catalog.arguments import CatalogArgument, Designations, Maker
from bearing_xl.catalog.lookup import look_up
from bearing_xl.core.life.contamination import Cleanliness, ViscosityRatio
from bearing_xl.core.life.modified_life import ContaminationFactor, LifeModification, ModifiedHours
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.lubrication.viscosity import Nu40, Nu100
from bearing_xl.declare.api import (
    CellError,
    FloatArray,
    IndexArray,
    ObjectArray,
    Quantity,
    Record,
    Text,
    default,
    warn,
    where,
    worksheet_function,
)
from bearing_xl.declare.arrays import never
from bearing_xl.declare.quantities import (
    AxialLoad,
    Factor,
    Hours,
    Load,
    RadialLoad,
    Reliability,
    Speed,
    StaticLoad,
    Temperature,
)
from bearing_xl.declare.trace import Remark, explain_gap
from bearing_xl.verdict.assessment import Assessment, CauseOfError, assess, cases, gathered
from bearing_xl.verdict.criteria.oil_film import NEEDS_BOTH
from bearing_xl.verdict.duty import DutyConditions, LoadFactor, duty_of
from bearing_xl.verdict.findings import Status
from bearing_xl.verdict.rating import HOTTEST_RATED

_MODIFIED = ("kappa", "eC", "aISO", "Lnmh", "life")
_LIVES = ("L10h", "Lnmh", "life")
_RESULTS = ("P", "P0", "S0", "L10h", "min_load", *_MODIFIED)


class Check(Record):
    P: Load
    P0: StaticLoad
    S0: Annotated[FloatArray, Quantity("Static safety factor")]
    L10h: Annotated[FloatArray, Quantity("Basic rating life", "h")]
    kappa: ViscosityRatio
    aISO: LifeModification
    Lnmh: ModifiedHours
    status: Annotated[ObjectArray, Text("ok, warning, fail (a requirement is missed) or error (no result)")]
    message: Annotated[ObjectArray, Text("What was found, the gravest first")]
    source: Annotated[ObjectArray, Text("Whose ratings were used")]
    life: Annotated[FloatArray, Quantity("The life that is judged: Lnmh, or without an oil a1·L10h", "h")]
    C: Rating
    C0: StaticRating
    eC: ContaminationFactor
    min_load: Annotated[
        FloatArray, Quantity("Minimum load by SKF's rules; of a thrust bearing, an estimate", "N")
    ]
    speed_limit: Annotated[
        FloatArray, Quantity("The catalogue's limiting speed; with no catalogue, an estimate", "r/min")
    ]
    cause: CauseOfError


@worksheet_function(source="ISO 281:2007; ISO 76:2006")
def check(
    designation: Designations,
    Fr: RadialLoad,
    Fa: AxialLoad,
    n: Speed,
    catalog: CatalogArgument | None = None,
    hours: Hours | None = None,
    nu40: Nu40 | None = None,
    temperature: Temperature | None = None,
    cleanliness: Cleanliness | None = None,
    reliability: Reliability = default(90),
    maker: Maker | None = None,
    C: Rating | None = None,
    C0: StaticRating | None = None,
    Cu: FatigueLimit | None = None,
    f0: FactorF0 | None = None,
    e: LimitE | None = None,
    Y: FactorY | None = None,
    load_factor: LoadFactor = default(1),
    nu100: Nu100 | None = None,
    S0_min: Factor | None = None,
    dm: MeanDiameter | None = None,
    lubrication: Lubrication | None = None,
    conditions: DutyConditions | None = None,
) -> Check:
    """Whether a bearing will do: life, loads, speed, temperature and lubrication, with a verdict.

    P = X·Fr + Y·Fa; L10h = 10⁶ / (60 n) · (C / P)^p; S0 = C0 / P0. With nu40 and temperature,
    Lnmh = a1 · aISO · L10h, at normal cleanliness unless you give another.

    Ratings that you give beat the catalogue's. With neither, they are a generic estimate: confirm them with
    the maker's rating. With C, the designation may be a type in words.

    The axial load on a deep groove bearing is held to SKF's 0.5·C0 and to BRG_ALLOWABLE_AXIAL_LOAD. Grease
    life is that of BRG_GREASE_LIFE, or for an insert BRG_UNIT_GREASE_LIFE.

    The status is the worst of the criteria that BRG_CHECKLIST shows one by one. It is error when the bearing
    cannot carry this kind of load or lacks a figure; the message then says why, and the numbers are error
    values. Above 150 °C the lives are those of a derated C.

    Args:
        hours: Required life
        S0_min: Required static safety factor; without it, that of BRG_S0_MIN
        lubrication: Lubrication; without it, an estimated speed limit is that of grease
        dm: Pitch diameter, for the modified life; without it, (d + D) / 2

    >>> round(check(6208, 3_200, 1_800, 650, "L10h", C=32_500, C0=17_800, f0=14))
    10411
    """
    duty = duty_of(check, locals())
    bearings = look_up(designation, catalog, duty.maker, rated=duty.C is not None)
    parts = [
        (rows, _items(assess(case), rows, len(n))) for rows, case in cases(bearings, duty, Fr=Fr, Fa=Fa, n=n)
    ]
    items = gathered(parts, len(n))
    warn(items["status"] != "ok", "{message}", message=items["message"])
    return Check(**items)


def _items(assessment: Assessment, rows: IndexArray, size: int) -> dict[str, Any]:
    case, status = assessment.case, assessment.status()
    too_hot, failed = case["temperature"] > HOTTEST_RATED, status == Status.ERROR
    gaps: list[tuple[tuple[str, ...], Remark]] = [(_RESULTS, fault) for fault in case.faults]
    gaps += [
        (_LIVES, Remark(too_hot, lambda _: f"no rating is published above {HOTTEST_RATED} °C", CellError.NA))
    ]
    gaps += [(_MODIFIED, fault) for fault in case.film_faults]
    gaps += [(_MODIFIED, Remark(np.asarray(not case.is_lubricated), lambda _: NEEDS_BOTH, CellError.NA))]
    for names, remark in gaps:
        if not never(remark.mask):
            explain_gap(names, remark.among(rows, size))
    lifeless = failed | too_hot
    return {
        **{name: where(lifeless if name in _LIVES else failed, np.nan, case[name]) for name in _RESULTS},
        **assessment.in_words(status),
        "C": case["C"],
        "C0": case["C0"],
        "speed_limit": case["judged_speed"],
    }
