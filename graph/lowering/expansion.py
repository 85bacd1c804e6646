"""Expands rules into instances, one for each set of what-if bindings that they are reached under."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date
from fractions import Fraction
from pathlib import Path

from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.ir.contexts import UNSET, Binding, Context, Contexts, digest_of
from ruletrace.graph.ir.nodes import Axis, Instance, Node, RuleNode
from ruletrace.graph.limits import exceeded, limit
from ruletrace.graph.linking.dependencies import Reach
from ruletrace.graph.linking.law_versions import World
from ruletrace.graph.lowering.bodies import Lowered, lower_body, passage, within_limits
from ruletrace.graph.lowering.calls import lower_call
from ruletrace.graph.lowering.dated import Timeline
from ruletrace.graph.lowering.formulas import fixed_day
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.diagnostics import Problems, RuleError, error
from ruletrace.graph.syntax.definitions import LAW_DATE, Change, Formula, Rule
from ruletrace.graph.syntax.tree import Call, Expr, Name, WhatIf
from ruletrace.graph.values.dimensions import LAW_FROM, Dimension

WorldFinder = Callable[[World, str | None, str | None, date | None, int | None], World]


class Expansion:
    lower_call = staticmethod(lower_call)

    def __init__(
        self,
        world: World,
        world_for: WorldFinder,
        reach: Reach,
        findings: Findings,
        dimensions: Mapping[str, Dimension],
        seed: int,
        data_folder: Path | None,
        clause_count: int,
    ) -> None:
        self.world_for, self.reach, self.findings = world_for, reach, findings
        self.seed, self.data_folder, self.clause_count = seed, data_folder, clause_count
        self.dimensions = dict(dimensions)
        self.time = next((dimension for dimension in dimensions.values() if dimension.is_time), None)
        self.contexts = Contexts(reach, world)
        self.labels: list[str] = []
        self.instances: list[Instance] = []
        # Nodes whose dimensions have yet to be inferred.
        self.fresh: list[Node] = []
        self.problems = Problems()
        # The instances that would read `law_date` if the run set it.
        self.dated: set[Instance] = set()
        # A number that is written out is one node, however many what-ifs reach it. Most of the law is such.
        self.constants: dict[tuple[Expr, Rule], Node] = {}
        # So is a test, for each meaning of its names. Any other formula has None.
        self.tests: dict[Expr, dict[tuple[Rule, Context], Lowered] | None] = {}
        # The passage of each such test that is a case's or an exception's condition.
        self.conditions: dict[Node, Node] = {}
        # The days on which the law beneath a function of each day can change, by the optional inputs supplied there.
        self.law_days: dict[tuple[Call, Rule, tuple[str, ...]], set[date] | None] = {}
        # For each `baseline`: its change, and the dimensions along which it is read at other cells.
        self.baseline_places: dict[Expr, tuple[Change, set[str | None]]] = {}
        # The parts of changes that read the old figures of dated law in another period.
        self.shifted_law: set[Expr] = set()
        self._versions = 0
        self._codes: dict[str, int] = {}
        self._axes: dict[str, Axis] = {}
        self._rules: dict[tuple[str, Context], Instance] = {}
        self._baselines: dict[tuple[Change, Context, int | None], Instance] = {}
        self._bindings: dict[tuple[Expr, Context, Node | None, bool], Binding] = {}
        self._stretches: dict[tuple[Call, str, tuple[str, ...]], Binding] = {}
        self._days: dict[date, Binding] = {}
        self._waiting: deque[tuple[Scope, Expr | None]] = deque()
        # Numbered before any that a formula holds, so that an edit does not renumber them and spoil reuse.
        for dimension in dimensions.values():
            self.axis(dimension.name)

    def expand(self) -> None:
        """Lowers everything that has been reached so far, and all that it reaches in turn."""
        most_versions, most_nodes = limit("versions"), limit("nodes")
        while self._waiting:
            scope, argument = self._waiting.popleft()
            instance = scope.owner
            self._versions += bool(instance.digest)
            if self._versions > most_versions:
                raise exceeded("versions", instance.rule.span, self._versions)
            if len(self.fresh) > most_nodes:
                raise exceeded("nodes", instance.rule.span, len(self.fresh))
            try:
                if argument:
                    value = passage(scope, "binding", argument)
                elif scope.context.bindings.get(instance.rule.name) is UNSET:
                    value = lower_body(scope, instance.rule.body)
                else:
                    value = Timeline(scope, instance.layers).lower()
            except RuleError as raised:
                self.problems.add(*raised.problems, context=instance.rule.context)
                value = scope.constant(None)
            instance.node.args = [within_limits(scope, value)]

    def rule(self, name: Name | str, context: Context, specialised: Rule | None = None) -> Node:
        """`specialised` is the copy, of a rule that takes values, that was checked for this call."""
        text = name if isinstance(name, str) else name.name
        if (binding := context.bindings.get(text)) and binding.node:
            return binding.node
        if text not in context.world.rules:
            message = f"there is no rule `{text}` under the scenario `{context.world.scenario}`"
            raise error("E030", message, None if isinstance(name, str) else name.span)
        context = self.contexts.cut(context, self.reach.free[text])
        if (text, context) not in self._rules:
            rule = specialised or context.world.rules[text]
            instance = self._rules[text, context] = self._instance(rule, context, context.digest)
            self._waiting.append((Scope(self, instance, context), None))
        return self._rules[text, context].node

    def beneath(self, rule: Rule, change: Change, context: Context, only_period: int | None = None) -> Node:
        """The rule as it stands beneath one of its changes. What it reads has every change, as usual."""
        changes = context.world.changes[rule.name]
        if not any(map(context.world.makes, changes[changes.index(change) :])):
            return self.rule(rule.name, context, rule)
        context = self.contexts.cut(context, self.reach.free[rule.name])
        if (key := (change, context, only_period)) not in self._baselines:
            place = changes.index(change) if only_period is None else (changes.index(change), only_period)
            instance = self._baselines[key] = self._instance(rule, context, digest_of("beneath", place, context.digest))
            instance.beneath, instance.only_period = change, only_period
            self._waiting.append((Scope(self, instance, context), None))
        return self._baselines[key].node

    def _instance(self, rule: Rule, context: Context, digest: str) -> Instance:
        instance = Instance(rule, context, digest, holder=rule)
        instance.node = Scope(self, instance, context).node(RuleNode, detail=instance)
        self.instances.append(instance)
        return instance

    def stand_in(self, rule: Rule, caller: Scope, digest: str, given_at: Expr) -> Instance:
        instance = self._instance(rule, caller.context, digest)
        instance.given_at, instance.given_by, instance.holder = given_at, caller.owner, caller.owner.holder
        return instance

    def binding(self, rule: Rule, argument: Expr, caller: Scope, call: WhatIf) -> Binding:
        key = (argument, caller.context, caller.baseline, caller.runs_in)
        if key not in self._bindings:
            digest = digest_of(rule.name, self._place(caller, argument), caller.context.digest, caller.variant)
            instance = self.stand_in(rule, caller, digest, argument)
            self._bindings[key] = Binding(instance.node, digest, caller.context.sites | {call})
            self._waiting.append((replace(caller, owner=instance), argument))
        return self._bindings[key]

    @staticmethod
    def _place(caller: Scope, part: Expr) -> str:
        return f"{caller.owner.holder.name} {part.origin.span.start} {part.start} {part.origin.text}"

    def day_binding(self, scope: Scope, call: Call, stretches: str, supplied: tuple[str, ...]) -> Binding:
        if (key := (call, stretches, supplied)) not in self._stretches:
            root = scope.under(self.contexts.root)
            digest = digest_of("days", self._place(scope, call), *supplied)
            instance = self.stand_in(scope.context.world.rules[LAW_DATE], root, digest, call)
            instance.node.args = [replace(root, owner=instance).coordinate(stretches)]
            first = date.fromordinal(int(self.dimensions[stretches].points[0]))
            self._stretches[key] = Binding(instance.node, digest, earliest_day=first)
        return self._stretches[key]

    def date_binding(self, scope: Scope, day: date) -> Binding:
        """`law_date` set to one day, by the engine and not by a what-if."""
        if day not in self._days:
            assert scope.origin is not None
            root, digest = scope.under(self.contexts.root), digest_of("day", day)
            instance = self.stand_in(scope.context.world.rules[LAW_DATE], root, digest, scope.origin)
            instance.node.args = [replace(root, owner=instance).constant(day.toordinal())]
            self._days[day] = Binding(instance.node, digest, fixed_day=day)
        return self._days[day]

    def law_date(self, scope: Scope) -> tuple[Node | None, date | None]:
        """The node of `law_date` if it is set, and the day if that is simply written out."""
        if binding := scope.context.bindings.get(LAW_DATE):
            return (None, None) if binding is UNSET else (binding.node, binding.fixed_day)
        self.dated.add(scope.owner)
        top = scope.context.world.layers(LAW_DATE)[-1]
        if top.change is None:
            return None, None
        plain = isinstance(top.body, Formula) and not top.body.exceptions and top.always_applies
        day = fixed_day(scope, top.body.expression) if plain and isinstance(top.body, Formula) else None
        return self.rule(LAW_DATE, scope.context), day

    def label_code(self, label: str) -> int:
        if label not in self._codes:
            self._codes[label] = len(self.labels)
            self.labels.append(label)
        return self._codes[label]

    def number_for(self, value: Fraction | str | None) -> Fraction | None:
        return Fraction(self.label_code(value)) if isinstance(value, str) else value

    def axis(self, name: str) -> Axis:
        if name not in self._axes:
            dimension = self.dimensions[name]
            self._axes[name] = Axis(dimension, tuple(map(self.label_code, dimension.names)))
        return self._axes[name]

    def hidden_twin(self, name: str) -> str:
        """A second name for a dimension. No author can write it, and it never outlives the formula that makes it."""
        hidden = f"{name}'"
        if hidden not in self.dimensions:
            self.dimensions[hidden] = replace(self.dimensions[name], name=hidden, hides=name)
        return hidden

    def hidden_days(self, call: Call, days: list[date]) -> str:
        name = LAW_FROM + digest_of(call.origin.span.start, call.start, call.origin.text, days)[:6]
        self.dimensions[name] = Dimension(name, "dates", tuple(day.toordinal() for day in days))
        return name
