"""Works out the kind and unit of each part of a formula."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.checking.outcomes import percentage_in
from ruletrace.graph.checking.periods import hint_for, moved_period, with_calendar
from ruletrace.graph.checking.types import (
    ANY,
    ANY_AMOUNT,
    BOOLEAN,
    DATE,
    NUMBER,
    Type,
    coordinate_type,
    either,
    plain_type,
)
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, nearest
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASELINE, BILL_CLAUSES, LAW_AS_OF, Rule
from ruletrace.graph.syntax.hints import instead_of_function
from ruletrace.graph.syntax.parameters import is_parameter, written_name
from ruletrace.graph.syntax.precedence import COMPARISONS
from ruletrace.graph.syntax.tree import (
    Call,
    Constant,
    Expr,
    Name,
    Number,
    Operation,
    Quoted,
    Selection,
    WhatIf,
    is_bare,
    walk,
)
from ruletrace.graph.values.calendars import Calendar
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.percent import is_amount, percentage_for_amount
from ruletrace.graph.values.scalars import (
    PERIODS,
    SHORT_PERIODS,
    Scalar,
    kind_of_period,
    parse_as,
    parse_date,
    parse_scalar,
)
from ruletrace.graph.values.units import clash_of_sign

_HIGHEST_POWER = 10**30
_CONVERT = "convert one of them with a rule that states the conversion"
_BARE = "give the number a unit, as in £20, €20 per week or 20 CAD, or make it a rule with a `unit`"


@dataclass
class FormulaChecker:
    rules: Mapping[str, Rule]
    dimensions: Mapping[str, Dimension]
    findings: Findings
    check_call: Callable[[FormulaChecker, Call], Task[Type]]
    check_taken: Callable[[FormulaChecker, WhatIf, Rule], Task[Type]]
    unreadable: frozenset[str] = frozenset()
    problems: Problems = field(default_factory=Problems)
    context: str = ""
    baseline: Type | None = None
    # That of time in the pack where the formula is written.
    calendar: Calendar | None = None
    # The values that the rule being checked takes, by their local names.
    parameters: Mapping[str, Type] = field(default_factory=dict)
    # Looking for a like name is slow, and wasted on a complaint that will be dropped.
    suggests_names: bool = True

    def complain(self, code: str, message: str, *parts: Expr, hint: str = "") -> Type:
        marks = tuple(Mark(part.span, self.describe(part) if code in ("E040", "E041") else "") for part in parts)
        self.problems.add(Problem(code, message, marks, hint, self.context))
        return ANY

    def describe(self, part: Expr) -> str:
        found = str(self.findings.parts.get(part, ""))
        rule = self.rules.get(part.name) if isinstance(part, Name) else None
        if rule and rule.unit and rule.span.source.path:
            return f"{found}, declared at {rule.span.source.name}:{rule.span.line}"
        return found

    def rule_type(self, name: Name) -> Type | None:
        """None, after a complaint, if there is no such rule."""
        if rule := self.rules.get(name.name):
            return self.findings.rules.get(rule, ANY)
        if name.name in self.unreadable:
            return ANY
        if name.name in self.dimensions:
            hint = f"to read one coordinate, select it: `x[{name.name} = …]`"
            self.complain("E030", f"`{name.name}` is a dimension, not a rule", name, hint=hint)
        elif name.name == BASELINE:
            hint = 'its only what-if is `baseline(without = "act")`' if self.baseline else ""
            self.complain("E030", "`baseline` is a value that only a change can read", name, hint=hint)
        elif name.name in FUNCTIONS:
            self.complain("E030", f"there is no rule `{name.name}`", name, hint=f"write {FUNCTIONS[name.name].usage}")
        else:
            known = [*map(written_name, self.parameters), *self.rules, *self.dimensions]
            hint = nearest(name.name, known) if self.suggests_names else ""
            hint = hint if hint.startswith("did") else "define it under `rules:`; if it is a label, put it in quotes"
            self.complain("E030", f"there is no rule `{name.name}`", name, hint=hint)
        return None

    def dimension(self, name: Name) -> Dimension | None:
        if name.name not in self.dimensions:
            self.complain(
                "E031", f"there is no dimension `{name.name}`", name, hint=nearest(name.name, self.dimensions)
            )
        return self.dimensions.get(name.name)

    def infer(self, part: Expr, expected: Type = ANY) -> Task[Type]:
        """`expected` only settles what quoted text means; it is the caller that checks the result."""
        found: Type
        match part:
            case Number():
                found = Type("number", part.unit) if part.unit else NUMBER if part.value else ANY_AMOUNT
            case Name(name=name) if name in self.parameters:
                found = self.parameters[name]
            case Name(name=name) if name in self.rules and self.rules[name].needs_values:
                hint = f"write {self.rules[name].usage}"
                found = self.complain("E042", f"`{name}` takes values, and none is given here", part, hint=hint)
            case Name(name=name) if name in self.dimensions and name not in self.rules:
                found = coordinate_type(self.dimensions[name])
            case Name(name=name):
                found = self.baseline if name == BASELINE and self.baseline else self.rule_type(part) or ANY
            case Quoted() | Constant():
                found = self.literal(part, expected)
            case Operation():
                found = yield self.operation(part, expected)
            case Call():
                found = yield self.check_call(self, part)
            case WhatIf():
                found = yield self.what_if(part)
            case Selection():
                found = yield self.selection(part)
        self.findings.parts[part] = found
        return found

    def literal(self, part: Quoted | Constant, expected: Type) -> Type:
        if isinstance(part, Constant):
            scalar, is_whole = part.scalar, part.text == part.origin.text
            if (
                expected.kind == "label"
                and is_whole
                and (scalar.value is not None or "none" in (expected.labels or ()))
            ):
                scalar = Scalar("label", part.text)
            elif expected.kind in SHORT_PERIODS and kind_of_period(part.text, expected.kind) == expected.kind:
                scalar = parse_as(part.text, expected.kind)
        else:
            try:
                scalar = _meaning(part.value, expected)
            except ValueError as reason:
                return self.complain("E009", str(reason), part)
        self.findings.literals[part] = scalar
        if isinstance(scalar.value, str) and expected.labels is not None and scalar.value not in expected.labels:
            hint = nearest(scalar.value, expected.labels)
            return self.complain("E032", f"`{scalar.value}` is not one of the labels allowed here", part, hint=hint)
        if scalar.value is None:
            return ANY
        if isinstance(part, Quoted) and scalar.kind == "number" and expected.dimension:
            self.findings.scales[part] = expected.dimension.unit.scale
            return Type("number", expected.dimension.unit)
        return ANY_AMOUNT if scalar.kind == "number" and not scalar.value else plain_type(scalar.kind)

    def need(self, part: Expr, wanted: Type, purpose: str) -> Task[Type]:
        """Checks that a part has the wanted kind, and the wanted unit unless that is None."""
        return self.as_wanted(part, (yield self.infer(part, wanted)), wanted, purpose)

    def as_wanted(self, part: Expr, found: Type, wanted: Type, purpose: str) -> Type:
        if not found.same_kind(wanted):
            hint = "write `if … then 1 else 0`" if found.kind == "boolean" and wanted.is_numeric else ""
            if found.kind == "date" and wanted.is_numeric:
                hint = "for dates, use add_days, add_months, days_between or year_of"
            hint = hint_for(found, wanted) or hint
            what = "a number" if wanted.is_numeric and not wanted.calendar else wanted
            return self.complain("E040", f"{purpose} needs {what}, not {found}", part, hint=hint)
        if not found.same_unit(wanted):
            hint = _BARE if is_bare(part) else ""
            return self.complain("E041", f"{purpose} needs {wanted}, not {found}", part, hint=hint)
        return found

    def give(self, part: Expr, target: Type, purpose: str) -> Task[Type]:
        """As `need`, where the part gives a value to something: bare numbers then take its unit."""
        found: Type = target
        if isinstance(part, Operation) and part.operator == "if":
            yield self.need(part.operands[0], BOOLEAN, "`if`")
            for branch in part.operands[1:]:
                yield self.give(branch, target, purpose)
        elif target.is_numeric and is_bare(part):
            if clash := clash_of_sign(part.text, target.unit):
                self.problems.add(Problem("E041", clash, (Mark(part.span),), context=self.context))
            if is_amount(target.unit) and (percentage := percentage_in(part)):
                self.problems.add(percentage_for_amount(percentage, target.unit, self.context))
            yield self.infer(part)
            self.findings.scales[part] = target.unit.scale if target.unit else Fraction(1)
        else:
            found = yield self.infer(part, target)
            if found.kind == "date" and target.dimension and target.dimension.calendar:
                self.findings.periods[part] = target.dimension.calendar
                return target
            found = self.as_wanted(part, found, target, purpose)
        self.findings.parts[part] = found
        return found

    def alike(self, parts: Sequence[Expr], verb: str, expected: Type = ANY) -> Task[Type]:
        """The common type of parts that must agree in kind and unit. Quoted text follows the others."""
        return self.in_common(parts, (yield self.infer_together(parts, expected)), verb)

    def infer_together(self, parts: Sequence[Expr], expected: Type = ANY) -> Task[dict[Expr, Type]]:
        types: dict[Expr, Type] = {}
        for part in sorted(parts, key=lambda part: isinstance(part, Quoted)):
            types[part] = yield self.infer(part, expected)
            expected = types[part] if expected.kind == "any" else expected
        return types

    def in_common(self, parts: Sequence[Expr], types: Mapping[Expr, Type], verb: str) -> Type:
        common, leader = types[parts[0]], parts[0]
        for part in parts[1:]:
            message = f"this {verb} {common} and {types[part]}"
            if not common.same_kind(types[part]):
                return self.complain("E040", message, leader, part, hint=hint_for(common, types[part]))
            if not common.same_unit(types[part]):
                hint = _BARE if is_bare(part) or is_bare(leader) else _CONVERT
                return self.complain("E041", message, leader, part, hint=hint)
            leader = leader if common.is_settled else part
            common = either(common, types[part])
        return common

    def amounts(self, parts: Sequence[Expr], verb: str, purpose: str) -> Task[Type]:
        found: Type = yield self.as_amount((yield self.alike(parts, verb)), parts[0], purpose)
        return found

    def as_amount(self, common: Type, first: Expr, purpose: str) -> Task[Type]:
        if not common.is_numeric:
            yield self.need(first, ANY_AMOUNT, purpose)
            return ANY
        return Type("number", common.unit)

    def operation(self, part: Operation, expected: Type) -> Task[Type]:
        operator, operands = part.operator, part.operands
        found: Type = BOOLEAN
        if operator == "if":
            yield self.need(operands[0], BOOLEAN, "`if`")
            found = yield self.alike(operands[1:], "chooses between", expected)
        elif operator in ("and", "or", "not"):
            for operand in operands:
                yield self.need(operand, BOOLEAN, f"`{operator}`")
        elif operator in (*COMPARISONS, "in"):
            common = yield self.alike(operands, "compares")
            if common.kind in ("label", "boolean") and operator not in ("=", "!=", "in"):
                self.complain("E040", f"`{operator}` cannot put {common} in order", *operands)
        elif operator in ("+", "-"):
            found = yield self.sum_or_difference(part)
        elif operator == "negate":
            found = yield self.amounts(operands, "subtracts", "arithmetic")
        else:
            left = yield self.need(operands[0], ANY_AMOUNT, "arithmetic")
            right = yield self.need(operands[1], NUMBER if operator == "^" else ANY_AMOUNT, f"`{operator}`")
            if operator == "^":
                found = self.power(part, left)
            elif left.unit is None or right.unit is None:
                found = ANY_AMOUNT
            else:
                found = Type("number", left.unit * right.unit if operator == "*" else left.unit / right.unit)
        return found

    def sum_or_difference(self, part: Operation) -> Task[Type]:
        types = yield self.infer_together(part.operands)
        left, right = (types[operand] for operand in part.operands)
        if left.kind in SHORT_PERIODS or right.kind in SHORT_PERIODS:
            return moved_period(self, part)
        common = self.in_common(part.operands, types, "adds" if part.operator == "+" else "subtracts")
        total: Type = yield self.as_amount(common, part.operands[0], "arithmetic")
        return with_calendar(total, part, left, right)

    def power(self, part: Operation, base: Type) -> Type:
        if base.unit is None or not base.unit.powers:
            return NUMBER if base.unit or is_bare(part.operands[0]) else ANY_AMOUNT
        if (exponent := _fixed_number(part.operands[1])) is None:
            hint = "divide by an amount in the same unit first"
            return self.complain("E041", f"only a plain number can be a power of {base}", *part.operands, hint=hint)
        unit = base.unit**exponent
        if any(max(abs(power.numerator), power.denominator) > _HIGHEST_POWER for _, power in unit.powers):
            return self.complain("E041", f"no unit can be this power of {base}", part)
        return Type("number", unit)

    def what_if(self, part: WhatIf) -> Task[Type]:
        callee = self.rules.get(part.rule.name)
        if part.rule.name == BASELINE and self.baseline:
            return self.not_a_function(part.rule)
        if not (callee and callee.takes) and (part.arguments or not (part.bindings or part.settings)):
            return self.not_a_function(part.rule)
        for name, value in part.bindings:
            if name.name in part.choices:
                yield self.choice(name, value)
                continue
            if is_parameter(name.name):
                continue
            if callee and callee.takes and name.name not in {*self.rules, *self.unreadable}:
                message = f"`{callee.name}` takes no value called `{name.name}`"
                return self.complain("E042", message, name, hint=f"write {callee.usage}")
            target = self.replaced_type(name)
            yield self.give(value, target or ANY, f"`{name.name}`")
        if day := part.settings.get("law_as_of"):
            try:
                parse_date(day.value)
            except ValueError as reason:
                self.complain("E009", str(reason), day)
        if callee and callee.takes:
            found: Type = yield self.check_taken(self, part, callee)
            return found
        return self.rule_type(part.rule) or ANY

    def choice(self, name: Name, value: Expr) -> Task[None]:
        if name.name == BILL_CLAUSES:
            yield self.need(value, NUMBER, f"`{BILL_CLAUSES}`")
            return
        if name.name == LAW_AS_OF:
            if any(isinstance(part, Name) for part in walk(value)):
                self.findings.parts[value] = ANY
                hint = "write a date in quotes, or a formula on `as_of()` that names no rule"
                self.complain("E608", "`law_as_of` must be known before any rule is worked out", value, hint=hint)
            else:
                yield self.need(value, DATE, f"`{LAW_AS_OF}`")
            return
        if isinstance(value, Name) and value.name not in self.rules and value.name not in self.dimensions:
            self.findings.parts[value] = ANY
            hint = f'to name one scenario, put it in quotes: "{value.name}"'
            self.complain("E026", f"there is no dimension `{value.name}` to choose scenarios by", value, hint=hint)
            return
        found: Type = yield self.infer(value)
        if found.kind != "any" and not (found.kind == "label" and found.labels):
            hint = "list the scenarios as a dimension, such as `variant: [base, dearer]`, and name that"
            message = "`scenario` needs a name in quotes, or a dimension whose labels are scenarios"
            self.complain("E026", message, value, hint=hint)

    def replaced_type(self, name: Name) -> Type | None:
        """The type of a rule that a what-if or a solve replaces."""
        found = self.rule_type(name)
        if found and not found.is_settled and name.name in self.rules and self.rules[name.name].needs_values:
            message = f"the unit of `{name.name}` depends on the values that it takes, so no one value can replace it"
            return self.complain("E043", message, name, hint="give it a `unit`, or amend its formula under `changes:`")
        return found

    def not_a_function(self, name: Name) -> Type:
        if name.name in self.unreadable:
            return ANY
        if name.name == BASELINE:
            hint = "in a change, write `baseline` alone: it is the old value, for the same inputs and the same day"
            return self.complain("E022", "`baseline` cannot be called", name, hint=hint)
        hint = f"to replace a rule, write `{name.name}(name = value)`"
        if name.name in self.rules:
            return self.complain("E022", f"`{name.name}` takes no values", name, hint=f"{hint}; or give it `takes`")
        callable_names = [*FUNCTIONS, *(each for each, rule in self.rules.items() if rule.takes)]
        hint = instead_of_function(name.name) or nearest(name.name, callable_names) or hint
        return self.complain("E022", f"there is no function `{name.name}`", name, hint=hint)

    def selection(self, part: Selection) -> Task[Type]:
        found: Type = yield self.infer(part.operand)
        for name, coordinate in part.picks:
            dimension = self.dimension(name)
            if dimension is None:
                continue
            if dimension.kind == "labels" and isinstance(coordinate, Number) and coordinate.text in dimension.names:
                self.findings.literals[coordinate] = Scalar("label", coordinate.text)
                continue
            yield self.give(coordinate, coordinate_type(dimension), f"a coordinate of `{name.name}`")
        return replace(found, dimension=None)


def _meaning(text: str, expected: Type) -> Scalar:
    if expected.dimension and expected.dimension.calendar and text.count("-") == 2:
        return parse_as(text, "date")
    if expected.kind in ("label", "date", *PERIODS):
        return parse_as(text, expected.kind)
    if expected.dimension is not None:
        return Scalar("number", expected.dimension.point(text))
    try:
        scalar = parse_scalar(text)
    except ValueError:
        return Scalar("label", text)
    return scalar if scalar.kind in ("date", "tax_year") else Scalar("label", text)


def _fixed_number(part: Expr) -> Fraction | None:
    match part:
        case Number(value=value):
            return value
        case Operation(operator="negate", operands=(Number(value=value),)):
            return -value
        case Operation(operator="/", operands=(Number(value=above), Number(value=below))) if below:
            return above / below
    return None
