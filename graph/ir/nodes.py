"""The small core that every rule lowers to. All amounts in it are in base units, and labels are numbered.

`Node` is a union of one class for each op, tagged by `op`. Testing the tag tells mypy the type of `detail`, and a
`match` that ends in `assert_never` fails to check until it has a case for each op.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, NamedTuple, TypeVar, assert_never

from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.definitions import Branch, Change, Entry, Rule
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.cells import FAULT, Cells
from ruletrace.graph.values.dimensions import Dimension

if TYPE_CHECKING:
    from ruletrace.graph.ir.contexts import Context
    from ruletrace.graph.linking.law_versions import Layer

NO_DIMENSIONS: frozenset[str] = frozenset()

# The link of a cell that has no previous or next one in its group.
NO_LINK = -1

Detail = TypeVar("Detail")


@dataclass(eq=False, repr=False, slots=True)
class Instance:
    """A rule under one set of what-if bindings, or the value that a what-if puts in its place."""

    rule: Rule
    context: Context
    digest: str
    # The rule in whose text this instance's formula is written.
    holder: Rule
    node: RuleNode = field(init=False)
    # For a replacement: the formula that gave it, and the rule that holds that formula.
    given_at: Expr | None = None
    given_by: Instance | None = None
    # For a what-if on `baseline`: the change that holds it, at which the rule's changes stop.
    beneath: Change | None = None
    # And the position of the one period in which it is read, if its other periods would read the change in a circle.
    only_period: int | None = None

    @property
    def layers(self) -> tuple[Layer, ...]:
        return self.context.world.layers(self.rule.name, self.beneath)


@dataclass(eq=False, slots=True)
class Passage:
    """One stretch of a rule's text. `parts` gives the node of each part of its formula.

    `role` is formula, branch, otherwise, entry, projection, default, change, binding, period, equation,
    condition, doubt, compounding or one day.
    """

    role: str
    span: Span
    expression: Expr | None = None
    parts: dict[Expr, Node] = field(default_factory=dict)
    # The rule whose text this is.
    holder: Rule | None = None
    branch: Branch | None = None
    entry: Entry | None = None
    change: Change | None = None
    remark: str = ""
    # The node of the date on which a dated entry was read, if one was set.
    read_on: Node | None = None
    # What the role `alone` would have read if there were other records.
    unread: tuple[Node, ...] = ()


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
    """A stream of random numbers, with one for each cell of `by`."""

    distribution: str
    stream: str
    seed: int
    by: tuple[Dimension, ...]


@dataclass(frozen=True)
class Limits:
    """What a value must keep to. An empty `one_of` allows any."""

    minimum: Fraction | None
    maximum: Fraction | None
    one_of: tuple[Fraction, ...]


@dataclass(frozen=True)
class Reduction:
    """A sum, a mean or the like, over whole dimensions."""

    function: str
    over: tuple[str, ...]


@dataclass(frozen=True)
class Running:
    """A running sum or product."""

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


@dataclass(frozen=True)
class Chain(Shift):
    """A step to another cell of the same group. `offset` is 0 for the group's first or last, which no loop can take."""


@dataclass(frozen=True)
class Grouping:
    """A reduction that gives one cell for each position on `into`."""

    function: str
    over: tuple[str, ...]
    into: str


@dataclass(frozen=True)
class Ranking:
    """`quantile_group` gives a cell's group, and `percentile` whether the share of weight is reached at its value."""

    function: str
    over: tuple[str, ...]


@dataclass(frozen=True)
class Link:
    """`to` is previous, next, first or last."""

    along: str
    to: str

    @property
    def over(self) -> tuple[str, ...]:
        return (self.along,)


class Renaming(NamedTuple):
    """`dimension` is empty for a correlation table's columns, until dimensions are inferred."""

    dimension: str
    hidden: str


@dataclass(eq=False, repr=False, slots=True)
class BaseNode(Generic[Detail]):
    """`owner` and `origin` say which rule, and which part of its formula, the node came from."""

    args: list[Node]
    detail: Detail
    owner: Instance | None = None
    origin: Expr | None = None
    dims: frozenset[str] = NO_DIMENSIONS


class ConstantNode(BaseNode[Fraction | None]):
    """A number, or None for `none`."""

    __slots__ = ()
    op: ClassVar[Literal["constant"]] = "constant"


class FaultNode(BaseNode[Refusal]):
    """A cell with no value. Args: the values for its message."""

    __slots__ = ()
    op: ClassVar[Literal["fault"]] = "fault"


class CoordinateNode(BaseNode[Axis]):
    """Each cell's own coordinate on a dimension."""

    __slots__ = ()
    op: ClassVar[Literal["coordinate"]] = "coordinate"


class DataNode(BaseNode[Data]):
    """A table or a column of records."""

    __slots__ = ()
    op: ClassVar[Literal["data"]] = "data"


class DrawNode(BaseNode[Draws]):
    """Random numbers."""

    __slots__ = ()
    op: ClassVar[Literal["draw"]] = "draw"


class ApplyNode(BaseNode[str]):
    """The primitive so named, cell by cell. Args: its operands."""

    __slots__ = ()
    op: ClassVar[Literal["apply"]] = "apply"


class LookupNode(BaseNode[tuple[int, ...]]):
    """How many of the sorted ordinals are on or before a date. Args: the date."""

    __slots__ = ()
    op: ClassVar[Literal["lookup"]] = "lookup"


class PositionNode(BaseNode[Axis]):
    """A coordinate's place on a dimension. Args: the coordinate."""

    __slots__ = ()
    op: ClassVar[Literal["position"]] = "position"


