"""Where a formula is being lowered, with shorthands for the nodes that lowering makes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.ir.contexts import Context
from ruletrace.graph.ir.nodes import (
    AnyNode,
    ApplyNode,
    ChooseNode,
    ConstantNode,
    CoordinateNode,
    Data,
    DataNode,
    FaultNode,
    Instance,
    Node,
    PositionNode,
    ReduceNode,
    Reduction,
    Refusal,
    RenameNode,
    Renaming,
    SelectNode,
)
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.cells import FAULT, Cells

if TYPE_CHECKING:
    from ruletrace.graph.lowering.expansion import Expansion


_fraction = lru_cache(maxsize=1024)(Fraction)


@dataclass(slots=True)
class Scope:
    """`variant` tells apart the copies of one change that sit over different dated entries.

    `runs_in` is set in a projection whose entries expired before the first period.
    """

    expansion: Expansion
    owner: Instance
    context: Context
    baseline: Node | None = None
    variant: str = ""
    origin: Expr | None = None
    parts: dict[Expr, Node] = field(default_factory=dict)
    runs_in: bool = False

    @property
    def findings(self) -> Findings:
        return self.expansion.findings.within(self.owner.holder)

    # These copy by hand, since `replace` would take a tenth of the time of lowering.
    def with_own_parts(self) -> Scope:
        return Scope(
            self.expansion, self.owner, self.context, self.baseline, self.variant, self.origin, {}, self.runs_in
        )

    def over(self, baseline: Node | None, variant: str) -> Scope:
        return Scope(self.expansion, self.owner, self.context, baseline, variant, self.origin, self.parts, self.runs_in)

    def at(self, origin: Expr) -> Scope:
        return Scope(
            self.expansion, self.owner, self.context, self.baseline, self.variant, origin, self.parts, self.runs_in
        )

    def under(self, context: Context) -> Scope:
        return replace(self, context=context)

    def node(self, kind: type[AnyNode], *args: Node, detail: Any = None) -> AnyNode:
        node = kind(list(args), detail, self.owner, self.origin)
        self.expansion.fresh.append(cast(Node, node))
        return node

    def constant(self, value: int | Fraction | None) -> Node:
        return self.node(ConstantNode, detail=_fraction(value) if isinstance(value, int) else value)

    def apply(self, function: str, *operands: Node) -> Node:
        return self.node(ApplyNode, *operands, detail=function)

    def fault(self, code: str, message: str, state: int = FAULT, hint: str = "", span: Span | None = None) -> Node:
        return self.node(FaultNode, detail=Refusal(code, message, state, hint, span=span))

    def when(self, condition: Node, then: Node, otherwise: Node) -> Node:
        return self.node(ChooseNode, condition, otherwise, then)

    def both(self, first: Node, second: Node) -> Node:
        return self.when(first, second, self.constant(0))

    def coordinate(self, dimension: str) -> Node:
        return self.node(CoordinateNode, detail=self.expansion.axis(dimension))

    def series(self, dimension: str, values: Sequence[int]) -> Node:
        cells = Cells((dimension,), "number", np.array(values, dtype=float))
        return self.node(DataNode, detail=Data((dimension,), lambda: cells))

    def reduce(self, function: str, over: Sequence[str], operand: Node, where: Node | None = None) -> Node:
        return self.node(ReduceNode, operand, where or self.constant(1), detail=Reduction(function, tuple(over)))

    def hide(self, operand: Node, dimension: str) -> tuple[Node, str]:
        """The operand with a dimension renamed, so that it can be read at cells other than the reader's own."""
        hidden = self.expansion.hidden_twin(dimension)
        return self.node(RenameNode, operand, detail=Renaming(dimension, hidden)), hidden

    def pick(self, operand: Node, hidden: str, coordinate: Node) -> Node:
        position = self.node(PositionNode, coordinate, detail=self.expansion.axis(hidden))
        return self.node(SelectNode, operand, position, detail=hidden)
