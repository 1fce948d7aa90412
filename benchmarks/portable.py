"""The portable copy of a list of BRG_CHECK, against `recalc` of that list."""

import random
import subprocess
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import xlsxwriter
from measure import best_times, report

ROWS = 1_000
SERIES = ("62", "63", "NU2", "222", "302")
ITEMS = ("P", "L10h", "S0", "status", "message")


def write_list(path: Path) -> None:
    chance = random.Random(281)
    bearings = [f"{series}{bore:02}" for series in SERIES for bore in range(8, 16)]
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("List")
        sheet.write_row(0, 0, ["Bearing", "Fr", "Fa", "n", "Required life", *ITEMS])
        for row in range(2, ROWS + 2):
            name = chance.choice(bearings)
            duty = [chance.uniform(2e3, 9e3), 500 * (name[0] != "N"), chance.uniform(300, 3e3), 20_000]
            calls = [f'=BRG_CHECK(A{row},B{row},C{row},D{row},"{item}",,E{row})' for item in ITEMS]
            sheet.write_row(row - 1, 0, [name, *duty, *calls])


def run(command: str, source: Path) -> None:
    arguments = [command, str(source), "-o", str(source.with_name("out.xlsx")), "--force"]
    subprocess.run([sys.executable, "-m", "bearing_xl", *arguments], check=True, capture_output=True)


def main() -> int:
    with TemporaryDirectory() as folder:
        write_list(source := Path(folder, "list.xlsx"))
        copy, recalc = best_times(partial(run, "portable", source), partial(run, "recalc", source), rounds=3)
    return 0 if report("portable / recalc of 1,000 rows with 40 bearings", copy, recalc, 10) else 1


if __name__ == "__main__":
    sys.exit(main())
