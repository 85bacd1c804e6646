"""The rules that a formula can really read, once what lies behind `supplied(input) and …` is left out where nothing
supplies that input. An optional fact, such as a date of birth, then costs nothing to those who do not give it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from copy import copy

from ruletrace.graph.linking.dependencies import Reach
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.definitions import LAW_DATE, Solve
from ruletrace.graph.syntax.tree import Call, Expr, Name, Operation, WhatIf, name_read


def live_reach(reach: Reach, expression: Expr, bound: Collection[str]) -> Reach:
    """With only the reads that can happen beneath the formula. `bound` names what is replaced where it stands."""
    live, narrowed = _live_names(reach, expression, bound), copy(reach)
    narrowed.uses = {name: [use for use in reach.uses.get(name, ()) if use.name in live] for name in live}
    return narrowed


def _live_names(reach: Reach, expression: Expr, bound: Collection[str]) -> set[str]:
    supplied = set(bound)
    while True:
        names, replaced = _reached(reach, expression, supplied)
        if replaced <= supplied:
            return names
        supplied |= replaced


def _reached(reach: Reach, expression: Expr, supplied: set[str]) -> tuple[set[str], set[str]]:
    """The names read, and those that a what-if or a solve on the way replaces."""

    def edges(item: Expr | str) -> Sequence[Expr | str]:
        if isinstance(item, str):
            return reach.formulas(item)
        if _is_never_true(reach, item, supplied):
            return ()
        return [*item.children, name.name] if (name := name_read(item)) else item.children

    starts: list[Expr | str] = [expression]
    found = list(walk(starts, edges))
    replaced = {name.name for item in found if isinstance(item, WhatIf) for name, _ in item.bindings}
    names = {item for item in found if isinstance(item, str)}
    bodies = (body for name in names for body in reach.bodies.get(name, ()))
    return names, replaced | {body.vary.name for body in bodies if isinstance(body, Solve)}


def _is_never_true(reach: Reach, part: Expr, supplied: set[str]) -> bool:
    while isinstance(part, Operation) and part.operator == "and":
        part = part.operands[0]
    if not (isinstance(part, Call) and part.function == "supplied" and isinstance(name := part.arguments[0], Name)):
        return False
    # A change, a setting or a column of records would be a second body.
    return len(reach.bodies.get(name.name, ())) == 1 and name.name not in (*supplied, LAW_DATE)
