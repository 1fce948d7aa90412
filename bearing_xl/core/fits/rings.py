"""A ring on its seat, as two thick-walled cylinders: their diameters, materials and stiffness."""

from typing import Annotated, NamedTuple, TypeAlias

from bearing_xl.bearings.api import Bearing, Bore, Outside
from bearing_xl.core.sources import HANDBOOK, PRECISION
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.tables.published import published

MICROMETRES_PER_MM = 1000

Ring: TypeAlias = Annotated[
    str,
    Choice("The ring that is fitted", {"inner": ["inner ring", "shaft"], "outer": ["outer ring", "housing"]}),
]
Seat: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        "Bore of a hollow shaft, or outside diameter of the housing; omitted, it is solid", "mm", at_least=0
    ),
]
Raceway: TypeAlias = Annotated[
    FloatArray, Quantity("Mean raceway diameter of that ring; omitted, it is estimated", "mm", above=0)
]
Material: TypeAlias = Annotated[
    str,
    Choice(
        "Material of the shaft or housing, with typical constants",
        {
            "steel": ["cast steel"],
            "cast iron": ["grey cast iron", "gray cast iron", "grey iron", "gray iron"],
            "aluminium": ["aluminum", "aluminium alloy", "aluminum alloy"],
            "bronze": [],
        },
    ),
]
# The lower limit catches a modulus given in GPa with no unit.
Modulus: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        "The seat's modulus of elasticity, instead of the typical one", "MPa", at_least=1e3, at_most=1e6
    ),
]
Poisson: TypeAlias = Annotated[
    FloatArray, Quantity("The seat's Poisson's ratio, instead of the typical one", at_least=0, at_most=0.5)
]
Expansion: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        "The seat's thermal expansion, as 23E-6, instead of the typical one", "1/K", above=0, below=1e-3
    ),
]

_CONSTANTS = {"modulus": ("E", "MPa"), "poisson": ("ν", ""), "expansion": ("α", "1/K")}


def bearing_steel(constant: str) -> float:
    return float(published("seat_materials").where(material="steel")[constant][0])


def seat_constant(material: str, constant: str, given: FloatArray | None) -> FloatArray | float:
    if given is not None:
        return given
    symbol, unit = _CONSTANTS[constant]
    typical = float(published("seat_materials").where(material=material)[constant][0])
    return step(f"{symbol} of the seat", typical, unit, f"typical value for {material}")


def require_section(bore: FloatArray, outside: FloatArray) -> None:
    require(bore < outside, "bore = {d} mm must be below outside = {D} mm", d=bore, D=outside)


def require_within_section(raceway: FloatArray, bore: FloatArray, outside: FloatArray) -> None:
    require(
        (bore < raceway) & (raceway < outside),
        "raceway = {raceway} mm must lie between bore = {d} mm and outside = {D} mm",
        raceway=raceway,
        d=bore,
        D=outside,
    )


@worksheet_function(source=f"{HANDBOOK}, Table 8.6; {PRECISION}, eq. 6.5")
def raceway_diameter(
    bore: Bore, outside: Outside, ring: Ring = default("inner"), bearing: Bearing = default("deep groove")
) -> Annotated[FloatArray, Quantity("Estimated mean raceway diameter", "mm")]:
    """An estimate of a ring's mean raceway diameter, for calculating its fit.

    Inner and outer: 1.05 (4d + D)/5 and 0.95 (d + 4D)/5 for deep groove and angular contact bearings;
    1.05 (3d + D)/4 and 0.98 (d + 3D)/4 for cylindrical; (2d + D)/3 and 0.97 (d + 4D)/5 for spherical.

    The cylindrical roller figures are for a ring with two ribs. No estimate is published for other types.
    In a very thin section the estimate would cross the pitch circle, and is refused.

    >>> round(raceway_diameter(100, 150), 1)
    115.5
    """
    require_section(bore, outside)
    bearing.require_size(bore=bore, outside=outside)
    if not bearing.traits.raceway_row:
        raise BearingError(
            f"no estimate of the raceway diameter is published for a {bearing.family.value} bearing; "
            "give the maker's figure as raceway",
            CellError.NA,
        )
    row = published("raceway_diameters").row(bearing=bearing.traits.raceway_row, ring=ring)
    of_bore, of_outside = row["bore_weight"], row["outside_weight"]
    estimate: FloatArray = row["factor"] * (of_bore * bore + of_outside * outside) / (of_bore + of_outside)
    pitch = (bore + outside) / 2
    require(
        estimate < pitch if ring == "inner" else estimate > pitch,
        "the section {d} × {D} mm is too thin for an estimate of the raceway diameter; "
        "give the maker's figure as raceway, or for an operating clearance use the method 'rule'",
        d=bore,
        D=outside,
    )
    return estimate


