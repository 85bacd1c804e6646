"""Chosen cells of the functions of groups, in fractions. Who is in which group is found once for each line of cells."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from math import prod
from typing import TYPE_CHECKING

import numpy as np

from ruletrace.evaluator.arrays import groups, segments
from ruletrace.evaluator.arrays.blocks import Array, Block, Nearest
from ruletrace.evaluator.arrays.settling.rationals import UNKNOWN, Rationals
from ruletrace.evaluator.arrays.settling.reductions import reduced, running
from ruletrace.graph.ir.nodes import NO_LINK, AccumulateNode, FollowNode, GroupNode, LinkNode, Node, RankNode
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.values.cells import GAP

if TYPE_CHECKING:
    from ruletrace.evaluator.arrays.settling.cells import Places

_MOST_LINES_KEPT = 1_000


class ExactGroups:
    def __init__(self, value: Callable[[Node, Places], Task[Rationals]], lengths: Mapping[str, int]) -> None:
        self._value, self.lengths = value, lengths
        self._lines: dict[object, tuple[Array, ...]] = {}

    def worked_out(
        self, node: GroupNode | RankNode | LinkNode | FollowNode | AccumulateNode, places: Places
    ) -> Task[Rationals]:
        found = Rationals.lacking(UNKNOWN, places.size)
        over = (node.detail.along,) if node.op == "follow" or node.op == "accumulate" else node.detail.over
        divider = node.args[2] if node.op == "group" else node.args[1] if node.op in ("follow", "accumulate") else node
        for cells in _alike(places, divider.dims - set(over)):
            some = places.take(cells)
            if node.op == "group":
                found.put(cells, (yield from self._grouped(node, some)))
            elif node.op == "follow":
                found.put(cells, (yield from self._followed(node, some)))
            elif node.op == "accumulate":
                found.put(cells, (yield from self._accumulated(node, some)))
            else:
                values, states = yield from self._line(node, over, some)
                own = np.ravel_multi_index([some.at[name] for name in over], self._shape(over))
                found.put(cells, Rationals.whole(values[own])._replace(state=states[own]))
        return found

    def _shape(self, over: Sequence[str]) -> list[int]:
        return [self.lengths[name] for name in over]

    def _at(self, places: Places, over: Sequence[str], flat: Array) -> Places:
        for name, positions in zip(over, np.unravel_index(flat, self._shape(over)), strict=True):
            places = places.moved(name, positions)
        return places

    def _line(self, node: Node, over: Sequence[str], places: Places) -> Task[tuple[Array, ...]]:
        """A node of whole numbers at every position of `over`, in line with the first place: its values and states."""
        key = (node, *over, *(int(places.at[name][0]) for name in node.dims if name not in over))
        if key not in self._lines:
            size = prod(self._shape(over))
            every = self._at(places.take(np.zeros(size, np.intp)), over, np.arange(size))
            is_own = (node.op == "link" or node.op == "rank") and node.detail.over == tuple(over)
            blocks: list[Block] = []
            for arg in node.args if is_own else [node]:
                exact: Rationals = yield self._value(arg, every)
                blocks.append(Nearest(np.where(exact.state, 0.0, exact.floats()), exact.state))
            found = blocks[0]
            if is_own and node.op == "link":
                found = groups.link(node.detail.to, 1, 0, size, *blocks)
            elif is_own and node.op == "rank":
                found = groups.rank(node.detail.function, 1, {0: size}, *blocks)
            states = np.zeros(size, np.uint8) if found.state is None else found.state
            self._keep(key, found.data.astype(np.intp), states)
        return self._lines[key]

    def _keep(self, key: object, *parts: Array) -> None:
        if len(self._lines) > _MOST_LINES_KEPT:
            self._lines.clear()
        self._lines[key] = parts

    def _sorted(self, node: Node, over: Sequence[str], places: Places, is_link: bool) -> Task[tuple[Array, ...]]:
        """A line's values and states, the order that puts its groups together, and each one's group in that order."""
        key = ("sorted", is_link, node, *over, *(int(places.at[name][0]) for name in node.dims if name not in over))
        if key not in self._lines:
            values, states = yield from self._line(node, over, places)
            values = np.where(states, NO_LINK, values)
            depths = segments.scan(np.add, (values != NO_LINK).astype(np.intp), values) if is_link else values
            heads = segments.scan(np.minimum, np.arange(len(values)), values) if is_link else values
            order = np.lexsort((depths, heads))
            self._keep(key, values, states, order, heads[order], heads, depths)
        return self._lines[key]

    def _grouped(self, node: GroupNode, places: Places) -> Task[Rationals]:
        (x, where, position, *shares), over = node.args, node.detail.over
        _, states, order, ranked, _, _ = yield from self._sorted(position, over, places, False)
        wanted = np.array(places.at[node.detail.into], ndmin=1)
        starts, ends = np.searchsorted(ranked, wanted), np.searchsorted(ranked, wanted, "right")
        owners, within = _runs(ends - starts)
        members = self._at(places.take(owners), over, order[starts[owners] + within])
        counts: Rationals = yield self._value(where, members)
        kept = np.flatnonzero((counts.above != 0) & (counts.state == 0))
        terms = yield self._value(x, members.take(kept))
        share = (yield self._value(shares[0], places)) if shares else None
        found = reduced(node.detail.function, terms, owners[kept], places.size, share)
        state = found.state.copy()
        np.maximum.at(state, owners, counts.state)
        # A faulty key that counts has left the run with no number to settle. One that is no fraction could be anything.
        return found._replace(state=np.maximum(state, np.uint8(UNKNOWN if states.max() == UNKNOWN else 0)))

    def _followed(self, node: FollowNode, places: Places) -> Task[Rationals]:
        """From the start of each chain, so that each cell finds the one before it known."""
        along, found = node.detail.along, Rationals.lacking(UNKNOWN, places.size)
        here = places.at[along]
        if node.detail.offset:
            links, states, *_, depths = yield from self._sorted(node.args[1], [along], places, True)
        else:
            links, states = yield from self._line(node.args[1], [along], places)
            depths = np.zeros(len(links), np.intp)
        found.state[:] = np.where(states[here] >= GAP, states[here], UNKNOWN)
        linked = np.flatnonzero((links[here] != NO_LINK) & (states[here] == 0))
        linked = linked[np.argsort(depths[here[linked]], kind="stable")]
        for cells in np.split(linked, np.flatnonzero(np.diff(depths[here[linked]])) + 1):
            found.put(cells, (yield self._value(node.args[0], places.moved(along, links[here]).take(cells))))
        return found

    def _accumulated(self, node: AccumulateNode, places: Places) -> Task[Rationals]:
        along = node.detail.along
        _, states, order, ranked, heads, depths = yield from self._sorted(node.args[1], [along], places, True)
        here = places.at[along]
        chains = np.stack([heads[here], *(places.at[name] for name in node.dims - {along})])
        _, firsts, runs = np.unique(chains, axis=1, return_index=True, return_inverse=True)
        sizes, runs = np.zeros(len(firsts), np.intp), runs.reshape(-1)
        np.maximum.at(sizes, runs, depths[here] + 1)
        owners, within = _runs(sizes)
        rows = order[np.searchsorted(ranked, heads[here[firsts]])[owners] + within]
        terms = yield self._value(node.args[0], places.take(firsts[owners]).moved(along, rows))
        found = running(node.detail.function, terms, within).take((np.cumsum(sizes) - sizes)[runs] + depths[here])
        return found._replace(state=np.where(states[here], states[here], found.state))


def _runs(sizes: Array) -> tuple[Array, Array]:
    """For runs of those sizes laid end to end, the run of each item and its place in it."""
    owners = np.repeat(np.arange(len(sizes)), sizes)
    return owners, np.arange(len(owners)) - (np.cumsum(sizes) - sizes)[owners]


def _alike(places: Places, dims: Collection[str]) -> Iterator[Array]:
    """The places in sets that agree on those dimensions."""
    if not dims:
        yield np.arange(places.size)
        return
    numbers = np.unique(np.stack([places.at[name] for name in dims]), axis=1, return_inverse=True)[1].reshape(-1)
    order = np.argsort(numbers, kind="stable")
    yield from np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)
