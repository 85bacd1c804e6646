"""What a schedule will cost, known before it runs, so that too much is refused at once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from math import prod

from ruletrace.evaluator.planning.budget import Cost
from ruletrace.evaluator.planning.regions import Item, Region, at_the_peak, cells_worked_on
from ruletrace.graph.ir.infer_dimensions import located, span_of
from ruletrace.graph.ir.nodes import Node, works_along
from ruletrace.graph.limits import exceeded, limit
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.values.dimensions import MOST_DIMENSIONS

_TRIALS_IN_A_SOLVE = 20
_STEPS_IN_A_STREAM_OF_DRAWS = 20
_CELLS_IN_A_STEP = 2_000


def check_cost(
    items: Sequence[Item], kept: Collection[Node], lengths: Mapping[str, int]
) -> tuple[Cost, dict[Node, int]]:
    """The whole cost, and roughly how long each node takes, counted in cells of simple arithmetic."""
    costs = {name: Counter[Node]() for name in ("work", "steps")}
    _add_up(items, lengths, 1, costs)
    costs["cells"] = Counter(at_the_peak(items, lengths, set(kept)))
    for name in ("cells", "work", "steps"):
        if (total := costs[name].total()) > limit(name):
            raise exceeded(name, span_of(costs[name].most_common(1)[0][0]), total)
    dearest = max(costs["work"], key=costs["work"].__getitem__, default=None)
    by_node = {node: work + costs["steps"][node] * _CELLS_IN_A_STEP for node, work in costs["work"].items()}
    return Cost(span_of(dearest) if dearest else None, costs["work"].total(), costs["steps"].total()), by_node


def _add_up(items: Sequence[Item], lengths: Mapping[str, int], repeats: int, costs: dict[str, Counter[Node]]) -> None:
    for item in items:
        if isinstance(item, Region):
            rounds = _TRIALS_IN_A_SOLVE if item.solve else -(-lengths[item.along] // item.size)
            _add_up(item.items, {**lengths, item.along: item.size}, repeats * rounds, costs)
            continue
        if len(item.dims) > MOST_DIMENSIONS:
            raise RuleError(located(item, "E052", f"an array cannot have more than {MOST_DIMENSIONS} dimensions"))
        costs["work"][item] = repeats * cells_worked_on(item, lengths)
        costs["steps"][item] = repeats
        if item.op == "draw":
            costs["steps"][item] = (
                prod(len(d) for d in item.detail.by if d.kind != "paths") * _STEPS_IN_A_STREAM_OF_DRAWS
            )
        elif item.op == "matrix":
            costs["work"][item] *= min(lengths[name] for name in works_along(item))
