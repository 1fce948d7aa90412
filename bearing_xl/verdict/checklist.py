"""A check as a person reads it: a row for each criterion."""

from typing import Any

import numpy as np

from bearing_xl.catalog.arguments import CatalogArgument, Designations
from bearing_xl.catalog.lookup import look_up
from bearing_xl.declare.api import BearingError, Table, array_of, where, worksheet_function
from bearing_xl.declare.quantities import AxialLoad, Hours, RadialLoad, Speed
from bearing_xl.declare.trace import Remark, Wording, joined
from bearing_xl.verdict.assessment import Assessment, assess, cases
from bearing_xl.verdict.criteria import criteria
from bearing_xl.verdict.duty import DutyConditions, duty_of
from bearing_xl.verdict.findings import STATUS_WORDS, Line, Status, worded, worst

HEADER = ("criterion", "value", "limit", "unit", "result", "basis")
VERDICT, NOT_CHECKED = "Verdict", "not checked"
_SEE_VERDICT = "see the verdict"


@worksheet_function(source="ISO 281:2007; ISO 76:2006; NTN, Rolling Bearings Handbook; SKF, Rolling bearings")
def checklist(
    designation: Designations,
    Fr: RadialLoad,
    Fa: AxialLoad,
    n: Speed,
    hours: Hours | None = None,
    conditions: DutyConditions | None = None,
    catalog: CatalogArgument | None = None,
) -> Table:
    """Whether a bearing will do, a row for each criterion, and last the verdict.

    The calculation is that of BRG_CHECK. A result is ok, warning, fail, or not checked with what to supply.

    Without a catalogue or your own C, ratings are a generic estimate: confirm them with the maker's rating.

    Args:
        hours: Required life

    >>> checklist(6208, 3_200, 1_800, 650, 20_000)["result"][-1]
    'fail'
    """
    duty = duty_of(checklist, locals())
    try:
        bearings = look_up(designation, catalog, duty.maker, rated=duty.C is not None)
    except BearingError as error:
        rows = [[each.name, None, None, each.unit, NOT_CHECKED, _SEE_VERDICT] for each in criteria(duty)]
        return Table(HEADER, [*rows, [VERDICT, None, None, "", "error", str(error)]], is_form=True)
    ((_, case),) = cases(bearings, duty, Fr=Fr, Fa=Fa, n=n)
    assessment = assess(case, with_grounds=True)
    inputs = assessment.lines[-1]
    inputs.rests_on(not inputs.findings, "the inputs fit this bearing")
    status = assessment.status()
    rows = [_row(line, status == Status.ERROR) for line in assessment.lines]
    verdict = [VERDICT, None, None, "", _one(np.choose(status, STATUS_WORDS)), _summary(assessment)]
    return Table(HEADER, [*rows, verdict], is_form=True)


def _row(line: Line, failed: Any) -> list[Any]:
    status = worst(line.findings)
    skipped = failed & (status != Status.ERROR)
    unchecked = skipped | (line.unchecked & (status == Status.OK))
    return [
        line.name,
        _one(where(failed, np.nan, line.value)),
        _one(where(failed, np.nan, line.limit)),
        line.unit,
        _one(where(unchecked, NOT_CHECKED, np.choose(status, STATUS_WORDS))),
        _one(where(skipped, _SEE_VERDICT, worded(line.findings, 1))),
    ]


def _one(value: Any) -> Any:
    return array_of(value, object).reshape(1)[0]


def _summary(assessment: Assessment) -> Any:
    """What was missed, or else how much the ok covers."""
    status, lines = assessment.status(), assessment.lines
    missed = worded([finding for finding in assessment.findings if finding.status], 1)
    count = sum(line.unchecked & np.ones(1, dtype=np.bool_) for line in lines)
    status = status.reshape(1)
    is_ok = status == Status.OK
    remarks = [
        Remark(~is_ok, Wording("{missed}", {"missed": missed}, (1,))),
        Remark(is_ok, Wording("every criterion that was checked is met", {}, ())),
        Remark(is_ok & (count > 0), Wording("{count} not checked", {"count": count}, (1,))),
        Remark(status != Status.ERROR, Wording("ratings: {source}", {"source": assessment.source}, (1,))),
    ]
    return joined(remarks, 1)[0]
