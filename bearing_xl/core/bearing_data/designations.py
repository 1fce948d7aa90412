"""What a bearing number says, and how another maker spells it."""

from typing import Annotated, Any, TypeAlias

from bearing_xl.bearings.argument import BearingNumber
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.designations.interchange import respell
from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.declare.api import Choice, Quantity, Record, Text, warn, worksheet_function

Maker: TypeAlias = Annotated[
    str,
    Choice(
        "The maker whose spelling is wanted",
        {
            "SKF": [],
            "FAG": ["Schaeffler"],
            "NSK": [],
            "NTN": [],
            "Koyo": ["JTEKT"],
            "Nachi": [],
            "NMB": [],
            "SNR": [],
            "HCH": [],
            "Torrington": ["Torr", "Fafnir"],
            "GOST": ["Russia", "GPZ"],
        },
    ),
]


class Decoded(Record):
    type: Annotated[Any, Text("Bearing type, in words that a bearing argument takes")]
    series: Annotated[Any, Text("Bearing series, such as 62 or NU22")]
    basic_number: Annotated[Any, Text("Series and bore code, without prefixes and suffixes")]
    dimension_series: Annotated[Any, Text("ISO width or height series, then diameter series")]
    bore: Annotated[Any, Quantity("Bore diameter d", "mm")]
    contact_angle: Annotated[Any, Quantity("Contact angle, where the designation fixes it", "°")]
    axial_load: Annotated[Any, Text("Axial load that it takes: none, one direction or both directions")]
    prefix: Annotated[Any, Text("The prefixes as written")]
    material: Annotated[Any, Text("Material or heat treatment")]
    design: Annotated[Any, Text("Internal design")]
    cage: Annotated[Any, Text("Cage")]
    seal: Annotated[Any, Text("Seals or shields, or open")]
    ring_shape: Annotated[Any, Text("Tapered bore, snap ring or oil holes")]
    arrangement: Annotated[Any, Text("Single, or how a set is matched")]
    spacer: Annotated[Any, Quantity("Width of a pair's spacer; 0 for none", "mm")]
    clearance: Annotated[Any, Text("Clearance group; #N/A for a type whose clearance is set on mounting")]
    preload: Annotated[Any, Text("Preload class")]
    precision: Annotated[Any, Text("Tolerance class")]
    grease: Annotated[Any, Text("Grease")]
    maker: Annotated[Any, Text("The maker, if named")]
    unknown: Annotated[Any, Text("Suffixes and words that were not understood, or none")]
    insulation: Annotated[Any, Text("Insulation against electric current, or none")]
    sleeve: Annotated[Any, Text("The adapter or withdrawal sleeve that is named with it, or none")]
    shaft: Annotated[Any, Quantity("Diameter of the shaft, under the sleeve if there is one", "mm")]


@worksheet_function(source=f"{HANDBOOK}, Tables 4.2 and 4.3; {HCH}, interchange tables")
def decode(designation: BearingNumber) -> Decoded:
    """Reads a bearing number: type, series, bore, seal, clearance, precision and the other codes.

    Letter case, spaces and a maker's name do not matter. A suffix that is not known is listed under
    "unknown", and the rest is still read. A basic number that is not known is #N/A, with near matches.

    >>> decode("6208-2RS/C3", "bore")
    40.0
    """
    for warning in filter(None, (*designation.warnings, designation.note)):
        warn(True, "{warning}", warning=warning)
    feature, angle = designation.feature, designation.contact_angle
    return Decoded(
        type=designation.family.value,
        series=designation.series.name,
        basic_number=designation.basic_number,
        dimension_series=designation.series.dimension_series or None,
        bore=designation.bore,
        contact_angle=float("nan") if angle is None else angle,
        axial_load=designation.axial_load,
        prefix=" ".join(designation.prefixes) or "none",
        material=feature("material") or "standard",
        design=_design(designation) or "standard",
        cage=feature("cage") or "standard",
        seal=feature("seal") or "open",
        ring_shape=feature("ring_shape") or "standard",
        arrangement=feature("arrangement") or "single",
        spacer=float(feature("spacer") or 0),
        clearance=feature("clearance") or (None if designation.family.traits.is_adjusted else "CN"),
        preload=feature("preload") or "none",
        precision=feature("precision") or "P0",
        grease=_grease(designation) or "not named",
        maker=designation.maker or "not named",
        unknown=" ".join(designation.unknown + designation.unknown_words) or "none",
        insulation=feature("insulation")
        or ("ceramic rolling elements" if "ceramic" in feature("material") else "none"),
        sleeve=feature("sleeve") or "none",
        shaft=designation.shaft,
    )


def _design(designation: Designation) -> str:
    steepness = {"C": "contact angle over 17° up to 24°", "D": "contact angle over 24° up to 32°"}
    steep = steepness.get(designation.feature("angle_class"), "")
    return "; ".join(filter(None, [steep, designation.feature("design")]))


def _grease(designation: Designation) -> str:
    return "; ".join(f"{code.value} ({code.text})" for code in designation.codes if code.item == "grease")


@worksheet_function(source=f"{HCH}, interchange tables")
def interchange(designation: BearingNumber, maker: Maker) -> Annotated[Any, Text("The other maker's number")]:
    """Respells a bearing number for another maker. It does not say that this maker offers the bearing.

    Where the maker has no known code for the seal, clearance, precision, contact angle, ring shape or
    pairing, the result is #N/A. Other codes that are lost, such as a grease, are named in brackets after
    the number. Ratings differ between makers.

    >>> interchange("6208-2RS1/C3", "NTN")
    '6208LLUC3'
    """
    return respell(designation, maker.upper())
