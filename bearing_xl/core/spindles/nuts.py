"""The bearing nut of a spindle: torque against clamping force, and the recommended values."""

import math
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bore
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
from bearing_xl.declare.quantities import Length, Torque
from bearing_xl.tables.published import published

_SOURCE = f"{PRECISION}, eq. 6.6 to 6.8"
_MM_PER_M = 1000
# Less than any nut is tightened to: NTN's least is 1,470 N, on a 6 mm shaft.
_IMPLAUSIBLE_FORCE = 200

ClampingForce: TypeAlias = Annotated[FloatArray, Quantity("Tightening force of the nut", "N", at_least=0)]
ThreadDiameter: TypeAlias = Annotated[
    FloatArray, Quantity("Effective diameter of the thread (see BRG_THREAD_DIAMETER)", "mm", above=0)
]
Pitch: TypeAlias = Annotated[FloatArray, Quantity("Pitch of the thread", "mm", above=0)]
SeatRadius: TypeAlias = Annotated[
    FloatArray, Quantity("Mean radius of the nut's face: its inner and outer diameter, over 4", "mm", above=0)
]
ThreadFriction: TypeAlias = Annotated[
    FloatArray, Quantity("Friction coefficient in the thread", at_least=0, at_most=1)
]
SeatFriction: TypeAlias = Annotated[
    FloatArray, Quantity("Friction coefficient on the nut's face", at_least=0, at_most=1)
]
HalfAngle: TypeAlias = Annotated[
    FloatArray, Quantity("Half angle of the thread: 30 metric, 15 trapezoidal", "°", at_least=0, at_most=45)
]
Starts: TypeAlias = Annotated[FloatArray, Quantity("Number of starts of the thread", at_least=1, whole=True)]


@worksheet_function(source=_SOURCE)
def nut_force(
    torque: Torque,
    thread_diameter: ThreadDiameter,
    pitch: Pitch,
    seat_radius: SeatRadius,
    thread_friction: ThreadFriction = default(0.15),
    seat_friction: SeatFriction = default(0.15),
    half_angle: HalfAngle = default(30),
    starts: Starts = default(1),
) -> ClampingForce:
    """The force with which a bearing nut clamps, from its tightening torque.

    F = M / (d/2 · tan(β + ρ) + rn · μn), with tan β = starts · pitch / (π d) and tan ρ = μ / cos α.

    The force is nearly inverse to the friction, which varies: run the nut in, and measure with a load
    washer where it matters.

    Args:
        torque: Tightening torque. A bare number is N·mm, so write "300 N·m" or 300000

    >>> round(nut_force(300_000, 98.701, 2, 55.25))
    17479
    """
    lever = _lever(thread_diameter, pitch, seat_radius, thread_friction, seat_friction, half_angle, starts)
    force = torque / lever
    doubt = 'a torque of {torque} N·mm hardly tightens this nut; if you meant N·m, write "{torque} N·m"'
    warn((torque > 0) & (force < _IMPLAUSIBLE_FORCE), doubt, torque=torque)
    return force


@worksheet_function(source=_SOURCE)
def nut_torque(
    force: ClampingForce,
    thread_diameter: ThreadDiameter,
    pitch: Pitch,
    seat_radius: SeatRadius,
    thread_friction: ThreadFriction = default(0.15),
    seat_friction: SeatFriction = default(0.15),
    half_angle: HalfAngle = default(30),
    starts: Starts = default(1),
) -> Annotated[FloatArray, Quantity("Tightening torque; divide by 1,000 for N·m", "N·mm")]:
    """The torque, in N·mm, that makes a bearing nut clamp with a force.

    M = F · (d/2 · tan(β + ρ) + rn · μn), with tan β = starts · pitch / (π d) and tan ρ = μ / cos α.

    NTN advises tightening to twice the value, loosening, and then tightening to the value itself.

    >>> round(nut_torque(10_000, 98.701, 2, 55.25))
    171635
    """
    lever = _lever(thread_diameter, pitch, seat_radius, thread_friction, seat_friction, half_angle, starts)
    return force * lever


