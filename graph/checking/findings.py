"""What checking learns, for lowering and for the trail."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction

from ruletrace.graph.checking.types import Type
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.syntax.definitions import Change, Rule
from ruletrace.graph.syntax.tree import Expr, WhatIf
from ruletrace.graph.values.calendars import Calendar
from ruletrace.graph.values.scalars import Scalar

Signature = tuple[Rule, tuple[Type, ...]]


@dataclass(frozen=True, eq=False)
class Specialisation:
    """A rule that takes values, as checked for one list of kinds and units.

    `rule` is a copy that has a type of its own, and `parameters` holds a rule for each value, by its local name.
    """

    rule: Rule
    parameters: dict[str, Rule]
    call: WhatIf | None = None
    problems: tuple[Problem, ...] = ()


@dataclass
class Findings:
    """`rules` and `parts` give the type of each rule, and of each part of a formula."""

    rules: dict[Rule, Type] = field(default_factory=dict)
    parts: dict[Expr, Type] = field(default_factory=dict)
    # What each quoted text or `value:` turned out to mean.
    literals: dict[Expr, Scalar] = field(default_factory=dict)
    # Bare numbers that take a unit from their surroundings, with that unit's scale.
    scales: dict[Expr, Fraction] = field(default_factory=dict)
    # The calendar of each `start_of` and `end_of`, and of each date that stands for the period which holds it.
    calendars: dict[Expr, Calendar] = field(default_factory=dict)
    periods: dict[Expr, Calendar] = field(default_factory=dict)
    calls: dict[Expr, Specialisation] = field(default_factory=dict)

    # The rest is shared by the findings of every specialisation.
    specialisations: dict[Signature, Specialisation] = field(default_factory=dict)
    # The same formula has other units in each specialisation, so each has findings of its own.
    local: dict[Rule, Findings] = field(default_factory=dict)
    # The changes to each rule that takes values, which every specialisation must check.
    amendments: dict[Rule, tuple[Change, ...]] = field(default_factory=dict)

    def within(self, rule: Rule | None) -> Findings:
        """The findings about the formulas of one rule."""
        return self.local.get(rule, self) if rule else self

    def for_specialisation(self) -> Findings:
        """Knows of the same rules, and of no formula."""
        return replace(self, parts={}, literals={}, scales={}, calendars={}, periods={}, calls={})

    def copy(self) -> Findings:
        whole = Findings(**{name: found.copy() for name, found in vars(self).items()})
        whole.local.update((rule, each._copied_into(whole)) for rule, each in self.local.items())
        return whole

    def _copied_into(self, whole: Findings) -> Findings:
        return replace(
            whole,
            parts=dict(self.parts),
            literals=dict(self.literals),
            scales=dict(self.scales),
            calendars=dict(self.calendars),
            periods=dict(self.periods),
            calls=dict(self.calls),
        )
