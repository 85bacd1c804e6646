"""Exact expressions in a few operations. Equal terms are one object, and each knows bounds on its value.

True is 1 and false is 0. Whatever constants and bounds can settle is settled as a term is made.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any

from ruletrace.graph.support.walks import walk

# A fraction, or an infinity.
Bound = Any

OPERATIONS = ("number", "unknown", "+", "*", "inverse", "min", "max", "floor", "<", "<=", "=", "if", "opaque")
_LONGEST_BOUND, _LONGEST_NUMBER = 200, 100_000


class Undecided(Exception):
    """Why neither a proof nor a counterexample could be found."""


@dataclass(frozen=True)
class Unknown:
    """One cell of a variable, or a draw. It is a multiple of `step`, and one of `choices`, where those are given."""

    key: tuple[object, ...]
    step: Fraction | None = None
    choices: tuple[Fraction, ...] = ()
    # Whether the step is only that of money, which the author did not ask for.
    in_pence: bool = False


@dataclass(frozen=True)
class Opaque:
    """A function of which a proof knows only bounds, and that equal operands give equal results."""

    name: str
    # The function on numbers. A float is a result that has no exact value.
    apply: Callable[[Sequence[Fraction]], Fraction | float]
    bounds: Callable[[Sequence[Term]], tuple[Bound, Bound]]


@dataclass(eq=False, slots=True, repr=False)
class Term:
    op: str
    args: tuple[Term, ...]
    detail: Any
    low: Bound
    high: Bound
    is_whole: bool
    # A bit for each unknown beneath it.
    unknowns: int
    number: int

    @property
    def is_truth(self) -> bool:
        return bool(self.is_whole and self.low >= 0 and self.high <= 1)


class Terms:
    def __init__(self, seconds: float = math.inf) -> None:
        self.seconds, self._deadline = seconds, time.process_time() + seconds
        self._known: dict[object, Term] = {}
        self.bits: dict[Unknown, int] = {}
        self.false, self.true = self.number(0), self.number(1)

    def time_left(self) -> float:
        """Processor time, so that a busy machine does not change the answer."""
        if (left := self._deadline - time.process_time()) <= 0:
            raise Undecided(f"the time limit of {self.seconds:g} s ran out")
        return left

    def _make(self, op: str, args: tuple[Term, ...], low: Bound, high: Bound, whole: bool, detail: Any = None) -> Term:
        if low == high and op != "number":
            return self.number(low)
        key = (op, args, detail) if args or op == "number" else (detail, low, high)
        if (found := self._known.get(key)) is None:
            if not len(self._known) % 256 and self._known:
                self.time_left()
            unknowns = self.bits.setdefault(detail, 1 << len(self.bits)) if op == "unknown" else 0
            for arg in args:
                unknowns |= arg.unknowns
            low, high = (_shortened(low, -math.inf), _shortened(high, math.inf)) if args else (low, high)
            found = self._known[key] = Term(op, args, detail, low, high, whole, unknowns, len(self._known))
        return found

    def number(self, value: Fraction | int) -> Term:
        value = value if isinstance(value, Fraction) else Fraction(value)
        if value.denominator.bit_length() + value.numerator.bit_length() > _LONGEST_NUMBER:
            raise Undecided("its exact fractions grow too long")
        return self._make("number", (), value, value, value.denominator == 1, value)

    def unknown(self, unknown: Unknown, low: Bound, high: Bound) -> Term:
        values = unknown.choices or ((unknown.step,) if unknown.step else ())
        is_whole = bool(values) and all(value.denominator == 1 for value in values)
        return self._make("unknown", (), low, high, is_whole, unknown)

    def add(self, a: Term, b: Term) -> Term:
        if self.false in (a, b):
            return a if b is self.false else b
        a, b = _in_order(a, b)
        return self._make("+", (a, b), _sum(a.low, b.low), _sum(a.high, b.high), a.is_whole and b.is_whole)

    def negate(self, a: Term) -> Term:
        return self.multiply(self.number(-1), a)

    def subtract(self, a: Term, b: Term) -> Term:
        return self.false if a is b else self.add(a, self.negate(b))

    def multiply(self, a: Term, b: Term) -> Term:
        if self.true in (a, b):
            return a if b is self.true else b
        a, b = _in_order(a, b)
        if a.op == "number" and b.op == "*" and b.args[0].op == "number":
            return self.multiply(self.number(a.detail * b.args[0].detail), b.args[1])
        lefts = (a.low,) if a.op == "number" else (a.low, a.high)
        corners = [_product(left, right) for left in lefts for right in (b.low, b.high)]
        low = max(min(corners), Fraction(0)) if a is b else min(corners)
        return self._make("*", (a, b), low, max(corners), a.is_whole and b.is_whole)

    def inverse(self, a: Term) -> Term:
        """Of zero it is some number that means nothing. Whoever divides must record the fault."""
        if a.low <= 0 <= a.high:
            return a if a is self.false else self._make("inverse", (a,), -math.inf, math.inf, False)
        low, high = (1 / end if isinstance(end, Fraction) else Fraction(0) for end in (a.high, a.low))
        return self._make("inverse", (a,), low, high, False)

    def divide(self, a: Term, b: Term) -> Term:
        return self.multiply(a, self.inverse(b))

    def least(self, a: Term, b: Term) -> Term:
        if a is b or a.high <= b.low or b.high <= a.low:
            return a if a.high <= b.low else b
        return self._make("min", _in_order(a, b), min(a.low, b.low), min(a.high, b.high), a.is_whole and b.is_whole)

    def greatest(self, a: Term, b: Term) -> Term:
        if a is b or a.high <= b.low or b.high <= a.low:
            return b if a.high <= b.low else a
        return self._make("max", _in_order(a, b), max(a.low, b.low), max(a.high, b.high), a.is_whole and b.is_whole)

    def floor(self, a: Term) -> Term:
        low, high = (Fraction(math.floor(end)) if isinstance(end, Fraction) else end for end in (a.low, a.high))
        return a if a.is_whole else self._make("floor", (a,), low, high, True)

    def less(self, a: Term, b: Term) -> Term:
        return self._test("<", (a, b), a.high < b.low, a is b or a.low >= b.high)

    def at_most(self, a: Term, b: Term) -> Term:
        return self._test("<=", (a, b), a is b or a.high <= b.low, a.low > b.high)

    def equal(self, a: Term, b: Term) -> Term:
        return self._test("=", _in_order(a, b), a is b, a.high < b.low or b.high < a.low)

    def _test(self, op: str, args: tuple[Term, ...], always: bool, never: bool) -> Term:
        return self.true if always else self.false if never else self._make(op, args, _ZERO, _ONE, True)

    def when(self, condition: Term, then: Term, otherwise: Term) -> Term:
        """Any condition other than zero is true."""
        if condition is self.false or then is otherwise:
            return otherwise
        if condition.low > 0:
            return then
        if then is self.true and otherwise is self.false and condition.is_truth:
            return condition
        low, high = min(then.low, otherwise.low), max(then.high, otherwise.high)
        return self._make("if", (condition, then, otherwise), low, high, then.is_whole and otherwise.is_whole)

    def both(self, a: Term, b: Term) -> Term:
        return self.when(a, b, self.false)

    def either(self, a: Term, b: Term) -> Term:
        return self.when(a, self.true, b)

    def opposite(self, a: Term) -> Term:
        return self.when(a, self.false, self.true)

    def total(self, terms: Iterable[Term]) -> Term:
        return reduce(self.add, terms, self.false)

    def steps(self, key: Term, starts: Sequence[Fraction | int], values: Sequence[Term]) -> Term:
        """The first value, or from each start onward the next."""
        if not starts:
            return values[0]
        middle = len(starts) // 2
        before, after = (starts[:middle], values[: middle + 1]), (starts[middle + 1 :], values[middle + 1 :])
        return self.when(self.less(key, self.number(starts[middle])), self.steps(key, *before), self.steps(key, *after))

    def opaque(self, function: Opaque, *args: Term) -> Term:
        if any(arg.op != "number" for arg in args):
            return self._make("opaque", args, *function.bounds(args), False, function)
        value = function.apply([arg.detail for arg in args])
        if isinstance(value, Fraction):
            return self.number(value)
        return self._make("opaque", args, *around(value), False, function)

    def replaced(self, root: Term, swaps: Mapping[Term, Term]) -> Term:
        """A branch that the swaps close is never visited."""
        done, touched, waiting = dict(swaps), 0, [root]
        for term in swaps:
            touched |= term.unknowns or -1
        while waiting:
            term = waiting[-1]
            if term not in done and (not term.args or (touched > 0 and not term.unknowns & touched)):
                done[term] = term
            if term in done:
                waiting.pop()
                continue
            needed = term.args
            if term.op == "if" and (condition := done.get(term.args[0])) is None:
                needed = term.args[:1]
            elif term.op == "if" and condition and (condition is self.false or condition.low > 0):
                needed = (term.args[2 if condition is self.false else 1],)
            if missing := [arg for arg in needed if arg not in done]:
                waiting += missing
            else:
                done[term] = done[needed[0]] if len(needed) < len(term.args) else self._rebuilt(term, done)
        return done[root]

    def _rebuilt(self, term: Term, done: Mapping[Term, Term]) -> Term:
        args = tuple(done[arg] for arg in term.args)
        if args == term.args:
            return term
        return self.opaque(term.detail, *args) if term.op == "opaque" else _MAKERS[term.op](self, *args)


_ZERO, _ONE = Fraction(0), Fraction(1)
_MAKERS: dict[str, Callable[..., Term]] = {
    "+": Terms.add,
    "*": Terms.multiply,
    "inverse": Terms.inverse,
    "min": Terms.least,
    "max": Terms.greatest,
    "floor": Terms.floor,
    "<": Terms.less,
    "<=": Terms.at_most,
    "=": Terms.equal,
    "if": Terms.when,
}


def beneath(roots: Iterable[Term], opens: Callable[[Term], bool] = lambda term: True) -> list[Term]:
    """The roots and all that lies under those that `opens`, each after its arguments."""
    found = walk(roots, lambda term: term.args if opens(term) else ())
    return sorted(found, key=lambda term: term.number)


def around(value: Fraction | float) -> tuple[Fraction, Fraction]:
    """Bounds on the true value of a function that was worked out in floating point."""
    exact = Fraction(value)
    margin = abs(exact) / 10**10 + Fraction(1, 10**15) if isinstance(value, float) else 0
    return exact - margin, exact + margin


def _in_order(a: Term, b: Term) -> tuple[Term, Term]:
    return (a, b) if (a.op != "number", a.number) <= (b.op != "number", b.number) else (b, a)


def _sum(a: Bound, b: Bound) -> Bound:
    return a if isinstance(a, float) else b if isinstance(b, float) else a + b


def _product(a: Bound, b: Bound) -> Bound:
    if isinstance(a, float) or isinstance(b, float):
        return _ZERO if not a or not b else math.inf if (a > 0) == (b > 0) else -math.inf
    return a * b


def _shortened(bound: Bound, outward: float) -> Bound:
    if isinstance(bound, float) or bound.numerator.bit_length() + bound.denominator.bit_length() <= _LONGEST_BOUND:
        return bound
    return outward if abs(bound) > 1e300 else Fraction(math.nextafter(float(bound), outward))
