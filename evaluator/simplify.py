"""From the checked graph to the nodes that must really be run: constants folded, dead branches cut, twins merged."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence

import numpy as np

from ruletrace.evaluator.arrays.arithmetic import OPERATIONS
from ruletrace.evaluator.arrays.blocks import Block, abnormal, constant
from ruletrace.evaluator.arrays.kernels import cell_kernel
from ruletrace.graph.nodes import Node
from ruletrace.graph.trampoline import Task, finish

_FOLDABLE = ("apply", "lookup", "position", "limit")
_SMALL_TABLE = 256


class Simplifier:
    """`built` maps each node met to the one that stands for it. A folded constant has the op `block`."""

    def __init__(self, feeds: Collection[Node] = ()) -> None:
        """The value of each node in `feeds` is left open, to be given afresh to every run of the plan."""
        self.built: dict[Node, Node] = {}
        self.doubts: list[Node] = []
        self._shared: dict[object, Node] = {}
        self._shifts: list[tuple[Node, Node]] = []
        for feed in feeds:
            self.built[feed] = Node("feed", [], feed, feed.owner, dims=feed.dims)

    def simplify(self, roots: Sequence[Node]) -> list[Node]:
        with np.errstate(all="raise", under="ignore"):
            found = [finish(self._build(root)) for root in roots]
            # Every cycle passes through a step, so what lies behind each is built afterwards.
            while self._shifts:
                shift, operand = self._shifts.pop()
                shift.args = [finish(self._build(operand))]
        return found

    def _build(self, node: Node) -> Task[Node]:
        if node not in self.built:
            self.built[node] = yield self._simplified(node)
        return self.built[node]

    def _simplified(self, node: Node) -> Task[Node]:
        op, detail = node.op, node.detail
        if op == "constant":
            return self._shared.get((op, detail)) or self._shared.setdefault(
                (op, detail), self._block(constant(detail))
            )
        if op == "fault":
            return self._block(abnormal(detail.state))
        if op == "shift":
            key: object = (detail, _behind(node.args[0]))
            if key not in self._shared:
                self._shared[key] = _copy(node, [])
                self._shifts.append((self._shared[key], node.args[0]))
            return self._shared[key]
        if op in ("rule", "passage") or _changes_nothing(node):
            self.doubts += [node] * (op == "passage" and detail.role == "doubt")
            yield self._build(node.args[0])
            return self.built[node.args[0]]
        args: list[Node] = []
        for arg in node.args:
            args.append(self.built.get(arg) or (yield self._build(arg)))
            if op == "choose" and args[0].op == "block":
                if args[0].detail.state is not None:
                    return args[0]
                taken = node.args[1 + int(args[0].detail.data)]
                yield self._build(taken)
                return self.built[taken]
        if op in _FOLDABLE and all(arg.op == "block" for arg in args):
            return self._block(cell_kernel(node, True)(*(arg.detail for arg in args)))
        if op == "solve":
            detail = yield self._build(detail)
        key = (op, _identity(node, detail), node.dims, *args)
        if key not in self._shared:
            self._shared[key] = _copy(node, args)
            self._shared[key].detail = detail
        return self._shared[key]

    def _block(self, block: Block) -> Node:
        state = int(block.state or 0)
        data, error = np.float64(1 if state else block.data), np.float64(block.error) if block.error else None
        key = ("block", float(data), state, error)
        if key not in self._shared:
            self._shared[key] = Node("block", [], Block(data, np.uint8(state) if state else None, error))
        return self._shared[key]


def _copy(node: Node, args: list[Node]) -> Node:
    return Node(node.op, args, node.detail, node.owner, node.origin, node.dims)


def _behind(node: Node) -> Node:
    while node.op == "passage" and node.detail.role != "doubt":
        node = node.args[0]
    return node


def _changes_nothing(node: Node) -> bool:
    """Selecting on a dimension that the operand lacks gives the operand."""
    if node.op == "rename":
        return node.detail[0] not in node.args[0].dims
    return node.op == "select" and node.detail not in node.args[0].dims


def _identity(node: Node, detail: object) -> object:
    if node.op in ("coordinate", "position"):
        return node.detail.dimension.name
    if node.op == "data" and len(node.dims) == 1:
        cells = node.detail.load()
        if cells.values.size <= _SMALL_TABLE and cells.states is None:
            return cells.values.tobytes(), cells.kind, cells.labels, node.detail.scale
    return node if node.op == "trial" else detail


def cone(roots: Iterable[Node]) -> list[Node]:
    """The roots and all beneath them, each after its arguments except round a cycle."""
    found: list[Node] = []
    seen: set[Node] = set()
    waiting = [(root, False) for root in reversed(list(roots))]
    while waiting:
        node, finished = waiting.pop()
        if finished:
            found.append(node)
        elif node not in seen:
            seen.add(node)
            waiting.append((node, True))
            waiting += [(arg, False) for arg in reversed(node.args) if arg not in seen]
    return found


def _value_args(node: Node) -> Sequence[Node]:
    """The arguments whose digits reach the result, as against those that only pick or test."""
    if node.op == "choose":
        return node.args[1:]
    if node.op == "apply":
        operation = OPERATIONS.get(node.detail)
        return node.args if operation and operation.plain and node.detail not in ("not", "either", "count") else ()
    return node.args[:1] if node.op in ("reduce", "cumulate", "shift", "rename", "select", "limit") else ()


def inexact_nodes(nodes: Sequence[Node]) -> set[Node]:
    """Those that follow from a draw, a solve or a matrix, for which exact decimals mean nothing."""
    users: dict[Node, list[Node]] = defaultdict(list)
    for node in nodes:
        for arg in _value_args(node):
            users[arg].append(node)
    reached = [node for node in nodes if node.op in ("draw", "solve", "trial", "matrix")]
    found = set(reached)
    for node in reached:
        fresh = [user for user in users[node] if user not in found]
        found.update(fresh)
        reached += fresh
    return found


def bounded_nodes(nodes: Sequence[Node], shown: Iterable[Node], inexact: set[Node]) -> set[Node]:
    """Those that must carry an error bound, because they lead to a boundary or to a result."""
    waiting = list(shown)
    for node in nodes:
        if node.op in ("position", "limit"):
            waiting += node.args
        elif node.op == "apply" and node.detail in OPERATIONS:
            waiting += [arg for place, arg in enumerate(node.args) if place in OPERATIONS[node.detail].sharp]
    found: set[Node] = set()
    for node in waiting:
        if node not in found and node not in inexact:
            found.add(node)
            if node.op != "apply" or (node.detail in OPERATIONS and OPERATIONS[node.detail].careful):
                waiting += _value_args(node)
    return found
