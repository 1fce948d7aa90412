"""Built-in generic bearings: standard dimensions, with ratings estimated from typical internal geometry."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from bearing_xl.bearings.designations.codes import read_suffixes
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.designations.series import STANDARD_BORES, Series, all_series
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.iso_ratings import Numbers, RollingSet, fatigue_load_limit
from bearing_xl.bearings.proportions import Proportions
from bearing_xl.bearings.sizes import Envelope, Size, built_in, calibrations, listed_sizes
from bearing_xl.declare.errors import BearingError, Cause, CellError
from bearing_xl.tables.published import published

# The constants are fitted to the makers' median ratings; an estimate should err on the low side of those.
MARGIN = 0.94
# From a known set of balls, makers print ISO 281's C or up to 11 % more. This is the lowest, rounded up.
_OF_KNOWN_BALLS = 1.01
USUAL_BORES = (10, 200)


@dataclass(frozen=True, slots=True)
class Geometry:
    """Estimated internal geometry in mm: good for stiffness and clearance, never for defect frequencies."""

    rows: int
    elements: int  # in one row
    element_diameter: float
    element_length: float | None
    pitch_diameter: float
    inner_groove_radius: float | None
    outer_groove_radius: float | None


@dataclass(frozen=True, slots=True)
class GenericBearing:
    """One bearing, in N, mm, kg and degrees. What does not apply, or cannot be estimated, is None.

    Only bore, outside and width are facts. C and C0 of a thrust bearing are axial. e and the Y factors are
    given where they depend on the size: for tapered, spherical roller and self-aligning ball bearings.
    """

    designation: str
    family: Family
    bore: float
    outside: float
    width: float
    C: float
    C0: float
    Cu: float
    f0: float | None
    e: float | None
    Y: float | None  # for Fa/Fr > e; catalogues call it Y2 on a double row bearing
    Y1: float | None  # of a double row bearing, for Fa/Fr ≤ e
    Y0: float | None
    load_centre: float | None  # from the back face; of a double row or four point bearing, between its two
    mass: float | None
    contact_angle: float
    geometry: Geometry


def nominal_angle(family: Family, size: Envelope, angle: float | None) -> float:
    """NaN where the angle is part of the estimate."""
    known = size.angle or angle
    return family.traits.typical_angle if known is None else known


def size_of(bearing: Designation) -> Size | None:
    """Of the bearing with its number's own bore."""
    return built_in(bearing.series, bearing.own_bore, bearing.variant, bearing.own_number)


@lru_cache(maxsize=16_384)
def find_generic(bearing: Designation) -> GenericBearing | None:
    """The generic bearing, or None if none is built in. For a pair, it is one bearing of the pair."""
    size = size_of(bearing)
    # Only a ball bearing's special bore is known to leave the rest as it is.
    if size is None or (bearing.special_bore and bearing.family is not Family.DEEP_GROOVE):
        return None
    if size.like:
        found = find_generic(decode(size.like))
    else:
        angle = float(bearing.feature("angle") or size.envelope.angle or 0) or None
        found = _estimated(
            bearing.series, replace(size.envelope, angle=angle), size.design, bearing.contact_angle
        )
    if found is None:
        return None
    is_wider = bool(bearing.feature("seal")) and not math.isnan(size.capped_width)
    return replace(
        found,
        designation=bearing.basic_number + bearing.variant,
        bore=bearing.bore,
        outside=size.envelope.outside,
        width=size.capped_width if is_wider else size.envelope.width,
        mass=_mass(size, found) if size.like else found.mass,
    )


def _mass(size: Size, like: GenericBearing) -> float | None:
    """Only wider rings of the same diameters weigh in proportion."""
    own, other = size.envelope, size_of(decode(size.like))
    if other is None or like.mass is None or own.width != own.width or own.width > 1.6 * like.width:
        return None
    is_alike = (own.bore, own.outside) == (like.bore, like.outside) and other.design
    return (
        _figures(calibrations()[other.design].proportions.mass(own.bore, own.outside, own.width), 2)
        if is_alike
        else None
    )


