"""One call of an Excel function, calculated by formualizer."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import formualizer

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Doubt, Failure, Operand, Scalar, Value, finite, simplified

_CODES = {
    "Null": CellError.NULL,
    "Div": CellError.DIV0,
    "Value": CellError.VALUE,
    "Ref": CellError.REF,
    "Name": CellError.NAME,
    "Num": CellError.NUM,
    "Na": CellError.NA,
    "Spill": CellError.SPILL,
    "Calc": CellError.CALC,
}
_KINDS = {code: kind for kind, code in _CODES.items()}
_COMPLAINTS = {
    CellError.DIV0: "divides by zero, or has no numbers to work on",
    CellError.NUM: "has no result for these numbers",
    CellError.NA: "finds no value",
    CellError.CALC: "leaves nothing",
}
_SCRATCH = "Call"


class Engine:
    """Holds a copy of the values that functions have read as ranges, and no formula but the current call."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._inputs: dict[float, Any] = {}
        self._outputs: list[Any] = []
        self._failures: dict[int, list[tuple[int, int, Failure]]] = {}

    @cached_property
    def _workbook(self) -> formualizer.Workbook:
        settings = formualizer.EvaluationConfig()
        settings.enable_parallel = False
        workbook = formualizer.Workbook(
            config=formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False)
        )
        workbook.add_sheet(_SCRATCH)
        for number in range(len(self._store.sheets)):
            workbook.add_sheet(f"Sheet_{number}")
        # No Python code may run in a callback: formualizer would turn a Ctrl+C there into #VALUE!.
        workbook.register_function("TAKE_IN", self._inputs.__getitem__, deterministic=False)
        workbook.register_function("HAND_OUT", self._outputs.append, deterministic=False)
        return workbook

    def call(self, name: str, arguments: Sequence[Operand]) -> Value:
        """An argument of None is left out."""
        self._inputs.clear()
        self._outputs.clear()
        formula = f"=HAND_OUT({name}({','.join(map(self._written, arguments))}))"
        try:
            self._workbook.set_formula(_SCRATCH, 1, 1, formula)
            self._workbook.evaluate_cell(_SCRATCH, 1, 1)
        except KeyboardInterrupt:
            raise
        except BaseException as error:  # A panic in Rust is no Exception.
            raise Doubt(f"{name} cannot be calculated with these arguments") from error
        match self._outputs:
            case [list(rows)] if rows and rows[0]:
                return simplified([[self._received(each, name, arguments) for each in row] for row in rows])
            case [single]:
                return self._received(single, name, arguments)
        raise Doubt(f"{name} cannot be calculated with these arguments")

    def _written(self, argument: Operand) -> str:
        if argument is None:
            return ""
        if isinstance(argument, bool | float):
            return repr(argument).upper()
        if isinstance(argument, Area):
            return self._copied(argument)
        self._inputs[len(self._inputs)] = (
            [list(map(_sent, row)) for row in argument] if isinstance(argument, list) else _sent(argument)
        )
        return f"TAKE_IN({len(self._inputs) - 1})"

    def _copied(self, area: Area) -> str:
        sheet = f"Sheet_{area.sheet}"
        for (row, column), value in self._store.hand_over(area):
            self._workbook.set_values_batch(sheet, row, column, [[_sent(value)]])
            if isinstance(value, Failure):
                self._failures.setdefault(area.sheet, []).append((row, column, value))
        return f"{sheet}!{area.address}"

    def _received(self, value: Any, name: str, arguments: Sequence[Operand]) -> Scalar:
        if value is None or isinstance(value, bool | str):
            return value
        if isinstance(value, int | float):
            return finite(float(value))
        code = _CODES.get(value.get("kind", "")) if isinstance(value, dict) else None
        if code and (failure := self._passed_on(code, arguments)):
            return failure
        if code in (None, CellError.NAME):
            raise Doubt(f"{name} cannot be calculated with these arguments")
        return Failure(code, f"{name} {_COMPLAINTS.get(code, 'cannot use its arguments')}")

    def _passed_on(self, code: CellError, arguments: Sequence[Operand]) -> Failure | None:
        for argument in arguments:
            if isinstance(argument, Area):
                sheet, top, left, bottom, right = argument
                found = self._failures.get(sheet, ())
                values = (
                    each for row, column, each in found if top <= row <= bottom and left <= column <= right
                )
            else:
                values = (each for each in self._store.flat(argument) if isinstance(each, Failure))
            if failure := next((each for each in values if each.code is code), None):
                return failure
        return None


def _sent(value: Scalar) -> Any:
    return {"type": "Error", "kind": _KINDS[value.code]} if isinstance(value, Failure) else value
