"""Where a formula is being lowered, with shorthands for the nodes that lowering makes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import numpy as np

from ruletrace.graph.ir.contexts import Context
from ruletrace.graph.ir.nodes import Data, Instance, Node, Reduction, Refusal
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.cells import FAULT, Cells

if TYPE_CHECKING:
    from ruletrace.graph.lowering.expansion import Expansion


@dataclass
class Scope:
    """`variant` tells apart the copies of one change that sit over different dated entries."""

    expansion: Expansion
    owner: Instance
    context: Context
    baseline: Node | None = None
    variant: str = ""
    origin: Expr | None = None
    parts: dict[Expr, Node] = field(default_factory=dict)

    def at(self, origin: Expr) -> Scope:
        return Scope(self.expansion, self.owner, self.context, self.baseline, self.variant, origin, self.parts)

    def under(self, context: Context) -> Scope:
        return replace(self, context=context)

    def node(self, op: str, *args: Node, detail: Any = None) -> Node:
        node = Node(op, list(args), detail, self.owner, self.origin)
        self.expansion.fresh.append(node)
        return node

    def constant(self, value: int | Fraction | None) -> Node:
        return self.node("constant", detail=None if value is None else Fraction(value))

    def apply(self, function: str, *operands: Node) -> Node:
        return self.node("apply", *operands, detail=function)

    def fault(self, code: str, message: str, state: int = FAULT, hint: str = "", span: Span | None = None) -> Node:
        return self.node("fault", detail=Refusal(code, message, state, hint, span=span))

    def when(self, condition: Node, then: Node, otherwise: Node) -> Node:
        return self.node("choose", condition, otherwise, then)

    def both(self, first: Node, second: Node) -> Node:
        return self.when(first, second, self.constant(0))

    def coordinate(self, dimension: str) -> Node:
        return self.node("coordinate", detail=self.expansion.axis(dimension))

    def series(self, dimension: str, values: Sequence[int]) -> Node:
        cells = Cells((dimension,), "number", np.array(values, dtype=float))
        return self.node("data", detail=Data((dimension,), lambda: cells))

    def reduce(self, function: str, over: Sequence[str], operand: Node, where: Node | None = None) -> Node:
        return self.node("reduce", operand, where or self.constant(1), detail=Reduction(function, tuple(over)))

    def hide(self, operand: Node, dimension: str) -> tuple[Node, str]:
        """The operand with a dimension renamed, so that it can be read at cells other than the reader's own."""
        hidden = self.expansion.hidden_twin(dimension)
        return self.node("rename", operand, detail=(dimension, hidden)), hidden

    def pick(self, operand: Node, hidden: str, coordinate: Node) -> Node:
        position = self.node("position", coordinate, detail=self.expansion.axis(hidden))
        return self.node("select", operand, position, detail=hidden)
