"""Where a run's time and memory go, by rule, so that authors can tune their own packs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from time import perf_counter

from ruletrace.evaluator.arrays.blocks import Block
from ruletrace.evaluator.arrays.fixed_point import Counted
from ruletrace.graph.ir.nodes import Node

_MOST_LISTED = 25


@dataclass
class Spent:
    seconds: float = 0.0
    operations: int = 0
    largest: int = 0


class Profile:
    def __init__(self) -> None:
        self.by_rule: dict[str, Spent] = defaultdict(Spent)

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
        return "\n".join([*lines, f"{total:.3f} s in the arrays of {len(ranked):,} rules"])
