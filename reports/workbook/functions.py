"""Each function of the core as a spreadsheet formula. All are in Excel 2007, so none needs a prefix or an array.

In a pattern, `{0:3}` is the first operand, in brackets unless it holds together at least as tightly as a product.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

from ruletrace.evaluator.exact.functions import Number
from ruletrace.graph.syntax.primitives import ROUNDINGS
from ruletrace.graph.values.calendars import TAX_YEARS
from ruletrace.reports.workbook.terms import ATOM, COMPARISON, POWER, PRODUCT, SUM


@dataclass(frozen=True)
class Function:
    """`takes` is each operand's kind, or is empty if they need only be alike. `gives` is empty if it is like them."""

    pattern: str
    level: int = ATOM
    takes: tuple[str, ...] = ()
    gives: str = ""
    scales: Literal["alike", "multiply", "divide", "base"] = "alike"

    def repeats(self, operand: int) -> bool:
        return self.pattern.count(f"{{{operand}") > 1


def _of_numbers(pattern: str, count: int = 1, gives: str = "number") -> Function:
    return Function(pattern, ATOM, ("number",) * count, gives, "base")


def _of_date(pattern: str, level: int = ATOM) -> Function:
    return Function(pattern, level, ("date",), "number", "base")


def _moving_date(pattern: str, level: int = ATOM) -> Function:
    """`function_for` sees that the count is whole."""
    return Function(pattern, level, ("date", "number"), "date", "base")


# The steps in an amount, nudged so that a float's near miss of a tie falls on the tie's side. Rounding them to some
# places would not do: from a few million steps on, a float has too few. Nor would ROUNDDOWN and ROUNDUP, which
# LibreOffice works out to 12 digits.
_OVER, _UNDER = "ABS({0})/{1:4}*(1+2E-15)+1E-8", "1E-8-ABS({0})/{1:4}*(1-2E-15)"
_HALF_UP, _HALF_DOWN = f"INT({_OVER}+0.5)", f"-INT({_UNDER}+0.5)"


def _rounding(steps: str) -> Function:
    """`function_for` adds the test that the step is above zero."""
    return Function(f"SIGN({{0}})*{steps}*{{1:4}}", PRODUCT)


# A date function cuts a fraction off, so a count that floats have left just short is rounded first.
_DATE = "DATE(ROUND({0},0),ROUND({1},0),ROUND({2},0))"
_IS_DATE = f"AND(YEAR({_DATE})=ROUND({{0}},9),MONTH({_DATE})=ROUND({{1}},9),DAY({_DATE})=ROUND({{2}},9))"
_LATER = "DATE(YEAR({0}),MONTH({0})+{1:3},DAY({0}))"
_FIRST_AFTER = "DATE(YEAR({0}),MONTH({0})+{1:3}+1,1)"
_MONTHS = "(YEAR({1})-YEAR({0}))*12+MONTH({1})-MONTH({0})"

