"""Built-in functions in terms of core nodes."""

from __future__ import annotations

from dataclasses import replace

from ruletrace.graph.ir.nodes import (
    CumulateNode,
    FaultNode,
    Matrix,
    MatrixNode,
    Node,
    ReduceNode,
    Reduction,
    Refusal,
    Running,
    SelectNode,
    Shift,
    ShiftNode,
)
from ruletrace.graph.lowering.daily import lower_daily_average, lower_variation
from ruletrace.graph.lowering.formulas import lower, lower_leaf
from ruletrace.graph.lowering.groups import is_grouped, lower_grouped
from ruletrace.graph.lowering.periods import first_day, last_day
from ruletrace.graph.lowering.run_in import steps_back_in_time, value_before
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.lowering.supplied import lower_supplied
from ruletrace.graph.support.trampoline import Task, result_of
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.tree import Call, Quoted
from ruletrace.graph.values.cells import GAP


def lower_call(scope: Scope, call: Call) -> Task[Node]:
    family = FUNCTIONS[call.function].family
    if is_grouped(call):
        return (yield from lower_grouped(scope, call))
    if family == "daily":
        return (yield from lower_daily_average(scope, call))
    if family == "variation":
        return (yield from lower_variation(scope, call))
    if family == "given":
        return lower_supplied(scope, call)
    time, opening = scope.expansion.time, None
    if scope.runs_in and time and steps_back_in_time(call, time):
        if day := scope.expansion.law_date(scope)[1]:
            return (yield from value_before(scope, call, time, day))
        opening = yield from value_before(replace(scope, parts={}), call, time, time.period(0)[0])
    values: list[Node] = []
    for argument in call.arguments[family == "refusal" :]:
        values.append(lower_leaf(scope, argument) or (yield lower(scope, argument)))
    keywords: dict[str, Node] = {}
    for keyword in ("where", "at"):
        if keyword in call.keywords:
            keywords[keyword] = yield from result_of(lower(scope, call.keywords[keyword]))
    along = call.along["along"][0].name if "along" in call.along else time.name if time else ""
    over = tuple(name.name for name in call.along.get("over", ()))
    match family:
        case "reduction":
            where = keywords.get("where") or scope.constant(1)
            return scope.node(ReduceNode, values[0], where, *values[1:], detail=Reduction(call.function, over))
        case "slope":
            return _slope(scope, values[0], values[1], over, keywords.get("where"))
        case "running":
            reverse = "reverse" in call.keywords and call.keywords["reverse"].text == "true"
            running = Running(call.function.removeprefix("cumulative_"), along, reverse)
            return scope.node(CumulateNode, values[0], detail=running)
        case "step":
            return _step(scope, call.function, along, values[0], values[1] if len(values) > 1 else opening)
        case "edge":
            operand, hidden = scope.hide(values[0], along)
            position = 0 if call.function == "first" else len(scope.expansion.dimensions[along]) - 1
            return scope.node(SelectNode, operand, scope.constant(position), detail=hidden)
        case "interpolation":
            return _interpolation(scope, values[0], along, keywords["at"], _word(call, "outside", ""))
        case "component":
            return scope.node(MatrixNode, values[0], detail=Matrix(call.function, along, over[0]))
        case "period":
            edge = first_day if call.function == "start_of" else last_day
            return edge(scope, scope.findings.calendars[call], values[0])
        case "refusal":
            types = scope.findings.parts
            holes = tuple((name.text, types[name]) for name in call.arguments[1:])
            return scope.node(FaultNode, *values, detail=Refusal("E060", call.arguments[0].text[1:-1], holes=holes))
        case "as_of":
            if day := scope.context.world.law_as_of:
                return scope.constant(day.toordinal())
            hint = "give `--law-as-of`, or `law_as_of` in pack.yaml; or test for it with `exists(as_of())`"
            return scope.fault("E047", "this run has no `law_as_of`", GAP, hint)
        case "supplied":
            return scope.constant(scope.expansion.data_folder is not None)
    return _cell_by_cell(scope, call, values)


