import pytest

from bearing_xl import friction, operating_temperature, upkeep
from bearing_xl.core.life.modified_life import kappa, nu1
from bearing_xl.core.lubrication.grease import free_space, grease_fill
from bearing_xl.core.lubrication.oil import cooling_flow
from bearing_xl.core.lubrication.relubrication import relubrication_interval, relubrication_quantity
from bearing_xl.core.lubrication.viscosity import oil_grade, viscosity
from tests.templates.trying import FAIL, MISSED, NO_VERDICT, NOT_CHECKED, PASS, tried


def test_a_spherical_bearing_in_synthetic_oil_agrees_with_the_api():
    oil = {"lubrication": "oil", "cooling": 3, "viscosity_40": 150, "viscosity_100": 19, "temperature": 80}
    got = tried("lubrication", designation="22212 E", radial_load=15_000, speed=900, oil_rise=15, **oil)
    nu = viscosity(80, 150, 19)
    assert got["kappa"] == pytest.approx(kappa(nu, 85, 900))
    assert got["oil_grade"] == oil_grade(1.5 * nu1(85, 900), 80, "grade")
    losses = friction("22212 E", 15_000, 1000, 900, nu, lubrication="oil-air")
    assert [got["torque"], got["heat"]] == pytest.approx([losses.total, 1000 * losses.power])
    assert got["oil_flow"] == pytest.approx(cooling_flow(losses.power, 15))
    warm = operating_temperature("22212 E", 15_000, 1000, 900, 150, 3, None, 25, "oil-air", nu100=19)
    assert got["balance"] == pytest.approx(warm.temperature)
    assert got["chart_viscosity"] == pytest.approx(list(viscosity(got["chart_temperature"], 150, 19)))
    assert (got["verdict"], got["interval"], got["interval_check"]) == (PASS, "", NOT_CHECKED)


def test_hot_grease_on_a_vertical_shaft_fails():
    got = tried("lubrication", temperature=100, vertical="yes", mass_typed=1.05, housing_space=None)
    assert got["interval"] == pytest.approx(relubrication_interval(50, 1480, "6310", 100, vertical=True))
    assert got["refill"] == pytest.approx(relubrication_quantity(110, 27))
    space = free_space(1.05, bore=50, outside=110, width=27)
    assert got["bearing_fill_max_mass"] == pytest.approx(grease_fill(space, "max_mass", density=0.9))
    assert got["housing_fill_max"] == ""
    assert (got["verdict"], got["kappa_check"], got["interval_check"]) == (FAIL, MISSED, MISSED)


def test_an_unknown_bearing_and_a_hopeless_grade_say_why():
    got = tried("lubrication", designation="62O8")
    assert got["verdict"] == NO_VERDICT
    assert "62O8" in got["verdict_reason"]
    got = tried("lubrication", speed=5)
    assert (got["oil_grade"], got["verdict"]) == ("none", FAIL)


def test_a_sealed_bearing_gets_a_grease_life_and_no_interval():
    got = tried("lubrication", designation="6310-2RS", temperature=85, required_kappa=1)
    assert got["grease_life"] == pytest.approx(upkeep("6310-2RS", 1480, "grease_life", temperature=85))
    assert (got["interval"], got["seal_torque"] > 0) == ("", True)


def test_a_heavy_load_casts_doubt_on_the_interval():
    light, heavy = (tried("lubrication", designation="22215 EK", radial_load=Fr) for Fr in (7_000, 60_000))
    assert (light["grease_warning"], heavy["interval"]) == ("", "")
    assert "past the 0.16" in heavy["grease_warning"]


def test_dust_and_vibration_shorten_the_interval_by_their_factors():
    clean, dirty = tried("lubrication"), tried("lubrication", dust="abrasive", vibration="moderate")
    assert dirty["interval"] == pytest.approx(0.4 * 0.6 * clean["interval"])
