"""Takes columns that are already in memory: a DataFrame, or a mapping of heading to array."""

from __future__ import annotations

from collections.abc import Collection
from datetime import date
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.data.spreadsheets.reading import Reading
from ruletrace.graph.data.spreadsheets.sheet import TEXT, Column, Sheet
from ruletrace.graph.data.spreadsheets.typed import typed_column
from ruletrace.graph.support.diagnostics import CallError, Source, Span
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP
from ruletrace.graph.values.scalars import Kind

NAME = "records"
_UNIX_EPOCH = date(1970, 1, 1).toordinal()
_LAST_DAY = date.max.toordinal()


class Frame(Protocol):
    """A mapping, or a table from pandas, Polars or Arrow. None of those is imported."""

    def __getitem__(self, heading: Any, /) -> Any: ...


def arrays_of(frame: Frame) -> list[tuple[str, NDArray[Any]]]:
    """Each column with its heading. Two may share one."""
    if hasattr(frame, "items"):
        pairs = list(frame.items())
    elif (headings := getattr(frame, "column_names", getattr(frame, "columns", None))) is not None:
        pairs = [(heading, frame[heading]) for heading in headings]
    else:
        raise CallError(
            f"records must be a path, a DataFrame or a mapping of column to array, not {type(frame).__name__}"
        )
    arrays = [(str(heading), _array(values)) for heading, values in pairs]
    if not arrays:
        raise CallError("the records have no columns")
    for heading, array in arrays:
        if array.ndim != 1:
            raise CallError(f"the records' column `{heading}` must be a list or array with one value for each record")
        if len(array) != len(arrays[0][1]):
            first, count = arrays[0][0], len(arrays[0][1])
            raise CallError(
                f"the records' columns differ in length: `{first}` has {count} and `{heading}` {len(array)}"
            )
    return arrays


def _array(values: Any) -> NDArray[Any]:
    if isinstance(values, np.ma.MaskedArray):
        values = values.tolist()
    # For NumPy, Arrow and Polars move times to UTC, where a British midnight in summer is the day before.
    elif getattr(getattr(values, "type", None), "tz", None):
        values = values.to_pylist()
    elif getattr(getattr(values, "dtype", None), "time_zone", None):
        values = values.to_list()
    if isinstance(values, list | tuple):
        # NumPy would turn [1, "A"] into text and [True, 2] into numbers.
        return (
            np.array(values) if set(map(type, values)) in ({float}, {int}) else np.fromiter(values, object, len(values))
        )
    return np.asarray(values)


def sheet_of(arrays: list[tuple[str, NDArray[Any]]], as_text: Collection[int]) -> Sheet:
    """Only the columns at the positions `as_text` are filled in: the rest are unused, or need no parsing."""
    count = len(arrays[0][1])
    unused = np.broadcast_to(np.array("", TEXT), count)
    columns = [
        _column(heading, array) if position in as_text else Column(heading, unused)
        for position, (heading, array) in enumerate(arrays)
    ]
    return Sheet(NAME, columns, range(1, count + 1), 0, lambda line, column: Span(Source(NAME)))


def _column(heading: str, array: NDArray[Any]) -> Column:
    # The two counts differ if any text has a NUL inside it.
    if array.dtype.kind == "U" and np.strings.str_len(array).sum() == np.count_nonzero(array.copy().view(np.uint32)):
        return Column(heading, array.astype(TEXT))
    values = list(array) if array.dtype.kind in "Mmf" else array.tolist()
    if set(map(type, values)) == {str} and "\x00" not in "".join(values):
        return Column(heading, np.array(values, TEXT))
    return typed_column(heading, values)


def read_array(array: NDArray[Any], kind: Kind) -> Reading | None:
    """An array whose type already suits the input, or else None. NaN and NaT are blanks."""
    if (kind, array.dtype.kind) in (("number", "i"), ("number", "u"), ("boolean", "b")):
        values = array.astype(np.float64)
    elif kind == "number" and array.dtype.kind == "f":
        # By way of its digits, a float32 1048.1 stays 1048.1 and does not become 1048.0999755859375.
        values = (array.astype(str) if array.dtype.itemsize < 8 else array).astype(np.float64, copy=False)
    elif kind == "date" and array.dtype.kind == "M":
        days = array.astype("datetime64[D]").astype(np.int64) + _UNIX_EPOCH
        values = np.where(np.isnat(array), np.nan, np.where((days < 1) | (days > _LAST_DAY), np.inf, days))
    else:
        return None
    states = np.broadcast_to(np.uint8(CLEAN), len(values))
    with np.errstate(all="ignore"):
        is_finite = np.isfinite(np.einsum("i->", values))
    if not is_finite:
        states = states.copy()
        states[np.isnan(values)], states[np.isinf(values)] = GAP, FAULT
        values = np.where(states == CLEAN, values, 1.0)
    return Reading(values, states, lambda row: f"`{array[row]}` is beyond the range of {kind}s")
