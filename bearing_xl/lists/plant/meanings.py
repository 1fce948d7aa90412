"""What a cell of a motor list means. Each reader raises BearingError for text that it does not understand."""

import datetime as dt
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

from bearing_xl.core.lubrication.methods import WORDS
from bearing_xl.declare.api import BearingError
from bearing_xl.declare.numerals import read_number, split_quantity
from bearing_xl.declare.text import as_text
from bearing_xl.declare.units import convert, kind_of
from bearing_xl.files.cell_xml import DAY_ZERO
from bearing_xl.reading.headings import ends_in, has_word, other_words, stated_unit, tokens

HOURS_A_WEEK = 168.0
GREASE_DENSITY = 0.9  # g/cm³
_DAYS_IN = {
    "half year": 182.625,
    "quarter": 91.3125,
    "month": 30.4375,
    "fortnight": 14.0,
    "week": 7.0,
    "year": 365.25,
    "day": 1.0,
}
# A smaller bare number may as well be days or months.
_SURELY_HOURS = 400
# IEC 60034-7: V1 and B3; or four digits, of which the third is 1 to 3 for a vertical shaft.
_MOUNTING = re.compile(
    r"(?:IM ?)?(?:(?P<letter>[BV]) ?\d{1,2}(?!\d)[A-Z]?(?: ?[/+] ?B\d+)?"
    r"|(?<=M) ?[1-4]\d(?P<digit>\d)\d|(?<=M )[1-4]\d(?P<spaced>\d)\d)"
)
_OIL_GRADE = re.compile(r"(?i)\b(?:ISO ?(?:VG)?|VG)[ -]?\d{2,4}\b")
_LABELLED = re.compile(r"([^\W\d]+)[ :=]+(.+)")
_DATE = re.compile(r"(\d{1,4})([./-])(\d{1,2})\2(\d{1,4})(?:[ T][\d:]+)?")


class Interval(NamedTuple):
    """Running hours, or else days of the calendar."""

    hours: float = float("nan")
    days: float = float("nan")


def understands(read: Callable[[str], Any], text: str) -> bool:
    try:
        read(text)
    except BearingError:
        return False
    return True


def _number(text: str) -> tuple[float, str]:
    if (parts := split_quantity(text)) is None:
        raise BearingError("it is not a number")
    numeral, unit = parts
    # Half an ounce is 1/2, but 30/45 is a figure for each end or each speed.
    if "/" in numeral and not re.fullmatch(r"(?:\d+[ -])?[1357]/[248]", numeral):
        raise BearingError("it holds two figures; give each its own column")
    # Nothing in these columns is stated to a thousandth.
    is_grouped = re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", numeral)
    return float(re.sub("[.,]", "", numeral)) if is_grouped else read_number(numeral), unit


def _within(value: float, low: float, high: float) -> float:
    if not low <= value <= high:
        raise BearingError(f"it must be from {low:g} to {high:g}")
    return value


def is_vertical(text: str) -> bool:
    if code := _MOUNTING.fullmatch(text.upper()):
        return code["letter"] == "V" or (code["digit"] or code["spaced"]) in ("1", "2", "3")
    says = [word for word in ("vertical", "horizontal") if has_word(text, word)]
    # A motor on its feet lies level; one on a flange may do either.
    says = says or ["horizontal"] * has_word(text, "foot")
    if len(says) == 1 or text.lower() in ("true", "false", "1", "0", "y", "n"):
        return says == ["vertical"] or text.lower() in ("true", "1", "y")
    raise BearingError("it is no mounting such as V1, B3 or vertical")


def is_mounting_code(text: str) -> bool:
    return bool(_MOUNTING.fullmatch(text.upper())) or (len(text) > 6 and understands(is_vertical, text))


def lubrication(text: str) -> str:
    """One of the words of BRG_UPKEEP, from those words or a product's name."""
    if WORDS.knows(text):
        return str(WORDS.read(text))
    # A grease's name may give its base oil.
    if has_word(text, "a grease"):
        return "grease"
    if has_word(text, "oil") or _OIL_GRADE.search(text):
        return "oil"
    raise BearingError("it is neither grease nor oil")


def _days_in(text: str) -> float | None:
    return next((days for word, days in _DAYS_IN.items() if has_word(text, word)), None)


def _counts_times(text: str) -> bool:
    """As "times a year" does, and "per plate, in years" does not."""
    words = [word for word in tokens(text) if not has_word(word, "every")]
    return any(has_word(first, "times") and _days_in(second) for first, second in pairwise(words))