class RingWall(NamedTuple):
    """A ring between its fitted diameter and its raceway; `ratio` is the smaller over the larger."""

    ring: str
    diameter: FloatArray
    ratio: FloatArray

    def stress(self, pressure: FloatArray) -> FloatArray:
        """The largest hoop stress, which is at the ring's smaller diameter."""
        return pressure * (1 + self.ratio**2 if self.ring == "inner" else 2) / (1 - self.ratio**2)

    def raceway_change(self, pressure: FloatArray) -> FloatArray:
        """By how many µm an inner raceway grows, or an outer one shrinks."""
        strain = 2 * pressure / bearing_steel("modulus") * self.ratio / (1 - self.ratio**2)
        return MICROMETRES_PER_MM * self.diameter * strain


def ring_wall(
    bore: FloatArray, outside: FloatArray, ring: str, bearing: Bearing, raceway: FloatArray | None
) -> RingWall:
    if raceway is None:
        raceway = raceway_diameter(bore, outside, ring, bearing)
    else:
        require_section(bore, outside)
        require_within_section(raceway, bore, outside)
    if ring == "inner":
        return RingWall(ring, bore, step("k", bore / raceway, how="d / inner raceway diameter"))
    return RingWall(ring, outside, step("h", raceway / outside, how="outer raceway diameter / D"))


def pressure_per_micrometre(
    wall: RingWall,
    seat: FloatArray | None,
    material: str,
    modulus: FloatArray | None = None,
    poisson: FloatArray | None = None,
) -> FloatArray:
    """Lamé's solution in plane stress: MPa for each µm of effective interference."""
    # Poisson's effect adds to the give of the outer cylinder and takes from that of the inner one.
    sign = 1 if wall.ring == "inner" else -1
    of_ring = (_wall_factor(wall.ratio) + sign * bearing_steel("poisson")) / bearing_steel("modulus")
    of_seat = (
        _wall_factor(_seat_ratio(wall, seat)) - sign * seat_constant(material, "poisson", poisson)
    ) / seat_constant(material, "modulus", modulus)
    step("c_ring", of_ring, "1/MPa", "the ring's strain at the fit, for each MPa")
    step("c_seat", of_seat, "1/MPa", "the seat's strain at the fit, for each MPa")
    return 1 / (MICROMETRES_PER_MM * wall.diameter * (of_ring + of_seat))


def warn_of_excess(interference: FloatArray, diameter: FloatArray, name: str = "an interference") -> None:
    # A thousandth of a diameter in mm is the same number in µm.
    warn(
        interference > diameter,
        "{name} of {interference} µm is above the usual limit of 1/1000 of the diameter, {limit} µm",
        name=name,
        interference=interference,
        limit=diameter,
    )


def _wall_factor(ratio: FloatArray) -> FloatArray:
    return (1 + ratio**2) / (1 - ratio**2)


def _seat_ratio(wall: RingWall, seat: FloatArray | None) -> FloatArray:
    diameter = wall.diameter
    if seat is None:
        return 0 * diameter
    if wall.ring == "inner":
        message = "the hollow shaft's bore, {seat} mm, must be below the bearing's bore, {d} mm"
        require(seat < diameter, message, seat=seat, d=diameter)
        return step("k0", seat / diameter, how="bore of the shaft / d")
    message = "the housing's outside diameter, {seat} mm, must be above the bearing's, {D} mm"
    require(seat > diameter, message, seat=seat, D=diameter)
    return step("h0", diameter / seat, how="D / outside diameter of the housing")
