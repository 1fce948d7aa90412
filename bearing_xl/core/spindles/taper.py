"""Setting the clearance of a cylindrical roller bearing on a taper, by spacer or by gauge."""

from typing import Annotated, TypeAlias

from bearing_xl.bearings.api import Bore, Width
from bearing_xl.core.fits.rings import MICROMETRES_PER_MM
from bearing_xl.core.sources import PRECISION
from bearing_xl.declare.api import (
    FloatArray,
    Quantity,
    Record,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Length
from bearing_xl.tables.published import published

_TAPER = 12
_GAUGE_SOURCE = f"{PRECISION}, §6.7 and Table 6.6"

MountedClearance: TypeAlias = Annotated[
    FloatArray, Quantity("Mounted radial clearance; negative is preload", "µm")
]
Reading: TypeAlias = Annotated[FloatArray, Quantity("Reading of the dial from zero; clockwise is +", "µm")]
GaugeFactor: TypeAlias = Annotated[
    FloatArray, Quantity("The gauge's correction factor, from its inspection sheet", above=0)
]


class SpacerWidth(Record):
    width: Annotated[FloatArray, Quantity("Width of the spacer, Ln", "mm")]
    drive_up: Annotated[FloatArray, Quantity("How much further the inner ring goes up the taper", "mm")]
    f: Annotated[FloatArray, Quantity("Drive-up for each unit of clearance lost")]
    clearance: Annotated[FloatArray, Quantity("Clearance at the gap measured, once in the housing", "µm")]


@worksheet_function(source=f"{PRECISION}, eq. 6.12 to 6.14 and Table 6.5")
def spacer_width(
    gap: Length,
    clearance: MountedClearance,
    target: MountedClearance,
    bore: Bore,
    width: Width,
    shaft_bore: Annotated[
        FloatArray, Quantity("Bore of the spindle under the bearing; 0 if it is solid", "mm", at_least=0)
    ],
    shrinkage: Annotated[
        FloatArray,
        Quantity("Shrinkage of the outer raceway still to come (BRG_CLEARANCE_LOSS_FIT)", "µm", at_least=0),
    ] = default(0),
) -> SpacerWidth:
    """The width of spacer that gives a tapered-bore cylindrical roller bearing its target clearance.

    Ln = L1 + f · (target − (clearance − shrinkage)). f is 13 to 18, by shaft_bore / (d + B/24).

    For a 1:12 taper on a steel spindle whose bore is at most 0.7 of the taper. f is approximate, so grind
    in stages: fit the spacer, measure again, and calculate again with that spacer as the gap.

    Args:
        gap: Distance L1 from the shaft's shoulder to the seated inner ring, or the last spacer's width
        clearance: Radial clearance measured at that gap
        target: Radial clearance wanted after mounting; negative is preload
        bore: Bore d of the bearing, at its small end

    >>> round(spacer_width(15, 28.5, 15, 100, 37, 60, "width"), 4)
    14.7705
    """
    mean_diameter = step("di", bore + width / 2 / _TAPER, "mm", "d + B / 24")
    hollowness = step("shaft_bore / di", shaft_bore / mean_diameter)
    f = step("f", published("taper_drive_up").band(hollowness, "shaft_bore / di", includes_start=True)["f"])
    housed = step("Δ1", clearance - shrinkage, "µm", "clearance − shrinkage")
    drive_up = f * (housed - target) / MICROMETRES_PER_MM
    require(
        drive_up < gap, "a drive-up of {up} mm leaves no spacer in a gap of {gap} mm", up=drive_up, gap=gap
    )
    warn(drive_up < 0, "the target is above the present clearance: the ring must go back, and may come loose")
    doubt = 'clearance and target are both under 0.1 µm; if you meant millimetres, write "{clearance} mm"'
    warn((clearance != 0) & (abs(clearance) < 0.1) & (abs(target) < 0.1), doubt, clearance=clearance)
    return SpacerWidth(width=gap - drive_up, drive_up=drive_up, f=f, clearance=housed)


@worksheet_function(source=_GAUGE_SOURCE)
def gauge_clearance(reading: Reading, factor: GaugeFactor = default(2.5)) -> MountedClearance:
    """The mounted clearance that a reading of NTN's clearance adjustment gauge stands for.

    Clearance = reading / factor. The factor is not 2.5 for every gauge.

    >>> gauge_clearance(-5)
    -2.0
    """
    return reading / factor


@worksheet_function(source=_GAUGE_SOURCE)
def gauge_reading(clearance: MountedClearance, factor: GaugeFactor = default(2.5)) -> Reading:
    """The reading of NTN's clearance adjustment gauge to aim at for a mounted clearance.

    Reading = clearance · factor. The factor is not 2.5 for every gauge.

    >>> gauge_reading(1)
    2.5
    """
    return clearance * factor
