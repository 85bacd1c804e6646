"""Whether two bodies give the same value wherever both have one. Expressions are built for SymPy, never parsed.

Every comparison, `min` and `max` splits the question into cases. In each, SymPy must cancel the difference to zero,
or else the case must be one that cannot arise.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from operator import add, mul, pow, sub, truediv
from typing import Any

import sympy

from ruletrace.evaluator.audit.diff.inequalities import Line, can_hold
from ruletrace.evaluator.verification.proofs.growth import is_safe_to_expand
from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.syntax.builtins import WORDS
from ruletrace.graph.syntax.definitions import Branch, Cases, Formula
from ruletrace.graph.syntax.tree import Call, Expr, Name, Number, Operation, Selection, WhatIf

Expression = Any
Signs = Mapping[Expression, int]

_MOST_CASES, _HIGHEST_POWER, _LONGEST_NUMBER = 600, 8, 10_000
_MOST_PARTS, _MOST_PARTS_IN_ALL = 40_000, 400_000
_ARITHMETIC = {"+": add, "-": sub, "*": mul, "/": truediv, "^": pow}
# These turn on where an operand has no value, which algebra does not preserve.
_SEE_GAPS = ("exists", "interpolate")
_TRUE_OF = {"=": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
_CELL_BY_CELL = ("ln", "sqrt", "mod", "round", "round_down", "round_up", "normal_cdf", "normal_inverse")


@dataclass(frozen=True)
class Version:
    """One side of a comparison. `helpers` are the formulas of rules that only this side has, which are written in."""

    findings: Findings
    helpers: Mapping[str, Formula | Cases] = field(default_factory=dict)


class _Split(Exception):
    """The sign of `args[0]` is needed."""


class _NoValue(Exception):
    """The result is `args[0]`: none, or a fault."""


class _TooHard(Exception):
    pass


class Allowance:
    """How many more parts of formulas may be read. One serves a whole `diff`, and no comparison takes all of it."""

    def __init__(self) -> None:
        self.left = _MOST_PARTS_IN_ALL


def equivalent(
    old: Formula | Cases, new: Formula | Cases, versions: tuple[Version, Version], allowance: Allowance | None = None
) -> bool | None:
    """None if it could not be settled either way."""
    judge = _Judge(allowance or Allowance())
    try:
        return judge.same((old, versions[0]), (new, versions[1])) or (None if judge.is_partial else False)
    except (_TooHard, RecursionError):
        return None


class _Judge:
    def __init__(self, allowance: Allowance) -> None:
        self._allowance, self._floor = allowance, max(0, allowance.left - _MOST_PARTS)
        # Set once something is met that algebra cannot see into, after which a difference proves nothing.
        self.is_partial = False
        self._cases = 0
        self._symbols: dict[Expr, Expression] = {}
        self._closed: list[tuple[object, list[Expr], Version, Expression]] = []
        self._labels: dict[str, int] = {}

    def same(self, *sides: tuple[Formula | Cases, Version]) -> bool:
        waiting: list[Signs] = [{}]
        while waiting:
            signs = waiting.pop()
            self._cases += 1
            if self._cases > _MOST_CASES:
                raise _TooHard
            try:
                one, other = (_Reader(self, version, signs).outcome(body) for body, version in sides)
            except _Split as split:
                waiting += [{**signs, split.args[0]: sign} for sign in (-1, 0, 1)]
                continue
            if not self._agree(one, other, signs) and self._can_arise(signs):
                return False
        return True

    def _agree(self, one: Expression, other: Expression, signs: Signs) -> bool:
        if isinstance(one, str) or isinstance(other, str):
            return isinstance(one, str) and one == other
        difference, zeros = one - other, [each for each, sign in signs.items() if not sign]
        while zeros and difference != 0:
            zero = zeros.pop()
            for symbol in sorted(zero.free_symbols, key=str):
                if (slope := zero.coeff(symbol)).is_Rational and slope and not (zero - slope * symbol).has(symbol):
                    swap = {symbol: symbol - zero / slope}
                    difference, zeros = difference.subs(swap), [sympy.expand(each.subs(swap)) for each in zeros]
                    break
        return bool(_tidied(difference) == 0)

    def _can_arise(self, signs: Signs) -> bool:
        """Each product of names is taken for an unknown of its own, which can only make more cases seem possible."""
        zero: list[Line] = []
        positive: list[Line] = []
        for difference, sign in signs.items():
            parts = difference.as_coefficients_dict().items()
            self.is_partial |= any(not (part.is_Symbol or part == 1) for part, _ in parts)
            line = {None if part == 1 else part: Fraction(share.p, share.q) * (sign or 1) for part, share in parts}
            (positive if sign else zero).append(line)
        if (found := can_hold(zero, positive)) is None:
            raise _TooHard
        return found

    def count_part(self) -> None:
        if self._allowance.left <= self._floor:
            raise _TooHard
        self._allowance.left -= 1

    def label(self, text: str) -> Expression:
        return sympy.Integer(self._labels.setdefault(text, len(self._labels)))

    def closed(self, part: Expr, head: object, operands: list[Expr], version: Version) -> Expression:
        """A symbol for whatever reads other cells. Two get the same one if their operands are always equal."""
        if part not in self._symbols:
            self.is_partial = True
            for other_head, others, other_version, symbol in list(self._closed):
                pairs = zip(operands, others, strict=False)
                if other_head == head and all(
                    self.same((Formula(one), version), (Formula(other), other_version)) for one, other in pairs
                ):
                    self._symbols[part] = symbol
                    return symbol
            self._symbols[part] = sympy.Dummy(real=True)
            self._closed.append((head, operands, version, self._symbols[part]))
        return self._symbols[part]


@dataclass
class _Reader:
    """One version's formulas in one case."""

    judge: _Judge
    version: Version
    signs: Signs

    def outcome(self, body: Formula | Cases) -> Expression:
        try:
            return self.body(body)
        except _NoValue as lack:
            return lack.args[0]

    def body(self, body: Formula | Cases) -> Expression:
        if isinstance(body, Formula):
            return self._excepted(body.expression, body.exceptions)
        formula = next((case.formula for case in body.cases if self.holds(case.when)), body.otherwise)
        if formula is None:
            raise _NoValue("a fault")
        return self.value(formula)

    def _excepted(self, general: Expr, exceptions: tuple[Branch, ...]) -> Expression:
        applying = [exception for exception in exceptions if self.holds(exception.when)]
        if len(applying) > 1:
            raise _NoValue("a fault")
        return self._excepted(applying[0].formula, applying[0].exceptions) if applying else self.value(general)

    def sign(self, amount: Expression) -> int:
        amount = _tidied(amount)
        if amount.is_Rational:
            return int(sympy.sign(amount))
        shares = amount.as_coefficients_dict()
        leading = shares[min((part for part in shares if part != 1), key=sympy.default_sort_key)]
        if (amount := sympy.expand(amount / leading)) not in self.signs:
            raise _Split(amount)
        return self.signs[amount] * int(sympy.sign(leading))

    def holds(self, condition: Expr) -> bool:
        return bool(self.truth(self.value(condition)))

    def truth(self, value: Expression) -> int:
        return int(self.sign(value) != 0)

    def value(self, part: Expr) -> Expression:
        self.judge.count_part()
        findings = self.version.findings
        found = self._unscaled(part) * sympy.Rational(findings.scales.get(part, 1))
        is_truth = part in findings.parts and findings.parts[part].kind == "boolean"
        return sympy.Integer(self.truth(found)) if is_truth else found

    def _unscaled(self, part: Expr) -> Expression:
        judge, version = self.judge, self.version
        if literal := version.findings.literals.get(part):
            if literal.value is None:
                raise _NoValue("none")
            return judge.label(literal.value) if isinstance(literal.value, str) else sympy.Rational(literal.value)
        match part:
            case Number():
                return sympy.Rational(part.value * (part.unit.scale if part.unit else 1))
            case Name() if part.name in version.helpers:
                return self.body(version.helpers[part.name])
            case Name():
                return sympy.Symbol(part.name, real=True)
            case Operation():
                return self._operation(part.operator, part.operands)
            case Call():
                return self._call(part)
            case WhatIf():
                settings = sorted((name, value.value) for name, value in part.settings.items())
                pairs = sorted(part.bindings, key=lambda pair: pair[0].name)
                head = (part.rule.name, settings, [name.name for name, _ in pairs])
                return judge.closed(part, head, [value for _, value in pairs], version)
            case Selection():
                return judge.closed(part, [name.name for name, _ in part.picks], list(part.children), version)
        return sympy.Symbol(part.text)

    def _operation(self, operator: str, operands: tuple[Expr, ...]) -> Expression:
        if operator == "if":
            return self.value(operands[1 if self.holds(operands[0]) else 2])
        if operator in ("and", "or", "not"):
            holds = (all if operator == "and" else any)(self.holds(operand) for operand in operands)
            return sympy.Integer(holds != (operator == "not"))
        a, *rest = map(self.value, operands)
        if operator in (*_TRUE_OF, "in"):
            return sympy.Integer(any(self.sign(a - each) in _TRUE_OF.get(operator, (0,)) for each in rest))
        if operator == "negate":
            return -a
        b = rest[0]
        if operator == "^" and not (b.is_Integer and abs(b) <= _HIGHEST_POWER and a != 0):
            return self._opaque("^", [a, b])
        if operator == "/" and b == 0:
            raise _NoValue("a fault")
        found = _ARITHMETIC[operator](a, b)
        coefficient = found.as_coeff_Mul()[0]
        if coefficient.is_Rational and (coefficient.p * coefficient.q).bit_length() > _LONGEST_NUMBER:
            raise _TooHard
        return found

    def _call(self, call: Call) -> Expression:
        name, keywords = call.function, dict(sorted(call.keywords.items()))
        words = {key: value.text.strip("\"'") for key, value in keywords.items() if key in (*WORDS, "reverse")}
        if name == "refuse":
            raise _NoValue("a fault")
        if name not in ("min", "max", "abs", "band", "exp", *_CELL_BY_CELL):
            along = {key: sorted(each.name for each in names) for key, names in call.along.items()}
            operands = [*call.arguments, *(value for key, value in keywords.items() if key not in words)]
            written = [call.arguments[0].text.split()] if name in _SEE_GAPS else []
            head = (name, along, words, list(keywords), len(operands), written)
            return self.judge.closed(call, head, operands, self.version)
        values = [self.value(argument) for argument in call.arguments]
        if name in ("min", "max"):
            return self._extreme(1 if name == "max" else -1, values)
        if name == "abs":
            return values[0] * self.sign(values[0])
        if name == "band":
            return self._extreme(1, [self._extreme(-1, [values[0], *values[2:]]) - values[1], sympy.S.Zero])
        return self._opaque(f"{name} {words.get('ties', 'up')}", values)

    def _extreme(self, direction: int, values: list[Expression]) -> Expression:
        found = values[0]
        for value in values[1:]:
            found = value if self.sign(value - found) == direction else found
        return found

    def _opaque(self, name: str, values: list[Expression]) -> Expression:
        self.judge.is_partial = True
        return sympy.Function(name, real=True)(*map(_tidied, values))


def _tidied(amount: Expression) -> Expression:
    if not is_safe_to_expand(amount):
        raise _TooHard
    return sympy.expand(sympy.cancel(amount))
