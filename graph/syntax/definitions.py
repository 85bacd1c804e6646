"""Rules and changes, and their bodies, once read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from pathlib import Path

from ruletrace.graph.statutes.citation import Citation as Citation
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.tree import Expr, Name
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.calendars import Calendar
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.percent import Written
from ruletrace.graph.values.scalars import Kind, Scalar
from ruletrace.graph.values.units import Unit

LAW_DATE = "law_date"
BASELINE = "baseline"
BASE_SCENARIO = "base"
# What a what-if may choose cell by cell, unless a rule has the name: its scenario, and how many clauses are in force.
SCENARIO = "scenario"
BILL_CLAUSES = "bill_clauses"
LAW_AS_OF = "law_as_of"
CHOICES = (SCENARIO, BILL_CLAUSES, LAW_AS_OF)
BASES = ("law", "policy", "method", "published", "assumed", "calibrated")


@dataclass(eq=False)
class Branch:
    """An exception, or one of a rule's cases."""

    when: Expr
    formula: Expr
    span: Span
    source: Citation | None = None
    note: str = ""
    exceptions: tuple[Branch, ...] = ()
    # In a body of `formulas`, the labels that `when` tests for.
    labels: tuple[Text, ...] = ()


@dataclass(eq=False)
class Formula:
    """A `formula:` or a `value:`."""

    expression: Expr
    exceptions: tuple[Branch, ...] = ()


@dataclass(eq=False)
class Cases:
    """`cases:`, or `formulas:` with a case for each label of the dimensions in `by`."""

    cases: tuple[Branch, ...]
    otherwise: Expr | None
    by: tuple[Text, ...] = ()


@dataclass(eq=False)
class Entry:
    """One dated value. `formula` is None where the law ceased."""

    start: date
    formula: Expr | None
    span: Span
    enacted: date | None = None
    act: str = ""
    source: Citation | None = None
    note: str = ""


@dataclass(eq=False)
class Dated:
    """`entries` are in order of start, then of enactment."""

    entries: tuple[Entry, ...]
    lasts: Calendar | None = None
    thereafter: Expr | None = None
    keyed_on: Name | None = None


@dataclass(eq=False)
class InlineTable:
    """Values by their labels, in the order of `by`. Each keeps its place, so that it can be rewritten."""

    by: tuple[Text, ...]
    rows: tuple[tuple[tuple[Text, ...], Text], ...]
    span: Span


@dataclass(eq=False)
class TableFile:
    """`path` is as written, and starts at `folder`, the rule's own pack. `span` is where it was written."""

    path: str
    folder: Path
    by: tuple[Text, ...]
    column: str
    span: Span
    layout: str = ""
    options: Mapping[str, str] = field(default_factory=dict)
    obtain: str = ""
    data_folder: Path | None = None


@dataclass(eq=False)
class Input:
    """`input:`, a value that the caller gives."""

    kind: Kind = "number"
    minimum: Fraction | None = None
    maximum: Fraction | None = None
    one_of: tuple[Scalar, ...] = ()
    default: Expr | None = None
    # `min` and `max`, as they were written.
    bounds: tuple[Written, ...] = ()
    # What `one_of` says, if it is one word and so may name a dimension.
    one_of_dimension: Name | None = None


@dataclass(eq=False)
class Draw:
    """`random:`. `stream` keeps its numbers apart from those of other draws."""

    distribution: str
    by: tuple[Text, ...]
    stream: str
    correlation: Name | None = None
    across: Text | None = None
    names_its_stream: bool = False


@dataclass(eq=False)
class Solve:
    """`equation` is an `=` between the two sides."""

    equation: Expr
    vary: Name
    lower: Expr
    upper: Expr
    otherwise: Expr | None = None


@dataclass(eq=False)
class Supplied:
    """Data from the caller, such as a column of records. A gap falls back on the body beneath."""

    cells: Cells


Body = Formula | Cases | Dated | InlineTable | TableFile | Input | Draw | Solve | Supplied


