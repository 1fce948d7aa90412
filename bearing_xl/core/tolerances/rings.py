"""The tolerances of the bearing itself: ISO 492, ISO 199, and ANSI/ABMA 19 for inch tapered bearings."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Family, fitted_diameter
from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.core.tolerances.precision_classes import Precision, PrecisionClass, read_precision
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    Record,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.tables.published import Published, Rows, published

RADIAL = "radial_tolerances"
TAPERED = "tapered_tolerances"
INCH_TAPERED = "inch_tapered_tolerances"
THRUST = "thrust_tolerances"
_SET_BY_THE_BORE = (
    "width_lower",
    "width_upper",
    "matched_width_lower",
    "width_variation",
    "thickness_variation",
)
_VARIATIONS = ("variation_9", "variation_01", "variation_234")

Ring: TypeAlias = Annotated[
    str,
    Choice(
        "The ring; of a thrust bearing, inner is the shaft washer and outer the housing washer",
        {
            "inner": ["inner ring", "bore", "cone", "shaft washer"],
            "outer": ["outer ring", "outside", "cup", "housing washer"],
        },
    ),
]


class RingTolerances(Record):
    lower: Annotated[FloatArray, Quantity("Lower deviation of the mean diameter, Δdmp or ΔDmp", "µm")]
    upper: Annotated[FloatArray, Quantity("Upper deviation of the mean diameter, Δdmp or ΔDmp", "µm")]
    radial_runout: Annotated[FloatArray, Quantity("Radial runout, Kia or Kea", "µm")]
    axial_runout: Annotated[FloatArray, Quantity("Axial runout, Sia or Sea", "µm")]
    squareness: Annotated[FloatArray, Quantity("Face to bore Sd, or outside surface to face SD", "µm")]
    width_lower: Annotated[FloatArray, Quantity("Lower deviation of the ring's width, ΔBs or ΔCs", "µm")]
    width_upper: Annotated[FloatArray, Quantity("Upper deviation of the ring's width, ΔBs or ΔCs", "µm")]
    matched_width_lower: Annotated[FloatArray, Quantity("width_lower of a ring made for a matched set", "µm")]
    width_variation: Annotated[FloatArray, Quantity("Variation of the ring's width, VBs or VCs", "µm")]
    mean_variation: Annotated[FloatArray, Quantity("Variation of the mean diameter, Vdmp or VDmp", "µm")]
    variation_9: Annotated[
        FloatArray, Quantity("Variation in one plane, Vdp or VDp: diameter series 9", "µm")
    ]
    variation_01: Annotated[FloatArray, Quantity("Variation in one plane: diameter series 0 and 1", "µm")]
    variation_234: Annotated[FloatArray, Quantity("Variation in one plane: diameter series 2, 3 and 4", "µm")]
    variation_capped: Annotated[FloatArray, Quantity("Variation in one plane: with seals or shields", "µm")]
    single_lower: Annotated[FloatArray, Quantity("Lower deviation of a single diameter, Δds or ΔDs", "µm")]
    single_upper: Annotated[FloatArray, Quantity("Upper deviation of a single diameter, Δds or ΔDs", "µm")]
    thickness_variation: Annotated[FloatArray, Quantity("Of a thrust bearing's washer, Si or Se", "µm")]


class AssembledWidth(Record):
    lower: Annotated[FloatArray, Quantity("Lower deviation of the bearing's width, ΔTs", "µm")]
    upper: Annotated[FloatArray, Quantity("Upper deviation of the bearing's width, ΔTs", "µm")]
    cone_lower: Annotated[FloatArray, Quantity("Lower deviation of the cone's effective width, ΔT1s", "µm")]
    cone_upper: Annotated[FloatArray, Quantity("Upper deviation of the cone's effective width, ΔT1s", "µm")]
    cup_lower: Annotated[FloatArray, Quantity("Lower deviation of the cup's effective width, ΔT2s", "µm")]
    cup_upper: Annotated[FloatArray, Quantity("Upper deviation of the cup's effective width, ΔT2s", "µm")]


def class_in_force(given: PrecisionClass, bearing: Bearing | None) -> PrecisionClass:
    """A class written in the designation stands in for the default, P0."""
    if bearing is None or not bearing.features.precision:
        return given
    if bearing.features.precision in ("SP", "UP"):
        if given.name == "P0":
            problem = f"no table is built in for the class {bearing.features.precision}"
            raise BearingError(f"{problem}; take the maker's limits, or give the class to use", CellError.NA)
        return given
    written = read_precision(bearing.features.precision.replace("ABMA", "inch"))
    if given.name == "P0":
        step("Tolerance class", written.name, how="from the designation")
        return written
    warn(given.comparable != written.comparable, f"the designation says {written}, but {given} is used")
    return given


def _table_and_class(precision: PrecisionClass, bearing: Bearing | None) -> tuple[str, str]:
    precision = class_in_force(precision, bearing)
    tapered = bearing is not None and bearing.family is Family.TAPERED
    if not (precision.metric or precision.inch):
        raise BearingError(f"there is no table for {precision} of ANSI/ABMA 19.1", CellError.NA)
    if (bearing is not None and bearing.is_inch_tapered) or not precision.metric:
        if not precision.inch:
            raise BearingError(f"an inch tapered bearing has class 4, 2, 3, 0 or 00, not {precision}")
        if bearing is not None and not tapered:
            raise BearingError(f"the class {precision} is for inch tapered roller bearings, not {bearing}")
        return INCH_TAPERED, precision.inch
    if bearing is not None and (
        not bearing.traits.has_tolerance_table or bearing.features.has_own_tolerances
    ):
        raise BearingError(f"there is no tolerance table for {bearing}; ask its maker", CellError.NA)
    if tapered:
        warn(precision.metric == "P6", "ISO 492 has no class 6 for tapered bearings; these are HCH's limits")
        return TAPERED, precision.metric
    if precision.metric == "P6X":
        raise BearingError('P6X is for tapered roller bearings only; give bearing as "tapered"', CellError.NA)
    return THRUST if bearing is not None and bearing.is_thrust else RADIAL, precision.metric


def ring_rows(size: FloatArray, ring: str, precision: PrecisionClass, bearing: Bearing | None) -> Rows:
    """The rows of the tolerance table that applies, for a caller that needs only a few of its columns."""
    if ring == "inner" and bearing is not None and bearing.features.has_tapered_bore:
        raise BearingError("the tolerance tables are for cylindrical bores, not tapered ones", CellError.NA)
    if bearing is not None:
        bearing.require_size(**{"bore" if ring == "inner" else "outside": size})
    table, name = _table_and_class(precision, bearing)
    return _band(published(table).where(ring=ring, precision=name), size, "size")


def _band(table: Published, size: FloatArray, name: str, *, required: bool = True) -> Rows:
    # ISO 492 takes the ends 0.6 mm and 2.5 mm into the first bands of radial bearings.
    return table.band(size, name, includes_start=table.name == RADIAL, required=required)


def _items(rows: Rows) -> dict[str, FloatArray]:
    columns = {name: name for name in RingTolerances.__annotations__}
    if "variation" in rows.table.columns:
        columns |= dict.fromkeys(_VARIATIONS, "variation")
    if rows.table.name == INCH_TAPERED:
        columns |= {"single_lower": "lower", "single_upper": "upper"}
    return {
        item: rows.get(column) if column in rows.table.columns else np.array(np.nan)
        for item, column in columns.items()
    }


@worksheet_function(source=f"ISO 492, ISO 199 and ANSI/ABMA 19; {HANDBOOK}, Table 5.1; {HCH}")
def tolerance(
    size: Annotated[FloatArray, fitted_diameter("Diameter", "ring", lambda ring: ring == "inner")],
    ring: Ring,
    precision: Precision = default("P0"),
    bearing: Bearing | None = None,
    bore: Bore | None = None,
) -> RingTolerances:
    """The dimensional and running tolerances of one ring of a bearing.

    From the table for radial, metric tapered, inch tapered or thrust bearings. An item that the class does
    not limit is #N/A. Tapered and thrust bearings have one variation for all diameter series.

    The width of an outer ring mostly follows the bore: give `bore`, or a designation. A class in the
    designation (6208P5) stands in for P0.

    Args:
        size: Bore of the inner ring, or outside diameter of the outer ring
        bearing: A type ("tapered", "inch tapered", "thrust ball") or a designation; omitted, a radial bearing
            other than a tapered one
        bore: Bore of the bearing, for the width tolerances of an outer ring

    >>> tolerance(40, "inner", "lower")
    -12.0
    """
    rows = ring_rows(size, ring, precision, bearing)
    items = _items(rows)
    if ring == "outer" and bearing is not None:
        bore = bearing.fill("bore", bore)
    if ring == "outer" and bore is not None:
        require(
            bore < size, "bore {bore} mm must be below the outside diameter {size} mm", bore=bore, size=size
        )
        inner = published(rows.table.name).where(ring="inner", precision=rows.table["precision"][0])
        of_inner = _items(_band(inner, bore, "bore", required=False))
        # An inch cup has widths of its own; a gap in them is not filled from the cone.
        for item in () if rows.table.name == INCH_TAPERED else _SET_BY_THE_BORE:
            items[item] = np.where(np.isnan(items[item]), of_inner[item], items[item])
    grooved = bearing is None or not (bearing.is_roller or bearing.family is Family.SELF_ALIGNING)
    if rows.table.name == RADIAL and not grooved:
        items["axial_runout"] = np.array(np.nan)
    return RingTolerances(**items)


@worksheet_function(source=f"ISO 492 and ANSI/ABMA 19; {HCH}")
def tapered_width(
    bore: Bore, precision: Precision = default("P0"), bearing: Bearing = default("tapered")
) -> AssembledWidth:
    """The deviations of the assembled width T of a single-row tapered roller bearing, its cone and its cup.

    From the table, by the bore. They set the axial play that a spacer or a shim must take up.

    Args:
        bearing: "tapered", "inch tapered" or a designation

    >>> tapered_width(100, "lower")
    -200.0
    """
    if bearing.family is not Family.TAPERED or bearing.count > 1:
        raise BearingError(f"bearing must be a single-row tapered roller bearing, not {bearing}")
    bearing.require_size(bore=bore)
    _, name = _table_and_class(precision, bearing)
    rows = published("tapered_widths").where(precision=name).band(bore, "bore")
    return AssembledWidth(**{item: rows.get(item) for item in AssembledWidth.__annotations__})
