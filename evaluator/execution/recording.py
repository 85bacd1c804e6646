"""The arrays of one run, kept so that single cells can be read from them. The run is made on first use."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate
from math import inf, prod
from operator import itemgetter
from typing import Any

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.execution.replays import Replayer
from ruletrace.evaluator.planning.simplify import Simplifier
from ruletrace.evaluator.planning.stages import PathUse, path_use
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import CumulateNode, GroupNode, Node, ReduceNode, works_along
from ruletrace.graph.program import Program

At = Mapping[str, int]
_LARGEST_SEARCHED = 50_000_000


# A cell on one path is read from a run of just this many paths.
REPLAYED = 16
# How many later batches are kept at once, and how many under an allowance, which replays none twice.
_MOST_REPLAYS, _MOST_ALLOWED = 3, 10
# The terms of a sum wider than this are kept, up to so many of one sum and so many in all.
_WIDE, _LARGEST_TERMS, _MOST_TERMS = 60, 1_000_000, 5_000_000


@lru_cache(maxsize=4096)
def positions_on(dims: frozenset[str] | tuple[str, ...]) -> Callable[[At], Any]:
    """What gives a cell's place on some dimensions, as a key or an index. A trail needs one at every node."""
    names = dims if isinstance(dims, tuple) else sorted(dims)
    return itemgetter(*names) if names else lambda at: ()


@dataclass(slots=True)
class Recorded:
    value: float
    state: int
    error: float
    inexact: bool


@dataclass
class Allowance:
    """How many more batches of paths may be replayed, by all the recordings that share it."""

    replays: float = inf


