"""`baseline`. It is mostly the body beneath a change on the day in hand, but that cannot speak for any other day."""

from __future__ import annotations

from collections.abc import Iterator

from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.linking.dependencies import Reach
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASELINE, Change, Dated, formulas_of
from ruletrace.graph.syntax.tree import Call, Expr, Name, Selection, WhatIf, walk

_ALONG_TIME = ("running", "step", "edge")


def lower_baseline(scope: Scope, part: Name) -> Node:
    assert scope.baseline is not None
    instance = scope.owner
    while instance.given_by:
        instance = instance.given_by
    known = scope.expansion.baseline_places
    if part not in known:
        change = change_holding(scope, part)
        known[part] = change, _crossed_above(scope.expansion.reach, change, part)
    change, crossed = known[part]
    # Each day's law, a projection and a solve replace a name inside the formula itself.
    if scope.context is not instance.context or (crossed and _differs_along(scope, change, crossed)):
        return scope.expansion.beneath(instance.rule, change, scope.context)
    return scope.baseline


def change_holding(scope: Scope, part: Expr) -> Change:
    changes = scope.expansion.reach.changes[scope.owner.holder.name]
    return next(each for each in changes if any(part in walk(formula) for formula in formulas_of(each.body)))


def shifts_in_time(reach: Reach, change: Change) -> Iterator[Expr]:
    """The parts of a change that read `baseline` itself at other periods."""
    for outer in (part for formula in formulas_of(change.body) for part in walk(formula)):
        if any(name == reach.time and _is_baseline(operand) for name, operand in _crossings(reach, outer)):
            yield outer


def _is_baseline(part: Expr) -> bool:
    return part.of_baseline if isinstance(part, WhatIf) else isinstance(part, Name) and part.name == BASELINE


def _differs_along(scope: Scope, change: Change, crossed: set[str | None]) -> bool:
    """Whether the text beneath a change can differ along those dimensions, as it can along any if `law_date` is set."""
    layers = scope.context.world.layers(change.name, change)
    if all(layer.always_applies and not isinstance(layer.body, Dated) for layer in layers):
        return False
    return scope.expansion.reach.time in crossed or scope.expansion.law_date(scope)[0] is not None


def _crossed_above(reach: Reach, change: Change, part: Name) -> set[str | None]:
    """The dimensions along which a change reads other cells of a part of its formula."""
    crossed: set[str | None] = set()
    for outer in (each for formula in formulas_of(change.body) for each in walk(formula)):
        crossed.update(name for name, operand in _crossings(reach, outer) if part in walk(operand))
        if isinstance(outer, WhatIf):
            given = (name.name for name, value in outer.bindings if part in walk(value))
            crossed.update(*(_crossed_beneath(reach, outer, name) for name in given))
    return crossed


def _crossings(reach: Reach, part: Expr) -> Iterator[tuple[str | None, Expr]]:
    """Each dimension along which a part reads other cells of an operand, with that operand."""
    if isinstance(part, Selection):
        yield from ((name.name, part.operand) for name, _ in part.picks)
    elif isinstance(part, Call):
        family = FUNCTIONS[part.function].family
        names: list[str | None] = [name.name for names in part.along.values() for name in names]
        names += [reach.time] if family in _ALONG_TIME and "along" not in part.along else []
        yield from ((name, operand) for name in names for operand in part.children)


def _crossed_beneath(reach: Reach, call: WhatIf, replaced: str) -> set[str | None]:
    """The dimensions along which the called rule reads a value that it is given, however that is handed on."""
    parts = [part for name in reach.beneath([call.rule.name]) for each in reach.formulas(name) for part in walk(each)]
    handed = [pair for part in parts if isinstance(part, WhatIf) for pair in part.bindings]
    carriers, before = reach.bits[replaced], 0
    while carriers != before:
        before = carriers
        for name, value in handed:
            carriers |= reach.bits[name.name] if reach.free_in(value) & carriers else 0
    return {name for part in parts for name, operand in _crossings(reach, part) if reach.free_in(operand) & carriers}