def generic(designation: str | float) -> GenericBearing:
    """The generic bearing of a designation, or BearingError (#N/A) if none is built in.

    >>> bearing = generic("6208-2RS")
    >>> bearing.bore, bearing.outside, bearing.width
    (40.0, 80.0, 18.0)
    """
    bearing = decode(designation)
    if found := find_generic(bearing):
        return found
    name = bearing.basic_number + bearing.variant
    if bearing.lacks:
        raise BearingError(bearing.lacks, CellError.NA, Cause.NO_RATINGS)
    others = _sizes(bearing.series.name, bearing.variant) or _sizes(bearing.series.name, "")
    near = sorted(others, key=lambda size: abs(size.bore - bearing.bore))[:2] if bearing.bore > 0 else []
    hint = f" (the nearest: {', '.join(size.designation for size in near)})" if near else ""
    raise BearingError(
        f"its type is {bearing.family.value}, but no generic bearing is built in for {name}{hint}; "
        "give the maker's C, or a catalogue",
        CellError.NA,
        Cause.NO_RATINGS,
    )


def cautions(bearing: Designation) -> tuple[str, ...]:
    """Features of a designation that make the real bearing differ from the generic one."""
    notes = []
    if material := bearing.special_material:
        notes.append(
            f"{bearing.text}: the generic estimate is for ordinary bearing steel ({material} differs)"
        )
    if bearing.has_small_balls:
        notes.append(
            f"{bearing.text}: the generic estimate is for the standard design; this high-speed one has "
            "smaller balls, and much lower ratings"
        )
    size = size_of(bearing)
    is_thin = bearing.series.canonical in ("67", "68", "69") and bearing.own_bore <= 10
    may_differ = is_thin or bearing.family in (Family.SPHERICAL, Family.SELF_ALIGNING, Family.NEEDLE)
    is_known = (size and not math.isnan(size.capped_width)) or bearing.series.name.startswith("BS2")
    if bearing.feature("seal") and may_differ and not is_known:
        notes.append(f"{bearing.text}: the generic estimate is for the open bearing, which may be narrower")
    if bearing.bore < USUAL_BORES[0] or bearing.bore > USUAL_BORES[1]:
        notes.append(f"{bearing.text}: the generic estimate is less sure below 10 mm and above 200 mm bore")
    return tuple(notes)


def generic_series(name: str | float) -> tuple[GenericBearing, ...]:
    """All built-in bearings of a series such as "63", "NU2", "NJ22 E" or "72B", the smallest first.

    A cylindrical roller series without E has both designs.

    >>> [bearing.designation for bearing in generic_series("63") if 20 <= bearing.bore <= 30]
    ['6304', '63/22', '6305', '63/28', '6306']
    """
    series, suffix = split_series(name)
    found = list(_sizes(series.name, suffix))
    if series.family is Family.CYLINDRICAL and not suffix:
        found += _sizes(series.name, "E")
    if not found:
        raise BearingError(f"series {name} has no built-in generic bearings", CellError.NA)
    return tuple(sorted(found, key=lambda bearing: (bearing.bore, bearing.C)))


def split_series(name: str | float) -> tuple[Series, str]:
    """A series as typed ("nu 22 e", "62xx", 63), and the letters that follow it."""
    # A gap between digits stays, or 62-2RS would be series 622.
    gaps = r"(?<![\d\s-])[\s-]+|[\s-]+(?![\d\s-])"
    text = re.sub(gaps, "", name).upper() if isinstance(name, str) else f"{name:g}"
    found = re.fullmatch(r"([A-Z]*\d+)(?:XX|\.\.|\*)?([A-Z]{0,3}5?)", text)
    series = all_series().get(found[1]) if found else None
    if found and found[1] in ("UC2", "UC3"):
        return decode(f"{found[1]}05").series, ""
    if found and series and not read_suffixes(found[2], series.family, "")[1]:
        return series, found[2]
    raise BearingError(f'"{name}" is not a bearing series, such as 62, 72B, NU2E, 302 or 222', CellError.NA)


def generic_series_names() -> tuple[str, ...]:
    """One name for each built-in series of ISO's."""
    return tuple(name for name in calibrations() if name.rstrip("CDE") in all_series())


