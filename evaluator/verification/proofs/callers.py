"""The what-ifs, calls and solves beneath which a rule's conditions are met.

A claim is made again under each one that can be followed by itself. What the others replace may have any value.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, reduce
from operator import or_

from ruletrace.evaluator.results.ownership import own_rules_and_changes
from ruletrace.evaluator.verification.search.reading import Invariant
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import (
    BASELINE,
    BILL_CLAUSES,
    LAW_AS_OF,
    LAW_DATE,
    SCENARIO,
    Dated,
    Input,
    Rule,
    Solve,
    formulas_of,
    limits_of,
)
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.tree import Call, Expr, Name, Selection, WhatIf, names_in, walk

_READ_OTHER_CELLS = ("reduction", "slope", "running", "step", "edge", "interpolation")


@dataclass(frozen=True, eq=False)
class _Site:
    """A what-if or a solve in the rule `holder`, which works out `callees` with other values for `replaced`."""

    holder: str
    callees: tuple[str, ...]
    replaced: frozenset[str]
    call: WhatIf | None = None


class Callers:
    def __init__(self, program: Program) -> None:
        self.program, self.reach = program, program.reach
        formulas = (formula for owner in own_rules_and_changes(program.pack) for formula in formulas_of(owner.body))
        self._own = {part for each in formulas for part in walk(each) if isinstance(part, WhatIf)}
        self._beneath = cache(lambda name: self.reach.beneath([name]))
        sites = [site for name in program.rules for site in self._sites_in(name)]
        self._every = [site.call for site in sites if site.call]
        self._sites = [site for site in sites if site.replaced]
        self._solved = {name for site in self._sites if site.call is None for name in site.replaced}

    def calls_of(self, rule: Rule, invariant: Invariant) -> Iterator[Invariant]:
        """For conditions on the values that a rule takes, which have a kind and a unit only in a call."""
        calls = _distinct(call for call in self._every if call.rule.name == rule.name)
        outer = (site for site in self._above(rule.name) if not (site.call and rule.name in site.callees))
        unsure = self._not_covered(name for site in outer for name in site.replaced)
        invariant = replace(invariant, takes=rule.takes, unsure=unsure)
        yield from (replace(invariant, under=call) for call in calls if _stands_alone(call))
        if all(each.default for each in rule.takes):
            yield replace(
                invariant, under=WhatIf(invariant.holds.origin, 0, 0, Name(invariant.holds.origin, 0, 0, ""), (), {})
            )
        elif not calls:
            yield replace(invariant, obstacle="nothing in this pack calls it")
        if not all(map(_stands_alone, calls)):
            yield replace(invariant, obstacle="a call of it passes on `baseline`, or a value that its caller takes")

    def versions(self, invariant: Invariant, conditions: Sequence[Expr]) -> Iterator[Invariant]:
        read, sites = self._read_by(conditions), self._above(invariant.rule)
        unsure: set[str] = set()
        followed: list[WhatIf] = []
        for site in sites:
            if not (names := site.replaced & read - {LAW_DATE}):
                continue
            if not (site.call and self._can_follow(site.call)):
                unsure |= names
                continue
            followed.append(site.call)
            needed = read | self._read_by(site.call.children)
            for outer in sites:
                if outer.replaced & needed and self._reaches(outer, site.holder):
                    unsure |= names | (outer.replaced & read)
        # An input ranges over everything already, but for amounts between pennies and those that differ by cell.
        by_cell = bool(followed) and _reads_other_cells(
            [*conditions, *(formula for name in read for formula in self.reach.formulas(name))]
        )
        for call in _distinct(followed):
            given = {name.name: value for name, value in call.bindings if name.name in read}
            adds_more = self._not_inputs(given) or (by_cell and any(names_in(given.values())))
            yield replace(invariant, under=call, only_between_pennies=not adds_more)
        if rules := self._not_covered(unsure):
            yield replace(invariant, unsure=rules)

    def _can_follow(self, call: WhatIf) -> bool:
        is_plain = not call.of_baseline and not any(is_parameter(name.name) for name, _ in call.bindings)
        return call in self._own and is_plain and _stands_alone(call) and not self._changed_by_the_law(call)

    def _above(self, rule: str) -> list[_Site]:
        return [site for site in self._sites if self._reaches(site, rule)]

    def _reaches(self, site: _Site, rule: str) -> bool:
        return any(rule in self._beneath(callee) for callee in site.callees)

    def _read_by(self, formulas: Sequence[Expr]) -> set[str]:
        """The names beneath them, less any that is always replaced on the way."""
        reach, free = self.reach, reduce(or_, map(self.reach.free_in, formulas), 0)
        beneath = reach.beneath(name.name for name in names_in(formulas))
        return {name for name in beneath if name not in reach.bits or free & reach.bits[name]}

    def _not_covered(self, replaced: Iterable[str]) -> frozenset[str]:
        """Those that may take a value which a trial does not give them. A solve heeds no limit of what it varies."""
        names = set(replaced)
        limits = ((name, limits_of(self.program.rules[name])) for name in names & self._solved)
        return self._not_inputs(names) | {
            name for name, each in limits if each and (each.minimum is not None or each.maximum is not None)
        }

    def _not_inputs(self, names: Iterable[str]) -> frozenset[str]:
        rules = self.program.rules
        return frozenset(name for name in names if name in rules and not isinstance(rules[name].body, Input))

    def _sites_in(self, holder: str) -> Iterator[_Site]:
        for body in self.reach.bodies.get(holder, ()):
            if isinstance(body, Solve):
                callees = tuple(name.name for name in names_in([body.equation]))
                yield _Site(holder, callees, frozenset([body.vary.name]))
        for call in (part for formula in self.reach.formulas(holder) for part in walk(formula)):
            if isinstance(call, WhatIf):
                bound = {name.name for name, _ in call.bindings if not is_parameter(name.name)} - call.choices
                yield _Site(holder, (call.rule.name,), frozenset(bound | self._changed_by_the_law(call)), call)

    def _changed_by_the_law(self, call: WhatIf) -> set[str]:
        """The rules whose text may differ under the scenario, the date or the Acts that a what-if chooses."""
        reach, chosen = self.reach, {*call.settings, *call.choices} - {BILL_CLAUSES}
        scenarios = self.program.staging.scenarios.values() if SCENARIO in chosen else ()
        if LAW_AS_OF in chosen or any(each.without or each.law_as_of for each in scenarios):
            return set(reach.variable)
        found = {change.name for each in scenarios for change in each.changes}
        if act := call.settings.get("without"):
            for name in reach.variable:
                entries = (entry for body in reach.bodies[name] if isinstance(body, Dated) for entry in body.entries)
                if act.value in [*(e.act for e in entries), *(change.act for change in reach.changes.get(name, ()))]:
                    found.add(name)
        return found


def _distinct(calls: Iterable[WhatIf]) -> list[WhatIf]:
    return list({call.text: call for call in calls}.values())


def _stands_alone(call: WhatIf) -> bool:
    names = (part.name for part in walk(call) if isinstance(part, Name))
    return not any(name == BASELINE or is_parameter(name) for name in names)


def _reads_other_cells(formulas: Iterable[Expr]) -> bool:
    return any(
        isinstance(part, Selection) or (isinstance(part, Call) and FUNCTIONS[part.function].family in _READ_OTHER_CELLS)
        for formula in formulas
        for part in walk(formula)
    )
