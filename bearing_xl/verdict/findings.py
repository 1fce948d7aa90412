"""The findings of each criterion, and the status and message that they add up to."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from bearing_xl.declare.api import BoolArray, FloatArray, IndexArray, ObjectArray, array_of, objects, where
from bearing_xl.declare.arrays import never
from bearing_xl.declare.trace import Remark, Wording, joined


class Status(IntEnum):
    """A row takes the worst status of what is said about it."""

    OK = 0
    WARNING = 1
    FAIL = 2
    ERROR = 3


STATUS_WORDS = objects(status.name.lower() for status in Status)


class Finding(NamedTuple):
    status: Status
    remark: Remark
    # Routine grounds stand in the checklist alone, and leave a message short.
    is_routine: bool = False


@dataclass
class Line:
    """One criterion over some rows. Texts have a {name} for each of their values."""

    name: str
    unit: str
    size: int
    with_grounds: bool = False
    value: FloatArray | float = np.nan
    limit: FloatArray | float = np.nan
    unchecked: BoolArray | bool = False
    findings: list[Finding] = field(default_factory=list)

    def add(self, status: Status, remark: Remark, *, is_routine: bool = False) -> None:
        if not never(remark.mask):
            self.findings.append(Finding(status, remark, is_routine))

    def say(self, status: Status, rows: Any, text: str, values: dict[str, Any]) -> None:
        if not never(rows):
            self.findings.append(Finding(status, Remark(rows, Wording(text, values, (self.size,)))))

    def fail(self, rows: Any, text: str, /, **values: Any) -> None:
        self.say(Status.FAIL, rows, text, values)

    def warn(self, rows: Any, text: str, /, **values: Any) -> None:
        self.say(Status.WARNING, rows, text, values)

    def note(self, rows: Any, text: str, /, **values: Any) -> None:
        self.say(Status.OK, rows, text, values)

    def rests_on(self, rows: Any, text: str, /, **values: Any) -> None:
        if self.with_grounds:
            self.add(Status.OK, Remark(rows, Wording(text, values, (self.size,))), is_routine=True)

    def skip(self, rows: Any, text: str, *, is_routine: bool = True) -> None:
        """The criterion is not checked in these rows; `text` says what to supply."""
        if self.with_grounds or not is_routine:
            self.unchecked = self.unchecked | rows
            self.add(Status.OK, Remark(rows, Wording(text, {}, ())), is_routine=is_routine)


def worst(findings: Iterable[Finding]) -> IndexArray:
    found: Any = np.intp(0)
    for finding in sorted(findings, key=lambda finding: finding.status):
        if finding.status:
            found = where(finding.remark.mask, np.intp(finding.status), found)
    return array_of(found)


def status_words(status: IndexArray) -> Any:
    return STATUS_WORDS[status] if isinstance(status, np.ndarray) else np.choose(status, STATUS_WORDS)


def worded(findings: Sequence[Finding], size: int) -> ObjectArray:
    """The gravest first. A row that cannot be calculated says only why."""
    remarks, is_sound = [], np.ones(size, dtype=np.bool_) if size > 1 else np.True_
    for status, remark, _ in sorted(findings, key=lambda finding: -finding.status):
        remarks.append(Remark(remark.mask & is_sound, remark.text))
        if status is Status.ERROR:
            is_sound = is_sound & ~remarks[-1].mask
    return joined(remarks, size)
