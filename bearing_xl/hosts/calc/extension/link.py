"""The line to the worker process: one JSON request and one JSON reply a call."""

from __future__ import annotations

import json
import os
import subprocess
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

CALL_SECONDS = 120.0
# After a failure the other cells fail at once, rather than each waiting in turn.
REST_SECONDS = 20.0
# LibreOffice points these at its own Python and libraries.
OFFICE_VARIABLES = ("PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH")


class WorkerError(Exception):
    """The worker gave no answer; the message says why."""


class WorkerEndedError(WorkerError):
    """It ended by itself, so a new one may do better."""


def first_found(pythons: list[str]) -> str:
    """Of paths that may begin with a variable. If none exists, the last, for the error to name."""
    paths = [os.path.expandvars(each) if each.startswith("$") else each for each in pythons]
    # A variable that is not set leaves a relative path, which must not be sought in a document's folder.
    known = [path for path in paths if Path(path).is_absolute()]
    # Path.is_file raises for a folder that this user may not enter, and the add-in would not load.
    return next((path for path in known if os.path.isfile(path)), known[-1])  # noqa: PTH113


class Worker:
    """One process. It ends when its input closes, and so with the office."""

    def __init__(self, command: list[str], patience: float) -> None:
        self._patience = patience
        self._deadline: float | None = None
        self._overdue = False
        self._complaints: IO[bytes] = tempfile.TemporaryFile()  # noqa: SIM115
        try:
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._complaints,
                env={name: value for name, value in os.environ.items() if name not in OFFICE_VARIABLES},
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            self._complaints.close()
            raise WorkerError(f"{command[0]} cannot be started: {error.strerror}") from error
        threading.Thread(target=self._watch, daemon=True).start()

    def _watch(self) -> None:
        # Windows pipes have no time-out; ending the process frees a blocked read or write anywhere.
        while self._process.poll() is None:
            deadline = self._deadline
            if deadline is not None and time.monotonic() > deadline:
                self._overdue = True
                self._process.kill()
            time.sleep(min(1.0, self._patience / 4))

    def exchange(self, line: bytes) -> Any:
        assert self._process.stdin
        assert self._process.stdout
        self._deadline = time.monotonic() + self._patience
        try:
            self._process.stdin.write(line)
            self._process.stdin.flush()
            return json.loads(self._process.stdout.readline())
        except (OSError, ValueError) as error:
            if self._overdue:
                raise WorkerError(f"the worker gave no answer in {self._patience:g} s") from error
            self._complaints.seek(0)
            said = self._complaints.read().decode(errors="replace").strip().splitlines()
            raise WorkerEndedError(f"the worker ended: {said[-1] if said else 'no message'}") from error
        finally:
            self._deadline = None

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        for stream in (self._process.stdin, self._process.stdout, self._complaints):
            with suppress(OSError):
                if stream:
                    stream.close()


class Link:
    """Starts the worker at the first call, and again when it has died."""

    def __init__(
        self, command: list[str], patience: float = CALL_SECONDS, rest: float = REST_SECONDS
    ) -> None:
        self._command = command
        self._patience = patience
        self._rest = rest
        self._worker: Worker | None = None
        self._failure = ""
        self._resting_until = 0.0
        self._turn = threading.Lock()

    def ask(self, request: Any) -> Any:
        line = json.dumps(request).encode() + b"\n"
        with self._turn:
            if time.monotonic() < self._resting_until:
                raise WorkerError(self._failure)
            try:
                if self._worker is not None:
                    with suppress(WorkerEndedError):
                        return self._worker.exchange(line)
                    self.close()
                self._worker = Worker(self._command, self._patience)
                return self._worker.exchange(line)
            except WorkerError as error:
                self.close()
                self._failure, self._resting_until = str(error), time.monotonic() + self._rest
                raise

    def close(self) -> None:
        if self._worker is not None:
            self._worker.close()
            self._worker = None
