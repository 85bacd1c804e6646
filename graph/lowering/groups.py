"""`into`, `within` and `weight` in terms of core nodes."""

from __future__ import annotations

from collections.abc import Mapping

from ruletrace.graph.ir.nodes import (
    NO_LINK,
    AccumulateNode,
    Chain,
    FollowNode,
    Grouping,
    GroupNode,
    Link,
    LinkNode,
    Node,
    PositionNode,
    Ranking,
    RankNode,
    ReduceNode,
    Reduction,
    Running,
    SelectNode,
)
from ruletrace.graph.lowering.formulas import lower
from ruletrace.graph.lowering.members import position_in, read_at, standing_alone
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.tree import Call, keys_of
from ruletrace.graph.values.groups import Groups, LoneRecord

_OFFSETS = {"previous": -1, "next": 1}


def is_grouped(call: Call) -> bool:
    return call.function == "quantile_group" or not {"into", "within", "weight"}.isdisjoint(
        {*call.along, *call.keywords}
    )


def lower_grouped(scope: Scope, call: Call) -> Task[Node]:
    first_made = len(scope.expansion.fresh)
    values: list[Node] = []
    for argument in call.arguments:
        values.append((yield lower(scope, argument)))
    given: dict[str, Node] = {}
    for keyword in ("where", "weight"):
        if keyword in call.keywords:
            given[keyword] = yield lower(scope, call.keywords[keyword])
    own = set(scope.expansion.fresh[first_made:])
    time, names = scope.expansion.time, call.along.get("over") or call.along.get("along")
    over = tuple(name.name for name in names) if names else (time.name if time else "",)
    is_alone = "within" in call.keywords and isinstance(scope.expansion.dimensions[over[0]], LoneRecord)
    keys: list[Node] = []
    for key in keys_of(call):
        keys.append((yield lower(scope, key)))
    if call.function == "quantile_group":
        return _quantile_group(scope, over, values, given, [] if is_alone else keys)
    if is_alone:
        return _alone(scope, call, values, keys)
    if keys:
        return _within(scope, call, over[0], values, keys)
    reducer = _Reducer(scope, over)
    if "into" in call.along:
        reducer.into = into = call.along["into"][0].name
        reducer.position = position = yield _own_position(scope, call, into)
        if FUNCTIONS[call.function].family == "edge":
            return _edge_of_group(scope, call.function, reducer, values[0])
        values[0] = read_at(scope, values[0], into, position, own)
        given = {keyword: read_at(scope, node, into, position, own) for keyword, node in given.items()}
        if call.function == "slope":
            x = read_at(scope, values[1], into, position, own)
            return _slope_of_group(reducer, values[0], x, given.get("where") or scope.constant(1))
    return _reduction(reducer, call.function, values, given.get("where") or scope.constant(1), given.get("weight"))


def _own_position(scope: Scope, call: Call, into: str) -> Task[Node]:
    """Where on `into` each cell belongs."""
    if "at" in call.keywords:
        at = call.keywords["at"]
        return position_in(scope.at(at), into, (yield lower(scope, at)), at)
    groups = scope.expansion.dimensions[into]
    assert isinstance(groups, Groups)
    return position_in(scope, into, scope.expansion.rule(groups.of, scope.context), None)


class _Reducer:
    """Reduces along some dimensions, either wholly or into the groups that `position` numbers."""

    def __init__(self, scope: Scope, over: tuple[str, ...]) -> None:
        self.scope, self.over, self.into = scope, over, ""
        self.position: Node = scope.constant(0)

    def __call__(self, function: str, x: Node, where: Node, *share: Node) -> Node:
        if not self.into:
            return self.scope.node(ReduceNode, x, where, *share, detail=Reduction(function, self.over))
        grouping = Grouping(function, self.over, self.into)
        return self.scope.node(GroupNode, x, where, self.position, *share, detail=grouping)


def _reduction(reduce: _Reducer, function: str, values: list[Node], where: Node, weight: Node | None) -> Node:
    scope, (x, *share) = reduce.scope, values
    if weight is None:
        return reduce(function, x, where, *share)
    weight = _checked_weight(scope, weight)
    if function == "percentile":
        wanted = _between(scope, share[0], "E084", "a percentile's share must be from 0 to 1")
        if reduce.into:
            wanted = read_at(scope, wanted, reduce.into, reduce.position, set())
        reached = scope.node(RankNode, x, where, reduce.position, weight, wanted, detail=Ranking(function, reduce.over))
        return reduce("minimum", x, scope.both(where, reached))
    weighted = reduce("sum", scope.apply("*", x, weight), where)
    if function == "sum":
        return weighted
    total = reduce("sum", weight, where)
    return scope.apply(
        "/", weighted, scope.when(scope.apply("=", total, scope.constant(0)), scope.constant(None), total)
    )


