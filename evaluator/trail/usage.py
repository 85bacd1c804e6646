"""Follows one cell's formula down to the other rules' cells that it actually used."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from math import prod
from typing import assert_never

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble, moved
from ruletrace.evaluator.execution.recording import At, positions_on
from ruletrace.evaluator.trail.influence import CONDITION, size_of, slopes, term_slope
from ruletrace.evaluator.trail.members import members_read, own_reads
from ruletrace.evaluator.trail.terms import Place, Summary, Summed, Term, summary_of
from ruletrace.graph.ir.infer_dimensions import span_of
from ruletrace.graph.ir.nodes import CumulateNode, MatrixNode, Node, ReduceNode, works_along
from ruletrace.graph.limits import enforce
from ruletrace.graph.syntax.primitives import ROUNDINGS
from ruletrace.graph.syntax.tree import Call

__all__ = ["Place", "Usage", "usage_of"]

_NOTED = ("passage", "data", "draw", "solve")
# A node and its cell, the step's derivative by it, whether it is part of the value or only steers, and its term.
_Visit = tuple[Node, At, float, bool, Term | None]


@dataclass(slots=True)
class Usage:
    at: At = field(default_factory=dict)
    inputs: list[Place] = field(default_factory=list)
    # For each input: roughly the derivative by it, and whether it does more than choose a case.
    slopes: list[float] = field(default_factory=list)
    counts: list[bool] = field(default_factory=list)
    # The passages, table cells, draws, solves and roundings on the way, outermost first.
    events: list[Place] = field(default_factory=list)
    # The outermost sums. Each of their terms holds any within it.
    sums: list[Summary] = field(default_factory=list)
    omitted: int = 0
    # How many terms of sums were looked at.
    terms: int = 0


def usage_of(exact: Exact, node: Node, at: At, most_terms: int | None, largest: int | None = None) -> Usage:
    """A sum of more than `most_terms` is followed only into its `largest`, or into a few examples."""
    return _Walk(exact, most_terms, largest or most_terms or 0).follow(node, at)


def reads_of(exact: Exact, node: Node, at: At) -> Usage:
    """All that a cell reads, but not how much each part counts. That would need the run, which may be dear."""
    return _Walk(exact, None, 0).follow(node, at, slope=0.0)


class _Walk:
    def __init__(self, exact: Exact, most: int | None, largest: int) -> None:
        self.exact, self.most, self.largest = exact, most, largest
        self.usage = Usage()
        self.is_number = True

    def follow(self, top: Node, at: At, slope: float = 1.0) -> Usage:
        usage = self.usage
        usage.at = at
        self.is_number = top.op != "rule" or self.exact.program.findings.rules[top.detail.rule].kind == "number"
        seen: set[object] = set()
        numbers: dict[object, int] = {}
        waiting: list[_Visit] = [(top.args[0], at, slope, False, None)]
        while waiting:
            visit = node, at, slope, counts, term = waiting.pop()
            if node.op == "constant":
                continue
            key = node, positions_on(node.dims)(at)
            if is_new := (occasion := (key, id(term))) not in seen:
                seen.add(occasion)
            if node.op == "rule":
                number = numbers.setdefault(key, len(numbers))
                if number == len(usage.inputs):
                    usage.inputs.append((node, at))
                    usage.slopes.append(0.0)
                    usage.counts.append(False)
                usage.slopes[number] += slope
                usage.counts[number] |= counts
                if term is not None and is_new:
                    term.inputs.append((node, at))
            elif is_new:
                if node.op in _NOTED or (node.op == "apply" and node.detail in ROUNDINGS):
                    usage.events.append((node, at))
                waiting += reversed(self._reads(visit))
        return usage

    def _reads(self, visit: _Visit) -> list[_Visit]:
        node, at, slope, counts, term = visit
        exact, args = self.exact, node.args
        match node.op:
            case "passage":
                if node.detail.expression is not None:
                    counts = node.detail.role != "condition"
                return [(args[0], at, slope, counts, term)]
            case "apply" if node.detail in ("is_gap", "is_present"):
                # Lowering asks these only to steer; whichever branch is then taken reads what it needs.
                return []
            case "apply":
                own = slopes(exact, node, at) if slope else (0.0,) * len(args)
                return [(arg, at, slope * each, counts, term) for arg, each in zip(args, own, strict=True)]
            case "choose":
                steer = slope * CONDITION * size_of(exact, node, at) if slope and self.is_number else slope
                reads: list[_Visit] = [(args[0], at, steer, counts, term)]
                if not isinstance(selector := exact.value(args[0], at), Trouble):
                    reads.append((args[1 + int(selector)], at, slope, counts, term))
                return reads
            case "select" if node.detail not in args[0].dims:
                return [(args[0], at, slope, counts, term)]
            case "select":
                reads = [(args[1], at, 0.0, counts, term)]
                if not isinstance(position := exact.value(args[1], at), Trouble):
                    reads.insert(0, (args[0], {**at, node.detail: int(position)}, slope, counts, term))
                return reads
            case "reduce" if isinstance(node.origin, Call) and node.origin.function == "interpolate":
                # These only find the knots on either side, which are then selected.
                return []
            case "follow":
                reads = [(args[1], at, 0.0, False, term)]
                if not isinstance(link := exact.value(args[1], at), Trouble):
                    reads.insert(0, (args[0], {**at, node.detail.along: int(link)}, slope, counts, term))
                return reads
            case "reduce" | "cumulate" | "group" | "accumulate" if self.most is not None:
                return list(self._summarised(node, visit, self.most))
            case "reduce" | "cumulate" | "matrix":
                return [(arg, cell, 0.0, counts, term) for arg, cell in self._in_order(node, at)]
            case "group" | "rank" | "accumulate":
                total, members = members_read(exact, node, at)
                read = [place for places in islice(members, self._followed(node, total)) for place in places]
                return [(arg, cell, 0.0, counts, term) for arg, cell in (*read, *own_reads(node, at))]
            case "trial" | "constant" | "coordinate" | "data" | "draw" | "block" | "feed" | "gather":
                return []
            case "solve":
                # The root moves as far as the two sides do, in proportion.
                turn = slope * size_of(exact, node, at) / (abs(size_of(exact, args[0], at)) or 1)
                return [(arg, at, each, counts, term) for arg, each in zip(args, (-turn, turn, 0, 0), strict=False)]
            case "fault" | "lookup" | "position" | "link":
                return [(arg, at, 0.0, counts, term) for arg in args]
            case "limit" | "shift" | "rename" | "rule":
                return [(arg, moved(node, at), slope, counts, term) for arg in args]
            case _:
                assert_never(node)

    def _summarised(self, node: Summed, visit: _Visit, most: int) -> Iterator[_Visit]:
        _, at, slope, counts, outer = visit
        summary = summary_of(self.exact, node, at, most, self.largest)
        (outer or self.usage).sums.append(summary)
        self.usage.omitted += summary.omitted
        self._count(node, len(summary.terms))
        result = size_of(self.exact, node, at)
        # What decides whether a term counts: the `where`, and for a group the key.
        where = node.args[1 : {"reduce": 2, "group": 3}.get(node.op, 1)]
        for term in summary.terms:
            if term.is_followed:
                yield from ((arg, term.at, 0.0, False, outer) for arg in where)
                yield node.args[0], term.at, slope * term_slope(summary, term, result), counts, term
        yield from ((arg, cell, 0.0, False, outer) for cell in summary.left_out for arg in where)
        yield from ((arg, at, 0.0, counts, outer) for arg in node.args[1 + len(where) :])

    def _in_order(self, node: ReduceNode | CumulateNode | MatrixNode, at: At) -> Iterator[Place]:
        exact, over = self.exact, works_along(node)
        total = prod(len(exact.program.all_dimensions[name]) for name in over)
        cells = exact.positions(over, at)
        if node.op == "cumulate":
            places = range(at[over[0]], total) if node.detail.reverse else range(at[over[0]] + 1)
            cells, total = ({**at, over[0]: place} for place in places), len(places)
        for cell in islice(cells, self._followed(node, total)):
            counts = exact.value(node.args[1], cell) if node.op == "reduce" else 1.0
            yield from ((arg, cell) for arg in node.args[1:2])
            if counts and not isinstance(counts, Trouble):
                yield node.args[0], cell
        yield from ((arg, at) for arg in node.args[2:])

    def _followed(self, node: Node, total: int) -> int:
        followed = total if self.most is None else min(self.most, total)
        self._count(node, followed)
        self.usage.omitted += total - followed
        return followed

    def _count(self, node: Node, terms: int) -> None:
        self.usage.terms += terms
        enforce("trail_cells", self.usage.terms, span_of(node))
