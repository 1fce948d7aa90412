"""Where a bearing meets its shoulder: chamfers, fillets, undercuts and snap rings."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Family, Outside, own
from bearing_xl.core.sources import HANDBOOK, HCH, PRECISION
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    ObjectArray,
    Quantity,
    Record,
    Text,
    default,
    require,
    worksheet_function,
)
from bearing_xl.tables.published import published

Chamfer: TypeAlias = Annotated[FloatArray, own("chamfer")]
SnapRingSeries: TypeAlias = Annotated[
    str,
    Choice(
        "Dimension series 18 or 19, or diameter series 0, 2, 3 or 4; 68, 69, 60, 62, 63 and 64 mean the same",
        {
            "18": ["68", "618"],
            "19": ["69", "619"],
            "0": ["10", "60"],
            "2": ["02", "62"],
            "3": ["03", "63"],
            "4": ["04", "64"],
        },
    ),
]


class LargestChamfer(Record):
    radial: Annotated[FloatArray, Quantity("Largest chamfer in the radial direction", "mm")]
    axial: Annotated[FloatArray, Quantity("Largest chamfer in the axial direction", "mm")]


class Shoulder(Record):
    fillet: Annotated[FloatArray, Quantity("Largest fillet radius of the shaft or housing, ras max", "mm")]
    height: Annotated[FloatArray, Quantity("Least shoulder height h in normal use", "mm")]
    reduced_height: Annotated[FloatArray, Quantity("Least height under a very small axial load", "mm")]
    shaft_shoulder: Annotated[FloatArray, Quantity("Smallest diameter of the shaft's shoulder, da", "mm")]
    housing_shoulder: Annotated[FloatArray, Quantity("Largest diameter of the housing's shoulder, Da", "mm")]


class Undercut(Record):
    width: Annotated[FloatArray, Quantity("Width b", "mm")]
    depth: Annotated[FloatArray, Quantity("Depth t", "mm")]
    radius: Annotated[FloatArray, Quantity("Radius rc", "mm")]


class SnapRing(Record):
    ring: Annotated[ObjectArray, Text("Number of the snap ring")]
    groove_diameter_min: Annotated[FloatArray, Quantity("Smallest groove diameter D1", "mm")]
    groove_diameter_max: Annotated[FloatArray, Quantity("Largest groove diameter D1", "mm")]
    position_min: Annotated[FloatArray, Quantity("Least distance a from the face to the groove", "mm")]
    position_max: Annotated[FloatArray, Quantity("Greatest distance a from the face to the groove", "mm")]
    groove_width_min: Annotated[FloatArray, Quantity("Smallest groove width b", "mm")]
    groove_width_max: Annotated[FloatArray, Quantity("Largest groove width b", "mm")]
    groove_radius: Annotated[FloatArray, Quantity("Largest radius r0 at the bottom of the groove", "mm")]
    chamfer: Annotated[FloatArray, Quantity("Smallest chamfer rN on the groove's side", "mm")]
    ring_height_min: Annotated[FloatArray, Quantity("Smallest section height e of the snap ring", "mm")]
    ring_height_max: Annotated[FloatArray, Quantity("Largest section height e of the snap ring", "mm")]
    ring_thickness_min: Annotated[FloatArray, Quantity("Smallest thickness f of the snap ring", "mm")]
    ring_thickness_max: Annotated[FloatArray, Quantity("Largest thickness f of the snap ring", "mm")]
    gap: Annotated[FloatArray, Quantity("Approximate gap g of the fitted snap ring", "mm")]
    ring_outside: Annotated[FloatArray, Quantity("Largest outside diameter D2 of the fitted ring", "mm")]
    cover_bore: Annotated[FloatArray, Quantity("Smallest bore Dx of the cover's recess", "mm")]


@worksheet_function(source=f"{PRECISION}, Table 2.10")
def chamfer_max(chamfer: Chamfer, size: Bore, bearing: Bearing = default("deep groove")) -> LargestChamfer:
    """The largest chamfer that a bearing ring may have, from the smallest one that its catalogue lists.

    From the table for radial, metric tapered or thrust bearings. Only the tabled chamfers have an entry.

    Args:
        size: Bore of the bearing; for the outer ring of a tapered roller bearing, its outside diameter

    >>> chamfer_max(1.1, 40)
    LargestChamfer(radial=2.0, axial=3.5)
    """
    if bearing.is_inch_tapered:
        raise BearingError("the chamfer table does not cover inch tapered bearings", CellError.NA)
    family = "thrust" if bearing.is_thrust else "tapered" if bearing.family is Family.TAPERED else "radial"
    table = published("chamfers").where(family=family)
    first = table.match("chamfer", chamfer).places
    # The bands of one chamfer follow its first row, and the last of them has no end.
    size = np.round(size, 9)
    places = first.copy()
    while (beyond := size > table["up_to"][places]).any():
        places += beyond
    return LargestChamfer(radial=table["radial"][places], axial=table["axial"][places])


@worksheet_function(source=f"{HANDBOOK}, Table 15.1")
def shoulder(chamfer: Chamfer, bore: Bore | None = None, outside: Outside | None = None) -> Shoulder:
    """The largest fillet and the least shoulder height that suit a bearing's chamfer.

    From the table; da = bore + 2 h and Da = outside − 2 h, where the diameters are given.

    A large axial load needs a higher shoulder. The reduced height is not for tapered roller, angular contact
    or spherical roller bearings. The shoulder must also clear the cage, which only the maker's table shows.

    >>> shoulder(1.1, "height")
    3.5
    """
    rows = published("shoulders").match("chamfer", chamfer)
    height = rows["height"]
    shaft = np.array(np.nan) if bore is None else bore + 2 * height
    housing = np.array(np.nan) if outside is None else outside - 2 * height
    require(
        ~(housing <= (0 if bore is None else bore)),
        "outside {outside} mm leaves no room for a shoulder {height} mm high",
        outside=outside,
        height=height,
    )
    return Shoulder(
        fillet=rows["fillet"],
        height=height,
        reduced_height=rows.get("reduced_height"),
        shaft_shoulder=shaft,
        housing_shoulder=housing,
    )


@worksheet_function(source=f"{HANDBOOK}, Table 15.2")
def undercut(chamfer: Chamfer) -> Undercut:
    """The grinding undercut at the shoulder of a ground shaft or housing.

    From the table, for the standard chamfers from 1 to 7.5 mm.

    >>> undercut(1.5)
    Undercut(width=3.2, depth=0.4, radius=2.0)
    """
    rows = published("undercuts").match("chamfer", chamfer)
    return Undercut(width=rows["width"], depth=rows["depth"], radius=rows["radius"])


@worksheet_function(source=HCH)
def snap_ring(outside: Outside, series: SnapRingSeries) -> SnapRing:
    """The snap ring groove in the outer ring of a bearing (suffix N), and its locating snap ring (NR).

    From the table, for the standard outside diameters to 200 mm. The cover's bore is tabled for series 18 and
    19 only.

    >>> snap_ring(80, 62, "ring_outside")
    86.6
    """
    table = published("snap_rings").where(series="2, 3, 4" if series in ("2", "3", "4") else series)
    rows = table.match("outside", outside)
    return SnapRing(**{item: rows.get(item) for item in SnapRing.__annotations__})
