"""Why a cell has no value. A kernel follows that only toward an `exists` or the like, or a result that may be `none`.

A cell in doubt counts as a fault here, and either sends its lane to the array back end.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from functools import reduce
from math import inf

from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.values import Value
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import above, arguments, users_among
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP, NOT_APPLICABLE


def followed(members: Sequence[Node], made: Collection[Node], absences: Mapping[Node, Collection[int]]) -> set[Node]:
    """The nodes whose states are kept. `absences` holds the states that each input has."""
    inside, users = set(members), users_among(members)

    def is_source(node: Node) -> bool:
        return node not in inside or has_own_state(node)

    def between(state: int, starts: list[Node], ends: Collection[Node]) -> set[Node]:
        starts = [*starts, *(node for node, states in absences.items() if state in states)]
        return set(above(starts, users)).intersection(walk(ends, arguments, prune=is_source))

    inspected = [node.args[0] for node in members if is_inspection(node)]
    solves: list[Node] = [node for node in members if node.op == "solve"]
    return between(GAP, solves, inspected) | between(NOT_APPLICABLE, [], [*inspected, *made])


def has_own_state(node: Node) -> bool:
    """Whether its state owes nothing to those of its operands, any of which is a fault to it."""
    return node.op in ("reduce", "cumulate", "solve", "trial") or is_inspection(node)


def is_inspection(node: Node) -> bool:
    return node.op == "apply" and PRIMITIVES[node.detail].kind == "inspection"


def state_of(code: Code, value: Value) -> str:
    if value.state or value.is_finite:
        return value.state or code.literal(CLEAN)
    return code.pick(code.test("olt", code.size(value.number), inf), CLEAN, FAULT)


def first_of(code: Code, *values: Value) -> str:
    """The state of the first that is not clean."""
    states = [state_of(code, value) for value in reversed(values) if not value.is_finite]
    return reduce(
        lambda later, state: code.pick(code.test("one", state, CLEAN), state, later), states or [code.literal(CLEAN)]
    )


def worst_of(code: Code, result: Value, *operands: Value) -> str:
    """An operand's state wins, since the result then meant nothing."""
    states = [state_of(code, operand) for operand in operands if not operand.is_finite]
    return first_of(code, Value("", state=reduce(code.greatest, states)), result) if states else state_of(code, result)