@cache
def _sizes(series_name: str, suffix: str) -> tuple[GenericBearing, ...]:
    if series := all_series().get(series_name):
        bores = [bore for bore in STANDARD_BORES if series.smallest <= bore <= series.largest]
        numbers = [f"{series.number(bore)} {suffix}" for bore in bores]
    else:
        numbers = [number for number in listed_sizes() if re.match(rf"{series_name}\d", number)]
    return tuple(filter(None, (find_generic(decode(number)) for number in numbers)))


@lru_cache(maxsize=16_384)
def _estimated(series: Series, size: Envelope, design: str, angle: float | None) -> GenericBearing:
    return estimate(series, size, calibrations()[design].proportions, angle)


def estimate(series: Series, size: Envelope, proportions: Proportions, angle: float | None) -> GenericBearing:
    """`angle` is the contact angle that the designation fixes, if any."""
    family = series.family
    elements = proportions.rolling_set(
        family, series.rows, size.bore, size.outside, size.width, nominal_angle(family, size, angle)
    )
    C, C0 = MARGIN * proportions.dynamic_rating(elements), MARGIN * elements.static_rating
    if balls := _ball_sets().get((series.canonical, size.bore)):
        elements = replace(elements, elements=balls[0], element_diameter=balls[1])
        C, C0 = _OF_KNOWN_BALLS * elements.dynamic_rating, elements.static_rating
    C0 = _figures(C0)
    e, Y, Y1, Y0 = _load_factors(family, float(elements.angle))
    grooved = not (family.is_roller or family.is_thrust or family.traits.swivels)
    return GenericBearing(
        "",
        family,
        size.bore,
        size.outside,
        size.width,
        _figures(C),
        C0,
        _figures(proportions.fatigue * fatigue_load_limit(C0, elements.pitch_diameter, family.is_roller)),
        _figures(elements.f0) if grooved else None,
        e,
        Y,
        Y1,
        Y0,
        _load_centre(elements, size.width),
        None
        if math.isnan(proportions.solid)
        else _figures(proportions.mass(size.bore, size.outside, size.width), 2),
        round(float(elements.angle), 1),
        _geometry(elements, size.bore),
    )


@cache
def _ball_sets() -> dict[tuple[str, float], tuple[float, float]]:
    rows = ((decode(row["number"]), row) for row in published("ball_sets").records())
    return {(each.series.canonical, each.bore): (row["balls"], row["diameter"]) for each, row in rows}


def _figures(value: Numbers, count: int = 3) -> float:
    """No more digits than a catalogue prints."""
    return float(f"{float(value):.{count}g}")


def _load_factors(family: Family, angle: float) -> tuple[float | None, ...]:
    """e, Y, Y1 and Y0 by ISO 281 and ISO 76."""
    per_cotangent = family.traits.inclined
    if not per_cotangent:
        return None, None, None, None
    tangent = math.tan(math.radians(angle))
    return round(1.5 * tangent, 2), *(round(factor / tangent, 2) or None for factor in per_cotangent)


def _load_centre(elements: RollingSet, width: float) -> float | None:
    # The load line leaves the middle of the element at the contact angle, and meets the axis this far away.
    reach = float(elements.pitch_diameter) / 2 * math.tan(math.radians(elements.angle))
    distance = {
        Family.ANGULAR_CONTACT: width / 2 + reach,
        Family.FOUR_POINT: 2 * reach,
        Family.DOUBLE_ROW_ANGULAR: 0.42 * width + 2 * reach,
        # A tapered roller leans less than the cup, whose angle is the nominal one.
        Family.TAPERED: width / 2 + 0.88 * reach,
    }.get(elements.family)
    return distance and _figures(distance)


def _geometry(elements: RollingSet, bore: float) -> Geometry:
    family, diameter, pitch = (
        elements.family,
        float(elements.element_diameter),
        float(elements.pitch_diameter),
    )
    rows, count = int(elements.rows), int(elements.elements)
    if family.is_roller:
        return Geometry(rows, count, diameter, float(elements.length), pitch, None, None)
    inner, outer = (ratio * diameter for ratio in family.typical_grooves(bore))
    if family is Family.SELF_ALIGNING:
        outer = (pitch / float(elements.cos) + diameter) / 2
    return Geometry(rows, count, diameter, None, pitch, inner, outer)
