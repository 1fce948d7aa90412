"""A motor list with its route and spares, against its Results sheet alone.

python benchmarks/plant.py [--motors 20000]
"""

import argparse
import csv
import random
import sys
import tempfile
from pathlib import Path

from measure import best_times, report

from bearing_xl.lists.register import Register
from bearing_xl.lists.xlsx_output import write_xlsx
from bearing_xl.reading import ReadOptions

AGAINST_RESULTS_ALONE = 2
HEADER = [
    "Area",
    "Tag",
    "Make",
    "Frame",
    "RPM",
    "Mounting",
    "Grease",
    "Last greased",
    "DE Bearing",
    "NDE Bearing",
]


def write_lists(folder: Path, count: int) -> tuple[Path, Path]:
    chance = random.Random(1)
    motors = [HEADER]
    for number in range(count):
        size, make = chance.randint(8, 22), chance.choice(["Acme", "Bolt", "Core"])
        motors.append(
            [
                f"Hall {number % 40}",
                f"M-{number:05}",
                make,
                str(15 * size),
                str(chance.choice([740, 985, 1_480]) - chance.randrange(12)),
                chance.choice(["B3", "B3", "B35", "V1"]),
                chance.choice(["Lithium EP2", "Polyurea"]),
                f"2026-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}",
                f"{chance.choice(['63', 'NU3'])}{size:02} C3" * (number % 50 > 0),
                f"62{size:02}{chance.choice([' C3', '-2Z'])}" * (number % 50 > 0),
            ]
        )
    stores = [["Item", "Description", "On hand"]]
    for number in range(count // 10):
        part = chance.choice(["Bearing 63{:02} C3", "Bearing 62{:02}-2Z", "V-belt SPB 22{:02}"])
        stores.append([f"S-{number}", part.format(chance.randint(4, 24)), str(chance.randrange(4))])
    for name, rows in (("motors.csv", motors), ("stores.csv", stores)):
        with (folder / name).open("w", newline="") as stream:
            csv.writer(stream).writerows(rows)
    return folder / "motors.csv", folder / "stores.csv"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--motors", type=int, default=20_000)
    count = parser.parse_args().motors
    with tempfile.TemporaryDirectory() as folder:
        motors, stores = write_lists(Path(folder), count)

        def write(*, whole: bool) -> None:
            register = Register(motors, ReadOptions())
            if whole:
                register.join_stores(stores, ReadOptions())
            else:
                register.plant = None
            write_xlsx(register, register.blocks(), Path(folder, "results.xlsx"))

        whole, alone = best_times(lambda: write(whole=True), lambda: write(whole=False), rounds=3)
    what = f"{count:,} motors with route and spares, against their Results sheet alone"
    return int(not report(what, whole, alone, AGAINST_RESULTS_ALONE))


if __name__ == "__main__":
    sys.exit(main())
