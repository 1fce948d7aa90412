import pytest

from tests.portable.programs import InCalc, InIronCalc


@pytest.fixture(params=["Calc", "IronCalc"])
def opened(request):
    """Opens a file in a program that has no add-in."""
    if request.param == "IronCalc":
        return InIronCalc
    calc = request.getfixturevalue("bare_calc")
    return lambda path: InCalc(calc, path)
