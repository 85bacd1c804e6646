"""What the trail says about one cell."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.numerics.display import Plain, shown_text
from ruletrace.evaluator.trail.usage import Usage
from ruletrace.graph.checking.types import Type
from ruletrace.graph.ir.nodes import RuleNode
from ruletrace.graph.syntax.definitions import Citation
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.dimensions import Label


# Not frozen, which would make it three times slower to make. It is never altered.
@dataclass(unsafe_hash=True, slots=True)
class Cell:
    """One cell of a rule under one set of what-ifs. `index` follows the order of `Program.dims_of`."""

    node: RuleNode
    index: tuple[int, ...]
    id: str = field(compare=False)

    @property
    def rule(self) -> str:
        return self.node.detail.rule.name


@dataclass(slots=True)
class Part:
    """The value of one part of a formula, and the cell that it is, if it is simply one."""

    value: Plain
    kind: Type
    cell: Cell | None = None
    is_percentage: bool = False

    @property
    def shown(self) -> str:
        if isinstance(self.value, str):
            return f'"{self.value}"'
        return "none" if self.value is None else shown_text(self.value, self.is_percentage, grouped=False)


@dataclass(slots=True)
class Working:
    """One formula that was worked out on the way.

    `decided` says whether each `if` held, and whether each `previous` or `next` was at its edge.
    """

    role: str
    expression: Expr
    parts: dict[Expr, Part]
    decided: dict[Expr, bool]
    value: Plain = None
    is_percentage: bool = False
    source: Citation | None = None

    @property
    def shown(self) -> str:
        return shown_text(self.value, self.is_percentage)

    @property
    def _extent(self) -> tuple[int, int]:
        expression = self.expression
        return (expression.start, expression.end) if self.role == "binding" else (0, len(expression.origin.text))

    @property
    def formula(self) -> str:
        return one_line(self.expression.origin.text[slice(*self._extent)])

    @property
    def worked(self) -> str:
        """The formula with its values in place."""
        text, pieces = self.expression.origin.text, []
        position, end = self._extent
        for part in sorted(self.parts, key=lambda part: part.start):
            shown = self.parts[part].shown
            is_negative = shown[0] == "-" and part is not self.expression
            pieces += [text[position : part.start], f"({shown})" if is_negative else shown]
            position = part.end
        return one_line("".join([*pieces, text[position:end]]))


@lru_cache(maxsize=4096)
def one_line(text: str) -> str:
    return re.sub(r"\s*\n\s*", " ", text.strip())


@dataclass(slots=True)
class Step:
    """`details` holds whichever apply of: bindings, scenario, law_date, entry, projected, period, branch, changes,
    before_rounding, table_row, draw, residual, default, replaced, doubt, provision, provision_url, words, fault.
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
    is_percentage: bool
    unit: str | None
    basis: str
    source: Citation | None
    file: str
    line: int | None
    arithmetic: str
    # The formula that gave the value comes first. Those that a change's `baseline` read follow it.
    workings: list[Working] = field(default_factory=list)
    # The conditions of the cases that applied.
    conditions: list[Working] = field(default_factory=list)
    details: dict[str, Any] = field(default_factory=dict)
    inputs: list[Cell] = field(default_factory=list)
    # How many more terms of large sums were used than are followed into `inputs`.
    omitted: int = 0
    # How the inputs were used, and what read them.
    usage: Usage = field(default_factory=Usage)
    reader: Exact | None = None

    @property
    def shown(self) -> str:
        return shown_text(self.value, self.is_percentage)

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
