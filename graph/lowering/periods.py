"""Between periods and days, in terms of core nodes."""

from __future__ import annotations

from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.values.calendars import CALENDAR_YEARS, TAX_YEARS, Calendar


def first_day(scope: Scope, calendar: Calendar, period: Node) -> Node:
    if calendar.is_yearly:
        return scope.apply("date", period, scope.constant(calendar.month), scope.constant(calendar.day))
    per_year = scope.constant(calendar.per_year)
    part = scope.apply("mod", period, per_year)
    year = scope.apply("/", scope.apply("-", period, part), per_year)
    month = _plus(scope, scope.apply("*", part, scope.constant(calendar.months)), 1)
    return scope.apply("date", year, month, scope.constant(1))


def last_day(scope: Scope, calendar: Calendar, period: Node) -> Node:
    return scope.apply("add_days", first_day(scope, calendar, _plus(scope, period, 1)), scope.constant(-1))


def period_holding(scope: Scope, calendar: Calendar, day: Node) -> Node:
    if calendar == TAX_YEARS:
        return scope.apply("tax_year_of", day)
    year = scope.apply("year_of", day)
    if calendar == CALENDAR_YEARS:
        return year
    if calendar.is_yearly:
        return scope.when(scope.apply("<", day, first_day(scope, calendar, year)), _plus(scope, year, -1), year)
    part = _plus(scope, scope.apply("month_of", day), -1)
    if calendar.months > 1:
        # By `mod`, since a trail would show a rounding as one that the rule makes.
        months = scope.constant(calendar.months)
        part = scope.apply("/", scope.apply("-", part, scope.apply("mod", part, months)), months)
    return scope.apply("+", scope.apply("*", year, scope.constant(calendar.per_year)), part)


def whole_period(scope: Scope, kind: str, period: Node) -> Node:
    """The result of moving a month or a quarter, which can move only by a whole number."""
    is_whole = scope.apply("=", scope.apply("mod", period, scope.constant(1)), scope.constant(0))
    return scope.when(is_whole, period, scope.fault("E070", f"a {kind} can move only by a whole number of {kind}s"))


def _plus(scope: Scope, value: Node, count: int) -> Node:
    return scope.apply("+", value, scope.constant(count))
