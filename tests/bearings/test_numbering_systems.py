"""Designations as stock lists have them. Sizes are those of the makers' catalogues."""

import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bearing_xl as brg
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.generic import find_generic
from bearing_xl.bearings.sizes import listed_sizes
from bearing_xl.declare.api import attempt


@pytest.mark.parametrize(
    ("text", "size"),
    [
        *(("BEARING, BALL 6310-2Z/C3", (50, 110, 27)), ("Kugellager 6006 2RS Edelstahl", (30, 55, 13))),
        *(("Rodamiento 22218 EK SKF", (90, 160, 40)), ("深溝玉軸受6205ZZ", (25, 52, 15))),
        *(("2312 NU", (60, 130, 46)), ("688-2RS", (8, 16, 5)), ("683-ZZ", (3, 7, 3)), ("688", (8, 16, 4))),
        *(
            ("F692ZZ", (2, 6, 3)),
            ("MR85ZZ", (5, 8, 2.5)),
            ("MR117ZZ", (7, 11, 3)),
            ("R8", (12.7, 28.575, 6.35)),
        ),
        *(("HK 2016", (20, 26, 16)), ("RNA4905", (30, 42, 17)), ("K 20x24x13", (20, 24, 13))),
        *(("UCP205", (25, 52, 34.1)), ("UCP205-16", (25.4, 52, 34.1)), ("SY 40 TF", (40, 80, 49.2))),
        *(("LM11949/LM11910", (19.05, 45.237, 15.494)), ("LM 11949/910/Q", (19.05, 45.237, 15.494))),
        *(("4208", (40, 80, 23)), ("52208", (30, 68, 36)), ("BS2-2212-2CS", (60, 110, 34))),
        *(("C 2212 K", (60, 110, 28)), ("6203-2RS-5/8", (15.875, 40, 12)), ("6419", (95, 240, 55))),
        *(("GOST 7204", (20, 47, 15.25)), ("ГОСТ 32311", (55, 120, 29)), ("205 ГОСТ 8338-75", (25, 52, 15))),
    ],
)
def test_a_size(text, size):
    assert tuple(brg.data(text, item) for item in ("bore", "outside", "width")) == size


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("6310-C3 (DE) / 6209-C3 (NDE)", "more than one bearing"),
        ("6205/6305", "more than one bearing"),
        ("6202 16", "special bore"),
        ("6209-40-2RS", "special bore"),
        ("683/Q", "its mate, the cup, is needed"),
        ("623/612A", "its type is tapered roller"),
        ("Kegelrollenlager 6208", 'says "tapered"'),
        ("Подшипник 7204", "GOST 7204 or ISO 7204"),
        ("6205 25x62x17", "not 62 mm"),
        ("Oil seal 6205", "another kind of part"),
        ("MR86ZZ", r"its type is deep groove"),
        ("UC223", r"nearest: UC218"),
    ],
)
def test_what_is_never_quietly_the_first_number(text, cause):
    with pytest.raises(brg.BearingError, match=cause):
        brg.data(text, "C")


def test_a_bearing_that_is_only_placed_works_with_the_users_rating():
    assert brg.check("222SM70-TVPA", 20_000, 0, 300, "L10h", C=170_000) == pytest.approx(69_629, abs=1)


@pytest.mark.parametrize(
    ("text", "C", "C0"),
    [
        *(
            ("UC208", 29.1, 17.8),
            ("LM11949/LM11910", 28.5, 28.9),
            ("HK2016", 12.3, 20.4),
            ("NA4905", 24.2, 34.5),
        ),
        *(
            ("R8", 5.1, 2.4),
            ("RLS10", 27.7, 15),
            ("4208", 37.1, 32.5),
            ("52208", 44.2, 96.5),
            ("C2212", 143, 156),
        ),
    ],
)
def test_an_estimate_lies_near_or_below_a_makers_rating(text, C, C0):
    found = brg.data(text)
    assert 0.65 < found.C / (1_000 * C) < 1.05
    assert 0.65 < found.C0 / (1_000 * C0) < 1.1


@pytest.mark.slow
def test_every_listed_size_reads_as_itself_and_has_limits():
    assert (
        sum("/" in number and size.envelope.angle is not None for number, size in listed_sizes().items())
        > 150
    )
    for number in listed_sizes():
        assert (decode(number).key, bool(find_generic(decode(number)))) == (number, True)
    found = brg.data(list(listed_sizes()))
    assert np.isfinite([found.speed_limit, found.grease_speed, found.chamfer, found.C, found.C0]).all()


def test_the_sample_of_public_lists(shared):
    rows = list(
        csv.DictReader((shared / "field" / "designations.csv").read_text(encoding="utf-8").splitlines())
    )
    is_gost = np.array([row["family"] == "GOST number" for row in rows])
    names = ["GOST " * bool(gost) + row["designation"] for gost, row in zip(is_gost, rows, strict=True)]
    typed, rated = attempt(brg.decode, names), attempt(brg.data, names)
    assert np.mean(~typed.failed[~is_gost]) >= 0.9
    assert np.mean(~rated.failed[~is_gost]) >= 0.8
    for place, row in enumerate(rows):
        # A unit's outside size is its housing's, and the sources' widths have errors.
        for name in ("bore",) if "unit" in row["family"] else ("bore", "outside"):
            if row[name] and not rated.failed[place]:
                assert rated.values[name][place] == pytest.approx(float(row[name]), rel=0.005), names[place]


WORDS = st.sampled_from(
    ["Bearing", "Lager", "motor", "DE", "SKF", "подшипник", "轴承", "for", "2 pcs", "(spare)"]
)


@given(
    st.lists(WORDS, max_size=3),
    st.sampled_from(["6310-2Z/C3", "NU 210 ECP", "UCP205", "HK2016"]),
    st.lists(WORDS, max_size=3),
)
def test_words_that_do_not_contradict_change_nothing(before, number, after):
    found, plain = decode(" ".join([*before, number, *after])), decode(number)
    assert (found.key, found.codes, found.unknown) == (plain.key, plain.codes, ())
