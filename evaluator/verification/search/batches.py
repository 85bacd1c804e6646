"""Evaluates an invariant on many cases at once. A case is a row of ticks, one for each cell of each variable."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from math import lcm, prod
from typing import cast

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.arrays.blocks import Array, Block, Nearest
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.planning.budget import Cost, spend
from ruletrace.evaluator.planning.simplify import Simplifier
from ruletrace.evaluator.verification.search.overlay import (
    ASSUMPTION,
    CASE,
    Effort,
    feed_name,
    plain_program,
    program_of_cases,
    variables_of,
    verdict_name,
)
from ruletrace.evaluator.verification.search.reading import Invariant
from ruletrace.evaluator.verification.search.variables import Value, Variable, absence_of, default_of, input_variable
from ruletrace.graph.ir.nodes import Node, instance_of, works_along
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import LAW_DATE, Input
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.syntax.tree import walk
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.values.cells import FAULT, NOT_APPLICABLE

Cases = NDArray[np.int64]
Mask = NDArray[np.bool_]
# Each variable's value in each of its cells.
Assignment = Mapping[str, Sequence[Value]]

# About how many evaluations a solve takes.
_SOLVE_STEPS = 10
# The most cells, and the most cases, in one batch.
_BATCH_WORK, _WIDEST = 8_000_000, 4096


class Trials:
    def __init__(self, pack: Pack, invariant: Invariant, effort: Effort) -> None:
        self.pack, self.invariant, self.effort = pack, invariant, effort
        self.plain = plain_program(pack, invariant, effort)
        self.variables = variables_of(invariant, self.plain)
        self._stage()
        # Giving one input a value can open a branch that needs another.
        while names := self._open_inputs():
            opened, moving = [input_variable(name, self.plain) for name in names], self._moving_inputs()
            self.variables += [*opened, *(default_of(each) for each in opened if each.name in moving)]
            self._stage()
        if optional := self._optional_variables():
            self.variables += map(absence_of, optional)
            self._stage()
        # The feeds that say whether a variable is `none`.
        self.absences = [feed for feed, each in zip(self.feeds, self.variables, strict=True) if each.absence_of]
        # The worst state that a claim may have while one is. Limits say that it was written with values in mind.
        self.excused = FAULT if all(map(self._is_narrowed, optional)) else NOT_APPLICABLE
        ends = list(accumulate(variable.cells for variable in self.variables))
        self.columns = [slice(end - variable.cells, end) for variable, end in zip(self.variables, ends, strict=True)]
        self.simplest: Cases = self.across([variable.simplest for variable in self.variables])

    def _stage(self) -> None:
        program = self.program = program_of_cases(self.pack, self.invariant, self.variables, self.effort)
        self.verdict = program.node(verdict_name(self.invariant, self.plain))
        self.assumption = program.node(ASSUMPTION) if self.invariant.assuming else None
        self.roots = [self.verdict, *([self.assumption] if self.assumption else [])]
        self.feeds = program.nodes(map(feed_name, self.variables))
        simplifier = Simplifier(self.feeds)
        self.simple_nodes = cone(simplifier.simplify(self.roots))
        # Each node outside a dead branch, with the one that stands for it in a plan.
        self.live = simplifier.built

    def _open_inputs(self) -> list[str]:
        found = set()
        for node in self.live:
            if node.op == "fault" and node.detail.code == "E064" and node.owner:
                rule = node.owner.rule
                found.add(rule.name if isinstance(rule.body, Input) else LAW_DATE)
            elif self.invariant.varies_defaults and node.op == "passage" and node.detail.role == "default":
                found.update([node.owner.rule.name] if node.owner else [])
        if self.invariant.varies_defaults:
            found.update(self.changed_inputs())
        taken = {*(variable.name for variable in self.variables), *(name.text for name, _ in self.invariant.given)}
        taken.update(self.plain.records.columns if self.plain.records else ())
        return [name for name in self.plain.rules if name in found and name not in taken]

    def _inputs(self) -> dict[str, list[Node]]:
        """Each input that is read, with a node for each what-if that can alter it."""
        found: dict[str, list[Node]] = defaultdict(list)
        for node in self.live:
            if node.op == "rule" and not node.detail.given_at and isinstance(node.detail.rule.body, Input):
                found[instance_of(node).rule.name].append(node)
        return found

    def changed_inputs(self) -> list[str]:
        """Those to which a pack, a bill or a scenario gives a value, which a column of records would override."""
        changed, own = self.plain.world.changes, {change.name for change in self.program.staging.own_changes}
        return [name for name in self._inputs() if name != LAW_DATE and changed.get(name) and name not in own]

    def _moving_inputs(self) -> set[str]:
        """Those whose default or change can give the claim two values at once, as no one variable can."""
        if not self.invariant.varies_defaults:
            return set()
        crossed = {name for node in self.live for name in works_along(node)}
        inputs = ((name, nodes) for name, nodes in self._inputs().items() if name != LAW_DATE)
        return {name for name, nodes in inputs if len(nodes) > 1 or nodes[0].dims & crossed}

    def _optional_variables(self) -> list[Variable]:
        """Those that can be `none` and are tested for it. Anywhere else, `none` only makes the claim `none` too."""
        tests = (node for node in self.simple_nodes if node.op == "apply")
        tested = set(cone(node for node in tests if PRIMITIVES[node.detail].kind == "inspection"))
        pairs = zip(self.variables, self.feeds, strict=True)
        return [variable for variable, feed in pairs if self.live[feed] in tested and self._may_be_none(variable)]

    def _may_be_none(self, variable: Variable) -> bool:
        is_rule = not (variable.is_fresh or variable.default_of or variable.name == LAW_DATE)
        body = self.plain.rules[variable.name].body if is_rule else None
        if not isinstance(body, Input) or variable.is_listed:
            return False
        has_none = body.default is not None and any(part.text == "none" for part in walk(body.default))
        return has_none or bool(self.invariant.conditions)

    def _is_narrowed(self, variable: Variable) -> bool:
        written = (tree for name, tree in self.invariant.for_any if name.text == variable.name)
        fields = (Fields(tree, "invariant#variable", "a variable") for tree in written)
        return any("min" in each or "max" in each for each in fields)

    def across(self, ticks: Sequence[int]) -> Cases:
        """The case in which every cell of each variable has the same tick."""
        return np.repeat(np.array(ticks, np.int64), [variable.cells for variable in self.variables])

    def cells_of(self, node: Node) -> int:
        """How many cells the node has in one case."""
        return prod(len(self.program.all_dimensions[name]) for name in node.dims if name != CASE)

    @cached_property
    def cost(self) -> int:
        """About how many cells are worked out for each case."""
        cells = sum(self.cells_of(node) for node in self.simple_nodes if CASE in node.dims)
        return max(1, cells) * (_SOLVE_STEPS if self.has_solve else 1)

    @cached_property
    def has_solve(self) -> bool:
        return any(node.op == "solve" and CASE in node.dims for node in self.simple_nodes)

    @property
    def size(self) -> int:
        """How many cases there are, or some huge number if there is a long series."""
        return prod(len(variable.ticks) ** min(variable.cells, 64) for variable in self.variables)

    @property
    def width(self) -> int:
        """How many cases to evaluate at a time."""
        return min(max(_BATCH_WORK // self.cost, 1), _WIDEST)

    def plan(self, kept: Sequence[Node] = ()) -> Plan:
        """No node works along the cases, so one plan takes any number of them."""
        return Plan(self.program, [*self.roots, *kept], feeds=self.feeds)

    def blocks(self, cases: Cases) -> dict[Node, Block]:
        found: dict[Node, Block] = {}
        for variable, feed, columns in zip(self.variables, self.feeds, self.columns, strict=True):
            ticks = np.ascontiguousarray(cases[:, columns].T).reshape(*variable.shape, len(cases))
            if variable.choices:
                values = np.array([float(self.number(variable, choice)) for choice in variable.choices])[ticks]
                grid = lcm(*(self.number(variable, choice).denominator for choice in variable.choices))
            else:
                size = variable.tick * variable.unit.scale
                values, grid = ticks * float(size.numerator) / float(size.denominator), size.denominator
            found[feed] = Nearest(values, None, grid)
        return found

    def number(self, variable: Variable, value: Value) -> Fraction:
        """A value as the core sees it."""
        if not isinstance(value, str):
            return value * variable.unit.scale
        feed = self.feeds[self.variables.index(variable)]
        return Fraction(next(node for node in cone([feed]) if node.op == "data").detail.code_of(value))

    def batches(self, plan: Plan, cases: Cases) -> Iterator[Batch]:
        """Runs the plan on the cases a batch at a time. A batch can be read only until the next is asked for."""
        for start in range(0, len(cases), self.width):
            some = cases[start : start + self.width]
            # The plan counts only one case.
            spend(Cost(self.invariant.span, work=self.cost * (len(some) - 1)))
            yield Batch(self, plan.run(self.blocks(some)), some)

    def assignment(self, case: Cases) -> Assignment:
        return {
            variable.name: [variable.value(int(tick)) for tick in case[columns]]
            for variable, columns in zip(self.variables, self.columns, strict=True)
        }


@dataclass(frozen=True)
class Batch:
    trials: Trials
    plan: Plan
    cases: Cases

    def table(self, node: Node, part: Array) -> Array:
        """Part of a node's block, with a row for each cell and a column for each case."""
        program, count = self.trials.program, len(self.cases)
        shape = [count if name == CASE else len(program.all_dimensions[name]) for name in program.dims_of(node)]
        rows = np.broadcast_to(part, shape).reshape(-1, count if CASE in node.dims else 1)
        return np.broadcast_to(rows, (len(rows), count))

    def _anywhere(self, node: Node, is_true: bool, or_troubled: Array) -> Mask:
        block = self.plan.block(node)
        found = (block.data != 0) == is_true
        found = found if block.state is None else np.where(block.state, or_troubled, found)
        return cast(Mask, self.table(node, found).any(axis=0))

    @property
    def broken(self) -> Mask:
        trials, state = self.trials, self.plan.block(self.trials.verdict).state
        if trials.invariant.conditions or not trials.absences or state is None:
            return self._anywhere(trials.verdict, False, not trials.invariant.conditions)
        # A claim about a variable that is `none` does not apply.
        pairs = zip(trials.variables, trials.columns, strict=True)
        is_absent = np.hstack([self.cases[:, columns] for each, columns in pairs if each.absence_of]).any(axis=1)
        lacks_value = self.table(trials.verdict, state != 0).any(axis=0)
        return cast(Mask, self._anywhere(trials.verdict, False, state > trials.excused) | (lacks_value & ~is_absent))

    @property
    def met(self) -> Mask:
        """The cases in which `assuming` is true of some cell."""
        assumption = self.trials.assumption
        return self._anywhere(assumption, True, False) if assumption else np.ones(len(self.cases), bool)
