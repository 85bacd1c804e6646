"""Whether two bodies give the same value wherever both have one, as a goal for the prover.

The bodies come from two versions of a pack, so they are read from their text, and each name in them is an unknown.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce

from ruletrace.evaluator.verification.proofs.functions import FUNCTIONS
from ruletrace.evaluator.verification.proofs.signs import Allowance, Splitter
from ruletrace.evaluator.verification.proofs.terms import Term, Terms, Undecided, Unknown
from ruletrace.evaluator.verification.proofs.translation import Cell
from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.syntax.builtins import WORDS
from ruletrace.graph.syntax.definitions import Branch, Cases, Formula
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.syntax.tokens import single_spaced
from ruletrace.graph.syntax.tree import Call, Expr, Name, Number, Operation, Selection, WhatIf
from ruletrace.graph.values.cells import FAULT, NOT_APPLICABLE

__all__ = ["Allowance", "Version", "equivalent"]

# These turn on where an operand has no value, which algebra does not preserve.
_SEE_GAPS = ("exists", "interpolate")
_WORDS = (*WORDS, "reverse")


@dataclass(frozen=True)
class Version:
    """One side of a comparison. `helpers` are the formulas of rules that only this side has, which are written in."""

    findings: Findings
    helpers: Mapping[str, Formula | Cases] = field(default_factory=dict)


def equivalent(
    old: Formula | Cases, new: Formula | Cases, versions: tuple[Version, Version], allowance: Allowance | None = None
) -> bool | None:
    """None if it could not be settled either way. Z3 is never asked, so the answer is the same on every machine."""
    shared = _Shared(Splitter(allowance))
    try:
        same = shared.same(_Reader(shared, versions[0]).body(old), _Reader(shared, versions[1]).body(new))
    except (Undecided, RecursionError):
        return None
    return same or (None if shared.splitter.is_partial else False)


class _Shared:
    """What both sides must agree on: which unknown stands for what."""

    def __init__(self, splitter: Splitter) -> None:
        self.splitter, self.terms = splitter, Terms()
        self._labels: dict[str, int] = {}
        self._closed: list[tuple[object, Sequence[Cell]]] = []

    def same(self, one: Cell, other: Cell) -> bool:
        terms = self.terms
        agrees = terms.either(one.state, terms.equal(one.value, other.value))
        return self.splitter.holds(terms.both(terms.equal(one.state, other.state), agrees))

    def number(self, value: Fraction | int) -> Cell:
        return Cell(self.terms.number(value), self.terms.false)

    def lack(self, state: int) -> Cell:
        return Cell(self.terms.true, self.terms.number(state))

    def label(self, text: str) -> Cell:
        return self.number(self._labels.setdefault(text, len(self._labels)))

    def unknown(self, key: object) -> Cell:
        return Cell(self.terms.unknown(Unknown((key,)), -math.inf, math.inf), self.terms.false)

    def closed(self, head: object, operands: Sequence[Cell]) -> Cell:
        """An unknown for whatever reads other cells. Two get the same one if their operands are always equal."""
        self.splitter.is_partial = True
        for number, (other_head, others) in enumerate(self._closed):
            if other_head == head and len(others) == len(operands) and all(map(self.same, operands, others)):
                return self.unknown(number)
        self._closed.append((head, operands))
        return self.unknown(len(self._closed) - 1)


class _Reader:
    """One version's formulas as terms."""

    def __init__(self, shared: _Shared, version: Version) -> None:
        self.shared, self.terms, self.version = shared, shared.terms, version
        self._helpers: dict[str, Cell] = {}

    def body(self, body: Formula | Cases) -> Cell:
        if isinstance(body, Formula):
            return self._excepted(body.expression, body.exceptions)
        found = self._value(body.otherwise) if body.otherwise else self.shared.lack(FAULT)
        for case in reversed(body.cases):
            found = self._chosen(self._value(case.when), self._value(case.formula), found)
        return found

    def _excepted(self, general: Expr, exceptions: tuple[Branch, ...]) -> Cell:
        found, conditions = self._value(general), [self._value(each.when) for each in exceptions]
        for exception, condition in zip(exceptions, conditions, strict=True):
            found = self._chosen(condition, self._excepted(exception.formula, exception.exceptions), found)
        if len(conditions) < 2:
            return found
        clash = self._applied(">", self._applied("count", *conditions), self.shared.number(1))
        return self._chosen(clash, self.shared.lack(FAULT), found)

    def _chosen(self, condition: Cell, then: Cell, otherwise: Cell) -> Cell:
        value, state = (self.terms.when(condition.value, *pair) for pair in zip(then, otherwise, strict=True))
        return Cell(value, self.terms.when(condition.state, condition.state, state))

    def _applied(self, name: str, *operands: Cell) -> Cell:
        """A fault counts only if it is certain."""
        value, is_fault = FUNCTIONS[name](self.terms, *(each.value for each in operands))
        states: list[Term] = [each.state for each in operands]
        states.append(self.terms.number(FAULT if is_fault is self.terms.true else 0))
        return Cell(value, reduce(self.terms.greatest, states))

    def _value(self, part: Expr) -> Cell:
        self.shared.splitter.step()
        findings, found = self.version.findings, self._unscaled(part)
        if part in findings.parts and findings.parts[part].kind == "boolean" and not found.value.is_truth:
            return self._applied("!=", found, self.shared.number(0))
        return self._applied("*", found, self.shared.number(findings.scales.get(part, 1)))

    def _unscaled(self, part: Expr) -> Cell:
        shared, version = self.shared, self.version
        if literal := version.findings.literals.get(part):
            if literal.value is None:
                return shared.lack(NOT_APPLICABLE)
            return shared.label(literal.value) if isinstance(literal.value, str) else shared.number(literal.value)
        match part:
            case Number():
                return shared.number(part.value * (part.unit.scale if part.unit else 1))
            case Name() if part.name in version.helpers:
                if part.name not in self._helpers:
                    self._helpers[part.name] = self.body(version.helpers[part.name])
                return self._helpers[part.name]
            case Name():
                return shared.unknown(part.name)
            case Operation():
                return self._operation(part.operator, [self._value(operand) for operand in part.operands])
            case Call():
                return self._call(part)
            case WhatIf():
                settings = sorted((name, value.value) for name, value in part.settings.items())
                pairs = sorted(part.bindings, key=lambda pair: pair[0].name)
                head = (part.rule.name, part.of_baseline, settings, [name.name for name, _ in pairs])
                return shared.closed(head, [self._value(value) for _, value in pairs])
            case Selection():
                return shared.closed([name.name for name, _ in part.picks], list(map(self._value, part.children)))
        return shared.unknown(part.text)

    def _operation(self, operator: str, operands: list[Cell]) -> Cell:
        match operator:
            case "if":
                return self._chosen(*operands)
            case "and":
                return self._chosen(operands[0], operands[1], self.shared.number(0))
            case "or":
                return self._chosen(operands[0], self.shared.number(1), operands[1])
            case "in":
                tests = (self._applied("=", operands[0], each) for each in operands[1:])
                return reduce(lambda one, other: self._applied("either", one, other), tests)
        return self._applied(operator, *operands)

    def _call(self, call: Call) -> Cell:
        name, keywords = call.function, dict(sorted(call.keywords.items()))
        if name == "refuse":
            return self.shared.lack(FAULT)
        words = {key: value.text.strip("\"'") for key, value in keywords.items() if key in _WORDS}
        operands = [*call.arguments, *(value for key, value in keywords.items() if key not in words)]
        values = [self._value(operand) for operand in operands]
        if name in ("min", "max"):
            return reduce(lambda one, other: self._applied(name, one, other), values)
        if name == "band":
            capped = self._applied("min", values[0], values[2]) if len(values) > 2 else values[0]
            return self._applied("max", self._applied("-", capped, values[1]), self.shared.number(0))
        if name == "round":
            return self._applied(f"round_half_{words.get('ties', 'up')}", *values)
        if name in PRIMITIVES and PRIMITIVES[name].kind in ("arithmetic", "transcendental", "rounding"):
            return self._applied(name, *values)
        along = {key: sorted(each.name for each in names) for key, names in call.along.items()}
        written = [single_spaced(call.arguments[0].text)] if name in _SEE_GAPS else []
        return self.shared.closed((name, along, words, list(keywords), written), values)
