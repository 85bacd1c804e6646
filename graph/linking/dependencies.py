"""What each rule reaches, by name and across every scenario in play.

A rule's free names are itself and all that it reaches, less those bound on the way by a what-if or a solve. Only names
that something binds are tracked, as bits, so that the sets stay small however many rules there are.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from typing import TYPE_CHECKING

from ruletrace.graph.support import walks
from ruletrace.graph.support.diagnostics import Mark, Problem
from ruletrace.graph.syntax.definitions import (
    BASELINE,
    LAW_DATE,
    Body,
    Change,
    Dated,
    Rule,
    Solve,
    formulas_of,
)
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.precedence import COMPARISONS
from ruletrace.graph.syntax.tree import Call, Constant, Expr, Name, Number, Operation, Quoted, WhatIf, names_in, walk
from ruletrace.graph.values.calendars import CALENDAR_YEARS, TAX_YEARS, Calendar
from ruletrace.graph.values.scalars import Scalar

if TYPE_CHECKING:
    import networkx as nx

# The bit for formulas that name a scenario, an Act or a `law_as_of` themselves. It cannot be a rule's name.
WORLD = "the scenario"
# And that for formulas that read `as_of()`, which tell two worlds apart only by their dates.
AS_OF = "the date of the law"


@dataclass(slots=True)
class _Use:
    """One name read by a formula, beneath whatever is `bound` there. `lagged` if through a step in time."""

    name: str
    bound: int
    lagged: bool = False


class Reach:
    def __init__(
        self,
        rules: Iterable[Rule],
        changes: Iterable[Change],
        varying: set[str],
        time: str | None,
        groups: Mapping[str, str],
    ) -> None:
        """`varying` names the rules that some scenario defines or changes, and `groups` the input of each group."""
        self.time, self._groups = time, groups
        self.bits: dict[str, int] = {WORLD: 1, LAW_DATE: 2, AS_OF: 4}
        self.bodies: dict[str, list[Body]] = defaultdict(list)
        self.changes: dict[str, list[Change]] = defaultdict(list)
        # The names of which some formula asks whether they are `supplied`.
        self.optional: set[str] = set()
        rules = list(rules)
        # The values that a rule takes are bound wherever it is read, by the call or else by their defaults.
        self.taken = {rule.name: sum(self.bit(each.key) for each in rule.locals) for rule in rules if rule.takes}
        for rule in rules:
            self.bodies[rule.name].append(rule.body)
        for change in changes:
            self.bodies[change.name].append(change.body)
            self.changes[change.name].append(change)
        # Rules of one name in two packs give their values the same keys, so a key may have several defaults.
        self._defaults_of: dict[str, list[Expr]] = {}
        for parameter in (each for rule in rules if rule.takes for each in rule.locals):
            self._defaults_of.setdefault(parameter.key, []).extend(filter(None, [parameter.default]))
        self.uses = {name: [use for body in bodies for use in self._uses(body)] for name, bodies in self.bodies.items()}
        self.defaults = {rule.name: rule.defaults for rule in rules if rule.takes}
        for name, defaults in self.defaults.items():
            self.uses[name] += [use for default in defaults for use in self._uses_in(default, 0)]
        # A bit for each rule whose text can differ from one world to another.
        self.variable: dict[str, int] = {}
        for name in self.bodies:
            changes_here = self.changes.get(name, [])
            dated = [body for body in self.bodies[name] if isinstance(body, Dated)]
            if any(not body.keyed_on for body in dated) or any(c.start or c.until for c in changes_here):
                self.uses[name].append(_Use(LAW_DATE, 0))
            if dated or name in varying or any(change.act or change.enacted for change in changes_here):
                self.variable[name] = self.bit(f"the text of {name}")
        self.free = self._least_fixed_point()
        self._free_in: dict[Expr, int] = {}
        self._formulas: dict[str, list[Expr]] = {}
        self._own_days: dict[str, set[date]] = {}

    def bit(self, name: str) -> int:
        return self.bits.setdefault(name, 1 << len(self.bits))

    def free_in(self, expression: Expr) -> int:
        if expression not in self._free_in:
            mask = 0
            for use in self._uses_in(expression, 0):
                mask |= -1 if use.name == BASELINE else self.free.get(use.name, 0) & ~use.bound
            self._free_in[expression] = mask
        return self._free_in[expression]

    def read_by(self, name: str) -> list[str]:
        """The names in a rule's text and in its changes."""
        return [use.name for use in self.uses.get(name, ())]

    def beneath(self, names: Iterable[str]) -> set[str]:
        """These and all that they may read."""
        return set(walks.walk(names, self.read_by))

    def formulas(self, name: str) -> list[Expr]:
        """Those of a rule and its changes, less the constants that most dated entries are."""
        if name not in self._formulas:
            written = (formula for body in self.bodies.get(name, ()) for formula in formulas_of(body))
            every = (*self.defaults.get(name, ()), *self._defaults_of.get(name, ()), *written)
            self._formulas[name] = [formula for formula in every if not isinstance(formula, Constant)]
        return self._formulas[name]

    def _days_of(self, name: str) -> set[date]:
        """The days on which a rule's own text turns."""
        if name not in self._own_days:
            days = self._own_days[name] = {day for change in self.changes.get(name, ()) for day in change_days(change)}
            for body in self.bodies.get(name, ()):
                if isinstance(body, Dated) and not body.keyed_on:
                    days.update(entry.start for entry in body.entries)
                    days.update(body.lasts.start_after(entry.start) for entry in body.entries if body.lasts)
        return self._own_days[name]

    def _uses(self, body: Body) -> Iterator[_Use]:
        for formula in formulas_of(body):
            if isinstance(formula, Constant):
                continue
            solved = isinstance(body, Solve) and formula is body.equation
            yield from self._uses_in(formula, self.bit(body.vary.name) if isinstance(body, Solve) and solved else 0)

    def _uses_in(self, expression: Expr, bound_outside: int) -> Iterator[_Use]:
        waiting = [(expression, bound_outside, False)]
        while waiting:
            part, bound, lagged = waiting.pop()
            if isinstance(part, Name):
                yield _Use(part.name, bound | self.taken.get(part.name, 0), lagged)
                if part.name in self._defaults_of:
                    waiting += ((default, bound, lagged) for default in self._defaults_of[part.name])
                continue
            if isinstance(part, (Constant, Number, Quoted)):
                continue
            children = [(child, bound, lagged) for child in part.children]
            if isinstance(part, Call) and "into" in part.along and "at" not in part.keywords:
                yield _Use(self._groups[part.along["into"][0].name], bound, lagged)
            if isinstance(part, WhatIf):
                if part.settings or part.choices:
                    yield _Use(WORLD, 0)
                replaced = sum(self.bit(name.name) for name, _ in part.bindings)
                replaced |= 0 if part.of_baseline else self.taken.get(part.rule.name, 0)
                yield _Use(part.rule.name, bound | replaced, lagged)
            elif isinstance(part, Call) and part.function == "changes_within_period":
                yield _Use(LAW_DATE, bound)
            elif isinstance(part, Call) and part.function == "supplied":
                self.optional.update(name.name for name in names_in(part.arguments))
            elif isinstance(part, Call) and part.function == "as_of":
                yield _Use(AS_OF, 0)
            elif isinstance(part, Call) and part.function == "average_over_days":
                children[0] = (part.arguments[0], bound | self.bits[LAW_DATE], lagged)
            elif isinstance(part, Call) and part.function in ("previous", "next"):
                in_time = "along" not in part.along or part.along["along"][0].name == self.time
                children[0] = (part.arguments[0], bound, lagged or in_time)
            waiting += children

    def _least_fixed_point(self) -> dict[str, int]:
        free = {name: self.bits.get(name, 0) | self.variable.get(name, 0) for name in (*self.uses, *self.bits)}
        users: dict[str, list[tuple[str, int]]] = defaultdict(list)
        for name, uses in self.uses.items():
            for use in uses:
                users[use.name].append((name, use.bound))
        waiting = deque(name for name, mask in free.items() if mask)
        while waiting:
            used = waiting.popleft()
            for user, bound in users[used]:
                if free[used] & ~bound & ~free[user]:
                    free[user] |= free[used] & ~bound
                    waiting.append(user)
        return free

    def graph(self) -> nx.DiGraph[str]:
        """An edge from each rule to each that it reads."""
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self.uses)
        graph.add_edges_from(
            (name, use.name) for name, uses in self.uses.items() for use in uses if use.name in self.uses
        )
        return graph

    def law_days(self, expression: Expr, literals: Mapping[Expr, Scalar]) -> set[date] | None:
        """The days on which the law beneath a formula can change, or None if that may be any day."""
        named = {use.name for use in self._uses_in(expression, 0)}
        if BASELINE in named:
            return None
        formulas, days = [expression], set[date]()
        for name in walks.walk(named, self.read_by, prune=lambda name: name == LAW_DATE):
            if name != LAW_DATE:
                formulas += self.formulas(name)
                days |= self._days_of(name)
        for formula in formulas:
            if (compared := _days_compared_with_law_date(formula, literals)) is None:
                return None
            days |= compared
        return days

    def warnings(self) -> Iterator[Problem]:
        """For each what-if that replaces a name to no effect, or works out its caller's own recurrence afresh."""
        for members in walks.components(self.uses, self.read_by):
            component = set(members)
            for name in members:
                parts = (part for body in self.bodies[name] for formula in formulas_of(body) for part in walk(formula))
                for call in (part for part in parts if isinstance(part, WhatIf)):
                    for replaced in (
                        n for n, _ in call.bindings if not (n.name in call.choices or is_parameter(n.name))
                    ):
                        if not self.free[call.rule.name] & self.bits[replaced.name] and name not in self.changes:
                            message = f"`{call.rule.name}` does not depend on `{replaced.name}`"
                            yield Problem("W005", message, (Mark(replaced.span),), context=name)
                    if call.rule.name in component and self._reruns(call, component):
                        message = "this what-if reruns the recurrence that it is part of, from the first period"
                        hint = (
                            "to alter one period only, read earlier values through a rule that the what-if leaves alone"
                        )
                        yield Problem("W003", message, (Mark(call.span),), hint, name)

    def _reruns(self, call: WhatIf, component: set[str]) -> bool:
        import networkx as nx

        replaced = {name.name for name, _ in call.bindings if not is_parameter(name.name)}
        mask = sum(self.bits[name] for name in replaced)
        affected: nx.DiGraph[str] = nx.DiGraph()
        affected.add_node(call.rule.name)
        lags = []
        for name in component - replaced:
            for use in self.uses[name]:
                if use.name in component and self.free[use.name] & mask & ~use.bound:
                    affected.add_edge(name, use.name)
                    if use.lagged:
                        lags.append((name, use.name))
        reached = {call.rule.name, *nx.descendants(affected, call.rule.name)}
        return any(user in reached and nx.has_path(affected, used, user) for user, used in lags)


