"""The axial play of two opposed bearings, from the bench through the fits to running temperature."""

from typing import Annotated, NamedTuple

import numpy as np

from bearing_xl.bearings.api import Arrangement, Bearing, Family
from bearing_xl.core.clearance.losses import clearance_loss_fit
from bearing_xl.core.contact.inputs import MICRONS, Internals, Source, warn_of_denting, warn_of_millimetres
from bearing_xl.core.contact.row import Row
from bearing_xl.core.contact.solver import solve
from bearing_xl.core.fits.interference import fit, ground_share
from bearing_xl.core.fits.rings import Expansion, Material, bearing_steel, seat_constant
from bearing_xl.core.fits.temperature import REFERENCE_TEMPERATURE, thermal_tightening
from bearing_xl.core.tolerances.iso286 import SeatClass
from bearing_xl.declare.api import (
    BearingError,
    Cause,
    CellError,
    Choice,
    Conditions,
    FloatArray,
    Options,
    Quantity,
    Record,
    array_of,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Interference, Temperature

_ARRANGEMENTS = {"back-to-back": Arrangement.BACK_TO_BACK, "face-to-face": Arrangement.FACE_TO_FACE}
_FIT_LIMITS = ("max", "mean", "min")


class Setting(Options):
    shaft_temperature: Temperature | None
    housing_temperature: Temperature | None
    setting_temperature: Temperature | None
    shaft_fit: SeatClass | None
    housing_fit: SeatClass | None
    shaft_interference: Interference | None
    housing_interference: Interference | None
    housing_material: Material | None
    housing_expansion: Expansion | None
    preload: Annotated[FloatArray, Quantity("Preload of a matched pair before mounting", "N", above=0)] | None


class EndPlay(Record):
    mounted: Annotated[FloatArray, Quantity("End play when mounted and cold; negative is preload", "µm")]
    operating: Annotated[FloatArray, Quantity("End play in operation; negative is preload", "µm")]
    preload: Annotated[FloatArray, Quantity("Preload in operation, an upper estimate", "N")]
    fit_loss: Annotated[FloatArray, Quantity("Play lost to the fits", "µm")]
    temperature_loss: Annotated[FloatArray, Quantity("Play lost in warming up", "µm")]
    operating_min: Annotated[FloatArray, Quantity("End play in operation with the tightest fits", "µm")]
    operating_max: Annotated[FloatArray, Quantity("End play in operation with the loosest fits", "µm")]
    neutral_span: Annotated[FloatArray, Quantity("Span at which a warmer shaft changes nothing", "mm")]
    source: Source


class _Side(NamedTuple):
    """One of the two bearings."""

    bearing: Bearing
    row: Row

    def raceway(self, ring: str) -> FloatArray:
        return self.row.pitch + (1 if ring == "outer" else -1) * self.row.diameter * np.cos(self.row.angle)

    def along_axis(self, radial: FloatArray) -> FloatArray:
        """The end play that a change of diameter is worth."""
        return array_of(radial / (2 * np.tan(self.row.angle)))

    def fit_loss(self, setting: Setting, limit: str, temperature: FloatArray) -> FloatArray:
        bore, outside = (array_of([self.bearing.value(name)]) for name in ("bore", "outside"))
        loss, material = array_of([0.0]), setting.housing_material or "steel"
        for ring, seat, size in (("inner", "shaft", bore), ("outer", "housing", outside)):
            seat_class, tight = (getattr(setting, f"{seat}_{name}") for name in ("fit", "interference"))
            if seat_class is not None:
                if tight is not None or seat_class.is_shaft != (seat == "shaft"):
                    raise BearingError(f"give the {seat} one class of its own kind, or else an interference")
                tight = fit(
                    size, seat_class, precision=self.bearing.features.precision or None, bearing=self.bearing
                )[limit]
                tight = tight * (ground_share(size) if ring == "inner" else 1)
            if tight is None:
                continue
            if ring == "outer":
                tight = tight + thermal_tightening(size, ring, temperature, temperature, _expansion(setting))
            how = {"raceway": self.raceway(ring), "material": material if ring == "outer" else "steel"}
            loss = loss + clearance_loss_fit(tight, bore, outside, ring, self.bearing, **how)
        return self.along_axis(loss)


@worksheet_function(source="Timken, Engineering Manual; Lamé's equations; Hertz contact")
def end_play(
    bearing1: Bearing,
    bearing2: Bearing,
    arrangement: Annotated[
        str, Choice("How they are opposed", {"back-to-back": ["DB", "O"], "face-to-face": ["DF", "X"]})
    ],
    span: Annotated[FloatArray, Quantity("Distance between the bearings' middles", "mm", above=0)],
    play: Annotated[
        FloatArray,
        Quantity("End play on the bench, before the fits; negative is preload", "µm", above=-2e3, below=5e3),
    ],
    conditions: Annotated[
        Setting, Conditions('Labels and values, such as {"shaft temperature",70;"shaft fit","m6"}', Setting)
    ]
    | None = None,
) -> EndPlay:
    """The end play or preload of two opposed tapered or angular contact bearings, mounted and warm. Their
    geometry is a generic estimate, unless BRG_BEARING gives it.

    Loss = Σ (growth of the inner raceway against the outer) / (2·tan α) ± span · (growth of the shaft
    against the housing), with + for face-to-face. The rolling elements are as warm as the shaft.

    Fits count at mid-tolerance, on a solid steel shaft. If the play is measured after mounting, leave them
    out. Give both temperatures or neither; the play is set at 20 °C unless you give a setting temperature.
    For a matched pair, name it twice, and give one bearing's width as the span. Shaft and housing are taken
    as rigid, so the real preload is lower.

    >>> round(end_play(32211, 32211, "DF", 200, 150, "mounted", "shaft fit=m6"))
    68
    """
    setting, internals = (
        conditions or Setting(),
        [_geometry(each, arrangement) for each in (bearing1, bearing2)],
    )
    sides = [_Side(each.bearing, each.row(under_thrust=True)) for each in internals]
    widths = sum(each.figures_of_one.get("width", [0])[0] for each in (bearing1, bearing2)) / 2
    require(
        span >= 0.99 * widths,
        "the bearings overlap: their middles are at least {least} mm apart",
        least=widths,
    )
    warn_of_millimetres("play", play)
    if setting.preload is not None:
        require(play == 0, "give a play or a preload, not both", CellError.VALUE, Cause.CONTRADICTION)
        play = play - MICRONS * sum(each.row.displacement(setting.preload) for each in sides)
    cold, shaft, housing = _temperatures(setting)

    def left_by_fits(limit: str, temperature: FloatArray) -> FloatArray:
        return array_of(play - sum(each.fit_loss(setting, limit, temperature) for each in sides))

    neutral = step("Σ Do / (2·tan α)", sum(each.along_axis(each.raceway("outer")) for each in sides), "mm")
    steel, way = bearing_steel("expansion"), 1 if arrangement == "face-to-face" else -1
    lengthwise = span * (steel * (shaft - cold) - _expansion(setting) * (housing - cold))
    by_heat = MICRONS * (steel * (shaft - housing) * neutral + way * lengthwise)
    mounted = left_by_fits("mean", cold)
    least, operating, most = (left_by_fits(limit, housing) - by_heat for limit in _FIT_LIMITS)
    preload = _preload(sides, -operating / MICRONS)
    warn(preload > 0, "the bearings run with a preload of up to {force:.0f} N", force=preload)
    return EndPlay(
        mounted=mounted,
        operating=operating,
        preload=preload,
        fit_loss=play - mounted,
        temperature_loss=mounted - operating,
        operating_min=least,
        operating_max=most,
        neutral_span=array_of(neutral if way < 0 else np.nan),
        source=" and ".join(dict.fromkeys(each.source()[0] for each in internals)),  # type: ignore[arg-type]
    )


def _geometry(bearing: Bearing, arrangement: str) -> Internals:
    if bearing.family not in (Family.TAPERED, Family.ANGULAR_CONTACT):
        raise BearingError(f"{bearing} is no tapered or angular contact bearing", CellError.NA)
    if bearing.set_code or bearing.arrangement is Arrangement.TANDEM:
        raise BearingError(f"{bearing} is a set; use BRG_PRELOADED_SET", CellError.NA)
    if bearing.arrangement not in (Arrangement.SINGLE, _ARRANGEMENTS[arrangement]):
        raise BearingError(f"{bearing} is not {arrangement}", cause=Cause.CONTRADICTION)
    return Internals(bearing)


def _temperatures(setting: Setting) -> tuple[FloatArray, FloatArray, FloatArray]:
    """At the setting, and of shaft and housing in operation."""
    cold, shaft, housing = setting.setting_temperature, setting.shaft_temperature, setting.housing_temperature
    cold = array_of([REFERENCE_TEMPERATURE], np.float64) if cold is None else cold
    if shaft is not None and housing is not None:
        return cold, shaft, housing
    if shaft is not None or housing is not None:
        raise BearingError("give the shaft temperature and the housing temperature together")
    return cold, cold, cold


def _expansion(setting: Setting) -> FloatArray | float:
    return seat_constant(setting.housing_material or "steel", "expansion", setting.housing_expansion)


def _preload(sides: list[_Side], squeeze: FloatArray) -> FloatArray:
    """The force at which both bearings together give way by `squeeze` mm."""
    first, second = (each.row for each in sides)
    closed = np.where(squeeze > 0, squeeze, first.diameter / 1000)

    def ratio(part: FloatArray) -> FloatArray:
        return first.thrust(part).force / second.thrust(closed - part).force

    part = solve(ratio, 0.001 * closed, 0.999 * closed, "preload")
    for each, moved in zip(sides, (part, closed - part), strict=True):
        state = each.row.thrust(np.where(squeeze > 0, moved, 0))
        warn_of_denting(each.row.stress(state.element_load, state.angle), each.bearing)
    return np.where(squeeze > 0, first.thrust(part).force, 0.0)
