"""Checks a what-if or a call of a rule: what it replaces, and the law that it chooses."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ruletrace.graph.checking.types import (
    ANY,
    DATE,
    NUMBER,
    Type,
)
from ruletrace.graph.support.diagnostics import nearest
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASELINE, BILL_CLAUSES, LAW_AS_OF
from ruletrace.graph.syntax.hints import instead_of_function
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.tree import (
    Expr,
    Name,
    WhatIf,
    walk,
)
from ruletrace.graph.values.scalars import (
    parse_date,
)

if TYPE_CHECKING:
    from ruletrace.graph.checking.formulas import FormulaChecker


def check_what_if(checker: FormulaChecker, part: WhatIf) -> Task[Type]:
    callee = checker.rules.get(part.rule.name)
    if part.rule.name == BASELINE and checker.baseline:
        return _not_a_function(checker, part.rule)
    if part.of_baseline and callee and callee.takes:
        # It is given the values that the changed rule was.
        return checker.baseline or ANY
    if not (callee and callee.takes) and (part.arguments or not (part.bindings or part.settings)):
        return _not_a_function(checker, part.rule)
    for name, value in part.bindings:
        if name.name in part.choices:
            yield _choice(checker, name, value)
            continue
        if is_parameter(name.name):
            continue
        if callee and callee.takes and name.name not in {*checker.rules, *checker.unreadable}:
            message = f"`{callee.name}` takes no value called `{name.name}`"
            return checker.complain("E042", message, name, hint=f"write {callee.usage}")
        target = replaced_type(checker, name)
        yield checker.give(value, target or ANY, f"`{name.name}`")
    if day := part.settings.get("law_as_of"):
        try:
            parse_date(day.value)
        except ValueError as reason:
            checker.complain("E009", str(reason), day)
    if callee and callee.takes:
        found: Type = yield checker.check_taken(checker, part, callee)
        return found
    return checker.rule_type(part.rule) or ANY


def _choice(checker: FormulaChecker, name: Name, value: Expr) -> Task[None]:
    if name.name == BILL_CLAUSES:
        yield checker.need(value, NUMBER, f"`{BILL_CLAUSES}`")
        return
    if name.name == LAW_AS_OF:
        if any(isinstance(part, Name) for part in walk(value)):
            checker.findings.parts[value] = ANY
            hint = "write a date in quotes, or a formula on `as_of()` that names no rule"
            checker.complain("E608", "`law_as_of` must be known before any rule is worked out", value, hint=hint)
        else:
            yield checker.need(value, DATE, f"`{LAW_AS_OF}`")
        return
    if isinstance(value, Name) and is_parameter(value.name):
        checker.findings.parts[value] = ANY
        hint = "leave it out here, and give `scenario = …` in the call, beside the rule's values"
        checker.complain("E026", "a value that a rule takes cannot choose a scenario", value, hint=hint)
        return
    if isinstance(value, Name) and value.name not in checker.rules and value.name not in checker.dimensions:
        checker.findings.parts[value] = ANY
        hint = f'to name one scenario, put it in quotes: "{value.name}"'
        checker.complain("E026", f"there is no dimension `{value.name}` to choose scenarios by", value, hint=hint)
        return
    found: Type = yield checker.infer(value)
    if found.kind != "any" and not (found.kind == "label" and found.labels):
        hint = "list the scenarios as a dimension, such as `variant: [base, dearer]`, and name that"
        message = "`scenario` needs a name in quotes, or a dimension whose labels are scenarios"
        checker.complain("E026", message, value, hint=hint)


def replaced_type(checker: FormulaChecker, name: Name) -> Type | None:
    """The type of a rule that a what-if or a solve replaces."""
    found = checker.rule_type(name)
    if found and not found.is_settled and name.name in checker.rules and checker.rules[name.name].needs_values:
        message = f"the unit of `{name.name}` depends on the values that it takes, so no one value can replace it"
        return checker.complain("E043", message, name, hint="give it a `unit`, or amend its formula under `changes:`")
    return found


def _not_a_function(checker: FormulaChecker, name: Name) -> Type:
    if name.name in checker.unreadable:
        return ANY
    if name.name == BASELINE:
        hint = 'in a change, write `baseline` alone for the old value, or `baseline(without = "act")`'
        return checker.complain("E022", "`baseline` cannot be called like this", name, hint=hint)
    hint = f"to replace a rule, write `{name.name}(name = value)`"
    if name.name in checker.rules:
        return checker.complain("E022", f"`{name.name}` takes no values", name, hint=f"{hint}; or give it `takes`")
    callable_names = [*FUNCTIONS, *(each for each, rule in checker.rules.items() if rule.takes)]
    hint = instead_of_function(name.name) or nearest(name.name, callable_names) or hint
    return checker.complain("E022", f"there is no function `{name.name}`", name, hint=hint)
