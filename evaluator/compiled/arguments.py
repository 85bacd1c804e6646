"""What a kernel is given: each array, constant and grid has a place, so that no value is written into its code."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import prod
from typing import Literal, NamedTuple

from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.states import first_of
from ruletrace.evaluator.compiled.storage import At, Index, in_lanes, offset_of
from ruletrace.evaluator.compiled.values import Value, nearest_on, rounded_once, unless
from ruletrace.graph.ir.nodes import Node


class Form(NamedTuple):
    """As much as the code needs to know of an input."""

    # The states of its cells that have no value.
    absences: tuple[int, ...]
    # A `sampled` input is `nearest`, but its grid is only a guess, which is tested together with its cap.
    bound: Literal["none", "nearest", "sampled", "array"]
    # Whether other nodes' ranges rest on a cap on its size.
    is_capped: bool = False


class Grid(NamedTuple):
    """The grid that some nodes share with a fraction of that denominator."""

    nodes: tuple[Node, ...]
    denominator: int = 1


# What an array holds. `loose` and `absent` are set once any bound or state is written, and `tight` once any bound is
# not. `doubts` lists lanes.
Part = Literal["number", "error", "state", "loose", "tight", "absent", "doubts", "function", "data"]


@dataclass
class Arguments:
    code: Code
    lane: str
    lengths: Mapping[str, int]
    # Each node's dimensions in the order of its axes, without the lanes, which come last.
    layouts: Mapping[Node, tuple[str, ...]]
    forms: Mapping[Node, Form]
    # The first lane of the batch in hand.
    first: str = ""
    arrays: dict[tuple[Node | None, Part], int] = field(default_factory=dict)
    # Where each thing starts among the floats that all lanes share.
    tables: dict[tuple[Node, Part, int], int] = field(default_factory=dict)
    grids: dict[tuple[Grid, int], int] = field(default_factory=dict)
    caps: dict[Node, int] = field(default_factory=dict)
    constants: dict[int, float] = field(default_factory=dict)
    shared_size: int = 0

    def array(self, node: Node | None, part: Part) -> str:
        return self.code.array(self.arrays.setdefault((node, part), len(self.arrays)))

    def _reserve(self, count: int) -> int:
        self.shared_size += count
        return self.shared_size - count

    def constant(self, value: float) -> str:
        self.constants[place := self._reserve(1)] = value
        return self.code.spread(self.code.scalar(place))

    def grid(self, *nodes: Node, denominator: int | None = None) -> str:
        # Equal constants are one node. Each use has a place of its own, so that parting them needs no new code.
        is_shared = denominator is None and all(node.op != "block" for node in nodes)
        key = (Grid(nodes, denominator or 1), 0 if is_shared else self.shared_size)
        if key not in self.grids:
            self.grids[key] = self._reserve(1)
        return self.code.spread(self.code.scalar(self.grids[key]))

    def _table(self, node: Node, part: Part) -> int:
        key = (node, part, self.shared_size if node.op == "block" else 0)
        if key not in self.tables:
            self.tables[key] = self._reserve(prod(self.lengths[name] for name in node.dims))
        return self.tables[key]

    def scalar(self, node: Node, at: At) -> str:
        """A cell of an input that all lanes share."""
        offset = offset_of(self.code, self.layouts[node], self.lengths, at)
        return self.code.scalar(self.code.whole("add", offset.name, self._table(node, "number")))

    def _row(self, node: Node, part: Part, offset: Index) -> str:
        code = self.code
        return code.address(code.address(self.array(node, part), self.first), code.whole("mul", offset.name, "%count"))

    def _part(self, node: Node, part: Part, offset: Index) -> str:
        code = self.code
        if self.lane in node.dims:
            if self.layouts[node] and not offset.is_by_lane:
                code.fetch_next_batch(self._row(node, part, offset))
            return in_lanes(code, code.address(self.array(node, part), self.first), offset, "%count", is_fixed=True)
        start = self._table(node, part)
        if offset.is_by_lane:
            return code.gather(code.address("%shared", start), offset.name, is_fixed=True)
        return code.spread(code.scalar(code.whole("add", offset.name, start)))

    def read(self, node: Node, at: At, is_bound_wanted: bool) -> Value:
        code, form = self.code, self.forms[node]
        offset = offset_of(code, self.layouts[node], self.lengths, at)
        number = self._part(node, "number", offset)
        if form.bound in ("none", "array"):
            error = self._part(node, "error", offset) if form.bound == "array" and is_bound_wanted else None
        else:
            # A large multiple may have been rounded twice.
            error = rounded_once(code, number, times=2).error if is_bound_wanted else None
        value = Value(number, error, not form.absences)
        if not form.is_capped:
            return value
        if node not in self.caps:
            self.caps[node] = self._reserve(1)
        is_off = code.test("ogt", code.size(number), code.spread(code.scalar(self.caps[node])))
        if form.bound == "sampled":
            is_off = code.either(is_off, code.test("one", nearest_on(code, number, self.grid(node)).number, number))
        return unless(code, is_off, value)

    def state(self, node: Node, at: At, value: Value) -> str:
        """Of a cell that has been read, which may since have been put in doubt."""
        stored = self._part(node, "state", offset_of(self.code, self.layouts[node], self.lengths, at))
        return first_of(self.code, Value("", state=stored), value)

    def write(self, node: Node, part: Part, at: At, number: str) -> None:
        row = self._row(node, part, offset_of(self.code, self.layouts[node], self.lengths, at))
        if self.layouts[node]:
            self.code.fetch_next_batch(row)
        self.code.store(number, row)
