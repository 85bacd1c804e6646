"""Checks a rule that takes values, afresh for each list of kinds and units that it is called with."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from ruletrace.graph.checking.findings import Signature, Specialisation
from ruletrace.graph.checking.formulas import FormulaChecker
from ruletrace.graph.checking.types import ANY, Type
from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Span
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.support.walks import components
from ruletrace.graph.syntax.definitions import BASELINE, Change, Input, Rule, formulas_of
from ruletrace.graph.syntax.parameters import is_parameter, written_name
from ruletrace.graph.syntax.tree import Expr, Name, WhatIf, names_in

if TYPE_CHECKING:
    from ruletrace.graph.checking.rules import RuleChecker


class Specialiser:
    def __init__(self, owner: RuleChecker) -> None:
        self.owner, self.findings = owner, owner.findings
        # Inside a recurrence, guesses hold only until another rule's type is settled.
        self.guesses: dict[Signature, Type] = {}
        self.circular: set[Rule] = set()

    def unbound(self, checker: FormulaChecker, rule: Rule) -> Task[dict[str, Type]]:
        """What is known of each value before any call: its default's type, or nothing."""
        found = {}
        for parameter in rule.locals:
            kind = (yield checker.infer(parameter.default)) if parameter.default else ANY
            found[parameter.key] = replace(kind, dimension=None)
        return found

    def guess_call(self, guesser: FormulaChecker, call: WhatIf, rule: Rule) -> Task[Type]:
        types = yield self._arguments(guesser, call, rule)
        if types is None:
            return ANY
        if not types:
            return self.findings.rules.get(rule, ANY)
        if (rule, types) not in self.guesses:
            enforce("versions", len(self.guesses), call.span)
            self.guesses[rule, types] = yield self.owner.guess(rule, self._inside(guesser, rule, types))
        return self.guesses[rule, types]

    def check_call(self, checker: FormulaChecker, call: WhatIf, rule: Rule) -> Task[Type]:
        types = yield self._arguments(checker, call, rule)
        if types is None:
            return ANY
        if not types:
            return self.findings.rules.get(rule, ANY)
        if (rule, types) not in self.findings.specialisations:
            enforce("versions", len(self.findings.specialisations), call.span)
            self.findings.specialisations[rule, types] = yield self._specialise(call, rule, types)
        found = checker.findings.calls[call] = self.findings.specialisations[rule, types]
        checker.problems.add(*(_at_call(problem, call, rule, types) for problem in found.problems))
        return ANY if found.problems else self.findings.rules[found.rule]

    def check_change(self, rule: Rule, change: Change) -> Task[None]:
        self.findings.amendments[rule] = (*self.findings.amendments.get(rule, ()), change)
        for (original, types), each in list(self.findings.specialisations.items()):
            if original is rule and each.call:
                for problem in (yield self._check(each.rule, types, change)):
                    self.owner.problems.add(_at_call(problem, each.call, rule, types))

    def refuse_circles(self, rules: Iterable[Rule], change: Change | None = None) -> None:
        """A circle through a rule that takes nothing is left to the check of cycles, since it may be a recurrence."""

        def callees(rule: Rule) -> dict[Rule, Name]:
            changes = [
                *self.findings.amendments.get(rule, ()),
                *([change] if change and change.name == rule.name else []),
            ]
            bodies = (rule.body, *(each.body for each in changes))
            formulas = [*rule.defaults, *(formula for body in bodies for formula in formulas_of(body))]
            names = [name for name in names_in(formulas) if name.text != BASELINE]
            return {used: name for name in names if (used := self.owner.rules.get(name.name)) and used.locals}

        for members in components([rule for rule in rules if rule.locals], lambda rule: list(callees(rule))):
            marks = tuple(
                Mark(name.span) for rule in members for used, name in callees(rule).items() if used in members
            )
            if marks:
                self.circular.update(members)
                hint = "to repeat a step, write a recurrence with `previous`; in a change, `baseline` is the old value"
                self.owner.problems.add(Problem("E044", f"`{members[0].name}` calls itself", marks, hint))

    def _arguments(self, checker: FormulaChecker, call: WhatIf, rule: Rule) -> Task[tuple[Type, ...] | None]:
        if rule in self.circular:
            return None
        given = {name.name: value for name, value in call.bindings if is_parameter(name.name)}
        if fault := _fault_in_shape(call, rule, given):
            marks = (Mark(call.span), Mark(rule.span, "the rule is here"))
            checker.problems.add(Problem("E042", fault, marks, f"write {rule.usage}", checker.context))
            return None
        # A default is read where the rule is written, so its findings are not the caller's.
        types = yield self.unbound(replace(checker, findings=self.findings, problems=Problems()), rule)
        for parameter in rule.locals:
            if (value := given.get(parameter.key)) and parameter.default and types[parameter.key].is_settled:
                yield checker.give(value, types[parameter.key], f"`{parameter.name}`")
            elif value:
                types[parameter.key] = replace((yield checker.infer(value)), labels=None, dimension=None)
        return tuple(types.values())

    def _inside(self, checker: FormulaChecker, rule: Rule, types: tuple[Type, ...]) -> FormulaChecker:
        parameters = {parameter.key: kind for parameter, kind in zip(rule.locals, types, strict=True)}
        findings = self.findings.local.get(rule) or self.findings.for_specialisation()
        return replace(checker, findings=findings, problems=Problems(), parameters=parameters, baseline=None)

    def _specialise(self, call: WhatIf, rule: Rule, types: tuple[Type, ...]) -> Task[Specialisation]:
        copy, parameters = replace(rule), {}
        for parameter, kind in zip(rule.locals, types, strict=True):
            parameters[parameter.key] = stand_in = Rule(parameter.key, Input(), parameter.span, pack=rule.pack)
            self.findings.rules[stand_in] = kind
        result = yield self.owner.guess(rule, self._inside(self.owner.guesser, rule, types))
        self.findings.rules[copy] = replace(result, dimension=None)
        self.findings.local[copy] = self.findings.for_specialisation()
        problems: list[Problem] = []
        for change in (None, *self.findings.amendments.get(rule, ())):
            problems += yield self._check(copy, types, change)
        return Specialisation(copy, parameters, call, tuple(problems))

    def _check(self, copy: Rule, types: tuple[Type, ...], change: Change | None) -> Task[list[Problem]]:
        """Leaves out the errors that no call causes, which are reported once, for the rule itself."""
        errors: list[Problem] = yield self._errors(self._inside(self.owner.checker, copy, types), copy, change)
        if not errors:
            return errors
        blind = replace(copy)
        self.findings.rules[blind] = self.findings.rules[copy] if copy.unit else ANY
        checker = self._inside(self.owner.checker, blind, tuple(ANY for _ in types))
        anyway = {_place(problem) for problem in (yield self._errors(checker, blind, change))}
        return [problem for problem in errors if _place(problem) not in anyway]

    def _errors(self, checker: FormulaChecker, copy: Rule, change: Change | None) -> Task[list[Problem]]:
        checker.context = f"the change to {copy.name}" if change else copy.context
        checker.calendar = (change or copy).calendar
        checker.baseline = self.findings.rules[copy] if change else None
        yield self.unbound(checker, copy)
        yield self.owner.body(checker, copy, (change or copy).body, (change or copy).span)
        return checker.problems.errors


def _place(problem: Problem) -> tuple[str, tuple[Span, ...]]:
    return problem.code, tuple(mark.span for mark in problem.marks)


def _fault_in_shape(call: WhatIf, rule: Rule, given: dict[str, Expr]) -> str:
    if call.arguments:
        return f"this gives {len(call.arguments)} values, but `{rule.name}` takes only {len(rule.takes)}"
    for key, count in Counter(name.name for name, _ in call.bindings).items():
        if count > 1:
            return f"this gives `{written_name(key)}` to `{rule.name}` twice, by position and by name"
    missing = [f"`{each.name}`" for each in rule.takes if each.key not in given and not each.default]
    return f"this call of `{rule.name}` does not give {' or '.join(missing)}" if missing else ""


def _at_call(problem: Problem, call: WhatIf, rule: Rule, types: tuple[Type, ...]) -> Problem:
    given = " and ".join(f"`{each.name}` is {kind}" for each, kind in zip(rule.locals, types, strict=True))
    return replace(problem, marks=(*problem.marks, Mark(call.span, f"in this call of `{rule.name}`, {given}")))
