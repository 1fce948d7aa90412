"""Whether the load is one that the life formula holds for."""

from bearing_xl.declare.api import where
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line


@criterion(30, "Range of the life formula", "N")
def judge(case: Case, line: Line) -> None:
    P, C, C0 = case["P"], case["C"], case["C0"]
    line.value, line.limit = P, where(C0 < 0.5 * C, C0, 0.5 * C)
    beyond = "where the life formula does not apply"
    line.warn(P > 0.5 * C, f"P = {{P}} N is above half of C = {{C}} N, {beyond}", P=P, C=C)
    line.warn(P > C0, f"P is above C0, {beyond}")
    line.rests_on(True, "ISO 281 holds for P up to 0.5·C and up to C0")
