"""From each bearing's grams and hours to tasks: one a greasing point, and one period a machine."""

import datetime as dt
from typing import Any

import numpy as np

from bearing_xl.declare.api import FloatArray, IndexArray, ObjectArray, distinct, objects
from bearing_xl.declare.text import as_text
from bearing_xl.lists.calculating import Checked
from bearing_xl.lists.plant.meanings import HOURS_A_WEEK

# An interval is rounded down to one of these, in days.
PERIODS = {
    0: "several times a day",
    1: "daily",
    7: "weekly",
    14: "fortnightly",
    30: "monthly",
    60: "every 2 months",
    91: "quarterly",
    182: "half-yearly",
    365: "yearly",
}
GREASE, WITH_THE_OTHER = "grease", "greased with the bearing above"


def days_of(hours: FloatArray, hours_a_week: FloatArray) -> FloatArray:
    return np.round(7 * hours / np.where(np.isnan(hours_a_week), HOURS_A_WEEK, hours_a_week), 6)


def period_of(days: FloatArray) -> FloatArray:
    steps = np.array(list(PERIODS), dtype=np.float64)
    return np.where(np.isnan(days), np.nan, steps[np.searchsorted(steps, days, "right") - 1])


def settle_tasks(checked: Checked, label_column: int, *, has_a_row_a_bearing: bool, was_spread: bool) -> None:
    """Where a list has a row a bearing, neighbouring rows with one tag are one machine."""
    block, results = checked.block, checked.results
    values, size = block.values, len(block)
    labels, places = distinct(objects(block.cells[label_column]))
    values["label"] = objects("" if each is None else as_text(each).strip() for each in labels)[places]
    is_new_row = _starts(block.rows)
    is_new_machine = (
        is_new_row & (_starts(values["label"]) | (values["label"] == ""))
        if has_a_row_a_bearing
        else is_new_row
    )
    values["machine"] = machines = np.cumsum(is_new_machine) - 1
    names = values.get("point", np.full(size, "", dtype=object))
    is_first = (is_new_machine if was_spread and names.any() else is_new_row) | _starts(names)
    points = np.cumsum(is_first) - 1

    count = values.setdefault("count", np.ones(size)).astype(np.float64)
    grams, hours = results["grease_g"], results["relubrication_h"]
    is_greased = ~np.isnan(grams) | ~np.isnan(hours)
    # The plate's grams are those of the whole point.
    by_plate = _each(np.fmax, values.get("plate grease", np.full(size, np.nan)), points)
    by_size = np.bincount(points, np.nan_to_num(count * grams))[points]
    leads = is_greased & _is_first_among(is_greased, points)
    total = np.where(np.isnan(by_plate), np.where(by_size > 0, by_size, np.nan), by_plate)
    results["grease_g"] = np.where(leads, total, np.nan)
    shortest = np.where(is_greased, _each(np.fmin, hours, points), np.nan)
    checked.combined = {"grease_g": results["grease_g"] != grams, "relubrication_h": shortest != hours}
    results["relubrication_h"] = hours = shortest

    days = _each(np.fmin, days_of(hours, values["hours per week"]), machines)
    results["interval_days"] = period = np.where(leads & ~np.isnan(hours), period_of(days), np.nan)
    results["task"] = np.where(leads, GREASE, np.where(is_greased, WITH_THE_OTHER, "")).astype(object)
    if "last greased" in values:
        pairs = zip(values["last greased"].tolist(), period.tolist(), strict=True)
        results["next_due"] = objects(
            (last + dt.timedelta(days=step)).isoformat() if last and step == step else None
            for last, step in pairs
        )


def _starts(values: ObjectArray | IndexArray) -> Any:
    """Where a value differs from the one before."""
    return np.append(True, values[1:] != values[:-1])[: len(values)]


def _each(reduce: np.ufunc, values: FloatArray, groups: IndexArray) -> FloatArray:
    """For each row, its group's least or greatest. A group's rows are neighbours."""
    found: FloatArray = (
        reduce.reduceat(values, np.flatnonzero(_starts(groups)))[groups] if len(groups) else values
    )
    return found


def _is_first_among(rows: Any, groups: IndexArray) -> Any:
    found = np.zeros(len(rows), dtype=np.bool_)
    found[rows] = _starts(groups[rows])
    return found
