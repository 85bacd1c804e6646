"""A result with its labels: for pandas, for xarray, and as a table in a notebook."""

from __future__ import annotations

from importlib import import_module
from itertools import islice
from typing import TYPE_CHECKING, Any

from ruletrace.evaluator.numerics.display import value_text

if TYPE_CHECKING:
    from ruletrace.evaluator.results.result import Result

_ROWS_SHOWN = 40


def as_series(result: Result) -> Any:
    pandas, labels = import_module("pandas"), result.coordinates
    index = None
    if len(labels) == 1:
        index = pandas.Index(*labels.values(), name=result.dims[0])
    elif labels:
        index = pandas.MultiIndex.from_product(list(labels.values()), names=result.dims)
    series = pandas.Series(result.values.ravel(), index, name=result.name)
    series.attrs["unit"] = result.unit
    return series


def as_data_array(result: Result) -> Any:
    attributes = {"units": result.unit} if result.unit else {}
    return import_module("xarray").DataArray(result.values, result.coordinates, result.dims, result.name, attributes)


def as_html(result: Result) -> str:
    from html import escape

    def row(tag: str, texts: list[object]) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(str(text))}</{tag}>' for text in texts)}</tr>"

    rows = [row("th", [*result.dims, f"{result.name} ({result.unit})" if result.unit else result.name])]
    for (at, value), faulty in islice(zip(result.cells(), result.faulty.flat, strict=True), _ROWS_SHOWN):
        rows.append(row("td", [*at.values(), "fault" if faulty else value_text(value)]))
    more = result.numbers.size - _ROWS_SHOWN
    return f"<table>{''.join(rows)}</table>" + (f"<p>and {more:,} more cells</p>" if more > 0 else "")
