"""The free space of a bearing, and its first fill of grease."""

import math
import re
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Family, Outside, Width, own
from bearing_xl.core.fits.rings import require_section
from bearing_xl.core.sources import HANDBOOK, HCH, PRECISION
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
    worksheet_function,
)
from bearing_xl.tables.published import published

STEEL_KG_PER_CM3 = 0.0078
_FILL_RULES = {
    "bearing": [],
    "housing": [],
    "HCH": [],
    "high speed": [],
    "spindle ball": ["spindle angular contact"],
    "spindle cylindrical": [],
    "spindle tapered": [],
}
_FAST_SPINDLE_DMN = 650_000
_SERIES_WITHOUT_FACTOR = ("160", "NU4", "N4")

Cage: TypeAlias = Annotated[
    str,
    Choice(
        "Cage; omitted, as the designation says, or pressed", {"pressed": ["sheet"], "machined": ["solid"]}
    ),
]


@worksheet_function(source=f"{HANDBOOK}, eq. 12.1 and Table 12.4; {HCH}, Bearing free space")
def free_space(
    mass: Annotated[FloatArray, own("mass")],
    bearing: Bearing = default("deep groove"),
    cage: Cage | None = None,
    bore: Bore | None = None,
    outside: Outside | None = None,
    width: Width | None = None,
) -> Annotated[FloatArray, Quantity("Free space V", "cm³")]:
    """Estimate of the free space inside an open bearing.

    V = K · mass, with K by type and cage. Given bore, outside and width, V = π/4 · B · (D² − d²) less the
    volume of the steel, at 7,800 kg/m³.

    A designation that has no K takes the second way. The type "cylindrical roller" is taken as NU.

    >>> round(free_space(0.366), 1)
    22.3
    """
    if bore is None and outside is None and width is None:
        # The first word of "machined brass" or "pressed steel"; other cages have no factor.
        cage = cage or (bearing.features.cage or "pressed").split()[0]
        K = _space_factor(bearing, cage)
        if K is not None:
            return K * mass
        if bearing.designation is None:
            raise BearingError(
                f"there is no factor K for {bearing} with a {cage} cage; give bore, outside and width",
                CellError.NA,
            )
    bore, outside, width = (
        bearing.fill("bore", bore),
        bearing.fill("outside", outside),
        bearing.fill("width", width),
    )
    if bore is None or outside is None or width is None:
        raise BearingError("give all of bore, outside and width")
    require_section(bore, outside)
    envelope = step("Envelope", math.pi / 4 * width * (outside**2 - bore**2) / 1000, "cm³")
    space = envelope - step("Steel", mass / STEEL_KG_PER_CM3, "cm³")
    require(space > 0, "mass = {mass} kg is more than a solid steel ring of this size weighs", mass=mass)
    return space


class GreaseFill(Record):
    min: Annotated[FloatArray, Quantity("Least volume of grease", "cm³")]
    max: Annotated[FloatArray, Quantity("Largest volume of grease", "cm³")]
    min_mass: Annotated[FloatArray, Quantity("Least mass of grease", "g")]
    max_mass: Annotated[FloatArray, Quantity("Largest mass of grease", "g")]


@worksheet_function(
    source=f"{HANDBOOK}, §12.1; {HCH}, Bearing free space and grease volume; {PRECISION}, §7.1"
)
def grease_fill(
    space: Annotated[FloatArray, Quantity("Free space of the bearing or housing", "cm³", above=0)],
    rule: Annotated[str, Choice("What is filled", _FILL_RULES)] = default("bearing"),
    density: Annotated[
        FloatArray, Quantity("Density of the grease, from its data sheet", "g/cm³", at_least=0.6, at_most=3)
    ]
    | None = None,
    dmn: Annotated[FloatArray, Quantity('Speed factor dm·n, for "spindle ball"', "mm/min", above=0)]
    | None = None,
) -> GreaseFill:
    """The first fill of grease for a bearing or its housing.

    30 to 40 % of a bearing's free space and 30 to 60 % of a housing's (NTN); 25 to 35 % by HCH's rule,
    and 10 to 15 % at very high speed. In a spindle: 15 to 20 % for angular contact ball bearings, but 12 to
    17 % above a dm·n of 650,000; 10 to 15 % for cylindrical and 15 to 20 % for tapered roller bearings.

    The masses need the density: one grease can be twice as heavy as another. The least fill shortens a
    spindle's running-in.

    >>> grease_fill(20, "max")
    8.0
    """
    share = published("grease_fill").row(rule=rule)
    if rule == "spindle ball":
        if dmn is None:
            raise BearingError('"spindle ball" depends on the speed: give dmn (see BRG_DMN)')
        fast = published("grease_fill").row(rule="spindle ball at high speed")
        share = {end: np.where(dmn > _FAST_SPINDLE_DMN, fast[end], share[end]) for end in ("min", "max")}
    low, high = space * step("Least", share["min"], "%") / 100, space * step("Most", share["max"], "%") / 100
    grams = np.nan if density is None else density
    return GreaseFill(min=low, max=high, min_mass=low * grams, max_mass=high * grams)


def _space_factor(bearing: Bearing, cage: str) -> float | None:
    kind = bearing.family.value
    if bearing.family is Family.CYLINDRICAL:
        kind = re.sub(r"\d.*", "", bearing.series or "NU")
    double_row = bearing.rows > 1 and bearing.family is not Family.SPHERICAL
    if not (bearing.series in _SERIES_WITHOUT_FACTOR or double_row or bearing.features.is_full_complement):
        for row in published("free_space_factors").records():
            if (row["bearing"], row["cage"]) == (kind, cage):
                return step("K", float(row["K"]), "cm³/kg", f"{kind}, {cage} cage")
    return None
