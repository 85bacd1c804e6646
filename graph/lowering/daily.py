"""Functions of each day's law: a what-if on `law_date` for each stretch of days over which the law stands still."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date, timedelta

from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.limits import enforce
from ruletrace.graph.linking.live_names import live_reach
from ruletrace.graph.lowering.formulas import fixed_day, lower
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.support.trampoline import Task, result_of
from ruletrace.graph.syntax.definitions import LAW_DATE
from ruletrace.graph.syntax.tree import Call

_DAY = timedelta(days=1)


@dataclass
class _ByStretch:
    """A formula's value in each stretch, and how many of that stretch's days lie between `first` and `last`."""

    stretch: str
    value: Node
    days: Node
    counts: Node
    first: Node
    last: Node


def lower_daily_average(scope: Scope, call: Call) -> Task[Node]:
    read: _ByStretch = yield _by_stretch(scope, call)
    total = scope.reduce("sum", [read.stretch], scope.apply("*", read.value, read.days), read.counts)
    wanted = _days_from(scope, read.first, read.last)
    covered = scope.apply("=", scope.reduce("sum", [read.stretch], read.days, read.counts), wanted)
    beyond = scope.fault("E063", "these days are not all inside the time dimension")
    average = scope.when(covered, scope.apply("/", total, wanted), beyond)
    backward = scope.apply("<", read.last, read.first)
    return scope.when(backward, scope.fault("E063", "the last day is before the first"), average)


def lower_variation(scope: Scope, call: Call) -> Task[Node]:
    """Law that comes into force or ceases inside a period changes within it too."""
    law_date, _ = scope.expansion.law_date(scope)
    if law_date or not scope.expansion.time:
        return scope.constant(0)
    read: _ByStretch = yield _by_stretch(scope, call)
    present = scope.apply("exists", read.value)
    ever, always = (scope.reduce(test, [read.stretch], present, read.counts) for test in ("any", "all"))
    least, most = (scope.reduce(end, [read.stretch], read.value, read.counts) for end in ("minimum", "maximum"))
    return scope.when(always, scope.apply("!=", least, most), ever)


def _by_stretch(scope: Scope, call: Call) -> Task[_ByStretch]:
    expansion, time = scope.expansion, scope.expansion.time
    periods = [time.period(position) for position in range(len(time))] if time else []
    if len(call.arguments) == 3:
        first = yield from result_of(lower(scope, call.arguments[1]))
        last = yield from result_of(lower(scope, call.arguments[2]))
    else:
        assert time is not None
        first, last = (scope.series(time.name, [period[end].toordinal() for period in periods]) for end in (0, 1))
    # An optional input that a what-if supplies can bring in more law, and so more stretches.
    supplied = tuple(sorted(expansion.reach.optional.intersection(scope.context.bindings)))
    starts, reach = _stretches(scope, call, periods, supplied)
    stretch = expansion.hidden_days(call, starts)
    opens = scope.series(stretch, [reach[0].toordinal(), *(day.toordinal() for day in starts[1:])])
    closes = scope.series(stretch, [*(day.toordinal() - 1 for day in starts[1:]), reach[1].toordinal()])
    days = _days_from(scope, scope.apply("max", opens, first), scope.apply("min", closes, last))
    counts = scope.apply(">", days, scope.constant(0))

    binding = expansion.day_binding(scope, call, stretch, supplied)
    on_each_day = scope.under(expansion.contexts.bind(scope.context, {LAW_DATE: binding}))
    value = yield from result_of(lower(on_each_day, call.arguments[0]))
    return _ByStretch(stretch, value, days, counts, first, last)


def _days_from(scope: Scope, first: Node, last: Node) -> Node:
    return scope.apply("+", scope.apply("-", last, first), scope.constant(1))


def _stretches(
    scope: Scope, call: Call, periods: list[tuple[date, date]], supplied: tuple[str, ...]
) -> tuple[list[date], tuple[date, date]]:
    """The day on which each stretch's law is read, and the first and last day that the stretches cover."""
    expansion = scope.expansion
    if (key := (call, scope.owner.holder, supplied)) not in expansion.law_days:
        reach = live_reach(expansion.reach, call.arguments[0], supplied)
        expansion.law_days[key] = reach.law_days(call.arguments[0], scope.findings.literals)
    changes = expansion.law_days[key]
    given = [day for argument in call.arguments[1:] if (day := fixed_day(scope, argument))]
    span = (given[0], max(given)) if len(given) == 2 else (periods[0][0], periods[-1][1]) if periods else None
    if changes is None:
        if span is None:
            message = "this reads `law_date` itself, so it needs two quoted dates or a time dimension"
            raise error("E031", message, call.span)
        enforce("days", (span[1] - span[0]).days, call.span)
        return [span[0] + _DAY * count for count in range((span[1] - span[0]).days + 1)], span
    changes = changes | {day for period in periods for day in (period[0], period[1] + _DAY)}
    if span and (len(given) == 2 or len(call.arguments) == 1):
        return sorted({span[0], *(day for day in changes if span[0] < day <= span[1])}), span
    days = sorted(day for day in changes if day > date.min)
    return [days[0] - _DAY if days else date.min, *days], (date.min, date.max)
