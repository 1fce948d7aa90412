"""Load distribution over many cases, and a shaft on three bearings, against single cells."""

import sys
from itertools import count

import numpy as np
from measure import best_times, report

from bearing_xl.cells import call

SECTIONS = [[50.0, 40.0], [210.0, 50.0], [190.0, 45.0], [50.0, 40.0]]
SUPPORTS = [[10.0, "6208", "locating", 10.0], [240.0, "NU210", None, 30.0], [440.0, "6209", None, 10.0]]
# So that no call is served from an earlier one.
NEVER_THE_SAME = count(20_000.0)


def distribution(cases: int) -> None:
    random = np.random.default_rng(int(next(NEVER_THE_SAME)))
    Fr, Fa, clearance = (random.uniform(0, most, (cases, 1)).tolist() for most in (6_000, 3_000, 30))
    call("BRG_LOAD_DISTRIBUTION", ["6208", Fr, Fa, "L10r", clearance])


def shaft() -> None:
    loads = [[150.0, -next(NEVER_THE_SAME) / 3, 1_000.0, 500.0, 60.0], [350.0, -3_000.0, None, None, None]]
    assert len(call("BRG_SHAFT_SUPPORTS", [SECTIONS, SUPPORTS, loads, 1_000.0]).rows) == 4


def arrangement(cases: int) -> None:
    force = next(NEVER_THE_SAME) / 3
    loads = [
        [150.0, -force * (1 - case / 40), 1_000.0, 500.0, 60.0, *[None] * 3, f"c{case}"]
        for case in range(cases)
    ]
    duty = [[f"c{case}", 1.0, 1_000.0 + 10 * case] for case in range(cases)]
    assert len(call("BRG_ARRANGEMENT", [SUPPORTS, loads, duty, 9_000.0, None, SECTIONS]).rows) == 5


def check() -> None:
    call("BRG_CHECK", ["6208", next(NEVER_THE_SAME) / 10, 900.0, 650.0, "status"])


def main() -> int:
    many, one = best_times(lambda: distribution(1_000), lambda: distribution(1), rounds=5, calls=5)
    solve, cell = best_times(shaft, check, rounds=5, calls=10)
    twenty, single = best_times(lambda: arrangement(20), lambda: arrangement(1), rounds=5, calls=5)
    met = [
        report("an elastic shaft in 20 load cases / in one", twenty, single, 10),
        report("1,000 ball bearing cases / one", many, one, 50),
        report("a shaft on three bearings / a BRG_CHECK cell", solve, cell, 100),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
