import math
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl.core.lubrication.grease import free_space, grease_fill
from bearing_xl.core.lubrication.grease_choice import greases, nlgi
from bearing_xl.core.lubrication.relubrication import relubrication_interval, relubrication_quantity
from bearing_xl.tables.published import published
from tests.core.running_checks import printed_rows, refusal, span, warnings_of


def test_free_space_from_mass():
    types = ["deep groove", "cylindrical", "cylindrical", "tapered", "spherical", "spherical"]
    cages = ["pressed", "pressed", "machined", "pressed", "pressed", "machined"]
    assert free_space(1, types, cages).tolist() == [61, 50, 36, 46, 35, 28]
    assert refusal(free_space, 1, "tapered", "machined").startswith("#N/A")


def test_free_space_from_the_envelope():
    cubic_metres = math.pi / 4 * 18 * (80**2 - 40**2) * 1e-9 - 0.366 / 7_800
    assert free_space("366 g", bore=40, outside=80, width=18) == pytest.approx(cubic_metres * 1e6)
    assert free_space(0.366) == pytest.approx(cubic_metres * 1e6, rel=0.1)
    assert "solid steel" in refusal(free_space, 366, bore=40, outside=80, width=18)
    assert "give all" in refusal(free_space, 0.366, bore=40)


def test_grease_fill_by_rule():
    fill = grease_fill(100, None, ["bearing", "housing", "HCH", "high speed"], 0.9)
    assert fill.min.tolist() == [30, 30, 25, 10]
    assert fill.max.tolist() == [40, 60, 35, 15]
    assert [fill.min_mass[0], fill.max_mass[0]] == pytest.approx([27, 36])
    assert math.isnan(grease_fill(100).min_mass)


def test_relubrication_quantity_agrees_with_the_inch_rule():
    ounces = 0.114 * 4 * 1
    assert relubrication_quantity("4 in", "1 in") == pytest.approx(ounces * 28.35, rel=0.003)
    assert relubrication_quantity(200, 50, "W33") == pytest.approx(20)


def test_interval_by_type():
    types = ["deep groove", "angular contact", "cylindrical", "needle", "tapered", "spherical", "thrust ball"]
    assert relubrication_interval(100, 1_000, types) == pytest.approx([1e4, 1e4, 5e3, 5e3, 1e3, 1e3, 1e3])
    assert refusal(relubrication_interval, 100, 1_000, "roller").startswith("#VALUE!")


def test_interval_is_capped_before_heat_shortens_it():
    assert relubrication_interval(25, 10, temperature=[70, 85]) == pytest.approx([30_000, 15_000])
    assert "30,000" in warnings_of(relubrication_interval, 25, 10)


def test_interval_is_never_negative():
    assert relubrication_interval(100, 3_499) > 0
    assert "too fast" in refusal(relubrication_interval, 100, 3_500)


def test_both_texts_print_the_same_nlgi_grades_and_so_do_we(shared):
    ntn = [row[:2] for row in printed_rows(shared, "ntn-handbook", "| 0 | 355", 5)]
    hch = [row[:2] for row in printed_rows(shared, "hch-catalogue", "0\t355", 7)]
    assert ntn == hch[:5]
    for grade, printed in hch:
        low, high = span(printed)
        assert nlgi([low, high]).tolist() == [int(grade)] * 2
        assert refusal(nlgi, low - 1).startswith("#N/A")
        assert refusal(nlgi, high + 1).startswith("#N/A")
    assert "between grades 1 and 2" in refusal(nlgi, 300)


@given(st.integers(-60, 20), st.integers(20, 240), st.sampled_from(["types", "products"]))
def test_listed_greases_cover_the_range(low, high, listing):
    low = max(low, -40) if high > 150 else low
    found = greases(low, high, listing)
    assert max(found["low"]) <= low
    assert min(found["high"]) >= high


def test_no_grease_and_a_reversed_range():
    assert refusal(greases, -100, 20).startswith("#N/A")
    assert refusal(greases, 100, 20).startswith("#NUM!")


def test_where_the_texts_differ_on_a_grease_the_narrower_range_counts():
    products = greases(0, 20, "products")
    ranges = dict(zip(products["product"], zip(products["low"], products["high"], strict=True), strict=True))
    twins = [name for name, count in Counter(published("grease_products")["product"]).items() if count > 1]
    assert {name: ranges[name] for name in twins} == {
        "Alvania Grease 2": (-25, 120),
        "Multemp PS No.2": (-50, 130),
        "Multemp SRL": (-40, 150),
        "Unirex N3": (-30, 160),
        "Beacon 325": (-54, 120),
        "Mobil Grease 28": (-60, 177),
    }
    assert greases(0, 20).rows[:3] == [
        ["Lithium soap", "Mineral oil", -30, 130],
        ["Lithium soap", "Ester oil", -50, 130],
        ["Lithium soap", "Silicone oil", -50, 160],
    ]


def test_the_silicone_greases_suit_the_cold_and_the_heat():
    assert "SH33L" in greases(-70, 20, "products")["product"]
    assert "SH44M" in greases(20, 180, "products")["product"]


def test_grease_ranges_are_the_printed_ones(shared):
    ntn = [row[4] for row in printed_rows(shared, "ntn-handbook", "| 37.8°C | 140", 24)]
    hch = [row[7].replace("°C", "") for row in printed_rows(shared, "hch-catalogue", "kyodo", 31)]
    ours = [[row["low"], row["high"]] for row in published("grease_products").records()]
    assert ours == [span(cell) for cell in ntn + hch]


def test_free_space_by_designation():
    assert free_space(1, [6208, "NU208", "N208"]).tolist() == [61, 50, 55]
    assert free_space(0.125, 16008) == free_space(0.125, bore=40, outside=68, width=9)
