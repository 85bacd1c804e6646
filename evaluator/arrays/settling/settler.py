"""Replaces the doubtful cells of a run's blocks with their exact values."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from fractions import Fraction
from functools import cached_property
from threading import Lock

import numpy as np

from ruletrace.evaluator.arrays.blocks import NEAR, ROUNDOFF, Array, Block, Constant, Doubtful, Nearest, unless_clean
from ruletrace.evaluator.arrays.fixed_point import counted, scaled
from ruletrace.evaluator.arrays.settling.cells import ExactCells, Places, TooMuchWork
from ruletrace.evaluator.arrays.settling.functions import multiply
from ruletrace.evaluator.arrays.settling.rationals import UNKNOWN, Rationals
from ruletrace.graph.ir.infer_dimensions import span_of
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import above, users_among
from ruletrace.graph.limits import exceeded, limit

Layout = tuple[str, ...]
# Where a block begins on each dimension that a loop or a batch has narrowed, or for a chain all its positions.
Offsets = Mapping[str, int | Array]

# A result is worked out exactly if its bound is above this share of it, which is beyond the ten figures of a table.
LOOSEST = 2.0**-36
# So is one that may be a decimal whose last place is at least this many times its bound.
CLEARANCE = 10_000
# A cell that a draw or a solve picked cannot be worked out, so it is taken for a decimal only with this much more.
GUESSING_CLEARANCE = 100_000_000
_MOST_PLACES = 22


class Settler:
    def __init__(
        self,
        built: Mapping[Node, Node],
        inexact: Collection[Node],
        lengths: Mapping[str, int],
        offsets: Offsets,
    ) -> None:
        """`built` maps each node of the checked graph to the one that stands for it in the plan."""
        self.built, self.inexact, self.lengths, self.offsets = built, inexact, lengths, offsets
        self._lock = Lock()
        self.begin({})

    def begin(self, given: Mapping[Node, tuple[Block, Layout]]) -> None:
        """Starts a run, in which `given` stands in for some nodes of the checked graph."""
        self._given = given
        self._cells: ExactCells | None = None

    @cached_property
    def _originals(self) -> dict[Node, Node]:
        """The first node that became each of the plan's. Later ones only pass its value on."""
        return {simple: node for node, simple in reversed(list(self.built.items()))}

    @cached_property
    def _beyond_reach(self) -> set[Node]:
        """What follows a recurrence that may meet a draw or the like. It would be followed far, and then in vain."""
        users = users_among(set(self.built.values())) if self.inexact else {}
        steps = (node for node in above(self.inexact, users) if node.op in ("shift", "follow", "cumulate"))
        return set(above(steps, users))

    def _exact(self, node: Node, layout: Layout, cells: Array, offsets: Offsets) -> Rationals:
        """The cells are those that are true in an array with the block's layout."""
        original, size = self._originals[node], int(np.count_nonzero(cells))
        at = {name: np.zeros(size, np.intp) for name in original.dims}
        for name, positions in zip(layout, np.nonzero(cells) if cells.ndim else (), strict=False):
            # A result may be laid out by a dimension that only a dead branch had.
            if name in at:
                at[name] += positions
        for name, positions in at.items():
            start = offsets.get(name, 0)
            within = start[positions] if isinstance(start, np.ndarray) else start + positions
            at[name] = within + self.offsets.get(name, 0)
        with self._lock:
            if self._cells is None:
                self._cells = ExactCells(self._lengths(), self._is_inexact, self._given, limit("exact_cells"))
            try:
                return self._cells.values(original, Places(at, size))
            except TooMuchWork:
                raise exceeded("exact_cells", span_of(original)) from None

    def _lengths(self) -> dict[str, int]:
        """What is given may be longer than its dimension, as when one plan tries many cases of an invariant."""
        lengths = dict(self.lengths)
        for block, dims in self._given.values():
            lengths |= {name: max(lengths[name], block.length(axis)) for axis, name in enumerate(dims)}
        return lengths

    def _is_inexact(self, node: Node) -> bool:
        return self.built.get(node) in self.inexact

    def decided(self, node: Node, layout: Layout, block: Doubtful, offsets: Offsets) -> Block:
        """A comparison, a rounding or the like, with each doubtful cell as fractions give it."""
        if any(arg in self.inexact for arg in node.args):
            return block.guess
        return _patched(block.guess, block.cells, self._exact(node, layout, block.cells, offsets))

    def clear_of_zero(self, node: Node, layout: Layout, block: Block, offsets: Offsets) -> Block:
        """A divisor or the like, in which no cell may be either zero or not."""
        if isinstance(block, Nearest) or block.error is None:
            return block
        cells = _clean(block, lambda size, error: (size <= error) & (error > 0))
        if not cells.any():
            return block
        guess = Block(np.where(cells & (np.abs(block.data) <= NEAR), 0.0, block.data), block.state, block.error)
        return _patched(guess, cells, self._exact(node, layout, cells, offsets))

    def shown(self, node: Node, layout: Layout, block: Block, unit: Fraction, offsets: Offsets) -> Array:
        """The values in a unit. One that is a short decimal is the float nearest to it, and no other is shortened."""
        if isinstance(block, Constant):
            return np.float64(block.exact / unit)
        if unit != 1:
            whole = counted(block) if node not in self.inexact else None
            block = (whole and scaled(whole, 1 / unit)) or _divided(block, float(unit), node not in self.inexact)
        if isinstance(block, Nearest):
            return block.data
        if (cells := unclear(block)).any():
            with np.errstate(all="ignore"):
                short, is_near = _short_decimal(block.data, block.error, GUESSING_CLEARANCE)
                block = Block(np.where(cells & is_near, short, block.data), block.state)
                if node not in self._beyond_reach:
                    exact = self._exact(node, layout, cells, offsets)
                    block = _patched(block, cells, multiply(exact, Rationals.repeated(1 / unit, exact.size)))
        return block.data + 0.0


