"""The columns of a bearing list: those that are read, and those that are added."""

from collections.abc import Callable, Collection
from functools import partial
from typing import Any, NamedTuple

from bearing_xl.catalog.catalog import decoded_or_none
from bearing_xl.declare.function import declaration_of
from bearing_xl.lists.plant.columns import by_end, is_running_speed, plant_columns, unless_ours
from bearing_xl.lists.plant.points import points_in
from bearing_xl.reading import ColumnRequest, by_words
from bearing_xl.verdict.checking import check
from bearing_xl.verdict.duty import DUTY_COLUMNS
from bearing_xl.verdict.upkeep import upkeep


def names_a_bearing(text: str, mark: str = "") -> bool:
    """`mark` goes before each designation, to say how the list numbers its bearings."""
    return decoded_or_none(f"{mark}{points_in(text)[0].text}") is not None


def wanted_columns(mark: str = "") -> tuple[ColumnRequest, ...]:
    top_speed, *of_plant = plant_columns(OUR_HEADERS)
    return (
        by_words(
            "designation", required=True, unless=["type"], recognises=partial(names_a_bearing, mark=mark)
        ),
        by_words("type"),
        by_words("Fr", "N", critical=True, kin="load"),
        by_words("Fa", "N", critical=True, kin="load"),
        top_speed,
        by_words(
            "n",
            "r/min",
            required=True,
            unless=["poles"],
            cased=["n"],
            finds=unless_ours(is_running_speed, OUR_HEADERS),
        ),
        # The plate's figures have their own columns, which also take months and ounces.
        *(column for column in DUTY_COLUMNS if not column.name.startswith("plate")),
        by_words("shaft fit"),
        by_words("housing fit"),
        by_words("clearance"),
        by_words("temperature difference", "K", strict_unit=True),
        by_words("bore", "mm", cased=["d"], advisory=True),
        by_words("outside", "mm", cased=["D"], advisory=True),
        by_words("width", "mm", also="T", advisory=True),
        by_words("dimensions", advisory=True),
        by_words("description", advisory=True),
        by_words("quantity", "", advisory=True),
        by_words("tag", advisory=True),
        *of_plant,
    )


def _names(function: Callable[..., Any]) -> set[str]:
    return {argument.name for argument in declaration_of(function).arguments}


# By a column's name, the argument that it is.
_CONDITIONS = {column.name: name for column, name in DUTY_COLUMNS.items() if name != "maker"}
CHECK_ARGUMENTS, UPKEEP_ARGUMENTS = (
    {
        column: name
        for column, name in ({"Fr": "Fr", "Fa": "Fa", "n": "n"} | _CONDITIONS).items()
        if name in own
    }
    for own in (_names(check), _names(upkeep))
)


def further_conditions(arguments: dict[str, str]) -> dict[str, str]:
    """Those that are none of a function's `arguments`."""
    return {column: name for column, name in _CONDITIONS.items() if column not in arguments}


class Added(NamedTuple):
    """A result column: one `item` of a calculation, added if the list has the columns that it `needs`.

    Of a need such as "poles|top speed", one will do.
    """

    header: str
    calculation: str
    item: str
    number_format: str = ""
    needs: tuple[str, ...] = ()
    width: int = 0

    def is_for(self, names: Collection[str]) -> bool:
        return all(any(name in names for name in need.split("|")) for need in self.needs)


_OIL = ("oil viscosity", "temperature")
ADDED = (
    Added("P_N", "check", "P", "#,##0"),
    Added("L10h_h", "check", "L10h", "#,##0", width=14),
    Added("S0", "check", "S0", "0.00"),
    Added("kappa", "check", "kappa", "0.00", _OIL),
    Added("Lnmh_h", "check", "Lnmh", "#,##0", _OIL, width=14),
    *(
        Added(f"{seat}_interference_{item}_um", seat, item, "0.0", (f"{seat} fit",))
        for seat in ("shaft", "housing")
        for item in ("min", "max")
    ),
    *(
        Added(f"operating_clearance_{item}_um", "clearance", item, "0.0", ("shaft fit", "housing fit"))
        for item in ("min", "mean", "max")
    ),
    Added("ratings_source", "check", "source"),
    Added("status", "check", "status", width=10),
    Added("message", "check", "message", width=90),
    Added("cause", "check", "cause", width=21),
)
# Where a row of the list may give several rows of results.
POSITION, BEARING = "position", "designation_read"
SPREAD = (Added(POSITION, "spread", POSITION), Added(BEARING, "spread", BEARING))
_GRAMS = "|".join(by_end("grams").values())
_INTERVAL = "|".join(by_end("interval").values())
WITHOUT_LOADS = (
    Added("bearing_type", "upkeep", "type"),
    *(Added(f"{name}_mm", "upkeep", name, "General") for name in ("bore", "outside", "width")),
    Added("speed_limit_rpm", "upkeep", "speed_limit", "#,##0"),
    Added("grease_g", "upkeep", "grease", "0.0"),
    Added("relubrication_h", "upkeep", "relubrication", "#,##0"),
    Added("grease_life_h", "upkeep", "grease_life", "#,##0"),
    Added("allowed_load_N", "upkeep", "allowed_load", "#,##0", ("required life",)),
    *(each._replace(calculation="upkeep") for each in ADDED[-4:]),
    Added("interval_source", "upkeep", "interval_source"),
    Added("task", "task", "task"),
    Added("interval_days", "task", "interval_days", "0"),
    Added("next_due", "task", "next_due", needs=("last greased",), width=12),
    Added("estimated_grease_g", "upkeep", "estimated_grease", "0.0", (_GRAMS,)),
    Added("estimated_interval_h", "upkeep", "estimated_interval", "#,##0", (_INTERVAL,)),
    # What was made of the list's cells. Formulas read these.
    *(
        Added(f"{name.replace(' ', '_')}_read", "read", name, number_format, (need,))
        for name, number_format, need in (
            ("n", "#,##0", "poles|top speed"),
            ("temperature", "0", "temperature DE|temperature NDE"),
            ("vertical shaft", "", "vertical shaft|mounting"),
            ("lubrication", "", "lubrication|" + "|".join(by_end("lubricant").values())),
            ("plate interval", "#,##0", _INTERVAL),
            ("plate grease", "0.0", _GRAMS),
            *((name, "", name) for name in ("dust", "moisture", "vibration", "rotating ring")),
        )
    ),
)
OF_STORES = (
    *(each._replace(calculation="stores") for each in WITHOUT_LOADS[:4]),
    *(each._replace(calculation="stores") for each in ADDED[-3:]),
)
OUR_HEADERS = {each.header for each in (*ADDED, *SPREAD, *WITHOUT_LOADS)}
