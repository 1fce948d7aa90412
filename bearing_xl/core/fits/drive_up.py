"""Mounting a bearing with a tapered bore: how far to drive it up, and on which sleeve."""

from typing import Annotated, Any

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.bearings.designations.sleeves import adapter_sleeves, shaft_under
from bearing_xl.core.clearance.groups import clearance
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
    is_unknown,
    require,
    warn,
    worksheet_function,
)
from bearing_xl.declare.trace import Remark, explain_gap, unrecorded
from bearing_xl.tables.published import published

USUAL_TABLE = "SKF 6000"
_MAKERS = {USUAL_TABLE: ["URB"], "SKF 17000": ["SKF", "SKF 10000"], "NSK": [], "NTN": [], "NTN ULTAGE": []}
_MADE_WITH_SLOW_TAPER = ("240", "241")


class DriveUp(Record):
    reduction_min: Annotated[FloatArray, Quantity("Least reduction of the radial clearance", "µm")]
    reduction_max: Annotated[FloatArray, Quantity("Greatest reduction of the radial clearance", "µm")]
    residual: Annotated[FloatArray, Quantity("Least clearance that must be left", "µm")]
    drive_up_min: Annotated[FloatArray, Quantity("Least axial drive-up", "mm")]
    drive_up_max: Annotated[FloatArray, Quantity("Greatest axial drive-up", "mm")]
    nut_angle: Annotated[FloatArray, Quantity("Turn of the nut from first contact", "°")]
    sleeve: Annotated[ObjectArray, Text("Adapter sleeve")]
    shaft: Annotated[FloatArray, Quantity("Diameter of the shaft under the sleeve", "mm")]
    nut: Annotated[ObjectArray, Text("Lock nut")]
    housing: Annotated[ObjectArray, Text("Split plummer block")]
    stop_min: Annotated[FloatArray, Quantity("Lowest reading of the feeler gauge to stop at", "µm")]
    stop_max: Annotated[FloatArray, Quantity("Highest reading of the feeler gauge to stop at", "µm")]
    unmounted_min: Annotated[FloatArray, Quantity("Smallest clearance of its group, unmounted", "µm")]
    unmounted_max: Annotated[FloatArray, Quantity("Largest clearance of its group, unmounted", "µm")]
    source: Annotated[ObjectArray, Text("Whose table was used")]


@worksheet_function(source='The makers\' tables in BRG_TABLE("drive_up_spherical") and its neighbours')
def drive_up(
    designation: Bearing,
    measured: Annotated[FloatArray, Quantity("Radial clearance measured before mounting", "µm", above=0)]
    | None = None,
    maker: Annotated[str, Choice(f"Whose table; left out, {USUAL_TABLE}", _MAKERS)] | None = None,
) -> DriveUp:
    """How to mount a spherical roller or self-aligning ball bearing with a tapered bore, and on which sleeve.

    Stop between measured − reduction_max and measured − reduction_min, and never below the residual.

    The feeler gauge is the better guide, as the start of the drive-up is uncertain. The tables are for a
    solid steel shaft, and not for SKF's hydraulic method. The nut's angle is SKF's where it prints one, and
    else 360° · drive_up_min / pitch. The clearance group is the designation's, or else CN.

    Args:
        designation: A bearing number with K, such as "22215 EK/C3"; it may name its sleeve, as in "+ HE 315"

    >>> drive_up("22215 EK", "stop_max", 80)
    40.0
    """
    if not (designation.designation and designation.features.has_tapered_bore):
        raise BearingError(f"{designation} has no tapered bore; that is the suffix K or K30", CellError.NA)
    group, bore = designation.features.clearance or "CN", designation.value("bore")
    is_slow_taper = "1:30" in designation.designation.feature("ring_shape")
    is_doubtful = designation.series in _MADE_WITH_SLOW_TAPER and not is_slow_taper
    warn(is_doubtful, "this series mostly has a taper of 1:30; if so, write K30")
    figures = _figures(designation, maker, group, "30" if is_slow_taper else "12")
    parts, pitch = _parts(designation, has_sleeve=not is_slow_taper)
    by_pitch = 360 * figures["drive_up_min"] / pitch
    angle = np.where(is_unknown(figures["nut_angle"]) | is_slow_taper, by_pitch, figures["nut_angle"])
    low, high = _unmounted(designation, bore, group)
    stop_min = stop_max = array_of(np.nan)
    if measured is None:
        explain_gap(
            ["stop_min", "stop_max"], Remark(np.array([True]), lambda _: "give measured", CellError.NA)
        )
    else:
        stop_min = np.fmax(measured - figures["reduction_max"], np.fmax(figures["residual"], 0))
        stop_max = measured - figures["reduction_min"]
        problem = "a clearance of {measured} µm would leave too little; check the reading and its unit"
        require(stop_max >= stop_min, problem, measured=measured)
        unlike = f"the measured clearance is outside the {{low}} to {{high}} µm of {group}"
        warn((measured < low) | (measured > high), unlike, low=low, high=high)
    readings = {"stop_min": stop_min, "stop_max": stop_max, "unmounted_min": low, "unmounted_max": high}
    return DriveUp(**figures | {"nut_angle": angle}, **parts, **readings)


