"""All that the machine asks of the compiled back end, for one plan."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ruletrace.evaluator.arrays.kernels import Axes
from ruletrace.evaluator.compiled.draws import filler
from ruletrace.evaluator.compiled.exact_totals import ExactTotal
from ruletrace.evaluator.compiled.kernels import Kernel
from ruletrace.evaluator.numerics.draws import Filler
from ruletrace.evaluator.planning.regions import Region
from ruletrace.graph.cache.store import Shelf
from ruletrace.graph.ir.nodes import Node


@dataclass(frozen=True)
class Compiler:
    axes: Axes
    bounded: Collection[Node]
    inexact: Collection[Node]
    # Where code is kept between processes.
    shelf: Shelf | None

    def kernel(self, region: Region) -> Kernel:
        return Kernel(region, self.axes, self.bounded, self.inexact, self.shelf)

    def filler(self) -> Filler:
        return filler(self.shelf)

    def exact_total(self, rank: int, lengths: dict[int, int], is_mean: bool) -> ExactTotal:
        return ExactTotal(rank, lengths, is_mean, self.shelf)
