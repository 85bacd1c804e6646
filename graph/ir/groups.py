"""What must hold of the nodes for groups once dimensions are known, and running totals that feed themselves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

from ruletrace.graph.ir.infer_dimensions import located
from ruletrace.graph.ir.nodes import (
    NO_LINK,
    AccumulateNode,
    ApplyNode,
    Chain,
    ChooseNode,
    ConstantNode,
    FollowNode,
    Node,
)
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.support.walks import components


def check_groups(nodes: Sequence[Node]) -> Iterator[Problem]:
    for node in nodes:
        if node.op == "group" and node.detail.into in node.args[2].dims:
            into = node.detail.into
            hint = f"give it a rule that is each cell's own `{into}`, not the dimension itself"
            yield located(node, "E078", f"`at` says which `{into}` a cell is in, so it cannot vary by `{into}`", hint)
        elif node.op == "group" and len(node.args) == 4 and node.args[3].dims & set(node.detail.over):
            yield located(node, "E031", "a percentile's share cannot vary along the dimension that it ranks")
        elif node.op == "rank" and _scale_of(node).dims & set(node.detail.over):
            what = "a percentile's share" if node.detail.function == "percentile" else "the number of groups"
            yield located(node, "E031", f"{what} cannot vary along the dimension that it ranks")


def _scale_of(rank: Node) -> Node:
    """The share or the number of groups as it was written. A share may vary from group to group."""
    scale = rank.args[4]
    return scale.args[0] if scale.op == "select" and scale.args[1] is rank.args[2] else scale


def unroll_running_totals(nodes: list[Node]) -> None:
    """A running total that is part of a recurrence becomes a step of it: its own last value, and one more term."""
    if not any(node.op == "accumulate" for node in nodes):
        return
    for component in list(components(nodes, lambda node: node.args)):
        for node in component:
            if node.op == "accumulate" and len(component) > 1:
                made = _as_recurrence(node)
                for user in nodes:
                    user.args = [made[0] if arg is node else arg for arg in user.args]
                nodes.remove(node)
                nodes += made


def _as_recurrence(node: AccumulateNode) -> list[Node]:
    (x, link), running, about = node.args, node.detail, (node.owner, node.origin)
    is_sum = running.function == "sum"
    start, no_link = ConstantNode([], Fraction(0 if is_sum else 1), *about), ConstantNode([], Fraction(NO_LINK), *about)
    is_first = ApplyNode([link, no_link], "=", *about, link.dims)
    before = FollowNode([], Chain(running.along, 1 if running.reverse else -1), *about, node.dims)
    so_far = ChooseNode([is_first, before, start], None, *about, node.dims)
    total = ApplyNode([so_far, x], "+" if is_sum else "*", *about, node.dims)
    before.args = [total, link]
    return [total, so_far, before, is_first, start, no_link]