def _figures(bearing: Bearing, maker: str | None, group: str, taper: str) -> dict[str, Any]:
    bore = array_of([bearing.value("bore")])
    if bearing.family is Family.SPHERICAL:
        source = maker or USUAL_TABLE
        rows = published("drive_up_spherical").where(maker=source).band(bore, "bore")
        drive_ups = rows.get(f"on_{taper}_min"), rows.get(f"on_{taper}_max")
    elif bearing.family is Family.SELF_ALIGNING and (maker or "SKF").startswith("SKF") and taper == "12":
        source, rows = "SKF 17000 and URB", published("drive_up_self_aligning").match("bore", bore)
        drive_ups = rows["drive_up"], rows["drive_up"]
    else:
        whose = f" of {maker}" if maker else ""
        raise BearingError(f"there is no table{whose} for mounting {bearing}", CellError.NA)
    residual = rows.get(f"least_{group}") if f"least_{group}" in rows.table.columns else array_of([np.nan])
    warn(is_unknown(residual), f"{source} gives no least clearance for {group}")
    warn(maker == "NSK" and group == "C3", "with C3, NSK asks for the greatest reduction")
    return {
        **{name: rows[name] for name in ("reduction_min", "reduction_max")},
        **dict(zip(("drive_up_min", "drive_up_max"), drive_ups, strict=True)),
        "residual": residual,
        "nut_angle": rows.get("nut_angle"),
        "source": source,
    }


def _parts(bearing: Bearing, *, has_sleeve: bool) -> tuple[dict[str, Any], float]:
    """Sleeve, shaft, nut and housing, and the pitch of the nut's thread."""
    assert bearing.designation is not None
    bore, named = bearing.value("bore"), bearing.designation.feature("sleeve")
    rows = (row for row in published("sleeve_series").records() if row["series"] == float(bearing.series))
    series = next((row["sleeve"] for row in rows if row["over"] < bore <= row["up_to"] and has_sleeve), None)
    usual = series and f"{series}{bore / 5:02.0f}"
    if named and usual and not named.startswith("A"):
        warn(named.split()[1] != usual.split()[1], f"the usual sleeve for this bearing is {usual}")
    sleeve = named or usual
    if not sleeve or sleeve.startswith("A") or bore not in adapter_sleeves():
        return {"sleeve": sleeve, "shaft": np.nan, "nut": None, "housing": None}, np.nan
    thread = adapter_sleeves()[bore]
    blocks = (row for row in published("plummer_blocks").records() if row["bore"] == bore)
    housing = next((row["housing"] for row in blocks if bearing.series in row["series"].split()), None)
    is_slim = sleeve.split()[1][:-2] == "30"
    nut = thread["nut"].replace("KM", "KML") if is_slim else thread["nut"]
    return {"sleeve": sleeve, "shaft": shaft_under(sleeve, bore), "nut": nut, "housing": housing}, thread[
        "pitch"
    ]


def _unmounted(bearing: Bearing, bore: float, group: str) -> tuple[FloatArray, FloatArray]:
    try:
        with unrecorded():
            found = clearance(bore, group, bearing=bearing)
    except BearingError:
        return array_of(np.nan), array_of(np.nan)
    return array_of(found.min), array_of(found.max)
