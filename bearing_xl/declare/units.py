"""The units that a quantity may be typed in."""

import math
import re
from functools import cache, lru_cache
from typing import NamedTuple, TypeVar

import numpy as np

from bearing_xl.declare.arrays import FloatArray
from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.numerals import read_number, split_quantity
from bearing_xl.declare.text import listed
from bearing_xl.declare.tracing import array_of
from bearing_xl.declare.words import unit_words

KGF = 9.80665
LBF = 4.4482216152605
INCH = 25.4
POUND = 0.45359237

TEMPERATURE = "temperature"
# Kind of quantity → spellings of a unit, "|" between them → its size. The first spelling is the one shown.
UNITS: dict[str, dict[str, float]] = {
    "force": {
        "N|newton|newtons": 1,
        "kN": 1e3,
        "kgf|kp": KGF,
        "lbf|lb|lbs": LBF,
        "daN": 10,
        "MN": 1e6,
        "mN": 1e-3,
        "tf": 1e3 * KGF,
        "kip|kips": 1e3 * LBF,
    },
    "length": {
        "mm": 1,
        "µm|um|micron|microns": 1e-3,
        'in|inch|inches|"|″': INCH,
        "m": 1e3,
        "cm": 10,
        "mil|mils|thou": INCH / 1e3,
        "µin|uin": INCH / 1e6,
        "ft": 12 * INCH,
    },
    "rotational speed": {
        "r/min|rpm|1/min|/min|min-1|rev/min|U/min|tr/min": 1,
        "r/s|rps|rev/s|Hz": 60,
        "rad/s": 30 / math.pi,
    },
    "time": {
        "h|hr|hrs|hour|hours": 1,
        "min|minute|minutes": 1 / 60,
        "s|sec|second|seconds": 1 / 3600,
        "d|day|days": 24,
    },
    # How many running hours these have is for the user to say.
    "calendar time": {"years|year|yr|yrs": 12, "months|month": 1, "weeks|week": 12 * 7 / 365.25},
    "pressure": {
        "MPa|N/mm²": 1,
        "GPa|kN/mm²": 1e3,
        "kgf/mm²": KGF,
        "psi": LBF / INCH**2,
        "ksi": 1e3 * LBF / INCH**2,
        "bar": 0.1,
        "kPa": 1e-3,
        "Pa": 1e-6,
    },
    TEMPERATURE: {"°C|C|degC|℃": 1, "°F|F|degF|℉": 5 / 9, "K|kelvin": 1},
    "temperature difference": {"K|kelvin|°C|C|degC|℃|ΔK|Δ°C": 1, "°F|F|degF|℉|Δ°F": 5 / 9},
    "angle": {"°|deg|degree|degrees": 1, "rad": 180 / math.pi, "arcmin|′|'": 1 / 60, "mrad": 0.18 / math.pi},
    "viscosity": {"mm²/s|cSt": 1, "m²/s": 1e6, "St": 100, "SUS|SSU": math.nan},
    "dynamic viscosity": {"mPa·s|cP": 1, "Pa·s": 1e3},
    "torque": {
        "N·mm": 1,
        "N·m": 1e3,
        "kN·m": 1e6,
        "kgf·mm": KGF,
        "kgf·cm": 10 * KGF,
        "kgf·m": 1e3 * KGF,
        "lbf·in|in·lbf|lb·in|in·lb": LBF * INCH,
        "lbf·ft|ft·lbf|lb·ft|ft·lb": 12 * LBF * INCH,
    },
    "power": {
        "kW": 1,
        "W": 1e-3,
        "hp": 550 * LBF * 12 * INCH / 1e6,
        "PS": 0.075 * KGF,
        "MW": 1e3,
        "mW": 1e-6,
    },
    "mass": {"kg": 1, "g": 1e-3, "lb|lbs": POUND, "oz": POUND / 16, "t": 1e3},
    "area": {"mm²": 1, "cm²": 100, "m²": 1e6, "in²": INCH**2},
    "volume": {"cm³|cc|ml": 1, "mm³": 1e-3, "l": 1e3, "in³": INCH**3 / 1e3},
    "flow": {
        "cm³/min|cc/min|ml/min": 1,
        "l/min": 1e3,
        "l/h": 1e3 / 60,
        "ml/h|cm³/h": 1 / 60,
        "gpm|gal/min": 231 * INCH**3 / 1e3,
    },
    "density": {"g/cm³|kg/l|kg/dm³": 1, "kg/m³": 1e-3},
    "velocity": {"m/s": 1, "m/min": 1 / 60, "mm/s": 1e-3, "ft/min|fpm": 12 * INCH / 6e4},
    "stiffness": {
        "N/µm|N/um|kN/mm": 1,
        "N/mm": 1e-3,
        "kgf/µm|kgf/um": KGF,
        "lbf/in": LBF / INCH / 1e3,
        "N/m": 1e-6,
        "kN/m": 1e-3,
        "MN/m": 1,
    },
    "conductance": {"W/K|W/°C": 1, "kW/K|kW/°C": 1e3},
    "pressure coefficient": {"1/GPa|/GPa": 1, "1/MPa|mm²/N": 1e3, "1/Pa|m²/N": 1e9},
    "ratio": {"": 1, "%|percent": 0.01},
}
# A kind that people give in place of another, and what to do about it.
MISTAKEN: dict[tuple[str | None, str], str] = {
    ("mass", "force"): "for its weight write kgf or tf",
    ("calendar time", "time"): "give running hours, 8,760 to a year without stops",
    ("dynamic viscosity", "viscosity"): "divide by the density, and give mm²/s",
}
# Nobody gives a thousandth of these, so the point of "1.450" may well group thousands.
_COARSE = ("N", "kgf", "lbf", "r/min", "h")
_SAYBOLT = "SUS"
_FREEZING_POINT = {"°C": 0.0, "°F": 32.0, "K": 273.15}
_PLAIN = str.maketrans({"²": "2", "³": "3", "μ": "µ", "º": "°", "˚": "°", "⁻": "-", "−": "-", "¹": "1"})
_PUNCTUATION = re.compile(r"[\s·⋅•*×.^]|-(?!1)")

