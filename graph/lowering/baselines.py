"""`baseline`. It is mostly the body beneath a change on the day in hand, but that cannot speak for any other day."""

from __future__ import annotations

from collections.abc import Container, Iterator

from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.linking.dependencies import Reach
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASELINE, LAW_DATE, Change, Dated, formulas_of
from ruletrace.graph.syntax.tree import Call, Expr, Name, Number, Selection, WhatIf, names_in, walk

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
        return scope.expansion.beneath(instance.rule, change, scope.context, _only_period(scope, change, part))
    return scope.baseline


def _only_period(scope: Scope, change: Change, part: Name) -> int | None:
    """The period at which a change freezes a rule whose later figures are projected from its changed ones."""
    bodies = (layer.body for layer in scope.context.world.layers(change.name, change))
    projections = [body.thereafter for body in bodies if isinstance(body, Dated) and body.thereafter]
    if not _lead_back(scope, projections, change) or scope.expansion.law_date(scope)[0]:
        return None
    return _period_selected(scope, change, part)


def only_freezes(scope: Scope, change: Change) -> bool:
    """Whether a change reads `baseline` only in periods that it writes out."""
    old = [part for part in _parts_of(change) if _is_baseline(part)]
    return bool(old) and all(_period_selected(scope, change, part) is not None for part in old)


def _period_selected(scope: Scope, change: Change, part: Expr) -> int | None:
    if (time := scope.expansion.time) is None:
        return None
    selections = (each for each in _parts_of(change) if isinstance(each, Selection) and each.operand is part)
    for period in (value for each in selections for name, value in each.picks if name.name == time.name):
        written = period if isinstance(period, Number) else scope.findings.literals.get(period)
        if written and period not in scope.findings.periods and written.value in time.points:
            return time.points.index(written.value)
    return None


def averages_its_own_projection(scope: Scope, projection: Expr, day: Node) -> bool:
    """Whether a change reads this projection on each day of an average, and the projection reads that change."""
    change, call = scope.owner.beneath, day.detail.given_at if day.op == "rule" else None
    if change is None or call is None or not _is_daily(call) or not scope.context.world.makes(change):
        return False
    return call in _parts_of(change) and _lead_back(scope, [projection], change)


def _lead_back(scope: Scope, projections: list[Expr], change: Change) -> bool:
    return change.name in scope.expansion.reach.beneath(name.name for name in names_in(projections))


def change_holding(scope: Scope, part: Expr) -> Change:
    changes = scope.expansion.reach.changes[scope.owner.holder.name]
    return next(each for each in changes if any(part in walk(formula) for formula in formulas_of(each.body)))


def shifts_in_time(reach: Reach, change: Change) -> Iterator[Expr]:
    """The parts of a change that read `baseline`, or something made from it alone, at other periods."""
    for outer in _parts_of(change):
        operands = [operand for name, operand in _crossings(reach, outer) if name == reach.time]
        if any(map(_is_baseline, operands)) or (operands and _is_made_of_baseline(operands)):
            yield outer


def reads_law_of_other_periods(scope: Scope, change: Change) -> bool:
    """Whether a change reads old law in other periods, in a way that one `law_date` makes the same in them all."""
    reach, shifted = scope.expansion.reach, scope.expansion.shifted_law
    parts = _parts_of(change)
    by_day = {each for part in parts if _is_daily(part) for each in walk(part.children[0])}
    old = (part for part in parts if _is_baseline(part) and part not in by_day)
    if not any(reach.time in _crossed_above(reach, change, part, but_for=shifted) for part in old):
        return False
    layers = scope.context.world.layers(change.name, change)
    if any(not each.always_applies or (isinstance(each.body, Dated) and not each.body.keyed_on) for each in layers):
        return True
    formulas = (formula for layer in layers for formula in formulas_of(layer.body))
    return any(_reads_law_date(reach, formula) for formula in formulas)


def _reads_law_date(reach: Reach, formula: Expr) -> bool:
    names = list(names_in([formula]))
    read = [name for name in names if name.name != BASELINE]
    return any(reach.free_in(part) & reach.bits[LAW_DATE] for part in ([formula] if read == names else read))


def _parts_of(change: Change) -> list[Expr]:
    return [part for formula in formulas_of(change.body) for part in walk(formula)]


def _is_made_of_baseline(operands: list[Expr]) -> bool:
    parts = [part for operand in operands for part in walk(operand)]
    read = [part for part in parts if isinstance(part, Name | WhatIf) or _is_daily(part)]
    return bool(read) and all(map(_is_baseline, read))


def _is_daily(part: Expr) -> bool:
    return isinstance(part, Call) and FUNCTIONS[part.function].family == "daily"


def _is_baseline(part: Expr) -> bool:
    return part.of_baseline if isinstance(part, WhatIf) else isinstance(part, Name) and part.name == BASELINE


def _differs_along(scope: Scope, change: Change, crossed: set[str | None]) -> bool:
    """Whether the text beneath a change can differ along those dimensions, as it can along any if `law_date` is set."""
    layers = scope.context.world.layers(change.name, change)
    if all(layer.always_applies and not isinstance(layer.body, Dated) for layer in layers):
        return False
    return scope.expansion.reach.time in crossed or scope.expansion.law_date(scope)[0] is not None


def _crossed_above(reach: Reach, change: Change, part: Expr, but_for: Container[Expr] = ()) -> set[str | None]:
    """The dimensions along which a change reads other cells of a part of its formula."""
    crossed: set[str | None] = set()
    for outer in (each for each in _parts_of(change) if each not in but_for):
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
