import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.units import TEMPERATURE, UNITS, between, convert, of_one_kind, read_quantity

PINT_NAMES = {
    "tf": "force_metric_ton",
    "mil": "thou",
    "µin": "microinch",
    "r/min": "rpm",
    "r/s": "rps",
    "d": "day",
    "°": "degree",
    "PS": "metric_horsepower",
    "°F": "delta_degF",
    "": "dimensionless",
    "%": "percent",
    "gpm": "gallon/minute",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize("kind", [kind for kind in UNITS if kind != TEMPERATURE])
def test_every_unit_agrees_with_pint(kind, registry):
    base, *others = (spellings.split("|")[0] for spellings in UNITS[kind])
    for symbol in set(others) - {"SUS"}:
        expected = registry.Quantity(1, PINT_NAMES.get(symbol, symbol)).to(PINT_NAMES.get(base, base))
        assert convert(1.0, symbol, base) == pytest.approx(expected.magnitude, rel=1e-9), symbol


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("3.2 kN", "N", 3200),
        ("3,2kN", "N", 3200),
        ("3.2 KN", "N", 3200),
        ("3 200", "N", 3200),
        ("3\u00a0200 N", "N", 3200),
        ("1'200.5", "N", 1200.5),
        ("1,200.5", "N", 1200.5),
        ("1.200,5", "N", 1200.5),
        ("1,200,000", "N", 1_200_000),
        ("0,125", "mm", 0.125),
        ("1.200", "mm", 1.2),
        ("3.2e3", "N", 3200),
        ("−5 μm", "µm", -5),
        ("1 1/2 in", "mm", 38.1),
        ('3/4"', "mm", 19.05),
        ("0.002 mm", "µm", 2),
        ("0.05 m", "mm", 50),
        ("176 °F", "°C", 80),
        ("353.15 K", "°C", 80),
        ("18 °F", "K", 10),
        ("10 °C", "K", 10),
        ("46 cSt", "mm²/s", 46),
        ("46 mm^2/s", "mm²/s", 46),
        ("2 Nm", "N·mm", 2000),
        ("1450 min⁻¹", "r/min", 1450),
        ("1450 1/min", "r/min", 1450),
        ("70 %", "", 0.7),
    ],
)
def test_text_reads_exactly(text, unit, expected):
    assert read_quantity(text, unit) == expected


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("3,200", "N", "could mean 3200 or 3.200"),
        ("3 mm", "N", "mm is a unit of length"),
        ("300 kg", "N", "kg is a unit of mass"),
        ("3 mn", "N", "not a known unit"),
        ("3 N", "", "give a plain number"),
        ("1.2.3", "N", "not a number"),
        ("12,34,567", "N", "not a number"),
        ("3 20", "N", "not a known unit"),
        ("10-20", "N", "not a known unit"),
        ("1/0", "N", "proper fraction"),
        ("nan", "N", "not a number"),
    ],
)
def test_doubtful_text_is_refused(text, unit, cause):
    with pytest.raises(BearingError, match=cause):
        read_quantity(text, unit)


@pytest.mark.parametrize(
    ("text", "mark", "expected"), [("1,200", ",", 1.2), ("1,200", ".", 1200), ("1.200", ",", 1200)]
)
def test_a_known_decimal_mark_settles_the_doubt(text, mark, expected):
    assert read_quantity(text, "N", mark) == expected


@given(st.floats(1e-9, 1e12))
def test_any_number_survives_being_typed(number):
    assert read_quantity(f"{number!r} kN", "N") == pytest.approx(1000 * number, rel=1e-13)


def test_whole_millimetres_typed_in_metres_stay_on_their_band_edge():
    millimetres = np.arange(1.0, 3151)
    assert (convert(millimetres / 1000, "m", "mm") == millimetres).all()


@pytest.mark.parametrize(("seconds", "viscosity"), [(58.8, 10), (97.8, 20), (463.5, 100), (2_316, 500)])
def test_saybolt_seconds_are_those_of_astm_d2161(seconds, viscosity):
    assert read_quantity(f"{seconds} SUS", "mm²/s") == pytest.approx(viscosity, rel=2e-3)
    assert between(float(viscosity), *of_one_kind("cSt", "SSU")) == pytest.approx(seconds, rel=2e-3)
