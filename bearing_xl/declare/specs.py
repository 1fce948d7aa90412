"""What an argument or a result is: a quantity, a choice, text. These go into `Annotated` types."""

import math
import numbers
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any, TypeAlias, TypeVar

import numpy as np

from bearing_xl.declare.arrays import BoolArray, FloatArray
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.text import as_text, fold, listed, near_matches, refuse_long, shown
from bearing_xl.declare.units import read_quantity

_T = TypeVar("_T")
EACH = "each"
# An argument that the function reduces, as SUM does: Each[Load].
Each: TypeAlias = Annotated[_T, EACH]


def default(value: float | str | bool) -> Any:
    """A default as the user would type it; the body gets it read like any other value."""
    return value


class Spec:
    """`read` takes one value that is neither blank nor an error; its BearingError says what is allowed."""

    help: str
    unit: str = ""
    # The body works through the rows of this argument, so it takes each other one a value at a time.
    has_rows: bool = False

    def read(self, value: Any) -> Any:
        return value

    @property
    def choices(self) -> Sequence[str]:
        return ()

    def takes_whole(self, value: Any) -> bool:  # noqa: ARG002
        """Whether a range is one value to this argument, rather than one a row."""
        return False

    def argument_of_cell(self, _rows: Sequence[Sequence[Any]], _row: int, _column: int, /) -> Any:
        """Of a range that is taken whole: the Argument that reads one of its cells, if there is one."""
        return None

    def outside_state(self, value: Any) -> Hashable:  # noqa: ARG002
        """What decides the reading of `value` besides the value itself, such as a file that it names."""
        return None

    def preparation(self) -> Callable[[Any, list[Any]], list[Any]] | None:
        """What rewrites a call's values before any is read, where this argument can supply others."""
        return None


@dataclass(frozen=True, eq=False)
class Quantity(Spec):
    """A number in `unit`. `blank` is what an empty cell means; `words` stand for numbers."""

    help: str
    unit: str = ""
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    whole: bool = False
    blank: float | None = None
    words: Mapping[str, float] = field(default_factory=dict)
    # For a percentage: a cell that shows 99 % holds 0.99.
    or_fraction: bool = False
    # Names the likely mistake behind a value above the range.
    if_too_large: str = ""

    @cached_property
    def open_range(self) -> tuple[float, float]:
        """Limits that exclude their ends, so that one comparison also keeps out NaN and infinity."""
        low, high = -math.inf, math.inf
        if self.above is not None:
            low = self.above
        elif self.at_least is not None:
            low = math.nextafter(self.at_least, -math.inf)
        if self.below is not None:
            high = self.below
        elif self.at_most is not None:
            high = math.nextafter(self.at_most, math.inf)
        return low, high

    @cached_property
    def allowed(self) -> str:
        """The valid range in words, or nothing if any number will do."""
        limits = {
            "above": self.above,
            "at least": self.at_least,
            "below": self.below,
            "at most": self.at_most,
        }
        parts = [f"{word} {shown(limit)}" for word, limit in limits.items() if limit is not None]
        allowed = f"{' and '.join(parts)} {self.unit}".strip() if parts else ""
        return f"a whole number {allowed}".strip() if self.whole else allowed

    @property
    def choices(self) -> Sequence[str]:
        return tuple(self.words)

    def read(self, value: Any) -> float:
        number = self._from_text(value) if isinstance(value, str) else self._from_number(value)
        low, high = self.open_range
        if not low < number < high or (self.whole and not number.is_integer()):
            hint = self.if_too_large if high <= number < math.inf else ""
            raise BearingError(f"it must be {self.allowed or 'a finite number'}{hint}", CellError.NUM)
        return number

    def scaled(self, values: FloatArray) -> FloatArray:
        return (
            np.where(values <= 1, np.round(np.clip(values, -1, 1) * 100, 12), values)
            if self.or_fraction
            else values
        )

    def outside(self, values: FloatArray) -> BoolArray | None:
        """Where `read` would refuse, or None if nowhere."""
        low, high = self.open_range
        if not values.size or (not self.whole and low < values.min() and values.max() < high):
            return None
        inside = (low < values) & (values < high)
        if self.whole:
            inside &= values == np.floor(values)
        return None if inside.all() else ~inside

    def _from_number(self, value: Any) -> float:
        if type(value) is not float:
            if isinstance(value, bool | complex) or not isinstance(value, numbers.Number):
                raise BearingError("it is not a number")
            value = float(value) if abs(value) < 1e308 else math.inf  # type: ignore[arg-type]
        return float(self.scaled(np.array(value))) if self.or_fraction else float(value)

    def _from_text(self, text: str) -> float:
        refuse_long(text)
        parts = split_quantity(text)
        if self.words:
            by_fold = {fold(word): number for word, number in self.words.items()}
            # A minus sign folds away, so "-1" must not find a word "1".
            if fold(text) in by_fold and (parts is None or parts[1]):
                return float(by_fold[fold(text)])
            if parts is None:
                raise BearingError(f"give a number, or {listed(self.words)}")
        number = read_quantity(text, self.unit)
        return self._from_number(number) if parts and not parts[1] else number


