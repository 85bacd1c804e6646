"""Works out the kind and unit of each part of a formula."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.checking.operations import check_operation
from ruletrace.graph.checking.outcomes import percentage_in
from ruletrace.graph.checking.periods import hint_for
from ruletrace.graph.checking.types import (
    ANY,
    ANY_AMOUNT,
    BOOLEAN,
    NUMBER,
    Type,
    coordinate_type,
    either,
    plain_type,
)
from ruletrace.graph.checking.what_ifs import check_what_if
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, nearest
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASELINE, Rule
from ruletrace.graph.syntax.parameters import written_name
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
)
from ruletrace.graph.values.calendars import Calendar
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.percent import is_amount, percentage_for_amount, percentage_for_measure
from ruletrace.graph.values.scalars import (
    PERIODS,
    SHORT_PERIODS,
    Scalar,
    kind_of_period,
    parse_as,
    parse_scalar,
)
from ruletrace.graph.values.units import clash_of_sign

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
            self.complain("E030", "`baseline` is a value that only a change can read", name)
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
                found = yield check_operation(self, part, expected)
            case Call():
                found = yield self.check_call(self, part)
            case WhatIf():
                found = yield check_what_if(self, part)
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

    def give(self, part: Expr, target: Type, purpose: str, is_measure: bool = False) -> Task[Type]:
        """As `need`, where the part gives a value to something: bare numbers then take its unit.

        A measure is a step, a bound or a coordinate, which never becomes an amount's value.
        """
        found: Type = target
        if isinstance(part, Operation) and part.operator == "if":
            yield self.need(part.operands[0], BOOLEAN, "`if`")
            for branch in part.operands[1:]:
                yield self.give(branch, target, purpose, is_measure)
        elif target.is_numeric and is_bare(part):
            if clash := clash_of_sign(part.text, target.unit):
                self.problems.add(Problem("E041", clash, (Mark(part.span),), context=self.context))
            if is_amount(target.unit) and (percentage := percentage_in(part)):
                slip = percentage_for_measure if is_measure else percentage_for_amount
                self.problems.add(slip(percentage, target.unit, self.context))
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

    def selection(self, part: Selection) -> Task[Type]:
        found: Type = yield self.infer(part.operand)
        for name, coordinate in part.picks:
            dimension = self.dimension(name)
            if dimension is None:
                continue
            if dimension.kind == "labels" and isinstance(coordinate, Number) and coordinate.text in dimension.names:
                self.findings.literals[coordinate] = Scalar("label", coordinate.text)
                continue
            yield self.give(coordinate, coordinate_type(dimension), f"a coordinate of `{name.name}`", is_measure=True)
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
