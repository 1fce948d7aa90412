"""The one vocabulary for how a bearing is lubricated."""

from enum import StrEnum
from functools import cache

from bearing_xl.declare.api import BearingError, CellError, Choice, Parsed


class Lubrication(StrEnum):
    GREASE = "grease"
    WIDE_RANGE_GREASE = "wide-range grease"
    OIL = "oil"
    OIL_BATH = "oil bath"
    CIRCULATING_OIL = "circulating oil"
    OIL_JET = "oil jet"
    OIL_AIR = "oil-air"
    OIL_MIST = "oil mist"

    @property
    def is_oil(self) -> bool:
        return self not in (Lubrication.GREASE, Lubrication.WIDE_RANGE_GREASE)

    @property
    def is_bath(self) -> bool:
        """Plain "oil" is taken as a bath, which has the most friction."""
        return self in (Lubrication.OIL, Lubrication.OIL_BATH, Lubrication.CIRCULATING_OIL)

    @property
    def for_spindles(self) -> str:
        """As NTN's tables for spindles name it."""
        if self.is_bath:
            raise BearingError(
                "the tables for spindles cover grease, oil-air, oil mist and oil jet", CellError.NA
            )
        names = {Lubrication.OIL_AIR: "air-oil", Lubrication.OIL_JET: "jet"}
        return names.get(self, self.value) if self.is_oil else "grease"

    @staticmethod
    @cache
    def argument_spec() -> Parsed:
        return Parsed(
            "Lubrication",
            lambda text: Lubrication(str(WORDS.read(text))),
            choices=[*WORDS.choices, "air-oil"],
            parsed_type=Lubrication,
        )


WORDS = Choice(
    "Lubrication",
    {
        "grease": ["greased", "Fett", "graisse", "grasa", "graxa", "grasso", "グリース", "脂", "润滑脂"],
        "wide-range grease": ["synthetic grease"],
        "oil": ["Öl", "huile", "aceite", "óleo", "olio", "масло", "オイル", "油", "润滑油"],
        "oil bath": ["oil splash"],
        "circulating oil": [],
        "oil jet": ["jet"],
        "oil-air": ["air-oil", "oil and air"],
        "oil mist": ["mist"],
    },
)
