"""Where a run's time and memory go, by rule, so that authors can tune their own packs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from textwrap import fill
from time import perf_counter

from ruletrace.evaluator.arrays.blocks import Block
from ruletrace.evaluator.arrays.fixed_point import Counted
from ruletrace.evaluator.planning.lanes import SHARED
from ruletrace.evaluator.planning.regions import Region
from ruletrace.graph.ir.nodes import Node

_MOST_LISTED = 25


@dataclass
class Spent:
    seconds: float = 0.0
    operations: int = 0
    largest: int = 0


@dataclass
class InKernel:
    seconds: float = 0.0
    lanes: int = 0
    doubted: int = 0


class Profile:
    def __init__(self) -> None:
        self.by_rule: dict[str, Spent] = defaultdict(Spent)
        self.by_kernel: dict[Region, InKernel] = defaultdict(InKernel)
        # By reason: the rules that are not compiled, or not wholly.
        self.not_compiled: dict[str, dict[str, None]] = defaultdict(dict)

    def compiled(self, region: Region, seconds: float, lanes: int, doubted: int) -> None:
        spent = self.by_kernel[region]
        spent.seconds += seconds
        spent.lanes += lanes
        spent.doubted += doubted

    def left_to_arrays(self, reasons: Mapping[Node, str]) -> None:
        for node, reason in reasons.items():
            if node.owner:
                self.not_compiled[reason][node.owner.rule.name] = None

    def timed(self, node: Node, kernel: Callable[..., Block]) -> Callable[..., Block]:
        if node.owner is None:
            return kernel
        spent = self.by_rule[node.owner.rule.name]

        def run(*blocks: Block) -> Block:
            start = perf_counter()
            block = kernel(*blocks)
            spent.seconds += perf_counter() - start
            spent.operations += 1
            spent.largest = max(spent.largest, (block.whole if isinstance(block, Counted) else block.data).nbytes)
            return block

        return run

    def __str__(self) -> str:
        ranked = sorted(self.by_rule.items(), key=lambda item: -item[1].seconds)
        total = sum(spent.seconds for _, spent in ranked)
        width = max([len("rule"), *(len(name) for name, _ in ranked[:_MOST_LISTED])])
        lines = [f"{'rule':<{width}}  seconds  share  operations  largest array"]
        for name, spent in ranked[:_MOST_LISTED]:
            share, size = spent.seconds / (total or 1), spent.largest / 2**20
            lines.append(
                f"{name:<{width}}  {spent.seconds:7.3f}  {share:5.0%}  {spent.operations:10,}  {size:10.1f} MB"
            )
        return "\n".join([*lines, f"{total:.3f} s in the arrays of {len(ranked):,} rules", *self._compiling()])

    def _compiling(self) -> Iterator[str]:
        in_kernels: set[str] = set()
        for region, spent in self.by_kernel.items():
            names = {node.owner.rule.name for node in region.members if node.owner}
            in_kernels |= names
            lanes = f"{spent.lanes:,} values of `{region.along}`, of which {spent.doubted:,} went back to the arrays"
            yield f"Compiled, in {spent.seconds:.3f} s for {lanes}:\n{_listed(names)}"
        for reason, rules in self.not_compiled.items():
            names = {f"{name} (in part)" if name in in_kernels else name for name in rules}
            if names := names - ({f"{name} (in part)" for name in in_kernels} if reason == SHARED else set()):
                yield f"Not compiled, because {reason}:\n{_listed(names)}"


def _listed(names: Iterable[str]) -> str:
    return fill(", ".join(sorted(names)), 100, initial_indent="  ", subsequent_indent="  ", break_long_words=False)
