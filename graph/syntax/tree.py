"""The tree of a formula, as its author wrote it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from operator import attrgetter

from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.support.walks import pre_order
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.scalars import Scalar
from ruletrace.graph.values.units import Unit


@dataclass(eq=False, slots=True)
class Expr:
    """`start` and `end` are offsets into `origin.text`, the whole formula."""

    origin: Text
    start: int
    end: int

    @property
    def span(self) -> Span:
        return self.origin.part(self.start, self.end)

    @property
    def text(self) -> str:
        return self.origin.text[self.start : self.end]

    @property
    def children(self) -> tuple[Expr, ...]:
        return ()


@dataclass(eq=False, slots=True)
class Number(Expr):
    """`2.5%`, or `£20 per week`. A bare number has no unit."""

    value: Fraction
    unit: Unit | None = None


@dataclass(eq=False, slots=True)
class Quoted(Expr):
    """A label, a date or a tax year, according to what it meets."""

    value: str


@dataclass(eq=False, slots=True)
class Constant(Expr):
    """`true`, `false`, `none`, or whatever a `value:` holds."""

    scalar: Scalar


@dataclass(eq=False, slots=True)
class Name(Expr):
    """A rule, a dimension, `law_date` or `baseline`."""

    name: str


@dataclass(eq=False, slots=True)
class Operation(Expr):
    """`+ - * / ^`, `= != < <= > >=`, `and`, `or` with two operands; `negate`, `not` with one;
    `if` with condition, then and else; `in` with a value and its candidates.
    """

    operator: str
    operands: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.operands


@dataclass(eq=False, slots=True)
class Call(Expr):
    """A built-in function. `along` holds the dimensions named by its `over`, `along` or `into`."""

    function: str
    arguments: tuple[Expr, ...]
    keywords: dict[str, Expr]
    along: dict[str, tuple[Name, ...]]

    @property
    def children(self) -> tuple[Expr, ...]:
        return (*self.arguments, *self.keywords.values())


@dataclass(eq=False, slots=True)
class WhatIf(Expr):
    """`rule(name = value, ...)`. `settings` holds any `scenario`, `without` or `law_as_of`.

    A call of a rule that takes values is one too. Its `arguments`, given by position, become bindings before checking.
    """

    rule: Name
    bindings: tuple[tuple[Name, Expr], ...]
    settings: dict[str, Quoted]
    arguments: tuple[Expr, ...] = ()
    # The names among `bindings` that choose a scenario or a number of clauses, and replace no rule.
    choices: frozenset[str] = frozenset()
    # The keys of any scenarios that the pack which wrote it knows by other names.
    scenarios: Mapping[str, str] = field(default_factory=dict)
    # `baseline(without = "act")`, in a change. `rule` is then the rule that is changed.
    of_baseline: bool = False

    @property
    def children(self) -> tuple[Expr, ...]:
        return (*self.arguments, *(value for _, value in self.bindings))


@dataclass(eq=False, slots=True)
class Selection(Expr):
    """`operand[dimension = coordinate, ...]`."""

    operand: Expr
    picks: tuple[tuple[Name, Expr], ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.operand, *(value for _, value in self.picks))


_children = attrgetter("children")


def walk(expression: Expr) -> Iterator[Expr]:
    """Every part of a formula, parents first, from left to right."""
    return pre_order([expression], _children)


def as_name(text: Text) -> Name:
    """A name that stands by itself, outside any formula."""
    return Name(text, 0, len(text.text), text.text)


def name_read(part: Expr) -> Name | None:
    """The name that a part is, or the rule that it calls."""
    if isinstance(part, WhatIf):
        return part.rule
    return part if isinstance(part, Name) else None


def names_in(formulas: Iterable[Expr | None]) -> Iterator[Name]:
    """Every name that they read or call."""
    parts = (part for formula in formulas if formula for part in walk(formula))
    return filter(None, map(name_read, parts))


def keys_of(call: Call) -> list[Expr]:
    """What `within` gives. The second of several is the keyword `within 2`, and so on."""
    return [value for keyword, value in call.keywords.items() if keyword.startswith("within")]


def mentions(expression: Expr, name: str) -> bool:
    return any(isinstance(part, Name) and part.name == name for part in walk(expression))


def is_bare(expression: Expr) -> bool:
    """Whether it is made only of bare numbers, and so takes the unit of the rule that it gives a value to."""
    return all(
        (isinstance(part, Number) and part.unit is None)
        or (isinstance(part, Constant) and part.scalar.kind == "number" and part.scalar.value is not None)
        or (isinstance(part, Operation) and part.operator in ("+", "-", "*", "/", "^", "negate"))
        or (isinstance(part, Call) and part.function in ("min", "max", "abs"))
        for part in walk(expression)
    )
