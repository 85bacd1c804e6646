"""Lays the files of one scenario or bill over a pack, whose keys are settled already."""

from __future__ import annotations

from dataclasses import replace

from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.dimensions import read_dimensions
from ruletrace.graph.packs.joining import hidden_by, keep_streams_apart
from ruletrace.graph.packs.names import Names
from ruletrace.graph.packs.packs import load_further_packs
from ruletrace.graph.packs.qualifying import Qualifier
from ruletrace.graph.packs.rules import defined_twice, read_changes, read_rules, rivals_in
from ruletrace.graph.packs.sources import read_register
from ruletrace.graph.support.diagnostics import Problems
from ruletrace.graph.syntax.contents import Namespace, Pack, Scenario
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.syntax.tokens import QUALIFIED
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.values.dimensions import time_of, with_time_chosen
from ruletrace.graph.values.scalars import parse_date


class ScenarioLayers:
    """A new name that a used pack has already takes the key `scenario.name`, or `bill.name`."""

    def __init__(self, pack: Pack, scenario: Scenario, bills: Scenario | None, kind: str, problems: Problems) -> None:
        self.pack, self.scenario, self.kind, self.problems = pack, scenario, kind, problems
        self.bills = bills or Scenario("")
        self.beneath = self.bills.namespace or pack.namespace
        self.own = scenario.namespace = Namespace(kind, uses={"": self.beneath}, rivals=dict(self.beneath.rivals))
        self.written: dict[str, Rule] = {}

    @property
    def _so_far(self) -> Pack:
        pack, bills, scenario = self.pack, self.bills, self.scenario
        rules = {**pack.rules, **bills.rules, **scenario.rules}
        dimensions = {**pack.dimensions, **bills.dimensions, **scenario.dimensions}
        return replace(pack, rules=rules, dimensions=dimensions, namespace=self.own)

    def add(self, file: Fields, setting: Setting, holder: Namespace | None, name: str) -> Qualifier:
        """`holder` is the pack in whose folder the file lies. Gives what qualifies the names that the file writes."""
        scenario, own = self.scenario, self.own
        scenario.title, scenario.note = file.text("title", name), file.text("note")
        scenario.law_as_of = file.parse("law_as_of", parse_date) or scenario.law_as_of
        scenario.without += tuple(file.texts("without"))
        self._use(file, setting)
        home = holder or self.pack.namespace
        writer = replace(own, uses={**own.uses, "": self.beneath if home is self.pack.namespace else home})
        writer.scenarios = home.scenarios
        own.rivals.update(rivals_in(file))
        file.span.source.rivals = own.rivals
        names = Names(writer, self.problems)
        self._declare(file, writer, home)
        time = time_of(with_time_chosen(self._so_far.dimensions))
        own_time = home.calendar if holder and "dimensions" not in file else None
        setting = replace(setting, calendar=own_time or (time.calendar if time else None))
        setting = replace(setting, register=read_register([], [home.register], self.problems))
        fresh = self._define(file, setting, home)
        self.problems.add(
            *hidden_by(
                replace(writer, rules={name: own.rules[name] for name in self._hiding(fresh, home)}, dimensions={})
            )
        )
        qualifier = Qualifier(names, self._so_far.rules)
        for key, dimension in scenario.dimensions.items():
            if dimension.span and dimension.span.source is file.span.source:
                scenario.dimensions[key] = qualifier.dimension(dimension)
        keep_streams_apart(fresh, qualifier.rules)
        for rule in fresh.values():
            qualifier.rule(rule)
        for change in read_changes(file, setting, f"scenario {name}", by_pack=False):
            qualifier.change(change)
            scenario.changes += (change,)
        scenario.outputs += tuple(map(qualifier.text, file.texts("outputs")))
        return qualifier

    def _use(self, file: Fields, setting: Setting) -> None:
        if "uses" not in file:
            return
        scenario, further = self.scenario, load_further_packs(self._so_far, file, setting.folder)
        self.own.uses.update(further.namespace.uses)
        for used in further.namespace.uses.values():
            self.own.rivals.update(used.rivals)
        scenario.dimensions |= further.dimensions
        scenario.rules |= further.rules
        scenario.changes += tuple(further.changes)
        scenario.sources += tuple(further.sources)
        scenario.routes += tuple(further.routes)
        self.problems.add(*further.problems)

    def _declare(self, file: Fields, writer: Namespace, home: Namespace) -> None:
        """A dimension replaces the one that its name means, if there is one, or each that it could mean."""
        for name, dimension in read_dimensions(file, self.problems, QUALIFIED).items():
            names, span = Names(writer, self.problems), dimension.span or file.span
            rivals = [each.key for each in names.candidates(name, "dimension")]
            for key in rivals if len(rivals) > 1 else [names.key(name, span, "dimension")]:
                if key not in self._so_far.dimensions:
                    key = self.own.dimensions[name] = self._new_key(name, home)
                    self.own.places[name] = span
                self.scenario.dimensions[key] = replace(dimension, name=key)

    def _define(self, file: Fields, setting: Setting, home: Namespace) -> dict[str, Rule]:
        earlier, fresh = set(self.written), {}
        read_rules(file, setting, self.written, set())
        for name, rule in self.written.items():
            if name in earlier:
                continue
            if name in home.rules:
                self.problems.add(defined_twice(name, rule.span, home.places[name]))
            rule.name = self.own.rules[name] = self._key_in_bills(name) or self._new_key(name, home)
            self.own.places[name] = rule.span
            self.scenario.rules[rule.name] = fresh[name] = rule
        return fresh

    def _hiding(self, fresh: dict[str, Rule], home: Namespace) -> list[str]:
        return [name for name in fresh if name not in home.rules and not self._key_in_bills(name)]

    def _key_in_bills(self, name: str) -> str | None:
        """The bills judge whether that is the same rule, reached twice."""
        bill = self.beneath
        while name not in bill.rules and "" in bill.uses:
            bill = bill.uses[""]
        return None if bill is self.pack.namespace else bill.rules.get(name)

    def _new_key(self, name: str, home: Namespace) -> str:
        """A clash with the holder's own names keeps the bare name, for checking to refuse."""
        is_own = any(name in each.rules or name in each.dimensions for each in (home, self.own))
        is_taken = any(name in each.rules or name in each.dimensions for each in (self.pack, self.bills, self.scenario))
        return f"{self.kind}.{name}" if is_taken and not is_own else name
