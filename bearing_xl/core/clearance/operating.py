"""The radial clearance that is left in a mounted, running bearing, and the group that leaves enough."""

from dataclasses import dataclass, fields
from itertools import combinations
from typing import Annotated, Any, NamedTuple, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Outside
from bearing_xl.core.clearance.groups import ISO_GROUPS, Group, clearance, clearance_table
from bearing_xl.core.clearance.losses import (
    LEAST_SHARE,
    MEAN_SHARE,
    MOST_SHARE,
    RingTemperatureDifference,
    clearance_loss_temperature,
)
from bearing_xl.core.fits.interference import Fit, fit, ground_share
from bearing_xl.core.fits.rings import Material, pressure_per_micrometre, ring_wall, seat_constant
from bearing_xl.core.fits.temperature import REFERENCE_TEMPERATURE, thermal_tightening
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.core.tolerances.iso286 import SeatClass
from bearing_xl.core.tolerances.precision_classes import Precision
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    ObjectArray,
    Quantity,
    Record,
    Text,
    array_of,
    default,
    require,
    step,
    warn,
    worksheet_function,
)

Method: TypeAlias = Annotated[
    str, Choice("Loss by fit from the rings' geometry, or by the 70 to 90 % rule", ["geometry", "rule"])
]
ShaftBore: TypeAlias = Annotated[FloatArray, Quantity("Bore of a hollow steel shaft", "mm", at_least=0)]
HousingOutside: TypeAlias = Annotated[
    FloatArray, Quantity("Outside diameter of the housing; omitted, it is solid", "mm", above=0)
]
HousingTemperature: TypeAlias = Annotated[
    FloatArray, Quantity("Of housing and outer ring; it matters if they differ in metal", "°C", above=-273.15)
]


class OperatingClearance(Record):
    min: Annotated[FloatArray, Quantity("Smallest operating clearance; negative is preload", "µm")]
    mean: Annotated[FloatArray, Quantity("Operating clearance with every part at mid-tolerance", "µm")]
    max: Annotated[FloatArray, Quantity("Largest operating clearance", "µm")]
    probable_min: Annotated[FloatArray, Quantity("Lower limit at three standard deviations", "µm")]
    probable_max: Annotated[FloatArray, Quantity("Upper limit at three standard deviations", "µm")]
    fit_loss: Annotated[FloatArray, Quantity("Lost to both fits at mid-tolerance", "µm")]
    temperature_loss: Annotated[FloatArray, Quantity("Lost to the temperature difference", "µm")]


class _Squeeze(NamedTuple):
    """The clearance that one ring's fit takes; where negative, the fit is loose and takes none."""

    least: FloatArray
    mean: FloatArray
    most: FloatArray
    three_sigma: FloatArray


@dataclass(frozen=True)
class _Mounting:
    """All that decides the loss of clearance, which is the same for every group."""

    bore: FloatArray
    outside: FloatArray
    shaft: SeatClass
    housing: SeatClass
    bearing: Bearing
    temperature_difference: FloatArray
    precision: Precision
    method: str
    shaft_bore: FloatArray | None
    housing_outside: FloatArray | None
    housing_material: str
    housing_temperature: FloatArray

    @classmethod
    def of(cls, arguments: dict[str, Any]) -> "_Mounting":
        """From the arguments of a function that has one for each field."""
        return cls(**{field.name: arguments[field.name] for field in fields(cls)})

    def __post_init__(self) -> None:
        if not self.shaft.is_shaft:
            raise BearingError(f"shaft is {self.shaft}, a housing class; a shaft's has a small letter")
        if self.housing.is_shaft:
            raise BearingError(f"housing is {self.housing}, a shaft class; a housing's has a capital letter")
        if self.method == "rule" and (self.shaft_bore is not None or self.housing_outside is not None):
            raise BearingError('the rule takes no account of shaft_bore or housing_outside; use "geometry"')

    def losses(self) -> "_Losses":
        warm = clearance_loss_temperature(self.temperature_difference, self.bore, self.outside, self.bearing)
        on_shaft = fit(self.bore, self.shaft, precision=self.precision, bearing=self.bearing)
        inner = self._squeeze("inner", on_shaft, self.shaft_bore, "steel", remaining=ground_share(self.bore))
        in_housing = fit(self.outside, self.housing, precision=self.precision, bearing=self.bearing)
        expansion = seat_constant(self.housing_material, "expansion", None)
        temperature = self.housing_temperature
        tighter = thermal_tightening(self.outside, "outer", temperature, temperature, expansion)
        outer = self._squeeze(
            "outer", in_housing, self.housing_outside, self.housing_material, tighter=tighter
        )
        return _Losses((inner, outer), warm)

    def _squeeze(
        self,
        ring: str,
        measured: Fit,
        seat: FloatArray | None,
        material: str,
        remaining: FloatArray | float = 1,
        tighter: FloatArray | float = 0,
    ) -> _Squeeze:
        shares: tuple[FloatArray | float, ...] = (LEAST_SHARE, MEAN_SHARE, MOST_SHARE)
        if self.method == "geometry":
            wall = ring_wall(self.bore, self.outside, ring, self.bearing, None)
            shares = (wall.raceway_change(pressure_per_micrometre(wall, seat, material)),) * 3
        step(f"Share of the {ring} ring's interference that is lost", shares[1])
        least, mean, most = (
            share
            * remaining
            * (step(f"Interference of the {ring} ring, {item}", measured[item], "µm") + tighter)
            for share, item in zip(shares, ("min", "mean", "max"), strict=True)
        )
        return _Squeeze(least, mean, most, shares[1] * remaining * (measured.probable_max - measured.mean))


