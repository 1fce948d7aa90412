"""BRG_ARRANGEMENT: a shaft, its bearings and its load cases, through to the life of the system."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from bearing_xl.core.life.system_life import system_life
from bearing_xl.core.shafts.ranges import CaseLoads, LoadCase, LoadCases, Sections, Supports
from bearing_xl.declare.api import (
    Table,
    array_of,
    heading,
    is_unknown,
    objects,
    step,
    warn,
    where,
    worksheet_function,
)
from bearing_xl.declare.function import tried
from bearing_xl.declare.quantities import Hours
from bearing_xl.verdict.checklist import NOT_CHECKED
from bearing_xl.verdict.duty import Duty, duty_of
from bearing_xl.verdict.findings import STATUS_WORDS, Finding, Line, Status, worded, worst
from bearing_xl.verdict.shaft_duty import API_610, LoadedSupport, ShaftConditions, ShaftDuty, loaded_supports
from bearing_xl.verdict.step_group import as_cell, one

SOURCE = "ISO 281:2007; ISO 76:2006; NTN, Rolling Bearings Handbook, §6.3 and §7; after API 610, 12th edition"
SYSTEM = "System"
# API 610: the Weibull slope, and the hours at the rated duty and at the greatest loads.
_API_SLOPE, _API_RATED, _API_GREATEST = 1.5, 25_000, 16_000
# In hours. It stands for the life of a bearing that takes no damage.
_ENDLESS = 1e30
_COLUMNS = {
    "bearing": "",
    "L10h": "h",
    "Lnmh": "h",
    "S0": "",
    "status": "",
    "message": "",
    "life": "h",
    "worst case": "",
    "Fr": "N",
    "Fa": "N",
    "L10rh": "h",
    "source": "",
    "speed limit": "r/min",
}
_OF_CASES = {"case": "", "bearing": "", "Fr": "N", "Fa": "N", "P": "N", "L10h": "h", "life": "h"}


@worksheet_function(source=SOURCE)
def arrangement(
    supports: Supports,
    loads: CaseLoads,
    cases: LoadCases,
    hours: Hours | None = None,
    conditions: ShaftConditions | None = None,
    sections: Sections | None = None,
) -> Table:
    """Whether the bearings of a shaft will do in all its load cases: a row a bearing, and last the system.

    Each bearing is judged as by BRG_DUTY_CHECK, and the system's life is that of BRG_SYSTEM_LIFE. Fr and Fa
    are the greatest of any case. Positions are the bearings' middles, and signs are those of BRG_REACTIONS.

    Without sections the shaft is rigid, on two bearings and perhaps a thrust bearing. The loads are then
    those of BRG_REACTIONS at the load centres, and of BRG_PAIR_LOADS. With sections they are those of
    BRG_SHAFT_SUPPORTS, and the life is cut to the reference life L10rh where that is the shorter.

    With the specification API 610, the first case is the rated duty, in which the system must last 25,000 h.
    In each other case it must last 16,000 h. The lives are basic ones, the slope is 1.5, and times do not
    count.

    Without BRG_BEARING or your own C, ratings are a generic estimate: confirm them with the maker's rating.

    Args:
        hours: Required life of the system, standstill included
        sections: For an elastic steel shaft, a row a section from the left: length, diameter, [bore], in mm

    >>> table = arrangement([[0, 6208, "locating"], [200, 6208, ""]], [[50, 4_000]], [["run", 1, 650]])
    >>> [round(load) for load in table["Fr"][:2]]
    [3000, 1000]
    """
    conditions = conditions or ShaftDuty()
    duty = duty_of(arrangement, locals())
    shaft = loaded_supports(supports, loads, cases, duty, sections)
    findings = {each: each.findings() for each in shaft if each.spectrum}
    rows = [_bearing_row(each, findings.get(each, [])) for each in shaft]
    rows.append(_system_row(findings, cases, duty, has_others=len(findings) < len(shaft)))
    warn(rows[-1]["status"] != "ok", "{message}", message=rows[-1]["message"])
    cells = [[as_cell(row.get(name)) for name in _COLUMNS] for row in rows]
    return Table([heading(*each) for each in _COLUMNS.items()], cells, is_form=True)


@worksheet_function(source=SOURCE)
def arrangement_cases(
    supports: Supports,
    loads: CaseLoads,
    cases: LoadCases,
    conditions: ShaftConditions | None = None,
    sections: Sections | None = None,
) -> Table:
    """The loads and the life of each bearing of a shaft in each load case, and where its damage comes from.

    As BRG_ARRANGEMENT. A life is that of the bearing if the case lasted all the time. Under a rotating load,
    Fr is the mean load on a rigid shaft, and the greatest on an elastic one.

    >>> arrangement_cases([[0, 6208, "locating"], [200, 6208, ""]], [[50, 4_000]], [["run", 1, 650]])["case"]
    ['run', 'run']
    """
    conditions = conditions or ShaftDuty()
    shaft = loaded_supports(supports, loads, cases, duty_of(arrangement_cases, locals()), sections)
    of_supports = [_case_rows(each) for each in shaft]
    rows = [[case.name, *own[place]] for place, case in enumerate(cases) for own in of_supports]
    return Table([*(heading(*each) for each in _OF_CASES.items()), "share of the damage"], rows, is_form=True)


def _case_rows(support: LoadedSupport) -> list[list[Any]]:
    def greatest(values: Sequence[Any]) -> list[Any]:
        return [
            reduce(np.fmax, (value for share, value in own if share)) for own in support.in_each_case(values)
        ]

    nothing = [np.nan] * len(support.phases)
    steps = support.spectrum.columns() if support.spectrum else {"P": nothing, "share of the damage": nothing}
    is_error = support.spectrum.is_error if support.spectrum else np.True_
    columns = (
        *map(greatest, (list(support.loads.Fr), list(support.loads.Fa), steps["P"])),
        *(
            [where((rate > 0) & ~is_error, 1 / rate, np.nan) for rate in support.rates(name)]
            for name in ("L10h", "life")
        ),
        [sum(value for _, value in own) for own in support.in_each_case(steps["share of the damage"])],
    )
    return [[support.name, *map(as_cell, row)] for row in zip(*columns, strict=True)]


def _in_words(findings: list[Finding]) -> dict[str, Any]:
    return {"status": one(np.choose(worst(findings), STATUS_WORDS)), "message": one(worded(findings, 1))}


def _bearing_row(support: LoadedSupport, findings: list[Finding]) -> dict[str, Any]:
    row = {"bearing": support.name, "Fr": support.loads.Fr.max(), "Fa": support.loads.Fa.max()}
    if (spectrum := support.spectrum) is None:
        return row | {"status": NOT_CHECKED, "message": "it is no bearing"}
    worst_case = spectrum.of_most_damaging(lambda part, place: spectrum.steps.name_of(part.rows[place]))
    figures = {
        **{name: spectrum.life(name) for name in ("L10h", "Lnmh")},
        "life": spectrum.life("life") * support.shortened,
        "S0": spectrum.static_safety,
        "worst case": where(spectrum.life("L10h") > 0, worst_case, ""),
        "L10rh": support.reference_life,
        "speed limit": spectrum.speed_limit,
        "source": spectrum.of_most_damaging(lambda part, place: part.at(part.source, place)),
    }
    return row | figures | _in_words(findings)


def _system_row(
    findings: dict[LoadedSupport, list[Finding]], cases: Sequence[LoadCase], duty: Duty, *, has_others: bool
) -> dict[str, Any]:
    spectra = {each: each.spectrum for each in findings if each.spectrum}
    if not spectra:
        return {"bearing": SYSTEM, "status": NOT_CHECKED, "message": "no support is a bearing"}
    is_api = bool(vars(duty).get("specification"))

    def together(lives: list[Any]) -> Any:
        kinds = objects(each.bearing for each in spectra)
        found = tried(
            system_life, array_of(list(map(one, lives)), float), kinds, _API_SLOPE if is_api else None
        ).result
        return one(where(found < _ENDLESS / 100, found, np.nan))

    def of_each(life: Any) -> Any:
        return together(
            [where(own.damage["L10h"] == 0, _ENDLESS, life(each, own)) for each, own in spectra.items()]
        )

    row = {name: of_each(lambda _, own, name=name: own.life(name)) for name in ("L10h", "Lnmh")}
    row["life"] = of_each(lambda each, own: own.life("life") * each.shortened)
    if any(each.loads.reference_life is not None for each in spectra):
        row["L10rh"] = of_each(
            lambda each, own: where(each.reference_life > 0, each.reference_life, own.life("L10h"))
        )
    row["S0"] = one(reduce(np.fmin, (own.static_safety for own in spectra.values())))
    line = Line(SYSTEM, "h", 1)
    _judge_life(line, row["life"], of_each(lambda each, own: own.life("reliable") * each.shortened), duty)
    if is_api:
        for place, (case, *rates) in enumerate(
            zip(cases, *(each.rates("L10h") for each in spectra), strict=True)
        ):
            lives = [
                where(rate > 0, each.shortened / rate, _ENDLESS)
                for each, rate in zip(spectra, rates, strict=True)
            ]
            _judge_by_api(line, case.name, together(lives), is_rated=not place)
        line.warn(len(cases) < 2, f"{API_610} also asks for a case with the greatest loads")
    for number, (each, own) in enumerate(findings.items(), 1):
        for level, said in zip(
            list(Status)[1:], ("has a warning", "fails", "cannot be calculated"), strict=True
        ):
            line.say(
                level,
                worst(own) == level,
                "bearing {number}, {name}, {said}",
                {"number": number, "name": each.name, "said": said},
            )
    line.note(has_others, "a support that is no bearing is left out")
    return {"bearing": SYSTEM} | row | _in_words(line.findings)


def _judge_life(line: Line, life: Any, basic: Any, duty: Duty) -> None:
    if duty.hours is None:
        line.note(not vars(duty).get("specification"), "no required life given")
        return
    hours = one(duty.hours)
    at_best = where(is_unknown(life), basic, life)
    short = "the life of the system, {life:.0f} h, is short of the required {hours:.0f} h"
    line.fail(at_best < hours, short, life=np.floor(at_best), hours=hours)
    line.note(life >= hours, "the life of the system meets the requirement")
    assumed = "its basic life, {basic:.0f} h, is short, and the modified one assumes a cleanliness: give it"
    line.warn((life >= hours) & (basic < hours) & (duty.cleanliness is None), assumed, basic=np.floor(basic))


def _judge_by_api(line: Line, case: str, life: Any, *, is_rated: bool) -> None:
    least = _API_RATED if is_rated else _API_GREATEST
    life = np.floor(step(f"System life in {case}", life, "h", f"{API_610}: (Σ L10h^−1.5)^(−1/1.5)"))
    said = f"{{case}}: the system lasts {{life:.0f}} h, and {API_610} asks for {least}"
    line.fail(life < least, said, case=case, life=life)
    line.note(life >= least, said, case=case, life=life)
    line.warn(is_unknown(life), f"{{case}}: there is no life to judge by {API_610}", case=case)
