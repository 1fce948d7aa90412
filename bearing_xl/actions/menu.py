"""The commands, as the ribbon and the menu show them. A new one is a function and a line here."""

from collections.abc import Sequence
from functools import cache, partial
from importlib import import_module
from itertools import chain, groupby
from operator import attrgetter
from typing import NamedTuple

from bearing_xl.actions.host import Host
from bearing_xl.actions.running import Action
from bearing_xl.cells import functions
from bearing_xl.cells.registry import main_functions
from bearing_xl.declare.errors import BearingError


class Entry(NamedTuple):
    """A command if it has a `key`, and otherwise a menu of `entries`. `icon` is one of Office's own."""

    label: str
    tip: str = ""
    key: str = ""
    icon: str = ""
    entries: Sequence["Entry"] = ()


@cache
def groups() -> dict[str, list[Entry]]:
    from bearing_xl.templates.building import template_names, template_title

    categories = [
        Entry(name, entries=[Entry(each.name, each.summary, f"cell.insert:{each.name}") for each in members])
        for name, members in chain(
            [("For most jobs", main_functions())], groupby(functions(), attrgetter("category"))
        )
    ]
    templates = [Entry(*template_title(name), f"books.from_template:{name}") for name in template_names()]
    return {
        "Calculate": [
            Entry(
                "Insert a function", "The main ones, and all by category", "", "FunctionWizard", categories
            ),
            Entry("Explain this cell", "Its working, on a new sheet", "cell.explain", "FormulaEvaluate"),
            Entry("New from template", "A calculation sheet to fill in", "", "FileNew", templates),
        ],
        "Workbook": [
            Entry(
                "Check this list",
                "The table at the cursor; the results open as a new workbook",
                "books.check_list",
                "DataValidation",
            ),
            Entry(
                "Check with stores",
                "The motor list at the cursor, with a stores list from a file: spares as well",
                "books.check_with_stores",
                "ImportTextFile",
            ),
            Entry(
                "Save a portable copy",
                "One that calculates with no add-in",
                "books.save_portable",
                "FileSaveAs",
            ),
            Entry(
                "Add a catalogue", "A maker's ratings, for formulas to name", "catalogs.add", "ImportTextFile"
            ),
        ],
        "Support": [
            Entry("Help", "The manual", "manual.show", "Help"),
            Entry(
                "Verify",
                "Call every function in this program, and get a record to file",
                "books.verify",
                "AcceptInvitation",
            ),
            Entry("Diagnose", "Check the installation", "diagnose", "ErrorChecking"),
        ],
    }


def commands(entries: Sequence[Entry] | None = None) -> list[Entry]:
    entries = [each for group in groups().values() for each in group] if entries is None else entries
    return [found for each in entries for found in ([each] if each.key else commands(each.entries))]


def action(key: str) -> Action:
    """A key is module.function, and after a colon its argument. Only those of the menu are run."""
    if key not in {each.key for each in commands()}:
        return partial(_refuse, key)
    path, _, argument = key.partition(":")
    module, function = path.split(".")
    found = getattr(import_module(f"{__package__}.{module}"), function)
    return partial(found, *[argument] * bool(argument))


def _refuse(key: str, _host: Host) -> None:
    raise BearingError(f"there is no command {key[:40]}; run the installer again")