class Parsed(Spec):
    """Text that `parse` turns into one hashable value. The body runs once for each different value.

    A value of the type `parsed_type` is taken as it is, so that one function can hand it to the next.
    """

    def __init__(
        self,
        help: str,
        parse: Callable[[str], Hashable],
        *,
        choices: Sequence[str] = (),
        parsed_type: type | tuple[type, ...] = (),
    ) -> None:
        self.help = help
        self._parse = parse
        self._choices = tuple(choices)
        self._parsed_type = parsed_type

    @property
    def choices(self) -> Sequence[str]:
        return self._choices

    def read(self, value: Any) -> Hashable:
        if isinstance(value, self._parsed_type):
            return value
        text = as_text(value)
        refuse_long(text)
        return self._parse(text)


class Choice(Parsed):
    """One of some words, each with its other spellings: Choice("Ring", {"inner": ["bore"], "outer": []})."""

    def __init__(self, help: str, words: Sequence[str] | Mapping[str, Sequence[str]]) -> None:
        super().__init__(help, self._choose, choices=list(words))
        self._words = words

    @cached_property
    def _by_fold(self) -> dict[str, str]:
        others = self._words if isinstance(self._words, Mapping) else {}
        by_fold: dict[str, str] = {}
        for word in self.choices:
            for spelling in (word, *others.get(word, ())):
                if by_fold.setdefault(fold(spelling), word) != word:
                    raise TypeError(f"the choice {spelling!r} could mean two things")
        return by_fold

    def knows(self, text: str) -> bool:
        return fold(text) in self._by_fold

    def _choose(self, text: str) -> str:
        word = self._by_fold.get(fold(text))
        if word is not None:
            return word
        if len(self.choices) > 12 and (near := near_matches(text, self.choices)):
            raise BearingError(f"it is not a known choice{near}")
        raise BearingError(f"it must be {listed(self.choices)}")


class Flag(Choice):
    """Yes or no; the body gets a bool."""

    def __init__(self, help: str) -> None:
        super().__init__(help, {"yes": ["true", "1", "y"], "no": ["false", "0", "n"]})

    def read(self, value: Any) -> bool:
        return super().read(value) == "yes"


@dataclass(frozen=True, eq=False)
class Text(Spec):
    """Free text, one a row; the body gets an object array of str."""

    help: str

    def read(self, value: Any) -> str:
        text = as_text(value)
        refuse_long(text)
        return text


@dataclass(frozen=True, eq=False)
class Raw(Spec):
    """Whatever was given, unread: a value, an error or a whole range."""

    help: str

    def takes_whole(self, value: Any) -> bool:  # noqa: ARG002
        return True
