import string

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.families import Family
from bearing_xl.declare.errors import BearingError, CellError

FAMILY_OF_FILE = {
    "angular_contact_ball": Family.ANGULAR_CONTACT,
    "cylindrical_roller": Family.CYLINDRICAL,
    "cylindrical_roller_thrust": Family.THRUST_CYLINDRICAL,
    "deep_groove_ball": Family.DEEP_GROOVE,
    "double_row_angular_contact_ball": Family.DOUBLE_ROW_ANGULAR,
    "four_point_contact_ball": Family.FOUR_POINT,
    "self_aligning_ball": Family.SELF_ALIGNING,
    "spherical_roller": Family.SPHERICAL,
    "spherical_roller_thrust": Family.THRUST_SPHERICAL,
    "tapered_roller": Family.TAPERED,
    "thrust_ball": Family.THRUST_BALL,
}


def refusal(text):
    with pytest.raises(BearingError) as caught:
        decode(text)
    return caught.value


@pytest.mark.slow
def test_every_catalogue_designation_decodes_in_both_spellings(catalogue_rows):
    assert len(catalogue_rows) > 5000
    for row in catalogue_rows:
        plain, printed = decode(row["designation"]), decode(row["catalogue_designation"])
        for bearing in (plain, printed):
            assert (bearing.family, bearing.bore) == (FAMILY_OF_FILE[row["file"]], float(row["d_mm"])), row
        assert plain.key == printed.key, row
        if row.get("contact_angle_deg"):
            assert printed.contact_angle == float(row["contact_angle_deg"]), row


def test_no_two_rows_of_one_maker_share_a_key(catalogue_rows):
    keys = {(row["maker"], decode(row["designation"]).key) for row in catalogue_rows}
    assert len(keys) == len(catalogue_rows)


@pytest.mark.parametrize(
    ("text", "bore"),
    [
        (6200, 10),
        (6201.0, 12),
        ("6202", 15),
        ("6203", 17),
        ("6204", 20),
        ("6096", 480),
        ("608", 8),
        ("62/22", 22),
        ("618/1.5", 1.5),
        ("628/8-2Z", 8),
        ("608/5K", 8),
        ("230/500", 500),
        ("NU220", 100),
        ("NU2204", 20),
        ("32210/45 BJ2", 45),
        ("6203-5/8", 15.875),
        ("R8-2RS", 12.7),
        ("22212E1", 60),
        ("622 08", 40),
    ],
)
def test_bore_codes(text, bore):
    assert decode(text).bore == bore


@pytest.mark.parametrize(
    "text",
    [
        "6208-2RS/C3",
        "62082rsc3",
        " 6208  2 RS  C 3 ",
        "62 08.2RSR.C3",
        "SKF 6208–2RS1/С3",  # an en dash, and a Cyrillic C
        "６２０８ＤＤＵＣ３",
        "nsk6208dduc3",
        "6208LLUC3 (NTN)",
        "Bearing 6208\u00a02NSE C3 Nachi",
        "SNR 6208 EE J30",
        "NMB 6208DD C3",
        "180208 C3",
        "Fafnir 208PP/P",
    ],
)
def test_spellings_of_one_bearing(text):
    bearing = decode(text)
    found = (bearing.key, bearing.feature("seal"), bearing.feature("clearance"), bearing.unknown)
    assert found == ("6208", "two contact seals", "C3", ())


@given(
    st.sampled_from(
        [("TS2", "7305", "B", "L1", "DF", "C3", "P5"), ("4T", "30208", "DB"), ("NJ", "2208", "E", "C4")]
    ),
    st.lists(st.sampled_from(["", " ", "-", "  "]), min_size=7, max_size=7),
    st.sampled_from([str.lower, str.upper, str.title]),
)
def test_spacing_and_case_do_not_matter(parts, gaps, case):
    typed = decode(case("".join(part + gap for part, gap in zip(parts, gaps, strict=False))))
    plain = decode(" ".join(parts))
    assert (typed.key, typed.codes, typed.unknown) == (plain.key, plain.codes, ())


@given(
    st.text("0123456789ABCDEJKNPRSUZ/-+. #{}é", max_size=24)
    | st.text(string.printable, max_size=20).map("6208".__add__)
)
def test_any_text_is_read_or_refused_in_words(text):
    try:
        bearing = decode(text)
    except BearingError as error:
        reason = str(error)
    else:
        reason = "read"
        assert decode(bearing.key).key == bearing.key
    assert reason


@pytest.mark.parametrize(
    "spellings",
    [
        ("61808", "6808"),
        ("619/8", "698"),
        ("7210", "7210A"),
        ("71910 ACD", "7910A5", "B71910-E"),
        ("NU 208 ECP", "NU208EA", "NU208EW", "NU208-E-TVP2"),
        ("32205 BJ2/Q", "4T-32205C"),
        ("30208", "NTN 30208B"),
    ],
)
def test_one_design_has_one_key(spellings):
    assert len({decode(text).key for text in spellings}) == 1


def test_different_designs_have_different_keys():
    texts = (
        "7210 7210B 7210C 7210A5 NU208 NU208E NJ208 NU208V 30305 30305C 30305D 3205 3205B 5205 6203 6203/16"
    )
    assert len({decode(text).key for text in texts.split()}) == len(texts.split())


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("NJ2208E", "NU2208E"),
        ("NUP312", "NU312"),
        ("3205A", "5205"),
        ("5305", "3305"),
        ("30310D", "31310"),
        ("3200", None),  # 14 mm wide, and 5200 is 14.3
        ("3310D", None),
        ("31320", None),
        ("6208", None),
    ],
)
def test_fallback_rows(text, first):
    assert next(iter(decode(text).fallback_keys), None) == first


