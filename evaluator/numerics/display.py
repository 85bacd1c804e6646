"""A core number as users see it: in its rule's unit, or as the date, label or truth that it stands for.

All plain text of a number is made here. reports/text/number_formats.py adds signs, units and rounding for readers.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from fractions import Fraction

from ruletrace.graph.checking.types import Type
from ruletrace.graph.program import Program
from ruletrace.graph.values.dimensions import LAW_FROM, Label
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
    """Up to ten significant figures, and always the pence."""
    if value is None:
        return NOT_APPLICABLE_TEXT
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    size = abs(value)
    if size and not 1e-6 <= size < 1e15:
        return f"{value:.10g}"
    places = max(2, 9 - int(f"{size:e}".split("e")[1]))
    return f"{value:{',' if grouped and size >= 10_000 else ''}.{places}f}".rstrip("0").rstrip(".")


def shown_text(value: Plain, percent: bool, grouped: bool = True) -> str:
    """As `value_text`, but 0.08 is 8% if it is a percentage."""
    if percent and isinstance(value, float):
        return value_text(value * 100, grouped) + "%"
    return value_text(value, grouped)


def close_text(value: Plain) -> str:
    """To twelve figures, for two values that are said to differ by as little as one part in a thousand million."""
    return f"{value:,.12g}" if isinstance(value, float) else str(value)


def number_text(value: Fraction) -> str:
    """Exactly: as a decimal if there is one, or else as a fraction."""
    places = next((count for count in range(40) if 10**count % value.denominator == 0), None)
    if not places:
        return str(value)
    digits = str(abs(value) * 10**places).rjust(places + 1, "0")
    return f"{'-' if value < 0 else ''}{digits[:-places]}.{digits[-places:]}"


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
