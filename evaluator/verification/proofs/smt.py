"""The Z3 back end: looks for values of the unknowns that make a goal false."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import permutations
from typing import Any

from ruletrace.evaluator.verification.proofs.terms import Term, Terms, Undecided, Unknown, beneath

NO_Z3 = "it needs Z3, which is not installed: pip install z3-solver"

_MOST_ORDERED_FLOORS = 48
# The share of the time left that one question may take, so that one hard case does not hide a counterexample.
_SHARE, _SMALL_SHARE = 0.25, 0.02
_MOST_ASKINGS, _MOST_MEGABYTES = 3, 2048


class NeedsZ3(Undecided):
    pass


def _number(value: Fraction) -> str:
    size = (
        f"{abs(value.numerator)}.0" if value.denominator == 1 else f"(/ {abs(value.numerator)}.0 {value.denominator}.0)"
    )
    return f"(- {size})" if value < 0 else size


def _is_boolean(term: Term) -> bool:
    return term.op in ("<", "<=", "=") or (term.op == "if" and term.is_truth)


def _real(term: Term) -> str:
    if term.op == "number":
        return _number(term.detail)
    return f"(ite t{term.number} 1.0 0.0)" if _is_boolean(term) else f"t{term.number}"


def _boolean(term: Term) -> str:
    if term.op == "number":
        return "true" if term.detail else "false"
    return f"t{term.number}" if _is_boolean(term) else f"(distinct t{term.number} 0.0)"


def _defined(form: str) -> Callable[[Term, bool], Iterator[str]]:
    def define(term: Term, is_exact: bool) -> Iterator[str]:
        operands = [_real(arg) for arg in term.args]
        if term.op == "if":
            operands[: 3 if _is_boolean(term) else 1] = map(_boolean, term.args[: 3 if _is_boolean(term) else 1])
        yield f"(define-fun t{term.number} () {'Bool' if _is_boolean(term) else 'Real'} {form.format(*operands)})"

    return define


def _equality(term: Term, is_exact: bool) -> Iterator[str]:
    """Z3 sees at once that two bounds on an unknown exclude each other, but learns it of equalities pair by pair."""
    is_bound = term.args[0].op == "number" and term.args[1].op == "unknown"
    return _defined("(and (<= {0} {1}) (<= {1} {0}))" if is_bound else "(= {} {})")(term, is_exact)


def _bounded(term: Term) -> Iterator[str]:
    if isinstance(term.low, Fraction):
        yield f"(assert (<= {_number(term.low)} t{term.number}))"
    if isinstance(term.high, Fraction):
        yield f"(assert (<= t{term.number} {_number(term.high)}))"


def _declared(term: Term, step: Fraction | None) -> Iterator[str]:
    yield f"(declare-const k{term.number} {'Int' if step else 'Real'})"
    value = f"(* {_number(step)} (to_real k{term.number}))" if step else f"k{term.number}"
    yield f"(define-fun t{term.number} () Real {value})"
    yield from _bounded(term)


def _unknown(term: Term, is_exact: bool) -> Iterator[str]:
    yield from _declared(term, term.detail.step if is_exact else None)
    if (step := term.detail.step) and not is_exact:
        name = f"t{term.number}"
        yield f"(assert (or (= {name} 0.0) (>= {name} {_number(step)}) (<= {name} {_number(-step)})))"
    if term.detail.choices:
        yield f"(assert (or {' '.join(f'(= t{term.number} {_number(each)})' for each in term.detail.choices)}))"


def _floor(term: Term, is_exact: bool) -> Iterator[str]:
    yield from _declared(term, Fraction(1) if is_exact else None)
    operand = _real(term.args[0])
    yield f"(assert (and (<= t{term.number} {operand}) (< {operand} (+ t{term.number} 1.0))))"
    if not is_exact:
        yield f"(assert (or (= t{term.number} 0.0) (>= t{term.number} 1.0) (<= t{term.number} (- 1.0))))"


def _opaque(term: Term, is_exact: bool) -> Iterator[str]:
    yield f"(define-fun t{term.number} () Real (|f {term.detail.name}| {' '.join(map(_real, term.args))}))"
    yield from _bounded(term)


OPERATIONS: dict[str, Callable[[Term, bool], Iterator[str]]] = {
    "number": lambda term, is_exact: iter(()),
    "unknown": _unknown,
    "+": _defined("(+ {} {})"),
    "*": _defined("(* {} {})"),
    "inverse": _defined("(/ 1.0 {})"),
    "min": _defined("(ite (<= {0} {1}) {0} {1})"),
    "max": _defined("(ite (<= {0} {1}) {1} {0})"),
    "floor": _floor,
    "<": _defined("(< {} {})"),
    "<=": _defined("(<= {} {})"),
    "=": _equality,
    "if": _defined("(ite {} {} {})"),
    "opaque": _opaque,
}


def _question(goal: Term, parts: list[Term], is_exact: bool) -> str:
    """In SMT-LIB. Unless `is_exact`, a whole number is any real that has a few of a whole number's properties."""
    functions = {term.detail.name: len(term.args) for term in parts if term.op == "opaque"}
    lines = [f"(declare-fun |f {name}| ({' Real' * count}) Real)" for name, count in functions.items()]
    lines += (line for term in parts for line in OPERATIONS[term.op](term, is_exact))
    return "\n".join([*lines, f"(assert (not {_boolean(goal)}))"])