@pytest.mark.parametrize(
    ("text", "axial"),
    [
        ("NU208", "none"),
        ("N208", "none"),
        ("NN3020K", "none"),
        ("NA4908", "none"),
        ("NJ208", "one direction"),
        ("NUP208", "both directions"),
        ("7210B", "one direction"),
        ("7210BDT", "one direction"),
        ("7210BDB", "both directions"),
        ("22212", "both directions"),
    ],
)
def test_axial_load(text, axial):
    assert (decode(text).axial_load, decode(text).takes_axial_load) == (axial, axial != "none")


@pytest.mark.parametrize(
    ("text", "item", "value"),
    [
        ("6208D", "ring_shape", "oil holes"),
        ("NMB 608D", "seal", "one contact seal"),
        ("9108KDD", "seal", "two shields"),
        ("6208V", "seal", "one non-contact seal"),
        ("NU208V", "design", "full complement"),
        ("NU208ECM", "cage", "machined brass"),
        ("NTN NU208ECM", "clearance", "CM"),
        ("NU208EC3", "clearance", "C3"),
        ("7210CDB", "arrangement", "back-to-back"),
        ("7210CDBT", "arrangement", "set of three"),
        ("30315DU", "angle_class", "D"),
        ("6208/P63", "precision", "P6"),
        ("6208/P63", "clearance", "C3"),
        ("6208 ABEC-5", "precision", "P5"),
        ("6310MC3", "clearance", "C3"),
        ("608ZZMC3", "clearance", "MC3"),
        ("6208/HC5", "clearance", ""),
    ],
)
def test_a_code_is_read_in_its_context(text, item, value):
    assert decode(text).feature(item) == value


@pytest.mark.parametrize(
    ("text", "unknown"),
    [("6208ZZ-XYZ/C3", "XYZ"), ("6208ZZXYZC3", "XYZ"), ("6208 ZZ C3 C35", "C35"), ("6208ZZC3 {x}", "{X}")],
)
def test_an_unknown_suffix_is_reported_and_the_rest_is_read(text, unknown):
    bearing = decode(text)
    assert (bearing.feature("seal"), bearing.feature("clearance")) == ("two shields", "C3")
    assert bearing.unknown == (unknown,)
    assert unknown in bearing.warnings[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("6223", "6222, 6224"),
        ("2608", "6208"),
        ("NU5208", "NU2208"),
        ("618/12", "61801"),
        ("63", "lacks the bore code"),
        (222120, "22212E1"),
        ("QX2210", "no known prefix"),
        ("H2308", "no known prefix"),
        ("GOST 96904", "no ISO equivalent"),
    ],
)
def test_an_unknown_number_is_never_guessed(text, words):
    error = refusal(text)
    assert error.code is CellError.NA
    assert words in str(error)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("62202RS", "6220-2RS or 62202-RS"),
        ("6208 C3 C4", "more than one clearance"),
        ("7210B DB DF", "more than one arrangement"),
        ("6208 ZZ 2RS", "more than one seal"),
        ("", "blank"),
        ("pump", "not a known bearing number"),
        (6208.5, "whole number"),
        (float("nan"), "whole number"),
        (True, "whole number"),
        ("6208" + "Z" * 100, "at most 80"),
    ],
)
def test_unreadable_input(text, words):
    error = refusal(text)
    assert error.code is CellError.VALUE
    assert words in str(error)


def test_seals_run_into_the_number_are_split_where_only_one_reading_is_made():
    assert [decode(text).key for text in ("6252RS", "6082Z", "6222Z", "6220-2RS")] == [
        "625",
        "608",
        "6222",
        "6220",
    ]


@pytest.mark.parametrize(
    ("text", "angle", "pair"),
    [
        ("7008ADF", 30, "face-to-face"),
        ("7008ADTP4", 30, "tandem"),
        ("7008CDF", 15, "face-to-face"),
        ("7008CDT", 15, "tandem"),
        ("7008ACDF", 25, "face-to-face"),
        ("7008 CDDT", 15, "tandem"),
        ("7008 ACD", 25, ""),
        ("7008ADT1", 25, ""),
    ],
)
def test_the_d_of_a_pair_is_not_taken_into_the_angle_code(text, angle, pair):
    assert (decode(text).contact_angle, decode(text).pair) == (angle, pair)


def test_cb_is_the_angle_when_it_leads_and_the_matching_when_it_follows():
    found = map(decode, ["7008 CB/P4A", "7008 ACB/P4A", "7208 BECBP", "7208 ACCBM"])
    assert [(each.contact_angle, each.feature("arrangement")) for each in found] == [
        (15, ""),
        (25, ""),
        (40, "flush ground"),
        (25, "flush ground"),
    ]


def test_codes_that_are_not_the_sum_of_their_letters():
    assert (decode("30208 CLN").key, decode("30208 CLN").feature("precision")) == ("30208", "P6X")
    assert decode("30208JR").feature("design") == "internationally interchangeable"
    assert decode("NU208 CV").feature("design") == "full complement"
