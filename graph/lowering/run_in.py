"""A projection whose entries expired before time starts is worked forward, a period at a time, to the first period."""

from __future__ import annotations

from dataclasses import replace
from datetime import date, timedelta

from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.lowering.formulas import lower
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.trampoline import Task, result_of
from ruletrace.graph.syntax.definitions import LAW_DATE
from ruletrace.graph.syntax.tree import Call
from ruletrace.graph.values.dimensions import Dimension


def steps_back_in_time(call: Call, time: Dimension) -> bool:
    along = call.along["along"][0].name if "along" in call.along else time.name
    return call.function == "previous" and len(call.arguments) == 1 and along == time.name


def value_before(scope: Scope, call: Call, time: Dimension, day: date) -> Task[Node]:
    """What `previous` reads from the period that holds `day`, where the period before that is not a coordinate."""
    first = time.period(0)[0]
    start = first.replace(year=day.year)
    if start > day:
        start = first.replace(year=day.year - 1)
    reads_start = scope.owner.holder.within_period == "start"
    earlier = start.replace(year=start.year - 1) if reads_start else start - timedelta(days=1)
    expansion = scope.expansion
    context = expansion.contexts.bind(scope.context, {LAW_DATE: expansion.date_binding(scope, earlier)})
    value = yield from result_of(lower(replace(scope, context=context, runs_in=False), call.arguments[0]))
    # An assumption that differs by period has no figure for a period before the first, and must not lend one.
    lowest, highest = (scope.reduce(extreme, [time.name], value) for extreme in ("minimum", "maximum"))
    message = f"`{scope.owner.holder.name}` must be projected from before the first `{time.name}`"
    hint = f"an assumption beneath it differs by `{time.name}`, so start `{time.name}` with the last figure enacted"
    return scope.when(scope.apply("=", lowest, highest), value, scope.fault("E061", message, hint=hint))
