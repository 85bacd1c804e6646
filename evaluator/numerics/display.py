"""A core number as users see it: in its rule's unit, or as the date, label or truth that it stands for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from fractions import Fraction

from ruletrace.graph.checking.types import Type
from ruletrace.graph.program import Program
from ruletrace.graph.values.dimensions import LAW_FROM, Label
from ruletrace.graph.values.number_text import readable_text
from ruletrace.graph.values.scalars import PERIODS, period_label

Plain = float | bool | str | None
NOT_APPLICABLE_TEXT = "–"


def plain_value(program: Program, kind: Type, number: Fraction | float) -> Plain:
    match kind.kind:
        case "number" if isinstance(number, float) and kind.unit:
            # The same as dividing by the fraction, in a tenth of the time.
            above, below = kind.unit.scale.as_integer_ratio()
            return float(number / (above / below)) + 0.0
        case "boolean":
            return bool(number)
        case "date":
            return date.fromordinal(int(number)).isoformat()
        case "label":
            return program.labels[int(number)]
        case period if period in PERIODS:
            return period_label(period, int(number))
    return float(number / kind.unit.scale if kind.unit else number) + 0.0


def value_text(value: Plain, grouped: bool = True) -> str:
    if value is None:
        return NOT_APPLICABLE_TEXT
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    return readable_text(value, grouped)


def shown_text(value: Plain, percent: bool, grouped: bool = True) -> str:
    """As `value_text`, but 0.08 is 8% if it is a percentage."""
    if percent and isinstance(value, float):
        return value_text(value * 100, grouped) + "%"
    return value_text(value, grouped)


def unit_text(kind: Type) -> str | None:
    return (str(kind.unit) or None) if kind.kind == "number" and kind.unit else None


def cell_text(at: Mapping[str, Label]) -> str:
    return ", ".join(
        f"{LAW_FROM}{label}" if name.startswith(LAW_FROM) else f"{name} = {label}" for name, label in at.items()
    )


def aligned(rows: Sequence[Sequence[str]], right: Sequence[int], indent: str = "") -> Iterator[str]:
    """Rows as columns. Those numbered in `right` hold figures."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (text.rjust(widths[n]) if n in right else text.ljust(widths[n]) for n, text in enumerate(row))
        yield (indent + "  ".join(cells)).rstrip()
