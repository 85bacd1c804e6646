"""The worlds of one run: the law in force under each scenario, date and number of clauses that is asked for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from ruletrace.graph.linking.bills import Bills
from ruletrace.graph.linking.law_versions import World
from ruletrace.graph.linking.options import Options
from ruletrace.graph.syntax.contents import Pack, Scenario
from ruletrace.graph.syntax.definitions import Change, Rule


class Asked(NamedTuple):
    """What the what-ifs around a rule have asked of its world."""

    scenario: str
    law_as_of: date | None
    without: frozenset[str]
    clauses: int


class Worlds:
    def __init__(
        self,
        pack: Pack,
        options: Options,
        bills: Bills,
        rules: Mapping[str, Rule],
        scenarios: Mapping[str, Scenario],
        own_changes: list[Change],
    ) -> None:
        self.pack, self.bills, self.rules = pack, bills, rules
        self.scenarios, self.own_changes = scenarios, own_changes
        # The options themselves are not kept, since they may hold the caller's records.
        self.added, self.law_as_of = options.rules, options.law_as_of
        self._worlds: dict[Asked, World] = {}
        self._extras: dict[World, Asked] = {}

    def world_for(
        self, caller: World, scenario: str | None, without: str | None, law_as_of: date | None, clauses: int | None
    ) -> World:
        """The world inside a what-if. Acts left out by an enclosing what-if stay out."""
        outer = self._extras[caller]
        acts = outer.without | {without} if without else outer.without
        count = outer.clauses if clauses is None else min(clauses, len(self.bills.clauses))
        return self.of(Asked(scenario or outer.scenario, law_as_of or outer.law_as_of, acts, count))

    def of(self, key: Asked) -> World:
        name, law_as_of, without, clauses = key
        if key not in self._worlds:
            scenario = self.scenarios[name]
            changes = defaultdict(list)
            for change in (*self.pack.changes, *self.bills.changes_beneath(scenario, clauses), *self.own_changes):
                changes[change.name].append(change)
            world = self._worlds[key] = World(
                scenario.name,
                {**self.rules, **scenario.rules, **{rule.name: rule for rule in self.added}},
                changes,
                law_as_of or self.law_as_of or scenario.law_as_of or self.bills.law_as_of or self.pack.law_as_of,
                without | {act.text for act in (*self.bills.repeals(clauses), *scenario.without)},
                frozenset({*self.bills.rules, *scenario.rules}),
                None if clauses == len(self.bills.clauses) else clauses,
                frozenset() if law_as_of or self.law_as_of else _amendments_of(self.pack),
            )
            self._extras[world] = key
        return self._worlds[key]


def _amendments_of(pack: Pack) -> frozenset[Change]:
    own = pack.own_changes
    return frozenset(each for each in own if pack.amended_to and each.enacted and each.enacted <= pack.amended_to)
