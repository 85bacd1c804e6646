"""Claims that every pack makes unasked: sibling exceptions never overlap, and cases leave no gap."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ruletrace.evaluator.results.ownership import own_rules_and_changes
from ruletrace.evaluator.verification.proofs.callers import Callers
from ruletrace.evaluator.verification.search.reading import Invariant
from ruletrace.graph.limits import enforce
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import (
    LAW_DATE,
    Body,
    Branch,
    Cases,
    Change,
    Formula,
)
from ruletrace.graph.syntax.parameters import localise
from ruletrace.graph.syntax.parser import parse_formula
from ruletrace.graph.syntax.tree import Expr, mentions
from ruletrace.graph.syntax.yaml_tree import Pairs, Text


def claims_of(program: Program) -> Iterator[list[Invariant]]:
    """Each claim as the invariants that must all hold.

    They read the law by period and on any one day, and follow each of the pack's what-ifs that reaches the conditions.
    """
    callers = Callers(program)
    for owner in own_rules_and_changes(program.pack):
        name, body, span, change = owner.name, owner.body, owner.span, owner if isinstance(owner, Change) else None
        for words, claim, conditions in _claims(body):
            text = " or ".join([*_outside(change), claim])
            enforce("formula_length", len(text), span)
            holds = parse_formula(Text.given(text, f"the conditions of {name}"))
            marks = tuple(condition.span for condition in conditions)
            rule = program.rules[name]
            localise([holds], rule)
            is_called = any(mentions(holds, each.key) for each in rule.takes)
            words += ", as it is called" if is_called else ""
            invariant = Invariant(f"{name}: {words}", span, holds, conditions=marks, rule=name)
            on_any_day = replace(invariant, for_any=((Text(LAW_DATE, span), Pairs(span)),))
            is_dated = any(program.reach.free_in(each) & program.reach.bits[LAW_DATE] for each in conditions)
            versions = [invariant, on_any_day] if is_dated or _outside(change) else [invariant]
            if is_called:
                yield list(callers.calls_of(rule, versions[-1]))
                continue
            with_defaults = replace(versions[-1], keeps_defaults=True, only_between_pennies=True)
            yield [*versions, with_defaults, *callers.versions(versions[-1], conditions)]


def _outside(change: Change | None) -> list[str]:
    limits = (("<", change.start), (">", change.until)) if change else ()
    return [f'{LAW_DATE} {sign} "{day}"' for sign, day in limits if day]


def _claims(body: Body) -> Iterator[tuple[str, str, list[Expr]]]:
    if isinstance(body, Cases) and body.otherwise is None:
        conditions = [case.when for case in body.cases]
        yield "cases leave no gap", " or ".join(map(_text, conditions)), conditions
    if not isinstance(body, Formula):
        return
    families: list[tuple[list[Expr], Sequence[Branch]]] = [([], body.exceptions)]
    for parents, siblings in families:
        families += [([*parents, each.when], each.exceptions) for each in siblings]
        if len(siblings) > 1:
            conditions = [each.when for each in siblings]
            applying = " + ".join(f"(if {_text(each)} then 1 else 0)" for each in conditions)
            words = f"exceptions under line {parents[-1].span.line}" if parents else "exceptions"
            claim = " or ".join([*(f"not {_text(parent)}" for parent in parents), f"{applying} <= 1"])
            yield f"{words} never overlap", claim, [*parents, *conditions]


def _text(condition: Expr) -> str:
    return f"({' '.join(condition.origin.text.splitlines())})"
