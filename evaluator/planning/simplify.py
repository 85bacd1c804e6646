"""From the checked graph to the nodes that must really be run: constants folded, dead branches cut, twins merged."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from ruletrace.evaluator.arrays.blocks import Block, Constant, Nearest, abnormal, constant
from ruletrace.evaluator.arrays.fixed_point import counted
from ruletrace.evaluator.arrays.kernels import SUM_OF_PRODUCTS, cell_kernel
from ruletrace.evaluator.arrays.settling.constants import folded
from ruletrace.evaluator.planning.value_numbering import Twins
from ruletrace.graph.ir.nodes import BlockNode, FeedNode, Node, Reduction
from ruletrace.graph.support.trampoline import Task, finish, result_of
from ruletrace.graph.values.dimensions import RECORD, Dimension

_SMALL_TABLE = 256


class Simplifier:
    """`built` maps each node met to the one that stands for it. A folded constant has the op `block`."""

    def __init__(self, feeds: Collection[Node] = (), amounts: Mapping[Node, Fraction | None] | None = None) -> None:
        """The value of each node in `feeds` is left open, to be given afresh to every run of the plan.

        Each node in `amounts` is folded as if that number had been written there.
        """
        self.built: dict[Node, Node] = {}
        self._shared: dict[object, Node] = {}
        self._shifts: list[tuple[Node, Node]] = []
        self._twins = Twins([*feeds, *(amounts or ())])
        for feed in feeds:
            self.built[feed] = FeedNode([], feed, feed.owner, dims=feed.dims)
        for node, amount in (amounts or {}).items():
            self.built[node] = self._block(constant(amount))

    def simplify(self, roots: Sequence[Node]) -> list[Node]:
        with np.errstate(all="raise", under="ignore"):
            found = [finish(self._build(root)) for root in roots]
            # Every cycle passes through a step, so what lies behind each is built afterwards.
            while self._shifts:
                shift, operand = self._shifts.pop()
                behind = finish(self._build(operand))
                shift.args = [behind, shift.args[1]] if shift.op == "follow" else shift.args or [behind]
        return found

    def _build(self, node: Node) -> Task[Node]:
        if node not in self.built:
            self.built[node] = yield from self._simplified(node)
        return self.built[node]

    def _simplified(self, node: Node) -> Task[Node]:
        key: object
        if node.op == "constant":
            key = (node.op, node.detail)
            return self._shared.get(key) or self._shared.setdefault(key, self._block(constant(node.detail)))
        if node.op == "fault":
            return self._block(abnormal(node.detail.state))
        if node.op == "shift":
            key = (node.detail, (yield from result_of(self._twins.number(node.args[0]))))
            if key not in self._shared:
                self._shared[key] = _copy(node, [])
            self._shifts.append((self._shared[key], node.args[0]))
            return self._shared[key]
        if node.op == "follow":
            link = yield from result_of(self._build(node.args[1]))
            # The link stands in for what is followed until that is built.
            self._shifts.append((_copy(node, [link, link]), node.args[0]))
            return self._shifts[-1][0]
        if node.op in ("rule", "passage") or _changes_nothing(node):
            return self.built.get(node.args[0]) or (yield from result_of(self._build(node.args[0])))
        args: list[Node] = []
        for arg in node.args:
            args.append(self.built.get(arg) or (yield from result_of(self._build(arg))))
            if node.op == "choose" and (selector := args[0]).op == "block":
                if selector.detail.state is not None:
                    return selector
                return (yield from result_of(self._build(node.args[1 + int(selector.detail.data)])))
        if node.op in ("apply", "lookup", "position", "limit") and all(arg.op == "block" for arg in args):
            key = (node.op, _identity(node, node.detail), *args)
            if key not in self._shared:
                blocks = [arg.detail for arg in args if arg.op == "block"]
                self._shared[key] = self._block(folded(node, blocks) or cell_kernel(node, True)(*blocks))
            return self._shared[key]
        detail: Any = (yield from result_of(self._build(node.detail))) if node.op == "solve" else node.detail
        key = (node.op, _identity(node, detail), node.dims, *args)
        if key not in self._shared:
            self._shared[key] = _copy(node, args)
            self._shared[key].detail = detail
        return self._shared[key]

    def _block(self, block: Block) -> Node:
        if block.state is None and block.error is None and float(block.data).is_integer():
            block = block if isinstance(block, Constant) else constant(Fraction(int(block.data)))
        if isinstance(block, Nearest) and not block.state and (whole := counted(block)):
            block = constant(int(whole.whole) * whole.scale.unit)
        if isinstance(block, Constant):
            key: object = ("block", *block.exact.as_integer_ratio(), block.slack)
            return self._shared.get(key) or self._shared.setdefault(key, BlockNode([], block))
        state = int(block.state or 0)
        data, error = np.float64(1 if state else block.data), np.float64(block.error) if block.error else None
        key = ("block", float(data), state, error)
        if key not in self._shared:
            self._shared[key] = BlockNode([], Block(data, np.uint8(state) if state else None, error))
        return self._shared[key]


def _copy(node: Node, args: list[Node]) -> Node:
    detail: Any = node.detail
    return type(node)(args, detail, node.owner, node.origin, node.dims)


def _changes_nothing(node: Node) -> bool:
    """Selecting on a dimension that the operand lacks gives the operand."""
    if node.op == "rename":
        return node.detail.dimension not in node.args[0].dims
    return node.op == "select" and node.detail not in node.args[0].dims


def _identity(node: Node, detail: object) -> object:
    if node.op in ("coordinate", "position"):
        return node.detail.dimension.name
    # A kept plan is run on other records, so their values must play no part in it.
    if node.op == "data" and len(node.dims) == 1 and RECORD not in node.dims:
        cells = node.detail.load()
        if cells.values.size <= _SMALL_TABLE and cells.states is None:
            return cells.values.tobytes(), cells.kind, cells.labels, node.detail.scale, *cells.fractions.values()
    return node if node.op == "trial" else detail


def with_sums_of_products(nodes: list[Node], dispensable: set[Node], dimensions: Mapping[str, Dimension]) -> list[Node]:
    """Merges each plain sum with the product inside it, if nothing else needs that product."""
    merged = set()
    for node in nodes:
        if node.op == "reduce" and node.detail.function == "sum":
            # A sum over paths or records must come out the same whether or not its terms were made elsewhere.
            if any(dimensions[name].kind in ("paths", "records") for name in node.detail.over):
                continue
            product, where = node.args
            every = where.op == "block" and where.detail.state is None and where.detail.data
            if every and product.op == "apply" and product.detail == "*" and product in dispensable:
                node.args, node.detail = product.args, Reduction(SUM_OF_PRODUCTS, node.detail.over)
                merged.add(product)
    return [node for node in nodes if node not in merged]