Numbers = TypeVar("Numbers", float, FloatArray)


class Unit(NamedTuple):
    kind: str
    symbol: str
    size: float


def _key(spelling: str) -> str:
    return _PUNCTUATION.sub("", spelling.translate(_PLAIN))


@cache
def _spellings(kind: str) -> dict[str, Unit]:
    exact = {
        _key(spelling): Unit(kind, spellings.split("|")[0], size)
        for spellings, size in UNITS[kind].items()
        for spelling in spellings.split("|")
    }
    lower = [key.lower() for key in exact]
    # Case is forgiven except where it carries the meaning: mN and MN.
    forgiving = {f"~{key.lower()}": unit for key, unit in exact.items() if lower.count(key.lower()) == 1}
    return exact | forgiving


def _find(spelling: str, kind: str) -> Unit | None:
    key, known = _key(spelling), _spellings(kind)
    found = known.get(key) or known.get(f"~{key.lower()}")
    return found or known.get(_key(_translations().get(key.lower(), "?")))


@cache
def _translations() -> dict[str, str]:
    return {_key(word).lower(): symbol for word, symbol in unit_words().items()}


@cache
def declared_unit(symbol: str) -> Unit | None:
    """The unit that an argument is declared in, or None for one that has no other spelling."""
    for kind, units in UNITS.items():
        for spellings, size in units.items():
            if spellings.split("|")[0] == symbol and (kind, symbol) != (TEMPERATURE, "K"):
                return Unit(kind, symbol, size)
    return None


def kind_of(spelling: str) -> str | None:
    """What the unit measures, or None if it is no unit that we know."""
    return next((kind for kind in UNITS if _key(spelling) and _find(spelling, kind)), None)


@lru_cache(maxsize=1024)
def _conversion(spelling: str, symbol: str) -> tuple[Unit, Unit] | None:
    target = declared_unit(symbol)
    if not spelling or _key(spelling) == _key(symbol):
        return None
    if target and (source := _find(spelling, target.kind)):
        return source, target
    kind = kind_of(spelling)
    problem = f"{spelling} is a unit of {kind}" if kind else f'"{spelling[:40]}" is not a known unit'
    if not symbol:
        raise BearingError(f"{problem}; give a plain number")
    if target and (advice := MISTAKEN.get((kind, target.kind))):
        raise BearingError(f"{problem}; {advice}")
    symbols = [names.split("|")[0] for names in UNITS[target.kind] if names][:5] if target else [symbol]
    raise BearingError(f"{problem}; use {listed(symbols)}")


