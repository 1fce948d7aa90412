"""Runs a command beside its host, which fetches one step at a time and so never waits long."""

import logging
from collections.abc import Callable, Sequence
from pathlib import Path
from queue import Empty, SimpleQueue
from tempfile import TemporaryDirectory
from threading import Event, Thread

from bearing_xl.actions.host import Cancelled, Host, Step
from bearing_xl.declare.errors import BearingError

HEARTBEAT_SECONDS = 0.5
Action = Callable[[Host], None]


def sentence(error: BearingError | OSError) -> str:
    if isinstance(error, OSError):
        file, cause = error.filename or "a file", error.strerror or error
        text = f"Cannot use {file}: {cause}. Is the disk full, or the file open?"
    else:
        # Whoever presses a button has no command line.
        text = error.plain
    return text[:1].upper() + text[1:] + "." * (text[-1:] not in ".?")


class Run:
    def __init__(self, action: Action) -> None:
        self._steps: SimpleQueue[Step] = SimpleQueue()
        self._answers: SimpleQueue[list[str] | None] = SimpleQueue()
        self._progress = ""
        self._is_waiting = False
        self._is_abandoned = Event()
        Thread(target=self._perform, args=(action,), daemon=True).start()

    def next(self, answers: Sequence[str] = ()) -> Step:
        """`answers` are to the step before. The last step is "done", with a refusal if there was one."""
        if self._is_waiting:
            self._answers.put([*answers, ""])
        try:
            step = self._steps.get(timeout=HEARTBEAT_SECONDS)
        except Empty:
            step = Step("progress", self._progress or "Working")
        self._is_waiting = step.verb not in ("progress", "done")
        return step

    def abandon(self) -> None:
        """The command ends at its next question, or its next report of progress."""
        self._is_abandoned.set()
        self._answers.put(None)

    def _ask(self, step: Step) -> list[str]:
        self._steps.put(step)
        answers = self._answers.get()
        if answers is None:
            raise Cancelled
        return answers

    def _show(self, text: str) -> None:
        if self._is_abandoned.is_set():
            raise Cancelled
        self._progress = text

    def _perform(self, action: Action) -> None:
        refusal = ""
        try:
            with TemporaryDirectory(prefix="bearing-xl-", ignore_cleanup_errors=True) as folder:
                action(Host(self._ask, self._show, Path(folder)))
        except Cancelled:
            pass
        except (BearingError, OSError) as error:
            refusal = sentence(error)
        except Exception as error:
            logging.getLogger(__name__).exception("a command failed")
            refusal = (
                f"This failed through a fault in bearing-xl ({type(error).__name__}). Nothing was changed."
            )
        self._steps.put(Step("done", refusal))
