"""Works out chosen cells of a node in fractions, following only the cells that they read.

It reads the checked graph and not the plan, so nothing that the planner merges, batches or loops can alter an answer.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from fractions import Fraction
from itertools import repeat
from math import prod
from typing import NamedTuple, assert_never

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, Constant, Nearest
from ruletrace.evaluator.arrays.fixed_point import counted
from ruletrace.evaluator.arrays.selections import position_finder
from ruletrace.evaluator.arrays.settling.functions import apply, limited, multiply, sign, subtract
from ruletrace.evaluator.arrays.settling.groups import ExactGroups
from ruletrace.evaluator.arrays.settling.rationals import UNKNOWN, Rationals
from ruletrace.evaluator.arrays.settling.reductions import reduced, running
from ruletrace.graph.ir.nodes import Axis, ChooseNode, CumulateNode, Data, Node, ReduceNode, ShiftNode
from ruletrace.graph.support.trampoline import Task, finish
from ruletrace.graph.support.walks import post_order
from ruletrace.graph.values.cells import NOT_APPLICABLE

# About this many cells are in hand at once, and this many remembered: each takes some 200 bytes.
AT_ONCE = 20_000
MOST_REMEMBERED = 1_000_000
# Visiting a node takes about as long as working out this many of its cells.
_VISIT = 100


class TooMuchWork(Exception):
    pass


class Places(NamedTuple):
    """Some cells, by their position on each dimension."""

    at: Mapping[str, Array]
    size: int

    def take(self, cells: Array) -> Places:
        return Places({name: positions[cells] for name, positions in self.at.items()}, len(cells))

    def moved(self, name: str, positions: Array) -> Places:
        return Places({**self.at, name: positions}, self.size)


class _Known:
    """The cells of one node that have been worked out, by their number."""

    def __init__(self) -> None:
        self.slots: dict[int, int] = {}
        self.values, self.used = Rationals.lacking(0, 0), 0

    def find(self, numbers: Array) -> Array:
        return np.fromiter(map(self.slots.get, numbers.tolist(), repeat(-1)), np.intp, len(numbers))

    def add(self, numbers: Array, values: Rationals) -> Array:
        slots = np.arange(self.used, self.used + values.size)
        self.used += values.size
        if self.used > self.values.size:
            self.values = Rationals.joined([self.values, Rationals.lacking(0, self.used)])
        self.values.put(slots, values)
        self.slots.update(zip(numbers.tolist(), slots.tolist(), strict=True))
        return slots


class ExactCells:
    def __init__(
        self,
        lengths: Mapping[str, int],
        is_inexact: Callable[[Node], bool],
        given: Mapping[Node, tuple[Block, tuple[str, ...]]],
        allowance: int,
    ) -> None:
        """`given` holds values that stand in for nodes, with the names of their axes."""
        self.lengths, self.is_inexact, self.given, self.allowance = lengths, is_inexact, given, allowance
        self._met: set[Node] = set()
        self._readers = Counter[Node]()
        # The nodes whose cells are worth remembering.
        self._shared: set[Node] = set()
        # What meets a draw or the like within its own period, and so may be found to be unknown at once.
        self._soon_unknown: set[Node] = set()
        self._groups = ExactGroups(self._value, lengths)
        self._known: dict[Node, _Known] = {}

    def _meet(self, root: Node) -> None:
        if root in self._met:
            return
        for node in post_order([root], lambda user: [arg for arg in user.args if arg not in self._met]):
            self._met.add(node)
            self._readers.update(node.args)
            self._shared.update(arg for arg in node.args if self._readers[arg] > 1 and arg.op != "constant")
            if node.op in ("shift", "follow"):
                self._shared.add(node.args[0])
            elif self.is_inexact(node) or not self._soon_unknown.isdisjoint(node.args):
                self._soon_unknown.add(node)

    @np.errstate(all="ignore")
    def values(self, node: Node, places: Places) -> Rationals:
        # A position past the end would share its number with another cell, and silently take that one's value.
        assert all(np.all(positions < self.lengths[name]) for name, positions in places.at.items())
        self._meet(node)
        pieces = []
        for start in range(0, places.size, AT_ONCE):
            if sum(known.used for known in self._known.values()) > MOST_REMEMBERED:
                self._known.clear()
            pieces.append(finish(self._value(node, places.take(np.arange(start, min(start + AT_ONCE, places.size))))))
        return Rationals.joined(pieces)

    def _numbers(self, dims: Collection[str], places: Places) -> Array:
        numbers = np.zeros(places.size, np.int64)
        for name in dims:
            numbers = numbers * self.lengths[name] + places.at[name]
        return numbers

    def _value(self, node: Node, places: Places) -> Task[Rationals]:
        if not places.size or self.is_inexact(node):
            return Rationals.lacking(UNKNOWN, places.size)
        is_narrower = bool(node.args) and not node.dims >= places.at.keys()
        if node not in self._shared and not is_narrower:
            return (yield from self._worked_out(node, places))
        known = self._known.get(node) or self._known.setdefault(node, _Known())
        numbers = self._numbers(node.dims, places)
        slots = known.find(numbers)
        if (missing := np.flatnonzero(slots < 0)).size:
            new, firsts, copies = np.unique(numbers[missing], return_index=True, return_inverse=True)
            wanted = Places({name: places.at[name][missing[firsts]] for name in node.dims}, len(new))
            slots[missing] = known.add(new, (yield from self._worked_out(node, wanted)))[copies]
        return known.values.take(slots)

    def _worked_out(self, node: Node, places: Places) -> Task[Rationals]:
        self.allowance -= places.size + _VISIT
        if self.allowance < 0:
            raise TooMuchWork
        if node in self.given:
            return _from_block(*self.given[node], places)
        found: Rationals
        match node.op:
            case "rule" | "passage":
                found = yield self._value(node.args[0], places)
            case "constant":
                is_none = node.detail is None
                found = Rationals.repeated(node.detail or Fraction(0), places.size)
                found = Rationals.lacking(NOT_APPLICABLE, places.size) if is_none else found
            case "fault":
                found = Rationals.lacking(node.detail.state, places.size)
            case "coordinate":
                found = _coordinates(node.detail, places.at[node.detail.dimension.name])
            case "data":
                found = _table(node.detail, places)
            case "apply":
                found = yield from self._applied(node.detail, node.args, places)
            case "lookup":
                day = yield self._value(node.args[0], places)
                found = Rationals.whole(np.searchsorted(node.detail, day.floats(), "right"))._replace(state=day.state)
            case "position":
                found = _positions(node.detail, (yield self._value(node.args[0], places)))
            case "limit":
                found = limited(node.detail, (yield self._value(node.args[0], places)))
            case "choose":
                found = yield from self._chosen(node, places)
            case "rename":
                name, hidden = node.detail
                is_renamed = name in node.args[0].dims
                found = yield self._value(node.args[0], places.moved(name, places.at[hidden]) if is_renamed else places)
            case "select":
                found = yield from self._selected(node.detail, node.args[0], node.args[1], places)
            case "shift":
                found = yield from self._shifted(node, places)
            case "reduce":
                found = yield from self._reduced(node, places)
            case "cumulate":
                found = yield from self._cumulated(node, places)
            case "group" | "rank" | "link" | "follow" | "accumulate":
                found = yield from self._groups.worked_out(node, places)
            case "draw" | "matrix" | "solve" | "trial" | "block" | "feed" | "gather":
                found = Rationals.lacking(UNKNOWN, places.size)
            case _:
                assert_never(node)
        return found

    def _applied(self, name: str, args: Sequence[Node], places: Places) -> Task[Rationals]:
        if any(map(self.is_inexact, args)):
            return Rationals.lacking(UNKNOWN, places.size)
        operands: dict[Node, Rationals] = {}
        for arg in sorted(args, key=lambda arg: arg not in self._soon_unknown):
            operands[arg] = yield self._value(arg, places)
            if (operands[arg].state == UNKNOWN).all():
                return operands[arg]
        return apply(name, [operands[arg] for arg in args])

    def _chosen(self, node: ChooseNode, places: Places) -> Task[Rationals]:
        selector: Rationals = yield self._value(node.args[0], places)
        found = Rationals.lacking(0, places.size)._replace(state=selector.state.copy())
        numbers = np.where(selector.state, -1, selector.floats()).astype(np.intp)
        for number in np.flatnonzero(np.bincount(numbers + 1)[1:]):
            cells = np.flatnonzero(numbers == number)
            found.put(cells, (yield self._value(node.args[1 + number], places.take(cells))))
        return found

    def _selected(self, hidden: str, x: Node, position: Node, places: Places) -> Task[Rationals]:
        if hidden not in x.dims:
            return (yield from self._value(x, places))
        picked: Rationals = yield self._value(position, places)
        found = Rationals.lacking(0, places.size)._replace(state=picked.state.copy())
        cells = np.flatnonzero(picked.state == 0)
        found.put(cells, (yield self._value(x, places.moved(hidden, picked.floats().astype(np.intp)).take(cells))))
        return found

    def _shifted(self, node: ShiftNode, places: Places) -> Task[Rationals]:
        """One position at a time and in the order of the recurrence, so that each finds the one before it known."""
        along, offset = node.detail.along, node.detail.offset
        found, positions = Rationals.lacking(UNKNOWN, places.size), places.at[along] + offset
        moved, order = places.moved(along, positions), np.argsort(positions * -offset, kind="stable")
        for cells in np.split(order, np.flatnonzero(np.diff(positions[order])) + 1):
            if 0 <= positions[cells[0]] < self.lengths[along]:
                found.put(cells, (yield self._value(node.args[0], moved.take(cells))))
        return found

    def _reduced(self, node: ReduceNode, places: Places) -> Task[Rationals]:
        over, (x, where, *shares) = node.detail.over, node.args
        shape = [self.lengths[name] for name in over]
        width, pieces = prod(shape), []
        self._foresee(width * places.size)
        for cells in np.array_split(np.arange(places.size), min(places.size, -(-width * places.size // AT_ONCE))):
            owners, within = np.divmod(np.arange(len(cells) * width), width)
            every = places.take(cells[owners])
            every = Places({**every.at, **dict(zip(over, np.unravel_index(within, shape), strict=True))}, every.size)
            counts: Rationals = yield self._value(where, every)
            kept = np.flatnonzero((counts.above != 0) & (counts.state == 0))
            terms = yield self._value(x, every.take(kept))
            share = (yield self._value(shares[0], places.take(cells))) if shares else None
            found = reduced(node.detail.function, terms, owners[kept], len(cells), share)
            pieces.append(found._replace(state=np.maximum(found.state, counts.state.reshape(-1, width).max(1))))
        return Rationals.joined(pieces)

    def _cumulated(self, node: CumulateNode, places: Places) -> Task[Rationals]:
        along, last = node.detail.along, self.lengths[node.detail.along] - 1
        steps = last - places.at[along] if node.detail.reverse else places.at[along]
        _, firsts, runs = np.unique(self._numbers(node.dims - {along}, places), return_index=True, return_inverse=True)
        sizes = np.zeros(len(firsts), np.intp)
        np.maximum.at(sizes, runs, steps + 1)
        self._foresee(int(sizes.sum()))
        starts = np.cumsum(sizes) - sizes
        within = np.arange(sizes.sum()) - np.repeat(starts, sizes)
        every = places.take(np.repeat(firsts, sizes)).moved(along, last - within if node.detail.reverse else within)
        terms = yield self._value(node.args[0], every)
        return running(node.detail.function, terms, within).take(starts[runs] + steps)

    def _foresee(self, cells: int) -> None:
        if cells > self.allowance:
            raise TooMuchWork


def _coordinates(axis: Axis, positions: Array) -> Rationals:
    distinct, copies = np.unique(positions, return_inverse=True)
    parts = np.array([axis.value(position).as_integer_ratio() for position in distinct.tolist()], object)
    return Rationals.of(parts[copies, 0], parts[copies, 1])


def _positions(axis: Axis, coordinate: Rationals) -> Rationals:
    nearest = position_finder(axis)(Nearest(coordinate.floats())).data
    missed = sign(subtract(coordinate, _coordinates(axis, nearest))) != 0
    return Rationals.whole(nearest)._replace(state=coordinate.state).faulty(missed)


def _table(data: Data, places: Places) -> Rationals:
    cells, index = data.load(), tuple(places.at[name] for name in data.dims)
    state = np.full(places.size, 0 if cells.states is None else cells.states[index], np.uint8)
    values = np.where(state, 0.0, cells.values[index])
    if cells.kind == "label":
        codes = np.array([data.code_of(label) for label in cells.labels] or [0])
        return Rationals.whole(codes[values.astype(np.intp)])._replace(state=state)
    found = Rationals.decimals(np.nan_to_num(values))._replace(state=state).faulty(~np.isfinite(values))
    if cells.fractions:
        written = zip(*(positions.tolist() for positions in index), strict=True) if index else repeat((), places.size)
        for place, cell in enumerate(written):
            if cell in cells.fractions:
                found.above[place], found.below[place] = cells.fractions[cell].as_integer_ratio()
    return found.tamed() if data.scale == 1 else multiply(found, Rationals.repeated(data.scale, places.size))


def _from_block(block: Block, dims: tuple[str, ...], places: Places) -> Rationals:
    def picked(part: Array) -> Array:
        index = tuple(places.at[name] if length > 1 else 0 for name, length in zip(dims, part.shape, strict=False))
        return np.broadcast_to(part[index], places.size).copy()

    if isinstance(block, Constant):
        return Rationals.repeated(block.exact, places.size, block.slack)
    if isinstance(block, Nearest) and (whole := counted(block)):
        found = multiply(Rationals.whole(picked(whole.whole)), Rationals.repeated(whole.scale.unit, places.size))
    else:
        found = Rationals.decimals(picked(block.data).astype(float))
        if block.error is not None:
            # The decimal may lie as far from the float as the value does.
            found = found._replace(error=2 * picked(block.error))
    return found if block.state is None else found._replace(state=picked(block.state))