class Recording:
    def __init__(self, program: Program, roots: Sequence[Node], allowance: Allowance | None = None) -> None:
        self.program, self.roots, self.allowance = program, roots, allowance or Allowance()
        self._batches: set[int] = set()
        self._arrays: dict[tuple[Node, int], tuple[Array, Array, Callable[[At], Any]] | None] = {}
        self._terms: dict[Node, Plan] = {}
        self._plans: dict[int | None, Plan] = {}
        self._searched: dict[Node, Plan] = {}
        self._simplifier: Simplifier | None = Simplifier()

    @cached_property
    def use(self) -> PathUse:
        return path_use(self.program, self.roots, self._simplifier)

    @cached_property
    def _replayed(self) -> str | None:
        """The paths dimension, if the workings along it are replayed and not kept."""
        paths = next((each for each in self.program.dimensions.values() if each.kind == "paths"), None)
        return paths.name if paths and len(paths) > REPLAYED and self.use.separable else None

    @property
    def plan(self) -> Plan:
        """The whole run."""
        if None not in self._plans:
            roots = [*self.roots, *(self._replayer.needs if self._replayed else ()), *self._wide_terms(False)]
            simplifier, self._simplifier = self._simplifier, None
            plan = Plan(self.program, roots, lambda node: self._replayed not in node.dims, simplifier=simplifier)
            self._plans[None] = plan.run()
        return self._plans[None]

    def _replay(self, first: int) -> Plan:
        if first not in self._plans:
            most = _MOST_REPLAYS if self.allowance.replays == inf else _MOST_ALLOWED
            for stale in [key for key in self._plans if key][:-most]:
                del self._plans[stale]
                self._arrays.clear()
            paths = range(first, min(first + REPLAYED, len(self.program.dimensions[self._replayed or ""])))
            roots = [node for node in self.roots if self._replayed in node.dims] + self._wide_terms(True)
            self._plans[first] = self._replayer.replay(self.plan, roots, paths)
        return self._plans[first]

    @cached_property
    def _replayer(self) -> Replayer:
        assert self._replayed is not None
        return Replayer(self.program, self.use, self._replayed, self._in_solves)

    @cached_property
    def _in_solves(self) -> Collection[Node]:
        return open_trials(self.use.live)

    def _wide_terms(self, on_one_path: bool) -> list[Node]:
        """The operands and conditions of wide sums, the smallest first."""
        lengths = {name: len(each) for name, each in self.program.all_dimensions.items()}
        if on_one_path:
            lengths[self._replayed or ""] = REPLAYED
        sizes: dict[Node, int] = {}
        for node in self.use.live:
            if node.op not in ("reduce", "cumulate") or (self._replayed in node.dims) != on_one_path:
                continue
            is_wide = self.crosses_paths(node) or prod(lengths[name] for name in works_along(node)) > _WIDE
            if is_wide and node not in self._in_solves:
                sizes |= {arg: prod(lengths[name] for name in arg.dims) for arg in node.args[:2]}
        smallest = sorted((node for node in sizes if sizes[node] <= _LARGEST_TERMS), key=sizes.__getitem__)
        totals = accumulate(sizes[node] for node in smallest)
        return [node for node, total in zip(smallest, totals, strict=True) if total <= _MOST_TERMS]

    def crosses_paths(self, node: Node) -> bool:
        """Whether following its terms means replaying paths."""
        return self._replayed in works_along(node)

    def batch_of(self, paths: Array) -> Array:
        return paths // REPLAYED

    def are_replayed(self, paths: Array) -> Array:
        """The first batch always counts, so that one replay serves most of a trail."""
        return np.isin(self.batch_of(paths), [0, *self._batches])

    @property
    def may_replay(self) -> bool:
        """Under an allowance, no more batches are replayed than can be kept at once."""
        left = self.allowance.replays
        return left == inf or (left >= 1 and len(self._batches | {0}) <= _MOST_ALLOWED)

    def reaches(self, at: At) -> bool:
        """Whether a cell may be read. If it is on a path that has not been replayed, this takes from the allowance."""
        along = self._replayed
        if along is None or along not in at or (batch := self.batch_of(at[along])) in self._batches:
            return True
        if self.allowance.replays < 1 or (batch and not self.may_replay):
            return False
        self.allowance.replays -= 1
        self._batches.add(batch)
        return True

    def _plan_for(self, node: Node, at: At) -> tuple[Plan, int]:
        """The plan that would hold the cell, and the position of its first path."""
        along = self._replayed
        if along and along in node.dims:
            first = at[along] - at[along] % REPLAYED
            return self._replay(first), first
        return next((plan for plan in self._plans.values() if plan.kept(node)), None) or self.plan, 0

    def number(self, node: Node, at: At) -> float | None:
        """The bare value of a clean cell that was kept. It is several times quicker than `cell`."""
        along, batch, here = self._replayed, 0, at
        if along and along in node.dims:
            batch, here = at[along] // REPLAYED, {**at, along: at[along] % REPLAYED}
        if (key := (node, batch)) not in self._arrays:
            kept = self._plan_for(node, at)[0].kept(node)
            self._arrays[key] = kept and _squeezed(*kept)
        if (found := self._arrays[key]) is None:
            return None
        data, state, index_of = found
        index = index_of(here)
        return None if state is not None and state.item(index) else float(data.item(index))

    def terms(self, node: ReduceNode | CumulateNode | GroupNode, at: At, may_run: bool) -> tuple[Array, Array] | None:
        """For each cell that a sum runs over: whether it counts, and its term, which is NaN if it has no value.

        If the terms were not kept, `may_run` lets them be worked out again, where that can be afforded.
        """
        plan, first = (self.plan, 0) if self.crosses_paths(node) else self._plan_for(node, at)
        args, dimensions = node.args[: 3 if node.op == "group" else 2], self.program.all_dimensions
        if not all(plan.kept(arg) for arg in args):
            is_dear = self._replayed in args[0].dims and self.allowance.replays < inf
            size = max(prod(len(dimensions[name]) for name in arg.dims) for arg in args)
            if not may_run or is_dear or size > _LARGEST_SEARCHED or node in self._in_solves:
                return None
            if node not in self._terms:
                self._terms[node] = Plan(self.program, args).run()
            plan, first = self._terms[node], 0
        over = node.detail.over if node.op == "group" else works_along(node)
        here = {name: place - first if name == self._replayed else place for name, place in at.items()}
        lengths = [len(dimensions[name]) for name in over]
        values, *where = (_along(plan, arg, here, over, lengths) for arg in args)
        if not where:
            return np.ones(len(values), bool), values
        members = where[1] == at[node.detail.into] if node.op == "group" else slice(None)
        return (where[0] != 0)[members], np.where(np.isnan(where[0]), np.nan, values)[members]

    def is_inexact(self, node: Node) -> bool:
        """As far as is known without making another run."""
        return any(plan.is_inexact(node) for plan in self._plans.values())

    def cell(self, node: Node, at: At) -> Recorded | None:
        plan, first = self._plan_for(node, at)
        if first and self._replayed:
            at = {**at, self._replayed: at[self._replayed] - first}
        if (kept := plan.kept(node)) is None:
            return None
        block, index = kept[0], [at[name] for name in kept[1]]
        state, error = int(_item(block.state, index)), float(_item(block.error, index))
        return Recorded(plan.shown_cell(node, at), state, error, plan.is_inexact(node))

    def troubled_cells(self, node: Node, at: At, over: Sequence[str]) -> list[dict[str, int]] | None:
        """Where along `over` a node is not clean, worst first, without visiting each cell. None if it is too large."""
        if prod(len(self.program.all_dimensions[name]) for name in node.dims) > _LARGEST_SEARCHED:
            return None
        if node not in self._searched:
            self._searched[node] = Plan(self.program, [node]).run()
        state, names = self._searched[node].block(node).state, self.program.dims_of(node)
        if state is None:
            return []
        state = np.broadcast_to(state, [len(self.program.all_dimensions[name]) for name in names])
        state = state[tuple(slice(None) if name in over else at[name] for name in names)]
        free = [name for name in names if name in over]
        found = np.argwhere(state)
        found = found[np.argsort(-state[state != 0].astype(int), kind="stable")][:10_000]
        return [dict.fromkeys(over, 0) | dict(zip(free, map(int, index), strict=True)) for index in found]


