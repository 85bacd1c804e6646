"""The SymPy back end: finds the equalities in a goal that are identities. Expressions are built, never parsed."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from typing import Any

import sympy

from ruletrace.evaluator.verification.proofs.growth import is_safe_to_expand
from ruletrace.evaluator.verification.proofs.terms import Term, Terms, beneath

Expression = Any

_MOST_SUMMANDS = 2_000
_MOST_CANCELLED = 400


class _TooLarge(Exception):
    pass


def _symbol(term: Term, *operands: Expression) -> Expression:
    """For whatever algebra cannot see into. Equal terms are one object, so they get one symbol."""
    return sympy.Symbol(f"t{term.number}", **({"positive": True} if term.low > 0 else {"real": True}))


def _product(term: Term, a: Expression, b: Expression) -> Expression:
    lefts, rights = sympy.Add.make_args(a), sympy.Add.make_args(b)
    if len(lefts) * len(rights) > _MOST_SUMMANDS:
        raise _TooLarge
    return sympy.Add(*(left * right for left in lefts for right in rights))


def _function(term: Term, *operands: Expression) -> Expression:
    """Only where SymPy's function, which goes on into the complex plane, is the same as ours."""
    name, first = term.detail.name, term.args[0]
    if name == "exp":
        return sympy.expand_power_exp(sympy.exp(*operands))
    if name == "ln" and first.low > 0:
        return sympy.expand_log(sympy.log(*operands))
    if name == "sqrt" and first.low >= 0:
        return sympy.sqrt(*operands)
    if name == "^" and first.low > 0 and not operands[1].is_number:
        return sympy.expand_power_exp(sympy.Pow(*operands))
    return sympy.Function(name)(*operands)


OPERATIONS: dict[str, Callable[..., Expression]] = {
    "number": lambda term: sympy.Rational(term.detail.numerator, term.detail.denominator),
    "+": lambda term, a, b: a + b,
    "*": _product,
    "inverse": lambda term, a: 1 / a if a != 0 else _symbol(term),
    "opaque": _function,
    **dict.fromkeys(("unknown", "min", "max", "floor", "<", "<=", "=", "if"), _symbol),
}


def _is_algebraic(term: Term) -> bool:
    return bool(term.args) and OPERATIONS[term.op] is not _symbol


class Algebra:
    def __init__(self, terms: Terms) -> None:
        self.terms = terms
        self._known: dict[tuple[Term, Term], bool] = {}

    def simplified(self, goal: Term) -> Term:
        """The goal with each identity among its tests replaced by true, and each size of nothing by zero."""
        terms, swaps = self.terms, {}
        for test in beneath([goal], lambda term: term.op == "if" and term.is_truth):
            if test.op == "=" and self._same(*test.args):
                swaps[test] = terms.true
            for size in test.args if test.op in ("<", "<=") else ():
                if size.op == "max" and terms.negate(size.args[0]) is size.args[1] and self._is_zero(size.args[0]):
                    swaps[size] = terms.false
        return terms.replaced(goal, swaps) if swaps else goal

    def _is_zero(self, term: Term) -> bool:
        if term.op == "+":
            return self._same(term.args[0], self.terms.negate(term.args[1]))
        return self._same(term, self.terms.false)

    def _same(self, a: Term, b: Term) -> bool:
        if (a, b) not in self._known:
            attempts = _abstractions(a, b) if _is_algebraic(a) or _is_algebraic(b) else ()
            self._known[a, b] = any(self._cancels(a, b, closed) for closed in attempts)
        return self._known[a, b]

    def _cancels(self, a: Term, b: Term, closed: Collection[Term]) -> bool:
        made: dict[Term, Expression] = {}
        try:
            for term in beneath([a, b], lambda term: _is_algebraic(term) and term not in closed):
                self.terms.time_left()
                operands = (made[arg] for arg in term.args if _is_algebraic(term))
                made[term] = _symbol(term) if term in closed else OPERATIONS[term.op](term, *operands)
        except _TooLarge:
            return False
        difference = made[a] - made[b]
        if difference == 0:
            return True
        has_ratio = any(power.base.is_Add for power in difference.atoms(sympy.Pow))
        is_small = has_ratio and sympy.count_ops(difference) <= _MOST_CANCELLED and is_safe_to_expand(difference)
        return is_small and sympy.cancel(difference) == 0


def _abstractions(a: Term, b: Term) -> Iterator[frozenset[Term]]:
    """Terms to leave unopened, the boldest first. Multiplied out, a product of fifty (1 + rate) would never finish."""
    left, right = ({term for term in beneath([side], _is_algebraic) if _is_algebraic(term)} for side in (a, b))
    shifted = (term for term in left | right if term.op == "+" and not any(map(_is_algebraic, term.args)))
    yield from dict.fromkeys((frozenset(left & right), frozenset(shifted), frozenset()))
