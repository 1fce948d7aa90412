import math
import runpy
from collections import defaultdict
from itertools import pairwise
from statistics import median

import pytest

from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.generic import cautions, find_generic, generic, generic_series, generic_series_names
from bearing_xl.declare.errors import BearingError, CellError

# NSK's K in Δa = K·√Δr, by bore code from 00.
AXIAL_CLEARANCE_CONSTANTS = {
    "60": "- .80 .93 .93 .96 .96 1.01 1.06 1.06 1.11 1.11 1.20 1.20 1.20 1.29 1.29 1.37 1.37 1.44 1.44 1.44",
    "62": ".93 .93 .93 .99 1.06 1.06 1.07 1.25 1.29 1.29 1.33 1.4 1.5 1.54 1.57 1.57 1.64 1.7 1.76 1.82 1.88",
    "63": "1.14 1.06 1.06 1.11 1.07 1.2 1.19 1.37 1.45 1.57 1.64 1.7 2.09 "
    "1.82 1.88 1.95 2.01 2.06 2.11 2.16 2.25",
}


@pytest.fixture(scope="module")
def compared(catalogue_rows):
    """The rows of each designation of 10 to 200 mm bore whose size two makers agree on."""
    rows = defaultdict(list)
    for row in catalogue_rows:
        if 10 <= float(row["d_mm"]) <= 200 and int(row["makers_agreeing_on_size"]) >= 2:
            rows[row["designation"]].append(row)
    return rows


def test_every_compared_designation_is_built_in(compared):
    assert len(compared) > 1500
    assert [name for name in compared if not find_generic(decode(name))] == []


def test_dimensions_are_exact(catalogue_rows):
    built_in = [
        (row, bearing) for row in catalogue_rows if (bearing := find_generic(decode(row["designation"])))
    ]
    assert len(built_in) > 4500
    for row, bearing in built_in:
        printed = (row["d_mm"], row["D_mm"], row.get("T_mm") or row["B_mm"])
        assert (bearing.bore, bearing.outside, bearing.width) == tuple(map(float, printed)), row


@pytest.mark.parametrize("rating", ["C", "C0"])
def test_ratings_lie_slightly_below_the_makers(compared, rating):
    pairs = [
        (
            getattr(generic(name), rating),
            [1000 * float(row.get(f"{rating}r_kN") or row[f"{rating}a_kN"]) for row in rows],
        )
        for name, rows in compared.items()
    ]
    in_band = sum(0.80 * min(makers) <= ours <= 1.05 * max(makers) for ours, makers in pairs)
    assert in_band >= 0.95 * len(pairs)
    assert 0.90 <= median(ours / median(makers) for ours, makers in pairs) <= 1.00


@pytest.mark.parametrize(
    ("figure", "column", "tolerance"),
    [
        ("e", "e", 0.08),
        ("Y", "Y", 0.05),
        ("Y", "Y2", 0.15),
        ("Y1", "Y1", 0.15),
        ("Y0", "Y0", 0.12),
        ("f0", "f0", 0.08),
        ("load_centre", "a_mm", 0.08),
        ("mass", "mass_kg", 0.18),
    ],
)
def test_other_figures_are_near_the_makers_for_most_sizes(compared, figure, column, tolerance):
    ratios = [
        getattr(generic(name), figure) / float(row[column])
        for name, rows in compared.items()
        for row in rows
        if row.get(column)
    ]
    assert sum(abs(ratio - 1) <= tolerance for ratio in ratios) >= 0.95 * len(ratios) > 200


def test_the_fatigue_load_limit_is_not_optimistic(compared):
    ratios = defaultdict(list)
    for name, rows in compared.items():
        for row in filter(lambda row: row["Cu_kN"], rows):
            ratios[row["file"], row["maker"]].append(generic(name).Cu / (1000 * float(row["Cu_kN"])))
    assert len(ratios) > 10
    assert {group for group, values in ratios.items() if not 0.4 < median(values) <= 1} == set()


@pytest.mark.parametrize("series", AXIAL_CLEARANCE_CONSTANTS)
def test_groove_radii_give_nsks_axial_clearance_constants(series):
    for code, published in enumerate(AXIAL_CLEARANCE_CONSTANTS[series].split()):
        inside = generic(f"{series}{code:02}").geometry
        K = 2 * math.sqrt(inside.inner_groove_radius + inside.outer_groove_radius - inside.element_diameter)
        assert published == "-" or pytest.approx(float(published), rel=0.2) == K