def _indexable(block: Block, names: Sequence[str]) -> tuple[Array, Array, list[str | None]]:
    """The values and states in one shape, and the name of each axis along which they vary."""
    data, state = (block.data, None) if block.state is None else np.broadcast_arrays(block.data, block.state)
    return data, state, [name if length > 1 else None for name, length in zip(names, data.shape, strict=False)]


def _squeezed(block: Block, names: Sequence[str]) -> tuple[Array, Array, Callable[[At], Any]]:
    data, state, varying = _indexable(block, names)
    return data.squeeze(), None if state is None else state.squeeze(), positions_on(tuple(filter(None, varying)))


def _along(plan: Plan, node: Node, at: At, over: Sequence[str], lengths: Sequence[int]) -> Array:
    """A kept node's cells along `over`, in one row, with NaN for those that are not clean."""
    kept = plan.kept(node)
    assert kept is not None
    data, state, names = _indexable(*kept)
    index = tuple(0 if name is None else slice(None) if name in over else at[name] for name in names)
    values = np.asarray(data[index], float) if state is None else np.where(state[index], np.nan, data[index])
    varying = [name for name in names if name in over]
    values = np.transpose(values, [varying.index(name) for name in over if name in varying])
    shape = [length if name in varying else 1 for name, length in zip(over, lengths, strict=True)]
    return np.broadcast_to(values.reshape(shape), lengths).ravel()


def _item(part: Array, index: list[int]) -> Array:
    if part is None:
        return 0
    return part[tuple(place if length > 1 else 0 for place, length in zip(index, part.shape, strict=False))]
