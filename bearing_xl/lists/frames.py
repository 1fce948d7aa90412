"""A bearing list as a pandas DataFrame."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from bearing_xl.declare.errors import BearingError
from bearing_xl.lists.register import Register
from bearing_xl.reading import ReadOptions


def check_list(
    frame: pd.DataFrame,
    catalog: Any = None,
    *,
    maker: str | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    numbering: str = "iso",
) -> pd.DataFrame:
    """A copy of a bearing list, with P_N, L10h_h, S0, status, message and the other results added.

    A row that cannot be calculated gets the status "error". `attrs["read"]` of the result says which
    columns and units were taken.

    Args:
        frame: One bearing a row, with at least designation (or type and C) and n
        catalog: A file, a DataFrame, a list of those, or the name of an installed catalogue
        maker: For rows that name none, where the catalogue has several
        columns: Which header to take for a column, such as {"Fr [kN]": "Load"}
        decimal: "point" or "comma", where text such as "1,200" leaves a doubt
        numbering: "gost" for a list of GOST's numbers
    """
    if not isinstance(frame, pd.DataFrame):
        raise BearingError(f"frame must be a DataFrame, not a {type(frame).__name__}")
    try:
        register = Register(
            frame, ReadOptions(columns=columns or {}, decimal=decimal), catalog, maker, numbering
        )
    except BearingError as error:
        hint = ' (in Python, --column "Fr=G" is columns={"Fr": "G"})' if error.flags else ""
        raise BearingError(error.plain, error.code, error.cause, flags=error.flags + hint) from None
    blocks = list(register.blocks())
    # Row 0 is the column names. An empty row keeps its place, and a row with several bearings is repeated.
    rows = np.concatenate([checked.block.rows - 1 for checked in blocks])
    empty = np.setdiff1d(np.arange(len(frame)), rows)
    order = np.argsort(np.concatenate([rows, empty]), kind="stable")
    added = {
        each.header: np.concatenate(
            [
                *(checked.results[each.header] for checked in blocks),
                np.full(len(empty), np.nan if each.number_format else None),
            ]
        )[order]
        for each in register.added
    }
    result = frame.iloc[np.concatenate([rows, empty])[order], list(register.kept)].copy()
    result.columns = pd.Index(
        [
            name if str(name).startswith("own_") else frame.columns[column]
            for column, name in register.kept.items()
        ],
        tupleize_cols=False,
    )
    for name, values in added.items():
        result[name] = pd.Series(values, result.index, values.dtype)
    result.attrs["read"] = register.table.describe()
    return result