FUNCTIONS: dict[str, Function] = {
    "+": Function("{0:2}+{1:3}", SUM),
    "-": Function("{0:2}-{1:3}", SUM),
    "*": Function("{0:3}*{1:4}", PRODUCT, ("number", "number"), "number", "multiply"),
    "/": Function("{0:3}/{1:4}", PRODUCT, ("number", "number"), "number", "divide"),
    # A spreadsheet's minus binds more tightly than its power, and its powers run from left to right.
    "^": Function("{0:5}^{1:5}", POWER, ("number", "number"), "number", "base"),
    "negate": Function("-{0:5}", SUM),
    "abs": Function("ABS({0})"),
    "min": Function("MIN({0},{1})"),
    "max": Function("MAX({0},{1})"),
    "sqrt": _of_numbers("SQRT({0})"),
    "exp": _of_numbers("EXP({0})"),
    "ln": _of_numbers("LN({0})"),
    "normal_cdf": _of_numbers("NORMSDIST({0})"),
    "normal_inverse": _of_numbers("NORMSINV({0})"),
    "mod": Function("{0:2}-{1:3}*INT({0:3}/{1:4}+ABS({0:3}/{1:4})*2E-15+1E-8)", SUM),
    "not": Function("NOT({0})", ATOM, ("boolean",), "boolean"),
    "either": Function("OR({0},{1})", ATOM, ("boolean", "boolean"), "boolean"),
    "=": Function("{0:2}={1:2}", COMPARISON, gives="boolean"),
    "!=": Function("{0:2}<>{1:2}", COMPARISON, gives="boolean"),
    "<": Function("{0:2}<{1:2}", COMPARISON, gives="boolean"),
    "<=": Function("{0:2}<={1:2}", COMPARISON, gives="boolean"),
    ">": Function("{0:2}>{1:2}", COMPARISON, gives="boolean"),
    ">=": Function("{0:2}>={1:2}", COMPARISON, gives="boolean"),
    "round_down": _rounding(f"INT({_OVER})"),
    "round_up": _rounding(f"-INT({_UNDER})"),
    "round_half_up": _rounding(_HALF_UP),
    "round_half_down": _rounding(_HALF_DOWN),
    # Where the two agree, their halves add up to the same. On a tie they add up to the even one.
    "round_half_even": _rounding(f"(INT({_HALF_UP}/2)+INT((1{_HALF_DOWN})/2))"),
    # DATE alone would roll 31 February over into March, and read the year 99 as 1999.
    "date": _of_numbers(f"IF({_IS_DATE},{_DATE},#NUM!)", 3, "date"),
    "year_of": _of_date("YEAR({0})"),
    "tax_year_of": _of_date("YEAR({0})-IF({0:2}<DATE(YEAR({0})," + f"{TAX_YEARS.month},{TAX_YEARS.day}),1,0)", SUM),
    "month_of": _of_date("MONTH({0})"),
    "day_of": _of_date("DAY({0})"),
    "weekday": _of_date("WEEKDAY({0},2)"),
    "add_days": _moving_date("{0:2}+{1:3}", SUM),
    "add_months_or_next": _moving_date(f"MIN({_LATER},{_FIRST_AFTER})"),
    "add_months_or_last": _moving_date("EDATE({0},{1})"),
    "months_between": Function(
        f"{_MONTHS}+IF({{0:2}}<={{1:2}},IF(DAY({{1}})<DAY({{0}}),-1,0),IF(DAY({{0}})<DAY({{1}}),1,0))",
        SUM,
        ("date", "date"),
        "number",
    ),
}

# A spreadsheet's `=` takes no notice of capitals.
LABEL_FUNCTIONS = {
    "=": Function("EXACT({0},{1})", gives="boolean"),
    "!=": Function("NOT(EXACT({0},{1}))", gives="boolean"),
}

# ISERR is true of every error but #N/A.
STATE_TESTS = {"is_gap": "ISNA({0})", "is_present": "NOT(ISNA({0}))", "exists": "IF(ISERR({0}),{0},NOT(ISNA({0})))"}

# `{0}` is a range or a list of terms. Each passes on an error, and skips the empty text of a term that is left out.
REDUCTIONS = {
    "sum": "SUM({0})",
    "product": "PRODUCT(1,{0})",
    "mean": "AVERAGE({0})",
    "minimum": "MIN({0})",
    "maximum": "MAX({0})",
    "any": "(SUM({0})>0)",
    "all": "(PRODUCT(1,{0})=1)",
    "percentile": "PERCENTILE({0},{1})",
}


def function_for(name: str, kind: str, last_known: Number | None) -> Function:
    """`last_known` is the last operand's value, if no input can alter it. That often makes a guard needless."""
    if kind == "label":
        return LABEL_FUNCTIONS[name]
    function = FUNCTIONS[name]
    is_whole = last_known is not None and last_known == int(last_known)
    if name == "^":
        # 0^0 is an error in Excel, and a spreadsheet may find a cube root of -8, which is a fault to the engine.
        pattern = function.pattern if last_known else f"IF(AND({{0:2}}=0,{{1:2}}=0),1,{function.pattern})"
        if not is_whole:
            is_fault = "{0:2}<0" if last_known else "AND({0:2}<0,{1:2}<>INT({1}))"
            pattern = f"IF({is_fault},#NUM!,{pattern})"
        return function if pattern == function.pattern else replace(function, pattern=pattern, level=ATOM)
    if function.takes == ("date", "number") and not is_whole:
        moved = re.sub(r"\{1(:\d)?\}", "ROUND({1},0)", function.pattern)
        return replace(function, pattern=f"IF(ROUND({{1}},9)=ROUND({{1}},0),{moved},#NUM!)", level=ATOM)
    if name in ROUNDINGS and (last_known is None or last_known <= 0):
        return Function(f"IF({{1:2}}>0,{function.pattern},#NUM!)")
    return function
