"""The UNO component that Calc calls: one method for each function in the extension's settings."""

from __future__ import annotations

import importlib
import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from . import menu
from .blanks import BlankFinder, Reading
from .link import Link, WorkerError, first_found
from .text_results import bare_or_volatile
from .values import error_value, from_calc, to_calc

# Saved .ods files name each function after this service, so it can never change.
MODULE = "bearingxl"
SERVICE = f"{MODULE}.Functions"
INTERFACE = "XFunctions"
SETTINGS = "settings.json"
# These give text anyway, so they can say why nothing calculates.
TALKERS = ("BRG_HELP", "BRG_EXPLAIN")


def _uno_class(name: str) -> Any:
    return importlib.import_module("uno").getClass(name)


class Dispatcher:
    def __init__(self, settings: dict[str, Any], base: type) -> None:
        self.link = Link([first_found(settings["pythons"]), *settings["arguments"]])
        self._blank_is_zero = settings["blank_is_zero"]
        methods = {
            "modified": lambda *_: self._blanks.forget(),
            "disposing": lambda *_: self._blanks.release(),
        }
        listener = type("Listener", (base, _uno_class("com.sun.star.util.XModifyListener")), methods)
        self._blanks: BlankFinder = BlankFinder(listener())

    def call(self, name: str, document: Any, arguments: Sequence[Any]) -> Any:
        self._blanks.call_begins()
        try:
            readings = self._readings(name, document, arguments)
            return to_calc(self.link.ask([name, [from_calc(argument) for argument in arguments], readings]))
        except WorkerError as error:
            reason = f"bearing-xl cannot calculate: {error}. Use Bearings > Diagnose, or `bearing-xl doctor`."
            return ((reason if name in TALKERS else error_value("#VALUE!"),),)
        finally:
            self._blanks.call_ends()

    def _readings(self, name: str, document: Any, arguments: Sequence[Any]) -> list[Reading]:
        alike = self._blank_is_zero[name]
        zeros = [position for position, value in enumerate(arguments) if value == 0 and position not in alike]
        # A macro's call through FunctionAccess has no document, and so no blank cells.
        if document is None or not (zeros or tuple in map(type, arguments)):
            return [()]
        return self._blanks.readings(document, name, arguments, zeros)


def implementation_helper() -> Any:
    """What LibreOffice's Python loader asks of a component file."""
    unohelper = importlib.import_module("unohelper")
    settings = json.loads(Path(__file__).with_name(SETTINGS).read_text(encoding="utf-8"))
    dispatcher = Dispatcher(settings, unohelper.Base)

    def method(name: str) -> Callable[..., Any]:
        if name in settings["can_give_text"]:
            return lambda _self, document, *given: bare_or_volatile(dispatcher.call(name, document, given))
        return lambda _self, document, *arguments: dispatcher.call(name, document, arguments)

    methods = {name: method(name) for name in settings["blank_is_zero"]}
    functions = type("Functions", (unohelper.Base, _uno_class(f"{MODULE}.{INTERFACE}")), methods)
    helper = unohelper.ImplementationHelper()
    helper.addImplementation(lambda _context: functions(), SERVICE, (SERVICE,))
    trigger = {
        "__init__": lambda self, context, *_: setattr(self, "context", context),
        "trigger": lambda self, order: menu.Command(self.context, dispatcher.link, order).run(),
    }
    commands = type("Menu", (unohelper.Base, _uno_class("com.sun.star.task.XJobExecutor")), trigger)
    helper.addImplementation(commands, menu.SERVICE, (menu.SERVICE,))
    return helper