def _orderings(parts: list[Term]) -> Iterator[str]:
    """Rounding keeps two amounts in order, and keeps them within one step of each other if they were."""
    depths: dict[Term, int] = {}
    for term in parts:
        depths[term] = max((depths[arg] for arg in term.args), default=0) + (term.op == "floor")
    floors = [term for term in parts if term.op == "floor"]
    for a, b in permutations(floors, 2) if len(floors) <= _MOST_ORDERED_FLOORS else ():
        for gap in ("0.0", "1.0") if depths[a] == depths[b] else ():
            before = f"(<= (- {_real(a.args[0])} {_real(b.args[0])}) {gap})"
            yield f"(assert (=> {before} (<= (- t{a.number} t{b.number}) {gap})))"


class Solver:
    def __init__(self, terms: Terms) -> None:
        try:
            import z3
        except ImportError:
            raise NeedsZ3(NO_Z3) from None
        self.terms, self.z3, self.context = terms, z3, z3.Context()

    def refute(self, goal: Term) -> dict[Unknown, Fraction] | None:
        """Values that make the goal false, or None if there are none."""
        z3, parts = self.z3, beneath([goal])
        solver, answer = self._ask_of_reals(goal, parts, _SHARE)
        if answer != z3.unsat and _has_whole_numbers(parts):
            solver, answer = self._ask(parts, _question(goal, parts, True))
        if answer == z3.unsat:
            return None
        if answer == z3.unknown:
            if "interrupt" in solver.reason_unknown():
                raise KeyboardInterrupt
            kind = "it is not linear, and " if not _is_linear(parts) else ""
            raise Undecided(f"{kind}Z3 found no answer within the time limit of {self.terms.seconds:g} s")
        model = solver.model()
        return {term.detail: self._value(model, term) for term in parts if term.op == "unknown"}

    def soon_proves(self, goal: Term, with_whole_numbers: bool) -> bool:
        """Takes little time, and says nothing of a goal that it does not prove."""
        parts = beneath([goal])
        if not with_whole_numbers:
            return bool(self._ask_of_reals(goal, parts, _SMALL_SHARE)[1] == self.z3.unsat)
        question = _question(goal, parts, True)
        return _has_whole_numbers(parts) and self._ask(parts, question, _SMALL_SHARE)[1] == self.z3.unsat

    def _ask_of_reals(self, goal: Term, parts: list[Term], share: float) -> tuple[Any, Any]:
        """Over the real numbers the question is far easier, and most goals are true there too."""
        solver, answer = self._ask(parts, _question(goal, parts, False), share)
        if answer == self.z3.sat and (orderings := "\n".join(_orderings(parts))):
            return self._ask(parts, _question(goal, parts, False) + orderings, share)
        return solver, answer

    def _ask(self, parts: list[Term], question: str, share: float = _SHARE) -> tuple[Any, Any]:
        """The solver and its answer. Z3's timeout is by the clock, so a busy machine asks again for longer."""
        allowed = timeout = self.terms.time_left() * share
        for _ in range(_MOST_ASKINGS):
            solver = self.z3.SimpleSolver(self.context) if _is_linear(parts) else self.z3.Solver(ctx=self.context)
            solver.set(timeout=int(min(timeout * 1000, 2**31)) + 1, max_memory=_MOST_MEGABYTES)
            solver.from_string(question)
            processor, clock = time.process_time(), time.monotonic()
            answer = solver.check()
            used = time.process_time() - processor
            if answer != self.z3.unknown or time.monotonic() - clock < timeout or used > allowed / 2:
                break
            timeout *= allowed / max(used, allowed / 10)
        return solver, answer

    def _value(self, model: Any, term: Term) -> Fraction:
        z3, step = self.z3, term.detail.step
        found = model.eval((z3.Int if step else z3.Real)(f"k{term.number}", self.context), model_completion=True)
        found = found.approx(12) if z3.is_algebraic_value(found) else found
        return Fraction(found.as_string()) * Fraction(step or 1)


def _has_whole_numbers(parts: list[Term]) -> bool:
    return any(term.op == "floor" or (term.op == "unknown" and term.detail.step) for term in parts)


def _is_linear(parts: list[Term]) -> bool:
    return not any(term.op == "inverse" or (term.op == "*" and term.args[0].op != "number") for term in parts)
