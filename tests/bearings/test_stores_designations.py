"""Designations as plants, stores and dealers type them."""

import csv

import pytest

import bearing_xl as brg
from bearing_xl.declare.api import attempt


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("S 6014 C TA", {"type": "angular contact", "contact_angle": 15, "material": "standard"}),
        ("HY SM 61908 E TXM", {"contact_angle": 25, "bore": 40, "material": "ceramic rolling elements"}),
        ("S 6205 C3", {"type": "deep groove", "material": "stainless steel", "clearance": "C3"}),
        ("7022 CDTP/P4B", {"arrangement": "single", "contact_angle": 15, "precision": "P4"}),
        ("7014 CD/P4ADBB", {"arrangement": "back-to-back"}),
        ("S7022 ACD/P4A", {"seal": "two non-contact seals", "contact_angle": 25}),
        ("HSS7012-C-T-P4S", {"seal": "two non-contact seals", "bore": 60, "unknown": "none"}),
        ("6319 J20AA", {"insulation": "coated ring", "clearance": "CN"}),
        ("6322 INSLL", {"insulation": "coated ring", "unknown": "none"}),
        ("6316/C3VL0241", {"insulation": "coated ring", "clearance": "C3"}),
        ("6316 C3 isoliert", {"insulation": "coated ring"}),
        ("22215 EK + H 315", {"sleeve": "H 315", "shaft": 65, "bore": 75}),
        ("LINK 3NA 6210", {"unknown": "3NA LINK"}),
        ("H 315 + 22215 EK", {"sleeve": "H 315", "shaft": 65, "unknown": "none"}),
        ("SNL 517 + 22217 EK", {"design": "reinforced; with the plummer block SNL 517", "unknown": "none"}),
        ("22218 EK + H 318 + SNL 518-615", {"shaft": 80, "grease": "not named", "unknown": "none"}),
        ("PLUMMER BLOCK SN 516 WITH 22216K", {"bore": 80, "unknown": "none"}),
        ("22215 HE315", {"shaft": 63.5, "ring_shape": "tapered bore 1:12"}),
        ("KLM11949-LM11910", {"basic_number": "LM11949/LM11910"}),
        ("K25580/K25520", {"basic_number": "25580/25520"}),
        ("NNCF 5014 CV", {"type": "cylindrical roller", "bore": 70, "axial_load": "one direction"}),
        ("RI-614ZZ", {"basic_number": "R168", "seal": "two shields"}),
        ("6207 2ZZ", {"seal": "two shields"}),
        ("ES 205", {"bore": 25}),
        ("PSHE 25", {"bore": 25}),
        ("BSA207CGA", {"type": "angular contact thrust ball", "bore": 35}),
        ("ZKLN 2052-2RS", {"bore": 20, "axial_load": "both directions"}),
        ("30 TAC 62B", {"bore": 30}),
        ("Pulley bearing 6205", {"bore": 25}),
        ("6205 LAVADORA", {"unknown": "LAVADORA"}),
    ],
)
def test_what_is_read(text, expected):
    assert {item: brg.decode(text, item) for item in expected} == expected


@pytest.mark.parametrize(
    "text",
    [
        "PIÑON Z-17 3/4 ROD.6206",
        "Idler sprocket for 6204",
        "End cover for 6312",
        "Seal for bearing 6205",
        "BEARING COVER DE 6316",
        "WELDING ROD 6013",
        "TENSOR Z-17 RODAMIENTO 6206",
        "RODILLO PARA RODAMIENTO 6004",
    ],
)
def test_a_part_that_takes_a_bearing_is_no_bearing(text):
    with pytest.raises(brg.BearingError, match="another kind of part"):
        brg.decode(text)


def test_a_sleeve_of_another_size_is_a_contradiction():
    with pytest.raises(brg.BearingError, match="H 316 is for a bore of 80 mm"):
        brg.decode("22215 EK + H 316")


def test_a_word_that_is_not_understood_is_named_and_changes_no_status():
    result = brg.check("6205 LAVADORA", 1_000, 0, 1_000)
    assert (result.status, "LAVADORA" in result.message) == ("ok", True)


@pytest.mark.parametrize(
    ("text", "size", "C"),
    [
        # NSK, Super Precision Bearings; and GMN's for the last.
        ("NN 3010 K TN / SP", (50, 80, 23), 53_000),
        ("NNU 4928 B", (140, 190, 50), 283_000),
        ("71805 CD", (25, 37, 7), 3_650),
    ],
)
def test_precision_series_have_sizes_and_ratings(text, size, C):
    found = brg.data(text)
    assert (found.bore, found.outside, found.width) == size
    assert 0.8 * C < found.C < 1.15 * C


def test_the_sample_of_stores_lists(shared):
    with (shared / "field" / "stores-designations.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    bearings = [row for row in rows if row["is_bearing"] == "yes" and "several" not in row["note"]]
    texts, others = (
        [row["text"] for row in bearings],
        [row["text"] for row in rows if row["is_bearing"] == "no"],
    )
    decoded = attempt(brg.decode, texts)
    assert (~decoded.failed).mean() >= 0.95
    assert (~attempt(brg.data, texts).failed).mean() >= 0.88
    bores = zip(bearings, decoded.values["bore"], decoded.failed, strict=True)
    assert [row for row, bore, failed in bores if not failed and bore != float(row["bore_mm"])] == []
    assert attempt(brg.data, others).failed.all()
