"""The conditions of a check, each declared once for cells, lists and templates."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Annotated, Any, TypeAlias, get_type_hints

from bearing_xl.bearings.api import (
    FactorF0,
    FactorY,
    FatigueLimit,
    LimitE,
    MeanDiameter,
    Rating,
    StaticRating,
    own,
)
from bearing_xl.catalog.arguments import Maker
from bearing_xl.core.life.contamination import Cleanliness
from bearing_xl.core.life.modified_life import Additives
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.lubrication.relubrication import Dust, Moisture, RotatingRing, Vibration
from bearing_xl.core.lubrication.viscosity import Nu40, Nu100
from bearing_xl.core.running.speed import Vertical
from bearing_xl.declare.api import (
    Cause,
    CellError,
    Choice,
    Conditions,
    FloatArray,
    Options,
    Quantity,
    require,
)
from bearing_xl.declare.declaration import marks_in, spec_in
from bearing_xl.declare.function import declaration_of
from bearing_xl.declare.quantities import Factor, Hours, Load, Reliability, Temperature
from bearing_xl.reading import ColumnRequest, by_words
from bearing_xl.reading.headings import readings

LoadFactor: TypeAlias = Annotated[
    FloatArray, Quantity("Factor fw on both loads, for shock and vibration", at_least=1, at_most=100)
]


LifeBasis: TypeAlias = Annotated[
    str,
    Choice(
        "The life that is judged; left out, the modified one if an oil and a temperature are given",
        {"basic": ["L10", "L10h"], "modified": ["Lnm", "Lnmh"]},
    ),
]
Misalignment: TypeAlias = Annotated[
    FloatArray, Quantity("Angle between the axes of the shaft and the housing", "°", at_least=0, at_most=15)
]


class Label:
    """A condition's entry in the table of words, if not its name; and how its column is read.

    `with_loads` is True or False for one that counts only where loads are given, or only where they are not.
    """

    def __init__(self, words: str = "", *, with_loads: bool | None = None, **how: Any) -> None:
        self.words, self.with_loads, self.how = words, with_loads, how


class Duty(Options):
    """A new condition is a field here, its words in declare/words.toml, and the criterion that uses it."""

    C: Annotated[
        Rating | None, Label(also="Ca, rating?, load rating?", critical=True, coarse=True, kin="rating")
    ]
    C0: Annotated[StaticRating | None, Label(also="C0a, Coa", strict_unit=True, coarse=True, kin="rating")]
    Cu: Annotated[FatigueLimit | None, Label(with_loads=True, strict_unit=True, kin="rating")]
    f0: Annotated[FactorF0 | None, Label(with_loads=True)]
    e: Annotated[LimitE | None, Label(with_loads=True)]
    Y: Annotated[FactorY | None, Label(with_loads=True, also="Y2?")]
    maker: Annotated[Maker | None, Label()]
    hours: Annotated[Hours | None, Label("required life", critical=True, coarse=True)]
    load_factor: Annotated[LoadFactor | None, Label("load factor", with_loads=True, critical=True)]
    nu40: Annotated[
        Nu40 | None, Label("oil viscosity", with_loads=True, strict_unit=True, label=r"(ISO)?\s*(VG)?\s*")
    ]
    nu100: Annotated[Nu100 | None, Label(with_loads=True)]
    temperature: Annotated[Temperature | None, Label(strict_unit=True)]
    cleanliness: Annotated[Cleanliness | None, Label(with_loads=True)]
    reliability: Annotated[Reliability | None, Label(with_loads=True, critical=True)]
    S0_min: Annotated[Factor | None, Label("required S0", with_loads=True)]
    dm: Annotated[MeanDiameter | None, Label()]
    lubrication: Annotated[Lubrication | None, Label(advisory=True)]
    vertical: Annotated[Vertical | None, Label("vertical shaft")]
    speed_limit: Annotated[
        FloatArray | None,
        own("speed_limit"),
        Label("speed limit", advisory=True, warns=True, not_headed=["speed_limit_rpm"]),
    ]
    life_basis: Annotated[LifeBasis | None, Label("life basis", with_loads=True)]
    additives: Annotated[Additives | None, Label(with_loads=True)]
    misalignment: Annotated[Misalignment | None, Label(strict_unit=True)]
    P: Annotated[Load | None, Label("equivalent load", with_loads=False, advisory=True, warns=True)]
    dust: Annotated[Dust | None, Label(with_loads=False, advisory=True)]
    moisture: Annotated[Moisture | None, Label(with_loads=False, advisory=True)]
    vibration: Annotated[Vibration | None, Label(with_loads=False, advisory=True)]
    rotating_ring: Annotated[RotatingRing | None, Label("rotating ring", with_loads=False, advisory=True)]
    plate_interval: Annotated[
        FloatArray | None,
        Quantity("Running hours between greasings, from the machine's plate", "h", above=0),
        Label("plate interval", with_loads=False, advisory=True),
    ]
    plate_grease: Annotated[
        FloatArray | None,
        Quantity("Grease for one greasing, from the machine's plate", "g", above=0),
        Label("plate grease", with_loads=False, advisory=True),
    ]


def _declared() -> dict[str, tuple[Label, ColumnRequest]]:
    found = {}
    for name, hint in get_type_hints(Duty, include_extras=True).items():
        spec, (label,) = spec_in(hint, name)[0], (mark for mark in marks_in(hint) if isinstance(mark, Label))
        found[name] = (
            label,
            by_words(label.words or name, spec.unit if isinstance(spec, Quantity) else None, **label.how),
        )
    return found


_DECLARED = _declared()
# Each column of a list, and the condition that it is.
DUTY_COLUMNS = {column: name for name, (_, column) in _DECLARED.items()}


def as_list_column(label: str) -> tuple[str, str] | None:
    found = readings(label, list(DUTY_COLUMNS))
    return (DUTY_COLUMNS[found[0].wanted], found[0].unit) if found else None


CONDITIONS = Conditions(
    'Two columns of label and value, labelled as list columns are: {"Temperature",70;"C [kN]",32.5}',
    Duty,
    as_list_column,
)
DutyConditions: TypeAlias = Annotated[Duty, CONDITIONS]


def duty_of(function: Callable[..., Any], arguments: Mapping[str, Any]) -> Duty:
    """From a call's `conditions`, and those of its other arguments that are conditions too."""
    conditions = arguments["conditions"] or Duty()
    given = dict(vars(conditions))
    for argument in declaration_of(function).arguments:
        if argument.name in _DECLARED and (value := arguments[argument.name]) is not None:
            if argument.name in given:
                label = _DECLARED[argument.name][1].name
                twice = f"the {label} is given twice: as {argument.name}, and among the conditions"
                require(
                    argument.default is not None and value == argument.when_blank,
                    twice,
                    CellError.VALUE,
                    Cause.CONTRADICTION,
                )
            given.setdefault(argument.name, value)
    return type(conditions)(**given)


@cache
def columns_without_use(*, with_loads: bool) -> list[str]:
    return [column.name for label, column in _DECLARED.values() if label.with_loads not in (None, with_loads)]


def unused(duty: Duty, *, with_loads: bool) -> list[str]:
    """The labels of those conditions that are given, and that this kind of check has no use for."""
    labels = (_DECLARED[name][1].name for name, value in vars(duty).items() if value is not False)
    return [label for label in labels if label in columns_without_use(with_loads=with_loads)]
