"""Joins a kernel to a run. Whatever it leaves in doubt is worked out again by the array back end."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import lcm
from time import perf_counter

import numpy as np

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, Array, Block, Nearest, unless_clean
from ruletrace.evaluator.compiled.kernels import Kernel, Unavailable
from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.execution.settling import PLACE, Memory, Slice, Step, offsets_in
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.support import progress


@dataclass
class CompiledStep:
    kernel: Kernel
    # Makes what runs the region's items as arrays, which is seldom needed.
    prepare_arrays: Callable[[], Step]
    # How many lanes an enclosing batch has.
    width: int | None
    profile: Profile | None
    is_watched: bool

    @cached_property
    def _arrays(self) -> Step:
        return self.prepare_arrays()

    def _axis(self, node: Node) -> int:
        return self.kernel.axes.layout(node.dims).index(self.kernel.lane)

    def _report(self, share: float) -> None:
        if self.is_watched:
            progress.report(f"Working through each {self.kernel.lane}", share)

    def __call__(self, memory: Memory) -> None:
        kernel, region, started = self.kernel, self.kernel.region, perf_counter()
        left = kernel.axes.lengths[kernel.lane] - offsets_in(memory).get(kernel.lane, 0)
        count = min(left, self.width or left)
        try:
            made, doubts = kernel.run({node: memory[node] for node in region.reads}, count, self._report)
            if self.profile:
                self.profile.compiled(region, perf_counter() - started, count, len(doubts))
        except Unavailable as reason:
            made, doubts = {node: kernel.blank(node, count) for node in kernel.made}, np.arange(count)
            if self.profile:
                self.profile.left_to_arrays(dict.fromkeys(region.members, str(reason)))
        if len(doubts):
            patches = {node: _Patch(block, self._axis(node), len(doubts) == count) for node, block in made.items()}
            for start in range(0, len(doubts), region.size):
                self._again(memory, doubts[start : start + region.size], patches)
                self._report(min(1, (start + region.size) / len(doubts)))
            made = {node: patch.whole() for node, patch in patches.items()}
        memory.update(made)

    def _again(self, memory: Memory, lanes: Array, patches: dict[Node, _Patch]) -> None:
        # With only one lane, NumPy would add terms up in another order.
        lanes, lane = np.resize(lanes, max(2, len(lanes))), self.kernel.lane
        local: Memory = {PLACE: Slice(memory, lane, lanes)}
        for node in self.kernel.region.reads:
            local[node] = memory[node].along(self._axis(node), lanes) if lane in node.dims else memory[node]
        self._arrays(local)
        for node, patch in patches.items():
            patch.put(lanes, local[node])


class _Patch:
    """A kernel's own block, with some lanes written over."""

    def __init__(self, block: Block, axis: int, is_blank: bool) -> None:
        self._block, self._axis, self._is_blank = block, axis, is_blank
        self._pieces: list[tuple[tuple[object, ...], Block]] = []

    def put(self, lanes: Array, piece: Block) -> None:
        index = (*(slice(None),) * self._axis, lanes)
        self._block.data[index] = piece.data
        self._pieces.append((index, piece))

    def _part(self, name: str, start: Array, kind: type) -> Array:
        parts = [(index, getattr(piece, name)) for index, piece in self._pieces]
        if start is None and all(part is None for _, part in parts):
            return None
        whole: Array = np.array(np.broadcast_to(0 if start is None else start, self._block.data.shape), kind)
        for index, part in parts:
            whole[index] = 0 if part is None else part
        return whole

    def whole(self) -> Block:
        blocks: Sequence[Block] = [piece for _, piece in self._pieces]
        blocks = blocks if self._is_blank else [self._block, *blocks]
        data, state = self._block.data, unless_clean(self._part("state", self._block.state, np.uint8))
        grids = [block.grid or 0 for block in blocks if isinstance(block, Nearest)]
        if len(grids) == len(blocks) and lcm(*grids) < LARGEST_WHOLE:
            return Nearest(data, state, lcm(*grids))
        return Block(data, state, self._part("error", None if self._is_blank else self._block.error, float))