def expiry(body: Dated) -> date:
    """The first day after the period in which the last entry starts."""
    assert body.lasts is not None
    return body.lasts.start_after(body.entries[-1].start)


def change_days(change: Change) -> Sequence[date]:
    after = change.until + timedelta(days=1) if change.until and change.until < date.max else None
    return [day for day in (change.start, after) if day]


@cache
def _new_years(calendar: Calendar) -> frozenset[date]:
    return frozenset(calendar.start(year) for year in range(2, date.max.year + 1))


def _days_compared_with_law_date(formula: Expr, literals: Mapping[Expr, Scalar]) -> set[date] | None:
    days: set[date] = set()
    harmless: set[Expr] = set()
    for part in walk(formula):
        if isinstance(part, Call) and part.function == "refuse":
            harmless.update(part.arguments)
        elif (
            isinstance(part, Call)
            and part.function in ("tax_year_of", "year_of")
            and part.arguments[0].text == LAW_DATE
        ):
            harmless.update(part.arguments)
            days |= _new_years(TAX_YEARS if part.function == "tax_year_of" else CALENDAR_YEARS)
        elif isinstance(part, Operation) and part.operator in COMPARISONS:
            for literal in (literals[operand] for operand in part.operands if operand in literals):
                if literal.kind == "date" and literal.value is not None:
                    harmless.update(part.operands)
                    ordinal = int(literal.value)
                    days.update(date.fromordinal(min(day, date.max.toordinal())) for day in (ordinal, ordinal + 1))
        elif isinstance(part, Name) and part.name == LAW_DATE and part not in harmless:
            return None
    return days