def _word(call: Call, keyword: str, default: str) -> str:
    word = call.keywords.get(keyword)
    return word.value if isinstance(word, Quoted) else default


def _cell_by_cell(scope: Scope, call: Call, values: list[Node]) -> Node:
    match call.function:
        case "min" | "max":
            node = values[0]
            for value in values[1:]:
                node = scope.apply(call.function, node, value)
            return node
        case "band":
            capped = scope.apply("min", values[0], values[2]) if len(values) == 3 else values[0]
            return scope.apply("max", scope.apply("-", capped, values[1]), scope.constant(0))
        case "round":
            return scope.apply(f"round_half_{_word(call, 'ties', 'up')}", *values)
        case "add_months":
            return scope.apply(f"add_months_or_{_word(call, 'missing_day', '')}", *values)
        case "days_between":
            return scope.apply("-", values[1], values[0])
    return scope.apply(call.function, *values)


def _step(scope: Scope, function: str, along: str, operand: Node, stand_in: Node | None = None) -> Node:
    count = len(scope.expansion.dimensions[along])
    offset, edge, word = (-1, 0, "first") if function == "previous" else (1, count - 1, "last")
    if stand_in is None:
        hint = f"give `{function}` a second argument to stand in there"
        stand_in = scope.fault("E061", f"there is no {function} value at the {word} `{along}`", hint=hint)
    at_edge = scope.apply("=", scope.coordinate(along), scope.constant(scope.expansion.axis(along).value(edge)))
    return scope.when(at_edge, stand_in, scope.node(ShiftNode, operand, detail=Shift(along, offset)))


def _slope(scope: Scope, y: Node, x: Node, over: tuple[str, ...], where: Node | None) -> Node:
    x_offset, y_offset = (scope.apply("-", value, scope.reduce("mean", over, value, where)) for value in (x, y))
    rise, run = (scope.reduce("sum", over, scope.apply("*", x_offset, other), where) for other in (y_offset, x_offset))
    return scope.apply("/", rise, run)


def _interpolation(scope: Scope, operand: Node, along: str, target: Node, outside: str) -> Node:
    values, hidden = scope.hide(operand, along)
    knot, present = scope.coordinate(hidden), scope.apply("is_present", values)

    def nearest(extreme: str, comparison: str, limit: Node) -> Node:
        return scope.reduce(extreme, [hidden], knot, scope.both(present, scope.apply(comparison, knot, limit)))

    def line(low: Node, high: Node) -> Node:
        start, end = scope.pick(values, hidden, low), scope.pick(values, hidden, high)
        share = scope.apply("/", scope.apply("-", target, low), scope.apply("-", high, low))
        between = scope.apply("+", start, scope.apply("*", scope.apply("-", end, start), share))
        return scope.when(scope.apply("=", low, high), start, between)

    first, last = (scope.reduce(extreme, [hidden], knot, present) for extreme in ("minimum", "maximum"))
    if outside == "flat":
        before, after = scope.pick(values, hidden, first), scope.pick(values, hidden, last)
    elif outside == "linear":
        before, after = line(first, nearest("minimum", ">", first)), line(nearest("maximum", "<", last), last)
    else:
        hint = 'add `outside = "flat"` to hold the nearest value'
        before = after = scope.fault("E062", f"this interpolates beyond the known values of `{along}`", hint=hint)
    inside = line(nearest("maximum", "<=", target), nearest("minimum", ">=", target))
    found = scope.when(
        scope.apply("<", target, first), before, scope.when(scope.apply(">", target, last), after, inside)
    )
    enough = scope.apply(">", scope.reduce("sum", [hidden], present), scope.constant(outside == "linear"))
    return scope.when(enough, found, scope.fault("E062", f"too few values of `{along}` are known to interpolate"))
