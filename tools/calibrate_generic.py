"""Calibrates the built-in generic bearings on makers' catalogues, and prints how well they agree.

    python tools/calibrate_generic.py FOLDER [--write]

FOLDER holds CSV files with the columns designation, maker, d_mm, D_mm, B_mm or T_mm, Cr_kN or Ca_kN, C0r_kN
or C0a_kN and makers_agreeing_on_size, and where known Cu_kN, f0, e, a_mm and mass_kg. Only a few constants
a series are kept; --write replaces the table that holds them.
"""

import argparse
import csv
import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, fields, replace
from pathlib import Path
from statistics import median

import numpy as np
from scipy.optimize import least_squares

from bearing_xl import tables
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.generic import USUAL_BORES, GenericBearing, estimate, nominal_angle
from bearing_xl.bearings.iso_ratings import fatigue_load_limit
from bearing_xl.bearings.proportions import ANGLE_FROM_WIDTH, Proportions
from bearing_xl.bearings.sizes import Envelope, design_of, envelope, listed

TABLE = Path(tables.__file__).parent / "data" / "generic_proportions.csv"
HEADER = """\
# title: Typical internal proportions of each series, from which the generic estimates are made
# source: Fitted to catalogues of SKF, NSK, NTN, Timken, ZEN, FBJ, DAS and CX by tools/calibrate_generic.py
# note: A generic estimate is no maker's rating: confirm with the maker's.
# note: Each ratio holds at a pitch diameter of 100 mm, and varies as (pitch diameter/100)^trend.
"""
FOLDS = 5
# The envelope says less of these designs' rollers and balls, so their C is set lower still.
SCATTERED = {"inch tapered": 0.92, "miniature": 0.92}
LISTED_DESIGNS = ("130", "42", "CARB", "HK", "K", "NK", "NKI", "inch tapered", "miniature")
FEWEST_SIZES = 4
# Sizes that ISO 15 has but these catalogues lack. The tests check their estimates.
SMALLEST = {"60": 3, "63": 3, "67": 9, "68": 3, "69": 3, "239": 150}
LARGEST = {"53": 75}
COLUMNS = {
    "C": ("Cr_kN", "Ca_kN"),
    "C0": ("C0r_kN", "C0a_kN"),
    "Cu": ("Cu_kN",),
    "f0": ("f0",),
    "e": ("e",),
    "load_centre": ("a_mm",),
    "mass": ("mass_kg",),
}


@dataclass
class Size:
    """One design and bore, with every maker's figures for it."""

    bearing: Designation
    envelope: Envelope | None
    design: str
    compared: bool  # of a usual bore, and two makers agree on its dimensions
    figures: dict[str, dict[str, float]]

    def typical(self, figure: str) -> float:
        return median(self.figures[figure].values()) if self.figures[figure] else math.nan

    @property
    def usual(self) -> bool:
        return USUAL_BORES[0] <= self.bearing.bore <= USUAL_BORES[1]


Estimates = list[tuple[Size, GenericBearing]]


def _design(bearing: Designation) -> tuple[Envelope | None, str]:
    """A listed size takes part only in the fit of a design that has nothing but listed sizes."""
    if bearing.special_bore:
        return None, ""
    if (own := listed(bearing.key)) and (own.design or own.like):
        return (own.envelope if own.design in LISTED_DESIGNS else None), own.design
    return envelope(bearing.series, bearing.bore, bearing.variant), design_of(
        bearing.series, bearing.bore, bearing.variant
    )


