"""Works out one cell of any node, by itself and in exact fractions, independently of the array back end."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from math import prod
from typing import assert_never

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.arrays.reductions import MATRIX_FUNCTIONS
from ruletrace.evaluator.exact.functions import NEED_A_TERM, apply
from ruletrace.evaluator.exact.groups import GroupCells
from ruletrace.evaluator.exact.long_fractions import second_opinion
from ruletrace.evaluator.exact.values import Trouble, Value, combined, failure, is_within, leaf_value, moved, worst
from ruletrace.evaluator.execution.recording import At, Recording, positions_on
from ruletrace.evaluator.numerics.roots import find_roots
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.infer_dimensions import span_of
from ruletrace.graph.ir.nodes import (
    ApplyNode,
    CumulateNode,
    LimitNode,
    LookupNode,
    MatrixNode,
    Node,
    PositionNode,
    ReduceNode,
    SolveNode,
    TrialNode,
)
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.limits import exceeded, limit
from ruletrace.graph.program import Program
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.support.trampoline import Task, finish
from ruletrace.graph.values.cells import FAULT, GAP, NOT_APPLICABLE

# A reduction of more terms than this is taken from the run.
WIDE = 200
# So is the rest of a running total, once this many of its cells have been followed.
LONG = 10_000
_REMEMBERED = ("rule", "passage", "reduce", "cumulate", "solve", "group", "rank", "accumulate")


class Exact:
    """With a recording, it borrows the run's value of whatever would be slow or senseless in fractions.

    That is a wide sum, whatever follows a draw or a solve, and any rule once `allowance` nodes have been worked out.
    """

    def __init__(self, program: Program, recording: Recording | None = None, allowance: float = float("inf")) -> None:
        self.program, self.recording, self.allowance = program, recording, allowance
        # Goes up whenever a borrowed value or a float is used, so a caller can tell whether a result rests on any.
        self.borrowings = 0
        self._known: dict[object, tuple[Value, bool]] = {}
        self._matrices: dict[object, Array] = {}
        self._trials: dict[Node, float] = {}
        self._trials_beneath: dict[Node, frozenset[TrialNode]] = {}
        self._outer: Exact | None = None
        self.groups = GroupCells(self, self._value)
        # How many cells are waiting on the one in hand, each of which is held meanwhile.
        self._depth, self._deepest = 0, limit("chain_cells")

    def value(self, node: Node, at: At) -> Value:
        depth = self._depth
        try:
            with without_collection():
                return finish(self._value(node, at))
        finally:
            self._depth = depth

    def afresh(self, node: Node, at: At) -> Value:
        """A rule's cell from its own formula, never borrowed."""
        is_deep, borrowings = self.allowance > 0, self.borrowings
        found = self.value(node.args[0], at)
        if self.recording and is_deep and self.borrowings != borrowings:
            return second_opinion(self.recording, node, at, found)
        return found

    def positions(self, over: Sequence[str], at: At) -> Iterator[At]:
        for index in product(*(range(len(self.program.all_dimensions[name])) for name in over)):
            yield {**at, **dict(zip(over, index, strict=True))}

    def terms_of(self, node: ReduceNode) -> int:
        return prod(len(self.program.all_dimensions[name]) for name in node.detail.over)

    def _value(self, node: Node, at: At) -> Task[Value]:
        if node.op not in _REMEMBERED:
            return (yield from self._work_out(node, at))
        if self._outer and node not in self._trials_beneath:
            return (yield from self._outer._value(node, at))
        key = node, positions_on(node.dims)(at)
        if key not in self._known:
            before = self.borrowings
            borrowed = self._borrow(node, at)
            is_link = node.op != "passage"
            self._depth += is_link
            if self._depth > self._deepest:
                raise exceeded("chain_cells", span_of(node))
            found = (yield from self._work_out(node, at)) if borrowed is None else borrowed
            self._depth -= is_link
            self._known[key] = found, borrowed is not None or self.borrowings != before
        found, rests_on_run = self._known[key]
        self.borrowings += rests_on_run
        return found

    def _borrow(self, node: Node, at: At) -> Value | None:
        recording = self.recording
        if (
            recording is None
            or node.op == "passage"
            or (node.op in ("cumulate", "accumulate") and self._depth < LONG)
            or (node.op == "rule" and not node.dims and self.allowance > 0)
        ):
            return None
        slow = (
            node.op in ("solve", "cumulate", "accumulate")
            or self.groups.is_slow(node, at)
            or (node.op == "reduce" and self.terms_of(node) > WIDE)
            or self.allowance <= 0
        )
        if not slow and not recording.is_inexact(node):
            return None
        cell = recording.cell(node, at)
        if cell is None or cell.state:
            is_rootless = cell is not None and node.op == "solve" and cell.state == GAP
            return Trouble(GAP, node, at) if is_rootless else None
        # A short decimal is taken at its word, so that ties fall as they did in the run.
        text = repr(cell.value)
        return Fraction(text) if len(text) < 16 and not cell.inexact else cell.value

    def _work_out(self, node: Node, at: At) -> Task[Value]:
        self.allowance -= 1
        args = node.args
        found: Value
        match node.op:
            case "rule" | "passage" | "shift" | "rename":
                found = yield self._value(args[0], moved(node, at))
            case "constant":
                found = Trouble(NOT_APPLICABLE, node, at) if node.detail is None else node.detail
            case "choose":
                found = yield self._value(args[0], at)
                if not isinstance(found, Trouble):
                    found = yield self._value(args[1 + int(found)], at)
            case "apply" | "lookup" | "position" | "limit":
                operands: list[Value] = []
                for arg in args:
                    plain = arg.detail if arg.op == "constant" else None
                    operands.append((yield self._value(arg, at)) if plain is None else plain)
                found = self._cell_function(node, at, operands)
                self.borrowings += isinstance(found, float)
            case "select":
                found = (yield self._value(args[1], at)) if node.detail in args[0].dims else Fraction(0)
                if not isinstance(found, Trouble):
                    found = yield self._value(args[0], {**at, node.detail: int(found)})
            case "coordinate" | "draw" | "fault" | "data":
                found = leaf_value(node, at)
            case "trial":
                found = self._trials[node] if node in self._trials else (yield self._value(node.detail, at))
            case "reduce":
                found = yield self._reduce(node, at)
            case "cumulate":
                found = yield self._cumulate(node, at)
            case "group" | "rank" | "link" | "follow" | "accumulate":
                found = yield self.groups.work_out(node, at)
            case "matrix":
                found = yield self._matrix(node, at)
            case "solve":
                found = yield self._solve(node, at)
            case "block" | "feed" | "gather":
                raise AssertionError(f"only a plan has a `{node.op}` node")
            case _:
                assert_never(node)
        return found

    def _cell_function(
        self, node: ApplyNode | LookupNode | PositionNode | LimitNode, at: At, operands: list[Value]
    ) -> Value:
        trouble = worst(operands)
        state = trouble.state if trouble else 0
        if node.op == "apply" and node.detail in ("exists", "is_present", "is_gap"):
            if node.detail == "exists":
                return trouble if trouble and state == FAULT else Fraction(not state)
            return Fraction(state == GAP if node.detail == "is_gap" else state in (0, FAULT))
        if trouble:
            return trouble
        numbers = [operand for operand in operands if not isinstance(operand, Trouble)]
        if node.op == "lookup":
            return Fraction(bisect_right(node.detail, numbers[0]))
        if node.op == "limit":
            value = numbers[0]
            return value if is_within(node.detail, value) else Trouble(FAULT, node, at, value=value)
        if node.op == "position":
            axis = node.detail
            point = Fraction(str(numbers[0])) / axis.dimension.unit.scale
            if axis.codes:
                position = axis.codes.index(point) if point in axis.codes else None
            else:
                position = axis.dimension.position_of_point(point)
            return Trouble(FAULT, node, at, value=numbers[0]) if position is None else Fraction(position)
        try:
            return apply(node.detail, numbers)
        except (ValueError, ArithmeticError) as reason:
            return failure(node, at, reason)

    def _reduce(self, node: ReduceNode, at: At) -> Task[Value]:
        function, (operand, where, *share) = node.detail.function, node.args
        terms: list[Value] = []
        for cell in self._suspects(node, at) or self.positions(node.detail.over, at):
            counts = yield self._value(where, cell)
            if isinstance(counts, Trouble) or counts:
                terms.append(counts if isinstance(counts, Trouble) else (yield self._value(operand, cell)))
                if isinstance(terms[-1], Trouble) and terms[-1].state == FAULT:
                    break
        if not terms and function in NEED_A_TERM:
            terms.append(Trouble(NOT_APPLICABLE, node, at))
        shares = [(yield self._value(share[0], at))] if share else []
        return combined(node, at, function, terms, shares)

    def _suspects(self, node: ReduceNode, at: At) -> list[At]:
        """For a wide reduction that the run found troubled, a cell that accounts for it."""
        run = self.recording.cell(node, at) if self.recording and self.terms_of(node) > WIDE else None
        for arg in node.args[:2] if run and run.state else ():
            assert self.recording is not None and run is not None
            for cell in self.recording.troubled_cells(arg, at, node.detail.over) or ():
                counts, found = self.value(node.args[1], {**at, **cell}), self.value(arg, {**at, **cell})
                if counts and isinstance(found, Trouble) and found.state == run.state:
                    return [{**at, **cell}]
        return []

    def _cumulate(self, node: CumulateNode, at: At) -> Task[Value]:
        along, back = node.detail.along, 1 if node.detail.reverse else -1
        terms: list[Value] = []
        if 0 <= at[along] + back < len(self.program.all_dimensions[along]):
            terms.append((yield self._value(node, {**at, along: at[along] + back})))
        terms.append((yield self._value(node.args[0], at)))
        return combined(node, at, node.detail.function, terms, [])

    def _matrix(self, node: MatrixNode, at: At) -> Task[Value]:
        function, across = node.detail.function, (node.detail.rows, node.detail.columns)
        key = (node, *[at[name] for name in node.dims if name not in across])
        if key not in self._matrices:
            cells = []
            for cell in self.positions(across, at):
                cells.append((yield self._value(node.args[0], cell)))
            rows = len(self.program.all_dimensions[across[0]])
            self._matrices[key] = worst(cells) or MATRIX_FUNCTIONS[function](np.array(cells, float).reshape(rows, -1))
        found = self._matrices[key]
        if isinstance(found, Trouble):
            return found
        value = float(found[tuple(at[name] for name in across[: found.ndim])])
        return value if np.isfinite(value) else Trouble(FAULT, node, at, _MATRIX_FAULTS[function])

    def _solve(self, node: SolveNode, at: At) -> Task[Value]:
        bounds = [(yield self._value(node.args[2], at)), (yield self._value(node.args[3], at))]
        troubles = [bound for bound in bounds if isinstance(bound, Trouble)]
        beneath = {each: trials for each, trials in open_trials(cone([node])).items() if node.detail in trials}

        def equation(cells: Array, trial: Array) -> tuple[Array, Array, Array]:
            inner = Exact(self.program)
            inner._outer, inner._trials_beneath = self, beneath
            inner._trials = {**self._trials, node.detail: float(trial[0])}
            sides = [inner.value(side, at) for side in node.args[:2]]
            if trouble := worst(sides):
                troubles.append(trouble)
                return np.ones(1), np.zeros(1), np.array([trouble.state])
            return np.array(sides[:1], float), np.array(sides[1:], float), np.zeros(1, np.uint8)

        if not troubles:
            roots, state = find_roots(
                equation, np.array(bounds[:1], float), np.array(bounds[1:], float), np.zeros(1, np.uint8)
            )
            if not state[0]:
                return float(roots[0])
            if state[0] == GAP or not troubles:
                return Trouble(int(state[0]), node, at)
        trouble = max(troubles, key=lambda each: each.state)
        return Trouble(
            FAULT if trouble.state == GAP else trouble.state, trouble.node, trouble.at, trouble.message, trouble.value
        )


_MATRIX_FAULTS = {
    "cholesky": "these are not possible correlations: they must be symmetric, 1 on the diagonal, and consistent",
    "first_component": "the leading singular vector cannot be scaled to sum to one",
}
