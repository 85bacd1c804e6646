"""The cells of a workbook before they have addresses. Formulas refer to them by numbered marks."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from ruletrace.evaluator.exact.values import Value
from ruletrace.graph.ir.nodes import Instance
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.definitions import Citation, Rule
from ruletrace.graph.values.cells import Index
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.reports.workbook.terms import ONE, Term

_MARK = re.compile(r"\0(\d+)(?::(\d+))?\0")
# A sheet has 16,384 columns, and the labels and notes take a few.
_MOST_PERIODS = 16_000


def time_across(program: Program) -> Dimension | None:
    """Time runs along the rows, unless there is too much of it. Then it runs down, as any other dimension does."""
    return program.time if program.time and len(program.time) <= _MOST_PERIODS else None


@dataclass(eq=False)
class Block:
    """The rows of one rule, input or working. `role` is input, rule, working or pasted.

    `instance` is None for an input, which every what-if shares. `across` names the dimension that runs along the rows.
    """

    role: str
    rule: Rule
    instance: Instance | None
    dimensions: tuple[Dimension, ...]
    across: str | None
    scale: Fraction = ONE
    remark: str = ""
    basis: str = ""
    source: Citation | None = None
    span: Span | None = None
    # For an input: a rule with a pasted value that rests on it, and so will not follow it.
    ignored_by: str = ""
    slots: dict[Index, Slot] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Slot:
    """`formula` is None in a cell that holds a plain value. `value` gives the engine's, or text."""

    block: Block
    index: Index
    number: int
    kind: str
    formula: Term | None
    value: Callable[[], Value | str]
    sheet: str = ""
    address: str = ""

    @property
    def mark(self) -> str:
        return f"\0{self.number}\0"


@dataclass
class Result:
    """`block` holds references to the cells of a rule that is shown, which has `size` cells in all."""

    block: Block
    size: int


@dataclass
class Book:
    blocks: dict[object, Block] = field(default_factory=dict)
    slots: list[Slot] = field(default_factory=list)
    # Whether a formula makes or takes a date that Excel's calendar does not have.
    works_with_early_dates: bool = False

    def add(
        self, block: Block, index: Index, kind: str, formula: Term | None, value: Callable[[], Value | str]
    ) -> Slot:
        if index not in block.slots:
            block.slots[index] = Slot(block, index, len(self.slots), kind, formula, value)
            self.slots.append(block.slots[index])
        return block.slots[index]

    def resolved(self, text: str, sheet: str) -> str:
        """A formula with addresses in place of its marks, as it must be written on that sheet."""

        def address(mark: re.Match[str]) -> str:
            first = self.slots[int(mark[1])]
            last = f":{self.slots[int(mark[2])].address}" if mark[2] else ""
            return f"{first.address}{last}" if first.sheet == sheet else f"{first.sheet}!{first.address}{last}"

        return _MARK.sub(address, text)


def range_of(slots: Sequence[Slot]) -> str:
    """The slots must lie in order along one row or column, with nothing but blanks between them."""
    return f"\0{slots[0].number}:{slots[-1].number}\0"


def first_of(cells: str) -> str:
    """The first cell of a range."""
    return cells.partition(":")[0] + "\0"
