"""Recognises nodes that mean the same although they come from different what-ifs, even inside recurrences."""

from __future__ import annotations

from collections.abc import Collection

from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.support.trampoline import Task, result_of


class Twins:
    """Twins get the same number. A rule is known by its name and bindings, so no cycle is ever followed."""

    def __init__(self, unique: Collection[Node]) -> None:
        self._keys: dict[object, int] = {node: number for number, node in enumerate(unique)}
        self._numbers = {node: self._keys[node] for node in unique}

    def number(self, node: Node) -> Task[int]:
        if node not in self._numbers:
            key: list[object] = [node.op]
            if node.op == "rule" and node.detail.given_at is None:
                context = node.detail.context
                key += [node.detail.rule, node.detail.beneath, node.detail.only_period, context.world]
                for name, binding in sorted(context.bindings.items()):
                    key += [name, (yield from result_of(self.number(binding.node))) if binding.node else None]
            elif node.op == "follow":
                # An unrolled running total is a cycle that passes through no rule.
                key.append(node)
            else:
                key.append(None if node.op in ("rule", "passage") else node if node.op == "trial" else node.detail)
                for arg in node.args:
                    key.append((yield from result_of(self.number(arg))))
            self._numbers[node] = self._keys.setdefault(tuple(key), len(self._keys))
        return self._numbers[node]
