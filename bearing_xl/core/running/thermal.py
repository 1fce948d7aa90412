"""The balance of friction and cooling: thermal speed rating, permissible speed and operating temperature."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import Bearing, Family, StaticRating
from bearing_xl.core.contact.solver import solve
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.lubrication.viscosity import Nu40, Nu100, viscosity
from bearing_xl.core.running.friction import require_cage
from bearing_xl.core.running.friction_moment import SOURCE, FrictionConditions, OilLevel, friction, size_of
from bearing_xl.core.running.palmgren import palmgren_factors, palmgren_torque
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Record,
    array_of,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import AxialLoad, Length, RadialLoad, Speed, Temperature, Viscosity
from bearing_xl.declare.trace import unrecorded

WATTS = np.pi / 30_000  # for each N·mm and r/min
_HOTTEST = 250.0
# These reproduce the speeds in NKE's General Catalogue. Other series' follow from Palmgren's factors.
_REFERENCE_F0 = {"12": 2.5, "13": 3.5, "22": 3.0, "23": 4.0, "811": 4.0, "812": 4.0}
_REFERENCE_F1 = {"60": 0.00015, "62": 0.0002, "63": 0.0002, "72": 0.00025, "12": 0.00008, "222": 0.00019}
_SLOWEST, _FASTEST = array_of(1e-3), array_of(1e8)
# Steps in which the warming is followed, in K, and the halvings of the last one.
_WARMING, _HALVINGS = 5.0, 36


@worksheet_function(
    source="In the manner of ISO 15312; Schaeffler, Rolling Bearings, HR 1; NKE, General Catalogue"
)
def thermal_speed(
    designation: Bearing,
    C0: StaticRating | None = None,
    shaft_washer: Length | None = None,
    housing_washer: Length | None = None,
) -> Annotated[FloatArray, Quantity("Thermal speed rating", "r/min")]:
    """The speed at which a bearing reaches 70 °C under the reference conditions of ISO 15312.

    π n / 30000 · [10⁻⁷ · f0r · (νr n)^(2/3) · dm³ + f1r · P1r · dm] = qr · Ar, in watts.

    It is a basis for comparison, not a limit: the limiting speed still holds. There is none for thrust ball
    bearings, nor with contact seals. SKF's reference speeds come from another model, and are often higher.

    Args:
        designation: A bearing number such as 6205
        C0: Basic static load rating; left out, a generic estimate
        shaft_washer: Outside diameter d1 of a spherical roller thrust bearing's shaft washer
        housing_washer: Bore D1 of its housing washer

    >>> round(thermal_speed(6205, 7_800), -2)
    14400.0
    """
    _refuse_uncovered(designation)
    bore, outside, width = size_of(designation)
    dm, factors = (bore + outside) / 2, palmgren_factors(designation, None)
    rating = designation.fill("C0", C0)
    if rating is None:
        raise BearingError(f"{designation} needs C0")
    if designation.family is Family.THRUST_SPHERICAL:
        if shaft_washer is None or housing_washer is None:
            raise BearingError("the area that gives off the heat needs shaft_washer and housing_washer")
        inside = (bore < housing_washer) & (housing_washer < outside)
        require(
            inside & (bore < shaft_washer) & (shaft_washer < outside), "a washer lies outside the bearing"
        )
        area = np.pi / 4 * (outside**2 + shaft_washer**2 - housing_washer**2 - bore**2)
    else:
        area = np.pi / 2 * (outside**2 - bore**2) if designation.is_thrust else np.pi * width * 2 * dm
    share, nu, flux, decay = (0.02, 24, 0.020, -0.16) if designation.is_thrust else (0.05, 12, 0.016, -0.34)
    heat = step("Qr", flux * np.maximum(step("Ar", area, "mm²") / 50_000, 1) ** decay * area, "W", "qr · Ar")
    f0 = step("f0r", _REFERENCE_F0.get(factors["series"], factors["f0_oil"]))
    f1 = step("f1r", _REFERENCE_F1.get(factors["series"], factors["f1"] * share ** factors["exponent"]))
    by_load = f1 * step("P1r", share * rating, "N") * dm
    return _speed_at(heat, 1e-7 * f0 * nu ** (2 / 3) * dm**3, by_load)


def _speed_at(watts: FloatArray, by_speed: FloatArray, by_load: FloatArray) -> FloatArray:
    """Of a moment by_speed · n^(2/3) + by_load."""
    return solve(
        lambda n: WATTS * n * (by_speed * n ** (2 / 3) + by_load) / watts, _SLOWEST, _FASTEST, "speed"
    )


def _refuse_uncovered(bearing: Bearing) -> None:
    require_cage(bearing)
    if bearing.sides != (1, 0):
        raise BearingError(
            f"{bearing} is a set: use BRG_OPERATING_TEMPERATURE, or name one bearing", CellError.NA
        )
    if bearing.family is Family.THRUST_BALL or bearing.features.has_contact_seal:
        raise BearingError("the method covers neither thrust ball bearings nor contact seals", CellError.NA)


class PermissibleSpeed(Record):
    speed: Annotated[FloatArray, Quantity("Thermally permissible speed", "r/min")]
    fn: Annotated[FloatArray, Quantity("Its ratio to the thermal speed rating")]
    kL: Annotated[FloatArray, Quantity("Lubricant parameter")]
    kP: Annotated[FloatArray, Quantity("Load parameter")]


@worksheet_function(
    source="In the manner of DIN 732, as in Schaeffler, Rolling Bearings, HR 1, and KRW's catalogue"
)
def permissible_speed(
    designation: Bearing,
    Fr: RadialLoad,
    Fa: AxialLoad,
    viscosity: Viscosity,
    heat_flow: Annotated[
        FloatArray, Quantity("Heat that seats and oil carry off at the allowed temperature", "kW", above=0)
    ],
    lubrication: Lubrication = default("grease"),
    C0: StaticRating | None = None,
    rating: Speed | None = None,
) -> PermissibleSpeed:
    """The speed at which friction makes as much heat as can be carried off.

    n = fn · nθr, where kL · fn^(5/3) + kP · fn = 1. The friction is that of BRG_PALMGREN_TORQUE.

    The heat flow is kq · Ar · ΔT through the seats, plus 0.0286 kW for each l/min and K of circulating oil,
    less what comes in from outside. The limiting speed still holds.

    Args:
        designation: A bearing number such as "NJ220E"
        viscosity: Viscosity of the oil or base oil at the allowed temperature
        rating: Thermal speed rating nθr, which only the ratios depend on; left out, BRG_THERMAL_SPEED

    >>> round(permissible_speed("NJ220E", 30_000, 0, 27, 0.84, "speed", "oil"), -1)
    3380.0
    """
    _refuse_uncovered(designation)
    size_of(designation)
    # Any speed at which the drag follows its power law gives that law's constant.
    trial = 1e6 / viscosity
    moment = palmgren_torque(Fr, Fa, trial, viscosity, designation, lubrication=lubrication, C0=C0)
    by_speed, watts = moment.M0 / trial ** (2 / 3), 1000 * heat_flow
    speed = _speed_at(watts, by_speed, moment.M1)
    warn(speed * viscosity < 2000, "ν·n is below 2000, where the drag is higher than this method takes it")
    if rating is None:
        is_rated = designation.family is not Family.THRUST_SPHERICAL
        rating = thermal_speed(designation, C0) if is_rated else np.full_like(speed, np.nan)
    return PermissibleSpeed(
        speed=speed,
        fn=speed / rating,
        kL=WATTS * by_speed * rating ** (5 / 3) / watts,
        kP=WATTS * moment.M1 * rating / watts,
    )


class OperatingTemperature(Record):
    temperature: Annotated[FloatArray, Quantity("Steady temperature of the bearing, an estimate", "°C")]
    viscosity: Annotated[FloatArray, Quantity("Viscosity at that temperature", "mm²/s")]
    torque: Annotated[FloatArray, Quantity("Frictional moment", "N·mm")]
    power: Annotated[FloatArray, Quantity("Power loss", "kW")]


@worksheet_function(source=SOURCE)
def operating_temperature(
    designation: Bearing,
    Fr: RadialLoad,
    Fa: AxialLoad,
    n: Speed,
    nu40: Nu40,
    cooling: Annotated[
        FloatArray,
        Quantity("Cooling factor Ws: heat given off for each kelvin above ambient", "W/K", above=0),
    ],
    ambient: Temperature = default(20),
    lubrication: Lubrication = default("grease"),
    oil_level: OilLevel | None = None,
    nu100: Nu100 | None = None,
    oil_cooling: Annotated[
        FloatArray, Quantity("Heat that circulating oil carries off", "kW", at_least=0)
    ] = default(0),
    conditions: FrictionConditions | None = None,
) -> OperatingTemperature:
    """Estimate of the steady temperature at which the cooling balances the friction of BRG_FRICTION.

    Power loss at ν(T) = Ws · (T − ambient) + oil_cooling; the first balance that the warming bearing meets.

    Ws belongs to your housing and its surroundings, and has no general value: measure it, as a known power
    loss over its rise in temperature. Heat from the shaft or the process is not included.

    Args:
        designation: A bearing number such as 6205 or "22208 E"
        ambient: Temperature of the surroundings

    >>> round(operating_temperature(6208, 3_200, 0, 3_000, 100, 1.2, "temperature"))
    53
    """
    how = {"lubrication": lubrication, "oil_level": oil_level, "conditions": conditions}

    def is_warming(temperature: FloatArray) -> FloatArray:
        nu = viscosity(temperature, nu40, nu100)
        loss = friction(designation, Fr, Fa, n, nu, **how).power
        return array_of(1000 * (loss - oil_cooling) > cooling * (temperature - ambient))

    with unrecorded():
        require(is_warming(ambient), "the oil carries off more than the friction makes; lower oil_cooling")
        low = ambient
        # The moment does not fall steadily as the oil thins, so there may be several balances.
        while (going := is_warming(low + _WARMING)).any():
            low = np.where(going, low + _WARMING, low)
            require(low < _HOTTEST, f"friction and cooling find no balance below {_HOTTEST:g} °C")
        for halving in range(1, _HALVINGS + 1):
            middle = low + _WARMING / 2**halving
            low = np.where(is_warming(middle), middle, low)
    nu = viscosity(low, nu40, nu100)
    moment = friction(designation, Fr, Fa, n, nu, **how)
    return OperatingTemperature(temperature=low, viscosity=nu, torque=moment.total, power=moment.power)
