"""A sweep as CSV: one row for each cell at each point."""

from __future__ import annotations

from collections.abc import Sequence

from ruletrace.evaluator.parallel.grids import Point
from ruletrace.evaluator.parallel.sweeps import Row
from ruletrace.output.csv_format import safe_fields


def tidy_table(varied: list[str], outcomes: Sequence[tuple[Point, list[Row]]]) -> str:
    dimensions = list(dict.fromkeys(name for _, rows in outcomes for _, at, _, _ in rows for name in at))
    lines = [[*varied, "rule", *dimensions, "value", "unit"]]
    for point, rows in outcomes:
        for name, at, value, unit in rows:
            lines.append(
                [*point.values(), name, *(_text(at.get(each)) for each in dimensions), _text(value), unit or ""]
            )
    return "".join(",".join(safe_fields(line)) + "\n" for line in lines)


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else repr(value).removesuffix(".0") if isinstance(value, float) else str(value)
