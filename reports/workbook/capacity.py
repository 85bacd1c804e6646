"""How much of a model a workbook can hold as formulas."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from math import inf, prod

from ruletrace.evaluator.audit.provenance.stated_values import is_written_value
from ruletrace.evaluator.planning.simplify import Simplifier
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.reports.workbook.inputs import is_missing_input

MOST_CELLS = 200_000
_SAMPLES = {"paths": 3, "records": 1_000}
_FEW = 1_000


@dataclass(frozen=True)
class Extent:
    """`sampled` gives how many of the paths or records are laid out, if not all.

    A rule or a sum of more than `largest` cells is pasted, and nothing beneath it is laid out on its account.
    """

    lengths: Mapping[str, int]
    sampled: Mapping[str, int]
    largest: float = inf

    def size(self, dims: frozenset[str]) -> int:
        return prod(self.sampled.get(name) or self.lengths[name] for name in dims)

    def positions(self, dims: Sequence[str]) -> Iterator[dict[str, int]]:
        for index in product(*(range(self.sampled.get(name) or self.lengths[name]) for name in dims)):
            yield dict(zip(dims, index, strict=True))

    def is_sampled(self, dimension: str) -> bool:
        return dimension in self.sampled


def extent_of(program: Program, roots: Sequence[Node], most_cells: int) -> Extent:
    nodes = cone(roots)
    # A branch that the run never takes must still be laid out if a changed input could take it.
    simplifier = Simplifier([node for node in nodes if is_written_value(node) or is_missing_input(node)])
    simplifier.simplify(roots)
    shapes = [spread_of(node) for node in simplifier.built if node.op in ("rule", "reduce", "cumulate")]
    lengths = {name: len(dimension) for name, dimension in program.all_dimensions.items()}
    extent = Extent(lengths, {})
    if sum(map(extent.size, shapes)) <= most_cells:
        return extent
    costly = _costly(program, shapes, lengths, most_cells // 4)
    for count in (1_000, 100, 10, 3, 1):
        wanted = {name: min(count, _SAMPLES[program.all_dimensions[name].kind]) for name in costly}
        extent = Extent(lengths, {name: wanted[name] for name in costly if wanted[name] < lengths[name]})
        if sum(map(extent.size, shapes)) <= most_cells:
            return extent
    total = 0
    for size in sorted(map(extent.size, shapes)):
        if (total := total + size) > most_cells:
            return Extent(lengths, extent.sampled, size - 1)
    return extent


def _costly(program: Program, shapes: Sequence[frozenset[str]], lengths: Mapping[str, int], room: int) -> list[str]:
    """The paths and records that need more room than this. To sample the others would paste their totals for little."""
    costly = [name for name, each in program.all_dimensions.items() if each.kind in _SAMPLES]
    for kind in ("records", "paths"):
        # A dimension's hidden copies go with it.
        names = {name for name in costly if program.all_dimensions[name].kind == kind}
        others = [name for name in costly if name not in names]
        extent = Extent(lengths, dict.fromkeys(others, 1))
        is_short = all(lengths[name] <= _FEW for name in names)
        if is_short and sum(extent.size(shape) for shape in shapes if shape & names) <= room:
            costly = others
    return costly


def spread_of(node: Node) -> frozenset[str]:
    """The dimensions of the cells that must be laid out for a node."""
    if node.op == "reduce":
        return node.dims | set(node.detail.over)
    return node.args[0].dims | node.dims if node.op == "select" else node.dims
