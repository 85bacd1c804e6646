"""What an invariant ranges over. The search counts each variable in whole ticks: pence, days, or places in a list."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from functools import cached_property
from math import ceil, floor, prod
from typing import cast

from ruletrace.graph.checking.choices import choices_of
from ruletrace.graph.data.tables import dimensions_named
from ruletrace.graph.packs.rules import check_name
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Span, error, nearest
from ruletrace.graph.syntax.definitions import LAW_DATE, limits_of
from ruletrace.graph.syntax.yaml_fields import Fields, parsed
from ruletrace.graph.syntax.yaml_tree import Text, Tree
from ruletrace.graph.values.calendars import CALENDARS
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.number_text import exact_text
from ruletrace.graph.values.scalars import PERIODS, Kind, parse_as, parse_number, period_label
from ruletrace.graph.values.units import PURE, Unit, parse_unit

Value = Fraction | str

_PENNY = Fraction(1, 100)
# How far the search goes on a side with no limit. A proof has no such bound.
_REACH = 10_000_000
_CALENDAR = (Fraction(date(1900, 1, 1).toordinal()), Fraction(date(2099, 12, 31).toordinal()))
_YEARS = (Fraction(1900), Fraction(2099))
_MOST_TICKS = 10**13
_MOST_CELLS = 10_000


@dataclass(frozen=True)
class Variable:
    """Values are in `unit`. Without a `step`, any number between the limits is allowed."""

    name: str
    span: Span
    kind: Kind
    unit: Unit = PURE
    low: Fraction | None = None
    high: Fraction | None = None
    step: Fraction | None = None
    choices: tuple[Value, ...] = ()
    by: tuple[Dimension, ...] = ()
    default: Value | None = None
    is_fresh: bool = False
    # Whether the step is only that of money, and whether the invariant itself lists the choices.
    in_pence: bool = False
    is_listed: bool = False
    # If this is the Boolean that makes another variable `none`, that one's name.
    absence_of: str = ""
    # If this is the Boolean that leaves an input to its default or to the pack's changes, that input's name.
    default_of: str = ""
    # Whether a limit of a date or a period is one that no author wrote.
    has_assumed_limits: bool = False

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self.by))

    @property
    def cells(self) -> int:
        return prod(self.shape)

    @cached_property
    def _searched(self) -> tuple[Fraction, Fraction]:
        low = min(self.high or 0, 0) - Fraction(_REACH) if self.low is None else self.low
        return low, max(low, Fraction(0)) + _REACH if self.high is None else self.high

    @cached_property
    def tick(self) -> Fraction:
        """The distance between neighbouring values that the search tries."""
        if self.choices:
            return Fraction(1)
        low, high = self._searched
        if not self.step and low == high:
            return abs(low) or Fraction(1)
        tick = self.step or (_PENNY if high - low > 1000 else Fraction(1, 10**6))
        while not self.step and high - low < tick * 1000:
            tick /= 10
        while max(-low, high) > tick * _MOST_TICKS:
            tick *= 10
        return tick

    @cached_property
    def ticks(self) -> range:
        if self.choices:
            return range(len(self.choices))
        low, high = self._searched
        return range(ceil(low / self.tick), floor(high / self.tick) + 1)

    @property
    def is_finite(self) -> bool:
        """Whether the ticks are every value that there is."""
        bounded = self.low is not None and self.high is not None
        return bool(self.choices) or (bounded and (self.step == self.tick or self.low == self.high))

    @cached_property
    def simplest(self) -> int:
        if self.choices:
            return self.choices.index(self.default) if self.default in self.choices else 0
        wanted = round(self.default / self.tick) if isinstance(self.default, Fraction) else 0
        return min(max(wanted, self.ticks[0]), self.ticks[-1])

    def value(self, tick: int) -> Value:
        return self.choices[tick] if self.choices else tick * self.tick

    def text(self, value: Value) -> str:
        """The value as an author would write it."""
        if isinstance(value, str):
            return value
        match self.kind:
            case "boolean":
                return "true" if value else "false"
            case "date":
                return date.fromordinal(int(value)).isoformat()
            case period if period in PERIODS:
                return period_label(period, int(value))
        return exact_text(value)


def read_variable(name: Text, tree: Tree, program: Program) -> Variable:
    fields = Fields(tree, "invariant#variable", "a variable")
    kind = cast(Kind, fields.choice("type", ("number", "boolean", "date", "label", *PERIODS), "number"))
    unit = fields.parse("unit", parse_unit)
    if name.text in program.dimensions:
        hint = "an invariant already holds in every cell; narrow it with `assuming`"
        raise error("E401", f"`{name.text}` is a dimension, so it cannot be a variable", name.span, hint)
    if name.text in program.rules:
        variable = _as_declared(name, program)
        for key, differs in (("type", kind != variable.kind), ("unit", unit != variable.unit)):
            if key in fields and differs:
                message = f"a variable keeps the {key} of the rule that it replaces: {program.type_of(name.text)}"
                raise error("E401", message, fields[key].span, f"remove `{key}`")
    else:
        check_name(name, "variable")
        variable = Variable(name.text, name.span, kind, unit or PURE, is_fresh=True)
    for key, kinds in (("min", _ORDERED), ("max", _ORDERED), ("step", ("number",)), ("unit", ("number",))):
        if key in fields and variable.kind not in kinds:
            raise error("E401", f"a {variable.kind} has no `{key}`", fields[key].span)
    named = dimensions_named(fields.texts("by"), program.dimensions)
    by = tuple(dimension for dimension in program.dimensions.values() if dimension in named)
    return _completed(replace(_narrowed(variable, fields), by=by), program)


def input_variable(name: str, program: Program) -> Variable:
    """An input that ranges over its declared limits."""
    return _completed(_as_declared(Text(name, program.rules[name].span), program), program)


def absence_of(variable: Variable) -> Variable:
    choices, name = (Fraction(0), Fraction(1)), variable.name
    return Variable(f"absence of {name}", variable.span, "boolean", choices=choices, by=variable.by, absence_of=name)


def default_of(variable: Variable) -> Variable:
    choices, name = (Fraction(0), Fraction(1)), variable.name
    return Variable(f"default of {name}", variable.span, "boolean", choices=choices, default_of=name)


def _moves_in_pence(unit: Unit) -> bool:
    """An amount does, and so does pay for a period. A price for each litre, say, is quoted more finely."""
    return bool(unit.currency) and all(name in (unit.currency, *_PAY_PERIODS) for name, _ in unit.powers)


_PAY_PERIODS = ("day", "week", "fortnight", "month", "quarter", "year", "period")
_ORDERED = ("number", "date", *PERIODS)


def _as_declared(name: Text, program: Program) -> Variable:
    found, body = program.type_of(name.text), limits_of(program.rules[name.text])
    variable = Variable(name.text, name.span, "number" if found.kind == "any" else found.kind, found.unit or PURE)
    if body is None:
        return replace(variable, choices=found.labels or ())
    choices = tuple(choice.value for choice in choices_of(body, program.dimensions) if choice.value is not None)
    return replace(variable, low=body.minimum, high=body.maximum, choices=choices)


def _narrowed(variable: Variable, fields: Fields) -> Variable:
    """An input's own limits still bind."""

    def value(text: Text) -> Value:
        found = parsed(text, lambda written: parse_as(written, variable.kind)).value
        if found is None:
            raise error("E401", "a variable cannot be `none`", text.span)
        return found

    def limit(key: str, declared: Fraction | None) -> list[Fraction]:
        written = [cast(Fraction, value(fields.located(key)))] if key in fields else []
        return written if declared is None else [*written, declared]

    listed = fields.texts("one_of")
    if "one_of" in fields and not listed:
        raise error("E401", "`one_of` is empty", fields["one_of"].span)
    for text in listed:
        if variable.choices and value(text) not in variable.choices:
            hint = nearest(text.text, map(variable.text, variable.choices))
            raise error("E401", f"`{variable.name}` cannot be `{text.text}`", text.span, hint)
    step = fields.parse("step", parse_number)
    if step is not None and step <= 0:
        raise error("E401", "`step` must be above zero", fields["step"].span)
    return replace(
        variable,
        low=max(limit("min", variable.low), default=None),
        high=min(limit("max", variable.high), default=None),
        choices=tuple(dict.fromkeys(map(value, listed))) or variable.choices,
        is_listed=bool(listed),
        step=step,
        default=value(fields.located("default")) if "default" in fields else None,
    )


