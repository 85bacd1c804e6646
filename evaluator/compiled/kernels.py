"""Runs a region as machine code: lays out its inputs, calls the kernel, and says which lanes it left in doubt."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from math import inf, lcm, prod
from typing import TYPE_CHECKING

import numpy as np

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, ROUNDOFF, Array, Block, Nearest, aligner
from ruletrace.evaluator.arrays.kernels import Axes
from ruletrace.evaluator.compiled.arguments import Arguments, Form, Part
from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.generator import Generator, is_nearest
from ruletrace.evaluator.compiled.grids import grid_of, grids_of, is_sampled
from ruletrace.evaluator.compiled.lane_grids import with_lane_grids
from ruletrace.evaluator.compiled.nests import Nests
from ruletrace.evaluator.compiled.numpy_loops import inner_loop
from ruletrace.evaluator.compiled.ranges import Pinned, Range, pinned, range_of
from ruletrace.evaluator.compiled.vector_loops import quickest_loop
from ruletrace.evaluator.planning.regions import Region
from ruletrace.graph.cache.store import Shelf
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.values.cells import FAULT, GAP, NOT_APPLICABLE

if TYPE_CHECKING:
    from ruletrace.evaluator.compiled.linking import Linked

# Each value fills two of the processor's registers. In a small kernel it fills four, since that has too little else to
# do while it waits for a result.
_MOST_NODES_IN_A_SMALL_KERNEL = 100
# One call works out about this many cells, so that Ctrl-C is answered between calls.
_CELLS_IN_A_CALL = 100_000_000
_WORTH_A_VECTOR_LOOP = 500_000
_MOST_SCRATCH = 2**25
_ABSENCES = (NOT_APPLICABLE, GAP, FAULT)
_CACHE_LINE, _HUGE_PAGE = 64, 2**21


class Unavailable(Exception):
    """The array back end must do all of the work. The message says why."""


@contextmanager
def needing_llvmlite() -> Iterator[None]:
    try:
        yield
    except (ImportError, OSError) as reason:
        raise Unavailable(f"llvmlite cannot run here ({reason})") from None


@dataclass(frozen=True)
class _Built:
    code: Linked
    arguments: Arguments
    scratch: int


class Kernel:
    def __init__(
        self,
        region: Region,
        axes: Axes,
        bounded: Collection[Node],
        inexact: Collection[Node],
        shelf: Shelf | None,
    ) -> None:
        self.region, self.made, self.axes, self.lane = region, region.made, axes, region.along
        self.bounded, self.inexact, self.shelf = bounded, inexact, shelf
        self._layouts = {node: axes.layout(node.dims - {self.lane}) for node in (*region.reads, *region.made)}
        self._built: dict[object, _Built] = {}

    @cached_property
    def lanes(self) -> int:
        is_small = len(self.region.members) <= _MOST_NODES_IN_A_SMALL_KERNEL
        with needing_llvmlite():
            from ruletrace.evaluator.compiled.linking import floats_in_a_register

            return floats_in_a_register() * (4 if is_small else 2)

    def _build(self, forms: Mapping[Node, Form], fixed: Pinned, by_lane: Collection[Node]) -> _Built:
        with needing_llvmlite():
            from ruletrace.evaluator.compiled.linking import is_fusing, linked

        nests = Nests(self.region, self.made, self.axes.lengths)
        arguments = Arguments(Code(self.lanes, is_fusing()), self.lane, self.axes.lengths, self._layouts, forms)
        generator = Generator(nests, arguments, self.bounded, self.inexact, fixed, by_lane)
        if generator.storage.size > _MOST_SCRATCH:
            raise Unavailable("it would hold too much at once")
        text = generator.text()
        with needing_llvmlite():
            return _Built(linked(text, self.shelf), arguments, generator.storage.size)

    def _form(self, node: Node, block: Block, has_range: bool) -> Form:
        absences = () if block.state is None else tuple(each for each in _ABSENCES if (block.state == each).any())
        # One constant may serve readers that keep bounds and readers that do not.
        if node not in self.bounded and node.op != "block":
            return Form(absences, "none")
        if self.lane not in node.dims:
            # Even if it is exact now, so that a new value needs no new code.
            return Form(absences, "array")
        if isinstance(block, Nearest):
            return Form(absences, "sampled" if has_range and is_sampled(block) else "nearest", has_range)
        return Form(absences, "none" if block.error is None else "array", has_range)

    def run(
        self, blocks: Mapping[Node, Block], count: int, report: Callable[[float], None]
    ) -> tuple[dict[Node, Block], Array]:
        """The blocks that it makes, and the lanes in which they mean nothing."""
        if count < self.lanes:
            raise Unavailable("there are too few lanes")
        grids, ranges = self._grids_and_ranges(blocks)
        fixed = pinned(self.region.members, ranges, grids, blocks, self.bounded)
        forms = {node: self._form(node, blocks[node], node in ranges) for node in self.region.reads}
        by_lane = with_lane_grids(self.region.members, grids, self.bounded)
        if (key := (*forms.values(), fixed, by_lane)) not in self._built:
            self._built[key] = self._build(forms, fixed, by_lane)
        built = self._built[key]
        arrays = {key: self._array(*key, blocks, count) for key in built.arguments.arrays}
        addresses = np.array(
            [each if isinstance(each, int) else each.ctypes.data for each in arrays.values()], np.uintp
        )
        shared, scratch = self._shared(built.arguments, blocks, grids), _aligned(built.scratch)
        # What lies beyond the edge of a loop is read but never used. It must not be a float that is slow to work on.
        scratch[:] = 0
        shared[list(built.arguments.caps.values())] = [ranges[node].size for node in built.arguments.caps]
        step = max(1, _CELLS_IN_A_CALL // (self.region.work * self.lanes)) * self.lanes
        for start in range(0, count, step):
            stop = min(start + step, count)
            built.code.function(addresses.ctypes.data, shared.ctypes.data, scratch.ctypes.data, start, stop, count)
            report(stop / count)
        made = {node: self._result(node, arrays, grids[node], node in fixed.values) for node in self.made}
        return made, _lanes_listed(arrays[None, "doubts"])

    def blank(self, node: Node, count: int) -> Block:
        """Room for a block, which the array back end will fill."""
        lengths = {**self.axes.lengths, self.lane: count}
        return Block(np.empty([lengths[name] for name in self.axes.layout(node.dims)]))

    def _grids_and_ranges(self, blocks: Mapping[Node, Block]) -> tuple[dict[Node, int], dict[Node, Range]]:
        grids, ranges = dict.fromkeys([*self.region.reads, *self.region.members], 0), {}
        for node in filter(self.bounded.__contains__, self.region.reads):
            grids[node] = grid_of(blocks[node], may_sample=self.lane in node.dims)
            if grids[node] and (found := range_of(blocks[node], self.lane in node.dims)):
                ranges[node] = found
        wanted = [node for node in self.region.members if node in self.bounded or is_nearest(node)]
        return grids_of(wanted, grids | dict.fromkeys(wanted, 1), blocks, self.inexact), ranges

    def _shape(self, node: Node, count: int) -> tuple[int, ...]:
        lengths = tuple(self.axes.lengths[name] for name in self._layouts[node])
        return (*lengths, count) if self.lane in node.dims else lengths

    def _laid_out(self, node: Node, part: Part, block: Block, count: int) -> Array:
        """At its full size, since the kernel reads each cell. One with no value is NaN."""
        wanted = (*self._layouts[node], self.lane) if self.lane in node.dims else self._layouts[node]
        if align := aligner(self.axes.layout(node.dims), wanted):
            block = align(block)
        if part == "error":
            values = np.float64(0) if block.error is None else block.error
        elif part == "state":
            values = block.state
        else:
            values = block.data if block.state is None else np.where(block.state, np.nan, block.data)
        shape = self._shape(node, count)
        return np.ascontiguousarray(values if values.shape == shape else np.broadcast_to(values, shape), float)

    def _array(self, node: Node | None, part: Part, blocks: Mapping[Node, Block], count: int) -> Array:
        if node is None:
            # It is never cleared, so the part that goes unused costs nothing.
            doubts = np.empty(2 * (count // self.lanes + 2), np.int64)
            doubts[0] = 0
            return doubts
        if part in ("loose", "tight", "absent"):
            return np.zeros(1, bool)
        if part in ("function", "data"):
            assert node.op == "apply"
            is_large = prod(self.axes.lengths[name] for name in node.dims) >= _WORTH_A_VECTOR_LOOP
            return getattr(quickest_loop(node.detail, self.shelf) if is_large else inner_loop(node.detail), part)
        if node in blocks:
            return self._laid_out(node, part, blocks[node], count)
        shape = self._shape(node, count)
        return _aligned(prod(shape)).reshape(shape) if part == "number" else np.zeros(shape)

    def _shared(self, arguments: Arguments, blocks: Mapping[Node, Block], grids: Mapping[Node, int]) -> Array:
        shared = np.empty(arguments.shared_size + 1)
        shared[list(arguments.constants)] = list(arguments.constants.values())
        for ((nodes, denominator), _), place in arguments.grids.items():
            grid = lcm(denominator, *(grids[node] for node in nodes))
            shared[place] = grid if 0 < grid < LARGEST_WHOLE else inf
        for (node, part, _), start in arguments.tables.items():
            size = prod(self._shape(node, 0))
            shared[start : start + size] = self._laid_out(node, part, blocks[node], 0).reshape(-1)
        return shared

    def _result(
        self, node: Node, arrays: Mapping[tuple[Node | None, Part], Array], grid: int, is_pinned: bool
    ) -> Block:
        data, loose = arrays[node, "number"], arrays.get((node, "loose"))
        if loose is not None and loose[0]:
            error = arrays[node, "error"]
            with np.errstate(all="ignore"):
                block = Block(
                    data, None, np.maximum(error, np.abs(data) * ROUNDOFF) if arrays[node, "tight"][0] else error
                )
        elif node.op == "apply" and PRIMITIVES[node.detail].kind == "comparison":
            # As the arrays give them, which spares a search for whole numbers.
            block = Block(data != 0)
        else:
            block = Nearest(data, None, grid) if is_pinned or loose is not None or is_nearest(node) else Block(data)
        if (absent := arrays.get((node, "absent"))) is not None and absent[0]:
            block = block.with_state(arrays[node, "state"].astype(np.uint8))
        align = aligner((*self._layouts[node], self.lane), self.axes.layout(node.dims))
        return align(block) if align else block


def _lanes_listed(doubts: Array) -> Array:
    """The list starts with how many batches it has. Each has its first lane, and a bit for each lane in doubt."""
    firsts, bits = doubts[1 : 1 + 2 * doubts[0]].reshape(-1, 2).T
    batches, lanes = np.nonzero(np.unpackbits(bits.astype("<u4").view(np.uint8), bitorder="little").reshape(-1, 32))
    # The last batch may overlap the one before.
    return np.unique(firsts[batches] + lanes)


def _aligned(floats: int) -> Array:
    """Room that starts where a line of the processor's cache does or, if it is large, where a huge page does."""
    boundary = _HUGE_PAGE if floats * 8 >= 4 * _HUGE_PAGE else _CACHE_LINE
    room = np.empty(floats + boundary // 4)
    start = -room.ctypes.data % boundary // 8
    return room[start : start + floats]