def _slope_of_group(reduce: _Reducer, y: Node, x: Node, where: Node) -> Node:
    scope = reduce.scope
    x_offset, y_offset = (
        scope.apply("-", value, read_at(scope, reduce("mean", value, where), reduce.into, reduce.position, set()))
        for value in (x, y)
    )
    rise, run = (reduce("sum", scope.apply("*", x_offset, other), where) for other in (y_offset, x_offset))
    return scope.apply("/", rise, run)


def _checked_weight(scope: Scope, weight: Node) -> Node:
    refusal = scope.fault("E083", "a weight cannot be negative", hint="correct it, or leave it out with `where`")
    # Reading the weight gives the fault its dimensions, so that the message can name the record.
    refusal.args = [weight]
    return scope.when(scope.apply("<", weight, scope.constant(0)), refusal, weight)


def _between(scope: Scope, share: Node, code: str, message: str) -> Node:
    below, above = scope.apply("<", share, scope.constant(0)), scope.apply(">", share, scope.constant(1))
    return scope.when(scope.apply("either", below, above), scope.fault(code, message), share)


def _quantile_group(
    scope: Scope, over: tuple[str, ...], values: list[Node], given: Mapping[str, Node], keys: list[Node]
) -> Node:
    (x, count), one = values, scope.constant(1)
    refusal = scope.fault("E084", "the number of groups must be a whole number, and at least 1")
    is_whole = scope.both(
        scope.apply(">=", count, one), scope.apply("=", scope.apply("mod", count, one), scope.constant(0))
    )
    weight = _checked_weight(scope, given["weight"]) if "weight" in given else one
    key = scope.node(LinkNode, *keys, detail=Link(over[0], "first")) if keys else scope.constant(0)
    ranked = (x, given.get("where", one), key, weight, scope.when(is_whole, count, refusal))
    found = scope.node(RankNode, *ranked, detail=Ranking("quantile_group", over))
    return scope.when(given["where"], found, scope.constant(None)) if "where" in given else found


def _edge_of_group(scope: Scope, function: str, reduce: _Reducer, x: Node) -> Node:
    (along,) = reduce.over
    places = scope.node(PositionNode, scope.coordinate(along), detail=scope.expansion.axis(along))
    place = reduce("minimum" if function == "first" else "maximum", places, scope.constant(1))
    operand, hidden = scope.hide(x, along)
    found = scope.node(SelectNode, operand, place, detail=hidden)
    return scope.when(scope.apply("exists", place), found, scope.constant(None))


def _no_neighbour(scope: Scope, call: Call) -> Node:
    place = "first" if call.function == "previous" else "last"
    message = f"there is no {call.function} value at the {place} of each `{call.keywords['within'].text}`"
    return scope.fault("E061", message, hint=f"give `{call.function}` a second argument to stand in there")


def _alone(scope: Scope, call: Call, values: list[Node], keys: list[Node]) -> Node:
    """With no records there is one, and it is its own group. No key is needed, and the result is not by record."""
    if FUNCTIONS[call.function].family == "step":
        value = values[1] if len(values) > 1 else _no_neighbour(scope, call)
    elif FUNCTIONS[call.function].family == "running":
        value = scope.apply("+", values[0], scope.constant(0))
    else:
        value = values[0]
    return standing_alone(scope, value, [values[0], *keys])


def _within(scope: Scope, call: Call, along: str, values: list[Node], keys: list[Node]) -> Node:
    family = FUNCTIONS[call.function].family
    if family == "running":
        reverse = "reverse" in call.keywords and call.keywords["reverse"].text == "true"
        link = scope.node(LinkNode, *keys, detail=Link(along, "next" if reverse else "previous"))
        running = Running(call.function.removeprefix("cumulative_"), along, reverse)
        return scope.node(AccumulateNode, values[0], link, detail=running)
    link = scope.node(LinkNode, *keys, detail=Link(along, call.function))
    found = scope.node(FollowNode, values[0], link, detail=Chain(along, _OFFSETS.get(call.function, 0)))
    if family == "edge":
        return found
    stand_in = values[1] if len(values) > 1 else _no_neighbour(scope, call)
    return scope.when(scope.apply("=", link, scope.constant(NO_LINK)), stand_in, found)
