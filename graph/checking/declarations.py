"""Checks that a rule's `min`, `max` and `shown_as` suit its kind and unit."""

from __future__ import annotations

from collections.abc import Iterator

from ruletrace.graph.checking.types import Type
from ruletrace.graph.support.diagnostics import Mark, Problem
from ruletrace.graph.syntax.definitions import Rule, bounds_of
from ruletrace.graph.values.percent import is_amount, percentage_for_amount, percentage_for_measure
from ruletrace.graph.values.units import PURE, clash_of_sign


def faults_in_declarations(rule: Rule, kind: Type) -> Iterator[Problem]:
    if rule.shown_as == "percent" and (kind.kind not in ("number", "any") or kind.unit not in (None, PURE)):
        message = f"`{rule.name}` is {kind}, so it cannot be shown as a percentage"
        yield Problem("E048", message, (Mark(rule.span),), "divide it by an amount in the same unit")
    for bound in bounds_of(rule):
        if rule.limits and not kind.same_kind(Type(rule.limits.kind)):
            yield Problem("E012", f"`{rule.name}` is {kind}, so `{bound.text}` cannot limit it", (Mark(bound.span),))
        elif "%" in bound.text and bound.value and is_amount(kind.unit):
            yield (percentage_for_amount if rule.limits else percentage_for_measure)(bound, kind.unit)
        elif rule.limits and (clash := clash_of_sign(bound.text, kind.unit)):
            yield Problem("E041", clash, (Mark(bound.span),))
