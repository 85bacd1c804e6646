"""A pack under one set of options, as a checked graph."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.checking.types import Type
from ruletrace.graph.ir.cycles import check_cycles, check_solves
from ruletrace.graph.ir.groups import check_groups, unroll_running_totals
from ruletrace.graph.ir.infer_dimensions import infer_dimensions
from ruletrace.graph.ir.namesakes import check_namesakes
from ruletrace.graph.ir.nodes import Instance, Node, instance_of
from ruletrace.graph.ir.traversal import instances_read
from ruletrace.graph.linking.assemble import Staging
from ruletrace.graph.linking.options import Options
from ruletrace.graph.lowering.expansion import Expansion
from ruletrace.graph.packs.names import Names, Wanted
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Source, error, no_such
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.contents import Pack, Scenario
from ruletrace.graph.syntax.definitions import LAW_DATE, Rule, TableFile, formulas_of
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.tree import Constant
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.dimensions import Dimension

T = TypeVar("T")


class Program:
    """Making one checks every name, kind and unit. Rules are expanded as they are asked for; `check` expands all."""

    def __init__(self, pack: Pack, options: Options | None = None, staging: Staging | None = None) -> None:
        self.pack, self.options = pack, options or Options()
        staging = self.staging = staging or Staging(pack, self.options)
        self.scenario, self.records, self.world = staging.scenario, staging.records, staging.world
        self.bills, self.namespace = staging.bills, staging.namespace
        self.findings, self.reach = staging.findings, staging.reach()
        self.percentages = staging.percentages
        # The declared dimensions, in order. `all_dimensions` adds the hidden ones that lowering makes.
        self.dimensions: Mapping[str, Dimension] = staging.dimensions
        declared = next((each.seed for each in self.dimensions.values() if each.kind == "paths"), 0)
        self.seed = declared if self.options.seed is None else self.options.seed
        self._expansion = Expansion(
            self.world,
            staging.worlds.world_for,
            self.reach,
            self.findings,
            self.dimensions,
            self.seed,
            self.options.data_folder,
            len(self.bills.clauses),
        )
        self.all_dimensions: Mapping[str, Dimension] = self._expansion.dimensions
        self.time = self._expansion.time
        # Each label's place in this list is the number that stands for it.
        self.labels: list[str] = self._expansion.labels
        self.label_code = self._expansion.label_code
        self.instances: list[Instance] = self._expansion.instances
        self.settings = [change for change in staging.own_changes if change.origin == "--set"]
        self.constant_settings = {
            change.name
            for change in self.settings
            if all(isinstance(each, Constant) for each in formulas_of(change.body))
        }
        self.warnings: list[Problem] = staging.problems.warnings
        # For a program that will be run again: the evaluator's plans, by their roots.
        self.plans: dict[tuple[Node, ...], Any] | None = None
        # The warnings about one run ask several times what it reached.
        self._instances_read = cache(instances_read)

    @property
    def rules(self) -> Mapping[str, Rule]:
        return self.world.rules

    @property
    def law_as_of(self) -> date | None:
        return self.world.law_as_of

    @property
    def outputs(self) -> list[str]:
        """What a run shows unless told otherwise: the pack's outputs, and any that the scenario adds."""
        shown = self._pack_outputs()
        return shown + list(dict.fromkeys(each.text for each in self.scenario.outputs if each.text not in shown))

    def _pack_outputs(self) -> list[str]:
        """The pack's `outputs`, or else every rule that nothing reads."""
        if self.pack.outputs:
            return [output.text for output in self.pack.outputs]
        read = {use.name for name, uses in self.reach.uses.items() for use in uses if use.name != name}
        own = [name for name, rule in self.rules.items() if rule.pack == self.pack.name and not rule.needs_values]
        return [name for name in own if name not in read] or own

    def key_of(self, written: str, wanted: Wanted = "rule") -> str:
        """The key of a name that the caller wrote, bare or qualified. Every other method takes keys."""
        found = Problems()
        key = Names(self.namespace, found).key(written, Text.given(written, "the name asked for").span, wanted)
        found.raise_errors()
        self.warnings = list(dict.fromkeys([*self.warnings, *found]))
        return key

    def keys_of_cell(self, rule: str, at: Mapping[str, T]) -> tuple[str, dict[str, T]]:
        """A rule has at most one dimension of each bare name, so beside the rule that name is never ambiguous."""
        key = self.key_of(rule)
        own = {self.all_dimensions[name].bare_name: name for name in self.node(key).dims} if key in self.rules else {}
        return key, {own.get(name) or self.key_of(name, "dimension"): label for name, label in at.items()}

    def rule(self, name: str) -> Rule:
        if name not in self.rules:
            raise no_such("rule", name, self.rules)
        return self.rules[name]

    def _standing_alone(self, name: str) -> Rule:
        if (rule := self.rule(name)).needs_values:
            hint = f"show a rule that calls it, as {rule.usage}"
            raise error("E042", f"`{name}` takes values, so it cannot be shown alone", rule.span, hint)
        return rule

    def is_percentage(self, name: str) -> bool:
        """Whether trails, forms and reports show the rule as one. Its values are fractions all the same."""
        return name in self.percentages

    def holds_percentage(self, instance: Instance) -> bool:
        """As `is_percentage`, and also for a value that a call gives."""
        if instance.given_at and is_parameter(instance.rule.name):
            return self.percentages.gives_one(instance.given_at)
        return self.is_percentage(instance.rule.name)

    def findings_at(self, node: Node) -> Findings:
        """The findings about the formula that a node came from."""
        return self.findings.within(node.owner.holder) if node.owner else self.findings

    def type_of(self, name: str) -> Type:
        return self.findings.rules[self.rule(name)]

    @without_collection()
    def nodes(self, names: Iterable[str]) -> list[Node]:
        expansion = self._expansion
        found = [expansion.rule(self._standing_alone(name).name, expansion.contexts.root) for name in names]
        expansion.expand()
        if expansion.fresh:
            self._check_fresh_nodes()
        expansion.problems.raise_errors()
        return found

    def _check_fresh_nodes(self) -> None:
        expansion = self._expansion
        fresh, expansion.fresh = expansion.fresh, []
        infer_dimensions(fresh, self.all_dimensions, expansion.problems)
        expansion.problems.add(*check_groups(fresh))
        unroll_running_totals(fresh)
        if not expansion.problems.errors:
            expansion.problems.add(*check_cycles(fresh, self.time.name if self.time else None), *check_solves(fresh))
            expansion.problems.add(*check_namesakes(fresh, self.dimensions))

    def node(self, name: str) -> Node:
        return self.nodes([name])[0]

    def dims_of(self, node: Node) -> tuple[str, ...]:
        """In declared order, with `record` last."""
        return tuple(sorted(node.dims, key=self._declared_place))

    def _declared_place(self, name: str) -> tuple[bool, int]:
        return self.all_dimensions[name].kind == "records", list(self.all_dimensions).index(name)

    def check(self) -> Program:
        """Expands every rule, so that a cycle or an endless what-if is found even where no result needs it."""
        self.nodes(name for name, rule in self.rules.items() if name != LAW_DATE and not rule.needs_values)
        self.warnings = list(dict.fromkeys([*self.warnings, *self.reach.warnings()]))
        return self

    def inputs_reached(self, names: Iterable[str]) -> set[str]:
        """The rules beneath these that a records file could supply: those that no what-if or setting replaces."""
        return self.rules_reached(names) - self.staging.set_rules

    def inputs_asked(self, names: Iterable[str]) -> set[str]:
        """Those reached, and those that would count if they were given, since a rule tests them with `supplied`."""
        reached = self.inputs_reached(names)
        parts = (part for name in reached for formula in self.reach.formulas(name) for part in tree.walk(formula))
        calls = (part for part in parts if isinstance(part, tree.Call) and part.function == "supplied")
        tested = {each.name for call in calls for each in tree.names_in(call.arguments)}
        return reached | (tested - self.staging.set_rules)

    def settings_unread(self, reached: Container[str]) -> list[Problem]:
        """A warning for each `--set` of a rule that is not among those reached."""
        hint = "they do not use it, or they replace it with a what-if"
        return [
            Problem("W006", f"`{change.name}` is set, but no rule shown reads it", (Mark(change.span),), hint)
            for change in self.settings
            if change.name not in reached
        ]

    def rules_reached(self, names: Iterable[str]) -> set[str]:
        def is_replaced(instance: Instance) -> bool:
            return not instance.given_at and instance.rule.name in instance.context.bindings

        found = set()
        for instance in walk(map(instance_of, self.nodes(names)), self._instances_read, prune=is_replaced):
            if instance.given_at is None and not is_replaced(instance):
                found.add(instance.rule.name)
                if instance in self._expansion.dated:
                    found.add(LAW_DATE)
        return found

    def rule_files(self) -> list[Path]:
        """Every YAML file read, in order."""
        return list(dict.fromkeys(source.path for source in self.sources if source.path))

    @property
    def sources(self) -> list[Source]:
        return [*self.pack.sources, *(source for scenario in self._scenarios for source in scenario.sources)]

    @property
    def routes(self) -> list[Path]:
        """The path by which each `uses:` reached its pack."""
        return [*self.pack.routes, *(route for scenario in self._scenarios for route in scenario.routes)]

    @property
    def _scenarios(self) -> list[Scenario]:
        return [*(bill.contents for bill in self.bills), *self.staging.scenarios.values()]

    def table_files(self) -> list[TableFile]:
        """Every table in a file that a rule or a change names."""
        return [body for bodies in self.reach.bodies.values() for body in bodies if isinstance(body, TableFile)]
