"""The array function for each core node, and the layout in which it wants its arguments."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import assert_never

import numpy as np

from ruletrace.evaluator.arrays import groups, in_place, reductions, selections, totals
from ruletrace.evaluator.arrays.blocks import ROUNDOFF, Block, Nearest, aligner, finite
from ruletrace.evaluator.arrays.fixed_point import counted, scaled
from ruletrace.evaluator.arrays.functions import OPERATIONS, apply_kernel
from ruletrace.evaluator.arrays.gathers import gather
from ruletrace.evaluator.arrays.odd_cells import preferring_decimals
from ruletrace.evaluator.arrays.positions import preferring_subtraction
from ruletrace.evaluator.numerics.draws import Filler, all_draws, fill_with_numpy
from ruletrace.graph.ir.nodes import (
    ApplyNode,
    ChooseNode,
    CoordinateNode,
    Data,
    DataNode,
    DrawNode,
    LimitNode,
    LookupNode,
    Node,
    PositionNode,
    works_along,
)
from ruletrace.graph.values.dimensions import Dimension

SUM_OF_PRODUCTS = "sum of products"

Layout = tuple[str, ...]
Kernel = Callable[..., Block]


class Axes:
    """One order for all axes: time first, so that a period is one piece of memory, and paths and records last."""

    def __init__(self, dimensions: Mapping[str, Dimension], paths: range | None = None) -> None:
        self.paths = paths
        self.whole_lengths = {name: len(dimension) for name, dimension in dimensions.items()}
        self.dimensions = dimensions = {
            name: replace(each, points=each.points[paths.start : paths.stop])
            if paths and each.kind == "paths"
            else each
            for name, each in dimensions.items()
        }
        self.lengths = {name: len(dimension) for name, dimension in dimensions.items()}
        declared = {name: position for position, name in enumerate(dimensions)}

        def rank(name: str) -> tuple[int, bool, int, bool]:
            dimension, plain = dimensions[name], dimensions[name].declared_name
            group = 0 if dimension.is_time else {"paths": 2, "records": 3}.get(dimension.kind, 1)
            return group, len(dimension) > 1000, declared[plain], name == plain

        self._ranks = {name: position for position, name in enumerate(sorted(dimensions, key=rank))}
        self._layouts: dict[frozenset[str], Layout] = {}

    def layout(self, names: Iterable[str]) -> Layout:
        if (key := frozenset(names)) not in self._layouts:
            self._layouts[key] = tuple(sorted(key, key=self._ranks.__getitem__))
        return self._layouts[key]

    def ends_in_records(self, layout: Layout, over: Layout) -> bool:
        return over == layout[-1:] and self.dimensions[over[0]].kind == "records"


def cell_kernel(node: ApplyNode | LookupNode | PositionNode | LimitNode | ChooseNode, bounded: bool) -> Kernel:
    """For the nodes that work cell by cell, and so need no layout."""
    match node.op:
        case "apply":
            kernel = apply_kernel(node.detail, bounded)
            is_careful = bounded or (node.detail in OPERATIONS and not OPERATIONS[node.detail].plain)
            return preferring_decimals(node.detail, kernel) if is_careful else kernel
        case "lookup":
            return partial(selections.look_up, np.array(node.detail, dtype=float))
        case "position":
            return preferring_subtraction(node.detail, selections.position_finder(node.detail))
        case "limit":
            return partial(selections.limit, node.detail)
        case "choose":
            return partial(selections.choose, bounded)
        case _:
            assert_never(node)


def kernel_for(node: Node, layout: Layout, axes: Axes, bounded: bool) -> tuple[Kernel, Layout]:
    """`layout` is the node's own, less any dimension that a loop around it has fixed."""
    if node.op == "rename":
        dimension, hidden = node.detail
        return lambda block: block, tuple(dimension if name == hidden else name for name in layout)
    wide = axes.layout({*layout, *works_along(node)})
    lengths = {wide.index(name): axes.lengths[name] for name in works_along(node)}
    axis = next(iter(lengths), 0)
    match node.op:
        case "apply" | "lookup" | "position" | "limit" | "choose":
            return cell_kernel(node, bounded), wide
        case "block":
            return lambda: node.detail, wide
        case "draw":
            return partial(drawn, node, layout, axes), wide
        case "coordinate" | "data":
            return partial(_leaf, node, layout, axes, bounded), wide
        case "reduce" if node.detail.function == SUM_OF_PRODUCTS:
            multiply, every = apply_kernel("*", False), Block(np.True_)
            add_up = partial(reductions.reduce, "sum", len(wide), lengths, False)
            return in_place.sum_of_products(len(wide), lengths, lambda a, b: add_up(multiply(a, b), every)), wide
        case "reduce" if not bounded and node.detail.function == "sum" and axes.ends_in_records(wide, node.detail.over):
            return partial(totals.sum_over_records, len(wide), lengths[axis]), wide
        case "reduce":
            return partial(reductions.reduce, node.detail.function, len(wide), lengths, bounded), wide
        case "group":
            return partial(groups.group, node.detail.function, len(wide), lengths, bounded), wide
        case "rank":
            return partial(groups.rank, node.detail.function, len(wide), lengths), wide
        case "link":
            return partial(groups.link, node.detail.to, len(wide), axis, lengths[axis]), wide
        case "follow":
            return partial(groups.follow, axis), wide
        case "accumulate":
            return partial(groups.accumulate, node.detail, len(wide), axis, lengths[axis], bounded), wide
        case "cumulate":
            function, reverse = node.detail.function, node.detail.reverse
            return partial(reductions.cumulate, function, reverse, len(wide), axis, lengths[axis], bounded), wide
        case "matrix":
            return partial(reductions.matrix, node.detail.function, len(wide), lengths), wide
        case "shift":
            return partial(selections.shift, axis, node.detail.offset), wide
        case "gather":
            return partial(gather, list(lengths)), wide
        case "select":
            return partial(selections.select, axis), wide
        case "constant" | "fault" | "rule" | "passage" | "solve" | "trial" | "feed":
            raise AssertionError(f"a `{node.op}` node is simplified away, or given its value by the machine")
        case _:
            assert_never(node)