def interval(text: str, header: str = "") -> Interval:
    """From "3000", "3000 h", "6 months", "quarterly" or "2 times a year"."""
    text = re.sub(r"(?i)\btwice\b", "2 times", text)
    if (once := re.match(r"1(\D+)(?=\d)", text)) and has_word(once[1], "times"):
        text = text[once.end() :]
    figure = re.search(r"\d.*", text)
    number, unit = _number(figure[0]) if figure else (1.0, text)
    if days := _days_in(unit or re.sub(r"(?i)\b[DN][ -]end", "", header)):
        # Any other word, as in "six months" or "every other week", may change the figure.
        if other := other_words(unit or "", (*_DAYS_IN, "times", "every")):
            raise BearingError(f'"{other[0]}" is not understood there; write it as 6 months, or as 3000 h')
        is_a_rate = unit.startswith("/") or _counts_times(unit or header)
        return Interval(days=_within(days / number if is_a_rate else number * days, 0.5, 3_700))
    unit = unit or stated_unit(header)
    if figure and (kind_of(unit) == "time" or has_word(unit or header, "hours")):
        return Interval(hours=_within(number, 1, 100_000))
    if figure and not unit and number >= _SURELY_HOURS:
        return Interval(hours=_within(number, 1, 100_000))
    raise BearingError("it needs a unit, such as h, weeks or months")


def grams(text: str, header: str = "") -> float:
    number, unit = _number(text)
    unit = unit or stated_unit(header)
    if kind_of(unit) == "volume":
        return _within(GREASE_DENSITY * convert(number, unit, "cm³"), 0.1, 20_000)
    return _within(convert(number, "g" if has_word(unit, "grams") else unit, "g"), 0.1, 20_000)


def celsius(text: str, header: str = "") -> float:
    number, unit = _number(text)
    return _within(convert(number, unit or stated_unit(header), "°C"), -60, 300)


def speed(text: str) -> float:
    number, unit = _number(text)
    return _within(convert(number, unit, "r/min"), 1, 200_000)


def poles(text: str) -> float:
    """Of a motor with two speeds, such as 4/8, the faster."""
    counts = [int(each) for each in re.findall(r"\d+", text)]
    if not counts or any(count % 2 or not 2 <= count <= 48 for count in counts):
        raise BearingError("it is no number of poles")
    return float(min(counts))


def hertz(text: str) -> float:
    """Of 50/60, the faster."""
    return _within(max(map(float, re.findall(r"\d+(?:\.\d+)?", text)), default=0), 10, 400)


def hours_a_week(text: str, header: str = "") -> float:
    return _within(_number(text)[0] * 7 / (_days_in(header) or 7), 0.1, HOURS_A_WEEK + 0.5)


def part_for(end: str, text: str, header: str) -> str:
    """One end's part of "DE oil / NDE grease", or of "60/45" under a header such as "Grams DE/NDE"."""
    parts = [part.strip() for part in re.split(r"[/;]|, ", text)]
    if len(parts) != 2:
        return text
    labelled = [_LABELLED.fullmatch(part) for part in parts]
    by_label = {ends_in(each[1]): each[2] for each in labelled if each and ends_in(each[1])}
    if len(by_label) == 2:
        return by_label.get((end,), text)
    if len(ends := ends_in(header)) != 2 or end not in ends:
        return text
    if parts[0][-1:].isdigit() and (last := split_quantity(parts[1])):
        parts[0] = f"{parts[0]} {last[1]}".strip()
    return parts[ends.index(end)]


def day_comes_first(cells: Iterable[Any]) -> bool | None:
    """What the dates of a column show, if anything."""
    found = (_DATE.fullmatch(as_text(cell).strip()) for cell in cells if isinstance(cell, str))
    pairs = [(int(each[1]), int(each[3])) for each in found if each and len(each[1]) < 4]
    shown = {first > 12 for first, second in pairs if max(first, second) > 12}
    return shown.pop() if len(shown) == 1 else None


def date(cell: Any, day_first: bool | None = None) -> dt.date:
    if isinstance(cell, dt.date):
        return dt.date(cell.year, cell.month, cell.day)
    if isinstance(cell, float | int) or re.fullmatch(r"\d{5}", as_text(cell)):
        return (DAY_ZERO + dt.timedelta(days=_within(float(cell), 20_000, 80_000))).date()
    for form in ("%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y"):
        with suppress(ValueError):
            return dt.datetime.strptime(" ".join(re.findall(r"\w+", as_text(cell))), form).date()
    if (found := _DATE.fullmatch(as_text(cell).strip())) is None:
        raise BearingError("it is no date; write it as 2026-03-31")
    first, second, last = int(found[1]), int(found[3]), int(found[4])
    if len(found[1]) < 4:
        day_first = True if found[2] == "." or first > 12 else False if second > 12 else day_first
        if day_first is None and first != second:
            raise BearingError("its day and month cannot be told apart; write it as 2026-03-31")
        first, second, last = last + 2000 * (last < 100), *((second, first) if day_first else (first, second))
    try:
        return dt.date(int(_within(first, 1950, 2200)), second, last)
    except ValueError:
        raise BearingError("there is no such day") from None
