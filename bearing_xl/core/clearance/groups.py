"""Radial internal clearance of a bearing before it is mounted."""

from typing import Annotated, TypeAlias

from bearing_xl.bearings.api import Bearing, Bore, Family
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import (
    BearingError,
    Cause,
    CellError,
    Choice,
    Flag,
    FloatArray,
    Quantity,
    Record,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.tables.published import Published, published

# Smallest first.
ISO_GROUPS = ("C2", "CN", "C3", "C4", "C5")

Group: TypeAlias = Annotated[
    str,
    Choice(
        "Clearance group; CM (motors) and MC1 to MC6 (miniature) are for deep groove bearings",
        {
            "C2": ["group 2"],
            "CN": ["C0", "normal", "N", "group N"],
            "C3": ["group 3"],
            "C4": ["group 4"],
            "C5": ["group 5"],
            "CM": [],
            **{f"MC{number}": [] for number in range(1, 7)},
        },
    ),
]
_TABLES = {
    (Family.BALL, False): "clearance_deep_groove",
    (Family.DEEP_GROOVE, False): "clearance_deep_groove",
    (Family.CYLINDRICAL, False): "clearance_cylindrical_roller",
    (Family.SPHERICAL, False): "clearance_spherical_roller",
    (Family.SPHERICAL, True): "clearance_spherical_roller_tapered_bore",
}


def clearance_table(bearing: Bearing, tapered_bore: bool) -> Published:
    name = _TABLES.get((bearing.family, tapered_bore))
    if name is None:
        raise BearingError(
            f"there is no clearance table for {bearing}{' with a tapered bore' if tapered_bore else ''}; the "
            "tables are for deep groove, cylindrical roller and (with either bore) spherical roller bearings",
            CellError.NA,
            Cause.NO_CLEARANCE_TABLE,
        )
    warn(bearing.family is Family.BALL, '"ball" is taken as a deep groove bearing')
    return published(name)


class Clearance(Record):
    min: Annotated[FloatArray, Quantity("Smallest radial clearance", "µm")]
    max: Annotated[FloatArray, Quantity("Largest radial clearance", "µm")]


@worksheet_function(source=f"ISO 5753-1; {HANDBOOK}, Table 9.1")
def clearance(
    bore: Bore,
    group: Group,
    bearing: Bearing = default("deep groove"),
    tapered_bore: Annotated[
        bool, Flag("Whether the bore is tapered; omitted, as the designation says, or no")
    ]
    | None = None,
) -> Clearance:
    """The radial internal clearance of an unmounted deep groove, cylindrical or spherical roller bearing.

    From the table of the type, by bore and group, with no load on the bearing.

    Cylindrical roller bearings are those with a cylindrical bore and interchangeable rings. CM and MC1 to
    MC6 are makers' groups, not ISO's.

    >>> clearance(40, "C3")
    Clearance(min=15.0, max=33.0)
    """
    bearing.require_size(bore=bore)
    if bearing.features.is_insert:
        raise BearingError(
            "there is no clearance table for insert bearings; ask the maker",
            CellError.NA,
            Cause.NO_CLEARANCE_TABLE,
        )
    warn(
        bearing.features.clearance not in ("", group),
        f"the designation says {bearing.features.clearance}, but {group} is used",
    )
    table = clearance_table(
        bearing, bearing.features.has_tapered_bore if tapered_bore is None else tapered_bore
    )
    rows = table.where(group=group).band(bore, "bore", includes_start=group == "CM")
    return Clearance(min=rows["min"], max=rows["max"])


class MeasuredClearance(Record):
    min: Annotated[FloatArray, Quantity("Smallest reading allowed under the measuring load", "µm")]
    max: Annotated[FloatArray, Quantity("Largest reading allowed under the measuring load", "µm")]
    load: Annotated[FloatArray, Quantity("Measuring load", "N")]
    added_to_min: Annotated[FloatArray, Quantity("What the load adds to the smallest clearance", "µm")]
    added_to_max: Annotated[FloatArray, Quantity("What the load adds to the largest clearance", "µm")]


@worksheet_function(source=f"{HANDBOOK}, Tables 9.1 and 9.2")
def measured_clearance(bore: Bore, group: Group) -> MeasuredClearance:
    """What a gauge should read for a deep groove bearing's clearance, under the standard measuring load.

    Reading = clearance of the group + elastic deflection under the load, from the table.

    To get the true clearance from a reading, subtract the amount added. For bores from 10 to 200 mm.

    >>> measured_clearance(40, "C3", "min")
    21.0
    """
    added = published("clearance_measuring_load").where(group=group).band(bore, "bore", includes_start=True)
    unloaded = clearance(bore, group)
    return MeasuredClearance(
        min=step("Smallest clearance", unloaded.min, "µm") + added["added_to_min"],
        max=step("Largest clearance", unloaded.max, "µm") + added["added_to_max"],
        load=added["load"],
        added_to_min=added["added_to_min"],
        added_to_max=added["added_to_max"],
    )
