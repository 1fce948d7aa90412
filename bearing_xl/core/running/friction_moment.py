"""The frictional moment of a bearing by SKF's model."""

import re
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import GENERIC_ESTIMATE, Bearing, FactorY, Family, StaticRating
from bearing_xl.core.contact.preload import Preload, preloaded_set
from bearing_xl.core.loads.opposed_pair import axial_factor_of_one, induced_force
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.running.friction import friction_heat
from bearing_xl.core.running.friction_model import Constants, Model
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
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import AxialLoad, Length, RadialLoad, Speed, Viscosity
from bearing_xl.tables.published import published

SOURCE = "SKF, General Catalogue 6000; SKF, Rolling bearings, catalogue 10000"
_FULL_FILM = {Family.CYLINDRICAL: 0.02, Family.TAPERED: 0.002}
# Of the way from bore to outside diameter, the inner ring's shoulder.
_SHOULDER = 0.32

Coefficient: TypeAlias = Annotated[FloatArray, Quantity("Coefficient of friction", above=0, at_most=0.3)]
OilLevel: TypeAlias = Annotated[
    FloatArray,
    Quantity("Height of the oil bath above the lowest point of the outer raceway", "mm", at_least=0),
]


class FrictionOptions(Options):
    C0: StaticRating | None
    Y: FactorY | None
    seal_diameter: Length | None
    mu_boundary: Coefficient | None
    mu_film: Coefficient | None
    VM: Annotated[FloatArray, Quantity("Drag loss factor", at_least=0, at_most=0.01)] | None
    drag: Annotated[str, Choice("Formula of the drag", ["newer", "older"])] | None
    preload: Preload | None


FrictionConditions: TypeAlias = Annotated[
    FrictionOptions, Conditions("Two columns of label and value, with any of", FrictionOptions)
]


class Friction(Record):
    total: Annotated[FloatArray, Quantity("Frictional moment M", "N·mm")]
    rolling: Annotated[FloatArray, Quantity("Rolling friction", "N·mm")]
    sliding: Annotated[FloatArray, Quantity("Sliding friction", "N·mm")]
    seal: Annotated[FloatArray, Quantity("Friction of the seals", "N·mm")]
    drag: Annotated[FloatArray, Quantity("Drag in an oil bath or jet", "N·mm")]
    power: Annotated[FloatArray, Quantity("Power loss", "kW")]
    starting: Annotated[FloatArray, Quantity("Starting moment", "N·mm")]


@worksheet_function(source=SOURCE)
def friction(
    designation: Bearing,
    Fr: RadialLoad,
    Fa: AxialLoad,
    n: Speed,
    viscosity: Viscosity,
    lubrication: Lubrication = default("grease"),
    oil_level: OilLevel | None = None,
    conditions: FrictionConditions | None = None,
) -> Friction:
    """Frictional moment and power loss of a bearing or pair, an estimate by SKF's model.

    M = φish·φrs·Grr·(ν n)^0.6 + μsl·Gsl + Mseal + Mdrag, with μsl = φbl·μbl + (1 − φbl)·μEHL.

    For a run-in bearing under a steady load, with normal clearance; fresh grease gives 2 to 4 times as much.
    μbl (mu_boundary) is 0.15. μEHL (mu_film) is 0.05 as for mineral oil, but 0.02 for cylindrical and 0.002
    for tapered rollers. The drag of a bath needs oil_level, and rests on a digitised chart unless you
    give VM.

    The bearings of a pair or set share Fr equally, and each has at least the axial force that its share
    induces. Give any preload among the conditions.

    Use this for power loss and temperature, with seals and oil drag. BRG_PALMGREN_TORQUE is an older model
    that gives other figures; BRG_FRICTION_TORQUE is only a first guess.

    Args:
        designation: A bearing number such as 6205 or "22208 E"
        Fa: External axial load
        viscosity: Viscosity of the oil or base oil at operating temperature

    >>> round(friction(6205, 1_000, 0, 3_000, 20, "total"), 1)
    20.2
    """
    options = conditions or FrictionOptions()
    model = friction_model(designation, Fr, Fa, options)
    shares, count = _shared_loads(designation, Fr, Fa, options), sum(designation.sides)

    def load_terms(speed: FloatArray) -> tuple[FloatArray, FloatArray]:
        terms = [
            (number, model.load_terms(radial, axial, speed, viscosity)) for number, radial, axial in shares
        ]
        Grr, Gsl = (array_of(sum(number * both[part] for number, both in terms)) for part in (0, 1))
        return Grr, Gsl

    warn((viscosity < 2) | (viscosity > 500), "the model is for 2 to 500 mm²/s, not {nu}", nu=viscosity)
    Grr, Gsl = load_terms(n)
    starved = not (lubrication.is_bath or lubrication is Lubrication.OIL_JET)
    rolling = model.rolling(step("Grr", Grr), n, viscosity, 6e-8 if starved else 3e-8)
    boundary = 0.15 if options.mu_boundary is None else options.mu_boundary
    film = _FULL_FILM.get(model.family, 0.05) if options.mu_film is None else options.mu_film
    share = model.boundary_share(n, viscosity)
    sliding = step("Gsl", Gsl) * step("μsl", share * boundary + (1 - share) * film)
    seal = count * _seal_moment(designation, model, options)
    if starved and oil_level is not None:
        raise BearingError(f'oil_level is for an oil bath or jet, and lubrication is "{lubrication}"')
    drag = (
        np.zeros_like(n)
        if starved
        else count * _drag(designation, model, n, viscosity, lubrication, oil_level, options)
    )
    total = rolling + sliding + seal + drag
    return Friction(
        total=total,
        rolling=rolling,
        sliding=sliding,
        seal=seal,
        drag=drag,
        power=friction_heat(total, n),
        starting=boundary * load_terms(0 * n)[1] + seal,
    )


