"""The verdict of a workbook, from its inputs, checks and warnings."""

from collections.abc import Iterator, Sequence

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.figures import CONFIRM
from bearing_xl.templates import sheet, units
from bearing_xl.templates.canvas import Judged, Register

PASS, WARN, FAIL, NONE = "✔ PASS", "! WARNING", "✘ FAIL", "? NO VERDICT"
VERDICT = (
    f'=IF(obstacle<>"","{NONE}",IF(checks_failed>0,"{FAIL}",'
    f'IF(checks_warning>0,"{WARN}",IF(checks_met>0,"{PASS}","{NONE}"))))'
)
_ESTIMATE = f" Rests on a {GENERIC_ESTIMATE}: {CONFIRM}."
REASON = (
    f'=IF(obstacle<>"",obstacle_shown,checks_in_words&unused_in_words&IF(estimates_used>0,"{_ESTIMATE}",""))'
)
UNITS_NOTICE = (
    f'=IF({units.SHOWS_US},"Results are in US units. A yellow number keeps the unit beside it: '
    'choose another there before you type.","")'
)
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


def unused_steps(register: Register) -> Iterator[Step]:
    earlier = '""'
    for number, (label, typed, is_used) in enumerate(register.conditional, 1):
        yield (
            f"unused_{number}",
            f"{label}, if it is not used",
            f'=IF(OR({typed}="",{is_used}),"","; {label} ("&{typed}&")")',
        )
        yield f"all_unused_{number}", BESIDE, f'={earlier}&IFERROR(unused_{number},"")'
        earlier = f"all_unused_{number}"
    yield (
        "unused_in_words",
        "Inputs that are not used",
        f'=IF({earlier}="",""," Not used: "&MID({earlier},3,999)&".")',
    )


def naming_steps(register: Register) -> Iterator[Step]:
    """Two lists that grow a check at a time: of those that fail, and of those that warn."""
    lists = dict.fromkeys((sheet.FAIL, sheet.WARNING), '""')
    for number, check in enumerate(register.judged, 1):
        for word, label in ((sheet.FAIL, check.label), (sheet.WARNING, BESIDE)):
            yield f"{word}_{number}", label, f"={lists[word]}&{_named_if(check, word)}"
            lists[word] = f"{word}_{number}"
    for word, opening in ((sheet.FAIL, "Fails"), (sheet.WARNING, "Needs your judgement")):
        yield (
            f"{word}_in_words",
            opening,
            f'=IF({lists[word]}="","","{opening}: "&MID({lists[word]},3,999)&". ")',
        )
    met = 'IF(checks_met=1,"The one check is met.","All "&checks_met&" checks are met.")'
    yield (
        "checks_in_words",
        "The checks in words",
        f"=IF(checks_failed+checks_warning=0,{met},TRIM(fail_in_words&warning_in_words))",
    )


def _named_if(check: Judged, word: str) -> str:
    if not check.row_names:
        return f'IF(IFERROR({check.cells}="{word}",FALSE),"; {check.label}","")'
    count = f'COUNTIF({check.cells},"{word}")'
    first = f'INDEX({check.row_names},MATCH("{word}",{check.cells},0))'
    return f'IF({count}=0,"","; {check.label} "&{first}&IF({count}>1," and others",""))'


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
    damage = '""'
    for number, (test, sentence) in enumerate(register.damages, 1):
        yield f"damaged_{number}", "Whether the sheet has been damaged", f"=IFERROR({test},FALSE)"
        yield f"damage_{number}", BESIDE, f'=IF(damaged_{number},"{sentence}",{damage})'
        damage = f"damage_{number}"
    # It reads a tally only so that it is calculated again whenever an input changes.
    missing = "The bearing-xl add-in is not running, so nothing here can be recalculated."
    running = f'=IF(ISERROR(BRG_CONVERT(1+checks_met+cells_in_error,"N","N")),"{missing}",BRG_NOTICE())'
    yield "addin_notice", "Add-in", running
    yield "first_problem", "First problem", f'=IF({damage}<>"",{damage},IFERROR({problem},""))'
    unknown = '"A result cannot be calculated from these inputs."'
    for check in (each for each in register.judged if each.row_names):
        row = f'INDEX({check.row_names},MATCH("{sheet.ERROR}",{check.cells},0))'
        yield (
            f"{check.cells}_error",
            "A row that cannot be calculated",
            f'=IFERROR("The row "&{row}&" cannot be calculated.",{unknown})',
        )
        unknown = f"{check.cells}_error"
    unknown = f'IF(OR(cells_in_error>0,ISERROR({problem})),{unknown},"")'
    yield "last_problem", "Any other problem", f'=IF(addin_notice<>"",addin_notice,{unknown})'
    # A wrong input empties the results, which a portable copy takes for changes.
    found = 'IF(OR(first_problem="",ISERROR(BRG_NOTICE())),last_problem,first_problem)'
    yield "obstacle", "Why there is no verdict", f"={found}"
    yield "obstacle_shown", "The same in the chosen units", units.shown_words("obstacle")
