"""Works out a what-if's `law_as_of` formula, which must be settled before the law beneath it can be expanded."""

from __future__ import annotations

from calendar import monthrange
from collections.abc import Callable
from datetime import date
from operator import add, sub

from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.calendars import TAX_YEARS

HINT = "write a date in quotes, or build one from `as_of()` with `date`, `year_of`, `add_months`, `+` and `-`"


def _months_later(start: int, count: int, overrun: int) -> int:
    day = date.fromordinal(start)
    year, month = divmod(day.year * 12 + day.month - 1 + count, 12)
    return date(year, month + 1, 1).toordinal() - 1 + min(day.day, monthrange(year, month + 1)[1] + overrun)


_FUNCTIONS: dict[str, Callable[..., int]] = {
    "+": add,
    "-": sub,
    "negate": lambda count: -count,
    "add_days": add,
    "add_months_or_last": lambda start, count: _months_later(start, count, 0),
    "add_months_or_next": lambda start, count: _months_later(start, count, 1),
    "date": lambda year, month, day: date(year, month, day).toordinal(),
    "year_of": lambda day: date.fromordinal(day).year,
    "month_of": lambda day: date.fromordinal(day).month,
    "day_of": lambda day: date.fromordinal(day).day,
    "tax_year_of": lambda day: TAX_YEARS.holding(date.fromordinal(day)),
}


def known_day(node: Node, formula: Expr) -> date | None:
    """None if the formula reads `as_of()` in a run that has no `law_as_of`."""
    if any(each.op == "fault" and each.detail.code == "E047" for each in cone([node])):
        return None
    try:
        return date.fromordinal(_value(node))
    except (ValueError, OverflowError, RecursionError) as reason:
        raise error("E608", f"this `law_as_of` cannot be worked out: {reason}", formula.span, HINT) from None


def _value(node: Node) -> int:
    if node.op == "constant" and node.detail is not None and node.detail.denominator == 1:
        return int(node.detail)
    if node.op == "apply" and node.detail in _FUNCTIONS:
        return _FUNCTIONS[node.detail](*map(_value, node.args))
    raise ValueError("it is not made of dates and whole numbers alone")
