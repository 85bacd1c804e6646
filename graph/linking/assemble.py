"""Gathers what one run is made of: scenarios, dimensions, records and changes, all checked."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from ruletrace.graph.checking.formulas import Findings
from ruletrace.graph.checking.rules import RuleChecker
from ruletrace.graph.checking.types import ANY
from ruletrace.graph.data.tables import enforce_table_cells
from ruletrace.graph.linking.dependencies import Reach
from ruletrace.graph.linking.law_versions import World
from ruletrace.graph.linking.options import Options
from ruletrace.graph.linking.set_values import read_setting
from ruletrace.graph.packs.dimensions import LONGEST_DIMENSION, check_one_of_each
from ruletrace.graph.packs.scenarios import load_scenario
from ruletrace.graph.support.diagnostics import CallError, Problems, Source, Span, error, nearest
from ruletrace.graph.syntax.definitions import (
    BASE_SCENARIO,
    BASELINE,
    LAW_DATE,
    Body,
    Change,
    Dated,
    Formula,
    Input,
    Pack,
    Rule,
    Scenario,
    Supplied,
    formulas_of,
)
from ruletrace.graph.syntax.tree import WhatIf, walk
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.dimensions import RECORD, Dimension
from ruletrace.graph.values.units import clash_of_sign

if TYPE_CHECKING:
    from ruletrace.graph.data.records import Records

_LAW_DATE = Rule(LAW_DATE, Input("date"), Span(Source(LAW_DATE)), title="The day on which the law is read")

# A pack's own rules are checked once, however many runs are made of it.
checked_packs: WeakKeyDictionary[Pack, dict[object, tuple[Findings, Problems, list[WhatIf]]]] = WeakKeyDictionary()


class Staging:
    def __init__(self, pack: Pack, options: Options) -> None:
        self.pack, self.options = pack, options
        self.problems = Problems()
        self.problems.add(*pack.problems)
        self.rules = {**pack.rules, LAW_DATE: _LAW_DATE}
        self.name = options.draft.name if options.draft else options.scenario or BASE_SCENARIO
        self.scenarios = {self.name: options.draft or load_scenario(pack, self.name, self.problems)}
        self.scenario = self.scenarios[self.name]
        self.records = self._records()
        self.dimensions = self._dimensions()
        self.calls: list[WhatIf] = []
        self.findings = self._check_pack()
        self.own_changes = [*self._columns(), *options.changes]
        checker = self._check_scenario(self.scenario, options.rules)
        self.own_changes += self._settings(checker)
        for change in self.own_changes:
            checker.check_change(change)
        self.calls += _calls([*(rule.body for rule in options.rules), *(change.body for change in self.own_changes)])
        self._check_called_scenarios()
        self._check_acts()
        self.problems.raise_errors()
        self._worlds: dict[tuple[str, date | None, frozenset[str]], World] = {}
        self._extras: dict[World, tuple[str, date | None, frozenset[str]]] = {}
        self.world = self._world(self.name, None, frozenset())

    def _records(self) -> Records | None:
        if self.options.records is None:
            if self.options.column_map:
                raise CallError("a column can be mapped only when there are records")
            return None
        from ruletrace.graph.data.records import read_records

        if RECORD in self.pack.rules or RECORD in self.pack.dimensions:
            raise CallError(f"this pack uses the name `{RECORD}` itself, so it cannot take records")
        rules = {**self.rules, **self.scenario.rules}
        inputs = {name: rule.body for name, rule in rules.items() if isinstance(rule.body, Input)}
        records = read_records(self.options.records, inputs, self.options.column_map)
        for name in records.columns:
            if (unit := rules[name].unit) and (unit.scale != 1 or clash_of_sign("£", unit)):
                records.doubt_pound_signs(name, str(unit))
        return records

    def _columns(self) -> Iterator[Change]:
        if self.records:
            span = Span(Source(self.records.path.name if self.records.path else "the records"))
            yield from (Change(name, Supplied(cells), span, "records") for name, cells in self.records.columns.items())

    def _dimensions(self) -> dict[str, Dimension]:
        options = self.options
        found = {**self.pack.dimensions, **self.scenario.dimensions, **{each.name: each for each in options.dimensions}}
        if options.paths is not None and not 1 <= options.paths <= LONGEST_DIMENSION:
            raise CallError(f"the number of paths must be from 1 to {LONGEST_DIMENSION:,}")
        for name, dimension in found.items():
            found[name] = self._resized(dimension)
        if RECORD not in found and RECORD not in self.rules:
            found[RECORD] = Dimension(RECORD, "records", range(1, (self.records.count if self.records else 1) + 1))
        check_one_of_each(found, self.problems)
        return found

    def _resized(self, dimension: Dimension) -> Dimension:
        paths = self.options.paths
        return replace(dimension, points=range(1, paths + 1)) if paths and dimension.kind == "paths" else dimension

    def _check_pack(self) -> Findings:
        known = checked_packs.setdefault(self.pack, {})
        key = (*(dimension for dimension in self.dimensions.values() if dimension.kind != "records"),)
        if key not in known:
            bodies = [*(rule.body for rule in self.rules.values()), *(change.body for change in self.pack.changes)]
            enforce_table_cells(bodies, self.dimensions)
            findings, problems = Findings(), Problems()
            checker = RuleChecker(self.rules, self.dimensions, findings, problems, self.pack.unreadable)
            checker.check_new_rules()
            for change in self.pack.changes:
                checker.check_change(change)
            for output in self.pack.outputs:
                if output.text not in self.rules and output.text not in self.pack.unreadable:
                    hint = nearest(output.text, self.rules)
                    problems.add(*error("E030", f"there is no rule `{output.text}`", output.span, hint).problems)
            known[key] = findings, problems, _calls(bodies)
        findings, problems, calls = known[key]
        self.problems.add(*problems)
        self.calls += calls
        return findings.copy()

    def _check_scenario(self, scenario: Scenario, extra: Iterable[Rule] = ()) -> RuleChecker:
        rules = {**self.rules, **scenario.rules, **{rule.name: rule for rule in extra}}
        bodies = [*(rule.body for rule in scenario.rules.values()), *(change.body for change in scenario.changes)]
        enforce_table_cells(bodies, self.dimensions)
        checker = RuleChecker(rules, self.dimensions, self.findings, self.problems, self.pack.unreadable)
        checker.check_new_rules()
        for change in scenario.changes:
            checker.check_change(change)
        self.calls += _calls(bodies)
        return checker

    def _settings(self, checker: RuleChecker) -> Iterator[Change]:
        known = {*checker.rules, *self.dimensions, BASELINE}
        for name, value in self.options.settings:
            if isinstance(name, str) and name not in checker.rules and name not in self.pack.unreadable:
                raise CallError(f"there is no rule `{name}` to set; {nearest(name, checker.rules)}".rstrip("; "))
            key = name if isinstance(name, str) else name.text
            text = Text.given(value, f"--set {key}") if isinstance(value, str) else value
            target = self.findings.rules[checker.rules[key]] if key in checker.rules else ANY
            with self.problems.catching():
                span, origin = (text.span, "--set") if isinstance(name, str) else (name.span, "given")
                yield Change(key, Formula(read_setting(text, target, known)), span, origin)

    def _check_called_scenarios(self) -> None:
        for call in self.calls:
            name = call.settings.get("scenario")
            if name is None or name.value in self.scenarios:
                continue
            with self.problems.catching():
                scenario = self.scenarios[name.value] = load_scenario(self.pack, name.value, self.problems, name.span)
                for dimension in map(self._resized, scenario.dimensions.values()):
                    if self.dimensions.setdefault(dimension.name, dimension) != dimension:
                        message = f"a what-if cannot use `{name.value}`, which alters the dimension `{dimension.name}`"
                        raise error("E019", message, name.span, "run that scenario by itself")
                self._check_scenario(scenario)

    def _check_acts(self) -> None:
        named = [(act.text, act.span) for scenario in self.scenarios.values() for act in scenario.without]
        named += [(act.value, act.span) for call in self.calls if (act := call.settings.get("without"))]
        if not named:
            return
        changes = list(self._all_changes())
        bodies = [*(rule.body for rule in self._all_rules()), *(change.body for change in changes)]
        acts = {entry.act for body in bodies if isinstance(body, Dated) for entry in body.entries}
        acts = (acts | {change.act for change in changes}) - {""}
        for name, span in named:
            if name not in acts:
                self.problems.add(
                    *error("E019", f"nothing has `act: {name}`", span, nearest(name, sorted(acts))).problems
                )

    def _all_rules(self) -> list[Rule]:
        added = (rule for scenario in self.scenarios.values() for rule in scenario.rules.values())
        return [*self.rules.values(), *added, *self.options.rules]

    def _all_changes(self) -> Iterator[Change]:
        yield from self.pack.changes
        yield from (change for scenario in self.scenarios.values() for change in scenario.changes)
        yield from self.own_changes

    def reach(self) -> Reach:
        varying = {name for scenario in self.scenarios.values() for name in scenario.rules}
        varying |= {change.name for scenario in self.scenarios.values() for change in scenario.changes}
        time = next((name for name, dimension in self.dimensions.items() if dimension.is_time), None)
        return Reach(self._all_rules(), self._all_changes(), varying, time)

    def world_for(self, caller: World, scenario: str | None, without: str | None, law_as_of: date | None) -> World:
        """The world inside a what-if. Acts left out by an enclosing what-if stay out."""
        name, as_of, acts = self._extras[caller]
        return self._world(scenario or name, law_as_of or as_of, acts | {without} if without else acts)

    def _world(self, name: str, law_as_of: date | None, without: frozenset[str]) -> World:
        key = (name, law_as_of, without)
        if key not in self._worlds:
            scenario = self.scenarios[name]
            changes = defaultdict(list)
            for change in (*self.pack.changes, *scenario.changes, *self.own_changes):
                changes[change.name].append(change)
            world = self._worlds[key] = World(
                scenario.name,
                {**self.rules, **scenario.rules, **{rule.name: rule for rule in self.options.rules}},
                changes,
                law_as_of or self.options.law_as_of or scenario.law_as_of or self.pack.law_as_of,
                without | {act.text for act in scenario.without},
                frozenset(scenario.rules),
            )
            self._extras[world] = key
        return self._worlds[key]


def _calls(bodies: Iterable[Body]) -> list[WhatIf]:
    """The what-ifs that name a scenario or an Act."""
    parts = (part for body in bodies for formula in formulas_of(body) for part in walk(formula))
    return [part for part in parts if isinstance(part, WhatIf) and part.settings]
