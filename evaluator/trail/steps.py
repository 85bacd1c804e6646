"""What the trail says about one cell."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ruletrace.evaluator.numerics.display import Plain
from ruletrace.graph.ir.nodes import RuleNode
from ruletrace.graph.syntax.definitions import Citation
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.dimensions import Label


@dataclass(frozen=True, slots=True)
class Cell:
    """One cell of a rule under one set of what-ifs. `index` follows the order of `Program.dims_of`."""

    node: RuleNode
    index: tuple[int, ...]
    id: str = field(compare=False)

    @property
    def rule(self) -> str:
        return self.node.detail.rule.name


@dataclass(frozen=True, slots=True)
class Part:
    """The value of one part of a formula, and the cell that it is, if it is simply one."""

    shown: str
    cell: Cell | None = None


@dataclass
class Working:
    """One formula that was worked out on the way: as written, and with its values in place."""

    role: str
    expression: Expr
    formula: str
    worked: str
    shown: str
    parts: dict[Expr, Part]
    source: Citation | None = None


@dataclass
class Step:
    """`details` holds whichever apply of: bindings, scenario, law_date, entry, projected, period, branch, changes,
    before_rounding, table_row, draw, residual, default, replaced, doubt, provision, fault.
    All of it is plain data.

    `arithmetic` says how the cell was checked: `exact` (in fractions all the way down), `floats` (partly from the
    run's own values) or `disagrees`, in which case `details["exact_value"]` is what the check found.
    """

    cell: Cell
    rule: str
    title: str
    note: str
    at: dict[str, Label]
    value: Plain
    shown: str
    unit: str | None
    basis: str
    source: Citation | None
    file: str
    line: int | None
    arithmetic: str
    # The formula that gave the value comes first. Those that a change's `baseline` read follow it.
    workings: list[Working] = field(default_factory=list)
    details: dict[str, Any] = field(default_factory=dict)
    inputs: list[Cell] = field(default_factory=list)
    # How many more terms of large sums were used than are followed into `inputs`.
    omitted: int = 0

    @property
    def id(self) -> str:
        return self.cell.id

    @property
    def expression(self) -> Expr | None:
        return self.workings[0].expression if self.workings else None

    @property
    def formula(self) -> str | None:
        return self.workings[0].formula if self.workings else None

    @property
    def worked(self) -> str | None:
        return self.workings[0].worked if self.workings else None