def convert(value: Numbers, spelling: str, symbol: str) -> Numbers:
    """`value`, typed in the unit `spelling`, in the declared unit `symbol`."""
    conversion = _conversion(spelling, symbol)
    return value if conversion is None else between(value, *conversion)


def of_one_kind(source: str, target: str) -> tuple[Unit, Unit]:
    """Two units as people spell them. One may say what the other is: a pound beside N is a force."""
    for kind in UNITS:
        if (first := _find(source, kind)) and (second := _find(target, kind)):
            return first, second
    for spelling in (source, target):
        if kind_of(spelling) is None:
            raise BearingError(f'"{spelling[:40]}" is not a known unit')
    raise BearingError(f"{source} is a unit of {kind_of(source)}, and {target} one of {kind_of(target)}")


def between(value: Numbers, source: Unit, target: Unit) -> Numbers:
    if source.kind == TEMPERATURE:
        celsius = (array_of(value) - _FREEZING_POINT[source.symbol]) * source.size
        converted = celsius / target.size + _FREEZING_POINT[target.symbol]
    elif _SAYBOLT in (source.symbol, target.symbol):
        viscosity = _from_saybolt(value) if source.symbol == _SAYBOLT else array_of(value) * source.size
        converted = _saybolt(viscosity) if target.symbol == _SAYBOLT else viscosity / target.size
    else:
        converted = array_of(value) * source.size / target.size
    # 0.05 m must be 50 mm exactly, or it falls into the next size band.
    with np.errstate(all="ignore"):
        rounded = np.round(converted, 9)
        exact = np.where(np.abs(rounded - converted) <= 1e-14 * np.abs(converted), rounded, converted)
    return float(exact) if isinstance(value, int | float) else array_of(exact)


def _saybolt(viscosity: FloatArray) -> FloatArray:
    """Universal seconds at 100 °F, from mm²/s, by ASTM D2161."""
    cubic = 3930.2 + 262.7 * viscosity + 23.97 * viscosity**2 + 1.646 * viscosity**3
    return 4.6324 * viscosity + (1 + 0.03264 * viscosity) / (cubic * 1e-5)


def _from_saybolt(seconds: Numbers) -> FloatArray:
    viscosity = array_of(seconds) / 4.6324
    for _ in range(12):
        viscosity = viscosity + (seconds - _saybolt(viscosity)) / 4.2
    return array_of(viscosity)


def read_quantity(text: str, symbol: str, decimal_mark: str | None = None) -> float:
    """The value of text such as "3.2 kN" in the declared unit `symbol`."""
    parts = split_quantity(text)
    if parts is None:
        raise BearingError("it is not a number")
    numeral, spelling = parts
    if (
        decimal_mark is None
        and is_coarse(spelling or symbol)
        and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", numeral)
    ):
        raise BearingError(
            f"it could mean {numeral.replace('.', '')} or {float(numeral):g}; write one of those"
        )
    refuse_pair(numeral, symbol)
    return convert(read_number(numeral, decimal_mark), spelling, symbol)


def is_coarse(spelling: str) -> bool:
    units = (_find(spelling, kind) for kind in ("force", "rotational speed", "time"))
    return any(unit and unit.symbol in _COARSE for unit in units)


def refuse_pair(numeral: str, symbol: str) -> None:
    """740/1480 is two speeds. Sizes come in sixteenths, and most other quantities in quarters at most."""
    if found := re.search(r"(\d+)/(\d+)", numeral):
        over, under = int(found[1]), int(found[2])
        usual = (
            (2, 4) if symbol in ("N", "r/min", "°C", "mm²/s") else (*range(2, 11), 16, 32, 64, 100, 128, 1000)
        )
        if 0 < over < under and not (
            under in usual and (math.gcd(over, under) == 1 or under in (16, 32, 64, 100, 1000))
        ):
            raise BearingError("it looks like two values; give one, such as the worse")
