"""The values of a run that are small enough to keep and dear enough to be worth it."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from ruletrace.graph.ir.nodes import Node

# Costs are in cells of simple arithmetic. Below these, reading a value back would gain nothing.
CHEAPEST_VALUE = 2_000_000
COST_OF_A_KEPT_CELL = 50
MOST_CELLS_KEPT = 4_000_000


def worth_keeping(
    units: list[list[Node]], wanted: Collection[Node], costs: Mapping[Node, int], sizes: Mapping[Node, int]
) -> list[Node]:
    """`units` are single nodes and cycles, each after those that it reads. Only a node with a size can be kept."""
    unit_of = {node: number for number, unit in enumerate(units) for node in unit}
    leaving = {*wanted, *(arg for node in unit_of for arg in node.args if unit_of.get(arg) != unit_of[node])}

    def dearer_than(price: int) -> dict[Node, int]:
        """The values that cost so much a cell to work out again from those kept before them, with their costs."""
        dear: dict[Node, int] = {}
        cheap: dict[Node, int] = {}
        for unit in units:
            # The dearest argument stands for all, since they may share their own costs.
            cost = max((cheap.get(arg, 0) for node in unit for arg in node.args), default=0)
            cost += sum(costs.get(node, 0) for node in unit)
            for node in filter(leaving.__contains__, unit):
                is_dear = node in sizes and cost >= max(CHEAPEST_VALUE, sizes[node] * price)
                (dear if is_dear else cheap)[node] = cost
        return dear

    rounds = [dearer_than(COST_OF_A_KEPT_CELL)]
    while sum(map(sizes.__getitem__, rounds[-1])) > MOST_CELLS_KEPT:
        rounds.append(dearer_than(COST_OF_A_KEPT_CELL * 4 ** len(rounds)))
    # The last round fits. Any room left goes to the best of the rounds before it.
    chosen: dict[Node, None] = {}
    room = MOST_CELLS_KEPT
    for dear in reversed(rounds):
        for _, node in sorted(((sizes[node] / cost, node) for node, cost in dear.items()), key=lambda pair: pair[0]):
            if node not in chosen and sizes[node] <= room:
                chosen[node] = None
                room -= sizes[node]
    return list(chosen)
