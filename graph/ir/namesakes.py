"""Two packs may each have a dimension of one name. A formula that mixes them is refused."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ruletrace.graph.ir.infer_dimensions import located
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.syntax.tree import Call
from ruletrace.graph.values.dimensions import Dimension


def check_namesakes(nodes: Sequence[Node], dimensions: Mapping[str, Dimension]) -> Iterator[Problem]:
    by_name: dict[str, set[str]] = defaultdict(set)
    for dimension in dimensions.values():
        by_name[dimension.bare_name].add(dimension.name)
    for namesakes in (keys for keys in by_name.values() if len(keys) > 1):
        mixed = {node: keys for node in nodes if len(keys := namesakes & _dimensions_met(node)) > 1}
        firsts = [node for node in mixed if not any(arg in mixed for arg in node.args)]
        # In a recurrence every part is mixed.
        for node in firsts or [node for node in mixed if node.origin][:1]:
            one, other = (dimensions[key] for key in sorted(mixed[node])[:2])
            message = f"this mixes `{one.name}` ({one.describe()}) with `{other.name}` ({other.describe()})"
            hint = (
                f"to read one at the other, write `x[{one.name} = {other.name}]`; "
                f"to make them one, declare `{one.bare_name}` in your own pack"
            )
            yield located(node, "E029", message, hint)


def _dimensions_met(node: Node) -> frozenset[str]:
    """Selecting or summing along the wrong one would do nothing or repeat the value, and so counts too."""
    into = node.origin.along.get("into", ()) if isinstance(node.origin, Call) else ()
    # `into` is the way from one to the other, and only looks in case the operand already has its dimension.
    if node.op == "rename" and all(name.name != node.detail.dimension for name in into):
        return node.args[0].dims | {node.detail.dimension}
    if isinstance(node.origin, Call) and node.op in ("reduce", "shift", "cumulate"):
        return node.dims | {name.name for names in node.origin.along.values() for name in names}
    return node.dims
