"""BRG_CHECK against BRG_L10H, in one cell and over a range of designations."""

import sys
from functools import partial
from itertools import count

import numpy as np
from measure import best_times, report

from bearing_xl.bearings.generic import generic_series
from bearing_xl.cells import call

ROWS = 100_000
SERIES = ("60", "62", "63", "72B", "NU2", "NJ3", "302", "322", "222", "223", "12", "511")
SUFFIXES = ("", "/C3")
ITEMS = ("status", "P", "L10h", "S0", "message")
# So that no call is served from an earlier one.
NEVER_THE_SAME = count(20_000.0)


def ask_for(items: tuple[str, ...]) -> None:
    load = next(NEVER_THE_SAME) / 10
    for item in items:
        call("BRG_CHECK", ["6208", load, 900.0, 650.0, item])


def duty_against_rows() -> bool:
    random = np.random.default_rng(4)
    log = random.uniform([500, 0, 100, 40], [9_000, 2_000, 3_000, 90], (ROWS, 4))
    Fr, Fa, n, temperature = (log[:, [column]].tolist() for column in range(4))
    steps = [["Fr", "Fa", "n", "temperature"], *log.tolist()]
    duty, rows = best_times(
        lambda: call("BRG_DUTY_CHECK", ["6310", steps, "status", next(NEVER_THE_SAME), "nu40=68"]),
        lambda: call(
            "BRG_CHECK", ["6310", Fr, Fa, n, "status", None, next(NEVER_THE_SAME), 68.0, temperature]
        ),
        rounds=5,
    )
    return report("BRG_DUTY_CHECK on 100,000 steps / BRG_CHECK on those rows", duty, rows, 1.5)


def main() -> int:
    random = np.random.default_rng(281)
    bearings = [bearing for name in SERIES for bearing in generic_series(name)]
    chosen = [bearings[place] for place in random.integers(len(bearings), size=ROWS)]
    names = [[bearing.designation + SUFFIXES[row % 2]] for row, bearing in enumerate(chosen)]
    C = np.array([[bearing.C] for bearing in chosen])
    load = C * random.uniform(0.03, 0.2, C.shape)
    thrust = np.array([[bearing.family.is_thrust] for bearing in chosen])
    radial_only = np.array([[bearing.designation.startswith("N")] for bearing in chosen])
    Fr = np.where(thrust, 0, load).tolist()
    Fa = np.where(thrust, load, np.where(radial_only, 0, 0.3 * load)).tolist()
    n = random.uniform(100, 3_000, C.shape).tolist()
    life = partial(call, "BRG_L10H", [C.tolist(), load.tolist(), n])

    def check() -> None:
        call("BRG_CHECK", [names, Fr, Fa, n, "status", None, next(NEVER_THE_SAME)])

    print(f"{len({name for (name,) in names})} different designations")
    (first,) = best_times(check, rounds=1)
    later, reference = best_times(check, life, rounds=5)
    five, one = best_times(partial(ask_for, ITEMS), partial(ask_for, ITEMS[:1]), rounds=9, calls=100)
    one_life = partial(call, "BRG_L10H", [29_100.0, 3_200.0, 650.0])
    cell, life_cell = best_times(partial(ask_for, ITEMS[:1]), one_life, rounds=25, calls=100)
    met = [
        report("BRG_CHECK on a range, first call / BRG_L10H", first, reference, 20),
        report("BRG_CHECK on a range, later calls / BRG_L10H", later, reference, 20),
        report("one BRG_CHECK cell / one BRG_L10H cell", cell, life_cell, 25),
        report("five items of one check / one item", five, one, 1.5),
        duty_against_rows(),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
