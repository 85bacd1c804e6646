"""One record for each function that an `apply` node can name. Each back end has a table with a line for each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

Kind = Literal["arithmetic", "transcendental", "rounding", "comparison", "logic", "calendar", "inspection"]


@dataclass(frozen=True)
class Primitive:
    """`kind` says whether exact decimals survive it: only a transcendental function loses them."""

    name: str
    # Empty if it takes any number of operands.
    operands: tuple[str, ...]
    kind: Kind
    # The operands at whose boundaries the result jumps or becomes a fault, so that they must be known exactly.
    sharp: tuple[int, ...] = ()
    # Where a search for counterexamples should look: where its operands are equal, or where its last is zero.
    break_point: Literal["equal", "zero"] | None = None
    # The function in SymPy's words, if it is smooth. Derivatives are taken from this.
    smooth: str = ""
    # Given only for a function of plain numbers that a formula calls by this name. It is then a built-in.
    meaning: str = ""


_X, _AB, _DATE = ("x",), ("a", "b"), ("date",)

ROUNDINGS = ("round_down", "round_up", "round_half_up", "round_half_down", "round_half_even")

_RECORDS = (
    Primitive("+", _AB, "arithmetic", smooth="a + b"),
    Primitive("-", _AB, "arithmetic", smooth="a - b"),
    Primitive("*", _AB, "arithmetic", smooth="a * b"),
    Primitive("/", _AB, "arithmetic", (1,), "zero", "a / b"),
    Primitive("^", _AB, "arithmetic", smooth="a ** b"),
    Primitive("negate", _X, "arithmetic", smooth="-x"),
    Primitive("abs", _X, "arithmetic", break_point="zero"),
    Primitive("min", _AB, "arithmetic", break_point="equal"),
    Primitive("max", _AB, "arithmetic", break_point="equal"),
    Primitive("sqrt", _X, "arithmetic", (0,), "zero", "sqrt(x)"),
    Primitive("mod", _AB, "arithmetic", (0, 1)),
    Primitive("exp", _X, "transcendental", smooth="exp(x)", meaning="e to the power `x`."),
    Primitive("ln", _X, "transcendental", (0,), "zero", "log(x)", "The natural logarithm."),
    Primitive(
        "normal_cdf",
        _X,
        "transcendental",
        smooth="(1 + erf(x / sqrt(2))) / 2",
        meaning="The chance that a standard normal draw is below `x`.",
    ),
    Primitive(
        "normal_inverse",
        ("p",),
        "transcendental",
        smooth="sqrt(2) * erfinv(2 * p - 1)",
        meaning="The value that a standard normal draw is below with chance `p`.",
    ),
    *(Primitive(name, ("x", "step"), "rounding", (0, 1)) for name in ROUNDINGS),
    *(Primitive(name, _AB, "comparison", (0, 1), "equal") for name in ("=", "!=", "<", "<=", ">", ">=")),
    Primitive("not", _X, "logic"),
    Primitive("either", _AB, "logic"),
    Primitive("count", (), "logic"),
    Primitive("date", ("year", "month", "day"), "calendar", (0, 1, 2)),
    *(Primitive(name, _DATE, "calendar", (0,)) for name in ("year_of", "tax_year_of", "month_of", "day_of", "weekday")),
    Primitive("add_days", ("date", "days"), "calendar", (0, 1)),
    Primitive("add_months_or_next", ("date", "months"), "calendar", (0, 1)),
    Primitive("add_months_or_last", ("date", "months"), "calendar", (0, 1)),
    Primitive("months_between", ("from", "to"), "calendar", (0, 1)),
    # These look at a cell's state, and not at its number.
    *(Primitive(name, _X, "inspection") for name in ("exists", "is_present", "is_gap")),
)

PRIMITIVES = {record.name: record for record in _RECORDS}
