"""Gathers what one run is made of: scenarios, dimensions, records and changes, all checked."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from ruletrace.graph.checking.choices import choices_of
from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.checking.percent_slips import SlipFinder
from ruletrace.graph.checking.percentages import Percentages
from ruletrace.graph.checking.rules import RuleChecker
from ruletrace.graph.checking.types import ANY, Type
from ruletrace.graph.data.tables import enforce_table_cells
from ruletrace.graph.linking.bills import Bills
from ruletrace.graph.linking.dependencies import Reach
from ruletrace.graph.linking.groups import is_same, with_groups
from ruletrace.graph.linking.options import Options
from ruletrace.graph.linking.pack_checks import LAW_DATE_RULE, calls_in, check_outputs, checked_pack
from ruletrace.graph.linking.set_values import read_setting
from ruletrace.graph.linking.worlds import Asked, Worlds
from ruletrace.graph.packs.dimensions import LONGEST_DIMENSION, check_one_of_each
from ruletrace.graph.packs.names import Names, is_redeclared
from ruletrace.graph.packs.qualifying import Qualifier
from ruletrace.graph.packs.scenarios import load_scenario
from ruletrace.graph.support.diagnostics import CallError, Problems, Source, Span, error, nearest
from ruletrace.graph.syntax.contents import Namespace, Pack, Scenario
from ruletrace.graph.syntax.definitions import (
    BASE_SCENARIO,
    BASELINE,
    LAW_DATE,
    SCENARIO,
    Body,
    Change,
    Dated,
    Formula,
    InlineTable,
    Input,
    Rule,
    Supplied,
    TableFile,
)
from ruletrace.graph.syntax.tree import Constant, Name, WhatIf
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.dimensions import RECORD, Dimension, with_time_chosen
from ruletrace.graph.values.groups import Groups, LoneRecord
from ruletrace.graph.values.percent import is_amount
from ruletrace.graph.values.units import clash_of_sign

if TYPE_CHECKING:
    from ruletrace.graph.data.records import Records


class Staging:
    def __init__(self, pack: Pack, options: Options) -> None:
        self.pack, self.options = pack, options
        self.problems = Problems()
        self.problems.add(*pack.problems)
        if options.clauses is not None and not options.bills:
            raise CallError("clauses can be counted only when there is a bill")
        self.bills = Bills(pack, options.bills, self.problems)
        self.rules = {**pack.rules, LAW_DATE: LAW_DATE_RULE, **self.bills.rules}
        self.name = options.draft.name if options.draft else options.scenario or BASE_SCENARIO
        self.scenarios = {self.name: options.draft or self._load(self.name)}
        self.scenario = self.scenarios[self.name]
        self.namespace = self.scenario.namespace or pack.namespace
        self.records = self._records()
        self.dimensions = self._dimensions()
        self.calls: list[WhatIf] = []
        self.findings = self._check_pack()
        if self.bills:
            self._check_scenario(self.bills.together)
        self.own_changes = [*self._columns(), *options.changes]
        with self._qualifying() as qualifier:
            for rule in options.rules:
                qualifier.rule(rule)
            for change in options.changes:
                qualifier.body_of(change)
        checker = self._check_scenario(self.scenario, options.rules)
        settings = list(self._settings(checker))
        self.set_rules = {change.name for change in settings}
        self.own_changes += settings
        for change in self.own_changes:
            checker.check_change(change)
        self.calls += calls_in([*(rule.body for rule in options.rules), *(change.body for change in self.own_changes)])
        self._check_called_scenarios()
        # The Acts that what-ifs leave out, and that no bill has brought yet.
        self.awaited_acts: list[tuple[str, Span]] = []
        self._check_acts()
        self.problems.raise_errors()
        self.percentages = Percentages(self._all_rules(), self.findings, self.dimensions)
        self._find_slips()
        self.problems.raise_errors()
        self.worlds = Worlds(pack, options, self.bills, self.rules, self.scenarios, self.own_changes)
        every = len(self.bills.clauses)
        asked = Asked(self.name, None, frozenset(), every if options.clauses is None else min(options.clauses, every))
        self.world = self.worlds.of(asked)
        for name, scenario in self.scenarios.items() if self.bills else ():
            self.problems.add(*self.bills.overridden(self.worlds.of(asked._replace(scenario=name)), scenario))

    def _load(self, name: str, asked_at: Span | None = None) -> Scenario:
        return load_scenario(self.pack, name, self.problems, asked_at, bills=self.bills.together)

    @contextmanager
    def _qualifying(self) -> Iterator[Qualifier]:
        """For what the caller writes. Checking a name that has no key would only give false errors."""
        found = Problems()
        added = {rule.name: rule for rule in self.options.rules}
        writer = Namespace("", uses={"": self.namespace}, rules={name: name for name in added})
        writer.scenarios = self.pack.namespace.scenarios
        yield Qualifier(Names(writer, found), ChainMap(added, self.scenario.rules, self.rules))
        self.problems.add(*found)
        found.raise_errors()

    def _key(self, written: str, option: str) -> str:
        with self._qualifying() as qualifier:
            return qualifier.text(Text.given(written, option)).text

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
        mapping = {self._key(name, "--map"): column for name, column in self.options.column_map.items()}
        # A scenario's input is headed by its bare name, even if that is the key of a used pack's.
        hiding = {name: key for name, key in self.namespace.rules.items() if key != name and key not in mapping}
        inputs = {key: each for key, each in inputs.items() if key not in hiding and key not in hiding.values()}
        inputs |= {name: body for name, key in hiding.items() if isinstance(body := rules[key].body, Input)}
        declared = {**self.pack.dimensions, **self.bills.dimensions, **self.scenario.dimensions}
        inputs = {name: replace(body, one_of=choices_of(body, declared)) for name, body in inputs.items()}
        bare = {key: name for name, key in hiding.items()}
        # A heading that is no name at all is the user's own, and not an error.
        names = Names(Namespace("", uses={"": self.namespace}), Problems())

        def input_named(heading: str) -> str:
            key = names.key(heading, Span(Source(heading)))
            return "" if key in hiding else bare.get(key, key)

        records = read_records(self.options.records, inputs, mapping, input_named)
        records.rename(hiding)
        records.doubt_columns_named([name for name, rule in rules.items() if _is_stated(rule.body)], input_named)
        for name in records.columns:
            if (unit := rules[name].unit) and (unit.scale != 1 or clash_of_sign("£", unit)):
                records.doubt_pound_signs(name, str(unit))
        return records

    def _find_slips(self) -> None:
        """In whatever this run adds to the pack."""
        rules = [rule for rule in self._all_rules() if rule.name not in self.pack.rules]
        changes = list(self._all_changes())[len(self.pack.changes) :]
        self.problems.add(*SlipFinder(self.percentages).in_rules(rules, changes))
        if not self.records:
            return
        from ruletrace.graph.data.percent_cells import doubt_bare_numbers, refuse_percentages

        for name in self.records.columns:
            if name in self.percentages:
                doubt_bare_numbers(self.records, name)
            elif is_amount(unit := self.percentages.rules[name].unit):
                refuse_percentages(self.records, name, unit)

    def _columns(self) -> Iterator[Change]:
        if self.records:
            span = Span(Source(self.records.path.name if self.records.path else "the records"))
            yield from (Change(name, Supplied(cells), span, "records") for name, cells in self.records.columns.items())

    def _dimensions(self) -> dict[str, Dimension]:
        options = self.options
        found = {**self.pack.dimensions, **self.bills.dimensions, **self.scenario.dimensions}
        found |= {each.name: each for each in options.dimensions}
        if options.paths is not None and not 1 <= options.paths <= LONGEST_DIMENSION:
            raise CallError(f"the number of paths must be from 1 to {LONGEST_DIMENSION:,}")
        for name, dimension in found.items():
            found[name] = self._resized(dimension)
        if RECORD not in found and RECORD not in self.rules:
            numbers = range(1, (self.records.count if self.records else 1) + 1)
            found[RECORD] = (Dimension if self.records else LoneRecord)(RECORD, "records", numbers)
        if any(isinstance(each, Groups) for each in found.values()):
            changes = (*self.pack.changes, *self.bills.changes, *self.scenario.changes, *options.changes)
            found = with_groups(
                found, {**self.rules, **self.scenario.rules}, self.records, changes, options, self.problems
            )
        found = with_time_chosen(found)
        check_one_of_each(found, self.problems)
        return found

    def _resized(self, dimension: Dimension) -> Dimension:
        if dimension.of_clauses:
            return self.bills.numbering(dimension)
        paths = self.options.paths
        return replace(dimension, points=range(1, paths + 1)) if paths and dimension.kind == "paths" else dimension

    def _check_pack(self) -> Findings:
        findings, problems, calls = checked_pack(self.pack, self.dimensions)
        self.problems.add(*problems)
        self.calls += calls
        return findings.copy()

    def _check_scenario(self, scenario: Scenario, extra: Iterable[Rule] = ()) -> RuleChecker:
        self.bills.add_rules_to(dict(self.bills.rules), scenario, self.problems)
        rules = {**self.rules, **scenario.rules, **{rule.name: rule for rule in extra}}
        bodies = [*(rule.body for rule in scenario.rules.values()), *(change.body for change in scenario.changes)]
        enforce_table_cells(bodies, self.dimensions)
        checker = RuleChecker(rules, self.dimensions, self.findings, self.problems, self.pack.unreadable)
        checker.check_new_rules()
        for change in scenario.changes:
            checker.check_change(change)
        check_outputs(self.pack, scenario.outputs, rules, self.problems)
        self.calls += calls_in(bodies)
        return checker

    def _settings(self, checker: RuleChecker) -> Iterator[Change]:
        known = {*checker.rules, *self.dimensions, BASELINE}

        def is_known(name: Name) -> bool:
            return Names(self.namespace, Problems()).key(name.name, name.span, "rule or dimension") in known

        for name, value in self.options.settings:
            key = self._key(name, "--set") if isinstance(name, str) else name.text
            if isinstance(name, str) and key not in checker.rules and key not in self.pack.unreadable:
                raise CallError(f"there is no rule `{name}` to set; {nearest(name, checker.rules)}".rstrip("; "))
            text = Text.given(value, f"--set {key}") if isinstance(value, str) else value
            target = self.findings.rules[checker.rules[key]] if key in checker.rules else ANY
            if isinstance(value, str):
                text.span.source.rivals = self.namespace.rivals
            with self.problems.catching():
                span, origin = (text.span, "--set") if isinstance(name, str) else (name.span, "given")
                change = Change(key, Formula(read_setting(text, target, is_known)), span, origin)
                with self._qualifying() as qualifier:
                    qualifier.body_of(change)
                yield change

    def _check_called_scenarios(self) -> None:
        for call in self.calls:
            for written, span in self._scenarios_of(call):
                name = call.scenarios.get(written, written)
                if name not in self.scenarios:
                    with self.problems.catching():
                        self._add_scenario(name, span)

    def _scenarios_of(self, call: WhatIf) -> Iterator[tuple[str, Span]]:
        if named := call.settings.get(SCENARIO):
            yield named.value, named.span
        for name, chooser in call.bindings:
            if name.name == SCENARIO and SCENARIO in call.choices and chooser in self.findings.parts:
                found = self.findings.parts[chooser] = self._less_added_labels(call, self.findings.parts[chooser])
                yield from ((label, chooser.span) for label in found.labels or ())

    def _less_added_labels(self, call: WhatIf, chooser: Type) -> Type:
        """A label that a using pack adds need not be a scenario. Its cells are faults until a change gives them."""
        if not (chooser.labels and chooser.dimension and is_redeclared(chooser.dimension, self.pack.namespace)):
            return chooser
        known = {BASE_SCENARIO, *self.pack.scenario_files}
        labels = tuple(label for label in chooser.labels if call.scenarios.get(label, label) in known)
        return replace(chooser, labels=labels or chooser.labels)

    def _add_scenario(self, name: str, asked_at: Span) -> None:
        scenario = self.scenarios[name] = self._load(name, asked_at)
        for dimension in map(self._resized, scenario.dimensions.values()):
            if not is_same(self.dimensions.setdefault(dimension.name, dimension), dimension):
                message = f"a what-if cannot use `{name}`, which alters the dimension `{dimension.name}`"
                raise error("E019", message, asked_at, "run that scenario by itself")
        self._check_scenario(scenario)

    def _check_acts(self) -> None:
        named = [(act.text, act.span) for scenario in self.scenarios.values() for act in scenario.without]
        named += [(act.text, act.span) for act in self.bills.repeals(len(self.bills.clauses))]
        called = [(act.value, act.span) for call in self.calls if (act := call.settings.get("without"))]
        if not self.options.awaits_bills:
            named += called
        if not (named or called):
            return
        changes = list(self._all_changes())
        bodies = [*(rule.body for rule in self._all_rules()), *(change.body for change in changes)]
        acts = {entry.act for body in bodies if isinstance(body, Dated) for entry in body.entries}
        acts = (acts | {change.act for change in changes}) - {""}
        self.awaited_acts = [(name, span) for name, span in called if name not in acts]
        for name, span in named:
            if name not in acts:
                hint = nearest(name, sorted(acts)) or "if it is a bill's, give that with --bill"
                self.problems.add(*error("E019", f"nothing has `act: {name}`", span, hint).problems)

    def _all_rules(self) -> list[Rule]:
        added = (rule for scenario in self.scenarios.values() for rule in scenario.rules.values())
        return [*self.rules.values(), *added, *self.options.rules]

    def _all_changes(self) -> Iterator[Change]:
        yield from self.pack.changes
        yield from self.bills.changes
        yield from (change for scenario in self.scenarios.values() for change in scenario.changes)
        yield from self.own_changes

    def reach(self) -> Reach:
        varying = {name for scenario in self.scenarios.values() for name in scenario.rules}
        varying |= {change.name for scenario in self.scenarios.values() for change in scenario.changes}
        varying |= {change.name for change in self.bills.changes}
        time = next((name for name, dimension in self.dimensions.items() if dimension.is_time), None)
        groups = {name: each.of for name, each in self.dimensions.items() if isinstance(each, Groups)}
        return Reach(self._all_rules(), self._all_changes(), varying, time, groups)


def _is_stated(body: Body) -> bool:
    """Not a formula's result, which a file may well hold from an earlier run."""
    if isinstance(body, Formula):
        return isinstance(body.expression, Constant)
    return isinstance(body, Dated | InlineTable | TableFile)
