"""The back end that needs no Z3. Every comparison, `min` and `max` in a goal splits it into cases, by a sign.

In each case SymPy must find the goal true, or else the case must be one that cannot arise among real numbers.
"""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

import sympy

from ruletrace.evaluator.verification.proofs.algebra import Expression
from ruletrace.evaluator.verification.proofs.growth import is_safe_to_expand
from ruletrace.evaluator.verification.proofs.inequalities import Line, can_hold
from ruletrace.evaluator.verification.proofs.terms import Term, Undecided
from ruletrace.graph.support.trampoline import Task, finish

Signs = Mapping[Expression, int]

_MOST_CASES, _MOST_STEPS, _MOST_STEPS_IN_ALL = 600, 40_000, 400_000
_LONGEST_NUMBER = 10_000
_TRUE_OF = {"<": (-1,), "<=": (-1, 0), "=": (0,)}
_TOO_HARD = "it has too many cases to try one by one"


class Allowance:
    """How many more steps may be taken, so that an answer never turns on the clock. No one goal takes them all."""

    def __init__(self) -> None:
        self.left = _MOST_STEPS_IN_ALL


class _Split(Exception):
    """The sign of `args[0]` is needed. `args[1]` says whether it matters only that this is not zero."""


class Splitter:
    def __init__(self, allowance: Allowance | None = None) -> None:
        self._allowance = allowance or Allowance()
        self._floor, self._cases = max(0, self._allowance.left - _MOST_STEPS), 0
        # Set once something is met that algebra cannot see into, after which a false case disproves nothing.
        self.is_partial = False

    def step(self) -> None:
        if self._allowance.left <= self._floor:
            raise Undecided(_TOO_HARD)
        self._allowance.left -= 1

    def holds(self, goal: Term) -> bool:
        """Whether the goal is true whatever real numbers its unknowns are."""
        waiting: list[Signs] = [{}]
        unequal: set[Expression] = set()
        while waiting:
            signs = waiting.pop()
            self._cases += 1
            if self._cases > _MOST_CASES:
                raise Undecided(_TOO_HARD)
            try:
                case = _Case(self, signs)
                is_true = case.sign(finish(case.value(goal))) != 0
            except _Split as split:
                amount, is_equality = split.args
                unequal |= {amount} if is_equality else set()
                waiting += filter(self._can_arise, [{**signs, amount: sign} for sign in (-1, 0, 1)])
                continue
            if not is_true:
                # A polynomial that is not always zero is so almost nowhere.
                open_ended = (each for each, sign in signs.items() if not (sign and each in unequal))
                self.is_partial |= not all(map(_is_linear, open_ended))
                return False
        return True

    def _can_arise(self, signs: Signs) -> bool:
        """Each product of unknowns is taken for an unknown of its own, which can only make more cases seem possible."""
        zero: list[Line] = []
        positive: list[Line] = []
        for difference, sign in signs.items():
            parts = difference.as_coefficients_dict().items()
            line = {None if part == 1 else part: Fraction(share.p, share.q) * (sign or 1) for part, share in parts}
            (positive if sign else zero).append(line)
        if (found := can_hold(zero, positive)) is None:
            raise Undecided(_TOO_HARD)
        return found


class _Case:
    """The value of each term, given some signs."""

    def __init__(self, splitter: Splitter, signs: Signs) -> None:
        self._splitter, self._signs = splitter, signs
        self._values: dict[Term, Expression] = {}
        self._swaps: list[tuple[Expression, Expression]] = []
        for zero in (amount for amount, sign in signs.items() if not sign):
            zero = sympy.expand(zero.subs(self._swaps))
            for symbol in sorted(zero.free_symbols, key=str):
                if (slope := zero.coeff(symbol)).is_Rational and slope and not (zero - slope * symbol).has(symbol):
                    self._swaps.append((symbol, symbol - zero / slope))
                    break

    def sign(self, amount: Expression, is_equality: bool = False) -> int:
        if not amount.is_Rational:
            amount = _expanded(amount)
        if amount.is_Rational:
            return int(sympy.sign(amount))
        shares = amount.as_coefficients_dict()
        leading = shares[min((part for part in shares if part != 1), key=sympy.default_sort_key)]
        if (scaled := sympy.expand(amount / leading)) in self._signs:
            return self._signs[scaled] * int(sympy.sign(leading))
        if self._swaps and (known := _expanded(amount.subs(self._swaps))).is_Rational:
            return int(sympy.sign(known))
        raise _Split(scaled, is_equality)

    def value(self, term: Term) -> Task[Expression]:
        if term not in self._values:
            self._splitter.step()
            if term.op == "if":
                self._values[term] = yield self.value(
                    term.args[1 if self.sign((yield self.value(term.args[0]))) else 2]
                )
            else:
                operands = []
                for arg in term.args:
                    operands.append((yield self.value(arg)))
                self._values[term] = self._combined(term, operands)
        return self._values[term]

    def _combined(self, term: Term, operands: list[Expression]) -> Expression:
        match term.op:
            case "number":
                return sympy.Rational(term.detail)
            case "unknown":
                return sympy.Symbol(f"t{term.number}", real=True)
            case "+":
                return operands[0] + operands[1]
            case "*":
                share = (product := operands[0] * operands[1]).as_coeff_Mul()[0]
                if share.is_Rational and (share.p * share.q).bit_length() > _LONGEST_NUMBER:
                    raise Undecided("its exact fractions grow too long")
                return product
            case "inverse" if _expanded(operands[0]) != 0:
                return 1 / operands[0]
            case "min" | "max":
                return operands[1] if (self.sign(operands[1] - operands[0]) > 0) == (term.op == "max") else operands[0]
            case "<" | "<=" | "=":
                return sympy.Integer(self.sign(operands[0] - operands[1], term.op == "=") in _TRUE_OF[term.op])
            case "floor" if operands[0].is_Rational:
                return sympy.floor(operands[0])
        self._splitter.is_partial = True
        name = term.detail.name if term.op == "opaque" else term.op
        return sympy.Function(f"f {name}", real=True)(*map(_expanded, operands))


def _is_linear(amount: Expression) -> bool:
    return all(part.is_Symbol or part == 1 for part in amount.as_coefficients_dict())


def _expanded(amount: Expression) -> Expression:
    if not is_safe_to_expand(amount):
        raise Undecided("it is too long to multiply out")
    has_ratio = any(power.exp.is_negative for power in amount.atoms(sympy.Pow))
    return sympy.expand(sympy.cancel(amount) if has_ratio else amount)
