"""Every declared function, found by importing the packages that hold them."""

import pkgutil
from functools import cache
from importlib import import_module

from bearing_xl._exports import MODULE_OF
from bearing_xl.declare.declaration import PREFIX, Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.function import DECLARED
from bearing_xl.declare.text import near_matches

PACKAGES = ("bearing_xl.core", "bearing_xl.catalog", "bearing_xl.verdict", "bearing_xl.cells")

# Those that do most jobs, in the order of a design. Menus and the reference show them first.
_MAIN = """
    BEARING CHECK CHECKLIST DUTY_CHECK ARRANGEMENT SELECT FIND DATA DECODE PR L10H S0 C_REQUIRED MODIFIED_LIFE
    GEAR_FORCES REACTIONS SHAFT_CLASS HOUSING_CLASS FIT OPERATING_CLEARANCE END_PLAY DRIVE_UP UPKEEP
    FREQUENCIES EXPLAIN HELP
"""


@cache
def _by_name() -> dict[str, Declaration]:
    for package in PACKAGES:
        for module in pkgutil.walk_packages(import_module(package).__path__, f"{package}."):
            import_module(module.name)
    ours = (each for each in DECLARED.values() if each.body.__module__.startswith(PACKAGES))
    return {each.name: each for each in sorted(ours, key=lambda each: (each.category, each.name))}


def functions() -> list[Declaration]:
    """By category, then name."""
    return list(_by_name().values())


def main_functions() -> list[Declaration]:
    return list(map(find, _MAIN.split()))


def find(name: str) -> Declaration:
    """The function of that name, in any case, with or without BRG_."""
    if name not in DECLARED:
        name = PREFIX + name.strip(" =()").upper().removeprefix(PREFIX)
        # Its own module alone, so that a workbook's first call is quick.
        import_module(MODULE_OF.get(name.removeprefix(PREFIX).lower(), __name__))
    if found := DECLARED.get(name) or _by_name().get(name):
        return found
    hint = near_matches(name, _by_name()) or "; BRG_HELP() lists them"
    raise BearingError(f"there is no function {name[:44]}{hint}", CellError.NAME)
