"""The modified rating life of ISO 281:2007, which allows for lubrication, dirt and the fatigue limit."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, FatigueLimit, MeanDiameter, Rating, StaticRating
from bearing_xl.bearings.iso_ratings import fatigue_load_limit
from bearing_xl.core.life.contamination import (
    CONTAMINATION_FACTOR,
    Cleanliness,
    ViscosityRatio,
    ec,
    usable_kappa,
)
from bearing_xl.core.life.rating_life import l10h
from bearing_xl.core.life.reliability import a1
from bearing_xl.declare.api import (
    Flag,
    FloatArray,
    Quantity,
    Record,
    array_of,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import THINNEST, Load, Reliability, Speed, Viscosity

LARGEST_AISO = 50
ReferenceViscosity: TypeAlias = Annotated[FloatArray, Quantity("Reference viscosity ν1", "mm²/s")]
OperatingViscosity: TypeAlias = Annotated[
    Viscosity,
    Quantity("Viscosity of the oil or base oil at operating temperature", "mm²/s", at_least=THINNEST),
]
ContaminationFactor: TypeAlias = Annotated[FloatArray, CONTAMINATION_FACTOR]
LifeModification: TypeAlias = Annotated[
    FloatArray, Quantity("Life modification factor aISO", above=0, at_most=LARGEST_AISO)
]
ModifiedHours: TypeAlias = Annotated[FloatArray, Quantity("Modified rating life Lnmh", "h")]
Additives: TypeAlias = Annotated[bool, Flag("Whether the lubricant has EP additives of proven effect")]


class ModifiedLife(Record):
    nu1: ReferenceViscosity
    kappa: ViscosityRatio
    eC: ContaminationFactor
    aISO: LifeModification
    a1: Annotated[FloatArray, Quantity("Life factor for reliability")]
    L10h: Annotated[FloatArray, Quantity("Basic rating life", "h")]
    Lnm: Annotated[FloatArray, Quantity("Modified rating life", "million revolutions")]
    Lnmh: ModifiedHours


@worksheet_function(source="ISO 281:2007")
def nu1(dm: MeanDiameter, n: Speed) -> ReferenceViscosity:
    """The viscosity that a bearing needs at its operating temperature for an adequate oil film.

    ν1 = 45000 · n^−0.83 · dm^−0.5 below 1000 r/min, and 4500 · n^−0.5 · dm^−0.5 from there on.

    >>> round(nu1(51.56, 1_500), 2)
    16.18
    """
    return np.where(n < 1000, 45000 * n**-0.83, 4500 * n**-0.5) * dm**-0.5


@worksheet_function(source="ISO 281:2007")
def kappa(nu: OperatingViscosity, dm: MeanDiameter, n: Speed) -> ViscosityRatio:
    """Viscosity ratio: how well the oil separates the surfaces. 1 is adequate, and 4 is a full film.

    κ = ν / ν1

    >>> round(kappa(55.23, 51.56, 1_500), 3)
    3.413
    """
    needed: FloatArray = nu1(dm, n)
    return nu / needed


@worksheet_function(source="ISO 281:2007, Annex B")
def cu(
    C0: StaticRating, dm: MeanDiameter, bearing: Bearing = default("ball")
) -> Annotated[FloatArray, Quantity("Estimate of the fatigue load limit Cu", "N")]:
    """Estimate of the fatigue load limit from the static rating, for when the maker gives none.

    Cu = C0 / 22 for balls and C0 / 8.2 for rollers; above dm = 100 mm, times (100 / dm)^0.5 for balls
    and (100 / dm)^0.3 for rollers.

    >>> round(cu(60_000, 51.56, "tapered"))
    7317
    """
    return array_of(fatigue_load_limit(C0, dm, bearing.is_roller))


@worksheet_function(source="ISO 281:2007")
def aiso(
    kappa: ViscosityRatio,
    ec: ContaminationFactor,
    Cu: FatigueLimit,
    P: Load,
    bearing: Bearing = default("ball"),
    additives: Additives = default("no"),
) -> LifeModification:
    """Life modification factor of ISO 281 for radial and thrust bearings, with balls or rollers.

    Balls: aISO = 0.1 · [1 − (2.5671 − A / κ^g)^0.83 · (eC·Cu / (s·P))^(1/3)]^−9.3. Rollers: aISO = 0.1 ·
    [1 − (1.5859 − A / κ^g) · (eC·Cu / (s·P))^0.4]^−9.185. A and g depend on κ; s is 1 for radial bearings,
    3 for thrust ball and 2.5 for thrust roller bearings.

    aISO is at most 50. κ above 4 counts as 4, and below 0.1 the method does not apply. With EP additives,
    κ below 1 and eC of at least 0.2, κ counts as 1, but that raises aISO to no more than 3.

    >>> round(aiso(0.5, 1, 5_000, 1_000, "thrust ball"), 2)
    15.63
    """
    kappa = usable_kappa(kappa)
    stress_ratio = step("eC·Cu / P", ec * Cu / P)
    warn(ec == 0, "at eC = 0 the bearing may wear out before it reaches this life")
    factor = _life_modification(kappa, stress_ratio, bearing)
    if not additives:
        return factor
    at_full_film = step("aISO at κ = 1", _life_modification(np.ones_like(kappa), stress_ratio, bearing))
    return np.where((kappa < 1) & (ec >= 0.2), np.maximum(factor, np.minimum(3, at_full_film)), factor)


def _life_modification(kappa: FloatArray, stress_ratio: FloatArray, bearing: Bearing) -> FloatArray:
    thin = kappa < 0.4
    g = step("g", np.where(thin, 0.054381, np.where(kappa < 1, 0.19087, 0.071739)))
    if bearing.is_roller:
        film = 1.5859 - step("A", np.where(thin, 1.3993, 1.2348)) / kappa**g
        relief = np.maximum(film, 0) * (stress_ratio / step("s", 2.5 if bearing.is_thrust else 1)) ** 0.4
    else:
        film = 2.5671 - step("A", np.where(thin, 2.2649, 1.9987)) / kappa**g
        relief = np.maximum(film, 0) ** 0.83 * np.cbrt(
            stress_ratio / step("s", 3 if bearing.is_thrust else 1)
        )
    # At a light load the bracket passes through zero, long after the factor has reached its cap.
    bracket = np.maximum(1 - relief, 0.1)
    factor: FloatArray = np.minimum(0.1 * bracket ** (-9.185 if bearing.is_roller else -9.3), LARGEST_AISO)
    return factor


@worksheet_function(source="ISO 281:2007")
def lnmh(
    C: Rating,
    P: Load,
    n: Speed,
    aISO: LifeModification,
    bearing: Bearing = default("ball"),
    reliability: Reliability = default(90),
) -> ModifiedHours:
    """Modified rating life in hours, from a life modification factor.

    Lnmh = a1 · aISO · L10h

    Args:
        aISO: Life modification factor, from BRG_AISO or read from a maker's chart

    >>> round(lnmh(29_100, 3_200, 650, 2, "ball", 99))
    9641
    """
    life: FloatArray = a1(reliability) * aISO * l10h(C, P, n, bearing)
    return life


@worksheet_function(source="ISO 281:2007")
def modified_life(
    C: Rating,
    Cu: FatigueLimit,
    P: Load,
    n: Speed,
    dm: MeanDiameter,
    nu: OperatingViscosity,
    cleanliness: Cleanliness,
    bearing: Bearing = default("ball"),
    reliability: Reliability = default(90),
    additives: Additives = default("no"),
) -> ModifiedLife:
    """Modified rating life of ISO 281 with all its factors, from the oil's viscosity and cleanliness.

    Lnm = a1 · aISO · L10, with aISO from κ = ν / ν1 and eC·Cu / P.

    eC is taken at the true κ even with EP additives, which errs on the safe side.

    >>> round(modified_life(59_500, 7_317, 9_000, 1_500, 51.56, 55.23, "oil bath 13/10", "eC", "tapered"), 4)
    0.8174
    """
    needed = nu1(dm, n)
    ratio = step("κ", nu / needed, how="ν / ν1")
    contamination = ec(cleanliness, dm, ratio)
    modification = aiso(ratio, contamination, Cu, P, bearing, additives)
    for_reliability = a1(reliability)
    basic = l10h(C, P, n, bearing)
    hours = for_reliability * modification * basic
    return ModifiedLife(
        nu1=needed,
        kappa=ratio,
        eC=contamination,
        aISO=modification,
        a1=for_reliability,
        L10h=basic,
        Lnm=hours * 60 * n / 1e6,
        Lnmh=hours,
    )
