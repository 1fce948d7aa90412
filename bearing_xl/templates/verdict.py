"""The verdict of a workbook, from its inputs, checks and warnings."""

from collections.abc import Iterator, Sequence

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.figures import CONFIRM
from bearing_xl.templates import sheet, units
from bearing_xl.templates.canvas import Register

PASS, WARN, FAIL, NONE = "✔ PASS", "! WARNING", "✘ FAIL", "? NO VERDICT"
VERDICT = (
    f'=IF(obstacle<>"","{NONE}",IF(checks_failed>0,"{FAIL}",'
    f'IF(checks_warning>0,"{WARN}",IF(checks_met>0,"{PASS}","{NONE}"))))'
)
_ESTIMATE = f" Rests on a {GENERIC_ESTIMATE}: {CONFIRM}."
REASON = f'=IF(obstacle<>"",obstacle,checks_in_words&IF(estimates_used>0,"{_ESTIMATE}",""))'
UNITS_NOTICE = f"=IF({units.TYPED_IN_US},us_notice,si_notice)"
# Name, label and formula. With this label, a step stands in the row of the one before.
Step = tuple[str, str, str]
BESIDE = ""


def input_steps(register: Register) -> Iterator[Step]:
    """Each hands on a fault that has been found, so that the last says whether any input is wrong."""
    earlier = '""'
    for number, (label, fault) in enumerate(register.faults, 1):
        yield f"fault_{number}", label, f"={fault}"
        yield f"faults_{number}", BESIDE, f'=IF(fault_{number}="",{earlier},"{label} "&fault_{number}&".")'
        earlier = f"faults_{number}"
    yield "input_problem", "What is wrong with the inputs", f"={earlier}"
    yield "ready", "The inputs can be used", '=input_problem=""'


def unit_steps(register: Register) -> Iterator[Step]:
    earlier = '""'
    for number, (label, typed, example) in enumerate(reversed(register.examples), 1):
        yield (
            f"left_over_{number}",
            f"{label}, if it is as in the example",
            f'=IF({typed}={example:g},"{label}",{earlier})',
        )
        earlier = f"left_over_{number}"
    stale = f'IF({earlier}="",""," Still the SI example\'s number: "&{earlier}&".")'
    yield (
        "us_notice",
        "Notice while inputs are in US units",
        f'="Yellow cells are read in US units, and were not converted."&{stale}',
    )
    retype = "The yellow cells are still in SI. To type US units, choose that here, and type them all again."
    yield "si_notice", "Notice while inputs are in SI", f'=IF({units.SHOWS_US},"{retype}","")'


def tally_steps(register: Register, bodies: Sequence[str], problem: str) -> Iterator[Step]:
    def count(word: str) -> str:
        return "+".join(f'COUNTIF({body},"{word}")' for body in bodies)

    errors = "+".join(f"ISERROR(SUM({body}))" for body in bodies)
    estimated = "+".join(f'ISNUMBER(SEARCH("{GENERIC_ESTIMATE}",{name}))' for name in register.estimates)
    yield "cells_in_error", "Above 0 if a result is in error", f"={errors}+{count(sheet.ERROR)}"
    yield "checks_met", "Checks met", f"={count(sheet.OK)}"
    yield "checks_failed", "Checks failed", f"={count(sheet.FAIL)}"
    yield "checks_warning", "Warnings", f"={count(sheet.WARNING)}"
    yield "estimates_used", "Sets of figures that are estimates", f"=0+{estimated or 0}"
    # It reads a tally only so that it is calculated again whenever an input changes.
    missing = "The bearing-xl add-in is not running, so nothing here can be recalculated."
    yield (
        "addin_notice",
        "Add-in",
        f'=IF(ISERROR(BRG_L10(1+checks_met+cells_in_error,1)),"{missing}",BRG_NOTICE())',
    )
    yield "first_problem", "First problem", f'=IFERROR({problem},"")'
    unknown = (
        f'IF(OR(cells_in_error>0,ISERROR({problem})),"A result cannot be calculated from these inputs.","")'
    )
    yield "last_problem", "Any other problem", f'=IF(addin_notice<>"",addin_notice,{unknown})'
    # A wrong input empties the results, which a portable copy takes for changes.
    found = 'IF(OR(first_problem="",ISERROR(BRG_NOTICE())),last_problem,first_problem)'
    yield "obstacle", "Why there is no verdict", f"={found}"
    counts = '"Checks met: "&checks_met&"; with a warning: "&checks_warning&"; failed: "&checks_failed&"."'
    yield "checks_in_words", "The checks in words", f"={counts}"
