"""The cells that one cell of a function of groups used: those of its own group, and no others."""

from __future__ import annotations

from collections.abc import Iterator

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution.recording import At
from ruletrace.graph.ir.nodes import NO_LINK, AccumulateNode, GroupNode, Node, RankNode

Place = tuple[Node, At]


def members_read(
    exact: Exact, node: GroupNode | RankNode | AccumulateNode, at: At
) -> tuple[int, Iterator[list[Place]]]:
    """How many members there are, and for each in turn what was read of it."""
    if node.op == "accumulate":
        cells = chain_to(exact, node, at)
        return len(cells), ([(node.args[0], cell)] for cell in cells)
    members = exact.groups.members(node, at)
    return len(members), (_read_of(exact, node, cell) for cell in members)


def own_reads(node: GroupNode | RankNode | AccumulateNode, at: At) -> list[Place]:
    """What a cell reads for itself, apart from the members."""
    if node.op == "group":
        return [(share, at) for share in node.args[3:]]
    return [(arg, at) for arg in node.args if node.op == "rank" or arg is node.args[1]]


def _read_of(exact: Exact, node: GroupNode | RankNode, cell: At) -> list[Place]:
    x, where, key, *rest = node.args
    counts = exact.value(where, cell)
    if isinstance(counts, Trouble) or not counts:
        return [(where, cell)]
    return [(arg, cell) for arg in (x, where, rest[0] if node.op == "rank" else key)]


def chain_to(exact: Exact, node: AccumulateNode, at: At) -> list[At]:
    """In the order of the rows."""
    cells = [at]
    while not isinstance(link := exact.value(node.args[1], cells[-1]), Trouble) and link != NO_LINK:
        cells.append({**at, node.detail.along: int(link)})
    return cells if node.detail.reverse else cells[::-1]
