"""The kinds of periods: which calendar each belongs to, and what can be done with one."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ruletrace.graph.checking.types import ANY, DATE, NUMBER, Type
from ruletrace.graph.support.diagnostics import Mark, Problem, Span
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.syntax.tree import Call, Expr, Operation, Quoted
from ruletrace.graph.values.calendars import CALENDARS, TAX_YEARS, Calendar
from ruletrace.graph.values.dimensions import time_of
from ruletrace.graph.values.scalars import SHORT_PERIODS, kind_of_period
from ruletrace.graph.values.units import parse_unit

if TYPE_CHECKING:
    from ruletrace.graph.checking.formulas import FormulaChecker


def check_period_edge(checker: FormulaChecker, call: Call) -> Task[Type]:
    """`start_of` and `end_of`. A year that does not know its calendar has that of the pack where it is written."""
    period, time = call.arguments[0], time_of(checker.dimensions)
    own = checker.calendar or (time.calendar if time else None)
    kind = kind_of_period(period.value, own.kind if own else "") if isinstance(period, Quoted) else None
    found: Type = yield checker.infer(period, Type(kind) if kind else NUMBER)
    if found.kind in SHORT_PERIODS:
        checker.findings.calendars[call] = CALENDARS[found.kind]
    elif not (found.is_numeric and found.same_unit(NUMBER)):
        checker.complain("E040", f"`{call.function}` needs a year, a quarter or a month, not {found}", period)
    elif found.kind == "tax_year":
        checker.findings.calendars[call] = found.calendar or (own if own and own.kind == "tax_year" else TAX_YEARS)
    elif calendar := found.calendar or next(
        (each for each in (own, time and time.calendar) if each and each.is_yearly), None
    ):
        checker.findings.calendars[call] = calendar
    elif found.kind == "any":
        checker.findings.calendars[call] = TAX_YEARS
    else:
        hint = "write the day itself, as in date(2030, 1, 1)"
        checker.complain(
            "E031", "with no dimension of years, this could be a tax year or a calendar year", call, hint=hint
        )
    return DATE


def moved_period(checker: FormulaChecker, part: Operation) -> Type:
    """`month + 1`, or the number of months from one to another."""
    left, right = (checker.findings.parts[operand] for operand in part.operands)
    if left.kind == right.kind and part.operator == "-":
        return NUMBER
    if right.kind in SHORT_PERIODS and part.operator == "+":
        left, right = right, left
    if "any" in (left.kind, right.kind):
        return left if part.operator == "+" else ANY
    counts = right.same_unit(NUMBER) or right.same_unit(Type("number", parse_unit(left.kind)))
    if left.kind in SHORT_PERIODS and right.kind == "number" and counts:
        return Type(left.kind)
    hint = "a month or a quarter can move by a whole number, or be subtracted from another"
    return checker.complain("E040", f"`{part.operator}` cannot join {left} and {right}", *part.operands, hint=hint)


def with_calendar(total: Type, part: Operation, left: Type, right: Type) -> Type:
    """A year that is moved keeps its calendar, and a gap between two years has none."""
    calendar = left.calendar if not right.calendar else None
    if part.operator == "+" and not left.calendar:
        calendar = right.calendar
    return replace(total, calendar=calendar) if total.kind == "number" else total


def hint_for(found: Type, wanted: Type) -> str:
    """For two kinds that do not agree, if either is a period."""
    kinds = {found.kind, wanted.kind}
    if kinds.isdisjoint(SHORT_PERIODS) and not (found.calendar and wanted.calendar):
        return ""
    if "label" in kinds:
        return "write the period in quotes in the formula, or give a day in it"
    return "turn a period into a date with start_of or end_of; a date selects the period that holds it"


def warn_of_other_steps(checker: FormulaChecker, part: Expr, own: Calendar | None) -> None:
    """For a step in time that was written for periods of another length than the run's."""
    time = time_of(checker.dimensions)
    if own and time and time.calendar and own.months != time.calendar.months:
        message = f"this goes along `{time.name}`, a {time.calendar.unit_of_time} at a time"
        hint = f"it was written for {own.unit_of_time}s; say which dimension is meant with `along = …`"
        checker.complain("W041", message, part, hint=hint)


def warn_of_longer_periods(checker: FormulaChecker, rule: Rule, span: Span) -> None:
    """For dated law that was written to be read month by month, in a run whose time is years."""
    time, own = time_of(checker.dimensions), checker.calendar
    if own and time and time.calendar and own.months < time.calendar.months:
        message = f"`{rule.name}` is read once for each `{time.name}`, but it was written for {own.unit_of_time}s"
        hint = f"for each {own.unit_of_time}'s own law, read it in a what-if with `law_date = start_of(…)`"
        checker.problems.add(Problem("W041", message, (Mark(span),), hint, checker.context))