class LimitNode(BaseNode[Limits]):
    """A value, or a fault if it is outside its limits. Args: the value."""

    __slots__ = ()
    op: ClassVar[Literal["limit"]] = "limit"


class ChooseNode(BaseNode[None]):
    """The branch that the selector numbers, from 0. Args: selector, *branches."""

    __slots__ = ()
    op: ClassVar[Literal["choose"]] = "choose"


class ReduceNode(BaseNode[Reduction]):
    """Many cells as one. Args: x, where, and for a percentile its share."""

    __slots__ = ()
    op: ClassVar[Literal["reduce"]] = "reduce"


class CumulateNode(BaseNode[Running]):
    """A running sum or product. Args: x."""

    __slots__ = ()
    op: ClassVar[Literal["cumulate"]] = "cumulate"


class ShiftNode(BaseNode[Shift]):
    """The cell one step away. The edge cell is never read. Args: x."""

    __slots__ = ()
    op: ClassVar[Literal["shift"]] = "shift"


class RenameNode(BaseNode[Renaming]):
    """The same cells, with one dimension hidden. Args: x."""

    __slots__ = ()
    op: ClassVar[Literal["rename"]] = "rename"


class SelectNode(BaseNode[str]):
    """The cell at a position on the hidden dimension so named. Args: x, position."""

    __slots__ = ()
    op: ClassVar[Literal["select"]] = "select"


class MatrixNode(BaseNode[Matrix]):
    """A function of a whole matrix. Args: x."""

    __slots__ = ()
    op: ClassVar[Literal["matrix"]] = "matrix"


class GroupNode(BaseNode[Grouping]):
    """Each group's cells as one. Args: x, where, each cell's position on `into`, and for a percentile its share."""

    __slots__ = ()
    op: ClassVar[Literal["group"]] = "group"


class RankNode(BaseNode[Ranking]):
    """Where a cell stands by weight in its group. Args: x, where, the group's number, weight, and n or the share."""

    __slots__ = ()
    op: ClassVar[Literal["rank"]] = "rank"


class LinkNode(BaseNode[Link]):
    """The position of another cell that has the same keys, or NO_LINK. Args: the keys."""

    __slots__ = ()
    op: ClassVar[Literal["link"]] = "link"


class FollowNode(BaseNode[Chain]):
    """The cell that a link leads to. One with no link is never read. Args: x, link."""

    __slots__ = ()
    op: ClassVar[Literal["follow"]] = "follow"


class AccumulateNode(BaseNode[Running]):
    """A running sum or product down each chain of links. Args: x, link."""

    __slots__ = ()
    op: ClassVar[Literal["accumulate"]] = "accumulate"


class SolveNode(BaseNode["TrialNode"]):
    """The value of its trial that makes two sides equal, or a gap. Args: left, right, low, high."""

    __slots__ = ()
    op: ClassVar[Literal["solve"]] = "solve"


class TrialNode(BaseNode[SolveNode]):
    """The value that its solve is trying."""

    __slots__ = ()
    op: ClassVar[Literal["trial"]] = "trial"


class RuleNode(BaseNode[Instance]):
    """A rule's value. Args: the value."""

    __slots__ = ()
    op: ClassVar[Literal["rule"]] = "rule"


class PassageNode(BaseNode[Passage]):
    """A value with the stretch of text that gave it. Args: the value."""

    __slots__ = ()
    op: ClassVar[Literal["passage"]] = "passage"


class BlockNode(BaseNode[Any]):
    """Made only by the planner: a folded constant, as the array back end's `Block`."""

    __slots__ = ()
    op: ClassVar[Literal["block"]] = "block"


class FeedNode(BaseNode["Node"]):
    """Made only by the planner: the value of another node, given afresh to each run."""

    __slots__ = ()
    op: ClassVar[Literal["feed"]] = "feed"


class GatherNode(BaseNode[tuple[str, ...]]):
    """Made only by the planner: a selection on all the hidden dimensions so named. Args: x, and each position."""

    __slots__ = ()
    op: ClassVar[Literal["gather"]] = "gather"


# fmt: off
Node = (
    ConstantNode | FaultNode | CoordinateNode | DataNode | DrawNode | ApplyNode | LookupNode | PositionNode | LimitNode
    | ChooseNode | ReduceNode | CumulateNode | ShiftNode | RenameNode | SelectNode | MatrixNode | SolveNode | TrialNode
    | RuleNode | PassageNode | BlockNode | FeedNode | GroupNode | RankNode | LinkNode | FollowNode | AccumulateNode
    | GatherNode
)
# fmt: on
AnyNode = TypeVar("AnyNode", bound=BaseNode[Any])


def instance_of(node: Node) -> Instance:
    """For a node that is known to be a rule's, as those from `Program.nodes` are."""
    assert node.op == "rule"
    return node.detail


def works_along(node: Node) -> tuple[str, ...]:
    """The dimensions along which a node reads cells other than its own."""
    match node.op:
        case "apply" | "choose" | "block" | "rule" | "passage" | "constant" | "fault" | "lookup" | "position" | "limit":
            return ()
        case "coordinate" | "data" | "draw" | "solve" | "trial" | "feed":
            return ()
        case "reduce" | "rank" | "link":
            return node.detail.over
        case "group":
            return (*node.detail.over, node.detail.into)
        case "cumulate" | "shift" | "follow" | "accumulate":
            return (node.detail.along,)
        case "rename":
            return tuple(node.detail)
        case "select":
            return (node.detail,)
        case "gather":
            return node.detail
        case "matrix":
            return (node.detail.rows, node.detail.columns)
        case _:
            assert_never(node)