def overwriting_kernel(node: Node, layout: Layout, spare: Container[Node], general: Kernel) -> Kernel:
    """One that reuses the memory of a `spare` argument, if the node can."""
    if node.op == "choose" and len(node.args) == 3 and node.args[1] in spare:
        varying = node.args[0].dims.intersection(layout)
        return in_place.patching(layout.index(min(varying))) if len(varying) == 1 else general
    if operation := fresh_operation(node):
        for position, arg in enumerate(node.args):
            if arg in spare and len(node.args) == 2:
                return in_place.overwriting(operation, position, general)
    return general


def fresh_operation(node: Node) -> np.ufunc | None:
    """The NumPy function behind a node, if without bounds it always gives a new array of floats."""
    operation = OPERATIONS.get(node.detail) if node.op == "apply" and node.detail not in ("not", "either") else None
    return operation.plain if operation and isinstance(operation.plain, np.ufunc) else None


def drawn(node: DrawNode, layout: Layout, axes: Axes, fill: Filler = fill_with_numpy) -> Block:
    names, values = all_draws(node.detail, axes.paths, fill)
    align = aligner(names, layout)
    return align(Block(values)).reshaped(np.ascontiguousarray) if align else Block(values)


def _leaf(node: CoordinateNode | DataNode, layout: Layout, axes: Axes, bounded: bool) -> Block:
    if node.op == "data":
        names, block = node.detail.dims, _table(node.detail, bounded)
    else:
        values = selections.coordinates(node.detail)
        names, block = layout, Nearest(values) if bounded else Block(values)
    for axis, name in enumerate(names):
        if axes.paths and axes.dimensions[name].kind == "paths":
            block = block.along(axis, slice(axes.paths.start, axes.paths.stop))
    align = aligner(names, layout)
    return align(block).reshaped(np.ascontiguousarray) if align else block


def _is_overlong(written: Fraction) -> bool:
    """Whether a number has so many digits that its float could pass for a short decimal that it is not."""
    return abs(written.numerator) >= 2**33 and written != Fraction(repr(float(written)))


def _table(data: Data, bounded: bool) -> Block:
    cells = data.load()
    # A read-only view, so that nothing downstream can alter a table that later runs will share.
    values = np.broadcast_to(cells.values, cells.values.shape)
    values = values if cells.states is None else np.where(cells.states, 0.0, cells.values)
    if cells.kind == "label":
        codes = np.array([data.code_of(label) for label in cells.labels] or [0], dtype=float)
        return Block(codes[values.astype(np.intp)], cells.states)
    with np.errstate(all="ignore"):
        is_finite = cells.is_finite or np.isfinite(values.sum())
    if is_finite and not (bounded and any(map(_is_overlong, cells.fractions.values()))):
        block = (Nearest if bounded and cells.kind == "number" else Block)(values, cells.states)
        if data.scale == 1:
            return block
        if bounded and (whole := counted(block)) and (exact := scaled(whole, data.scale)):
            return exact
    with np.errstate(over="ignore"):
        values = values * float(data.scale)
    return finite(values, cells.states, np.abs(values) * (3 * ROUNDOFF) if bounded else None)
