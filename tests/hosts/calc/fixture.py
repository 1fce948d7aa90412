"""The `calc` fixture, which tests/conftest.py offers to every test: one office for the whole session."""

import os

import pytest


def required_office():
    from tests.hosts.calc.driver import CalcMissingError, usable_office

    try:
        return usable_office()
    except CalcMissingError as missing:
        if os.environ.get("CI", "").lower() == "true":
            pytest.fail(str(missing), pytrace=False)
        pytest.skip(str(missing))


@pytest.fixture(scope="session")
def office():
    return required_office()


@pytest.fixture(scope="session")
def calc(office):
    from tests.hosts.calc.driver import Calc

    with Calc(office) as running:
        yield running


@pytest.fixture(scope="session")
def bare_calc(office):
    from tests.hosts.calc.driver import Calc

    with Calc(office, with_addin=False) as running:
        yield running