def read_sizes(folder: Path) -> list[Size]:
    sizes: dict[str, Size] = {}
    for path in sorted(folder.glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                bearing = decode(row["designation"])
                key = re.sub(r"^N(?:UP|[UJFH])?(?=\d)", "NU", bearing.key)
                size = sizes.setdefault(key, Size(bearing, *_design(bearing), False, defaultdict(dict)))
                size.compared |= size.usual and int(row["makers_agreeing_on_size"]) >= 2
                for figure, columns in COLUMNS.items():
                    for column in filter(row.get, columns):
                        scale = 1000 if column.endswith("kN") else 1
                        size.figures[figure][row["maker"]] = float(row[column]) * scale
    return list(sizes.values())


def by_series(sizes: Iterable[Size]) -> dict[str, list[Size]]:
    groups = defaultdict(list)
    for size in sizes:
        if size.envelope:
            groups[size.design].append(size)
    return {
        name: sorted(group, key=lambda size: size.bearing.bore)
        for name, group in sorted(groups.items())
        if len(group) >= FEWEST_SIZES
    }


def usual_proportions(family: Family) -> dict[str, float]:
    """Where the fit starts, and what it keeps to as far as the ratings leave the geometry open."""
    start = {"diameter": 0.6, "diameter_trend": 0.0, "fill": 0.75, "fill_trend": 0.0}
    start |= {"small": 0.0, "rating": 1.0, "rating_trend": 0.0}
    if family in (Family.DEEP_GROOVE, Family.DOUBLE_ROW_ANGULAR):
        # No more balls than can be put in between eccentric rings.
        start |= {"fill": 0.54}
    if family.is_roller or family.is_thrust or family is Family.SELF_ALIGNING:
        start |= {"diameter": 0.5, "fill": 0.8}
    if family.is_roller:
        start |= {"length": 0.68}
    if family is Family.NEEDLE:
        start |= {"diameter": 0.5, "fill": 0.65}
    if family in ANGLE_FROM_WIDTH:
        start |= {"slope": 0.5, "slope_trend": 0.0}
    return start


def fatigue_share(sizes: list[Size]) -> float:
    """Makers' Cu differ widely, so the estimate follows the lowest."""
    shares = [
        min(size.figures["Cu"].values())
        / fatigue_load_limit(
            size.typical("C0"),
            (size.envelope.bore + size.envelope.outside) / 2,
            size.bearing.family.is_roller,
        )
        for size in sizes
        if size.figures["Cu"]
    ]
    return min(median(shares or [1.0]), 1.0)


def fit(sizes: list[Size]) -> Proportions:
    family, rows = sizes[0].bearing.family, sizes[0].bearing.series.rows
    bore, outside, width = (
        np.array([getattr(s.envelope, name) for s in sizes]) for name in ("bore", "outside", "width")
    )
    angle = np.array([nominal_angle(family, size.envelope, size.bearing.contact_angle) for size in sizes])
    wanted = {figure: np.array([size.typical(figure) for size in sizes]) for figure in COLUMNS}
    weight = np.array([1.0 if size.compared else 0.5 for size in sizes])
    start = usual_proportions(family)
    blank = Proportions(*[math.nan] * len(fields(Proportions)))

    def misfit(values: np.ndarray) -> np.ndarray:
        trial = replace(blank, **dict(zip(start, values, strict=True)))
        elements = trial.rolling_set(family, rows, bore, outside, width, angle, whole=False)
        errors = [
            # C counts most: life goes with its third power.
            3 * np.log(trial.dynamic_rating(elements) / wanted["C"]),
            2 * np.log(elements.static_rating / wanted["C0"]),
        ]
        errors = [np.nan_to_num(error, nan=1.0) for error in errors]
        if family is Family.DEEP_GROOVE:
            # One maker's f0 of miniature bearings lies outside ISO 76's table.
            errors.append(np.nan_to_num(6 * (bore >= 10) * np.log(elements.f0 / wanted["f0"])))
        if family in ANGLE_FROM_WIDTH:
            errors.append(np.nan_to_num(np.log(1.5 * np.tan(np.radians(elements.angle)) / wanted["e"])))
        # The elements must fit on the pitch circle, with room for a cage.
        fill = elements.elements * elements.element_diameter / (np.pi * elements.pitch_diameter)
        errors.append(20 * np.maximum(fill - 0.88, 0))
        section = width if family.is_thrust else np.minimum((outside - bore) / 2, 1.15 * width)
        errors.append(1.5 * (bore > 6) * np.log(elements.element_diameter / section / start["diameter"]))
        drift = 0.5 * (values - np.array(list(start.values())))
        return np.concatenate([*(weight * error for error in errors), drift])

    limits = [
        (-0.3, 0.3) if name.endswith("trend") else (-0.05 if name == "small" else 0.2, 1.5) for name in start
    ]
    best = least_squares(
        misfit, list(start.values()), bounds=np.transpose(limits), loss="soft_l1", f_scale=0.3
    ).x
    shares = wanted["mass"] / replace(blank, solid=1.0).mass(bore, outside, width)
    solid = math.nan if np.isnan(shares).all() else np.nanmedian(shares)
    fitted = dict(zip(start, best, strict=True)) | {"solid": solid, "fatigue": fatigue_share(sizes)}
    fitted["rating"] *= SCATTERED.get(sizes[0].design, 1.0)
    return replace(blank, **{name: round(float(value), 3) + 0.0 for name, value in fitted.items()})


def table_text(groups: dict[str, list[Size]], fitted: dict[str, Proportions]) -> str:
    lines = [",".join(["series", "smallest [mm]", "largest [mm]", *(f.name for f in fields(Proportions))])]
    for name, sizes in groups.items():
        values = [
            SMALLEST.get(name, sizes[0].bearing.bore),
            LARGEST.get(name, sizes[-1].bearing.bore),
            *asdict(fitted[name]).values(),
        ]
        lines.append(",".join([name, *("" if math.isnan(value) else f"{value:g}" for value in values)]))
    kept = [
        line
        for line in TABLE.read_text(encoding="utf-8").splitlines()[5:]
        if line.split(",")[0] not in groups
    ]
    return HEADER + "\n".join([lines[0], *sorted(lines[1:] + kept)]) + "\n"


def estimates(sizes: Iterable[Size], proportions: Proportions) -> Estimates:
    return [
        (size, estimate(size.bearing.series, size.envelope, proportions, size.bearing.contact_angle))
        for size in sizes
    ]


def held_out(sizes: list[Size]) -> Estimates:
    """Each size as estimated from a fit that saw no bearing of its bore."""
    bores = sorted({size.bearing.bore for size in sizes})
    found = []
    for left_out in (bores[fold::FOLDS] for fold in range(FOLDS)):
        proportions = fit([size for size in sizes if size.bearing.bore not in left_out])
        found += estimates((size for size in sizes if size.bearing.bore in left_out), proportions)
    return found


def ratios(found: Estimates, figure: str) -> list[float]:
    """Generic over the makers' median."""
    pairs = [(getattr(bearing, figure), size.typical(figure)) for size, bearing in found]
    return [ours / theirs for ours, theirs in pairs if ours and not math.isnan(theirs)]


def share_in_band(found: Estimates, figure: str) -> float:
    """How many lie between 0.80 times the lowest maker's and 1.05 times the highest."""
    pairs = [(getattr(bearing, figure), size.figures[figure].values()) for size, bearing in found]
    return sum(0.80 * min(theirs) <= ours <= 1.05 * max(theirs) for ours, theirs in pairs) / len(pairs)


def spread(values: list[float]) -> str:
    if not values:
        return ""
    low, middle, high = np.percentile(values, [5, 50, 95])
    return f"{middle:.2f} ({low:.2f}–{high:.2f})"


def rating_cells(found: Estimates) -> list[str]:
    return [
        cell
        for figure in ("C", "C0")
        for cell in (f"{100 * share_in_band(found, figure):.1f} %", spread(ratios(found, figure)))
    ]


def print_table(
    title: str, columns: list[str], found: Estimates, cells: Callable[[Estimates], list[str]]
) -> None:
    print(f"\n{title}\n\n| Family | Sizes | {' | '.join(columns)} |\n{'|---' * (len(columns) + 2)}|")
    groups: dict[str, Estimates] = {name: [] for name in (*(each.value for each in Family), *LISTED_DESIGNS)}
    for size, bearing in found:
        groups[size.design if size.design in LISTED_DESIGNS else bearing.family.value].append((size, bearing))
    for name, group in (groups | {"all": found}).items():
        if group:
            print(f"| {name} | {len(group)} | {' | '.join(cells(group))} |")


def report(sizes: list[Size], fitted: Estimates, unseen: Estimates) -> None:
    compared = [pair for pair in fitted if pair[0].compared]
    print(f"Built in: {len(compared)} of the {sum(size.compared for size in sizes)} sizes that are compared.")
    print("Ratios are generic over the makers' median: median (5th to 95th percentile).")
    print("Targets for C: at least 95 % in the band, and a median of 0.90 to 1.00.")
    columns = ["C in band", "C ratio", "C0 in band", "C0 ratio"]
    print_table("Compared sizes, in the calibration", columns, compared, rating_cells)
    print_table("Compared sizes, left out", columns, [p for p in unseen if p[0].compared], rating_cells)
    print_table("Other sizes, left out", columns, [p for p in unseen if not p[0].compared], rating_cells)
    others = list(COLUMNS)[2:]
    print_table(
        "Other figures, all sizes, left out",
        others,
        unseen,
        lambda found: [spread(ratios(found, f)) for f in others],
    )
    print()
    for maker in sorted({maker for size, _ in compared for maker in size.figures["C"]}):
        lives = [
            (bearing.C / size.figures["C"][maker]) ** (10 / 3 if bearing.family.is_roller else 3)
            for size, bearing in compared
            if maker in size.figures["C"]
        ]
        print(f"Basic rating life, generic over {maker}'s: {spread(lives)}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("--write", action="store_true", help=f"replace these series in {TABLE.name}")
    arguments = parser.parse_args()
    sizes = read_sizes(arguments.folder)
    if not sizes:
        parser.error(f"{arguments.folder} holds no catalogue")
    groups = by_series(sizes)
    fitted = {name: fit(group) for name, group in groups.items()}
    if arguments.write:
        TABLE.write_text(table_text(groups, fitted), encoding="utf-8", newline="\n")
    report(
        sizes,
        [pair for name, group in groups.items() for pair in estimates(group, fitted[name])],
        [pair for group in groups.values() for pair in held_out(group)],
    )


if __name__ == "__main__":
    main()
