"""Short recurrences of plain arithmetic, such as an annuity by age, run on bare arrays.

Their steps are so small that a general loop spends most of its time on states and bounds that they do not have.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import dataclass
from itertools import repeat

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block
from ruletrace.evaluator.arrays.kernels import fresh_operation
from ruletrace.graph.ir.nodes import Node, Shift


class NotPlain(Exception):
    """A cell has no value, or would have none. The general loop must take over, from the start."""


@dataclass(frozen=True)
class Recurrence:
    """Values are numbered: first those read from outside, then the members. An operation of None is a choice."""

    operations: list[tuple[np.ufunc | None, int, list[int]]]
    carries: list[tuple[int, int]]
    # Inputs that may pass unaltered to the result, and would take their bounds with them.
    passing: list[int]
    count: int
    result: int
    rank: int
    axis: int
    positions: range

    def __call__(self, *inputs: Block) -> Block:
        """Each input is laid out as the result is."""
        if any(block.state is not None for block in inputs) or any(inputs[n].error is not None for n in self.passing):
            raise NotPlain
        shape = np.broadcast_shapes(*(block.data.shape for block in inputs), (1,) * self.rank)
        whole = np.empty((*shape[: self.axis], len(self.positions), *shape[self.axis + 1 :]))
        columns = [self._slices(block.data) for block in inputs]
        values: list[Array] = [np.float64(1)] * self.count
        rows, result = whole.swapaxes(0, self.axis), self.result
        try:
            for position, *given in zip(self.positions, *columns, strict=False):
                values[: len(given)] = given
                row = rows[position, ...]
                for operation, target, sources in self.operations:
                    if operation is None:
                        values[target] = values[sources[2] if values[sources[0]] else sources[1]]
                    else:
                        out = row if target == result else None
                        values[target] = operation(*[values[source] for source in sources], out=out)
                if values[result] is not row:
                    row[...] = values[result]
                for lag, value in [(lag, values[source]) for lag, source in self.carries]:
                    values[lag] = value
        except FloatingPointError:
            raise NotPlain from None
        return Block(whole)

    def _slices(self, data: Array) -> Array:
        if not data.ndim:
            return repeat(data)
        rows = data.swapaxes(0, self.axis)
        # NumPy takes a plain number more quickly than it broadcasts an array of one.
        rows = rows.ravel().tolist() if rows.size == len(rows) else rows
        return repeat(rows[0]) if len(rows) == 1 else rows[:: self.positions.step]


def recurrence(
    members: Sequence[Node],
    reads: Sequence[Node],
    result: Node,
    step: Shift,
    layout: Sequence[str],
    length: int,
    bounded: Container[Node],
) -> Recurrence | None:
    """None unless each member is a step, arithmetic with no bound, or a choice made by the position alone."""
    number = {node: place for place, node in enumerate([*reads, *members])}
    operations: list[tuple[np.ufunc | None, int, list[int]]] = []
    carries, branches = [], []
    for node in members:
        sources = [number[arg] for arg in node.args]
        if node in bounded or node.dims != result.dims:
            return None
        if node.op == "shift" and node.detail == step:
            carries.append((number[node], sources[0]))
            branches += sources
        elif node.op == "choose" and len(sources) == 3 and node.args[0].dims == {step.along} and node.args[0] in reads:
            operations.append((None, number[node], sources))
            branches += sources[1:]
        elif operation := fresh_operation(node):
            operations.append((operation, number[node], sources))
        else:
            return None
    passing = [] if fresh_operation(result) else [source for source in branches if source < len(reads)]
    positions = range(length)[:: -step.offset]
    axis = layout.index(step.along)
    return Recurrence(operations, carries, passing, len(number), number[result], len(layout), axis, positions)
