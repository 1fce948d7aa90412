"""Start the COM server as the add-in does, and call a function through it as a cell would."""

import subprocess
import time
from importlib import import_module
from pathlib import Path
from typing import Any
from uuid import uuid4

from bearing_xl.hosts.excel import server

# As long as xlwings' DLL waits.
PATIENCE_SECONDS = 60


def call_through_com(interpreter: Path, name: str, arguments: tuple[float, ...]) -> object:
    pythoncom = import_module("pythoncom")
    # Each thread has to ask for COM itself, and the ribbon's Diagnose runs in one of its own.
    pythoncom.CoInitialize()
    try:
        return _call(pythoncom, interpreter, name, arguments)
    finally:
        pythoncom.CoUninitialize()


def _call(pythoncom: Any, interpreter: Path, name: str, arguments: tuple[float, ...]) -> object:
    class_id = f"{{{uuid4()}}}"
    process = subprocess.Popen([str(interpreter), *server.ARGUMENTS, class_id])
    try:
        python = _connect(pythoncom, class_id, process)
        call = ("bearing_xl.hosts.excel.udfs", "calculate", (name, *arguments))
        return python.Invoke(python.GetIDsOfNames("CallUDF"), 0, pythoncom.DISPATCH_METHOD, True, *call)
    except pythoncom.com_error as error:
        raise ConnectionError(f"the call failed: {error}") from error
    finally:
        process.kill()
        process.wait()


def _connect(pythoncom: Any, class_id: str, process: subprocess.Popen[bytes]) -> Any:
    give_up = time.monotonic() + PATIENCE_SECONDS
    while process.poll() is None:
        try:
            return pythoncom.CoCreateInstance(
                class_id, None, pythoncom.CLSCTX_LOCAL_SERVER, pythoncom.IID_IDispatch
            )
        except pythoncom.com_error as error:
            if time.monotonic() > give_up:
                raise ConnectionError(f"no answer in {PATIENCE_SECONDS} s: {error}") from error
            time.sleep(0.1)
    raise ConnectionError(f"Python ended with status {process.returncode} before it could be reached")
