"""The kinds and units that each operator takes and gives."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING

from ruletrace.graph.checking.periods import moved_period, with_calendar
from ruletrace.graph.checking.types import (
    ANY_AMOUNT,
    BOOLEAN,
    NUMBER,
    Type,
)
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.syntax.precedence import COMPARISONS
from ruletrace.graph.syntax.tree import (
    Expr,
    Number,
    Operation,
    is_bare,
)
from ruletrace.graph.values.scalars import (
    SHORT_PERIODS,
)

if TYPE_CHECKING:
    from ruletrace.graph.checking.formulas import FormulaChecker

_HIGHEST_POWER = 10**30


def check_operation(checker: FormulaChecker, part: Operation, expected: Type) -> Task[Type]:
    operator, operands = part.operator, part.operands
    found: Type = BOOLEAN
    if operator == "if":
        yield checker.need(operands[0], BOOLEAN, "`if`")
        found = yield checker.alike(operands[1:], "chooses between", expected)
    elif operator in ("and", "or", "not"):
        for operand in operands:
            yield checker.need(operand, BOOLEAN, f"`{operator}`")
    elif operator in (*COMPARISONS, "in"):
        common = yield checker.alike(operands, "compares")
        if common.kind in ("label", "boolean") and operator not in ("=", "!=", "in"):
            checker.complain("E040", f"`{operator}` cannot put {common} in order", *operands)
    elif operator in ("+", "-"):
        found = yield _sum_or_difference(checker, part)
    elif operator == "negate":
        found = yield checker.amounts(operands, "subtracts", "arithmetic")
    else:
        left = yield checker.need(operands[0], ANY_AMOUNT, "arithmetic")
        right = yield checker.need(operands[1], NUMBER if operator == "^" else ANY_AMOUNT, f"`{operator}`")
        if operator == "^":
            found = _power(checker, part, left)
        elif left.unit is None or right.unit is None:
            found = ANY_AMOUNT
        else:
            found = Type("number", left.unit * right.unit if operator == "*" else left.unit / right.unit)
    return found


def _sum_or_difference(checker: FormulaChecker, part: Operation) -> Task[Type]:
    types = yield checker.infer_together(part.operands)
    left, right = (types[operand] for operand in part.operands)
    if left.kind in SHORT_PERIODS or right.kind in SHORT_PERIODS:
        return moved_period(checker, part)
    common = checker.in_common(part.operands, types, "adds" if part.operator == "+" else "subtracts")
    total: Type = yield checker.as_amount(common, part.operands[0], "arithmetic")
    return with_calendar(total, part, left, right)


def _power(checker: FormulaChecker, part: Operation, base: Type) -> Type:
    if base.unit is None or not base.unit.powers:
        return NUMBER if base.unit or is_bare(part.operands[0]) else ANY_AMOUNT
    if (exponent := _fixed_number(part.operands[1])) is None:
        hint = "divide by an amount in the same unit first"
        return checker.complain("E041", f"only a plain number can be a power of {base}", *part.operands, hint=hint)
    unit = base.unit**exponent
    if any(max(abs(power.numerator), power.denominator) > _HIGHEST_POWER for _, power in unit.powers):
        return checker.complain("E041", f"no unit can be this power of {base}", part)
    return Type("number", unit)


def _fixed_number(part: Expr) -> Fraction | None:
    match part:
        case Number(value=value):
            return value
        case Operation(operator="negate", operands=(Number(value=value),)):
            return -value
        case Operation(operator="/", operands=(Number(value=above), Number(value=below))) if below:
            return above / below
    return None
