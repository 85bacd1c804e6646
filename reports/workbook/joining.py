"""Joins terms by the core's cell-by-cell operations, working out at once whatever no input can alter."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from ruletrace.evaluator.exact.functions import Number, apply
from ruletrace.evaluator.exact.values import Trouble, Value
from ruletrace.graph.values.cells import FAULT, GAP
from ruletrace.reports.workbook.functions import STATE_TESTS, Function, function_for
from ruletrace.reports.workbook.terms import ATOM, ONE, Term, common, converted, lacking, literal

_PLACES_COMPARED, _SMALLEST_ROUNDED = 10, 1e-5


def function_of(name: str, operands: list[Term]) -> Function:
    return function_for(name, common(operands)[0], operands[-1].known)


def applied(name: str, operands: list[Term]) -> Term:
    if name in STATE_TESTS:
        return _state_test(name, operands[0])
    if state := max(operand.state for operand in operands):
        return lacking(state)
    if name == "+" and operands[0].literal and operands[0].known == 0:
        return operands[1]
    known: Number | None = None
    if all(operand.known is not None for operand in operands):
        try:
            known = apply(name, [operand.known or Fraction(0) for operand in operands])
        except (ValueError, ArithmeticError):
            return lacking(FAULT)
    may_lack = any(operand.may_lack for operand in operands)
    if name == "count":
        if sum(operand.known != 0 for operand in operands) < 2:
            # It only asks whether two exceptions clash, and these cannot.
            return literal(Fraction(0), "number")
        # In arithmetic a spreadsheet counts TRUE as 1.
        text = "+".join(format(operand, "5") for operand in operands)
        return Term(f"({text})", may_lack=may_lack) if known is None else literal(known, "number")
    function = function_of(name, operands)
    kind, scale = common(operands)
    gives = function.gives or ("number" if name == "-" and kind == "date" else kind)
    if known is not None and all(operand.literal for operand in operands):
        return literal(known, gives)
    kinds = function.takes or [kind] * len(operands)
    if function.scales in ("multiply", "divide"):
        scales = [operand.scale for operand in operands]
        scale = scales[0] * scales[1] if function.scales == "multiply" else scales[0] / scales[1]
    else:
        scale = ONE if function.scales == "base" else scale
        scales = [scale] * len(operands)
    text = function.pattern.format(*map(converted, operands, kinds, scales))
    return Term(text, gives, function.level, scale if gives == "number" else ONE, known, may_lack=may_lack)


def steadied(side: Term, value: Value) -> Term:
    """One side of a comparison, rounded unless the engine's value is too small for that or it is fixed and short."""
    if not isinstance(value, Trouble):
        size = abs(float(value / side.scale))
        if 0 < size < _SMALLEST_ROUNDED or (side.literal and size == round(size, _PLACES_COMPARED)):
            return side
    return replace(side, text=f"ROUND({side},{_PLACES_COMPARED})", level=ATOM, literal=False)


def _state_test(name: str, operand: Term) -> Term:
    if operand.state == FAULT and name == "exists":
        return operand
    if operand.state:
        holds = operand.state == GAP if name == "is_gap" else operand.state == FAULT
        return literal(Fraction(holds), "boolean")
    if operand.may_lack or (name == "exists" and operand.known is None):
        return Term(STATE_TESTS[name].format(operand), "boolean")
    return literal(Fraction(name != "is_gap"), "boolean")


def chosen(selector: Term, branches: list[Term]) -> Term:
    """The branch that a truth value picks, or a number that counts from 1."""
    kind, scale = common(branches)
    if not kind and selector.kind == "boolean" and all(branch.known in (0, 1, None) for branch in branches):
        # Only `and` and `or` make untyped branches under a condition that an input can alter.
        kind = "boolean" if any(branch.known is not None for branch in branches) else ""
    texts = [converted(branch, kind, scale).text for branch in branches]
    text = f"IF({selector},{texts[1]},{texts[0]})" if selector.kind == "boolean" else None
    may_lack = selector.may_lack or any(branch.may_lack for branch in branches)
    return Term(text or f"CHOOSE({selector},{','.join(texts)})", kind, ATOM, scale, may_lack=may_lack)


def limited(value: Term, passes: list[Term], matches: list[Term]) -> Term:
    """The value, or a fault unless all of `passes` hold, and one of `matches` if there are any."""
    if value.state:
        return value
    if value.known is not None:
        holds = all(each.known for each in passes) and (not matches or any(each.known for each in matches))
        return value if holds else lacking(FAULT)
    conditions = [each.text for each in passes]
    if matches:
        conditions.append(matches[0].text if len(matches) == 1 else f"OR({','.join(each.text for each in matches)})")
    condition = conditions[0] if len(conditions) == 1 else f"AND({','.join(conditions)})"
    return replace(value, text=f"IF({condition},{value},#NUM!)", level=ATOM)
