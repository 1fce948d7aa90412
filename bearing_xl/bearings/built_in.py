"""The figures that a bearing has without a catalogue: built in, or derived from its others."""

from functools import lru_cache

from bearing_xl.bearings.bearing import Bearing
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.figures import FACTORS, RATINGS, SIZES, Figure, Origin, angular_factors
from bearing_xl.bearings.generic import cautions, find_generic
from bearing_xl.bearings.iso_ratings import fatigue_load_limit
from bearing_xl.bearings.limits import estimated_chamfer


@lru_cache(maxsize=16_384)
def built_in_figures(designation: Designation, *, with_ratings: bool) -> dict[str, Figure]:
    """Of one bearing: its standard size and estimated geometry, and if asked for, its estimated ratings."""
    standard, estimated = {"bore": designation.bore, "angle": designation.contact_angle}, {}
    if found := find_generic(designation):
        standard |= {name: getattr(found, name) for name in SIZES}
        estimated = {
            "angle": found.contact_angle,
            "elements": found.geometry.elements,
            "element_diameter": found.geometry.element_diameter,
            "pitch_diameter": found.geometry.pitch_diameter,
            "length": found.geometry.element_length,
        }
    if found and with_ratings:
        estimated |= {name: getattr(found, name) for name in (*RATINGS, *FACTORS, "load_centre", "mass")}
        estimated["chamfer"] = estimated_chamfer(
            designation, min((found.outside - found.bore) / 2, found.width)
        )
    return {
        name: Figure(float(value), origin)
        for origin, figures in ((Origin.ESTIMATE, estimated), (Origin.STANDARD, standard))
        for name, value in figures.items()
        if value is not None and value == value
    }


def cautions_of(bearing: Bearing) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Those about the reading of its designation, and those about its ratings."""
    wanted, listing = bearing.designation, bearing.listing
    if wanted is None or (listing and listing.row is None):
        return (), ()
    if listing and listing.row:
        ours, theirs = (each.special_material or "ordinary bearing steel" for each in (wanted, listing.row))
        other_material = f"{wanted}: the row {listing.row} is for {theirs} ({ours} differs)"
        return wanted.warnings, (other_material,) * (ours != theirs)
    return wanted.warnings, cautions(wanted) if bearing.is_generic else ()


def figure_of(bearing: Bearing, name: str) -> Figure | None:
    """One of its figures, or one that follows from them."""
    if name in bearing.figures:
        return bearing.figures[name]
    if name == "dm":
        return _mean_diameter(bearing)
    if name == "Cu" and "C0" in bearing.figures and (dm := _mean_diameter(bearing)):
        return Figure(
            float(fatigue_load_limit(bearing.value("C0"), dm.value, bearing.is_roller)), Origin.ESTIMATE
        )
    if name in ("e", "X", "Y", "Y1"):
        return _load_factor(bearing, name)
    listed = [bearing.figures[each] for each in ("speed_limit", "grease_speed") if each in bearing.figures]
    if name == "catalog_speed" and listed:
        return min(listed, key=lambda figure: figure.value)
    is_free = bearing.sides == (1, 0) and not bearing.features.has_contact_seal
    if name == "open_grease_speed" and is_free and "grease_speed" in bearing.figures:
        return bearing.figures["grease_speed"]
    estimates = {"speed_limit": "oil", "grease_speed": "grease", "catalog_speed": "grease"}
    speed = getattr(bearing.speeds, (estimates | {"open_grease_speed": "open_grease"}).get(name, ""), None)
    return Figure(speed, Origin.ESTIMATE) if speed else None


def _mean_diameter(bearing: Bearing) -> Figure | None:
    if "pitch_diameter" in bearing.given:
        return bearing.figures["pitch_diameter"]
    mean = (bearing.value("bore") + bearing.value("outside")) / 2
    return Figure(mean, bearing.figures["outside"].origin) if mean == mean else None


def _load_factor(bearing: Bearing, name: str) -> Figure | None:
    """Catalogues print these once for a whole series, not in its rows."""
    kind = bearing.kind
    if kind.traits.is_angular and kind.angle and not kind.factors_depend_on_load:
        value = angular_factors(kind.angle, kind.acts_as_two_rows).get(name)
        return Figure(value, Origin.STANDARD if bearing.angle else Origin.ESTIMATE) if value else None
    if kind.inclined is None or kind.is_tapered_pair:
        return None
    if name == "X":
        return Figure(kind.inclined.Y, Origin.STANDARD)
    if name == "Y1":
        Y = figure_of(bearing, "Y") if kind.inclined.Y1 else None
        return Y and Y._replace(value=Y.value * kind.inclined.Y1 / kind.inclined.Y)
    other = bearing.figures.get("Y" if name == "e" else "e")
    return other and other._replace(value=1.5 * kind.inclined.Y / other.value)