def unclear(block: Block) -> Array:
    """Which cells must be settled before they are shown."""
    if isinstance(block, Nearest | Constant) or block.error is None:
        return np.False_
    return _clean(block, _is_unclear)


def _divided(block: Block, by: float, is_bounded: bool) -> Block:
    data = block.data / by
    if block.error is None or not is_bounded:
        return Block(data, block.state)
    return Block(data, block.state, block.error / by + np.abs(data) * (2 * ROUNDOFF))


@np.errstate(all="ignore")
def _clean(block: Block, test: Callable[[Array, Array], Array]) -> Array:
    cells = test(np.abs(block.data), block.error)
    return cells if block.state is None else cells & (block.state == 0)


def _short_decimal(data: Array, error: Array, clearance: int) -> tuple[Array, Array]:
    """The nearest decimal whose last place is clear of the bound, and whether the value may be that decimal."""
    per_unit = 10.0 ** np.clip(np.floor(-np.log10(error * clearance)), 0, _MOST_PLACES)
    short = np.rint(data * per_unit) / per_unit
    return short, np.abs(short - data) <= np.minimum(error + np.abs(data) * ROUNDOFF, NEAR)


def _is_unclear(size: Array, error: Array) -> Array:
    short, is_near = _short_decimal(size, error, CLEARANCE)
    return (error > size * LOOSEST) | (is_near & (short != size) & (error > 0))


def _patched(guess: Block, cells: Array, exact: Rationals) -> Block:
    """A cell with no value as a fraction keeps its guess."""
    is_known = exact.state != UNKNOWN
    if not is_known.any():
        return guess
    exact, places = exact.take(is_known).snapped(), np.flatnonzero(cells)[is_known]

    def patched(part: Array, values: Array) -> Array:
        whole = np.array(np.broadcast_to(part, cells.shape), order="C")
        whole.reshape(-1)[places] = values
        return whole[()]

    values = exact.floats()
    data = patched(guess.data, np.where(exact.state, 0.0, values))
    state = guess.state
    if state is not None or exact.state.any():
        state = unless_clean(patched(np.uint8(0) if state is None else state, exact.state))
    if isinstance(guess, Nearest):
        return Nearest(data, state, guess.grid)
    error = None if guess.error is None else patched(guess.error, np.abs(values) * ROUNDOFF + exact.error)
    return Block(data, state, error)