def size_of(bearing: Bearing) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Bore, outside diameter and width of one bearing."""
    bore, outside, width = (bearing.fill(name) for name in ("bore", "outside", "width"))
    if bore is None or outside is None or width is None:
        raise BearingError(f"the size of {bearing} is not known; give a built-in designation", CellError.NA)
    return bore, outside, width


def friction_model(bearing: Bearing, Fr: FloatArray, Fa: FloatArray, options: FrictionOptions) -> Model:
    size, constants = size_of(bearing), _constants(bearing)
    require((Fr > 0) | (Fa > 0) | (options.preload is not None), "there is no load: Fr and Fa are both 0")
    if not bearing.takes_axial_load:
        require(Fa == 0, "{bearing} cannot carry an axial load", bearing=bearing)
    if bearing.is_thrust and bearing.family is not Family.THRUST_SPHERICAL:
        require(Fr == 0, "{bearing} cannot carry a radial load", bearing=bearing)
    least = (0.02 if bearing.is_roller else 0.01) * bearing.value("C")
    warn(np.hypot(Fr, Fa) < least, "the model is for loads of at least about {least:.0f} N", least=least)
    name = {Family.DEEP_GROOVE: "C0", Family.TAPERED: "Y"}.get(bearing.family)
    factor = (
        bearing.fill(name, getattr(options, name))
        if name and (bearing.count > 1 or Fa.any())
        else array_of(1.0)
    )
    if factor is None:
        raise BearingError(f"{bearing} needs {name} among the conditions")
    return Model(bearing.family, constants, *size, bearing.rows, factor)


def _shared_loads(
    bearing: Bearing, Fr: FloatArray, Fa: FloatArray, options: FrictionOptions
) -> list[tuple[int, FloatArray, FloatArray]]:
    """For each side of a pair or set: how many bearings it has, and the Fr and Fa of each."""
    more, fewer = bearing.sides
    if not more:
        bearing.refuse_set()
    if not fewer:
        if options.preload is not None:
            raise BearingError("a preload is for an opposed pair; on this bearing, put it into Fa")
        return [(1, Fr, Fa)] if more == 1 else [(more, Fr / more, Fa / more)]
    radial, Y = Fr / (more + fewer), axial_factor_of_one(bearing) if options.Y is None else options.Y
    idle = 0 * radial if Y is None else induced_force(radial, Y)
    if options.preload is not None:
        idle = np.maximum(idle, preloaded_set(options.preload, Fa, bearing).load2)
    return [(more, radial, (Fa + fewer * idle) / more), (fewer, radial, idle)]


def _constants(bearing: Bearing) -> Constants:
    series = re.sub(r"^(?:NUP|NJ|NF|NH|N)(?=\d)", "NU", bearing.series)
    variant = re.sub(r".*\d", "", bearing.number)
    reinforced = "E" * bearing.features.is_reinforced
    names = (
        ["V"] if bearing.features.is_full_complement else [series + (variant or reinforced), series, "any"]
    )
    rows = [
        row for row in published("friction_constants").records() if row["bearing"] == bearing.family.value
    ]
    for name in names:
        for row in rows:
            if name in row["series"].split():
                step("Constants", row["series"], how="of these series")
                hybrid = {"R3": 0.41 * row["R3"], "S3": 0.41 * row["S3"]}
                return row | hybrid if bearing.features.is_ceramic and not bearing.is_roller else row
    raise BearingError(f"SKF's model has no constants for {bearing}; try BRG_PALMGREN_TORQUE", CellError.NA)


def _seal_moment(bearing: Bearing, model: Model, options: FrictionOptions) -> FloatArray:
    special = next(
        (code for code in ("RSL", "RSH") if code in bearing.features.seal_code and model.outside <= 52), ""
    )
    if not (special or bearing.features.has_contact_seal):
        return array_of(0.0)
    table = published("friction_seals").where(bearing=bearing.family.value, seal=special or "contact")
    row, diameter = table.band(model.outside, "outside diameter"), options.seal_diameter
    if diameter is None:
        diameter = step("ds", model.bore + _SHOULDER * (model.outside - model.bore), "mm", GENERIC_ESTIMATE)
        warn(
            True, f"the seals' diameter, {{ds:.1f}} mm, is a {GENERIC_ESTIMATE}", Cause.ESTIMATE, ds=diameter
        )
    share = 1.0 if bearing.features.is_capped_twice or special == "RSL" else 0.5
    return array_of(share * (row["KS1"] * diameter ** row["beta"] + row["KS2"]))


def _drag(
    bearing: Bearing,
    model: Model,
    n: FloatArray,
    nu: FloatArray,
    lubrication: str,
    level: FloatArray | None,
    options: FrictionOptions,
) -> FloatArray:
    is_jet = lubrication == "oil jet"
    if level is None:
        # A jet counts as twice a bath that reaches the middle of the lowest element.
        diameter = bearing.fill("element_diameter") if is_jet else None
        if diameter is None:
            raise BearingError("the drag of the oil needs oil_level; give 0 to leave the drag out")
        level = diameter / 2
    warn((nu > 250) & (level > model.outside / 2), "in so deep a bath the drag holds only up to 250 mm²/s")
    VM = options.VM
    if VM is None:
        column = "roller" if bearing.is_roller else "ball"
        VM = published("friction_drag").interpolate("level", np.minimum(level / model.dm, 1.2), column)
        warn(level > 0, "the drag is an estimate, from a digitised chart of VM")
    step("VM", VM)
    drag = model.older_drag(VM, n) if options.drag == "older" else model.drag(VM, n, nu, level)
    return np.where(level > 0, 2 * drag if is_jet else drag, 0.0)
