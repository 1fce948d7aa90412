"""One declared argument, and how it reads a single value."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bearing_xl.declare.errors import BearingError, Cause, CellError
from bearing_xl.declare.specs import Quantity, Raw, Spec
from bearing_xl.declare.text import LONGEST_TEXT, as_text, listed, quoted
from bearing_xl.declare.tracing import TRACER


def is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


class Supplied(float):
    """A number that another argument supplied: whose it is, and the warnings that go with it."""

    def __new__(cls, value: float, *_: Any) -> "Supplied":
        return super().__new__(cls, value)

    def __init__(self, _value: float, whose: str, warnings: list[tuple[str, Cause | None]]) -> None:
        self.whose, self.warnings = whose, warnings


@dataclass(frozen=True, eq=False)
class Argument:
    name: str
    spec: Spec
    meaning: str
    required: bool
    default: Any = None
    reduced: bool = False

    @property
    def unit(self) -> str:
        return self.spec.unit

    @cached_property
    def when_blank(self) -> Any:
        """What the body gets for a blank; None if the argument is then omitted or missing."""
        if self.default is not None:
            return self.spec.read(self.default)
        if self.required and isinstance(self.spec, Quantity) and self.spec.blank is not None:
            return float(self.spec.blank)
        return None

    @property
    def full_help(self) -> str:
        return self._help(list(self.spec.choices))

    @cached_property
    def help(self) -> str:
        """The help, with as many choices as fit in Excel's function wizard."""
        choices = list(self.spec.choices)
        text = self.full_help
        while len(text) > LONGEST_TEXT and choices:
            choices.pop()
            text = self._help([*choices, "others (see BRG_HELP)"])
        return text if len(text) <= LONGEST_TEXT else f"{text[: LONGEST_TEXT - 1]}…"

    def read(self, value: Any) -> Any:
        """What the body gets for one cell. None is an omitted optional argument."""
        if isinstance(self.spec, Raw):
            return value
        if type(value) is not float or value != value:
            if isinstance(value, CellError):
                raise BearingError(f"{self.name} is the error {value}", value, Cause.BAD_INPUT)
            if isinstance(value, BearingError):
                # Left in this row's cell by an earlier reading.
                raise value.within("")
            if is_blank(value):
                return self._read_blank()
            if isinstance(value, float) and value != value:
                # A NaN may be a failed calculation upstream, so it never becomes a load of 0.
                if self.required:
                    raise BearingError(f"{self.name} is NaN; {self.wanted}")
                return self.when_blank
            if (tracer := TRACER.get()) and not isinstance(value, list) and tracer.follows(value):
                return tracer.read(self, value)
        try:
            return self.spec.read(value)
        except BearingError as error:
            raise error.within(f"{self.name} is {quoted(value)}: ") from None

    def _read_blank(self) -> Any:
        if self.required and self.when_blank is None:
            raise BearingError(f"{self.name} is missing; {self.wanted}", cause=Cause.MISSING_INPUT)
        return self.when_blank

    @property
    def wanted(self) -> str:
        return f"it is needed ({self.meaning}{f', in {self.unit}' if self.unit else ''})"

    def _help(self, choices: list[str]) -> str:
        text = f"{self.meaning} [{self.unit}]" if self.unit else self.meaning
        if choices:
            number = ["a number"] if isinstance(self.spec, Quantity) else []
            text += f": {listed([*number, *choices])}"
        if self.default is not None:
            return f"{text}. Default: {as_text(self.default)}."
        if not self.required:
            return f"{text}. Optional."
        return f"{text}." if self.when_blank is None else f"{text}. Blank is {as_text(self.when_blank)}."
