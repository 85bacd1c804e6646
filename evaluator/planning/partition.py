"""Divides nodes into stages, which lie in turn outside and inside a loop, a batch or a kernel."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ruletrace.graph.ir.cycles import Edges
from ruletrace.graph.ir.nodes import Node

LEAVES = ("coordinate", "data", "draw", "feed")


def stages(
    units: list[list[Node]],
    edges: Edges,
    large: set[Node],
    fits: Callable[[Node], bool],
    totals: Callable[[Node], bool],
) -> Iterator[tuple[bool, list[Node]]]:
    """Inside go the large, their users and all between them, and then any of the `totals` that are taken of those."""
    unit_of = {node: number for number, unit in enumerate(units) for node in unit}
    reads = [
        {unit_of[arg] for node in unit for arg in edges(node) if arg in unit_of} - {n} for n, unit in enumerate(units)
    ]
    users: list[set[int]] = [set() for _ in units]
    for number, others in enumerate(reads):
        for other in others:
            users[other].add(number)
    able = [all(fits(node) and node.op not in LEAVES for node in unit) for unit in units]
    heavy = [not large.isdisjoint(unit) for unit in units]
    wanted = [able[n] and (heavy[n] or any(heavy[other] for other in reads[n])) for n in range(len(units))]
    after, before = list(wanted), list(wanted)
    for number in range(len(units)):
        after[number] |= able[number] and any(after[other] for other in reads[number])
    for number in reversed(range(len(units))):
        before[number] |= able[number] and any(before[other] for other in users[number])

    # Odd stages are inside. Everything goes as early as it can, then what is large goes as late as it can.
    stage = [0] * len(units)
    for number in range(len(units)):
        earliest = max((stage[other] for other in reads[number]), default=0)
        stage[number] = earliest + (earliest % 2 != (after[number] and before[number]))
    for number in reversed(range(len(units))):
        if stage[number] % 2 and heavy[number] and users[number]:
            latest = min(stage[other] for other in users[number])
            stage[number] = latest - (latest % 2 == 0)
    for number, unit in enumerate(units):
        if (
            len(unit) == 1
            and totals(unit[0])
            and (last := max((stage[other] for other in reads[number]), default=0)) % 2
        ):
            stage[number] = last
    for each in sorted(set(stage)):
        yield each % 2 == 1, [node for number, unit in enumerate(units) if stage[number] == each for node in unit]