class _Losses(NamedTuple):
    rings: tuple[_Squeeze, _Squeeze]
    temperature: FloatArray

    def leave(self, smallest: FloatArray, largest: FloatArray) -> OperatingClearance:
        """What these losses leave of an unmounted clearance."""
        least, mean, most = np.maximum(array_of([ring[:3] for ring in self.rings]), 0).sum(axis=0)
        middle = (smallest + largest) / 2 - self.temperature
        # A loose ring takes nothing, so the clearance is the least of four normal variables: that with
        # neither ring tight, with one, with the other, and with both. Taking the least of their limits
        # is exact unless a fit may be either tight or loose.
        cases = [tight for count in range(3) for tight in combinations(self.rings, count)]
        means = array_of([middle - sum(ring.mean for ring in tight) for tight in cases])
        own = ((largest - smallest) / 2) ** 2
        spreads = np.sqrt(array_of([own + sum(ring.three_sigma**2 for ring in tight) for tight in cases]))
        return OperatingClearance(
            min=smallest - most - self.temperature,
            mean=middle - mean,
            max=largest - least - self.temperature,
            probable_min=(means - spreads).min(axis=0),
            probable_max=(means + spreads).min(axis=0),
            fit_loss=mean,
            temperature_loss=self.temperature,
        )


@worksheet_function(source=f"{HANDBOOK}, eq. 9.1 to 9.5; ISO 5753-1; ISO 286-1; ISO 492")
def operating_clearance(
    bore: Bore,
    outside: Outside,
    shaft: SeatClass,
    housing: SeatClass,
    group: Group,
    bearing: Bearing = default("deep groove"),
    temperature_difference: RingTemperatureDifference = default(10),
    precision: Precision = default("P0"),
    method: Method = default("geometry"),
    shaft_bore: ShaftBore | None = None,
    housing_outside: HousingOutside | None = None,
    housing_material: Material = default("steel"),
    housing_temperature: HousingTemperature = default(REFERENCE_TEMPERATURE),
) -> OperatingClearance:
    """The radial clearance that its fits and a warmer inner ring leave a bearing; negative is preload.

    Operating clearance = clearance of the group − loss by both fits − loss by temperature.

    The inner ring is taken as 10 K warmer than the outer unless you say otherwise; 0 gives the mounted
    clearance. min and max put every tolerance at its extreme at once; the probable limits take each as 6σ
    wide. The shaft is of ground steel. Load is not allowed for. Raceway diameters are estimates; for a
    section too thin to have one, use the method "rule".

    Args:
        shaft: ISO 286 class of the shaft, such as k5
        housing: ISO 286 class of the housing bore, such as H7
        housing_material: Material of the housing, with typical constants

    >>> round(operating_clearance(40, 80, "k5", "H7", "C3", "mean"), 1)
    4.8
    """
    unmounted = clearance(bore, group, bearing=bearing)
    step(f"Smallest clearance of {group}", unmounted.min, "µm")
    step(f"Largest clearance of {group}", unmounted.max, "µm")
    mounting = _Mounting.of(locals())
    left = mounting.losses().leave(unmounted.min, unmounted.max)
    warn(
        left.mean < 0, "the mean operating clearance is {mean} µm: the bearing runs preloaded", mean=left.mean
    )
    return left


@worksheet_function(source=f"{HANDBOOK}, §9.2; ISO 5753-1")
def clearance_group(
    bore: Bore,
    outside: Outside,
    shaft: SeatClass,
    housing: SeatClass,
    bearing: Bearing = default("deep groove"),
    temperature_difference: RingTemperatureDifference = default(10),
    basis: Annotated[
        str, Choice("The operating clearance that must stay positive", ["min", "probable_min", "mean"])
    ] = default("min"),
    precision: Precision = default("P0"),
    method: Method = default("geometry"),
    shaft_bore: ShaftBore | None = None,
    housing_outside: HousingOutside | None = None,
    housing_material: Material = default("steel"),
    housing_temperature: HousingTemperature = default(REFERENCE_TEMPERATURE),
) -> Annotated[ObjectArray, Text("Clearance group")]:
    """The smallest clearance group, of C2, CN, C3, C4 and C5, whose operating clearance stays positive.

    Each group is tried as in BRG_OPERATING_CLEARANCE; #N/A if none is enough.

    On the basis "min" no bearing within tolerance is preloaded, which often takes a group more than makers
    advise. On the basis "mean", up to half of them are slightly preloaded.

    Args:
        shaft: ISO 286 class of the shaft, such as k5
        housing: ISO 286 class of the housing bore, such as H7
        housing_material: Material of the housing, with typical constants

    >>> clearance_group(40, 80, "k5", "H7", "deep groove", 5)
    'C4'
    """
    table = clearance_table(bearing, tapered_bore=False)
    # A bore beyond the table gets that as its reason.
    table.where(group="CN").band(bore, "bore")
    losses = _Mounting.of(locals()).losses()
    chosen = np.full(len(bore), None, dtype=object)
    found = np.zeros(len(bore), dtype=np.bool_)
    for group in ISO_GROUPS:
        rows = table.where(group=group).band(bore, "bore", required=False)
        left = step(f"{basis} with {group}", losses.leave(rows.get("min"), rows.get("max"))[basis], "µm")
        enough = np.round(left, 9) > 0
        chosen = np.where(enough & ~found, group, chosen)
        found |= enough
    require(found, f"no group keeps the {basis} of the operating clearance positive", CellError.NA)
    return chosen
