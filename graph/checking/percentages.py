"""Which rules are percentages: those that say so, are written with `%`, or choose among, add or average others."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.checking.outcomes import Outcome, is_percent, number_written, outcomes
from ruletrace.graph.data.tables import table_cells
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.support.walks import components, reversed_edges, walk
from ruletrace.graph.syntax.definitions import (
    Body,
    Draw,
    InlineTable,
    Input,
    Rule,
    Solve,
    TableFile,
    bounds_of,
    results_of,
)
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.tree import Constant, Expr, Name, WhatIf, name_read
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.units import PURE


@dataclass
class _Evidence:
    """What some formulas say by themselves, and the rules and taken values that they hand on."""

    percent: bool = False
    other: bool = False
    rules: list[Rule] = field(default_factory=list)
    parameters: set[str] = field(default_factory=set)


class Percentages:
    def __init__(self, rules: Iterable[Rule], findings: Findings, dimensions: Mapping[str, Dimension]) -> None:
        self.rules = {rule.name: rule for rule in rules}
        self.findings, self.dimensions = findings, dimensions
        self._evidence: dict[Rule, _Evidence] = {}
        self._verdicts: dict[str | Expr, bool] = {}

    def __contains__(self, name: str) -> bool:
        if name not in self._verdicts:
            rule = self.rules.get(name)
            self._verdicts[name] = (
                rule is not None and self.is_pure(rule) and _verdict(self._spread, _Evidence(rules=[rule]))
            )
        return self._verdicts[name]

    def gives_one(self, formula: Expr) -> bool:
        if formula not in self._verdicts:
            self._verdicts[formula] = _verdict(self._spread, self._weigh([formula]))
        return self._verdicts[formula]

    def cells_of(self, body: Body) -> Cells | None:
        """A table's cells, unless they are in a publisher's file or cannot be read."""
        if isinstance(body, InlineTable) or (isinstance(body, TableFile) and not body.layout):
            with suppress(RuleError):
                return table_cells(body, self.dimensions)
        return None

    @cached_property
    def _spread(self) -> tuple[set[Rule], set[Rule]]:
        """The rules that may hand on a percentage, and those that may hand on something else."""
        callees = [rule for rule in self.rules.values() if rule.takes]
        # What a call hands on depends on which values its rule does, so those come first.
        order = [rule for group in components(callees, self._called_by) for rule in group]
        for rule in dict.fromkeys([*order, *self.rules.values()]):
            self._evidence[rule] = self._of_rule(rule)
        users = reversed_edges(self._evidence, lambda rule: self._evidence[rule].rules)
        percent = walk([rule for rule, own in self._evidence.items() if own.percent], lambda rule: users.get(rule, ()))
        other = walk([rule for rule, own in self._evidence.items() if own.other], lambda rule: users.get(rule, ()))
        return set(percent), set(other)

    def _called_by(self, rule: Rule) -> Iterator[Rule]:
        for part in walk(results_of(rule.body), lambda part: part.children):
            if isinstance(part, WhatIf) and part.rule.name in self.rules:
                yield self.rules[part.rule.name]

    def is_pure(self, rule: Rule) -> bool:
        kind = self.findings.rules[rule]
        return kind.kind in ("number", "any") and kind.unit in (None, PURE)

    def _of_rule(self, rule: Rule) -> _Evidence:
        body = rule.body
        if rule.shown_as == "number" or not self.is_pure(rule):
            return _Evidence(other=True)
        if rule.shown_as == "percent":
            return _Evidence(percent=True)
        if any(is_percent(bound.text) for bound in bounds_of(rule)):
            return _Evidence(percent=True)
        if isinstance(body, InlineTable | TableFile):
            cells = self.cells_of(body)
            written = cells is not None and cells.percent_sign is not None
            return _Evidence(percent=written, other=not written)
        if isinstance(body, Solve):
            return self._weigh([body.vary])
        evidence = self._weigh(results_of(body))
        if isinstance(body, Input | Draw) and not (evidence.percent or evidence.rules):
            evidence.other = True
        return evidence

    def _weigh(self, formulas: list[Expr]) -> _Evidence:
        found, has_bare = _Evidence(), False
        waiting = [outcome for formula in formulas for outcome in outcomes(formula)]
        for part, is_added in waiting:
            if (number := number_written(part)) is not None:
                found.percent |= is_percent(part.text)
                is_bare = bool(number) and not is_percent(part.text)
                has_bare |= is_bare
                # `1 + rate` is a factor.
                found.other |= is_bare and is_added and abs(number) >= 1
            elif isinstance(part, Name) and is_parameter(part.name):
                found.parameters.add(part.name)
            elif (name := name_read(part)) and (rule := self.rules.get(name.name)):
                found.rules.append(rule)
                waiting += (Outcome(each.part, each.is_added or is_added) for each in self._handed_back(part, rule))
            elif not (isinstance(part, Constant) and part.scalar.value is None):
                found.other = True
        found.other |= has_bare and not (found.percent or found.rules or found.parameters)
        return found

    def _handed_back(self, use: Expr, rule: Rule) -> Iterator[Outcome]:
        """The values given to a rule that it may give back as its result."""
        given = {name.name: value for name, value in use.bindings} if isinstance(use, WhatIf) else {}
        for parameter in rule.takes if rule in self._evidence else ():
            if parameter.key in self._evidence[rule].parameters and (
                value := given.get(parameter.key, parameter.default)
            ):
                yield from outcomes(value)


def _verdict(spread: tuple[set[Rule], set[Rule]], own: _Evidence) -> bool:
    percent, other = spread
    return (own.percent or not percent.isdisjoint(own.rules)) and not own.other and other.isdisjoint(own.rules)
