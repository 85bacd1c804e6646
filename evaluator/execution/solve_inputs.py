"""A solve's inputs from one trial to the next."""

from __future__ import annotations

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block
from ruletrace.graph.ir.nodes import Node


class Inputs:
    """Narrowed along the last axis to the columns that still hold unsolved cells."""

    def __init__(self, inputs: dict[Node, Block], shape: tuple[int, ...], last_axes: list[tuple[Node, int]]) -> None:
        self.inputs = self.narrowed = inputs
        self.shape, self.last_axes = shape, last_axes
        self.width = shape[-1] if shape else 1
        self.columns = np.arange(self.width)

    def prepare(self, cells: Array, values: Array) -> tuple[dict[Node, Block], Array, Array]:
        """Memory for one evaluation, the trial values laid out in it, and where each cell lies among them."""
        rows, columns = np.divmod(cells, self.width)
        wanted = np.zeros(self.width, bool)
        wanted[columns] = True
        count = np.count_nonzero(wanted)
        if count * 2 <= len(self.columns) or np.count_nonzero(wanted[self.columns]) < count:
            self.columns = np.flatnonzero(wanted)
            self.narrowed = self.inputs | {
                node: self.inputs[node].along(axis, self.columns) for node, axis in self.last_axes
            }
        positions = rows * len(self.columns) + np.searchsorted(self.columns, columns)
        trial = np.full((*self.shape[:-1], len(self.columns)) if self.shape else (), values[0])
        trial.reshape(-1)[positions] = values
        return self.narrowed.copy(), trial, positions
