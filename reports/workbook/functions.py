"""Each function of the core as a spreadsheet formula. All are in Excel 2007, so none needs a prefix or an array.

In a pattern, `{0:3}` is the first operand, in brackets unless it holds together at least as tightly as a product.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from ruletrace.evaluator.exact.functions import Number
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


def _moving_date(pattern: str) -> Function:
    return Function(f"IF({{1:2}}=INT({{1}}),{pattern},#NUM!)", ATOM, ("date", "number"), "date", "base")


# How many steps there are in an amount. Rounding that to 9 places puts a float's near miss back on the tie.
_STEPS = "ROUND({0:3}/{1:4},9)"


def _rounding(whole: str) -> Function:
    """`function_for` adds the test that the step is above zero."""
    return Function(f"{whole}*{{1:4}}", PRODUCT)


_DATE = "DATE({0},{1},{2})"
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
    "mod": Function(f"{{0:2}}-{{1:3}}*INT({_STEPS})", SUM),
    "not": Function("NOT({0})", ATOM, ("boolean",), "boolean"),
    "either": Function("OR({0},{1})", ATOM, ("boolean", "boolean"), "boolean"),
    "=": Function("{0:2}={1:2}", COMPARISON, gives="boolean"),
    "!=": Function("{0:2}<>{1:2}", COMPARISON, gives="boolean"),
    "<": Function("{0:2}<{1:2}", COMPARISON, gives="boolean"),
    "<=": Function("{0:2}<={1:2}", COMPARISON, gives="boolean"),
    ">": Function("{0:2}>{1:2}", COMPARISON, gives="boolean"),
    ">=": Function("{0:2}>={1:2}", COMPARISON, gives="boolean"),
    "round_down": _rounding(f"ROUNDDOWN({_STEPS},0)"),
    "round_up": _rounding(f"ROUNDUP({_STEPS},0)"),
    "round_half_up": _rounding(f"ROUND({_STEPS},0)"),
    "round_half_down": _rounding(f"SIGN({{0}})*-INT(0.5-ABS({_STEPS}))"),
    "round_half_even": _rounding(f"IF(MOD({_STEPS},1)=0.5,2*ROUND({_STEPS}/2,0),ROUND({_STEPS},0))"),
    # DATE alone would roll 31 February over into March, and read the year 99 as 1999.
    "date": _of_numbers(
        f"IF(AND(YEAR({_DATE})={{0:2}},MONTH({_DATE})={{1:2}},DAY({_DATE})={{2:2}}),{_DATE},#NUM!)", 3, "date"
    ),
    "year_of": _of_date("YEAR({0})"),
    "tax_year_of": _of_date("YEAR({0})-IF({0:2}<DATE(YEAR({0}),4,6),1,0)", SUM),
    "month_of": _of_date("MONTH({0})"),
    "day_of": _of_date("DAY({0})"),
    "weekday": _of_date("WEEKDAY({0},2)"),
    "add_days": _moving_date("{0:2}+{1:3}"),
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
    if name == "^" and not last_known:
        return Function(f"IF(AND({{0:2}}=0,{{1:2}}=0),1,{function.pattern})", ATOM, function.takes, "number", "base")
    if name.startswith("round") and (last_known is None or last_known <= 0):
        return Function(f"IF({{1:2}}>0,{function.pattern},#NUM!)")
    return function