@dataclass(eq=False)
class Parameter:
    """One of the values that a rule takes. `key` is what its name becomes inside the rule."""

    name: str
    key: str
    span: Span
    default: Expr | None = None

    @property
    def stands_for(self) -> Name | None:
        """The rule of its own name, if that is its default. A call then replaces that rule, as a what-if does."""
        return self.default if isinstance(self.default, Name) and self.default.text == self.name else None


@dataclass(frozen=True)
class Opening:
    """`opens:`. `day` is the first day of the period that `label` names."""

    label: str
    calendar: Calendar
    day: date
    span: Span = field(compare=False)


@dataclass(eq=False)
class Rule:
    """`span` is the rule's name where it is defined, and `pack` the name of the pack that holds it."""

    name: str
    body: Body
    span: Span
    title: str = ""
    note: str = ""
    unit: Unit | None = None
    source: Citation | None = None
    basis: str = ""
    within_period: str = ""
    pack: str = ""
    takes: tuple[Parameter, ...] = ()
    opens: Opening | None = None
    shown_as: str = ""
    # The `min` and `max` of a rule that is not an input, held as an input's are.
    limits: Input | None = None
    # That of time in the rule's own pack, whichever pack uses it.
    calendar: Calendar | None = None

    @property
    def locals(self) -> list[Parameter]:
        """The values that it takes whose names mean nothing outside it."""
        return [parameter for parameter in self.takes if not parameter.stands_for]

    @property
    def needs_values(self) -> bool:
        """Whether it has a value only in a call."""
        return bool(self.takes) and any(parameter.default is None for parameter in self.takes)

    @property
    def usage(self) -> str:
        return f"{self.name}({', '.join(parameter.name for parameter in self.takes)})"

    @property
    def defaults(self) -> list[Expr]:
        return [parameter.default for parameter in self.takes if parameter.default]

    @property
    def context(self) -> str:
        return f"{self.name} ({self.source.cite})" if self.source else self.name


@dataclass(eq=False)
class Change:
    """A new body for a rule. `origin` says who made it; only a pack's own changes give way to `law_as_of`."""

    name: str
    body: Body
    span: Span
    origin: str
    by_pack: bool = False
    start: date | None = None
    until: date | None = None
    enacted: date | None = None
    act: str = ""
    title: str = ""
    note: str = ""
    source: Citation | None = None
    basis: str = ""
    unit: Unit | None = None
    opens: Opening | None = None
    calendar: Calendar | None = None

    @property
    def shown_basis(self) -> str:
        """A change speaks for itself: the basis and source of its rule do not vouch for it."""
        return self.basis or ("method" if self.by_pack else "assumed")

    @property
    def shown_source(self) -> Citation:
        return self.source or Citation(f"Changed by {self.origin}")

    def is_by(self, pack: str) -> bool:
        return self.origin == f"pack {pack}"


def limits_of(rule: Rule) -> Input | None:
    return rule.body if isinstance(rule.body, Input) else rule.limits


def bounds_of(rule: Rule) -> tuple[Written, ...]:
    return limits.bounds if (limits := limits_of(rule)) else ()


def branches(body: Body) -> Iterator[Branch]:
    """Every case and exception of a body, at any depth."""
    outermost = body.cases if isinstance(body, Cases) else body.exceptions if isinstance(body, Formula) else ()
    return walk(outermost, lambda branch: branch.exceptions) if outermost else iter(())


def results_of(body: Body) -> list[Expr]:
    """The formulas of a body that can give the rule its value."""
    found: list[Expr | None] = [body.expression] if isinstance(body, Formula) else []
    found += [branch.formula for branch in branches(body)]
    match body:
        case Cases() | Solve():
            found.append(body.otherwise)
        case Dated():
            found += [*(entry.formula for entry in body.entries), body.thereafter]
        case Input():
            found.append(body.default)
    return [formula for formula in found if formula is not None]


def formulas_of(body: Body) -> list[Expr]:
    """Every formula of a body, conditions included."""
    found: list[Expr | None] = [*results_of(body), *(branch.when for branch in branches(body))]
    match body:
        case Dated():
            found.append(body.keyed_on)
        case Draw():
            found.append(body.correlation)
        case Solve():
            found += [body.equation, body.lower, body.upper]
    return [formula for formula in found if formula is not None]
