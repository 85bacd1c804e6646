"""A key for each node of a plan: a hash of all that its value rests on, and of nothing else.

Names, titles and places in files play no part, so a value outlives any edit that does not reach it.
"""

from __future__ import annotations

import platform
from collections import Counter
from collections.abc import Container, Sequence
from functools import cache
from hashlib import sha256
from typing import assert_never

import numpy as np

from ruletrace.evaluator.arrays.blocks import Constant
from ruletrace.evaluator.arrays.kernels import Axes
from ruletrace.graph.cache.store import code_digest, hashed, key_of
from ruletrace.graph.ir.nodes import Data, Node, works_along
from ruletrace.graph.support.walks import components


class Keys:
    """`of` leaves out whatever follows from records, which may be personal and so are never kept."""

    def __init__(self, nodes: Sequence[Node], bounded: Container[Node], compiled: Container[Node], axes: Axes) -> None:
        self._bounded, self._compiled, self._axes = bounded, compiled, axes
        self._solves = {node.detail: node for node in nodes if node.op == "solve"}
        self._engine = key_of(code_digest("evaluator"), np.__version__, platform.machine())
        self._dimension = cache(self._dimension_key)
        self.of: dict[Node, str] = {}
        # Each after those that it reads.
        self.units = components(nodes, self._edges)
        for unit in self.units:
            self._add(unit)

    def _edges(self, node: Node) -> Sequence[Node]:
        """A trial leads to its solve, which tells the trials of nested solves apart."""
        return [self._solves[node]] if node.op == "trial" else node.args

    def _add(self, unit: list[Node]) -> None:
        inside = set(unit)
        if any(self._is_personal(node) for node in unit) or any(
            arg not in inside and arg not in self.of for node in unit for arg in self._edges(node)
        ):
            return
        own = {node: hashed(self._facts(node), [self.of.get(arg) for arg in self._edges(node)]) for node in unit}
        # A cycle is written out whole, from a start that does not depend on how it was reached.
        alike = Counter(own.values())
        order = [min(unit, key=lambda node: (alike[own[node]], own[node]))]
        place = {order[0]: 0}
        for node in order:
            for arg in self._edges(node):
                if arg in inside and arg not in place:
                    place[arg] = len(order)
                    order.append(arg)
        whole = hashed(self._engine, [(own[node], [place.get(arg) for arg in self._edges(node)]) for node in order])
        self.of.update({node: hashed(whole, number) for node, number in place.items()})

    def _is_personal(self, node: Node) -> bool:
        return any(self._axes.dimensions[name].kind == "records" for name in node.dims)

    def _facts(self, node: Node) -> object:
        layout = self._axes.layout({*node.dims, *works_along(node)})
        axes = [(self._dimension(name), name in node.dims) for name in layout]
        # One constant serves many rules, and is the same whether or not any of them keeps bounds.
        return node.op, self._detail(node), node.op != "block" and node in self._bounded, node in self._compiled, axes

    def _detail(self, node: Node) -> object:
        match node.op:
            case "block":
                exact = node.detail.exact.as_integer_ratio() if isinstance(node.detail, Constant) else None
                return exact, float(node.detail.data), int(node.detail.state or 0), float(node.detail.error or 0)
            case "data":
                return _table_facts(node.detail)
            case "coordinate" | "position":
                return self._dimension(node.detail.dimension.name), node.detail.codes
            case "draw":
                draws = node.detail
                return draws.distribution, draws.stream, draws.seed, [self._dimension(each.name) for each in draws.by]
            case "gather":
                return node.detail
            case "solve" | "trial" | "choose":
                return None
            case "apply" | "cumulate" | "limit" | "lookup" | "matrix" | "reduce" | "rename" | "select" | "shift":
                # Text, numbers and frozen records of those, which print in full.
                return node.detail
            case "group" | "rank" | "link" | "follow" | "accumulate":
                return node.detail
            case "constant" | "fault" | "rule" | "passage" | "feed":
                raise AssertionError(f"a plan that is cached has no `{node.op}` node")
            case _:
                assert_never(node)

    def _dimension_key(self, name: str) -> str:
        dimension = self._axes.dimensions[name]
        return hashed(name, dimension.kind, dimension.points, dimension.names, dimension.unit.scale)


def _table_facts(data: Data) -> object:
    cells = data.load()
    parts = [part for part in (cells.values, cells.states) if part is not None]
    arrays = [(part.shape, part.dtype.str, sha256(np.ascontiguousarray(part).data).hexdigest()) for part in parts]
    return data.dims, data.scale, cells.kind, [data.code_of(label) for label in cells.labels], arrays, cells.fractions
