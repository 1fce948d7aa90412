"""What a module of functions imports to declare them."""

from bearing_xl.declare.arrays import (
    BoolArray,
    FloatArray,
    IndexArray,
    ObjectArray,
    distinct,
    exceeds,
    is_unknown,
    objects,
    where,
)
from bearing_xl.declare.conditions import Conditions, Options
from bearing_xl.declare.errors import BearingError, Cause, CellError
from bearing_xl.declare.function import attempt, worksheet_function
from bearing_xl.declare.results import Record, Table, heading
from bearing_xl.declare.specs import Choice, Each, Flag, Parsed, Quantity, Text, default
from bearing_xl.declare.text import fold, listed, near_matches, shown
from bearing_xl.declare.trace import require, step, warn
from bearing_xl.declare.tracing import array_of, picked
