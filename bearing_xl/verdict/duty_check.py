"""BRG_DUTY_CHECK and BRG_DUTY_STEPS: one bearing under loads and speeds that change."""

from dataclasses import replace
from typing import Annotated, Any, TypeAlias

import numpy as np

from bearing_xl.catalog.lookup import look_up
from bearing_xl.core.life.modified_life import ModifiedHours
from bearing_xl.declare.api import (
    CellError,
    FloatArray,
    ObjectArray,
    Parsed,
    Quantity,
    Record,
    Table,
    Text,
    heading,
    objects,
    warn,
    where,
    worksheet_function,
)
from bearing_xl.declare.quantities import Hours
from bearing_xl.declare.trace import Remark, explain_gap
from bearing_xl.verdict.criteria.oil_film import NEEDS_BOTH
from bearing_xl.verdict.duty import Duty, DutyConditions, duty_of
from bearing_xl.verdict.findings import STATUS_WORDS, Status, worded, worst
from bearing_xl.verdict.spectrum import Spectrum
from bearing_xl.verdict.step_group import one
from bearing_xl.verdict.steps import StepFinding, StepRange, Steps

SOURCE = "ISO 281:2007; ISO 76:2006; the sum of the damage as in SKF, General Catalogue 6000"
# So many times that rise from each step to the next are more likely the readings of a clock.
_LIKE_A_CLOCK = 8
_UNITS = {"P": "N", "life": "h", "L10h": "h"}

OneBearing: TypeAlias = Annotated[str, Parsed('A bearing number such as "6208/C3", or BRG_BEARING', str)]


class DutyCheck(Record):
    L10h: Annotated[FloatArray, Quantity("Basic rating life, standstill included", "h")]
    Lnmh: ModifiedHours
    life: Annotated[FloatArray, Quantity("The life that is judged: Lnmh, or without an oil a1·L10h", "h")]
    S0: Annotated[FloatArray, Quantity("Static safety in the worst step")]
    worst_step: Annotated[FloatArray, Quantity("Number of the step that does the most damage")]
    status: Annotated[ObjectArray, Text("ok, warning, fail (a requirement is missed) or error (no result)")]
    message: Annotated[ObjectArray, Text("What was found and in which step, the gravest first")]
    running_life: Annotated[FloatArray, Quantity("The life that is judged, without the standstill", "h")]
    source: Annotated[ObjectArray, Text("Whose ratings were used")]
    speed_limit: Annotated[FloatArray, Quantity("The speed limit that is judged; often an estimate", "r/min")]


@worksheet_function(source=SOURCE)
def duty_check(
    designation: OneBearing,
    steps: StepRange,
    hours: Hours | None = None,
    conditions: DutyConditions | None = None,
) -> DutyCheck:
    """Whether a bearing will do under a duty of several steps, or a measured log.

    L = 1 / Σ (φi / Li), where φi is a step's share of all the time, and Li its life by BRG_CHECK, with its
    own oil film. Every other criterion is judged at its worst step, which the message names.

    Loads and speeds may have signs. A step with a speed of 0 does no damage, but counts for the time, the
    static safety and the temperature. Only the ratios of the times count; without them, all steps last
    equally long. A condition in a step's own cell beats the same one among the conditions.

    Without BRG_BEARING or your own C, ratings are a generic estimate: confirm them with the maker's rating.

    Args:
        hours: Required life, standstill included

    >>> round(duty_check(6208, [["Fr", "n", "time"], [3_200, 650, 3], [1_600, -650, 1]], "L10h"))
    23926
    """
    duty = duty_of(duty_check, locals())
    spectrum = _spectrum(designation, steps, duty)
    whole = spectrum.whole()
    is_clock = len(steps) >= _LIKE_A_CLOCK and (np.diff(steps.time) > 0).all()
    whole.warn(is_clock, "the times rise like a clock's; give each step's own duration, or no times")
    findings = spectrum.findings(whole)
    status, message = np.choose(worst(findings), STATUS_WORDS), worded(findings, 1)
    warn(status != "ok", "{message}", message=message)
    lives = {name: spectrum.life(name) for name in ("L10h", "Lnmh", "life")}
    for items, rows, why, code in (
        (
            [*lives, "S0", "worst_step"],
            spectrum.is_error,
            "a step cannot be calculated; see the message",
            CellError.NUM,
        ),
        ([*lives, "worst_step"], spectrum.damage["L10h"] == 0, "no step does any damage", CellError.NA),
        (["Lnmh"], np.True_, NEEDS_BOTH, CellError.NA),
    ):
        explain_gap(items, Remark(np.atleast_1d(rows), lambda _, why=why: why, code))  # type: ignore[misc]
    number = spectrum.of_most_damaging(lambda part, place: steps.places[part.rows[place]] + 1.0)
    return DutyCheck(
        **lives,
        S0=spectrum.static_safety,
        worst_step=where(lives["L10h"] > 0, number, np.nan),
        status=status,
        message=message,
        speed_limit=spectrum.speed_limit,
        running_life=lives["life"] * spectrum.running_share,
        source=spectrum.of_most_damaging(lambda part, place: part.at(part.source, place)),
    )


@worksheet_function(source=SOURCE)
def duty_steps(designation: OneBearing, steps: StepRange, conditions: DutyConditions | None = None) -> Table:
    """Each step of a duty: its load, oil film and life, its share of the damage, and its status.

    As BRG_DUTY_CHECK, which also judges the required life. A step's life is that of the bearing if the step
    lasted all the time. The rows line up with those of the steps, so the table can stand beside them.

    >>> duty_steps(6208, [["Fr", "n", "time"], [3_200, 650, 3], [0, 650, 1]])["status"]
    ['ok', 'warning']
    """
    columns = _spectrum(designation, steps, duty_of(duty_steps, locals())).columns()
    rows: list[Any] = [[None] * len(columns)] * (steps.places[-1] + 1)
    for place, row in zip(steps.places, zip(*columns.values(), strict=True), strict=True):
        rows[place] = row
    return Table([heading(name, _UNITS.get(name, "")) for name in columns], rows, is_form=True)


def _spectrum(designation: str, steps: Steps, duty: Duty) -> Spectrum:
    is_rated = duty.C is not None or "C" in steps.conditions
    (bearing,) = look_up(objects([designation]), None, duty.maker, rated=is_rated).different
    if bearing.acts_one_way:
        # The direction of the greatest axial load is taken to be the one that it carries.
        way = where(steps.Fa.max() >= -steps.Fa.min(), 1.0, -1.0)
        reverses = "the axial load reverses, and this bearing carries it one way only; see BRG_ARRANGEMENT"
        steps = replace(
            steps, findings=[*steps.findings, StepFinding(Status.FAIL, one(way) * steps.Fa < 0, reverses)]
        )
    return Spectrum(bearing, steps, duty)
