"""A sweep as CSV: one row for each cell at each point."""

from __future__ import annotations

from collections.abc import Sequence

from ruletrace.evaluator.parallel.grids import Point
from ruletrace.evaluator.sweep import Row
from ruletrace.graph.values.number_text import float_text
from ruletrace.output.csv_format import csv_text


def tidy_table(varied: list[str], outcomes: Sequence[tuple[Point, list[Row]]]) -> str:
    dimensions = list(dict.fromkeys(name for _, rows in outcomes for _, at, _, _ in rows for name in at))
    lines: list[list[object]] = [[*varied, "rule", *dimensions, "value", "unit"]]
    for point, rows in outcomes:
        for name, at, value, unit in rows:
            figure = float_text(value) if isinstance(value, float) else value
            lines.append([*point.values(), name, *(at.get(each) for each in dimensions), figure, unit])
    return csv_text(lines)
