"""The small core that every rule lowers to. All amounts in it are in base units, and labels are numbered.

op          args                     detail
constant    -                        Fraction, or None for `none`
fault       values for the message   Refusal
coordinate  -                        Axis
data        -                        Data
draw        -                        Draws
apply       operands                 a function's name, cell by cell
lookup      date                     sorted ordinals; gives how many of them are on or before the date
position    coordinate               Axis; gives the coordinate's place on it
limit       value                    Limits
choose      selector, *branches      -; gives the branch that the selector numbers, from 0
reduce      x, where, [share]        Reduction
cumulate    x                        Running
shift       x                        Shift; the edge cell is never read
rename      x                        (dimension, hidden dimension)
select      x, position              the hidden dimension
matrix      x                        Matrix
solve       left, right, low, high   the trial node; a gap where there is no root
trial       -                        the solve node
rule        value                    Instance
passage     value                    Passage
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.definitions import Branch, Change, Entry, Rule
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.cells import FAULT, Cells
from ruletrace.graph.values.dimensions import Dimension

if TYPE_CHECKING:
    from ruletrace.graph.ir.contexts import Context

NO_DIMENSIONS: frozenset[str] = frozenset()


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """`owner` and `origin` say which rule, and which part of its formula, the node came from."""

    op: str
    args: list[Node]
    detail: Any = None
    owner: Instance | None = None
    origin: Expr | None = None
    dims: frozenset[str] = NO_DIMENSIONS


@dataclass(eq=False, repr=False)
class Instance:
    """A rule under one set of what-if bindings, or the value that a what-if puts in its place."""

    rule: Rule
    context: Context
    digest: str
    node: Node = field(init=False)
    # For a replacement: the formula that gave it, and the rule that holds that formula.
    given_at: Expr | None = None
    given_by: Instance | None = None


@dataclass(eq=False)
class Passage:
    """One stretch of a rule's text. `parts` gives the node of each part of its formula.

    `role` is formula, branch, otherwise, entry, projection, default, change, binding, period, equation,
    condition, doubt or compounding.
    """

    role: str
    span: Span
    expression: Expr | None = None
    parts: dict[Expr, Node] = field(default_factory=dict)
    branch: Branch | None = None
    entry: Entry | None = None
    change: Change | None = None
    remark: str = ""
    # The node of the date on which a dated entry was read, if one was set.
    read_on: Node | None = None


@dataclass(frozen=True)
class Refusal:
    """`holes` describes the node's args, which fill the message's names in braces."""

    code: str
    message: str
    state: int = FAULT
    hint: str = ""
    holes: tuple[tuple[str, Any], ...] = ()
    span: Span | None = None


@dataclass(frozen=True)
class Axis:
    """A dimension with its coordinates as the core sees them. `codes` numbers its labels, if it has any."""

    dimension: Dimension
    codes: tuple[int, ...] = ()

    def value(self, position: int) -> Fraction:
        if self.codes:
            return Fraction(self.codes[position])
        return self.dimension.points[position] * self.dimension.unit.scale


@dataclass(eq=False)
class Data:
    """A table or a column of records. `load` is not called unless a result needs it."""

    dims: tuple[str, ...]
    load: Callable[[], Cells]
    scale: Fraction = Fraction(1)
    code_of: Callable[[str], int] = lambda label: 0


@dataclass(frozen=True)
class Draws:
    distribution: str
    stream: str
    seed: int
    by: tuple[Dimension, ...]


@dataclass(frozen=True)
class Limits:
    minimum: Fraction | None
    maximum: Fraction | None
    one_of: tuple[Fraction, ...]


@dataclass(frozen=True)
class Reduction:
    function: str
    over: tuple[str, ...]


@dataclass(frozen=True)
class Running:
    function: str
    along: str
    reverse: bool


@dataclass(frozen=True)
class Shift:
    """`offset` is -1 for `previous` and 1 for `next`."""

    along: str
    offset: int


@dataclass(frozen=True)
class Matrix:
    """A function of a whole matrix: `cholesky` keeps both dimensions, and `first_component` keeps the rows."""

    function: str
    rows: str
    columns: str


def works_along(node: Node) -> tuple[str, ...]:
    """The dimensions along which a node reads cells other than its own."""
    match node.op:
        case "reduce":
            return tuple(node.detail.over)
        case "cumulate" | "shift":
            return (node.detail.along,)
        case "rename":
            return tuple(node.detail)
        case "select":
            return (node.detail,)
        case "matrix":
            return (node.detail.rows, node.detail.columns)
    return ()