def _completed(variable: Variable, program: Program) -> Variable:
    name, low, high, step, choices = variable.name, variable.low, variable.high, variable.step, variable.choices
    if variable.kind == "label" and not choices:
        raise error("E401", f"nothing says which labels `{name}` can be", variable.span, "list them under `one_of`")
    if variable.kind == "boolean":
        choices = choices or (Fraction(0), Fraction(1))
    elif variable.kind in ("date", *PERIODS) and not choices:
        first, last = _CALENDAR
        if variable.kind != "date":
            per_year = CALENDARS[variable.kind].per_year
            first, last = _YEARS[0] * per_year, (_YEARS[1] + 1) * per_year - 1
        if name == LAW_DATE and (time := program.time):
            first, last = Fraction(time.period(0)[0].toordinal()), Fraction(time.period(len(time) - 1)[1].toordinal())
        variable = replace(variable, has_assumed_limits=low is None or high is None)
        low = min(first, high or first) if low is None else low
        high, step = max(last, low) if high is None else high, Fraction(1)
    elif step is None and _moves_in_pence(variable.unit):
        step, variable = _PENNY / variable.unit.scale, replace(variable, in_pence=not choices)
    allowed = tuple(
        each
        for each in choices
        if isinstance(each, str) or ((low is None or low <= each) and (high is None or each <= high))
    )
    variable = replace(variable, low=low, high=high, step=step, choices=allowed)
    is_crossed = low is not None and high is not None and high < low
    if is_crossed or (choices and not allowed) or not variable.ticks:
        hint = "check `min`, `max` and `step`; an input's own limits apply too, and money moves in pence"
        raise error("E401", f"there is no value that `{name}` can take", variable.span, hint)
    if variable.cells > _MOST_CELLS:
        message = f"`{name}` has {variable.cells:,} cells, and a variable can have at most {_MOST_CELLS:,}"
        raise error("E401", message, variable.span)
    return variable
