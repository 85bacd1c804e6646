"""Which passages of the law some results rest on, found without working the results out.

Only plain conditions are settled, such as which period or entry is read. Where a condition needs the model itself, both
of its branches count. So a passage that is left out is certainly not used.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from math import prod

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.execution.demand import Demand, Laid, condition_of
from ruletrace.evaluator.execution.plan import Plan, plan_of
from ruletrace.graph.ir.nodes import Node, PassageNode
from ruletrace.graph.ir.traversal import above, cone, users_among
from ruletrace.graph.program import Program
from ruletrace.graph.values.dimensions import RECORD

_PLAIN = {
    *("constant", "fault", "coordinate", "data", "apply", "lookup", "position", "limit", "choose"),
    *("rename", "select", "rule", "passage"),
}
_BY_THE_THOUSAND = ("records", "groups", "paths")
_LARGEST_CONDITION = 200_000
_MOST_RECORDS = 50_000


def passages_used(
    program: Program, roots: Sequence[Node], at: Mapping[str, int], matters: Callable[[PassageNode], bool]
) -> list[PassageNode]:
    """Those that matter, beneath the roots' cells. `at` narrows the roots to one position on some dimensions."""
    nodes = cone(roots)
    sought = [node for node in nodes if node.op == "passage" and matters(node)]
    if not sought:
        return []
    on_the_way = set(above(sought, users_among(nodes)))
    plain = _plain_nodes(nodes)
    conditions = [each for node in nodes if node in on_the_way and (each := condition_of(node)) and each in plain]
    wanted, leaves = [(root, _cells(program, root, at)) for root in roots], set(nodes) - on_the_way

    def used_given(settled: list[Node]) -> list[PassageNode]:
        days = {each.args[0] for each in set(conditions) - set(settled) if each.op == "lookup"}
        plan = plan_of(program, [*settled, *(node for node in nodes if node in days)]).run()
        demand = _PlainDemand(plan, nodes, wanted, leaves, set(settled))
        return [node for node in sought if node in demand]

    small = [each for each in dict.fromkeys(conditions) if _is_small(program, each)]
    used = used_given(small)
    # Going record by record is dear, so it is done only where it could spare the user a false warning.
    by_record = [each for each in dict.fromkeys(conditions) if _is_small(program, each, but_for=RECORD)]
    could_be_false = len(by_record) > len(small) and any(not node.detail.change for node in used)
    return used_given(by_record) if could_be_false and len(program.dimensions[RECORD]) <= _MOST_RECORDS else used


class _PlainDemand(Demand):
    def __init__(
        self, plan: Plan, nodes: list[Node], wanted: list[tuple[Node, Array]], leaves: set[Node], small: set[Node]
    ) -> None:
        self._small = small
        self._days: dict[Node, Array] = {}
        super().__init__(plan, nodes, wanted, leaves)

    def values(self, node: Node) -> Laid | None:
        if node in self._small:
            return super().values(node)
        if node.op != "lookup":
            return None
        # A million payslips fall on a few days, and only those days decide which entries are read.
        if node.args[0] not in self._days:
            if (days := super().values(node.args[0])) is None:
                return None
            self._days[node.args[0]] = np.unique(days.values[days.values >= 0])
        return Laid(("the days read",), np.searchsorted(node.detail, self._days[node.args[0]], side="right"))


def _plain_nodes(nodes: list[Node]) -> set[Node]:
    plain: set[Node] = set()
    for node in nodes:
        if node.op in _PLAIN and plain.issuperset(node.args):
            plain.add(node)
    return plain


def _is_small(program: Program, node: Node, but_for: str = "") -> bool:
    dimensions = [program.all_dimensions[name] for name in node.dims if name != but_for]
    return prod(map(len, dimensions)) <= _LARGEST_CONDITION and all(
        each.kind not in _BY_THE_THOUSAND for each in dimensions
    )


def _cells(program: Program, root: Node, at: Mapping[str, int]) -> Array:
    dims = program.dims_of(root)
    narrowed = [name in at and program.all_dimensions[name].kind not in _BY_THE_THOUSAND for name in dims]
    if not any(narrowed):
        return np.True_
    shape = [len(program.all_dimensions[name]) if fixed else 1 for name, fixed in zip(dims, narrowed, strict=True)]
    cells = np.zeros(shape, bool)
    cells[tuple(at[name] if fixed else 0 for name, fixed in zip(dims, narrowed, strict=True))] = True
    return cells
