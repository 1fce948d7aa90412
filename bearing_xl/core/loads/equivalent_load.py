"""Dynamic and static equivalent loads of radial bearings."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Axial, Bearing, FactorF0, FactorY, Family, LimitE, StaticRating, own
from bearing_xl.core.loads.load_factors import (
    LoadFactors,
    angle_of,
    ball_factors,
    e_of,
    inclined_factors,
    lacking,
    warn_of_misfit,
)
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import (
    BearingError,
    Cause,
    CellError,
    FloatArray,
    Quantity,
    Record,
    default,
    exceeds,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import AxialLoad, RadialLoad
from bearing_xl.declare.trace import RowsRefused, explaining
from bearing_xl.tables.published import published

EquivalentLoad: TypeAlias = Annotated[FloatArray, Quantity("Equivalent dynamic load P", "N")]
FactorY0: TypeAlias = Annotated[
    FloatArray, own("Y0", help="Static axial factor from the catalogue; of a pair, the pair's")
]
FactorY1: TypeAlias = Annotated[FloatArray, own("Y1")]

# 1.5 tan 45°, with room for a rounded Y.
_LARGEST_E = 1.6


@worksheet_function(source=f"ISO 281:2007; {HANDBOOK}, eq. 7.10")
def pr(
    Fr: RadialLoad,
    Fa: AxialLoad,
    bearing: Bearing = default("deep groove"),
    C0: StaticRating | None = None,
    f0: FactorF0 | None = None,
    e: LimitE | None = None,
    Y: FactorY | None = None,
    Y1: FactorY1 | None = None,
) -> EquivalentLoad:
    """Equivalent dynamic load of a radial bearing or pair; X, Y and e follow from the type.

    P = X·Fr + Y·Fa. While Fa/Fr is at most e, X = 1 and Y = 0 (Y1 for two rows or an opposed pair).

    Under an axial load, deep groove bearings and contact angles below 20° need C0; tapered, spherical and
    self-aligning bearings need e or Y. BRG_BEARING fills these, and a designation a generic estimate:
    confirm it with the maker's figures. For a pair, the loads, C0 and Y are the pair's.

    Args:
        f0: Factor f0 from the catalogue; without it, ISO's older Fa/C0 table applies
        Y1: Axial factor for Fa/Fr up to e, of two rows or an opposed pair

    >>> round(pr(3_200, 1_800, "deep groove", 17_800, 14))
    4389
    """
    factors = _of_bearing(Fa, bearing, C0, f0, e, Y, Y1)
    return Fr if factors is None else _equivalent(Fr, Fa, factors)


class Factors(Record):
    X: Annotated[FloatArray, Quantity("Radial factor that applies")]
    Y: Annotated[FloatArray, Quantity("Axial factor that applies")]
    e: Annotated[FloatArray, Quantity("Limit of Fa/Fr; there is none without an axial load")]


@worksheet_function(source=f"ISO 281:2007; {HANDBOOK}, eq. 7.10")
def xy(
    Fr: RadialLoad,
    Fa: AxialLoad,
    bearing: Bearing = default("deep groove"),
    C0: StaticRating | None = None,
    f0: FactorF0 | None = None,
    e: LimitE | None = None,
    Y: FactorY | None = None,
    Y1: FactorY1 | None = None,
) -> Factors:
    """The factors X, Y and e that BRG_PR uses for these loads.

    P = X·Fr + Y·Fa. The arguments are those of BRG_PR. Without an axial load, X = 1 and Y = 0.

    >>> round(xy(3_200, 1_800, "Y", "deep groove", 17_800, 14), 2)
    1.44
    """
    factors = _of_bearing(Fa, bearing, C0, f0, e, Y, Y1) or LoadFactors(np.nan, 1.0, 0.0)
    radial, axial = _applying(Fr, Fa, factors)
    return Factors(X=radial, Y=np.where(Fa > 0, axial, 0.0), e=np.where(Fa > 0, factors.e, np.nan))


def _of_bearing(
    Fa: FloatArray,
    bearing: Bearing,
    C0: FloatArray | None,
    f0: FloatArray | None,
    e: FloatArray | None,
    Y: FloatArray | None,
    Y1: FloatArray | None,
) -> LoadFactors | None:
    """None if P is the radial load."""
    if _is_radial_load_only(Fa, bearing, "BRG_PA"):
        warn(Fa > 0, "the axial load is not in P: check it against the ribs' limit, BRG_RIB_AXIAL_LOAD")
        return None
    e, Y, Y1 = bearing.fill_factors(e=e, Y=Y, Y1=Y1).values()
    try:
        factors = _factors(Fa, bearing, C0, f0, e, Y)
    except BearingError as error:
        raise only_under_axial_load(error, Fa) from None
    if Y1 is None:
        return factors
    require(
        (Fa == 0) | bearing.acts_as_two_rows, "Y1 is for two rows or an opposed pair; give Y", CellError.VALUE
    )
    return factors._replace(Y1=Y1)


@worksheet_function(source=f"ISO 281:2007; {HANDBOOK}, eq. 7.10")
def pr_xy(
    Fr: RadialLoad,
    Fa: AxialLoad,
    X: Annotated[FloatArray, own("Y", name="X", help="Radial factor", above=None, at_least=0)],
    Y: Annotated[FloatArray, own("Y", help="Axial factor", above=None, at_least=0)],
    e: LimitE | None = None,
    Y1: Annotated[FloatArray, own("Y1", above=None, at_least=0)] = default(0),
) -> EquivalentLoad:
    """Equivalent dynamic load from factors that you read in a catalogue.

    P = X·Fr + Y·Fa. If e is given, P = Fr + Y1·Fa while Fa/Fr is at most e. Y1 is 0 for a single row;
    double row and crossed roller bearings have their own.

    >>> round(pr_xy(3_200, 1_800, 0.56, 1.48))
    4456
    """
    if e is not None:
        return _equivalent(Fr, Fa, LoadFactors(e, X, Y, Y1))
    require(Y1 == 0, "Y1 applies up to e, so give e", CellError.VALUE)
    P = X * Fr + Y * Fa
    warn(P < 0.99 * Fr, "P is below Fr, so these X and Y are for a larger Fa/Fr; give e")
    return P


@worksheet_function(source=f"ISO 76:2006; {HANDBOOK}, eq. 7.12 and 7.13")
def p0r(
    Fr: RadialLoad,
    Fa: AxialLoad,
    bearing: Bearing = default("deep groove"),
    Y0: FactorY0 | None = None,
    e: LimitE | None = None,
) -> Annotated[FloatArray, Quantity("Equivalent static load P0", "N")]:
    """Equivalent static load of a radial bearing or pair.

    P0 = X0·Fr + Y0·Fa, and never less than Fr.

    Under an axial load, tapered, spherical and self-aligning bearings need Y0, or e, from which it follows.
    A designation fills it with a generic estimate: confirm it with the maker's figure.

    >>> p0r(2_000, 4_000, "angular contact 40")
    2040.0
    """
    if _is_radial_load_only(Fa, bearing, "BRG_P0A"):
        return Fr
    Y0, e = bearing.fill_factors(Y0=Y0, e=e).values()
    try:
        X0, factor = _static_factors(bearing, Y0, e)
    except BearingError as error:
        raise only_under_axial_load(error, Fa) from None
    return np.maximum(Fr, step("X0·Fr + Y0·Fa", step("X0", X0) * Fr + step("Y0", factor) * Fa, "N"))


def _is_radial_load_only(Fa: FloatArray, bearing: Bearing, thrust_function: str) -> bool:
    if bearing.is_thrust:
        raise BearingError(f"{bearing} is a thrust bearing; use {thrust_function}", CellError.NUM)
    if not bearing.takes_axial_load:
        require(
            Fa == 0,
            "{bearing} cannot carry an axial load, and Fa is {Fa} N",
            CellError.NUM,
            Cause.CANNOT_CARRY,
            bearing=bearing,
            Fa=Fa,
        )
    if bearing.traits.axial not in (Axial.NONE, Axial.BY_RIBS) and Fa.any():
        return False
    step("X", 1.0, how="radial load only")
    return True


def only_under_axial_load(error: BearingError, Fa: FloatArray) -> BearingError:
    """A row with no axial load needs no factors, so what they lack is no fault of that row."""
    if not isinstance(error, RowsRefused):
        require(Fa == 0, str(error), error.code, error.cause)
    return error


def _equivalent(Fr: FloatArray, Fa: FloatArray, factors: LoadFactors) -> FloatArray:
    X, Y = _applying(Fr, Fa, factors)
    return X * Fr + Y * Fa


def _applying(Fr: FloatArray, Fa: FloatArray, factors: LoadFactors) -> tuple[FloatArray, FloatArray]:
    step("Fa / Fr", Fa / Fr)
    above_e = exceeds(Fa, step("e", factors.e) * Fr)
    branch = f"Fa/Fr is {'above' if above_e.all() else 'at most'} e" if explaining() else ""
    X = step("X", np.where(above_e, factors.X, 1.0), how=branch)
    Y = step("Y", np.where(above_e, factors.Y, factors.Y1), how=branch)
    return X, Y


def _factors(
    Fa: FloatArray,
    bearing: Bearing,
    C0: FloatArray | None,
    f0: FloatArray | None,
    e: FloatArray | None,
    Y: FloatArray | None,
) -> LoadFactors:
    bearing.refuse_set()
    if bearing.inclined:
        factors = inclined_factors(Fa, bearing, e, Y)
        unlike = "e = {e} and Y = {Y} are not those of a radial bearing"
        require((factors.e < _LARGEST_E) | (Fa == 0), unlike, e=factors.e, Y=factors.Y)
        return factors
    if bearing.family is Family.MAGNETO:
        factors = LoadFactors(e=0.2, X=0.5, Y=2.5)
    elif bearing.family is Family.DEEP_GROOVE and e is not None and Y is not None:
        factors = LoadFactors(e, published("load_factors_by_axial_load")["X"][0], Y)
    elif bearing.family is Family.DEEP_GROOVE or bearing.traits.is_angular:
        factors = ball_factors(Fa, bearing, C0, f0)
    else:
        raise _too_vague(bearing)
    if e is not None or Y is not None:
        factors = factors._replace(e=factors.e if e is None else e, Y=factors.Y if Y is None else Y)
        fitting = factors.Y1 + (1 - factors.X) / factors.e
        warn_of_misfit(Fa, factors.Y, factors.e, fitting)
    return factors


def _static_factors(
    bearing: Bearing, Y0: FloatArray | None, e: FloatArray | None
) -> tuple[float, FloatArray | float]:
    bearing.refuse_set()
    if bearing.family is Family.DEEP_GROOVE:
        return 0.6, 0.5 if Y0 is None else Y0
    if bearing.family is Family.MAGNETO:
        raise BearingError("no static factors are published for magneto bearings", CellError.NA)
    if not (bearing.traits.is_angular or bearing.inclined):
        raise _too_vague(bearing)
    rows = 2 if bearing.acts_as_two_rows else 1
    if Y0 is not None:
        return 0.5 * rows, Y0
    if bearing.traits.is_angular:
        table = published("static_load_factors_by_angle")
        return 0.5 * rows, rows * float(np.interp(angle_of(bearing), table["angle"], table["Y0"]))
    e = e_of(bearing) if e is None else e
    if e is None:
        raise lacking(bearing, "Y0 from its catalogue row")
    return 0.5 * rows, static_axial_factor(e, rows)


def static_axial_factor(e: FloatArray, rows: FloatArray | int) -> FloatArray:
    """Y0 = 0.22 cot α for each row, with e = 1.5 tan α."""
    return rows * 0.22 * 1.5 / e


def _too_vague(bearing: Bearing) -> BearingError:
    example = "tapered" if bearing.is_roller else "deep groove"
    return BearingError(
        f'under an axial load, "{bearing}" is not enough; name the type, such as "{example}"',
        cause=Cause.MISSING_FIGURE,
    )
