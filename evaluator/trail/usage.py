"""Follows one cell's formula down to the other rules' cells that it actually used."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from math import prod
from typing import assert_never

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble, moved
from ruletrace.evaluator.execution.recording import REPLAYED, At
from ruletrace.evaluator.trail.members import members_read, own_reads
from ruletrace.graph.ir.infer_dimensions import span_of
from ruletrace.graph.ir.nodes import CumulateNode, MatrixNode, Node, ReduceNode, works_along
from ruletrace.graph.limits import enforce
from ruletrace.graph.syntax.primitives import ROUNDINGS
from ruletrace.graph.syntax.tree import Call

Place = tuple[Node, At]
_NOTED = ("passage", "data", "draw", "solve")
# Beyond this many, the terms that `where` leaves out of a sum are not counted one by one.
_MOST_TESTED = 2_000


@dataclass
class Usage:
    inputs: list[Place] = field(default_factory=list)
    # The passages, table cells, draws, solves and roundings on the way, outermost first.
    events: list[Place] = field(default_factory=list)
    omitted: int = 0
    # How many terms of sums were looked at.
    terms: int = 0


def usage_of(exact: Exact, node: Node, at: At, most_terms: int | None) -> Usage:
    """Of each sum, only the first `most_terms` terms are followed."""
    usage = Usage()
    seen: set[object] = set()
    waiting: list[Place] = [(node.args[0], at)]
    while waiting:
        node, at = waiting.pop()
        key = (node, *[at[name] for name in node.dims])
        if node.op == "constant" or key in seen:
            continue
        seen.add(key)
        if node.op == "rule":
            usage.inputs.append((node, at))
            continue
        if node.op in _NOTED or (node.op == "apply" and node.detail in ROUNDINGS):
            usage.events.append((node, at))
        waiting += reversed(list(_reads(exact, node, at, most_terms, usage)))
    return usage


def _reads(exact: Exact, node: Node, at: At, most: int | None, usage: Usage) -> Iterator[Place]:
    args = node.args
    match node.op:
        case "choose":
            yield args[0], at
            if not isinstance(selector := exact.value(args[0], at), Trouble):
                yield args[1 + int(selector)], at
        case "select" if node.detail not in args[0].dims:
            yield args[0], at
        case "select":
            if not isinstance(position := exact.value(args[1], at), Trouble):
                yield args[0], {**at, node.detail: int(position)}
            yield args[1], at
        case "reduce" if isinstance(node.origin, Call) and node.origin.function == "interpolate":
            # These only find the knots on either side, which are then selected.
            return
        case "reduce":
            yield from _terms(exact, node, at, most, usage)
        case "group" | "rank" | "accumulate":
            total, members = members_read(exact, node, at)
            followed = _counted(node, total if most is None else min(most, total), usage)
            usage.omitted += total - followed
            yield from (place for places in islice(members, followed) for place in places)
            yield from own_reads(node, at)
        case "follow":
            if not isinstance(link := exact.value(args[1], at), Trouble):
                yield args[0], {**at, node.detail.along: int(link)}
            yield args[1], at
        case "link":
            yield from ((key, at) for key in args)
        case "cumulate" | "matrix":
            cells, total = _cells_along(exact, node, at)
            followed = _counted(node, total if most is None else min(most, total), usage)
            usage.omitted += total - followed
            yield from ((args[0], cell) for cell in islice(cells, followed))
        case "apply" if node.detail in ("is_gap", "is_present"):
            # Lowering asks these only to steer; whichever branch is then taken reads what it needs.
            return
        case "trial" | "constant" | "coordinate" | "data" | "draw" | "block" | "feed":
            return
        case "apply" | "fault" | "lookup" | "position" | "limit" | "shift" | "rename" | "solve" | "rule" | "passage":
            yield from ((arg, moved(node, at)) for arg in args)
        case _:
            assert_never(node)


def _cells_along(exact: Exact, node: CumulateNode | MatrixNode, at: At) -> tuple[Iterator[At], int]:
    """The cells that a running total or a matrix function reads, and how many they are."""
    over = works_along(node)
    total = prod(len(exact.program.all_dimensions[name]) for name in over)
    if node.op == "matrix":
        return exact.positions(over, at), total
    places = range(at[over[0]], total) if node.detail.reverse else range(at[over[0]] + 1)
    return ({**at, over[0]: place} for place in places), len(places)


def _counted(node: Node, terms: int, usage: Usage) -> int:
    usage.terms += terms
    enforce("trail_cells", usage.terms, span_of(node))
    return terms


def _terms(exact: Exact, node: ReduceNode, at: At, most: int | None, usage: Usage) -> Iterator[Place]:
    operand, where, *share = node.args
    cells, total = exact.positions(node.detail.over, at), exact.terms_of(node)
    tested = followed = 0
    # Each further path would have to be replayed.
    over_paths = any(exact.program.all_dimensions[name].kind == "paths" for name in node.detail.over)
    most_tested = REPLAYED if over_paths else _MOST_TESTED
    most_tested = total if most is None else most if where.op == "constant" else most_tested
    _counted(node, total if most is None else min(most, total), usage)
    for cell in islice(cells, most_tested):
        tested += 1
        counts = exact.value(where, cell)
        if most is None or (followed if counts else tested - followed - 1) < most:
            yield where, cell
        if counts and not isinstance(counts, Trouble):
            followed += 1
            if most is None or followed <= most:
                yield operand, cell
            else:
                usage.omitted += 1
    usage.omitted += total - tested
    yield from ((arg, at) for arg in share)
