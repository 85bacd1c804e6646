"""Gives each rule its one kind and unit, then checks every body and change against it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from ruletrace.graph.checking.calls import check_call
from ruletrace.graph.checking.choices import check_choices, choices_of
from ruletrace.graph.checking.declarations import faults_in_declarations
from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.checking.formulas import FormulaChecker
from ruletrace.graph.checking.labels import check_labels
from ruletrace.graph.checking.periods import warn_of_longer_periods, warn_of_other_steps
from ruletrace.graph.checking.specialising import Specialiser
from ruletrace.graph.checking.types import ANY, ANY_AMOUNT, BOOLEAN, DATE, NUMBER, Type, either
from ruletrace.graph.checking.what_ifs import replaced_type
from ruletrace.graph.data.tables import dimensions_named, table_cells, table_warnings
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, Span, error
from ruletrace.graph.support.trampoline import Task, finish
from ruletrace.graph.support.walks import components, pre_order, reversed_edges
from ruletrace.graph.syntax.definitions import (
    Body,
    Cases,
    Change,
    Dated,
    Draw,
    InlineTable,
    Input,
    Rule,
    Solve,
    Supplied,
    TableFile,
    branches,
    formulas_of,
    results_of,
)
from ruletrace.graph.syntax.parameters import localise, pair_arguments
from ruletrace.graph.syntax.tree import Call, Expr, Name, Operation, as_name, is_bare, names_in, walk
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.calendars import Calendar
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.percent import is_amount, percentage_for_amount
from ruletrace.graph.values.units import PURE, clash_of_sign


class RuleChecker:
    def __init__(
        self,
        rules: Mapping[str, Rule],
        dimensions: Mapping[str, Dimension],
        findings: Findings,
        problems: Problems,
        unreadable: Iterable[str] = (),
    ) -> None:
        self.rules, self.dimensions, self.types, self.problems = rules, dimensions, findings.rules, problems
        self.findings, unread = findings, frozenset(unreadable)
        self.amended: set[str] = set()
        calls = self.specialiser = Specialiser(self)
        self.checker = FormulaChecker(rules, dimensions, findings, check_call, calls.check_call, unread, problems)
        # Inference meets half-known types, so its complaints are dropped. The check that follows repeats the real ones.
        self.guesser = FormulaChecker(
            rules, dimensions, findings, check_call, calls.guess_call, unread, suggests_names=False
        )

    def check_new_rules(self) -> None:
        new = [rule for rule in self.rules.values() if rule not in self.types]
        pair_arguments((each for rule in new for each in (*formulas_of(rule.body), *rule.defaults)), self.rules)
        self.specialiser.refuse_circles(new)
        uses = {rule: list(self.used_by(rule)) for rule in new}
        for component in components(new, uses.__getitem__):
            self.settle(component, uses)
        for rule in new:
            if rule.name in self.dimensions and (span := self.dimensions[rule.name].span):
                marks = (Mark(rule.span), Mark(span, "the dimension"))
                self.problems.add(Problem("E016", f"`{rule.name}` names both a rule and a dimension", marks))
            self.check_body(rule, rule.body, rule.span, rule.context, rule.calendar)
            self.problems.add(*faults_in_declarations(rule, self.types[rule]), context=rule.context)
            if rule.unit and self.types[rule].kind not in ("number", "any"):
                message = f"`{rule.name}` is {self.types[rule]}, which cannot have a unit"
                self.problems.add(Problem("E041", message, (Mark(rule.span),)))

    def used_by(self, rule: Rule) -> Iterator[Rule]:
        names = [rule.body.vary] if isinstance(rule.body, Solve) else []
        names += names_in([*formulas_of(rule.body), *rule.defaults])
        return (self.rules[name.name] for name in names if name.name in self.rules)

    def settle(self, component: list[Rule], uses: Mapping[Rule, list[Rule]]) -> None:
        """In a recurrence, units spread from whichever rules can be settled without the others."""
        cyclic = len(component) > 1 or component[0] in uses[component[0]]
        users = reversed_edges(component, uses.__getitem__)
        unsettled = dict.fromkeys(component, ANY)
        waiting = deque(component)
        while unsettled:
            if waiting:
                rule = waiting.popleft()
                if rule not in unsettled:
                    continue
                self.guesser.parameters = finish(self.specialiser.unbound(self.guesser, rule))
                found = unsettled[rule] = finish(self.guess(rule, self.guesser))
                if not found.is_settled:
                    continue
            else:
                rule, found = next(iter(unsettled.items()))
                clean = not self.guesser.problems.errors and (cyclic or found.kind != "any")
                if not rule.needs_values:
                    found = Type("number" if found.kind == "any" else found.kind) if clean else ANY
            self.types[rule] = Type(found.kind, found.unit, None if cyclic else found.labels, calendar=found.calendar)
            if cyclic:
                self.specialiser.guesses.clear()
            del unsettled[rule]
            waiting.extend(user for user in users[rule] if user in unsettled)
        self.guesser.problems = Problems()

    def guess(self, rule: Rule, guesser: FormulaChecker) -> Task[Type]:
        body, unit = rule.body, rule.unit or PURE
        if isinstance(body, Input):
            labels = (
                tuple(str(choice.value) for choice in choices_of(body, self.dimensions)) if body.kind == "label" else ()
            )
            return Type(body.kind, unit, labels or None)
        if rule.unit:
            return Type("number", rule.unit)
        match body:
            case InlineTable() | TableFile():
                return self.table_type(body, guesser.problems)
            case Supplied():
                return Type(body.cells.kind)
            case Draw():
                return NUMBER
            case Solve():
                return guesser.rule_type(body.vary) or ANY
        found, all_bare = ANY, True
        for result in _outcomes(results_of(body)):
            all_bare &= (bare := is_bare(result))
            each = ANY_AMOUNT if bare else (yield guesser.infer(result))
            found = either(found, each) if found.same_kind(each) else each if found.unit is None else found
        return NUMBER if all_bare else found

    def table_type(self, table: InlineTable | TableFile, problems: Problems, context: str = "") -> Type:
        with problems.catching(context):
            if isinstance(table, TableFile) and table.layout:
                dimensions_named(table.by, self.dimensions)
                return NUMBER
            return Type(table_cells(table, self.dimensions).kind)
        return ANY

    def check_change(self, change: Change) -> None:
        name = as_name(Text(change.name, change.span))
        self.checker.context = context = f"the change to {change.name}"
        target = self.checker.rule_type(name)
        if target is None or change.name not in self.rules:
            return
        if change.unit and target.unit and change.unit != target.unit:
            message = f"a change keeps the rule's unit, and `{change.name}` is {target}"
            self.problems.add(Problem("E041", message, (Mark(change.span),), "remove `unit` from the change"))
        rule = self.rules[change.name]
        localise(formulas_of(change.body), rule)
        pair_arguments(formulas_of(change.body), self.rules)
        self.specialiser.refuse_circles([rule], change)
        self.checker.baseline = target
        self.check_body(rule, change.body, change.span, context, change.calendar)
        self.checker.baseline = None
        if rule.takes:
            with self.problems.catching(context):
                finish(self.specialiser.check_change(rule, change))

    def check_body(self, rule: Rule, body: Body, span: Span, context: str, calendar: Calendar | None) -> None:
        self.checker.context, self.checker.calendar = context, calendar
        with self.problems.catching(context):
            self.checker.parameters = finish(self.specialiser.unbound(self.checker, rule))
            finish(self.body(self.checker, rule, body, span))

    def body(self, checker: FormulaChecker, rule: Rule, body: Body, span: Span) -> Task[None]:
        target = self.types[rule]
        if isinstance(body, Cases) and body.by:
            # A pack that adds a label to a used pack's dimension gives that label its formula by a change.
            check_labels(
                body, self.dimensions, span, must_be_whole=body is not rule.body or rule.name not in self.amended
            )
        for result in results_of(body):
            yield checker.give(result, target, f"`{rule.name}`")
        for branch in branches(body):
            yield checker.need(branch.when, BOOLEAN, "`when`")
        if isinstance(body, Dated) and len(body.entries) > 1 and not body.keyed_on:
            warn_of_longer_periods(checker, rule, span)
        if isinstance(body, Dated) and body.thereafter and body.lasts and body.lasts != checker.calendar:
            for part in walk(body.thereafter):
                if isinstance(part, Call) and part.function == "previous" and "along" not in part.along:
                    warn_of_other_steps(checker, part, body.lasts)
        given = target
        match body:
            case Dated(keyed_on=Name() as key):
                yield checker.need(key, DATE, "`keyed_on`")
            case InlineTable() | TableFile():
                given = self.table_type(body, self.problems, checker.context)
                for _, cell in body.rows if isinstance(body, InlineTable) and given.kind == "number" else ():
                    if clash := clash_of_sign(cell.text, target.unit):
                        raise error("E041", clash, cell.span)
                if (
                    is_amount(target.unit)
                    and given.kind == "number"
                    and not (isinstance(body, TableFile) and body.layout)
                ):
                    percentage = table_cells(body, self.dimensions).percent_sign
                    if percentage and percentage.value:
                        raise RuleError(percentage_for_amount(percentage, target.unit))
                if isinstance(body, TableFile) and not body.layout and given.kind == "number":
                    self.problems.add(*table_warnings(body, self.dimensions, target.unit), context=checker.context)
            case Supplied():
                given = Type(body.cells.kind)
            case Input():
                given = Type(body.kind)
                check_choices(body, rule.unit, self.dimensions)
                self.check_default(replace(body, one_of=choices_of(body, self.dimensions)))
            case Draw():
                given = NUMBER
                yield self.draw(body)
            case Solve():
                given = yield self.solve(checker, body)
                if not given.same_unit(target):
                    raise error("E041", f"`{rule.name}` is {target}, but it varies {given}", body.vary.span)
        if not given.same_kind(target):
            raise error("E040", f"`{rule.name}` needs {target}, not {given}", span)

    def check_default(self, body: Input) -> None:
        scalar = self.checker.findings.literals.get(body.default) if body.default else None
        if body.default is None or scalar is None or not isinstance(value := scalar.value, Fraction):
            return
        below, above = (
            body.minimum is not None and value < body.minimum,
            body.maximum is not None and value > body.maximum,
        )
        if below or above or (body.one_of and all(value != choice.value for choice in body.one_of)):
            raise error("E012", "the default is outside the input's own limits", body.default.span)

    def draw(self, body: Draw) -> Task[None]:
        by = dimensions_named(body.by, self.dimensions)
        if body.correlation and body.across:
            yield self.checker.need(body.correlation, NUMBER, "`correlation`")
            if dimensions_named([body.across], self.dimensions)[0] not in by:
                raise error("E031", f"`{body.across.text}` must also be listed in `by`", body.across.span)

    def solve(self, checker: FormulaChecker, body: Solve) -> Task[Type]:
        varied = replaced_type(checker, body.vary) or ANY
        if not varied.is_numeric:
            raise RuleError(Problem("E040", f"a solve can vary only a number, not {varied}", (Mark(body.vary.span),)))
        yield checker.amounts(body.equation.children, "equates", "a solve")
        for bound in (body.lower, body.upper):
            yield checker.give(bound, varied, "a bound", is_measure=True)
        return varied


def _outcomes(formulas: list[Expr]) -> Iterator[Expr]:
    """The formulas, with each `if` replaced by its two branches."""

    def branches(part: Expr) -> Sequence[Expr]:
        return part.operands[1:] if isinstance(part, Operation) and part.operator == "if" else ()

    return (part for part in pre_order(formulas, branches) if not branches(part))
