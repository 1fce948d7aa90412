"""BRG_BEARING gives what its figures give when they are typed out."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bearing_xl as brg
from bearing_xl.bearings.own_figures import OwnFigure
from bearing_xl.cells import CellError, call, functions
from bearing_xl.declare.errors import BearingError

SIZE_6208 = {"bore": 40, "outside": 80, "width": 18, "chamfer": 1.1, "pitch_diameter": 60}
BALLS = {"inner_groove": 0.52, "outer_groove": 0.53, "inner_shoulder": 2.4, "outer_shoulder": 2.3}
# Plausible figures, and no maker's.
BEARINGS = {
    "6208": SIZE_6208 | BALLS | {"C": 31e3, "C0": 18e3, "f0": 14, "elements": 9, "element_diameter": 12},
    "7208B": SIZE_6208 | BALLS | {"C": 35e3, "C0": 25e3, "angle": 40, "elements": 14, "element_diameter": 11},
    "NU 208": SIZE_6208 | {"C": 55e3, "C0": 52e3, "elements": 14, "element_diameter": 11, "length": 10},
    "30208": SIZE_6208 | {"C": 64e3, "C0": 72e3, "e": 0.37, "Y": 1.6, "Y0": 0.9, "width": 19.75},
    "22208": SIZE_6208 | {"C": 95e3, "C0": 90e3, "e": 0.28, "Y": 3.6, "Y1": 2.4, "Y0": 2.5, "width": 23},
}
OF_ALL = {"Cu": 1_500, "mass": 0.4, "grease_speed": 8_000, "open_grease_speed": 8_500}
VARIED = ("C", "C0", "Cu", "e", "Y", "mass", "element_diameter", "grease_speed", "open_grease_speed")
SAME_AS = {"dm": "pitch_diameter", "catalog_speed": "grease_speed"}
# What ISO 281 gives for the type, whatever the row of a catalogue says.
BY_TYPE = {"7208B": {"X": 0.35, "Y": 0.57, "e": 1.14}, "30208": {"X": 0.4}, "22208": {"X": 0.67}}
# Where a function's own example is for a bearing of another size.
TO_SUIT = {
    "BRG_CLEARANCE_LOSS_FIT": {"seat": 120, "raceway": 72},
    "BRG_RIB_AXIAL_LOAD": {"series": "NJ208"},
    "BRG_SPACER_WIDTH": {"shaft_bore": 20},
}


def own_figures(function):
    return [argument for argument in function.arguments if isinstance(argument.spec, OwnFigure)]


def figure_for(function, argument, example):
    """By the documented rule: a shaft or an inner ring has the bore, and a housing the outside diameter."""
    if not argument.spec.chosen_by:
        return SAME_AS.get(argument.spec.name, argument.spec.name)
    chooser = next(each for each in function.arguments if each.name == argument.spec.chosen_by[0])
    word = example[chooser.name] or chooser.default
    if chooser.name == "P":
        return "C" if word else ""
    if chooser.name == "kind":
        return "C" if word == "dynamic" else "C0"
    is_outer = word[0].isupper() or "housing" in word or "outer" in word
    return "outside" if is_outer else "bore"


def results(function, arguments):
    """The numbers and errors; texts may differ, as they say whose the figures are."""
    rows = call(function.name, [arguments[each.name] for each in function.arguments]).rows
    return [cell for row in rows for cell in row if not isinstance(cell, str)]


def both_ways(function, designation, scale):
    names = [argument.name for argument in function.arguments]
    example = dict(zip(names, function.bind(function.example, {}), strict=True))
    example |= {"item": None} | TO_SUIT.get(function.name, {})
    figures = {
        name: v * scale if name in VARIED else v for name, v in (OF_ALL | BEARINGS[designation]).items()
    }
    wanted = {each.name: figure_for(function, each, example) for each in own_figures(function)}
    needed = {name: figures[name] for name in wanted.values() if name in figures}
    text = brg.bearing(designation, needed)
    known = BY_TYPE.get(designation, {}) | needed
    kind = next((name for name in ("bearing", "designation") if name in names), "")
    typed = example | {name: known.get(figure) for name, figure in wanted.items()} | {kind: designation}
    named = example | dict.fromkeys([*wanted, kind])
    places = [name for name in names if name == kind or wanted.get(name)]
    if not wanted.get(next(iter(wanted))):
        # No other argument says which diameter is meant, so that one stays a number.
        first = next(iter(wanted))
        typed[first] = named[first] = example[first]
    if not places:
        return None
    is_first_needed = kind and function.arguments[names.index(kind)].required
    named |= {places[0]: text} | ({kind: text} if is_first_needed else {})
    return results(function, named), results(function, typed)


TAKING_FIGURES = [
    each for each in functions() if any(a.spec.name or a.spec.chosen_by for a in own_figures(each))
]


def test_most_functions_that_need_a_bearing_take_one():
    assert len(TAKING_FIGURES) > 75
    for function in functions():
        for argument in function.arguments:
            if argument.name in ("C", "C0", "Cu", "bore", "outside", "width", "dm", "elements", "f0", "e"):
                # These take the bore that is wished for, and those of other parts.
                is_no_bearings = function.name in (
                    "BRG_SELECT",
                    "BRG_FIND",
                    "BRG_SPINDLE_STIFFNESS",
                    "BRG_SPACER_COMPRESSION",
                )
                assert isinstance(argument.spec, OwnFigure) or is_no_bearings, function


@pytest.mark.parametrize("function", TAKING_FIGURES, ids=str)
@settings(max_examples=3)
@given(scale=st.floats(0.9, 1.1))
@pytest.mark.slow
def test_a_named_bearing_gives_what_its_figures_give(function, scale):
    calculated = 0
    for designation in BEARINGS:
        named, typed = both_ways(function, designation, scale)
        if any(isinstance(cell, float) for cell in typed) or not typed:
            assert named == [pytest.approx(c) if isinstance(c, float) else c for c in typed], designation
            calculated += 1
    assert calculated


@pytest.mark.parametrize(
    "function",
    [f for f in functions() if {"bearing", "designation"} & {a.name for a in f.arguments}],
    ids=str,
)
def test_the_text_stands_wherever_a_designation_does(function):
    names = [argument.name for argument in function.arguments]
    example = dict(zip(names, function.bind(function.example, {}), strict=True))
    kind = "bearing" if "bearing" in names else "designation"
    name = str(example[kind] or "6208")
    assert results(function, example | {kind: brg.bearing(name)}) == results(function, example | {kind: name})


def test_the_examples_of_the_manual():
    named = brg.bearing("NU 208", {"C [kN]": 62, "C0 [kN]": 53})
    assert brg.l10h(named, 8000, 650) == pytest.approx(1e6 / 60 / 650 * (62 / 8) ** (10 / 3))
    # H7 is +30 µm at 80 mm, and the outer ring 0 to −13 µm.
    assert (brg.fit(named, "H7", "max"), brg.fit(named, "H7", "min")) == (0, -43)
    assert brg.fit_pressure(25, named) == brg.fit_pressure(25, 40, 80, bearing="NU 208")
    assert brg.check(named, 8000, 0, 650, "source") == "given"


def test_a_range_of_bearings_has_each_rows_own_figures_and_a_bad_row_spoils_only_itself():
    rated = [brg.bearing(name, {"C": C}) for name, C in (("6208", 30_000), ("NU 208", 60_000))]
    rows = call("BRG_L10", [[[rated[0]], [rated[1]], [12_000.0], [brg.bearing("ball")]], 6_000.0]).rows
    assert rows == [[125], [pytest.approx(10 ** (10 / 3))], [8], [CellError.NA]]


def test_a_figure_beside_the_bearing_beats_its_own():
    named = brg.bearing("6208", {"C": 30_000})
    assert brg.relubrication_quantity(named, 20) == 0.005 * 80 * 20
    assert brg.check(named, 3_000, 0, 650, "C", C=33_000) == 33_000


def test_the_text_carries_a_catalogues_figures_to_a_machine_without_it():
    table = [["Designation", "C [kN]", "C0 [kN]", "Maker"], ["6208", 30, 18, "Acme"]]
    named = brg.bearing("6208-2RS", None, table)
    assert "Acme" in named
    assert brg.l10(named, 3_000) == pytest.approx(1_000)
    assert brg.check(named, 3_000, 900, 650).as_dict() == pytest.approx(
        brg.check("6208-2RS", 3_000, 900, 650, catalog=table).as_dict(), nan_ok=True
    )


def test_a_pair_is_rated_as_a_whole():
    pair = brg.bearing("7208B DB", {"C": 56_000})
    assert brg.l10(pair, 5_600) == pytest.approx(1_000)
    assert brg.set_rating(pair, 2) == pytest.approx(56_000)


@given(st.floats(2e4, 6e4), st.floats(1e4, 3e4))
def test_the_text_keeps_every_digit(C, C0):
    named = brg.bearing("6208", {"C": C, "C0": C0})
    assert (brg.data(named, "C"), brg.data(named, "C0")) == (C, C0)
    assert brg.bearing(named) == named


def test_all_figures_at_once_still_fit_a_cell():
    figures = {name: value * 1.000_000_1 for name, value in BEARINGS["6208"].items() if name != "elements"}
    named = brg.bearing("6208", figures)
    assert len(named) <= 255
    assert brg.data(named, "C") == pytest.approx(31_000)


def test_an_estimate_says_so_and_will_not_do_for_frequencies():
    assert "generic estimate" in str(brg.explain("BRG_L10H", brg.bearing(6208), 3_000, 650)["note"])
    with pytest.raises(BearingError, match="generic estimate"):
        brg.frequencies(1_500, brg.bearing(6208))


@pytest.mark.parametrize(
    ("designation", "figures", "reason"),
    [
        (6208, {"C": 32.5}, r"C \[kN\]"),
        (6208, {"bore": 45}, "bore of 6208 is 40"),
        (6208, {"colour": 1}, "not known"),
        (6208, {"length": 10}, "has no length"),
        ("NU 208", {"f0": 14}, "has no f0"),
        ("62O8x", {"C": 30_000}, "62O8x"),
    ],
)
def test_figures_that_cannot_be_the_bearings_are_refused(designation, figures, reason):
    with pytest.raises(BearingError, match=reason):
        brg.bearing(designation, figures)


def test_a_text_that_was_changed_is_refused():
    with pytest.raises(BearingError, match="cut short or changed"):
        brg.l10(brg.bearing(6208, {"C": 30_000})[:-5], 3_000)