def test_every_built_in_bearing_could_be_made():
    for name in generic_series_names():
        for bearing in generic_series(name):
            inside, height = bearing.geometry, (bearing.outside - bearing.bore) / 2
            across, along = (bearing.width, height) if bearing.family.is_thrust else (height, bearing.width)
            assert 0 < bearing.Cu < bearing.C0, bearing
            assert inside.elements >= 5, bearing
            assert inside.element_diameter < 0.8 * across, bearing
            # Two rows of balls may interlock; two rows of rollers cannot.
            assert (inside.rows * (inside.element_length or 0) or inside.element_diameter) < along, bearing
            assert inside.element_diameter < inside.pitch_diameter * math.sin(math.pi / inside.elements), (
                bearing
            )
            assert generic(bearing.designation) == bearing


@pytest.mark.parametrize("name", ["60", "62", "63", "72B", "NU2E", "302", "222", "511"])
def test_ratings_rise_through_a_series(name):
    # NSK too rates the 6019 above the 6020.
    assert all(small.C <= 1.06 * large.C for small, large in pairwise(generic_series(name)))


def test_series_by_name():
    assert generic_series(63)[0].bore == 3
    assert generic_series("62xx") == generic_series("62")
    assert {"NU208", "NU208E"} <= {bearing.designation for bearing in generic_series("nu 2")}
    assert all(bearing.designation.endswith("E") for bearing in generic_series("NJ22-EC"))
    assert {bearing.contact_angle for bearing in generic_series("72B")} == {40}
    assert "61808" in {bearing.designation for bearing in generic_series("618")}


@pytest.mark.parametrize("name", ["6208", "99", "62QQ", "", "NU18"])
def test_an_unknown_series_is_refused(name):
    with pytest.raises(BearingError, match="series") as caught:
        generic_series(name)
    assert caught.value.code is CellError.NA


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("6430", "6422"),
        ("NNCF5014", "maker's"),
        ("32210/45", "32209"),
        ("NU208V", "NU208"),
        ("72/22", "7204"),
    ],
)
def test_a_bearing_that_is_not_built_in_gets_no_estimate(text, hint):
    with pytest.raises(BearingError, match=hint) as caught:
        generic(text)
    assert caught.value.code is CellError.NA


@pytest.mark.parametrize(
    ("name", "size", "C", "C0"),
    [
        # Koyo's general catalogue
        ("603", (3, 9, 3), 430, 160),
        ("683", (3, 7, 2), 310, 110),
        ("693", (3, 8, 3), 550, 170),
        ("636", (6, 22, 7), 3300, 1350),
        ("637", (7, 26, 9), 4550, 1950),
        ("638", (8, 28, 9), 4550, 1950),
        ("639", (9, 30, 10), 6000, 2650),
        ("5315", (75, 160, 68.3), 174e3, 147e3),
        ("23930", (150, 210, 45), 334e3, 622e3),
        # ZEN's catalogue
        ("679", (9, 14, 3), 919, 468),
        # NSK's catalogues
        ("108", (8, 22, 7), 2750, 600),
        ("706C", (6, 17, 6), 2150, 845),
        ("707C", (7, 19, 6), 2390, 1000),
        ("708C", (8, 22, 7), 3550, 1540),
        ("708A", (8, 22, 7), 3350, 1450),
        ("725C", (5, 16, 5), 1700, 660),
        ("726C", (6, 19, 6), 2390, 1000),
        ("728C", (8, 24, 8), 3600, 1580),
    ],
)
def test_a_size_at_the_edge_of_its_series_is_not_rated_much_above_its_maker(name, size, C, C0):
    bearing = generic(name)
    assert (bearing.bore, bearing.outside, bearing.width) == size
    assert 0.55 * C < bearing.C < 1.12 * C
    assert 0.55 * C0 < bearing.C0 < 1.12 * C0


@pytest.mark.parametrize("name", ["137"])
def test_a_miniature_whose_estimate_is_not_borne_out_is_not_built_in(name):
    assert find_generic(decode(name)) is None


def test_a_widened_bearing_has_the_balls_of_the_narrow_one():
    assert (generic(62208).width, generic(62208).C) == (23, generic(6208).C)


@pytest.mark.parametrize(
    ("text", "words"),
    [("W 6208", "stainless"), ("6800ZZ", "narrower"), ("608", "less sure"), ("6208-2RS", None)],
)
def test_cautions(text, words):
    assert [words in caution for caution in cautions(decode(text))] == ([True] if words else [])


def test_the_shipped_constants_are_those_of_the_calibration(project, shared):
    script = runpy.run_path(str(project / "tools" / "calibrate_generic.py"))
    groups = script["by_series"](script["read_sizes"](shared / "catalogs"))
    assert {*groups, "130", "42", "78", "NN30", "NN49", "NNU49"} == set(generic_series_names())
    for name in ("62", "NU2E", "222"):
        for size, refitted in script["estimates"](groups[name], script["fit"](groups[name])):
            assert pytest.approx(find_generic(size.bearing).C, rel=0.02) == refitted.C
