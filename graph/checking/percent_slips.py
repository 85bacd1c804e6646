"""Finds each bare number above 1 that is given for a percentage, and each percentage given for a sum in pounds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

from ruletrace.graph.checking.outcomes import is_percent, number_written, outcomes, percentage_in
from ruletrace.graph.checking.percentages import Percentages
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.syntax.definitions import (
    Body,
    Change,
    InlineTable,
    Rule,
    bounds_of,
    formulas_of,
    results_of,
)
from ruletrace.graph.syntax.parameters import is_parameter, written_name
from ruletrace.graph.syntax.precedence import COMPARISONS
from ruletrace.graph.syntax.tree import Expr, Name, Operation, WhatIf, walk
from ruletrace.graph.values.percent import Written, bare_number_warning, percentage_for_amount
from ruletrace.graph.values.units import parse_unit

_POUNDS = parse_unit("GBP")


class SlipFinder:
    def __init__(self, percentages: Percentages) -> None:
        self.percentages, self.rules = percentages, percentages.rules

    def in_rules(self, rules: Iterable[Rule], changes: Iterable[Change]) -> Iterator[Problem]:
        for rule in rules:
            yield from self.in_body(rule.name, rule.body)
            for bound in bounds_of(rule):
                if abs(bound.value) > 1 and not is_percent(bound.text) and rule.name in self.percentages:
                    yield bare_number_warning(rule.name, bound)
        for change in changes:
            yield from self.in_body(change.name, change.body)

    def in_body(self, name: str, body: Body) -> Iterator[Problem]:
        if name in self.percentages:
            yield from (bare_number_warning(name, written) for written in self._bare_in(body))
        yield from self._percentages_for_pounds(name, results_of(body))
        for formula in formulas_of(body):
            yield from self.in_what_ifs(formula)

    def in_what_ifs(self, formula: Expr) -> Iterator[Problem]:
        for call in (part for part in walk(formula) if isinstance(part, WhatIf)):
            callee = self.rules.get(call.rule.name)
            defaults = {each.key: each.default for each in callee.locals} if callee else {}
            for name, value in call.bindings:
                yield from self._percentages_for_pounds(name.name, [value])
                default = defaults.get(name.name)
                if self.percentages.gives_one(default) if default else name.name in self.percentages:
                    yield from (bare_number_warning(written_name(name.name), each) for each in self._bare([value]))
                elif callee and not default and is_parameter(name.name):
                    bare = list(_bare_numbers(value))
                    if bare and self._takes_a_percentage(callee, name.name):
                        yield from (bare_number_warning(written_name(name.name), each) for each in bare)

    def _takes_a_percentage(self, rule: Rule, key: str) -> bool:
        """For a value with no default: whether its rule treats it as one, or else every other call gives one."""
        if rule.shown_as == "percent" and any(_is_among(key, [each]) for each in results_of(rule.body)):
            return True
        for part in (part for formula in formulas_of(rule.body) for part in walk(formula)):
            alike = list(part.children) if isinstance(part, Operation) and part.operator in COMPARISONS else [part]
            if _is_among(key, alike) and any(map(self.percentages.gives_one, alike)):
                return True
        others = [value for value in self._given[key] if number_written(value) is None or is_percent(value.text)]
        return bool(others) and all(map(self.percentages.gives_one, others))

    @cached_property
    def _given(self) -> defaultdict[str, list[Expr]]:
        """What the rules' own calls give for each value."""
        found = defaultdict(list)
        for part in (part for rule in self.rules.values() for each in formulas_of(rule.body) for part in walk(each)):
            for name, value in part.bindings if isinstance(part, WhatIf) else ():
                found[name.name].append(value)
        return found

    def _percentages_for_pounds(self, name: str, formulas: Iterable[Expr]) -> Iterator[Problem]:
        """`value: £5` with no `unit` is a pure number, so the check of units lets a percentage stand for it."""
        rule = self.rules.get(name)
        if rule is None or rule.unit:
            return
        written = [each.text for each in results_of(rule.body) if not each.children]
        written += [cell.text for _, cell in rule.body.rows] if isinstance(rule.body, InlineTable) else []
        if any("£" in text for text in written) and self.percentages.is_pure(rule):
            yield from (percentage_for_amount(each, _POUNDS) for each in map(percentage_in, formulas) if each)

    def _bare_in(self, body: Body) -> Iterator[Written]:
        yield from self._bare(results_of(body))
        yield from self._bare_cell(body)

    def _bare_cell(self, body: Body) -> Iterator[Written]:
        if (cells := self.percentages.cells_of(body)) and cells.bare_above_one:
            yield cells.bare_above_one

    def _bare(self, formulas: list[Expr]) -> Iterator[Written]:
        """Follows any rule that is simply handed on, since that is another way to supply a number."""
        seen: set[Rule] = set()
        for formula in formulas:
            yield from _bare_numbers(formula)
            for part, is_added in outcomes(formula):
                if isinstance(part, Name) and not is_added and part.name not in self.percentages:
                    rule = self.rules.get(part.name)
                    if rule and rule not in seen and not rule.shown_as:
                        seen.add(rule)
                        formulas += (each for each in results_of(rule.body) if not each.children)
                        yield from self._bare_cell(rule.body)


def _bare_numbers(formula: Expr) -> Iterator[Written]:
    for part, _ in outcomes(formula):
        if (number := number_written(part)) is not None and abs(number) > 1 and not is_percent(part.text):
            yield Written(part.text, number, part.span)


def _is_among(key: str, formulas: Iterable[Expr]) -> bool:
    return any(isinstance(part, Name) and part.name == key for each in formulas for part, _ in outcomes(each))
