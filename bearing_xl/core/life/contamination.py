"""The contamination factor eC of ISO 281, from cleanliness in words."""

import re
from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import MeanDiameter
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Parsed,
    Quantity,
    array_of,
    default,
    fold,
    listed,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.tables.published import published

ViscosityRatio: TypeAlias = Annotated[FloatArray, Quantity("Viscosity ratio κ = ν / ν1", above=0)]
CONTAMINATION_FACTOR = Quantity("Contamination factor eC", at_least=0, at_most=1)

LEVELS = (
    "extreme cleanliness",
    "high cleanliness",
    "normal cleanliness",
    "slight contamination",
    "typical contamination",
    "severe contamination",
    "very severe contamination",
)
_LEVEL_BY_SPELLING = {fold(words): level for level in LEVELS for words in (level, level.rsplit(" ", 1)[0])}
_LUBRICATIONS = {
    "grease": re.compile("greased?"),
    "oil bath": re.compile("(?:oil)?bath|(?:oil)?offlinefilter(?:ed)?(?:oil)?"),
    "filtered oil": re.compile("(?:oil)?(?:online)?filter(?:ed)?(?:oil)?"),
}
# ISO 281 goes by the last two of ISO 4406's three scale numbers.
_OIL_CODE = re.compile(r"(?:\d{0,2}/)?(\d{1,2}/\d{1,2})")


@dataclass(frozen=True)
class Contamination:
    """A guide level, a level for one way of lubricating, or eC itself."""

    level: str = ""
    lubrication: str = ""
    factor: float | None = None

    def __str__(self) -> str:
        return f"{self.lubrication} {self.level}".strip() if self.factor is None else f"{self.factor:g}"


def read_cleanliness(text: str) -> Contamination:
    folded = re.sub("[,:;()]", "", fold(text))
    for lubrication, spellings in _LUBRICATIONS.items():
        level, found = spellings.subn("", folded, count=1)
        if found:
            return Contamination(_level_for(lubrication, level), lubrication)
    if folded in _LEVEL_BY_SPELLING:
        return Contamination(_LEVEL_BY_SPELLING[folded])
    if code := _OIL_CODE.fullmatch(folded):
        raise BearingError(f'name the lubrication too: "oil bath {code[1]}" or "filtered oil {code[1]}"')
    if split_quantity(text) is not None:
        return Contamination(factor=CONTAMINATION_FACTOR.read(text))
    raise BearingError(
        f'it must be {listed(LEVELS)}; or be like "grease normal" or "oil bath 15/12"; or be eC from 0 to 1'
    )


def _level_for(lubrication: str, folded: str) -> str:
    code = _OIL_CODE.fullmatch(folded)
    wanted = code[1] if code else _LEVEL_BY_SPELLING.get(folded)
    table = published("contamination_constants").where(lubrication=lubrication)
    for row in table.records():
        if wanted in (row["level"], *row["also covers"].split()):
            return str(row["level"])
    raise BearingError(
        f"with {lubrication}, the level must be {listed(table['level'])}",
        CellError.NA if code and lubrication != "grease" else CellError.VALUE,
    )


Cleanliness: TypeAlias = Annotated[
    Contamination,
    Parsed(
        'Cleanliness: eC itself, a lubricant with its level ("grease normal", "oil bath 15/12", '
        '"filtered oil 17/14"), or a guide level',
        read_cleanliness,
        choices=LEVELS,
        parsed_type=Contamination,
    ),
]
PlaceInRange: TypeAlias = Annotated[
    str, Choice("Which value of a guide level's range", {"min": ["low"], "mean": ["mid"], "max": ["high"]})
]


def usable_kappa(kappa: FloatArray) -> FloatArray:
    require(
        kappa >= 0.1,
        "κ = {kappa} is below 0.1, where ISO 281 gives no modified life; use a thicker oil, or size by C0",
        kappa=kappa,
    )
    return step("κ used", np.minimum(kappa, 4), how="above 4, ISO 281 takes 4")


@worksheet_function(source="ISO 281:2007, Table 13 and Annex A; ISO/TR 1281-2:2008")
def ec(
    cleanliness: Cleanliness,
    dm: MeanDiameter,
    kappa: ViscosityRatio | None = None,
    take: PlaceInRange = default("mean"),
) -> Annotated[FloatArray, CONTAMINATION_FACTOR]:
    """Contamination factor of ISO 281, from a guide level or from the state of the oil or grease.

    With a lubricant named, eC = min(1, c1 · κ^0.68 · dm^0.55) · (1 − c2 / dm^(1/3)), and at least 0.

    A guide level alone gives the middle of the standard's range, which is for well lubricated bearings.
    Oil is graded by its ISO 4406 code: "filtered oil" passes a filter on its way to the bearing, and
    "oil bath" covers off-line filters too. BRG_TABLE("contamination_constants") lists the levels.

    Args:
        kappa: Viscosity ratio κ; needed when a lubricant is named

    >>> round(ec("oil bath 13/10", 51.56, 3.413), 4)
    0.8174
    """
    if cleanliness.factor is not None:
        return array_of(cleanliness.factor)
    if not cleanliness.lubrication:
        if kappa is not None:
            warn(kappa < 1, 'a guide level may overrate eC at κ below 1; name the lubricant: "grease normal"')
        return _from_guide(cleanliness.level, dm, take)
    if kappa is None:
        raise BearingError(f"kappa is missing; with {cleanliness.lubrication}, eC depends on it")
    row = published("contamination_constants").row(
        lubrication=cleanliness.lubrication, level=cleanliness.level
    )
    if np.isnan(row["c1"]):
        raise BearingError(
            f"the constants for {cleanliness.lubrication} {cleanliness.level} are not confirmed; "
            "give eC as a number, or a guide level",
            CellError.NA,
        )
    c1 = step("c1", row["c1"], how=f"{cleanliness.lubrication}, {cleanliness.level}")
    c2 = step("c2", np.where(dm < 500, row["c2"], row["c2_large"]))
    film: FloatArray = np.minimum(1, c1 * usable_kappa(kappa) ** 0.68 * dm**0.55)
    size: FloatArray = np.maximum(0.0, 1 - c2 / np.cbrt(dm))
    return film * size


def _from_guide(level: str, dm: FloatArray, take: str) -> FloatArray:
    row = published("contamination_guide").row(level=level)
    low = step("Lowest eC", np.where(dm < 100, row["small_min"], row["large_min"]), how=level)
    high = step("Highest eC", np.where(dm < 100, row["small_max"], row["large_max"]), how=level)
    return array_of({"min": low, "mean": np.round((low + high) / 2, 3), "max": high}[take])
