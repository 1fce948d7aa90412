"""What a designation's codes mean for a calculation."""

import re
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from bearing_xl.bearings.designations.designation import Designation


_PRECISION_CLASSES = ("P5", "P4", "P2", "SP", "UP")
_SKFS_SPINDLE_DESIGNS = ("CB", "CD", "CE", "ACB", "ACD", "ACE")


class Features(NamedTuple):
    """A type in words has none of them."""

    is_capped: bool = False  # by a seal or a shield, on either side
    is_capped_twice: bool = False
    is_greased_for_life: bool = False
    has_rubber_seal: bool = False
    has_contact_seal: bool = False
    seal_code: str = ""
    is_insert: bool = False
    # An insert with a hole for grease, or a unit with a nipple.
    has_grease_nipple: bool = False
    is_precision: bool = False
    is_full_complement: bool = False
    is_reinforced: bool = False
    is_double_direction: bool = False
    has_tapered_bore: bool = False
    # The standards' tables of tolerance and clearance are not for it.
    has_own_tolerances: bool = False
    is_ceramic: bool = False  # its rolling elements
    is_stainless: bool = False
    # Another grease, seal or treatment, whose range of temperature only the maker knows.
    is_special: bool = False
    stabilised_to: float | None = None  # °C
    cage: str = ""
    clearance: str = ""
    precision: str = ""


def features_of(designation: "Designation") -> Features:
    seal, design, material = map(designation.feature, ("seal", "design", "material"))
    stabilised = re.search(r"up to (\d+)", material)
    has_special_code = "special" in design or "stabilised" in material or designation.feature("grease")
    return Features(
        is_capped=bool(seal),
        is_capped_twice="two" in seal,
        is_greased_for_life="two" in seal or ";" in seal,
        has_rubber_seal="seal" in seal,
        has_contact_seal="contact" in seal.replace("non-contact", ""),
        seal_code=" ".join(code.text for code in designation.codes if code.item == "seal"),
        is_insert=designation.is_insert,
        has_grease_nipple=designation.is_insert and not designation.feature("greasing"),
        is_precision=designation.feature("precision") in _PRECISION_CLASSES
        or "spindle bearing" in design
        or any(code.item == "angle" and code.text in _SKFS_SPINDLE_DESIGNS for code in designation.codes),
        is_full_complement=designation.is_full_complement,
        is_reinforced="reinforced" in design,
        is_double_direction=designation.is_double_direction,
        has_tapered_bore="tapered bore" in designation.feature("ring_shape"),
        has_own_tolerances=designation.series.name in ("RLS", "RMS")
        or bool(re.search("insert|no inner ring|J series|split", design)),
        is_ceramic="ceramic" in material,
        is_stainless="stainless" in material,
        is_special=bool(has_special_code or designation.unknown),
        stabilised_to=float(stabilised[1]) if stabilised else None,
        cage=designation.feature("cage"),
        clearance=designation.feature("clearance"),
        precision=designation.feature("precision"),
    )
