"""The parts of a formula that become its value by being chosen, added or averaged."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ruletrace.graph.support.walks import pre_order
from ruletrace.graph.syntax.tree import Call, Constant, Expr, Number, Operation, Selection, walk
from ruletrace.graph.values.percent import Written

_CHOOSE_AMONG_ALL = ("min", "max", "previous", "next")
_CHOOSE_FROM_FIRST = (
    "abs", "round", "round_down", "round_up", "first", "last", "minimum", "maximum", "percentile", "mean",
    "interpolate", "average_over_days",
)  # fmt: skip
_ADD = ("sum", "cumulative_sum", "band")


class Outcome(NamedTuple):
    part: Expr
    is_added: bool


def outcomes(formula: Expr) -> Iterator[Outcome]:
    for outcome in pre_order([Outcome(formula, False)], _inner):
        if not _inner(outcome) and not (isinstance(outcome.part, Call) and outcome.part.function == "refuse"):
            yield outcome


def _inner(outcome: Outcome) -> list[Outcome]:
    if not outcome.part.children or number_written(outcome.part) is not None:
        return []
    parts, adds = _passed_on(outcome.part)
    return [Outcome(part, adds or outcome.is_added) for part in parts]


def _passed_on(part: Expr) -> tuple[Sequence[Expr], bool]:
    match part:
        case Operation(operator="+") if averaged := _averaged(part):
            return averaged, False
        case Operation(operator="+" | "-"):
            return part.operands, True
        case Operation(operator="/", operands=(above, Number(unit=None) as below)) if not is_percent(below.text):
            return [above], False
        case Operation(operator="negate"):
            return part.operands[:1], False
        case Operation(operator="if"):
            return part.operands[1:], False
        case Call() if part.function in (*_CHOOSE_AMONG_ALL, *_ADD):
            return part.arguments, part.function in _ADD
        case Call() if part.function in _CHOOSE_FROM_FIRST:
            return part.arguments[:1], False
        case Selection():
            return [part.operand], False
    return (), False


def _averaged(total: Expr) -> list[Expr]:
    """The values of a weighted average whose weights are written out and come to one, as in `0.4 * a + 0.6 * b`."""
    values, weight, waiting = [], Fraction(0), [total]
    while waiting:
        match waiting.pop():
            case Operation(operator="+", operands=terms):
                waiting += terms
            case Operation(operator="*", operands=(left, right)) if weight < 1:
                share, other = number_written(left), number_written(right)
                if (share is None) == (other is None):
                    return []
                values.append(left if share is None else right)
                weight += share or other or 0
            case _:
                return []
    return values if weight == 1 else []


def number_written(part: Expr) -> Fraction | None:
    """The value of `8`, `8%` or `2 / 3`, and None for anything else."""
    match part:
        case Number(unit=None):
            return part.value
        case Constant() if part.scalar.kind == "number" and isinstance(part.scalar.value, Fraction):
            return part.scalar.value
        case Operation(operator="/", operands=(Number(unit=None) as above, Number(unit=None) as below)) if (
            below.value and not is_percent(part.text)
        ):
            return above.value / below.value
    return None


def is_percent(text: str) -> bool:
    return "%" in text


def percentage_in(bare: Expr) -> Written | None:
    """The percentage that bare numbers come to, if they do. `100 * 50%` is not one, and nor is `0%`."""
    for part, _ in outcomes(bare):
        numbers = [(each, number_written(each)) for each in walk(part) if not each.children]
        if all(number and is_percent(each.text) for each, number in numbers):
            return Written(part.text, numbers[0][1] or Fraction(0), part.span)
    return None
