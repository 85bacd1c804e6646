"""Runs a recurrence that steps `within` groups: every group's first cell at once, then every second, and so on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from ruletrace.evaluator.arrays import groups, segments
from ruletrace.evaluator.arrays.blocks import Array, Block
from ruletrace.evaluator.arrays.pieces import Pieces
from ruletrace.evaluator.execution.settling import PLACE, Memory, Slice, Step
from ruletrace.evaluator.planning.regions import Region
from ruletrace.graph.ir.infer_dimensions import span_of
from ruletrace.graph.ir.nodes import NO_LINK, Chain, Node
from ruletrace.graph.limits import enforce

if TYPE_CHECKING:
    from ruletrace.evaluator.execution.machine import Machine

_UNREAD = Block(np.float64(1))


def chain(machine: Machine, region: Region, made: Sequence[Node]) -> Step:
    along, length = region.along, machine.axes.lengths[region.along]
    lags = [node for node in region.members if node.op == "follow" and node.detail == Chain(along, region.offset)]
    inner = replace(machine, chained=machine.chained | set(lags), outermost=False)
    body = inner.compile(region.items, [*made, *(arg for lag in lags for arg in lag.args)])
    readers = {lag: [inner.reader(arg, inner.layout(lag)) for arg in lag.args] for lag in lags}
    axes = {node: machine.layout(node).index(along) for node in (*region.reads, *made, *lags) if along in node.dims}

    def run(memory: Memory) -> None:
        waves = Waves([(memory[lag.args[1]], axes[lag.args[1]]) for lag in lags], length, region.offset > 0)
        enforce("steps", len(waves.slices) * len(region.members), span_of(lags[0]))
        whole = {node: memory[node] for node in region.reads if node not in axes}
        ordered = {node: memory[node].along(axes[node], waves.order) for node in region.reads if node in axes}
        pieces = {node: Pieces(len(machine.layout(node)), axes[node], length) for node in made}
        history: dict[Node, list[Block]] = {lag: [] for lag in lags}
        for wave in waves.slices:
            local = whole | {node: block.along(axes[node], wave) for node, block in ordered.items()}
            local[PLACE] = Slice(memory, along, waves.order[wave])
            for lag, (_, read_links) in readers.items():
                local[lag] = waves.earlier(history[lag], axes[lag], read_links(local))
            body(local)
            for node, gathered in pieces.items():
                gathered.put(wave, local[node])
            for lag, (read, _) in readers.items():
                history[lag].append(read(local))
                if waves.is_one_chain and wave.start:
                    history[lag][-2] = _UNREAD
        memory.update({node: gathered.whole().along(axes[node], waves.place) for node, gathered in pieces.items()})

    return run


class Waves:
    """The positions along an axis in waves, so that each position's links all lead to earlier waves."""

    def __init__(self, links: Sequence[tuple[Block, int]], length: int, backward: bool) -> None:
        """Each block of links comes with the number of its axis."""
        lines = {
            line.tobytes(): line
            for block, axis in links
            for line in np.moveaxis(block.data, axis, -1).reshape(-1, length).astype(np.intp)
        }
        # Then every link leads to the wave just before.
        self.is_one_chain = len(lines) == 1
        self.wave = _depths(list(lines.values()), backward)
        self.order = np.argsort(self.wave, kind="stable")
        # Where each position lies in that order, and where each wave starts and ends in it.
        self.place = np.empty_like(self.order)
        self.place[self.order] = np.arange(length)
        self.edges: list[int] = [0, *np.cumsum(np.bincount(self.wave)).tolist()]
        self.slices = [slice(start, stop) for start, stop in pairwise(self.edges)]

    def earlier(self, made: Sequence[Block], axis: int, links: Block) -> Block:
        """The cells that one wave's links lead to. `made` holds a block for each wave before it."""
        if not made:
            return _UNREAD
        targets = links.data.astype(np.intp)
        start = self.edges[len(made) - 1]
        places = np.where(targets == NO_LINK, start, self.place[targets])
        if places.min() >= start:
            return groups.follow(axis, made[-1], Block(places - start))
        wanted, found = np.unique(places, return_inverse=True)
        waves = self.wave[self.order[wanted]]
        pieces = Pieces(targets.ndim, axis, len(wanted))
        for first, last in pairwise([*np.flatnonzero(segments.differs(waves)).tolist(), len(wanted)]):
            wave = waves[first]
            pieces.put(slice(first, last), made[wave].along(axis, wanted[first:last] - self.edges[wave]))
        return groups.follow(axis, pieces.whole(), Block(found.reshape(places.shape)))


def _depths(lines: Sequence[Array], backward: bool) -> Array:
    """The longest run of links from each position."""
    if len(lines) == 1:
        return segments.scan(np.add, (lines[0] != NO_LINK).astype(np.intp), lines[0])
    rows = np.stack(lines, axis=1).tolist()
    # The last item stands for NO_LINK.
    depths = [-1] * (len(rows) + 1)
    for position in reversed(range(len(rows))) if backward else range(len(rows)):
        depths[position] = 1 + max(depths[target] for target in rows[position])
    return np.array(depths[:-1])
