"""What a trial holds fixed although a run need not, so that a proof about conditions may not rest on it."""

from __future__ import annotations

from collections.abc import Iterator

from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.graph.ir.nodes import Node, instance_of
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.support.diagnostics import some_of
from ruletrace.graph.syntax.definitions import Input
from ruletrace.graph.syntax.tree import Call
from ruletrace.graph.values.dimensions import RECORD, Dimension
from ruletrace.graph.values.groups import Groups

_ASK_THE_RUN = ("as_of", "supplied", "data_supplied")


def unsure_nodes(trials: Trials) -> tuple[set[Node], str]:
    """The nodes that may have any value, and the reason to give if a proof needs more than that."""
    if not trials.invariant.conditions:
        return set(), ""
    reasons = sorted({reason for node in trials.live if (reason := _why_unsure(trials, node))})
    if not reasons:
        return set(), ""
    # A branch that is dead in the trial may be taken in another run, and the inputs in it have not been varied.
    nodes = {node for node in cone([trials.verdict]) if _why_unsure(trials, node) or _is_unread_input(trials, node)}
    return nodes, f"it rests on {reasons[0]}"


def provisos_of(trials: Trials) -> Iterator[str]:
    """What a proof takes for granted, although nobody wrote it and a run need not keep to it."""
    if _rests_on_one_record(trials):
        yield "for one record"
    if not trials.invariant.conditions and (changed := trials.changed_inputs()):
        yield f"if no record gives {some_of([f'`{name}`' for name in changed])}"
    read = set(trials.simple_nodes)
    for each, feed in zip(trials.variables, trials.feeds, strict=True):
        if each.has_assumed_limits and trials.live[feed] in read:
            assert each.low is not None and each.high is not None
            yield f"for `{each.name}` from {each.text(each.low)} to {each.text(each.high)}"


def _rests_on_one_record(trials: Trials) -> bool:
    """Whether an invariant that names no file of records reads across them."""
    if trials.invariant.conditions or trials.plain.records:
        return False
    dimensions = trials.program.all_dimensions
    return any(_comes_from_records(dimensions[name]) for node in trials.live for name in _across(trials, node))


def _why_unsure(trials: Trials, node: Node) -> str:
    if node.op == "rule":
        instance = instance_of(node)
        is_replaced = instance.rule.name in trials.invariant.unsure and not instance.given_at
        return f"`{instance.rule.name}`, which a what-if or a solve can alter" if is_replaced else ""
    if isinstance(call := node.origin, Call) and call.function in _ASK_THE_RUN:
        return f"`{call.text}`, which differs from run to run"
    for dimension in (trials.program.all_dimensions[name] for name in _across(trials, node)):
        if _comes_from_records(dimension) or dimension.kind == "paths" or dimension.of_clauses:
            return f"the other values of `{dimension.declared_name}`, which differ from run to run"
    return ""


def _comes_from_records(dimension: Dimension) -> bool:
    return dimension.declared_name == RECORD or isinstance(dimension, Groups)


def _across(trials: Trials, node: Node) -> list[str]:
    """The dimensions whose coordinates, or whose other cells, a node reads."""
    if node.op == "coordinate":
        return [node.detail.dimension.name]
    if node.op == "select":
        return [node.detail]
    along = node.origin.along.values() if isinstance(node.origin, Call) else ()
    return [name.name for names in along for name in names if name.name in trials.program.all_dimensions]


def _is_unread_input(trials: Trials, node: Node) -> bool:
    return node.op == "rule" and node not in trials.live and isinstance(instance_of(node).rule.body, Input)