@worksheet_function(source=f"The basic profile of ISO metric threads; {PRECISION}, §6.3")
def thread_diameter(size: Length, pitch: Pitch) -> ThreadDiameter:
    """The effective (pitch) diameter of a metric 60° thread, for the nut functions.

    d2 = d − 3√3/8 · pitch

    Args:
        size: Nominal diameter of the thread: 100 for M100 × 2

    >>> round(thread_diameter(100, 2), 3)
    98.701
    """
    _require_thread(size, pitch)
    return size - 3 * math.sqrt(3) / 8 * pitch


class Tightening(Record):
    force_min: Annotated[FloatArray, Quantity("Least tightening force of the nut", "N")]
    force_max: Annotated[FloatArray, Quantity("Largest tightening force of the nut", "N")]
    torque_min: Annotated[FloatArray, Quantity("Reference torque for the least force", "N·mm")]
    torque_max: Annotated[FloatArray, Quantity("Reference torque for the largest force", "N·mm")]
    drive_up_min: Annotated[FloatArray, Quantity("Least drive-up of the front cover", "µm")]
    drive_up_max: Annotated[FloatArray, Quantity("Largest drive-up of the front cover", "µm")]


@worksheet_function(source=f"{PRECISION}, Table 6.4 and §6.5")
def recommended_tightening(bore: Bore) -> Tightening:
    """The recommended force and torque of a spindle's bearing nut, and the drive-up of its front cover.

    From the table, for the standard bores of 6 to 300 mm. Its torques assume a friction coefficient of 0.15
    and end at 200 mm; BRG_NUT_TORQUE calculates that of your own nut.

    The drive-up is how far the cover presses the outer rings; more makes the raceways unround. For ball
    screw support bearings, tighten to 2 to 3 times the preload instead.

    >>> recommended_tightening(100, "force_min")
    14700.0
    """
    rows = published("nut_tightening").match("bore", bore)
    warn(bore > 200, "above a bore of 200 mm the forces are for reference only: NTN has no record of them")
    return Tightening(
        force_min=rows["force_min"],
        force_max=rows["force_max"],
        torque_min=rows.get("torque_min") * _MM_PER_M,
        torque_max=rows.get("torque_max") * _MM_PER_M,
        drive_up_min=rows["drive_up_min"],
        drive_up_max=rows["drive_up_max"],
    )


def _require_thread(diameter: FloatArray, lead: FloatArray) -> None:
    problem = "a thread of {diameter} mm cannot advance {lead} mm a turn"
    require(lead < diameter / 2, problem, diameter=diameter, lead=lead)


def _lever(
    diameter: FloatArray,
    pitch: FloatArray,
    seat_radius: FloatArray,
    thread_friction: FloatArray,
    seat_friction: FloatArray,
    half_angle: FloatArray,
    starts: FloatArray,
) -> FloatArray:
    """Torque over force, in mm."""
    _require_thread(diameter, starts * pitch)
    radius = diameter / 2
    inside = "seat_radius = {seat} mm must be above the thread's radius of {radius} mm"
    require(seat_radius > radius, inside, seat=seat_radius, radius=radius)
    doubt = "seat_radius = {seat} mm is twice the thread's radius or more; is it a diameter?"
    warn(seat_radius >= diameter, doubt, seat=seat_radius)
    lead = step("β", np.degrees(np.arctan(starts * pitch / (np.pi * diameter))), "°", "lead angle")
    slope = thread_friction / np.cos(np.radians(half_angle))
    friction = step("ρ", np.degrees(np.arctan(slope)), "°", "friction angle")
    lever: FloatArray = radius * np.tan(np.radians(lead + friction)) + seat_radius * seat_friction
    return step("M / F", lever, "mm")
