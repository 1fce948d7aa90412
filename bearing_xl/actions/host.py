"""The few things that a command can ask of a spreadsheet program."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from bearing_xl.declare.errors import BearingError

_NO_CELL = "Open a workbook, and put the cursor in a cell of a worksheet"


class Step(NamedTuple):
    """vba/Commands.bas and the Calc extension's menu.py each have a branch for every verb."""

    verb: str
    text: str = ""
    rows: Sequence[Sequence[Any]] = ()


class Snapshot(NamedTuple):
    """A copy of the workbook as it is now, unsaved edits included, and where the cursor is in it."""

    path: Path
    name: str
    sheet: str
    cell: str
    table: str


class Cancelled(Exception):
    """The user closed a dialog, or pressed Esc; nothing more is said."""


@dataclass(frozen=True)
class Host:
    """`ask` carries a step out and gives its answers. `folder` is for scratch files, and goes afterwards."""

    ask: Callable[[Step], list[str]]
    progress: Callable[[str], None]
    folder: Path

    def snapshot(self) -> Snapshot:
        answers = self.ask(Step("snapshot", str(self.folder / "snapshot")))
        if not answers[0]:
            raise BearingError(_NO_CELL)
        return Snapshot(Path(answers[0]), *answers[1:5])

    def cell_is_empty(self) -> bool:
        answer = self.ask(Step("cell"))[0]
        if not answer:
            raise BearingError(_NO_CELL)
        return answer == "empty"

    def confirm(self, question: str) -> None:
        self._answered(Step("confirm", question))

    def text(self, prompt: str, proposal: str) -> str:
        return self._answered(Step("text", prompt, [[proposal]]))

    def file_to_open(self, title: str) -> Path:
        return Path(self._answered(Step("file", title)))

    def file_to_save(self, title: str, name: str) -> Path:
        return Path(self._answered(Step("save as", title, [[name]])))

    def enter(self, formula: str) -> None:
        """Into the cell at the cursor, with the function wizard open on it."""
        self.ask(Step("enter", formula))

    def new_sheet(self, name: str, rows: Sequence[Sequence[Any]]) -> None:
        self.ask(Step("sheet", name, rows))

    def new_workbook(self, path: Path, *, from_cold: bool = False) -> None:
        """Opens an unsaved copy, so that no file of the user's is at stake, and may calculate all of it."""
        self.ask(Step("cold workbook" if from_cold else "workbook", str(path)))

    def show_page(self, path: Path) -> None:
        self.ask(Step("page", str(path)))

    def program(self) -> str:
        """The spreadsheet program's name and version."""
        return self.ask(Step("program"))[0]

    def tell(self, message: str) -> None:
        self.ask(Step("tell", message))

    def _answered(self, step: Step) -> str:
        answer = self.ask(step)[0]
        if not answer:
            raise Cancelled
        return answer
