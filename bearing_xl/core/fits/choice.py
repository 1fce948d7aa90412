"""Which tolerance class to give a shaft and a housing."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Family, Rating
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    ObjectArray,
    Quantity,
    Text,
    default,
    objects,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Load
from bearing_xl.tables.published import published

LoadClass: TypeAlias = Annotated[
    str,
    Choice(
        "How heavy the load is (see BRG_LOAD_CLASS)",
        {"light": ["fluctuating"], "normal": [], "heavy": [], "shock": []},
    ),
]
RotatingLoad: TypeAlias = Annotated[
    str,
    Choice(
        "The ring that the load travels round: the turning one, or under unbalance the still one",
        {
            "inner ring": ["inner"],
            "outer ring": ["outer"],
            "indeterminate": ["both"],
            "axial": ["axial load", "none"],
        },
    ),
]
_FINER = {"js6": "js5", "k6": "k5", "m6": "m5"}


@worksheet_function(source=f"{HANDBOOK}, Table 8.2, note 1")
def load_class(
    C: Rating,
    P: Load,
    light: Annotated[FloatArray, Quantity("P / C up to which a load is light", above=0, below=1)] = default(
        0.06
    ),
    normal: Annotated[FloatArray, Quantity("P / C up to which it is normal", above=0, below=1)] = default(
        0.12
    ),
) -> Annotated[ObjectArray, Text("light, normal or heavy")]:
    """Whether a load counts as light, normal or heavy in the choice of fits.

    Light up to P = 0.06 · C, normal up to 0.12 · C, heavy above.

    NTN's catalogue 2203/E draws the lines at 0.05 and 0.10.

    >>> load_class(29_100, 3_200)
    'normal'
    """
    require(light < normal, "light = {light} must be below normal = {normal}", light=light, normal=normal)
    ratio = np.round(step("P / C", P / C), 12)
    return np.select([ratio <= light, ratio <= normal], ["light", "normal"], "heavy").astype(object)


def _shaft_class_of_any_size(case: str, need: str) -> ObjectArray:
    row = published("shaft_classes_any_size").row(case=case)
    step("Case", case, how=row["remark"])
    return objects([(need == "precision" and row["precision_class"]) or row["class"]])


def _require_ordinary_tolerances(bearing: Bearing) -> None:
    """The same class gives another fit on a ring whose own limits differ."""
    if bearing.features.has_own_tolerances:
        raise BearingError(f"{bearing} takes its maker's own fits", CellError.NA)
    if bearing.is_inch_tapered or bearing.features.precision.startswith("ABMA"):
        raise BearingError(
            "the table is for metric bearings; inch ones deviate upwards and take their maker's own fits",
            CellError.NA,
        )
    if bearing.features.precision in ("P5", "P4", "P2"):
        raise BearingError(
            f"the table is for classes 0, 6X and 6, and {bearing.features.precision} needs closer seats",
            CellError.NA,
        )


def _require_spherical_thrust(bearing: Bearing) -> None:
    if bearing.family is not Family.THRUST_SPHERICAL:
        raise BearingError(
            f"the tables give fits under radial load to no {bearing.family.value} bearing", CellError.NA
        )


@worksheet_function(source=f"{HANDBOOK}, Tables 8.2 and 8.4")
def shaft_class(
    bore: Bore,
    load: LoadClass,
    bearing: Bearing = default("deep groove"),
    rotating_load: RotatingLoad | None = None,
    need: Annotated[
        str,
        Choice(
            "A special need: more precision, an inner ring that slides, or an adapter or withdrawal sleeve",
            ["standard", "precision", "sliding", "sleeve"],
        ),
    ] = default("standard"),
) -> Annotated[ObjectArray, Text("ISO 286 class of the shaft")]:
    """The recommended tolerance class of a solid steel shaft, for a radial or thrust bearing of class 0 or 6.

    From the table, by bore, type and load. Unless rotating_load says otherwise, the load rotates on the inner
    ring of a radial bearing, and is purely axial on a thrust bearing.

    The table has gaps, which are #N/A: ball bearings under heavy load, spherical roller bearings under light
    load, needle roller bearings, and the largest sizes. A tapered bore is taken to sit on a sleeve.
    "precision" changes the class only under a light or a stationary load.

    >>> shaft_class(40, "normal")
    'k5'
    """
    _require_ordinary_tolerances(bearing)
    rotating_load = rotating_load or ("axial" if bearing.is_thrust else "inner ring")
    stationary = rotating_load == "outer ring"
    if need == "sliding" and (bearing.is_thrust or not stationary):
        raise BearingError('only a radial bearing whose rotating_load is "outer ring" may slide on its shaft')
    if need == "sleeve" and bearing.is_thrust:
        raise BearingError("a thrust bearing does not sit on a sleeve")
    if need == "sleeve" or bearing.features.has_tapered_bore:
        return _shaft_class_of_any_size("sleeve", need)
    bearing.require_size(bore=bore)
    if rotating_load == "axial":
        return _shaft_class_of_any_size(
            "thrust bearing with axial load" if bearing.is_thrust else "axial load", need
        )
    if bearing.is_thrust:
        _require_spherical_thrust(bearing)
        if stationary:
            return _shaft_class_of_any_size("thrust bearing with stationary load", need)
        return published("shaft_classes").where(bearing=bearing.family.value).band(bore, "bore")["class"]
    if stationary:
        return _shaft_class_of_any_size(
            "stationary load and sliding ring" if need == "sliding" else "stationary load", need
        )
    load = "heavy" if load == "shock" else load
    column = bearing.traits.shaft_class_row or bearing.family.value
    classes = published("shaft_classes").where(load=load, bearing=column).band(bore, "bore")["class"]
    warn(load == "heavy", "with this fit, use a bearing with more clearance than CN")
    if need == "precision" and load == "light":
        return objects([_FINER.get(name, name) for name in classes])
    return classes


@worksheet_function(source=f"{HANDBOOK}, Table 8.3; for thrust bearings, Bearing Centre's table of seats")
def housing_class(
    load: LoadClass,
    bearing: Bearing = default("deep groove"),
    rotating_load: RotatingLoad | None = None,
    need: Annotated[
        str,
        Choice(
            "A special need: precise or quiet running, a hot shaft and inner ring, or a thin-walled housing",
            ["standard", "precision", "quiet", "hot shaft", "thin housing"],
        ),
    ] = default("standard"),
) -> Annotated[ObjectArray, Text("ISO 286 class of the housing bore")]:
    """The recommended tolerance class of a steel or cast iron housing, for a bearing of class 0 or 6.

    From the table, by load and need. Unless rotating_load says otherwise, the load rotates on the inner ring
    of a radial bearing, and is purely axial on a thrust bearing.

    A split housing takes only H7, H8 or G7. Where the table has no row for a need, the result is #N/A. Where
    it lists two classes for one load, this is the tighter; BRG_EXPLAIN names the other.

    >>> housing_class("normal")
    'H7'
    """
    _require_ordinary_tolerances(bearing)
    rotating_load = rotating_load or ("axial" if bearing.is_thrust else "inner ring")
    if rotating_load == "axial" and bearing.family is not Family.THRUST_BALL:
        raise BearingError(
            "under a purely axial load the tables give no class: leave the outer ring radial play",
            CellError.NA,
        )
    if bearing.is_thrust:
        if need != "standard":
            raise BearingError(
                f'the table for thrust bearings has no class for the need "{need}"', CellError.NA
            )
        row = published("housing_classes_thrust").row(
            bearing=bearing.family.value, rotating_load=rotating_load
        )
        return objects([row["class"]])
    row = published("housing_classes").row(rotating_load=rotating_load, need=need, load=load)
    step("Remark", row["remark"])
    return objects([row["roller" if bearing.is_roller else "ball"]])
